// What every reader of problems shares, whatever the format.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cpmtrace/problem_file.hpp"
#include "model/settings.hpp"

namespace cpmtrace {

inline constexpr std::string_view kMendFormulas =
    "so that its formulas have values, open the file in a spreadsheet, recalculate (in "
    "LibreOffice, Ctrl+Shift+F9) and save it; or type the value";

// Refuses a negative value.
void apply_setting(Problem& problem, const Setting& setting, const Number& value, std::size_t line);

// An activity's numbers as they were written.
struct Figures {
  std::optional<Number> duration;
  std::optional<Number> crash_duration;
  std::optional<Number> cost;
  std::optional<Number> crash_cost;
  std::optional<Number> slope;
  std::optional<Number> crash_by{};
  std::optional<Number> optimistic{};
  std::optional<Number> likely{};
  std::optional<Number> pessimistic{};
  std::optional<Number> variance{};
  std::optional<Number> deviation{};

  bool has_estimates() const { return optimistic || likely || pessimistic; }
};

// Turns three estimates into a duration, and two costs into a slope. Refuses figures that are
// missing or contradict each other.
void apply_figures(Activity& activity, Figures figures, const std::string& source);

// Keeps the estimates, or else the variance. Refuses some estimates without the others, and a
// negative standard deviation.
void apply_spread(Activity& activity, const Figures& figures, const std::string& source);

// These refuse more than the limit.
void check_activity_count(std::size_t count, const std::string& source, std::size_t line);
void check_link_count(std::size_t count, const std::string& source, std::size_t line);

// Sends a notice with the file's name before it.
void notify(const ReadOptions& options, const std::string& source, const std::string& notice);

// For the formats that have no columns.
void refuse_columns_option(const ReadOptions& options, const std::string& source);

// "activity 'A'", for messages.
std::string activity_label(const Activity& activity);

}  // namespace cpmtrace
