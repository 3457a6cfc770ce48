// A cut that is written as the activities which cross it. Some list them all, and some only the
// critical ones, so the labelled set has to be found again.
#include <algorithm>

#include "base/work_meter.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/judges.hpp"

namespace cpmtrace::checking {
namespace {

// What holds two events on one side, if the arc between them is not listed.
enum class Bond { any_activity, flow_or_tight, tight };

class SetFinder {
 public:
  // The sets hold the search's source and not its target. With a location, it is a shift's search.
  SetFinder(const Rules& rules, const Position& at, const std::vector<ArcIndex>& listed,
            SearchBegan search)
      : rules_(rules),
        network_(rules.network()),
        at_(at),
        listed_(listed),
        search_(search),
        flows_(search.location ? at.flows : rules.best_rate(at).first) {}

  std::vector<NodeSet> find() {
    for (const Bond bond : {Bond::any_activity, Bond::flow_or_tight, Bond::tight}) {
      tries_left_ = kMostTries;
      grow(bond, NodeSet(network_.node_count()), search_.source);
    }
    return std::move(sets_);
  }

 private:
  static constexpr int kMostTries = 64;

  bool binds(Bond bond, ArcIndex arc, bool along) const {
    if (std::binary_search(listed_.begin(), listed_.end(), arc)) return false;
    if (bond == Bond::any_activity && !rules_.project().is_dummy(arc)) return true;
    if (along) return rules_.is_tight(at_, arc);
    if (search_.location) return flows_[arc].low > rules_.low(arc);
    return bond != Bond::tight && flows_.example(arc) > flows_[arc].low;
  }

  // Adds an event and all that is bound to it, then tries each end of a listed arc not yet reached.
  void grow(Bond bond, NodeSet set, NodeIndex seed) {
    if (--tries_left_ < 0) return;
    spend_work(network_.arc_count());
    set[seed] = true;
    for (std::vector<NodeIndex> waiting{seed}; !waiting.empty();) {
      const NodeIndex node = waiting.back();
      waiting.pop_back();
      // The return arc may be crossed either way.
      if (search_.location && (node == network_.first() || node == network_.last())) {
        const NodeIndex other = node == network_.first() ? network_.last() : network_.first();
        if (!set[other]) waiting.push_back(other);
        set[other] = true;
      }
      for (const bool along : {true, false}) {
        for (const ArcIndex arc : along ? network_.arcs_from(node) : network_.arcs_into(node)) {
          const NodeIndex other = along ? network_.arc(arc).head : network_.arc(arc).tail;
          if (set[other] || !binds(bond, arc, along)) continue;
          set[other] = true;
          waiting.push_back(other);
        }
      }
    }
    const auto ends_inside = [&](ArcIndex arc) {
      return (set[network_.arc(arc).tail] ? 1 : 0) + (set[network_.arc(arc).head] ? 1 : 0);
    };
    const auto with_ends_inside = [&](int count) {
      return std::find_if(listed_.begin(), listed_.end(),
                          [&](ArcIndex arc) { return ends_inside(arc) == count; });
    };
    if (set[search_.target] || with_ends_inside(2) != listed_.end()) return;
    if (const auto outside = with_ends_inside(0); outside != listed_.end()) {
      const auto [tail, head] = network_.arc(*outside);
      grow(bond, set, rules_.is_jewell() ? head : tail);
      grow(bond, set, rules_.is_jewell() ? tail : head);
    } else if (std::count(sets_.begin(), sets_.end(), set) == 0) {
      sets_.push_back(std::move(set));
    }
  }

  const Rules& rules_;
  const Network& network_;
  const Position& at_;
  const std::vector<ArcIndex>& listed_;
  SearchBegan search_;
  PossibleFlows flows_;
  std::vector<NodeSet> sets_;
  int tries_left_ = 0;
};

// A shift may be for any location that is still without flow.
Attempt judge_as_shift(const Rules& rules, const Position& at, const StepReading& step) {
  Attempt attempt;
  std::vector<NodeSet> tried;
  for (ArcIndex arc = 0; arc < rules.network().arc_count(); ++arc) {
    if (at.flows[arc].low >= rules.low(arc) || step.cover.value_or(arc) != arc) continue;
    const auto [tail, head] = rules.network().arc(arc);
    for (const NodeSet& set : SetFinder(rules, at, step.cut, {head, tail, arc}).find()) {
      if (std::count(tried.begin(), tried.end(), set) > 0) continue;
      tried.push_back(set);
      Attempt shift = judge_labelled(rules, at, step, set);
      // A sense in which only the length is wrong is the likeliest.
      if (shift.fault && shift.fault->key == step.delta_key) std::swap(attempt, shift);
      attempt.include(std::move(shift));
    }
  }
  return attempt;
}

}  // namespace

Attempt judge_cut(const Rules& rules, const Position& at, const StepReading& step) {
  Position later = at;
  end_starting_procedure(rules, later);
  std::vector<ArcIndex> listed = step.cut;
  listed.insert(listed.end(), step.lengthen.begin(), step.lengthen.end());
  std::sort(listed.begin(), listed.end());
  Attempt attempt = at.is_starting() ? judge_as_shift(rules, at, step) : Attempt{};
  for (const NodeSet& set : SetFinder(rules, later, listed, rules.search()).find()) {
    const Cut cut = rules.cut(later, set);
    Attempt by_events = judge_labelled(rules, at, step, set);
    if (rules.is_divisible()) attempt.include(std::exchange(by_events, {}));
    if (!rules.is_jewell() && !cut.blocked_by)
      attempt.include(judge_crash(rules, at, step, crash_of(cut)));
    attempt.include(std::move(by_events));
  }
  if (attempt.fault || !attempt.legal.empty()) return attempt;
  if (!rules.is_jewell()) {
    Crash crash{step.cut, step.lengthen};
    std::erase_if(crash.shorten, [&](ArcIndex arc) { return !rules.is_tight(at, arc); });
    return judge_crash(rules, at, step, crash);
  }
  attempt.fail(on_move(step, Mistake::not_a_cut,
                       at.is_starting()
                           ? "These activities part neither the ends of a location without flow, "
                             "nor the last event from the first."
                           : "These activities do not part the last event from the first.",
                       advice(rules, at, false)));
  return attempt;
}

}  // namespace cpmtrace::checking
