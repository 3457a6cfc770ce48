#include "methods/flow/marking/tracks.hpp"

#include <algorithm>

#include "base/work_meter.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/value_check.hpp"

namespace cpmtrace::checking {
namespace {

constexpr std::size_t kMostTracks = 24;

void add_track(std::vector<Position>& tracks, Position position) {
  if (tracks.size() < kMostTracks && std::count(tracks.begin(), tracks.end(), position) == 0) {
    tracks.push_back(std::move(position));
  }
}

bool is_all_covered(const Rules& rules, const Position& at) {
  for (ArcIndex arc = 0; arc < rules.network().arc_count(); ++arc) {
    if (at.flows[arc].low < rules.low(arc)) return false;
  }
  return true;
}

// A student may note the critical paths before a step or after it.
void check_critical_paths(const Rules& rules, const Position& before, const Position& after,
                          const StepReading& step, std::vector<Finding>& findings) {
  for (const Sequence& path : step.critical_paths) {
    std::vector<ArcIndex> arcs;
    const auto now = path_length(rules.project(), path, after.durations, arcs);
    const auto old = path_length(rules.project(), path, before.durations, arcs);
    if (now == after.times.back() || old == before.times.back()) continue;
    findings.push_back({Mistake::not_critical, "critical path", path.text,
                        old ? say("Before this step that path takes @, and the project @.", *old,
                                  before.times.back())
                            : "That is no path from the start of the project to its end."});
  }
}

// Where both a set and the activities are written, the activities must be those of the set.
void check_activities(const Rules& rules, const Position& before, const Position& after,
                      const StepReading& step, std::vector<Finding>& findings) {
  if (!step.labelled) return;
  Crash crash;
  for (ArcIndex arc = 0; arc < after.durations.size(); ++arc) {
    if (after.durations[arc] < before.durations[arc]) crash.shorten.push_back(arc);
    if (after.durations[arc] > before.durations[arc]) crash.lengthen.push_back(arc);
  }
  const auto compare = [&](const char* key, const auto& written, const auto& right) {
    if (written.empty() || written == right) return;
    findings.push_back({Mistake::arithmetic, key, arcs_words(rules.project(), written).plain(),
                        "The labelled set changes other activities than these.",
                        right.empty()
                            ? say("Leave it out.")
                            : say("It should be @.", arcs_words(rules.project(), right))});
  };
  compare("shorten", step.shorten, crash.shorten);
  compare("lengthen", step.lengthen, crash.lengthen);
  for (const ArcIndex arc : step.cut) {
    const auto [tail, head] = rules.network().arc(arc);
    if ((*step.labelled)[tail] != (*step.labelled)[head]) continue;
    findings.push_back({Mistake::not_a_cut, "cut", rules.project().arc_name(arc),
                        "Both events of this activity lie on one side of the labelled set.",
                        "Leave it out."});
  }
}

}  // namespace

struct Tracks::Trial {
  bool is_own = false;
  std::optional<Position> after;  // If what the step does is legal, whatever its values.
  std::optional<Position> own;
  std::vector<Finding> findings;
  std::vector<Text> remarks;
  const Position* before = nullptr;
  std::optional<Time> length;

  // Wrong values are less bad than a wrong length, and that than a wrong path or cut.
  std::size_t badness() const {
    if (after) return findings.size();
    const auto is_on_length = [](const Finding& finding) {
      return finding.key == "amount" || finding.key == "delta" || finding.key == "by";
    };
    return SIZE_MAX - (std::any_of(findings.begin(), findings.end(), is_on_length) ? 1 : 0);
  }
};

Tracks::Tracks(const Rules& rules, bool may_omit_covers, bool is_hint)
    : rules_(rules), is_hint_(is_hint), true_{rules.start()} {
  true_[0].may_omit_covers = may_omit_covers;
  history_ = true_;
}

Attempt Tracks::attempt_move(const Position& at, const StepReading& step) const {
  if (step.labelled) return judge_labelled(rules_, at, step, *step.labelled);
  if (!step.cut.empty()) return judge_cut(rules_, at, step);
  if (!step.move_key.empty()) return judge_crash(rules_, at, step, {step.shorten, step.lengthen});
  return step.path ? Attempt{.legal = {{at}}} : judge_jump(rules_, at, step);
}

Tracks::Trial Tracks::failed(const Position& at, const StepReading& step, Attempt attempt) const {
  Trial trial{.is_own = at.is_own};
  if (attempt.fault) trial.findings.push_back(std::move(*attempt.fault));
  if (!attempt.forced) return trial;
  // A slip is followed only if it leaves the student with a problem that is still worth solving.
  const Time duration = attempt.forced->duration();
  const auto& times = attempt.forced->times;
  if (*std::min_element(times.begin(), times.end()) < 0 ||
      duration * 2 < rules_.optimum().duration ||
      duration > std::max<Time>(at.duration(), rules_.optimum().duration * 2)) {
    return trial;
  }
  Outcome outcome{std::move(*attempt.forced)};
  trial.own = check_values(rules_, at, outcome, step.values, is_hint_).own;
  return trial;
}

Tracks::Trial Tracks::checked(const Position& before, const Position& middle, Outcome outcome,
                              const StepReading& step) const {
  Trial trial{.is_own = before.is_own};
  if (!step.labels.empty()) {
    // The labels of a cut are those of the flow that proves it.
    Position labelling = before;
    if (!step.path) labelling.flows = outcome.at.flows;
    if (labelling.phase != outcome.at.phase && step.path) end_starting_procedure(rules_, labelling);
    labelling.phase = outcome.at.phase;
    if (auto fault = judge_labels(rules_, labelling, step))
      trial.findings.push_back(std::move(*fault));
  }
  check_activities(rules_, middle, outcome.at, step, trial.findings);
  check_critical_paths(rules_, before, outcome.at, step, trial.findings);
  if (step.delta && outcome.length)
    remark_on_rounding(*step.delta, *outcome.length, is_hint_, trial.remarks);
  ValueCheck check = check_values(rules_, before, outcome, step.values, is_hint_);
  trial.findings.insert(trial.findings.end(), check.findings.begin(), check.findings.end());
  trial.remarks.insert(trial.remarks.end(), check.remarks.begin(), check.remarks.end());
  trial.own = std::move(check.own);
  trial.after = std::move(outcome.at);
  trial.length = std::move(outcome.length);
  return trial;
}

void Tracks::try_step(Position at, const StepReading& step, std::vector<Trial>& trials) const {
  spend_work(8 * at.durations.size());
  at.total_error = 0;
  if (at.is_starting() && is_all_covered(rules_, at)) end_starting_procedure(rules_, at);
  if (at.is_starting() && at.may_omit_covers) forget_flow(rules_, at);
  Attempt sending = judge_path(rules_, at, step);
  if (sending.legal.empty()) {
    if (!step.move_key.empty()) sending.forced.reset();
    return trials.push_back(failed(at, step, std::move(sending)));
  }
  for (const Outcome& sent : sending.legal) {
    Attempt moving = attempt_move(sent.at, step);
    const bool is_explained =
        moving.legal.empty() || (moving.fault && step.move_key.empty() && !step.delta);
    for (Outcome& outcome : moving.legal) {
      Trial trial = checked(at, sent.at, std::move(outcome), step);
      if (step.amount && sent.length)
        remark_on_rounding(*step.amount, *sent.length, is_hint_, trial.remarks);
      // A schedule that is written out is explained as such, not by its distance from ours.
      if (trial.findings.empty() || !is_explained) trials.push_back(std::move(trial));
    }
    if (is_explained) trials.push_back(failed(at, step, std::move(moving)));
  }
}

// The positions in which the student would be, had a faulty or unreadable step been right.
std::vector<Position> Tracks::recover(const Position& at, const StepReading& step) const {
  Position unmoved = at;
  if (step.path || step.is_obscure || at.is_starting()) {
    unmoved.may_omit_covers = at.is_starting();
    forget_flow(rules_, unmoved);
  }
  if (step.path && step.move_key.empty()) return {unmoved};

  StepReading loose = step;
  loose.delta.reset();
  loose.cover.reset();
  std::vector<Outcome> outcomes;
  const auto add = [&outcomes](Attempt attempt) {
    for (Outcome& outcome : attempt.legal) outcomes.push_back(std::move(outcome));
  };
  if (!step.move_key.empty() && !step.is_obscure) add(attempt_move(unmoved, loose));
  if (!step.values.times.empty()) add(judge_jump(rules_, unmoved, loose));
  Position ready = at;
  if (const auto plan = plan_move(rules_, ready); plan && plan->cut) {
    for (const StepReading* reading : {&step, &std::as_const(loose)}) {
      add(step.shorten.empty() ? judge_labelled(rules_, ready, *reading, plan->cut->labelled)
                               : judge_crash(rules_, ready, *reading, crash_of(*plan->cut)));
    }
  }
  outcomes.insert(step.is_obscure && step.amount ? outcomes.begin() : outcomes.end(), {unmoved});
  std::vector<Position> agreeing;
  std::vector<Position> others;
  for (Outcome& outcome : outcomes) {
    const bool agrees = check_values(rules_, at, outcome, step.values, true).findings.empty();
    // The flow that was chosen here need not be the student's.
    if (outcome.at.flows != at.flows) {
      if (outcome.at.is_starting()) outcome.at.flows = at.flows;
      outcome.at.may_omit_covers = outcome.at.is_starting();
      forget_flow(rules_, outcome.at);
    }
    (agrees ? agreeing : others).push_back(std::move(outcome.at));
  }
  agreeing.insert(agreeing.end(), others.begin(), others.end());
  return agreeing;
}

// A wrong move must earn what it would if it were written as two steps, parted where the right one
// ends.
std::optional<Time> Tracks::where_it_turns_right(const Position& before, StepReading step,
                                                 const Time& first_leg) const {
  if (rules_.is_jewell() || step.path || !step.delta || first_leg <= 0 ||
      first_leg >= step.delta->value)
    return std::nullopt;
  const Time second_leg = step.delta->value - first_leg;
  step.values = {};
  step.delta = Written{"", first_leg};
  const std::optional<Position> middle = attempt_move(before, step).forced;
  step.delta = Written{"", second_leg};
  if (!middle || attempt_move(*middle, step).legal.empty()) return std::nullopt;
  return progress_of(rules_, *middle);
}

Stride Tracks::stride_of(const Trial& trial, const StepReading& step) const {
  const Position& before = *trial.before;
  const Time from = progress_of(rules_, before);
  Stride stride{from, from, from};
  stride.names_a_move = !step.move_key.empty();
  const bool has_fault = !trial.findings.empty();
  if (trial.after) stride.to = progress_of(rules_, *trial.after);
  if (!stride.names_a_move && (step.path || (trial.after && stride.to == from))) {
    stride.has_slip = has_fault;
  } else if (trial.after && (stride.names_a_move || !has_fault)) {
    stride.has_slip = has_fault;
    const Values& values = step.values;
    // In the starting procedure any W on the way is right, so it takes times to show a shift.
    const bool shows_work =
        !values.times.empty() || !values.durations.empty() ||
        ((values.objective || values.total_cost) && !trial.after->is_starting() &&
         (!before.is_starting() || trial.after->duration() != before.duration()));
    if (stride.names_a_move || shows_work) stride.right_to = stride.to;
    stride.to = stride.right_to;
    stride.may_leap =
        !stride.names_a_move || (!rules_.is_jewell() && !before.is_own && trial.length &&
                                 *trial.length != before.times.back() - trial.after->times.back());
  } else {
    stride.has_wrong_move = true;
    const Time mended = progress_of(rules_, recover(before, step).front());
    stride.to =
        trial.own ? std::max(progress_of(rules_, *trial.own), mended) : std::max(stride.to, mended);
    // The right cut, taken too far, earns the way to its limit.
    const bool is_too_long = stride.names_a_move && !trial.findings.empty() &&
                             trial.findings[0].key == step.delta_key &&
                             trial.findings[0].mistake != Mistake::empty_step;
    if (is_too_long) stride.right_to = mended;
    if (!is_too_long && stride.names_a_move && trial.own)
      stride.right_again = where_it_turns_right(before, step, mended - from);
  }
  return stride;
}

Stride Tracks::take(const StepReading& step, MarkedStep& marked) {
  std::vector<Trial> trials;
  for (const std::vector<Position>* tracks : {&true_, &own_}) {
    for (const Position& at : *tracks) {
      const std::size_t first = trials.size();
      if (!step.is_obscure) try_step(at, step, trials);
      for (std::size_t k = first; k < trials.size(); ++k) trials[k].before = &at;
    }
  }
  // The fewest faults decide. A fault is explained by the student's own values, where they differ.
  const auto rank = [](const Trial& trial) {
    return std::pair(trial.badness(), trial.is_own == trial.findings.empty());
  };
  std::stable_sort(trials.begin(), trials.end(),
                   [&](const Trial& a, const Trial& b) { return rank(a) < rank(b); });
  const Time stands_at = progress_of(rules_, history_.back());
  Stride stride =
      trials.empty() ? Stride{stands_at, stands_at, stands_at} : stride_of(trials[0], step);
  std::vector<Position> next_true;
  std::vector<Position> next_own;
  const bool is_right = !trials.empty() && trials[0].findings.empty() && !trials[0].is_own;
  const bool passes = !trials.empty() && trials[0].findings.empty();
  for (const Trial& trial : trials) {
    if (!passes && trial.own && rank(trial) == rank(trials[0])) add_track(next_own, *trial.own);
    if (trial.after && (trial.findings.empty() || (trial.is_own ? !passes : !is_right))) {
      add_track(trial.is_own ? next_own : next_true, *trial.after);
    }
  }
  if (next_true.empty()) {
    for (Position& position : recover(truth(), step)) add_track(next_true, std::move(position));
  }
  if (!passes && !trials.empty() && !trials[0].after && !next_own.empty()) {
    // The student may go on with the right steps, and carry only the wrong figures along.
    Position carried = next_true[0];
    carried.duration_error = next_own[0].duration() - carried.times.back();
    carried.objective = next_own[0].objective;
    carried.is_own = true;
    add_track(next_own, std::move(carried));
    // Without a duration beside it, the step need not have been thought to save any time.
    if (!step.values.duration) {
      Position as_it_is = next_own[0];
      as_it_is.duration_error = 0;
      add_track(next_own, std::move(as_it_is));
    }
  }
  if (trials.empty() && !own_.empty() && !own_[0].is_astray) next_own = recover(own_[0], step);
  true_ = std::move(next_true);
  own_ = std::move(next_own);
  history_.push_back(is_right || own_.empty() ? truth() : own_[0]);
  if (trials.empty()) return stride;

  const Trial& best = trials[0];
  if (passes && best.is_own) marked.verdict = Verdict::follows;
  for (Finding finding : best.findings) {
    if (best.is_own) finding.why += " (This goes by your own earlier values.)";
    marked.findings.push_back(std::move(finding));
  }
  marked.remarks = best.remarks;
  return stride;
}

}  // namespace cpmtrace::checking
