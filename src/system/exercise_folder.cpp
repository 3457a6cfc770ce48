#include "system/exercise_folder.hpp"

#include <set>
#include <sstream>

#include <unistd.h>

#include "api/model_worksheets.hpp"
#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "cpmtrace/problem_file.hpp"
#include "document/back_ends.hpp"
#include "document/html.hpp"
#include "document/latex_text.hpp"
#include "exercise/grading/reports.hpp"
#include "exercise/moodle.hpp"
#include "exercise/sheet.hpp"
#include "exercise/worksheet_workbook.hpp"
#include "figure/drawing_illustrator.hpp"
#include "methods/registry.hpp"
#include "model/problem_writer.hpp"
#include "read/cells/encoding.hpp"
#include "system/files.hpp"
#include "system/graphviz.hpp"
#include "system/pdf.hpp"
#include "system/yaml.hpp"
#include "worksheet/worksheet_writer.hpp"

namespace cpmtrace {
namespace {

class PageWriter {
 public:
  PageWriter(OutputFolder& folder, const PageOptions& options)
      : folder_(folder), options_(options) {}

  // `path` has no extension.
  void add(const std::string& path, const Document& document, PageFormat format) {
    if (format == PageFormat::html) return folder_.add(path + ".html", to_html(document));
    const std::string latex = to_latex(document);
    if (format == PageFormat::pdf) return folder_.add(path + ".pdf", typeset_pdf(latex));
    folder_.add(path + ".tex", latex);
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
  OutputFolder& folder_;
  const PageOptions& options_;
  std::set<std::string> notices_;
};

std::string handout_path(const Student& student, std::string_view name) {
  return fmt::format("students/{0}/{0}-{1}", student.stem, name);
}

void write_data(OutputFolder& folder, const Variant& variant) {
  const Student& student = variant.student;
  const SolverOptions options = options_for(variant.recording.run);
  std::ostringstream problem;
  write_problem(problem, variant.project.problem());
  folder.add(stored_problem_path(student), problem.str());
  folder.add(handout_path(student, "problem.yaml"), problem.str());
  folder.add(handout_path(student, "worksheet.yaml"),
             blank_worksheet(variant.project, options, student.id));
  folder.add(handout_path(student, "worksheet.xlsx"),
             blank_workbook(variant.project, variant.recording.run, student.id));
  Worksheet solved = solved_worksheet(variant.project, options);
  solved.student = student.id;
  folder.add(fmt::format("lecturer/solved/{}-solved.yaml", student.stem), worksheet_yaml(solved));
}

}  // namespace

void write_exercise(OutputFolder& folder, const Manifest& manifest,
                    const std::vector<Variant>& variants, const std::string& moodle_category,
                    const PageOptions& options) {
  std::vector<const Project*> projects;
  projects.reserve(variants.size());
  for (const Variant& variant : variants) projects.push_back(&variant.project);
  const LayoutEngine layout = laid_out_together(projects, graphviz_layout());

  PageWriter pages(folder, options);
  Document class_file;
  std::string questions;
  for (std::size_t k = 0; k < variants.size(); ++k) {
    options.on_progress(k);
    const Variant& variant = variants[k];
    const auto illustrator = make_illustrator(
        variant.project, layout, [&](const std::string& notice) { pages.notify_once(notice); });
    write_data(folder, variant);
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
    if (!moodle_category.empty()) questions += moodle_question(variant, k + 1, *illustrator);
  }
  pages.add("lecturer/class-sheets", class_file);
  if (!moodle_category.empty()) {
    folder.add("lecturer/moodle.xml", moodle_quiz(moodle_category, questions));
  }
  folder.add("lecturer/answers.csv", answers_csv(variants, {manifest.separator}));
  folder.add(std::string(kManifestPath), manifest_yaml(manifest));
  folder.commit();
}

Manifest read_manifest(const std::string& folder) {
  const std::string path = fmt::format("{}/{}", folder, kManifestPath);
  if (access(path.c_str(), F_OK) != 0) {
    throw InputError(display_name(folder), 0,
                     fmt::format("there is no {} here; name first the folder that 'cpmtrace "
                                 "exercise' wrote, and then the submissions",
                                 kManifestPath));
  }
  return manifest_from_tree(parse_yaml(read_file(path), display_name(path)), display_name(path));
}

Decisions read_decisions(const std::string& folder) {
  const std::string path = fmt::format("{}/{}", folder, kDecisionsPath);
  if (access(path.c_str(), F_OK) != 0) return {};
  const std::string name = display_name(path);
  return decisions_from_tree(parse_yaml(decode_text(read_file(path), name).text, name), name);
}

void write_decisions(const std::string& folder, const Decisions& decisions) {
  write_file(fmt::format("{}/{}", folder, kDecisionsPath), decisions_yaml(decisions));
}

Project read_stored_problem(const std::string& folder, const Student& student) {
  return Project(read_problem(fmt::format("{}/{}", folder, stored_problem_path(student))));
}

void write_marks(OutputFolder& folder, const ClassGrades& grades, const CsvStyle& style,
                 const PageOptions& options) {
  PageWriter pages(folder, options);
  for (std::size_t k = 0; k < grades.grades.size(); ++k) {
    options.on_progress(k);
    const Grade& grade = grades.grades[k];
    pages.add(fmt::format("feedback/{}-feedback", grade.student.stem),
              feedback_page(grades.title, grade));
  }
  Document report = class_report(grades);
  report.sections.push_back(marks_section(grades));
  pages.add("report", report);
  folder.add("gradebook.csv", gradebook_csv(grades, style));
  folder.commit();
}

}  // namespace cpmtrace
