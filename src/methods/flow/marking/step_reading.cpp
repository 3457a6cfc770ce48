#include "methods/flow/marking/step_reading.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "worksheet/worksheet_cells.hpp"

namespace cpmtrace::checking {
namespace {

using Sort = Glossary::Sort;

// `1+`, `-4`, `B` or `(1+, 3)`: where the label came from, which way, and how much can pass.
std::optional<Label> read_label(const Rules& rules, const NamedValue& value, CellReader& reader) {
  const Glossary& glossary = reader.glossary();
  const bool is_bare = value.name.empty();
  const auto node = reader.names("labels", Sort::event, {is_bare ? value.text : value.name});
  if (!node) return std::nullopt;
  Label label{node->front(), value.text};
  std::string_view text = is_bare ? "" : trimmed(value.text);
  if (text.starts_with('(') && text.ends_with(')')) text = text.substr(1, text.size() - 2);
  const auto gap = glossary.find(Sort::activity, text) ? text.size() : text.find_first_of(", ");
  std::string_view origin = text.substr(0, gap);
  const std::string room(gap < text.size() ? trimmed(text.substr(gap + 1)) : "");
  if (!says_unlimited(room)) label.room = reader.number("labels", room);
  for (const char sign : {'+', '-'}) {
    if (!origin.starts_with(sign) && !origin.ends_with(sign)) continue;
    label.direction = sign == '+' ? Direction::along : Direction::against;
    origin = origin.substr(origin.starts_with(sign) ? 1 : 0, origin.size() - 1);
  }
  if (origin.empty() || origin == "*" || origin == "start") return Label{label.node, label.text};
  label.from = glossary.find(Sort::event, origin);
  label.arc = glossary.find(Sort::activity, origin);
  if (label.from && label.arc) label.arc.reset();
  if (label.arc) {
    const auto [tail, head] = rules.network().arc(*label.arc);
    label.from = head == label.node ? tail : head;
  }
  if (label.from) return label;
  reader.refuse(
      "labels", value.text,
      "write the event that a label came from, with + for along an arc and - for against");
  return std::nullopt;
}

std::vector<ArcIndex> distinct(std::optional<std::vector<ArcIndex>> found) {
  std::vector<ArcIndex> arcs = std::move(found).value_or(std::vector<ArcIndex>{});
  std::sort(arcs.begin(), arcs.end());
  arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
  return arcs;
}

NodeSet set_of(const Rules& rules, const std::vector<NodeIndex>& nodes) {
  const Network& network = rules.network();
  NodeSet set(network.node_count());
  for (const NodeIndex node : nodes) set[node] = true;
  // The author does not know of a first or last event that the network added.
  const NodeIndex source = rules.search().source;
  const auto arcs = rules.is_jewell() ? network.arcs_into(source) : network.arcs_from(source);
  if (!rules.is_jewell() && rules.project().in_arrow_form() && rules.project().is_dummy(arcs[0])) {
    set[source] = true;
  }
  return set;
}

void read_set(const Rules& rules, const Entry& entry, CellReader& reader, StepReading& step) {
  const Glossary& glossary = reader.glossary();
  const bool cut_is_a_set = !entry.cut.empty() && !glossary.find_all(Sort::activity, entry.cut) &&
                            glossary.find_all(Sort::event, entry.cut);
  const Names& names = cut_is_a_set && entry.labelled.empty() ? entry.cut : entry.labelled;
  std::vector<NodeIndex> nodes = distinct(reader.names("labelled", Sort::event, names));
  if (!cut_is_a_set) step.cut = distinct(reader.names("cut", Sort::activity, entry.cut));
  if (!entry.path.empty() && entry.delta.empty()) {
    // Beside a path, these are the events that were labelled on the way.
    for (const NodeIndex node : nodes) step.labels.push_back({node});
    return;
  }
  if (names.empty() && entry.path.empty() && !entry.delta.empty()) {
    for (const Label& label : step.labels) {
      nodes.push_back(label.node);
      nodes.push_back(label.from.value_or(label.node));
    }
  }
  if (nodes.empty()) return;
  step.labelled = set_of(rules, nodes);
  step.move_key = names.empty() ? "labels" : "labelled";
  step.move_text = join(names, ", ");
}

void read_move(const Rules& rules, const Entry& entry, CellReader& reader, StepReading& step) {
  read_set(rules, entry, reader, step);
  if (!step.labelled && !step.cut.empty()) {
    step.move_key = "cut";
    step.move_text = join(entry.cut, ", ");
  }
  if (rules.is_jewell()) return;
  step.shorten = distinct(reader.names("shorten", Sort::activity, entry.shorten));
  step.lengthen = distinct(reader.names("lengthen", Sort::activity, entry.lengthen));
  step.is_obscure = step.shorten.empty() != entry.shorten.empty() ||
                    step.lengthen.empty() != entry.lengthen.empty();
  for (const ArcIndex arc : step.lengthen) {
    if (!std::binary_search(step.shorten.begin(), step.shorten.end(), arc)) continue;
    reader.refuse("lengthen", rules.project().arc_name(arc),
                  "this activity is shortened in the same step; name it once");
    step.is_obscure = true;
  }
  if (step.move_key.empty() && !(step.shorten.empty() && step.lengthen.empty())) {
    step.move_key = entry.shorten.empty() ? "lengthen" : "shorten";
    step.move_text = join(entry.shorten.empty() ? entry.lengthen : entry.shorten, ", ");
  }
}

std::vector<std::string_view> keys_of(const Rules& rules) {
  if (rules.is_jewell()) {
    return {"cover",    "labels", "path", "amount", "labelled", "cut",       "delta",
            "duration", "work",   "flow", "times",  "flows",    "allocation"};
  }
  std::vector<std::string_view> keys{"shorten",  "lengthen", "labels", "path",
                                     "amount",   "labelled", "cut",    "delta",
                                     "duration", "flow",     "times",  "flows"};
  if (rules.is_divisible()) {
    keys.insert(keys.end(), {"work", "allocation"});
  } else {
    keys.insert(keys.end(), {"cost", "total_cost", "costs", "path_lengths", "durations", "critical",
                             "critical_paths"});
  }
  return keys;
}

}  // namespace

Values read_values(const Rules& rules, const Entry& entry, CellReader& reader) {
  const bool divisible = rules.is_divisible();
  Values values;
  values.duration = reader.number("duration", entry.duration);
  values.objective =
      divisible ? reader.number("work", entry.work) : reader.number("cost", entry.cost);
  if (!divisible) values.total_cost = reader.number("total_cost", entry.total_cost);
  values.flow = reader.number("flow", entry.flow);
  values.times = reader.values("times", Sort::event, entry.times);
  NamedValues flows;
  NamedValues duals;
  for (const auto& [name, text] : entry.flows) {
    const auto owner =
        reader.glossary().find(Sort::activity, name) ? std::nullopt : owner_of_y(name);
    (owner ? duals : flows).push_back({owner.value_or(name), text});
  }
  values.flows = reader.values("flows", Sort::activity, std::move(flows));
  if (rules.is_jewell() && !duals.empty()) {
    reader.refuse("y", "", "Jewell's method has no y; leave it out");
  } else {
    values.duals = reader.values("y", Sort::activity, std::move(duals));
  }
  values.durations = divisible ? reader.values("allocation", Sort::activity, entry.allocation)
                               : reader.values("durations", Sort::activity, entry.durations);
  return values;
}

StepReading read_step(const Rules& rules, const Entry& entry, CellReader& reader) {
  reader.refuse_the_rest(entry, keys_of(rules));
  StepReading step{.delta_key = entry.shorten.empty() ? "delta" : "by"};
  if (rules.is_jewell() && !entry.cover.empty()) {
    const auto arcs = reader.names("cover", Sort::activity, {entry.cover});
    if (arcs) step.cover = arcs->front();
  }
  for (const NamedValue& value : entry.labels) {
    if (auto label = read_label(rules, value, reader)) step.labels.push_back(std::move(*label));
  }
  step.path = reader.sequence("path", entry.path);
  read_move(rules, entry, reader, step);
  const bool names_a_move = !entry.cut.empty() || !entry.shorten.empty() ||
                            (!entry.labelled.empty() && entry.path.empty());
  step.is_obscure = step.is_obscure || step.path.has_value() == entry.path.empty() ||
                    (names_a_move && step.move_key.empty());

  // A table may have one column for both the amount and the step length.
  const bool only_sends = !entry.path.empty() && !names_a_move && entry.labelled.empty();
  const std::string& amount = only_sends && entry.amount.empty() ? entry.delta : entry.amount;
  const std::string& delta = entry.path.empty() && entry.delta.empty() ? entry.amount : entry.delta;
  step.is_unlimited = says_unlimited(amount);
  if (!entry.path.empty() && !step.is_unlimited) step.amount = reader.number("amount", amount);
  if (!only_sends) step.delta = reader.number(step.delta_key, delta);
  // A length written as `4 -> 3` is the difference.
  const auto arrow = std::min(delta.find("->"), delta.find("→"));
  if (const auto old = step.delta && arrow != kNowhere
                           ? read_number(delta.substr(0, arrow), std::nullopt)
                           : std::nullopt)
    step.delta->value = std::max(old->value - step.delta->value, step.delta->value - old->value);

  step.critical_paths = reader.paths("critical_paths", entry.critical_paths);
  // Beside the activities crashed, a path without an amount is the critical one.
  if (step.path && !step.shorten.empty() && amount.empty()) {
    for (Sequence& path : reader.paths("path", {entry.path}))
      step.critical_paths.push_back(std::move(path));
    step.path.reset();
  }
  step.values = read_values(rules, entry, reader);
  return step;
}

std::string summary_of(const Entry& entry) {
  std::vector<std::string> parts;
  const auto add = [&parts](const char* pattern, const std::string& text) {
    if (!text.empty()) parts.push_back(fmt::format(fmt::runtime(pattern), text));
  };
  add("event {}", entry.event);
  add("activity {}", entry.activity);
  add("path {}", join(entry.path, " "));
  const std::string set = join(entry.labelled, ", ");
  add(set.starts_with('{') ? "labelled {}" : "labelled {{{}}}", set);
  add("cut {}", join(entry.cut, ", "));
  add("shorten {}", join(entry.shorten, ", "));
  add(parts.empty() ? "lengthen {}" : "and lengthen {}", join(entry.lengthen, ", "));
  if (!parts.empty()) add("by {}", entry.delta.empty() ? entry.amount : entry.delta);
  return parts.empty() ? summary_of_values(entry) : join(parts, " ");
}

std::string summary_of_values(const Entry& entry) {
  std::vector<std::string> parts;
  for (const EntryKey& key : entry_keys()) {
    if (!key.is_written_in(entry)) continue;
    if (key.values == &Entry::costs) {
      for (const auto& [name, text] : entry.costs)
        parts.push_back(fmt::format("{} {}", name, text));
      continue;
    }
    parts.push_back(key.text != nullptr ? fmt::format("{} {}", key.name, entry.*key.text)
                    : key.values == &Entry::path_lengths ? "path lengths"
                                                         : std::string(key.name));
  }
  return join(parts, ", ");
}

}  // namespace cpmtrace::checking
