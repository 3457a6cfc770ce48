#include "methods/flow/step_words.hpp"

#include <algorithm>

#include "trace/crossing.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostCandidatesShown = 12;

Text term_for(const Phrases& words, const Candidate& candidate, const Text& stop_term) {
  if (!candidate.arc) return stop_term;
  const bool is_location = words.project().is_location(*candidate.arc);
  const char* reason = candidate.limit == Limit::gap ? "gap of @"
                       : candidate.limit == Limit::crash
                           ? (is_location ? "@ down to 0" : "@ to crash time")
                       : is_location ? "@ back to $M$"
                                     : "@ back to normal";
  return because(candidate.value, say(reason, words.arc(*candidate.arc)));
}

std::vector<ArcIndex> binding_arcs(const TimesMoved& move, Limit limit) {
  std::vector<ArcIndex> arcs;
  for (const Candidate& candidate : move.candidates) {
    const auto& arc = candidate.arc;
    if (arc && candidate.limit == limit && candidate.value == move.delta) arcs.push_back(*arc);
  }
  return arcs;
}

}  // namespace

Text delta_arithmetic(const Phrases& words, const TimesMoved& move, const Text& stop_term) {
  std::vector<const Candidate*> shown;
  for (const Candidate& candidate : move.candidates) {
    if (candidate.arc || !stop_term.empty()) shown.push_back(&candidate);
  }
  const std::size_t left_out = shown.size() - std::min(shown.size(), kMostCandidatesShown);
  if (left_out > 0) {
    std::stable_sort(shown.begin(), shown.end(),
                     [](const Candidate* a, const Candidate* b) { return a->value < b->value; });
    shown.resize(kMostCandidatesShown);
  }
  auto terms = each(shown, [&](const Candidate* c) { return term_for(words, *c, stop_term); });
  if (left_out > 0) terms.push_back(say("@ more, none smaller", left_out));
  if (terms.size() == 1 && move.candidates.front().arc) return say("$delta = @$", terms.front());
  return say("$delta = @ = @$", least_of(terms), move.delta);
}

Text amount_arithmetic(const Phrases& words, const FlowSent& sent, std::string_view room_name) {
  std::vector<Text> terms;
  for (const Crossing& crossing : sent.path) {
    const auto& room = crossing.room;
    if (room) terms.push_back(because(*room, say("@ on @", room_name, words.arc(crossing.arc))));
  }
  if (terms.size() == 1) return say("$eps = @$", terms.front());
  return say("$eps = @ = @$", least_of(terms), sent.amount);
}

Text limits_reached(const Phrases& words, const TimesMoved& move) {
  const bool is_work = words.project().kind() == Kind::divisible;
  std::vector<Text> clauses;
  const auto add = [&](Limit limit, const Text& state) {
    const auto arcs = binding_arcs(move, limit);
    if (!arcs.empty()) clauses.push_back(say("@ @", they(words, arcs, "is", "are"), state));
  };
  add(Limit::gap, "tight");
  add(Limit::crash, is_work ? "empty" : "fully crashed");
  add(Limit::lengthened, is_work ? say("back at $M$") : "back to normal");
  return clauses.empty() ? Text() : say(" Now @.", listed(clauses));
}

bool reaches_the_stop(const TimesMoved& move) {
  const Candidate& last = move.candidates.back();
  return last.limit == Limit::stop && last.value == move.delta;
}

DurationChanges duration_changes(const TimesMoved& move, const State& before) {
  DurationChanges changes;
  for (const Change& change : move.durations) {
    (change.value > before.durations[change.index] ? changes.longer : changes.shorter)
        .push_back(change.index);
  }
  return changes;
}

std::vector<ArcIndex> crossed(const FlowSent& sent, bool along) {
  std::vector<ArcIndex> arcs;
  for (const Crossing& crossing : sent.path) {
    if (crossing.arc != kReturnArc && goes_along(crossing) == along) arcs.push_back(crossing.arc);
  }
  return arcs;
}

}  // namespace cpmtrace
