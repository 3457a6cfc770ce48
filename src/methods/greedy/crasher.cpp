#include "methods/greedy/crasher.hpp"

#include <algorithm>

#include "methods/flow/labelling.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::greedy {

Crasher::Crasher(const Project& project, std::vector<Number> durations)
    : project_(&project),
      durations_(std::move(durations)),
      is_critical_(durations_.size()),
      flow_(durations_.size()),
      cost_(direct_cost(project, durations_)) {
  retime();
}

// An arc is critical if it is tight at the early times and leads on to the end by such arcs.
void Crasher::retime() {
  const Network& network = project_->network();
  early_ = earliest_times(network, durations_);
  std::vector<bool> leads_on(network.node_count());
  leads_on.back() = true;
  for (NodeIndex node = network.node_count(); node-- > 0;) {
    for (const ArcIndex arc : network.arcs_from(node)) {
      const NodeIndex head = network.arc(arc).head;
      is_critical_[arc] = leads_on[head] && early_[node] + durations_[arc] == early_[head];
      if (is_critical_[arc]) leads_on[node] = true;
    }
  }
}

std::vector<ArcIndex> Crasher::path_avoiding(const std::vector<ArcIndex>& arcs) const {
  const Network& network = project_->network();
  std::vector<bool> is_open = is_critical_;
  for (const ArcIndex arc : arcs) is_open[arc] = false;
  const Labelling labels(
      network, {network.first(), network.last()}, [&](ArcIndex arc, Direction direction) {
        return is_open[arc] && direction == Direction::along ? std::optional(Crossing{arc})
                                                             : std::nullopt;
      });
  std::vector<ArcIndex> path;
  if (!labels.reached_target()) return path;
  for (const Crossing& crossing : labels.path()) path.push_back(crossing.arc);
  return path;
}

std::optional<Choice> Crasher::cheapest_set() {
  const Network& network = project_->network();
  const LabelRules rules = [this](ArcIndex arc, Direction direction) -> std::optional<Crossing> {
    if (!is_critical_[arc]) return std::nullopt;
    const bool is_along = direction == Direction::along;
    if (is_along && !can_shrink(arc)) return Crossing{arc, Rule::along_crashed};
    Number room = is_along ? project_->slope(arc) - flow_[arc] : flow_[arc];
    if (room <= 0) return std::nullopt;
    return Crossing{arc, is_along ? Rule::along_normal : Rule::against_normal, std::move(room)};
  };
  Choice choice;
  while (choice.arcs.empty()) {
    const Labelling labels(network, {network.first(), network.last()}, rules);
    if (labels.reached_target()) {
      const std::vector<Crossing> path = labels.path();
      const std::optional<Number> amount = least_room(path);
      if (!amount) return std::nullopt;
      for (const Crossing& crossing : path)
        flow_[crossing.arc] += goes_along(crossing) ? *amount : -*amount;
      continue;
    }
    for (ArcIndex arc = 0; arc < flow_.size(); ++arc) {
      if (!is_critical_[arc] || !labels.is_left_by(network.arc(arc))) continue;
      choice.arcs.push_back(arc);
      choice.slope += project_->slope(arc);
    }
  }
  // A least cut may hold an activity that costs nothing and is not needed.
  for (const ArcIndex arc : std::vector(choice.arcs)) {
    if (project_->slope(arc) != 0) continue;
    std::vector<ArcIndex> others = choice.arcs;
    std::erase(others, arc);
    if (path_avoiding(others).empty()) choice.arcs = std::move(others);
  }
  return choice;
}

Number Crasher::longest_step(const Choice& choice) const {
  Number step = duration();
  for (const ArcIndex arc : choice.arcs)
    step = std::min(step, durations_[arc] - project_->crash_time(arc));
  std::vector<Number> tried = durations_;
  for (const ArcIndex arc : choice.arcs) tried[arc] -= step;
  // Whatever is then too long has none of the arcs, so its length is the same after any step.
  return std::min(step, duration() - earliest_times(project_->network(), tried).back());
}

void Crasher::shorten(const Choice& choice, const Number& by) {
  for (const ArcIndex arc : choice.arcs) durations_[arc] -= by;
  cost_ += choice.slope * by;
  retime();
}

std::optional<Number> stop_on(const Problem& problem, const Curve& curve) {
  if (goal_of(problem) != Goal::least_total_cost) return problem.deadline;
  return cheapest_durations(problem, curve).back().longest;
}

Solution answer_at(const Project& project, std::vector<Number> durations, Curve curve,
                   bool is_whole) {
  std::vector<Number> times = earliest_times(project.network(), durations);
  Solution solution{.times = std::move(times),
                    .durations = std::move(durations),
                    .path = longest_path(project.network(), crash_times(project)),
                    .curve = breakpoints(std::move(curve)),
                    .whole_curve = is_whole};
  solution.duration = solution.times.back();
  return solution;
}

}  // namespace cpmtrace::greedy
