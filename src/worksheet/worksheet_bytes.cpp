#include "worksheet/worksheet_bytes.hpp"

#include "base/utf8.hpp"
#include "read/cells/encoding.hpp"
#include "worksheet/worksheet_table.hpp"
#include "worksheet/worksheet_tree.hpp"

namespace cpmtrace {
namespace {

bool is_yaml(std::string_view text, const std::string& name) {
  const std::string lower = lower_case(name);
  if (lower.ends_with(".csv") || lower.ends_with(".tsv")) return false;
  if (lower.ends_with(".yaml") || lower.ends_with(".yml") || lower.ends_with(".json")) return true;
  bool has_content = false;
  while (!text.empty()) {
    const std::string_view whole = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), whole.size() + 1));
    const std::string line = lower_case(trimmed(whole));
    if (line.empty() || line.starts_with('#')) continue;
    if (line.starts_with("steps:") || line.starts_with("answer:") ||
        line.starts_with("activities:"))
      return true;
    if (!has_content && (line.starts_with('{') || line.starts_with('[') || line.starts_with("- ")))
      return true;
    has_content = true;
  }
  return !has_content;
}

}  // namespace

Worksheet worksheet_from_bytes(std::string bytes, const std::string& name, const ColumnRoles& roles,
                               const Libraries& libraries) {
  if (is_zip(bytes))
    return worksheet_from_sheets(libraries.read_workbook(bytes, name), name, roles);
  const std::string text = decode_text(std::move(bytes), name, libraries.convert_page).text;
  if (!is_yaml(text, name))
    return worksheet_from_sheets({cells_from_text(text, name)}, name, roles);
  return worksheet_from_tree(libraries.parse_yaml(with_decimal_commas_quoted(text), name), name,
                             roles);
}

}  // namespace cpmtrace
