#include "trace/trace_reader.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "model/link_flows.hpp"
#include "model/longest_paths.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

// YAML 1.1 takes the key `y` for true, and programs that follow it write it back as such.
std::optional<Tree> with_y_restored(const Tree& map) {
  for (std::size_t k = 0; k < map.items.size(); ++k) {
    if (!is_one_of(map.items[k].key, "true|True|TRUE|yes") || map.find("y")) continue;
    Tree mended = map;
    mended.items[k].key = "y";
    return mended;
  }
  return std::nullopt;
}

}  // namespace

using Steps = trace_format::Form::Steps;

Fields TraceReader::top_level(const Tree& root, const std::string& source) {
  return {root,
          source,
          "a trace",
          {trace_format::kVersionKey, "algorithm", "big_m", "options", "method", "problem",
           "network", "start", "steps", "answer", trace_format::kCompleteKey}};
}

Run TraceReader::read_run(const Tree& root, const std::string& source) {
  const Fields fields = top_level(root, source);
  Run run{.big_m = fields.number("big_m")};
  if (const Tree* options = fields.find("options")) {
    for (const Tree& item : as_map(*options, source))
      run.parameters[printable(item.key)] = as_text(item, source);
  }
  const Tree* place = &fields.required("algorithm");
  run.description.name = as_text(*place, source);
  if (const Tree* method = fields.find("method")) {
    const Fields words(*(place = method), source, "the method", {"title", "idea", "pseudocode"});
    run.description.title = words.text("title");
    run.description.idea = words.text("idea");
    for (const Tree& line : words.list("pseudocode")) {
      const std::string text(trimmed(as_text(line, source)));
      run.description.pseudocode.push_back(
          std::string(text.empty() ? 0 : line.text.find_first_not_of(' '), ' ') + text);
    }
  }
  if (const auto fault = description_fault(run.description))
    throw InputError(source, place->line, *fault);
  return run;
}

bool TraceReader::has_header(const Tree& root, const trace_format::Form& form) {
  return root.find("problem") && root.find("network") &&
         (root.find("start") || form.steps != Steps::labellings);
}

TraceReader::TraceReader(const Tree& root, const std::string& source,
                         std::unique_ptr<Project> project, const Run& run,
                         const trace_format::Form& form, EventSink& sink)
    : source_(source),
      sink_(sink),
      form_(form),
      project_(std::move(project)),
      values_(*project_, source, form.is_general()),
      guard_(*project_, run.description.pseudocode.size()) {
  const Fields fields = top_level(root, source);
  // Another program need not know how we draw a network, unless it names the events.
  if (!form.is_general() || fields.find("network")) check_network(fields.required("network"));
  if (const Tree* start = fields.find("start"); start && form.is_general())
    values_.refuse(start->line, "general steps have no 'start'; make the first values step 1");
  Started started =
      read_start(form.steps == Steps::labellings ? &fields.required("start") : nullptr);
  sink_.begin(*project_, run);
  sink_.record(std::move(started));
}

void TraceReader::check_network(const Tree& written) const {
  const Fields fields(written, source_, "the network", {"events", "arcs"});
  const Network& network = project_->network();
  const auto& events = fields.list("events");
  bool agrees = events.size() == network.node_count();
  for (NodeIndex node = 0; agrees && node < events.size(); ++node) {
    agrees = values_.node(events[node]) == node;
  }
  const Tree none;
  const auto& arcs = as_map(fields.find("arcs") ? *fields.find("arcs") : none, source_);
  agrees =
      agrees && arcs.size() == network.arc_count() - trace_format::first_derived_arc(*project_);
  for (const Tree& item : arcs) {
    const Arc& arc = network.arc(values_.arc({Tree::Shape::scalar, item.key, {}, {}, item.line}));
    const auto& ends = as_list(item, source_);
    agrees = agrees && ends.size() == 2 && values_.node(ends[0]) == arc.tail &&
             values_.node(ends[1]) == arc.head;
  }
  if (!agrees) values_.refuse(written.line, "the network is not that of the problem");
}

Started TraceReader::read_start(const Tree* start) const {
  if (!start) return {};
  if (const auto mended = with_y_restored(*start)) return read_start(&*mended);
  const Fields fields(*start, source_, "the start",
                      {"times", form_.durations, "y", form_.objective});
  return {.times = values_.all_times(fields.required("times")),
          .durations = values_.by_arc(fields.find(form_.durations)),
          .y = values_.by_arc(fields.find("y")),
          .objective = values_.time(fields.required(form_.objective))};
}

void TraceReader::read_step(const Tree& item) {
  if (form_.is_general()) return read_general_step(item);
  if (const Tree* phase = item.find("phase")) {
    const Fields only_key(item, source_, "a phase", {"phase"});
    has_phase_ = true;
    return sink_.record(PhaseBegan{enum_in_trace<Phase>(*phase, source_)});
  }
  if (!has_phase_) values_.refuse(item.line, "this step belongs to no phase");
  if (form_.steps == Steps::timings) {
    sink_.record(read_timing(item));
  } else {
    read_labelling(item);
  }
  // Last, so that a step which was left out is first reported by the rule that it breaks.
  const std::string due = std::to_string(++steps_);
  if (const Tree* number = item.find("step"); !number || number->text != due) {
    values_.refuse(item.line, "step " + due + " should stand here");
  }
}

void TraceReader::read_labelling(const Tree& item) {
  if (const auto mended = with_y_restored(item)) return read_labelling(*mended);
  const Fields step(
      item, source_, "a step",
      {"step", "search", "labels", "action", "path", "amount", "x", "y", form_.flow_value,
       "labelled", "candidates", "delta", "times", form_.durations, "duration", form_.objective});
  read_search(step);
  const Tree& action = step.required("action");
  if (action.text == "crashed")
    return sink_.record(PathCrashed{values_.path(&step.required("path"))});
  if (const auto kind = from_name<FlowStep>(action.text)) {
    return sink_.record(read_flow_step(*kind, step));
  }
  sink_.record(read_move_step(enum_in_trace<MoveStep>(action, source_), step, item.line));
}

void TraceReader::read_search(const Fields& step) {
  const Fields fields(step.required("search"), source_, "a search", {"from", "to", "location"});
  SearchBegan search{values_.node(fields.required("from")), values_.node(fields.required("to"))};
  if (const Tree* location = fields.find("location")) search.location = values_.arc(*location);
  sink_.record(search);
  for (const Tree& item : step.list("labels")) {
    const Fields label(item, source_, "a label", {"event", "arc", "rule", "room"});
    sink_.record(Labelled{values_.node(label.required("event")), read_crossing(label)});
  }
}

Crossing TraceReader::read_crossing(const Fields& fields) const {
  const Rule rule = enum_in_trace<Rule>(fields.required("rule"), source_);
  const bool returns = rule == Rule::along_return || rule == Rule::against_return;
  Crossing crossing{
      returns && !fields.find("arc") ? kReturnArc : values_.arc(fields.required("arc")), rule};
  if (const Tree* room = fields.find("room")) crossing.room = values_.number(*room);
  return crossing;
}

FlowSent TraceReader::read_flow_step(FlowStep kind, const Fields& step) const {
  FlowSent sent{.step = kind,
                .amount = values_.number(step.required("amount")),
                .x = values_.by_arc(step.find("x")),
                .y = values_.by_arc(step.find("y")),
                .flow_value = values_.number(step.required(form_.flow_value))};
  for (const Tree& item : as_list(step.required("path"), source_)) {
    sent.path.push_back(read_crossing({item, source_, "a crossing", {"arc", "rule", "room"}}));
  }
  return sent;
}

TimesMoved TraceReader::read_move_step(MoveStep kind, const Fields& step, std::size_t line) const {
  TimesMoved moved{.step = kind,
                   .delta = values_.time(step.required("delta")),
                   .times = values_.by_node(step.find("times")),
                   .durations = values_.by_arc(step.find(form_.durations)),
                   .duration = values_.time(step.required("duration")),
                   .objective = values_.time(step.required(form_.objective))};
  for (const Tree& item : step.list("labelled")) moved.labelled.push_back(values_.node(item));
  std::size_t binding = 0;
  for (const Tree& item : step.list("candidates")) {
    const Fields fields(item, source_, "a candidate", {"limit", "arc", "value", "binds"});
    Candidate candidate{.limit = enum_in_trace<Limit>(fields.required("limit"), source_),
                        .value = values_.time(fields.required("value"))};
    if (candidate.limit != Limit::stop) candidate.arc = values_.arc(fields.required("arc"));
    if (fields.flag("binds")) {
      moved.binding = moved.candidates.size();
      ++binding;
    }
    moved.candidates.push_back(std::move(candidate));
  }
  if (binding != 1) values_.refuse(line, "exactly one of this step's candidates must bind");
  return moved;
}

EventTimed TraceReader::read_timing(const Tree& item) const {
  const Fields fields(item, source_, "a step", {"step", "event", "proposals", "time"});
  EventTimed timed{.node = values_.node(fields.required("event")),
                   .time = values_.number(fields.required("time"))};
  for (const Change& proposal : values_.by_arc(fields.find("proposals"))) {
    timed.proposals.push_back({proposal.index, proposal.value.constant()});
  }
  return timed;
}

Flow TraceReader::read_flow(const Tree& map) const {
  const Fields fields(map, source_, "a flow", {"value", "x", "links"});
  Flow flow{values_.number(fields.required("value")),
            values_.numbers_by_arc(fields.find("x"),
                                   std::vector<Number>(project_->network().arc_count()))};
  for (const Tree& item : fields.list("links")) {
    const Fields ends(item, source_, "a link", {"from", "to", "x"});
    LinkFlow link{.amount = values_.number(ends.required("x"))};
    if (const Tree* from = ends.find("from")) link.from = values_.arc(*from);
    if (const Tree* to = ends.find("to")) link.to = values_.arc(*to);
    if (!add_link_flow(*project_, link, flow))
      values_.refuse(item.line, "the problem has no such link");
  }
  return flow;
}

Solution TraceReader::read_answer(const Tree& map) const {
  const Fields fields(
      map, source_, "the answer",
      {"duration", "times", form_.durations, "path", "flow", "other_flows", "curve", "whole_curve",
       "last_slope", "marginal_time", "results", "proved_optimal", "starts", "bound", "levelled"});
  Solution solution{
      .duration = values_.number(fields.required("duration")),
      .durations = values_.numbers_by_arc(fields.find(form_.durations), normal_times(*project_)),
      .path = values_.path(fields.find("path"))};
  if (!form_.is_general() || fields.find("times")) {
    const Tree& times = fields.required("times");
    for (const Tree& time : as_map(times, source_)) values_.number(time);
    for (const Time& time : values_.all_times(times)) solution.times.push_back(time.constant());
  }
  if (form_.is_general()) complete_schedule(*project_, solution);
  if (trace_format::is_by_activity(*project_, form_) && !solution.path.empty())
    solution.path = arcs_along(*project_, solution.path).value_or(solution.path);
  if (const Tree* starts = form_.is_general() ? fields.find("starts") : nullptr) {
    const std::size_t activities = project_->problem().activities.size();
    const std::vector<Change> given = values_.by_arc(starts);
    const auto is_dummy = [&](const Change& start) { return start.index >= activities; };
    if (given.size() != activities || std::any_of(given.begin(), given.end(), is_dummy))
      values_.refuse(starts->line, "'starts' must name each activity, and nothing else");
    solution.starts = values_.numbers_by_arc(starts, std::vector<Number>(activities));
    if (const Tree* bound = fields.find("bound")) solution.bound = values_.number(*bound);
    solution.levelled = fields.text("levelled");
  }
  if (const Tree* flow = fields.find("flow")) solution.flow = read_flow(*flow);
  for (const Tree& flow : fields.list("other_flows"))
    solution.other_bounds.push_back(read_flow(flow));
  if (form_.steps == Steps::labellings || (form_.is_general() && fields.find("curve")))
    read_curve(fields, solution);
  if (const Tree* results = form_.is_general() ? fields.find("results") : nullptr) {
    for (const Tree& list : as_map(*results, source_)) {
      std::vector<Number>& numbers = solution.results[list.key];
      for (const Tree& number : as_list(list, source_)) numbers.push_back(values_.number(number));
    }
  }
  // So far this is only a claim.
  solution.proved_optimal = !form_.is_general() || fields.flag("proved_optimal");
  return solution;
}

void TraceReader::read_curve(const Fields& answer, Solution& solution) const {
  const Tree& curve = answer.required("curve");
  for (const Tree& point : as_list(curve, source_)) {
    const auto& pair = as_list(point, source_);
    if (pair.size() != 2) values_.refuse(point.line, "a point needs two numbers");
    solution.curve.push_back({values_.number(pair[0]), values_.number(pair[1])});
  }
  if (solution.curve.empty()) values_.refuse(curve.line, "the curve has no point");
  solution.whole_curve = as_bool(answer.required("whole_curve"), source_);
  if (!form_.has_slopes) return;
  solution.last_slope = values_.number(answer.required("last_slope"));
  solution.marginal_time = values_.number(answer.required("marginal_time"));
}

std::unique_ptr<Project> TraceReader::finish(const Tree& root) {
  sink_.record(Finished{read_answer(top_level(root, source_).required("answer"))});
  return std::move(project_);
}

}  // namespace cpmtrace
