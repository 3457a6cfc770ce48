#include "marking/trace_check.hpp"

#include <type_traits>

#include "marking/audit.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

class TraceCheck::Replayer {
 public:
  Replayer(const Project& project, const Run& run) {
    if (run.method == Method::critical_path) {
      passes_.emplace(project);
    } else {
      flows_.emplace(project, run);
    }
  }

  void check(const Event& event) {
    const auto pass_on = [&](auto& audit) {
      std::visit([&](const auto& happening) { offer(audit, happening); }, event);
    };
    if (passes_ && !std::holds_alternative<Started>(event)) pass_on(*passes_);
    if (flows_) pass_on(*flows_);
  }

 private:
  template <typename Audit, typename Happening>
  static void offer(Audit& audit, const Happening& happening) {
    if constexpr (std::is_same_v<Happening, PhaseBegan>) {
      audit.check(happening.phase);
    } else if constexpr (std::is_same_v<Happening, Finished>) {
      audit.check(happening.solution);
    } else if constexpr (requires { audit.check(happening); }) {
      audit.check(happening);
    } else {
      checking::refuse_trace("action", "", "The method has no such step.");
    }
  }

  std::optional<checking::PassAudit> passes_;
  std::optional<checking::FlowAudit> flows_;
};

TraceCheck::TraceCheck() = default;
TraceCheck::~TraceCheck() = default;

void TraceCheck::begin(const Project& project, const Run& run) {
  marking_ = {.method = run.method, .big_m = run.big_m, .trace_steps = 0};
  marking_.answer = {.is_answer = true, .verdict = Verdict::missing};
  replayer_ = std::make_unique<Replayer>(project, run);
}

void TraceCheck::record(const Event& event) {
  if (!replayer_) return;
  const std::size_t done = marking_.trace_steps.value_or(0);
  const bool is_last = std::holds_alternative<Finished>(event);
  try {
    replayer_->check(event);
  } catch (const Finding& finding) {
    MarkedStep& step = is_last ? marking_.answer : marking_.steps.emplace_back();
    step.number = is_last || std::holds_alternative<Started>(event) ? 0 : done + 1;
    step.verdict = Verdict::wrong;
    step.findings.push_back(finding);
    replayer_.reset();
    return;
  }
  if (is_action(event)) marking_.trace_steps = done + 1;
  if (!is_last) return;
  marking_.answer.verdict = Verdict::right;
  marking_.finished = true;
}

}  // namespace cpmtrace
