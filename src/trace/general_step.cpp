#include "trace/general_step.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "model/link_flows.hpp"
#include "model/schedule.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

using Fault = std::optional<std::string>;

Fault text_fault(std::string_view what, std::string_view text, std::size_t longest) {
  if (text.size() <= longest) return std::nullopt;
  return fmt::format("{} has {} bytes, over the limit of {}; shorten it", what, text.size(),
                     longest);
}

Fault name_fault(std::string_view name) {
  if (name.empty()) return "a name is empty; give it a word or two";
  return text_fault("a name", name, kLongestStepName);
}

template <typename Thing>
Fault names_fault(std::string_view key, const GeneralStep::Named<Thing>& things) {
  if (things.size() > kMostNamedInAStep) {
    return fmt::format("'{}' has {} names, over the limit of {}; split the step", key,
                       things.size(), kMostNamedInAStep);
  }
  for (const auto& thing : things) {
    if (auto fault = name_fault(thing.first)) return fault;
    if (find_named(things, thing.first) != &thing.second)
      return fmt::format("'{}' has {} twice; keep one", key, in_quotes(thing.first));
  }
  return std::nullopt;
}

std::size_t index_in(std::size_t member) { return member; }
std::size_t index_in(const Change& change) { return change.index; }

template <typename Member>
Fault members_fault(std::string_view key, const GeneralStep::Named<std::vector<Member>>& lists,
                    std::size_t count) {
  if (auto fault = names_fault(key, lists)) return fault;
  for (const auto& [name, members] : lists) {
    std::vector<std::size_t> indices;
    indices.reserve(members.size());
    for (const Member& member : members) indices.push_back(index_in(member));
    std::sort(indices.begin(), indices.end());
    if (!indices.empty() && indices.back() >= count) {
      return fmt::format("{} in '{}' holds the index {}, but those of the network run from 0 to {}",
                         in_quotes(name), key, indices.back(), count - 1);
    }
    if (std::adjacent_find(indices.begin(), indices.end()) != indices.end())
      return fmt::format("{} in '{}' holds a member twice; keep one", in_quotes(name), key);
  }
  return std::nullopt;
}

Fault columns_fault(std::string_view key, const GeneralStep::Named<std::vector<Change>>& values,
                    std::vector<std::string>& seen) {
  for (const auto& value : values) {
    if (std::find(seen.begin(), seen.end(), value.first) == seen.end()) seen.push_back(value.first);
    if (seen.size() <= kMostNamedInAStep) continue;
    return fmt::format(
        "with {}, the run has over {} names in '{}'; use the same names in each step",
        in_quotes(value.first), kMostNamedInAStep, key);
  }
  return std::nullopt;
}

void apply_changes(GeneralStep::Named<NamedState::Column>& columns, const std::string& name,
                   const std::vector<Change>& changes, std::size_t size) {
  auto column = std::find_if(columns.begin(), columns.end(),
                             [&](const auto& known) { return known.first == name; });
  if (column == columns.end()) column = columns.emplace(column, name, NamedState::Column(size));
  for (const Change& change : changes) column->second[change.index] = change.value;
}

// Appends the longest chain of dummies from one event to another, if there is one.
void add_dummies(const Project& project, NodeIndex from, NodeIndex to,
                 std::vector<ArcIndex>& path) {
  const auto is_dummy = [&](ArcIndex arc) { return project.is_dummy(arc); };
  if (const auto chain = longest_chain(project, from, to, is_dummy))
    path.insert(path.end(), chain->begin(), chain->end());
}

// People write a path without its dummies. What is still broken is for the certificate to refuse.
std::vector<ArcIndex> with_dummies(const Project& project, const std::vector<ArcIndex>& path) {
  const Network& network = project.network();
  std::vector<ArcIndex> whole;
  NodeIndex node = network.first();
  for (const ArcIndex arc : path) {
    if (arc >= network.arc_count()) return path;
    if (network.arc(arc).tail != node) add_dummies(project, node, network.arc(arc).tail, whole);
    whole.push_back(arc);
    node = network.arc(arc).head;
  }
  if (!path.empty()) add_dummies(project, node, network.last(), whole);
  return whole;
}

}  // namespace

std::optional<std::string> description_fault(const MethodDescription& description) {
  if (description.pseudocode.size() > kMostPseudocodeLines)
    return fmt::format("the pseudocode has over {} lines; shorten it", kMostPseudocodeLines);
  for (const std::string& line : description.pseudocode) {
    if (auto fault = text_fault("a line of the pseudocode", line, kLongestReason)) return fault;
  }
  if (auto fault = name_fault(description.name)) return fault;
  if (auto fault = text_fault("the title", description.title, kLongestStepName)) return fault;
  return text_fault("the idea", description.idea, kLongestReason);
}

std::optional<std::string> StepGuard::fault(const GeneralStep& step) {
  if (step.line > pseudocode_lines_) {
    return fmt::format(
        "'line' is {}, but the method's pseudocode has {}; correct it or leave it out", step.line,
        pseudocode_lines_);
  }
  const std::size_t nodes = network_.node_count();
  const std::size_t arcs = network_.arc_count();
  Fault fault = name_fault(step.name);
  if (!fault) fault = text_fault("the reason", step.reason, kLongestReason);
  if (!fault) fault = members_fault("events", step.events, nodes);
  if (!fault) fault = members_fault("activities", step.activities, arcs);
  if (!fault) fault = names_fault("numbers", step.numbers);
  if (!fault) fault = members_fault("event_values", step.event_values, nodes);
  if (!fault) fault = members_fault("activity_values", step.activity_values, arcs);
  if (!fault) fault = columns_fault("event_values", step.event_values, event_values_);
  if (!fault) fault = columns_fault("activity_values", step.activity_values, activity_values_);
  return fault;
}

void NamedState::apply(const Project& project, const GeneralStep& step) {
  const Network& network = project.network();
  for (const auto& [name, changes] : step.event_values)
    apply_changes(events, name, changes, network.node_count());
  for (const auto& [name, changes] : step.activity_values) {
    if (name == kDurationValue && !find_named(activities, name)) {
      const std::vector<Number> normal = normal_times(project);
      activities.emplace_back(name, Column(normal.begin(), normal.end()));
    }
    apply_changes(activities, name, changes, network.arc_count());
  }
}

std::optional<GeneralStep> as_general_step(const Event& event, std::optional<Phase> phase) {
  const std::string duration(kDurationValue);
  GeneralStep step;
  if (const auto* started = std::get_if<Started>(&event); started && !started->times.empty()) {
    step = {.name = "start", .activity_values = {{duration, started->durations}}};
    auto& times = step.event_values.emplace_back("time", std::vector<Change>()).second;
    for (const Time& time : started->times) times.push_back({times.size(), time});
  } else if (const auto* sent = std::get_if<FlowSent>(&event)) {
    step = {.name = std::string(name_of(sent->step)),
            .activities = {{"path", {}}},
            .numbers = {{"amount", sent->amount}, {"flow value", sent->flow_value}},
            .activity_values = {{"flow", sent->x}}};
    for (const Crossing& crossing : sent->path) {
      if (crossing.arc != kReturnArc) step.activities[0].second.push_back(crossing.arc);
    }
  } else if (const auto* moved = std::get_if<TimesMoved>(&event)) {
    step = {.name = std::string(name_of(moved->step)),
            .events = {{"labelled", moved->labelled}},
            .numbers = {{"delta", moved->delta}, {duration, moved->duration}},
            .event_values = {{"time", moved->times}},
            .activity_values = {{duration, moved->durations}}};
  } else if (const auto* crashed = std::get_if<PathCrashed>(&event)) {
    step = {.name = "fully crashed", .activities = {{"path", crashed->path}}};
  } else if (const auto* timed = std::get_if<EventTimed>(&event)) {
    const std::string name = phase == Phase::backward_pass ? "late time" : "early time";
    step = {.name = name, .event_values = {{name, {{timed->node, timed->time}}}}};
  } else {
    return std::nullopt;
  }
  return step;
}

void complete_schedule(const Project& project, Solution& solution) {
  solution.path = with_dummies(project, solution.path);
  if (solution.durations.empty()) solution.durations = normal_times(project);
  if (solution.times.empty() && solution.durations.size() == project.network().arc_count())
    solution.times = earliest_times(project.network(), solution.durations);
}

}  // namespace cpmtrace
