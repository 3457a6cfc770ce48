#include "methods/flow/marking/as_written.hpp"

#include <algorithm>

#include "methods/flow/marking/fault_words.hpp"

namespace cpmtrace::checking {

// The figures beside a wrong move may show that the right one was made.
bool AsWritten::was_miscopied(const StepReading& step, const Position& truth,
                              const MarkedStep& marked) {
  const Values& values = step.values;
  if (values.objective) return values.objective->stands_for(truth.objective);
  const auto is_on_length = [&](const Finding& finding) { return finding.key == step.delta_key; };
  return values.duration && values.duration->stands_for(truth.duration()) &&
         std::any_of(marked.findings.begin(), marked.findings.end(), is_on_length);
}

void AsWritten::take(const StepReading& step, bool has_wrong_move, const Position& truth,
                     MarkedStep& marked) {
  if (step.move_key.empty() && !step.delta && !step.is_obscure && truth.times == last_truth_)
    return;
  const Time saved = last_truth_.back() - truth.times.back();
  last_truth_ = truth.times;
  const Time delta = step.delta ? step.delta->value : saved;
  const bool is_a_cut = step.labelled && step.labelled->front() && !step.labelled->back();
  has_strayed_ = (has_wrong_move ? !was_miscopied(step, truth, marked) : has_strayed_) &&
                 !rules_.is_jewell() && !step.is_obscure && delta > 0 &&
                 (is_a_cut || !step.shorten.empty());
  if (!has_strayed_) {
    at_ = truth;
    return;
  }
  if (step.delta) rounding_ += step.delta->tolerance;
  const Project& project = rules_.project();
  const Cut cut = is_a_cut ? rules_.cut(at_, *step.labelled) : Cut{};
  for (const ArcIndex arc : is_a_cut ? cut.leaving : step.shorten) {
    const Time now = is_a_cut ? rules_.span(at_, arc) : at_.durations[arc];
    if (now - delta + rounding_ >= project.crash_time(arc) || !marked.findings.empty()) continue;
    marked.findings.push_back(
        {Mistake::past_crash_time, step.move_key, step.move_text,
         say("Your earlier steps leave @ at @. This one takes it below its crash time of @.",
             arc_words(project, arc), now, project.crash_time(arc))});
  }
  if (is_a_cut) return rules_.move(at_, cut, delta);
  std::vector<Time> durations = at_.durations;
  for (const ArcIndex arc : step.shorten) durations[arc] -= delta;
  for (const ArcIndex arc : step.lengthen)
    durations[arc] = std::min(durations[arc] + delta, rules_.normal(arc));
  rules_.set_durations(at_, std::move(durations));
}

}  // namespace cpmtrace::checking
