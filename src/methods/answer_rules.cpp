#include "methods/answer_rules.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "marking/cell_reader.hpp"
#include "marking/scheme.hpp"
#include "methods/flow/marking/step_reading.hpp"
#include "methods/kinds/answer_entry.hpp"
#include "methods/registry.hpp"
#include "methods/solving.hpp"

namespace cpmtrace {
namespace {

struct AskedResult {
  const char* key;
  const char* words;
  std::string Entry::*member;
};

constexpr AskedResult kAskedResults[] = {{"duration", "the duration", &Entry::duration},
                                         {"cost", "the direct cost", &Entry::cost},
                                         {"total_cost", "the total cost", &Entry::total_cost}};

Marking marked_against(const Project& project, const Entry& written, const Entry& right,
                       const MarkOptions& options) {
  Marking marking;
  MarkedStep& answer = marking.answer;
  answer = {
      .is_answer = true, .line = written.line, .summary = checking::summary_of_values(written)};
  const checking::Glossary glossary(project);
  checking::CellReader reader(project, glossary, std::nullopt, answer);
  for (const Unread& unread : written.unread) reader.refuse(unread.key, "", unread.why);
  std::vector<std::string> asked;
  std::size_t earned = 0;
  std::size_t unwritten = 0;
  for (const auto& [key, words, member] : kAskedResults) {
    const auto exact = Number::parse(right.*member);
    if (!exact) continue;
    // Copying the deadline earns nothing.
    const bool is_stated = member == &Entry::duration && project.problem().deadline == exact;
    if (!is_stated) asked.emplace_back(words);
    if ((written.*member).empty()) {
      unwritten += is_stated ? 0 : 1;
      if (options.require_whole_answer && !is_stated) marking.left_out.emplace_back(words);
      continue;
    }
    auto value = reader.number(key, written.*member);
    if (value && member != &Entry::duration) value = checking::as_money(*value, project, 1);
    const bool is_right = value && value->stands_for(*exact);
    if (is_right && is_stated) continue;
    marking.finished = true;
    earned += is_right ? 1 : 0;
    if (is_right || !value) continue;
    answer.findings.push_back({Mistake::arithmetic, key, value->text,
                               "The method does not end with this value.",
                               say("It gives @.", *exact)});
  }
  if (!marking.finished && written.duration.empty() && answer.findings.empty())
    answer.verdict = Verdict::missing;
  checking::settle_verdict(answer);
  if (earned > 0 && answer.findings.empty() && !options.require_whole_answer) earned += unwritten;
  const Number share = asked.empty() ? Number(answer.verdict == Verdict::right ? 1 : 0)
                                     : Number(earned) / asked.size();
  add_up(marking, {part_of("Results",
                           say("For @. The steps are not marked.",
                               asked.empty() ? "the duration" : join_in_words(asked)),
                           kFullMarks, share)});
  marking.marks_steps = false;
  return marking;
}

}  // namespace

Text AnswerRules::title(const Run& run) const {
  return run.description.title.empty() ? run.description.name : run.description.title;
}

Marking AnswerRules::mark(const Project& project, const Run& run, const Worksheet& worksheet,
                          const MarkOptions& options) const {
  const Solution own = solve(project, options_for(run));
  Marking marking = marked_against(project, worksheet.answer, answer_entry(project, own), options);
  if (const auto optimum = marking.correct() ? std::nullopt : optimum_beside(project, run, own)) {
    Marking other =
        marked_against(project, worksheet.answer, answer_entry(project, *optimum), options);
    other.notices.emplace_back(
        "this is the optimum, which our run of the method does not reach; it is accepted, as "
        "another tie-break might reach it");
    if (other.correct()) marking = std::move(other);
  }
  marking.method = run.method;
  marking.reached.complete = true;
  if (!marking.finished) marking.next = "Give the answer.";
  marking.notices.push_back(
      say("no rules are known for the steps of this method, so only the duration@ marked",
          project.kind() == Kind::time_cost ? " and the costs of the answer are"
                                            : " of the answer is")
          .plain());
  return marking;
}

std::string AnswerRules::blank(const Project& project, const Run& /*run*/) const {
  return "# Only the answer is marked.\n" + blank_answer(project);
}

Worksheet AnswerRules::solved(const Project& project, const Run& run) const {
  return {.answer = answer_entry(project, solve(project, options_for(run)))};
}

std::vector<StepTool> AnswerRules::tools(const Project& project, const Marking& /*marking*/) const {
  return {answer_tool(project)};
}

figure::Scene AnswerRules::reached_scene(const Project& project, const Worksheet& /*worksheet*/,
                                         const Marking& /*marking*/, bool /*shows_flow*/) const {
  return figure::problem_scene(project);
}

}  // namespace cpmtrace
