#include <algorithm>

#include "base/format.hpp"
#include "base/yaml_text.hpp"
#include "figure/gantt_drawing.hpp"
#include "methods/answer_rules.hpp"
#include "methods/registry.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/schedule_marker.hpp"
#include "methods/resources/solving.hpp"
#include "model/presentation.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {
namespace {

// A search has no short proof, so a stored run is confirmed by making it again. The answer then
// goes to the method's own certificate as well.
class RerunAudit : public checking::Audit {
 public:
  RerunAudit(const Project& project, const Run& run) { solve(project, options_for(run), &own_); }

  void confirm_step(const GeneralStep& step) override {
    if (next_ == own_.steps.size())
      checking::refuse_trace("action", step.name, "The method has ended before this step.");
    const GeneralStep& right = own_.steps[next_++];
    if (sorted(step) == sorted(right)) return;
    checking::refuse_trace(
        "action", step.name,
        "This is not the step that the method takes here, with our order of ties.");
  }

  void confirm(const Event& event) override {
    const auto* finished = std::get_if<Finished>(&event);
    if (finished == nullptr) return;
    if (next_ < own_.steps.size())
      checking::refuse_trace("the answer", "", "Steps are missing before it.");
    const Solution& claimed = finished->solution;
    const Solution& right = own_.solution();
    checking::expect("duration", claimed.duration, right.duration);
    checking::expect("bound", claimed.bound.value_or(0), right.bound.value_or(0));
    if (claimed.starts != right.starts || claimed.levelled != right.levelled ||
        claimed.path != right.path)
      checking::refuse_trace("the answer", "", "This is not the schedule that the steps lead to.");
  }

 private:
  // Another YAML library may write a map's keys in another order.
  static GeneralStep sorted(GeneralStep step) {
    const auto by_name = [](auto& named) {
      std::sort(named.begin(), named.end(),
                [](const auto& a, const auto& b) { return a.first < b.first; });
    };
    by_name(step.activities);
    by_name(step.numbers);
    by_name(step.activity_values);
    for (auto& [name, changes] : step.activity_values)
      std::sort(changes.begin(), changes.end(),
                [](const Change& a, const Change& b) { return a.index < b.index; });
    return step;
  }

  Recording own_;
  std::size_t next_ = 0;
};

class ResourceRules : public AnswerRules {
 public:
  explicit ResourceRules(ResourceTask task) : task_(task) {}

  std::unique_ptr<checking::Audit> audit(const Project& project, const Run& run) const override {
    return std::make_unique<RerunAudit>(project, run);
  }

  Marking mark(const Project& project, const Run& run, const Worksheet& worksheet,
               const MarkOptions& options) const override {
    return mark_schedule(task_, project, run, solve(project, options_for(run)), worksheet, options);
  }

  std::string blank(const Project& project, const Run& run) const override {
    require_resources(project, run.description.name);
    const Problem& problem = project.problem();
    const auto by_resource = [&](std::string_view key, std::string_view meaning) {
      std::string text = fmt::format("  {}:  # {}\n", key, meaning);
      for (const Problem::Resource& resource : problem.resources)
        text += fmt::format("    {}:\n", yaml_scalar(resource.name));
      return text;
    };
    if (task_ == ResourceTask::profile) {
      return "answer:\n" + by_resource("peak", "at early starts") +
             by_resource("late_peak", "at late starts") +
             by_resource("peak_bound", "the total work over the duration");
    }
    std::string text = fmt::format("# The project starts at {}.", shown_start(project, 0));
    if (task_ == ResourceTask::serial || task_ == ResourceTask::parallel) {
      const PriorityRule& rule = priority_rule(run.parameters);
      text += fmt::format(" The priority is the {} (--rule {}).", rule.title(), rule.name);
    }
    text += "\nsteps:\n";
    for (ArcIndex arc = 0; arc < problem.activities.size(); ++arc) {
      if (!is_only_a_link(project, arc))
        text += fmt::format("  - {{activity: {}, start: }}\n", yaml_scalar(project.arc_name(arc)));
    }
    return text + "answer:\n" +
           (levels() ? by_resource("peak", "of your schedule") : "  duration:\n");
  }

  Worksheet solved(const Project& project, const Run& run) const override {
    const Problem& problem = project.problem();
    const Solution own = solve(project, options_for(run));
    Worksheet worksheet{.answer = {.duration = own.duration.str()}};
    for (const auto& [arc, start] : changes_of(project, all_placed(own.starts))) {
      worksheet.steps.push_back({.activity = project.arc_name(arc),
                                 .starts = {{"", shown_start(project, start.constant()).str()}}});
    }
    Entry& answer = worksheet.answer;
    const Starts late = all_placed(figure::late_starts(Schedule(project, normal_times(project))));
    for (std::size_t r = 0; r < problem.resources.size(); ++r) {
      const std::string& name = problem.resources[r].name;
      answer.peak.push_back(
          {name, Usage(problem, r, all_placed(starts_of(project, own))).peak().str()});
      if (task_ != ResourceTask::profile) continue;
      answer.late_peak.push_back({name, Usage(problem, r, late).peak().str()});
      answer.peak_bound.push_back({name, peak_bound(project, r, levelling_horizon(project)).str()});
    }
    return worksheet;
  }

  std::vector<StepTool> tools(const Project& project, const Marking& /*marking*/) const override {
    StepTool answer{.label = "Answer",
                    .prompt = moves_bars() ? "Move the bars to your schedule, and give its result."
                                           : "Give the results.",
                    .is_partial = true,
                    .is_answer = true};
    const auto add_fields = [&](const std::string& key, std::string_view label) {
      for (const Problem::Resource& resource : project.problem().resources)
        answer.fields.push_back(
            {key + " " + resource.name, fmt::format("{} of {}", label, resource.name)});
    };
    if (levels() || task_ == ResourceTask::profile) {
      add_fields("peak", levels() ? "Peak" : "Early peak");
    } else {
      answer.fields.push_back({"duration", "Duration"});
    }
    if (task_ == ResourceTask::profile) {
      add_fields("late_peak", "Late peak");
      add_fields("peak_bound", "Bound on the peak");
    }
    return {answer};
  }

  bool moves_bars() const override { return task_ != ResourceTask::profile; }

 private:
  bool levels() const {
    return task_ == ResourceTask::burgess || task_ == ResourceTask::least_peak;
  }

  ResourceTask task_;
};

}  // namespace

const MethodRules& resource_rules(ResourceTask task) {
  using T = ResourceTask;
  static const ResourceRules rules[] = {ResourceRules(T::profile),  ResourceRules(T::serial),
                                        ResourceRules(T::parallel), ResourceRules(T::shortest),
                                        ResourceRules(T::burgess),  ResourceRules(T::least_peak)};
  return rules[static_cast<std::size_t>(task)];
}

}  // namespace cpmtrace
