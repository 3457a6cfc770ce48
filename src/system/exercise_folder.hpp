// The layout of an exercise folder and of a folder of marks. docs/lecturers.md describes both.
#pragma once

#include "exercise/grading/grading.hpp"
#include "exercise/key.hpp"
#include "system/output_folder.hpp"

namespace cpmtrace {

enum class PageFormat { html, latex, pdf };

constexpr auto names_of(PageFormat /*tag*/) {
  return std::to_array<std::string_view>({"html", "latex", "pdf"});
}

struct PageOptions {
  std::vector<PageFormat> formats;
  std::function<void(const std::string&)> on_notice;
  std::function<void(std::size_t students)> on_progress;
  Layout key_layout = Layout::pages;
};

// `moodle_category` is empty if no Moodle file is wanted.
void write_exercise(OutputFolder& folder, const Manifest& manifest,
                    const std::vector<Variant>& variants, const std::string& moodle_category,
                    const PageOptions& options);

// These throw InputError.
Manifest read_manifest(const std::string& folder);
Decisions read_decisions(const std::string& folder);
void write_decisions(const std::string& folder, const Decisions& decisions);
Project read_stored_problem(const std::string& folder, const Student& student);

void write_marks(OutputFolder& folder, const ClassGrades& grades, const CsvStyle& style,
                 const PageOptions& options);

}  // namespace cpmtrace
