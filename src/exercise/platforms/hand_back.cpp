#include "exercise/platforms/hand_back.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/format.hpp"
#include "base/replaced.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/grading/upload_name.hpp"
#include "exercise/platforms/export_layout.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace {
namespace {

// Unlike CsvWriter it leaves ids, numbers and Moodle's `-` alone, since the importer compares them.
// Nothing that a spreadsheet would run gets through.
std::string export_line(const std::vector<std::string>& cells) {
  std::vector<std::string> quoted;
  for (std::string cell : cells) {
    if (cell.find_first_of("=+-@") == 0 && cell.find_first_not_of("0123456789.,", 1) != kNowhere)
      cell.insert(0, "'");
    const bool is_bare = cell.find_first_of("\",;\t") == kNowhere && !cell.starts_with(' ');
    quoted.push_back(is_bare ? cell : fmt::format("\"{}\"", replaced(cell, '"', "\"\"")));
  }
  return join(quoted, ",") + "\r\n";
}

// Canvas indents the label of its row of points.
std::string as_exported(const Row& row, std::size_t column) {
  return std::string(column == 0 && !row[0].empty() ? row.indent(0) : 0, ' ').append(row[column]);
}

// The words of a name, in an order that "Family, Given" shares with "Given Family".
std::multiset<std::string> name_words(const Student& student) {
  std::multiset<std::string> words;
  const std::string all = words_of(student.name);
  for (std::string_view rest = all; !rest.empty();) words.emplace(take_until(rest, " "));
  return words;
}

// Finds the grade of a row, in a list that may be another export than the exercise was set from.
class GradeFinder {
 public:
  explicit GradeFinder(const std::vector<Grade>& grades) : grades_(grades) {
    for (std::size_t k = 0; k < grades.size(); ++k) {
      const Student& student = grades[k].student;
      for (const std::string& key : keys_of(student)) by_key_[key].insert(k);
    }
  }

  std::optional<std::size_t> find(const Student& listed) const {
    // Numbers come last, since one list's may be somebody else's in another.
    for (const bool numbers : {false, true}) {
      std::set<std::size_t> found;
      for (const std::string& key : keys_of(listed)) {
        const auto entry = by_key_.find(key);
        if (entry == by_key_.end() || is_digits(key) != numbers) continue;
        for (const std::size_t k : entry->second) {
          const Student& student = grades_[k].student;
          if (student.id == listed.id && student.aliases == listed.aliases &&
              student.name == listed.name)
            return k;
          if (!numbers || !names_differ(listed, student)) found.insert(k);
        }
      }
      if (found.size() == 1) return *found.begin();
    }
    return std::nullopt;
  }

 private:
  static std::vector<std::string> keys_of(const Student& student) {
    std::vector<std::string> keys{lower_case(student.id)};
    for (const std::string& alias : student.aliases) keys.push_back(lower_case(alias));
    return keys;
  }

  static bool names_differ(const Student& one, const Student& other) {
    return !one.name.empty() && !other.name.empty() && name_words(one) != name_words(other);
  }

  const std::vector<Grade>& grades_;
  std::map<std::string, std::set<std::size_t>> by_key_;
};

// Null for a new column.
const GradeItem* chosen_item(const ExportLayout& layout, const std::string& title,
                             const std::string& wanted) {
  for (const GradeItem& item : layout.items) {
    if (folded(item.name) == folded(wanted.empty() ? title : wanted)) return &item;
  }
  return layout.items.size() == 1 && (wanted.empty() || !layout.new_suffix) ? layout.items.data()
                                                                            : nullptr;
}

std::optional<Number> points_in(const std::string& text) {
  if (trimmed(text).empty()) return std::nullopt;
  auto points = Number::parse(replaced(trimmed(text), ',', "."));
  if (points && *points > 0) return points;
  throw InputError(fmt::format(
      "{} will not do as the points possible; give a number above 0, such as 20", in_quotes(text)));
}

// To two places, as the platforms keep them.
std::string points_text(const Number& points, bool has_decimal_comma) {
  std::string text = points.decimal(2);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return has_decimal_comma ? replaced(text, '.', ",") : text;
}

// The importer takes what follows the first underscore for the number.
std::string feedback_folder(const Student& student, std::string_view number) {
  std::string name = student.name.empty() ? "Participant" : student.name;
  std::replace_if(
      name.begin(), name.end(),
      [](char c) { return std::string_view("_/\\:*?\"<>|.~").find(c) != kNowhere; }, ' ');
  return fmt::format("{}_{}_assignsubmission_file_", trimmed(name), number);
}

std::optional<std::string> number_in_upload(std::string_view path) {
  while (!path.empty()) {
    UploadName upload = read_upload_name(take_until(path, "/"));
    if (upload.is_moodles && is_digits(upload.id)) return std::move(upload.id);
  }
  return std::nullopt;
}

// From the line of each row that is a student's to that student's grade.
std::map<std::size_t, const Grade*> grades_by_line(const ClassGrades& grades, const Cells& list,
                                                   HandBack& result) {
  const GradeFinder finder(grades.grades);
  std::map<std::size_t, const Grade*> by_line;
  std::set<std::size_t> listed;
  for (const Student& student : roster_from_cells(list, [](const std::string& /*notice*/) {})) {
    const auto k = finder.find(student);
    if (!k || !listed.insert(*k).second) continue;
    by_line[student.line] = &grades.grades[*k];
    const auto number = participant_number(student);
    if (number && result.feedback_folders[*k].empty())
      result.feedback_folders[*k] = feedback_folder(student, *number);
  }
  std::vector<std::string> absent;
  for (std::size_t k = 0; k < grades.grades.size(); ++k) {
    if (grades.grades[k].percent && listed.count(k) == 0)
      absent.push_back(grades.grades[k].student.label());
  }
  if (!absent.empty())
    result.warnings.push_back(fmt::format("{} has no row for {}; enter those marks by hand",
                                          list.source, join_in_words(absent)));
  return by_line;
}

void fill_in_export(const ClassGrades& grades, const Cells& list, const ExportLayout& layout,
                    const HandBackOptions& options, HandBack& result) {
  const auto by_line = grades_by_line(grades, list, result);
  const GradeItem* item = chosen_item(layout, grades.title, options.item);
  if (item == nullptr && !layout.new_suffix) {
    result.warnings.push_back(fmt::format(
        "{} has no column for a mark in points, so nothing is written for {}'s importer",
        list.source, layout.platform));
    return;
  }
  result.file = layout.file;
  result.item =
      item != nullptr ? item->name : printable(options.item.empty() ? grades.title : options.item);
  const auto exported = item != nullptr ? item->points : std::nullopt;
  result.points = points_in(options.points).value_or(exported.value_or(100));
  for (const GradeItem& other : layout.items) result.items.push_back(other.name);
  if (item == nullptr && !layout.items.empty()) {
    result.warnings.push_back(
        fmt::format("the marks go into a new column, {}; name another as the item: {}",
                    in_quotes(result.item), join_in_words(result.items, "or")));
  }
  if (item != nullptr && !exported && !points_in(options.points)) {
    result.warnings.push_back(
        fmt::format("{} does not say what {} is out of, so 100 is taken; give the points possible "
                    "if that is wrong",
                    list.source, in_quotes(result.item)));
  }
  const bool has_comma = item != nullptr && item->has_decimal_comma;
  std::size_t overwritten = 0;
  for (std::size_t k = 0; k < list.size(); ++k) {
    const Row row = list[k];
    std::string mark = item != nullptr ? std::string(row[item->column]) : "";
    const auto grade = by_line.find(row.line());
    if (k == 0 && item == nullptr) mark = result.item + *layout.new_suffix;
    if (k == layout.points_row && result.points != exported)
      mark = points_text(result.points, has_comma);
    if (grade != by_line.end() && grade->second->percent) {
      overwritten += mark.empty() || !is_digit(mark[0]) ? 0 : 1;
      mark = points_text(result.points * *grade->second->percent / 100, has_comma);
    }
    std::vector<std::string> cells;
    for (const std::size_t column : layout.before) cells.push_back(as_exported(row, column));
    cells.push_back(mark);
    for (const std::size_t column : layout.after) cells.push_back(as_exported(row, column));
    result.csv += export_line(cells);
  }
  if (overwritten > 0)
    result.warnings.push_back(
        fmt::format("{} already has {} of these marks, which the import will replace",
                    in_quotes(result.item), overwritten));
  result.advice.push_back(fmt::format("{} has the marks for {}, out of {}: {}", result.file,
                                      in_quotes(result.item), points_text(result.points, false),
                                      layout.how));
}

}  // namespace

std::string_view platform_of(const Cells& list) {
  const auto layout = layout_of_export(list);
  return layout ? layout->platform : "";
}

std::string export_as_csv(const Cells& list) {
  std::string csv;
  for (std::size_t k = 0; k < list.size(); ++k) {
    std::vector<std::string> cells;
    for (std::size_t column = 0; column < list[0].extent(); ++column)
      cells.push_back(as_exported(list[k], column));
    csv += export_line(cells);
  }
  return csv;
}

HandBack hand_back(const ClassGrades& grades, const std::optional<Cells>& list,
                   const HandBackOptions& options) {
  HandBack result;
  for (const Grade& grade : grades.grades) {
    const auto number = number_in_upload(grade.path);
    result.feedback_folders.push_back(number ? feedback_folder(grade.student, *number) : "");
  }
  if (const auto layout = list ? layout_of_export(*list) : std::nullopt) {
    result.platform = layout->platform;
    fill_in_export(grades, *list, *layout, options, result);
  } else if (list) {
    throw InputError(list->source, 0,
                     "this is no export of Moodle, Canvas, Brightspace or Blackboard; download the "
                     "grading worksheet or the gradebook, and leave its headers as they are");
  } else if (!options.item.empty() || !options.points.empty()) {
    result.warnings.emplace_back(
        "the item and its points are for a platform's importer; give the list that it exported "
        "too");
  }
  const auto& folders = result.feedback_folders;
  if (std::any_of(folders.begin(), folders.end(),
                  [](const std::string& folder) { return !folder.empty(); })) {
    result.advice.push_back(fmt::format(
        "{} has the feedback: in the assignment, choose Upload multiple feedback files in a zip",
        kFeedbackZip));
  }
  return result;
}

}  // namespace cpmtrace
