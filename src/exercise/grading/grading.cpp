#include "exercise/grading/grading.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/grading/matcher.hpp"
#include "exercise/grading/upload_name.hpp"
#include "methods/mark.hpp"
#include "methods/registry.hpp"

namespace cpmtrace {
namespace {

bool has_content(const Marking& marking) { return !marking.is_empty() || !marking.unread.empty(); }

struct Attempt {
  const Submission* submission = nullptr;
  std::string remark;
  std::optional<Marking> marking;
  std::string fault;

  // A filled-in worksheet comes before an unreadable file, and that before an untouched one.
  int rank() const {
    if (marking) return has_content(*marking) ? 3 : 1;
    return is_handout() ? 0 : 2;
  }
  // Students often send back all that they were given.
  bool is_handout() const {
    const std::string& path = submission->path;
    const std::string_view name = std::string_view(path).substr(0, path.rfind('.'));
    return !marking && (name.ends_with("-sheet") || name.ends_with("-problem"));
  }
};

// Sorts as people count: x, x-2, x-10. Platforms number or date later uploads that way.
std::string sort_key(std::string_view path) {
  constexpr std::size_t kWidth = 20;
  path = path.substr(0, path.rfind('.'));
  std::string key;
  while (!path.empty()) {
    const std::size_t digits = std::min(path.find_first_not_of("0123456789"), path.size());
    if (digits > 0) key.append(kWidth - std::min(digits, kWidth), '0');
    key += path.substr(0, std::max<std::size_t>(digits, 1));
    path.remove_prefix(std::max<std::size_t>(digits, 1));
  }
  return key;
}

std::size_t percent_of(const Marking& marking) {
  return marking.available == 0 ? 0 : marking.earned * 100 / marking.available;
}

void hold_for_review(Grade& grade, const Marking& marking) {
  constexpr std::size_t kMostPlacesListed = 5;
  std::vector<std::string> places = marking.not_understood();
  if (places.empty()) return;
  if (const std::size_t count = places.size(); count > kMostPlacesListed) {
    places.resize(kMostPlacesListed);
    places.push_back(fmt::format("{} more", count - kMostPlacesListed));
  }
  grade.status = Status::review;
  grade.percent.reset();
  grade.notes.insert(grade.notes.begin(), fmt::format("not understood: {}; what was read earns {}%",
                                                      join_in_words(places), percent_of(marking)));
}

void enter(Grade& grade, const std::optional<std::size_t>& mark) {
  if (!mark && !grade.marking) return;
  if (mark && grade.percent)
    grade.notes.push_back(fmt::format("the worksheet alone would score {}%", *grade.percent));
  grade.percent = mark ? *mark : percent_of(*grade.marking);
  grade.status = Status::entered;
}

void try_to_mark(Attempt& attempt, const Project& project, const MarkOptions& options) {
  const Submission& submission = *attempt.submission;
  attempt.fault = submission.fault;
  if (!submission.worksheet) return;
  try {
    attempt.marking = mark(project, *submission.worksheet, options);
  } catch (const InputError& error) {
    attempt.fault = error.message();
  } catch (const std::exception& error) {
    attempt.fault = fmt::format("a fault in cpmtrace itself, please report it: {}", error.what());
  }
}

void note_others(Grade& grade, const std::vector<Attempt>& attempts) {
  for (std::size_t k = 0; k + 1 < attempts.size(); ++k) {
    const Attempt& other = attempts[k];
    const std::string path = printable(other.submission->path);
    if (other.marking && has_content(*other.marking)) {
      grade.status = Status::duplicate;
      grade.notes.push_back(
          other.marking->not_understood().empty()
              ? fmt::format("{} was not counted, and would score {}%", path,
                            percent_of(*other.marking))
              : fmt::format("{} was not counted, and was not read in full", path));
    } else if (!other.marking && !other.is_handout()) {
      grade.notes.push_back(fmt::format("{} could not be read", path));
    }
  }
}

void note_oddities(const Marking& marking, const Run& run, std::vector<std::string>& notes) {
  if (marking.method != run.method) {
    notes.push_back(fmt::format("the algorithm used is {}, where {} was set",
                                name_of(marking.method), name_of(run.method)));
  }
  const auto is_missing = [](const MarkedStep& step) { return step.verdict == Verdict::missing; };
  if (marking.asks_for_steps &&
      std::all_of(marking.steps.begin(), marking.steps.end(), is_missing)) {
    notes.emplace_back("an answer without steps");
  }
}

Grade grade_of(const Student& student, std::vector<Attempt> attempts, const Run& run) {
  Grade grade{student};
  if (attempts.empty()) return grade;
  const auto order = [](const Attempt& attempt) {
    const std::string& path = attempt.submission->path;
    return std::tuple(attempt.rank(), upload_time(path), sort_key(path));
  };
  std::stable_sort(attempts.begin(), attempts.end(),
                   [&](const Attempt& a, const Attempt& b) { return order(a) < order(b); });
  Attempt& last = attempts.back();
  grade.path = printable(last.submission->path);
  grade.fault = last.fault;
  if (last.submission->worksheet) grade.practice = last.submission->worksheet->practice;
  grade.marking = std::move(last.marking);
  if (!last.remark.empty()) grade.notes.push_back(last.remark);
  if (!grade.marking) {
    grade.status = Status::unreadable;
    grade.notes.push_back(grade.fault);
  } else if (grade.marking->is_empty()) {
    grade.status = Status::blank;
  } else {
    grade.status = Status::marked;
    note_oddities(*grade.marking, run, grade.notes);
  }
  // How it was read may be why marks were lost.
  if (grade.marking && grade.marking->score() < 1) {
    const auto& notices = grade.marking->notices;
    grade.notes.insert(grade.notes.end(), notices.begin(), notices.end());
  }
  note_others(grade, attempts);
  if (grade.marking) {
    grade.percent = percent_of(*grade.marking);
    hold_for_review(grade, *grade.marking);
  }
  return grade;
}

}  // namespace

std::string_view status_name(Status status) {
  constexpr auto kNames = std::to_array<std::string_view>(
      {"marked", "duplicate", "entered", "review", "blank", "unreadable", "missing"});
  return kNames[static_cast<std::size_t>(status)];
}

ClassGrades grade_class(const Manifest& manifest, const std::vector<Submission>& submissions,
                        const std::function<Project(const Student&)>& problem_of,
                        bool require_steps, const Decisions& decisions) {
  ClassGrades result{manifest.title};
  const Matcher matcher(manifest.students);
  std::vector<std::vector<Attempt>> attempts(manifest.students.size());
  for (const Submission& submission : submissions) {
    Match match =
        matcher.match(submission.path, submission.worksheet ? submission.worksheet->student : "");
    if (const auto given = decisions.files.find(printable(submission.path));
        given != decisions.files.end()) {
      for (std::size_t k = 0; k < attempts.size(); ++k) {
        if (manifest.students[k].id == given->second) match = {k};
      }
    }
    if (match.student) {
      attempts[*match.student].push_back({&submission, std::move(match.remark)});
    } else {
      if (!submission.worksheet) match.remark += fmt::format(" (also, {})", submission.fault);
      result.unmatched.push_back({printable(submission.path), std::move(match.remark)});
    }
  }
  const MarkOptions options{.method = manifest.run.method,
                            .big_m = manifest.run.big_m,
                            .require_steps = require_steps,
                            .require_whole_answer = true,
                            .parameters = manifest.run.parameters};
  for (std::size_t k = 0; k < attempts.size(); ++k) {
    const Project project = problem_of(manifest.students[k]);
    for (Attempt& attempt : attempts[k]) try_to_mark(attempt, project, options);
    result.grades.push_back(grade_of(manifest.students[k], std::move(attempts[k]), manifest.run));
    const auto entered = decisions.marks.find(manifest.students[k].id);
    if (entered != decisions.marks.end()) enter(result.grades.back(), entered->second);
  }
  return result;
}

}  // namespace cpmtrace
