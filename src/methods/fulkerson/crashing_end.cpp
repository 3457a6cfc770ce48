#include "methods/fulkerson/crashing_end.hpp"

#include <algorithm>

#include "methods/flow/crash_rounds.hpp"
#include "model/costs.hpp"

namespace cpmtrace {
namespace {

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
