#include <algorithm>

#include "methods/flow/flow_rules.hpp"
#include "methods/jewell/jewell.hpp"
#include "methods/kinds/answer_entry.hpp"
#include "methods/kobayashi/kobayashi.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kKobayashiSteps =
    "# One line a step, as many as you need. Copy one of these, less its first '#':\n"
    "#  - {path: [EVENT, ...], amount: NUMBER}        # augment\n"
    "#  - {labelled: [EVENT, ...], delta: NUMBER}     # compress\n"
    "# path:     the events in the order walked, from the first event to the last,\n"
    "#           with no mark where an arc is crossed against. A final fully\n"
    "#           crashed path needs no line.\n"
    "# amount:   eps, the flow sent. flow: q.\n"
    "# labelled: every labelled event, in any order. delta: the move.\n"
    "# Lines from another problem:\n"
    "#    {path: [10, 30, 20, 40], amount: 1, flow: 3}\n"
    "#    {labelled: [10, 30], delta: M-8, duration: 41, work: 60}\n";

// Only Kobayashi's method has an M.
bool mentions_m(const Worksheet& worksheet) {
  const auto has_m = [](const std::string& text) {
    const auto written = checking::read_number(text, std::nullopt);
    return written && written->value.has_m();
  };
  return !worksheet.big_m.empty() ||
         std::any_of(worksheet.steps.begin(), worksheet.steps.end(), [&](const Entry& step) {
           return has_m(step.delta) || has_m(step.duration) || has_m(step.work);
         });
}

// Steps that do not even have the shape of the method's own count twice.
std::size_t misfit_of(const Marking& marking) {
  std::size_t misfit = faults_in(marking);
  for (const MarkedStep& step : marking.steps) {
    for (const Finding& finding : step.findings) {
      const Mistake mistake = finding.mistake;
      if (mistake == Mistake::not_a_cut || mistake == Mistake::broken_path ||
          mistake == Mistake::unreadable) {
        ++misfit;
      }
    }
  }
  return misfit;
}

class KobayashiRules : public FlowRules {
 public:
  Text title(const Run& run) const override {
    return run.big_m ? say("Kobayashi's method, with $M = @$", *run.big_m) : "Kobayashi's method";
  }

  Marking mark_unnamed(const Project& project, const Run& run, const Worksheet& worksheet,
                       const MarkOptions& options) const override {
    Marking marking = mark(project, run, worksheet, options);
    if (mentions_m(worksheet) || faults_in(marking) == 0) return marking;
    Marking other = jewell_rules().mark(project, {Method::jewell}, worksheet, options);
    return misfit_of(other) < misfit_of(marking) ? other : marking;
  }

  std::string blank(const Project& project, const Run& run) const override {
    return blank_labellings(
        project, kKobayashiSteps,
        run.big_m
            ? ""
            : "# M is a symbol: write 2M+4. For a number, put big_m: NUMBER above 'steps'.\n");
  }

  Worksheet solved(const Project& project, const Run& run) const override {
    return solved_labellings(project, run);
  }

  std::vector<StepTool> tools(const Project& project, const Marking& /*marking*/) const override {
    return {path_tool("Path: augment"), cut_tool("Cut: compress"), answer_tool(project)};
  }
};

}  // namespace

const MethodRules& kobayashi_rules() {
  static const KobayashiRules rules;
  return rules;
}

}  // namespace cpmtrace
