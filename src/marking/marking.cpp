#include "marking/marking.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "base/utf8.hpp"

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

std::size_t Marking::faults() const {
  const auto is_faulty = [](const MarkedStep& step) { return !step.findings.empty(); };
  return std::count_if(steps.begin(), steps.end(), is_faulty) + (is_faulty(answer) ? 1 : 0);
}

std::vector<std::string> Marking::not_understood() const {
  std::vector<std::string> places;
  places.reserve(unread.size());
  for (const Unread& one : unread) places.push_back(one.key);
  const auto collect = [&places](const MarkedStep& step) {
    for (const Finding& finding : step.findings) {
      if (finding.mistake != Mistake::unreadable) continue;
      const std::string cell =
          finding.written.empty()
              ? in_quotes(finding.key)
              : fmt::format("{} for {}", in_quotes(finding.written), finding.key);
      places.push_back(step.line == 0 ? cell : fmt::format("{} on line {}", cell, step.line));
    }
  };
  std::for_each(steps.begin(), steps.end(), collect);
  collect(answer);
  return places;
}

}  // namespace cpmtrace
