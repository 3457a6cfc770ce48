#include "trace/trace_writer.hpp"

#include <ostream>

#include "base/format.hpp"
#include "base/yaml_text.hpp"
#include "model/link_flows.hpp"
#include "model/links.hpp"
#include "model/problem_writer.hpp"
#include "model/schedule.hpp"
#include "trace/crossing.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kStepIndent = 4;
constexpr std::size_t kLineWidth = 100;
// Parsers hold a bracketed value whole, so a longer one gets a line for each item.
constexpr std::size_t kMostInBrackets = 400;

// `brackets` is "[]" or "{}", and `item(k)` gives the k-th item's text. Nothing is written for
// none.
template <typename Item>
void write_collection(std::ostream& output, std::size_t indent, std::string_view key,
                      std::string_view brackets, std::size_t count, const Item& item) {
  if (count == 0) return;
  const std::string margin(indent, ' ');
  if (count > kMostInBrackets) {
    output << margin << key << ":\n";
    for (std::size_t k = 0; k < count; ++k) {
      output << margin << (brackets == "[]" ? "  - " : "  ") << item(k) << '\n';
    }
    return;
  }
  std::string line = fmt::format("{}{}: {}", margin, key, brackets[0]);
  for (std::size_t k = 0; k < count; ++k) {
    const std::string text = item(k);
    if (k > 0 && line.size() + text.size() + 2 > kLineWidth) {
      output << std::exchange(line, margin + "  ") << '\n';
    } else if (k > 0) {
      line += ' ';
    }
    line.append(text).append(1, k + 1 < count ? ',' : brackets[1]);
  }
  output << line << '\n';
}

template <typename Value>
void write_value(std::ostream& output, std::size_t indent, std::string_view key,
                 const Value& value) {
  output << fmt::format("{}{}: {}\n", std::string(indent, ' '), key, value);
}

template <typename Value, typename Predicate>
std::vector<Change> entries_of(const std::vector<Value>& values, const Predicate& is_wanted) {
  std::vector<Change> entries;
  for (std::size_t index = 0; index < values.size(); ++index) {
    if (is_wanted(index)) entries.push_back({index, values[index]});
  }
  return entries;
}

bool always(std::size_t /*index*/) { return true; }

}  // namespace

std::string TraceWriter::node(NodeIndex index) const {
  return yaml_scalar(project_->network().node_name(index));
}

std::string TraceWriter::arc(ArcIndex index) const {
  return yaml_scalar(project_->arc_name(index));
}

// The rule already tells when the return arc is meant.
std::string TraceWriter::crossing(const Crossing& crossing) const {
  std::string text = crossing.arc == kReturnArc ? "" : fmt::format("arc: {}, ", arc(crossing.arc));
  text += fmt::format("rule: {}", name_of(crossing.rule));
  if (crossing.room) text += fmt::format(", room: {}", *crossing.room);
  return text;
}

void TraceWriter::write_nodes(std::size_t indent, std::string_view key,
                              const std::vector<Change>& values) {
  write_collection(output_, indent, key, "{}", values.size(), [&](std::size_t k) {
    return fmt::format("{}: {}", node(values[k].index), values[k].value);
  });
}

void TraceWriter::write_arcs(std::size_t indent, std::string_view key,
                             const std::vector<Change>& values) {
  write_collection(output_, indent, key, "{}", values.size(), [&](std::size_t k) {
    return fmt::format("{}: {}", arc(values[k].index), values[k].value);
  });
}

void TraceWriter::write_path(std::size_t indent, const std::vector<ArcIndex>& path) {
  write_collection(output_, indent, "path", "[]", path.size(),
                   [&](std::size_t k) { return arc(path[k]); });
}

void TraceWriter::begin(const Project& project, const Run& run) {
  project_ = &project;
  output_ << trace_format::kOpening
          << ". 'cpmtrace render' explains it, and 'cpmtrace check' confirms it.\n";
  write_value(output_, 0, trace_format::kVersionKey, trace_format::kVersion);
  write_method(run);
  output_ << "problem:\n";
  // The passes and the labellings use only the means, and their stored traces hold no more.
  write_problem(output_, project.problem(), "  ",
                form_.is_general() ? Means::written : Means::alone);
  if (!trace_format::is_by_activity(project, form_)) write_network();
}

void TraceWriter::write_method(const Run& run) {
  write_value(output_, 0, "algorithm", yaml_scalar(algorithm_));
  if (run.big_m) write_value(output_, 0, "big_m", *run.big_m);
  if (!run.parameters.empty()) output_ << "options:\n";
  for (const auto& [name, value] : run.parameters)
    write_value(output_, 2, yaml_scalar(name), yaml_scalar(value));
  const auto& [name, title, idea, pseudocode] = run.description;
  if (title.empty() && idea.empty() && pseudocode.empty()) return;
  output_ << "method:\n";
  if (!title.empty()) write_value(output_, 2, "title", yaml_scalar(title));
  if (!idea.empty()) write_value(output_, 2, "idea", yaml_scalar(idea));
  if (!pseudocode.empty()) output_ << "  pseudocode:\n";
  for (const std::string& line : pseudocode) output_ << "    - " << yaml_scalar(line) << '\n';
}

void TraceWriter::write_network() {
  const Network& network = project_->network();
  output_ << "network:\n";
  write_collection(output_, 2, "events", "[]", network.node_count(),
                   [&](NodeIndex index) { return node(index); });
  const ArcIndex first = trace_format::first_derived_arc(*project_);
  write_collection(output_, 2, "arcs", "{}", network.arc_count() - first, [&](std::size_t k) {
    const Arc& ends = network.arc(first + k);
    return fmt::format("{}: [{}, {}]", arc(first + k), node(ends.tail), node(ends.head));
  });
}

void TraceWriter::record(const Event& event) {
  std::visit([this](const auto& happening) { this->write(happening); }, event);
}

void TraceWriter::record_step(const GeneralStep& step) {
  constexpr std::size_t kIndent = kStepIndent + 2;
  const auto write_each = [this](std::string_view key, const auto& things, const auto& write_one) {
    if (!things.empty()) output_ << "    " << key << ":\n";
    for (const auto& [name, thing] : things) write_one(yaml_scalar(name), thing);
  };
  const auto set_of = [this](std::string (TraceWriter::*name)(std::size_t) const) {
    return [this, name](const std::string& key, const std::vector<std::size_t>& members) {
      if (members.empty()) write_value(output_, kIndent, key, "[]");
      write_collection(output_, kIndent, key, "[]", members.size(),
                       [&](std::size_t k) { return (this->*name)(members[k]); });
    };
  };
  const auto values_of = [this](auto write_values) {
    return [this, write_values](const std::string& key, const std::vector<Change>& values) {
      if (values.empty()) write_value(output_, kIndent, key, "{}");
      (this->*write_values)(kIndent, key, values);
    };
  };
  begin_step();
  write_value(output_, kStepIndent, "name", yaml_scalar(step.name));
  if (step.line > 0) write_value(output_, kStepIndent, "line", step.line);
  if (!step.reason.empty()) write_value(output_, kStepIndent, "reason", yaml_scalar(step.reason));
  write_each("events", step.events, set_of(&TraceWriter::node));
  write_each("activities", step.activities, set_of(&TraceWriter::arc));
  write_each("numbers", step.numbers, [this](const std::string& key, const Time& value) {
    write_value(output_, kIndent, key, value);
  });
  write_each("event_values", step.event_values, values_of(&TraceWriter::write_nodes));
  write_each("activity_values", step.activity_values, values_of(&TraceWriter::write_arcs));
}

void TraceWriter::write(const Started& started) {
  if (!started.times.empty()) {
    output_ << "start:\n";
    write_nodes(2, "times", entries_of(started.times, always));
    write_arcs(2, form_.durations, started.durations);
    write_arcs(2, "y", started.y);
    write_value(output_, 2, form_.objective, started.objective);
  }
  output_ << "steps:\n";
}

void TraceWriter::write(const PhaseBegan& began) {
  write_value(output_, 2, "- phase", name_of(began.phase));
}

void TraceWriter::begin_step() { write_value(output_, 2, "- step", ++steps_); }

void TraceWriter::write(const SearchBegan& search) {
  begin_step();
  has_labels_ = false;
  output_ << fmt::format("    search: {{from: {}, to: {}{}}}\n", node(search.source),
                         node(search.target),
                         search.location ? ", location: " + arc(*search.location) : "");
}

void TraceWriter::write(const Labelled& label) {
  if (!std::exchange(has_labels_, true)) output_ << "    labels:\n";
  output_ << fmt::format("      - {{event: {}, {}}}\n", node(label.node), crossing(label.via));
}

void TraceWriter::write(const FlowSent& sent) {
  write_value(output_, kStepIndent, "action", name_of(sent.step));
  output_ << "    path:\n";
  for (const Crossing& part : sent.path) output_ << "      - {" << crossing(part) << "}\n";
  write_value(output_, kStepIndent, "amount", sent.amount);
  write_arcs(kStepIndent, "x", sent.x);
  write_arcs(kStepIndent, "y", sent.y);
  write_value(output_, kStepIndent, form_.flow_value, sent.flow_value);
}

void TraceWriter::write(const TimesMoved& moved) {
  write_value(output_, kStepIndent, "action", name_of(moved.step));
  write_collection(output_, kStepIndent, "labelled", "[]", moved.labelled.size(),
                   [&](std::size_t k) { return node(moved.labelled[k]); });
  output_ << "    candidates:\n";
  for (std::size_t k = 0; k < moved.candidates.size(); ++k) {
    const Candidate& candidate = moved.candidates[k];
    output_ << fmt::format("      - {{limit: {}{}, value: {}{}}}\n", name_of(candidate.limit),
                           candidate.arc ? ", arc: " + arc(*candidate.arc) : "", candidate.value,
                           k == moved.binding ? ", binds: true" : "");
  }
  write_value(output_, kStepIndent, "delta", moved.delta);
  write_nodes(kStepIndent, "times", moved.times);
  write_arcs(kStepIndent, form_.durations, moved.durations);
  write_value(output_, kStepIndent, "duration", moved.duration);
  write_value(output_, kStepIndent, form_.objective, moved.objective);
}

void TraceWriter::write(const PathCrashed& crashed) {
  write_value(output_, kStepIndent, "action", "crashed");
  write_path(kStepIndent, crashed.path);
}

void TraceWriter::write(const EventTimed& timed) {
  begin_step();
  write_value(output_, kStepIndent, "event", node(timed.node));
  std::vector<Change> proposals;
  for (const Proposal& proposal : timed.proposals)
    proposals.push_back({proposal.arc, proposal.time});
  write_arcs(kStepIndent, "proposals", proposals);
  write_value(output_, kStepIndent, "time", timed.time);
}

void TraceWriter::write_flow(const Flow& flow, std::size_t indent) {
  write_value(output_, indent, "value", flow.value);
  const bool by_activity = trace_format::is_by_activity(*project_, form_);
  write_arcs(indent, "x", entries_of(flow.on_arcs, [&](ArcIndex k) {
               return flow.on_arcs[k] != 0 && !(by_activity && is_only_a_link(*project_, k));
             }));
  if (!by_activity) return;
  const std::vector<LinkFlow> links = link_flows(*project_, flow);
  write_collection(output_, indent, "links", "[]", links.size(), [&](std::size_t k) {
    const auto& [from, to, amount] = links[k];
    return fmt::format("{{{}{}x: {}}}", from ? "from: " + arc(*from) + ", " : "",
                       to ? "to: " + arc(*to) + ", " : "", amount);
  });
}

void TraceWriter::write(const Finished& finished) {
  const Solution& solution = finished.solution;
  output_ << "answer:\n";
  write_value(output_, 2, "duration", solution.duration);
  const bool by_activity = trace_format::is_by_activity(*project_, form_);
  if (!by_activity || solution.times != earliest_times(project_->network(), solution.durations))
    write_nodes(2, "times", entries_of(solution.times, always));
  write_arcs(2, form_.durations, entries_of(solution.durations, [&](ArcIndex k) {
               return project_->is_location(k) || solution.durations[k] != project_->normal_time(k);
             }));
  write_arcs(2, "starts", entries_of(solution.starts, always));
  if (solution.bound) write_value(output_, 2, "bound", *solution.bound);
  if (!solution.levelled.empty())
    write_value(output_, 2, "levelled", yaml_scalar(solution.levelled));
  std::vector<ArcIndex> path = solution.path;
  if (by_activity) std::erase_if(path, [this](ArcIndex k) { return project_->is_dummy(k); });
  write_path(2, path);
  if (solution.flow) {
    output_ << "  flow:\n";
    write_flow(*solution.flow, 4);
  }
  if (!solution.other_bounds.empty()) output_ << "  other_flows:\n";
  for (const Flow& flow : solution.other_bounds) {
    output_ << "    -\n";
    write_flow(flow, 6);
  }
  write_collection(output_, 2, "curve", "[]", solution.curve.size(), [&](std::size_t k) {
    return fmt::format("[{}, {}]", solution.curve[k].duration, solution.curve[k].value);
  });
  if (!solution.curve.empty()) write_value(output_, 2, "whole_curve", solution.whole_curve);
  if (form_.has_slopes) {
    write_value(output_, 2, "last_slope", solution.last_slope);
    write_value(output_, 2, "marginal_time", solution.marginal_time);
  }
  if (!solution.results.empty()) output_ << "  results:\n";
  for (const auto& [name, numbers] : solution.results) {
    std::vector<std::string> texts;
    texts.reserve(numbers.size());
    for (const Number& number : numbers) texts.push_back(number.str());
    output_ << fmt::format("    {}: [{}]\n", yaml_scalar(name), join(texts, ", "));
  }
  if (form_.is_general()) write_value(output_, 2, "proved_optimal", solution.proved_optimal);
  write_value(output_, 0, trace_format::kCompleteKey, true);
}

}  // namespace cpmtrace
