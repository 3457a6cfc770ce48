// The words of the priority schemes, and of any answer within limits.
#include <algorithm>

#include "methods/kinds/answer.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/scheduling/scheduling.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

// What is in use of each resource at a time.
std::vector<Number> use_at(const Problem& problem, const Starts& starts, const Number& time) {
  std::vector<Number> uses(problem.resources.size());
  for (std::size_t r = 0; r < uses.size(); ++r) {
    const std::vector<Number> demands = demands_for(problem, r);
    for (const std::size_t user : users_at(problem, r, starts, time)) uses[r] += demands[user];
  }
  return uses;
}

// The first time at which an activity would not fit if it started at `start`.
Text why_no_fit(const ScheduleStep& at, const Starts& others, ArcIndex arc, const Number& start) {
  const Problem& problem = at.problem();
  const Number finish = start + problem.activities[arc].duration;
  for (std::size_t r = 0; r < problem.resources.size(); ++r) {
    const auto& [name, limit] = problem.resources[r];
    const Number demand = demands_for(problem, r)[arc];
    const Usage usage(problem, r, others);
    for (const auto& [from, to, use] : usage.stretches()) {
      if (!limit || to <= start || from >= finish || use + demand <= *limit) continue;
      const Number time = std::max(from, start);
      const std::vector<ArcIndex> users = users_at(problem, r, others, time);
      return say(" But it needs @ of @, and from @ to @, @ @ @ of the @.", demand, name,
                 at.start(time), to, at.words.arcs(users), users.size() == 1 ? "holds" : "hold",
                 use, *limit);
    }
  }
  return {};
}

// The priorities of those that are ready, the best first. A trace keeps the order of a set only.
std::vector<Change> ranked(const ScheduleStep& at) {
  const std::vector<Change> values = at.values("priority");
  std::vector<Change> ready;
  for (const ArcIndex arc : at.set("ready")) {
    std::copy_if(values.begin(), values.end(), std::back_inserter(ready),
                 [arc](const Change& value) { return value.index == arc; });
  }
  return ready;
}

class PriorityStory : public LimitedStory {
 public:
  RunOutline outline(const Run& run) const override {
    RunOutline told = LimitedStory::outline(run);
    told.name = say("@, by @", run.description.title, priority_rule(run.parameters).title());
    return told;
  }

  Text short_name(const Run& run) const override {
    if (run.parameters.empty()) return run.description.name;
    return say("@, @", run.description.name, priority_rule(run.parameters).name);
  }

  Section method(const Phrases& words, const Run& run) const override {
    const PriorityRule& rule = priority_rule(run.parameters);
    Section section = LimitedStory::method(words, run);
    section.tell(
        "The best priority is the @@. It is worked out once, without the limits. Of equal ones we "
        "take the first in the table, but any is right.",
        rule.title(),
        rule.name == "successors" ? ", direct or not"
        : rule.quantity.starts_with("demand") && words.project().problem().resources.size() > 1
            ? ", summed over the resources"
            : "");
    const std::vector<Number> priorities = priorities_by(rule, words.project());
    std::vector<Text> ranking;
    for (const ArcIndex arc : without_dummies(words.project(), priority_order(rule, priorities)))
      ranking.push_back(say("@ (@)", words.arc(arc), priorities[arc]));
    section.tell("In that order: @.", joined(abridged(ranking), ", "));
    return section;
  }

 private:
  Text advice() const override { return "The algorithm shortest finds the best schedule."; }

  ToldStep tell(const ScheduleStep& at) const override {
    return at.step.name == "place" ? tell_placing(at) : tell_deciding(at);
  }

  static Text ready_in_words(const ScheduleStep& at) {
    std::vector<Text> ready = each(ranked(at), [&](const Change& priority) {
      return say("@ (@)", at.words.arc(priority.index), priority.value);
    });
    if (const Number more = at.number("number ready") - ready.size(); more > 0)
      ready.push_back(say("@ more", more));
    return listed(ready);
  }

  static ToldStep tell_placing(const ScheduleStep& at) {
    const ArcIndex arc = at.set("started").front();
    const Text name = at.words.arc(arc);
    const Number time = at.number("time");
    const Number earliest = at.number("earliest");
    const std::vector<Change> ready = ranked(at);
    const PriorityRule& rule = priority_rule(at.run.parameters);
    Text reason =
        ready.size() == 1
            ? say("Only @ has all its predecessors placed.", name)
            : say("Ready, each with its @, are @. @ @.", rule.quantity, ready_in_words(at), name,
                  ready[0].value == ready[1].value ? "ties for the best, and is first in the table"
                                                   : "is the best");
    reason += say(" Its links allow it to start at @.", at.start(earliest));
    if (time > earliest && at.is_small()) reason += why_no_fit(at, at.before, arc, earliest);
    return {.story = {say("place @ at @", name, at.start(time)),
                      reason,
                      {},
                      say("@ @, and runs from @ to @.", name,
                          time > earliest ? say("waits for @ until it fits", time - earliest)
                                          : "fits at once",
                          at.start(time), time + at.project().normal_time(arc))}};
  }

  // A row for each ready activity, with what is free when its turn comes.
  static Table turns_table(const ScheduleStep& at) {
    const Problem& problem = at.problem();
    const std::vector<ArcIndex> started = at.set("started");
    std::vector<Number> uses = use_at(problem, at.before, at.number("time"));
    Table table{.columns = {words_column("Ready"), {"Priority"}},
                .mark_meaning = "more than is free"};
    for (const auto& [name, limit] : problem.resources) {
      if (limit) table.columns.push_back({say("@: needed of free", name)});
    }
    table.columns.push_back(words_column("So it"));
    for (const auto& [arc, priority] : ranked(at)) {
      const bool starts = std::count(started.begin(), started.end(), arc) > 0;
      auto& row =
          table.rows.emplace_back(std::vector<Table::Cell>{{at.words.arc(arc)}, {priority}});
      for (std::size_t r = 0; r < uses.size(); ++r) {
        const auto& limit = problem.resources[r].limit;
        if (!limit) continue;
        const Number demand =
            problem.activities[arc].duration > 0 ? demands_for(problem, r)[arc] : 0;
        row.push_back({say("@ of @", demand, *limit - uses[r]), demand > *limit - uses[r]});
        if (starts) uses[r] += demand;
      }
      row.push_back({starts ? "starts" : "waits"});
    }
    return table;
  }

  static ToldStep tell_deciding(const ScheduleStep& at) {
    const Number time = at.number("time");
    const std::vector<ArcIndex> started = at.set("started");
    std::vector<ArcIndex> waiting = at.set("ready");
    std::erase_if(waiting, [&](ArcIndex arc) { return at.after[arc].has_value(); });
    std::vector<ArcIndex> finished;
    for (ArcIndex arc = 0; at.is_small() && arc < at.before.size(); ++arc) {
      const auto& start = at.before[arc];
      if (start && *start + at.project().normal_time(arc) == time) finished.push_back(arc);
    }
    const auto clause = [&](const std::vector<ArcIndex>& arcs, const char* one, const char* many) {
      return say("@ @", at.words.arcs(arcs), arcs.size() == 1 ? one : many);
    };
    const Text begins = started.empty() ? "nothing fits" : clause(started, "starts", "start");
    ToldStep told{
        .story = {
            say("at @, @", at.start(time), begins),
            say("@Ready, by @: @.",
                finished.empty() ? Text()
                                 : say("@. ", clause(finished, "has finished", "have finished")),
                priority_rule(at.run.parameters).title(), ready_in_words(at)),
            {},
            waiting.empty() ? "Nothing waits." : say("@.", clause(waiting, "waits", "wait"))}};
    if (at.is_small()) told.tables.emplace_back(turns_table(at));
    return told;
  }

  bool illustrate(const ScheduleStep& at, figure::ResourceScene& scene) const override {
    scene.marked = at.set("started");
    scene.mark_meaning = "placed in this step";
    if (at.step.name == "decide") scene.moment = at.number("time");
    return true;
  }
};

}  // namespace

const Story& priority_story() {
  static const PriorityStory story;
  return story;
}

Text LimitedStory::question(const Phrases& /*words*/) const {
  return "When should each activity start, so that the project ends early?";
}

Section LimitedStory::answer(const Phrases& words, const Solution& solution) const {
  const Project& project = words.project();
  Section section{"The answer"};
  if (misses_deadline(project, solution)) section.add(Paragraph{why_out_of_reach(words, solution)});
  const Number unlimited = unlimited_duration(project);
  section.tell("With @, @ **@**@. @", limits_in_words(project.problem()),
               solution.proved_optimal ? "the shortest schedule takes" : "this schedule takes",
               words.time(solution.duration),
               solution.duration == unlimited ? Text(", as it would without limits")
                                              : say("; without limits it would take @", unlimited),
               peaks_in_words(project.problem(), all_placed(solution.starts)));
  if (!solution.proved_optimal) {
    section.tell("It is **not proved** to be the shortest: the lower bound is @. @",
                 solution.bound.value_or(0), advice());
  }
  return section;
}

Section LimitedStory::proof(const Phrases& words, const Solution& solution) const {
  const Project& project = words.project();
  Section section{solution.proved_optimal ? "Why nothing is shorter" : "What is known"};
  section.tell(
      "A separate check has confirmed that the schedule keeps every link and every limit.");
  const Number unlimited = unlimited_duration(project);
  section.tell("The path @ takes @, so no schedule is shorter than that.",
               words.chain(longest_path(project.network(), normal_times(project))),
               words.time(unlimited));
  for (std::size_t r = 0; solution.duration > unlimited && r < project.problem().resources.size();
       ++r) {
    if (const Text bound = work_bound_in_words(words, r); !bound.empty())
      section.add(Paragraph{bound});
  }
  if (solution.duration == duration_bound(project)) {
    section.tell("The schedule meets the bound of @, so it is the shortest.", solution.duration);
  } else if (solution.proved_optimal) {
    section.tell(
        "Those bounds fall short of @. The proof is the search, which is complete: it has "
        "ruled out every shorter schedule.",
        solution.duration);
  } else {
    section.tell("The shortest duration lies between @ and @.", solution.bound.value_or(0),
                 solution.duration);
  }
  return section;
}

}  // namespace cpmtrace
