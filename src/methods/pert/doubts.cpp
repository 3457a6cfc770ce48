#include "methods/pert/doubts.hpp"

#include <algorithm>

#include "methods/pert/decimals.hpp"
#include "methods/pert/figures.hpp"
#include "methods/pert/rival_paths.hpp"

namespace cpmtrace::pert {
namespace {

Text warning_of(const Working& working, const RivalPaths& rivals) {
  if (rivals.riskiest == 0 || !rivals.date) return {};
  const Normal& rival = rivals.shown[rivals.riskiest].duration;
  const Normal& critical = rivals.shown.front().duration;
  const Number chance = rival.chance_by(*rivals.date);
  const Number claimed = critical.chance_by(*rivals.date);
  if (rounded(chance, 3) == rounded(claimed, 3)) return {};
  const Text why = rival.variance > critical.variance ? "is shorter on average, but varies more"
                   : rival.mean == critical.mean
                       ? "is just as long, and less likely to come in early"
                       : "is shorter on average, but less likely to come in early";
  return say(
      "**Warning: another path is the greater risk.** @ @. Its chance of ending by @ is @, against "
      "@ for the "
      "critical path, and the project cannot do better than any one of its paths.",
      working.name_of(rivals.shown[rivals.riskiest]), why, as_given(*rivals.date),
      percentage(chance), percentage(claimed));
}

Table beside_pert(const Working& working, const Simulation& simulation) {
  const Findings& findings = working.findings();
  const Normal& duration = findings.duration;
  Table table{{words_column(""), {"PERT"}, {"Simulated"}}};
  const auto add_times = [&](const Text& name, const Number& pert, const Number& simulated) {
    table.rows.push_back({{name}, {decimal(pert, 2)}, {decimal(simulated, 2)}});
  };
  const auto add_chances = [&](const Text& name, const Number& pert, const Number& count) {
    table.rows.push_back({{name}, {percentage(pert)}, {percentage(simulation.share(count))}});
  };
  add_times("Mean", duration.mean, simulation.mean);
  add_times("Standard deviation", duration.deviation(), simulation.deviation);
  if (const auto& deadline = working.words().project().problem().deadline)
    add_chances(say("Finished by @", as_given(*deadline)), duration.chance_by(*deadline),
                simulation.by_deadline);
  if (const auto& dates = findings.between; !dates.empty()) {
    add_chances(say("Between @ and @", as_given(dates[0]), as_given(dates[1])),
                duration.chance_between(dates[0], dates[1]), simulation.between);
  }
  std::map<Number, Number> percentiles;
  for (std::size_t k = 0; k < simulation.percentiles.size(); ++k)
    percentiles[Number(kPercentiles[k]) / 100] = simulation.percentiles[k];
  if (findings.confidence) percentiles[*findings.confidence] = simulation.at_confidence;
  for (const auto& [share, time] : percentiles)
    add_times(say("@ finish by", given_percentage(share)), duration.duration_at(share), time);
  return table;
}

Text how_drawn(const Working& working, const Simulation& simulation) {
  const Experiment& experiment = simulation.experiment;
  Text text = say(
      "The project was run @, with seed @. Each time, every activity's time was drawn on its own "
      "from a @ "
      "distribution, and the longest path was found afresh.",
      counted(experiment.runs, "time", "times"), experiment.seed, experiment.distribution_name());
  bool has_variances = false;
  std::vector<ArcIndex> cut_off;
  const auto& activities = working.uncertain().activities();
  for (ArcIndex arc = 0; arc < activities.size(); ++arc) {
    if (!activities[arc].estimates.empty() || working.uncertain().variance(arc) == 0) continue;
    has_variances = true;
    if (drawn_range(activities[arc], experiment.distribution)[0].sign() < 0) cut_off.push_back(arc);
  }
  if (has_variances)
    text +=
        " Where only a mean and a variance are given, the distribution is symmetric, with those "
        "two.";
  if (!cut_off.empty())
    text +=
        say(" For @ it reaches below 0, and such draws count as 0.", working.words().arcs(cut_off));
  return text;
}

// The runs tell the two causes apart, since they also time PERT's path on its own.
Bullets why_they_differ(const Working& working, const Simulation& simulation) {
  const Normal& duration = working.findings().duration;
  const std::optional<Number>& deadline = working.words().project().problem().deadline;
  Text others =
      say("**The other paths** never mattered: PERT's path was the longest in every run.");
  if (simulation.path_longest != simulation.experiment.runs) {
    others =
        say("**The other paths.** PERT's path was the longest in @ of the runs. In the rest the "
            "project waited for "
            "another, which PERT ignores. That adds @ to the mean",
            percentage(simulation.share(simulation.path_longest)),
            decimal(simulation.mean - simulation.path_mean, 2));
    if (deadline && simulation.path_by_deadline != simulation.by_deadline) {
      others +=
          say(", and in @ of the runs PERT's path met the date but the project did not",
              percentage(simulation.share(simulation.path_by_deadline - simulation.by_deadline)));
    }
    others += ".";
  }
  Text shape =
      say("**The shape of the times.** On its own, PERT's path had the mean @ and the standard "
          "deviation @, "
          "where PERT has @ and @.",
          decimal(simulation.path_mean, 2), decimal(simulation.path_deviation, 2),
          decimal(duration.mean, 2), decimal(duration.deviation(), 2));
  if (deadline) {
    shape += say(" It met the date in @ of the runs, where the normal curve gives @.",
                 percentage(simulation.share(simulation.path_by_deadline)),
                 percentage(duration.chance_by(*deadline)));
  }
  if (uses_estimates(working.words().project())) {
    constexpr std::string_view kShapes[] = {
        " The beta distribution has PERT's mean, but only nearly its variance.",
        " The triangular distribution has the mean $(a + m + b)/3$, and is wider than PERT "
        "assumes.",
        " The uniform distribution ignores the likely time, and has three times PERT's variance."};
    shape += say(kShapes[static_cast<std::size_t>(simulation.experiment.distribution)]);
  }
  shape += " A sum of a few such times is only roughly normal.";
  return {{std::move(others), std::move(shape)}};
}

}  // namespace

Text rival_warning(const Working& working) {
  const RivalPaths rivals = rival_paths(working.uncertain(), working.findings());
  if (warning_of(working, rivals).empty()) return {};
  const UncertainPath& rival = rivals.shown[rivals.riskiest];
  const Number date = rivals.date.value_or(0);
  return say("**Beware:** the path @ is the greater risk, with a chance of only @ by @.",
             working.name_of(rival), percentage(rival.duration.chance_by(date)), as_given(date));
}

Section rivals_section(const Working& working) {
  const RivalPaths rivals = rival_paths(working.uncertain(), working.findings());
  Section section{"The near-critical paths"};
  if (rivals.compared == 1) {
    section.tell("There is no other path, so none is overlooked.");
    return section;
  }
  section.tell(
      "The project ends only when all its paths have ended, and PERT looks at one. These are @, "
      "each taken on its own:",
      rivals.compared == rivals.shown.size() && rivals.compared_all ? "all the paths"
                                                                    : "the longest");
  Table table{{words_column("Path"), {"Mean"}, {"Variance"}, {"Deviation"}}};
  if (rivals.date)
    table.columns.insert(table.columns.end(),
                         {{say("$z$")}, {say("By @", as_given(*rivals.date))}});
  table.mark_meaning = "the least chance";
  for (const UncertainPath& path : rivals.shown) {
    const Normal& duration = path.duration;
    table.rows.push_back({{working.name_of(path)},
                          {duration.mean},
                          {duration.variance},
                          {decimal(duration.deviation(), 2)}});
    if (!rivals.date) continue;
    table.rows.back().push_back(
        {duration.is_certain() ? Text("none") : decimal(duration.z(*rivals.date), 2)});
    table.rows.back().push_back(
        {percentage(duration.chance_by(*rivals.date)), &path == &rivals.shown[rivals.riskiest]});
  }
  section.add(std::move(table));
  if (Text warning = warning_of(working, rivals); !warning.empty())
    section.add(Paragraph{std::move(warning)});
  if (rivals.date && !rivals.compared_all)
    section.tell("Only the @ longest paths were compared for the least chance.", rivals.compared);
  if (!working.findings().simulation)
    section.tell("A simulation counts all the paths at once: add @.", "--runs 10000");
  return section;
}

std::optional<Figure> simulation_figure(const Working& working, const Simulation& simulation,
                                        Illustrator& illustrator) {
  return illustrator.chart(
      [&] {
        return draw_simulation(working.words().project(), working.findings().duration, simulation);
      },
      "The simulated durations, beside PERT's normal curve.");
}

Section simulation_section(const Working& working, const Simulation& simulation,
                           Illustrator& illustrator) {
  const Phrases& words = working.words();
  Section section{"The simulation"};
  section.add(Paragraph{how_drawn(working, simulation)});
  section.add(beside_pert(working, simulation));
  if (const auto& deadline = words.project().problem().deadline) {
    const auto [low, high] = simulation.interval(simulation.by_deadline);
    section.tell(
        "@ of the runs ended by @: a share of @, with a sampling error of @ (one standard error). "
        "With 95% "
        "confidence, more runs would settle between @ and @.",
        simulation.by_deadline, as_given(*deadline),
        decimal(simulation.share(simulation.by_deadline), 4),
        decimal(simulation.standard_error(simulation.by_deadline), 4), decimal(low, 4),
        decimal(high, 4));
  }
  section.add_if_drawn(simulation_figure(working, simulation, illustrator));
  section.tell("Beyond the sampling error, two things can make the runs differ from PERT:");
  section.add(why_they_differ(working, simulation));

  section.tell("This is how often each activity lay on a longest path:");
  const std::vector<ArcIndex> on_path = working.uncertain().critical_path().activities;
  Table table{.columns = {words_column("Activity"), {"Critical in"}},
              .mark_meaning = "on PERT's path"};
  for (ArcIndex arc = 0; arc < std::min(simulation.critical.size(), kMostRows); ++arc) {
    table.rows.push_back({{words.arc(arc), std::count(on_path.begin(), on_path.end(), arc) > 0},
                          {percentage(simulation.share(simulation.critical[arc]))}});
  }
  add_long_table(section, std::move(table), simulation.critical.size());
  return section;
}

}  // namespace cpmtrace::pert
