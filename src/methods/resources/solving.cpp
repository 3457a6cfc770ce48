#include "methods/resources/solving.hpp"

#include <algorithm>
#include <numeric>

#include "base/format.hpp"
#include "base/json_writer.hpp"
#include "base/utf8.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/search.hpp"
#include "methods/resources/serial_scheme.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {

Descriptor resource_method(ResourceTask task, Descriptor descriptor) {
  descriptor.rules = &resource_rules(task);
  descriptor.exercises = &resource_exercises(task);
  descriptor.has_own_question = true;
  descriptor.uses_resources = true;
  if (descriptor.has_option("nodes")) descriptor.progress_unit = "nodes";
  return descriptor;
}

void require_resources(const Project& project, std::string_view method) {
  if (has_resources(project)) return;
  throw InputError(
      project.problem().source, 0,
      fmt::format("the algorithm '{}' needs a resource, and the problem has none; name "
                  "a table's column with --resource NAME, or add 'resources:' and "
                  "each activity's 'demand:'",
                  method));
}

bool has_limit(const Project& project) {
  const auto& resources = project.problem().resources;
  return std::any_of(resources.begin(), resources.end(),
                     [](const Problem::Resource& resource) { return resource.limit.has_value(); });
}

void require_limit(const Project& project, std::string_view method) {
  require_resources(project, method);
  if (has_limit(project)) return;
  throw InputError(project.problem().source, 0,
                   fmt::format("the algorithm '{}' keeps to a limit, and no resource has one; add "
                               "--resource {}=LIMIT",
                               method, project.problem().resources.front().name));
}

bool has_fixed_arcs(const Project& project) {
  const Links* links = lagged_links(project);
  return links == nullptr || links->are_fixed_arcs();
}

void require_fixed_arcs(const Project& project, std::string_view method) {
  if (has_fixed_arcs(project)) return;
  const auto& links = lagged_links(project)->all();
  const Link& link =
      *std::find_if_not(links.begin(), links.end(), std::mem_fn(&Link::is_fixed_arc));
  const auto& activities = project.problem().activities;
  throw InputError(
      project.problem().source, activities[link.to].line,
      fmt::format(
          "activity '{}' has the link '{}', which the algorithm '{}' cannot take: its search "
          "needs FS links with a lag of 0 or more; split the activity, or use serial, "
          "parallel or burgess",
          activities[link.to].id, link_text(activities[link.from].id, link.type, link.lag),
          method));
}

MethodOption nodes_option() {
  return {"nodes", "N", "The most nodes that an exact search with resources may visit"};
}

std::optional<std::size_t> node_budget(const MethodParameters& parameters) {
  const auto given = parameters.find("nodes");
  if (given == parameters.end()) return std::nullopt;
  const auto count = Number::parse(given->second);
  if (!count || !count->is_integer() || *count < 1) {
    throw InputError(fmt::format("--nodes: {} is no count; use a whole number such as 1000 or 1e9",
                                 in_quotes(given->second)));
  }
  return static_cast<std::size_t>(std::min<Number>(*count, SIZE_MAX / 4).to_int64().value_or(0));
}

std::string search_advice() {
  return fmt::format(
      "To search longer, give --nodes a larger number, such as 1e9. A project of over "
      "{} activities and lags is not searched.",
      kMostJobsSearched);
}

void add_search_advice(JsonWriter& json, const Project& /*project*/, const Run& /*run*/,
                       const Solution& solution) {
  if (!solution.proved_optimal)
    json.key("note").text("The answer is not proved. " + search_advice());
}

MethodOption levelled_option() { return {"levelled", "NAME", "The resource to level, of several"}; }

std::vector<std::size_t> levelled_resources(const Problem& problem,
                                            const MethodParameters& parameters) {
  if (const auto given = parameters.find("levelled"); given != parameters.end())
    return {resource_named(problem, given->second, "--levelled")};
  std::vector<std::size_t> all(problem.resources.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

std::size_t peak_resource(const Problem& problem, const MethodParameters& parameters) {
  std::vector<std::size_t> open = levelled_resources(problem, parameters);
  if (open.size() > 1)
    std::erase_if(open, [&](std::size_t k) { return problem.resources[k].limit.has_value(); });
  if (open.size() == 1) return open.front();
  throw InputError(
      problem.source, 0,
      fmt::format("the algorithm 'least-peak' lowers the peak of one resource, and there "
                  "are several; choose one, as in --levelled {}",
                  problem.resources.front().name));
}

Number sum_of_squares(const Problem& problem, const std::vector<std::size_t>& resources,
                      const Starts& starts) {
  Number sum;
  for (const std::size_t resource : resources) sum += Usage(problem, resource, starts).squares();
  return sum;
}

std::vector<Number> serial_schedule(const Project& project, const WholeProject& whole,
                                    const PriorityRule& rule) {
  const std::vector<std::size_t> order = priority_order(rule, priorities_by(rule, project));
  return whole.visit([&](const auto& jobs) { return whole.in_time(serial_starts(jobs, order)); });
}

Solution solution_of(const Project& project, std::vector<Number> starts, Number bound) {
  // An author's dummy has no links of its own, so it is put where its event is reached.
  const Network& network = project.network();
  std::vector<Number> reached(project.in_arrow_form() ? network.node_count() : 0);
  for (NodeIndex node = 0; node < reached.size(); ++node) {
    for (const ArcIndex arc : network.arcs_from(node)) {
      const bool is_link = is_only_a_link(project, arc);
      if (is_link && arc < starts.size()) starts[arc] = reached[node];
      Number& head = reached[network.arc(arc).head];
      head = std::max(head, is_link ? reached[node] : starts[arc] + project.normal_time(arc));
    }
  }
  Solution solution{.duration = end_of(project.problem(), all_placed(starts))};
  if (solution.duration == unlimited_duration(project))
    solution.path = longest_path(network, normal_times(project));
  solution.starts = std::move(starts);
  solution.bound = std::move(bound);
  return solution;
}

std::vector<Change> changes_of(const Project& project, const Starts& starts) {
  std::vector<Change> changes;
  for (ArcIndex arc = 0; arc < starts.size(); ++arc) {
    const auto& start = starts[arc];
    if (start && !is_only_a_link(project, arc)) changes.push_back({arc, *start});
  }
  return changes;
}

std::vector<ArcIndex> without_dummies(const Project& project, std::vector<ArcIndex> activities) {
  std::erase_if(activities, [&](ArcIndex arc) { return is_only_a_link(project, arc); });
  return activities;
}

}  // namespace cpmtrace
