// The use of resources at early and at late starts.
#include "base/json_writer.hpp"
#include "figure/gantt_drawing.hpp"
#include "methods/reporter.hpp"
#include "methods/resources/resource_story.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/solving.hpp"

namespace cpmtrace {
namespace {

class ProfileSolver : public Solver {
 public:
  explicit ProfileSolver(const SolverOptions& /*options*/) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    require_resources(project, "profile");
    const Schedule schedule(project, normal_times(project));
    if (sink != nullptr) {
      const auto report = [&](const char* name, const std::vector<Number>& starts,
                              std::size_t line) {
        sink->record_step(
            {.name = name,
             .activity_values = {{kStartValue, changes_of(project, all_placed(starts))}},
             .line = line});
      };
      report("early starts", early_starts(project), 1);
      report("late starts", figure::late_starts(schedule), 2);
      sink->record_step({.name = "total work", .line = 3});
    }
    return {.duration = schedule.duration(),
            .path = longest_path(project.network(), normal_times(project))};
  }
};

class ProfileStory : public ResourceStory {
  Text question(const Phrases& /*words*/) const override {
    return "How much is in use at each time if every activity starts early, and if it starts late? "
           "How low could the peak be, at best?";
  }

  ToldStep tell(const ScheduleStep& at) const override {
    if (at.step.name == "total work") {
      std::vector<Text> bounds;
      for (std::size_t k = 0; k < at.problem().resources.size(); ++k) {
        bounds.push_back(peak_bound_in_words(at.words, k, levelling_horizon(at.project())));
        if (Text bound = work_bound_in_words(at.words, k); !bound.empty())
          bounds.push_back(std::move(bound));
      }
      return {
          .story = {
              "the total work", "Moving an activity changes no area.", {}, joined(bounds, " ")}};
    }
    Section use;
    add_use_table(use, at.words, at.after);
    return {.story = {at.step.name,
                      "The use changes only where an activity starts or finishes. Between those "
                      "times it is the sum of the demands of those that are running.",
                      {},
                      say("@@", peaks_in_words(at.problem(), at.after),
                          overloads_in_words(at.words, at.after))},
            .tables = std::move(use.blocks)};
  }

  bool illustrate(const ScheduleStep& at, figure::ResourceScene& /*scene*/) const override {
    return at.step.name != "total work";
  }

  Section answer(const Phrases& words, const Solution& solution) const override {
    Section section = ResourceStory::answer(words, solution);
    const Project& project = words.project();
    section.tell(
        "That takes no account of limits. **At early starts.** @ **At late starts.** @",
        peaks_in_words(project.problem(), all_placed(early_starts(project))),
        peaks_in_words(project.problem(),
                       all_placed(figure::late_starts(Schedule(project, normal_times(project))))));
    return section;
  }
};

void add_profile_json(JsonWriter& json, const Project& project, const Run& /*run*/,
                      const Solution& /*solution*/) {
  const Problem& problem = project.problem();
  const Starts late = all_placed(figure::late_starts(Schedule(project, normal_times(project))));
  json.key("profile").begin_object();
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    json.key(problem.resources[k].name).begin_object();
    json.key("late_peak").number(Usage(problem, k, late).peak());
    json.key("total_work").number(total_work(problem, k));
    json.key("peak_bound").number(peak_bound(project, k, levelling_horizon(project))).end();
  }
  json.end();
}

}  // namespace

Descriptor profile_method() {
  static const ProfileStory story;
  return resource_method(
      ResourceTask::profile,
      {.algorithm =
           {{"profile",
             "The resource profile",
             "The critical path method leaves each activity a range of starts. The two ends "
             "of those ranges give two histograms, which show when the demand is greatest "
             "and how far moving activities might help.",
             {"put each activity at its early start, and add up the demands at each time",
              "do the same at the late starts",
              "divide the total work by the duration: no peak can be lower"}},
            Kind::critical_path,
            construct_solver<ProfileSolver>},
       .story = &story,
       .suits = has_resources,
       .add_json = add_profile_json});
}

}  // namespace cpmtrace
