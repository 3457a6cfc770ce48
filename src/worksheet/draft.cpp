#include "worksheet/draft.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/work_meter.hpp"
#include "read/cells/words.hpp"
#include "worksheet/sheet_lines.hpp"
#include "worksheet/worksheet_cells.hpp"

namespace cpmtrace {
namespace {

using checking::Glossary;

// `The critical path is A-C.` gives the words before the verb, and those after it.
std::optional<NamedValue> split_at_verb(std::string_view text) {
  if (text.ends_with('.')) text.remove_suffix(1);
  for (const std::string_view verb : {" is ", " are ", " takes ", " lasts ", " ist ", " beträgt ",
                                      " est ", " es ", " é ", " è "}) {
    const auto at = text.rfind(verb);
    if (at != kNowhere)
      return NamedValue{std::string(text.substr(0, at)),
                        std::string(text.substr(at + verb.size()))};
  }
  return std::nullopt;
}

class SheetSorter {
 public:
  SheetSorter(const Cells& cells, const ColumnRoles& roles, const Glossary& glossary, Draft& draft)
      : cells_(cells), roles_(roles), glossary_(glossary), draft_(draft) {}

  void sort(const std::vector<SheetLine>& lines) {
    first_row_ = draft_.rows.size();
    for (std::size_t k = 0; k < lines.size(); ++k) {
      const bool follows_a_gap = k > 0 && lines[k].number > lines[k - 1].number + 1;
      const SheetLine* next = k + 1 < lines.size() ? &lines[k + 1] : nullptr;
      if (next != nullptr && take_lone_result(lines[k], *next)) {
        ++k;
        continue;
      }
      if (take_heading(lines[k]) || take_labelled(lines[k], next, follows_a_gap)) continue;
      if (is_header(lines[k], next, follows_a_gap)) {
        const bool is_split = next != nullptr && continues_a_header(*next, lines[k]);
        open_table(is_split ? merged(lines[k], lines[k + 1]) : lines[k]);
        k += is_split ? 1 : 0;
      } else {
        take_data(lines[k]);
      }
    }
  }

 private:
  DraftTable& table() const { return draft_.tables.back(); }

  bool is_value(std::string_view text) const {
    return checking::read_number(text, std::nullopt) ||
           glossary_.find_all(Glossary::Sort::activity, {std::string(text)}) ||
           glossary_.find_all(Glossary::Sort::event, {std::string(text)});
  }
  static bool is_figure(std::string_view text) {
    return std::any_of(text.begin(), text.end(), is_digit) &&
           checking::read_number(text, std::nullopt);
  }
  // A step's number, or the name of an activity or event.
  bool labels_data(std::string_view text) const {
    return is_figure(text) || glossary_.find(Glossary::Sort::activity, text) ||
           glossary_.find(Glossary::Sort::event, text);
  }

  bool take_heading(const SheetLine& line) {
    if (line.filled().size() != 1) return false;
    const std::string& text = line.cells.back();
    if (!names_the_answer(text) && !heading_for(text).is("allocation")) return false;
    is_in_answer_ = true;
    is_open_ = false;
    return true;
  }

  void add_row(const SheetLine& line, std::string_view label, Heading heading,
               std::string_view value) {
    // `Earliest finish, 13` is no column, but may be the duration.
    const bool is_no_result =
        heading.key != nullptr && !heading.is(kResultKeys) && !heading.is_ruled;
    draft_.rows.push_back(
        {std::string(trimmed(label)), is_no_result ? Heading{} : std::move(heading),
         std::string(trimmed(value)), line.has_date(line.cells.size() - 1), line.number});
    draft_.rows.back().may_be_idle = is_no_result;
  }

  // An answer of one column, such as `Duration` above `13`.
  bool take_lone_result(const SheetLine& line, const SheetLine& next) {
    if (is_open_ || line.filled().size() != 1 || next.filled() != line.filled() ||
        !is_figure(next.cells.back()) || line.cells.back().find_first_of(":=") != kNowhere)
      return false;
    Heading heading = heading_for(line.cells.back(), roles_);
    if (!heading.is(kResultKeys)) return false;
    add_row(next, line.cells.back(), std::move(heading), next.cells.back());
    return true;
  }

  // `Duration: 9`, in one cell.
  bool take_single(const SheetLine& line) {
    const std::string_view text = line.cells.back();
    const auto mark = text.find_first_of(":=");
    if (is_open_ && mark == kNowhere && (is_value(text) || names_the_start(text))) return false;
    // A sentence may have a colon too.
    constexpr std::ptrdiff_t kMostSpaces = 5;
    const std::string_view value = mark == kNowhere ? "" : trimmed(text.substr(mark + 1));
    const bool is_sentence = value.ends_with('.') &&
                             std::count(value.begin(), value.end(), ' ') > kMostSpaces &&
                             !is_value(value);
    if (mark != kNowhere && !text.starts_with('#') && !is_sentence) {
      const std::string_view label = trimmed(text.substr(0, mark));
      if (plain_key(label) == "m" && !is_open_) {
        draft_.settings.big_m = value;
      } else {
        add_row(line, label, heading_for(label, roles_), value);
      }
      return true;
    }
    const Heading heading = heading_for(text, roles_);
    // A table may have a single column.
    if (!is_open_ && heading.is("shorten|path|labelled|cut") && !is_in_answer_ &&
        text.find(' ') == kNowhere) {
      return false;
    }
    // A label that was left without its value is no prose.
    const bool is_known = heading.is_ruled || (heading.is("allocation") && !heading.owner.empty());
    if (text.starts_with('#')) return true;
    if (const auto verb = is_known || mark != kNowhere ? std::nullopt : split_at_verb(text);
        verb && is_value(verb->text)) {
      add_row(line, verb->name, heading_for(verb->name, roles_), verb->text);
    } else {
      add_row(line, text, is_known ? heading : Heading{}, "");
    }
    return true;
  }

  // The last figure in a row such as `Total` may be a result. Which one, only its value can tell.
  bool take_total(const SheetLine& line) {
    const auto filled = line.filled();
    const std::string_view label = line[filled[0]];
    const bool is_keyed = filled.back() < table().columns.size() &&
                          table().columns[filled.back()].heading.is(kResultKeys);
    const bool is_lone =
        filled.size() == 2 && !is_keyed && (names_the_answer(label) || names_no_activity(label));
    if (is_value(label) || !is_figure(line.cells.back()) || !(is_lone || names_a_sum(label)))
      return false;
    add_row(line, label,
            heading_for(label, roles_).is_ruled ? heading_for(label, roles_) : Heading{},
            line.cells.back());
    draft_.rows.back().may_be_idle = true;
    return true;
  }

  bool take_labelled(const SheetLine& line, const SheetLine* next, bool follows_a_gap) {
    auto filled = line.filled();
    if (filled.size() == 1) return take_single(line);
    const std::string_view label = line[filled[0]];
    const std::string last = folded(line.cells.back());
    if (filled.size() == 3 && (!time_unit(last).empty() || !currency(last).empty()) &&
        !is_value(last))
      filled.pop_back();
    const bool is_in_table = is_open_ && !follows_a_gap;
    if (const auto arc = glossary_.find(Glossary::Sort::activity, label);
        arc && glossary_.project().is_location(*arc) && !is_in_table && filled.size() == 2) {
      is_open_ = false;
      add_row(line, label, {Heading::Use::key, key_named("allocation"), std::string(label)},
              line[filled[1]]);
      return true;
    }
    if (!is_open_ && plain_key(label) == "m" && filled.size() == 2 && is_figure(line[filled[1]])) {
      draft_.settings.big_m = line[filled[1]];
      return true;
    }
    if (is_open_ && take_total(line)) return true;
    if (is_open_ && (is_value(label) || is_an_action(label, glossary_) || names_the_start(label) ||
                     names_the_answer(label) || names_a_sum(label) || names_no_activity(label))) {
      return false;
    }
    if (labels_data(label) && !(label.size() == 1 && is_in_answer_)) return false;
    Heading heading = heading_for(label, roles_);
    // The activities of a path may have a cell each, and so may the paths.
    std::vector<std::string> values;
    for (std::size_t k = 1; k < filled.size(); ++k) values.emplace_back(line[filled[k]]);
    // A path may be followed by its length.
    if (values.size() > 1 && is_figure(values.back()) && !is_figure(values[0]) &&
        heading.is("path|critical_paths"))
      values.pop_back();
    const auto holds_value = [this](const std::string& text) { return is_value(text); };
    const bool are_values = std::all_of(values.begin(), values.end(), holds_value);
    if (values.size() > 1 && !(heading.is("path|critical|critical_paths") && are_values))
      return false;
    const bool is_header = !are_values && (heading.use != Heading::Use::unknown || !is_in_table) &&
                           (heading_for(values[0], roles_).use == Heading::Use::key ||
                            (!is_in_table && heading.key != nullptr && next != nullptr &&
                             is_value((*next)[filled[0]])));
    // A short label that is not known, as in `Q, 4`, is more likely a misspelt name in the table.
    const bool is_a_step = is_in_table && heading.use != Heading::Use::key && is_code(label);
    if (is_header || is_a_step) return false;
    add_row(line, label, std::move(heading), join(values, ", "));
    return true;
  }

  // How many different things a row's cells are known to head.
  std::size_t known_in(const SheetLine& line) const {
    std::set<std::pair<const EntryKey*, std::string>> known;
    for (const std::size_t k : line.filled()) {
      const Heading heading = heading_for(line[k], roles_);
      if (heading.use != Heading::Use::unknown) known.emplace(heading.key, line[k]);
    }
    return known.size();
  }

  bool has_figure(const SheetLine& line) const {
    return std::any_of(line.cells.begin(), line.cells.end(), is_figure);
  }

  bool is_header(const SheetLine& line, const SheetLine* next, bool follows_a_gap) const {
    if (has_figure(line)) return false;
    const auto filled = line.filled();
    const auto is_name = [&](std::size_t k) { return is_value(line[k]); };
    // Ids such as T, W and X must not pass for a header.
    if (is_open_ && std::all_of(filled.begin(), filled.end(), is_name)) return false;
    const std::size_t known = known_in(line);
    if (is_open_ && !follows_a_gap)
      return known > 1 && known * 2 > filled.size() && !is_name(filled[0]);
    if (known * 2 >= filled.size() && known > 0) return true;
    return !labels_data(line[filled[0]]) && next != nullptr &&
           (has_figure(*next) || is_value((*next)[filled[0]]) || continues_a_header(*next, line));
  }

  // Units, or `Start` and `Finish` below `Early`.
  bool continues_a_header(const SheetLine& line, const SheetLine& upper) const {
    const auto filled = line.filled();
    const auto is_part = [&](std::size_t k) {
      if (line[k].starts_with('(')) return !is_figure(line[k]) && !is_value(line[k]);
      return !is_value(line[k]) && !cell_text(line[k]).empty();
    };
    if (line.number != upper.number + 1 || !std::all_of(filled.begin(), filled.end(), is_part) ||
        (filled.size() == 1 && !line[filled[0]].starts_with('('))) {
      return false;
    }
    return line[filled[0]].starts_with('(') || filled[0] > upper.filled()[0];
  }

  SheetLine merged(const SheetLine& upper, const SheetLine& lower) const {
    SheetLine line{.number = upper.number};
    std::string_view above;
    for (std::size_t k = 0; k < std::max(upper.cells.size(), lower.cells.size()); ++k) {
      if (!upper[k].empty() || lower[k].empty()) above = upper[k];
      const bool stands_alone = heading_for(lower[k], roles_).use == Heading::Use::key &&
                                !lower[k].starts_with('(') && lower[k].size() <= 3;
      line.cells.emplace_back(stands_alone ? lower[k]
                                           : trimmed(fmt::format("{} {}", above, lower[k])));
    }
    return line;
  }

  void add_columns(std::size_t count, const SheetLine& header) {
    for (std::size_t k = table().columns.size(); k < count; ++k) {
      const std::string text =
          header[k].empty() ? fmt::format("column {}", k + 1) : header.cells[k];
      const bool is_named = !header[k].empty() || roles_.find(text) != nullptr;
      table().columns.push_back({text, is_named ? heading_for(text, roles_) : Heading{}});
      if (is_one_of(plain_key(text), "jewell|kobayashi"))
        draft_.settings.algorithm = plain_key(text);
    }
  }

  void open_table(const SheetLine& header) {
    draft_.tables.push_back({.place = cells_.sheet.empty()
                                          ? fmt::format("row {}", header.number)
                                          : fmt::format("row {} of the sheet {}", header.number,
                                                        in_quotes(cells_.sheet)),
                             .overflows = cells_.separator == ',' && !header.cells.empty()});
    add_columns(header.cells.size(), header);
    // Above a table of steps, `Answer` was only the title.
    if (table().column_for(Heading::Use::step_number) ||
        table().column_of("event|activity|shorten|labelled|cut|delta|amount")) {
      is_in_answer_ = false;
    }
    table().is_answer = is_in_answer_;
    is_open_ = true;
    if (std::exchange(has_table_, true) || is_in_answer_) return;
    for (std::size_t k = first_row_; k < draft_.rows.size(); ++k)
      draft_.rows[k].is_above_the_work = true;
  }

  void take_data(const SheetLine& line) {
    if (!is_open_) open_table({.number = line.number});
    if (!table().overflows) add_columns(line.cells.size(), {});
    table().rows.push_back(line);
  }

  const Cells& cells_;
  const ColumnRoles& roles_;
  const Glossary& glossary_;
  Draft& draft_;
  std::size_t first_row_ = 0;  // Of the draft's labelled rows, the first from these lines.
  bool has_table_ = false;
  bool is_open_ = false;  // The next row of data belongs to the last table.
  bool is_in_answer_ = false;
};

}  // namespace

std::vector<std::size_t> SheetLine::filled() const {
  std::vector<std::size_t> columns;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    if (!cells[k].empty()) columns.push_back(k);
  }
  return columns;
}

std::optional<std::size_t> DraftTable::column_of(std::string_view key_names) const {
  for (std::size_t k = 0; k < columns.size(); ++k) {
    if (columns[k].heading.is(key_names)) return k;
  }
  return std::nullopt;
}

std::optional<std::size_t> DraftTable::column_for(Heading::Use use) const {
  for (std::size_t k = 0; k < columns.size(); ++k) {
    if (columns[k].heading.use == use) return k;
  }
  return std::nullopt;
}

std::size_t DraftTable::label_column() const {
  if (const auto numbers = column_for(Heading::Use::step_number)) return *numbers;
  std::size_t first = columns.empty() ? 0 : columns.size() - 1;
  for (const SheetLine& row : rows) {
    for (std::size_t k = 0; k < first; ++k) {
      if (!row[k].empty()) first = k;
    }
  }
  return first;
}

std::vector<std::string> DraftTable::content(std::size_t column) const {
  spend_work(rows.size());
  const std::size_t labels = label_column();
  std::vector<std::string> cells;
  for (const SheetLine& row : rows) {
    const std::string_view label = row[labels];
    const bool is_special =
        label.size() > 2 && (names_a_sum(label) || names_the_answer(label) ||
                             names_no_activity(label) || names_the_start(label));
    if (!is_special && !cell_text(row[column]).empty()) cells.emplace_back(row[column]);
  }
  return cells;
}

Draft draft_of(const Worksheet& written, const Glossary& glossary) {
  Draft draft{written};
  draft.settings.tables.reset();
  const ColumnRoles& roles = written.tables->roles;
  for (const Cells& cells : written.tables->sheets) {
    // The workbook that we hand out states the problem on a sheet of this name.
    if (cells.sheet == kProblemSheet) continue;
    for (const auto& panel : panels_of(cells, roles, glossary))
      SheetSorter(cells, roles, glossary, draft).sort(panel);
  }
  for (DraftTable& table : draft.tables) settle_columns(table, glossary);
  return draft;
}

}  // namespace cpmtrace
