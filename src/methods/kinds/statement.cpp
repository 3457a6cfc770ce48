
#include "methods/kinds/statement.hpp"

#include <algorithm>

#include "methods/planning/own_task.hpp"
#include "model/costs.hpp"
#include "model/delay.hpp"
#include "model/presentation.hpp"
#include "narration/planning.hpp"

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
  if (const OwnTask* task = own_task(project)) return task->question(words);
  if (is_only_drawn(project))
    return "Each activity can start once all that precede it are finished. Which network of arrows "
           "says exactly that?";
  if (project.kind() == Kind::critical_path) {
    return say(
        "An activity can start once @. How long does the project take, which activities decide "
        "that, and how far can each of the others slip?",
        has_lags(project) ? "its links allow" : "all that precede it are finished");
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

bool shows_arrows(const Project& project) {
  return !in_nodes(project) && project.problem().task != Task::draw_network;
}

// In boxes, even a problem that was given as arrows has predecessors.
Text predecessors_of(const Phrases& words, const Links* links, ArcIndex arc) {
  if (words.project().is_dummy(arc)) return {};
  const auto& written = words.project().problem().activities[arc].after;
  std::vector<Text> names(written.begin(), written.end());
  if (links != nullptr) {
    for (const Link& link : links->into(arc)) names.push_back(words.arc(link.from));
  }
  return joined(abridged(std::move(names)), ", ");
}

Text time_of(const Project& project, ArcIndex arc) {
  if (project.is_dummy(arc))
    return is_wait(project, arc) ? say("wait @", project.normal_time(arc)) : "dummy";
  const Activity& activity = project.problem().activities[arc];
  if (activity.delay != 0)
    return say("$@ + @$", activity.duration - activity.delay, activity.delay);
  return activity.divisible ? "location" : Text(activity.duration);
}

Text delay_question(const Phrases& words) {
  const Problem& problem = words.project().problem();
  const auto late = each(delayed_activities(problem), [&](ArcIndex arc) {
    return say("@ takes @ longer", words.arc(arc), words.time(problem.activities[arc].delay));
  });
  if (late.empty()) return {};
  return say(" Things do not go to plan: @. What does that do to the project?",
             listed(abridged(late)));
}

void tell_arrows(const Phrases& words, Section& section) {
  const Project& project = words.project();
  Text drawing =
      say("Each activity is an **arc**, or arrow, between two **events**: moments at which "
          "activities start and finish. The project starts at event @ and ends at event @.",
          words.first(), words.last());
  if (project.network().arc_count() > project.problem().activities.size()) {
    drawing += " A dummy is an arc that takes no time: it only makes one event wait for another.";
  }
  if (has_lags(project))
    drawing += " A wait is like a dummy, but takes the time of a lag or a not-before.";
  section.add(Paragraph{std::move(drawing)});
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
  const bool has_arcs = shows_arrows(project) && !words.events_name_the_arcs();
  const bool has_after = !project.in_arrow_form() || in_nodes(project);
  const bool has_waits =
      std::any_of(activities.begin(), activities.end(),
                  [](const Activity& activity) { return activity.not_before != 0; });
  const bool has_times = !is_only_drawn(project);
  const auto links = project.in_arrow_form() && has_after ? links_of(project) : nullptr;
  if (has_after) table.columns.push_back(words_column("After"));
  if (has_waits) table.columns.push_back({"Not before"});
  if (has_arcs) table.columns.push_back(words_column("Arc"));
  if (has_times) table.columns.push_back({crashes ? say("Normal $D$") : "Time"});
  if (crashes)
    table.columns.insert(table.columns.end(), {{say("Crash $d$")}, {"Cost"}, {say("Slope $c$")}});

  const Activity dummy;
  for (ArcIndex arc = 0; arc < project.network().arc_count() && table.rows.size() < kMostRows;
       ++arc) {
    if (!shows_arrows(project) && is_only_a_link(project, arc)) continue;
    const Activity& activity = project.is_dummy(arc) ? dummy : activities[arc];
    auto& row = table.rows.emplace_back();
    row.push_back({words.arc(arc)});
    if (has_names) row.push_back({activity.name});
    if (has_after) row.push_back({predecessors_of(words, links.get(), arc)});
    if (has_waits)
      row.push_back(
          {activity.not_before == 0 ? Text() : Text(shown_start(project, activity.not_before))});
    if (has_arcs) row.push_back({words.ends(arc)});
    if (has_times) row.push_back({time_of(project, arc)});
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
  if (shows_arrows(project)) tell_arrows(words, section);
  if (in_nodes(project))
    section.tell("Each activity is a box, and each **link** an arrow from one box to another.");
  const Task task = project.problem().task;
  section.tell("@@@",
               task == Task::draw_network && !is_only_drawn(project)
                   ? "First draw the network of arrows. "
                   : "",
               question(words), delay_question(words));
  Table table = activity_table(words);
  const std::size_t rows = table.rows.size() < kMostRows ? table.rows.size()
                           : shows_arrows(project)       ? project.network().arc_count()
                                                         : project.problem().activities.size();
  add_long_table(section, std::move(table), rows);
  tell_link_types(words, section);
  tell_numbered_days(words, section);
  if (shows_arrows(project) && task != Task::explain_dummies) tell_dummies(words, section);
  if (task == Task::solve) section.add_if_drawn(illustrator.network());
  if (const OwnTask* own = own_task(project)) own->add_given(words, illustrator, section);
  return section;
}

}  // namespace cpmtrace
