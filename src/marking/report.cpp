#include "marking/report.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/json_writer.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostExplained = 20;

std::string place_of(const MarkedStep& step) {
  if (step.is_answer) return "the answer";
  return step.number == 0 ? "the start" : fmt::format("step {}", step.number);
}

std::string capitalised(std::string text) {
  text[0] += 'A' - 'a';
  return text;
}

Text headline(const Marking& marking) {
  if (const MarkedStep* error = marking.first_error()) {
    return say(error->verdict == Verdict::wrong ? "**Not correct.** The first mistake is in @."
                                                : "**Not correct.** Something in @ cannot be read.",
               place_of(*error));
  }
  if (marking.trace_steps) {
    const char* answer =
        marking.is_proved ? "proved" : "feasible, with no proof that it is optimal";
    if (marking.unchecked_steps == 0) {
      return say(
          "**The trace is correct.** Every step obeys the rules (@ in all), and the answer is @.",
          *marking.trace_steps, answer);
    }
    return say(
        "**No fault was found, but the steps were not checked.** They are well formed (@ in all), "
        "and cpmtrace has no rules to hold them to. The answer is @.",
        marking.unchecked_steps, answer);
  }
  if (marking.is_empty())
    return say("**Nothing to mark.** The worksheet has no steps and no answer.");
  return say(marking.finished ? "**Correct.**" : "**Right so far, but unfinished.**");
}

Section explanation(const MarkedStep& step) {
  Section section{capitalised(place_of(step))};
  if (step.line != 0) section.title += fmt::format(" (line {})", step.line);
  std::optional<Mistake> last;
  for (const Finding& finding : step.findings) {
    const MistakeInfo& info = about(finding.mistake);
    if (std::exchange(last, finding.mistake) != finding.mistake) {
      section.tell("**@.** @", info.title, finding.mistake == Mistake::unreadable ? "" : info.rule);
    }
    Bullets points;
    if (!finding.written.empty()) {
      points.items.push_back(say("Written: @ = @", finding.key, finding.written));
    } else if (!finding.key.empty()) {
      points.items.push_back(say("Where: @", finding.key));
    }
    if (!finding.why.empty()) points.items.push_back(say("Why: @", finding.why));
    if (!finding.instead.empty()) points.items.push_back(say("Instead: @", finding.instead));
    if (!points.items.empty()) section.add(std::move(points));
  }
  return section;
}

// The marks that belong to no written step, so that the column adds up to the score.
void add_unwritten_work(const Marking& marking, Table& table) {
  std::size_t lacking = marking.available - marking.answer.available;
  for (const MarkedStep& step : marking.steps) lacking -= step.available;
  if (marking.is_hint || lacking == 0) return;
  const char* work = !marking.left_out.empty()        ? "work and results left out"
                     : !marking.reached.early.empty() ? "times still needed"
                     : marking.finished               ? "steps left out"
                     : lacking == 1                   ? "the answer"
                                                      : "steps to come, and the answer";
  auto& row = table.rows.emplace_back();
  row.push_back({"rest"});
  row.push_back({work});
  row.push_back({verdict_name(Verdict::missing)});
  row.push_back({fmt::format("0 of {}", lacking)});
}

Section overview(const Marking& marking, const std::vector<const MarkedStep*>& steps) {
  Table table{{{"Step", Table::Align::left},
               {"Work", Table::Align::left},
               {"Verdict", Table::Align::left}}};
  if (!marking.is_hint) table.columns.push_back({"Marks"});
  Bullets remarks;
  for (const MarkedStep* step : steps) {
    const bool is_unwritten = step->is_answer && step->verdict == Verdict::missing;
    if (is_unwritten && step->available == 0 && (marking.finished || !marking.is_hint)) continue;
    auto& row = table.rows.emplace_back();
    row.push_back({step->is_answer ? "answer" : std::to_string(step->number)});
    row.push_back({step->summary});
    row.push_back(
        {step->verdict == Verdict::follows ? "follows from a slip" : verdict_name(step->verdict)});
    if (!marking.is_hint)
      row.push_back(
          {step->available == 0 ? "" : fmt::format("{} of {}", step->earned, step->available)});
    for (const Text& remark : step->remarks)
      remarks.items.push_back(say("In @: @", place_of(*step), remark));
  }
  add_unwritten_work(marking, table);
  Section section{"Step by step"};
  section.add(std::move(table));
  if (!remarks.items.empty()) section.add(std::move(remarks));
  return section;
}

void write_place(JsonWriter& json, const MarkedStep& step) {
  json.key("step");
  if (step.number == 0) {
    json.text(step.is_answer ? "answer" : "start");
  } else {
    json.integer(step.number);
  }
  if (step.line != 0) json.key("line").integer(step.line);
  json.key("verdict").text(verdict_name(step.verdict));
}

void write_finding(JsonWriter& json, const Finding& finding) {
  const MistakeInfo& info = about(finding.mistake);
  json.key("mistake").text(info.name).key("title").text(info.title).key("rule").text(info.rule);
  json.key("where").text(finding.key).key("written").text(finding.written);
  if (!finding.why.empty()) json.key("why").text(finding.why.plain());
  if (!finding.instead.empty()) json.key("instead").text(finding.instead.plain());
}

void write_step(JsonWriter& json, const MarkedStep& step) {
  json.begin_object();
  write_place(json, step);
  json.key("findings").begin_list();
  for (const Finding& finding : step.findings) {
    write_finding(json.begin_object(), finding);
    json.end();
  }
  json.end().key("remarks").begin_list();
  for (const Text& remark : step.remarks) json.text(remark.plain());
  json.end().end();
}

}  // namespace

Document marking_report(const Marking& marking) {
  Document document{marking.trace_steps       ? Text("Check of a trace")
                    : marking.student.empty() ? Text("Marked worksheet")
                                              : say("Marked worksheet of @", marking.student),
                    marking.title};
  Section verdict;
  verdict.tell("@", headline(marking));
  // The number of marks would tell how many steps are still to come.
  if (!marking.is_hint && !marking.trace_steps) {
    verdict.tell("Score: @ of @ @ (@%).", marking.earned, marking.available,
                 marking.available == 1 ? "mark" : "marks", (marking.score() * 100).decimal(0));
  }
  if (marking.trace_steps) {
    for (const Text& remark : marking.answer.remarks) verdict.add(Paragraph{remark});
  }
  for (const std::string& notice : marking.notices) verdict.tell("Note: @.", notice);
  document.sections.push_back(std::move(verdict));

  std::vector<const MarkedStep*> steps;
  steps.reserve(marking.steps.size() + 1);
  for (const MarkedStep& step : marking.steps) steps.push_back(&step);
  steps.push_back(&marking.answer);
  for (const MarkedStep* step : steps) {
    if (!step->findings.empty() && document.sections.size() <= kMostExplained) {
      document.sections.push_back(explanation(*step));
    }
  }
  if (!marking.trace_steps && !marking.is_empty())
    document.sections.push_back(overview(marking, steps));
  if (!marking.next.empty())
    document.sections.push_back({"What next", 1, {Paragraph{marking.next}}});
  return document;
}

void write_marking_json(std::ostream& output, const Marking& marking) {
  JsonWriter json(output);
  json.begin_object()
      .key("correct")
      .boolean(marking.correct())
      .key("finished")
      .boolean(marking.finished);
  json.key("first_error");
  if (const MarkedStep* error = marking.first_error()) {
    write_place(json.begin_object(), *error);
    const auto decisive =
        std::find_if(error->findings.begin(), error->findings.end(),
                     [](const Finding& finding) { return finding.mistake != Mistake::unreadable; });
    write_finding(json, decisive == error->findings.end() ? error->findings.front() : *decisive);
    json.end();
  } else {
    json.null();
  }
  json.key("algorithm").text(marking.algorithm);
  if (marking.trace_steps) {
    json.key("steps_confirmed").integer(*marking.trace_steps);
    json.key("steps_unchecked").integer(marking.unchecked_steps);
    json.key("proved_optimal").boolean(marking.is_proved).key("remarks").begin_list();
    for (const Text& remark : marking.answer.remarks) json.text(remark.plain());
    json.end().end();
    return;
  }
  if (!marking.student.empty()) json.key("student").text(marking.student);
  if (!marking.is_hint) {
    json.key("score").number(marking.score());
    json.key("marks_earned")
        .integer(marking.earned)
        .key("marks_available")
        .integer(marking.available);
  }
  json.key("steps").begin_list();
  for (const MarkedStep& step : marking.steps) write_step(json, step);
  write_step(json.end().key("answer"), marking.answer);
  if (!marking.next.empty()) json.key("next").text(marking.next.plain());
  json.key("notices").begin_list();
  for (const std::string& notice : marking.notices) json.text(notice);
  json.end().end();
}

}  // namespace cpmtrace
