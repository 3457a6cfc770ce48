#include "methods/flow/rules/progress.hpp"

#include <algorithm>

#include "base/work_meter.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::checking {
namespace {

bool narrow_to_allowed(const Rules& rules, const Position& schedule, PossibleFlows& flows) {
  for (ArcIndex arc = 0; arc < rules.network().arc_count(); ++arc) {
    flows[arc].narrow(rules.allowed(schedule, arc));
  }
  if (!flows.fit()) return false;
  flows.deduce();
  return true;
}

std::optional<ArcIndex> first_uncovered(const Rules& rules, const Position& at) {
  for (ArcIndex arc = 0; arc < rules.network().arc_count(); ++arc) {
    if (at.flows[arc].low < rules.low(arc)) return arc;
  }
  return std::nullopt;
}

}  // namespace

void forget_flow(const Rules& rules, Position& at) {
  PossibleFlows flows = rules.allowed(at);
  // A location that was covered stays so.
  for (ArcIndex arc = 0; at.is_starting() && arc < rules.network().arc_count(); ++arc) {
    flows[arc].low = std::min(at.flows[arc].low, rules.low(arc));
  }
  if (flows.fit()) flows.deduce();
  at.flows = std::move(flows);
  at.omits_paths = true;
}

void carry_flow(const Rules& rules, const Position& before, Position& after) {
  PossibleFlows flows = before.flows;
  if (!narrow_to_allowed(rules, after, flows)) {
    after.omits_paths = true;
    flows = rules.allowed(before);
    if (!narrow_to_allowed(rules, after, flows)) return forget_flow(rules, after);
  }
  after.flows = std::move(flows);
}

bool end_starting_procedure(const Rules& rules, Position& at) {
  if (!at.is_starting()) return true;
  const bool is_covered = !first_uncovered(rules, at);
  at.phase = Phase::minimal_flow;
  // Once every location has its flow, no cover is left to omit.
  if (!is_covered && (at.may_omit_covers || !narrow_to_allowed(rules, at, at.flows))) {
    forget_flow(rules, at);
  }
  return at.is_astray || rules.is_optimal(at);
}

void send(const Rules& rules, Position& at, const std::vector<Crossing>& path, const Number& amount,
          std::optional<ArcIndex> location) {
  const auto add = [&at](ArcIndex arc, const Number& change) {
    at.flows[arc] = Range::only(at.flows[arc].low + change);
  };
  for (const Crossing& crossing : path) add(crossing.arc, goes_along(crossing) ? amount : -amount);
  add(location.value_or(kReturnArc), rules.is_jewell() && !location ? -amount : amount);
}

Position moved(const Rules& rules, const Position& at, const Cut& cut, const Time& delta) {
  Position after = at;
  rules.move(after, cut, delta);
  after.objective += delta * (rules.run().method == Method::kobayashi ? -cut.rate : cut.rate);
  return after;
}

std::optional<Time> longest_move(const Rules& rules, const Position& at, const Cut& cut) {
  auto longest = at.is_starting() ? std::nullopt : rules.distance_to_stop(at, cut.rate);
  const Candidate* limit = cut.binding();
  if (limit != nullptr && (!longest || limit->value < *longest)) longest = limit->value;
  return longest;
}

std::optional<Plan> plan_step(const Rules& rules, Position& at) {
  spend_work(2 * at.durations.size());
  if (!at.flows.is_known()) {
    at.flows.fit();
    at.flows.settle();
  }
  Plan plan{rules.search()};
  if (const auto location = at.is_starting() ? first_uncovered(rules, at) : std::nullopt) {
    const Arc& ends = rules.network().arc(*location);
    plan.search = {ends.head, ends.tail, location};
  } else if (at.is_starting()) {
    at.phase = Phase::minimal_flow;
  }
  const Labelling labels(rules.network(), plan.search, [&](ArcIndex arc, Direction direction) {
    return rules.crossing(at, arc, direction);
  });
  if (labels.reached_target()) {
    plan.path = labels.path();
    Capacity room = least_room(plan.path);
    if (const auto location = plan.search.location)
      room = lesser(room, 1 - at.flows[*location].low);
    if (!room) return std::nullopt;
    plan.amount = *room;
    return plan;
  }
  NodeSet labelled(rules.network().node_count());
  for (const NodeIndex node : labels.labelled_set()) labelled[node] = true;
  plan.cut = rules.cut(at, std::move(labelled));
  plan.delta = longest_move(rules, at, *plan.cut).value_or(0);
  return plan.delta > 0 ? std::optional(std::move(plan)) : std::nullopt;
}

std::optional<Plan> plan_move(const Rules& rules, Position& at) {
  while (true) {
    auto plan = plan_step(rules, at);
    if (!plan || plan->cut) return plan;
    carry_out(rules, at, *plan);
  }
}

void carry_out(const Rules& rules, Position& at, const Plan& plan) {
  if (plan.cut) {
    at = moved(rules, at, *plan.cut, plan.delta);
  } else {
    send(rules, at, plan.path, plan.amount, plan.search.location);
  }
}

std::optional<Position> advanced_to(const Rules& rules, Position at, const Time& duration) {
  if (auto durations = rules.along_route(at, duration - at.duration_error)) {
    at.objective -= rules.objective_of(at);
    rules.set_durations(at, std::move(*durations));
    at.objective += rules.objective_of(at);
  }
  while (at.duration() != duration) {
    const Time distance = (duration - at.duration()) * (rules.is_jewell() ? 1 : -1);
    auto plan = distance > 0 ? plan_move(rules, at) : std::nullopt;
    if (!plan) return std::nullopt;
    if (!at.is_starting()) plan->delta = std::min(plan->delta, distance);
    carry_out(rules, at, *plan);
  }
  forget_flow(rules, at);
  return at;
}

bool is_same_move(const Rules& rules, const Position& first, const Position& second,
                  const Position& third) {
  const auto member = rules.is_divisible() ? &Position::times : &Position::durations;
  for (std::size_t k = 0; k < (first.*member).size(); ++k) {
    const Time& middle = (second.*member)[k];
    if ((middle <=> (first.*member)[k]) != ((third.*member)[k] <=> middle)) return false;
  }
  return true;
}

}  // namespace cpmtrace::checking
