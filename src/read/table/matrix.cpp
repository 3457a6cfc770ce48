#include "read/table/matrix.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/link_terms.hpp"
#include "read/problem_rules.hpp"
#include "read/table/amounts.hpp"
#include "read/table/header_search.hpp"
#include "read/table/headers.hpp"
#include "read/table/margins.hpp"
#include "read/table/readings.hpp"

namespace cpmtrace::tabular {
namespace {

struct Matrix {
  const Cells& cells;
  std::size_t header;
  std::size_t ids;                     // The column that has them.
  std::size_t size = 0;                // Of its rows.
  std::vector<std::size_t> columns{};  // By row. One that nothing waits for may have none.
  std::size_t first = 0;               // Those columns lie from here to before `end`.
  std::size_t end = 0;

  Row row(std::size_t k) const { return cells[header + 1 + k]; }
  std::string_view id(std::size_t k) const { return row(k)[ids]; }
  std::string_view at(std::size_t k, std::size_t other) const { return row(k)[columns[other]]; }
  bool holds(std::size_t column) const { return column >= first && column < end; }
};

bool is_blank_entry(std::string_view cell) {
  return cell != "•" && (yes_or_no(cell) == false || is_one_of(folded(cell), "inf|∞"));
}

bool is_mark(std::string_view cell) {
  return yes_or_no(cell) == true || is_one_of(cell, "•|●|×|+");
}

// Finds the rows below the header, and the run of its cells that name them.
void match_columns(Matrix& matrix) {
  const Row top = matrix.cells[matrix.header];
  std::map<std::string, std::size_t> rows;
  for (; matrix.header + 1 + matrix.size < matrix.cells.size(); ++matrix.size) {
    // More rows than this would leave most without a column.
    if (matrix.size > std::min(2 * top.size(), limits::kMatrixRows)) return;
    const std::string_view id = matrix.id(matrix.size);
    if (id.empty() || as_setting(matrix.row(matrix.size)) || is_total(matrix.row(matrix.size)) ||
        (id.size() > 2 && matrix.row(matrix.size).filled() > 2 &&
         HeaderWords(id).has_any(Idea::duration | Idea::time | Idea::unit) &&
         !HeaderWords(id).has(Idea::unknown)) ||
        !rows.emplace(folded(id), matrix.size).second)
      break;
  }
  matrix.columns.assign(matrix.size, kNowhere);
  for (std::size_t column = matrix.ids + 1; column < top.size(); ++column) {
    const auto row = rows.find(folded(top[column]));
    const bool is_named = row != rows.end() && matrix.columns[row->second] == kNowhere;
    if (!is_named && matrix.end > 0) break;
    if (!is_named) continue;
    matrix.columns[row->second] = column;
    if (matrix.end == 0) matrix.first = column;
    matrix.end = column + 1;
  }
}

bool is_borne_out(const Matrix& matrix) {
  const Row top = matrix.cells[matrix.header];
  const std::size_t width = matrix.end - matrix.first;
  if (width < (is_digits(top[matrix.first]) ? 3U : 2U) || 2 * width < matrix.size ||
      is_code(top[matrix.end]))
    return false;
  std::vector<std::string> others;
  for (std::size_t column = matrix.ids + 1; column < top.extent(); ++column) {
    if (!matrix.holds(column)) others.emplace_back(top[column]);
  }
  // A table of numbers has no header at all.
  if (is_digits(top[matrix.ids]) || std::any_of(others.begin(), others.end(), is_amount) ||
      names_network(others))
    return false;
  bool is_square = true;
  std::size_t on_diagonal = 0;
  std::size_t unmarked = 0;
  for (std::size_t k = 0; k < matrix.size; ++k) {
    is_square = is_square && top[matrix.columns[k]] == matrix.id(k);
    on_diagonal += is_blank_entry(matrix.at(k, k)) ? 0 : 1;
    for (std::size_t column = matrix.first; column < matrix.end; ++column)
      unmarked += is_blank_entry(matrix.row(k)[column]) || is_mark(matrix.row(k)[column]) ? 0 : 1;
  }
  // A bar chart has a column for each day, and marks some of its diagonal.
  return (is_square || unmarked == 0) &&
         (on_diagonal == 0 || on_diagonal == width || !names_times(others));
}

std::optional<Matrix> matrix_at(const Cells& cells, std::size_t header) {
  for (std::size_t ids = 0; ids < 3 && header + 2 < cells.size() && cells[header].filled() > 1;
       ++ids) {
    Matrix matrix{cells, header, ids};
    match_columns(matrix);
    if (is_borne_out(matrix)) return matrix;
  }
  return std::nullopt;
}

void add_headers(Cells& cells, std::initializer_list<std::string_view> texts, std::size_t line) {
  for (const std::string_view text : texts) cells.add_cell(text);
  cells.end_row(line);
}

// From the row's event to the column's. A zero is a dummy only where other cells are left empty.
void list_arrows(const Matrix& matrix, Cells& listed) {
  bool has_gaps = false;
  for (std::size_t k = 0; k < matrix.size * matrix.size; ++k) {
    const std::string_view cell = matrix.at(k / matrix.size, k % matrix.size);
    has_gaps = has_gaps || (k / matrix.size < k % matrix.size && !is_amount(cell));
  }
  add_headers(listed, {"from", "to", "duration"}, matrix.cells[matrix.header].line());
  for (std::size_t k = 0; k < matrix.size; ++k) {
    for (std::size_t other = 0; other < matrix.size; ++other) {
      const std::string_view cell = matrix.at(k, other);
      if (other == k || cell == "-1" || (is_blank_entry(cell) && !(has_gaps && is_amount(cell))))
        continue;
      listed.add_cell(matrix.id(k));
      listed.add_cell(matrix.id(other));
      listed.copy_cell(matrix.row(k), matrix.columns[other]);
      listed.end_row(matrix.row(k).line());
    }
  }
}

// Activities are listed in about the order of the work, so the marks of predecessors lie below the
// diagonal, and those of successors above it.
bool marks_predecessors(const Matrix& matrix, const ReadOptions& options) {
  if (reads_as(options, "predecessor-rows") || reads_as(options, "successor-rows"))
    return reads_as(options, "predecessor-rows");
  bool marked[2] = {};
  for (std::size_t k = 0; k < matrix.size; ++k) {
    for (std::size_t other = 0; other < matrix.size; ++other) {
      if (other != k && !is_blank_entry(matrix.at(k, other))) marked[other < k ? 0 : 1] = true;
    }
  }
  if (!marked[0] || !marked[1]) return !marked[1];
  throw Ambiguity(matrix.cells.source, matrix.cells[matrix.header].line(),
                  "the matrix has marks on both sides of its diagonal, so a row could mark the "
                  "activity's predecessors or its successors",
                  {{"", "predecessor-rows"}, {"", "successor-rows"}});
}

std::string list_in_row(const Matrix& matrix, std::size_t k) {
  std::vector<std::string> links;
  for (std::size_t other = 0; other < matrix.size; ++other) {
    const std::string_view cell = matrix.at(k, other);
    if (other == k || is_blank_entry(cell)) continue;
    std::string_view rest = cell;
    if (!is_mark(cell) && !(take_terms(rest) && rest.empty())) {
      throw InputError(
          matrix.cells.source, matrix.row(k).line(),
          fmt::format("the matrix has {} under {}; mark a link with x or 1, or give its "
                      "type, as SS+2",
                      in_quotes(cell), in_quotes(matrix.id(other))));
    }
    links.push_back(is_mark(cell) ? std::string(matrix.id(other))
                                  : fmt::format("{} ({})", matrix.id(other), cell));
  }
  return join(links, "; ");
}

// The durations have a column, or a row below the square, or else its diagonal. Gives how many rows
// below the square it has used.
std::size_t list_activities(const Matrix& matrix, bool on_diagonal, std::optional<Row> times,
                            const std::vector<std::string>& texts, const ReadOptions& options,
                            Cells& listed) {
  for (std::size_t column = 0; column < texts.size(); ++column) {
    if (!matrix.holds(column)) listed.add_cell(column == matrix.ids ? "id" : texts[column]);
  }
  if (times || on_diagonal) listed.add_cell(times ? (*times)[first_filled(*times)] : "duration");
  const bool backwards = marks_predecessors(matrix, options);
  add_headers(listed, {backwards ? "after" : "successors"}, matrix.cells[matrix.header].line());
  for (std::size_t k = 0; k < matrix.size; ++k) {
    for (std::size_t column = 0; column < texts.size(); ++column) {
      if (!matrix.holds(column)) listed.copy_cell(matrix.row(k), column);
    }
    if (times || on_diagonal) listed.copy_cell(times ? *times : matrix.row(k), matrix.columns[k]);
    listed.add_cell(list_in_row(matrix, k));
    listed.end_row(matrix.row(k).line());
  }
  return times ? 1 : 0;
}

}  // namespace

bool heads_matrix(const Cells& cells, std::size_t row) { return matrix_at(cells, row).has_value(); }

std::optional<Cells> matrix_listed(const Cells& cells, const ReadOptions& options) {
  constexpr std::size_t kMostTitles = 12;
  std::size_t header = 0;
  while (header < std::min(cells.size(), kMostTitles) && !heads_matrix(cells, header)) {
    if (cells[header].filled() > 1 && names_network(texts_of(cells[header])) &&
        !(header + 1 < cells.size() && cells[header + 1][0].empty()))
      return std::nullopt;
    // Rows of numbers above it are another table.
    if (cells[header].filled() > 1 && !could_be_header(cells[header]) &&
        !as_setting(cells[header]) && header > 0 && could_be_header(cells[header - 1]))
      return std::nullopt;
    ++header;
  }
  const auto matrix = header < cells.size() ? matrix_at(cells, header) : std::nullopt;
  if (!matrix) return std::nullopt;

  // The other headers may stand one row higher.
  std::vector<std::string> texts = texts_of(cells[header]);
  const bool is_stacked = header > 0 && cells[header].filled() == matrix->end - matrix->first &&
                          cells[header - 1].filled() > 1;
  std::vector<std::string> others;
  for (std::size_t column = 0; column < texts.size(); ++column) {
    if (matrix->holds(column)) continue;
    if (is_stacked) texts[column] = cells[header - 1][column];
    if (column != matrix->ids) others.push_back(texts[column]);
  }
  std::size_t end = header + 1 + matrix->size;
  std::optional<Row> times;
  if (end < cells.size() && names_times({std::string(cells[end][first_filled(cells[end])])}))
    times = cells[end];
  bool on_diagonal = false;
  bool is_weighted = false;
  for (std::size_t k = 0; k < matrix->size * matrix->size && !times && !names_times(others); ++k) {
    const std::string_view cell = matrix->at(k / matrix->size, k % matrix->size);
    if (is_amount(cell) && !yes_or_no(cell) && cell != "-1")
      (k % (matrix->size + 1) == 0 ? on_diagonal : is_weighted) = true;
  }

  Cells listed = cells.blank_copy();
  for (std::size_t k = 0; k + (is_stacked ? 1 : 0) < header; ++k) listed.copy_row(cells[k]);
  if (is_weighted && !on_diagonal) {
    list_arrows(*matrix, listed);
    notify(options, cells.source,
           "the matrix is read as arrows from each row's event to each column's");
  } else {
    end += list_activities(*matrix, on_diagonal, times, texts, options, listed);
    notify(options, cells.source,
           fmt::format("each row of the matrix is read as marking the activity's {}",
                       marks_predecessors(*matrix, options) ? "predecessors" : "successors"));
  }
  for (; end < cells.size(); ++end) listed.copy_row(cells[end]);
  return listed;
}

}  // namespace cpmtrace::tabular
