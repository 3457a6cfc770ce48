#pragma once

#include <vector>

#include "cpmtrace/problem_file.hpp"

namespace cpmtrace::tabular {

// The units of time in one table. Every time is given in the smallest of them.
class TimeUnits {
 public:
  // Keeps both references.
  TimeUnits(const std::string& source, const ReadOptions& options)
      : source_(source), options_(options) {}

  // Show it every unit first. `unit` is as time_unit gives it, or empty. Refuses one that it cannot
  // turn into the others, as there is no telling how many days a week has.
  void observe(std::string_view unit, std::size_t line);

  bool has_ratios() const { return options_.days_per_week || options_.hours_per_day; }
  bool are_mixed() const { return seen_.size() > 1; }
  std::string_view smallest() const { return smallest_; }
  // How many of the smallest unit make `unit`, which it has observed.
  const Number& length_of(std::string_view unit) const;
  // "times are in days, with 5 in a week".
  std::string notice() const;

 private:
  const std::string& source_;
  const ReadOptions& options_;
  std::vector<std::pair<std::string_view, Number>> seen_;  // With their lengths.
  std::string_view smallest_;
};

}  // namespace cpmtrace::tabular
