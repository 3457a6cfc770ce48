#include <algorithm>
#include <exception>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "model/resources.hpp"
#include "read/problem_rules.hpp"
#include "read/problem_table.hpp"
#include "read/problem_text.hpp"
#include "read/problem_tree.hpp"
#include "read/records.hpp"
#include "read/schedulers/schedulers.hpp"
#include "system/files.hpp"
#include "system/libraries.hpp"
#include "system/problem_bytes.hpp"
#include "system/workbook.hpp"
#include "system/xml_parser.hpp"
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

Problem problem_from_own_keys(std::string text, const std::string& source,
                              const ReadOptions& options) {
  const std::size_t listed = count_listed_activities(text);
  check_activity_count(listed, source, 0);
  ProblemBuilder builder(source, listed, options.durations_optional);
  return builder.finish(parse_yaml(
      std::move(text), source, "activities",
      [&](const Tree& /*root*/, const Tree& item) { builder.add_activity(item); },
      limits::kHeldValues));
}

// Our own keys are streamed, and come first. A file that they do not fit may hold records.
Problem problem_from_yaml(std::string text, const std::string& source, const ReadOptions& options) {
  list_json_lines(text);
  const bool is_wanted = !options.columns.empty();
  if (text.size() > limits::kRecordsBytes && !is_wanted)
    return problem_from_own_keys(std::move(text), source, options);
  std::exception_ptr fault;
  try {
    if (!is_wanted) return problem_from_own_keys(text, source, options);
  } catch (const InputError&) {
    fault = std::current_exception();
  }
  Tree root;
  try {
    root = parse_yaml(text, source);
  } catch (const InputError&) {
    if (!fault) throw;
  }
  if (const auto cells = records_as_cells(root, source, is_wanted || !options.resources.empty()))
    return problem_from_cells(*cells, options);
  refuse_columns_option(options, source);
  std::rethrow_exception(fault);
}

Problem problem_as_written(std::string bytes, const std::string& source,
                           const ReadOptions& options) {
  if (is_zip(bytes)) return problem_from_sheets(read_workbook(bytes, source), source, options);
  DecodedText decoded =
      decode_problem(std::move(bytes), source, options, system_libraries().convert_page);
  const TextFormat format = format_of(decoded.text, source);
  if (format == TextFormat::xml) {
    const auto parse = [&](std::string_view text, XmlWalker& walker) {
      parse_xml(text, source, walker);
    };
    return problem_from_xml(decoded.text, parse, source, options);
  }
  if (format != TextFormat::yaml) return problem_from_text(std::move(decoded), source, options);
  return problem_from_yaml(std::move(decoded.text), source, options);
}

}  // namespace

Problem problem_from_bytes(std::string bytes, const std::string& source,
                           const ReadOptions& options) {
  Problem problem = problem_as_written(std::move(bytes), source, options);
  set_limits(problem, options.resources);
  return problem;
}

Problem read_problem(const std::string& path, const ReadOptions& options) {
  return problem_from_bytes(read_file(path), display_name(path), options);
}

}  // namespace cpmtrace
