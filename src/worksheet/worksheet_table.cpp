#include "worksheet/worksheet_table.hpp"

#include "base/utf8.hpp"
#include "worksheet/worksheet_cells.hpp"

namespace cpmtrace {

std::optional<NamedValue> setting_in(const Row& row) {
  if (row.filled() == 0 || row.filled() > 2) return std::nullopt;
  std::size_t first = 0;
  while (row[first].empty()) ++first;
  const std::string_view name = row[first];
  const auto mark = name.find_first_of(":=");
  const std::string_view value = row.filled() == 2  ? row[row.extent() - 1]
                                 : mark == kNowhere ? ""
                                                    : name.substr(mark + 1);
  Worksheet any;
  if (plain_key(name) != "format" && setting_for(any, name) == nullptr) return std::nullopt;
  return NamedValue{plain_key(name), cell_text(value)};
}

Worksheet worksheet_from_sheets(std::vector<Cells> sheets, const std::string& source,
                                const ColumnRoles& roles) {
  Worksheet worksheet{source};
  for (const Cells& cells : sheets) {
    for (std::size_t k = 0; k < cells.size(); ++k) {
      const auto setting = setting_in(cells[k]);
      // M may be an activity or a step length, so that setting waits for the tables to be found.
      if (!setting || setting->text.empty() || setting->name == "m") continue;
      if (setting->name == "format") {
        check_worksheet_format(setting->text, source, cells[k].line());
      } else {
        *setting_for(worksheet, setting->name) = setting->text;
      }
    }
  }
  worksheet.tables = std::make_shared<WrittenTables>(WrittenTables{std::move(sheets), roles});
  return worksheet;
}

}  // namespace cpmtrace
