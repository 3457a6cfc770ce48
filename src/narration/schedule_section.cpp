#include "narration/schedule_section.hpp"

#include <algorithm>

#include "base/name_index.hpp"
#include "model/critical_paths.hpp"
#include "model/presentation.hpp"
#include "narration/pass_words.hpp"
#include "narration/planning.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kPathsListed = 5;

void tell_critical_paths(const Phrases& words, const Schedule& schedule, Section& section) {
  const CriticalPaths paths = critical_paths(schedule, kPathsListed);
  if (paths.count == 1)
    return section.tell("The critical path is @.", words.chain(paths.first.front()));
  section.tell("There are @ critical paths@:",
               paths.count_is_exact ? Text(paths.count) : Text("more than 10^500"),
               paths.count > paths.first.size()
                   ? say(", of which the first @ are", paths.first.size())
                   : Text());
  section.add(Bullets{
      each(paths.first, [&](const std::vector<ArcIndex>& path) { return words.chain(path); })});
}

// "max{5 (A), 6 (C)} = 6", or "5 (A)".
Text worked(const std::vector<Text>& terms, const Text& choice, const Number& value) {
  if (terms.empty()) return value;
  return terms.size() == 1 ? choice : say("$@ = @$", choice, value);
}

// For a schedule that is longer than its longest path, where floats would describe another one.
Section schedule_as_given(const Phrases& words, const Solution& solution) {
  const std::size_t count = words.project().problem().activities.size();
  Table table{{words_column("Activity"), {"Time"}, {"Start"}, {"Finish"}}};
  for (ArcIndex arc = 0; arc < std::min(count, kMostRows); ++arc) {
    const Number start = solution.times[words.network().arc(arc).tail] - solution.times.front();
    const Number& time = solution.durations[arc];
    table.rows.push_back(
        {{words.arc(arc)}, {time}, {shown_start(words.project(), start)}, {start + time}});
  }
  Section section{"The schedule"};
  add_long_table(section, std::move(table), count);
  return section;
}

}  // namespace

Section schedule_section(const Phrases& words, const Solution& solution) {
  const Schedule schedule(words.project(), solution.durations);
  if (schedule.duration() != solution.duration) return schedule_as_given(words, solution);
  const std::size_t count = words.project().problem().activities.size();
  Table table{.columns = {words_column("Activity"),
                          {"Time"},
                          {"Early start"},
                          {"Early finish"},
                          {"Late start"},
                          {"Late finish"},
                          {"Total float"},
                          {"Free float"}},
              .mark_meaning = "critical"};
  for (ArcIndex arc = 0; arc < std::min(count, kMostRows); ++arc) {
    table.rows.push_back({{words.arc(arc), schedule.is_critical(arc)},
                          {schedule.duration(arc)},
                          {shown_start(words.project(), schedule.early_start(arc))},
                          {schedule.early_finish(arc)},
                          {shown_start(words.project(), schedule.late_start(arc))},
                          {schedule.late_finish(arc)},
                          {schedule.total_float(arc)},
                          {schedule.free_float(arc)}});
  }
  Section section{"The schedule"};
  section.tell(
      "An activity's **early** times are its soonest, and its **late** times the latest that do "
      "not "
      "delay the project. **Total float** is how far an activity can slip without delaying the "
      "project: its late "
      "start less its early start. **Free float** is how far it can slip without delaying "
      "any other activity. An activity with no total float is **critical**.");
  add_long_table(section, std::move(table), count);
  if (in_numbered_days(words.project().problem()))
    section.tell("Starts and finishes are numbered days.");
  tell_critical_paths(words, schedule, section);
  tell_reverse_critical(words, schedule, section);
  return section;
}

Section passes_by_activity(const Phrases& words) {
  const auto& activities = words.project().problem().activities;
  const Schedule schedule(words.project(), normal_times(words.project()));
  if (has_lags(words.project()) || in_numbered_days(words.project().problem()))
    return {"The same passes, by activity", 1, {passes_table(words, ActivityTimes(schedule))}};
  NameIndex ids(activities.size());
  for (const Activity& activity : activities) ids.insert(activity.id);
  std::vector<std::vector<Text>> finishes(activities.size());
  std::vector<std::vector<Text>> starts(activities.size());
  for (ArcIndex arc = 0; arc < activities.size(); ++arc) {
    for (const std::string& id : activities[arc].after) {
      const ArcIndex earlier = ids.find(id).value_or(0);
      finishes[arc].push_back(because(schedule.early_finish(earlier), id));
      starts[earlier].push_back(because(schedule.late_start(arc), words.arc(arc)));
    }
  }
  Table table{{words_column("Activity"),
               words_column("Early start"),
               {"Early finish"},
               words_column("Late finish"),
               {"Late start"}}};
  for (ArcIndex arc = 0; arc < activities.size(); ++arc) {
    table.rows.push_back(
        {{words.arc(arc)},
         {worked(finishes[arc], greatest_of(finishes[arc]), schedule.early_start(arc))},
         {schedule.early_finish(arc)},
         {worked(starts[arc], least_of(starts[arc]), schedule.late_finish(arc))},
         {schedule.late_start(arc)}});
  }
  Section section{"The same passes, by activity"};
  section.tell(
      "The events can be left out. An activity starts at the greatest early finish of its "
      "predecessors, or at 0. It must finish by the least late start of its successors, or "
      "with the project.");
  section.add(std::move(table));
  return section;
}

}  // namespace cpmtrace
