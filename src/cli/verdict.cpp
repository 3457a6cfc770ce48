#include "cli/verdict.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cli/terminal.hpp"
#include "methods/kinds/answer.hpp"
#include "methods/registry.hpp"
#include "model/costs.hpp"
#include "model/resources.hpp"

namespace cpmtrace::cli {

ExitStatus verdict_on(const Project& project, const Run& run, const Solution& solution) {
  const Problem& problem = project.problem();
  if (const auto over = overloaded_resource(problem, all_placed(solution.starts))) {
    notify(fmt::format("The schedule needs {} of {}, above the limit of {}.",
                       Usage(problem, *over, all_placed(solution.starts)).peak(),
                       in_quotes(problem.resources[*over].name),
                       problem.resources[*over].limit.value_or(0)));
    return kAnswerIsNo;
  }
  if (descriptor_of(run.method).deadline_is_question || !misses_deadline(project, solution))
    return kDone;
  notify(why_out_of_reach(Phrases(project), solution).plain());
  return kAnswerIsNo;
}

}  // namespace cpmtrace::cli
