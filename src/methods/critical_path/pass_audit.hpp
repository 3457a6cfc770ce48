#pragma once

#include "marking/audit.hpp"

namespace cpmtrace::checking {

// The steps of the critical path method.
class PassAudit {
 public:
  explicit PassAudit(const Project& project);

  void check(Phase phase);
  void check(const EventTimed& timed);
  void check(const Solution& solution) const;

 private:
  void expect_whole(const std::vector<std::optional<Number>>& times, std::string_view pass) const;

  const Project& project_;
  std::optional<Phase> phase_;
  std::vector<std::optional<Number>> early_;
  std::vector<std::optional<Number>> late_;
};

}  // namespace cpmtrace::checking
