#include "document/workbook_writer.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "document/display_width.hpp"
#include "document/zip_writer.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kXmlDeclaration =
    "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
constexpr std::string_view kSchemas = "http://schemas.openxmlformats.org";

// Positions in cellXfs below. Number format 49 is text.
enum class CellStyle { plain = 1, title, header, given, to_fill, prose };

constexpr std::string_view kCellStyles =
    R"(<fonts count="3"><font><sz val="11"/><name val="Calibri"/></font>)"
    R"(<font><b/><sz val="13"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
    R"(<fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>)"
    R"(<fill><patternFill patternType="solid"><fgColor rgb="FFE4E8EE"/></patternFill></fill>)"
    R"(<fill><patternFill patternType="solid"><fgColor rgb="FFFFFBE6"/></patternFill></fill></fills>)"
    R"(<borders count="2"><border/><border><left style="thin"/><right style="thin"/><top style="thin"/><bottom style="thin"/></border></borders>)"
    R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="7">)"
    R"(<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>)"
    R"(<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>)"
    R"(<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>)"
    R"(<xf numFmtId="49" fontId="2" fillId="2" borderId="1" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="center" wrapText="1"/></xf>)"
    R"(<xf numFmtId="49" fontId="0" fillId="0" borderId="1" xfId="0" applyNumberFormat="1" applyBorder="1"/>)"
    R"(<xf numFmtId="49" fontId="0" fillId="3" borderId="1" xfId="0" applyNumberFormat="1" applyFill="1" applyBorder="1"/>)"
    R"(<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>)"
    R"(</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

// A spreadsheet reads _x0041_ as the letter A, unless its first character is itself written so.
std::string workbook_text(std::string_view text) {
  const std::string plain = printable(text);
  std::string xml;
  for (std::size_t k = 0; k < plain.size(); ++k) {
    const char c = plain[k];
    if (plain.compare(k, 3, "\xEF\xBF\xBE") == 0 || plain.compare(k, 3, "\xEF\xBF\xBF") == 0) {
      k += 2;  // XML has no U+FFFE or U+FFFF.
    } else if (plain.compare(k, 2, "_x") == 0 && k + 6 < plain.size() && plain[k + 6] == '_') {
      xml += "_x005F_";
    } else {
      xml += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
    }
  }
  return xml;
}

std::string column_letters(std::size_t column) {
  const char last = static_cast<char>('A' + column % 26);
  return (column < 26 ? "" : column_letters(column / 26 - 1)) + last;
}

class SheetXml {
 public:
  explicit SheetXml(const std::vector<Section>& sections) {
    for (const Section& section : sections) {
      for (const Block& block : section.blocks) {
        if (const auto* table = std::get_if<Table>(&block)) make_room(*table);
      }
    }
    while (prose_width_ < kProseWidth) {
      if (prose_columns_ == widths_.size()) widths_.push_back(kLeastWidth);
      prose_width_ += widths_[prose_columns_++];
    }
    for (const Section& section : sections) {
      if (!section.title.empty()) add_row({{section.title.plain(), CellStyle::title}});
      for (const Block& block : section.blocks) add(block);
    }
  }

  std::string str() const {
    std::string columns;
    for (std::size_t k = 0; k < widths_.size(); ++k)
      columns += fmt::format(R"(<col min="{0}" max="{0}" width="{1}" style="1" customWidth="1"/>)",
                             k + 1, widths_[k]);
    return fmt::format(
        R"({}<worksheet xmlns="{}/spreadsheetml/2006/main"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><cols>{}</cols><sheetData>{}</sheetData>{})"
        R"(<pageSetup fitToHeight="0"/><ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1" twoDigitTextYear="1"/></ignoredErrors></worksheet>)",
        kXmlDeclaration, kSchemas, columns, rows_,
        merges_.empty() ? "" : "<mergeCells>" + merges_ + "</mergeCells>");
  }

 private:
  static constexpr std::size_t kLeastWidth = 13;
  static constexpr std::size_t kMostWidth = 34;
  static constexpr std::size_t kProseWidth = 90;
  static constexpr std::size_t kPointsOfALine = 15;

  void make_room(const Table& table) {
    widths_.resize(std::max(widths_.size(), table.columns.size()), kLeastWidth);
    const auto fit = [this](std::size_t column, const Text& text) {
      widths_[column] = std::clamp(display_width(text.plain()) + 3, widths_[column], kMostWidth);
    };
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
      fit(k, table.columns[k].header);
      for (const auto& row : table.rows) fit(k, row[k].text);
    }
  }

  void add_row(const std::vector<std::pair<std::string, CellStyle>>& cells, std::size_t lines = 1) {
    const std::size_t margin = cells.at(0).second == CellStyle::title ? 8 : 3;
    rows_ += fmt::format(R"(<row r="{}" ht="{}" customHeight="1">)", ++row_,
                         lines * kPointsOfALine + margin);
    for (std::size_t k = 0; k < cells.size(); ++k) {
      const auto& [text, style] = cells[k];
      rows_ +=
          fmt::format(R"(<c r="{}{}" s="{}")", column_letters(k), row_, static_cast<int>(style));
      rows_ += text.empty()
                   ? "/>"
                   : fmt::format(R"( t="inlineStr"><is><t xml:space="preserve">{}</t></is></c>)",
                                 workbook_text(text));
    }
    rows_ += "</row>";
  }

  // A merged cell does not grow by itself, so its height is worked out here.
  void add_prose(const Text& text) {
    const std::string plain = text.plain();
    add_row({{plain, CellStyle::prose}}, 1 + display_width(plain) / prose_width_);
    merges_ +=
        fmt::format(R"(<mergeCell ref="A{0}:{1}{0}"/>)", row_, column_letters(prose_columns_ - 1));
  }

  void add_table(const Table& table) {
    if (table.columns.empty()) return;
    std::vector<std::pair<std::string, CellStyle>> cells;
    std::size_t lines = 0;
    for (const Table::Column& column : table.columns) {
      cells.emplace_back(column.header.plain(), CellStyle::header);
      if (!column.header.empty())
        lines = std::max(lines, 1 + display_width(cells.back().first) / (kMostWidth - 2));
    }
    if (lines > 0) add_row(cells, lines);
    for (const auto& row : table.rows) {
      cells.clear();
      for (const Table::Cell& cell : row)
        cells.emplace_back(cell.text.plain(), table.is_form && cell.text.empty()
                                                  ? CellStyle::to_fill
                                                  : CellStyle::given);
      add_row(cells);
    }
    ++row_;
  }

  void add(const Block& block) {
    if (const auto* table = std::get_if<Table>(&block)) add_table(*table);
    if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
      const std::vector<Span> spans = paragraph->text.spans();
      const bool is_heading =
          std::all_of(spans.begin(), spans.end(), [](const Span& span) { return span.strong; });
      is_heading ? add_row({{paragraph->text.plain(), CellStyle::title}})
                 : add_prose(paragraph->text);
    }
    if (const auto* bullets = std::get_if<Bullets>(&block)) {
      for (const Text& item : bullets->items) add_prose(item);
      ++row_;
    }
  }

  std::vector<std::size_t> widths_;  // In characters.
  std::size_t prose_columns_ = 0;
  std::size_t prose_width_ = 0;
  std::string rows_;
  std::string merges_;
  std::size_t row_ = 0;
};

std::string relationship(std::size_t number, std::string_view type, std::string_view target) {
  return fmt::format(
      R"(<Relationship Id="rId{}" Type="{}/officeDocument/2006/relationships/{}" Target="{}"/>)",
      number, kSchemas, type, target);
}

std::string relationships(std::string_view all) {
  return fmt::format(R"({}<Relationships xmlns="{}/package/2006/relationships">{}</Relationships>)",
                     kXmlDeclaration, kSchemas, all);
}

std::string content_type(std::string_view part, std::string_view type) {
  return fmt::format(
      R"(<Override PartName="/xl/{}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"/>)",
      part, type);
}

}  // namespace

std::string to_workbook(const std::vector<WorkbookSheet>& sheets) {
  std::string types =
      content_type("workbook.xml", "sheet.main") + content_type("styles.xml", "styles");
  std::string links = relationship(sheets.size() + 1, "styles", "styles.xml");
  std::string names;
  const auto part_of = [](std::size_t k) { return fmt::format("worksheets/sheet{}.xml", k + 1); };
  for (std::size_t k = 0; k < sheets.size(); ++k) {
    types += content_type(part_of(k), "worksheet");
    links += relationship(k + 1, "worksheet", part_of(k));
    names +=
        fmt::format(R"(<sheet name="{0}" sheetId="{1}" r:id="rId{1}"/>)", sheets[k].name, k + 1);
  }
  ZipWriter zip;
  zip.add(
      "[Content_Types].xml",
      fmt::format(
          R"({}<Types xmlns="{}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>)"
          R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{}</Types>)",
          kXmlDeclaration, kSchemas, types));
  zip.add("_rels/.rels", relationships(relationship(1, "officeDocument", "xl/workbook.xml")));
  zip.add(
      "xl/workbook.xml",
      fmt::format(
          R"({0}<workbook xmlns="{1}/spreadsheetml/2006/main" xmlns:r="{1}/officeDocument/2006/relationships"><sheets>{2}</sheets></workbook>)",
          kXmlDeclaration, kSchemas, names));
  zip.add("xl/_rels/workbook.xml.rels", relationships(links));
  zip.add("xl/styles.xml",
          fmt::format(R"({}<styleSheet xmlns="{}/spreadsheetml/2006/main">{}</styleSheet>)",
                      kXmlDeclaration, kSchemas, kCellStyles));
  for (std::size_t k = 0; k < sheets.size(); ++k)
    zip.add("xl/" + part_of(k), SheetXml(sheets[k].sections).str());
  return zip.bytes();
}

}  // namespace cpmtrace
