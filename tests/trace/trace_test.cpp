#include <filesystem>
#include <sstream>

#include <unistd.h>

#include "api/trace_io.hpp"
#include "base/format.hpp"
#include "cpmtrace/solver.hpp"
#include "document/back_ends.hpp"
#include "document/display_width.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "system/files.hpp"
#include "system/trace_file.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace::testing {
namespace {

struct Case {
  Project project;
  SolverOptions options;
};

Case random_case(int seed) {
  Random random(seed);
  const auto method = static_cast<Method>(seed % 4);
  Problem problem = random_problem(random, kind_solved_by(method), seed % 7 == 0 ? 40 : 10);
  SolverOptions options{method};
  if (method == Method::kobayashi && random.one_in(3)) options.big_m = 1000;
  if (method == Method::fulkerson && random.one_in(2)) problem.deadline = random.between(0, 25);
  if (method == Method::fulkerson && random.one_in(2)) {
    problem.indirect_cost = random.between(0, 9);
    problem.due = random.between(0, 20);
    problem.bonus = random.between(0, 9);
  }
  return {Project(std::move(problem)), options};
}

std::string trace_of(const Project& project, const SolverOptions& options) {
  std::ostringstream text;
  TraceWriter writer = trace_writer(text, project, options);
  solve(project, options, &writer);
  return text.str();
}

Recording read_back(const std::string& trace) {
  const auto path = std::filesystem::temp_directory_path() / fmt::format("trace-{}.yaml", getpid());
  write_file(path, trace);
  TraceFile file(path);
  Recording recording;
  try {
    file.read(recording);
  } catch (...) {
    std::filesystem::remove(path);
    throw;
  }
  std::filesystem::remove(path);
  return recording;
}

std::size_t widest_line(std::string_view text) {
  std::size_t widest = 0;
  for (; !text.empty(); text.remove_prefix(text.find('\n') + 1)) {
    widest = std::max(widest, display_width(text.substr(0, text.find('\n'))));
  }
  return widest;
}

}  // namespace

TEST_CASE("reading a trace back gives the same events") {
  for (int seed = 0; seed < 240; ++seed) {
    CAPTURE(seed);
    const Case run = random_case(seed);
    Recording direct;
    solve(run.project, run.options, &direct);
    const Recording read = read_back(trace_of(run.project, run.options));
    REQUIRE(read.run == direct.run);
    REQUIRE(read.events == direct.events);
  }
}

TEST_CASE("a trace that is cut anywhere says so") {
  const std::string trace = trace_of(Project(worked_example()), {Method::jewell});
  for (std::size_t length = 20; length + 1 < trace.size(); length += 37) {
    CAPTURE(length);
    CHECK_THROWS_WITH(read_back(trace.substr(0, length)), Says("truncated"));
  }
}

TEST_CASE("a trace's size follows what changed") {
  const auto steps_size = [](int idle_arcs) {
    Problem problem = lengthen_again();
    for (int k = 0; k < idle_arcs; ++k) {
      problem.activities.push_back({.id = fmt::format("idle{}", k), .after = {"D", "E"}});
    }
    const std::string trace = trace_of(Project(problem), {});
    return trace.find("\nanswer:") - trace.find("\nsteps:");
  };
  CHECK(steps_size(200) == steps_size(1));
}

TEST_CASE("every run can be told at every level of detail, within 80 columns") {
  Illustrator no_figures;
  for (int seed = 0; seed < 240; ++seed) {
    CAPTURE(seed);
    const Case run = random_case(seed);
    Recording recording;
    solve(run.project, run.options, &recording);
    const NarrationOptions options{static_cast<Detail>(seed % 3)};
    const std::string text = to_text(walkthrough(run.project, recording, options, no_figures));
    REQUIRE(widest_line(text) <= 80);
    REQUIRE_THAT(text, Says("so it is optimal"));
    if (run.options.method != Method::kobayashi) continue;
    Recording jewell;
    solve(run.project, {Method::jewell}, &jewell);
    REQUIRE(widest_line(to_text(
                Narrator(run.project, {&jewell, &recording}, options, no_figures).document())) <=
            80);
  }
}

TEST_CASE("values are never read as markup") {
  CHECK(say("$v_@ <= @$ for **@**", "a_b", Time(4, 2), "$@**").plain() ==
        "v(a_b) <= 2M+4 for $@**");
  CHECK_THROWS_WITH(say("@ and @", 1), Says("lacks a value"));
}

}  // namespace cpmtrace::testing
