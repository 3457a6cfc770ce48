#include "methods/flow/rules/rules.hpp"

#include <algorithm>

#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::checking {

std::vector<Time> earliest_times(const Network& network, const std::vector<Time>& durations) {
  std::vector<Time> times(network.node_count());
  for (NodeIndex node = 0; node < times.size(); ++node) {
    for (const ArcIndex arc : network.arcs_into(node)) {
      times[node] = std::max(times[node], times[network.arc(arc).tail] + durations[arc]);
    }
  }
  return times;
}

const Candidate* Cut::binding() const {
  const auto least = std::min_element(
      limits.begin(), limits.end(), [](const auto& a, const auto& b) { return a.value < b.value; });
  return least == limits.end() ? nullptr : &*least;
}

Rules::Rules(const Project& project, Run run, Solution optimum)
    : project_(project),
      run_(std::move(run)),
      optimum_(std::move(optimum)),
      shortest_(cpmtrace::earliest_times(network(), crash_times(project)).back()) {}

Rules Rules::without_lengthening(const Project& project, Run run, Solution answer,
                                 std::vector<std::vector<Number>> route) {
  Rules rules(project, std::move(run), std::move(answer));
  rules.route_ = std::move(route);
  return rules;
}

std::optional<std::vector<Time>> Rules::along_route(const Position& at,
                                                    const Time& duration) const {
  const auto durations_at = [this](const Time& wanted) -> std::optional<std::vector<Time>> {
    Number before;
    for (std::size_t k = 0; k < route_.size(); ++k) {
      const Number after = cpmtrace::earliest_times(network(), route_[k]).back();
      if (wanted == after) return std::vector<Time>(route_[k].begin(), route_[k].end());
      if (k > 0 && wanted > after && wanted < before) {
        std::vector<Time> between(route_[k].begin(), route_[k].end());
        for (ArcIndex arc = 0; arc < between.size(); ++arc) {
          if (route_[k][arc] != route_[k - 1][arc]) between[arc] += wanted - after;
        }
        return between;
      }
      before = after;
    }
    return std::nullopt;
  };
  if (duration > at.times.back() || durations_at(at.times.back()) != at.durations)
    return std::nullopt;
  return durations_at(duration);
}

Time Rules::normal(ArcIndex arc) const {
  if (is_jewell() || !project_.is_location(arc)) return project_.normal_time(arc);
  return run_.big_m ? Time(*run_.big_m) : Time::big_m();
}

Position Rules::start() const {
  Position at{.flows = PossibleFlows(network()),
              .phase = is_jewell() ? Phase::starting_procedure : Phase::sweep};
  for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) at.durations.push_back(normal(arc));
  set_times(at, earliest_times(network(), at.durations));
  at.objective = objective_of(at);
  return at;
}

Time Rules::span(const Position& at, ArcIndex arc) const {
  return at.times[network().arc(arc).head] - at.times[network().arc(arc).tail];
}

Time Rules::gap(const Position& at, ArcIndex arc) const {
  return span(at, arc) - (is_jewell() ? normal(arc) : at.durations[arc]);
}

Time Rules::objective_of(const Position& at) const {
  Time sum = is_divisible() ? 0 : normal_cost(project_);
  for (ArcIndex arc = 0; arc < at.durations.size(); ++arc) {
    if (project_.is_location(arc)) sum += at.durations[arc];
    if (!is_divisible()) sum += (normal(arc) - at.durations[arc]) * slope(arc);
  }
  return sum;
}

SearchBegan Rules::search() const {
  if (is_jewell()) return {network().last(), network().first()};
  return {network().first(), network().last()};
}

std::optional<Crossing> Rules::crossing(const Position& at, ArcIndex arc, Direction direction,
                                        const Number& x) const {
  const bool along = direction == Direction::along;
  if (arc == kReturnArc) return Crossing{arc, along ? Rule::along_return : Rule::against_return};
  if (is_jewell()) {
    if (along && is_tight(at, arc)) return Crossing{arc, Rule::along_tight};
    if (!along && x > low(arc)) return Crossing{arc, Rule::against_surplus, x - low(arc)};
    return std::nullopt;
  }
  if (!is_tight(at, arc)) return std::nullopt;
  const bool is_crashed = at.durations[arc] == project_.crash_time(arc);
  const bool is_normal = at.durations[arc] == ceiling(at, arc);
  const Number c = slope(arc);
  if (along && is_crashed) return Crossing{arc, Rule::along_crashed};
  if (along && is_normal && x < c) return Crossing{arc, Rule::along_normal, c - x};
  if (!along && is_normal && x > 0) return Crossing{arc, Rule::against_normal, x};
  if (!along && is_crashed && x > c) return Crossing{arc, Rule::against_crashed, x - c};
  return std::nullopt;
}

std::optional<Crossing> Rules::crossing(const Position& at, ArcIndex arc,
                                        Direction direction) const {
  const Range& range = at.flows[arc];
  if (direction == Direction::along || arc == kReturnArc) {
    return crossing(at, arc, direction, range.low);
  }
  auto passage = crossing(at, arc, direction, range.high.value_or(slope(arc) + 1));
  if (passage && !range.high) passage->room.reset();
  return passage;
}

Range Rules::allowed(const Position& at, ArcIndex arc) const {
  const bool tight = is_tight(at, arc);
  if (is_jewell())
    return {at.is_starting() ? 0 : low(arc), tight ? std::nullopt : Capacity(low(arc))};
  const Number least = at.durations[arc] < ceiling(at, arc) ? slope(arc) : 0;
  if (!tight) return {least, 0};
  return {least,
          at.durations[arc] == project_.crash_time(arc) ? std::nullopt : Capacity(slope(arc))};
}

PossibleFlows Rules::allowed(const Position& at) const {
  PossibleFlows flows = at.flows;
  Number locations;
  for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) {
    flows[arc] = allowed(at, arc);
    locations += low(arc);
  }
  // Jewell's flow rises only by covers, and by 1 at most in each.
  flows[kReturnArc] = {0, is_jewell() ? Capacity(locations) : std::nullopt};
  return flows;
}

std::optional<ArcIndex> Rules::misfit(const Position& at) const {
  for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) {
    if (gap(at, arc) < 0) return arc;
  }
  return std::nullopt;
}

bool Rules::is_optimal(const Position& at) const {
  PossibleFlows flows = allowed(at);
  for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) flows[arc].narrow({low(arc)});
  return !misfit(at) && flows.fit();
}

std::pair<PossibleFlows, Capacity> Rules::best_rate(const Position& at) const {
  PossibleFlows flows = allowed(at);
  if (!flows.fit()) {
    for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) {
      flows[arc].low = is_jewell() ? std::min(flows[arc].low, flows.example(arc)) : 0;
    }
    flows.fit();
  }
  Capacity rate = flows.push_value(!is_jewell());
  return {std::move(flows), std::move(rate)};
}

Cut Rules::cut(const Position& at, NodeSet labelled) const {
  Cut cut{std::move(labelled)};
  for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) {
    const auto [tail, head] = network().arc(arc);
    if (cut.labelled[tail] == cut.labelled[head]) continue;
    const Time& duration = at.durations[arc];
    if (cut.labelled[head]) {
      cut.entering.push_back(arc);
      cut.rate += low(arc);
      if (!is_jewell() && is_tight(at, arc) && duration < ceiling(at, arc)) {
        cut.rate -= slope(arc);
        cut.limits.push_back({Limit::lengthened, arc, normal(arc) - duration});
      }
      continue;
    }
    cut.leaving.push_back(arc);
    cut.rate -= low(arc);
    if (!is_tight(at, arc)) {
      cut.limits.push_back({Limit::gap, arc, gap(at, arc)});
    } else if (is_jewell() || duration == project_.crash_time(arc)) {
      if (!cut.blocked_by) cut.blocked_by = arc;
    } else {
      cut.rate += slope(arc);
      cut.limits.push_back({Limit::crash, arc, duration - project_.crash_time(arc)});
    }
  }
  return cut;
}

// In every method the labelled events rise against the others, and the first event stays at 0.
void Rules::move(Position& at, const Cut& cut, const Time& delta) const {
  std::vector<ArcIndex> growing;
  for (const ArcIndex arc : cut.entering) {
    if (is_jewell() ? project_.is_location(arc) : is_tight(at, arc)) growing.push_back(arc);
  }
  const bool lower_the_rest = cut.labelled.front();
  for (NodeIndex node = 0; node < at.times.size(); ++node) {
    if (cut.labelled[node] != lower_the_rest) at.times[node] += delta * (lower_the_rest ? -1 : 1);
  }
  for (const ArcIndex arc : cut.leaving) {
    at.durations[arc] =
        std::max<Time>(project_.crash_time(arc), std::min(at.durations[arc], span(at, arc)));
  }
  for (const ArcIndex arc : growing) {
    const Time length = std::max(at.durations[arc], span(at, arc));
    at.durations[arc] = is_jewell() ? length : std::min(ceiling(at, arc), length);
  }
}

void Rules::set_times(Position& at, std::vector<Time> times) const {
  at.times = std::move(times);
  for (ArcIndex arc = 0; arc < at.durations.size(); ++arc) {
    const Time length = std::max<Time>(project_.crash_time(arc), span(at, arc));
    at.durations[arc] = low(arc) > 0 ? length : std::min(normal(arc), length);
  }
}

void Rules::set_durations(Position& at, std::vector<Time> durations) const {
  at.durations = std::move(durations);
  at.times = earliest_times(network(), at.durations);
}

std::optional<Time> Rules::distance_to_stop(const Position& at, const Number& rate) const {
  if (!is_divisible()) {
    // Whoever has met the deadline may go on to tabulate the rest of the curve.
    const auto& deadline = project_.problem().deadline;
    if (!deadline || at.duration() <= *deadline) return std::nullopt;
    return at.duration() - *deadline;
  }
  const Time left = is_jewell() ? work() - at.objective : at.objective - work();
  if (left <= 0) return 0;
  return rate > 0 ? std::optional(left / rate) : std::nullopt;
}

bool Rules::is_complete(const Position& at) const {
  if (is_jewell()) return at.objective >= work();
  if (is_divisible()) return at.objective <= work() || at.duration() <= shortest_;
  return at.duration() <= optimum_.duration;
}

}  // namespace cpmtrace::checking
