#include "methods/flow/marking/fault_words.hpp"

#include "base/format.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::checking {
namespace {

Text flow_words(const Position& at, ArcIndex arc, bool along) {
  const Range& range = at.flows[arc];
  if (range.is_single()) return say("$x = @$", range.low);
  return along ? say("$x >= @$", range.low) : say("$x <= @$", range.high.value_or(range.low));
}

}  // namespace

Text arc_words(const Project& project, ArcIndex arc) {
  if (arc == kReturnArc) return "the return arc";
  if (!project.is_dummy(arc)) return project.arc_name(arc);
  const Network& network = project.network();
  return say("the dummy from @ to @", network.node_name(network.arc(arc).tail),
             network.node_name(network.arc(arc).head));
}

Text arcs_words(const Project& project, const std::vector<ArcIndex>& arcs) {
  std::vector<Text> names;
  names.reserve(arcs.size());
  for (const ArcIndex arc : arcs) names.push_back(arc_words(project, arc));
  return listed(names);
}

Text path_words(const Project& project, const std::vector<ArcIndex>& arcs) {
  std::vector<Text> names;
  for (const ArcIndex arc : arcs) {
    if (!project.is_dummy(arc)) names.emplace_back(project.arc_name(arc));
  }
  return joined(names, ", ");
}

Names names_in(const Network& network, const NodeSet& set) {
  Names names;
  for (NodeIndex node = 0; node < set.size(); ++node) {
    if (set[node]) names.push_back(network.node_name(node));
  }
  return names;
}

Text set_words(const Network& network, const NodeSet& set) {
  return say("{@}", join(names_in(network, set), ", "));
}

Names events_on(const Network& network, const SearchBegan& search,
                const std::vector<Crossing>& path) {
  Names events;
  if (search.location) events.push_back(network.node_name(search.target));
  events.push_back(network.node_name(search.source));
  for (const Crossing& crossing : path) {
    events.push_back(network.node_name(destination(network, crossing)));
  }
  return events;
}

Text flow_symbol(const Rules& rules) { return say(rules.is_jewell() ? "$Q$" : "$q$"); }

Text why_closed(const Rules& rules, const Position& at, const Way& way) {
  const ArcIndex arc = way.arc;
  const bool along = way.direction == Direction::along;
  const Text opening =
      say("Nothing can pass @ @", along ? "along" : "against", arc_words(rules.project(), arc));
  const Text x = flow_words(at, arc, along);
  if (!rules.is_tight(at, arc) && (along || !rules.is_jewell())) {
    return say("@: it is not tight. Its events are @ apart, which leaves a gap of @.", opening,
               rules.span(at, arc), rules.gap(at, arc));
  }
  if (rules.is_jewell()) {
    return say("@: it has @ and must keep @, so it has no flow to give back.", opening, x,
               rules.low(arc));
  }
  const Time& duration = at.durations[arc];
  if (duration == rules.normal(arc)) {
    return along ? say("@: it is full, with @ and $c = @$.", opening, x, rules.slope(arc))
                 : say("@: it has @, so no flow to give back.", opening, x);
  }
  return say("@: it is shortened to @, so its flow must stay at $c = @$@.", opening, duration,
             rules.slope(arc), duration == rules.project().crash_time(arc) ? " or more" : "");
}

Text why_open(const Rules& rules, const Position& at, const Crossing& crossing) {
  const Network& network = rules.network();
  const ArcIndex arc = crossing.arc;
  const Text opening =
      say("Event @ is labelled, and passes a label @ @ to event @",
          network.node_name(origin(network, crossing)), goes_along(crossing) ? "along" : "against",
          arc_words(rules.project(), arc), network.node_name(destination(network, crossing)));
  const Number& x = at.flows.likely(arc);
  switch (crossing.rule) {
    case Rule::along_tight:
      return say("@, because its gap is 0.", opening);
    case Rule::along_crashed:
      return say("@, because it is tight and cannot be shortened.", opening);
    case Rule::along_normal:
      return say("@, because it is tight and has room: $x = @ < c = @$.", opening, x,
                 rules.slope(arc));
    case Rule::against_crashed:
      return say("@, because it has flow to give back: $x = @ > c = @$.", opening, x,
                 rules.slope(arc));
    case Rule::against_normal:
    case Rule::against_surplus:
      return say("@, because it has flow to give back: $x = @ > @$.", opening, x, rules.low(arc));
    default:
      return say("@, which is always open.", opening);
  }
}

Text rate_words(const Rules& rules, const Number& rate) {
  return say(!rules.is_divisible() ? "costs @ for each unit of time"
             : rules.is_jewell()   ? "gains @ of work for each unit of time"
                                   : "loses @ of work for each unit of time",
             rate);
}

Text advice(const Rules& rules, Position at, bool with_paths) {
  if (at.is_astray) return {};
  if (rules.is_complete(at) && !at.is_starting()) return "The work was complete before this step.";
  const auto plan = with_paths ? plan_step(rules, at) : plan_move(rules, at);
  if (!plan) return "No further step is possible.";
  if (plan->cut) {
    return say("A right step has the labelled set @ and $delta = @$.",
               set_words(rules.network(), plan->cut->labelled), plan->delta);
  }
  return say("A right step sends @ along the events @.", plan->amount,
             join(events_on(rules.network(), plan->search, plan->path), ", "));
}

}  // namespace cpmtrace::checking
