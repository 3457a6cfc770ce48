#include "methods/flow/crash_rounds.hpp"

#include <algorithm>

#include "model/costs.hpp"
#include "model/longest_paths.hpp"
#include "model/presentation.hpp"
#include "model/validation.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kPathsShown = 4;
constexpr std::size_t kMostPathColumns = 12;

// What a unit of time is worth just below a duration.
Number saving_below(const Problem& problem, const Number& duration) {
  const bool is_late = duration > problem.due.value_or(duration);
  return problem.indirect_cost.value_or(0) +
         (is_late ? problem.penalty : problem.bonus).value_or(0);
}

Text plain_list(const Phrases& words, const std::vector<ArcIndex>& arcs) {
  return joined(abridged(each(arcs, [&](ArcIndex arc) { return words.arc(arc); })), ", ");
}

// Removes the arcs that the sweep changes only because that is free, and says so.
Text free_changes(const Phrases& words, const CrashStage& start, DurationChanges& changes) {
  const auto take = [&](std::vector<ArcIndex>& arcs, const auto& is_needed) {
    const auto first_free = std::stable_partition(arcs.begin(), arcs.end(), is_needed);
    std::vector<ArcIndex> taken(first_free, arcs.end());
    arcs.erase(first_free, arcs.end());
    return taken;
  };
  const auto shorter = take(changes.shorter, [&](ArcIndex arc) { return start.is_critical[arc]; });
  const auto longer =
      take(changes.longer, [&](ArcIndex arc) { return words.project().slope(arc) > 0; });
  Text text;
  if (!shorter.empty()) {
    text += say(" @ not critical, but can be shortened as well for nothing.",
                they(words, shorter, "is", "are"));
  }
  if (!longer.empty())
    text += say(" @ time back, which saves nothing.", they(words, longer, "takes", "take"));
  return text;
}

}  // namespace

CrashStage::CrashStage(const Project& project, std::vector<Number> lengths)
    : durations(std::move(lengths)), cost(direct_cost(project, durations)) {
  const Schedule schedule(project, durations);
  for (ArcIndex arc = 0; arc < durations.size(); ++arc)
    is_critical.push_back(schedule.total_float(arc) == 0);
  paths = critical_paths(schedule, kPathsShown);
  duration = schedule.duration();
}

DurationChanges changes_between(const CrashStage& from, const CrashStage& to) {
  DurationChanges changes;
  for (ArcIndex arc = 0; arc < to.durations.size(); ++arc) {
    if (to.durations[arc] < from.durations[arc]) changes.shorter.push_back(arc);
    if (to.durations[arc] > from.durations[arc]) changes.longer.push_back(arc);
  }
  return changes;
}

Text path_list(const Phrases& words, const CriticalPaths& paths) {
  auto texts =
      each(paths.first, [&](const std::vector<ArcIndex>& path) { return words.chain(path); });
  if (paths.count > texts.size()) {
    texts.push_back(paths.count_is_exact ? say("@ more", paths.count - texts.size()) : "many more");
  }
  return joined(texts, "; ");
}

Text why_it_ends(const Phrases& words, const CrashStage& start, const CrashRound& round) {
  const Project& project = words.project();
  std::vector<ArcIndex> crashed;
  std::vector<ArcIndex> restored;
  std::copy_if(round.changes.shorter.begin(), round.changes.shorter.end(),
               std::back_inserter(crashed),
               [&](ArcIndex arc) { return round.end.durations[arc] == project.crash_time(arc); });
  std::copy_if(round.changes.longer.begin(), round.changes.longer.end(),
               std::back_inserter(restored),
               [&](ArcIndex arc) { return round.end.durations[arc] == project.normal_time(arc); });
  const bool new_path = std::any_of(round.end.paths.first.begin(), round.end.paths.first.end(),
                                    [&](const auto& path) {
                                      Number length;
                                      for (const ArcIndex arc : path)
                                        length += start.durations[arc];
                                      return length < start.duration;
                                    });
  std::vector<Text> reasons;
  if (new_path || round.end.paths.count > start.paths.count)
    reasons.emplace_back("another path turns critical");
  if (!crashed.empty())
    reasons.push_back(they(words, crashed, "is fully crashed", "are fully crashed"));
  if (!restored.empty())
    reasons.push_back(they(words, restored, "is back to normal", "are back to normal"));
  if (project.problem().deadline == round.end.duration) reasons.emplace_back("the deadline is met");
  return reasons.empty() ? Text() : say(" Then @.", listed(reasons));
}

Text stopping_rule(const Problem& problem) {
  if (goal_of(problem) != Goal::least_total_cost) return {};
  return say(" Crashing pays as long as a unit of time costs less to save than it is worth in @.",
             problem.due ? "indirect cost, penalty or bonus" : "indirect cost");
}

Text why_no_further(const Problem& problem, const Solution& solution) {
  const Number& duration = solution.duration;
  const auto shorter =
      std::find_if(solution.curve.rbegin(), solution.curve.rend(),
                   [&](const CurvePoint& point) { return point.duration < duration; });
  if (shorter == solution.curve.rend())
    return "A path is now fully crashed, so the project can be made no shorter.";
  const Number slope =
      (shorter->value - value_at(solution.curve, duration)) / (duration - shorter->duration);
  const Number saving = saving_below(problem, duration);
  const bool bonus_may_tempt = saving_below(problem, solution.curve.front().duration) > saving;
  return say(
      "The cheapest way to go below $T = @$ costs @ a unit, and a unit of time is worth @@ "
      "there.@ So crashing stops.",
      duration, slope, slope == saving ? "just the same, " : "only ", saving,
      bonus_may_tempt ? " The bonus further on does not repay the way to it." : "");
}

Text why_this_round(const Phrases& words, const CrashStage& start, const CrashRound& round) {
  DurationChanges changes = round.changes;
  const Text besides = free_changes(words, start, changes);
  Text text = say("The cheapest way to shorten @ is to shorten @",
                  start.paths.count == 1   ? Text("the critical path")
                  : start.paths.count == 2 ? "both critical paths"
                                           : "all the critical paths",
                  words.arcs(changes.shorter));
  if (changes.longer.empty()) {
    text += say(", at @ a unit.", round.slope);
  } else {
    Number saved;
    for (const ArcIndex arc : changes.longer) saved += words.project().slope(arc);
    text +=
        say(". Every critical path through @ then gains time twice over, so @ can be "
            "**lengthened again**. That saves @, and a unit costs $@ - @ = @$.",
            words.arcs(changes.longer), words.arcs(changes.longer), saved, round.slope + saved,
            saved, round.slope);
  }
  return text += besides;
}

Table rounds_table(const Phrases& words, const std::vector<CrashRound>& rounds) {
  const Problem& problem = words.project().problem();
  const bool lengthens = std::any_of(rounds.begin(), rounds.end(), [](const CrashRound& round) {
    return !round.changes.longer.empty();
  });
  Table table{{{"Round"}, words_column("Shorten")}};
  if (lengthens) table.columns.push_back(words_column("Lengthen"));
  table.columns.insert(table.columns.end(), {{"By"}, {"Slope"}, {say("$T$")}, {"Cost"}});
  if (has_project_costs(problem)) table.columns.push_back({"Total"});
  const Project& project = words.project();
  const std::size_t wanted = std::min(paths_wanted(problem), kMostPathColumns);
  const LongestPaths paths =
      wanted == 0 ? LongestPaths{} : longest_paths(project, normal_times(project), wanted);
  for (const PathWithLength& path : paths.longest)
    table.columns.push_back({words.chain(path.arcs)});
  const bool lists_every_path = wanted > 0 && paths.count == paths.longest.size();
  if (!lists_every_path) table.columns.push_back(words_column("Critical paths then"));
  if (wanted > 0) table.mark_meaning = "the path is critical";

  for (std::size_t k = 0; k < rounds.size(); ++k) {
    const CrashRound& round = rounds[k];
    const CrashStage& start = rounds[k == 0 ? 0 : k - 1].end;
    auto& row = table.rows.emplace_back();
    row = {{k == 0 ? "start" : Text(k)}, {plain_list(words, round.changes.shorter)}};
    if (lengthens) row.push_back({plain_list(words, round.changes.longer)});
    row.insert(row.end(), {{k == 0 ? Text() : Text(start.duration - round.end.duration)},
                           {k == 0 ? Text() : Text(round.slope)},
                           {round.end.duration},
                           {round.end.cost}});
    if (has_project_costs(problem)) {
      row.push_back({round.end.cost + project_costs(problem, round.end.duration).sum()});
    }
    for (const PathWithLength& path : paths.longest) {
      const Number length = length_at(project, path, round.end.durations);
      row.push_back({length, length == round.end.duration});
    }
    if (!lists_every_path) row.push_back({path_list(words, round.end.paths)});
  }
  return table;
}

Bullets rounds_in_words(const Phrases& words, const std::vector<CrashRound>& rounds) {
  Bullets reasons;
  for (std::size_t k = 1; k < rounds.size(); ++k) {
    const CrashStage& start = rounds[k - 1].end;
    reasons.items.push_back(say("**Round @.** @@", std::to_string(k),
                                why_this_round(words, start, rounds[k]),
                                why_it_ends(words, start, rounds[k])));
  }
  return reasons;
}

Section rounds_section(const Phrases& words, const std::vector<CrashRound>& rounds,
                       const Text& ending) {
  Section section{"The crashing table"};
  section.tell(
      "To shorten the project, every critical path must be shortened. Each round does so in "
      "the cheapest way, and goes on until a path or an activity meets a limit.@",
      stopping_rule(words.project().problem()));
  section.add(rounds_table(words, rounds));
  if (rounds.size() > 1) section.add(rounds_in_words(words, rounds));
  if (!ending.empty()) section.add(Paragraph{ending});
  return section;
}

}  // namespace cpmtrace
