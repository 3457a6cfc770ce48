#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cli/page_options.hpp"
#include "cpmtrace/error.hpp"
#include "document/back_ends.hpp"
#include "exercise/grading/reports.hpp"
#include "system/files.hpp"
#include "system/submissions.hpp"
#include "system/table_file.hpp"

namespace cpmtrace::cli {
namespace {

class GradeCommand : public Command {
 public:
  Help help() const override {
    return {"grade", "Mark a class's submissions, with a gradebook and feedback",
            "  cpmtrace grade week3 submissions\n"
            "  cpmtrace grade week3 download.zip --require-steps --format pdf -o marks\n"
            "  cpmtrace grade week3 submissions --column Saved=by --mark s017=80"};
  }

  Arguments arguments() override {
    return {
        {"DIR", "", "The folder that 'exercise' wrote", &exercise_},
        {"SUBMISSIONS", "", "A folder or a .zip of worksheets", &submissions_},
        {"-o,--output", "PATH",
         "A folder, by default DIR/marks; or a .csv file or - for the gradebook alone", &output_},
        {"--require-steps", "", "A right answer does not earn the marks of steps left out",
         &require_steps_},
        {"--column", "HEADING=ROLE", "Say what a heading means: a key, or skip. It is remembered",
         &columns_},
        {"--mark", "ID=PERCENT",
         "Enter a mark, or 'read' to accept what was read. It is remembered", &marks_},
        {"--file", "PATH=ID", "Say whose a file is that fits nobody. It is remembered", &files_},
        {"--roster", "FILE", "The platform's export to fill in, if not the one that set the class",
         &roster_},
        {"--item", "NAME", "The column of that export which takes the marks", &item_},
        {"--points", "N", "What 100% is worth there; the default is the export's, or 100",
         &points_},
        formats_.argument(),
        {"--plain-csv", "", "A gradebook for programs, not for spreadsheets", &plain_csv_},
        {"--force", "", "Replace a folder of earlier results even if they were edited", &force_}};
  }

  ExitStatus run() override {
    const Manifest manifest = read_manifest(exercise_);
    const std::string output =
        output_.value_or(exercise_ + (exercise_.ends_with('/') ? "marks" : "/marks"));
    if (is_one_of(lower_case(output.substr(std::min(output.rfind('.'), output.size()))),
                  ".xlsx|.xls|.ods|.tsv|.json|.pdf|.html")) {
      throw InputError(
          output, 0,
          "the gradebook is CSV, so end it in .csv; or name a folder, for the feedback too");
    }
    const bool is_alone = output == "-" || lower_case(output).ends_with(".csv");
    if (is_alone && (roster_ || item_ || points_))
      throw InputError(
          "--roster, --item and --points are for a folder of results; name one with -o");
    const auto list = roster_ ? read_cells(*roster_) : read_stored_class_list(exercise_);
    const ClassGrades grades = grade(manifest, output);
    std::string advice;
    const CsvStyle style{plain_csv_ ? ',' : manifest.separator, plain_csv_};
    std::string written = "the gradebook";
    if (is_alone) {
      write_file(output, gradebook_csv(grades, style));
    } else {
      const HandBack back = hand_back(grades, list, {item_.value_or(""), points_.value_or("")});
      for (const std::string& warning : back.warnings) notify(warning);
      for (const std::string& clause : back.advice) advice += clause + ".\n";
      OutputFolder folder(
          output, "marks",
          force_ ? OutputFolder::Existing::replace : OutputFolder::Existing::replace_unless_edited);
      Progress progress("feedback pages");
      write_marks(std::bind_front(&OutputFolder::add, &folder), grades, style, back,
                  formats_.options(progress, grades.grades.size()));
      folder.commit();
      written = "gradebook.csv, the report and the feedback pages";
    }
    Document report = class_report(grades);
    if (output == "-") {
      write_file("/dev/stderr", to_text(report));
    } else {
      write_file("", fmt::format("{}\nWrote {} to {}.\n{}", to_text(report, {wants_colour("")}),
                                 written, display_name(output), advice));
    }
    return kDone;
  }

 private:
  ClassGrades grade(const Manifest& manifest, const std::string& output) const {
    Decisions decisions = read_decisions(exercise_);
    for (const std::string& ruling : columns_) decisions.roles.add(ruling);
    for (const std::string& ruling : marks_) decisions.enter_mark(ruling, manifest.students);
    for (const std::string& ruling : files_) decisions.assign_file(ruling, manifest.students);
    if (!columns_.empty() || !marks_.empty() || !files_.empty())
      write_decisions(exercise_, decisions);
    Progress reading("files read");
    const auto submissions = read_submissions(
        submissions_,
        {exercise_ + "/lecturer", exercise_ + "/students", exercise_ + "/marks", output},
        decisions.roles, [&](std::size_t files) { reading.update(files); });
    Progress marking("students marked");
    std::size_t done = 0;
    const auto problem_of = [&](const Student& student) {
      marking.update(done++, manifest.students.size());
      return read_stored_problem(exercise_, student);
    };
    return grade_class(manifest, submissions, problem_of, require_steps_, decisions);
  }

  std::string exercise_;
  std::string submissions_;
  std::optional<std::string> output_;
  bool require_steps_ = false;
  std::vector<std::string> columns_;
  std::vector<std::string> marks_;
  std::vector<std::string> files_;
  std::optional<std::string> roster_;
  std::optional<std::string> item_;
  std::optional<std::string> points_;
  PageFormats formats_;
  bool plain_csv_ = false;
  bool force_ = false;
};

}  // namespace

std::unique_ptr<Command> grade_command() { return std::make_unique<GradeCommand>(); }

}  // namespace cpmtrace::cli
