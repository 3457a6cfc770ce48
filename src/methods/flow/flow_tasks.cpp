#include "methods/flow/flow_tasks.hpp"

#include "methods/invention/sheet_forms.hpp"
#include "model/costs.hpp"

namespace cpmtrace {

void set_crashing_task(const Phrases& words, const Text& method, std::vector<Text> changes,
                       Section& task, Section& working) {
  const bool has_total = goal_of(words.project().problem()) == Goal::least_total_cost;
  task.add(Bullets{
      {method,
       "For each step, say which durations change and by how much. Give the project's duration "
       "and its direct cost, normal costs included.",
       has_total ? "Give the best duration, with its direct cost and its total cost."
                 : "Give the duration at which you stop, and its direct cost."}});
  changes.emplace_back("By");
  for (Text& result : result_headers(words.project())) changes.push_back(std::move(result));
  add_steps_form(working, std::move(changes));
  add_answer_form(working, words.project());
}

void set_divisible_task(const Phrases& words, const Text& method, const Text& flow_symbol,
                        Section& task, Section& working) {
  task.add(Bullets{
      {method,
       say("For each step, give the path with the amount sent, or the labelled set, in braces, "
           "with $delta$, and the values that you reach."),
       "Give the shortest duration, and the part of the work at each location."}});
  add_steps_form(working, {"Path or labelled set", say("Amount, $delta$"),
                           say("Times $v$ of the events, in order"), say("$W$"), flow_symbol});
  add_answer_form(working, words.project());
}

exercise::Quiz divisible_quiz(const Solution& solution) {
  const CurvePoint& start = solution.curve.front();
  return {.items = {{"The project's duration without the divisible activity:", start.duration},
                    {"The most divisible work that fits into that duration:", start.value, 2},
                    {"The shortest duration with all the work done:", solution.duration, 3},
                    {"The rate at which that duration would grow with a little more work, in time "
                     "for each unit of work:",
                     solution.marginal_time}}};
}

}  // namespace cpmtrace
