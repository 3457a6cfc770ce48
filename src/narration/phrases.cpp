#include "narration/phrases.hpp"

#include "model/links.hpp"
#include "model/presentation.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostListed = 40;

Text extreme_of(std::string_view name, const std::vector<Text>& terms) {
  if (terms.size() == 1) return say("$@$", terms.front());
  return say("$@{@}$", name, joined(abridged(terms), "$, $"));
}

}  // namespace

Phrases::Phrases(const Project& project)
    : project_(project), events_name_the_arcs_(!in_nodes(project)) {
  for (const Activity& activity : project.problem().activities) {
    events_name_the_arcs_ =
        events_name_the_arcs_ && activity.id == activity.from + "-" + activity.to;
  }
  events_name_the_arcs_ =
      events_name_the_arcs_ && network().arc_count() == project.problem().activities.size();
}

bool Phrases::is_small() const { return network().arc_count() <= 24; }

bool Phrases::is_huge() const { return network().arc_count() > 2000; }

Text Phrases::arc(ArcIndex index) const {
  return index == kReturnArc ? "return" : project_.arc_name(index);
}

Text Phrases::ends(ArcIndex index) const {
  const Arc arc = ends_of(network(), index);
  return say("$@ -> @$", node(arc.tail), node(arc.head));
}

Text Phrases::arcs(const std::vector<ArcIndex>& indices) const {
  return listed(abridged(each(indices, [&](ArcIndex index) { return arc(index); })));
}

Text Phrases::set(const std::vector<NodeIndex>& nodes) const {
  const auto names = each(nodes, [&](NodeIndex index) { return node(index); });
  return say("${@}$", joined(abridged(names), "$, $"));
}

Text Phrases::route(const std::vector<Crossing>& path) const {
  if (path.empty()) return {};
  const auto hops = each(path, [&](const Crossing& crossing) {
    return say(goes_along(crossing) ? "$-> @$" : "$<- @$", node(destination(network(), crossing)));
  });
  return say("$@ @$", node(origin(network(), path.front())), joined(abridged(hops), "$ $"));
}

Text Phrases::route_with_names(const std::vector<Crossing>& path) const {
  if (events_name_the_arcs_) return route(path);
  const auto names = each(path, [&](const Crossing& crossing) { return arc(crossing.arc); });
  return say("@ (by @)", route(path), joined(abridged(names), ", "));
}

Text Phrases::chain(const std::vector<ArcIndex>& path) const {
  std::vector<Text> names;
  if (events_name_the_arcs_) names.push_back(first());
  for (const ArcIndex index : path) {
    if (in_nodes(project_) ? is_only_a_link(project_, index) : project_.is_dummy(index)) continue;
    names.push_back(events_name_the_arcs_ ? node(network().arc(index).head) : arc(index));
  }
  return say("$@$", joined(abridged(std::move(names)), "$ -> $"));
}

Text Phrases::time(const Number& value) const {
  const std::string& unit = project_.problem().unit;
  if (unit.empty()) return with_decimal(value);
  const bool drops_plural = value == 1 && (unit == "days" || unit == "weeks" || unit == "hours" ||
                                           unit == "months" || unit == "minutes");
  return say("@ @", with_decimal(value), drops_plural ? unit.substr(0, unit.size() - 1) : unit);
}

Text operand(const Time& value) {
  const bool is_one_term = value.has_m()
                               ? value.constant() == 0 && value.m_coefficient().is_integer()
                               : value.constant().is_integer();
  return is_one_term && value >= 0 ? Text(value) : say("$(@)$", value);
}

Text with_decimal(const Number& value) {
  if (value.is_integer()) return value;
  for (unsigned places = 1; places <= 3; ++places) {
    const std::string decimal = value.decimal(places);
    if (Number::parse(decimal) == value) return say("@ (@)", value, decimal);
  }
  return say("@ (about @)", value, value.decimal(2));
}

Text counted(const Number& count, std::string_view one, std::string_view many) {
  return say("@ @", count, count == 1 ? one : many);
}

std::vector<Text> abridged(std::vector<Text> items) {
  if (items.size() <= kMostListed) return items;
  const auto gap = items.begin() + kMostListed / 2;
  *gap = say("(@ more)", items.size() - kMostListed / 2 - 2);
  items.erase(gap + 1, items.end() - 2);
  return items;
}

Text least_of(const std::vector<Text>& terms) { return extreme_of("min", terms); }

Text greatest_of(const std::vector<Text>& terms) { return extreme_of("max", terms); }

Text because(const Text& term, const Text& reason) { return say("$@ (@)$", term, reason); }

void add_long_table(Section& section, Table table, std::size_t count) {
  const std::size_t shown = table.rows.size();
  section.add(std::move(table));
  if (shown < count) {
    section.tell("These are the first @ of @ rows; the JSON output of solve has them all.", shown,
                 count);
  }
}

Text they(const Phrases& words, const std::vector<ArcIndex>& arcs, const Text& one,
          const Text& many) {
  return say("@ @", words.arcs(arcs), arcs.size() == 1 ? one : many);
}

}  // namespace cpmtrace
