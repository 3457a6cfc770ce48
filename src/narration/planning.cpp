#include "narration/planning.hpp"

#include <algorithm>
#include <set>

#include "model/delay.hpp"
#include "model/drawn_network.hpp"
#include "model/link_timing.hpp"
#include "model/presentation.hpp"
#include "model/variability.hpp"
#include "narration/path_words.hpp"

namespace cpmtrace {
namespace {

Section floats_section(const Phrases& words, const Schedule& schedule) {
  const Problem& problem = words.project().problem();
  Section section{"More floats"};
  Table table{
      .columns = {words_column("Activity"), {"Total"}, {"Free"}, {"Interfering"}, {"Independent"}},
      .mark_meaning = "too late for the deadline"};
  section.tell(
      "**Interfering float** is the total float less the free float: using it delays some other "
      "activity, though not the project. **Independent float** is what is left when every "
      "predecessor is as late, and every successor as early, as it can be; where that is negative, "
      "it is given as 0.");
  if (problem.deadline) {
    table.columns.push_back({"To the deadline"});
    section.tell(
        "The **float to the deadline** is the total float plus $@ - @ = @$, the deadline less the "
        "duration. Where it is negative, the activity's longest path must gain that much time.",
        *problem.deadline, schedule.duration(), *problem.deadline - schedule.duration());
  }
  for (ArcIndex arc = 0; arc < std::min(problem.activities.size(), kMostRows); ++arc) {
    table.rows.push_back({{words.arc(arc)},
                          {schedule.total_float(arc)},
                          {schedule.free_float(arc)},
                          {schedule.interfering_float(arc)},
                          {schedule.independent_float(arc)}});
    if (!problem.deadline) continue;
    const Number spare = schedule.float_to(*problem.deadline, arc);
    table.rows.back().push_back({spare, spare < 0});
  }
  add_long_table(section, std::move(table), problem.activities.size());
  return section;
}

Section paths_section(const Phrases& words, const Solution& solution) {
  const Project& project = words.project();
  const LongestPaths paths =
      longest_paths(project, solution.durations, paths_wanted(project.problem()));
  const std::size_t listed = paths.longest.size();
  Section section{"The paths"};
  const Text count = paths.count_is_exact ? Text(paths.count) : Text("more than 10^500");
  const Text all = paths.count == 1 ? Text("There is one path from the start to the end.")
                                    : say("There are @ paths from the start to the end.", count);
  section.tell("@@ A path's float is the project's duration less its length@.", all,
               paths.count == listed ? Text()
               : listed == 1         ? Text(" This is the longest.")
                                     : say(" These are the @ longest.", listed),
               has_fixed_times(project) ? "" : ", with the durations of the answer");
  const PathWords path_words(words, solution.durations);
  Table table{.columns = {words_column("Path"), words_column("Sum"), {"Length"}, {"Float"}},
              .mark_meaning = "critical"};
  for (const PathWithLength& path : paths.longest) {
    if (table.rows.size() == kMostRows) break;
    table.rows.push_back({{path_words.name(path.arcs)},
                          {path_words.sum(path.arcs)},
                          {path.length, path.length == solution.duration},
                          {solution.duration - path.length}});
  }
  add_long_table(section, std::move(table), listed);
  return section;
}

}  // namespace

std::vector<Section> planning_sections(const Phrases& words, const Solution& solution) {
  const Project& project = words.project();
  const Problem& problem = project.problem();
  std::vector<Section> sections;
  if (!delayed_activities(problem).empty()) sections.push_back(delay_section(words));
  if (problem.all_floats || (problem.deadline && has_fixed_times(project))) {
    sections.push_back(floats_section(words, Schedule(project, solution.durations)));
  }
  if (paths_wanted(problem) > 0) sections.push_back(paths_section(words, solution));
  return sections;
}

void tell_reverse_critical(const Phrases& words, const Schedule& schedule, Section& section) {
  constexpr std::size_t kMostTold = 5;
  const auto found = reverse_critical(schedule);
  for (std::size_t k = 0; k < std::min(found.size(), kMostTold); ++k) {
    const auto& [activity, entering, leaving, on_every_path] = found[k];
    const Text name = words.arc(activity);
    section.tell(
        "@ is **reverse critical**@. Its finish is held by @ (@), and its start holds @ (@). So a "
        "shorter @ must start later, which **lengthens** the project. @",
        name, on_every_path ? "" : " on one of the critical paths", words.arc(entering.from),
        link_label(entering.type, entering.lag), words.arc(leaving.to),
        link_label(leaving.type, leaving.lag), name,
        on_every_path
            ? say("A slightly longer @ could start earlier, and would **shorten** it.", name)
            : say("A longer @ would not shorten it, as another critical path remains.", name));
  }
  if (found.size() > kMostTold) {
    section.tell("The JSON output of solve names @ more that are reverse critical.",
                 found.size() - kMostTold);
  }
}

void tell_link_types(const Phrases& words, Section& section) {
  const Links* links = lagged_links(words.project());
  if (links == nullptr) return;
  Bullets meanings;
  std::set<LinkType> told;
  for (const Link& link : links->all()) {
    if (link.is_plain() || !told.insert(link.type).second) continue;
    const bool overlaps = link.lag < 0;
    const Text when = link.lag == 0
                          ? Text("before")
                          : say("earlier than @ @", words.time(overlaps ? -link.lag : link.lag),
                                overlaps ? "before" : "after");
    meanings.items.push_back(
        say("@ after **@**: @ cannot @ @ @ @.", words.arc(link.to),
            link_text(words.project().arc_name(link.from), link.type, link.lag), words.arc(link.to),
            enters_finish(link.type) ? "finish" : "start", when, words.arc(link.from),
            leaves_start(link.type) ? "starts" : "finishes"));
  }
  if (meanings.items.empty()) return;
  section.tell(
      "A link ties one end of an activity, S for its start or F for its finish, to one end of the "
      "next. A plain link is FS. No activity is split or stretched to meet a link. For example:");
  section.add(std::move(meanings));
}

void tell_numbered_days(const Phrases& words, Section& section) {
  if (!in_numbered_days(words.project().problem())) return;
  section.tell(
      "Times are shown as **numbered days**: a start is the first day of work, and a finish is the "
      "last. So the project starts on day 1, and an activity finishes on its start plus its "
      "duration less 1.@",
      in_nodes(words.project()) ? Text()
      : has_fixed_times(words.project())
          ? say(" An event's time is the day on which what follows it can start.")
          : say(" An event's day is the one on which what follows it can start. Its time $v$ is no "
                "day, but a variable of the method."));
}

Text reason_for_dummy(const Phrases& words, const DrawnNetwork& drawing, ArcIndex arc) {
  const DummyRole role = role_of_dummy(drawing, arc);
  if (role.separates) {
    return say("Without it, @ and @ would join the same two events.",
               words.arc(role.separates->first), words.arc(role.separates->second));
  }
  if (role.carries && role.prevents) {
    return say("It makes @ wait for @. Its two events cannot be one, as @ would then wait for @.",
               words.arc(role.carries->second), words.arc(role.carries->first),
               words.arc(role.prevents->second), words.arc(role.prevents->first));
  }
  return "It joins a loose end to the rest of the network.";
}

void tell_dummies(const Phrases& words, Section& section) {
  const Project& project = words.project();
  const Network& network = project.network();
  if (project.problem().diagram != Diagram::strict_arrows) return;
  section.tell("Every arrow leads to a higher number, and no two join the same two events.");
  if (network.arc_count() > kMostActivitiesJudged) return;
  const DrawnNetwork drawing = drawing_of(project);
  Bullets reasons;
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    if (drawing.arrows[arc].activity) continue;
    reasons.items.push_back(say("**@** (@): @", words.arc(arc), words.ends(arc),
                                reason_for_dummy(words, drawing, arc)));
  }
  if (reasons.items.empty()) return section.tell("No dummy is needed.");
  section.add(std::move(reasons));
}

Section network_section(const Phrases& words, Illustrator& illustrator) {
  const std::size_t count = words.network().arc_count();
  Table table{{words_column("Arrow"), words_column("Events")}};
  for (ArcIndex arc = 0; arc < std::min(count, kMostRows); ++arc) {
    table.rows.push_back({{words.project().is_dummy(arc) && !is_wait(words.project(), arc)
                               ? say("@ (dummy)", words.arc(arc))
                               : words.arc(arc)},
                          {words.ends(arc)}});
  }
  Section section{"The network"};
  section.tell(
      "This is one way to draw it. Any other with exactly the same precedences is right too.");
  add_long_table(section, std::move(table), count);
  tell_dummies(words, section);
  section.add_if_drawn(illustrator.network());
  return section;
}

}  // namespace cpmtrace
