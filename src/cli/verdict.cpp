#include "cli/verdict.hpp"

#include "cli/terminal.hpp"
#include "methods/kinds/answer.hpp"
#include "methods/registry.hpp"
#include "model/costs.hpp"

namespace cpmtrace::cli {

ExitStatus verdict_on(const Project& project, const Run& run, const Solution& solution) {
  if (descriptor_of(run.method).deadline_is_question || !misses_deadline(project, solution))
    return kDone;
  notify(why_out_of_reach(Phrases(project), solution).plain());
  return kAnswerIsNo;
}

}  // namespace cpmtrace::cli
