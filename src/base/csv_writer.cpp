#include "base/csv_writer.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace cpmtrace {
namespace {

// Whether a spreadsheet would make a different number of it, or a date or a truth value.
bool would_be_converted(std::string_view text) {
  if (is_digits(text)) return (text.size() > 1 && text[0] == '0') || text.size() > 11;
  std::string letters;
  for (const char c : lower_case(text)) {
    if (is_ascii_letter(c)) {
      letters += c;
    } else if (!is_digit(c) && std::string_view(" -+/.,:%").find(c) == std::string_view::npos) {
      return false;
    }
  }
  if (std::none_of(text.begin(), text.end(), is_digit)) return is_one_of(letters, "true|false");
  return letters.empty() || (letters == "e" && is_digit(text[0])) ||
         is_one_of(letters,
                   "jan|feb|mar|march|apr|april|may|jun|june|jul|july|aug|sep|sept|oct|nov|dec");
}

}  // namespace

// Without the byte-order mark, Excel reads UTF-8 as a local code page.
CsvWriter::CsvWriter(const CsvStyle& style)
    : style_(style), csv_(style.plain ? "" : "\xEF\xBB\xBF") {}

CsvWriter& CsvWriter::text(std::string_view value) {
  std::string cell(trimmed(printable(value)));
  if (cell.find_first_of("=+-@") == 0) {
    cell.insert(0, "'");
  } else if (!style_.plain && would_be_converted(cell)) {
    cell.insert(0, "=\"").push_back('"');
  }
  // Both separators are quoted, since a spreadsheet may split at the other one.
  if (cell.find_first_of("\",;") == std::string::npos) return number(cell);
  std::string quoted = "\"";
  for (const char c : cell) quoted.append(c == '"' ? 2 : 1, c);
  return number(quoted + '"');
}

CsvWriter& CsvWriter::number(std::string_view digits) {
  if (in_row_) csv_ += style_.separator;
  in_row_ = true;
  csv_ += digits;
  return *this;
}

void CsvWriter::end_row() {
  csv_ += "\r\n";
  in_row_ = false;
}

}  // namespace cpmtrace
