// The layout of an exercise folder and of a folder of marks. docs/lecturers.md describes both.
#pragma once

#include "exercise/grading/grading.hpp"
#include "exercise/key.hpp"
#include "exercise/platforms/hand_back.hpp"
#include "figure/arrows/dot.hpp"

namespace cpmtrace {

// The platform's export, if the class list was one.
inline constexpr std::string_view kClassListPath = "lecturer/class-list.csv";
inline constexpr std::string_view kClassPagePath = "lab.html";

// `path` is within the folder.
using AddFile = std::function<void(const std::string& path, std::string_view content)>;

enum class PageFormat { html, latex, pdf };

constexpr auto names_of(PageFormat /*tag*/) {
  return std::to_array<std::string_view>({"html", "latex", "pdf"});
}

struct PageOptions {
  std::vector<PageFormat> formats;
  std::function<void(const std::string&)> on_notice;
  std::function<void(std::size_t students)> on_progress;
  std::function<std::string(const std::string& latex)> typeset{};  // Needed for PDF alone.
  Layout key_layout = Layout::pages;
};

// What an exercise folder holds only on request. Whatever is empty is left out.
struct ExerciseExtras {
  std::string moodle_category;
  std::string class_page;
  std::string class_list;
};

void write_exercise(const AddFile& add_file, const Manifest& manifest,
                    const std::vector<Variant>& variants, const ExerciseExtras& extras,
                    const LayoutEngine& layout, const PageOptions& options);

void write_marks(const AddFile& add_file, const ClassGrades& grades, const CsvStyle& style,
                 const HandBack& hand_back, const PageOptions& options);

}  // namespace cpmtrace
