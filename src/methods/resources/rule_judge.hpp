#pragma once

#include "methods/resources/priorities.hpp"
#include "model/resources.hpp"

namespace cpmtrace {

// How a written schedule stands to a priority rule.
struct RuleJudgement {
  // A start that the rule does not give, under any tie-break.
  struct Slip {
    std::size_t activity;
    Number due;     // What the rule gives there.
    Starts placed;  // Those that came before it.
  };

  std::vector<Slip> slips;
  std::vector<std::size_t> right;
  // The first activity that is not written, with its start.
  std::optional<std::pair<std::size_t, Number>> next;
};

RuleJudgement judge_by_rule(const Project& project, const PriorityRule& rule, bool is_parallel,
                            const Starts& written);

// The least duration that any tie-breaks give. Nothing if they are too many to try.
std::optional<Number> shortest_by_rule(const Project& project, const PriorityRule& rule,
                                       bool is_parallel);

}  // namespace cpmtrace
