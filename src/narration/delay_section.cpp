#include "model/delay.hpp"
#include "model/links.hpp"
#include "model/variability.hpp"
#include "narration/path_words.hpp"
#include "narration/planning.hpp"

namespace cpmtrace {
namespace {

struct PlanAndOutcome {
  const Schedule& plan;
  const Schedule& now;
};

Text one_delay(const Phrases& words, const PlanAndOutcome& both, ArcIndex arc) {
  const Number& late = words.project().problem().activities[arc].delay;
  const Number total = both.plan.total_float(arc);
  const Number free = both.plan.free_float(arc);
  const Text name = words.arc(arc);
  if (total == 0) {
    return say("@ is critical, so all of its delay passes to the project: $@ + @ = @$.", name,
               both.plan.duration(), late, both.now.duration());
  }
  if (late > total) {
    return say(
        "@ has a total float of @, which absorbs that much. The rest passes to the project: "
        "$@ + (@ - @) = @$.",
        name, total, both.plan.duration(), late, total, both.now.duration());
  }
  const Text rest = late == total
                        ? say("uses up its total float, so @ turns critical", name)
                        : say("leaves $@ - @ = @$ of its total float", total, late, total - late);
  return say(late <= free ? "The delay is within the free float of @, which is @. It @."
                          : "The delay is more than the free float of @, which is @. It @.",
             name, free, rest);
}

Text several_delays(const Phrases& words, const PlanAndOutcome& both) {
  const Project& project = words.project();
  const auto path = longest_path(project.network(), normal_times(project));
  Number planned = both.now.duration();
  std::vector<Text> terms;
  for (const ArcIndex arc : path) {
    if (project.is_dummy(arc) || project.problem().activities[arc].delay == 0) continue;
    planned -= project.problem().activities[arc].delay;
    terms.push_back(because(project.problem().activities[arc].delay, words.arc(arc)));
  }
  const Text shared = "Activities on one path share their float, so their delays add up.";
  if (terms.empty()) return say("@ Even so, no path outgrows @.", shared, words.chain(path));
  return say("@ The path @ had a float of @, and now takes $@ + @ = @$.", shared, words.chain(path),
             both.plan.duration() - planned, planned, joined(abridged(terms), "$ + $"),
             both.now.duration());
}

Text moved_starts(const Phrases& words, const PlanAndOutcome& both) {
  std::vector<Text> later;
  std::vector<Text> earlier;
  for (ArcIndex arc = 0; arc < words.project().problem().activities.size(); ++arc) {
    const Number shift = both.now.early_start(arc) - both.plan.early_start(arc);
    if (shift == 0 || is_only_a_link(words.project(), arc)) continue;
    (shift > 0 ? later : earlier)
        .push_back(say("@ by @", words.arc(arc), shift > 0 ? shift : -shift));
  }
  if (later.empty() && earlier.empty()) return "No activity has to start later.";
  std::vector<Text> sentences;
  if (!later.empty())
    sentences.push_back(say("Early starts move later: @.", listed(abridged(later))));
  if (!earlier.empty())
    sentences.push_back(say("Early starts move earlier: @.", listed(abridged(earlier))));
  return joined(sentences, " ");
}

Text changed_paths(const Phrases& words, const PlanAndOutcome& both) {
  constexpr std::size_t kMostNamed = 5;
  const CriticalPaths before = critical_paths(both.plan, kMostNamed);
  const CriticalPaths after = critical_paths(both.now, kMostNamed);
  const Text were = critical_paths_in_words(Phrases(both.plan.project()), before);
  const Text are = critical_paths_in_words(words, after);
  if (were == are && before.count == before.first.size()) {
    return say(
        after.count == 1 ? "The critical path is still @." : "The critical paths are still @.",
        are);
  }
  return say("The plan's critical @ @. Now @ @.", before.count == 1 ? "path was" : "paths were",
             were, after.count == 1 ? "it is" : "they are", are);
}

}  // namespace

Section delay_section(const Phrases& words) {
  const Project& project = words.project();
  const auto late = delayed_activities(project.problem());
  Section section{"The delay"};
  const Text what = listed(abridged(each(late, [&](ArcIndex arc) {
    const Activity& activity = project.problem().activities[arc];
    return say("@ takes @ instead of @", words.arc(arc), activity.duration,
               activity.duration - activity.delay);
  })));
  if (has_locations(project)) {
    section.tell("@. The work was split with that in mind.", what);
    return section;
  }
  const Project planned(without_delays(project.problem()));
  const Schedule plan(planned, normal_times(planned));
  const Schedule now(project, normal_times(project));
  const PlanAndOutcome both{plan, now};
  const char* subject =
      has_crash_times(project) ? "Before any crashing, the project" : "The project";
  if (now.duration() == plan.duration()) {
    section.tell("@. @ still takes **@**.", what, subject, words.time(now.duration()));
  } else {
    section.tell("@. @ takes **@** instead of @.", what, subject, words.time(now.duration()),
                 plan.duration());
  }
  const Links* links = lagged_links(project);
  if (links != nullptr && !links->are_fixed_arcs()) {
    section.tell(
        "The plan's total float is @. But a float tells how much later an activity may start, and "
        "where links tie starts to starts or finishes to finishes, taking longer is another "
        "matter. "
        "So both passes were run again.",
        listed(abridged(each(late, [&](ArcIndex arc) {
          return say("@ for @", plan.total_float(arc), words.arc(arc));
        }))));
  } else {
    section.add(Paragraph{late.size() == 1 ? one_delay(words, both, late.front())
                                           : several_delays(words, both)});
  }
  section.tell("@ @", moved_starts(words, both), changed_paths(words, both));
  return section;
}

}  // namespace cpmtrace
