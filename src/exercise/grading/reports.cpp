#include "exercise/grading/reports.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "marking/report.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostMistakesListed = 10;

bool has_work(const Grade& grade) { return grade.marking && !grade.marking->is_empty(); }

std::string result_of(const Grade& grade) {
  if (!grade.marking || grade.marking->is_empty()) return "";
  if (const MarkedStep* error = grade.marking->first_error()) {
    return error->is_answer ? "mistake in the answer"
                            : fmt::format("mistake in step {}", error->number);
  }
  return grade.marking->finished ? "correct" : "unfinished";
}

Section totals(const ClassGrades& grades) {
  std::map<Status, std::size_t> counts;
  std::vector<Number> scores;
  for (const Grade& grade : grades.grades) {
    ++counts[grade.status == Status::duplicate ? Status::marked : grade.status];
    if (grade.marking && has_work(grade)) scores.push_back(grade.marking->score() * 100);
  }
  std::vector<Text> parts;
  parts.reserve(counts.size());
  for (const auto& [status, count] : counts)
    parts.push_back(say("@ @", count, status_name(status)));
  Section section;
  section.tell("@: @.", counted(grades.grades.size(), "student", "students"), listed(parts));
  if (scores.empty()) return section;
  std::sort(scores.begin(), scores.end());
  Number sum;
  for (const Number& score : scores) sum += score;
  const Number median = (scores[(scores.size() - 1) / 2] + scores[scores.size() / 2]) / 2;
  section.tell("Of those marked, @ had full marks. The mean is @% and the median @%.",
               std::count(scores.begin(), scores.end(), Number(100)),
               (sum / scores.size()).decimal(0), median.decimal(0));
  return section;
}

Section common_mistakes(const ClassGrades& grades) {
  std::map<Mistake, std::size_t> counts;
  for (const Grade& grade : grades.grades) {
    if (!grade.marking) continue;
    for (const Mistake mistake : grade.marking->mistakes()) ++counts[mistake];
  }
  std::vector<std::pair<Mistake, std::size_t>> ranked(counts.begin(), counts.end());
  std::stable_sort(ranked.begin(), ranked.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  ranked.resize(std::min(ranked.size(), kMostMistakesListed));
  Bullets list;
  for (const auto& [mistake, count] : ranked) {
    list.items.push_back(say("**@** (@). @", about(mistake).title,
                             counted(count, "student", "students"), about(mistake).rule));
  }
  return {"The most common mistakes", 1, {std::move(list)}};
}

Section attention(const ClassGrades& grades) {
  Bullets list;
  std::map<Status, std::vector<std::string>> absent;
  for (const Grade& grade : grades.grades) {
    if (!grade.notes.empty()) {
      list.items.push_back(say("**@:** @ @; @.", grade.student.label(), grade.path,
                               grade.status == Status::unreadable ? "is unreadable"
                               : has_work(grade)                  ? "was marked"
                                                                  : "is blank",
                               join(grade.notes, "; ")));
    } else if (!has_work(grade)) {
      absent[grade.status].push_back(grade.student.label());
    }
  }
  for (const Unmatched& file : grades.unmatched) {
    list.items.push_back(say("**Unmatched:** @: @.", file.path, file.why));
  }
  for (const auto& [status, students] : absent) {
    list.items.push_back(
        say("**@:** @.", status == Status::blank ? "Blank" : "Missing", join(students, ", ")));
  }
  return {"To look at", 1, {std::move(list)}};
}

}  // namespace

std::string gradebook_csv(const ClassGrades& grades, const CsvStyle& style) {
  CsvWriter csv(style);
  for (const char* header : {"id", "name", "status", "percent", "earned", "available", "result",
                             "mistakes", "file", "notes"}) {
    csv.text(header);
  }
  csv.end_row();
  for (const Grade& grade : grades.grades) {
    const auto& marking = grade.marking;
    std::vector<std::string> mistakes;
    for (const Mistake mistake : marking ? marking->mistakes() : std::vector<Mistake>()) {
      mistakes.emplace_back(about(mistake).name);
    }
    csv.text(grade.student.id).text(grade.student.name).text(status_name(grade.status));
    csv.number(grade.percent()).number(marking ? std::to_string(marking->earned) : "");
    csv.number(marking ? std::to_string(marking->available) : "");
    csv.text(result_of(grade)).text(join(mistakes, " ")).text(grade.path);
    csv.text(join(grade.notes, "; ")).end_row();
  }
  return csv.str();
}

Document feedback_page(const std::string& title, const Grade& grade) {
  Document page =
      grade.marking ? marking_report(*grade.marking) : Document{.sections = {Section{}}};
  page.title = title;
  page.subtitle = say("Feedback for @", grade.student.label());
  Section& opening = page.sections.front();
  const std::string file = grade.path.substr(grade.path.rfind('/') + 1);
  if (grade.status == Status::missing) {
    opening.tell("**No submission was found.** If you handed one in, please tell your lecturer.");
  } else if (grade.status == Status::unreadable) {
    opening.tell("**Not marked.** The file @ could not be read: @.", file, grade.fault);
  } else if (grade.status == Status::duplicate) {
    opening.tell("Several worksheets were handed in. The one marked is @.", file);
  }
  return page;
}

Document class_report(const ClassGrades& grades) {
  Document report{grades.title, "Class report", {}, {totals(grades)}};
  for (const Section& section : {common_mistakes(grades), attention(grades)}) {
    if (!std::get<Bullets>(section.blocks.front()).items.empty())
      report.sections.push_back(section);
  }
  return report;
}

Section marks_section(const ClassGrades& grades) {
  Table table{{words_column("Id"), words_column("Name"), {"Per cent"}, words_column("Result")}};
  for (const Grade& grade : grades.grades) {
    table.rows.push_back({{grade.student.id},
                          {grade.student.name},
                          {grade.percent()},
                          {has_work(grade) ? Text(result_of(grade)) : status_name(grade.status)}});
  }
  return {"Marks", 1, {std::move(table)}};
}

}  // namespace cpmtrace
