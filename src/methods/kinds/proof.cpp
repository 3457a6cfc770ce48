#include <algorithm>
#include <set>

#include "methods/kinds/answer.hpp"
#include "model/costs.hpp"
#include "model/presentation.hpp"
#include "narration/path_words.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostArcsProvedByPaths = 60;

struct FlowPath {
  std::vector<ArcIndex> arcs;
  Number amount;
};

// Splits a conserved flow into paths, always taking the first arc that has flow left.
std::vector<FlowPath> paths_of(const Network& network, const Flow& flow) {
  std::vector<Number> left = flow.on_arcs;
  std::vector<FlowPath> paths;
  for (Number value = flow.value; value > 0; value -= paths.back().amount) {
    FlowPath& path = paths.emplace_back(FlowPath{{}, value});
    for (NodeIndex node = network.first(); node != network.last();
         node = network.arc(path.arcs.back()).head) {
      const auto arcs = network.arcs_from(node);
      path.arcs.push_back(
          *std::find_if(arcs.begin(), arcs.end(), [&](ArcIndex arc) { return left[arc] > 0; }));
      path.amount = std::min(path.amount, left[path.arcs.back()]);
    }
    for (const ArcIndex arc : path.arcs) left[arc] -= path.amount;
  }
  return paths;
}

Text sum_of(std::vector<Text> terms) {
  return terms.empty() ? Text(0) : joined(abridged(std::move(terms)), "$ + $");
}

// A location counts as its part, and any other activity at its shortest.
Text length_of(const Phrases& words, const std::vector<ArcIndex>& path, bool with_parts) {
  std::vector<Text> terms;
  for (const ArcIndex arc : path) {
    if (words.project().is_dummy(arc) && !is_wait(words.project(), arc)) continue;
    terms.push_back(with_parts && words.project().is_location(arc)
                        ? say("$t_@$", words.arc(arc))
                        : Text(words.project().crash_time(arc)));
  }
  return sum_of(std::move(terms));
}

Number crashed_length(const Project& project, const std::vector<ArcIndex>& path) {
  Number length;
  for (const ArcIndex arc : path) length += project.crash_time(arc);
  return length;
}

void prove_by_path(const Phrases& words, const Solution& solution, Section& section) {
  const Kind kind = words.project().kind();
  const Text sum = length_of(words, solution.path, false);
  const Number length = crashed_length(words.project(), solution.path);
  if (has_lags(words.project())) {
    const std::vector<Number> shortest = crash_times(words.project());
    const PathWords path(words, shortest);
    const Links* links = lagged_links(words.project());
    const bool is_exact = links != nullptr && !links->are_fixed_arcs();
    return section.tell(
        "**No schedule is shorter than @.** The links of @ must all hold, and with its lags and "
        "waits that path takes $@ = @$@.@",
        length, path.name(solution.path), is_exact ? path.sum(solution.path) : sum, length,
        kind == Kind::time_cost   ? ", even fully crashed"
        : kind == Kind::divisible ? ", even with every part 0"
                                  : "",
        is_exact ? " An activity counts where the path crosses it from start to finish, and counts "
                   "backwards where it crosses the other way."
                 : "");
  }
  const bool is_single =
      std::count_if(solution.path.begin(), solution.path.end(),
                    [&](ArcIndex arc) { return !words.project().is_dummy(arc); }) == 1;
  section.tell(
      is_single ? "**No schedule is shorter than @.** The path @ must fit in it, and@ that takes @."
                : "**No schedule is shorter than @.** The activities of @ must follow one another, "
                  "and@ they take @.",
      length, words.chain(solution.path),
      kind == Kind::time_cost   ? " even fully crashed"
      : kind == Kind::divisible ? " even with every part 0"
                                : "",
      sum == Text(length) ? sum : say("$@ = @$", sum, length));
}

void tell_work_as_paths(const Phrases& words, const Flow& flow, Section& section) {
  section.tell(
      "**No schedule is shorter.** Each of these paths must fit in the duration $t$, whatever the "
      "parts are:");
  Table table{{words_column("Path"), {"Flow"}, words_column("It must fit")}};
  for (const FlowPath& path : paths_of(words.network(), flow)) {
    table.rows.push_back({{words.chain(path.arcs)},
                          {path.amount},
                          {say("$t >= @$", length_of(words, path.arcs, true))}});
  }
  section.add(std::move(table));
  section.tell(
      "Multiply each row by its flow, and add the rows. The flows come to $Q = @$. Every "
      "location appears at least once, so the parts come to at least $U$. Each fixed time $T_ij$ "
      "appears as often as its arc's flow $x_ij$:",
      flow.value);
}

void add_paths_of_flow(const Phrases& words, const Flow& flow, Section& section) {
  Table table{{words_column("Path"), {"Its share of the flow"}}};
  for (const FlowPath& path : paths_of(words.network(), flow))
    table.rows.push_back({{words.chain(path.arcs)}, {path.amount}});
  section.add(std::move(table));
}

// One row for each arc that has flow. `term` gives what the arc adds to the bound.
template <typename Term>
Number add_flow_table(const Phrases& words, const Flow& flow, std::vector<Table::Column> columns,
                      const Term& term, Section& section) {
  const Project& project = words.project();
  const bool by_activity = in_nodes(project);
  columns.insert(columns.begin(),
                 {words_column(by_activity ? "Activity" : "Arc"), {say("Flow $x$")}});
  if (!by_activity) columns.insert(columns.begin() + 1, words_column("Events"));
  if (by_activity && !words.is_huge()) add_paths_of_flow(words, flow, section);
  Table table{std::move(columns)};
  Number sum;
  std::size_t count = 0;
  for (ArcIndex arc = 0; arc < flow.on_arcs.size(); ++arc) {
    const Number& x = flow.on_arcs[arc];
    if (x == 0 || (by_activity && is_only_a_link(project, arc) && !is_wait(project, arc))) continue;
    const std::vector<Number> values = term(arc, x);
    sum += values.back();
    if (++count > kMostRows) continue;
    table.rows.push_back({{words.arc(arc)}, {words.ends(arc)}, {x}});
    if (by_activity)
      table.rows.back() = {
          {project.is_dummy(arc) ? say("a wait of @", project.normal_time(arc)) : words.arc(arc)},
          {x}};
    for (const Number& value : values) table.rows.back().push_back({value});
  }
  add_long_table(section, std::move(table), count);
  return sum;
}

void prove_work(const Phrases& words, const Solution& solution, const Flow& flow,
                Section& section) {
  const Project& project = words.project();
  const Number work = project.problem().work.value_or(0);
  if (flow.on_arcs.size() <= kMostArcsProvedByPaths) {
    tell_work_as_paths(words, flow, section);
  } else {
    section.tell(
        "**No schedule is shorter.** This flow has the value $Q = @$, balances at every "
        "event on the way, and gives each location at least 1. Multiply each arc's constraint by "
        "its "
        "flow, and add them:",
        flow.value);
    const auto term = [&](ArcIndex arc, const Number& x) {
      return std::vector{project.normal_time(arc) * x};
    };
    add_flow_table(words, flow, {{say("$T x$")}}, term, section);
  }
  Number fixed;
  for (ArcIndex arc = 0; arc < flow.on_arcs.size(); ++arc)
    fixed += project.normal_time(arc) * flow.on_arcs[arc];
  section.display("$t >= (U + sum T_ij x_ij)/Q = (@ + @)/@ = @$", work, fixed, flow.value,
                  solution.duration);
}

std::vector<Number> cost_terms(const Project& project, ArcIndex arc, const Number& x) {
  const Number& d = project.crash_time(arc);
  const Number at_normal = x * project.normal_time(arc);
  const Number at_crash = project.slope(arc) * (project.normal_time(arc) - d) + x * d;
  return {at_normal, at_crash, std::min(at_normal, at_crash)};
}

Number add_cost_bound(const Phrases& words, const Flow& flow, Section& section) {
  const auto term = [&](ArcIndex arc, const Number& x) {
    return cost_terms(words.project(), arc, x);
  };
  return add_flow_table(words, flow, {{say("$x D$")}, {say("$c (D - d) + x d$")}, {"The lesser"}},
                        term, section);
}

// extra cost >= height - q T.
struct Bound {
  Number height;
  Number q;
  Number at(const Number& duration) const { return height - q * duration; }
};

Bound prove_cost(const Phrases& words, const Solution& solution, const Flow& flow,
                 Section& section) {
  if (flow.value == 0) {
    section.tell("**No schedule of this length is cheaper,** as this one has no extra cost.");
    return {};
  }
  const bool by_activity = in_nodes(words.project());
  const char* arc = by_activity ? "activity" : "arc";
  section.tell(
      "**No schedule of this length is cheaper.** The flow below has the value $q = @$, and @. "
      "Charge each @ $x$ for each unit that it lasts. The flow "
      "runs on paths that fit in $T$, so the charges come to at most $q T$. Yet an @'s "
      "charge and extra cost together are at least the lesser of what they are at its normal "
      "time and at its crash time:",
      flow.value,
      by_activity
          ? say("is shared among paths; an activity's $x$ adds up the shares of those through it")
          : "what enters an event on the way also leaves it",
      arc, arc);
  const Number height = add_cost_bound(words, flow, section);
  section.tell("The last column adds up to @, so", height);
  section.display("$@ >= @ - q T = @ - @ * @ = @$", "extra cost", height, height, flow.value,
                  solution.duration, height - flow.value * solution.duration);
  return {height, flow.value};
}

// Where the highest bound or the project's costs bend, from the shortest duration on.
Table corner_table(const Project& project, const std::vector<Bound>& bounds,
                   const Solution& solution) {
  const auto highest = [&](const Number& duration) {
    Number most;
    for (const Bound& bound : bounds) most = std::max(most, bound.at(duration));
    return most;
  };
  const Number shortest = crashed_length(project, solution.path);
  std::set<Number> corners{shortest, solution.duration, project.problem().due.value_or(shortest)};
  for (const Bound& a : bounds) {
    for (const Bound& b : bounds) {
      if (a.q >= b.q) continue;
      const Number crossing = (b.height - a.height) / (b.q - a.q);
      if (a.at(crossing) == highest(crossing)) corners.insert(crossing);
    }
  }
  Table table{
      .columns = {{say("$T$")}, {"Highest bound"}, {"Normal and other costs"}, {"Total, at least"}},
      .mark_meaning = "the answer"};
  for (auto corner = corners.lower_bound(shortest); corner != corners.end(); ++corner) {
    const Number rest = normal_cost(project) + project_costs(project.problem(), *corner).sum();
    table.rows.push_back({{*corner},
                          {highest(*corner)},
                          {rest},
                          {highest(*corner) + rest, *corner == solution.duration}});
  }
  return table;
}

void prove_least_total(const Phrases& words, const Solution& solution, const Bound& own,
                       Section& section) {
  section.tell(
      "**No other duration has a lower total.** A flow's bound holds for every $T$, and so "
      "does the bound 0.@",
      solution.other_bounds.empty() ? "" : " Other flows give other bounds:");
  std::vector<Bound> bounds{{}, own};
  for (const Flow& flow : solution.other_bounds) {
    if (flow.value == 0) continue;
    bounds.push_back({add_cost_bound(words, flow, section), flow.value});
    section.display("$@ >= @ - @ T$", "extra cost", bounds.back().height, operand(flow.value));
  }
  section.tell(
      "Add the remaining costs to the highest bound. The sum is straight between these "
      "durations, and does not fall beyond them:");
  section.add(corner_table(words.project(), bounds, solution));
}

}  // namespace

Section proof_section(const Phrases& words, const Solution& solution) {
  const Project& project = words.project();
  Section section{solution.proved_optimal ? "The proof" : "What is proved"};
  Text feasible = say("**The schedule is feasible.** Each activity @, and the last finishes at @.",
                      has_lags(project) ? "keeps all its links and waits"
                                        : "starts after all that precede it have finished",
                      solution.duration);
  if (project.kind() == Kind::divisible) {
    std::vector<Text> parts;
    for (ArcIndex arc = 0; arc < solution.durations.size(); ++arc) {
      if (project.is_location(arc) && solution.durations[arc] > 0)
        parts.emplace_back(solution.durations[arc]);
    }
    feasible +=
        say(" The parts add up to $@ = U$.",
            parts.size() < 2 ? sum_of(parts)
                             : say("$@ = @$", sum_of(parts), project.problem().work.value_or(0)));
  }
  section.add(Paragraph{std::move(feasible)});
  if (!solution.proved_optimal) {
    if (is_bound_by_its_path(project, solution)) prove_by_path(words, solution, section);
    section.tell("The method itself gives no proof that this schedule is the best.");
    return section;
  }

  if (!solution.flow) {
    prove_by_path(words, solution, section);
  } else if (project.kind() == Kind::divisible) {
    prove_work(words, solution, *solution.flow, section);
  } else {
    const Bound bound = prove_cost(words, solution, *solution.flow, section);
    const Goal goal = goal_of(project.problem());
    if (goal != Goal::deadline || misses_deadline(project, solution))
      prove_by_path(words, solution, section);
    if (goal == Goal::least_total_cost) prove_least_total(words, solution, bound, section);
  }
  section.tell("The schedule meets the bound, so it is optimal.");
  return section;
}

}  // namespace cpmtrace
