#include "api/trace_check.hpp"

#include "base/format.hpp"
#include "marking/method_rules.hpp"
#include "methods/kinds/answer.hpp"
#include "methods/registry.hpp"
#include "methods/solving.hpp"
#include "model/costs.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

void TraceCheck::begin(const Project& project, const Run& run) {
  const Descriptor& method = descriptor_of(run.method);
  project_ = &project;
  run_ = run;
  marking_ = {.method = run.method,
              .big_m = run.big_m,
              .algorithm = method.form.is_general() ? run.description.name : method.name(),
              .title = method.rules->title(run),
              .trace_steps = 0};
  marking_.answer = {.is_answer = true, .verdict = Verdict::missing};
  audit_ = method.rules->audit(project, run);
}

void TraceCheck::fail(MarkedStep& step, std::size_t number, const Finding& finding) {
  step.number = number;
  step.verdict = Verdict::wrong;
  step.findings.push_back(finding);
  marking_.is_proved = false;
}

// A claim without a proof is no proof, but it is a fault only if it is false or cannot be tested.
void TraceCheck::check_general_answer(const Solution& solution) {
  const auto [fault, is_proved] = descriptor_of(run_.method).certify(*project_, run_, solution);
  if (fault) checking::refuse_trace("the answer", "", say("It does not hold: @.", *fault));
  marking_.is_proved = is_proved;
  if (!descriptor_of(run_.method).deadline_is_question && misses_deadline(*project_, solution)) {
    marking_.answer.remarks.push_back(
        say("The schedule misses the deadline of @.", project_->problem().deadline.value_or(0)));
  }
  if (is_proved) return;
  Solution unproved = solution;
  unproved.proved_optimal = false;
  const auto optimum = optimum_beside(*project_, run_, unproved);
  const Text beside = optimum ? shortfall(Phrases(*project_), unproved, *optimum) : Text();
  if (solution.proved_optimal) {
    const auto measures = deciding_measures(*project_, unproved, optimum.value_or(unproved));
    if (!optimum || measures.first.value != measures.second.value)
      checking::refuse_trace("proved_optimal", "true", say("The answer has no proof. @", beside));
    marking_.answer.remarks.emplace_back(
        "The trace says proved_optimal, but its answer has no path or flow that proves it.");
  }
  if (optimum) marking_.answer.remarks.push_back(beside);
}

void TraceCheck::record(const Event& event) {
  if (marking_.first_error() != nullptr) return;
  const std::size_t done = marking_.trace_steps.value_or(0);
  const auto* finished = std::get_if<Finished>(&event);
  try {
    if (audit_) audit_->confirm(event);
    marking_.is_proved = finished != nullptr;
    if (finished != nullptr && descriptor_of(run_.method).form.is_general())
      check_general_answer(finished->solution);
  } catch (const Finding& finding) {
    if (finished != nullptr) return fail(marking_.answer, 0, finding);
    return fail(marking_.steps.emplace_back(),
                std::holds_alternative<Started>(event) ? 0 : done + 1, finding);
  }
  if (is_action(event)) marking_.trace_steps = done + 1;
  if (finished == nullptr) return;
  marking_.answer.verdict = Verdict::right;
  marking_.finished = true;
}

void TraceCheck::record_step(const GeneralStep& step) {
  if (marking_.first_error() != nullptr) return;
  if (!audit_) {
    ++marking_.unchecked_steps;
    return;
  }
  const std::size_t number = marking_.trace_steps.value_or(0) + 1;
  try {
    audit_->confirm_step(step);
    marking_.trace_steps = number;
  } catch (const Finding& finding) {
    fail(marking_.steps.emplace_back(), number, finding);
  }
}

void ConfirmedRun::begin(const Project& project, const Run& run) {
  const Descriptor& method = descriptor_of(run.method);
  keeps_curve_ = !method.form.is_general() || method.has_curve;
  check_.begin(project, run);
  sink_.begin(project, run);
}

void ConfirmedRun::refuse_if_wrong() const {
  const MarkedStep* error = check_.marking().first_error();
  if (error == nullptr) return;
  const std::string place = error->is_answer     ? "the answer"
                            : error->number == 0 ? "the start"
                                                 : fmt::format("step {}", error->number);
  throw InputError(source_, 0, place + " of this trace is wrong; 'cpmtrace check' tells how");
}

void ConfirmedRun::record(const Event& event) {
  check_.record(event);
  refuse_if_wrong();
  const auto* finished = std::get_if<Finished>(&event);
  if (finished == nullptr) return sink_.record(event);
  Finished confirmed = *finished;
  confirmed.solution.proved_optimal = check_.marking().is_proved;
  if (!keeps_curve_) confirmed.solution.curve.clear();
  sink_.record(std::move(confirmed));
}

void ConfirmedRun::record_step(const GeneralStep& step) {
  check_.record_step(step);
  refuse_if_wrong();
  sink_.record_step(step);
}

}  // namespace cpmtrace
