// "What is each dummy for?" Prose cannot be marked, so a reason is the two activities that it is
// about.
#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/yaml_text.hpp"
#include "cpmtrace/error.hpp"
#include "marking/cell_reader.hpp"
#include "marking/scheme.hpp"
#include "methods/invention/sheet_forms.hpp"
#include "methods/planning/own_task.hpp"
#include "model/drawn_network.hpp"
#include "narration/planning.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kWhatToName =
    "name two activities: one that it makes wait for the other, or two that would otherwise join "
    "the same two events";

using Reasons = std::vector<ActivityPair>;

std::map<ArcIndex, Reasons> reasons_by_dummy(const Project& project) {
  const DrawnNetwork drawing = drawing_of(project);
  std::map<ArcIndex, Reasons> dummies;
  for (ArcIndex arc = 0;
       arc < drawing.arrows.size() && drawing.arrows.size() <= kMostActivitiesJudged; ++arc) {
    if (drawing.arrows[arc].activity) continue;
    if (Reasons reasons = reasons_for_dummy(drawing, arc); !reasons.empty())
      dummies[arc] = std::move(reasons);
  }
  if (!dummies.empty()) return dummies;
  throw InputError(
      project.problem().source, 0,
      drawing.arrows.size() > kMostActivitiesJudged
          ? fmt::format("dummies are explained for up to {} arrows; set a smaller problem",
                        kMostActivitiesJudged)
          : "this network needs no dummy, so there is none to explain; set another problem, or "
            "invent one at the medium or hard level");
}

bool is_among(const Reasons& reasons, std::size_t one, std::size_t other) {
  return std::any_of(reasons.begin(), reasons.end(), [&](const ActivityPair& pair) {
    return pair == ActivityPair{one, other} || pair == ActivityPair{other, one};
  });
}

class DummiesTask : public OwnTask {
  Text question(const Phrases& words) const override {
    return say(
        "The network shows exactly the given precedences, and no two activities join the same two "
        "events. That takes @. What is each one for?",
        counted(reasons_by_dummy(words.project()).size(), "dummy", "dummies"));
  }

  Text in_brief(const Phrases& words) const override {
    std::vector<Text> texts;
    for (const auto& [arc, reasons] : reasons_by_dummy(words.project()))
      texts.push_back(
          say("@ serves @", words.arc(arc), words.arcs({reasons[0].first, reasons[0].second})));
    return joined(texts, "; ");
  }

  void set_task(const Phrases& words, Section& task, Section& working) const override {
    task.add(Bullets{{say("For each dummy, @.", kWhatToName)}});
    std::vector<Text> names;
    for (const auto& dummy : reasons_by_dummy(words.project()))
      names.push_back(words.arc(dummy.first));
    working.add(blank_form({"Activity", "Serves"}, names));
  }

  // The wrong choices are pairs of activities that lie next to the dummy, as the right one does.
  exercise::Quiz quiz(const Project& project) const override {
    constexpr std::size_t kMostWrongChoices = 5;
    const Network& network = project.network();
    exercise::Quiz quiz{.note = say("For each dummy, @.", kWhatToName)};
    for (const auto& [dummy, reasons] : reasons_by_dummy(project)) {
      const Arc& ends = network.arc(dummy);
      const auto distance = [&](const ActivityPair& pair) {
        int far = 0;
        for (const Arc& arc : {network.arc(pair.first), network.arc(pair.second)})
          far += arc.head == ends.tail || arc.head == ends.head || arc.tail == ends.tail ||
                         arc.tail == ends.head
                     ? 0
                     : 1;
        return far;
      };
      Reasons pairs;
      for (std::size_t second = 0; second < project.problem().activities.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first) {
          if (!is_among(reasons, first, second)) pairs.push_back({first, second});
        }
      }
      std::stable_sort(
          pairs.begin(), pairs.end(),
          [&](const ActivityPair& a, const ActivityPair& b) { return distance(a) < distance(b); });
      pairs.resize(std::min(pairs.size(), kMostWrongChoices));
      const auto text = [&](const ActivityPair& pair) {
        return fmt::format("{} and {}", project.arc_name(std::min(pair.first, pair.second)),
                           project.arc_name(std::max(pair.first, pair.second)));
      };
      exercise::QuizItem item{
          say("The dummy @ is there for:", project.arc_name(dummy)), 0, 1, 0, {text(reasons[0])}};
      for (const ActivityPair& pair : pairs) item.choices.push_back(text(pair));
      std::sort(item.choices.begin(), item.choices.end());
      item.value = std::find(item.choices.begin(), item.choices.end(), text(reasons[0])) -
                   item.choices.begin();
      quiz.items.push_back(std::move(item));
    }
    return quiz;
  }

  std::string blank(const Project& project) const override {
    std::string text =
        "# For each dummy name two activities, as [P, Q]: one that it makes wait for the\n# other, "
        "or two that would otherwise join the same two events.\nsteps:\n";
    for (const auto& dummy : reasons_by_dummy(project))
      text += fmt::format("  - {{activity: {}, serves: }}\n",
                          yaml_scalar(project.arc_name(dummy.first)));
    return text;
  }

  Worksheet solved(const Project& project) const override {
    Worksheet worksheet;
    for (const auto& [arc, reasons] : reasons_by_dummy(project))
      worksheet.steps.push_back(
          {.activity = project.arc_name(arc),
           .serves = {project.arc_name(reasons[0].first), project.arc_name(reasons[0].second)}});
    return worksheet;
  }

  Marking mark(const Project& project, const Worksheet& worksheet,
               const MarkOptions& /*options*/) const override {
    using Sort = checking::Glossary::Sort;
    const auto dummies = reasons_by_dummy(project);
    const checking::Glossary glossary(project);
    std::map<ArcIndex, bool> is_right;
    const auto judge = [&](const Entry& entry, std::size_t number) {
      MarkedStep step{.number = number, .is_answer = number == 0, .line = entry.line};
      if (entry.is_blank()) {
        step.verdict = Verdict::missing;
        return step;
      }
      step.summary = fmt::format("{} serves {}", entry.activity, join(entry.serves, ", "));
      checking::CellReader reader(project, glossary, std::nullopt, step);
      reader.refuse_the_rest(entry, {"activity", "serves"});
      const auto dummy = dummies.find(glossary.find(Sort::activity, entry.activity).value_or(0));
      const auto pair = reader.names("serves", Sort::activity, entry.serves);
      if (dummy == dummies.end()) {
        reader.refuse(
            "activity", entry.activity,
            fmt::format("name a dummy, such as {}", project.arc_name(dummies.begin()->first)));
      } else if (pair && pair->size() != 2) {
        reader.refuse("serves", join(entry.serves, ", "), std::string(kWhatToName));
      } else if (pair) {
        // A second guess earns nothing that the first has lost.
        const bool holds = is_among(dummy->second, pair->front(), pair->back());
        is_right.try_emplace(dummy->first, true).first->second &= holds;
        if (!holds) {
          step.findings.push_back(
              {Mistake::wrong_reason, "the reason for " + entry.activity, join(entry.serves, ", "),
               "These two are not why it is there.",
               reason_for_dummy(Phrases(project), drawing_of(project), dummy->first)});
        }
      }
      checking::settle_verdict(step);
      return step;
    };
    Marking marking{.title = "The reasons for the dummies"};
    for (const Entry& entry : worksheet.steps)
      marking.steps.push_back(judge(entry, marking.steps.size() + 1));
    marking.answer = judge(worksheet.answer, 0);
    marking.finished = marking.reached.complete = is_right.size() == dummies.size();
    if (!marking.finished)
      marking.next =
          "Take a dummy that is left. What would be lost if it were rubbed out, or if its two "
          "events were one?";
    const auto right =
        std::count_if(is_right.begin(), is_right.end(), [](const auto& one) { return one.second; });
    add_up(marking, {part_of("The reasons", "Shared equally among the dummies.", kFullMarks,
                             Number(right) / dummies.size())});
    return marking;
  }

  std::vector<StepTool> tools(const Project& project) const override {
    std::vector<StepTool> tools;
    for (const auto& dummy : reasons_by_dummy(project)) {
      const std::string& name = project.arc_name(dummy.first);
      tools.push_back({.label = "Dummy " + name,
                       .prompt = fmt::format("For {}, {}.", name, kWhatToName),
                       .picks = "serves",
                       .activity = name});
    }
    return tools;
  }
};

}  // namespace

const OwnTask& dummies_task() {
  static const DummiesTask task;
  return task;
}

}  // namespace cpmtrace
