#include "methods/flow/marking/side_columns.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "base/format.hpp"
#include "marking/path_reading.hpp"
#include "methods/flow/marking/value_check.hpp"
#include "model/costs.hpp"

namespace cpmtrace::checking {
namespace {

constexpr auto kSenseNames = std::to_array<std::string_view>(
    {"the direct cost", "the total cost", "the extra cost so far",
     "the extra cost so far with the overheads", "the step's own cost",
     "the step's cost for each unit of time", "the overheads", "the change in the total cost"});

std::string_view sense_name(CostSense sense) {
  return kSenseNames[static_cast<std::size_t>(sense)];
}
bool runs_on(CostSense sense) { return sense < CostSense::step; }

// By step; absent where the cell is empty or no number.
using CostColumn = std::map<std::size_t, Written>;

CostSense sense_of_column(const Rules& rules, const CostColumn& column,
                          const std::vector<Position>& history) {
  std::optional<std::tuple<std::size_t, Time, CostSense>> best;
  for (std::size_t k = 0; k < kSenseNames.size(); ++k) {
    const auto sense = static_cast<CostSense>(k);
    std::size_t slips = 0;
    Time distance;
    Time carried;
    for (const auto& [step, written] : column) {
      const Time right = cost_in_sense(rules, sense, history[step], history[step + 1]);
      const Time error = written.stands_for(right) ? 0 : written.value - right;
      slips += error == 0 || (runs_on(sense) && written.stands_for(right + carried)) ? 0 : 1;
      distance += std::max(error, 0 - error);
      carried = error;
    }
    if (const std::tuple fit(slips, distance, sense); !best || fit < *best) best = fit;
  }
  return best ? std::get<CostSense>(*best) : CostSense::direct;
}

NamedValues costs_in(const Entry& step) {
  NamedValues costs;
  if (!step.cost.empty()) costs.push_back({"cost", step.cost});
  if (!step.total_cost.empty()) costs.push_back({"total_cost", step.total_cost});
  costs.insert(costs.end(), step.costs.begin(), step.costs.end());
  return costs;
}

}  // namespace

Time cost_in_sense(const Rules& rules, CostSense sense, const Position& before,
                   const Position& after) {
  const auto overheads = [&rules](const Position& at) {
    return project_costs(rules.project().problem(), at.duration().constant()).sum();
  };
  Time step = after.objective - before.objective;
  const Number saved = (before.duration() - after.duration()).constant();
  switch (sense) {
    case CostSense::direct:
      return after.objective;
    case CostSense::total:
      return after.objective + overheads(after);
    case CostSense::extra:
      return after.objective - normal_cost(rules.project());
    case CostSense::extra_and_overheads:
      return after.objective - normal_cost(rules.project()) + overheads(after);
    case CostSense::step:
      return step;
    case CostSense::rate:
      return saved == 0 ? step : step / saved;
    case CostSense::overheads:
      return overheads(after);
    case CostSense::change_of_total:
      break;
  }
  return step + overheads(after) - overheads(before);
}

bool has_costs_in_steps(const Worksheet& worksheet) {
  return std::any_of(worksheet.steps.begin(), worksheet.steps.end(),
                     [](const Entry& step) { return !costs_in(step).empty(); });
}

Worksheet without_costs_in_steps(Worksheet worksheet) {
  for (Entry& step : worksheet.steps) {
    step.cost.clear();
    step.total_cost.clear();
    step.costs.clear();
  }
  return worksheet;
}

ArrangedCosts arrange_costs(const Rules& rules, const Worksheet& worksheet,
                            const std::vector<Position>& history) {
  std::map<std::string, CostColumn> columns;
  for (std::size_t k = 0; k < worksheet.steps.size(); ++k) {
    for (const auto& [name, text] : costs_in(worksheet.steps[k])) {
      CostColumn& column = columns[name];
      if (const auto written = read_number(text, std::nullopt))
        column[k] = as_money(*written, rules.project(), k + 1);
    }
  }
  ArrangedCosts arranged{without_costs_in_steps(worksheet)};
  for (const auto& [name, column] : columns)
    arranged.senses[name] = sense_of_column(rules, column, history);
  const auto column_in = [&](CostSense sense) -> std::optional<std::string> {
    for (const auto& [name, its] : arranged.senses) {
      if (its == sense) return name;
    }
    return std::nullopt;
  };
  const auto total = column_in(CostSense::total);
  const auto main =
      column_in(CostSense::direct) ? column_in(CostSense::direct) : column_in(CostSense::extra);
  for (std::size_t k = 0; k < worksheet.steps.size(); ++k) {
    Entry& step = arranged.worksheet.steps[k];
    for (NamedValue& cost : costs_in(worksheet.steps[k])) {
      if (cost.name == main || cost.name == total) {
        (cost.name == main ? step.cost : step.total_cost) = std::move(cost.text);
      } else {
        step.costs.push_back(std::move(cost));
      }
    }
  }
  return arranged;
}

void SideColumns::read(const Entry& entry, CellReader& reader, StepReading& step) {
  figures_.clear();
  if (rules_.is_divisible()) return;
  ++steps_;
  for (std::optional<Written>* cost : {&step.values.objective, &step.values.total_cost}) {
    if (*cost) *cost = as_money(**cost, rules_.project(), steps_);
  }
  for (const auto& [name, text] : entry.costs) {
    if (const auto written = reader.number(name, text))
      figures_.push_back({name, as_money(*written, rules_.project(), steps_)});
  }
  const bool needs_duration = !step.delta && !step.values.duration && !step.move_key.empty();
  for (const auto& [name, text] : entry.path_lengths) {
    const auto written = reader.number("length of " + name, text);
    const auto path = reader.sequence("path_lengths", {name});
    if (!written || !path) continue;
    figures_.push_back({name, *written, path});
    if (needs_duration && (!step.values.duration || written->value > step.values.duration->value))
      step.values.duration = written;
  }
}

void SideColumns::check(const Position& before, const std::vector<const Position*>& ends,
                        bool is_hint, MarkedStep& marked) {
  for (const Figure& figure : figures_) {
    const Written& written = figure.written;
    const auto known = senses_.find(figure.column);
    const CostSense sense = known == senses_.end() ? CostSense::step : known->second;
    std::vector<Time> rights;
    for (const Position* after : ends) {
      std::vector<ArcIndex> arcs;
      const auto right = figure.path
                             ? path_length(rules_.project(), *figure.path, after->durations, arcs)
                             : cost_in_sense(rules_, sense, before, *after);
      if (right) rights.push_back(*right);
    }
    const Time carried = std::exchange(errors_[figure.column], 0);
    const auto agrees = [&written](const Time& right) { return written.stands_for(right); };
    if (rights.empty() || std::any_of(rights.begin(), rights.end(), agrees)) continue;
    errors_[figure.column] = written.value - rights[0];
    // A wrong step has been paid for, with all the figures beside it.
    if (!marked.findings.empty()) continue;
    const bool follows = (figure.path || runs_on(sense)) && agrees(rights[0] + carried);
    if (figure.path && !follows) {
      marked.remarks.push_back(
          say("The path @ does not take @@. The lengths of paths carry no marks.", figure.column,
              written.text, is_hint ? Text() : say(", but @", rights[0])));
    } else if (!follows) {
      marked.findings.push_back({Mistake::arithmetic, figure.column, written.text,
                                 say("This column holds @.", sense_name(sense)),
                                 say("It should be @.", rights[0])});
    } else if (!figure.path) {
      marked.verdict = std::max(marked.verdict, Verdict::follows);
    }
  }
}

}  // namespace cpmtrace::checking
