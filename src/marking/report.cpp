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
  if (text[0] >= 'a' && text[0] <= 'z') text[0] += 'A' - 'a';
  return text;
}

Text headline(const Marking& marking) {
  if (const MarkedStep* error = marking.first_error()) {
    return say(error->verdict == Verdict::wrong
                   ? "**Not correct.** The first mistake is in @."
                   : "**Not read in full.** Something in @ cannot be read.",
               place_of(*error));
  }
  if (!marking.unread.empty())
    return say("**Not read in full.** No mistake was found in the rest.");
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

Section overview(const Marking& marking, const std::vector<const MarkedStep*>& steps) {
  Table table{{{"Step", Table::Align::left},
               {"Work", Table::Align::left},
               {"Verdict", Table::Align::left}}};
  Bullets remarks;
  for (const MarkedStep* step : steps) {
    const bool is_unwritten = step->is_answer && step->verdict == Verdict::missing;
    if (is_unwritten && marking.finished) continue;
    auto& row = table.rows.emplace_back();
    row.push_back({step->is_answer ? "answer" : std::to_string(step->number)});
    row.push_back({step->summary});
    row.push_back(
        {step->verdict == Verdict::follows ? "follows from a slip" : verdict_name(step->verdict)});
    for (const Text& remark : step->remarks)
      remarks.items.push_back(say("In @: @", place_of(*step), remark));
  }
  Section section{"Step by step"};
  section.add(std::move(table));
  if (!remarks.items.empty()) section.add(std::move(remarks));
  return section;
}

Section scheme_section(const Marking& marking) {
  Bullets lines;
  for (const Part& part : marking.parts) {
    lines.items.push_back(say(part.note.empty() ? "**@: @ of @.** @@" : "**@: @ of @.** @ @",
                              part.name, part.earned, part.available, part.rule, part.note));
  }
  return {"The marks", 1, {std::move(lines)}};
}

Section unread_section(const Marking& marking) {
  Bullets lines;
  for (std::size_t k = 0; k < std::min(marking.unread.size(), kMostExplained); ++k)
    lines.items.push_back(say("@: @.", capitalised(marking.unread[k].key), marking.unread[k].why));
  return {"Not understood", 1, {std::move(lines)}};
}

void write_parts(JsonWriter& json, const Marking& marking) {
  json.key("parts").begin_list();
  for (const Part& part : marking.parts) {
    json.begin_object().key("name").text(part.name).key("earned").integer(part.earned);
    json.key("available").integer(part.available).key("rule").text(part.rule.plain());
    if (!part.note.empty()) json.key("note").text(part.note.plain());
    json.end();
  }
  json.end();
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
  // The score would tell how many steps are still to come.
  if (!marking.is_hint && !marking.trace_steps) {
    verdict.tell(marking.not_understood().empty() ? "Score: @ of @ marks."
                                                  : "What was read earns @ of @ marks. That is no "
                                                    "score yet, since the rest may be right.",
                 marking.earned, marking.available);
  }
  if (marking.trace_steps) {
    for (const Text& remark : marking.answer.remarks) verdict.add(Paragraph{remark});
  }
  for (const std::string& notice : marking.notices) verdict.tell("Note: @.", notice);
  document.sections.push_back(std::move(verdict));
  if (!marking.unread.empty()) document.sections.push_back(unread_section(marking));

  std::vector<const MarkedStep*> steps;
  steps.reserve(marking.steps.size() + 1);
  for (const MarkedStep& step : marking.steps) steps.push_back(&step);
  steps.push_back(&marking.answer);
  for (const MarkedStep* step : steps) {
    if (!step->findings.empty() && document.sections.size() <= kMostExplained) {
      document.sections.push_back(explanation(*step));
    }
  }
  if (!marking.trace_steps && !marking.is_empty()) {
    document.sections.push_back(overview(marking, steps));
    if (!marking.is_hint) document.sections.push_back(scheme_section(marking));
  }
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
    write_parts(json, marking);
  }
  json.key("steps").begin_list();
  for (const MarkedStep& step : marking.steps) write_step(json, step);
  write_step(json.end().key("answer"), marking.answer);
  if (!marking.next.empty()) json.key("next").text(marking.next.plain());
  json.key("not_understood").begin_list();
  for (const std::string& place : marking.not_understood()) json.text(place);
  json.end().key("notices").begin_list();
  for (const std::string& notice : marking.notices) json.text(notice);
  json.end().end();
}

}  // namespace cpmtrace
