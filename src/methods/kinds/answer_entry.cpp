#include "methods/kinds/answer_entry.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/yaml_text.hpp"
#include "model/costs.hpp"

namespace cpmtrace {
namespace {

bool asks_total_cost(const Project& project) {
  return project.kind() == Kind::time_cost && goal_of(project.problem()) == Goal::least_total_cost;
}

}  // namespace

std::string events_comment(const Project& project) {
  if (project.in_arrow_form()) return "";
  const Network& network = project.network();
  std::string text = "# The events are numbered like this:\n";
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    text += fmt::format("#   {} runs from {} to {}{}\n", printable(project.arc_name(arc)),
                        network.node_name(network.arc(arc).tail),
                        network.node_name(network.arc(arc).head),
                        project.is_dummy(arc) ? " (a dummy)" : "");
  }
  return text;
}

std::string blank_answer(const Project& project) {
  std::string text = "answer:\n  duration:";
  if (project.kind() == Kind::time_cost) {
    if (project.problem().deadline) text += "   # the deadline, or else the shortest possible";
    text += "\n  cost:       # direct, with the normal costs";
  }
  if (asks_total_cost(project)) text += "\n  total_cost:";
  if (project.kind() == Kind::divisible) text += "\n  allocation:";
  for (const Activity& activity : project.problem().activities) {
    if (activity.divisible) text += fmt::format("\n    {}:", yaml_scalar(activity.id));
  }
  return text + '\n';
}

Entry answer_entry(const Project& project, const Solution& solution) {
  Entry answer{.duration = solution.duration.str()};
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    if (project.is_location(arc))
      answer.allocation.push_back({project.arc_name(arc), solution.durations[arc].str()});
  }
  if (project.kind() != Kind::time_cost) return answer;
  const Number cost = direct_cost(project, solution.durations);
  answer.cost = cost.str();
  if (asks_total_cost(project))
    answer.total_cost = (cost + project_costs(project.problem(), solution.duration).sum()).str();
  return answer;
}

StepTool answer_tool(const Project& project) {
  StepTool tool{.label = "Answer",
                .prompt = "Give the result.",
                .fields = {{"duration", "Duration"}},
                .is_answer = true};
  if (project.kind() == Kind::time_cost) tool.fields.push_back({"cost", "Direct cost"});
  if (asks_total_cost(project)) tool.fields.push_back({"total_cost", "Total cost"});
  for (const Activity& activity : project.problem().activities) {
    if (activity.divisible)
      tool.fields.push_back({"allocation " + activity.id, "Part at " + activity.id});
  }
  return tool;
}

}  // namespace cpmtrace
