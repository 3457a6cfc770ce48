#include "model/schedule.hpp"

#include <algorithm>

#include "model/links.hpp"

namespace cpmtrace {
namespace {

std::vector<Number> of_each_arc(const Project& project,
                                const Number& (Project::*value)(ArcIndex) const) {
  std::vector<Number> values(project.network().arc_count());
  for (ArcIndex arc = 0; arc < values.size(); ++arc) values[arc] = (project.*value)(arc);
  return values;
}

}  // namespace

std::vector<Number> normal_times(const Project& project) {
  return of_each_arc(project, &Project::normal_time);
}

std::vector<Number> crash_times(const Project& project) {
  return of_each_arc(project, &Project::crash_time);
}

std::vector<Number> earliest_times(const Network& network, const std::vector<Number>& durations) {
  std::vector<Number> times(network.node_count());
  for (NodeIndex node = 0; node < times.size(); ++node) {
    for (const ArcIndex arc : network.arcs_into(node)) {
      Number finish = times[network.arc(arc).tail] + durations[arc];
      if (finish > times[node]) times[node] = std::move(finish);
    }
  }
  return times;
}

std::vector<ArcIndex> longest_path(const Network& network, const std::vector<Number>& durations) {
  const auto times = earliest_times(network, durations);
  std::vector<ArcIndex> path;
  for (NodeIndex node = network.last(); node != network.first();
       node = network.arc(path.back()).tail) {
    const auto arcs = network.arcs_into(node);
    path.push_back(*std::find_if(arcs.begin(), arcs.end(), [&](ArcIndex arc) {
      return times[network.arc(arc).tail] + durations[arc] == times[node];
    }));
  }
  std::reverse(path.begin(), path.end());
  return path;
}

Schedule::Schedule(const Project& project, std::vector<Number> durations)
    : project_(project),
      durations_(std::move(durations)),
      early_(earliest_times(project.network(), durations_)),
      late_(early_.size(), duration()),
      next_start_(late_),
      last_finish_(early_.size()) {
  for (NodeIndex node = early_.size(); node-- > 0;) {
    for (const ArcIndex arc : project.network().arcs_from(node)) {
      late_[node] = std::min(late_[node], late_start(arc));
      Number next = is_only_a_link(project, arc) ? next_start_[ends(arc).head] - durations_[arc]
                                                 : early_[node];
      if (next < next_start_[node]) next_start_[node] = std::move(next);
    }
  }
  for (NodeIndex node = 0; node < early_.size(); ++node) {
    for (const ArcIndex arc : project.network().arcs_into(node)) {
      Number last = is_only_a_link(project, arc) ? last_finish_[ends(arc).tail] + durations_[arc]
                                                 : late_[node];
      if (last > last_finish_[node]) last_finish_[node] = std::move(last);
    }
  }
}

Number Schedule::independent_float(ArcIndex arc) const {
  return std::max<Number>(0, next_start_[ends(arc).head] - duration(arc) - pushed_start(arc));
}

std::vector<Number> without_needless_crashing(const Project& project,
                                              std::vector<Number> durations) {
  const Network& network = project.network();
  const Schedule before(project, durations);
  std::vector<Number> early(network.node_count());
  for (NodeIndex node = 0; node < early.size(); ++node) {
    for (const ArcIndex arc : network.arcs_into(node)) {
      const Number& start = early[network.arc(arc).tail];
      if (project.slope(arc) == 0) {
        durations[arc] = std::min(project.normal_time(arc), before.late(node) - start);
      }
      early[node] = std::max(early[node], start + durations[arc]);
    }
  }
  return durations;
}

}  // namespace cpmtrace
