// The shortest schedule within the limits. The search itself is in resources/search.cpp.
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/search.hpp"
#include "methods/resources/search_tree.hpp"
#include "methods/scheduling/scheduling.hpp"

namespace cpmtrace {
namespace {

class ShortestSolver : public Solver {
 public:
  explicit ShortestSolver(SolverOptions options)
      : options_(std::move(options)), budget_(node_budget(options_.parameters)) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    require_limit(project, "shortest");
    require_fixed_arcs(project, "shortest");
    const Problem& problem = project.problem();
    const WholeProject whole(project, limits_of(problem));
    SearchRequest request{.first = serial_schedule(project, whole, priority_rules().front()),
                          .most_nodes = budget_.value_or(usual_node_budget(whole)),
                          .nodes_heard = kNodesTold,
                          .on_progress = options_.on_progress};
    Number best;
    const auto report_schedule = [&](const char* name, const std::vector<Number>& starts) {
      best = end_of(problem, all_placed(starts));
      sink->record_step(
          {.name = name,
           .numbers = {{"best", best}},
           .activity_values = {{kStartValue, changes_of(project, all_placed(starts))}},
           .line = 1});
    };
    if (sink != nullptr) {
      request.on_start = [&](const NodeBound& bound, const std::vector<Number>& shuffled) {
        report_schedule("first schedule", request.first);
        if (!shuffled.empty()) report_schedule("shuffle", shuffled);
        GeneralStep step{.name = "lower bound", .numbers = {{"best", best}}, .line = 1};
        add_bound(project, bound, step);
        sink->record_step(step);
      };
      request.listen = [&](const SearchNode& node) {
        sink->record_step(node_step(project, node, best));
        if (node.fate == SearchNode::Fate::completes) best = node.time;
      };
    }
    SearchResult found = search_schedules(whole, request);
    Solution solution = solution_of(project, std::move(found.starts), found.bound);
    if (sink != nullptr) {
      sink->record_step({.name = found.is_complete ? "complete" : "stopped",
                         .numbers = {{"nodes", Number(found.nodes)},
                                     {"best", solution.duration},
                                     {"bound", found.bound}},
                         .line = 8});
    }
    if (found.is_complete) solution.bound = solution.duration;
    return solution;
  }

 private:
  SolverOptions options_;
  std::optional<std::size_t> budget_;
};

// A search leaves no short certificate. Its bound is taken on trust here, so a stored run is
// confirmed by searching again.
Certified certify_search(const Project& project, const Run& /*run*/, const Solution& solution) {
  if (!solution.bound || *solution.bound > solution.duration)
    return {"its lower bound is missing, or above its duration"};
  return {schedule_fault(project, solution, limits_of(project.problem())),
          solution.bound == solution.duration};
}

}  // namespace

Descriptor shortest_method() {
  return resource_method(
      ResourceTask::shortest,
      {.algorithm =
           {{"shortest",
             "The shortest schedule, by branch and bound",
             "Start everything as early as possible until a limit is passed. Some of the "
             "activities "
             "that are running must then be put off, even if they have begun. Each smallest set "
             "whose delay ends the overload is a branch. A branch is cut off if it cannot beat the "
             "best schedule so far. This is the method of Demeulemeester and Herroelen.",
             {"take a first schedule from the serial scheme, and find a lower bound",
              "at each node, going deep first and taking the least bound first",
              "  if its lower bound is not below the best schedule, cut it off",
              "  if a node that is done had begun as much and ended it no later, cut it off",
              "  else start every activity as early as it can, until a limit is passed",
              "    if none is passed, this is the best schedule so far",
              "    else branch on each smallest set whose delay ends the overload",
              "when no node is left, or the first bound is met, the best is the shortest"}},
            Kind::critical_path,
            construct_solver<ShortestSolver>,
            {nodes_option()}},
       .certify = certify_search,
       .story = &shortest_story(),
       .suits =
           [](const Project& project) { return has_limit(project) && has_fixed_arcs(project); },
       .add_json = add_search_advice});
}

}  // namespace cpmtrace
