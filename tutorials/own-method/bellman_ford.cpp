// Event times by Bellman and Ford's rounds, as a method of cpmtrace.
#include <algorithm>
#include <numeric>

#include <cpmtrace/algorithm.hpp>
#include <cpmtrace/pipeline.hpp>

using namespace cpmtrace;

class BellmanFord : public Solver {
 public:
  explicit BellmanFord(const SolverOptions& options) {
    const auto order = options.parameters.find("order");
    if (order == options.parameters.end()) return;
    if (order->second != "forwards" && order->second != "backwards")
      throw InputError("--order is forwards or backwards");
    backwards_ = order->second == "backwards";
  }

  Solution solve(const Project& project, EventSink* sink) const override {
    const Network& network = project.network();
    std::vector<ArcIndex> arcs(network.arc_count());
    std::iota(arcs.begin(), arcs.end(), 0);
    if (backwards_) std::reverse(arcs.begin(), arcs.end());

    std::vector<std::optional<Number>> time(network.node_count());
    std::vector<ArcIndex> via(network.node_count());
    time[network.first()] = 0;
    if (sink) sink->record_step({.name = "start", .event_values = {{"time", {{0, 0}}}}, .line = 1});

    for (bool is_settled = false; !is_settled;) {
      const auto before = time;
      for (const ArcIndex arc : arcs) {
        const auto [tail, head] = network.arc(arc);
        if (!time[tail] || time[head] >= *time[tail] + project.normal_time(arc)) continue;
        time[head] = *time[tail] + project.normal_time(arc);
        via[head] = arc;
      }
      is_settled = time == before;

      std::vector<Change> changes;
      std::vector<ArcIndex> raisers;
      for (NodeIndex node = 0; node < time.size(); ++node) {
        if (time[node] == before[node]) continue;
        changes.push_back({node, time[node].value_or(0)});
        raisers.push_back(via[node]);
      }
      if (!sink) continue;
      sink->record_step({.name = is_settled ? "a quiet round" : "a round",
                         .reason = is_settled ? "No arc raises a time, so all times are final."
                                              : "Some activities end after their head's time.",
                         .activities = {{"raising a time", raisers}},
                         .event_values = {{"time", changes}},
                         .line = is_settled ? 4U : 3U});
    }

    // A path as long as the schedule proves that none is shorter.
    Solution solution{.duration = time[network.last()].value_or(0)};
    for (NodeIndex node = network.last(); node != network.first();
         node = network.arc(via[node]).tail) {
      solution.path.insert(solution.path.begin(), via[node]);
    }
    return solution;
  }

 private:
  bool backwards_ = false;
};

const Algorithm kBellmanFord{
    .description = {.name = "bellman-ford",
                    .title = "Bellman and Ford's rounds",
                    .idea = "Take the arcs in any order, again and again. Each round makes at "
                            "least one more event's time final, so no ordering is needed.",
                    .pseudocode = {"Give the first event the time 0.",
                                   "Repeat, for each arc whose tail has a time:",
                                   "  raise its head's time to the tail's plus its duration.",
                                   "Stop after a round that raises nothing."}},
    .kind = Kind::critical_path,
    .make_solver = [](const SolverOptions& given) { return std::make_unique<BellmanFord>(given); },
    .options = {{"order", "WAY", "Take the arcs forwards (default) or backwards"}}};

int main(int argc, char** argv) {
  register_algorithm(kBellmanFord);
  return run_program(argc, argv);
}
