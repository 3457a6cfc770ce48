// Numbers and names as people write them.
#pragma once

#include <map>
#include <unordered_map>

#include "cpmtrace/project.hpp"
#include "cpmtrace/time.hpp"
#include "worksheet/worksheet.hpp"

namespace cpmtrace::checking {

struct Written {
  std::string text;
  Time value;
  Number tolerance;           // Half a unit of the last decimal place; 0 without decimals.
  std::optional<Time> other;  // `1,200` may also be twelve hundred.
  Number drift;               // What earlier roundings may have added up to.

  bool is_exactly(const Time& exact) const { return value == exact || other == exact; }
  // Whether it is `exact`, or `exact` correctly rounded.
  bool stands_for(const Time& exact) const;
};

// Reads 14.5, 14,5, 29/2, 14 1/2, 2M+4, (2M-21)/2, $1,200, 9 days, nil and 12 -> 11.
// `big_m` replaces M.
std::optional<Written> read_number(std::string_view text, const std::optional<Number>& big_m);

// Money may be rounded to whole units. A running sum of such amounts drifts with each of `steps`.
Written as_money(Written written, const Project& project, std::size_t steps);

// Whether a name has a star or "(critical)" beside it.
bool is_starred(std::string_view name);

// Whether a word such as `impossible` stands where a duration would.
bool says_impossible(std::string_view text);

// Whether a word such as `inf` or `unlimited` stands where an amount would.
bool says_unlimited(std::string_view text);

// Finds events and activities by name, whatever their case, in lists such as `A, B` or `1-2-4`.
class Glossary {
 public:
  enum class Sort { event, activity };

  explicit Glossary(const Project& project);

  const Project& project() const { return project_; }
  std::optional<std::size_t> find(Sort sort, std::string_view name) const;
  // Nothing unless every name is known.
  std::optional<std::vector<std::size_t>> find_all(Sort sort, const Names& names) const;
  // Tells of the first name that is not known.
  std::string complaint(Sort sort, const Names& names) const;

 private:
  std::optional<std::size_t> find_bare(Sort sort, std::string_view name) const;
  bool collect(Sort sort, std::string_view text, std::size_t level,
               std::vector<std::size_t>& found) const;

  const Project& project_;
  std::unordered_map<std::string, std::size_t> names_[2];
  std::map<std::string, std::size_t> described_;  // By the words of `A - Strip the room`.
};

}  // namespace cpmtrace::checking
