#pragma once

#include <map>

#include "cli/command.hpp"
#include "methods/run_pair.hpp"

namespace cpmtrace::cli {

// --algorithm, and the options that the registered methods declare.
class MethodOptions {
 public:
  void declare(Arguments& arguments) { declare(arguments, "The method"); }
  // For a command that takes two runs.
  void declare_pair(Arguments& arguments) {
    declare(arguments, "Two methods, as A,B or given twice");
  }

  bool any_given() const;
  // These throw InputError.
  SolverOptions solver_options() const;
  RunChoice choice() const;
  // Whether a method that is named does.
  bool uses_resources() const;

 private:
  void declare(Arguments& arguments, std::string_view help);

  std::vector<std::string> algorithms_;
  std::map<std::string, std::vector<std::string>> options_;
};

// The name of a method with steps of its own to show, for the examples in the help.
std::string sample_algorithm();

}  // namespace cpmtrace::cli
