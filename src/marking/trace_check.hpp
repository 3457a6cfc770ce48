// Replays a trace through the rules that mark worksheets. Any tie-break is accepted, but every
// value must follow from the problem and the steps before it.
#pragma once

#include <memory>

#include "marking/marking.hpp"

namespace cpmtrace {

class TraceCheck : public EventSink {
 public:
  TraceCheck();
  ~TraceCheck() override;

  void begin(const Project& project, const Run& run) override;
  void record(const Event& event) override;

  // It has at most one fault, since nothing after that can be trusted.
  const Marking& marking() const { return marking_; }

 private:
  class Replayer;
  std::unique_ptr<Replayer> replayer_;
  Marking marking_;
};

}  // namespace cpmtrace
