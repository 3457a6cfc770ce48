#include "methods/pert/findings.hpp"
#include "methods/pert/pert.hpp"
#include "model/estimates.hpp"

namespace cpmtrace {
namespace {

bool has_estimates(const Project& project) { return has_spread(project.problem()); }

std::pair<Number, Number> likely_dates(const Solution& solution) {
  const pert::Normal duration = pert::findings_in(solution).duration;
  const Number reach = duration.is_certain() ? 1 : pert::rounded(7 * duration.deviation() / 2, 6);
  return {std::max<Number>(0, duration.mean - reach), duration.mean + reach};
}

}  // namespace

Descriptor pert_method() {
  return {
      .algorithm =
          {{"pert",
            "PERT",
            "The duration is taken as normal, with the mean and the variance of the critical path.",
            {"Find each activity's mean and variance.", "Make the two passes with the means.",
             "Add the means and the variances along the critical path.",
             "For a date, find z and read the chance from the normal table.",
             "For two dates, take the difference of their chances.",
             "For a confidence, read z from the table and find the date."}},
           Kind::critical_path,
           construct_solver<pert::PertSolver>,
           {{"confidence", "P", "PERT: the duration that is met with this chance, as 0.95"},
            {"between", "T,T", "PERT: the chance of finishing between two dates"},
            {"runs", "N", "PERT: simulate the project this many times"},
            {std::string(kSeedOption), "N", "PERT: fixes the simulation; the default is 1"},
            {"distribution",
             "NAME",
             "PERT: simulate with beta (the default), triangular or uniform",
             {pert::kDistributionNames.begin(), pert::kDistributionNames.end()}}}},
      .certify = pert::certify,
      .story = &pert::story(),
      .rules = &pert::rules(),
      .exercises = &pert::exercises(),
      .suits = has_estimates,
      .add_json = pert::add_json,
      .has_own_question = true,
      .deadline_is_question = true,
      .dates_of_interest = likely_dates,
      .progress_unit = "runs",
      .invitation =
          "the times are uncertain, and only their means are used; --algorithm pert gives the "
          "chance of meeting a date"};
}

}  // namespace cpmtrace
