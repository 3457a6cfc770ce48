#include <algorithm>

#include "methods/flow/flow_tasks.hpp"
#include "methods/greedy/greedy.hpp"
#include "methods/greedy/routes.hpp"
#include "methods/kinds/answer.hpp"
#include "model/costs.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {
namespace {

constexpr Feature kOverpaying = "overpaying";

bool differ(const Project& project, const Solution& one, const Solution& other) {
  const auto [first, second] = deciding_measures(project, one, other);
  return first.value != second.value;
}

class GreedyDesign : public IteratedDesign {
 public:
  std::vector<Feature> features() const override { return {kOverpaying, kFractional, kTies}; }

  std::string obstacle(Feature feature, bool is_invented) const override {
    return whole_data_obstacle(feature, is_invented);
  }

  RunProfile profile(const Project& project, const Run& run, bool /*with_ties*/) const override {
    RunProfile profile;
    Recording recording;
    profile_run(project, run, recording, profile);
    const Solution& solution = profile.solution;
    profile.workload.steps = profile.workload.iterations = static_cast<int>(recording.steps.size());
    for (const GeneralStep& step : recording.steps)
      profile.widest_step =
          std::max(profile.widest_step, static_cast<int>(step.activities.front().second.size()));

    if (greedy::has_equal_sets(project, solution.duration)) {
      profile[kTies].reach(Nearness::kOnEveryRoute);
      // A key should not depend on a tie.
      for (const greedy::Route& route : greedy::all_routes(project).distinct) {
        if (differ(project, route.answer, solution)) profile.blemishes = 1;
      }
    }
    const bool overpays = differ(project, solution, solve(project, {.whole_curve = false}));
    profile[kOverpaying].reach(overpays ? profile.blemishes : profile.widest_step > 1 ? 2 : 3);
    return profile;
  }

  Text other_routes(const RunProfile& profile) const override {
    if (profile.blemishes > 0)
      return "This problem has ties, and another choice among them ends at another cost, which is "
             "right too.";
    return IteratedDesign::other_routes(profile);
  }

  void set_task(const Phrases& words, const Run& /*run*/, Section& task,
                Section& working) const override {
    set_crashing_task(
        words,
        "Start from the normal times. In each step, shorten the cheapest set of critical "
        "activities that meets every critical path. Never lengthen an activity again.",
        {"Shorten"}, task, working);
  }

  exercise::Quiz quiz(const Project& project, const Run& run,
                      const Solution& solution) const override {
    exercise::Quiz quiz = IteratedDesign::quiz(project, run, solution);
    quiz.note =
        "Crash by the greedy rule, which never lengthens an activity again. Of equally cheap sets, "
        "take the one nearest the start.";
    quiz.items.insert(quiz.items.begin(),
                      {"The project's duration at normal times:", solution.curve.back().duration});
    return quiz;
  }

 private:
  IterationRanges usual_iterations() const override {
    return {{{2, 3}, {4, 5}, {5, 6}, {7, 9}, {10, 12}}};
  }

  Aim aim(const ExerciseRequest& request, exercise::Recipe recipe) const override {
    recipe.has_bridge = request.asks_for(kOverpaying);
    Aim first{recipe, usual_iterations()[recipe.size]};
    if (!recipe.has_bridge) first.echoes = {{kOverpaying, false}};
    return first;
  }
};

}  // namespace

const ExerciseDesign& greedy_exercises() {
  static const GreedyDesign design;
  return design;
}

}  // namespace cpmtrace
