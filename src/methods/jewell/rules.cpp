#include "methods/flow/flow_rules.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/jewell/jewell.hpp"
#include "methods/jewell/omitted_covers.hpp"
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
    if (checking::seems_to_omit_covers(project, worksheet, strict, lenient)) return lenient;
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
