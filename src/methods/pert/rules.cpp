#include "base/format.hpp"
#include "base/yaml_text.hpp"
#include "methods/answer_rules.hpp"
#include "methods/pert/audit.hpp"
#include "methods/pert/decimals.hpp"
#include "methods/pert/figures.hpp"
#include "methods/pert/marker.hpp"
#include "methods/pert/pert.hpp"

namespace cpmtrace::pert {
namespace {

// An activity shows no mean but the one that the student has written.
figure::Scene scene_with_own_means(const Project& project, const Worksheet& worksheet) {
  figure::Scene scene = estimates_scene(project);
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
    for (const Entry& row : worksheet.steps) {
      if (row.activity != project.arc_name(arc) || row.mean.empty()) continue;
      scene.arcs[arc].duration = row.mean.front().text;
      scene.key.duration = "mean, once found";
    }
  }
  return scene;
}

class PertRules : public AnswerRules {
 public:
  std::unique_ptr<checking::Audit> audit(const Project& project, const Run& run) const override {
    return audit_of(project, run);
  }

  Marking mark(const Project& project, const Run& run, const Worksheet& worksheet,
               const MarkOptions& options) const override {
    return mark_worksheet(project, run, worksheet, options);
  }

  std::string blank(const Project& project, const Run& run) const override {
    const Question question = question_of(run.parameters);
    const UncertainProject uncertain(project);
    std::string rows;
    for (const Activity& activity : uncertain.activities()) {
      if (!activity.estimates.empty())
        rows += fmt::format("  - {{activity: {}, mean: , variance: }}\n", yaml_scalar(activity.id));
    }
    std::string text =
        "# You may round to two places as you go, and write a chance as 0.87 or 87%.\n";
    if (!rows.empty()) text += "steps:\n" + rows + "\n";
    text +=
        "answer:\n  path:          # the critical path, as [A, C, F]\n  duration:      # expected\n"
        "  variance:\n  deviation:     # the standard deviation\n";
    if (const auto& deadline = project.problem().deadline)
      text +=
          fmt::format("  z:\n  probability:   # of finishing by {}\n", as_given(*deadline).plain());
    if (const auto& dates = question.between; !dates.empty())
      text += fmt::format("  probability_between:   # {} and {}\n", as_given(dates[0]).plain(),
                          as_given(dates[1]).plain());
    if (question.confidence)
      text += fmt::format("  confidence: {}\n  duration_at_confidence:\n",
                          as_given(*question.confidence).plain());
    return text;
  }

  Worksheet solved(const Project& project, const Run& run) const override {
    const Question question = question_of(run.parameters);
    const UncertainProject uncertain(project);
    Worksheet worksheet;
    for (ArcIndex arc = 0; arc < uncertain.activities().size(); ++arc) {
      if (uncertain.activities()[arc].estimates.empty()) continue;
      Entry& row = worksheet.steps.emplace_back(Entry{.activity = project.arc_name(arc)});
      row.mean = {{"", uncertain.mean(arc).str()}};
      row.variance = {{"", uncertain.variance(arc).str()}};
    }
    const UncertainPath path = uncertain.critical_path();
    const Normal& duration = path.duration;
    Entry& answer = worksheet.answer;
    for (const ArcIndex arc : path.activities) answer.path.push_back(project.arc_name(arc));
    answer.duration = duration.mean.str();
    answer.variance = {{"", duration.variance.str()}};
    answer.deviation = {{"", duration.deviation().decimal(4)}};
    if (const auto& deadline = project.problem().deadline) {
      if (!duration.is_certain()) answer.z = duration.z(*deadline).decimal(4);
      answer.probability = duration.chance_by(*deadline).decimal(4);
    }
    if (const auto& dates = question.between; !dates.empty())
      answer.probability_between = duration.chance_between(dates[0], dates[1]).decimal(4);
    if (question.confidence) {
      answer.confidence = as_given(*question.confidence).plain();
      answer.duration_at_confidence = duration.duration_at(*question.confidence).decimal(2);
    }
    return worksheet;
  }

  std::vector<StepTool> tools(const Project& project, const Marking& marking) const override {
    StepTool answer{"Answer",
                    "Click the activities of the critical path, and give its figures.",
                    "critical",
                    {{"duration", "Expected duration"},
                     {"variance", "Variance"},
                     {"deviation", "Standard deviation"}},
                    true,
                    true};
    if (project.problem().deadline)
      answer.fields.insert(answer.fields.end(),
                           {{"z", "z"}, {"probability", "Chance by the date"}});
    // A marking that is withheld has no parts.
    for (const Part& part : marking.parts.empty()
                                ? std::vector<Part>{{kBetweenPart}, {kConfidencePart}}
                                : marking.parts) {
      if (part.name == kBetweenPart)
        answer.fields.push_back({"probability_between", "Chance between the dates"});
      if (part.name == kConfidencePart)
        answer.fields.push_back({"duration_at_confidence", "Duration for the confidence"});
    }
    return {{"Activity",
             "Click an activity, and give its mean and variance. The estimates are in the table "
             "under the drawing.",
             "activity",
             {{"mean", "Mean"}, {"variance", "Variance"}},
             true},
            std::move(answer)};
  }

  figure::Scene reached_scene(const Project& project, const Worksheet& worksheet,
                              const Marking& /*marking*/, bool /*shows_flow*/) const override {
    return scene_with_own_means(project, worksheet);
  }

  OwnWork own_work(const Project& project, const Run& /*run*/, const Worksheet& worksheet,
                   bool /*shows_flow*/) const override {
    return {scene_with_own_means(project, worksheet)};
  }
};

}  // namespace

const MethodRules& rules() {
  static const PertRules instance;
  return instance;
}

}  // namespace cpmtrace::pert
