// The layout is that of ECMA-376 (Office Open XML), part 1: SpreadsheetML.
#include <map>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/workbook/package.hpp"
#include "read/workbook/sheet_builder.hpp"

namespace cpmtrace {
namespace {

// Control characters are stored as _x000D_.
std::string unescaped(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const bool escape = text.size() >= 7 && text.starts_with("_x") && text[6] == '_';
    const auto code = escape ? small_whole_number(text.substr(2, 4), 16) : std::nullopt;
    if (code) {
      append_character(result, static_cast<char32_t>(*code));
    } else {
      result += text.front();
    }
    text.remove_prefix(code ? 7 : 1);
  }
  return result;
}

// Joins the runs of formatted text, and leaves out phonetic hints.
std::string rich_text(const XmlElement& holder) {
  std::string text;
  for (const XmlElement& child : holder.children) {
    if (child.name == "t") text += child.text;
    if (child.name == "r") text += child.child("t").text;
  }
  return unescaped(text);
}

NumberStyle style_of_code(std::string_view code) {
  while (!code.empty()) {
    const char c = code.front();
    code.remove_prefix(1);
    if (c == '"') take_until(code, "\"");
    if (c == '[' && is_one_of(lower_case(take_until(code, "]")), "h|hh|m|mm|s|ss"))
      return NumberStyle::date;
    if ((c == '\\' || c == '_' || c == '*') && !code.empty()) code.remove_prefix(1);
    if (c == '%') return NumberStyle::percent;
    if (std::string_view("dmyhDMYH").find(c) != kNowhere) return NumberStyle::date;
  }
  return NumberStyle::plain;
}

NumberStyle built_in_style(std::size_t id) {
  if (id == 9 || id == 10) return NumberStyle::percent;
  const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
                    (id >= 50 && id <= 58);
  return date ? NumberStyle::date : NumberStyle::plain;
}

// A target is a URI reference, so it may hold ./, ../ and %20.
std::string resolved_target(std::string_view folder, std::string_view target) {
  std::string path(target.starts_with('/') || target.starts_with('\\') ? "" : folder);
  while (!target.empty()) {
    const std::string_view step = take_until(target, "/\\");
    if (step == "..") {
      path.resize(path.size() < 2 ? 0 : path.rfind('/', path.size() - 2) + 1);
    } else if (!step.empty() && step != ".") {
      path.append(step).append(target.empty() ? "" : "/");
    }
  }
  return path;
}

std::string percent_decoded(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const auto code = text.size() >= 3 && text.front() == '%'
                          ? small_whole_number(text.substr(1, 2), 16)
                          : std::nullopt;
    result += code ? static_cast<char>(*code) : text.front();
    text.remove_prefix(code ? 3 : 1);
  }
  return result;
}

// The column, from 1, and the line of "AB12". Either is 0 if it is not given.
std::pair<std::size_t, std::size_t> place_named(std::string_view reference) {
  std::size_t column = 0;
  std::size_t k = 0;
  for (; k < std::min<std::size_t>(reference.size(), 4) && is_ascii_letter(reference[k]); ++k)
    column = 26 * column + (static_cast<std::size_t>(reference[k]) & 31U);
  return {column, small_whole_number(reference.substr(k)).value_or(0)};
}

class XlsxReader {
 public:
  XlsxReader(Package& package, const std::string& source, bool trusts_zeros = true)
      : package_(package), source_(source), sheets_(source), trusts_zeros_(trusts_zeros) {}

  std::vector<Cells> read() {
    const std::string book = main_part();
    const auto related = relationships(book);
    for (const auto& [id, relationship] : related) {
      if (!package_.has(relationship.part)) continue;
      if (relationship.type.ends_with("/sharedStrings")) read_strings(relationship.part);
      if (relationship.type.ends_with("/styles")) read_styles(relationship.part);
    }
    std::vector<std::pair<std::string, std::string>> visible;
    std::set<std::string> listed;
    bool is_from_calc = false;
    visit(book, "sheets/sheet|workbook/calcPr|workbook/fileVersion",
          [&](const XmlElement& element) {
            if (element.name == "fileVersion") {
              is_from_calc = element.attribute("appName") == "Calc";
              return;
            }
            if (element.name == "calcPr") {
              calculated_ =
                  trusts_zeros_ && !is_one_of(element.attribute("fullCalcOnLoad"), "1|true");
              return;
            }
            const auto found = related.find(std::string(element.attribute("id")));
            if (found == related.end()) refuse_damaged_workbook(source_, "a sheet is missing");
            if (!listed.insert(found->second.part).second)
              refuse_damaged_workbook(source_, "a sheet is listed twice");
            if (!is_one_of(element.attribute("state"), "hidden|veryHidden"))
              visible.emplace_back(element.attribute("name"), found->second.part);
          });
    for (const auto& [name, part] : visible) read_sheet(name, part);
    if (is_from_calc && calculated_ && formulas_.is_suspect())
      return XlsxReader(package_, source_, false).read();
    return sheets_.finish();
  }

 private:
  struct Relationship {
    std::string type;
    std::string part;
  };
  struct Style {
    NumberStyle numbers = NumberStyle::plain;
    std::size_t indent = 0;
  };

  void visit(const std::string& part, std::string_view elements,
             std::function<void(const XmlElement&)> on_element) {
    XmlWalker walker(source_, {elements, std::move(on_element)});
    package_.parse(part, walker);
  }

  std::string main_part() {
    std::string part = "xl/workbook.xml";
    for (const auto& [id, relationship] : relationships("")) {
      if (relationship.type.ends_with("/officeDocument")) part = relationship.part;
    }
    const char* what = part.starts_with("word/")            ? "a Word document"
                       : part.starts_with("ppt/")           ? "a PowerPoint file"
                       : part.ends_with(".bin")             ? "a binary workbook (.xlsb)"
                       : package_.has("Index/Document.iwa") ? "an Apple Numbers or Pages file"
                       : !package_.has(part)                ? "an archive"
                                                            : nullptr;
    if (what == nullptr) return part;
    throw InputError(
        source_, 0,
        fmt::format("this is {}, not an .xlsx or .ods workbook; save the table as .xlsx or CSV",
                    what));
  }

  std::map<std::string, Relationship> relationships(const std::string& part) {
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    const std::string list = fmt::format("{}_rels/{}.rels", folder, part.substr(folder.size()));
    std::map<std::string, Relationship> found;
    if (!package_.has(list)) return found;
    visit(list, "*/Relationship", [&](const XmlElement& element) {
      const std::string target = resolved_target(folder, element.attribute("Target"));
      found[std::string(element.attribute("Id"))] = {
          std::string(element.attribute("Type")),
          package_.has(target) ? target : percent_decoded(target)};
    });
    return found;
  }

  void read_strings(const std::string& part) {
    visit(part, "sst/si", [&](const XmlElement& item) {
      strings_ += rich_text(item);
      string_ends_.push_back(static_cast<std::uint32_t>(strings_.size()));
    });
  }

  void read_styles(const std::string& part) {
    std::map<std::size_t, NumberStyle> custom;
    visit(part, "numFmts/numFmt|cellXfs/xf", [&](const XmlElement& element) {
      const std::size_t id = small_whole_number(element.attribute("numFmtId")).value_or(0);
      if (element.name == "numFmt") {
        custom[id] = style_of_code(element.attribute("formatCode"));
        return;
      }
      const auto found = custom.find(id);
      const XmlElement& alignment = element.child("alignment");
      // A step of indentation is three spaces wide.
      const std::size_t steps = alignment.attribute("horizontal") == "right"
                                    ? 0
                                    : small_whole_number(alignment.attribute("indent")).value_or(0);
      styles_.push_back({found != custom.end() ? found->second : built_in_style(id), 3 * steps});
    });
  }

  SheetCell value_of(const XmlElement& cell, NumberStyle style) {
    const std::string_view type = cell.attribute("t");
    const std::string_view stored = cell.value("v");
    if (type == "inlineStr") return {rich_text(cell.child("is"))};
    // A library that writes a formula cannot work it out, and stores nothing or 0 beside it.
    if (const XmlElement& formula = cell.child("f"); !formula.name.empty()) {
      formulas_.count(stored);
      const bool empty_text = type == "str" && !cell.child("v").name.empty() && calculated_;
      if (stored.empty() ? !empty_text : stored == "0" && type != "s" && !calculated_)
        return {"=" + formula.text};
    }
    if (stored.empty()) return {};
    if (type == "s") {
      const std::size_t index = small_whole_number(stored).value_or(string_ends_.size());
      if (index >= string_ends_.size())
        refuse_damaged_workbook(source_, "a cell's text is missing");
      const std::size_t start = index == 0 ? 0 : string_ends_[index - 1];
      return {strings_.substr(start, string_ends_[index] - start)};
    }
    if (type == "b") return {stored == "0" || stored == "false" ? "FALSE" : "TRUE"};
    if (type == "d") return {std::string(stored), CellType::date};
    if (type == "str" || type == "e") return {unescaped(cell.child("v").text)};
    return shown_number(stored, style);
  }

  void read_row(const XmlElement& row) {
    // Rows are also grouped just to fold them away, so a level counts as the least indentation.
    const std::size_t level = small_whole_number(row.attribute("outlineLevel")).value_or(0);
    std::size_t column = 0;  // Counted from 1, as A.
    for (const XmlElement& element : row.children) {
      if (element.name != "c") continue;
      const std::size_t named = place_named(element.attribute("r")).first;
      if (named != 0 && named <= column)
        refuse_damaged_workbook(source_, "its cells are out of order");
      column = named != 0 ? named : column + 1;
      const std::size_t index = small_whole_number(element.attribute("s")).value_or(0);
      const Style style = index < styles_.size() ? styles_[index] : Style();
      SheetCell cell = value_of(element, style.numbers);
      cell.indent = style.indent + level;
      sheets_.add(column - 1, cell);
    }
  }

  void read_sheet(const std::string& name, const std::string& part) {
    sheets_.start_sheet(name);
    std::size_t line = 0;
    visit(part, "sheetData/row|mergeCells/mergeCell", [&](const XmlElement& element) {
      if (element.name == "row") {
        line = small_whole_number(element.attribute("r")).value_or(line + 1);
        read_row(element);
        return sheets_.end_row(line);
      }
      std::string_view range = element.attribute("ref");
      const auto [left, top] = place_named(take_until(range, ":"));
      const auto [right, bottom] = place_named(range);
      if (left > 0 && left <= right && top <= bottom)
        sheets_.merge({top, bottom, left - 1, right - 1});
    });
  }

  Package& package_;
  const std::string& source_;
  SheetBuilder sheets_;
  bool trusts_zeros_;
  std::string strings_;
  std::vector<std::uint32_t> string_ends_;
  std::vector<Style> styles_;
  FormulaCensus formulas_;
  bool calculated_ = false;  // Whether a spreadsheet has worked the formulas out.
};

}  // namespace

std::vector<Cells> sheets_from_package(Package& package, const std::string& source) {
  if (!package.has("content.xml") && !package.has("encrypted-package"))
    return XlsxReader(package, source).read();
  const auto refuse_password = [&](const XmlPath& path) {
    if (path.back().name != "encryption-data") return;
    throw InputError(source, 0, "this OpenDocument file has a password; save it without one");
  };
  XmlWalker manifest(source, {.on_open = refuse_password});
  if (package.has("META-INF/manifest.xml")) package.parse("META-INF/manifest.xml", manifest);
  return sheets_from_open_document([&](XmlWalker& walker) { package.parse("content.xml", walker); },
                                   source);
}

}  // namespace cpmtrace
