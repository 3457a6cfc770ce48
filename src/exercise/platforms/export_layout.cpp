#include "exercise/platforms/export_layout.hpp"

#include <algorithm>
#include <numeric>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/roster.hpp"

namespace cpmtrace {
namespace {

using Columns = std::vector<std::size_t>;

Columns headed(const Row& header, std::string_view keys) {
  Columns columns;
  for (std::size_t column = 0; column < header.extent(); ++column) {
    const std::string key = header_key(header[column]);
    if (!key.empty() && is_one_of(key, keys)) columns.push_back(column);
  }
  return columns;
}

Columns columns_from(std::size_t first, std::size_t end) {
  Columns columns(std::max(first, end) - first);
  std::iota(columns.begin(), columns.end(), first);
  return columns;
}

// `points` may be anything that starts with a number, such as `10,00` or `100 Score]`.
GradeItem grade_item(std::string_view name, std::size_t column, std::string_view points) {
  points = trimmed(points);
  std::string digits(points.substr(0, points.find_first_not_of("0123456789.,")));
  // A comma before three digits parts thousands.
  const std::size_t comma = digits.find(',');
  if (comma != kNowhere &&
      digits.substr(comma + 1, digits.find('.', comma) - comma - 1).size() == 3)
    digits.erase(comma, 1);
  GradeItem item{std::string(trimmed(name)), column, {}, digits.find(',') != kNowhere};
  std::replace(digits.begin(), digits.end(), ',', '.');
  if (const auto number = Number::parse(digits); number && *number > 0) item.points = number;
  return item;
}

std::string_view text_after(std::string_view text, std::string_view mark) {
  const std::size_t place = text.find(mark);
  return place == kNowhere ? "" : text.substr(place + mark.size());
}

// The importer finds its columns by their translated headers, so all go back as they came.
std::optional<ExportLayout> moodle_worksheet(const Cells& list) {
  const Row header = list[0];
  const Columns all = columns_from(0, header.extent());
  const auto numbers_participants = [&](std::size_t column) {
    return participant_number(list[1][column]).has_value();
  };
  if (header.filled() < 3 || std::none_of(all.begin(), all.end(), numbers_participants))
    return std::nullopt;
  ExportLayout layout{"Moodle", "moodle-grades.csv",
                      "in the assignment, choose Upload grading worksheet"};
  const Columns named = headed(
      header,
      "grade|bewertung|note|calificacion|valutazione|cijfer|nota|ocena|betyg|karakter|arvosana");
  for (const std::size_t column : all) {
    const GradeItem item = grade_item(header[column], column, list[1][column + 1]);
    const std::string_view next = list[1][column + 1];
    // In any language the maximum grade follows the grade, and has decimals.
    const bool is_before_maximum =
        item.points && next.find_first_not_of("0123456789.,") == kNowhere && !is_digits(next);
    if (named.empty() ? !is_before_maximum : column != named.front()) continue;
    if (!headed(header, "scale|skala|bareme|escala|scala|schaal").empty()) break;
    const bool has_maximum = is_before_maximum || is_digits(next);
    layout.items = {has_maximum ? item : grade_item(header[column], column, "")};
    layout.before = columns_from(0, column);
    layout.after = columns_from(column + 1, header.extent());
    break;
  }
  return layout;
}

// An assignment's header is `NAME (NUMBER)`. Totals have no number, and are read only.
std::optional<ExportLayout> canvas_gradebook(const Cells& list) {
  const Row header = list[0];
  const Columns section = headed(header, "section");
  if (section.empty() || headed(header, "id").empty() ||
      !is_one_of(header_key(header[0]), "student|lastname"))
    return std::nullopt;
  ExportLayout layout{"Canvas", "canvas-gradebook.csv", "in Grades, choose Import"};
  layout.before = columns_from(0, section.front() + 1);
  layout.new_suffix = "";
  const std::size_t id = headed(header, "id").front();
  for (std::size_t k = 1; k < std::min<std::size_t>(list.size(), 3); ++k) {
    if (!list[k][0].empty() && list[k][id].empty()) layout.points_row = k;
  }
  for (std::size_t column = section.front() + 1; column < header.extent(); ++column) {
    const std::string_view text = header[column];
    const std::size_t open = text.rfind('(');
    if (open == kNowhere || !text.ends_with(')') ||
        !is_digits(text.substr(open + 1, text.size() - open - 2)))
      continue;
    layout.items.push_back(grade_item(text.substr(0, open), column,
                                      layout.points_row ? list[*layout.points_row][column] : ""));
  }
  // A typed list may have these three headers too.
  if (!layout.points_row && layout.items.empty() && headed(header, "sisuserid|sisloginid").empty())
    return std::nullopt;
  return layout;
}

// `NAME Points Grade <Numeric MaxPoints:10 Weight:5>`. The importer wants no names of students.
std::optional<ExportLayout> brightspace_grades(const Cells& list) {
  constexpr std::string_view kMark = " Points Grade";
  const Row header = list[0];
  ExportLayout layout{"Brightspace", "brightspace-grades.csv",
                      "in Grades, choose Enter Grades and then Import"};
  layout.before = headed(header, "orgdefinedid|username");
  layout.after = headed(header, "endoflineindicator");
  if (layout.before.empty() || layout.after.empty()) return std::nullopt;
  layout.new_suffix = kMark;
  for (std::size_t column = 0; column < header.extent(); ++column) {
    const std::string_view text = header[column];
    if (const std::size_t mark = text.find(kMark); mark != kNowhere)
      layout.items.push_back(
          grade_item(text.substr(0, mark), column, text_after(text, "MaxPoints:")));
  }
  return layout;
}

// `NAME [Total Pts: 100 Score] |NUMBER`. Calculated columns have `up to` before their points.
std::optional<ExportLayout> blackboard_grades(const Cells& list) {
  constexpr std::string_view kMark = "[Total Pts:";
  const Row header = list[0];
  ExportLayout layout{"Blackboard", "blackboard-grades.csv", "in the gradebook, choose Upload"};
  bool is_blackboards =
      !headed(header, "lastaccess").empty() && !headed(header, "availability").empty();
  for (std::size_t column = 0; column < header.extent(); ++column) {
    const std::string_view text = header[column];
    const std::size_t mark = text.find(kMark);
    if (mark == kNowhere) continue;
    is_blackboards = true;
    GradeItem item = grade_item(text.substr(0, mark), column, text_after(text, kMark));
    if (item.points) layout.items.push_back(std::move(item));
  }
  if (!is_blackboards || headed(header, "username").empty()) return std::nullopt;
  layout.before = headed(header, "lastname|firstname|username|studentid|lastaccess|availability");
  layout.new_suffix = "";
  return layout;
}

// The list of participants, or the gradebook's export. The lecturer maps the columns on import.
std::optional<ExportLayout> moodle_participants(const Cells& list) {
  const Row header = list[0];
  const Columns mail = headed(header,
                              "emailaddress|emailadresse|adressedecourriel|direcciondecorreo|"
                              "indirizzoemail|enderecodeemail|emailadres");
  if (mail.empty() ||
      !is_one_of(header_key(header[0]), "firstname|vorname|prenom|nombre|nome|voornaam"))
    return std::nullopt;
  ExportLayout layout{"Moodle", "moodle-grade-import.csv",
                      "in Grades, choose Import, and map the users by their e-mail address"};
  layout.before = columns_from(0, mail.front() + 1);
  layout.new_suffix = "";
  return layout;
}

}  // namespace

std::optional<ExportLayout> layout_of_export(const Cells& list) {
  if (list.size() < 2) return std::nullopt;
  for (const auto read : {moodle_worksheet, canvas_gradebook, brightspace_grades, blackboard_grades,
                          moodle_participants}) {
    if (auto layout = read(list)) return layout;
  }
  return std::nullopt;
}

}  // namespace cpmtrace
