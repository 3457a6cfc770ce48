// Commands describe their arguments here, so that only program.cpp has to compile CLI11.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace cpmtrace::cli {

enum ExitStatus { kDone = 0, kAnswerIsNo = 1, kBadInput = 2, kInternalError = 3 };

struct Argument {
  std::string names;       // "-o,--output" for an option, "PROBLEM" for a positional argument.
  std::string value_name;  // Shown in the help, as in "--work U".
  std::string help;
  // A string must be given, an optional may be, a list may be repeated, and a bool is a flag.
  std::variant<std::string*, std::optional<std::string>*, std::vector<std::string>*, bool*> target;
  std::vector<std::string> choices;
};

using Arguments = std::vector<Argument>;

class Command {
 public:
  struct Help {
    std::string name;
    std::string summary;
    std::string examples;
  };

  virtual ~Command() = default;
  virtual Help help() const = 0;
  // The targets are members of the command, and are filled in before run().
  virtual Arguments arguments() = 0;
  virtual ExitStatus run() = 0;
};

// In the order of the help.
std::vector<std::unique_ptr<Command>> all_commands();

}  // namespace cpmtrace::cli
