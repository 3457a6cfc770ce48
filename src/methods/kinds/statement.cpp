
#include "methods/kinds/statement.hpp"

#include <algorithm>

#include "model/costs.hpp"

namespace cpmtrace {
namespace {

Text money_terms(const Phrases& words) {
  const Problem& problem = words.project().problem();
  std::vector<Text> terms;
  if (problem.indirect_cost) {
    terms.push_back(
        say("an indirect cost of @ for each unit of its duration", *problem.indirect_cost));
  }
  if (problem.fixed_cost) terms.push_back(say("a fixed cost of @", *problem.fixed_cost));
  if (problem.penalty && problem.due) {
    terms.push_back(say("a penalty of @ for each unit after @", *problem.penalty, *problem.due));
  }
  Text text = terms.empty() ? Text() : say(" The project also bears @.", listed(terms));
  if (problem.bonus && problem.due) {
    text += say(" It earns a bonus of @ for each unit before @.", *problem.bonus, *problem.due);
  }
  return text;
}

Text crashing_question(const Phrases& words) {
  const Problem& problem = words.project().problem();
  if (problem.deadline) {
    return say("What is the cheapest way to finish within @?", words.time(*problem.deadline));
  }
  return goal_of(problem) == Goal::least_total_cost
             ? "Which duration has the least total cost?"
             : "How short can the project be made, and at what least cost?";
}

Text question(const Phrases& words) {
  const Project& project = words.project();
  if (project.kind() == Kind::critical_path) {
    return "An activity can start once all that precede it are finished. How long does the project "
           "take, which activities decide that, and how far can each of the others slip?";
  }
  if (project.kind() == Kind::time_cost) {
    return say(
        "An activity has a normal time $D$, and a normal cost. It can be shortened, or "
        "**crashed**, "
        "as far as its crash time $d$, at a cost of $c$ for each unit saved (its **slope**).@ @",
        money_terms(words), crashing_question(words));
  }
  std::vector<ArcIndex> locations;
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    if (project.is_location(arc)) locations.push_back(arc);
  }
  return say(
      "One activity, of length $U$ = @, is divisible. It can be done in parts of any size at "
      "@: @. A location lasts as long as the part that it takes. How should the work be "
      "split, so that the project ends as early as possible?",
      words.time(project.problem().work.value_or(0)),
      counted(locations.size(), "location", "locations"), words.arcs(locations));
}

Table activity_table(const Phrases& words) {
  const Project& project = words.project();
  const auto& activities = project.problem().activities;
  const bool has_names =
      std::any_of(activities.begin(), activities.end(),
                  [](const Activity& activity) { return !activity.name.empty(); });
  const bool crashes = project.kind() == Kind::time_cost;
  Table table{{words_column("Activity")}};
  if (has_names) table.columns.push_back(words_column("Name"));
  if (!project.in_arrow_form()) table.columns.push_back(words_column("After"));
  if (!words.events_name_the_arcs()) table.columns.push_back(words_column("Arc"));
  table.columns.push_back({crashes ? say("Normal $D$") : "Time"});
  if (crashes)
    table.columns.insert(table.columns.end(), {{say("Crash $d$")}, {"Cost"}, {say("Slope $c$")}});

  const Activity dummy;
  for (ArcIndex arc = 0; arc < std::min(project.network().arc_count(), kMostRows); ++arc) {
    const Activity& activity = project.is_dummy(arc) ? dummy : activities[arc];
    auto& row = table.rows.emplace_back();
    row.push_back({words.arc(arc)});
    if (has_names) row.push_back({activity.name});
    if (!project.in_arrow_form()) {
      row.push_back({joined(abridged({activity.after.begin(), activity.after.end()}), ", ")});
    }
    if (!words.events_name_the_arcs()) row.push_back({words.ends(arc)});
    row.push_back({activity.divisible      ? "location"
                   : project.is_dummy(arc) ? "dummy"
                                           : Text(activity.duration)});
    if (crashes && !project.is_dummy(arc)) {
      const bool can_shrink = project.crash_time(arc) < activity.duration;
      row.insert(row.end(), {{project.crash_time(arc)},
                             {activity.cost},
                             {can_shrink ? Text(activity.slope) : "fixed"}});
    }
    row.resize(table.columns.size());
  }
  return table;
}

}  // namespace

Text title_of_kind(Kind kind) {
  if (kind == Kind::divisible) return "A project with a divisible activity";
  return kind == Kind::time_cost ? "Crashing a project" : "The critical path of a project";
}

Section statement_section(const Phrases& words, Illustrator& illustrator) {
  const Project& project = words.project();
  Section section{"The problem"};
  Text drawing =
      say("Each activity is an **arc**, or arrow, between two **events**: moments at which "
          "activities start and finish. The project starts at event @ and ends at event @.",
          words.first(), words.last());
  if (project.network().arc_count() > project.problem().activities.size()) {
    drawing += " A dummy is an arc that takes no time: it only makes one event wait for another.";
  }
  section.add(Paragraph{std::move(drawing)});
  section.add(Paragraph{question(words)});
  add_long_table(section, activity_table(words), project.network().arc_count());
  section.add_if_drawn(illustrator.network());
  return section;
}

}  // namespace cpmtrace
