// "Find the slip" in the two passes.
#include <span>

#include "base/format.hpp"
#include "marking/cell_reader.hpp"
#include "marking/scheme.hpp"
#include "methods/critical_path/slip.hpp"
#include "methods/invention/sheet_forms.hpp"
#include "methods/planning/own_task.hpp"
#include "methods/planning/questions.hpp"
#include "model/presentation.hpp"

namespace cpmtrace {
namespace {

using figure::BoxCell;

struct Correction {
  std::size_t activity;
  BoxCell cell;
  checking::Written value;
};

void read_corrections(const Project& project, const Entry& entry, MarkedStep& answer,
                      std::vector<Correction>& found) {
  const checking::Glossary glossary(project);
  checking::CellReader reader(project, glossary, std::nullopt, answer);
  std::vector<std::string_view> keys{"activity"};
  for (const auto& [key, heading, member, cell] : kBoxColumns) {
    keys.push_back(key);
    NamedValues values = entry.*member;
    if (values.empty()) continue;
    if (values.size() == 1 && values[0].name.empty()) values[0].name = entry.activity;
    for (checking::Indexed& value :
         reader.values(key, checking::Glossary::Sort::activity, values)) {
      found.push_back({value.index, cell, std::move(value.written)});
    }
  }
  reader.refuse_the_rest(entry, keys);
}

std::string name_of_cell(const Project& project, const Correction& correction) {
  return fmt::format("{} of {}", figure::kBoxCellNames[static_cast<std::size_t>(correction.cell)],
                     project.arc_name(correction.activity));
}

Number right_as_shown(const SlippedPasses& slipped) {
  const bool is_start = slipped.cell == BoxCell::early_start || slipped.cell == BoxCell::late_start;
  return is_start ? shown_start(slipped.times.project(), slipped.right) : slipped.right;
}

// Only one cell may be named, since correcting the whole table would not show where the slip is.
Marking mark_slip(const Project& project, const Worksheet& worksheet) {
  Marking marking;
  MarkedStep& answer = marking.answer = {.is_answer = true, .line = worksheet.answer.line};
  std::vector<Correction> corrections;
  for (const Entry& step : worksheet.steps) {
    marking.steps.push_back({.number = marking.steps.size() + 1,
                             .line = step.line,
                             .summary = "read as the answer",
                             .verdict = Verdict::missing});
    read_corrections(project, step, answer, corrections);
  }
  read_corrections(project, worksheet.answer, answer, corrections);

  const SlippedPasses slipped = slipped_passes(project);
  const Text truth = slip_in_words(Phrases(project), slipped);
  bool is_found = false;
  bool is_mended = false;
  if (corrections.size() > 1) {
    answer.summary = "several cells";
    answer.findings.push_back(
        {Mistake::slip_not_found, "the slip", "",
         say("You correct @ cells, but only one is the slip.", corrections.size()), truth});
  } else if (!corrections.empty()) {
    const Correction& claim = corrections.front();
    answer.summary =
        fmt::format("the {} should be {}", name_of_cell(project, claim), claim.value.text);
    is_found = claim.activity == slipped.activity && claim.cell == slipped.cell;
    is_mended = is_found && claim.value.stands_for(right_as_shown(slipped));
    if (!is_mended) {
      answer.findings.push_back(
          {is_found ? Mistake::arithmetic : Mistake::slip_not_found, name_of_cell(project, claim),
           claim.value.text,
           is_found ? "That is the slip, but this is not its right value."
                    : "That cell follows from the values that are given before it.",
           truth});
    }
  }
  conclude_slip(marking, !corrections.empty(), is_found, is_mended);
  if (!marking.finished)
    marking.next =
        "Go through the forward pass and then the backward pass, and stop at the first value that "
        "breaks its rule.";
  return marking;
}

// No slip is planted in a float.
constexpr auto kTimeColumns = std::span(kBoxColumns).first<4>();

class PassSlipTask : public OwnTask {
  Text question(const Phrases& /*words*/) const override {
    return "Someone has worked out the early and late times of this project, and made one slip. "
           "They carried its result on, so several values may be wrong. Which is the slip, and "
           "what should it be?";
  }

  void add_given(const Phrases& words, Illustrator& illustrator, Section& section) const override {
    if (!in_nodes(words.project())) section.add_if_drawn(illustrator.network());
    add_slipped_work(words, illustrator, section);
  }

  Text in_brief(const Phrases& words) const override {
    const SlippedPasses slipped = slipped_passes(words.project());
    return say("the slip is the @ of @",
               figure::kBoxCellNames[static_cast<std::size_t>(slipped.cell)],
               words.arc(slipped.activity));
  }

  std::optional<Section> answer(const Phrases& words) const override { return slip_section(words); }

  void set_task(const Phrases& /*words*/, Section& task, Section& working) const override {
    task.add(
        Bullets{{"Find the one value that does not follow from the data and the values before it.",
                 "Name its activity, and write the right value in its column. Leave the other "
                 "columns empty."}});
    add_answer_form(working, std::vector<Text>{"Activity", "Early start", "Early finish",
                                               "Late start", "Late finish"});
  }

  exercise::Quiz quiz(const Project& project) const override {
    const SlippedPasses slipped = slipped_passes(project);
    exercise::QuizItem row{"The activity with the slip:", slipped.activity, 2};
    for (const Activity& activity : project.problem().activities)
      row.choices.push_back(activity.id);
    exercise::QuizItem cell{"The column of the slip:"};
    for (const BoxColumn& column : kTimeColumns) {
      if (column.cell == slipped.cell) cell.value = cell.choices.size();
      cell.choices.emplace_back(column.heading);
    }
    return {.items = {row, cell, {"The right value of that cell:", right_as_shown(slipped), 2}}};
  }

  std::string blank(const Project& /*project*/) const override {
    return "# Name the activity, and give the right value of the one cell that is the slip.\n"
           "answer: {activity: , es: , ef: , ls: , lf: }\n";
  }

  Worksheet solved(const Project& project) const override {
    const SlippedPasses slipped = slipped_passes(project);
    Entry entry{.activity = project.arc_name(slipped.activity)};
    for (const BoxColumn& column : kTimeColumns) {
      if (column.cell == slipped.cell) entry.*column.member = cell_of(right_as_shown(slipped));
    }
    return {.answer = std::move(entry)};
  }

  Marking mark(const Project& project, const Worksheet& worksheet,
               const MarkOptions& /*options*/) const override {
    return mark_slip(project, worksheet);
  }

  std::vector<StepTool> tools(const Project& /*project*/) const override {
    StepTool slip{
        "The slip", "Click the activity with the slip, and give the right value of that one cell.",
        "activity", {},
        true,       true};
    for (const BoxColumn& column : kTimeColumns)
      slip.fields.push_back({std::string(column.key), std::string(column.heading)});
    return {std::move(slip)};
  }
};

}  // namespace

void conclude_slip(Marking& marking, bool is_tried, bool is_found, bool is_mended) {
  if (!is_tried && marking.answer.findings.empty()) marking.answer.verdict = Verdict::missing;
  checking::settle_verdict(marking.answer);
  marking.title = "Find the slip";
  marking.finished = is_tried;
  marking.reached.complete = true;
  add_up(marking,
         {part_of("The place", "Naming the one place that breaks its rule.", 60, is_found ? 1 : 0),
          part_of("The correction", "The right value there.", 40, is_mended ? 1 : 0)});
}

const OwnTask& pass_slip_task() {
  static const PassSlipTask task;
  return task;
}

}  // namespace cpmtrace
