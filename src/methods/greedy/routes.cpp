#include "methods/greedy/routes.hpp"

#include <algorithm>
#include <set>

#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::greedy {
namespace {

// In arcs visited. A class-sized problem needs a hundredth of it.
constexpr std::int64_t kRouteBudget = 4'000'000;
constexpr int kMostUnitTurns = 100;

using Stages = std::vector<std::vector<Number>>;

// Finds the sets of one price: any critical path that is not yet met must give one of its arcs.
class SetSearch {
 public:
  SetSearch(const Project& project, const Crasher& crasher, Number price, std::int64_t& budget)
      : project_(project), crasher_(crasher), price_(std::move(price)), budget_(budget) {
    extend({}, std::vector<bool>(crasher.durations().size()));
  }

  std::vector<Choice> found;

 private:
  void extend(const Choice& chosen, std::vector<bool> is_barred) {
    budget_ -= static_cast<std::int64_t>(is_barred.size());
    const std::vector<ArcIndex> path = crasher_.path_avoiding(chosen.arcs);
    if (path.empty()) found.push_back(chosen);
    for (const ArcIndex arc : path) {
      const Number slope = chosen.slope + project_.slope(arc);
      if (budget_ <= 0 || is_barred[arc] || !crasher_.can_shrink(arc) || slope > price_) continue;
      Choice larger{chosen.arcs, slope};
      larger.arcs.push_back(arc);
      extend(larger, is_barred);
      is_barred[arc] = true;
    }
  }

  const Project& project_;
  const Crasher& crasher_;
  Number price_;
  std::int64_t& budget_;
};

Curve curve_of(const Project& project, const Stages& stages) {
  Curve curve;
  for (const std::vector<Number>& durations : stages)
    curve.push_back(
        {earliest_times(project.network(), durations).back(), direct_cost(project, durations)});
  return breakpoints(std::move(curve));
}

Route route_of(const Project& project, Stages stages) {
  const Curve curve = curve_of(project, stages);
  const Number stop = std::clamp(stop_on(project.problem(), curve).value_or(0),
                                 curve.front().duration, curve.back().duration);
  std::size_t end = 0;
  const auto beyond = [&] { return stop - earliest_times(project.network(), stages[end]).back(); };
  while (beyond() < 0) ++end;
  std::vector<Number> durations = stages[end];
  const Number unspent = beyond();
  for (ArcIndex arc = 0; end > 0 && arc < durations.size(); ++arc) {
    if (durations[arc] != stages[end - 1][arc]) durations[arc] += unspent;
  }
  return {std::move(stages), answer_at(project, std::move(durations), curve, true)};
}

class RouteSearch {
 public:
  explicit RouteSearch(const Project& project) : project_(project) {
    const Crasher start(project, normal_times(project));
    by_units_ = start.duration() - earliest_times(project.network(), crash_times(project)).back() <=
                kMostUnitTurns;
    Stages stages{start.durations()};
    go_on(start, stages);
    routes.is_complete = budget_ > 0;
  }

  Routes routes;

 private:
  // False if the same durations were reached before at the same costs.
  bool is_new(const Stages& stages, const Curve& curve) {
    std::vector<Number> key = stages.back();
    for (const CurvePoint& point : curve) key.insert(key.end(), {point.duration, point.value});
    return seen_.insert(std::move(key)).second;
  }

  void go_on(Crasher crasher, Stages& stages) {
    budget_ -= static_cast<std::int64_t>(stages.size() * stages.back().size());
    if (budget_ <= 0) return;
    const Curve curve = curve_of(project_, stages);
    if (!is_new(stages, curve)) return;
    const std::optional<Choice> cheapest = crasher.cheapest_set();
    if (!cheapest) {
      const auto is_same = [&](const Route& route) { return route.answer.curve == curve; };
      if (std::none_of(routes.distinct.begin(), routes.distinct.end(), is_same))
        routes.distinct.push_back(route_of(project_, stages));
      return;
    }
    const SetSearch sets(project_, crasher, cheapest->slope, budget_);
    for (const Choice& choice : sets.found) {
      Crasher next = crasher;
      const Number longest = next.longest_step(choice);
      next.shorten(choice, by_units_ && longest.is_integer() ? 1 : longest);
      stages.push_back(next.durations());
      go_on(std::move(next), stages);
      stages.pop_back();
    }
  }

  const Project& project_;
  bool by_units_ = false;
  std::int64_t budget_ = kRouteBudget;
  std::set<std::vector<Number>> seen_;
};

}  // namespace

Route route_from(const Project& project, Stages stages) {
  Crasher crasher(project, stages.back());
  while (const std::optional<Choice> choice = crasher.cheapest_set()) {
    crasher.shorten(*choice, crasher.longest_step(*choice));
    stages.push_back(crasher.durations());
  }
  return route_of(project, std::move(stages));
}

Routes all_routes(const Project& project) { return RouteSearch(project).routes; }

bool has_equal_sets(const Project& project, const Number& stop) {
  Crasher crasher(project, normal_times(project));
  std::int64_t budget = kRouteBudget;
  while (crasher.duration() > stop) {
    const std::optional<Choice> choice = crasher.cheapest_set();
    if (!choice) break;
    if (SetSearch(project, crasher, choice->slope, budget).found.size() > 1) return true;
    crasher.shorten(*choice, crasher.longest_step(*choice));
  }
  return false;
}

}  // namespace cpmtrace::greedy
