// The options that every command which reads a problem shares.
#pragma once

#include <array>

#include "cli/command.hpp"
#include "cli/method_options.hpp"
#include "cpmtrace/problem_file.hpp"
#include "cpmtrace/solver.hpp"
#include "model/preferences.hpp"
#include "read/problem_rules.hpp"

namespace cpmtrace::cli {

// An option's value as an exact number. Throws InputError, naming the option.
Number number_option(std::string_view option, const std::string& value);

// --columns, and the settings that replace the file's own: --work, --deadline and the costs.
class ProblemOptions {
 public:
  void declare(Arguments& arguments);
  bool any_given() const;
  // Any but those that an invented problem can take: how it is shown, and its delays.
  bool any_data_given() const;
  // For a command that can do without durations.
  void allow_no_durations() { durations_optional_ = true; }

  ReadOptions read_options(const MethodOptions& method) const;
  // The problem with the preferences and the delays.
  Problem as_asked(Problem problem) const;
  Project apply_to(Problem problem) const;
  // `path` may also be the name of an example.
  Project load(const std::string& path, const MethodOptions& method) const;

 private:
  std::optional<std::string> columns_;
  std::vector<std::string> read_as_;
  std::vector<std::string> resources_;
  std::optional<std::string> days_per_week_;
  std::optional<std::string> hours_per_day_;
  std::array<std::optional<std::string>, std::size(kSettings)> settings_;
  std::array<std::optional<std::string>, kPreferenceCount> preferences_;
  std::vector<std::string> delays_;
  bool durations_optional_ = false;
};

}  // namespace cpmtrace::cli
