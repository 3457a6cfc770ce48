#include "marking/cell_reader.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "model/estimates.hpp"
#include "model/variability.hpp"

namespace cpmtrace::checking {
namespace {

using Sort = Glossary::Sort;

// `0 4 10 1/2` is split at its spaces, and `[0,4, 9]` is taken to hold a decimal comma. The
// number of values that is needed shows where that was a mistake.
NamedValues regrouped(const NamedValues& values, bool too_many) {
  NamedValues result;
  for (const NamedValue& value : values) {
    const auto comma = value.text.find(',');
    const auto fraction = Number::parse(value.text);
    if (!too_many && comma != std::string::npos) {
      result.push_back({"", value.text.substr(0, comma)});
      result.push_back({"", value.text.substr(comma + 1)});
    } else if (too_many && !result.empty() && is_digits(result.back().text) && fraction &&
               *fraction < 1 && value.text.find('/') != std::string::npos) {
      result.back().text += " " + value.text;
    } else {
      result.push_back(value);
    }
  }
  return result;
}

std::vector<std::size_t> listed_in_order(const Project& project, std::string_view key, Sort sort) {
  const bool only_locations = has_locations(project) && (key == "allocation" || key == "y");
  std::vector<std::size_t> order;
  const std::size_t count =
      sort == Sort::event ? project.network().node_count() : project.problem().activities.size();
  for (std::size_t k = 0; k < count; ++k) {
    if (!only_locations || project.is_location(k)) order.push_back(k);
  }
  if (sort == Sort::activity || !project.in_arrow_form()) return order;
  // The author's own events, by number; the network may have added a first and a last one.
  const Network& network = project.network();
  std::vector<bool> is_named(count);
  for (ArcIndex arc = 0; !(arc == network.arc_count() || project.is_dummy(arc)); ++arc) {
    is_named[network.arc(arc).tail] = is_named[network.arc(arc).head] = true;
  }
  std::erase_if(order, [&](NodeIndex node) { return !is_named[node]; });
  const auto is_numbered = [&](NodeIndex node) { return is_digits(network.node_name(node)); };
  if (std::all_of(order.begin(), order.end(), is_numbered)) {
    std::sort(order.begin(), order.end(), [&](NodeIndex a, NodeIndex b) {
      const std::string& left = network.node_name(a);
      const std::string& right = network.node_name(b);
      return left.size() != right.size() ? left.size() < right.size() : left < right;
    });
  }
  return order;
}

// Whether only dummies lead on from an event.
bool ends_the_project(const Project& project, NodeIndex node) {
  const Network& network = project.network();
  for (std::vector<NodeIndex> waiting{node}; !waiting.empty();) {
    const auto arcs = network.arcs_from(waiting.back());
    waiting.pop_back();
    spend_work(1);
    for (const ArcIndex arc : arcs) {
      if (!project.is_dummy(arc)) return false;
      waiting.push_back(network.arc(arc).head);
    }
  }
  return true;
}

// Whatever stands between two paths, the second starts where the first has reached the end.
std::vector<Sequence> split_at_ends(const Project& project, const Sequence& whole) {
  const Network& network = project.network();
  const bool by_events = whole.events && (project.in_arrow_form() || !whole.activities);
  const auto& items = by_events ? whole.events : whole.activities;
  if (!items) return {whole};
  std::vector<Sequence> parts;
  std::vector<std::size_t> part;
  Names names;
  for (std::size_t k = 0; k < items->size(); ++k) {
    const std::size_t item = (*items)[k];
    part.push_back(item);
    names.push_back(by_events ? network.node_name(item) : project.arc_name(item));
    if (k + 1 < items->size()) {
      const std::size_t next = (*items)[k + 1];
      const NodeIndex reached = by_events ? item : network.arc(item).head;
      const bool goes_back = (by_events ? next : network.arc(next).tail) < reached;
      if (!goes_back || !ends_the_project(project, reached) || (by_events && part.size() == 1))
        continue;
    }
    Sequence& path = parts.emplace_back(Sequence{join(std::exchange(names, {}), "-")});
    (by_events ? path.events : path.activities) = std::exchange(part, {});
  }
  return parts.size() == 1 ? std::vector{whole} : parts;
}

}  // namespace

void CellReader::refuse(std::string_view key, const std::string& text, const std::string& why) {
  std::string sentence = why + (why.ends_with('?') ? "" : ".");
  if (sentence[0] >= 'a' && sentence[0] <= 'z') sentence[0] += 'A' - 'a';
  step_.findings.push_back({Mistake::unreadable, std::string(key), text, sentence});
}

void CellReader::refuse_the_rest(const Entry& entry,
                                 const std::vector<std::string_view>& meaningful) {
  spend_work(entry_keys().size());
  for (const Unread& unread : entry.unread) refuse(unread.key, "", unread.why);
  for (const EntryKey& key : entry_keys()) {
    // Any method may start from the means of estimates.
    if (is_one_of(key.name, kSpreadKeys) && key.is_written_in(entry) &&
        has_spread(project_.problem()))
      continue;
    if (key.is_written_in(entry) &&
        std::count(meaningful.begin(), meaningful.end(), key.name) == 0) {
      refuse(key.name, "",
             fmt::format("this key has no meaning in {} of this method; the keys are {}",
                         step_.is_answer ? "the answer" : "a step",
                         join_in_words({meaningful.begin(), meaningful.end()})));
    }
  }
}

std::optional<Written> CellReader::number(std::string_view key, const std::string& text) {
  if (text.empty()) return std::nullopt;
  auto written = read_number(text, big_m_);
  if (written && written->value.has_m() && !has_locations(project_)) written.reset();
  if (!written) {
    refuse(
        key, text,
        fmt::format(
            "this is not a number; write it as 14.5, 29/2 or 14 1/2{}",
            text.find('M') != kNowhere && has_locations(project_) ? ", and with M as 2M+4" : ""));
  }
  return written;
}

std::optional<std::vector<std::size_t>> CellReader::names(std::string_view key, Sort sort,
                                                          const Names& names) {
  if (names.empty()) return std::nullopt;
  auto found = glossary_.find_all(sort, names);
  if (!found) refuse(key, join(names, ", "), glossary_.complaint(sort, names));
  return found;
}

std::optional<Sequence> CellReader::sequence(std::string_view key, const Names& names) {
  if (names.empty()) return std::nullopt;
  Sequence sequence{join(names, ", "), glossary_.find_all(Sort::event, names),
                    glossary_.find_all(Sort::activity, names)};
  // [2-4, 1-2] are two activities, not four events.
  const auto is_only_an_id = [this](const std::string& name) {
    return glossary_.find(Sort::activity, name) && !glossary_.find(Sort::event, name);
  };
  if (names.size() > 1 && std::all_of(names.begin(), names.end(), is_only_an_id))
    sequence.events.reset();
  if (sequence.events || sequence.activities) return sequence;
  const bool names_activities =
      glossary_.find_all(Sort::activity, {names.front()}) ||
      (!project_.in_arrow_form() && !glossary_.find_all(Sort::event, {names.front()}));
  refuse(key, sequence.text,
         glossary_.complaint(names_activities ? Sort::activity : Sort::event, names));
  return std::nullopt;
}

std::vector<Sequence> CellReader::paths(std::string_view key, const std::vector<Names>& paths) {
  std::vector<Sequence> result;
  for (const Names& names : paths) {
    const auto whole = sequence(key, names);
    if (!whole) continue;
    const auto parts = split_at_ends(project_, *whole);
    result.insert(result.end(), parts.begin(), parts.end());
  }
  return result;
}

std::vector<Indexed> CellReader::values(std::string_view key, Sort sort, NamedValues values) {
  std::vector<std::size_t> order;
  if (!values.empty() && values.front().name.empty()) {
    order = listed_in_order(project_, key, sort);
    if (sort == Sort::event && values.size() == project_.network().node_count() &&
        values.size() != order.size()) {
      order.resize(values.size());
      for (NodeIndex node = 0; node < order.size(); ++node) order[node] = node;
    }
    const std::size_t count = values.size();
    if (count != order.size()) values = regrouped(values, count > order.size());
    if (values.size() != order.size()) {
      refuse(key, "",
             fmt::format("the list has {} values where {} are needed; {}", count, order.size(),
                         count > order.size() ? "a comma ends a value here, so write 10,5 as 10.5"
                                              : "give them all, or name each, as {name: value}"));
      return {};
    }
  }
  std::vector<Indexed> result;
  for (std::size_t k = 0; k < values.size(); ++k) {
    const auto& [name, text] = values[k];
    const auto index = order.empty() ? glossary_.find(sort, name) : order[k];
    if (!index) {
      refuse(key, name, glossary_.complaint(sort, {name}));
      continue;
    }
    const std::string& owner =
        sort == Sort::event ? project_.network().node_name(*index) : project_.arc_name(*index);
    if (auto written = number(fmt::format("{} of {}", key, owner), text)) {
      result.push_back({*index, std::move(*written)});
    }
  }
  return result;
}

void remark_on_rounding(const Written& written, const Time& exact, bool is_hint,
                        std::vector<Text>& remarks) {
  if (written.is_exactly(exact)) return;
  Text remark = is_hint ? say("@ is rounded; the exact value is carried on.", written.text)
                        : say("@ is taken as @, rounded.", written.text, exact);
  if (std::count(remarks.begin(), remarks.end(), remark) == 0) remarks.push_back(std::move(remark));
}

void settle_verdict(MarkedStep& step) {
  for (const Finding& finding : step.findings) {
    step.verdict =
        std::max(step.verdict,
                 finding.mistake == Mistake::unreadable ? Verdict::unreadable : Verdict::wrong);
  }
}

}  // namespace cpmtrace::checking
