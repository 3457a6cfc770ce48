#include "model/preferences.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "model/longest_paths.hpp"

namespace cpmtrace {
namespace {

// In the order of Diagram.
constexpr std::array<std::string_view, 4> kDiagramNames = {"", "arrows", "nodes", "strict-arrows"};

bool set_diagram(Problem& problem, std::string_view text) {
  const auto found = std::find(kDiagramNames.begin() + 1, kDiagramNames.end(), text);
  if (found == kDiagramNames.end()) return false;
  problem.diagram = static_cast<Diagram>(found - kDiagramNames.begin());
  return true;
}

bool set_paths(Problem& problem, std::string_view text) {
  const auto count = text == "all" ? Number(kMostPathsListed) : Number::parse(text);
  if (!count || !count->is_integer() || *count < 0) return false;
  problem.paths = count;
  return true;
}

constexpr std::array<Preference, kPreferenceCount> kPreferences{{
    {"diagram", "--diagram", "arrows|nodes|strict-arrows",
     "Activities on arrows, in boxes, or on arrows with no two between the same events",
     set_diagram,
     [](const Problem& problem) {
       return std::string(kDiagramNames[static_cast<std::size_t>(problem.diagram)]);
     }},
    {"first_day", "--first-day", "0|1", "Count time from 0, or show numbered days",
     [](Problem& problem, std::string_view text) {
       problem.first_day = text == "1" ? 1 : 0;
       return text == "0" || text == "1";
     },
     [](const Problem& problem) { return std::string(problem.first_day == 1 ? "1" : ""); }},
    {"paths", "--paths", "N|all", "List the N longest paths, with their lengths", set_paths,
     [](const Problem& problem) { return problem.paths ? problem.paths->str() : ""; }},
    {"floats", "--floats", "usual|all", "With all, also independent and interfering float",
     [](Problem& problem, std::string_view text) {
       problem.all_floats = text == "all";
       return text == "usual" || text == "all";
     },
     [](const Problem& problem) { return std::string(problem.all_floats ? "all" : ""); }},
}};

}  // namespace

std::span<const Preference, kPreferenceCount> preferences() { return kPreferences; }

void set_preference(Problem& problem, const Preference& preference, std::string_view name,
                    std::string_view text, const std::string& source, std::size_t line) {
  if (preference.set(problem, text)) return;
  std::vector<std::string> values(1);
  for (const char c : preference.values) {
    if (c == '|') {
      values.emplace_back();
    } else {
      values.back() += c == 'N' ? "a whole number" : std::string(1, c);
    }
  }
  throw InputError(
      source, line,
      fmt::format("{}: '{}' will not do; use {}", name, text, join_in_words(values, "or")));
}

}  // namespace cpmtrace
