#pragma once

#include <chrono>
#include <string>
#include <string_view>
#include <vector>

namespace cpmtrace {

struct ProcessCall {
  std::vector<std::string> arguments;  // The first is the program, which is looked up on PATH.
  std::string_view input;
  std::string folder;                    // Where it runs; empty for the present folder.
  std::vector<std::string> environment;  // NAME=value, added to ours.
  std::chrono::seconds time_limit{60};
};

struct ProcessResult {
  enum class Outcome { succeeded, failed, not_found, timed_out };

  Outcome outcome = Outcome::failed;
  std::string output;  // Its standard output. Its standard error is dropped.
};

// Runs a program without a shell, so that no argument is ever read as a command.
ProcessResult run_process(const ProcessCall& call);

}  // namespace cpmtrace
