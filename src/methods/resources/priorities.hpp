#pragma once

#include <span>

#include "cpmtrace/algorithm.hpp"

namespace cpmtrace {

struct PriorityRule {
  std::string_view name;     // For --rule.
  std::string_view aliases;  // Parted by `|`.
  std::string_view quantity;
  bool prefers_most = false;
  // The rule that some books mean by the same words, if any.
  std::string_view rival{};

  // Such as "least late finish".
  std::string title() const;
};

// The usual one is first.
std::span<const PriorityRule> priority_rules();
const PriorityRule& priority_rule(std::string_view name);
// The rule that --rule chooses. Both throw InputError for an unknown name.
const PriorityRule& priority_rule(const MethodParameters& parameters);
MethodOption rule_option();

// The rule's quantity for each activity, from the critical path without limits.
std::vector<Number> priorities_by(const PriorityRule& rule, const Project& project);

// The activities, the best first, and equal ones in file order.
std::vector<std::size_t> priority_order(const PriorityRule& rule,
                                        const std::vector<Number>& priorities);

}  // namespace cpmtrace
