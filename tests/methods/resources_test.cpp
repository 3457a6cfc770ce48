#include <algorithm>
#include <functional>
#include <map>

#include "cpmtrace/algorithm.hpp"
#include "methods/mark.hpp"
#include "methods/resources/priorities.hpp"
#include "methods/resources/schedule_check.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"

namespace cpmtrace {
namespace {

// Whole numbers only, so that the oracle can count time unit by unit.
struct SmallProject {
  struct Job {
    int duration = 0;
    int release = 0;
    std::vector<int> demands;
    std::vector<std::pair<std::size_t, int>> after;  // With the lag.
  };

  std::vector<Job> jobs;
  std::vector<int> limits;

  SmallProject(Random& random, int most_jobs)
      : jobs(random.between(2, most_jobs)), limits(random.between(1, 3)) {
    const bool waits = random.one_in(4);
    for (int& limit : limits) limit = random.between(4, 8);
    for (std::size_t k = 0; k < jobs.size(); ++k) {
      Job& job = jobs[k];
      job.duration = random.one_in(12) ? 0 : random.between(1, 5);
      job.release = waits && random.one_in(4) ? random.between(1, 4) : 0;
      for (std::size_t r = 0; r < limits.size(); ++r) job.demands.push_back(random.between(0, 4));
      for (std::size_t before = 0; before < k; ++before) {
        if (random.one_in(4)) job.after.emplace_back(before, waits ? random.between(0, 2) : 0);
      }
    }
  }

  Problem problem(const Number& time = 1, const Number& amount = 1) const {
    Problem made;
    for (const int limit : limits)
      made.resources.push_back({"R" + std::to_string(made.resources.size()), limit * amount});
    for (const Job& job : jobs) {
      Activity activity{.id = "J" + std::to_string(made.activities.size()),
                        .duration = job.duration * time,
                        .not_before = job.release * time};
      for (const auto& [before, lag] : job.after)
        activity.after.push_back(
            link_text(made.activities[before].id, LinkType::finish_start, lag * time));
      for (std::size_t r = 0; r < limits.size(); ++r)
        activity.demands.emplace_back(made.resources[r].name, job.demands[r] * amount);
      made.activities.push_back(std::move(activity));
    }
    return made;
  }
};

// Tries every order of the jobs, each at its earliest fit. One of those schedules is the shortest.
class EveryOrder {
 public:
  explicit EveryOrder(const SmallProject& project)
      : project_(project),
        finishes_(project.jobs.size(), -1),
        use_(kLongest * project.limits.size()) {
    place(0, 0, 0);
  }

  int shortest = kLongest;

 private:
  static constexpr int kLongest = 100;

  bool add(const SmallProject::Job& job, int start, int sign) {
    bool fits = true;
    for (std::size_t r = 0; r < project_.limits.size(); ++r) {
      int* use = use_.data() + r * kLongest + start;
      for (int t = 0; t < job.duration; ++t) {
        use[t] += sign * job.demands[r];
        fits = fits && use[t] <= project_.limits[r];
      }
    }
    return fits;
  }

  // It is enough to take the orders in which the starts never fall.
  void place(std::size_t count, int last_start, int end) {
    if (end >= shortest) return;
    if (count == finishes_.size()) shortest = end;
    for (std::size_t k = 0; k < finishes_.size(); ++k) {
      const SmallProject::Job& job = project_.jobs[k];
      int start = job.release;
      bool is_ready = finishes_[k] < 0;
      for (const auto& [before, lag] : job.after) {
        is_ready = is_ready && finishes_[before] >= 0;
        start = std::max(start, finishes_[before] + lag);
      }
      if (!is_ready) continue;
      while (!add(job, start, 1)) add(job, start++, -1);
      finishes_[k] = start + job.duration;
      if (start >= last_start) place(count + 1, start, std::max(end, finishes_[k]));
      finishes_[k] = -1;
      add(job, start, -1);
    }
  }

  const SmallProject& project_;
  std::vector<int> finishes_;
  std::vector<int> use_;
};

Solution solved_by(const Project& project, std::string_view method,
                   MethodParameters parameters = {}) {
  return solve(project, {.method = method_named(method), .parameters = std::move(parameters)});
}

Marking marked_starts(const Project& project, const std::string& method,
                      const std::vector<Number>& starts, MethodParameters parameters = {}) {
  Worksheet worksheet{.algorithm = method};
  for (std::size_t k = 0; k < starts.size(); ++k)
    worksheet.answer.starts.push_back({project.arc_name(k), starts[k].str()});
  return mark(project, worksheet, {.parameters = std::move(parameters)});
}

TEST_CASE("resources: the shortest schedule equals brute force") {
  Random random(1);
  for (int round = 0; round < 1000; ++round) {
    CAPTURE(round);
    const SmallProject small(random, 8);
    const Solution solution = solved_by(Project(small.problem()), "shortest");
    REQUIRE(solution.proved_optimal);
    REQUIRE(solution.duration == EveryOrder(small).shortest);
  }
}

TEST_CASE("resources: the least peak equals brute force") {
  Random random(2);
  for (int round = 0; round < 1000; ++round) {
    CAPTURE(round);
    SmallProject small(random, 7);
    small.limits[0] = 99;
    const int horizon = EveryOrder(small).shortest + random.between(0, 3);
    Problem problem = small.problem();
    problem.deadline = horizon;
    const Solution solution = solved_by(Project(problem), "least-peak", {{"levelled", "R0"}});
    small.limits[0] = 0;
    for (const auto& job : small.jobs)
      small.limits[0] = std::max(small.limits[0], job.duration > 0 ? job.demands[0] : 0);
    while (EveryOrder(small).shortest > horizon) ++small.limits[0];
    REQUIRE(solution.proved_optimal);
    REQUIRE(Usage(problem, 0, all_placed(solution.starts)).peak() == small.limits[0]);
  }
}

TEST_CASE("resources: huge and fractional units change no schedule") {
  Random random(3);
  const Number huge = testing::number("1e40") / 7;
  for (int round = 0; round < 40; ++round) {
    const SmallProject small(random, 7);
    for (const char* method : {"serial", "parallel", "shortest", "burgess"}) {
      CAPTURE(round, method);
      std::vector<Number> starts = solved_by(Project(small.problem()), method).starts;
      for (Number& start : starts) start *= huge;
      REQUIRE(solved_by(Project(small.problem(huge, Number(1) / 3)), method).starts == starts);
    }
    // With one small number among them, no common unit brings them within a machine word.
    Problem mixed = small.problem(huge);
    mixed.activities.push_back({.id = "tiny", .duration = 1});
    REQUIRE(solved_by(Project(mixed), "shortest").duration ==
            std::max<Number>(1, huge * EveryOrder(small).shortest));
  }
}

TEST_CASE("resources: a rule is marked right under any tie-break, and a late start is named") {
  Random random(4);
  for (int round = 0; round < 150; ++round) {
    Problem problem = SmallProject(random, 8).problem();
    if (round % 3 == 0)
      problem.activities.back().after.emplace_back(round % 2 == 0 ? "J0 SS+1" : "J0 FF");
    const Project project(problem);
    random.shuffle(problem.activities);
    const std::string rule(priority_rules()[random.below(priority_rules().size())].name);
    for (const char* method : {"serial", "parallel"}) {
      CAPTURE(round, method, rule);
      const std::vector<Number> shuffled =
          solved_by(Project(problem), method, {{"rule", rule}}).starts;
      std::vector<Number> starts(shuffled.size());
      for (std::size_t k = 0; k < starts.size(); ++k)
        starts[std::stoul(problem.activities[k].id.substr(1))] = shuffled[k];
      REQUIRE(marked_starts(project, method, starts, {{"rule", rule}}).earned == 100);
      starts.back() += 100;
      const auto mistakes = marked_starts(project, method, starts, {{"rule", rule}}).mistakes();
      REQUIRE(std::count(mistakes.begin(), mistakes.end(), Mistake::could_have_started) == 1);
    }
  }
}

TEST_CASE("resources: no single move improves on Burgess's schedule") {
  Random random(5);
  for (int round = 0; round < 100; ++round) {
    const Project project(SmallProject(random, 8).problem());
    const Number horizon = levelling_horizon(project);
    const Starts own = all_placed(solved_by(project, "burgess", {{"levelled", "R0"}}).starts);
    const Number squares = Usage(project.problem(), 0, own).squares();
    for (std::size_t k = 0; k < own.size(); ++k) {
      Starts moved = own;
      for (Number start = 0; start <= horizon; start += 1) {
        moved[k] = start;
        CAPTURE(round, k, start);
        if (breaches_of(project, moved, {}, horizon).empty())
          REQUIRE(Usage(project.problem(), 0, moved).squares() >= squares);
      }
    }
  }
}

TEST_CASE("resources: a search that is cut short claims no more than it knows") {
  Random random(6);
  int unproved = 0;
  for (int round = 0; round < 100; ++round) {
    const SmallProject small(random, 8);
    const Solution solution = solved_by(Project(small.problem()), "shortest", {{"nodes", "2"}});
    const int shortest = EveryOrder(small).shortest;
    REQUIRE(solution.bound <= shortest);
    if (solution.proved_optimal) REQUIRE(solution.duration == shortest);
    unproved += solution.proved_optimal ? 0 : 1;
  }
  CHECK(unproved > 10);
}

}  // namespace
}  // namespace cpmtrace
