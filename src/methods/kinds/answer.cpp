#include "methods/kinds/answer.hpp"

#include <algorithm>

#include "methods/kinds/certificate.hpp"
#include "methods/planning/own_task.hpp"
#include "model/costs.hpp"
#include "model/critical_paths.hpp"
#include "model/presentation.hpp"
#include "model/validation.hpp"

namespace cpmtrace {
namespace {

Text price_of_more_work(const Phrases& words, const Solution& solution) {
  const Number work = words.project().problem().work.value_or(0);
  if (solution.marginal_time == 0) {
    const Number& room = solution.curve.front().value;
    return say(
        "The work fits into the float, which has room for @. So @ more can be added before "
        "the project is delayed at all.",
        room, room - work);
  }
  // At a breakpoint, the run's own Q can be the slope on the other side.
  const Number slope = 1 / solution.marginal_time;
  const bool is_flow_value = solution.flow && solution.flow->value == slope;
  Text text =
      say(is_flow_value
              ? "More work would delay the project at a rate of $1/Q = @$ for each unit, where "
                "$Q = @$ is the work curve's slope beyond this point."
              : "More work would delay the project at a rate of @ for each unit: the work curve "
                "bends here, and its slope beyond this point is @.",
          solution.marginal_time, slope);
  if (!solution.whole_curve) return text;
  const auto next = std::find_if(solution.curve.begin(), solution.curve.end(),
                                 [&](const CurvePoint& point) { return point.value > work; });
  return text += next == solution.curve.end() ? say(" That rate holds however much is added.")
                                              : say(" That rate holds up to $U = @$.", next->value);
}

void tell_allocation(const Phrases& words, const Solution& solution, Section& section) {
  section.tell(solution.proved_optimal
                   ? "The shortest duration is **@**, with the work split like this:"
                   : "The schedule takes **@**, with the work split like this:",
               words.time(solution.duration));
  Table table{{words_column("Location"), {"Part"}, {"Start"}, {"Finish"}}};
  std::size_t count = 0;
  for (ArcIndex arc = 0; arc < solution.durations.size(); ++arc) {
    if (!words.project().is_location(arc) || ++count > kMostRows) continue;
    const Number& part = solution.durations[arc];
    const Number& start = solution.times[words.network().arc(arc).tail];
    table.rows.push_back({{words.arc(arc)}, {part}});
    if (part > 0)
      table.rows.back().insert(table.rows.back().end(),
                               {{shown_start(words.project(), start)}, {start + part}});
    table.rows.back().resize(table.columns.size());
  }
  add_long_table(section, std::move(table), count);
  if (!solution.curve.empty()) section.add(Paragraph{price_of_more_work(words, solution)});
}

Text total_cost_sum(const Problem& problem, const Number& duration, const Number& direct) {
  const ProjectCosts costs = project_costs(problem, duration);
  Text sum = because(direct, "direct");
  const auto add = [&](const char* pattern, const Number& amount, const char* name) {
    if (amount != 0) sum += say(pattern, because(amount, name));
  };
  add("$ + @$", costs.indirect, "indirect");
  add("$ + @$", costs.fixed, "fixed");
  add("$ + @$", costs.penalty, "penalty");
  add("$ - @$", costs.bonus, "bonus");
  return say("$@ = @ = @$", "total cost", sum, direct + costs.sum());
}

void tell_ties(const Problem& problem, const Solution& solution, Section& section) {
  const auto ranges = cheapest_durations(problem, solution.curve);
  if (ranges.size() == 1 && ranges.front().shortest == ranges.front().longest) return;
  section.tell(
      "Several durations tie for this total: @. The longest is given, as it needs the least "
      "crashing.",
      listed(each(ranges, [](const DurationRange& range) {
        return range.shortest == range.longest
                   ? Text(range.longest)
                   : say("all from @ to @", range.shortest, range.longest);
      })));
}

void tell_crashing(const Phrases& words, const Solution& solution, Section& section) {
  const Project& project = words.project();
  const Problem& problem = project.problem();
  const Number cost = direct_cost(project, solution.durations);
  const Text time = words.time(solution.duration);
  const Goal goal = misses_deadline(project, solution) ? Goal::shortest : goal_of(problem);
  if (!solution.proved_optimal) {
    section.tell("The schedule takes **@** and has a direct cost of **@**.", time,
                 with_decimal(cost));
  } else if (goal == Goal::least_total_cost) {
    section.tell("The least total cost is **@**, at a duration of **@**.",
                 with_decimal(cost + project_costs(problem, solution.duration).sum()), time);
  } else {
    section.tell(goal == Goal::shortest
                     ? "The shortest duration is **@**, and its least direct cost is **@**."
                     : "The cheapest schedule that meets the deadline takes **@** and has a direct "
                       "cost of **@**.",
                 time, with_decimal(cost));
  }
  if (has_project_costs(problem))
    section.add(Formula{{total_cost_sum(problem, solution.duration, cost)}});
  if (goal == Goal::least_total_cost && !solution.curve.empty())
    tell_ties(problem, solution, section);

  Table table{{words_column("Activity"), {"Normal"}, {"Crashed to"}, {"Slope"}, {"Extra cost"}}};
  std::size_t count = 0;
  for (ArcIndex arc = 0; arc < solution.durations.size(); ++arc) {
    const Number saved = project.normal_time(arc) - solution.durations[arc];
    if (saved == 0 || ++count > kMostRows) continue;
    table.rows.push_back({{words.arc(arc)},
                          {project.normal_time(arc)},
                          {solution.durations[arc]},
                          {project.slope(arc)},
                          {saved * project.slope(arc)}});
  }
  if (count == 0) return section.tell("No activity is crashed.");
  section.tell("The normal costs come to @, and crashing adds @:", normal_cost(project),
               cost - normal_cost(project));
  add_long_table(section, std::move(table), count);
}

}  // namespace

Text why_out_of_reach(const Phrases& words, const Solution& solution) {
  const Kind kind = words.project().kind();
  if (!solution.proved_optimal && !is_bound_by_its_path(words.project(), solution)) {
    return say("The schedule misses the deadline of @: it takes @.",
               words.project().problem().deadline.value_or(0), words.time(solution.duration));
  }
  const Text start =
      say("The deadline of @ is out of reach: the shortest duration is @",
          words.project().problem().deadline.value_or(0), words.time(solution.duration));
  if (solution.path.empty() && !solution.starts.empty())
    return say("@ within the resources' limits.", start);
  if (kind == Kind::divisible && solution.flow)
    return say("@, as the work does not fit in less.", start);
  return say("@, because the path @ takes that long@.", start, words.chain(solution.path),
             kind == Kind::time_cost ? " even when fully crashed" : "");
}

Section answer_section(const Phrases& words, const Solution& solution) {
  Section section{"The answer"};
  if (misses_deadline(words.project(), solution))
    section.add(Paragraph{why_out_of_reach(words, solution)});
  switch (words.project().kind()) {
    case Kind::critical_path:
      section.tell(
          solution.proved_optimal ? "The project takes **@**." : "The schedule takes **@**.",
          words.time(solution.duration));
      break;
    case Kind::time_cost:
      tell_crashing(words, solution, section);
      break;
    case Kind::divisible:
      tell_allocation(words, solution, section);
      break;
  }
  return section;
}

Text rest_of_answer(const Phrases& words, const Solution& solution) {
  if (const OwnTask* task = own_task(words.project())) return task->in_brief(words);
  constexpr std::size_t kMostPathsListed = 5;
  const Project& project = words.project();
  if (project.kind() == Kind::critical_path) {
    const auto paths = critical_paths(Schedule(project, solution.durations), kMostPathsListed);
    return say("@: @@", paths.count == 1 ? "critical path" : "critical paths",
               joined(each(paths.first, [&](const auto& path) { return words.chain(path); }), "; "),
               paths.count > kMostPathsListed ? "; and more" : "");
  }
  std::vector<Text> parts;
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    const Number change = solution.durations[arc] - project.normal_time(arc);
    if (change > 0) parts.push_back(say("@ at @", change, words.arc(arc)));
    if (change < 0) parts.push_back(say("@ by @", words.arc(arc), -change));
  }
  if (project.kind() == Kind::divisible) return say("parts: @", listed(parts));
  const Number cost = direct_cost(project, solution.durations);
  Text text = say("direct cost @", cost);
  if (goal_of(project.problem()) == Goal::least_total_cost) {
    text += say(", total cost @", cost + project_costs(project.problem(), solution.duration).sum());
  }
  if (!parts.empty()) text += say(", shortening @", listed(parts));
  return text;
}

std::pair<Measure, Measure> deciding_measures(const Project& project, const Solution& one,
                                              const Solution& other) {
  const auto measures = [&](const Solution& solution) -> std::vector<Measure> {
    const Measure duration{"duration", solution.duration};
    if (project.kind() != Kind::time_cost) return {duration};
    const Number cost = direct_cost(project, solution.durations);
    const Problem& problem = project.problem();
    if (goal_of(problem) == Goal::least_total_cost)
      return {{"total cost", cost + project_costs(problem, solution.duration).sum()}};
    // Beating a deadline is no gain.
    return {{"duration", std::max(solution.duration, problem.deadline.value_or(0))},
            {"direct cost", cost}};
  };
  const std::vector<Measure> first = measures(one);
  const std::vector<Measure> second = measures(other);
  const std::size_t k = first.front().value == second.front().value ? first.size() - 1 : 0;
  return {first[k], second[k]};
}

Text shortfall(const Phrases& words, const Solution& solution, const Solution& optimum) {
  const auto [own, best] = deciding_measures(words.project(), solution, optimum);
  if (own.value == best.value)
    return say("The optimum would save nothing here: its @ is also @.", best.name, best.value);
  return say("The optimum has a @ of **@**, against @ here: it would save **@**.", best.name,
             with_decimal(best.value), with_decimal(own.value),
             with_decimal(own.value - best.value));
}

}  // namespace cpmtrace
