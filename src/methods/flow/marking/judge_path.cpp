// Steps that send flow: cover, reduce and augment.
//
// A written path may mean several routes, since parallel arcs share their events and dummies go
// unwritten. It is legal if one of them is open for some flow that the position admits, with room
// for the amount. Invariant: the admitted flows only narrow, and always include one that fits.
#include <algorithm>

#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/judges.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::checking {
namespace {

void shift(Range& range, const Number& change) {
  range.low += change;
  if (range.high) *range.high += change;
}

class PathJudge {
 public:
  PathJudge(const Rules& rules, const Position& at, const StepReading& step, const Sequence& path)
      : rules_(rules), at_(at), step_(step), path_(path) {}

  Attempt judge(bool as_cover) {
    const auto ends = as_cover ? std::nullopt : std::optional(rules_.search());
    const Routes routes = read_routes(rules_.project(), path_, ends, [&](const Way& way) {
      return passage(way) || (as_cover && is_uncovered(way));
    });
    if (routes.readings.empty()) fail(Mistake::broken_path, routes.fault);
    for (const Route& route : routes.readings) {
      if (as_cover) {
        judge_cycle(route);
      } else {
        judge_route(route, std::nullopt);
      }
    }
    return std::move(attempt_);
  }

 private:
  std::optional<Crossing> passage(const Way& way) const {
    return rules_.crossing(at_, way.arc, way.direction);
  }

  bool is_uncovered(const Way& way) const {
    return way.arc != kReturnArc && way.direction == Direction::along &&
           at_.flows[way.arc].low < rules_.low(way.arc) && step_.cover.value_or(way.arc) == way.arc;
  }

  void fail(Mistake mistake, Text why, std::optional<Position> forced = std::nullopt) {
    if (attempt_.fault) return;
    attempt_.fail({mistake, "path", path_.text, std::move(why), advice(rules_, at_, true)},
                  std::move(forced));
  }

  // Any uncovered location on the cycle may be the one that it is for. One with a gap must be.
  void judge_cycle(const Route& route) {
    std::vector<std::pair<std::size_t, Way>> targets;
    for (std::size_t k = 0; k < route.hops.size(); ++k) {
      for (const Way& way : route.hops[k].ways) {
        if (is_uncovered(way)) targets.emplace_back(k, way);
      }
    }
    std::stable_partition(targets.begin(), targets.end(),
                          [this](const auto& target) { return !passage(target.second); });
    if (targets.empty()) {
      fail(Mistake::nothing_to_cover,
           step_.cover ? say("This cycle does not run along @ while it has no flow.",
                             arc_words(rules_.project(), *step_.cover))
                       : "This cycle runs along no location that is still without flow.");
    }
    for (const auto& [position, way] : targets) {
      Route rest = route;
      rest.hops.erase(rest.hops.begin() + position);
      judge_route(rest, way.arc);
    }
  }

  // The most that a hop can take, by its roomiest arc; 0 if it is closed.
  Capacity room_of(const Hop& hop) const {
    Number most;
    for (const Way& way : hop.ways) {
      const auto crossing = passage(way);
      if (crossing && !crossing->room) return std::nullopt;
      if (crossing) most = std::max(most, crossing->room.value_or(0));
    }
    return most;
  }

  void judge_route(const Route& route, std::optional<ArcIndex> location) {
    Capacity room = location ? Capacity(1 - at_.flows[*location].low) : std::nullopt;
    std::optional<ArcIndex> narrowest = location;
    for (const Hop& hop : route.hops) {
      const Capacity own = room_of(hop);
      if (own == 0) {
        return fail(Mistake::illegal_label, why_closed(rules_, at_, hop.ways[0]),
                    forced(route, location, written_amount().value_or(1)));
      }
      if (lesser(room, own) != room) narrowest = hop.ways[0].arc;
      room = lesser(room, own);
    }
    if (step_.is_unlimited && room) return fail_on_amount(route, location, room, narrowest);
    if (!step_.amount) return judge_without_amount(route, location, room);
    std::vector<Time> amounts{step_.amount->value};
    if (room && step_.amount->stands_for(*room) && amounts[0] != *room) {
      amounts.insert(amounts.begin(), *room);
    }
    if (step_.amount->other) amounts.push_back(*step_.amount->other);
    const std::size_t before = attempt_.legal.size();
    for (const Time& amount : amounts) {
      if (amount > 0 && !amount.has_m() && !(room && amount > *room)) {
        try_amount(route, location, amount.constant());
      }
    }
    if (attempt_.legal.size() == before) fail_on_amount(route, location, room, narrowest);
  }

  void judge_without_amount(const Route& route, std::optional<ArcIndex> location,
                            const Capacity& room) {
    const auto is_plain = [](const Hop& hop) { return hop.ways.size() == 1; };
    const Range& value = at_.flows[kReturnArc];
    if (const auto& flow = step_.values.flow; flow && value.is_single() && !location) {
      const Number amount = (flow->value.constant() - value.low) * (rules_.is_jewell() ? -1 : 1);
      if (amount > 0 && !(room && amount > *room)) try_amount(route, location, amount);
    }
    if (room && (location || (at_.flows.is_known() && !route.skips_links &&
                              std::all_of(route.hops.begin(), route.hops.end(), is_plain)))) {
      if (!try_amount(route, location, *room)) fail_on_amount(route, location, room, location);
      return;
    }
    // The path is fully crashed, or the amount cannot be told.
    Position after = at_;
    if (room || !at_.flows.is_known()) forget_flow(rules_, after);
    attempt_.legal.push_back({std::move(after)});
  }

  std::optional<Number> written_amount() const {
    const bool is_usable = step_.amount && step_.amount->value > 0 && !step_.amount->value.has_m();
    return is_usable ? std::optional(step_.amount->value.constant()) : std::nullopt;
  }

  void fail_on_amount(const Route& route, std::optional<ArcIndex> location, const Capacity& room,
                      std::optional<ArcIndex> narrowest) {
    Finding finding{Mistake::amount_too_large, "amount",
                    step_.amount         ? step_.amount->text
                    : step_.is_unlimited ? "unlimited"
                                         : ""};
    if (step_.amount && step_.amount->value <= 0) {
      finding.mistake = Mistake::empty_step;
      finding.why = "Sending nothing, or less, is no step.";
    } else if (room && narrowest &&
               (step_.is_unlimited || (step_.amount && step_.amount->value > *room))) {
      finding.why = say("The least room on the path is @, on @.", *room,
                        arc_words(rules_.project(), *narrowest));
      finding.instead = say("Send @.", *room);
    } else {
      finding.why = "No flow that agrees with the steps before leaves that much room on the path.";
    }
    if (finding.instead.empty()) finding.instead = advice(rules_, at_, true);
    // A sense in which only the amount is wrong is likelier than one in which the path is.
    if (attempt_.fault && attempt_.fault->key != finding.key) attempt_.fault.reset();
    const auto amount = written_amount();
    attempt_.fail(std::move(finding), amount ? forced(route, location, *amount) : std::nullopt);
  }

  // Where parallel arcs share a hop, each may have taken the amount or not.
  void send_over(const std::vector<Way>& ways, const Number& amount, PossibleFlows& flows) const {
    for (const auto& [arc, direction] : ways) {
      Range& range = flows[arc];
      const Range old = range;
      shift(range, direction == Direction::along ? amount : -amount);
      if (direction == Direction::against) range.narrow({arc == kReturnArc ? 0 : rules_.low(arc)});
      if (ways.size() == 1) continue;
      range.low = std::min(range.low, old.low);
      if (range.high && old.high) range.high = std::max(*range.high, *old.high);
    }
  }

  Position sent(const Route& route, std::optional<ArcIndex> location, const Number& amount) const {
    Position after = at_;
    after.shows_paths = true;
    PossibleFlows& flows = after.flows;
    for (ArcIndex arc = 0; route.skips_links && arc < rules_.network().arc_count(); ++arc) {
      if (is_link(rules_.project(), arc)) flows[arc] = rules_.allowed(at_, arc);
    }
    if (location) {
      if (route.skips_links) flows[kReturnArc] = {};
      flows[*location].narrow({0, std::max(flows[*location].low, 1 - amount)});
    }
    shift(flows[location.value_or(kReturnArc)], rules_.is_jewell() && !location ? -amount : amount);
    for (const Hop& hop : route.hops) {
      std::vector<Way> ways = hop.ways;
      std::erase_if(ways, [&](const Way& way) {
        const auto crossing = passage(way);
        return !crossing || (crossing->room && *crossing->room < amount) || way.arc == location;
      });
      if (!ways.empty()) {
        send_over(ways, amount, flows);
      } else {
        shift(flows[hop.ways[0].arc], hop.ways[0].direction == Direction::along ? amount : -amount);
      }
    }
    return after;
  }

  std::optional<Position> forced(const Route& route, std::optional<ArcIndex> location,
                                 const Number& amount) const {
    Position after = sent(route, location, amount);
    after.is_astray = true;
    return after;
  }

  bool try_amount(const Route& route, std::optional<ArcIndex> location, const Number& amount) {
    Position after = sent(route, location, amount);
    if (!at_.is_astray) {
      for (ArcIndex arc = 0; arc < rules_.network().arc_count(); ++arc) {
        after.flows[arc].narrow(rules_.allowed(at_, arc));
      }
      after.flows[kReturnArc].narrow(rules_.allowed(at_)[kReturnArc]);
      if (!after.flows.fit()) return false;
      after.flows.deduce();
    }
    attempt_.legal.push_back({std::move(after), amount});
    return true;
  }

  const Rules& rules_;
  const Position& at_;
  const StepReading& step_;
  const Sequence& path_;
  Attempt attempt_;
};

}  // namespace

Attempt judge_path(const Rules& rules, const Position& at, const StepReading& step) {
  if (!step.path) return {.legal = {{at}}};
  const Sequence& path = *step.path;
  if (!at.is_starting()) {
    Attempt attempt = PathJudge(rules, at, step, path).judge(false);
    const bool is_cycle =
        path.events && path.events->size() > 2 && path.events->front() == path.events->back();
    if (rules.is_jewell() && is_cycle && attempt.fault &&
        attempt.fault->mistake == Mistake::broken_path) {
      attempt.fault->mistake = Mistake::nothing_to_cover;
      attempt.fault->why = "Every location has its flow, so the starting procedure is over.";
    }
    return attempt;
  }
  Attempt cover = PathJudge(rules, at, step, path).judge(true);
  // Where covers are left out, the first path from the last event ends the starting procedure.
  const bool may_reduce =
      path.activities || (path.events && path.events->front() != rules.network().first());
  Position later = at;
  if (step.cover || !may_reduce || !end_starting_procedure(rules, later)) return cover;
  const bool is_a_cover = !cover.legal.empty() || (cover.fault && cover.fault->key == "amount");
  if (!at.may_omit_covers && later.omits_paths && (at.shows_paths || is_a_cover)) return cover;
  Attempt reduce = PathJudge(rules, later, step, path).judge(false);
  if (reduce.fault && reduce.fault->mistake != Mistake::broken_path && !is_a_cover) {
    return reduce;
  }
  cover.include(std::move(reduce));
  return cover;
}

}  // namespace cpmtrace::checking
