#include "methods/flow/rules/flow_audit.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cpmtrace/solver.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/flow_answer.hpp"
#include "methods/kinds/proof_audit.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "trace/crossing.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace::checking {
namespace {

std::string room_words(const Capacity& room) { return room ? room->str() : "unlimited"; }

template <typename Enum>
void expect_name(const std::string& where, Enum written, Enum right) {
  if (written != right)
    refuse_trace(where, std::string(name_of(written)), {},
                 say("The rules give @.", name_of(right)));
}

}  // namespace

FlowAudit::FlowAudit(const Project& project, const Run& run)
    : rules_(project, run, solve(project)), at_(rules_.start()) {}

std::string FlowAudit::arc_name(ArcIndex arc) const {
  return arc == kReturnArc ? "the return arc" : rules_.project().arc_name(arc);
}

std::vector<Time> FlowAudit::x_of(const Position& at) const {
  std::vector<Time> x(at.durations.size());
  for (ArcIndex arc = 0; arc < x.size(); ++arc) x[arc] = at.flows[arc].low;
  return x;
}

std::vector<Time> FlowAudit::y_of(const Position& at) const {
  std::vector<Time> y(at.durations.size());
  for (ArcIndex arc = 0; arc < y.size() && !rules_.is_jewell(); ++arc) {
    y[arc] = std::max<Number>(0, rules_.slope(arc) - at.flows[arc].low);
  }
  return y;
}

void FlowAudit::check(const Started& started) const {
  const Network& network = rules_.network();
  const auto& big_m = rules_.run().big_m;
  if (big_m && (rules_.run().method != Method::kobayashi || *big_m <= 0)) {
    refuse_trace("big_m", big_m->str(), "Only Kobayashi's method has an M, and it is positive.");
  }
  expect("number of times", started.times.size(), network.node_count());
  for (NodeIndex node = 0; node < network.node_count(); ++node) {
    expect("time of event " + network.node_name(node), started.times[node], at_.times[node]);
  }
  const auto name = [this](ArcIndex arc) { return arc_name(arc); };
  const std::vector<Number> normal = normal_times(rules_.project());
  expect_changes("duration of", started.durations, {normal.begin(), normal.end()}, at_.durations,
                 name);
  expect_changes("y on", started.y, std::vector<Time>(normal.size()), y_of(at_), name);
  expect(rules_.is_divisible() ? "work" : "cost", started.objective, at_.objective);
}

void FlowAudit::check(Phase phase) {
  expect_name("phase", phase, phase_ && rules_.is_jewell() ? Phase::minimal_flow : at_.phase);
  for (ArcIndex arc = 0; phase == Phase::minimal_flow && arc < at_.durations.size(); ++arc) {
    if (at_.flows[arc].low >= rules_.low(arc)) continue;
    refuse_trace("phase", std::string(name_of(phase)),
                 say("Location @ has no flow yet.", arc_name(arc)));
  }
  phase_ = at_.phase = phase;
}

void FlowAudit::check(const SearchBegan& search) {
  const Network& network = rules_.network();
  SearchBegan right = rules_.search();
  if (at_.is_starting()) {
    const ArcIndex arc = search.location.value_or(kReturnArc);
    if (arc == kReturnArc || at_.flows[arc].low >= rules_.low(arc)) {
      refuse_trace("location", search.location ? arc_name(arc) : "",
                   "A step of the starting procedure is for a location without flow.");
    }
    right = {network.arc(arc).head, network.arc(arc).tail, arc};
  }
  if (search != right) {
    refuse_trace("search",
                 fmt::format("from {} to {}", network.node_name(search.source),
                             network.node_name(search.target)),
                 {},
                 say("Labelling goes from event @ to event @@.", network.node_name(right.source),
                     network.node_name(right.target),
                     search.location && !right.location ? ", for no location" : ""));
  }
  search_ = search;
  labelled_.assign(network.node_count(), false);
  labelled_[search.source] = true;
}

void FlowAudit::check_crossing(const std::string& where, const Crossing& crossing) const {
  const Way way{crossing.arc, goes_along(crossing) ? Direction::along : Direction::against};
  if (way.arc == kReturnArc && !at_.is_starting()) {
    refuse_trace(where, arc_name(way.arc), "Only the starting procedure has a return arc.");
  }
  const auto right = rules_.crossing(at_, way.arc, way.direction);
  if (!right) refuse_trace(where, arc_name(way.arc), why_closed(rules_, at_, way));
  expect_name("rule of the " + where, crossing.rule, right->rule);
  if (crossing.room != right->room) {
    refuse_trace("room of the " + where, room_words(crossing.room), {},
                 say("The rules give @.", room_words(right->room)));
  }
}

void FlowAudit::check(const Labelled& label) {
  const Network& network = rules_.network();
  const std::string where = "label of event " + network.node_name(label.node);
  if (labelled_.at(label.node)) refuse_trace(where, "", "The event has a label already.");
  if (destination(network, label.via) != label.node || !labelled_[origin(network, label.via)]) {
    refuse_trace(where, arc_name(label.via.arc),
                 "That arc does not lead there from a labelled event.");
  }
  check_crossing(where, label.via);
  labelled_[label.node] = true;
}

void FlowAudit::check_path(const std::vector<Crossing>& path) const {
  const Network& network = rules_.network();
  NodeIndex node = search_.source;
  NodeSet unvisited = labelled_;
  for (const Crossing& crossing : path) {
    unvisited.at(node) = false;
    if (origin(network, crossing) != node || !unvisited[destination(network, crossing)]) {
      refuse_trace("path", arc_name(crossing.arc),
                   "The path must run on through labelled events, once through each.");
    }
    check_crossing("path at " + arc_name(crossing.arc), crossing);
    node = destination(network, crossing);
  }
  if (node != search_.target)
    refuse_trace("path", "", say("It does not reach event @.", network.node_name(search_.target)));
}

void FlowAudit::check(const FlowSent& sent) {
  expect_name("action", sent.step,
              at_.is_starting()    ? FlowStep::cover
              : rules_.is_jewell() ? FlowStep::reduce
                                   : FlowStep::augment);
  check_path(sent.path);
  Capacity room = least_room(sent.path);
  if (search_.location) room = lesser(room, 1 - at_.flows[*search_.location].low);
  if (!room || sent.amount <= 0 || sent.amount > *room) {
    refuse_trace("amount", sent.amount.str(),
                 say("The least room on the path is @.", room_words(room)));
  }
  const Position before = at_;
  send(rules_, at_, sent.path, sent.amount, search_.location);
  const auto name = [this](ArcIndex arc) { return arc_name(arc); };
  expect_changes("x on", sent.x, x_of(before), x_of(at_), name);
  expect_changes("y on", sent.y, y_of(before), y_of(at_), name);
  expect("flow value", sent.flow_value, at_.flows[kReturnArc].low);
}

std::vector<Candidate> FlowAudit::candidates_for(const Cut& cut, const TimesMoved& move) {
  std::vector<Candidate> candidates = cut.limits;
  const Problem& problem = rules_.project().problem();
  std::optional<Time> stop =
      at_.is_starting() ? std::nullopt : rules_.distance_to_stop(at_, cut.rate);
  if (!rules_.is_divisible() && goal_of(problem) != Goal::shortest) {
    if (!goal_ && !problem.deadline && !move.candidates.empty()) {
      goal_ = at_.duration() - move.candidates.back().value;
    }
    if (!goal_ || !is_best_duration(rules_, *goal_)) goal_ = rules_.optimum().duration;
    stop = at_.duration() - (problem.deadline ? Time(*problem.deadline) : *goal_);
  }
  if (stop) candidates.push_back({Limit::stop, std::nullopt, *stop});
  return candidates;
}

void FlowAudit::check_candidates(const std::vector<Candidate>& right,
                                 const TimesMoved& move) const {
  std::map<std::optional<ArcIndex>, const Candidate*> written;
  for (const Candidate& candidate : move.candidates) written[candidate.arc] = &candidate;
  std::optional<Time> least;
  for (const Candidate& candidate : right) {
    const std::string where =
        "candidate for " + (candidate.arc ? arc_name(*candidate.arc) : "the stop");
    const auto found = written.find(candidate.arc);
    if (found == written.end())
      refuse_trace(where, "", "It is left out.", say("The rules give @.", candidate.value));
    expect_name(where, found->second->limit, candidate.limit);
    expect(where, found->second->value, candidate.value);
    if (!least || candidate.value < *least) least = candidate.value;
  }
  expect("number of candidates", move.candidates.size(), right.size());
  if (!least || *least <= 0)
    refuse_trace("delta", move.delta.str(), "The run was complete before this step.");
  expect("delta", move.delta, *least);
  expect("binding candidate", move.candidates.at(move.binding).value, *least);
}

void FlowAudit::check(const TimesMoved& move) {
  const Network& network = rules_.network();
  expect_name("action", move.step,
              at_.is_starting()    ? MoveStep::shift
              : rules_.is_jewell() ? MoveStep::stretch
                                   : MoveStep::compress);
  NodeSet set(network.node_count());
  for (const NodeIndex node : move.labelled) set.at(node) = true;
  const std::string written = set_words(network, set).plain();
  if (set != labelled_)
    refuse_trace("labelled", written, {}, say("The labels give @.", set_words(network, labelled_)));
  if (set[search_.target])
    refuse_trace("labelled", written, "The labelling reached its target, so there is no cut.");
  const Cut cut = rules_.cut(at_, std::move(set));
  const auto expect_closed = [&](ArcIndex arc, Direction direction) {
    if (const auto open = rules_.crossing(at_, arc, direction))
      refuse_trace("labelled", written, why_open(rules_, at_, *open));
  };
  for (const ArcIndex arc : cut.leaving) expect_closed(arc, Direction::along);
  for (const ArcIndex arc : cut.entering) expect_closed(arc, Direction::against);
  if (at_.is_starting() && labelled_.front() != labelled_.back()) {
    expect_closed(kReturnArc, labelled_.back() ? Direction::along : Direction::against);
  }
  check_candidates(candidates_for(cut, move), move);
  Position after = moved(rules_, at_, cut, move.delta);
  expect_changes("time of event", move.times, at_.times, after.times,
                 [&](NodeIndex node) { return network.node_name(node); });
  expect_changes(rules_.is_divisible() ? "part of" : "duration of", move.durations, at_.durations,
                 after.durations, [this](ArcIndex arc) { return arc_name(arc); });
  expect("duration", move.duration, after.duration());
  expect(rules_.is_divisible() ? "work" : "cost", move.objective, after.objective);
  at_ = std::move(after);
}

void FlowAudit::check(const PathCrashed& crashed) const {
  if (rules_.is_jewell()) refuse_trace("action", "crashed", "Jewell's method has no such step.");
  std::vector<Crossing> path;
  path.reserve(crashed.path.size());
  for (const ArcIndex arc : crashed.path) path.push_back({arc, Rule::along_crashed});
  check_path(path);
}

void FlowAudit::check(const Solution& solution) const {
  const Project& project = rules_.project();
  const Network& network = rules_.network();
  expect("duration", solution.duration, at_.duration());
  expect("number of times", solution.times.size(), network.node_count());
  expect("number of durations", solution.durations.size(), network.arc_count());
  // A time-cost answer may give back needless crashing, and then start everything early.
  std::vector<Time> times = at_.times;
  if (!rules_.is_divisible() && !std::equal(times.begin(), times.end(), solution.times.begin())) {
    times = earliest_times(network,
                           std::vector<Time>(solution.durations.begin(), solution.durations.end()));
  }
  std::vector<Number> reached;
  reached.reserve(at_.durations.size());
  for (const Time& duration : at_.durations) reached.push_back(duration.constant());
  const auto tidied = rules_.is_divisible() || solution.durations == reached
                          ? solution.durations
                          : without_needless_crashing(project, reached);
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    expect("duration of " + arc_name(arc), solution.durations[arc], tidied[arc]);
    if (solution.flow)
      expect("x on " + arc_name(arc), solution.flow->on_arcs.at(arc), at_.flows[arc].low);
  }
  for (NodeIndex node = 0; node < times.size(); ++node) {
    expect("time of event " + network.node_name(node), solution.times[node], times[node]);
  }
  if (solution.flow) expect("flow value", solution.flow->value, at_.flows[kReturnArc].low);
  check_proof(project, rules_.run(), solution, rules_.optimum());
}

}  // namespace cpmtrace::checking
