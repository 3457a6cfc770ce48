// Marks the work done in the page, and reads saved work.
#include "web/bridge/practice.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "document/html.hpp"
#include "methods/invention/design.hpp"
#include "methods/mark.hpp"
#include "methods/planning/own_task.hpp"
#include "methods/planning/planning.hpp"
#include "methods/registry.hpp"
#include "narration/story.hpp"
#include "trace/vocabulary.hpp"
#include "worksheet/worksheet_bytes.hpp"
#include "worksheet/worksheet_tree.hpp"
#include "worksheet/worksheet_writer.hpp"

namespace cpmtrace::web {
namespace {

void write_values(JsonWriter& json, const NamedValues& values) {
  const bool is_list = values.front().name.empty();
  if (is_list && values.size() == 1) {
    json.text(values.front().text);
    return;
  }
  is_list ? json.begin_list() : json.begin_object();
  for (const NamedValue& value : values) (is_list ? json : json.key(value.name)).text(value.text);
  json.end();
}

// In the shape that worksheet_from_tree() reads back.
void write_entry(JsonWriter& json, const Entry& entry) {
  json.begin_object();
  for (const EntryKey& key : entry_keys()) {
    if (!key.is_written_in(entry)) continue;
    json.key(key.name);
    if (key.text != nullptr) {
      json.text(entry.*key.text);
    } else if (key.names != nullptr) {
      write_texts(json, entry.*key.names);
    } else if (key.values != nullptr) {
      write_values(json, entry.*key.values);
    } else {
      json.begin_list();
      for (const Names& path : entry.critical_paths) write_texts(json, path);
      json.end();
    }
  }
  json.end();
}

std::string in_words(const EntryKey& key) {
  std::string name(key.name);
  std::replace(name.begin(), name.end(), '_', ' ');
  return name;
}

// "duration 18; critical B, E".
std::string answer_in_full(const Entry& answer) {
  Names results;
  for (const EntryKey& key : entry_keys()) {
    if (!key.is_written_in(answer)) continue;
    Names items;
    if (key.text != nullptr) {
      items = {answer.*key.text};
    } else if (key.names != nullptr) {
      items = answer.*key.names;
    } else if (key.values != nullptr) {
      for (const auto& [name, text] : answer.*key.values)
        items.push_back(name.empty() ? text : fmt::format("{}: {}", name, text));
    } else {
      for (const Names& path : answer.critical_paths) items.push_back(join(path, " "));
    }
    results.push_back(fmt::format("{} {}", in_words(key), join(items, ", ")));
  }
  return join(results, "; ");
}

// The marker's summary leaves out the values of the answer and of the critical path method.
std::string summary_with_values(const MarkedStep& step, const Entry& entry) {
  if (step.is_answer) return answer_in_full(entry);
  if ((entry.event.empty() && entry.activity.empty()) || !entry.serves.empty()) return step.summary;
  Names values;
  for (const EntryKey& key : entry_keys()) {
    if (key.values == nullptr || !key.is_written_in(entry)) continue;
    values.push_back(fmt::format("{} {}", in_words(key), (entry.*key.values).front().text));
  }
  return fmt::format("{}: {}", step.summary, join(values, ", "));
}

void write_marked(JsonWriter& json, const MarkedStep& step, const Entry& entry) {
  json.begin_object().key("summary").text(summary_with_values(step, entry));
  json.key("verdict").text(verdict_name(step.verdict)).key("findings").begin_list();
  for (const Finding& finding : step.findings) {
    const MistakeInfo& info = about(finding.mistake);
    json.begin_object().key("mistake").text(info.name).key("title").text(info.title);
    json.key("rule").text(finding.mistake == Mistake::unreadable ? "" : info.rule);
    json.key("where").text(finding.key).key("why").text(html_text(finding.why));
    json.key("instead").text(html_text(finding.instead)).end();
  }
  json.end().key("remarks").begin_list();
  for (const Text& remark : step.remarks) json.text(html_text(remark));
  json.end().end();
}

void write_standing(JsonWriter& json, const Work& work) {
  json.begin_list();
  // At the end, the totals are the answer that an assigned exercise asks for.
  if (!work.is_assessment && own_task(work.project) == nullptr &&
      !(work.marking.is_hint && work.marking.reached.complete)) {
    for (const auto& [name, value] : work.rules().standing(work.worksheet, work.marking))
      write_texts(json, {html_text(name), html_text(value)});
  }
  json.end();
}

// Whether the network is still to be drawn, and else the events that the work goes by.
void write_drawing(JsonWriter& json, const Work& work) {
  const auto& steps = work.worksheet.steps;
  const bool is_drawn = std::any_of(steps.begin(), steps.end(),
                                    [](const Entry& step) { return !step.network.empty(); });
  json.key("needsNetwork")
      .boolean(work.project.problem().task == Problem::Task::draw_network && !is_drawn);
  const Network& network = work.shown().network();
  json.key("events").begin_list();
  for (NodeIndex node = 0; node < network.node_count(); ++node) json.text(network.node_name(node));
  json.end();
}

// What the student's printed sheet asks for.
Section task_of(const Work& work) {
  const Phrases words(work.project);
  Section task;
  Section blank_tables;
  design_of(work.run).set_task(words, work.run, task, blank_tables);
  set_planning_tasks(words, work.run.method, task, blank_tables);
  return task;
}

void write_tools(JsonWriter& json, const Work& work) {
  json.begin_list();
  for (const StepTool& tool : tools_with_planning(work.project, work.marking.method,
                                                  work.rules().tools(work.project, work.marking))) {
    json.begin_object().key("label").text(tool.label).key("prompt").text(tool.prompt);
    if (!tool.picks.empty()) json.key("picks").text(tool.picks);
    if (!tool.activity.empty()) json.key("activity").text(tool.activity);
    json.key("isPartial").boolean(tool.is_partial).key("isAnswer").boolean(tool.is_answer);
    json.key("fields").begin_list();
    for (const auto& [key, label] : tool.fields) write_texts(json, {key, label});
    json.end().end();
  }
  json.end();
}

// Leaves of a marking only what the student wrote, and whether it could be read.
void withhold_verdicts(Marking& marking, Phase own_phase) {
  const auto unjudged = [](const MarkedStep& step) {
    MarkedStep kept{.number = step.number, .is_answer = step.is_answer, .summary = step.summary};
    std::copy_if(step.findings.begin(), step.findings.end(), std::back_inserter(kept.findings),
                 [](const Finding& finding) { return finding.mistake == Mistake::unreadable; });
    if (!kept.findings.empty()) kept.verdict = Verdict::unreadable;
    return kept;
  };
  Marking kept{.method = marking.method,
               .big_m = marking.big_m,
               .answer = unjudged(marking.answer),
               .reached = {.phase = own_phase}};
  if (marking.answer.verdict == Verdict::missing) kept.answer.verdict = Verdict::missing;
  std::transform(marking.steps.begin(), marking.steps.end(), std::back_inserter(kept.steps),
                 unjudged);
  marking = std::move(kept);
}

}  // namespace

Work::Work(const Tree& request)
    : project(project_in(request)),
      worksheet(worksheet_from_tree(member(request, "worksheet"), "")),
      marking(mark(project, worksheet,
                   {.hint = flag_at(request, "assigned"),
                    .require_whole_answer = flag_at(request, "assigned"),
                    .is_literal = true,
                    .parameters = parameters_in(request)})),
      run(run_for(project.kind(), options_within(descriptor_of(marking.method),
                                                 {.method = marking.method,
                                                  .big_m = marking.big_m,
                                                  .parameters = parameters_in(request)}))),
      is_assessment(flag_at(request, "isAssessment")) {
  if (auto drawn = on_own_network(project, worksheet)) own.emplace(std::move(*drawn));
  if (is_assessment)
    withhold_verdicts(marking, rules().own_work(shown(), run, worksheet, false).phase);
}

const MethodRules& Work::rules() const { return *descriptor_of(marking.method).rules; }

void mark_work(const Tree& request, JsonWriter& reply) {
  const Work work(request);
  const Marking& marking = work.marking;
  reply.key("steps").begin_list();
  for (std::size_t k = 0; k < marking.steps.size(); ++k)
    write_marked(reply, marking.steps[k], work.worksheet.steps[k]);
  write_marked(reply.end().key("answer"), marking.answer, work.worksheet.answer);
  reply.key("phase").text(name_of(marking.reached.phase));
  reply.key("complete").boolean(marking.reached.complete);
  reply.key("correct").boolean(marking.correct()).key("finished").boolean(marking.finished);
  reply.key("hint").text(html_text(marking.next));
  if (marking.next_step) write_entry(reply.key("nextStep"), *marking.next_step);
  write_standing(reply.key("standing"), work);
  write_tools(reply.key("tools"), work);
  const OwnTask* task = own_task(work.project);
  reply.key("movesBars").boolean(task != nullptr ? task->moves_bars() : work.rules().moves_bars());
  write_drawing(reply, work);
  reply.key("task").text(flag_at(request, "assigned") ? html_of(task_of(work)) : "");
  const Run run =
      run_for(work.project.kind(), options_as_shown(work.project, options_for(work.run)));
  reply.key("method").text(
      html_of(descriptor_of(run.method).story->method(Phrases(work.project), run)));
  // The problem was described for the critical path method, which asks nothing about resources.
  if (const Descriptor& method = descriptor_of(run.method); method.uses_resources) {
    Illustrator no_figures;
    Section statement = method.story->statement(Phrases(work.project), no_figures);
    Section question{.blocks = {statement.blocks.front()}};
    // Only the task names the rule, and the page shows that by itself for assigned work.
    if (!flag_at(request, "assigned")) question.add(task_of(work).blocks.front());
    reply.key("question").text(html_of(std::move(question)));
    statement.blocks.erase(statement.blocks.begin());
    reply.key("data").text(html_of(std::move(statement)));
  }
  reply.key("yaml").text(worksheet_yaml(work.worksheet));
}

void read_work(const Tree& request, JsonWriter& reply) {
  const std::string& name = text_at(request, "name");
  const Worksheet worksheet =
      worksheet_from_bytes(text_at(request, "bytes"), name, {}, page_libraries());
  const Marking marking = mark(project_in(request), worksheet);
  // The page could not keep what it cannot read.
  if (!marking.unread.empty())
    throw InputError(name, 0, fmt::format("{}: {}", marking.unread[0].key, marking.unread[0].why));
  const auto write_whole = [&](const Entry& entry) {
    if (!entry.unread.empty()) {
      const Unread& unread = entry.unread.front();
      throw InputError(name, entry.line, fmt::format("{}: {}", in_quotes(unread.key), unread.why));
    }
    write_entry(reply, entry);
  };
  if (const auto& practice = worksheet.practice) {
    reply.key("practice")
        .begin_object()
        .key("wrong_tries")
        .integer(practice->wrong_tries)
        .key("hints")
        .integer(practice->hints)
        .end();
  }
  reply.key("student").text(worksheet.student).key("algorithm").text(marking.algorithm);
  reply.key("big_m").text(marking.big_m ? marking.big_m->str() : "").key("steps").begin_list();
  for (const Entry& step : marking.as_read.steps) write_whole(step);
  reply.end().key("answer");
  write_whole(marking.as_read.answer);
}

}  // namespace cpmtrace::web
