#include "methods/fulkerson/crashing_end.hpp"

#include <algorithm>

#include "model/costs.hpp"

namespace cpmtrace {
namespace {

// What a unit of time is worth just below a duration.
Number saving_below(const Problem& problem, const Number& duration) {
  const bool is_late = duration > problem.due.value_or(duration);
  return problem.indirect_cost.value_or(0) +
         (is_late ? problem.penalty : problem.bonus).value_or(0);
}

Text why_no_further(const Problem& problem, const Solution& solution) {
  const Number& duration = solution.duration;
  const auto shorter =
      std::find_if(solution.curve.rbegin(), solution.curve.rend(),
                   [&](const CurvePoint& point) { return point.duration < duration; });
  if (shorter == solution.curve.rend())
    return "A path is now fully crashed, so the project can be made no shorter.";
  const Number slope =
      (shorter->value - value_at(solution.curve, duration)) / (duration - shorter->duration);
  const Number saving = saving_below(problem, duration);
  const bool bonus_may_tempt = saving_below(problem, solution.curve.front().duration) > saving;
  return say(
      "The cheapest way to go below $T = @$ costs @ a unit, and a unit of time is worth @@ "
      "there.@ So crashing stops.",
      duration, slope, slope == saving ? "just the same, " : "only ", saving,
      bonus_may_tempt ? " The bonus further on does not repay the way to it." : "");
}

Text time_given_back(const Phrases& words, const Solution& solution, const State& last) {
  std::vector<Text> restored;
  for (ArcIndex arc = 0; arc < solution.durations.size(); ++arc) {
    if (last.durations[arc] < solution.durations[arc])
      restored.push_back(say("@ takes @", words.arc(arc), solution.durations[arc]));
  }
  if (restored.empty()) return {};
  return say(
      "What costs nothing to shorten has been shortened more than is needed. The answer gives "
      "that time back, so that @.",
      listed(abridged(std::move(restored))));
}

}  // namespace

Text stopping_rule(const Problem& problem) {
  if (goal_of(problem) != Goal::least_total_cost) return {};
  return say(" Crashing pays as long as a unit of time costs less to save than it is worth in @.",
             problem.due ? "indirect cost, penalty or bonus" : "indirect cost");
}

Text crashing_end(const Phrases& words, const Solution& solution, const State& last) {
  const Problem& problem = words.project().problem();
  std::vector<Text> sentences;
  if (goal_of(problem) == Goal::least_total_cost)
    sentences.push_back(why_no_further(problem, solution));
  if (Text text = time_given_back(words, solution, last); !text.empty())
    sentences.push_back(std::move(text));
  return joined(sentences, " ");
}

}  // namespace cpmtrace
