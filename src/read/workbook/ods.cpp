// The layout is that of OpenDocument's tables.
#include <algorithm>
#include <map>
#include <tuple>

#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "cpmtrace/number.hpp"
#include "read/workbook/package.hpp"
#include "read/workbook/sheet_builder.hpp"

namespace cpmtrace {
namespace {

std::size_t repeats(const XmlElement& element, std::string_view attribute) {
  return std::max<std::size_t>(small_whole_number(element.attribute(attribute)).value_or(1), 1);
}

// A run of spaces is an element, and so is a line break.
void append_paragraph(const XmlElement& element, std::string& text) {
  constexpr std::size_t kMostSpaces = 200;
  if (element.name == "s") text.append(std::min(repeats(element, "c"), kMostSpaces), ' ');
  if (element.name == "tab") text += '\t';
  if (element.name == "line-break") text += '\n';
  if (is_one_of(element.name, "annotation|note|ruby-text")) return;
  text += element.text;
  for (const XmlElement& child : element.children) {
    append_paragraph(child, text);
    text += child.tail;
  }
}

// A margin such as "0.353cm", in spaces of about 3.3 points.
std::size_t margin_in_spaces(std::string_view margin) {
  constexpr std::pair<std::string_view, int> kHundredths[] = {
      {"cm", 850}, {"mm", 85}, {"in", 2160}, {"pt", 30}};
  for (const auto& [unit, spaces] : kHundredths) {
    if (!margin.ends_with(unit) || margin.size() > 12 || margin.find_first_of("eE-") != kNowhere)
      continue;
    const Number length = Number::parse(margin.substr(0, margin.size() - 2)).value_or(0);
    return static_cast<std::size_t>(((length * spaces + 50) / 100).floor().to_int64().value_or(0));
  }
  return 0;
}

class OdsReader {
 public:
  explicit OdsReader(const std::string& source, bool trusts_zeros = true)
      : source_(source), sheets_(source), trusts_zeros_(trusts_zeros) {}

  std::vector<Cells> read(const std::function<void(XmlWalker&)>& parse) {
    XmlWalker walker(source_, {"automatic-styles/style|*/table-row",
                               [&](const XmlElement& element) {
                                 element.name == "style" ? read_style(element) : read_rows(element);
                               },
                               [&](const XmlPath& path) { open(path); }});
    parse(walker);
    return trusts_zeros_ && formulas_.is_suspect() ? OdsReader(source_, false).read(parse)
                                                   : sheets_.finish();
  }

 private:
  struct Style {
    bool hidden = false;
    std::size_t indent = 0;
  };

  void open(const XmlPath& path) {
    const std::string_view parent = path.size() < 2 ? "" : path[path.size() - 2].name.c_str();
    const XmlElement& element = path.back();
    if (parent == "body" && element.name != "spreadsheet") {
      throw InputError(source_, 0,
                       "this OpenDocument file is not a spreadsheet; copy its table into one");
    }
    if (element.name != "table") return;
    visible_ = parent == "spreadsheet" && !style_of(element.attribute("style-name")).hidden;
    line_ = 0;
    if (visible_) sheets_.start_sheet(element.attribute("name"));
  }

  void read_style(const XmlElement& style) {
    styles_[std::string(style.attribute("name"))] = {
        style.child("table-properties").attribute("display") == "false",
        margin_in_spaces(style.child("paragraph-properties").attribute("margin-left"))};
  }

  Style style_of(std::string_view name) const {
    const auto found = styles_.find(name);
    return found == styles_.end() ? Style() : found->second;
  }

  SheetCell value_of(const XmlElement& cell) {
    const std::string_view formula = cell.attribute("formula");
    const auto as_formula = [&] {
      return SheetCell{"=" + std::string(formula.substr(formula.find('=') + 1))};
    };
    if (!formula.empty()) formulas_.count(cell.attribute("value"));
    if (!formula.empty() && !trusts_zeros_) return as_formula();
    const std::string_view type = cell.attribute("value-type");
    if (is_one_of(type, "float|currency|percentage") && !cell.attribute("value").empty()) {
      return shown_number(cell.attribute("value"),
                          type == "percentage" ? NumberStyle::percent : NumberStyle::plain);
    }
    if (type == "boolean") return {cell.attribute("boolean-value") == "true" ? "TRUE" : "FALSE"};
    if (type == "date") return {std::string(cell.attribute("date-value")), CellType::date};
    if (type == "time") return {std::string(cell.attribute("time-value")), CellType::date};
    std::string text;
    for (const XmlElement& paragraph : cell.children) {
      if (paragraph.name != "p") continue;
      if (!text.empty()) text += '\n';
      append_paragraph(paragraph, text);
    }
    if (!cell.child("p").name.empty()) return {std::move(text)};
    // A formula that was never worked out must not pass for an empty cell.
    if (formula.empty() || type == "string") return {std::string(cell.attribute("string-value"))};
    return as_formula();
  }

  // One element may stand for many rows, and for a million empty ones at the end of a sheet.
  void read_rows(const XmlElement& row) {
    if (!visible_) return;
    std::vector<std::tuple<std::size_t, std::size_t, SheetCell>> filled;
    std::size_t column = 0;
    for (const XmlElement& element : row.children) {
      if (!element.name.ends_with("table-cell")) continue;
      const std::size_t first = column;
      column = std::min(column + repeats(element, "number-columns-repeated"), limits::kColumns + 1);
      SheetCell cell = element.name == "table-cell" ? value_of(element) : SheetCell();
      if (cell.text.empty()) continue;
      cell.indent = style_of(element.attribute("style-name")).indent;
      const std::size_t down = repeats(element, "number-rows-spanned") - 1;
      const std::size_t across = repeats(element, "number-columns-spanned") - 1;
      if (down + across > 0) sheets_.merge({line_ + 1, line_ + 1 + down, first, first + across});
      filled.emplace_back(first, column, std::move(cell));
    }
    const std::size_t count = repeats(row, "number-rows-repeated");
    for (std::size_t k = 1; k <= count && !filled.empty(); ++k) {
      for (const auto& [first, end, cell] : filled) {
        for (column = first; column < end; ++column) sheets_.add(column, cell);
      }
      sheets_.end_row(line_ + k);
    }
    line_ = std::min<std::size_t>(line_ + count, INT32_MAX);
  }

  const std::string& source_;
  SheetBuilder sheets_;
  bool trusts_zeros_;
  FormulaCensus formulas_;
  std::map<std::string, Style, std::less<>> styles_;
  bool visible_ = false;
  std::size_t line_ = 0;
};

}  // namespace

std::vector<Cells> sheets_from_open_document(const std::function<void(XmlWalker&)>& parse,
                                             const std::string& source) {
  return OdsReader(source).read(parse);
}

}  // namespace cpmtrace
