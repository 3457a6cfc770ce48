#include <algorithm>

#include "methods/pert/decimals.hpp"
#include "methods/pert/doubts.hpp"
#include "methods/pert/figures.hpp"
#include "methods/pert/pert.hpp"
#include "methods/plain_story.hpp"
#include "model/delay.hpp"
#include "model/presentation.hpp"
#include "narration/general_steps.hpp"
#include "narration/planning.hpp"
#include "narration/schedule_section.hpp"

namespace cpmtrace::pert {
namespace {

Table data_table(const Phrases& words) {
  const Project& project = words.project();
  const auto& activities = project.problem().activities;
  Table table{{words_column("Activity"),
               words_column("Name"),
               words_column(project.in_arrow_form() ? "Arc" : "After"),
               {say("Optimistic $a$")},
               {say("Likely $m$")},
               {say("Pessimistic $b$")},
               {"Mean"},
               {"Variance"},
               {"Not before"},
               {"Delay"}}};
  const auto unless_zero = [](const Number& value) {
    return value == 0 ? Text() : as_given(value);
  };
  for (ArcIndex arc = 0; arc < std::min(activities.size(), kMostRows); ++arc) {
    const Activity& activity = activities[arc];
    const Text place = !project.in_arrow_form()
                           ? joined(abridged({activity.after.begin(), activity.after.end()}), ", ")
                       : words.events_name_the_arcs() ? Text()
                                                      : words.ends(arc);
    auto& row = table.rows.emplace_back(
        std::vector<Table::Cell>{{words.arc(arc)}, {activity.name}, {place}});
    for (std::size_t k = 0; k < 3; ++k)
      row.push_back({k < activity.estimates.size() ? as_given(activity.estimates[k]) : Text()});
    const bool is_given = activity.estimates.empty();
    row.insert(row.end(), {{is_given ? as_given(activity.duration - activity.delay) : Text()},
                           {is_given ? as_given(activity.variance.value_or(0)) : Text()},
                           {unless_zero(activity.not_before)},
                           {unless_zero(activity.delay)}});
  }
  for (auto column = static_cast<std::ptrdiff_t>(table.columns.size()); column-- > 1;) {
    const auto is_blank = [column](const auto& row) { return row[column].text.empty(); };
    if (!std::all_of(table.rows.begin(), table.rows.end(), is_blank)) continue;
    table.columns.erase(table.columns.begin() + column);
    for (auto& row : table.rows) row.erase(row.begin() + column);
  }
  return table;
}

Bullets assumptions() {
  return {{"The activities' times are independent, so their variances add.",
           "The path that is longest on average is the longest every time. It need not be, so the "
           "chances are too hopeful.",
           "The path's length is normal. That is close for many activities, and rough for few."}};
}

Section answer_of(const Working& working) {
  const Phrases& words = working.words();
  const Findings& findings = working.findings();
  const Normal& duration = findings.duration;
  const std::optional<Number>& deadline = words.project().problem().deadline;
  Section section{"The answer"};
  Text text = say("The expected duration is **@**, with variance @ and standard deviation @@.",
                  words.time(duration.mean), with_decimal(duration.variance),
                  rounded(duration.deviation(), 2) == duration.deviation() ? "" : "about ",
                  short_decimal(duration.deviation(), 2));
  if (deadline) {
    text += say(" The chance of finishing within @ is **@**, and of finishing later @.",
                given_time(words, *deadline), percentage(duration.chance_by(*deadline)),
                percentage(1 - duration.chance_by(*deadline)));
  }
  if (const auto& dates = findings.between; !dates.empty()) {
    text +=
        say(" The chance of finishing between @ and @ is **@**.", as_given(dates[0]),
            given_time(words, dates[1]), percentage(duration.chance_between(dates[0], dates[1])));
  }
  if (const auto& chance = findings.confidence) {
    text += say(" With a chance of @, the project ends within **@**.", given_percentage(*chance),
                decimal_time(words, duration.duration_at(*chance)));
  }
  section.add(Paragraph{std::move(text)});
  if (const auto& simulation = findings.simulation) {
    section.tell("In @ the mean was @@.",
                 counted(simulation->experiment.runs, "simulated run", "simulated runs"),
                 decimal_time(words, simulation->mean),
                 deadline ? say(", and **@** met the date",
                                percentage(simulation->share(simulation->by_deadline)))
                          : Text());
  }
  if (Text warning = rival_warning(working); !warning.empty())
    section.add(Paragraph{std::move(warning)});
  return section;
}

// For an answer that comes without its steps. The schedule follows, and stands for the passes.
Section working_in_brief(const Working& working) {
  Section section{"The working"};
  for (const std::size_t line : working.lines()) {
    if (line == kPasses) continue;
    ToldStep told = working.step(line);
    if (!told.story.reason.empty() && line != kEstimates)
      section.add(Paragraph{std::move(told.story.reason)});
    if (!told.story.arithmetic.empty() && line != kEstimates)
      section.add(Formula{{std::move(told.story.arithmetic)}});
    if (!told.story.outcome.empty()) section.add(Paragraph{std::move(told.story.outcome)});
    for (Block& block : told.tables) section.add(std::move(block));
    if (!told.ending.empty()) section.add(Paragraph{std::move(told.ending)});
  }
  return section;
}

std::optional<Figure> figure_of(const Telling& telling, const Working& working,
                                const SteppedState& state) {
  if (state.step.line > kEstimates && state.step.line <= kPath && in_nodes(telling.project()))
    return telling.illustrator.optimum(telling.solution());
  if (state.step.line <= kPath) return general_figure(telling, state);
  return working.curve(state.step.line, telling.illustrator);
}

class PertStory : public PlainStory {
 public:
  Text title(const Phrases& /*words*/) const override { return "A project with uncertain times"; }

  Section statement(const Phrases& words, Illustrator& illustrator) const override {
    const Problem& problem = words.project().problem();
    Section section{"The problem"};
    section.tell(
        "The activities' times are uncertain. How long can the project be expected to take, and "
        "how sure is that?@",
        problem.deadline ? say(" What is the chance of finishing within @?",
                               given_time(words, *problem.deadline))
                         : Text());
    add_long_table(section, data_table(words), problem.activities.size());
    tell_link_types(words, section);
    if (problem.task != Task::draw_network)
      section.add_if_drawn(given_network(words.project(), illustrator));
    return section;
  }

  std::optional<Figure> given_network(const Project& project,
                                      Illustrator& illustrator) const override {
    return illustrator.on_network([&] { return estimates_scene(project); });
  }

  Text short_name(const Run& run) const override {
    return run.parameters.empty() ? "PERT" : outline(run).name;
  }

  Section method(const Phrases& words, const Run& run) const override {
    Section section = PlainStory::method(words, run);
    section.tell("This rests on three assumptions:");
    section.add(assumptions());
    return section;
  }

  std::vector<ToldStep> steps(const Telling& telling) const override {
    const Working working(telling.project(), telling.solution());
    std::vector<ToldStep> told;
    for_each_general_step(telling, [&](const SteppedState& state) {
      ToldStep& next = told.emplace_back(working.step(state.step.line));
      next.number = state.number;
      // On paper, one picture of the network shows all that the first three steps find.
      if (telling.options.for_player || state.step.line >= kPath)
        next.add_if_drawn(figure_of(telling, working, state));
    });
    if (!told.empty()) told.front().phase = Section{"The steps"};
    return told;
  }

  std::optional<Table> overview(const Telling& telling) const override {
    // In a whole walkthrough, the results have the working in its place.
    if (telling.options.detail != Detail::summary || telling.options.is_whole())
      return std::nullopt;
    return brief(telling);
  }

  std::optional<Figure> step_figure(const Telling& telling, std::size_t number) const override {
    if (number == 0) return given_network(telling.project(), telling.illustrator);
    const Working working(telling.project(), telling.solution());
    std::optional<Figure> figure;
    for_each_general_step(telling, [&](const SteppedState& state) {
      if (state.number == number) figure = figure_of(telling, working, state);
    });
    return figure;
  }

  Section answer(const Phrases& words, const Solution& solution) const override {
    return answer_of(Working(words.project(), solution));
  }

  std::vector<Section> results(const Phrases& words, const Solution& solution,
                               const std::vector<Telling>& runs,
                               Illustrator& illustrator) const override {
    const Working working(words.project(), solution);
    std::vector<Section> sections{answer_of(working)};
    if (runs.size() != 1 || runs[0].options.detail == Detail::summary ||
        runs[0].options.layout == Layout::compact)
      sections.push_back(working_in_brief(working));
    sections.push_back(schedule_section(working.words(), solution));
    sections.back().add_if_drawn(illustrator.gantt(solution));
    // A date alone does not call for the further floats here.
    const Problem& problem = words.project().problem();
    if (problem.all_floats || problem.paths || !delayed_activities(problem).empty()) {
      for (Section& section : planning_sections(working.words(), solution))
        sections.push_back(std::move(section));
    }
    sections.push_back(rivals_section(working));
    if (const auto& simulation = working.findings().simulation)
      sections.push_back(simulation_section(working, *simulation, illustrator));
    if (runs.empty()) sections.push_back(proof(words, solution));
    return sections;
  }

  Section proof(const Phrases& /*words*/, const Solution& /*solution*/) const override {
    Section section{"What PERT assumes"};
    section.tell(
        "The means and variances are exact. The chances are rounded, and rest on these "
        "assumptions:");
    section.add(assumptions());
    return section;
  }

  std::optional<Figure> curve(const std::vector<Telling>& runs,
                              std::optional<std::size_t> step) const override {
    const auto own = std::find_if(runs.begin(), runs.end(),
                                  [this](const Telling& run) { return &run.story == this; });
    if (own == runs.end()) return std::nullopt;
    const Working working(own->project(), own->solution());
    if (const auto& simulation = working.findings().simulation; simulation && !step)
      return simulation_figure(working, *simulation, own->illustrator);
    const std::vector<std::size_t> lines = working.lines();
    // Without a step, that of the first question.
    const std::size_t number = std::clamp<std::size_t>(step.value_or(kPath + 1), 1, lines.size());
    return working.curve(lines[number - 1], own->illustrator);
  }
};

}  // namespace

const Story& story() {
  static const PertStory instance;
  return instance;
}

}  // namespace cpmtrace::pert
