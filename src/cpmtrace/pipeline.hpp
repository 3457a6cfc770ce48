#pragma once

#include "cpmtrace/error.hpp"
#include "cpmtrace/problem_file.hpp"
#include "cpmtrace/solver.hpp"

/// @file
/// From a run to its trace, its walkthrough and its marks, for any method. All of these throw
/// InputError for bad input.

namespace cpmtrace {

/// A whole run, with its problem. Copies share it.
class Trace {
 public:
  /// Runs a method and records it.
  explicit Trace(Project project, const SolverOptions& options = {});
  /// Reads a trace; `-` is standard input. One that check_trace() finds wrong is refused.
  static Trace read(const std::string& path);

  /// The problem.
  const Project& project() const;
  /// The answer.
  const Solution& solution() const;
  /// Reports the run again.
  void play(EventSink& sink) const;
  /// The trace, as `cpmtrace trace` writes it.
  std::string yaml() const;

 private:
  struct Content;
  explicit Trace(std::shared_ptr<const Content> content) : content_(std::move(content)) {}
  std::shared_ptr<const Content> content_;
};

/// How to render a trace.
struct RenderOptions {
  /// `text`, `markdown`, `latex`, `html` or `pdf`. The last three have figures, and HTML the
  /// player.
  std::string format = "text";
  /// Receives one-line notices, such as that Graphviz is missing.
  std::function<void(const std::string& notice)> on_notice{};
  /// `pages`, `compact` for a handout, or `slides`.
  std::string layout = "pages";
};

/// The walkthrough, as the bytes of a file.
std::string render(const Trace& trace, const RenderOptions& options = {});

/// What `cpmtrace check` says.
struct CheckResult {
  bool correct = false;  ///< Nothing is at fault in what could be checked.
  Number score;          ///< Of a worksheet, from 0 to 1.
  std::string text;      ///< The report, for people.
  std::string json;      ///< The same, for programs.
};

/// Marks the worksheet in a file. The options name the method, where the worksheet does not.
CheckResult check_worksheet(const Project& project, const std::string& path,
                            const SolverOptions& options = {});

/// Confirms as much of the trace in a file as can be confirmed.
CheckResult check_trace(const std::string& path);

/// The `cpmtrace` program, with the methods that were registered. Returns its exit status.
int run_program(int argc, char** argv);

}  // namespace cpmtrace
