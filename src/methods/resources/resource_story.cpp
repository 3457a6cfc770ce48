#include "methods/resources/resource_story.hpp"

#include <algorithm>
#include <set>

#include "figure/gantt_drawing.hpp"
#include "figure/limits.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/search_tree.hpp"
#include "methods/resources/solving.hpp"
#include "model/delay.hpp"
#include "model/presentation.hpp"
#include "narration/planning.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

void apply_starts(const std::vector<Change>& changes, Starts& starts) {
  for (const Change& change : changes) starts.at(change.index) = change.value.constant();
}

// Visits the steps up to `last`, each with its number.
void for_each_schedule_step(const Telling& telling, std::size_t last,
                            const std::function<void(const ScheduleStep&, std::size_t)>& visit) {
  Starts before(telling.project().problem().activities.size());
  Starts after = before;
  const auto& steps = telling.recording.steps;
  for (std::size_t k = 0; k < std::min(last, steps.size()); ++k) {
    const ScheduleStep at{telling.words, telling.run(), steps[k], before, after};
    apply_starts(at.values(kStartValue), after);
    visit(at, k + 1);
    apply_starts(at.values(kStartValue), before);
  }
}

// Axes that hold every step of a run, so that nothing jumps from one figure to the next.
figure::ResourceScene frame_of_run(const Telling& telling) {
  const Problem& problem = telling.project().problem();
  figure::ResourceScene frame{.horizon = telling.solution().duration,
                              .ceilings = std::vector<Number>(problem.resources.size())};
  if (problem.activities.size() > kMostActivitiesDrawn) return frame;
  for_each_schedule_step(telling, SIZE_MAX, [&](const ScheduleStep& at, std::size_t) {
    const Starts starts = at.shown();
    frame.horizon = std::max(frame.horizon, end_of(problem, starts));
    for (std::size_t k = 0; k < frame.ceilings.size(); ++k)
      frame.ceilings[k] = std::max(frame.ceilings[k], Usage(problem, k, starts).peak());
  });
  return frame;
}

std::optional<Figure> schedule_figure(const Project& project, Illustrator& illustrator,
                                      const figure::ResourceScene& scene, const Text& caption) {
  if (scene.starts.size() > kMostActivitiesDrawn) return std::nullopt;
  return illustrator.chart([&] { return figure::draw_resources(project, scene); }, caption);
}

Table demand_table(const Phrases& words) {
  const Project& project = words.project();
  const Problem& problem = project.problem();
  const bool has_names = std::any_of(problem.activities.begin(), problem.activities.end(),
                                     [](const Activity& one) { return !one.name.empty(); });
  const bool waits = std::any_of(problem.activities.begin(), problem.activities.end(),
                                 [](const Activity& one) { return one.not_before != 0; });
  Table table{{words_column("Activity")}};
  if (has_names) table.columns.push_back(words_column("Name"));
  table.columns.push_back(words_column(project.in_arrow_form() ? "Arc" : "After"));
  table.columns.push_back({"Time"});
  if (waits) table.columns.push_back({"Not before"});
  std::vector<std::vector<Number>> demands;
  for (const Problem::Resource& resource : problem.resources) {
    demands.push_back(demands_for(problem, demands.size()));
    table.columns.push_back({resource.name});
  }
  for (ArcIndex arc = 0; arc < std::min(problem.activities.size(), kMostRows); ++arc) {
    const Activity& activity = problem.activities[arc];
    auto& row = table.rows.emplace_back(1, Table::Cell{words.arc(arc)});
    if (has_names) row.push_back({activity.name});
    row.push_back({project.in_arrow_form()
                       ? words.ends(arc)
                       : joined(abridged({activity.after.begin(), activity.after.end()}), ", ")});
    row.push_back({activity.duration});
    if (waits)
      row.push_back(
          {activity.not_before == 0 ? Text() : shown_start(project, activity.not_before)});
    for (const auto& column : demands) row.push_back({column[arc]});
  }
  return table;
}

Section starts_section(const Phrases& words, const Solution& solution, Illustrator& illustrator) {
  const Project& project = words.project();
  const Schedule schedule(project, normal_times(project));
  Table table{.columns = {words_column("Activity"),
                          {"Time"},
                          {"Early start"},
                          {"Late start"},
                          {"Start"},
                          {"Finish"}},
              .mark_meaning = "later than its early start"};
  for (ArcIndex arc = 0; arc < std::min(solution.starts.size(), kMostRows); ++arc) {
    const Number& start = solution.starts[arc];
    table.rows.push_back({{words.arc(arc)},
                          {schedule.duration(arc)},
                          {shown_start(project, schedule.early_start(arc))},
                          {shown_start(project, schedule.late_start(arc))},
                          {shown_start(project, start), start > schedule.early_start(arc)},
                          {start + schedule.duration(arc)}});
  }
  Section section{"The schedule"};
  section.tell("The early and late starts are those of the critical path method, without limits.");
  add_long_table(section, std::move(table), solution.starts.size());
  section.add_if_drawn(illustrator.gantt(solution));
  add_use_table(section, words, all_placed(solution.starts));
  return section;
}

Starts profile_starts(const Project& project, bool is_late) {
  return all_placed(is_late ? figure::late_starts(Schedule(project, normal_times(project)))
                            : early_starts(project));
}

}  // namespace

bool ScheduleStep::has_number(std::string_view name) const {
  return find_named(step.numbers, name) != nullptr;
}

Limits ScheduleStep::limits() const {
  Limits limits = limits_of(problem());
  if (has_number("limit")) limits.at(count("resource") - 1) = number("limit");
  return limits;
}

Number ScheduleStep::number(std::string_view name) const {
  const Time* found = find_named(step.numbers, name);
  return found != nullptr ? found->constant() : Number();
}

std::vector<ArcIndex> ScheduleStep::set(std::string_view name) const {
  const auto* found = find_named(step.activities, name);
  return found != nullptr ? *found : std::vector<ArcIndex>();
}

std::vector<Change> ScheduleStep::values(std::string_view name) const {
  const auto* found = find_named(step.activity_values, name);
  return found != nullptr ? *found : std::vector<Change>();
}

Starts ScheduleStep::shown() const {
  const std::vector<Change> trial = values(kTrialValue);
  if (trial.empty()) return after;
  Starts starts(after.size());
  apply_starts(trial, starts);
  return starts;
}

Number ScheduleStep::start(const Number& time) const { return shown_start(project(), time); }

Text ResourceStory::title(const Phrases& /*words*/) const { return "A project and its resources"; }

Section ResourceStory::statement(const Phrases& words, Illustrator& illustrator) const {
  const Problem& problem = words.project().problem();
  Section section{"The problem"};
  section.tell(
      "Each activity holds what it needs of each resource from its start to its finish, and is "
      "never interrupted.@ @",
      has_limit(words.project()) ? say(" At any time there is at most @.", limits_in_words(problem))
                                 : Text(),
      question(words));
  add_long_table(section, demand_table(words), problem.activities.size());
  tell_link_types(words, section);
  tell_numbered_days(words, section);
  if (problem.task != Task::draw_network) section.add_if_drawn(illustrator.network());
  return section;
}

std::optional<Figure> ResourceStory::figure_of(const Telling& telling, const ScheduleStep& at,
                                               std::size_t number,
                                               figure::ResourceScene frame) const {
  if (at.after.size() > kMostActivitiesDrawn) return std::nullopt;
  frame.starts = at.shown();
  if (!illustrate(at, frame) || !telling.illustrator.affords(telling.run(), number))
    return std::nullopt;
  return schedule_figure(telling.project(), telling.illustrator, frame,
                         "The bars, and the use that they add up to.");
}

std::vector<ToldStep> ResourceStory::steps(const Telling& telling) const {
  const figure::ResourceScene frame = frame_of_run(telling);
  std::vector<ToldStep> all;
  const auto add = [&](const ScheduleStep& at, std::size_t number) {
    if (!telling.options.includes(number)) return;
    ToldStep& told = all.emplace_back(tell(at));
    told.number = number;
    told.line = at.step.line - 1;
    told.add_if_drawn(figure_of(telling, at, number, frame));
    // Later questions stand beside the step before.
    if (all.size() > 1 || told.figures.empty() || !telling.options.asks()) return;
    figure::ResourceScene scene = frame;
    scene.starts = at.before;
    told.before =
        schedule_figure(telling.project(), telling.illustrator, scene, "The schedule so far.");
  };
  for_each_schedule_step(telling, telling.options.last_step, add);
  if (!all.empty()) all.front().phase = Section{"The steps"};
  return all;
}

std::optional<Table> ResourceStory::overview(const Telling& telling) const {
  if (telling.options.detail != Detail::summary && !telling.options.is_whole()) return std::nullopt;
  Table table{{{"Step"}, words_column("Action"), words_column("Outcome")}};
  const auto add = [&](const ScheduleStep& at, std::size_t number) {
    // A whole walkthrough has the nodes in its tree.
    if (!telling.options.includes(number) ||
        (telling.options.is_whole() && at.has_number("parent")))
      return;
    const StepStory story = tell(at).story;
    table.rows.push_back({{number}, {story.title}, {story.outcome}});
  };
  for_each_schedule_step(telling, telling.options.last_step, add);
  return table;
}

Table ResourceStory::brief(const Telling& telling) const {
  Table table{{words_column(short_name(telling.run()))}};
  if (telling.options.includes(0)) table.rows.push_back({{"start"}});
  const auto add = [&](const ScheduleStep& at, std::size_t number) {
    if (telling.options.includes(number)) table.rows.push_back({{tell(at).story.title}});
  };
  for_each_schedule_step(telling, telling.options.last_step, add);
  return table;
}

std::optional<Figure> ResourceStory::step_figure(const Telling& telling, std::size_t number) const {
  const Project& project = telling.project();
  if (number == 0) {
    return schedule_figure(project, telling.illustrator, {profile_starts(project, false)},
                           "Each activity at its early start.");
  }
  std::optional<Figure> figure;
  for_each_schedule_step(telling, number, [&](const ScheduleStep& at, std::size_t reached) {
    if (reached == number) figure = figure_of(telling, at, number, frame_of_run(telling));
  });
  return figure;
}

std::vector<Section> ResourceStory::retellings(const Telling& telling) const {
  return tree_sections(telling);
}

std::vector<Section> ResourceStory::results(const Phrases& words, const Solution& solution,
                                            const std::vector<Telling>& runs,
                                            Illustrator& illustrator) const {
  const Project& project = words.project();
  std::vector<Section> sections{answer(words, solution)};
  if (!solution.starts.empty()) {
    sections.insert(sections.end(),
                    {starts_section(words, solution, illustrator), proof(words, solution)});
  } else if (runs.size() != 1 || runs[0].options.detail == Detail::summary ||
             runs[0].options.layout == Layout::compact) {
    // Otherwise the steps have shown all this.
    sections.push_back(profile_section(words, illustrator));
  }
  const Problem& problem = project.problem();
  if (!problem.all_floats && !problem.paths && delayed_activities(problem).empty()) return sections;
  for (Section& section : planning_sections(
           words, {.duration = unlimited_duration(project), .durations = normal_times(project)})) {
    section.title += ", without limits";
    sections.push_back(std::move(section));
  }
  return sections;
}

Pairing ResourceStory::pairing(const Telling& first, const Telling& second) const {
  Pairing pairing{.heading = "The two runs",
                  .first = first.story.outline(first.run()).name,
                  .second = second.story.outline(second.run()).name};
  pairing.subtitle = say("Side by side: @; @", pairing.first, pairing.second);
  const Project& project = first.project();
  const Problem& problem = project.problem();
  const std::vector<Number> one = starts_of(project, first.solution());
  const std::vector<Number> other = starts_of(project, second.solution());
  Table table{{words_column(""),
               {first.story.short_name(first.run())},
               {second.story.short_name(second.run())}},
              {},
              "the two differ"};
  const auto add_row = [&](const Text& name, const Number& left, const Number& right) {
    table.rows.push_back({{name}, {left, left != right}, {right, left != right}});
  };
  add_row("Duration", first.solution().duration, second.solution().duration);
  figure::ResourceScene scene{
      .horizon = std::max(first.solution().duration, second.solution().duration),
      .mark_meaning = "starts at another time in the other run"};
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    const Number left = Usage(problem, k, all_placed(one)).peak();
    const Number right = Usage(problem, k, all_placed(other)).peak();
    add_row(say("Peak of @", problem.resources[k].name), left, right);
    scene.ceilings.push_back(std::max(left, right));
  }
  for (ArcIndex arc = 0; arc < std::min(one.size(), kMostRows); ++arc) {
    add_row(say("Start of @", first.words.arc(arc)), shown_start(project, one[arc]),
            shown_start(project, other[arc]));
    if (one[arc] != other[arc]) scene.marked.push_back(arc);
  }
  Section& section = pairing.relation.emplace_back(Section{"The two schedules"});
  if (one == other) section.tell("The two runs end with the same schedule.");
  section.add(std::move(table));
  for (const bool is_first : {true, false}) {
    scene.starts = all_placed(is_first ? one : other);
    section.add_if_drawn(schedule_figure(project, first.illustrator, scene,
                                         say("@.", is_first ? pairing.first : pairing.second)));
  }
  return pairing;
}

Text limits_in_words(const Problem& problem) {
  std::vector<Text> limits;
  for (const auto& [name, limit] : problem.resources) {
    if (limit) limits.push_back(say("@ of @", *limit, name));
  }
  return listed(limits);
}

Text peaks_in_words(const Problem& problem, const Starts& starts) {
  std::vector<Text> peaks;
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    peaks.push_back(
        say("of @ is **@**", problem.resources[k].name, Usage(problem, k, starts).peak()));
  }
  return say("The peak @.", listed(peaks));
}

Text overloads_in_words(const Phrases& words, const Starts& starts) {
  const Problem& problem = words.project().problem();
  Text text;
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    const auto over = each(Usage(problem, k, starts).overloads(), [&](const Stretch& stretch) {
      return say("@ from @ to @", stretch.use, shown_start(words.project(), stretch.from),
                 stretch.to);
    });
    if (over.empty()) continue;
    text += say(" The use of @ is above its limit of @: it is @.", problem.resources[k].name,
                problem.resources[k].limit.value_or(0), listed(abridged(over)));
  }
  return text;
}

Text work_bound_in_words(const Phrases& words, std::size_t resource) {
  const Problem& problem = words.project().problem();
  const auto& [name, limit] = problem.resources[resource];
  const Number work = total_work(problem, resource);
  const Number bound = duration_by_work(words.project(), resource);
  if (limit.value_or(0) == 0) return {};
  const Number exact = work / limit.value_or(1);
  return say("The total work of @ is @. Within the limit of @ it takes at least @@.", name, work,
             limit.value_or(0), with_decimal(exact),
             exact == bound ? Text()
             : time_grain(words.project()) == 1
                 ? say(", and so @, since the times are whole", bound)
                 : say(", and so @, since every duration is a multiple of @", bound,
                       time_grain(words.project())));
}

Text peak_bound_in_words(const Phrases& words, std::size_t resource, const Number& horizon) {
  const Problem& problem = words.project().problem();
  const Number work = total_work(problem, resource);
  if (work == 0) return say("No activity uses @.", problem.resources[resource].name);
  const Number bound = peak_bound(words.project(), resource, horizon);
  const std::vector<Number> demands = demands_for(problem, resource);
  const auto alone =
      static_cast<ArcIndex>(std::find(demands.begin(), demands.end(), bound) - demands.begin());
  const bool is_by_one = alone < demands.size() && problem.activities[alone].duration > 0;
  return say(
      "The total work of @, demand times duration, is @. Spread evenly over @ it is @@. So "
      "no peak is below **@**.",
      problem.resources[resource].name, work, words.time(horizon), with_decimal(work / horizon),
      is_by_one ? say(", and @ alone needs @", words.arc(alone), bound) : Text(), bound);
}

void add_use_table(Section& section, const Phrases& words, const Starts& starts) {
  const Problem& problem = words.project().problem();
  if (starts.size() > kMostRows) return;
  std::set<Number> times{0};
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const Number& duration = problem.activities[k].duration;
    if (duration > 0) times.insert({starts[k].value_or(0), starts[k].value_or(0) + duration});
  }
  Table table{.columns = {{"From"}, {"To"}, words_column("Running")},
              .mark_meaning = "above the limit"};
  std::vector<std::vector<Number>> demands;
  for (const Problem::Resource& resource : problem.resources) {
    demands.push_back(demands_for(problem, demands.size()));
    table.columns.push_back({resource.name});
  }
  for (auto from = times.begin(), to = std::next(from); to != times.end(); from = to++) {
    std::vector<Text> running;
    std::vector<Number> uses(demands.size());
    for (std::size_t k = 0; k < starts.size(); ++k) {
      const auto& start = starts[k];
      if (!start || *start > *from || *start + problem.activities[k].duration <= *from) continue;
      running.push_back(words.arc(k));
      for (std::size_t r = 0; r < uses.size(); ++r) uses[r] += demands[r][k];
    }
    table.rows.push_back(
        {{shown_start(words.project(), *from)}, {*to}, {joined(abridged(running), ", ")}});
    for (std::size_t r = 0; r < uses.size(); ++r)
      table.rows.back().push_back(
          {uses[r], uses[r] > problem.resources[r].limit.value_or(uses[r])});
  }
  if (!table.rows.empty()) section.add(std::move(table));
}

Section profile_section(const Phrases& words, Illustrator& illustrator) {
  const Project& project = words.project();
  const Problem& problem = project.problem();
  Section section{"The use of resources"};
  for (const bool is_late : {false, true}) {
    const Starts starts = profile_starts(project, is_late);
    const Text which = is_late ? "late" : "early";
    section.tell("**At @ starts.** @@", which, peaks_in_words(problem, starts),
                 overloads_in_words(words, starts));
    add_use_table(section, words, starts);
    section.add_if_drawn(schedule_figure(project, illustrator, {starts},
                                         say("Each activity at its @ start.", which)));
  }
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    section.add(Paragraph{peak_bound_in_words(words, k, levelling_horizon(project))});
    if (const Text bound = work_bound_in_words(words, k); !bound.empty())
      section.add(Paragraph{bound});
  }
  if (overloaded_resource(problem, profile_starts(project, false))) {
    section.tell(
        "The critical path takes no account of limits. The algorithms serial, parallel "
        "and shortest keep to them.");
  }
  return section;
}

}  // namespace cpmtrace
