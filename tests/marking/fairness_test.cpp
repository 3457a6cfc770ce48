#include <algorithm>
#include <functional>

#include "base/format.hpp"
#include "marking/habits.hpp"
#include "methods/mark.hpp"
#include "methods/model_worksheets.hpp"
#include "model/schedule.hpp"
#include "support/catch.hpp"

namespace cpmtrace::testing {
namespace {

constexpr std::uint64_t kPapers = kCases / 4;

Marking graded(const Project& project, const Worksheet& worksheet,
               std::optional<Method> method = {}) {
  return mark(project, worksheet,
              {.method = method, .require_steps = true, .require_whole_answer = true});
}

Case course_case(Method method, Kind kind, std::uint64_t seed) {
  Case given(method, seed);
  Problem problem = course_problem(given.random, kind);
  if (kind == Kind::time_cost) {
    const Project project(problem);
    const Number longest = earliest_times(project.network(), normal_times(project)).back();
    const Number shortest = earliest_times(project.network(), crash_times(project)).back();
    if (seed % 2 == 0) problem.deadline = std::max(shortest, longest - 5);
    if (seed % 4 == 0) problem.indirect_cost = 150;
  }
  given.project = Project(problem);
  given.run.big_m.reset();
  return given;
}

// Right work may be held for review, but must never be marked down.
class RightWork {
 public:
  void expect_full_marks(const Paper& paper, Case& given, std::uint64_t seed) {
    const Marking marking = graded(given.project, handed_in(paper, given.random), given.run.method);
    const bool is_read = marking.not_understood().empty();
    ++papers_;
    read_ += is_read ? 1 : 0;
    INFO((marking.earned == 100
              ? ""
              : fmt::format("seed {}, {}\n{}\n{}", seed, join(marking.not_understood(), "; "),
                            paper.shown(), shown(given, marking.as_read))));
    if (is_read) CHECK(marking.earned == 100);
  }

  void expect_nearly_all_read() const {
    INFO(read_ << " of " << papers_);
    CHECK(read_ * 100 >= papers_ * 95);
  }

 private:
  std::size_t papers_ = 0;
  std::size_t read_ = 0;
};

using LazyPasses = std::function<void(PassTable&, const Problem&, Random&)>;

void expect_passes_at_most(const char* strategy, std::size_t most, const LazyPasses& spoil) {
  std::size_t highest = 0;
  for (std::uint64_t seed = 0; seed < kPapers; ++seed) {
    Random random(seed);
    const Problem problem = course_problem(random, Kind::critical_path);
    PassTable table = work_passes(problem);
    spoil(table, problem, random);
    highest = std::max(
        highest, graded(Project(problem), handed_in(plain_passes(problem, table), random)).earned);
  }
  CAPTURE(strategy);
  CHECK(highest <= most);
}

// Gives a worksheet from the right one.
using LazySteps = std::function<Worksheet(const Worksheet&, const Case&)>;

void expect_steps_at_most(const char* strategy, std::size_t most, const LazySteps& spoil) {
  std::size_t highest = 0;
  for (const Method method : {Method::fulkerson, Method::jewell, Method::kobayashi}) {
    for (std::uint64_t seed = 0; seed < kPapers / 4; ++seed) {
      const Case given = course_case(
          method, method == Method::fulkerson ? Kind::time_cost : Kind::divisible, seed);
      const Worksheet right = solved_worksheet(given.project, {method});
      const auto moves = [](const Entry& step) { return !step.delta.empty(); };
      if (std::count_if(right.steps.begin(), right.steps.end(), moves) < 3) continue;
      highest = std::max(highest, graded(given.project, spoil(right, given), method).earned);
    }
  }
  CAPTURE(strategy);
  CHECK(highest <= most);
}

}  // namespace

TEST_CASE("habits: the two passes get full marks in any mixture") {
  RightWork work;
  for (std::uint64_t seed = 0; seed < kPapers; ++seed) {
    Case given = course_case(Method::critical_path, Kind::critical_path, seed);
    const Problem& problem = given.project.problem();
    work.expect_full_marks(passes_by_habit(problem, work_passes(problem), given.random), given,
                           seed);
  }
  work.expect_nearly_all_read();
}

TEST_CASE("habits: events may have the student's own numbers") {
  for (std::uint64_t seed = 0; seed < kPapers; ++seed) {
    Case given = course_case(Method::critical_path, Kind::critical_path, seed);
    CAPTURE(seed);
    CHECK(mark(given.project, passes_by_own_events(given.project, given.random)).earned == 100);
  }
}

TEST_CASE("habits: crashing gets full marks in any mixture") {
  RightWork work;
  for (std::uint64_t seed = 0; seed < kPapers; ++seed) {
    Case given = course_case(Method::fulkerson, Kind::time_cost, seed);
    auto deeds = work_through(given.project, given.run, {false, false}, given.random);
    std::erase_if(deeds, [](const Deed& deed) { return deed.shortened.empty(); });
    work.expect_full_marks(crashing_by_habit(given, deeds), given, seed);
  }
  work.expect_nearly_all_read();
}

TEST_CASE("habits: labellings get full marks in any mixture") {
  RightWork work;
  for (std::uint64_t seed = 0; seed < kPapers; ++seed) {
    const Method method = seed % 2 == 0 ? Method::jewell : Method::kobayashi;
    Case given = course_case(method, Kind::divisible, seed);
    const auto deeds = work_through(given.project, given.run, {false, false}, given.random);
    work.expect_full_marks(labellings_by_habit(given, deeds), given, seed);
  }
  work.expect_nearly_all_read();
}

TEST_CASE("any of Jewell's covers may be left out, with Q stated, wherever the work stops") {
  for (std::uint64_t seed = 0; seed < kCases; ++seed) {
    Case given(Method::jewell, seed);
    auto deeds = work_through(given.project, given.run, {}, given.random);
    std::erase_if(deeds, [&](const Deed& deed) {
      return deed.sends && deed.location && given.random.one_in(3);
    });
    if (deeds.empty()) continue;
    Worksheet worksheet = write_up(given, deeds, {.is_formal = seed % 2 == 0});
    if (given.random.one_in(3)) {
      worksheet.steps.resize(1 + given.random.below(worksheet.steps.size()));
      worksheet.answer = {};
    }
    const Marking marking = mark(given.project, worksheet);
    INFO((marking.correct() ? ""
                            : fmt::format("seed {}, step {}\n{}", seed,
                                          marking.first_error()->number, shown(given, worksheet))));
    CHECK(marking.correct());
  }
}

TEST_CASE("one slip in a table of ten activities keeps 85%") {
  for (std::uint64_t seed = 0; seed < 2 * kPapers; ++seed) {
    Random random(seed);
    const Problem problem = course_problem(random, Kind::critical_path);
    const PassTable right = work_passes(problem);
    const PassSlip slip{random.below(10), random.below(6),
                        random.one_in(2) ? random.between(1, 10) : -random.between(1, 2)};
    PassTable table = work_passes(problem, slip);
    // Half of the slips are in the copying, and go no further.
    if (seed % 2 == 0) {
      table = right;
      table.rows[slip.activity][slip.column] += slip.error;
    }
    if (table.critical_paths.empty()) table.critical_paths = right.critical_paths;
    const Paper paper = plain_passes(problem, table);
    const Marking marking = graded(Project(problem), handed_in(paper, random));
    INFO("seed " << seed << " " << slip.activity << " " << slip.column << " " << slip.error << "\n"
                 << paper.shown());
    CHECK(marking.earned >= 85);
    CHECK(marking.earned < 100);
  }
}

TEST_CASE("lazy tables of the two passes earn little") {
  const auto drop_results = [](PassTable& table) {
    table.duration = 99;
    table.critical_paths = {{"A"}};
  };
  expect_passes_at_most("a constant", 0, [&](PassTable& table, const Problem&, Random& random) {
    const int value = random.between(0, 12);
    std::fill(table.rows.begin(), table.rows.end(), PassRow{value, value, value, value, 0, 0});
    drop_results(table);
  });
  expect_passes_at_most("random numbers", 15,
                        [&](PassTable& table, const Problem&, Random& random) {
                          for (PassRow& row : table.rows) {
                            for (std::size_t k = 0; k < row.size(); ++k)
                              row[k] = random.between(0, k < 4 ? 25 : 4);
                          }
                          drop_results(table);
                        });
  expect_passes_at_most(
      "no precedences", 0, [&](PassTable& table, const Problem& problem, Random&) {
        for (std::size_t k = 0; k < table.rows.size(); ++k)
          table.rows[k] = {0, problem.activities[k].duration, 0, problem.activities[k].duration, 0,
                           0};
        drop_results(table);
      });
  expect_passes_at_most(
      "one after another", 35, [](PassTable& table, const Problem& problem, Random&) {
        table.duration = 0;
        for (std::size_t k = 0; k < table.rows.size(); ++k) {
          const Number start =
              std::exchange(table.duration, table.duration + problem.activities[k].duration);
          table.rows[k] = {start, table.duration, start, table.duration, 0, 0};
        }
        table.critical_paths = {{"A"}};
      });
  // The forward pass and the duration are real work, and are worth 40.
  expect_passes_at_most("late times copied", 40, [](PassTable& table, const Problem&, Random&) {
    for (PassRow& row : table.rows) row = {row[0], row[1], row[0], row[1], 0, 0};
    table.critical_paths = {{"A"}};
  });
}

TEST_CASE("lazy steps earn little") {
  const auto wrong_answer = [](const Worksheet& right) {
    return Entry{.duration = (Number::parse(right.answer.duration).value_or(0) + 1).str()};
  };
  expect_steps_at_most("a guess", 0, [&](const Worksheet& right, const Case& given) {
    Entry step = wrong_answer(right);
    if (given.project.problem().work) step.work = given.project.problem().work->str();
    return Worksheet{.steps = {step}, .answer = wrong_answer(right)};
  });
  expect_steps_at_most("a path repeated", 0, [&](const Worksheet& right, const Case&) {
    const auto path = std::find_if(right.steps.begin(), right.steps.end(),
                                   [](const Entry& step) { return !step.path.empty(); });
    return Worksheet{.steps = std::vector<Entry>(20, path == right.steps.end() ? Entry{} : *path),
                     .answer = wrong_answer(right)};
  });
  expect_steps_at_most("the first step repeated", 0, [&](const Worksheet& right, const Case&) {
    return Worksheet{.steps = std::vector<Entry>(10, right.steps[0]),
                     .answer = wrong_answer(right)};
  });
  // The right answer itself is worth 30.
  expect_steps_at_most("the answer as a step", 30, [](const Worksheet& right, const Case&) {
    const Entry& last = right.steps.back();
    const Entry step{
        .duration = last.duration, .work = last.work, .cost = last.cost, .times = last.times};
    return Worksheet{.steps = {step, step}, .answer = right.answer};
  });
}

TEST_CASE("nonsense in place of a wrong value gets no better mark") {
  for (std::uint64_t seed = 0; seed < kPapers; ++seed) {
    Random random(seed);
    const Problem problem = course_problem(random, Kind::critical_path);
    Paper paper = plain_passes(problem, work_passes(problem));
    paper.sheets[0][1 + random.below(10)][1 + random.below(6)] =
        random.one_in(2) ? "??" : "see below";
    const Marking marking = graded(Project(problem), handed_in(paper, random));
    CAPTURE(seed);
    CHECK(marking.not_understood().size() == 1);
    CHECK(marking.earned < 100);
  }
}

TEST_CASE("honest work takes under a hundredth of the budget") {
  for (const Method method : {Method::fulkerson, Method::jewell, Method::kobayashi}) {
    std::uint64_t most = 0;
    for (std::uint64_t seed = 0; seed < kPapers / 4; ++seed) {
      Case given(method, seed);
      const Style style{static_cast<Moves>(seed % 4), static_cast<Paths>(seed / 4 % 3), false};
      const Worksheet worksheet = write_up(
          given, work_through(given.project, given.run, {.slips_after = 0}, given.random), style);
      most = std::max(most, mark(given.project, worksheet).work_spent);
    }
    CHECK(most < 30'000);
  }
}

}  // namespace cpmtrace::testing
