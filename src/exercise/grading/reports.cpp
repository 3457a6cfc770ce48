#include "exercise/grading/reports.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "marking/report.hpp"
#include "marking/scheme.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostMistakesListed = 10;

bool has_work(const Grade& grade) { return grade.marking && !grade.marking->is_empty(); }

std::string percent_text(const Grade& grade) {
  return grade.percent ? std::to_string(*grade.percent) : "";
}

bool has_practice(const ClassGrades& grades) {
  return std::any_of(grades.grades.begin(), grades.grades.end(),
                     [](const Grade& grade) { return grade.practice.has_value(); });
}

std::string count_text(const Grade& grade, std::size_t Practice::*count) {
  return grade.practice ? std::to_string(*grade.practice.*count) : "";
}

Section tries_and_hints(const ClassGrades& grades) {
  constexpr std::size_t kMostListed = 10;
  std::vector<const Grade*> helped;
  for (const Grade& grade : grades.grades) {
    if (grade.practice && grade.practice->wrong_tries + grade.practice->hints > 0)
      helped.push_back(&grade);
  }
  std::stable_sort(helped.begin(), helped.end(), [](const Grade* a, const Grade* b) {
    return a->practice->wrong_tries + a->practice->hints >
           b->practice->wrong_tries + b->practice->hints;
  });
  Bullets list;
  for (const Grade* grade : helped) {
    if (list.items.size() == kMostListed) break;
    list.items.push_back(say("**@:** @ and @.", grade->student.label(),
                             counted(grade->practice->wrong_tries, "wrong try", "wrong tries"),
                             counted(grade->practice->hints, "hint", "hints")));
  }
  Section section{"The most tries and hints", 1, {std::move(list)}};
  section.tell("In practice the lab keeps only right steps, so these do not lower a mark.");
  return section;
}

Section totals(const ClassGrades& grades) {
  std::map<Status, std::size_t> counts;
  std::vector<Number> scores;
  for (const Grade& grade : grades.grades) {
    ++counts[grade.status == Status::duplicate ? Status::marked : grade.status];
    if (grade.percent && grade.status != Status::blank) scores.emplace_back(*grade.percent);
  }
  std::vector<Text> parts;
  parts.reserve(counts.size());
  for (const auto& [status, count] : counts)
    parts.push_back(
        say("@ @", count, status == Status::review ? "to review" : status_name(status)));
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
  counts.erase(Mistake::unreadable);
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

// Several students often share a heading, which one ruling settles.
Section to_settle(const ClassGrades& grades) {
  std::map<std::string, std::size_t> shared;
  Bullets list;
  for (const Grade& grade : grades.grades) {
    if (grade.status != Status::review || !grade.marking) continue;
    list.items.push_back(
        say("**@:** in @, @.", grade.student.label(), grade.path, join(grade.notes, "; ")));
    for (const Unread& unread : grade.marking->unread) ++shared[unread.key];
  }
  for (const auto& [place, count] : shared) {
    if (count > 1) list.items.push_back(say("**@ students** have @.", count, place));
  }
  Section section{"To review", 1, {std::move(list)}};
  section.tell(
      "These have no mark yet. Mark again with --column HEADING=ROLE to say what a heading means "
      "(a key such as by or es, or skip), or with --mark ID=PERCENT, or with --mark ID=read to "
      "accept what was read. Each is remembered.");
  return section;
}

Section attention(const ClassGrades& grades) {
  Bullets list;
  std::map<Status, std::vector<std::string>> absent;
  for (const Grade& grade : grades.grades) {
    if (grade.status == Status::review || (grade.status == Status::entered && grade.notes.empty()))
      continue;
    if (!grade.notes.empty()) {
      list.items.push_back(say("**@:** @ @; @.", grade.student.label(), grade.path,
                               grade.status == Status::unreadable ? "is unreadable"
                               : grade.status == Status::entered  ? "has your mark"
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

std::string result_of(const Grade& grade) {
  if (grade.marking && !grade.marking->not_understood().empty()) return "not read in full";
  if (!grade.marking || grade.marking->is_empty()) return "";
  if (const MarkedStep* error = grade.marking->first_error()) {
    return error->is_answer ? "mistake in the answer"
                            : fmt::format("mistake in step {}", error->number);
  }
  return grade.marking->finished ? "correct" : "unfinished";
}

std::string gradebook_csv(const ClassGrades& grades, const CsvStyle& style) {
  CsvWriter csv(style);
  for (const char* header : {"id", "name", "status", "percent", "earned", "available", "result",
                             "mistakes", "file", "notes"}) {
    csv.text(header);
  }
  const bool was_practice = has_practice(grades);
  if (was_practice) csv.text("wrong_tries").text("hints");
  csv.end_row();
  for (const Grade& grade : grades.grades) {
    const auto& marking = grade.marking;
    std::vector<std::string> mistakes;
    for (const Mistake mistake : marking ? marking->mistakes() : std::vector<Mistake>()) {
      mistakes.emplace_back(about(mistake).name);
    }
    csv.text(grade.student.id).text(grade.student.name).text(status_name(grade.status));
    // Marks are out of 100, so an entered mark is also the marks earned.
    csv.number(percent_text(grade)).number(percent_text(grade));
    csv.number(grade.percent ? std::to_string(kFullMarks) : "");
    csv.text(result_of(grade)).text(join(mistakes, " ")).text(grade.path);
    csv.text(join(grade.notes, "; "));
    if (was_practice)
      csv.number(count_text(grade, &Practice::wrong_tries))
          .number(count_text(grade, &Practice::hints));
    csv.end_row();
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
  if (grade.status == Status::entered) {
    opening.blocks.insert(
        opening.blocks.begin(),
        Paragraph{say("**Your lecturer has set your mark at @%.**@", percent_text(grade),
                      grade.marking ? " It replaces any score below." : "")});
  } else if (grade.status == Status::review) {
    opening.tell("Your lecturer will look at what was not understood. It does not count as wrong.");
  } else if (grade.status == Status::missing) {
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
  for (const Section& section :
       {to_settle(grades), common_mistakes(grades), attention(grades), tries_and_hints(grades)}) {
    if (!std::get<Bullets>(section.blocks.front()).items.empty())
      report.sections.push_back(section);
  }
  return report;
}

Document class_summary(const ClassGrades& grades) {
  Document summary{.sections = {totals(grades)}};
  if (Section common = common_mistakes(grades);
      !std::get<Bullets>(common.blocks.front()).items.empty())
    summary.sections.push_back(std::move(common));
  return summary;
}

Section marks_section(const ClassGrades& grades) {
  Table table{{words_column("Id"), words_column("Name"), {"Per cent"}, words_column("Result")}};
  for (const Grade& grade : grades.grades) {
    table.rows.push_back(
        {{grade.student.id},
         {grade.student.name},
         {percent_text(grade)},
         {has_work(grade) && grade.status != Status::entered ? Text(result_of(grade))
                                                             : status_name(grade.status)}});
  }
  if (has_practice(grades)) {
    table.columns.insert(table.columns.end(), {{"Wrong tries"}, {"Hints"}});
    for (std::size_t k = 0; k < table.rows.size(); ++k) {
      for (const auto count : {&Practice::wrong_tries, &Practice::hints})
        table.rows[k].push_back({count_text(grades.grades[k], count)});
    }
  }
  return {"Marks", 1, {std::move(table)}};
}

}  // namespace cpmtrace
