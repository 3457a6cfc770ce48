// What a column holds, where its content or its neighbours tell.
#include <algorithm>
#include <functional>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "model/estimates.hpp"
#include "read/cells/words.hpp"
#include "worksheet/draft.hpp"
#include "worksheet/worksheet_cells.hpp"

namespace cpmtrace {
namespace {

using checking::Glossary;

template <typename Test>
bool all_are(const std::vector<std::string>& cells, const Test& test) {
  return !cells.empty() && std::all_of(cells.begin(), cells.end(), test);
}

bool is_a_number(const std::string& text) {
  return checking::read_number(text, std::nullopt).has_value();
}

class ColumnSettler {
 public:
  ColumnSettler(DraftTable& table, const Glossary& glossary)
      : table_(table), glossary_(glossary), project_(glossary.project()) {}

  void settle() {
    for (std::size_t k = 0; k < table_.columns.size(); ++k) content_.push_back(table_.content(k));
    for (std::size_t k = 0; k < content_.size(); ++k) {
      if (!heading(k).is_ruled) settle_alone(k);
    }
    find_durations();
    join_events();
    find_activities();
    for (std::size_t k = 0; table_.lists_activities && k < content_.size(); ++k) {
      if (!heading(k).is_ruled) settle_in_a_list(k);
    }
    doubt_short_forms();
    for (std::size_t k = 0; k < content_.size(); ++k) settle_repeats(k);
  }

 private:
  Heading& heading(std::size_t column) { return table_.columns[column].heading; }

  bool names_activities(const std::string& text) const {
    return glossary_.find_all(Glossary::Sort::activity, {text}).has_value();
  }

  bool is_a_path(const std::string& header) const {
    const auto arcs = glossary_.find_all(Glossary::Sort::activity, {header});
    const auto events = glossary_.find_all(Glossary::Sort::event, {header});
    const Network& network = project_.network();
    if (events && events->size() > 2) return true;
    return arcs && (arcs->size() > 1 || (network.arc(arcs->front()).tail == network.first() &&
                                         network.arc(arcs->front()).head == network.last()));
  }

  bool counts_up(std::size_t column) const {
    const auto& cells = content_[column];
    for (std::size_t k = 0; k < cells.size(); ++k) {
      if (cells[k] != std::to_string(k + (cells[0] == "0" ? 0 : 1))) return false;
    }
    return !cells.empty();
  }

  void settle_alone(std::size_t k) {
    const std::string& header = table_.columns[k].header;
    for (const Problem::Resource& resource : project_.problem().resources) {
      if (folded(resource.name) == folded(header)) heading(k) = {Heading::Use::passed_over};
    }
    const Problem& problem = project_.problem();
    const bool asks_for_bars = !problem.resources.empty() ||
                               problem.task == Problem::Task::early_gantt ||
                               problem.task == Problem::Task::late_gantt;
    if (asks_for_bars && heading(k).use == Heading::Use::unknown)
      heading(k) = heading_in_a_schedule(header);
    const bool are_numbers = all_are(content_[k], is_a_number);
    const bool crashes =
        table_.column_of("shorten|delta").has_value() || !table_.column_of(kPassKeys);
    if (heading(k).is(kSpreadKeys) && !has_spread(project_.problem())) heading(k) = {};
    std::string path = header;
    if (folded(path).starts_with("path ")) path.erase(0, path.find(' ') + 1);
    if (crashes && are_numbers && is_a_path(path) &&
        (heading(k).use != Heading::Use::key || path != header || heading(k).is("path_lengths") ||
         !heading(k).owner.empty() || header.find_first_of("- ") != kNowhere)) {
      heading(k) = {Heading::Use::key, key_named("path_lengths"), path};
    } else if (heading(k).use == Heading::Use::unknown) {
      const auto is_empty = [k](const SheetLine& row) { return row[k].empty(); };
      if (std::all_of(table_.rows.begin(), table_.rows.end(), is_empty))
        heading(k) = {Heading::Use::passed_over};
      if (k == table_.label_column() && counts_up(k) && !lists_events())
        heading(k) = {Heading::Use::step_number};
    } else if (heading(k).is("shorten|lengthen")) {
      settle_action(k, are_numbers);
    } else if (heading(k).is("delta") && !are_numbers &&
               all_are(content_[k], [this](const auto& text) { return names_activities(text); })) {
      heading(k) = Heading::of("shorten");
    }
  }

  void settle_action(std::size_t k, bool are_numbers) {
    const auto mentions_one = [this](const std::string& text) {
      return names_activities(text) ||
             (!table_.column_of("path|labelled|cut") && !is_a_number(text));
    };
    const bool is_action = plain_key(table_.columns[k].header) == "action";
    std::size_t others = 0;
    for (const DraftColumn& column : table_.columns)
      others += column.heading.is("shorten|activity") ? 1 : 0;
    if (is_action && (others > 1 || !all_are(content_[k], mentions_one))) {
      heading(k) = {Heading::Use::passed_over};
    } else if (table_.column_of("early_start|early_finish|late_start|late_finish|total_float")) {
      heading(k) = Heading::of("activity");
    } else if (are_numbers && !all_are(content_[k], mentions_one)) {
      heading(k) = {};
    }
  }

  // A column for each activity, with its duration after the step.
  void find_durations() {
    std::vector<std::size_t> found;
    for (std::size_t k = 0; k < content_.size(); ++k) {
      if (all_are(content_[k], is_a_number) &&
          glossary_.find(Glossary::Sort::activity, table_.columns[k].header) &&
          !heading(k).is_ruled)
        found.push_back(k);
    }
    const std::size_t count = project_.problem().activities.size();
    if (found.size() < std::max<std::size_t>(3, count / 2) || project_.problem().work) return;
    for (const std::size_t k : found)
      heading(k) = {Heading::Use::key, key_named("durations"), table_.columns[k].header};
  }

  bool lists_events() const {
    const auto are_numbers = [](const auto& cells) {
      return cells.empty() || all_are(cells, is_a_number);
    };
    return table_.rows.size() >= project_.network().node_count() &&
           !table_.column_of("delta|cost") &&
           std::all_of(content_.begin(), content_.end(), are_numbers);
  }

  // Without a column of ids, an activity goes by its two events.
  void join_events() {
    const auto tail = table_.column_for(Heading::Use::tail);
    const auto head = table_.column_for(Heading::Use::head);
    // Beside steps, `From` and `To` are more likely durations.
    if (!tail || !head || table_.column_of("shorten")) {
      for (const auto& column : {tail, head}) {
        if (column) heading(*column) = {};
      }
      return;
    }
    if (table_.column_of("activity")) return;
    for (SheetLine& row : table_.rows) {
      if (!row[*tail].empty() && !row[*head].empty()) row.cells[*tail] += "-" + row.cells[*head];
    }
    heading(*tail) = Heading::of("activity");
    content_[*tail] = table_.content(*tail);
  }

  // How many different activities a column names, one in each cell.
  std::size_t activities_in(std::size_t column) const {
    std::set<ArcIndex> arcs;
    std::size_t found = 0;
    for (const std::string& text : content_[column]) {
      const auto arc = glossary_.find(Glossary::Sort::activity, text);
      if (arc) arcs.insert(*arc);
      found += arc ? 1 : 0;
    }
    return found == arcs.size() ? found : 0;
  }

  void find_activities() {
    std::size_t best = 0;
    std::size_t most = 0;
    for (std::size_t k = 0; k < content_.size(); ++k) {
      const bool is_named =
          heading(k).is("activity|cover") ||
          (heading(k).is("shorten") && plain_key(table_.columns[k].header) == "activities");
      // Ids may be numbers, and so may anything else.
      const bool may_be =
          is_named || (heading(k).key == nullptr && !heading(k).is_ruled &&
                       (!all_are(content_[k], is_a_number) ||
                        (k == table_.label_column() && table_.column_of(kPassKeys))));
      if (const std::size_t count = may_be ? activities_in(k) : 0; count > most) {
        most = count;
        best = k;
      }
    }
    std::size_t real = 0;
    for (const Activity& activity : project_.problem().activities)
      real += activity.duration != 0 || activity.divisible ? 1 : 0;
    const bool has_passes = table_.column_of(kPassKeys) && !table_.column_of("event");
    table_.lists_activities =
        most > 0 && most * 10 >= real * 9 && !heading(best).is("cover") &&
        (has_passes || most > 4 || !table_.column_for(Heading::Use::step_number));
    if (!table_.lists_activities && !(has_passes && most > 0)) return;
    for (DraftColumn& column : table_.columns) {
      if (column.heading.is("activity")) column.heading = {Heading::Use::passed_over};
    }
    heading(best) = Heading::of("activity");
    names_ = best;
  }

  bool repeats_the_problem(std::size_t column) const {
    using Datum = std::function<Number(const Activity&)>;
    const auto crash = [](const Activity& one) {
      return one.crash_duration.value_or(one.duration);
    };
    const auto estimate = [](std::size_t k) -> Datum {
      return [k](const Activity& one) {
        return k < one.estimates.size() ? one.estimates[k] : one.duration;
      };
    };
    const std::vector<Datum> data{
        estimate(0),
        estimate(1),
        estimate(2),
        [](const Activity& one) { return one.duration; },
        crash,
        [&](const Activity& one) { return one.duration - crash(one); },
        [](const Activity& one) { return one.cost; },
        [](const Activity& one) { return one.slope; },
        [&](const Activity& one) { return one.cost + one.slope * (one.duration - crash(one)); }};
    return std::any_of(data.begin(), data.end(), [&](const Datum& datum) {
      bool says_something = false;
      for (const SheetLine& row : table_.rows) {
        const auto arc = glossary_.find(Glossary::Sort::activity, row[names_]);
        const auto written = checking::read_number(row[column], std::nullopt);
        if (!arc || project_.is_dummy(*arc) || !written) continue;
        if (!written->stands_for(datum(project_.problem().activities[*arc]))) return false;
        says_something = says_something || written->value != 0;
      }
      return says_something;
    });
  }

  void settle_in_a_list(std::size_t k) {
    const auto is_flag = [](const std::string& text) {
      return yes_or_no(text).has_value() || says_critical(text);
    };
    const auto is_a_link = [this](const std::string& text) {
      return means_nothing(text) || (names_activities(text) && !is_a_number(text));
    };
    const bool is_unknown = heading(k).use == Heading::Use::unknown;
    if (heading(k).is("path|critical_paths") && all_are(content_[k], is_flag)) {
      heading(k) = Heading::of("critical");
    } else if ((is_unknown && (repeats_the_problem(k) || all_are(content_[k], is_a_link))) ||
               (heading(k).is("cost|costs|total_cost") && table_.column_of(kPassKeys))) {
      heading(k) = {Heading::Use::passed_over};
    }
  }

  // Among headings that are not known, a short form that is may well mean something else.
  void doubt_short_forms() {
    std::size_t unknown = 0;
    std::vector<std::size_t> short_forms;
    for (std::size_t k = 0; k < content_.size(); ++k) {
      if (!all_are(content_[k], is_a_number)) continue;
      unknown += heading(k).use == Heading::Use::unknown ? 1 : 0;
      if (heading(k).is(kPassKeys) && !heading(k).is_ruled && table_.columns[k].header.size() <= 3)
        short_forms.push_back(k);
    }
    for (const std::size_t k : short_forms) {
      const bool is_for_events = heading(k).is("early|late") && table_.column_of("activity");
      if (unknown >= (is_for_events ? 1 : std::max<std::size_t>(2, short_forms.size())))
        heading(k) = {};
    }
  }

  // Two columns cannot have one role. Costs have room for more, and the rest is left to the
  // content.
  void settle_repeats(std::size_t k) {
    const Heading first = heading(k);
    if (first.key == nullptr || !first.owner.empty()) return;
    for (std::size_t other = k + 1; other < content_.size(); ++other) {
      const Heading& second = heading(other);
      if (second.key != first.key || !second.owner.empty() || second.holds_y != first.holds_y)
        continue;
      if (first.is("cost|total_cost")) {
        heading(other) = {Heading::Use::key, key_named("costs"),
                          fmt::format("{} (column {})", table_.columns[other].header, other + 1)};
        continue;
      }
      if (!second.is_ruled) heading(other) = {};
      if (!first.is_ruled) heading(k) = {};
    }
  }

  DraftTable& table_;
  const Glossary& glossary_;
  const Project& project_;
  std::vector<std::vector<std::string>> content_;
  std::size_t names_ = 0;  // The column of activities, in a list of them.
};

}  // namespace

void settle_columns(DraftTable& table, const Glossary& glossary) {
  ColumnSettler(table, glossary).settle();
}

}  // namespace cpmtrace
