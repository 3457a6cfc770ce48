// Text to cells: finds out which layout the text has.
#include <algorithm>

#include "base/utf8.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/encoding.hpp"
#include "read/cells/text_layouts.hpp"

namespace cpmtrace {
namespace {

std::string_view sample_of(std::string_view text) {
  constexpr std::size_t kSampleBytes = 16000;
  text.remove_prefix(std::min(text.find_first_not_of(" \n"), text.size()));
  if (text.size() <= kSampleBytes) return text;
  return text.substr(0, std::min(text.rfind('\n', kSampleBytes), kSampleBytes));
}

bool has_number_word(std::string_view text) {
  while (!text.empty()) {
    if (is_digits(take_until(text, " "))) return true;
  }
  return false;
}

// The longest run of rows that `separator` splits. The true separator splits the header and every
// row; one that only stands in lists or numbers misses the header at least.
std::size_t rows_split_by(char separator, std::string_view sample, const std::string& source) {
  Cells cells(source);
  cells.separator = separator;
  split_delimited(sample, 1, false, cells);
  std::size_t longest = 0;
  std::size_t run = 0;
  std::size_t whole = 0;
  bool splits_first_cell = false;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const Row row = cells[k];
    const bool padding = separator == '\t' && (row[0].ends_with(',') || row[0].ends_with(';'));
    const bool split = row.filled() > 1 && !padding;
    run = split ? run + 1 : 0;
    longest = std::max(longest, run);
    if (!split && has_number_word(row[0]) && !row[0].starts_with('#')) ++whole;
    if (split && row[0].find(' ') == std::string_view::npos) splits_first_cell = true;
    if (split && longest == run && run == 1 && !has_number_word(row[0]) &&
        !has_number_word(row[row.extent() - 1]))
      splits_first_cell = true;
  }
  // In "D 6 B,C" below "A 3", the comma only parts a list.
  return splits_first_cell || whole == 0 ? longest : 0;
}

char separator_of(std::string_view text, const std::string& source) {
  const std::string_view sample = sample_of(text);
  char best = ' ';
  std::size_t most = 0;
  for (const char separator : {'\t', ';', '|', ','}) {
    if (const std::size_t rows = rows_split_by(separator, sample, source); rows > most) {
      best = separator;
      most = rows;
    }
  }
  // One long line leaves nothing to sample.
  return sample.find_first_of(" \t") == std::string_view::npos && most == 0 ? ',' : best;
}

}  // namespace

Cells cells_from_text(std::string_view text, const std::string& source) {
  if (const auto plain = box_as_markdown(text)) return cells_from_text(*plain, source);
  Cells cells(source);
  std::string_view rest = text;
  std::string_view first = take_line(rest);
  if (first.starts_with('"')) first = first.substr(1, 5);
  if (first.size() >= 5 && lower_case(first.substr(0, 4)) == "sep=") {
    cells.separator = first[4];
    split_delimited(rest, 2, true, cells);
    return cells;
  }
  cells.separator = has_markdown_rule(text) ? '|' : separator_of(text, source);
  if (cells.separator == '|') {
    split_markdown(text, cells);
  } else if (cells.separator == ' ') {
    split_at_spaces(text, cells);
  } else {
    split_delimited(text, 1, true, cells);
  }
  return cells;
}

Cells cells_from_text_bytes(std::string bytes, const std::string& source, PageConverter convert) {
  const DecodedText decoded = decode_text(std::move(bytes), source, convert);
  Cells cells = cells_from_text(decoded.text, source);
  cells.guessed_encoding = decoded.guessed_encoding;
  return cells;
}

}  // namespace cpmtrace
