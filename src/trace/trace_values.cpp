#include "trace/trace_values.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "trace/changes.hpp"

namespace cpmtrace {
namespace {

// Sums of fractions grow longer than any number in the problem.
constexpr std::size_t kLongestValue = 20 * limits::kDigits;

}  // namespace

void refuse_trace(const std::string& source, std::size_t line, const std::string& fault) {
  throw InputError(source, line,
                   fault + "; the trace is damaged, so make it again with 'cpmtrace trace'");
}

TraceValues::TraceValues(const Project& project, const std::string& source, bool is_general)
    : project_(project),
      source_(source),
      is_general_(is_general),
      nodes_(project.network().node_count()),
      arcs_(project.network().arc_count()) {
  const Network& network = project.network();
  for (NodeIndex index = 0; index < network.node_count(); ++index)
    nodes_.insert(network.node_name(index));
  for (ArcIndex index = 0; index < network.arc_count(); ++index)
    arcs_.insert(project.arc_name(index));
}

void TraceValues::refuse(std::size_t line, const std::string& fault) const {
  if (!is_general_) refuse_trace(source_, line, fault);
  throw InputError(source_, line, fault + "; correct this line, or the program that wrote it");
}

std::size_t TraceValues::look_up(const NameIndex& names, const Tree& place, const std::string& name,
                                 std::string_view what) const {
  if (const auto index = names.find(name)) return *index;
  const Network& network = project_.network();
  const std::string events =
      &names != &nodes_
          ? ""
          : fmt::format(" (its events run from {} to {}, as 'cpmtrace trace' lists them)",
                        in_quotes(network.node_name(network.first())),
                        in_quotes(network.node_name(network.last())));
  refuse(place.line, fmt::format("the network has no {} {}{}", what, in_quotes(name), events));
}

Time TraceValues::time(const Tree& value) const {
  const std::string text = as_text(value, source_);
  const bool is_plain =
      text.size() <= kLongestValue && text.find_first_of("eE") == std::string::npos;
  if (const auto parsed = is_plain ? Time::parse(text) : std::nullopt) return *parsed;
  refuse(value.line, text.size() > kLongestValue
                         ? fmt::format("this number has over {} digits", kLongestValue)
                         : in_quotes(text) + " is not a number such as 7, 2.5 or 37/3");
}

Number TraceValues::number(const Tree& value) const {
  const Time parsed = time(value);
  if (parsed.has_m()) refuse(value.line, "M cannot appear in " + in_quotes(value.key));
  return parsed.constant();
}

std::vector<Change> TraceValues::changes(const NameIndex& names, const Tree* map,
                                         std::string_view what) const {
  std::vector<Change> values;
  if (!map) return values;
  for (const Tree& item : as_map(*map, source_)) {
    values.push_back({look_up(names, item, item.key, what), time(item)});
  }
  // The order of a map's keys has no meaning in YAML.
  put_in_order(values);
  return values;
}

std::vector<ArcIndex> TraceValues::path(const Tree* list) const {
  std::vector<ArcIndex> indices;
  if (!list) return indices;
  for (const Tree& item : as_list(*list, source_)) indices.push_back(arc(item));
  return indices;
}

std::vector<Number> TraceValues::numbers_by_arc(const Tree* map, std::vector<Number> values) const {
  if (!map) return values;
  for (const Tree& item : as_map(*map, source_)) {
    values[look_up(arcs_, item, item.key, "arc")] = number(item);
  }
  return values;
}

std::vector<Time> TraceValues::all_times(const Tree& map) const {
  std::vector<Time> times(nodes_.names().size());
  const auto given = by_node(&map);
  if (given.size() != times.size()) refuse(map.line, "an event has no time");
  for (const Change& entry : given) times[entry.index] = entry.value;
  return times;
}

}  // namespace cpmtrace
