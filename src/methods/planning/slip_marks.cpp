#include "base/format.hpp"
#include "marking/cell_reader.hpp"
#include "marking/scheme.hpp"
#include "methods/critical_path/slip.hpp"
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

struct SlipColumn {
  std::string_view key;
  NamedValues Entry::*member;
  BoxCell cell;
};

constexpr SlipColumn kSlipColumns[] = {
    {"early_start", &Entry::early_start, BoxCell::early_start},
    {"early_finish", &Entry::early_finish, BoxCell::early_finish},
    {"late_start", &Entry::late_start, BoxCell::late_start},
    {"late_finish", &Entry::late_finish, BoxCell::late_finish},
    {"total_float", &Entry::total_float, BoxCell::total_float}};

void read_corrections(const Project& project, const Entry& entry, MarkedStep& answer,
                      std::vector<Correction>& found) {
  const checking::Glossary glossary(project);
  checking::CellReader reader(project, glossary, std::nullopt, answer);
  std::vector<std::string_view> keys{"activity"};
  for (const auto& [key, member, cell] : kSlipColumns) {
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

}  // namespace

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
    const bool is_start = claim.cell == BoxCell::early_start || claim.cell == BoxCell::late_start;
    answer.summary =
        fmt::format("the {} should be {}", name_of_cell(project, claim), claim.value.text);
    is_found = claim.activity == slipped.activity && claim.cell == slipped.cell;
    is_mended = is_found && claim.value.stands_for(is_start ? shown_start(project, slipped.right)
                                                            : slipped.right);
    if (!is_mended) {
      answer.findings.push_back(
          {is_found ? Mistake::arithmetic : Mistake::slip_not_found, name_of_cell(project, claim),
           claim.value.text,
           is_found ? "That is the slip, but this is not its right value."
                    : "That cell follows from the values that are given before it.",
           truth});
    }
  }
  if (corrections.empty() && answer.findings.empty()) answer.verdict = Verdict::missing;
  checking::settle_verdict(answer);
  marking.finished = !corrections.empty();
  marking.reached.complete = true;
  if (!marking.finished)
    marking.next =
        "Go through the forward pass and then the backward pass, and stop at the first value that "
        "breaks its rule.";
  add_up(marking,
         {part_of("The place", "Naming the one cell that breaks its rule.", 60, is_found ? 1 : 0),
          part_of("The correction", "The right value of that cell.", 40, is_mended ? 1 : 0)});
  return marking;
}

}  // namespace cpmtrace
