#include "read/table/time_units.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::string_view kUnitsRising[] = {"seconds", "minutes", "hours", "days",
                                             "weeks",   "months",  "years"};

std::size_t rank_of(std::string_view unit) {
  return static_cast<std::size_t>(
      std::find(std::begin(kUnitsRising), std::end(kUnitsRising), unit) - std::begin(kUnitsRising));
}

}  // namespace

void TimeUnits::observe(std::string_view unit, std::size_t line) {
  const auto is_it = [&](const auto& entry) { return entry.first == unit; };
  if (unit.empty() || std::any_of(seen_.begin(), seen_.end(), is_it)) return;
  if (seen_.empty()) smallest_ = unit;
  // How many of each unit make the next.
  const std::optional<Number> steps[] = {
      Number(60),   Number(60), options_.hours_per_day, options_.days_per_week,
      std::nullopt, Number(12)};
  const std::size_t low = std::min(rank_of(unit), rank_of(smallest_));
  const std::size_t high = std::max(rank_of(unit), rank_of(smallest_));
  Number ratio = 1;
  std::vector<std::string> wanted;
  bool has_months = false;
  for (std::size_t rank = low; rank < high; ++rank) {
    const std::optional<Number>& step = steps[rank];
    if (step && *step > 0) {
      ratio *= *step;
    } else {
      has_months = has_months || kUnitsRising[rank] == "weeks";
      wanted.emplace_back(kUnitsRising[rank] == "hours" ? "--hours-per-day" : "--days-per-week");
    }
  }
  if (!wanted.empty()) {
    throw InputError(
        source_, line,
        fmt::format("the table mixes {} and {}; {}give all times in one unit", smallest_, unit,
                    has_months ? "" : "pass " + join_in_words(wanted) + ", or "));
  }
  if (kUnitsRising[low] == unit) {
    for (auto& [name, length] : seen_) length *= ratio;
    smallest_ = unit;
    ratio = 1;
  }
  seen_.emplace_back(unit, std::move(ratio));
}

const Number& TimeUnits::length_of(std::string_view unit) const {
  static const Number one = 1;
  for (const auto& [name, length] : seen_) {
    if (name == unit) return length;
  }
  return one;
}

std::string TimeUnits::notice() const {
  std::vector<std::string> ratios;
  for (const auto& [name, length] : seen_) {
    if (name != smallest_)
      ratios.push_back(fmt::format("{} to the {}", length, name.substr(0, name.size() - 1)));
  }
  return fmt::format("all times are given in {}, at {}", smallest_, join_in_words(ratios));
}

}  // namespace cpmtrace::tabular
