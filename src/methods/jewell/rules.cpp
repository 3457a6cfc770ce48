#include <algorithm>

#include "marking/path_reading.hpp"
#include "methods/flow/flow_rules.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/jewell/jewell.hpp"
#include "methods/kinds/answer_entry.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kJewellSteps =
    "# One line a step, as many as you need. Copy one of these, less its first '#'.\n"
    "# In the starting procedure:\n"
    "#  - {cover: LOCATION, path: [EVENT, ...]}       # cover\n"
    "#  - {cover: LOCATION, labelled: [EVENT, ...], delta: NUMBER}     # shift\n"
    "# After it:\n"
    "#  - {path: [EVENT, ...], amount: NUMBER}        # reduce\n"
    "#  - {labelled: [EVENT, ...], delta: NUMBER}     # stretch\n"
    "# cover:    the location that has no flow, in a shift too.\n"
    "# path:     the events in the order walked, with no mark where an arc is crossed\n"
    "#           against. A cover's is the whole cycle: the location's tail, its\n"
    "#           head, and on to the tail again. A reduction's runs from the last\n"
    "#           event to the first.\n"
    "# amount:   eps, the flow sent back. flow: Q.\n"
    "# labelled: every labelled event, in any order. delta: the move.\n"
    "# Lines from another problem:\n"
    "#    {cover: 20-30, path: [20, 30, 40, 10, 20], flow: 2}\n"
    "#    {labelled: [30, 40], delta: 5/2, duration: 41, work: 60}\n";

// Whether every location lies on a cycle that is written.
bool shows_every_cover(const Project& project, const Worksheet& worksheet) {
  const checking::Glossary glossary(project);
  MarkedStep ignored;
  checking::CellReader reader(project, glossary, std::nullopt, ignored);
  std::vector<bool> is_shown(project.network().arc_count());
  const auto any_way = [](const checking::Way& /*way*/) { return true; };
  for (const Entry& step : worksheet.steps) {
    const auto path = reader.sequence("path", step.path);
    const auto routes =
        path ? read_routes(project, *path, std::nullopt, any_way) : checking::Routes{};
    if (routes.readings.empty()) continue;
    for (const checking::Hop& hop : routes.readings[0].hops) {
      // Of parallel locations, a cycle covers one.
      const auto way =
          std::find_if(hop.ways.begin(), hop.ways.end(), [&](const checking::Way& one) {
            return one.direction == Direction::along && one.arc != kReturnArc &&
                   project.is_location(one.arc) && !is_shown[one.arc];
          });
      if (way != hop.ways.end()) is_shown[way->arc] = true;
    }
  }
  for (ArcIndex arc = 0; arc < is_shown.size(); ++arc) {
    if (project.is_location(arc) && !is_shown[arc]) return false;
  }
  return true;
}

// Unwritten covers could excuse almost any flow, so they are assumed only on good evidence.
bool seems_to_omit_covers(const Project& project, const Worksheet& worksheet, const Marking& strict,
                          const Marking& lenient, const MarkedStep& error) {
  if (faults_in(lenient) >= faults_in(strict)) return false;
  if (shows_every_cover(project, worksheet)) {
    const Mistake mistake = error.findings[0].mistake;
    const bool is_one_number = faults_in(strict) == 1 && (mistake == Mistake::arithmetic ||
                                                          mistake == Mistake::amount_too_large);
    return faults_in(lenient) == 0 && !is_one_number;
  }
  const bool has_paths =
      std::any_of(worksheet.steps.begin(), worksheet.steps.begin() + error.number,
                  [](const Entry& step) { return !step.path.empty(); });
  return !has_paths || lenient.reached.phase != Phase::starting_procedure || lenient.finished;
}

class JewellRules : public FlowRules {
 public:
  Text title(const Run& /*run*/) const override { return "Jewell's method"; }

  // Covers leave no mark on the times, so a worksheet that omits some is read a second time.
  Marking mark(const Project& project, const Run& run, const Worksheet& worksheet,
               const MarkOptions& options) const override {
    const checking::Rules rules(project, run, solve(project));
    Marking strict = checking::mark_flow_method(rules, worksheet, options, false);
    const MarkedStep* error = strict.first_error();
    if (error == nullptr || error->is_answer) return strict;
    Marking lenient = checking::mark_flow_method(rules, worksheet, options, true);
    const MarkedStep* later = lenient.first_error();
    if (later != nullptr && !later->is_answer && later->number <= error->number) return strict;
    if (seems_to_omit_covers(rules.project(), worksheet, strict, lenient, *error)) return lenient;
    strict.steps[error->number - 1].remarks.emplace_back(
        "This step is held to the covers written before it. If you left one out, write it too.");
    return strict;
  }

  std::string blank(const Project& project, const Run& /*run*/) const override {
    return blank_labellings(project, kJewellSteps);
  }

  Worksheet solved(const Project& project, const Run& run) const override {
    return solved_labellings(project, run);
  }

  std::vector<StepTool> tools(const Project& project, const Marking& marking) const override {
    if (marking.reached.phase != Phase::starting_procedure) {
      return {path_tool("Path: reduce",
                        "Click the events of the path in order, from the last to the first."),
              cut_tool("Cut: stretch"), answer_tool(project)};
    }
    return {
        {"Cycle: cover",
         "Click the events round the cycle, starting with the two ends of the location.", "cycle"},
        cut_tool("Cut: shift"),
        answer_tool(project)};
  }

 private:
  Text flow_name() const override { return say("Flow $Q$"); }
  figure::TightAt tight_at() const override { return figure::TightAt::fixed_time; }
};

}  // namespace

const MethodRules& jewell_rules() {
  static const JewellRules rules;
  return rules;
}

}  // namespace cpmtrace
