#include "methods/flow/flow_observer.hpp"
#include "methods/flow/flow_tasks.hpp"
#include "methods/fulkerson/fulkerson.hpp"
#include "model/costs.hpp"

namespace cpmtrace {
namespace {

class CrashObserver : public FlowObserver {
 public:
  using FlowObserver::FlowObserver;

 private:
  void on_iteration(const Step& step, const TimesMoved& move) override {
    note_pause(step, move);
    if (with_ties_) note_equal_cuts(step);
  }

  // The sweep also stops for events that are not critical, which a table of crashes does not show.
  void note_pause(const Step& step, const TimesMoved& move) {
    std::vector<std::pair<ArcIndex, bool>> changes;
    changes.reserve(move.durations.size());
    for (const Change& change : move.durations) {
      changes.emplace_back(change.index, change.value < step.before.durations[change.index]);
    }
    if (changes == last_changes_) ++profile_.workload.pauses;
    last_changes_ = std::move(changes);
  }

  // Halfway through a step, every other way to make it shows as a span that can change.
  void note_equal_cuts(const Step& step) {
    std::vector<Time> times = step.before.times;
    for (NodeIndex node = 0; node < times.size(); ++node) {
      times[node] = (times[node] + step.after.times[node]) / 2;
    }
    const AlternativeOptima optima(network(), sweep_bounds(step.before.x), times);
    for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) {
      const Arc& ends = network().arc(arc);
      const Time slack = times[ends.head] - times[ends.tail] - normal_time(arc);
      if (slack < 0 && (optima.can_grow(ends) || optima.can_shrink(ends))) {
        profile_[kTies].reach(Nearness::kOnEveryRoute);
      }
    }
  }

  std::vector<std::pair<ArcIndex, bool>> last_changes_;  // Each with whether it was shortened.
};

class FulkersonDesign : public IteratedDesign {
 public:
  std::vector<Feature> features() const override {
    return {kLengthening, kBackwardLabel, kFractional, kTies};
  }
  std::vector<Feature> hidden_work() const override { return {kLengthening, kFractional}; }

  std::string obstacle(Feature feature, bool is_invented) const override {
    return whole_data_obstacle(feature, is_invented);
  }

  RunProfile profile(const Project& project, const Run& run, bool with_ties) const override {
    return CrashObserver(with_ties).observe(project, run);
  }

  void set_task(const Phrases& words, const Run& /*run*/, Section& task,
                Section& working) const override {
    set_crashing_task(
        words,
        "Start from the normal times, and shorten the project step by step at the least cost.",
        {"Shorten", "Lengthen, if any"}, task, working);
  }

  // Everything is read off the cost curve, which no tie-break changes.
  exercise::Quiz quiz(const Project& project, const Run& /*run*/,
                      const Solution& solution) const override {
    const Curve& curve = solution.curve;
    const Number& normal = curve.back().duration;
    std::vector<exercise::QuizItem> items{{"The project's duration at normal times:", normal}};
    if (normal - solution.duration > 1) {
      items.push_back({"The least extra cost of finishing one unit of time sooner than that:",
                       value_at(curve, normal - 1) - curve.back().value});
    }
    const Number cost = direct_cost(project, solution.durations);
    const Goal goal = goal_of(project.problem());
    if (goal == Goal::least_total_cost) {
      items.push_back({"The duration with the least total cost (the longest, if several tie):",
                       solution.duration, 2});
      items.push_back({"That total cost:",
                       cost + project_costs(project.problem(), solution.duration).sum(), 2});
      return {.items = std::move(items)};
    }
    const bool has_deadline = goal == Goal::deadline && !misses_deadline(project, solution);
    if (!has_deadline) items.push_back({"The shortest possible duration:", solution.duration, 2});
    items.push_back({say("The least direct cost of @, normal costs included:",
                         has_deadline ? "meeting the deadline" : "that duration"),
                     cost, 3});
    return {.items = std::move(items)};
  }

 private:
  IterationRanges usual_iterations() const override {
    return {{{2, 3}, {4, 5}, {6, 7}, {8, 10}, {11, 12}}};
  }

  Aim aim(const ExerciseRequest& request, exercise::Recipe recipe) const override {
    recipe.has_bridge = request.asks_for(kLengthening) || request.asks_for(kBackwardLabel);
    Aim first{recipe, usual_iterations()[recipe.size]};
    // What is hard to spot comes only when it is asked for.
    if (!recipe.has_bridge) first.echoes = {{kLengthening, false}};
    return first;
  }
};

}  // namespace

const ExerciseDesign& fulkerson_exercises() {
  static const FulkersonDesign design;
  return design;
}

}  // namespace cpmtrace
