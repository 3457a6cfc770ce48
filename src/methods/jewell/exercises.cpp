#include <algorithm>

#include "methods/flow/flow_observer.hpp"
#include "methods/flow/flow_tasks.hpp"
#include "methods/jewell/jewell.hpp"

namespace cpmtrace {
namespace {

constexpr Feature kGiveBack = "give-back";
constexpr Feature kEveryStep = "every-step";

class ClimbObserver : public FlowObserver {
 public:
  using FlowObserver::FlowObserver;

 private:
  void on_start(const State& state) override { first_work_ = state.objective; }

  void on_step(const Step& step) override {
    FlowObserver::on_step(step);
    if (const auto* sent = std::get_if<FlowSent>(&step.action))
      has_reduced_ |= sent->step == FlowStep::reduce;
    const auto* move = std::get_if<TimesMoved>(&step.action);
    if (move == nullptr || move->step != MoveStep::shift) return;
    has_shifted_ = true;
    start_gained_ = move->objective > first_work_;
  }

  void on_iteration(const Step& step, const TimesMoved& /*move*/) override {
    curve_bent_ |= profile_.workload.iterations > 0 && step.before.flow_value != last_flow_value_;
    last_flow_value_ = step.before.flow_value;
  }

  void on_crossing(const Step& step, ArcIndex arc, bool enters) override {
    if (enters) return;
    Nearness& give_back = profile_[kGiveBack];
    if (!project().is_location(arc)) return give_back.reach(3);
    const auto bounds = work_bounds(project(), step.before.x);
    const Arc& ends = network().arc(arc);
    const bool avoidable =
        AlternativeOptima(network(), bounds, step.before.times).can_shrink(ends) ||
        AlternativeOptima(network(), bounds, step.after.times).can_grow(ends);
    give_back.reach(avoidable ? Nearness::kInTheKey : Nearness::kOnEveryRoute);
  }

  // Every route shifts if the start gains work, and reduces if the curve bends on the way.
  void on_finish(const Solution& /*solution*/, const State& /*state*/) override {
    if (profile_.workload.iterations == 0) return;
    const int unsure = (start_gained_ ? 0 : 1) + (curve_bent_ ? 0 : 1);
    profile_[kEveryStep].reach(has_shifted_ && has_reduced_ ? std::min(unsure, 1) : 1 + unsure);
  }

  Time first_work_;
  Number last_flow_value_;
  bool has_shifted_ = false;
  bool has_reduced_ = false;
  bool start_gained_ = false;
  bool curve_bent_ = false;
};

class JewellDesign : public IteratedDesign {
 public:
  std::vector<Feature> features() const override {
    return {kGiveBack, kBackwardLabel, kEveryStep, kFractional, kTies};
  }
  std::vector<Feature> hidden_work() const override { return {kGiveBack, kFractional}; }

  std::string obstacle(Feature feature, bool /*is_invented*/) const override {
    return feature == kLengthening
               ? "Jewell's method shortens no activity first; its counterpart is --with give-back"
               : "";
  }

  RunProfile profile(const Project& project, const Run& run, bool with_ties) const override {
    return ClimbObserver(with_ties).observe(project, run);
  }

  void set_task(const Phrases& words, const Run& /*run*/, Section& task,
                Section& working) const override {
    set_divisible_task(words, "Use Jewell's method, from the earliest event times.", say("$Q$"),
                       task, working);
  }

  exercise::Quiz quiz(const Project& /*project*/, const Run& /*run*/,
                      const Solution& solution) const override {
    return divisible_quiz(solution);
  }

 private:
  IterationRanges usual_iterations() const override {
    return {{{1, 2}, {2, 2}, {3, 3}, {4, 5}, {6, 12}}};
  }

  Aim aim(const ExerciseRequest& request, exercise::Recipe recipe) const override {
    recipe.climbs = true;
    recipe.has_bridge = request.asks_for(kGiveBack);
    // Each further stretch needs a bend of the curve, or a location that runs dry.
    const bool stretches_often = recipe.size >= 2;
    const bool takes_every_step = request.asks_for(kEveryStep);
    recipe.extra_locations = recipe.has_bridge || stretches_often || takes_every_step ? 1 : 0;
    if (recipe.has_bridge) recipe.size = std::max(recipe.size, 1);
    Aim first{recipe, usual_iterations()[recipe.size], takes_every_step ? 2 : 1};
    // What is hard to spot comes only when it is asked for.
    if (!recipe.has_bridge && !stretches_often) first.echoes = {{kGiveBack, false}};
    return first;
  }
};

}  // namespace

const ExerciseDesign& jewell_exercises() {
  static const JewellDesign design;
  return design;
}

}  // namespace cpmtrace
