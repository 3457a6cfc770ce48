// The parts of checking a trace. Each throws a Finding at the first value that is at fault.
#pragma once

#include <functional>

#include "marking/marking.hpp"

namespace cpmtrace::checking {

[[noreturn]] void refuse_trace(std::string where, std::string written, Text why, Text instead = {});
void expect(const std::string& where, const Time& written, const Time& right);
// `changes` must turn `old` into `right`. `name` tells what an index stands for.
void expect_changes(std::string_view what, const std::vector<Change>& changes,
                    std::vector<Time> old, const std::vector<Time>& right,
                    const std::function<std::string(std::size_t)>& name);

// Follows one run, from Started to Finished.
class Audit {
 public:
  virtual ~Audit() = default;
  virtual void confirm(const Event& event) = 0;
  virtual void confirm_step(const GeneralStep& /*step*/) {
    refuse_trace("action", "", "The method has no such step.");
  }
};

// Makes an Audit of a class that has a check() for each event that its method knows.
template <typename Checks>
class EventAudit : public Audit {
 public:
  explicit EventAudit(Checks checks) : checks_(std::move(checks)) {}

  void confirm(const Event& event) override {
    std::visit([this](const auto& happening) { this->offer(happening); }, event);
  }

 private:
  template <typename Happening>
  void offer(const Happening& happening) {
    if constexpr (std::is_same_v<Happening, PhaseBegan>) {
      checks_.check(happening.phase);
    } else if constexpr (std::is_same_v<Happening, Finished>) {
      checks_.check(happening.solution);
    } else if constexpr (requires { checks_.check(happening); }) {
      checks_.check(happening);
    } else if constexpr (!std::is_same_v<Happening, Started>) {
      refuse_trace("action", "", "The method has no such step.");
    }
  }

  Checks checks_;
};

}  // namespace cpmtrace::checking
