#include <algorithm>

#include "methods/flow/flow_observer.hpp"
#include "methods/flow/flow_tasks.hpp"
#include "methods/kobayashi/kobayashi.hpp"

namespace cpmtrace {
namespace {

class DescentObserver : public FlowObserver {
 public:
  using FlowObserver::FlowObserver;

 private:
  Time location_time() const override {
    const auto& big_m = run().big_m;
    return big_m ? Time(*big_m) : Time::big_m();
  }
};

class KobayashiDesign : public IteratedDesign {
 public:
  std::vector<Feature> features() const override {
    return {kLengthening, kBackwardLabel, kFractional, kTies};
  }
  std::vector<Feature> hidden_work() const override { return {kLengthening, kFractional}; }

  std::string obstacle(Feature feature, bool /*is_invented*/) const override {
    return feature == "give-back"
               ? "it belongs to Jewell's method; its counterpart here is --with lengthening"
               : "";
  }

  RunProfile profile(const Project& project, const Run& run, bool with_ties) const override {
    return DescentObserver(with_ties).observe(project, run);
  }

  void set_task(const Phrases& words, const Run& run, Section& task,
                Section& working) const override {
    set_divisible_task(words,
                       run.big_m ? say("Use Kobayashi's method, with $M = @$.", *run.big_m)
                                 : say("Use Kobayashi's method, and keep $M$ as a symbol."),
                       say("$q$"), task, working);
  }

  exercise::Quiz quiz(const Project& /*project*/, const Run& /*run*/,
                      const Solution& solution) const override {
    return divisible_quiz(solution);
  }

 private:
  IterationRanges usual_iterations() const override {
    return {{{2, 3}, {4, 5}, {5, 7}, {8, 9}, {10, 12}}};
  }

  Aim aim(const ExerciseRequest& request, exercise::Recipe recipe) const override {
    // What is hard to spot comes only when it is asked for.
    if (!request.asks_for(kLengthening))
      return {recipe, usual_iterations()[recipe.size], 1, {{kLengthening, false}}};
    recipe.has_bridge = true;
    recipe.extra_locations = 1;
    recipe.size = std::max(recipe.size, 1);
    // Each location of a wide bridge takes an iteration to come down from M.
    const int count = usual_iterations()[recipe.size].most + 1;
    return {recipe, {count, count}};
  }
};

}  // namespace

const ExerciseDesign& kobayashi_exercises() {
  static const KobayashiDesign design;
  return design;
}

}  // namespace cpmtrace
