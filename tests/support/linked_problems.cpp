#include "support/linked_problems.hpp"

#include <numeric>

namespace cpmtrace::testing {

LinkedProblem random_linked_problem(Random& random, LinkMix mix, int most_activities) {
  const char* const types[] = {"FS", "SS", "FF", "SF"};
  std::vector<std::size_t> order(random.between(1, most_activities));
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  LinkedProblem made;
  auto& activities = made.problem.activities;
  for (std::size_t k = 0; k < order.size(); ++k) {
    activities.push_back({.id = "A" + std::to_string(k + 1), .duration = random.between(0, 9)});
    if (mix != LinkMix::plain && random.one_in(8)) activities[k].not_before = random.between(1, 15);
  }
  for (std::size_t k = 1; k < order.size(); ++k) {
    for (int count = random.one_in(6) ? 0 : random.between(1, 3); count > 0; --count) {
      MadeLink link{order[k - 1 - random.below(std::min<std::size_t>(k, 7))], order[k], "FS"};
      if (mix == LinkMix::all) link.type = types[random.below(4)];
      if (mix != LinkMix::plain && random.one_in(2)) {
        link.lag = random.between(mix == LinkMix::all ? -6 : 0, 6);
      }
      std::string& text = activities[link.to].after.emplace_back(activities[link.from].id);
      if (mix != LinkMix::plain) {
        text += " " + link.type + (link.lag < 0 ? "" : "+") + std::to_string(link.lag);
      }
      made.links.push_back(std::move(link));
    }
  }
  return made;
}

}  // namespace cpmtrace::testing
