#include "read/table/readings.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/project.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::tabular {
namespace {

// The words of one group exclude each other.
constexpr std::string_view kReadings[] = {"summaries|flat", "lists|ranges", "lists|decimals",
                                          "predecessor-rows|successor-rows"};

void check_read_as(const std::vector<std::string>& words) {
  for (const std::string& word : words) {
    bool known = false;
    for (const std::string_view group : kReadings) {
      if (!is_one_of(word, group)) continue;
      known = true;
      for (const std::string& other : words) {
        if (other != word && is_one_of(other, group))
          throw InputError(fmt::format("--read-as has both {} and {}; keep one", word, other));
      }
    }
    if (known) continue;
    throw InputError(
        fmt::format("--read-as {} is unknown; use summaries, flat, lists, ranges, "
                    "decimals, predecessor-rows or successor-rows",
                    in_quotes(word)));
  }
}

ReadOptions with_choice(ReadOptions options, const Choice& choice) {
  if (choice.columns.empty()) {
    options.read_as.emplace_back(choice.read_as);
    return options;
  }
  const bool adds = choice.columns.find('=') != kNowhere && options.columns.find('=') != kNowhere;
  options.columns = (adds ? options.columns + "," : "") + choice.columns;
  return options;
}

bool is_same_problem(const Problem& one, const Problem& other) {
  const auto data = [](const Activity& a) {
    return std::tuple(std::tie(a.id, a.from, a.to, a.duration, a.divisible, a.crash_duration,
                               a.cost, a.slope, a.not_before),
                      std::set<std::string_view>(a.after.begin(), a.after.end()));
  };
  return std::equal(one.activities.begin(), one.activities.end(), other.activities.begin(),
                    other.activities.end(),
                    [&](const Activity& a, const Activity& b) { return data(a) == data(b); });
}

// Empty if the problem has a fault, which the user will hear of on choosing it.
std::string outcome_of(const Problem& problem) {
  try {
    const Project project(problem);
    const Number normal = Schedule(project, normal_times(project)).duration();
    const Number crashed = Schedule(project, crash_times(project)).duration();
    return crashed == normal ? fmt::format(" (duration {})", normal)
                             : fmt::format(" (duration {}, or {} crashed)", normal, crashed);
  } catch (const InputError&) {
    return "";
  }
}

}  // namespace

bool reads_as(const ReadOptions& options, std::string_view word) {
  return std::count(options.read_as.begin(), options.read_as.end(), word) > 0;
}

Problem read_unambiguously(const std::function<Problem(const ReadOptions&)>& read,
                           const std::string& source, const ReadOptions& options) {
  constexpr std::size_t kMostShown = 3;
  check_read_as(options.read_as);
  std::set<std::string> sent;
  ReadOptions aloud = options;
  aloud.on_notice = [&](const std::string& notice) {
    if (options.on_notice && sent.insert(notice).second) options.on_notice(notice);
  };
  try {
    return read(aloud);
  } catch (const Ambiguity& ambiguity) {
    std::vector<std::string> shown;
    std::optional<Problem> first;
    bool agree = ambiguity.choices.size() <= kMostShown;
    for (const Choice& choice : ambiguity.choices) {
      if (shown.size() == kMostShown) break;
      ReadOptions trial = with_choice(options, choice);
      trial.on_notice = nullptr;
      shown.push_back(choice.columns.empty() ? fmt::format("--read-as {}", choice.read_as)
                                             : "--columns " + trial.columns);
      try {
        Problem problem = read(trial);
        shown.back() += outcome_of(problem);
        agree = agree && (!first || is_same_problem(*first, problem));
        if (!first) first = std::move(problem);
      } catch (const InputError&) {
        // A slip in the right reading must not hand the table to the wrong one.
        agree = false;
      }
    }
    if (agree) return read(with_choice(aloud, ambiguity.choices.front()));
    throw InputError(source, ambiguity.line(),
                     fmt::format("{}; pass {}", ambiguity.message(), join_in_words(shown, "or")));
  }
}

}  // namespace cpmtrace::tabular
