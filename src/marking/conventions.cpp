#include "marking/conventions.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "marking/event_numberings.hpp"

namespace cpmtrace::checking {
namespace {

std::optional<Time> time_in(const std::string& text) {
  const auto written = read_number(text, std::nullopt);
  return written ? std::optional(written->value) : std::nullopt;
}

std::optional<Worksheet> with_other_sides(const Glossary& glossary, Worksheet worksheet) {
  const Network& network = glossary.project().network();
  bool has_set = false;
  for (Entry& step : worksheet.steps) {
    // Beside a path, a set only tells what was labelled on the way.
    if (step.labelled.empty() || (!step.path.empty() && step.delta.empty())) continue;
    const auto nodes = glossary.find_all(Glossary::Sort::event, step.labelled);
    if (!nodes) continue;
    step.labelled.clear();
    for (NodeIndex node = 0; node < network.node_count(); ++node) {
      if (std::count(nodes->begin(), nodes->end(), node) == 0 &&
          is_authors_event(glossary.project(), node))
        step.labelled.push_back(network.node_name(node));
    }
    if (step.labelled.empty()) return std::nullopt;
    has_set = true;
  }
  worksheet.notices.emplace_back("each set was read as the unlabelled side of its cut");
  return has_set ? std::optional(std::move(worksheet)) : std::nullopt;
}

// A rounded decimal stays one, to as many places.
void lower(NamedValue& value, const Time& by) {
  const auto written = read_number(value.text, std::nullopt);
  if (!written) return;
  const Time time = written->value - by;
  unsigned places = 0;
  for (Number unit = written->tolerance * 2; unit > 0 && unit < 1; unit *= 10) ++places;
  value.text = places > 0 && !time.has_m() ? time.constant().decimal(places) : time.str();
}

// Whoever raises a set that holds the first event may leave that event where it lands.
std::optional<Worksheet> with_times_from_zero(const Glossary& glossary, Worksheet worksheet) {
  const NodeIndex first = glossary.project().network().first();
  Time origin;
  bool has_moved = false;
  const auto rebase = [&](Entry& entry) {
    const auto set = glossary.find_all(Glossary::Sort::event, entry.labelled);
    if (set && std::count(set->begin(), set->end(), first) > 0)
      origin += time_in(entry.delta).value_or(0);
    for (const NamedValue& value : entry.times) {
      const bool is_first = value.name.empty()
                                ? &value == &entry.times.front()
                                : glossary.find(Glossary::Sort::event, value.name) == first;
      const auto written = is_first ? read_number(value.text, std::nullopt) : std::nullopt;
      if (written && !written->stands_for(origin)) origin = written->value;
    }
    if (origin <= 0) return;
    for (NamedValue& value : entry.times) lower(value, origin);
    has_moved = has_moved || !entry.times.empty();
  };
  std::for_each(worksheet.steps.begin(), worksheet.steps.end(), rebase);
  rebase(worksheet.answer);
  worksheet.notices.emplace_back("times were counted from that of the first event");
  return has_moved ? std::optional(std::move(worksheet)) : std::nullopt;
}

// Many books list a state, and beside it what to shorten next. The last row then shortens nothing.
std::optional<Worksheet> with_values_moved_up(const Glossary& /*glossary*/, Worksheet worksheet) {
  auto& steps = worksheet.steps;
  const auto crashes = [](const Entry& step) {
    return !step.shorten.empty() || !step.activity.empty();
  };
  if (steps.size() < 2 || !crashes(steps.front()) || crashes(steps.back())) return std::nullopt;
  for (std::size_t k = steps.size() - 1; k > 0; --k) {
    for (Names Entry::*member : {&Entry::shorten, &Entry::lengthen})
      steps[k].*member = std::exchange(steps[k - 1].*member, {});
    for (std::string Entry::*member : {&Entry::activity, &Entry::delta, &Entry::flow})
      steps[k].*member = std::exchange(steps[k - 1].*member, {});
    // A column that is empty in the last row tells of the action, not of the state.
    for (const NamedValue& cost : steps[k - 1].costs) {
      const auto is_same = [&](const NamedValue& other) { return other.name == cost.name; };
      if (std::none_of(steps[k].costs.begin(), steps[k].costs.end(), is_same))
        steps[k].costs.push_back(cost);
    }
    std::erase_if(steps[k - 1].costs, [&](const NamedValue& cost) {
      return std::count(steps[k].costs.begin(), steps[k].costs.end(), cost) > 0;
    });
    if (steps[k].cost.empty()) steps[k].cost = std::exchange(steps[k - 1].cost, {});
  }
  worksheet.has_start_row = true;
  worksheet.notices.emplace_back("each row's figures were read as those before its step");
  return worksheet;
}

// Some write each step's length as the change in the duration.
std::optional<Worksheet> with_lengths_positive(const Glossary& /*glossary*/, Worksheet worksheet) {
  bool has_length = false;
  for (Entry& step : worksheet.steps) {
    if (step.delta.empty()) continue;
    const auto length = time_in(step.delta);
    if (!length || *length >= 0) return std::nullopt;
    step.delta = (0 - *length).str();
    has_length = true;
  }
  worksheet.notices.emplace_back("the lengths of the steps were read without their minus signs");
  return has_length ? std::optional(std::move(worksheet)) : std::nullopt;
}

bool has_mistake(const Marking& marking, Mistake mistake) {
  const auto made = marking.mistakes();
  return std::count(made.begin(), made.end(), mistake) > 0;
}

bool has_mostly_wrong_sets(const Marking& marking) {
  std::size_t sets = 0;
  std::size_t wrong = 0;
  for (std::size_t k = 0; k < std::min(marking.steps.size(), marking.as_read.steps.size()); ++k) {
    if (marking.as_read.steps[k].labelled.empty()) continue;
    ++sets;
    wrong += marking.steps[k].findings.empty() ? 0 : 1;
  }
  return wrong * 2 >= sets;
}

// Whether a fault could come of numbering the events in another way.
bool is_about_events(const MarkedStep* step) {
  return step != nullptr &&
         std::any_of(step->findings.begin(), step->findings.end(), [](const Finding& finding) {
           return !is_one_of(finding.key,
                             "shorten|by|amount|duration|work|cost|total_cost|flow|allocation");
         });
}

class ConventionSearch {
 public:
  ConventionSearch(const Project& project, const Marker& marker)
      : glossary_(project), marker_(marker) {}

  const Glossary& glossary() const { return glossary_; }

  Marking mark(const Worksheet& worksheet) const {
    Marking best = mark_as_it_is(worksheet, marker_);
    for (const auto rewrite :
         {with_lengths_positive, with_other_sides, with_times_from_zero, with_values_moved_up}) {
      if (best.faults() == 0 || !WorkMeter::has_plenty()) break;
      if (rewrite == with_other_sides && !has_mostly_wrong_sets(best)) continue;
      const auto other = rewrite(glossary_, best.as_read);
      if (!other) continue;
      Marking marking = mark_as_it_is(*other, marker_);
      const bool mends_the_cuts =
          has_mistake(best, Mistake::not_a_cut) && marking.faults() <= best.faults();
      const bool is_throughout =
          rewrite != with_other_sides || !has_mistake(marking, Mistake::not_a_cut);
      if (is_throughout &&
          (marking.faults() < best.faults() || (rewrite == with_other_sides && mends_the_cuts)))
        best = std::move(marking);
    }
    return best;
  }

 private:
  Glossary glossary_;
  const Marker& marker_;
};

std::string renamed(std::string_view text, const EventNames& names, bool only_the_first = false) {
  const auto is_in_a_name = [](char c) { return is_digit(c) || is_ascii_letter(c); };
  std::string result;
  while (!text.empty()) {
    const std::size_t length =
        std::find_if_not(text.begin(), text.end(), is_in_a_name) - text.begin();
    const std::string word(text.substr(0, std::max<std::size_t>(length, 1)));
    const auto found = names.find(word);
    result += found == names.end() ? word : found->second;
    text.remove_prefix(word.size());
    if (only_the_first && length > 0) break;
  }
  return result.append(text);
}

}  // namespace

Marking mark_as_it_is(const Worksheet& worksheet, const Marker& marker) {
  Marking marking = marker(worksheet);
  if (marking.as_read.steps.empty()) marking.as_read = worksheet;
  marking.notices.insert(marking.notices.begin(), marking.as_read.notices.begin(),
                         marking.as_read.notices.end());
  return marking;
}

Worksheet with_events_renamed(Worksheet worksheet, const EventNames& names) {
  const auto rename_all = [&names](Names& list) {
    for (std::string& name : list) name = renamed(name, names);
  };
  const auto is_dropped = [&names](const std::string& name) {
    return names.contains(name) && names.at(name).empty();
  };
  const auto rename = [&](Entry& entry) {
    if (is_dropped(entry.event)) entry = {.line = entry.line};
    entry.event = renamed(entry.event, names);
    for (Names* list : {&entry.path, &entry.labelled}) rename_all(*list);
    std::for_each(entry.critical_paths.begin(), entry.critical_paths.end(), rename_all);
    for (NamedValues* values : {&entry.times, &entry.early, &entry.late, &entry.labels}) {
      std::erase_if(*values, [&](const NamedValue& value) { return is_dropped(value.name); });
      for (NamedValue& value : *values) value.name = renamed(value.name, names);
    }
    // An activity may go by its two events.
    const auto rename_arc = [&names](std::string& name) {
      if (name.find('-') != kNowhere) name = renamed(name, names);
    };
    rename_arc(entry.cover);
    rename_arc(entry.activity);
    std::for_each(entry.cut.begin(), entry.cut.end(), rename_arc);
    for (NamedValues* values : {&entry.allocation, &entry.flows}) {
      for (NamedValue& value : *values) rename_arc(value.name);
    }
    for (NamedValue& label : entry.labels) label.text = renamed(label.text, names, true);
  };
  std::for_each(worksheet.steps.begin(), worksheet.steps.end(), rename);
  rename(worksheet.answer);
  Names changes;
  for (const auto& [theirs, ours] : names) {
    if (theirs != ours && !ours.empty()) changes.push_back(fmt::format("{} as {}", theirs, ours));
  }
  if (!changes.empty()) {
    worksheet.notices.push_back(
        fmt::format("the events have their own numbering, and were read: {}", join(changes, ", ")));
  }
  return worksheet;
}

Marking mark_by_conventions(const Project& project, const Worksheet& worksheet,
                            const Marker& marker, bool tries_numberings) {
  const ConventionSearch search(project, marker);
  Marking best = search.mark(worksheet);
  if (!is_about_events(best.first_error())) return best;
  const EventNumberings numberings(search.glossary(), worksheet);
  const Worksheet named = numberings.with_lists_named();
  const std::size_t own_faults = best.faults();
  const std::size_t at_fault = best.first_error()->number - 1;
  for (const EventNames& names : numberings.candidates(tries_numberings)) {
    if (best.faults() == 0 || !WorkMeter::has_plenty()) break;
    const Worksheet other = with_events_renamed(named, names);
    if (!numberings.are_foreign() && at_fault < named.steps.size() &&
        other.steps[at_fault] == named.steps[at_fault])
      continue;
    Marking marking = search.mark(other);
    // Among many orders, one will excuse a mistake or two by chance.
    const bool is_convincing = marking.faults() == 0 || (marking.faults() == 1 && own_faults > 2);
    if (is_convincing && marking.faults() < best.faults()) best = std::move(marking);
  }
  return best;
}

}  // namespace cpmtrace::checking
