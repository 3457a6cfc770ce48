#include "methods/resources/priorities.hpp"

#include <algorithm>
#include <bitset>
#include <numeric>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "model/links.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

constexpr PriorityRule kPriorityRules[] = {
    {"late-finish", "least-late-finish|lft|lf", "late finish"},
    {"total-float", "least-total-float|least-float|float|least-slack|slack|minslk", "total float",
     false, "late-start"},
    {"shortest", "spt", "duration"},
    {"longest", "lpt", "duration", true},
    {"successors", "most-successors|mts", "number of successors", true, "direct-successors"},
    {"demand", "greatest-demand", "demand", true, "work"},
    {"late-start", "least-late-start|lst|ls", "late start"},
    {"direct-successors", "mis", "number of direct successors", true},
    {"work", "greatest-work", "demand times duration", true}};

// Counts a block of possible successors at a time, so that memory grows only with the project.
std::vector<Number> successor_counts(const Project& project, bool only_direct) {
  constexpr std::size_t kBlock = 1024;
  const auto links = links_of(project);
  const std::vector<std::size_t>& order = links->order();
  std::vector<std::size_t> counts(order.size());
  for (std::size_t k = 0; only_direct && k < links->all().size(); ++k) {
    const Link& link = (*links)[k];
    const bool repeats =
        k > 0 && (*links)[k - 1].from == link.from && (*links)[k - 1].to == link.to;
    counts[link.from] += repeats ? 0 : 1;
  }
  for (std::size_t first = 0; !only_direct && first < order.size(); first += kBlock) {
    std::vector<std::bitset<kBlock>> reached(order.size());
    for (std::size_t place = std::min(first + kBlock, order.size()); place-- > 0;) {
      const std::size_t activity = order[place];
      counts[activity] += reached[activity].count();
      if (place >= first) reached[activity].set(place - first);
      for (const Link& link : links->into(activity)) reached[link.from] |= reached[activity];
    }
  }
  return {counts.begin(), counts.end()};
}

std::string rule_names() {
  std::vector<std::string> names;
  for (const PriorityRule& rule : kPriorityRules) names.emplace_back(rule.name);
  return join_in_words(names, "or");
}

}  // namespace

std::string PriorityRule::title() const {
  return fmt::format("{} {}", prefers_most ? "greatest" : "least", quantity);
}

std::span<const PriorityRule> priority_rules() { return kPriorityRules; }

const PriorityRule& priority_rule(std::string_view name) {
  std::string word = lower_case(name);
  std::replace_if(
      word.begin(), word.end(), [](char c) { return c == ' ' || c == '_'; }, '-');
  for (const PriorityRule& rule : kPriorityRules) {
    if (rule.name == word || is_one_of(word, rule.aliases)) return rule;
  }
  throw InputError(
      fmt::format("--rule: {} is no priority rule; use {}", in_quotes(name), rule_names()));
}

const PriorityRule& priority_rule(const MethodParameters& parameters) {
  const auto given = parameters.find("rule");
  return given == parameters.end() ? kPriorityRules[0] : priority_rule(given->second);
}

MethodOption rule_option() {
  std::vector<std::string> choices;
  for (const PriorityRule& rule : kPriorityRules) choices.emplace_back(rule.name);
  return {"rule", "NAME", "The priority rule, of which the first is the usual one: " + rule_names(),
          choices};
}

std::vector<Number> priorities_by(const PriorityRule& rule, const Project& project) {
  if (rule.name.ends_with("successors"))
    return successor_counts(project, rule.name != "successors");
  const Schedule schedule(project, normal_times(project));
  std::vector<Number> values;
  for (const Activity& activity : project.problem().activities) {
    const ArcIndex arc = values.size();
    Number demand;
    for (const auto& need : activity.demands) demand += need.second;
    values.push_back(rule.name == "late-finish"   ? schedule.late_finish(arc)
                     : rule.name == "late-start"  ? schedule.late_start(arc)
                     : rule.name == "total-float" ? schedule.total_float(arc)
                     : rule.name == "demand"      ? demand
                     : rule.name == "work"        ? demand * activity.duration
                                                  : activity.duration);
  }
  return values;
}

std::vector<std::size_t> priority_order(const PriorityRule& rule,
                                        const std::vector<Number>& priorities) {
  std::vector<std::size_t> order(priorities.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    if (priorities[a] == priorities[b]) return a < b;
    return (priorities[a] > priorities[b]) == rule.prefers_most;
  });
  return order;
}

}  // namespace cpmtrace
