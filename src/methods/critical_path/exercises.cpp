#include <algorithm>

#include "methods/critical_path/critical_path.hpp"
#include "methods/invention/design.hpp"
#include "methods/invention/sheet_forms.hpp"
#include "model/critical_paths.hpp"
#include "model/link_timing.hpp"
#include "model/presentation.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {
namespace {

constexpr Feature kLags = "lags";
constexpr Feature kReverseCritical = "reverse-critical";

const char* first_time(const Project& project) {
  return in_numbered_days(project.problem()) ? "The project starts on day 1."
                                             : "The project starts at 0.";
}

class CriticalPathDesign : public ExerciseDesign {
 public:
  std::vector<Feature> features() const override {
    return {kFractional, kTies, kLags, kReverseCritical};
  }

  std::string obstacle(Feature feature, bool is_invented) const override {
    if (feature == kLags || feature == kReverseCritical) return "";
    if (feature == kTies || feature == kFractional)
      return whole_data_obstacle(feature, is_invented);
    return "the critical path method has no labels and changes no durations; use --kind time-cost "
           "or divisible";
  }

  std::string why_no_iterations() const override {
    return "the critical path method always makes two passes; choose the size with --level";
  }

  RunProfile profile(const Project& project, const Run& run, bool /*with_ties*/) const override {
    RunProfile profile;
    StepVisitor observer;
    observer.at_step = [&profile](const Step& step) {
      ++profile.workload.steps;
      const auto& timed = std::get<EventTimed>(step.action);
      const auto is_best = [&](const Proposal& proposal) { return proposal.time == timed.time; };
      if (std::count_if(timed.proposals.begin(), timed.proposals.end(), is_best) > 1)
        profile[kTies].reach(Nearness::kInTheKey);
    };
    profile_run(project, run, observer, profile);
    const Schedule schedule(project, profile.solution.durations);
    if (has_lags(project)) profile[kLags].reach(Nearness::kOnEveryRoute);
    for (const ReverseCritical& found : reverse_critical(schedule))
      profile[kReverseCritical].reach(found.on_every_path ? Nearness::kOnEveryRoute : 2);
    if (in_nodes(project)) {
      profile.workload = {.arcs = static_cast<int>(links_of(project)->all().size()),
                          .steps = 2 * static_cast<int>(project.problem().activities.size())};
    }
    const Number paths = critical_paths(schedule, 0).count;
    profile.workload.critical_paths =
        static_cast<int>(std::min<Number>(paths, 1000).to_int64().value_or(0));
    if (paths > 1) profile[kTies].reach(Nearness::kOnEveryRoute);
    return profile;
  }

  Text effort_in_words(const Workload& workload) const override {
    return counted(workload.critical_paths, "critical path", "critical paths");
  }

  std::vector<exercise::Stage> stages(const ExerciseRequest& request, const exercise::Target& asked,
                                      Random& random) const override {
    const exercise::Recipe recipe{.kind = Kind::critical_path,
                                  .size = static_cast<int>(request.level),
                                  .story = random.next()};
    auto family = invented_family(recipe);
    if (request.asks_for(kLags) || request.asks_for(kReverseCritical))
      family = lagged_family(std::move(family));
    return {{std::move(family), asked, recipe.size}};
  }

  void set_task(const Phrases& words, const Run& /*run*/, Section& task,
                Section& working) const override {
    task.add(Bullets{{say("Find each activity's early and late start and finish. @",
                          first_time(words.project())),
                      "Find each activity's total float and free float.",
                      "Give the project's duration and every critical path."}});
    std::vector<Text> ids;
    for (const Activity& activity : words.project().problem().activities) {
      ids.emplace_back(activity.id);
    }
    working.add(blank_form({"Activity", "Early start", "Early finish", "Late start", "Late finish",
                            "Total float", "Free float"},
                           ids));
    add_answer_form(
        working,
        std::vector<Text>{"Duration", "Critical path or paths, each as its activities in order"});
  }

  exercise::Quiz quiz(const Project& project, const Run& /*run*/,
                      const Solution& solution) const override {
    const Schedule schedule(project, solution.durations);
    const std::size_t activities = project.problem().activities.size();
    exercise::Quiz quiz{
        .note = first_time(project),
        .columns = {"Early start", "Late start", "Total float", "Free float"},
        .items = {{"The project's duration:", solution.duration, static_cast<int>(activities)}}};
    for (ArcIndex arc = 0; arc < activities; ++arc) {
      quiz.rows.push_back({shown_start(project, schedule.early_start(arc)),
                           shown_start(project, schedule.late_start(arc)),
                           schedule.total_float(arc), schedule.free_float(arc)});
    }
    return quiz;
  }
};

}  // namespace

const ExerciseDesign& critical_path_exercises() {
  static const CriticalPathDesign design;
  return design;
}

}  // namespace cpmtrace
