#include <algorithm>

#include "base/utf8.hpp"
#include "read/problem_rules.hpp"
#include "read/problem_table.hpp"
#include "read/problem_text.hpp"
#include "read/problem_tree.hpp"
#include "system/files.hpp"
#include "system/problem_bytes.hpp"
#include "system/workbook.hpp"
#include "system/yaml.hpp"

namespace cpmtrace {
namespace {

// Parsing as far as the limit would take far longer than counting the items.
std::size_t count_listed_activities(std::string_view text) {
  const auto braces = static_cast<std::size_t>(std::count(text.begin(), text.end(), '{'));
  std::size_t items = 0;
  std::size_t indentation = std::string_view::npos;
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    const std::size_t start = line.find_first_not_of(" \t");
    if (start == std::string_view::npos || line[start] != '-' || line.starts_with("---")) continue;
    if (items == 0) indentation = start;
    if (start == indentation) ++items;
  }
  return items > 0 ? items : braces - std::min<std::size_t>(braces, 1);
}

Problem problem_from_yaml(std::string text, const std::string& source) {
  const std::size_t listed = count_listed_activities(text);
  check_activity_count(listed, source, 0);
  ProblemBuilder builder(source, listed);
  return builder.finish(parse_yaml(
      std::move(text), source, "activities",
      [&](const Tree& /*root*/, const Tree& item) { builder.add_activity(item); },
      limits::kHeldValues));
}

}  // namespace

Problem problem_from_bytes(std::string bytes, const std::string& source,
                           const ReadOptions& options) {
  if (is_zip(bytes)) return problem_from_sheets(read_workbook(bytes, source), source, options);
  DecodedText decoded = decode_problem(std::move(bytes), source, options);
  if (format_of(decoded.text, source) != TextFormat::yaml)
    return problem_from_text(std::move(decoded), source, options);
  refuse_columns_option(options, source);
  return problem_from_yaml(std::move(decoded.text), source);
}

Problem read_problem(const std::string& path, const ReadOptions& options) {
  return problem_from_bytes(read_file(path), display_name(path), options);
}

}  // namespace cpmtrace
