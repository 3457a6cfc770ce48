#include <cmath>
#include <map>
#include <memory>

#include <glpk.h>

#include "cpmtrace/solver.hpp"
#include "methods/kinds/link_certificate.hpp"
#include "model/link_timing.hpp"
#include "support/catch.hpp"
#include "support/linked_problems.hpp"
#include "support/problems.hpp"

namespace cpmtrace {
namespace {

using testing::LinkedProblem;
using testing::LinkMix;

// The links as a linear programme, with a start and a length for each activity.
class LinkProgramme {
 public:
  explicit LinkProgramme(const LinkedProblem& made) : count_(made.problem.activities.size()) {
    glp_term_out(GLP_OFF);
    glp_add_cols(lp_.get(), end());
    glp_set_col_bnds(lp_.get(), end(), GLP_LO, 0, 0);
    for (std::size_t k = 0; k < count_; ++k) {
      const Activity& activity = made.problem.activities[k];
      const double normal = real(activity.duration);
      const double crash = real(activity.crash_duration.value_or(activity.duration));
      glp_set_col_bnds(lp_.get(), start(k), GLP_LO, real(activity.not_before), 0);
      glp_set_col_bnds(lp_.get(), length(k), crash == normal ? GLP_FX : GLP_DB, crash, normal);
      at_least(0, {{end(), 1}, {start(k), -1}, {length(k), -1}});
    }
    for (const testing::MadeLink& link : made.links) {
      std::map<int, double> terms{{start(link.to), 1}, {start(link.from), -1}};
      if (link.type[0] == 'F') terms[length(link.from)] = -1;
      if (link.type[1] == 'F') terms[length(link.to)] = 1;
      at_least(link.lag, terms);
    }
  }

  static double real(const Number& value) { return static_cast<double>(value.to_int64().value()); }
  static int start(std::size_t k) { return static_cast<int>(k) + 1; }
  int length(std::size_t k) const { return start(count_ + k); }
  int end() const { return start(2 * count_); }

  void fix_end(const Number& time) { glp_set_col_bnds(lp_.get(), end(), GLP_FX, real(time), 0); }

  Number minimise(const std::map<int, double>& costs) {
    for (int column = 1; column <= end(); ++column) {
      glp_set_obj_coef(lp_.get(), column, costs.contains(column) ? costs.at(column) : 0);
    }
    glp_simplex(lp_.get(), nullptr);
    REQUIRE(glp_get_status(lp_.get()) == GLP_OPT);
    return std::llround(glp_get_obj_val(lp_.get()));
  }

  // The starts that are all least, or with -1 all greatest.
  std::vector<Number> extreme_starts(double sign) {
    std::map<int, double> costs;
    for (std::size_t k = 0; k < count_; ++k) costs[start(k)] = sign;
    minimise(costs);
    std::vector<Number> starts;
    for (std::size_t k = 0; k < count_; ++k) {
      starts.emplace_back(std::llround(glp_get_col_prim(lp_.get(), start(k))));
    }
    return starts;
  }

 private:
  void at_least(double least, const std::map<int, double>& terms) {
    std::vector<int> columns{0};
    std::vector<double> factors{0};
    for (const auto& [column, factor] : terms) {
      columns.push_back(column);
      factors.push_back(factor);
    }
    const int row = glp_add_rows(lp_.get(), 1);
    glp_set_mat_row(lp_.get(), row, static_cast<int>(terms.size()), columns.data(), factors.data());
    glp_set_row_bnds(lp_.get(), row, GLP_LO, least, 0);
  }

  std::unique_ptr<glp_prob, void (*)(glp_prob*)> lp_{glp_create_prob(), glp_delete_prob};
  std::size_t count_;
};

template <typename Value>
std::vector<Number> by_activity(const Project& project, const Value& value) {
  std::vector<Number> values;
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc)
    values.push_back(value(arc));
  return values;
}

Number least_lead(const LinkedProblem& made, const testing::MadeLink& link) {
  const auto& activities = made.problem.activities;
  return link.lag + (link.type[0] == 'F' ? activities[link.from].duration : 0) -
         (link.type[1] == 'F' ? activities[link.to].duration : 0);
}

Number duration_with(Problem problem, std::size_t activity, const Number& change) {
  problem.activities[activity].duration += change;
  const Project project(std::move(problem));
  return Schedule(project, normal_times(project)).duration();
}

TEST_CASE("links are read as they are written") {
  const auto read = [](std::string_view text) {
    const auto parts = split_link(text);
    return parts ? link_text(parts->id, parts->type, parts->lag) + "|" + std::string(parts->unit)
                 : "none";
  };
  CHECK(read("A SS+2") == "A SS+2|");
  CHECK(read("3FS-1") == "3 FS-1|");
  CHECK(read("2ss + 1 day") == "2 SS+1|day");
  CHECK(read("A FF") == "A FF|");
  CHECK(read("A-1 SF-2.5") == "A-1 SF-5/2|");
  CHECK(read("BOSS-1 SS") == "BOSS-1 SS|");
  CHECK(read("A FS+0") == "A|");
  CHECK(read("Staff") == "none");
  CHECK(read("A-1") == "none");
  CHECK(read("SS+2") == "none");
  CHECK(read("A SS+") == "none");
}

TEST_CASE("an id that looks like a link is an id") {
  CHECK(solve(Project(testing::activities("3:1 3SS:5 B:1<3SS"))).duration == 6);
}

TEST_CASE("bad links are refused by name") {
  const auto build = [](const char* words) { return Project(testing::activities(words)); };
  CHECK_THROWS_WITH(build("A:1<BSS+1 B:1<AFF+1"), Says("A -> B -> A"));
  CHECK_THROWS_WITH(build("A:1 B:1<CSS+1"), Says("unknown predecessor 'C'"));
  CHECK_THROWS_WITH(build("A:3,1,2 B:1<ASS+1"), Says("'A SS+1', which crashing cannot take"));
  CHECK_THROWS_WITH(build("A:3,1,2 B:1<AFS-1"), Says("a negative lag"));
  CHECK_THROWS_WITH(build("A:1 B:1<ASS+1day C:1<ASS+1week"), Says("not in day"));
}

TEST_CASE("1,000 projects with all four links have GLPK's duration, early starts and late starts") {
  Random random(14);
  for (int round = 0; round < 1000; ++round) {
    CAPTURE(round);
    const LinkedProblem made = testing::random_linked_problem(random, LinkMix::all);
    const Project project(made.problem);
    const Solution solution = solve(project);
    const Schedule schedule(project, solution.durations);
    LinkProgramme lp(made);
    REQUIRE(solution.duration == lp.minimise({{lp.end(), 1}}));
    lp.fix_end(solution.duration);
    REQUIRE(by_activity(project, [&](ArcIndex k) { return schedule.early_start(k); }) ==
            lp.extreme_starts(1));
    REQUIRE(by_activity(project, [&](ArcIndex k) { return schedule.late_start(k); }) ==
            lp.extreme_starts(-1));
    REQUIRE(link_fault(project, solution).value_or("none") == "none");
  }
}

TEST_CASE("crashing with waits costs what GLPK's does") {
  Random random(15);
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    LinkedProblem made = testing::random_linked_problem(random, LinkMix::fixed_arcs);
    for (Activity& activity : made.problem.activities) {
      activity.crash_duration = (activity.duration / random.between(1, 3)).floor();
      activity.slope = random.between(1, 9);
    }
    LinkProgramme lp(made);
    made.problem.deadline = lp.minimise({{lp.end(), 1}}) + random.between(0, 3);
    lp.fix_end(*made.problem.deadline);
    const Project project(made.problem);
    const Solution solution = solve(project);
    std::map<int, double> costs;
    Number ours;
    for (std::size_t k = 0; k < made.problem.activities.size(); ++k) {
      costs[lp.length(k)] = -LinkProgramme::real(project.slope(k));
      ours -= project.slope(k) * solution.durations[k];
    }
    REQUIRE(ours == lp.minimise(costs));
    REQUIRE(link_fault(project, solution).value_or("none") == "none");
  }
}

TEST_CASE("free and independent float follow their definitions") {
  Random random(16);
  for (int round = 0; round < 600; ++round) {
    CAPTURE(round);
    const LinkedProblem made =
        testing::random_linked_problem(random, static_cast<LinkMix>(round % 3));
    const Project project(made.problem);
    const Schedule schedule(project, normal_times(project));
    auto harmless = by_activity(
        project, [&](ArcIndex k) { return schedule.duration() - schedule.duration(k); });
    auto pushed =
        by_activity(project, [&](ArcIndex k) { return made.problem.activities[k].not_before; });
    for (const testing::MadeLink& link : made.links) {
      const Number lead = least_lead(made, link);
      harmless[link.from] = std::min(harmless[link.from], schedule.early_start(link.to) - lead);
      pushed[link.to] = std::max(pushed[link.to], schedule.late_start(link.from) + lead);
    }
    for (ArcIndex k = 0; k < pushed.size(); ++k) {
      REQUIRE(schedule.free_float(k) == harmless[k] - schedule.early_start(k));
      REQUIRE(schedule.independent_float(k) == std::max<Number>(0, harmless[k] - pushed[k]));
    }
  }
}

TEST_CASE("an activity is called reverse critical exactly if its length works backwards") {
  Random random(17);
  const Number little = Number(1) / 100;
  int seen = 0;
  for (int round = 0; round < 300; ++round) {
    CAPTURE(round);
    const Project project(testing::random_linked_problem(random, LinkMix::all, 7).problem);
    const Schedule schedule(project, normal_times(project));
    std::map<std::size_t, bool> named;
    for (const ReverseCritical& found : reverse_critical(schedule))
      named[found.activity] = found.on_every_path;
    seen += static_cast<int>(named.size());
    for (std::size_t k = 0; k < project.problem().activities.size(); ++k) {
      if (!schedule.is_critical(k)) continue;
      REQUIRE((duration_with(project.problem(), k, little) < schedule.duration()) ==
              (named.contains(k) && named[k]));
      if (project.normal_time(k) == 0) continue;
      REQUIRE((duration_with(project.problem(), k, -little) > schedule.duration()) ==
              named.contains(k));
    }
  }
  CHECK(seen > 10);
}

TEST_CASE("an arrow may wait for its not_before without holding back its neighbours") {
  Problem problem = testing::arrows("1-2:2 2-3:1 2-4:6 3-4:1");
  problem.activities[1].not_before = 7;
  const Project project(problem);
  const Schedule schedule(project, normal_times(project));
  CHECK(schedule.duration() == 9);
  CHECK(schedule.early_start(2) == 2);
  CHECK(schedule.total_float(0) == 1);
}

TEST_CASE("the check by links rejects a broken link and a path with room in it") {
  const Project project(testing::activities("A:10 B:6<AFF+0 C:10<BSS+0"));
  const Solution right = solve(project);
  Solution early = right;
  early.times[project.network().arc(1).tail] -= 1;
  CHECK_THAT(link_fault(project, early).value_or(""), Says("B does not keep its link A FF"));
  Solution late = right;
  late.times[project.network().arc(2).tail] += 1;
  late.duration += 1;
  CHECK_THAT(link_fault(project, late).value_or(""), Says("nothing on the path holds C back"));
}

}  // namespace
}  // namespace cpmtrace
