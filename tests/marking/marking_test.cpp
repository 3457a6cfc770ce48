#include <algorithm>
#include <functional>

#include "base/format.hpp"
#include "marking/script.hpp"
#include "methods/mark.hpp"
#include "methods/model_worksheets.hpp"
#include "methods/registry.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "support/catch.hpp"
#include "system/worksheet_file.hpp"
#include "trace/vocabulary.hpp"
#include "worksheet/worksheet_writer.hpp"

namespace cpmtrace::testing {
namespace {

constexpr Method kFlowMethods[] = {Method::fulkerson, Method::jewell, Method::kobayashi};

std::string first_error_of(const Marking& marking) {
  const MarkedStep* error = marking.first_error();
  if (error == nullptr) return "none";
  const Finding& finding = error->findings[0];
  return fmt::format("step {}: {} at {}: {}", error->number, about(finding.mistake).name,
                     finding.key, finding.why.plain());
}

void expect_that(bool holds, std::uint64_t seed, const Case& given, const Worksheet& worksheet,
                 const Marking& marking) {
  INFO((holds ? ""
              : fmt::format("seed {}, score {}, first error {}\n{}", seed, marking.score(),
                            first_error_of(marking), shown(given, worksheet))));
  CHECK(holds);
}

Marking mark_as_a_file(const Project& project, const Worksheet& worksheet) {
  return mark(project, worksheet_from_bytes(worksheet_yaml(worksheet), "work.yaml"));
}

// Spoils one step, and tells whether it could.
using Plant = std::function<bool(Case& given, const Deed& deed, Entry& step)>;

void expect_found(Method method, const Style& style, const std::vector<Mistake>& mistakes,
                  const Plant& plant) {
  CAPTURE(name_of(method), about(mistakes[0]).name);
  std::uint64_t planted = 0;
  for (std::uint64_t seed = 0; planted < kCases; ++seed) {
    REQUIRE(seed < 100U * kCases);
    Case given(method, seed);
    std::vector<Deed> deeds = work_through(given.project, given.run, {}, given.random);
    const Worksheet right = write_up(given, deeds, style);
    Worksheet worksheet = right;
    if (style.paths == Paths::none)
      std::erase_if(deeds, [](const Deed& deed) { return deed.sends; });
    const std::size_t offset = given.random.below(deeds.size() + 1);
    for (std::size_t count = 0; count < deeds.size(); ++count) {
      const std::size_t k = (offset + count) % deeds.size();
      if (!plant(given, deeds[k], worksheet.steps[k])) continue;
      const Marking marking = mark(given.project, worksheet);
      const MarkedStep* error = marking.first_error();
      expect_that(error != nullptr && error->number == k + 1 && marking.score() < 1 &&
                      std::count(mistakes.begin(), mistakes.end(), error->findings[0].mistake) > 0,
                  seed, given, worksheet, marking);
      worksheet = right;
      // Up to three errors for each problem, one at a time.
      if (++planted % 3 == 0) break;
    }
  }
}

// Whether a changed crash is off the cost curve, by the solver's curve and a longest path.
bool is_off_the_curve(const Case& given, const Deed& deed, const std::vector<ArcIndex>& shortened,
                      const std::vector<ArcIndex>& lengthened, const Time& delta) {
  const Project& project = given.project;
  std::vector<Number> durations;
  for (const Time& duration : deed.durations) durations.push_back(duration.constant());
  for (const ArcIndex arc : deed.shortened) durations[arc] += deed.delta.constant();
  for (const ArcIndex arc : deed.lengthened) durations[arc] -= deed.delta.constant();
  for (const ArcIndex arc : lengthened) durations[arc] += delta.constant();
  for (const ArcIndex arc : shortened) {
    if ((durations[arc] -= delta.constant()) < project.crash_time(arc)) return false;
  }
  for (const ArcIndex arc : lengthened) {
    if (durations[arc] > project.normal_time(arc)) return false;
  }
  const Number length = earliest_times(project.network(), durations).back();
  return direct_cost(project, durations) > value_at(solve(project).curve, length);
}

}  // namespace

TEST_CASE("right work is never refused, at any depth and by any route") {
  for (const Method method : kFlowMethods) {
    for (std::uint64_t seed = 0; seed < 2 * kCases; ++seed) {
      Case given(method, seed);
      const Style style{static_cast<Moves>(seed % 4), static_cast<Paths>(seed / 4 % 3), false};
      const bool names_activities = style.moves != Moves::sets && method != Method::jewell;
      const auto deeds = work_through(given.project, given.run,
                                      {.takes_larger_sets = !names_activities}, given.random);
      if (deeds.empty()) continue;
      Worksheet worksheet = write_up(given, deeds, style);
      if (given.random.one_in(10)) worksheet.steps.clear();
      if (given.random.one_in(4)) worksheet.algorithm.clear();
      const Marking marking = mark_as_a_file(given.project, worksheet);
      expect_that(marking.correct() && marking.finished && marking.score() == 1, seed, given,
                  worksheet, marking);
    }
  }
}

TEST_CASE("work that stops early is unfinished, and the steps suggested finish it") {
  for (const Method method : kFlowMethods) {
    for (std::uint64_t seed = 0; seed < kCases / 10; ++seed) {
      Case given(method, seed);
      const auto deeds = work_through(given.project, given.run, {}, given.random);
      Worksheet worksheet = write_up(given, deeds,
                                     {seed % 2 == 0 ? Moves::sets : Moves::activities,
                                      seed % 3 == 0 ? Paths::none : Paths::all});
      worksheet.answer = {};
      worksheet.steps.resize(given.random.below(worksheet.steps.size() + 1));
      Marking marking = mark(given.project, worksheet);
      while (marking.next_step && marking.first_error() == nullptr &&
             worksheet.steps.size() < 200) {
        CHECK_FALSE(marking.finished);
        CHECK(marking.score() < 1);
        CHECK_FALSE(marking.next.empty());
        worksheet.steps.push_back(*marking.next_step);
        marking = mark(given.project, worksheet);
      }
      expect_that(marking.first_error() == nullptr && marking.reached.complete &&
                      marking.reached.duration == solve(given.project).duration,
                  seed, given, worksheet, marking);
    }
  }
}

TEST_CASE("a solved worksheet earns every mark, and a blank one none") {
  for (const Method method :
       {Method::critical_path, Method::fulkerson, Method::jewell, Method::kobayashi}) {
    for (std::uint64_t seed = 0; seed < kCases / 4; ++seed) {
      const Case given(method, seed);
      const SolverOptions options{method, given.run.big_m};
      const Worksheet solved = solved_worksheet(given.project, options);
      const Marking marking = mark(given.project, worksheet_from_bytes(worksheet_yaml(solved), "-"),
                                   {.require_steps = true});
      expect_that(marking.correct() && marking.score() == 1, seed, given, solved, marking);
      const Marking blank =
          mark(given.project, worksheet_from_bytes(blank_worksheet(given.project, options), "-"));
      CHECK(blank.is_empty());
      CHECK_FALSE(blank.correct());
      CHECK_FALSE(blank.finished);
      CHECK(blank.score() == 0);
    }
  }
}

TEST_CASE("a delta beyond its limit is found") {
  for (const Method method : kFlowMethods) {
    expect_found(method, {},
                 {Mistake::delta_overshoots, Mistake::past_crash_time, Mistake::past_normal_time},
                 [](Case& /*given*/, const Deed& deed, Entry& step) {
                   // Before any flow is sent, a longer step may be a lawful short cut.
                   if (deed.sends || deed.stop_binds || (deed.flow == 0 && !deed.location))
                     return false;
                   step.delta = (deed.longest.value_or(0) + Number(1) / 2).str();
                   return true;
                 });
  }
}

TEST_CASE("a difference of U and W that is not divided is found") {
  for (const Method method : {Method::jewell, Method::kobayashi}) {
    expect_found(method, {.paths = Paths::none}, {Mistake::not_divided_by_flow},
                 [](Case& /*given*/, const Deed& deed, Entry& step) {
                   if (!deed.stop_binds || deed.flow <= 1) return false;
                   step.delta = (deed.longest.value_or(0) * deed.flow).str();
                   return true;
                 });
  }
}

TEST_CASE("a missed label is found") {
  for (const Method method : kFlowMethods) {
    expect_found(method, {}, {Mistake::missed_backward_label},
                 [](Case& given, const Deed& deed, Entry& step) {
                   if (deed.sends || deed.forward_set == deed.least_set) return false;
                   step.labelled = event_names(given.project, deed.forward_set);
                   return true;
                 });
    expect_found(method, {}, {Mistake::missed_label},
                 [](Case& given, const Deed& deed, Entry& step) {
                   if (deed.sends || (deed.flow == 0 && !deed.location) || deed.labels.empty())
                     return false;
                   const auto [node, from] = deed.labels[given.random.below(deed.labels.size())];
                   if (node < from || node == given.project.network().last()) return false;
                   Events set = deed.least_set;
                   set.erase(node);
                   step.labelled = event_names(given.project, set);
                   return true;
                 });
  }
}

TEST_CASE("a closed path, or too large an amount, is found") {
  for (const Method method : kFlowMethods) {
    expect_found(method, {}, {Mistake::illegal_label},
                 [](Case& given, const Deed& deed, Entry& step) {
                   // Cycles written as events leave open which of two parallel arcs has the flow.
                   const Network& network = given.project.network();
                   const auto has_twin = [&](ArcIndex arc) {
                     const auto arcs = network.arcs_from(network.arc(arc).tail);
                     return std::any_of(arcs.begin(), arcs.end(), [&](ArcIndex other) {
                       return other != arc && network.arc(other).head == network.arc(arc).head;
                     });
                   };
                   const auto& path = deed.closed_path;
                   if (path.empty() || (given.run.method == Method::jewell &&
                                        std::any_of(path.begin(), path.end(), has_twin)))
                     return false;
                   step.path = arc_names(given.project, deed.closed_path);
                   return true;
                 });
    expect_found(method, {}, {Mistake::amount_too_large},
                 [](Case& /*given*/, const Deed& deed, Entry& step) {
                   if (!deed.sends) return false;
                   step.amount = (deed.room + 1).str();
                   return true;
                 });
  }
}

TEST_CASE("a wrong value is found") {
  for (const Method method : kFlowMethods) {
    expect_found(method, {}, {Mistake::arithmetic}, [](Case& given, const Deed& deed, Entry& step) {
      std::vector<std::string*> cells{&step.flow};
      if (!deed.sends)
        cells.insert(cells.end(), {&step.duration, step.work.empty() ? &step.cost : &step.work});
      for (NamedValue& time : step.times) cells.push_back(&time.text);
      std::string& cell = *cells[given.random.below(cells.size())];
      cell = (Time::parse(cell).value_or(0) + Number(8) / 7).str();
      return true;
    });
  }
}

TEST_CASE("mistakes in crashing are found, and named") {
  const Style style{Moves::activities, Paths::none};
  expect_found(Method::fulkerson, style, {Mistake::critical_path_not_cut},
               [](Case& given, const Deed& deed, Entry& step) {
                 const std::size_t k = given.random.below(deed.shortened.size());
                 if (deed.shortened.size() < 2 || given.project.slope(deed.shortened[k]) == 0)
                   return false;
                 step.shorten.erase(step.shorten.begin() + k);
                 return true;
               });
  expect_found(Method::fulkerson, style, {Mistake::dearer_cut, Mistake::not_lengthened},
               [](Case& given, const Deed& deed, Entry& step) {
                 const ArcIndex extra = given.random.below(deed.durations.size());
                 std::vector<ArcIndex> arcs = deed.shortened;
                 arcs.push_back(extra);
                 if (std::count(deed.crossing.begin(), deed.crossing.end(), extra) > 0 ||
                     !is_off_the_curve(given, deed, arcs, deed.lengthened, deed.delta)) {
                   return false;
                 }
                 step.shorten = arc_names(given.project, arcs);
                 return true;
               });
  expect_found(Method::fulkerson, style, {Mistake::not_lengthened, Mistake::dearer_cut},
               [](Case& given, const Deed& deed, Entry& step) {
                 if (deed.lengthened.empty() ||
                     !is_off_the_curve(given, deed, deed.shortened, {}, deed.delta))
                   return false;
                 step.lengthen.clear();
                 return true;
               });
  expect_found(Method::fulkerson, style, {Mistake::delta_overshoots},
               [](Case& given, const Deed& deed, Entry& step) {
                 const Time delta = deed.longest.value_or(0) + 1;
                 if (given.project.problem().deadline ||
                     !is_off_the_curve(given, deed, deed.shortened, deed.lengthened, delta))
                   return false;
                 step.delta = delta.str();
                 return true;
               });
}

TEST_CASE("scrambled work is marked, and the position put right stays on the curve") {
  for (const Method method : kFlowMethods) {
    for (std::uint64_t seed = 0; seed < kCases; ++seed) {
      Case given(method, seed);
      Random& random = given.random;
      const Style style{static_cast<Moves>(seed % 4), static_cast<Paths>(seed / 4 % 3), false};
      Worksheet worksheet =
          write_up(given, work_through(given.project, given.run, {}, random), style);
      auto& steps = worksheet.steps;
      for (int count = random.between(1, 3); count > 0 && !steps.empty(); --count) {
        Entry& one = steps[random.below(steps.size())];
        Entry& other = steps[random.below(steps.size())];
        for (const EntryKey& key : entry_keys()) {
          if (!random.one_in(3)) continue;
          if (key.text != nullptr) one.*key.text = random.one_in(2) ? other.*key.text : "";
          if (key.names != nullptr) std::swap(one.*key.names, other.*key.names);
          if (key.values != nullptr) std::swap(one.*key.values, other.*key.values);
        }
        if (random.one_in(4)) one.delta = std::to_string(random.between(-1, 9));
      }
      const Marking marking = mark(given.project, worksheet);
      const Reached& reached = marking.reached;
      const Solution optimum = solve(given.project);
      const bool is_comparable = reached.phase != Phase::starting_procedure &&
                                 !reached.duration.has_m() && !given.run.big_m;
      expect_that(marking.score() <= 1 && (marking.score() < 1 || marking.correct()) &&
                      (!is_comparable ||
                       reached.objective == value_at(optimum.curve, reached.duration.constant(),
                                                     optimum.last_slope)),
                  seed, given, worksheet, marking);
    }
  }
}

TEST_CASE("a wrong answer is found") {
  for (const Method method : kFlowMethods) {
    for (std::uint64_t seed = 0; seed < kCases; ++seed) {
      Case given(method, seed);
      Worksheet worksheet = solved_worksheet(given.project, {method});
      Entry& answer = worksheet.answer;
      std::string& cell = seed % 2 == 0         ? answer.duration
                          : answer.cost.empty() ? answer.allocation[0].text
                                                : answer.cost;
      cell = (Number::parse(cell).value_or(0) + Number(8) / 7).str();
      const Marking marking = mark(given.project, worksheet);
      expect_that(marking.first_error() == &marking.answer, seed, given, worksheet, marking);
    }
  }
}

TEST_CASE("a slip that is carried on is one mistake") {
  for (const Method method : kFlowMethods) {
    std::uint64_t cases = 0;
    for (std::uint64_t seed = 0; cases < kCases; ++seed) {
      Case given(method, seed);
      const auto deeds = work_through(given.project, given.run,
                                      {.splits_steps = false, .slips_after = 0}, given.random);
      const auto slip =
          std::find_if(deeds.begin(), deeds.end(), [](const Deed& deed) { return !deed.sends; });
      if (slip == deeds.end() || slip->objective < 3) continue;
      Worksheet worksheet = write_up(given, deeds, {});
      worksheet.answer.allocation.clear();
      const Marking marking = mark(given.project, worksheet);
      const auto faults =
          std::count_if(marking.steps.begin(), marking.steps.end(),
                        [](const MarkedStep& step) { return !step.findings.empty(); });
      expect_that(faults == 1 && marking.first_error() == &marking.steps[slip - deeds.begin()] &&
                      (marking.answer.findings.empty() || deeds.size() == 1),
                  seed, given, worksheet, marking);
      ++cases;
    }
  }
}

TEST_CASE("in the two passes, a swapped max or min is one mistake") {
  std::uint64_t cases = 0;
  for (std::uint64_t seed = 0; cases < 2 * kCases; ++seed) {
    Case given(Method::critical_path, seed);
    const Network& network = given.project.network();
    const bool slips_forward = cases % 2 == 0;
    const NodeIndex slip = given.random.below(network.node_count());
    std::vector<Number> early(network.node_count());
    std::vector<Number> late(early.size());
    bool has_slipped = false;
    Worksheet worksheet;
    std::size_t slip_step = 0;
    const auto time_event = [&](NodeIndex node, bool forward) {
      std::set<Number> offers;
      for (const ArcIndex arc : forward ? network.arcs_into(node) : network.arcs_from(node)) {
        const Number& duration = given.project.normal_time(arc);
        offers.insert(forward ? early[network.arc(arc).tail] + duration
                              : late[network.arc(arc).head] - duration);
      }
      if (offers.empty()) offers.insert(forward ? 0 : early.back());
      const bool swaps = node == slip && forward == slips_forward && offers.size() > 1;
      Number& time = (forward ? early : late)[node];
      time = forward != swaps ? *offers.rbegin() : *offers.begin();
      Entry& step = worksheet.steps.emplace_back(Entry{.event = network.node_name(node)});
      (forward ? step.early : step.late) = {{"", time.str()}};
      has_slipped = has_slipped || swaps;
      if (swaps) slip_step = worksheet.steps.size();
    };
    for (NodeIndex node = 0; node < early.size(); ++node) time_event(node, true);
    for (NodeIndex node = early.size(); node-- > 0;) time_event(node, false);
    worksheet.answer.duration = early.back().str();
    const Marking marking = mark_as_a_file(given.project, worksheet);
    const MarkedStep* error = marking.first_error();
    expect_that(has_slipped
                    ? error != nullptr && error->number == slip_step && marking.faults() == 1 &&
                          marking.mistakes() == std::vector{Mistake::max_min_swapped}
                    : marking.correct() && marking.score() == 1,
                seed, given, worksheet, marking);
    cases += has_slipped ? 1 : 0;
  }
}

}  // namespace cpmtrace::testing
