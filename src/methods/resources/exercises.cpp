#include <algorithm>

#include "figure/gantt_drawing.hpp"
#include "methods/invention/sheet_forms.hpp"
#include "methods/registry.hpp"
#include "methods/resources/resource_story.hpp"
#include "methods/resources/rule_judge.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/solving.hpp"
#include "model/presentation.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

constexpr Feature kRuleMisses = "rule-misses-optimum";
constexpr const char* kInventedResource = "workers";

// An invented network of the critical path method, with workers.
class CrewFamily : public exercise::Family {
 public:
  CrewFamily(const exercise::Recipe& recipe, bool has_limit)
      : networks_(exercise::invented_family(recipe)), has_limit_(has_limit) {}

  Problem draw(Random& random) const override {
    Problem draft = networks_->draw(random);
    draft.resources = {{kInventedResource}};
    if (has_limit_) draft.resources[0].limit = random.between(kMostWorkers, kMostWorkers + 3);
    for (Activity& activity : draft.activities) {
      activity.duration = random.between(1, kLongest);
      activity.demands = {{kInventedResource, random.between(1, kMostWorkers)}};
    }
    return draft;
  }

  void alter(Problem& draft, Random& random) const override {
    Activity& activity = draft.activities[random.below(draft.activities.size())];
    if (random.one_in(2)) {
      activity.duration = random.between(1, kLongest);
    } else {
      activity.demands[0].second = random.between(1, kMostWorkers);
    }
  }

  Problem finish(Problem draft, Random& random) const override {
    return networks_->finish(std::move(draft), random);
  }
  int blemishes(const Project& /*project*/, const RunProfile& profile) const override {
    return profile.blemishes;
  }

 private:
  // So that a histogram fits on squared paper.
  static constexpr int kLongest = 6;
  static constexpr int kMostWorkers = 6;

  std::unique_ptr<Family> networks_;
  bool has_limit_;
};

// Whether another tie-break might have led elsewhere.
bool has_priority_tie(const GeneralStep& step) {
  const auto* ready = find_named(step.activity_values, "priority");
  if (ready == nullptr) return false;
  const std::size_t contested = step.name == "place" ? std::min<std::size_t>(2, ready->size())
                                : find_named(step.activities, "started")->size() < ready->size()
                                    ? ready->size()
                                    : 0;
  for (std::size_t k = 1; k < contested; ++k) {
    if ((*ready)[k].value == (*ready)[k - 1].value) return true;
  }
  return false;
}

class ResourceDesign : public ExerciseDesign {
 public:
  explicit ResourceDesign(ResourceTask task) : task_(task) {}

  std::vector<Feature> features() const override {
    if (task_ == ResourceTask::profile) return {};
    return is_rule() ? std::vector{kRuleMisses, kTies} : std::vector{kRuleMisses};
  }
  std::vector<Feature> hidden_work() const override { return {}; }

  RunProfile profile(const Project& project, const Run& run, bool /*with_ties*/) const override {
    RunProfile profile;
    Recording recording;
    profile_run(project, run, recording, profile);
    const bool has_ties =
        std::any_of(recording.steps.begin(), recording.steps.end(), has_priority_tie);
    if (has_ties) profile[kTies].reach(Nearness::kOnEveryRoute);
    const std::vector<Number> early = early_starts(project);
    const std::vector<Number> starts = starts_of(project, profile.solution);
    int moved = 0;
    for (std::size_t k = 0; k < early.size(); ++k) moved += starts[k] == early[k] ? 0 : 1;
    profile.workload.steps = moved;
    if (task_ == ResourceTask::profile) {
      const Starts late = all_placed(figure::late_starts(Schedule(project, normal_times(project))));
      profile.blemishes =
          peak_of(project, early) == Usage(project.problem(), 0, late).peak() ? 1 : 0;
      return profile;
    }
    const bool is_dull = levels() ? peak_of(project, starts) >= peak_of(project, early)
                                  : profile.solution.duration == unlimited_duration(project);
    const bool is_long = recording.steps.size() > 3 * early.size() + 6;
    profile.blemishes = (is_dull ? 1 : 0) + (is_long ? 1 : 0) + (moved < 2 ? 1 : 0);
    if (const auto optimum = missed_optimum(project, run, profile.solution)) {
      const bool is_certain = is_rule()
                                  ? shortest_by_rule(project, priority_rule(run.parameters),
                                                     task_ == ResourceTask::parallel) > *optimum
                                  : task_ != ResourceTask::burgess;
      profile[kRuleMisses].reach(is_certain ? Nearness::kOnEveryRoute : Nearness::kInTheKey);
    }
    return profile;
  }

  Text effort_in_words(const Workload& workload) const override {
    if (task_ == ResourceTask::profile) return "two histograms";
    return say("@ that @ not start early", counted(workload.steps, "activity", "activities"),
               workload.steps == 1 ? "does" : "do");
  }

  Text rest_of_answer(const Phrases& words, const Solution& solution) const override {
    const Project& project = words.project();
    const Problem& problem = project.problem();
    const auto peaks = [&](const std::vector<Number>& starts) {
      std::vector<Text> texts;
      for (std::size_t r = 0; r < problem.resources.size(); ++r)
        texts.push_back(say("@ of @", peak_of(project, starts, r), problem.resources[r].name));
      return listed(texts);
    };
    if (task_ == ResourceTask::profile) {
      return say("peak @; at late starts @", peaks(early_starts(project)),
                 peaks(figure::late_starts(Schedule(project, normal_times(project)))));
    }
    const auto starts =
        each(changes_of(project, all_placed(solution.starts)), [&](const Change& start) {
          return say("@ at @", words.arc(start.index),
                     shown_start(project, start.value.constant()));
        });
    return say("peak @; starts: @", peaks(solution.starts), joined(starts, ", "));
  }

  Text other_routes(const RunProfile& profile) const override {
    if (task_ == ResourceTask::profile || (is_rule() && !profile[kTies].is_shown())) return {};
    return is_rule() || task_ == ResourceTask::burgess
               ? "Other tie-breaks are right too, and may end elsewhere."
               : "Any feasible schedule that is as good is right too.";
  }

  std::vector<exercise::Stage> stages(const ExerciseRequest& request, const exercise::Target& asked,
                                      Random& random) const override {
    const exercise::Recipe recipe{.kind = Kind::critical_path,
                                  .size = static_cast<int>(request.level),
                                  .story = random.next()};
    const auto family =
        std::make_shared<CrewFamily>(recipe, !levels() && task_ != ResourceTask::profile);
    std::vector<exercise::Stage> stages{{family, exercise::in_the_key_only(asked), recipe.size}};
    if (task_ != ResourceTask::burgess) stages.insert(stages.begin(), {family, asked, recipe.size});
    return stages;
  }

  void set_task(const Phrases& words, const Run& run, Section& task,
                Section& working) const override {
    const Project& project = words.project();
    task.add(Bullets{{aim(project, run), results_asked(), origin(project)}});
    std::vector<Text> results;
    const auto add_results = [&](const char* what) {
      for (const Problem::Resource& resource : project.problem().resources)
        results.push_back(say("@ of @", what, resource.name));
    };
    std::vector<Text> ids;
    for (const Change& row : changes_of(project, all_placed(early_starts(project))))
      ids.push_back(words.arc(row.index));
    if (task_ == ResourceTask::profile) {
      working.add(blank_form({"Activity", "Early start", "Late start"}, ids));
      for (const char* what : {"Peak", "Late peak", "Peak bound"}) add_results(what);
    } else {
      working.add(
          blank_form({"Activity", is_rule() ? "Priority" : "Early start", "Start", "Finish"}, ids));
      if (levels()) add_results("Peak");
      if (!levels()) results.emplace_back("Duration");
    }
    add_answer_form(working, results);
  }

  exercise::Quiz quiz(const Project& project, const Run& run,
                      const Solution& solution) const override {
    const Problem& problem = project.problem();
    const Starts starts = all_placed(starts_of(project, solution));
    const Starts late = all_placed(figure::late_starts(Schedule(project, normal_times(project))));
    exercise::Quiz quiz{.note = say("@ @@", aim(project, run), origin(project),
                                    is_rule() ? " Of equal priorities take the first in the table."
                                    : task_ == ResourceTask::burgess
                                        ? " Of equal starts take the latest."
                                        : "")};
    if (is_rule() || task_ == ResourceTask::burgess) {
      quiz.columns = {"Start"};
      for (const Number& start : solution.starts)
        quiz.rows.push_back({shown_start(project, start)});
    }
    if (is_rule() || task_ == ResourceTask::shortest)
      quiz.items.push_back({"The duration:", solution.duration, 3});
    for (std::size_t r = 0; r < problem.resources.size(); ++r) {
      const std::string& name = problem.resources[r].name;
      quiz.items.push_back({say("The peak of @ at early starts:", name),
                            peak_of(project, early_starts(project), r)});
      if (levels() && (solution.levelled.empty() || solution.levelled == name))
        quiz.items.push_back(
            {say("The peak of @ after levelling:", name), Usage(problem, r, starts).peak(), 3});
      if (task_ != ResourceTask::profile) continue;
      quiz.items.push_back(
          {say("The peak of @ at late starts:", name), Usage(problem, r, late).peak()});
      quiz.items.push_back(
          {say("The total work of @, as demand times duration:", name), total_work(problem, r)});
    }
    return quiz;
  }

 private:
  bool is_rule() const { return task_ == ResourceTask::serial || task_ == ResourceTask::parallel; }
  bool levels() const {
    return task_ == ResourceTask::burgess || task_ == ResourceTask::least_peak;
  }

  static Number peak_of(const Project& project, const std::vector<Number>& starts,
                        std::size_t resource = 0) {
    return Usage(project.problem(), resource, all_placed(starts)).peak();
  }

  // The optimum, if the rule misses it. For an exact method, the rule is the usual one: the serial
  // scheme, or Burgess's.
  std::optional<Number> missed_optimum(const Project& project, const Run& run,
                                       const Solution& own) const {
    const bool is_exact = task_ == ResourceTask::shortest || task_ == ResourceTask::least_peak;
    if (!is_exact &&
        (own.proved_optimal || !has_fixed_arcs(project) || (levels() && own.levelled.empty())))
      return std::nullopt;
    SolverOptions options{.method = method_named(levels()   ? (is_exact ? "burgess" : "least-peak")
                                                 : is_exact ? "serial"
                                                            : "shortest")};
    if (levels()) options.parameters["levelled"] = own.levelled;
    if (!is_exact) options.parameters["nodes"] = "20000";
    const Solution other = solve(project, options);
    const auto value = [&](const Solution& solution) {
      return levels()
                 ? peak_of(project, solution.starts,
                           resource_named(project.problem(), own.levelled, run.description.name))
                 : solution.duration;
    };
    const Number best = value(is_exact ? own : other);
    return best < value(is_exact ? other : own) ? std::optional(best) : std::nullopt;
  }

  static Text origin(const Project& project) {
    return in_numbered_days(project.problem()) ? "The project starts on day 1."
                                               : "The project starts at 0.";
  }

  Text aim(const Project& project, const Run& run) const {
    const Problem& problem = project.problem();
    const Number horizon = levelling_horizon(project);
    const auto name = [&](std::size_t resource) { return Text(problem.resources[resource].name); };
    switch (task_) {
      case ResourceTask::profile:
        return "Draw the histogram of each resource with every activity at its early start, and at "
               "its late start.";
      case ResourceTask::shortest:
        return "Find a schedule within the limits that is as short as possible.";
      case ResourceTask::burgess:
        return say("Level the use of @ by Burgess's rule, so that the project still ends by @.",
                   listed(each(levelled_resources(problem, run.parameters), name)), horizon);
      case ResourceTask::least_peak:
        return say("Find a schedule that ends by @ and whose peak of @ is as low as possible.",
                   horizon, name(peak_resource(problem, run.parameters)));
      default:
        return say(
            "Schedule the project within the limits by the @ scheme, giving priority to the @.",
            task_ == ResourceTask::serial ? "serial" : "parallel",
            priority_rule(run.parameters).title());
    }
  }

  Text results_asked() const {
    if (task_ == ResourceTask::profile)
      return "Give both peaks, and the bound on the peak that the total work gives.";
    return say("Give each start, and the @.@", levels() ? "peak" : "duration",
               is_rule() || task_ == ResourceTask::burgess ? " Break ties as you like." : "");
  }

  ResourceTask task_;
};

}  // namespace

const ExerciseDesign& resource_exercises(ResourceTask task) {
  using T = ResourceTask;
  static const ResourceDesign designs[] = {
      ResourceDesign(T::profile),  ResourceDesign(T::serial),  ResourceDesign(T::parallel),
      ResourceDesign(T::shortest), ResourceDesign(T::burgess), ResourceDesign(T::least_peak)};
  return designs[static_cast<std::size_t>(task)];
}

}  // namespace cpmtrace
