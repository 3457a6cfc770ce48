// Writes out the tables and rows of a draft as steps and an answer.
#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "model/variability.hpp"
#include "read/cells/words.hpp"
#include "worksheet/draft.hpp"
#include "worksheet/working_words.hpp"
#include "worksheet/worksheet_cells.hpp"

namespace cpmtrace {
namespace {

using checking::Glossary;

constexpr std::string_view kActionKeys = "shorten|lengthen|path|labelled|cut|labels|activity|event";
constexpr std::string_view kMadeADate =
    "the spreadsheet has made this a date; format the cell as text and type it again";

bool acts(const Entry& entry) {
  return !(entry.shorten.empty() && entry.lengthen.empty() && entry.path.empty() &&
           entry.labelled.empty() && entry.cut.empty() && entry.activity.empty() &&
           entry.event.empty() && entry.labels.empty());
}

// Reads `crash A and E by 1, uncrash C` or `A-1, E-1, C+1`. False, with nothing changed, if it is
// not such a phrase.
bool put_action(Entry& entry, std::string_view text, const Glossary& glossary) {
  Entry action = entry;
  Names* list = &action.shorten;
  for (bool is_length = false; !text.empty();) {
    const std::string word(take_until(text, " ;"));
    const std::string bare(trimmed(word.substr(0, word.find_last_not_of(",.:") + 1)));
    const Heading heading = heading_for(bare);
    if (bare.empty()) continue;
    if (std::exchange(is_length, false)) {
      if (!action.delta.empty() && action.delta != bare) return false;
      action.delta = bare;
    } else if (glossary.find_all(Glossary::Sort::activity, {word})) {
      list->push_back(word);
    } else if (const auto sign = bare.find_last_of("+-");
               sign != kNowhere && sign > 0 && is_digits(bare.substr(sign + 1)) &&
               glossary.find(Glossary::Sort::activity, bare.substr(0, sign))) {
      if (!action.delta.empty() && action.delta != bare.substr(sign + 1)) return false;
      action.delta = bare.substr(sign + 1);
      (bare[sign] == '-' ? action.shorten : action.lengthen).push_back(bare.substr(0, sign));
    } else if (heading.is("shorten|lengthen")) {
      list = heading.is("shorten") ? &action.shorten : &action.lengthen;
    } else if (heading.is("delta")) {
      is_length = true;
    } else if (!heading.is("activity") && !WorkingWords(bare).is_only(Term::conjunction) &&
               !is_one_of(lower_case(bare), "&|+|each|again") && time_unit(folded(bare)).empty()) {
      return false;
    }
  }
  if (!action.shorten.empty()) entry = std::move(action);
  return !entry.shorten.empty();
}

void put_cell(Entry& entry, const Heading& heading, const std::string& text) {
  if (text.empty()) return;
  if (!heading.owner.empty()) {
    (entry.*heading.key->values).push_back({heading.owner, text});
  } else if (heading.holds_set_or_path && text.starts_with('{')) {
    entry.labelled = {text};
  } else {
    put_text(entry, *heading.key, text);
  }
}

// Adds the values of `more` that `entry` lacks.
void add_values(Entry& entry, const Entry& more) {
  for (const EntryKey& key : entry_keys()) {
    if (key.text != nullptr && (entry.*key.text).empty()) entry.*key.text = more.*key.text;
    if (key.values == nullptr) continue;
    (entry.*key.values)
        .insert((entry.*key.values).end(), (more.*key.values).begin(), (more.*key.values).end());
  }
  if (!more.cost.empty() && more.cost != entry.cost)
    entry.costs.push_back({"cost, second table", more.cost});
  entry.critical_paths.insert(entry.critical_paths.end(), more.critical_paths.begin(),
                              more.critical_paths.end());
  entry.unread.insert(entry.unread.end(), more.unread.begin(), more.unread.end());
}

// Joins two rows that are one step, each with some of its activities. False if they are two steps.
bool join_rows(Entry& upper, const Entry& lower, bool has_same_number) {
  const auto agree = [](const std::string& a, const std::string& b) {
    return a.empty() || b.empty() || a == b;
  };
  const bool shares_values = upper.duration.empty() != lower.duration.empty() ||
                             (!upper.duration.empty() && upper.duration == lower.duration);
  if ((upper.shorten.empty() && upper.activity.empty()) || !acts(lower) ||
      !agree(upper.delta, lower.delta) ||
      !(shares_values || (has_same_number && upper.duration.empty())) ||
      !agree(upper.cost, lower.cost) ||
      (!upper.costs.empty() && !lower.costs.empty() && upper.costs != lower.costs)) {
    return false;
  }
  if (!lower.activity.empty()) upper.activity += ", " + lower.activity;
  upper.shorten.insert(upper.shorten.end(), lower.shorten.begin(), lower.shorten.end());
  upper.lengthen.insert(upper.lengthen.end(), lower.lengthen.begin(), lower.lengthen.end());
  add_values(upper, lower);
  return true;
}

class DraftReader {
 public:
  DraftReader(const Draft& draft, const Glossary& glossary)
      : draft_(draft), glossary_(glossary), worksheet_(draft.settings) {}

  DraftReading read() {
    // The steps come first, so that tables of further values can be matched with them.
    for (const bool has_actions : {true, false}) {
      for (const DraftTable& table : draft_.tables) {
        if (lists_arrows(table) && !table.column_of(kPassKeys)) continue;
        if (holds_steps(table) == has_actions) has_actions ? read_steps(table) : read_other(table);
      }
    }
    for (const LabelledRow& row : draft_.rows) read_result(row);
    drop_unused_steps(worksheet_);
    auto& steps = worksheet_.steps;
    if (steps.size() > 1 && !acts(steps[0]) && acts(steps[1]) && steps[0].delta.empty() &&
        (labels_[0].empty() || names_the_start(labels_[0]))) {
      worksheet_.has_start_row = true;
    }
    for (const DraftTable& table : draft_.tables) {
      if (lists_arrows(table)) read_arrows(table);
    }
    return {std::move(worksheet_), std::move(set_aside_)};
  }

 private:
  struct LabelledEntry {
    std::string label;
    Entry entry;
  };

  // Beside the passes, events are only the student's notes unless a drawing was asked for.
  bool lists_arrows(const DraftTable& table) const {
    const Project& project = glossary_.project();
    return !project.in_arrow_form() && table.column_for(Heading::Use::tail) &&
           table.column_for(Heading::Use::head) && table.column_of("activity") &&
           (project.problem().task == Problem::Task::draw_network ||
            !(table.column_of(kPassKeys) || table.column_of("delta|shorten|cost")));
  }

  void read_arrows(const DraftTable& table) {
    const std::size_t tail = table.column_for(Heading::Use::tail).value_or(0);
    const std::size_t head = table.column_for(Heading::Use::head).value_or(0);
    Entry drawing;
    for (const SheetLine& row : table.rows) {
      if (row[tail].empty() && row[head].empty()) continue;
      const std::string_view label = row[table.column_of("activity").value_or(0)];
      if (drawing.line == 0) drawing.line = row.number;
      drawing.network.push_back({std::string(label.empty() ? "dummy" : label),
                                 fmt::format("{} -> {}", row[tail], row[head])});
    }
    put_network(worksheet_, std::move(drawing));
  }

  void read_paths(const DraftTable& table) {
    const std::size_t names = table.column_of("path|critical_paths").value_or(0);
    const std::size_t lengths =
        table.column_of("duration").value_or(table.column_for(Heading::Use::unknown).value_or(0));
    Entry entry;
    for (const SheetLine& row : table.rows) {
      if (row[names].empty()) continue;
      if (entry.line == 0) entry.line = row.number;
      // Of `3 + 4 + 5 = 12`, the result.
      entry.path_lengths.push_back(
          {std::string(row[names]),
           std::string(trimmed(row[lengths].substr(row[lengths].rfind('=') + 1)))});
    }
    if (!entry.is_blank()) append({{"", std::move(entry)}});
  }

  bool lists_locations(const DraftTable& table) const {
    const auto names = table.column_of("activity|cover");
    if (!names || table.column_of("path|labelled|cut|delta|amount")) return false;
    if (table.column_of("allocation")) return true;
    const auto cells = table.content(*names);
    return !table.lists_activities && !cells.empty() && table.column_of("work|duration") &&
           std::all_of(cells.begin(), cells.end(), [this](const std::string& name) {
             const auto arc = glossary_.find(Glossary::Sort::activity, name);
             return arc && glossary_.project().is_location(*arc);
           });
  }

  // Every path with its length, as many books begin.
  static bool lists_paths(const DraftTable& table) {
    const auto paths = table.column_of("path|critical_paths");
    return paths && !table.columns[*paths].heading.holds_set_or_path &&
           !table.column_of("shorten|labelled|cut|amount|flow|delta|activity|event|cover") &&
           (table.column_of("duration") || table.column_for(Heading::Use::unknown));
  }

  bool holds_steps(const DraftTable& table) const {
    if (table.is_answer || lists_locations(table) || lists_paths(table)) return false;
    if (!table.lists_activities || table.column_of(kPassKeys) || table.column_of("critical"))
      return table.column_of(kActionKeys).has_value();
    // A summary of how far each activity was crashed is no sequence of steps.
    return table.column_of("delta") &&
           std::none_of(draft_.tables.begin(), draft_.tables.end(), [](const DraftTable& other) {
             return !other.lists_activities && other.column_of("shorten|activity");
           });
  }

  void read_cell(const DraftTable& table, const SheetLine& row, std::size_t k, Entry& entry) const {
    const DraftColumn& column = table.columns[k];
    const Heading& heading = column.heading;
    const bool is_a_name = row[k].size() > 2 && glossary_.find(Glossary::Sort::activity, row[k]);
    const std::string text = is_a_name ? std::string(row[k]) : cell_text(row[k], *heading.key);
    if (text.empty()) return;
    if (row.has_date(k)) return entry.unread.push_back({column.header, std::string(kMadeADate)});
    if (heading.is("shorten|activity") && !glossary_.find_all(Glossary::Sort::activity, {text})) {
      if (names_the_start(text) || put_action(entry, text, glossary_)) return;
    }
    // Beside the activities crashed, a critical path is one that was noted, not one that takes
    // flow.
    const bool is_noted = heading.is("path") && says_critical(column.header) &&
                          &entry != &worksheet_.answer && !table.column_of("amount|labelled|cut");
    if (is_noted && is_one_of(plain_key(text).substr(0, 4), "all|all_|same|both")) return;
    put_cell(entry, is_noted && table.rows.size() > 1 ? Heading::of("critical_paths") : heading,
             text);
  }

  void read_row(const DraftTable& table, const SheetLine& row, std::optional<std::size_t> skipped,
                Entry& entry) const {
    spend_work(table.columns.size());
    entry.line = row.number;
    Entry duals;
    // A row's event or activity decides how its other cells are read.
    for (const bool names_the_row : {true, false}) {
      for (std::size_t k = 0; k < table.columns.size(); ++k) {
        const Heading& heading = table.columns[k].heading;
        if (heading.key != nullptr && k != skipped && heading.is("event|activity") == names_the_row)
          read_cell(table, row, k, heading.holds_y ? duals : entry);
      }
    }
    put_y(entry, duals);
    // One column may hold both a path's amount and a set's delta.
    if (entry.path.empty() && !entry.labelled.empty() && entry.delta.empty())
      std::swap(entry.amount, entry.delta);
    if (!acts(entry) && entry.delta == "0") entry.delta.clear();
    if (row.cells.size() > table.columns.size()) {
      entry.unread.push_back(
          {row.cells.back(),
           "this cell has no header; put quotes round a cell that holds a comma"});
    }
  }

  // The rows that are not sums. A row labelled as the answer goes there.
  std::vector<LabelledEntry> entries_of(const DraftTable& table) {
    std::vector<LabelledEntry> entries;
    const std::size_t labels = table.label_column();
    const auto names = table.column_of(kPassKeys) ? table.column_of("activity") : std::nullopt;
    const auto is_ours = [this](std::string_view name) {
      return glossary_.find(Glossary::Sort::activity, name).has_value();
    };
    for (const SheetLine& row : table.rows) {
      const std::string label(row[labels].size() > 2 && is_ours(row[labels]) ? "" : row[labels]);
      const bool is_word = label.size() > 2;
      if (is_word && names_a_sum(label)) continue;
      if (names && !is_ours(row[*names]) && names_no_activity(row[*names])) continue;
      const bool is_answer = is_word && names_the_answer(label);
      if (is_answer || table.is_answer) {
        read_row(table, row, is_answer ? std::optional(labels) : std::nullopt, worksheet_.answer);
        continue;
      }
      const bool is_numbered = table.columns[labels].heading.key == nullptr;
      LabelledEntry step{is_numbered ? label : ""};
      read_row(table, row, std::nullopt, step.entry);
      if (!entries.empty() && !names && is_digits(entries.back().label) &&
          (step.label.empty() || step.label == entries.back().label) &&
          join_rows(entries.back().entry, step.entry, !step.label.empty())) {
        continue;
      }
      if (!step.entry.is_blank() || acts(step.entry) ||
          (is_digits(step.label) && step.label != "0"))
        entries.push_back(std::move(step));
    }
    return entries;
  }

  void append(std::vector<LabelledEntry>&& entries) {
    for (auto& [label, entry] : entries) {
      if (worksheet_.steps.empty() && names_the_start(label) && !acts(entry))
        worksheet_.has_start_row = true;
      labels_.push_back(label);
      worksheet_.steps.push_back(std::move(entry));
    }
  }

  void set_aside(const DraftTable& table, std::string why) {
    set_aside_.push_back({fmt::format("the table at {}", table.place), std::move(why)});
  }

  // Such as `Stop: deadline met`, where the next activity would stand.
  static bool says_stop(const Entry& entry) {
    const std::string text = words_of(entry.shorten.empty() ? entry.activity : entry.shorten[0]);
    return entry.delta.empty() &&
           is_one_of(text.substr(0, text.find(' ')), "stop|done|end|finished|cannot|deadline");
  }

  void read_steps(const DraftTable& table) {
    auto entries = entries_of(table);
    while (!entries.empty() && (entries.back().entry.is_blank() || says_stop(entries.back().entry)))
      entries.pop_back();
    const auto& steps = worksheet_.steps;
    const auto old = std::find_if(steps.begin(), steps.end(), acts);
    const auto fresh = std::find_if(entries.begin(), entries.end(),
                                    [](const LabelledEntry& one) { return acts(one.entry); });
    const bool starts_again =
        old != steps.end() && fresh != entries.end() && !table.column_of(kPassKeys) &&
        fresh->label == labels_[old - steps.begin()] && old->shorten == fresh->entry.shorten &&
        old->activity == fresh->entry.activity && old->event == fresh->entry.event &&
        old->path == fresh->entry.path && old->labelled == fresh->entry.labelled;
    if (starts_again)
      return set_aside(table, "it starts the work again, and only the first table was marked");
    append(std::move(entries));
  }

  void read_allocation(const DraftTable& table) {
    const std::size_t names = table.column_of("activity|cover").value_or(0);
    const std::size_t parts =
        table.column_of("allocation").value_or(table.column_of("work|duration").value_or(0));
    for (const SheetLine& row : table.rows) {
      if (names_a_sum(row[names])) continue;
      const Heading heading{Heading::Use::key, key_named("allocation"), std::string(row[names])};
      read_result({heading.owner, heading, std::string(row[parts]),
                   row.has_date(parts) || row.has_date(names), row.number});
    }
  }

  // Rows of further values belong to the step of the same number, or else of the same duration.
  bool merge(const std::vector<LabelledEntry>& entries) {
    std::vector<Entry> steps = worksheet_.steps;
    for (const auto& [label, entry] : entries) {
      spend_work(steps.size());
      std::size_t k = 0;
      while (k < steps.size() &&
             (label.empty() ? entry.duration.empty() || steps[k].duration != entry.duration
                            : labels_[k] != label)) {
        ++k;
      }
      if (k < steps.size()) {
        add_values(steps[k], entry);
      } else if (&entry != &entries[0].entry || entries.size() == 1) {
        return false;
      }
    }
    worksheet_.steps = std::move(steps);
    return true;
  }

  void read_other(const DraftTable& table) {
    if (lists_locations(table)) return read_allocation(table);
    const Project& project = glossary_.project();
    if (lists_paths(table) && !table.is_answer && !table.column_of("critical_paths") &&
        project.problem().paths > 0 && has_fixed_times(project))
      return read_paths(table);
    if (table.lists_activities || !table.column_for(Heading::Use::key)) return;
    const auto is_result = [](const DraftColumn& column) {
      return column.heading.key == nullptr || column.heading.is(kResultKeys);
    };
    const bool may_be_answer = table.rows.size() == 1 &&
                               !table.column_for(Heading::Use::step_number) &&
                               std::all_of(table.columns.begin(), table.columns.end(), is_result);
    // A table of results with a single row is the answer, even without that heading.
    if (may_be_answer && !names_the_answer(table.rows[0][table.label_column()]))
      return read_row(table, table.rows[0], std::nullopt, worksheet_.answer);
    if (lists_paths(table) && !table.is_answer)
      return set_aside(table, "it lists paths, which are not marked");
    auto entries = entries_of(table);
    if (std::none_of(worksheet_.steps.begin(), worksheet_.steps.end(), acts)) {
      append(std::move(entries));
    } else if (!merge(entries)) {
      set_aside(table, "its rows could not be matched with the steps");
    }
  }

  void read_result(const LabelledRow& row) {
    if (!row.heading.is(kResultKeys) || cell_text(row.value).empty()) return;
    Entry& answer = worksheet_.answer;
    if (answer.line == 0) answer.line = row.line;
    if (row.is_date) return answer.unread.push_back({row.label, std::string(kMadeADate)});
    if (row.heading.is("cost|total_cost") && row.heading.key->is_written_in(answer)) {
      answer.costs.push_back({row.label, row.value});
    } else if (row.heading.is("path") && !(answer.path.empty() && answer.critical_paths.empty())) {
      if (!answer.path.empty()) answer.critical_paths.push_back(std::exchange(answer.path, {}));
      answer.critical_paths.push_back({row.value});
    } else if (row.heading.is("duration") && !answer.duration.empty() &&
               answer.duration != row.value) {
      answer.unread.push_back({row.label, "the duration is given twice; give one"});
    } else {
      put_cell(answer, row.heading, cell_text(row.value));
    }
  }

  const Draft& draft_;
  const Glossary& glossary_;
  Worksheet worksheet_;
  std::vector<std::string> labels_;  // Of the steps, as their author numbered them.
  std::vector<Unread> set_aside_;
};

}  // namespace

DraftReading read_draft(const Draft& draft, const Glossary& glossary) {
  return DraftReader(draft, glossary).read();
}

bool is_an_action(std::string_view text, const Glossary& glossary) {
  Entry entry;
  return put_action(entry, text, glossary);
}

}  // namespace cpmtrace
