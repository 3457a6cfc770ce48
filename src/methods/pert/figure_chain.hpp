// Each figure of PERT comes from earlier ones. So each is judged against the exact value, against
// what the student's own figures give, and last against what the usual mistakes give.
#pragma once

#include <functional>
#include <set>

#include "marking/cell_reader.hpp"

namespace cpmtrace::pert {

// What one figure of a hand computation can come to, given what the student wrote before it.
struct Expected {
  struct Suspect {
    Mistake mistake;
    Number value;
  };

  Number exact;
  std::set<Number> fair{};          // By the student's own earlier figures, rounded or not.
  bool follows_a_slip = false;      // Whether one of those was wrong.
  std::vector<Suspect> suspects{};  // What a known mistake would give.

  void suspect(Mistake mistake, Number value) { suspects.push_back({mistake, std::move(value)}); }
  // A figure that is not written down may still have been rounded.
  void allow_rounding(unsigned places);
};

// A figure that comes from two others. `formula` gives every value that it may fairly take, the
// exact one first, or none where it has no value.
using Combination = std::function<std::vector<Number>(const Number&, const Number&)>;
Expected derived(const Expected& one, const Expected& other, const Combination& formula);
Expected derived(const Expected& from,
                 const std::function<std::vector<Number>(const Number&)>& formula);
inline Expected fixed_at(const Number& value) { return {value, {value}}; }

// Judges what is written for a figure, and notes a fault in `step`. `expected` becomes what the
// student carries on with. `how` says how the figure is found.
Verdict judge_figure(const std::string& key, const std::optional<checking::Written>& written,
                     Expected& expected, const Text& how, MarkedStep& step);

bool matches(const checking::Written& written, const Expected& expected);

}  // namespace cpmtrace::pert
