// Replays a trace through the rules of its method. Any tie-break is accepted, but every value must
// follow from the problem and the steps before it. Without rules, only the answer is checked.
#pragma once

#include <memory>
#include <string>

#include "marking/audit.hpp"

namespace cpmtrace {

class TraceCheck : public EventSink {
 public:
  void begin(const Project& project, const Run& run) override;
  void record(const Event& event) override;
  void record_step(const GeneralStep& step) override;

  // It has at most one fault, since nothing after that can be trusted.
  const Marking& marking() const { return marking_; }

 private:
  void fail(MarkedStep& step, std::size_t number, const Finding& finding);
  void check_general_answer(const Solution& solution);

  const Project* project_ = nullptr;
  Run run_;
  std::unique_ptr<checking::Audit> audit_;  // Null if the method has no rules.
  Marking marking_;
};

// Passes a step on only once the rules confirm it, so that a wrong trace is never explained. Of the
// answer it passes on only what was confirmed.
class ConfirmedRun : public EventSink {
 public:
  ConfirmedRun(std::string source, EventSink& sink) : source_(std::move(source)), sink_(sink) {}

  void begin(const Project& project, const Run& run) override;
  void record(const Event& event) override;
  void record_step(const GeneralStep& step) override;

 private:
  void refuse_if_wrong() const;

  std::string source_;
  EventSink& sink_;
  TraceCheck check_;
  bool keeps_curve_ = true;
};

}  // namespace cpmtrace
