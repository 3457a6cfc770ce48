#include "marking/column_inference.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "cpmtrace/error.hpp"
#include "marking/conventions.hpp"
#include "read/cells/words.hpp"
#include "worksheet/draft.hpp"

namespace cpmtrace::checking {
namespace {

constexpr std::size_t kMostColumnsGuessed = 16;
constexpr std::size_t kMostRowsGuessed = 12;
constexpr std::string_view kSetOrPath = "set_or_path";

// How well a reading fits. Less is better.
struct Misfit {
  std::size_t misplaced = 0;  // Keys that mean nothing to the method.
  std::size_t unreadable = 0;
  std::size_t wrong = 0;

  explicit Misfit(const Marking& marking) {
    const auto count = [this](const MarkedStep& step) {
      for (const Finding& finding : step.findings) {
        ++(finding.mistake != Mistake::unreadable ? wrong
           : finding.written.empty()              ? misplaced
                                                  : unreadable);
      }
    };
    std::for_each(marking.steps.begin(), marking.steps.end(), count);
    count(marking.answer);
  }
  bool operator<(const Misfit& other) const {
    return std::tie(misplaced, unreadable, wrong) <
           std::tie(other.misplaced, other.unreadable, other.wrong);
  }
};

bool has_a_digit(std::string_view text) { return std::any_of(text.begin(), text.end(), is_digit); }

class ColumnGuesser {
 public:
  ColumnGuesser(const Project& project, const Worksheet& worksheet, const Marker& marker)
      : glossary_(project), marker_(marker), draft_(draft_of(worksheet, glossary_)) {}

  Marking mark() {
    for (DraftTable& table : draft_.tables) {
      for (std::size_t k = 0; k < table.columns.size(); ++k) {
        if (table.columns[k].heading.use == Heading::Use::unknown)
          open_.push_back({&table, k, table.content(k)});
      }
    }
    std::erase_if(open_, [](const Open& column) { return column.cells.empty(); });
    // What stands above the work may be the problem's own data, so it counts only if it fits.
    for (LabelledRow& row : draft_.rows) {
      if (row.is_above_the_work && row.heading.is("duration|cost|costs|total_cost") &&
          !row.heading.is_ruled)
        row.heading = {};
    }
    const bool has_open_row = std::any_of(draft_.rows.begin(), draft_.rows.end(), is_open);
    if (!open_.empty() || has_open_row) guess();
    DraftReading reading = read_draft(draft_, glossary_);
    reading.worksheet.notices = guesses_;
    Marking marking = mark_by_conventions(glossary_.project(), reading.worksheet, marker_, true);
    report(marking, std::move(reading.set_aside));
    return marking;
  }

 private:
  struct Open {
    DraftTable* table;
    std::size_t column;
    std::vector<std::string> cells;

    DraftColumn& it() const { return table->columns[column]; }
  };

  static bool is_open(const LabelledRow& row) {
    return row.heading.use == Heading::Use::unknown && !row.value.empty();
  }

  Marking trial() const {
    return mark_by_conventions(glossary_.project(), read_draft(draft_, glossary_).worksheet,
                               marker_, false);
  }

  bool names(Glossary::Sort sort, const std::string& text) const {
    return glossary_.find_all(sort, {text}).has_value();
  }

  template <typename Test>
  static bool mostly(const Open& column, const Test& test) {
    return static_cast<std::size_t>(std::count_if(column.cells.begin(), column.cells.end(), test)) *
               4 >
           column.cells.size() * 3;
  }

  static bool holds_numbers(const Open& column) {
    return mostly(column, [](const std::string& text) {
      return read_number(text, std::nullopt) || means_nothing(text);
    });
  }

  // In the order in which tables usually have them.
  std::vector<std::string_view> roles_for(const Open& column) const {
    const DraftTable& table = *column.table;
    std::vector<std::string_view> roles;
    const auto offer = [&](std::initializer_list<std::string_view> more) {
      for (const std::string_view role : more) {
        if (role == "costs" || !table.column_of(role)) roles.push_back(role);
      }
    };
    const bool has_names = table.column_of("activity|event|shorten|path|labelled|cut").has_value();
    if (holds_numbers(column)) {
      if (!has_names && column.column == table.label_column()) offer({"event"});
      if (table.column_of("event")) offer({"early", "late"});
      if (table.column_of("activity"))
        offer({"early_start", "early_finish", "late_start", "late_finish", "total_float",
               "free_float"});
      if (table.column_of("activity|cover")) offer({"allocation"});
      if (!table.column_of("event") && (!table.lists_activities || table.rows.size() < 5))
        offer({"delta", "duration", "costs", "work", "flow"});
    } else if (table.lists_activities) {
      offer({"critical"});
    } else if (mostly(column, [this](const std::string& text) {
                 return names(Glossary::Sort::activity, text) || is_an_action(text, glossary_);
               })) {
      if (!table.column_of("activity|shorten")) offer({"shorten", "activity"});
      offer({"lengthen", "critical_paths", "cover"});
    }
    if (!holds_numbers(column) &&
        mostly(column, [](const std::string& text) { return has_a_digit(text); })) {
      if (!table.column_of("path|labelled")) roles.push_back(kSetOrPath);
      offer({"labelled", "path", "times"});
    }
    std::erase_if(roles, [this](std::string_view role) { return foreign_roles_.contains(role); });
    return roles;
  }

  static Heading heading_of(std::string_view role, const std::string& header) {
    Heading heading = Heading::of(role == kSetOrPath ? "path" : role);
    heading.holds_set_or_path = role == kSetOrPath;
    if (role == "costs") heading.owner = header;
    return heading;
  }

  // A column that names what each row is about has nothing to be compared with. Any other must
  // agree with the rest but for a slip.
  bool is_believable(const Open& column, std::string_view role, const Marking& marking,
                     const Marking& before) const {
    const Misfit now(marking);
    const Misfit old(before);
    if (now.misplaced > old.misplaced || now.unreadable > old.unreadable + column.cells.size() / 5)
      return false;
    if (is_one_of(role, "event|activity|shorten|set_or_path|labelled|path")) return true;
    const std::size_t slips = column.cells.size() / (marking.earned > before.earned ? 3 : 5);
    const bool is_idle = read_draft(draft_, glossary_).worksheet.steps.empty() &&
                         marking.answer.verdict == Verdict::missing;
    return !is_idle && now.wrong <= old.wrong + slips;
  }

  // Gives one more column a role, and tells whether it could.
  bool guess_a_column(Marking& current, bool of_numbers) {
    std::optional<std::tuple<Marking, std::size_t, std::string_view>> best;
    const auto is_perfect = [&] { return best && Misfit(std::get<0>(*best)).wrong == 0; };
    for (std::size_t k = 0; k < std::min(open_.size(), kMostColumnsGuessed) && !is_perfect(); ++k) {
      const Open& column = open_[k];
      if (holds_numbers(column) != of_numbers) continue;
      for (const std::string_view role : roles_for(column)) {
        if (is_perfect() || !WorkMeter::has_plenty()) break;
        column.it().heading = heading_of(role, column.it().header);
        Marking marking = trial();
        if (of_numbers && role != "event" && Misfit(marking).misplaced > Misfit(current).misplaced)
          foreign_roles_.insert(role);
        if (is_believable(column, role, marking, current) &&
            (!best || Misfit(marking) < Misfit(std::get<0>(*best))))
          best = {std::move(marking), k, role};
        column.it().heading = {};
      }
      // The columns of names are taken from left to right, as the first is the main one.
      if (best && !of_numbers) break;
    }
    if (!best) return false;
    auto& [marking, k, role] = *best;
    open_[k].it().heading = heading_of(role, open_[k].it().header);
    note_guess("column", open_[k].it().header, role);
    open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(k));
    current = std::move(marking);
    return true;
  }

  void guess_a_row(LabelledRow& row, Marking& current) {
    const bool is_number = read_number(row.value, std::nullopt).has_value();
    if (!is_number && !names(Glossary::Sort::activity, row.value) &&
        !names(Glossary::Sort::event, row.value))
      return;
    const Entry& answer = current.as_read.answer;
    using Roles = std::vector<std::string_view>;
    for (const std::string_view role :
         is_number ? Roles{"duration", "costs"} : Roles{"path", "critical"}) {
      if (role != "costs" && key_named(role)->is_written_in(answer)) continue;
      row.heading = heading_of(role, row.label);
      Marking marking = trial();
      if (!(Misfit(current) < Misfit(marking))) {
        current = std::move(marking);
        has_guessed_a_row_ = has_guessed_a_row_ || !row.may_be_idle;
        return note_guess("row", row.label, role);
      }
      row.heading = {};
    }
  }

  void guess() {
    Marking current = trial();
    while (current.marks_steps && (guess_a_column(current, false) || guess_a_column(current, true)))
      has_guessed_a_column_ = true;
    std::size_t tried = 0;
    std::size_t idle = 0;
    for (LabelledRow& row : draft_.rows) {
      // Of many rows that need not be results, only the first are given the benefit of the doubt.
      if (row.may_be_idle && is_open(row) && ++idle > 2) continue;
      if (is_open(row) && ++tried <= kMostRowsGuessed && WorkMeter::has_plenty())
        guess_a_row(row, current);
    }
  }

  void note_guess(std::string_view what, const std::string& heading, std::string_view role) {
    std::string words(role == "costs" ? "cost" : role == "delta" ? "step length" : role);
    std::replace(words.begin(), words.end(), '_', ' ');
    guesses_.push_back(
        fmt::format("by its content, the {} {} was read as '{}'", what, in_quotes(heading), words));
    if (what == "column") guessed_.push_back(heading);
  }

  // What was not understood holds back the mark only if it may have changed it.
  void report(Marking& marking, std::vector<Unread> asides) const {
    const auto add = [&marking](bool matters, Unread unread) {
      if (matters) return marking.unread.push_back(std::move(unread));
      marking.notices.push_back(fmt::format("{} was not marked: {}", unread.key, unread.why));
    };
    const bool loses_marks = marking.earned < marking.available;
    const bool lacks_work = loses_marks && (!marking.finished || marking.faults() == 0);
    // Whoever offers many figures under unknown headings must not be given the right one.
    const bool has_rivals =
        has_guessed_a_column_ && std::count_if(open_.begin(), open_.end(), holds_numbers) > 1;
    for (const Open& column : open_) {
      add((loses_marks || has_rivals) && (marking.marks_steps || !marking.finished),
          {"the column " + in_quotes(column.it().header),
           "its heading is not known, and its content fits no role"});
    }
    for (const LabelledRow& row : draft_.rows) {
      const std::string& text = row.value.empty() ? row.label : row.value;
      const bool may_be_work =
          has_a_digit(text) || names(Glossary::Sort::activity, text) ||
          (row.value.empty() && text.find(' ') != kNowhere && says_critical(text));
      if (row.heading.use != Heading::Use::unknown || row.is_above_the_work || !may_be_work)
        continue;
      add(lacks_work ||
              (has_guessed_a_row_ && !row.may_be_idle && read_number(row.value, std::nullopt)),
          {fmt::format("{} on line {}", in_quotes(row.label), row.line),
           "it is neither a step nor a result that is known"});
    }
    for (Unread& aside : asides)
      add(lacks_work || (loses_marks && aside.why.starts_with("it starts")), std::move(aside));
    if (marking.faults() > std::max<std::size_t>(1, marking.steps.size() / 4) ||
        (marking.faults() > 0 && marking.earned * 2 < marking.available)) {
      for (const std::string& heading : guessed_)
        add(true,
            {"the column " + in_quotes(heading),
             "its role was guessed, and too little of the work then comes out right to be sure"});
    }
    const auto has_key = [](const DraftTable& table) {
      return table.column_for(Heading::Use::key).has_value();
    };
    if (marking.is_empty() && std::none_of(draft_.tables.begin(), draft_.tables.end(), has_key) &&
        !(draft_.tables.empty() && draft_.rows.empty())) {
      refuse();
    }
  }

  [[noreturn]] void refuse() const {
    Names headers;
    for (const Open& column : open_) headers.push_back(in_quotes(column.it().header));
    headers.resize(std::min(headers.size(), kMostColumnsGuessed));
    throw InputError(
        draft_.settings.source, 0,
        headers.empty()
            ? "this is no worksheet: no row names its columns; start with a header such as 'step, "
              "shorten, by, duration, cost', or see 'cpmtrace worksheet PROBLEM'"
            : fmt::format(
                  "this is no worksheet that can be read: nothing was made of {}; use headers such "
                  "as 'step, shorten, by, duration, cost', or name their roles with --column",
                  join_in_words(headers)));
  }

  Glossary glossary_;
  const Marker& marker_;
  Draft draft_;
  std::vector<Open> open_;                    // The columns that have no role yet.
  std::set<std::string_view> foreign_roles_;  // Those that the method has no use for.
  std::vector<std::string> guesses_;          // As notices.
  std::vector<std::string> guessed_;          // The headers.
  bool has_guessed_a_column_ = false;
  bool has_guessed_a_row_ = false;
};

}  // namespace

Marking mark_tables(const Project& project, const Worksheet& worksheet, const Marker& marker) {
  return ColumnGuesser(project, worksheet, marker).mark();
}

}  // namespace cpmtrace::checking
