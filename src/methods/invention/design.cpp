#include "methods/invention/design.hpp"

#include <algorithm>

#include "methods/invention/sheet_forms.hpp"
#include "methods/kinds/answer.hpp"
#include "methods/registry.hpp"
#include "model/costs.hpp"
#include "narration/story.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

exercise::Target exercise::in_the_key_only(Target target) {
  for (const Wish& wish : std::exchange(target.wishes, {})) {
    (wish.wanted && wish.feature != kTies ? target.echoes : target.wishes).push_back(wish);
  }
  return target;
}

std::string ExerciseDesign::why_no_iterations() const {
  return "this method's steps are not counted in iterations; leave it out";
}

RunProfile ExerciseDesign::profile(const Project& project, const Run& run,
                                   bool /*with_ties*/) const {
  RunProfile profile;
  Recording recording;
  profile_run(project, run, recording, profile);
  profile.workload.steps = static_cast<int>(recording.step_count());
  return profile;
}

Text ExerciseDesign::effort_in_words(const Workload& workload) const {
  return counted(workload.steps, "step", "steps");
}

Text ExerciseDesign::rest_of_answer(const Phrases& words, const Solution& solution) const {
  return cpmtrace::rest_of_answer(words, solution);
}

void ExerciseDesign::set_task(const Phrases& words, const Run& run, Section& task,
                              Section& working) const {
  task.add(Bullets{{say("Solve the problem by this method: @.",
                        descriptor_of(run.method).story->outline(run).name),
                    "Show each step, and give the answer."}});
  for (Block& block : descriptor_of(run.method).story->method(words, run).blocks)
    task.add(std::move(block));
  add_steps_form(working, {"What you do, and why", "The values that change"});
  add_answer_form(working, words.project());
}

exercise::Quiz ExerciseDesign::quiz(const Project& project, const Run& /*run*/,
                                    const Solution& solution) const {
  exercise::Quiz quiz{.items = {{"The duration that the method gives:", solution.duration}}};
  if (project.kind() == Kind::time_cost)
    quiz.items.push_back(
        {"Its direct cost, normal costs included:", direct_cost(project, solution.durations), 2});
  return quiz;
}

Text IteratedDesign::effort_in_words(const Workload& workload) const {
  return say("@, with @ in all", counted(workload.iterations, "iteration", "iterations"),
             counted(workload.steps, "step", "steps"));
}

Text IteratedDesign::other_routes(const RunProfile& profile) const {
  return profile[kTies].is_certain()
             ? "This problem has ties, so other routes and other schedules are right too."
             : "Other routes to this answer may be right too.";
}

std::vector<exercise::Stage> IteratedDesign::stages(const ExerciseRequest& request,
                                                    const exercise::Target& asked,
                                                    Random& random) const {
  exercise::Recipe sized{kind_solved_by(asked.run.method), request.goal,
                         static_cast<int>(request.level)};
  while (request.iterations && sized.size < exercise::kLargestSize &&
         request.iterations->least > usual_iterations()[sized.size].most) {
    ++sized.size;
  }
  sized.story = random.next();
  Aim first = aim(request, sized);
  exercise::Recipe& recipe = first.recipe;
  const CountRange& usual = first.iterations;
  const CountRange allowed =
      request.iterations.value_or(CountRange{std::min(usual.least, 2), usual.most + 2});
  const int count = std::clamp(random.between(std::max(usual.least, first.fewest), usual.most),
                               allowed.least, allowed.most);
  exercise::Target target = asked;
  target.iterations = {count, count};
  target.echoes = first.echoes;
  if (request.level == Level::easy && !request.asks_for(kFractional))
    target.echoes.push_back({kFractional, false});
  std::vector<exercise::Stage> stages;
  const auto add_stage = [&] { stages.push_back({invented_family(recipe), target, recipe.size}); };
  add_stage();

  target.iterations = allowed;
  target.echoes.clear();
  recipe.is_choosy = false;
  add_stage();
  const bool is_too_large = allowed.most < usual.least && !recipe.has_bridge;
  recipe.size = is_too_large ? 0 : std::min(recipe.size + 1, exercise::kLargestSize);
  add_stage();
  target = in_the_key_only(target);
  add_stage();
  return stages;
}

std::string whole_data_obstacle(Feature feature, bool is_invented) {
  return feature == kFractional && is_invented
             ? "whole data give a whole optimum here; use --kind divisible"
             : "";
}

const ExerciseDesign& design_of(const Run& run) { return *descriptor_of(run.method).exercises; }

}  // namespace cpmtrace
