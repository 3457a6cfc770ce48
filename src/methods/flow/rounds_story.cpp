#include "methods/flow/rounds_story.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "model/costs.hpp"
#include "model/longest_paths.hpp"
#include "model/presentation.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostPathsInATable = 12;

// The problem's figure, whose crash times and slopes are what a reader needs to choose a cut.
figure::Scene stage_scene(const Project& project, const CrashStage& stage) {
  using Weight = figure::Scene::Weight;
  figure::Scene scene = figure::problem_scene(project);
  for (ArcIndex index = 0; index < scene.arcs.size(); ++index) {
    figure::Scene::Arc& arc = scene.arcs[index];
    const Number& duration = stage.durations[index];
    arc.weight = stage.is_critical[index] ? Weight::tight : Weight::slack;
    if (project.is_dummy(index)) continue;
    arc.duration = duration;
    arc.at_crash_time =
        duration == project.crash_time(index) && duration < project.normal_time(index);
  }
  scene.key.duration = "duration";
  scene.key.tight = "critical";
  scene.key.slack = "has float";
  scene.title = "The network at the start";
  scene.caption = "The network at the start.";
  return scene;
}

figure::Scene round_scene(const Project& project, const std::vector<CrashRound>& rounds,
                          std::size_t number) {
  const CrashStage& start = rounds[number == 0 ? 0 : number - 1].end;
  figure::Scene scene = stage_scene(project, start);
  if (number == 0) return scene;
  const CrashRound& round = rounds[number];
  for (ArcIndex index = 0; index < scene.arcs.size(); ++index) {
    const Number& duration = round.end.durations[index];
    if (duration == start.durations[index]) continue;
    figure::Scene::Arc& arc = scene.arcs[index];
    arc.duration = say("$@->@$", start.durations[index], duration);
    arc.duration_changes = true;
    arc.at_crash_time = duration == project.crash_time(index);
    arc.band = figure::Scene::Band::plain;
  }
  for (const NodeIndex node : round.cut) scene.nodes[node].marked = true;
  scene.has_cut = !round.cut.empty();
  scene.key.marked = "on the start's side";
  scene.key.band = "changes in this round";
  scene.title = fmt::format("The network in round {}", number);
  scene.caption = say("The critical paths at $T = @$, and what changes.", start.duration);
  return scene;
}

std::optional<Figure> round_figure(const Telling& telling, const std::vector<CrashRound>& rounds,
                                   std::size_t number) {
  if (number > 0 && !telling.illustrator.affords(telling.run(), number)) return std::nullopt;
  if (in_nodes(telling.project())) {
    return telling.illustrator.on_nodes([&] {
      const Schedule before(telling.project(), rounds[number == 0 ? 0 : number - 1].end.durations);
      return number == 0 ? figure::filled_boxes(before)
                         : figure::crashed_boxes(before, rounds[number].end.durations);
    });
  }
  return telling.illustrator.on_network(
      [&] { return round_scene(telling.project(), rounds, number); });
}

// If no activity and no deadline ends the round, a path or the due date does.
Text round_arithmetic(const Phrases& words, const CrashStage& start, const CrashRound& round) {
  const Project& project = words.project();
  const Number amount = start.duration - round.end.duration;
  std::vector<Text> terms;
  bool is_explained = false;
  const auto add = [&](const Number& limit, const Text& reason) {
    terms.push_back(because(limit, reason));
    is_explained = is_explained || limit == amount;
  };
  for (const ArcIndex arc : round.changes.shorter)
    add(start.durations[arc] - project.crash_time(arc), say("@ to crash time", words.arc(arc)));
  for (const ArcIndex arc : round.changes.longer)
    add(project.normal_time(arc) - start.durations[arc], say("@ back to normal", words.arc(arc)));
  const Problem& problem = project.problem();
  if (problem.deadline) add(start.duration - *problem.deadline, "to the deadline");
  if (!is_explained) {
    add(amount,
        problem.due == round.end.duration ? "to the due date" : "until another path is critical");
  }
  if (terms.size() == 1) return say("$by = @$", terms.front());
  return say("$by = @ = @$", least_of(terms), amount);
}

StepStory round_story(const Phrases& words, const CrashStage& start, const CrashRound& round) {
  const Problem& problem = words.project().problem();
  const Number amount = start.duration - round.end.duration;
  StepStory story{say("crash to $T = @$", round.end.duration), why_this_round(words, start, round),
                  round_arithmetic(words, start, round),
                  say("So $T = @ - @ = @$, and the cost is $@ + @ * @ = @$.@", start.duration,
                      operand(amount), round.end.duration, start.cost, operand(round.slope),
                      operand(amount), round.end.cost, why_it_ends(words, start, round))};
  if (has_project_costs(problem)) {
    story.outcome += say(" The total cost is @.",
                         round.end.cost + project_costs(problem, round.end.duration).sum());
  }
  story.search = say("**Critical:** @.", path_list(words, start.paths));
  if (!round.cut.empty() && !in_nodes(words.project()))
    story.search += say(" **The start's side:** @.", words.set(round.cut));
  return story;
}

Table path_lengths(const Phrases& words, const LongestPaths& paths, const CrashStage& stage) {
  Table table{.columns = {words_column("Path"), {"Length"}}, .mark_meaning = "critical"};
  for (const PathWithLength& path : paths.longest) {
    const Number length = length_at(words.project(), path, stage.durations);
    table.rows.push_back({{words.chain(path.arcs)}, {length, length == stage.duration}});
  }
  return table;
}

}  // namespace

std::vector<CrashRound> RoundsStory::rounds(const Project& project,
                                            const Recording& recording) const {
  std::vector<CrashRound> all{{{}, {}, CrashStage(project, normal_times(project))}};
  for (const GeneralStep& step : recording.steps) {
    const CrashStage& start = all.back().end;
    std::vector<Number> durations = start.durations;
    for (const auto& [arc, time] : *find_named(step.activity_values, kDurationValue))
      durations[arc] = time.constant();
    CrashStage end(project, std::move(durations));
    all.push_back({changes_between(start, end),
                   (end.cost - start.cost) / (start.duration - end.duration), std::move(end)});
  }
  return all;
}

std::vector<ToldStep> RoundsStory::steps(const Telling& telling) const {
  const Phrases& words = telling.words;
  const NarrationOptions& options = telling.options;
  if (words.is_huge()) return {};
  const Project& project = telling.project();
  const std::vector<CrashRound> all = rounds(project, telling.recording);
  const LongestPaths paths = longest_paths(project, all.front().end.durations, kMostPathsInATable);
  std::vector<ToldStep> told;
  for (std::size_t k = 0; k < all.size(); ++k) {
    if (!options.includes(k)) continue;
    const CrashStage& start = all[k == 0 ? 0 : k - 1].end;
    ToldStep& next =
        told.emplace_back(ToldStep{.number = k, .line = k == 0 ? kStartLine : kRoundLine});
    next.story =
        k > 0 ? round_story(words, start, all[k])
              : StepStory{.reason =
                              say("At normal times the project takes $T = @$ and costs @.@",
                                  start.duration, start.cost, stopping_rule(project.problem()))};
    next.add_if_drawn(round_figure(telling, all, k));
    next.question =
        say("$T = @$. What is the cheapest way to shorten the project, and how far does it go?",
            start.duration);
    if (options.asks() && !next.figures.empty()) {
      next.before = in_nodes(project) ? telling.illustrator.on_nodes([&] {
        return figure::filled_boxes({project, start.durations});
      })
                                      : telling.illustrator.on_network([&] {
                                          return figure::shown_before(stage_scene(project, start));
                                        });
    }
    if (options.for_player && k > 0) next.add_if_drawn(curve({telling}, k));
    if (paths.count <= kMostPathsInATable)
      next.tables.emplace_back(path_lengths(words, paths, all[k].end));
    if (k + 1 == all.size()) next.ending = ending(telling);
  }
  return told;
}

std::optional<Table> RoundsStory::overview(const Telling& telling) const {
  const NarrationOptions& options = telling.options;
  if (telling.words.is_huge() || (options.detail != Detail::summary && !options.is_whole()))
    return std::nullopt;
  Table table = rounds_table(telling.words, rounds(telling.project(), telling.recording));
  auto& rows = table.rows;
  if (options.last_step < rows.size()) rows.resize(options.last_step + 1);
  rows.erase(rows.begin(),
             rows.begin() + static_cast<std::ptrdiff_t>(std::min(options.first_step, rows.size())));
  return table;
}

// A handout has no steps in which to give the reasons.
std::vector<Section> RoundsStory::retellings(const Telling& telling) const {
  if (telling.options.layout != Layout::compact || telling.words.is_huge()) return {};
  Bullets reasons = rounds_in_words(telling.words, rounds(telling.project(), telling.recording));
  if (reasons.items.empty()) return {};
  return {{.blocks = {std::move(reasons)}}};
}

figure::CurveProgress RoundsStory::progress(const Project& project,
                                            const Recording& recording) const {
  figure::CurveProgress way(project, recording,
                            say("@'s rounds", short_name(recording.run)).plain());
  way.stops.resize(1);
  if (Phrases(project).is_huge()) return way;
  const std::vector<CrashRound> all = rounds(project, recording);
  for (std::size_t k = 1; k < all.size(); ++k)
    way.stops.push_back({k, all[k].end.duration, all[k].end.cost});
  return way;
}

std::optional<Figure> RoundsStory::step_figure(const Telling& telling, std::size_t number) const {
  return round_figure(telling, rounds(telling.project(), telling.recording), number);
}

}  // namespace cpmtrace
