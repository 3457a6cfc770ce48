// The layout is that of ECMA-376 (Office Open XML), part 1, section 18.
#include "system/workbook.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <optional>
#include <set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/stored_number.hpp"
#include "system/workbook_parts.hpp"

namespace cpmtrace {
namespace {

std::optional<std::size_t> whole_number(std::string_view text, int base = 10) {
  std::uint32_t value = 0;
  const char* const end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, value, base);
  if (result.ec != std::errc() || result.ptr != end) return std::nullopt;
  return value;
}

// Control characters are stored as _x000D_.
std::string unescaped(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const bool escape = text.size() >= 7 && text.starts_with("_x") && text[6] == '_';
    const auto code = escape ? whole_number(text.substr(2, 4), 16) : std::nullopt;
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
std::string text_of(pugi::xml_node holder) {
  std::string text;
  for (const pugi::xml_node child : holder) {
    const std::string_view name = local_name(child.name());
    if (name == "t") text += child.text().get();
    if (name == "r") text += child_named(child, "t").text().get();
  }
  return unescaped(text);
}

bool is_date_format(std::string_view code) {
  while (!code.empty()) {
    const char c = code.front();
    code.remove_prefix(1);
    if (c == '"') take_until(code, "\"");
    if (c == '[' && is_one_of(lower_case(take_until(code, "]")), "h|hh|m|mm|s|ss")) return true;
    if ((c == '\\' || c == '_' || c == '*') && !code.empty()) code.remove_prefix(1);
    if (std::string_view("dmyhDMYH").find(c) != std::string_view::npos) return true;
  }
  return false;
}

bool is_built_in_date_format(std::size_t id) {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
         (id >= 50 && id <= 58);
}

struct Relationship {
  std::string type;
  std::string part;
};

class WorkbookReader {
 public:
  WorkbookReader(std::string_view bytes, const std::string& source)
      : source_(source), parts_(bytes, source) {}

  std::vector<Cells> read() {
    const std::string book = main_part();
    const auto related = relationships(book);
    for (const auto& [id, relationship] : related) {
      if (relationship.type.ends_with("/sharedStrings")) read_strings(relationship.part);
      if (relationship.type.ends_with("/styles")) read_styles(relationship.part);
    }
    std::vector<Cells> sheets;
    parts_.for_each(book, "sheet", [&](pugi::xml_node sheet) {
      const auto found = related.find(std::string(attribute_named(sheet, "id")));
      if (found == related.end()) parts_.refuse_damaged("a sheet is missing");
      if (is_one_of(attribute_named(sheet, "state"), "hidden|veryHidden")) return;
      Cells cells = read_sheet(found->second.part);
      cells.sheet = printable(attribute_named(sheet, "name"));
      if (!cells.empty()) sheets.push_back(std::move(cells));
    });
    return sheets;
  }

 private:
  std::string main_part() {
    if (parts_.has("content.xml")) {
      throw InputError(source_, 0, "this is an OpenDocument file; save it as .xlsx or CSV");
    }
    std::string part = "xl/workbook.xml";
    for (const auto& [id, relationship] : relationships("")) {
      if (relationship.type.ends_with("/officeDocument")) part = relationship.part;
    }
    if (!parts_.has(part) || !part.ends_with(".xml") || part.starts_with("word/") ||
        part.starts_with("ppt/")) {
      throw InputError(source_, 0, "this is not an .xlsx workbook; save the table as .xlsx or CSV");
    }
    return part;
  }

  std::map<std::string, Relationship> relationships(const std::string& part) {
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    const std::string list = fmt::format("{}_rels/{}.rels", folder, part.substr(folder.size()));
    std::map<std::string, Relationship> found;
    if (!parts_.has(list)) return found;
    parts_.for_each(list, "Relationship", [&](pugi::xml_node node) {
      const std::string target(attribute_named(node, "Target"));
      found[std::string(attribute_named(node, "Id"))] = {
          std::string(attribute_named(node, "Type")),
          target.starts_with('/') ? target.substr(1) : folder + target};
    });
    return found;
  }

  void read_strings(const std::string& part) {
    if (!parts_.has(part)) return;
    parts_.for_each(part, "si", [&](pugi::xml_node item) {
      strings_ += text_of(item);
      string_ends_.push_back(static_cast<std::uint32_t>(strings_.size()));
    });
  }

  void read_styles(const std::string& part) {
    if (!parts_.has(part)) return;
    std::map<std::size_t, bool> custom;
    const auto format_of = [](pugi::xml_node node) {
      return whole_number(attribute_named(node, "numFmtId")).value_or(0);
    };
    parts_.for_each(part, "numFmts", [&](pugi::xml_node formats) {
      for (const pugi::xml_node format : formats)
        custom[format_of(format)] = is_date_format(attribute_named(format, "formatCode"));
    });
    parts_.for_each(part, "cellXfs", [&](pugi::xml_node styles) {
      for (const pugi::xml_node style : styles) {
        const auto found = custom.find(format_of(style));
        date_styles_.push_back(found != custom.end() ? found->second
                                                     : is_built_in_date_format(format_of(style)));
      }
    });
  }

  std::pair<std::string, CellType> value_of(pugi::xml_node cell) const {
    const std::string_view type = attribute_named(cell, "t");
    const pugi::xml_node value = child_named(cell, "v");
    const std::string_view stored = trimmed(value.text().get());
    if (type == "inlineStr") return {text_of(child_named(cell, "is")), CellType::text};
    if (stored.empty()) {
      // A formula that was never calculated must not pass for an empty cell.
      const pugi::xml_node formula = child_named(cell, "f");
      const bool pending = formula && (!value || type != "str");
      return {pending ? fmt::format("={}", formula.text().get()) : "", CellType::text};
    }
    if (type == "s") {
      const std::size_t index = whole_number(stored).value_or(string_ends_.size());
      if (index >= string_ends_.size()) parts_.refuse_damaged("a cell's text is missing");
      const std::size_t start = index == 0 ? 0 : string_ends_[index - 1];
      return {strings_.substr(start, string_ends_[index] - start), CellType::text};
    }
    if (type == "b") return {stored == "0" || stored == "false" ? "FALSE" : "TRUE", CellType::text};
    if (type == "d") return {std::string(stored), CellType::date};
    if (type == "str" || type == "e") return {unescaped(stored), CellType::text};
    auto number = intended_number(stored);
    if (!number) return {std::string(stored), CellType::text};
    const std::size_t style = whole_number(attribute_named(cell, "s")).value_or(0);
    const bool date = style < date_styles_.size() && date_styles_[style];
    return {std::move(*number), date ? CellType::date : CellType::number};
  }

  void read_row(pugi::xml_node row, Cells& cells) {
    std::size_t column = 0;  // Counted from 1, as A.
    std::size_t added = 0;
    for (const pugi::xml_node cell : row) {
      if (local_name(cell.name()) != "c") continue;
      std::size_t named = 0;
      for (const char letter : attribute_named(cell, "r").substr(0, 4)) {
        if (is_ascii_letter(letter)) named = 26 * named + (static_cast<std::size_t>(letter) & 31U);
      }
      if (named != 0 && named <= column) parts_.refuse_damaged("its cells are out of order");
      column = named != 0 ? named : column + 1;
      const auto [text, type] = value_of(cell);
      if (text.empty()) continue;
      charge(text.size() + 4 * (column - added));
      while (++added < column) cells.add_cell("");
      cells.add_cell(text, type);
    }
  }

  // A shared text or a far column costs little in the file, and much in memory.
  void charge(std::size_t bytes) {
    cell_bytes_ += bytes;
    if (cell_bytes_ <= limits::kSheetCellBytes) return;
    throw InputError(
        source_, 0,
        fmt::format(
            "the workbook's cells take more than the limit of {} MiB; save the sheet as CSV",
            limits::kSheetCellBytes / limits::kMebibyte));
  }

  Cells read_sheet(const std::string& part) {
    Cells cells(source_);
    if (!sheets_read_.insert(part).second) parts_.refuse_damaged("a sheet is listed twice");
    std::size_t line = 0;
    parts_.for_each(part, "row", [&](pugi::xml_node row) {
      line = whole_number(attribute_named(row, "r")).value_or(line + 1);
      if (++rows_read_ > 2 * limits::kRows)
        parts_.refuse_damaged("it has more rows than sheets can hold");
      read_row(row, cells);
      cells.end_row(line);
    });
    return cells;
  }

  const std::string& source_;
  WorkbookParts parts_;
  std::string strings_;
  std::vector<std::uint32_t> string_ends_;
  std::vector<bool> date_styles_;
  std::set<std::string> sheets_read_;
  std::size_t rows_read_ = 0;
  std::size_t cell_bytes_ = 0;
};

}  // namespace

std::vector<Cells> read_workbook(std::string_view bytes, const std::string& source) {
  return WorkbookReader(bytes, source).read();
}

}  // namespace cpmtrace
