#include "marking/event_numberings.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "marking/path_reading.hpp"

namespace cpmtrace::checking {
namespace {

constexpr std::size_t kMostOrders = 200;
constexpr std::size_t kMostMarked = 24;
constexpr std::size_t kMostEventsInAnyOrder = 6;

using NameSet = std::set<std::string>;

Names event_words(std::string_view text) {
  Names words;
  while (!text.empty()) {
    const std::string_view word = take_until(text, " ,;-{}[]()>");
    if (is_digits(word) || (word.size() == 1 && is_ascii_letter(word[0]))) words.emplace_back(word);
  }
  return words;
}

NameSet events_named(const Glossary& glossary, const Worksheet& worksheet) {
  NameSet names;
  const auto add = [&](std::string_view text) {
    if (glossary.find_all(Glossary::Sort::activity, {std::string(text)})) return;
    for (std::string& word : event_words(text)) names.insert(std::move(word));
  };
  for (const Entry& step : worksheet.steps) {
    for (const Names* list : {&step.path, &step.labelled})
      std::for_each(list->begin(), list->end(), add);
    for (const NamedValue& time : step.times) add(time.name);
    // A list has the events in the order of their numbers, whichever those are.
    if (step.times.size() > 1 && step.times[0].name.empty()) names.emplace();
  }
  return names;
}

// The usual series that holds all the names, if only some of the events are named.
Names series_holding(const NameSet& names, std::size_t count) {
  const std::vector<std::function<std::string(std::size_t)>> series{
      [](std::size_t k) { return std::to_string(k + 1); },
      [](std::size_t k) { return std::to_string(k); },
      [](std::size_t k) { return std::to_string(10 * (k + 1)); },
      [](std::size_t k) { return std::string(1, static_cast<char>('a' + k % 26)); }};
  for (const auto& name_of : series) {
    Names all;
    for (std::size_t k = 0; k < count; ++k) all.push_back(name_of(k));
    const auto is_in = [&all](const std::string& name) {
      return std::count(all.begin(), all.end(), name) == 1;
    };
    if (std::all_of(names.begin(), names.end(), is_in)) return all;
  }
  Names all(names.begin(), names.end());
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  return all.size() == count ? all : Names{};
}

}  // namespace

bool is_authors_event(const Project& project, NodeIndex node) {
  const Network& network = project.network();
  if (!project.in_arrow_form() || (node != network.first() && node != network.last())) return true;
  return !project.is_dummy(node == network.first() ? network.arcs_from(node)[0]
                                                   : network.arcs_into(node)[0]);
}

EventNumberings::EventNumberings(const Glossary& glossary, const Worksheet& worksheet)
    : project_(glossary.project()), worksheet_(worksheet) {
  NameSet named = events_named(glossary, worksheet);
  const Network& network = project_.network();
  if (named.empty()) return;
  named.erase("");
  spend_work(named.size() * network.node_count());
  are_foreign_ = std::any_of(named.begin(), named.end(), [&](const std::string& name) {
    return !glossary.find(Glossary::Sort::event, name);
  });
  // Names that the problem gives keep their meaning.
  if (project_.in_arrow_form() && !are_foreign_) return;
  names_ = series_holding(named, network.node_count());
  for (const Entry& step : with_lists_named().steps) {
    const bool is_by_id = glossary.find_all(Glossary::Sort::activity, step.path).has_value();
    Sketch& sketch =
        sketches_.emplace_back(Sketch{is_by_id ? Names{} : event_words(join(step.path, " "))});
    for (const auto& [name, text] : step.times) {
      if (const auto time = read_number(text, std::nullopt)) sketch.times.emplace(name, *time);
    }
  }
}

// Marking is costly, so a numbering must first make paths follow arcs, and times fit them, in all
// steps but one.
bool EventNumberings::fits(const std::vector<NodeIndex>& order) const {
  const Network& network = project_.network();
  Names names(order.size());
  for (std::size_t place = 0; place < order.size(); ++place) names[order[place]] = names_[place];
  const auto node_of = [&names](const std::string& name) -> NodeIndex {
    return std::find(names.begin(), names.end(), name) - names.begin();
  };
  const auto is_broken = [&](const Sketch& sketch) {
    spend_work(sketch.path.size() + sketch.times.size());
    for (std::size_t k = 1; k < sketch.path.size(); ++k) {
      const NodeIndex from = node_of(sketch.path[k - 1]);
      const NodeIndex to = node_of(sketch.path[k]);
      if (std::max(from, to) >= names.size() || ways_between(network, from, to, true).empty())
        return true;
    }
    for (ArcIndex arc = 0; !sketch.times.empty() && arc < network.arc_count(); ++arc) {
      const auto tail = sketch.times.find(names[network.arc(arc).tail]);
      const auto head = sketch.times.find(names[network.arc(arc).head]);
      if (tail == sketch.times.end() || head == sketch.times.end()) continue;
      const Time span =
          head->second.value + head->second.tolerance - tail->second.value + tail->second.tolerance;
      if (span < project_.crash_time(arc)) return true;
    }
    return false;
  };
  const auto first = std::find_if(sketches_.begin(), sketches_.end(), is_broken);
  return first == sketches_.end() ||
         (sketches_.size() > 2 && std::none_of(first + 1, sketches_.end(), is_broken));
}

// People number events so that every arc leads to a higher number.
void EventNumberings::add_orders(std::vector<NodeIndex>& order,
                                 std::vector<std::vector<NodeIndex>>& orders) const {
  const Network& network = project_.network();
  if (order.size() == network.node_count()) orders.push_back(order);
  spend_work(network.arc_count());
  std::vector<bool> is_placed(network.node_count());
  for (const NodeIndex node : order) is_placed[node] = true;
  for (NodeIndex node = 0; node < network.node_count() && orders.size() < kMostOrders; ++node) {
    const auto arcs = network.arcs_into(node);
    const auto is_done = [&](ArcIndex arc) { return is_placed[network.arc(arc).tail]; };
    if (is_placed[node] || !std::all_of(arcs.begin(), arcs.end(), is_done)) continue;
    order.push_back(node);
    add_orders(order, orders);
    order.pop_back();
  }
}

std::vector<EventNames> EventNumberings::candidates(bool in_any_order) const {
  constexpr std::size_t kMostEventsSearched = 40;
  if (names_.empty()) return {};
  std::vector<NodeIndex> order(names_.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<std::vector<NodeIndex>> orders;
  if (std::vector<NodeIndex> none; in_any_order && order.size() <= kMostEventsSearched) {
    add_orders(none, orders);
  } else {
    orders = {order};
  }
  while (in_any_order && order.size() <= kMostEventsInAnyOrder &&
         std::next_permutation(order.begin() + 1, order.end() - 1)) {
    if (std::count(orders.begin(), orders.end(), order) == 0) orders.push_back(order);
  }
  std::vector<EventNames> result;
  for (std::size_t k = are_foreign_ ? 0 : 1; k < orders.size(); ++k) {
    EventNames names;
    for (std::size_t place = 0; place < names_.size(); ++place)
      names[names_[place]] = project_.network().node_name(orders[k][place]);
    if (result.size() < kMostMarked && (k == 0 || fits(orders[k])))
      result.push_back(std::move(names));
  }
  return result;
}

Worksheet EventNumberings::with_lists_named() const {
  Worksheet worksheet = worksheet_;
  const auto name = [this](Entry& entry) {
    if (names_.empty() || entry.times.size() != names_.size() || !entry.times[0].name.empty())
      return;
    for (std::size_t k = 0; k < names_.size(); ++k) entry.times[k].name = names_[k];
  };
  std::for_each(worksheet.steps.begin(), worksheet.steps.end(), name);
  name(worksheet.answer);
  return worksheet;
}

}  // namespace cpmtrace::checking
