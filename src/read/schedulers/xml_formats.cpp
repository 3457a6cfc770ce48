#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/problem_table.hpp"
#include "read/schedulers/schedulers.hpp"
#include "read/workbook/package.hpp"

namespace cpmtrace {
namespace {

struct ForeignXml {
  std::string_view roots;
  std::string_view message;
};

constexpr ForeignXml kForeignXml[] = {
    {"APIBusinessObjects", "this is Primavera XML; export the project as .xer instead"},
    {"Workbook", "this is an Excel 2003 XML workbook; save it as .xlsx or CSV"},
    {"html|HTML|table|TABLE",
     "this is a web page; open it in a spreadsheet, and save its table as .xlsx or CSV"}};

// The start tag of the root, without its angle brackets.
std::string_view root_tag(std::string_view text) {
  do {
    take_until(text, "<");
    if (text.starts_with("!--")) text.remove_prefix(std::min(text.find("-->"), text.size()));
  } while (text.starts_with('?') || text.starts_with('!') || text.starts_with("-->"));
  return take_until(text, ">");
}

}  // namespace

Problem problem_from_xml(std::string_view text, const XmlParser& parse, const std::string& source,
                         const ReadOptions& options) {
  std::string_view tag = root_tag(text);
  std::string_view root = take_until(tag, " \t\n/");
  root.remove_prefix(root.find(':') + 1);
  if (root == "Project" &&
      (tag.find("microsoft.com/project") != kNowhere || text.find("<Tasks") != kNowhere))
    return problem_from_ms_project(text, parse, source, options);
  if (root == "project" && tag.find("mrproject-version") != kNowhere) {
    throw InputError(
        source, 0,
        "this is a Planner file; export its tasks as CSV, with headers such as id,duration,after");
  }
  if (root == "project" && text.find("<tasks") != kNowhere)
    return problem_from_ganttproject(text, parse, source, options);
  if (root == "document" && tag.find("opendocument") != kNowhere) {
    const auto feed = [&](XmlWalker& walker) { parse(text, walker); };
    return problem_from_sheets(sheets_from_open_document(feed, source), source, options);
  }
  for (const ForeignXml& format : kForeignXml) {
    if (is_one_of(root, format.roots)) throw InputError(source, 0, std::string(format.message));
  }
  throw InputError(source, 0,
                   fmt::format("this XML file ({}) holds no project network that cpmtrace knows; "
                               "give Microsoft Project XML, a GanttProject file or a table",
                               in_quotes(root)));
}

}  // namespace cpmtrace
