#include "marking/fair_reading.hpp"

#include <algorithm>

#include "base/work_meter.hpp"
#include "cpmtrace/error.hpp"
#include "marking/column_inference.hpp"
#include "marking/conventions.hpp"

namespace cpmtrace {
namespace {

// The longest number in the problem, in machine words.
std::uint64_t number_length(const Problem& problem) {
  constexpr std::size_t kDigitsOfAWord = 9;  // So that products fit too.
  std::size_t digits = problem.work ? problem.work->str().size() : 0;
  for (const Activity& activity : problem.activities) {
    for (const Number* number : {&activity.duration, &activity.cost, &activity.slope}) {
      if (*number > 1'000'000 || !number->is_integer())
        digits = std::max(digits, number->str().size());
    }
  }
  return digits / kDigitsOfAWord;
}

// A method takes a few steps for each arc, and judging a step visits each arc a few times.
std::uint64_t budget_for(const Project& project) {
  constexpr std::uint64_t kLeast = 3'000'000;
  constexpr std::uint64_t kForEachPairOfArcs = 2'000;
  const std::uint64_t arcs = std::min<std::uint64_t>(project.network().arc_count(), 100'000);
  const std::uint64_t words = std::min<std::uint64_t>(number_length(project.problem()), 100);
  return (kLeast + kForEachPairOfArcs * arcs * arcs) * (1 + 10 * words * words);
}

}  // namespace

Marking mark_fairly(const Project& project, const Worksheet& worksheet, const Marker& marker,
                    bool is_literal) {
  const WorkMeter meter(budget_for(project));
  try {
    Marking marking = worksheet.tables ? checking::mark_tables(project, worksheet, marker)
                      : is_literal
                          ? checking::mark_as_it_is(worksheet, marker)
                          : checking::mark_by_conventions(project, worksheet, marker, true);
    marking.work_spent = meter.spent();
    return marking;
  } catch (const WorkExhausted&) {
    throw InputError(worksheet.source, 0,
                     "marking it was stopped, as it takes far more work than a hand computation of "
                     "this problem; look for very many rows or very long fractions");
  }
}

}  // namespace cpmtrace
