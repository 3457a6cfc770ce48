#include "marking/marking.hpp"

#include <algorithm>
#include <array>

namespace cpmtrace {

std::string_view verdict_name(Verdict verdict) {
  constexpr auto kNames =
      std::to_array<std::string_view>({"right", "follows", "missing", "unreadable", "wrong"});
  return kNames[static_cast<std::size_t>(verdict)];
}

const MarkedStep* Marking::first_error() const {
  for (const MarkedStep& step : steps) {
    if (!step.findings.empty()) return &step;
  }
  return answer.findings.empty() ? nullptr : &answer;
}

bool Marking::is_empty() const {
  const auto is_missing = [](const MarkedStep& step) { return step.verdict == Verdict::missing; };
  return !trace_steps && is_missing(answer) && std::all_of(steps.begin(), steps.end(), is_missing);
}

std::vector<Mistake> Marking::mistakes() const {
  std::vector<Mistake> made;
  const auto collect = [&made](const MarkedStep& step) {
    for (const Finding& finding : step.findings) {
      if (std::count(made.begin(), made.end(), finding.mistake) == 0) {
        made.push_back(finding.mistake);
      }
    }
  };
  std::for_each(steps.begin(), steps.end(), collect);
  collect(answer);
  return made;
}

}  // namespace cpmtrace
