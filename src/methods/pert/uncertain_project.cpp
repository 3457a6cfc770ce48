#include "methods/pert/uncertain_project.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "model/estimates.hpp"
#include "model/links.hpp"
#include "read/problem_rules.hpp"

namespace cpmtrace::pert {
namespace {

void require_spread(const Problem& problem) {
  if (!problem.unread_spread.empty()) throw InputError(problem.unread_spread);
  if (has_spread(problem)) return;
  throw InputError(
      problem.source, 0,
      "PERT needs to know how the times vary; give the activities optimistic, likely and "
      "pessimistic times, or a variance beside the duration");
}

Number checked_variance(const Problem& problem, const Activity& activity) {
  const auto refuse = [&](const std::string& fault) {
    throw InputError(problem.source, activity.line, activity_label(activity) + " " + fault);
  };
  const std::vector<Number>& times = activity.estimates;
  if (times.empty()) {
    Number variance = activity.variance.value_or(0);
    if (variance.sign() < 0)
      refuse(fmt::format("has a negative variance ({}); use 0 or more", variance));
    return variance;
  }
  if (times.size() != 3) refuse("has not three estimates; give optimistic, likely and pessimistic");
  if (times[0].sign() < 0 || !std::is_sorted(times.begin(), times.end())) {
    refuse(
        fmt::format("has the estimates {}, {} and {}; they must rise from 0 or more, as "
                    "optimistic, likely, pessimistic",
                    times[0], times[1], times[2]));
  }
  const Number deviation = (times[2] - times[0]) / 6;
  return deviation * deviation;
}

Number mean_time(const Activity& activity) {
  return activity.estimates.empty() ? activity.duration
                                    : mean_of(activity.estimates) + activity.delay;
}

TimeGraph time_graph_of_arrows(const Project& project) {
  const Network& network = project.network();
  TimeGraph graph{network.node_count(), network.last()};
  for (NodeIndex node = 0; node < network.node_count(); ++node) {
    for (const ArcIndex arc : network.arcs_into(node)) {
      const NodeIndex tail = network.arc(arc).tail;
      graph.edges.push_back(project.is_dummy(arc)
                                ? TimeGraph::Edge{tail, node, project.normal_time(arc)}
                                : TimeGraph::Edge{tail, node, 0, arc, 1});
    }
  }
  return graph;
}

// An activity has a node for each end at which links enter it, and for each from which they leave.
TimeGraph time_graph_of_links(const Project& project) {
  const auto links = links_of(project);
  const auto& activities = project.problem().activities;
  struct Exits {
    std::size_t start = 0;
    std::size_t finish = 0;
    bool is_needed_at_start = false;
    bool is_followed = false;  // Something ends no sooner, whatever the times.
  };
  std::vector<Exits> exits(activities.size());
  for (const Link& link : links->all()) {
    exits[link.from].is_needed_at_start |= leaves_start(link.type);
    exits[link.from].is_followed |= !leaves_start(link.type) && link.lag.sign() >= 0;
  }
  TimeGraph graph;
  for (const std::size_t k : links->order()) {
    const std::size_t start = graph.nodes++;
    std::optional<std::size_t> finish;
    bool is_led = false;
    for (const Link& link : links->into(k)) {
      if (enters_finish(link.type) && !finish) finish = graph.nodes++;
      is_led = is_led || (!enters_finish(link.type) && link.lag.sign() >= 0);
      graph.edges.push_back(
          {leaves_start(link.type) ? exits[link.from].start : exits[link.from].finish,
           enters_finish(link.type) ? finish.value_or(0) : start, link.lag});
    }
    if (!is_led || activities[k].not_before.sign() > 0)
      graph.edges.push_back({TimeGraph::kStart, start, activities[k].not_before});
    exits[k].finish = graph.nodes++;
    graph.edges.push_back({start, exits[k].finish, 0, k, 1});
    if (finish) graph.edges.push_back({*finish, exits[k].finish, 0, k, 0});
    if (!exits[k].is_needed_at_start) continue;
    exits[k].start = graph.nodes++;
    graph.edges.push_back({start, exits[k].start, 0, k, 0});
    if (finish) graph.edges.push_back({*finish, exits[k].start, 0, k, -1});
  }
  graph.end = graph.nodes++;
  for (const Exits& exit : exits) {
    if (!exit.is_followed) graph.edges.push_back({exit.finish, graph.end, 0});
  }
  return graph;
}

// A path from the start, as its last edge and the rank of what comes before.
struct PathLabel {
  Normal duration;
  std::size_t edge = 0;
  std::size_t rank = 0;

  bool operator<(const PathLabel& other) const {
    return std::tie(other.duration.mean, other.duration.variance) <
           std::tie(duration.mean, duration.variance);
  }
};

}  // namespace

bool uses_estimates(const Project& project) {
  const auto& activities = project.problem().activities;
  return std::any_of(activities.begin(), activities.end(),
                     [](const Activity& activity) { return !activity.estimates.empty(); });
}

UncertainProject::UncertainProject(const Project& given) : given_(given) {
  const Problem& problem = given.problem();
  require_spread(problem);
  bool has_other_durations = false;
  for (const Activity& activity : problem.activities) {
    variances_.push_back(checked_variance(problem, activity));
    has_other_durations = has_other_durations || mean_time(activity) != activity.duration;
  }
  if (has_other_durations) {
    Problem exact = problem;
    for (Activity& activity : exact.activities) {
      activity.duration = mean_time(activity);
      activity.crash_duration.reset();
    }
    remade_ = std::make_unique<Project>(std::move(exact));
  }
  graph_ =
      given.in_arrow_form() ? time_graph_of_arrows(at_means()) : time_graph_of_links(at_means());
}

// Both sums add along a path, so the best ways to a node extend the best ways to the one before.
RankedPaths UncertainProject::longest_paths(std::size_t most) const {
  RankedPaths ranked;
  std::vector<std::vector<PathLabel>> labels(graph_.nodes);
  labels[TimeGraph::kStart].emplace_back();
  for (std::size_t index = 0; index < graph_.edges.size(); ++index) {
    const TimeGraph::Edge& edge = graph_.edges[index];
    Normal added{edge.constant, 0};
    if (edge.sign != 0)
      added = {edge.constant + edge.sign * mean(edge.activity), variance(edge.activity)};
    std::vector<PathLabel>& best = labels[edge.to];
    const auto known = static_cast<std::ptrdiff_t>(best.size());
    for (std::size_t rank = 0; rank < labels[edge.from].size(); ++rank) {
      const Normal& before = labels[edge.from][rank].duration;
      best.push_back({{before.mean + added.mean, before.variance + added.variance}, index, rank});
    }
    std::inplace_merge(best.begin(), best.begin() + known, best.end());
    ranked.are_all = ranked.are_all && best.size() <= most;
    best.resize(std::min(best.size(), most));
  }
  for (const PathLabel& last : labels[graph_.end]) {
    UncertainPath& path = ranked.paths.emplace_back(UncertainPath{last.duration});
    for (const PathLabel* label = &last; label != labels[TimeGraph::kStart].data();
         label = &labels[graph_.edges[label->edge].from][label->rank]) {
      path.edges.push_back(label->edge);
    }
    std::reverse(path.edges.begin(), path.edges.end());
    for (const std::size_t index : path.edges) {
      const TimeGraph::Edge& edge = graph_.edges[index];
      if (edge.activity != TimeGraph::kNoActivity) path.activities.push_back(edge.activity);
      if (edge.sign != 0) path.counted.push_back(edge.activity);
    }
  }
  return ranked;
}

RankedPaths UncertainProject::leading_paths() const {
  constexpr std::size_t kMostLabels = 400'000;
  return longest_paths(std::clamp<std::size_t>(kMostLabels / graph_.edges.size(), 2, 500));
}

}  // namespace cpmtrace::pert
