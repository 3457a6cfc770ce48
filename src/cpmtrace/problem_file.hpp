#pragma once

#include <functional>
#include <string>

#include "cpmtrace/problem.hpp"

namespace cpmtrace {

/// How to read a problem file.
struct ReadOptions {
  /// What a table's columns hold, in place of what the headers or the content suggest.
  std::string columns;
  /// Receives one-line notices, such as how the columns were read.
  std::function<void(const std::string& notice)> on_notice;
  /// Picks a reading where a table has two, as `--read-as` does: `summaries`, `flat`, `lists`,
  /// `ranges`, `decimals`, `predecessor-rows` or `successor-rows`.
  std::vector<std::string> read_as{};
  std::optional<Number> days_per_week{};  ///< For a table that mixes weeks with smaller units.
  std::optional<Number> hours_per_day{};  ///< For a table that mixes hours with larger units.
  /// Takes a problem that gives no durations at all, as one in which each is 0.
  bool durations_optional = false;
  /// In a table, the columns that hold demands. In other files, new limits for their resources.
  std::vector<Problem::Resource> resources{};
  /// Takes the demands and limits of a PSPLIB or Patterson file, which are otherwise left out.
  bool keeps_resources = false;
};

/// Reads a problem from YAML, a table, a workbook, a scheduler's file or a benchmark file; `-` is
/// standard input. Throws InputError.
Problem read_problem(const std::string& path, const ReadOptions& options = {});

}  // namespace cpmtrace
