#include <filesystem>
#include <fstream>
#include <stdexcept>

#include <unistd.h>

#include "cpmtrace/algorithm.hpp"
#include "cpmtrace/pipeline.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"

namespace cpmtrace::testing {
namespace {

using Script = std::function<Solution(const Project&, EventSink*)>;

struct Scripted : Solver {
  explicit Scripted(Script given) : script(std::move(given)) {}
  Solution solve(const Project& project, EventSink* sink) const override {
    return script(project, sink);
  }
  Script script;
};

SolverOptions registered(const std::string& name, Kind kind, const Script& script) {
  return {register_algorithm({{name}, kind, [script](const SolverOptions&) {
                                return std::make_unique<Scripted>(script);
                              }})};
}

struct ScratchFile {
  explicit ScratchFile(const std::string& content) { std::ofstream(path) << content; }
  ScratchFile(const ScratchFile&) = delete;
  ~ScratchFile() { std::filesystem::remove(path, ignored); }
  std::string path =
      std::filesystem::temp_directory_path() / ("own-method-" + std::to_string(getpid()) + ".yaml");
  std::error_code ignored;
};

Solution crash_everything(const Project& project, EventSink* sink) {
  Solution solution{.duration = 5, .proved_optimal = true};
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    solution.durations.push_back(project.crash_time(arc));
    if (sink)
      sink->record_step({.name = "crash\n<b>",
                         .activity_values = {{"duration", {{arc, project.crash_time(arc)}}}}});
  }
  return solution;
}

}  // namespace

TEST_CASE("a method with only a solver gets the honest fallbacks") {
  const Project project(arrows("1-2:4,2,10 2-3:5,3,1 1-3:2,1,7"));
  const SolverOptions options = registered("all-out", Kind::time_cost, crash_everything);
  CHECK_FALSE(solve(project, options).proved_optimal);

  const Trace trace(project, options);
  CHECK_THAT(render(trace), Says("gives no proof"));
  CHECK_THAT(render(trace), !Says("it is optimal"));
  CHECK_THAT(render(trace, {.format = "html"}), Says("&lt;b&gt;"));
  {
    const ScratchFile file(trace.yaml());
    CHECK(Trace::read(file.path).yaml() == trace.yaml());
    CHECK(check_trace(file.path).correct);
    CHECK_THAT(check_trace(file.path).text, Says("would save 7"));
  }
  for (const auto& [cost, is_right] : {std::pair("29", true), {"22", true}, {"25", false}}) {
    const ScratchFile file(std::string("answer: {duration: 5, cost: ") + cost + "}");
    const CheckResult result = check_worksheet(project, file.path, options);
    CHECK(result.correct == is_right);
    CHECK_THAT(result.text, Says("no rules are known"));
  }
}

TEST_CASE("a method is blamed for an answer or a step that does not hold") {
  const Project project(activities("A:3 B:4<A"));
  const auto too_short = [](const Project&, EventSink*) { return Solution{.duration = 6}; };
  CHECK_THROWS_WITH(solve(project, registered("too-short", Kind::critical_path, too_short)),
                    Says("'too-short' is at fault"));
  const auto false_proof = [](const Project&, EventSink*) {
    return Solution{.duration = 7, .path = {0}};
  };
  CHECK_THROWS_WITH(solve(project, registered("false-proof", Kind::critical_path, false_proof)),
                    Says("does not reach"));
  const auto stray_step = [](const Project&, EventSink* sink) {
    sink->record_step({.name = "look", .events = {{"seen", {99}}}});
    return Solution{.duration = 7};
  };
  CHECK_THROWS_WITH(Trace(project, registered("stray-step", Kind::critical_path, stray_step)),
                    Says("in step 1"));
}

TEST_CASE("names are checked, and nothing falls through to another method") {
  CHECK_THROWS_AS(registered("jewell", Kind::divisible, crash_everything), std::invalid_argument);
  CHECK_THROWS_AS(registered("Two Words", Kind::divisible, crash_everything),
                  std::invalid_argument);
  CHECK_THROWS_WITH(method_named("simplex"), Says("kobayashi"));
  const Project project(worked_example());
  CHECK_THROWS_AS(solve(project, {static_cast<Method>(999)}), InputError);
  CHECK_THROWS_AS(solve(project, {method_named("greedy")}), InputError);
  CHECK_THROWS_AS(solve(project, {.parameters = {{"order", "forwards"}}}), InputError);
}

}  // namespace cpmtrace::testing
