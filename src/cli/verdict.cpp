#include "cli/verdict.hpp"

#include "cli/terminal.hpp"
#include "methods/kinds/answer.hpp"
#include "model/costs.hpp"

namespace cpmtrace::cli {

ExitStatus verdict_on(const Project& project, const Solution& solution) {
  if (!misses_deadline(project, solution)) return kDone;
  notify(why_out_of_reach(Phrases(project), solution).plain());
  return kAnswerIsNo;
}

}  // namespace cpmtrace::cli
