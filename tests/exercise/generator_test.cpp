#include "exercise/generator.hpp"

#include <algorithm>
#include <map>
#include <sstream>

#include "base/hash.hpp"
#include "methods/mark.hpp"
#include "methods/model_worksheets.hpp"
#include "methods/registry.hpp"
#include "model/problem_writer.hpp"
#include "model/schedule.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "trace/crossing.hpp"
#include "trace/replay.hpp"

using namespace cpmtrace;

namespace {

constexpr Method kMethods[] = {Method::critical_path, Method::fulkerson, Method::jewell,
                               Method::kobayashi};

std::string yaml_of(const Problem& problem) {
  std::ostringstream text;
  write_problem(text, problem);
  return text.str();
}

int whole(const Number& number) { return static_cast<int>(number.to_int64().value_or(-1)); }

ExerciseRequest request_for(Method method, Level level, std::uint64_t seed,
                            std::vector<Wish> wishes = {}) {
  return {.kind = kind_solved_by(method),
          .level = level,
          .seed = seed,
          .method = method,
          .wishes = std::move(wishes)};
}

// Counts what a run does, apart from the code that the generator judges by.
struct Tally : Replay {
  Tally(const Project& project, Method method) { solution = solve(project, {method}, this); }

  void on_step(const Step& step) override {
    ++seen["steps"];
    for (const Labelled& label : step.labels) seen["backward"] += goes_along(label.via) ? 0 : 1;
    if (const auto* sent = std::get_if<FlowSent>(&step.action)) ++seen[name_of(sent->step)];
    if (const auto* moved = std::get_if<TimesMoved>(&step.action)) ++seen[name_of(moved->step)];
  }

  std::map<std::string_view, int> seen;
  Solution solution;
};

// By trying all whole schedules: the range of each arc's duration among the best of each length.
class Optima {
 public:
  explicit Optima(const Project& project) : project_(project) {
    for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
      arcs_.push_back({whole(project.crash_time(arc)),
                       project.is_location(arc) ? 1000 : whole(project.normal_time(arc)),
                       project.is_location(arc) ? 1 : whole(project.slope(arc))});
    }
  }

  struct Best {
    int gain = -1;
    std::vector<int> least;
    std::vector<int> most;
  };

  Best at(int duration) const {
    Best best;
    std::vector<int> times(project_.network().node_count());
    times.back() = duration;
    visit(1, times, best);
    return best;
  }

  // Whether some arc must be longer at one duration than it can be at a later one.
  bool must_reverse(int from, int to) const {
    std::vector<int> floor(arcs_.size());
    for (int duration = from; duration <= to; ++duration) {
      const Best best = at(duration);
      for (ArcIndex arc = 0; arc < arcs_.size(); ++arc) {
        if (best.most[arc] < floor[arc]) return true;
        floor[arc] = std::max(floor[arc], best.least[arc]);
      }
    }
    return false;
  }

 private:
  struct Limits {
    int crash;
    int normal;
    int slope;
  };

  void visit(NodeIndex node, std::vector<int>& times, Best& best) const {
    const Network& network = project_.network();
    int earliest = 0;
    for (const ArcIndex arc : network.arcs_into(node)) {
      earliest = std::max(earliest, times[network.arc(arc).tail] + arcs_[arc].crash);
    }
    if (node < network.last()) {
      for (times[node] = earliest; times[node] <= times.back(); ++times[node]) {
        visit(node + 1, times, best);
      }
    } else if (earliest <= times.back()) {
      weigh(times, best);
    }
  }

  void weigh(const std::vector<int>& times, Best& best) const {
    std::vector<int> durations(arcs_.size());
    int gain = 0;
    for (ArcIndex arc = 0; arc < arcs_.size(); ++arc) {
      const Arc& ends = project_.network().arc(arc);
      durations[arc] = std::min(arcs_[arc].normal, times[ends.head] - times[ends.tail]);
      gain += durations[arc] * arcs_[arc].slope;
    }
    if (gain > best.gain) best = {gain, durations, durations};
    for (ArcIndex arc = 0; gain == best.gain && arc < arcs_.size(); ++arc) {
      best.least[arc] = std::min(best.least[arc], durations[arc]);
      best.most[arc] = std::max(best.most[arc], durations[arc]);
    }
  }

  const Project& project_;
  std::vector<Limits> arcs_;
};

int normal_duration(const Project& project) {
  return whole(earliest_times(project.network(), normal_times(project)).back());
}

bool has_redundant_link(const Problem& problem) {
  std::map<std::string, std::set<std::string>> ancestors;
  for (const Activity& activity : problem.activities) {
    auto& own = ancestors[activity.id];
    for (const std::string& id : activity.after)
      own.insert(ancestors[id].begin(), ancestors[id].end());
    for (const std::string& id : activity.after) {
      if (!own.insert(id).second) return true;
    }
  }
  return false;
}

void check_pleasant(const Project& project) {
  CHECK_FALSE(has_redundant_link(project.problem()));
  CHECK(project.network().arc_count() <= project.problem().activities.size() + 2);
  for (const Activity& activity : project.problem().activities) {
    CHECK(whole(activity.duration) >= (activity.divisible ? 0 : 1));
    CHECK(activity.duration <= 14);
    CHECK(whole(activity.slope) >= 0);
    CHECK(activity.slope <= 9);
  }
}

}  // namespace

TEST_CASE("variants are distinct, pleasant and of equal workload, and their keys get full marks") {
  for (const Method method : kMethods) {
    for (std::uint64_t seed = 0; seed < 18; ++seed) {
      CAPTURE(name_of(method), seed);
      const Generator generator(request_for(method, static_cast<Level>(seed % 3), seed));
      std::set<std::string> problems;
      std::set<std::array<std::size_t, 4>> workloads;
      for (const char* id : {"s001", "s002"}) {
        const Project project(generator.variant(id));
        check_pleasant(project);
        problems.insert(yaml_of(project.problem()));
        Tally tally(project, method);
        workloads.insert(
            {project.network().node_count(), project.network().arc_count(),
             static_cast<std::size_t>(tally.seen["steps"]),
             static_cast<std::size_t>(tally.seen["compress"] + tally.seen["stretch"])});
        CHECK(mark(project, solved_worksheet(project, {method}), {.require_steps = true}).score() ==
              1);
      }
      CHECK(problems.size() == 2);
      CHECK(workloads.size() == 1);
    }
  }
}

TEST_CASE("an activity that is to be lengthened again must be, whichever optima are taken") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    const Generator generator(request_for(Method::fulkerson, Level::easy, seed, {{"lengthening"}}));
    const Project project(generator.variant("s001"));
    CHECK(Optima(project).must_reverse(whole(solve(project).duration), normal_duration(project)));
  }
}

TEST_CASE("every seed gives all of Jewell's steps, work given back and a fraction at once") {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    const Generator generator(request_for(Method::jewell, Level::medium, seed,
                                          {{"give-back"}, {"every-step"}, {kFractional}}));
    CHECK(generator.notices().empty());
    const Project project(generator.variant("s001"));
    Tally tally(project, Method::jewell);
    for (const char* step : {"shift", "cover", "reduce", "stretch"}) CHECK(tally.seen[step] > 0);
    CHECK_FALSE(tally.solution.duration.is_integer());
    if (seed >= 6) continue;
    CHECK(Optima(project).must_reverse(normal_duration(project),
                                       whole(tally.solution.duration.floor()) + 1));
  }
}

TEST_CASE("ties are there or not, as asked") {
  for (std::uint64_t seed = 0; seed < 16; ++seed) {
    const bool wanted = seed % 2 == 0;
    CAPTURE(seed);
    const Wish ties{kTies, wanted};
    const Project crashing(
        Generator(request_for(Method::fulkerson, Level::easy, seed, {ties})).variant("s001"));
    bool is_tied = false;
    for (int time = whole(solve(crashing).duration); time < normal_duration(crashing); ++time) {
      const auto best = Optima(crashing).at(time);
      is_tied |= best.least != best.most;
    }
    CHECK(is_tied == wanted);

    const Wish whole_optimum{kFractional, false};
    const Project divisible(
        Generator(request_for(Method::kobayashi, Level::easy, seed, {whole_optimum, ties}))
            .variant("s001"));
    const auto best = Optima(divisible).at(whole(solve(divisible).duration));
    CHECK((best.least != best.most) == wanted);

    const Project passes(
        Generator(request_for(Method::critical_path, Level::medium, seed, {ties})).variant("s001"));
    CHECK((solved_worksheet(passes).answer.critical_paths.size() > 1) == wanted);
  }
}

TEST_CASE("backward labels and the number of iterations are as asked") {
  for (const Method method : {Method::fulkerson, Method::kobayashi}) {
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
      CAPTURE(name_of(method), seed);
      const bool wanted = seed % 2 == 0;
      const int count = 4 + static_cast<int>(seed % 3);
      auto request = request_for(method, Level::medium, seed, {{"backward-label", wanted}});
      request.iterations = {count, count};
      const Project project(Generator(request).variant("s001"));
      Tally tally(project, method);
      CHECK((tally.seen["backward"] > 0) == wanted);
      CHECK(tally.seen["compress"] == count);
      if (method != Method::fulkerson) continue;
      CHECK(solved_worksheet(project).steps.size() == static_cast<std::size_t>(count));
    }
  }
}

TEST_CASE("a request that no search can meet names the wish") {
  auto request = request_for(Method::fulkerson, Level::easy, 1, {{"lengthening"}});
  request.iterations = {1, 1};
  CHECK_THROWS_WITH(Generator(request),
                    Says("--with lengthening --iterations 1: the nearest fails"));
}

TEST_CASE("a pattern keeps its network and what it teaches") {
  ExerciseRequest request{
      .wishes = {{"lengthening"}}, .own = testing::lengthen_again(), .spread = 30};
  const Project pattern(testing::lengthen_again());
  Generator generator(request);
  for (std::size_t number = 1; number <= 10; ++number) {
    const Project project(generator.deal(numbered_id(number)).problem);
    for (ArcIndex arc = 0; arc < pattern.problem().activities.size(); ++arc) {
      CHECK(project.problem().activities[arc].after == pattern.problem().activities[arc].after);
      const Number change = project.normal_time(arc) - pattern.normal_time(arc);
      CHECK(std::max(change, -change) <= std::max<Number>(1, pattern.normal_time(arc) * 3 / 10));
    }
    CHECK(Optima(project).must_reverse(whole(solve(project).duration), normal_duration(project)));
  }
}

TEST_CASE("a small pattern is dealt without repeats until it runs out") {
  Generator generator({.own = testing::activities("A:5"), .spread = 30});
  std::set<Number> durations;
  for (const char* id : {"a", "b", "c"}) {
    durations.insert(generator.deal(id).problem.activities[0].duration);
  }
  CHECK(durations == std::set<Number>{4, 5, 6});
  CHECK_THROWS_WITH(generator.deal("d"), Says("only 3 distinct variants"));
}

// Lecturers run a command again to add a student, so a change here changes sheets already set.
TEST_CASE("a seed gives the same problem on every platform") {
  std::string problems;
  for (const Method method : kMethods) {
    for (const Level level : {Level::easy, Level::medium, Level::hard}) {
      problems += yaml_of(fresh_problem(kind_solved_by(method), level, UINT64_MAX - 1, method));
    }
  }
  CHECK(stable_hash(problems) == 0xf4dd5ef759ef9e9dU);
  CHECK(yaml_of(fresh_problem(Kind::divisible, Level::easy, 1)) ==
        R"(title: Opening a branch library
unit: days
work: 36
activities:
  - {name: Cataloguing, from: 1, to: 2, divisible: true}
  - {name: Plaster the walls, from: 1, to: 4, duration: 8}
  - {name: Decorate, from: 2, to: 3, duration: 6}
  - {name: Cataloguing, from: 2, to: 4, divisible: true}
  - {name: Lay the carpets, from: 2, to: 5, duration: 8}
  - {name: Cataloguing, from: 3, to: 5, divisible: true}
  - {name: Shelve the books, from: 4, to: 5, duration: 6}
)");
}
