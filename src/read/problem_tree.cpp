#include "read/problem_tree.hpp"

#include <algorithm>

#include "base/fields.hpp"
#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "model/delay.hpp"
#include "model/preferences.hpp"
#include "read/cells/words.hpp"
#include "read/links.hpp"
#include "read/problem_rules.hpp"
#include "read/table/amounts.hpp"

namespace cpmtrace {
namespace {

using Shape = Tree::Shape;

std::vector<std::string_view> problem_keys() {
  std::vector<std::string_view> keys = {"title", "unit", "activities", "resources"};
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

bool may_have_terms(std::string_view link) {
  return link.find_first_of(" +-(") != kNowhere ||
         (link.size() > 2 && link_type_named(link.substr(link.size() - 2)));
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

// The items of a list, or of a text with commas, as the lab's table has it.
std::vector<Tree> items_of(const Tree& value) {
  if (value.shape != Shape::scalar) return value.items;
  std::vector<Tree> items;
  for (std::string_view rest = value.text; !rest.empty();) {
    const std::string item(trimmed(take_until(rest, ",;")));
    items.push_back({Shape::scalar, item, {}, value.key, value.line});
  }
  return items;
}

// `{workers: 3}`, or numbers in the order of the resources.
void read_demands(const Tree& demand, const std::string& source, Activity& activity) {
  for (const Tree& item : items_of(demand)) {
    activity.demands.emplace_back(demand.shape == Shape::map ? item.key : "",
                                  as_number(item, source));
  }
}

// `{workers: 9, cranes: }`, or `workers=9, cranes`.
std::vector<Problem::Resource> resources_in(const Tree& value, const std::string& source) {
  std::vector<Problem::Resource> resources;
  if (value.shape != Shape::map) {
    for (Tree& item : items_of(value)) {
      const std::string text = as_text(item, source);
      const std::size_t sign = text.find_last_of("=:");
      resources.push_back({std::string(trimmed(text.substr(0, sign)))});
      if (sign == kNowhere) continue;
      item.text = trimmed(text.substr(sign + 1));
      resources.back().limit = as_number(item, source);
    }
    return resources;
  }
  for (const Tree& item : value.items) {
    resources.push_back({as_text({Shape::scalar, item.key, {}, "resources", item.line}, source)});
    if (item.shape != Shape::null) resources.back().limit = as_number(item, source);
  }
  return resources;
}

}  // namespace

const std::vector<std::string_view>& activity_keys() {
  static const std::vector<std::string_view> keys = {
      "id",          "name",      "from",           "to",         "after",
      "duration",    "divisible", "crash_duration", "cost",       "crash_cost",
      "slope",       "delay",     "not_before",     "optimistic", "likely",
      "pessimistic", "variance",  "deviation",      "demand"};
  return keys;
}

ProblemBuilder::ProblemBuilder(const std::string& source, std::size_t expected_activities,
                               bool durations_optional)
    : durations_optional_(durations_optional) {
  problem_.source = source;
  problem_.activities.reserve(expected_activities);
}

std::string ProblemBuilder::text_of(const Mention& link, const Activity& later) {
  const Activity& earlier = problem_.activities[link.position];
  const bool is_percent = link.lag.ends_with('%');
  const auto amount =
      tabular::split_amount(trimmed(std::string_view(link.lag).substr(0, link.lag.find('%'))));
  const auto lag =
      amount ? parse_number(amount->digits, problem_.source, later.line) : std::nullopt;
  if (!lag && !link.lag.empty()) {
    throw InputError(
        problem_.source, later.line,
        fmt::format("{} has the lag {}, which is not a number; write it as 2, -0.5 or 1/3",
                    activity_label(later), in_quotes(link.lag)));
  }
  if (lag_unit_.empty() && amount) lag_unit_ = amount->unit;
  if (amount && !amount->unit.empty() && amount->unit != lag_unit_) {
    throw InputError(problem_.source, later.line,
                     fmt::format("the problem mixes {} and {}; give all times in one unit",
                                 lag_unit_, amount->unit));
  }
  const Number size = lag.value_or(0) * (amount && amount->negative ? -1 : 1);
  return link_text(earlier.id, link.type.value_or(LinkType::finish_start),
                   is_percent ? size * (earlier.duration - earlier.delay) / 100 : size);
}

// Once all the ids are known, `after: A, B` is read as a table's cell is. So is an item of a list,
// but only for its type and lag.
void ProblemBuilder::split_lists() {
  if (to_be_read_.empty()) return;
  std::vector<std::string_view> ids;
  ids.reserve(problem_.activities.size());
  for (const Activity& activity : problem_.activities) ids.emplace_back(activity.id);
  LinkReader links(std::move(ids));
  lag_unit_ = time_unit(folded(problem_.unit));
  for (const auto& [index, is_text] : to_be_read_) {
    Activity& activity = problem_.activities[index];
    if (!activity.from.empty()) continue;  // Validation refuses the mixture.
    std::vector<std::string> after;
    for (const std::string& written : activity.after) {
      std::vector<Mention> found;
      const auto fault = links.read(written, LinkDirection::predecessors, found);
      if (fault && is_text) {
        throw InputError(problem_.source, activity.line,
                         fmt::format("{} {}", activity_label(activity),
                                     links.explain(*fault, LinkDirection::predecessors)));
      }
      const auto is_exact = [&](const Mention& link) {
        return (link.type || !link.lag.empty()) && written.starts_with(links.id(link.position));
      };
      if (!is_text &&
          (fault || found.empty() || !std::all_of(found.begin(), found.end(), is_exact))) {
        after.push_back(written);
        continue;
      }
      link_count_ += found.size() - (is_text ? 0 : 1);
      check_link_count(link_count_, problem_.source, activity.line);
      for (const Mention& link : found) after.push_back(text_of(link, activity));
    }
    activity.after = std::move(after);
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
    if (after->shape != Shape::list) activity.after = as_texts(*after, source);
    for (const Tree& link : after->items) {
      if (link.shape != Shape::null || !link.text.empty())
        activity.after.push_back(as_text(link, source));
    }
    link_count_ += after->items.size();
    check_link_count(link_count_, source, item.line);
    const bool is_text = after->shape == Shape::scalar;
    if (is_text || std::any_of(activity.after.begin(), activity.after.end(), may_have_terms))
      to_be_read_.emplace_back(problem_.activities.size(), is_text);
  }
  activity.not_before = fields.number("not_before").value_or(0);
  if (const Tree* demand = fields.find("demand")) read_demands(*demand, source, activity);
  Figures figures{.duration = fields.number("duration"),
                  .crash_duration = fields.number("crash_duration"),
                  .cost = fields.number("cost"),
                  .crash_cost = fields.number("crash_cost"),
                  .slope = fields.number("slope"),
                  .optimistic = fields.number("optimistic"),
                  .likely = fields.number("likely"),
                  .pessimistic = fields.number("pessimistic"),
                  .variance = fields.number("variance"),
                  .deviation = fields.number("deviation")};
  const bool is_timed = figures.duration || figures.has_estimates();
  // Either every duration is left out, or none is.
  if (problem_.activities.empty())
    durations_optional_ = durations_optional_ && !is_timed && !activity.divisible;
  if (durations_optional_ && is_timed) apply_figures(problem_.activities.front(), {}, source);
  if (durations_optional_) figures.duration = 0;
  apply_spread(activity, figures, source);
  apply_figures(activity, std::move(figures), source);
  if (const auto late = fields.number("delay")) delay(activity, *late);
  problem_.activities.push_back(std::move(activity));
}

Problem ProblemBuilder::finish(const Tree& root) {
  const std::string& source = problem_.source;
  if (root.shape == Shape::null)
    throw InputError(source, 0, "the file is empty; list the activities under 'activities:'");
  if (root.shape == Shape::list)
    throw InputError(source, root.line,
                     "the file holds no project network: its list is not one of records with "
                     "durations; write each activity as {id: A, duration: 3}, under 'activities:'");
  if (!root.find("activities") && (root.find("steps") || root.find("answer"))) {
    throw InputError(
        source, 0,
        "this is a worksheet or a trace, not a problem; give the problem's own file first");
  }
  const auto is_near = [](const Tree& item) {
    return !suggestion(item.key, problem_keys(), "").empty();
  };
  if (root.shape == Shape::map && std::none_of(root.items.begin(), root.items.end(), is_near)) {
    throw InputError(
        source, 0,
        "the file holds no project network: it has no 'activities:', and no other list "
        "of records with durations");
  }
  const Fields fields(root, source, "the problem", problem_keys());
  problem_.title = fields.text("title");
  problem_.unit = fields.text("unit");
  if (const Tree* value = fields.find("resources"))
    problem_.resources = resources_in(*value, source);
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
