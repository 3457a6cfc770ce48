// The files of scheduling programs. Each reader keeps durations, links and summaries, and says in
// one notice what it left out.
#pragma once

#include <string>
#include <string_view>

#include "cpmtrace/problem_file.hpp"
#include "read/xml.hpp"

namespace cpmtrace {

// Microsoft Project XML, a GanttProject file or a flat OpenDocument spreadsheet, by its root. Other
// XML is refused, by name where we know it.
Problem problem_from_xml(std::string_view text, const XmlParser& parse, const std::string& source,
                         const ReadOptions& options);

Problem problem_from_ms_project(std::string_view text, const XmlParser& parse,
                                const std::string& source, const ReadOptions& options);
Problem problem_from_ganttproject(std::string_view text, const XmlParser& parse,
                                  const std::string& source, const ReadOptions& options);

// Primavera's .xer.
inline bool looks_like_xer(std::string_view text) { return text.starts_with("ERMHDR"); }
Problem problem_from_xer(std::string_view text, const std::string& source,
                         const ReadOptions& options);

// Of Mermaid's diagrams only the Gantt chart is read; the others are refused by name.
bool looks_like_mermaid(std::string_view text);
Problem problem_from_mermaid(std::string_view text, const std::string& source,
                             const ReadOptions& options);

}  // namespace cpmtrace
