#include "methods/critical_path/own_events.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "base/work_meter.hpp"
#include "marking/conventions.hpp"

namespace cpmtrace::checking {
namespace {

struct OwnEvent {
  std::string name;
  std::optional<Written> early;
  std::optional<Written> late;

  bool is_at(const Number& first, const Number& last) const {
    return (!early || early->stands_for(first)) && (!late || late->stands_for(last));
  }
  std::pair<Time, Time> times() const { return {early ? early->value : 0, late ? late->value : 0}; }
};

// In the order of their times.
std::vector<OwnEvent> own_events_in(const Worksheet& worksheet) {
  std::map<std::pair<std::size_t, std::string>, OwnEvent> by_number;
  const auto collect = [&](const Entry& entry) {
    for (const NamedValues* values : {&entry.times, &entry.early, &entry.late}) {
      for (const auto& [owner, text] : *values) {
        const std::string& name = owner.empty() ? entry.event : owner;
        if (name.empty()) continue;
        OwnEvent& event = by_number[{name.size(), name}];
        event.name = name;
        (values == &entry.late ? event.late : event.early) = read_number(text, std::nullopt);
      }
    }
  };
  std::for_each(worksheet.steps.begin(), worksheet.steps.end(), collect);
  collect(worksheet.answer);
  std::vector<OwnEvent> events;
  events.reserve(by_number.size());
  for (auto& [number, event] : by_number) events.push_back(std::move(event));
  std::stable_sort(events.begin(), events.end(),
                   [](const auto& a, const auto& b) { return a.times() < b.times(); });
  return events;
}

// An event that only a needless dummy sets apart from ours is one activity's own start or end.
bool is_a_spare_event(const Schedule& schedule, const OwnEvent& event) {
  const Network& network = schedule.project().network();
  spend_work(network.arc_count());
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    if (event.is_at(schedule.early_finish(arc), schedule.late_finish(arc)) ||
        event.is_at(schedule.early_start(arc), schedule.late_start(arc))) {
      return true;
    }
  }
  return false;
}

// After a slip the times differ from ours, but their order seldom does.
std::optional<EventNames> matched(const Schedule& schedule, std::vector<OwnEvent> events,
                                  bool equals_first) {
  const Network& network = schedule.project().network();
  std::vector<NodeIndex> nodes(network.node_count());
  std::iota(nodes.begin(), nodes.end(), 0);
  std::stable_sort(nodes.begin(), nodes.end(), [&](NodeIndex a, NodeIndex b) {
    return std::tie(schedule.early(a), schedule.late(a)) <
           std::tie(schedule.early(b), schedule.late(b));
  });
  EventNames names;
  std::erase_if(nodes, [&](NodeIndex node) {
    spend_work(events.size());
    const auto equal = std::find_if(events.begin(), events.end(), [&](const OwnEvent& event) {
      return equals_first && event.is_at(schedule.early(node), schedule.late(node));
    });
    if (equal == events.end()) return false;
    names[equal->name] = network.node_name(node);
    events.erase(equal);
    return true;
  });
  for (auto event = events.begin(); event != events.end() && events.size() > nodes.size();) {
    const bool is_spare = is_a_spare_event(schedule, *event);
    if (is_spare) names[event->name] = "";
    event = is_spare ? events.erase(event) : event + 1;
  }
  if (!events.empty() && events.size() != nodes.size()) return std::nullopt;
  for (std::size_t k = 0; k < events.size(); ++k)
    names[events[k].name] = network.node_name(nodes[k]);
  return names;
}

}  // namespace

std::vector<Worksheet> with_own_events_matched(const Schedule& schedule,
                                               const Worksheet& worksheet) {
  const std::vector<OwnEvent> events = own_events_in(worksheet);
  const Project& project = schedule.project();
  const Glossary glossary(project);
  const auto is_ours = [&](const OwnEvent& event) {
    return glossary.find(Glossary::Sort::event, event.name).has_value();
  };
  // Names that the problem gives keep their meaning, and a few events would match by chance.
  if ((project.in_arrow_form() && std::all_of(events.begin(), events.end(), is_ours)) ||
      events.size() * 4 < project.network().node_count() * 3)
    return {};
  std::vector<Worksheet> readings;
  for (const bool equals_first : {true, false}) {
    if (const auto names = matched(schedule, events, equals_first))
      readings.push_back(with_events_renamed(worksheet, *names));
  }
  return readings;
}

}  // namespace cpmtrace::checking
