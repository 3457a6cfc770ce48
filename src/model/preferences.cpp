#include "model/preferences.hpp"

#include <algorithm>
#include <array>
#include <type_traits>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "model/longest_paths.hpp"

namespace cpmtrace {
namespace {

// In the order of the enumerations. The first is the default.
constexpr std::array<std::string_view, 4> kDiagramNames = {"automatic", "arrows", "nodes",
                                                           "strict-arrows"};
constexpr std::array<std::string_view, 6> kTaskNames = {
    "solve", "draw-network", "find-slip", "explain-dummies", "early-gantt", "late-gantt"};

template <auto member, const auto& names>
bool set_choice(Problem& problem, std::string_view text) {
  const auto found = std::find(names.begin(), names.end(), text);
  if (found == names.end()) return false;
  problem.*member =
      static_cast<std::remove_reference_t<decltype(problem.*member)>>(found - names.begin());
  return true;
}

template <auto member, const auto& names>
std::string get_choice(const Problem& problem) {
  const auto choice = static_cast<std::size_t>(problem.*member);
  return std::string(choice == 0 ? "" : names[choice]);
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
     set_choice<&Problem::diagram, kDiagramNames>, get_choice<&Problem::diagram, kDiagramNames>},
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
    {"task", "--task", "solve|draw-network|find-slip|explain-dummies|early-gantt|late-gantt",
     "What the student is asked to do", set_choice<&Problem::task, kTaskNames>,
     get_choice<&Problem::task, kTaskNames>},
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
