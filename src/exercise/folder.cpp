#include "exercise/folder.hpp"

#include <set>
#include <sstream>

#include "base/format.hpp"
#include "document/back_ends.hpp"
#include "document/html.hpp"
#include "document/latex_text.hpp"
#include "document/zip_writer.hpp"
#include "exercise/grading/reports.hpp"
#include "exercise/moodle.hpp"
#include "exercise/sheet.hpp"
#include "exercise/worksheet_workbook.hpp"
#include "figure/drawing_illustrator.hpp"
#include "methods/model_worksheets.hpp"
#include "methods/registry.hpp"
#include "model/problem_writer.hpp"
#include "worksheet/worksheet_writer.hpp"

namespace cpmtrace {
namespace {

class PageWriter {
 public:
  PageWriter(const AddFile& add_file, const PageOptions& options)
      : add_file_(add_file), options_(options) {}

  // `path` has no extension.
  void add(const std::string& path, const Document& document, PageFormat format) {
    if (format == PageFormat::html) return add_file_(path + ".html", to_html(document));
    const std::string latex = to_latex(document);
    if (format == PageFormat::pdf) return add_file_(path + ".pdf", options_.typeset(latex));
    add_file_(path + ".tex", latex);
    if (needs_lualatex(latex)) {
      notify_once("some names have letters that pdflatex cannot show; compile with lualatex");
    }
  }

  void add(const std::string& path, const Document& document) {
    for (const PageFormat format : options_.formats) add(path, document, format);
  }

  void notify_once(const std::string& notice) {
    if (notices_.insert(notice).second) options_.on_notice(notice);
  }

 private:
  const AddFile& add_file_;
  const PageOptions& options_;
  std::set<std::string> notices_;
};

std::string handout_path(const Student& student, std::string_view name) {
  return fmt::format("students/{0}/{0}-{1}", student.stem, name);
}

// The lab reads this too, and chooses the method by it.
std::string method_remark(const Run& run) {
  if (descriptor_of(run.method).is_usual && !run.big_m && run.parameters.empty()) return "";
  std::string remark = fmt::format("# Solve this with --algorithm {}", name_of(run.method));
  if (run.big_m) remark += fmt::format(" --big-m {}", *run.big_m);
  for (const auto& [name, value] : run.parameters) remark += fmt::format(" --{} {}", name, value);
  return remark + "\n";
}

void write_data(const AddFile& add_file, const Variant& variant, const Run& run) {
  const Student& student = variant.student;
  const SolverOptions options = options_for(run);
  std::ostringstream problem;
  write_problem(problem, variant.project.problem());
  add_file(stored_problem_path(student), problem.str());
  add_file(handout_path(student, "problem.yaml"), method_remark(run) + problem.str());
  add_file(handout_path(student, "worksheet.yaml"),
           blank_worksheet(variant.project, options, student.id));
  add_file(handout_path(student, "worksheet.xlsx"),
           blank_workbook(variant.project, run, student.id));
  Worksheet solved = solved_worksheet(variant.project, options);
  solved.student = student.id;
  add_file(fmt::format("lecturer/solved/{}-solved.yaml", student.stem), worksheet_yaml(solved));
}

}  // namespace

void write_exercise(const AddFile& add_file, const Manifest& manifest,
                    const std::vector<Variant>& variants, const ExerciseExtras& extras,
                    const LayoutEngine& layout, const PageOptions& options) {
  PageWriter pages(add_file, options);
  Document class_file;
  std::string questions;
  const bool wants_quiz = !extras.moodle_category.empty();
  for (std::size_t k = 0; k < variants.size(); ++k) {
    options.on_progress(k);
    const Variant& variant = variants[k];
    const auto illustrator = make_illustrator(
        variant.project, layout, [&](const std::string& notice) { pages.notify_once(notice); });
    write_data(add_file, variant, manifest.run);
    Document sheet = exercise_sheet(variant.project, manifest.run, variant.student, *illustrator);
    pages.add(handout_path(variant.student, "sheet"), sheet);
    add_to_class_file(class_file, std::move(sheet));
    for (const PageFormat format : options.formats) {
      pages.add(fmt::format("lecturer/keys/{}-key", variant.student.stem),
                worked_key(variant,
                           {.for_player = format == PageFormat::html, .layout = options.key_layout},
                           *illustrator),
                format);
    }
    if (wants_quiz) questions += moodle_question(variant, k + 1, *illustrator);
  }
  pages.add("lecturer/class-sheets", class_file);
  if (wants_quiz) add_file("lecturer/moodle.xml", moodle_quiz(extras.moodle_category, questions));
  if (!extras.class_page.empty()) add_file(std::string(kClassPagePath), extras.class_page);
  if (!extras.class_list.empty()) add_file(std::string(kClassListPath), extras.class_list);
  add_file("lecturer/answers.csv", answers_csv(variants, {manifest.separator}));
  add_file(std::string(kManifestPath), manifest_yaml(manifest));
}

void write_marks(const AddFile& add_file, const ClassGrades& grades, const CsvStyle& style,
                 const HandBack& hand_back, const PageOptions& options) {
  ZipWriter uploads;
  bool has_uploads = false;
  std::string upload_folder;
  const AddFile add_feedback = [&](const std::string& path, std::string_view content) {
    add_file(path, content);
    if (upload_folder.empty() || path.ends_with(".tex")) return;
    uploads.add(upload_folder + "/feedback" + path.substr(path.rfind('.')), content);
    has_uploads = true;
  };
  PageWriter pages(add_feedback, options);
  for (std::size_t k = 0; k < grades.grades.size(); ++k) {
    options.on_progress(k);
    const Grade& grade = grades.grades[k];
    upload_folder = hand_back.feedback_folders[k];
    pages.add(fmt::format("feedback/{}-feedback", grade.student.stem),
              feedback_page(grades.title, grade));
  }
  upload_folder.clear();
  Document report = class_report(grades);
  report.sections.push_back(marks_section(grades));
  pages.add("report", report);
  add_file("gradebook.csv", gradebook_csv(grades, style));
  if (!hand_back.file.empty()) add_file(hand_back.file, hand_back.csv);
  if (has_uploads) add_file(std::string(kFeedbackZip), uploads.bytes());
}

}  // namespace cpmtrace
