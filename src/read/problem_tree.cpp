#include "read/problem_tree.hpp"

#include <algorithm>

#include "base/fields.hpp"
#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "model/delay.hpp"
#include "model/preferences.hpp"
#include "read/links.hpp"
#include "read/problem_rules.hpp"

namespace cpmtrace {
namespace {

using Shape = Tree::Shape;

const std::vector<std::string_view>& activity_keys() {
  static const std::vector<std::string_view> keys = {
      "id",        "name",           "from", "to",         "after", "duration",
      "divisible", "crash_duration", "cost", "crash_cost", "slope", "delay"};
  return keys;
}

std::vector<std::string_view> problem_keys() {
  std::vector<std::string_view> keys = {"title", "unit", "activities"};
  for (const Setting& setting : kSettings) keys.push_back(setting.key);
  for (const Preference& preference : preferences()) keys.push_back(preference.key);
  return keys;
}

// An id or event may be called Null. Only `null` and `~` are what programs write for nothing, and
// an event called so is told from nothing by its partner.
std::string name_in(const Tree& item, std::string_view key, bool null_is_a_name,
                    const std::string& source) {
  const Tree* value = item.find(key);
  if (value == nullptr) return "";
  const bool nothing = value->shape == Shape::null && (value->text.empty() || !null_is_a_name);
  return nothing ? "" : as_text(*value, source);
}

// In {after: A, B} YAML sees B as a key without a value.
bool is_spilled_predecessor(const Tree& before, const Tree& item) {
  const auto& keys = activity_keys();
  return before.key == "after" && before.shape == Shape::scalar && item.shape == Shape::null &&
         item.key.find(':') == std::string::npos &&
         std::find(keys.begin(), keys.end(), item.key) == keys.end();
}

Tree with_predecessors_gathered(const Tree& map) {
  Tree result{.shape = map.shape, .line = map.line};
  for (const Tree& item : map.items) {
    if (!result.items.empty() && is_spilled_predecessor(result.items.back(), item)) {
      result.items.back().text.append(", ").append(item.key);
    } else {
      result.items.push_back(item);
    }
  }
  return result;
}

}  // namespace

ProblemBuilder::ProblemBuilder(const std::string& source, std::size_t expected_activities) {
  problem_.source = source;
  problem_.activities.reserve(expected_activities);
}

// `after: A, B` is read as a table's cell is, once all the ids are known.
void ProblemBuilder::split_lists() {
  if (written_as_text_.empty()) return;
  std::vector<std::string_view> ids;
  ids.reserve(problem_.activities.size());
  for (const Activity& activity : problem_.activities) ids.emplace_back(activity.id);
  LinkReader links(std::move(ids));
  for (const std::size_t index : written_as_text_) {
    Activity& activity = problem_.activities[index];
    if (!activity.from.empty()) continue;  // Validation refuses the mixture.
    std::vector<std::size_t> found;
    if (const auto fault = links.read(activity.after.front(), LinkDirection::predecessors, found)) {
      throw InputError(problem_.source, activity.line,
                       fmt::format("{} {}", activity_label(activity),
                                   links.explain(*fault, LinkDirection::predecessors)));
    }
    link_count_ += found.size();
    check_link_count(link_count_, problem_.source, activity.line);
    activity.after.clear();
    for (const std::size_t other : found) activity.after.emplace_back(links.id(other));
  }
}

void ProblemBuilder::add_activity(const Tree& item) {
  if (std::adjacent_find(item.items.begin(), item.items.end(), is_spilled_predecessor) !=
      item.items.end()) {
    return add_activity(with_predecessors_gathered(item));
  }
  const std::string& source = problem_.source;
  check_activity_count(problem_.activities.size() + 1, source, item.line);
  const Fields fields(item, source, "an activity", activity_keys());
  const bool arrow = fields.find("from") != nullptr || fields.find("to") != nullptr;
  Activity activity{.id = name_in(item, "id", !arrow, source),
                    .name = fields.text("name"),
                    .from = name_in(item, "from", arrow, source),
                    .to = name_in(item, "to", arrow, source),
                    .divisible = fields.flag("divisible"),
                    .line = item.line};
  if (const Tree* after = fields.find("after")) {
    activity.after = as_texts(*after, source);
    link_count_ += after->items.size();
    check_link_count(link_count_, source, item.line);
    if (after->shape == Shape::scalar) written_as_text_.push_back(problem_.activities.size());
  }
  apply_figures(activity,
                {fields.number("duration"), fields.number("crash_duration"), fields.number("cost"),
                 fields.number("crash_cost"), fields.number("slope")},
                source);
  if (const auto late = fields.number("delay")) delay(activity, *late);
  problem_.activities.push_back(std::move(activity));
}

Problem ProblemBuilder::finish(const Tree& root) {
  const std::string& source = problem_.source;
  if (root.shape == Shape::null)
    throw InputError(source, 0, "the file is empty; list the activities under 'activities:'");
  if (root.shape == Shape::list)
    throw InputError(source, root.line,
                     "the file is a bare list; put the line 'activities:' above it");
  if (!root.find("activities") && (root.find("steps") || root.find("answer"))) {
    throw InputError(
        source, 0,
        "this is a worksheet or a trace, not a problem; give the problem's own file first");
  }
  const Fields fields(root, source, "the problem", problem_keys());
  problem_.title = fields.text("title");
  problem_.unit = fields.text("unit");
  for (const Setting& setting : kSettings) {
    if (const Tree* value = fields.find(setting.key))
      apply_setting(problem_, setting, as_number(*value, source), value->line);
  }
  for (const Preference& preference : preferences()) {
    if (const Tree* value = fields.find(preference.key))
      set_preference(problem_, preference, preference.key, as_text(*value, source), source,
                     value->line);
  }
  for (const Tree& item : as_list(fields.required("activities"), source)) add_activity(item);
  split_lists();
  return std::move(problem_);
}

Problem problem_from_tree(const Tree& root, const std::string& source) {
  return ProblemBuilder(source).finish(root);
}

}  // namespace cpmtrace
