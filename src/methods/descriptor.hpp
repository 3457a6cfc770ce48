// All that the framework knows of a method. Each folder beside this file makes one, and
// built_in.cpp lists them. docs/extending.md goes through the parts.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cpmtrace/algorithm.hpp"
#include "trace/trace_format.hpp"

namespace cpmtrace {

class ExerciseDesign;
class JsonWriter;
class MethodRules;
class Story;

// What a check of an answer finds.
struct Certified {
  std::optional<std::string> fault;
  bool is_proved = false;  // Without a fault: whether it is optimal, and not just feasible.
};

struct Descriptor {
  Algorithm algorithm;
  // The default for its kind.
  bool is_usual = false;
  // Worksheets and the lab's saved work leave its name out, as stored ones always have.
  bool is_implied = false;
  // Other words for it in a worksheet.
  std::vector<std::string> aliases{};
  trace_format::Form form{};

  // A part that is left null gets the fallback named.

  // For a run that nobody listens to. Fallback: the solver.
  Solution (*solve_fast)(const Project&, const SolverOptions&) = nullptr;
  // It must share no code with the solver. Fallback: the kind's proof if the answer offers one,
  // else only that the schedule is feasible.
  Certified (*certify)(const Project&, const Run&, const Solution&) = nullptr;
  // Fallback: PlainStory.
  const Story* story = nullptr;
  // Fallback: AnswerRules, which marks the answer only.
  const MethodRules* rules = nullptr;
  // Fallback: ExerciseDesign itself, which varies the lecturer's own problem.
  const ExerciseDesign* exercises = nullptr;
  // Whether menus offer it for a problem of its kind. Fallback: always.
  bool (*suits)(const Project&) = nullptr;
  // Further members of the JSON of `solve`. Fallback: none.
  void (*add_json)(JsonWriter&, const Project&, const Run&, const Solution&) = nullptr;

  // Its rules confirm the curve of an answer. Another general method's curve is dropped.
  bool has_curve = false;
  // It answers a question of its own, of which its kind's optimum says nothing.
  bool has_own_question = false;
  // It asks something about a deadline, so that a duration beyond it is no failure.
  bool deadline_is_question = false;
  // The dates that are worth asking about, for the lab's slider. Fallback: the kind's slider.
  std::pair<Number, Number> (*dates_of_interest)(const Solution&) = nullptr;
  // For a method whose time grows much faster than the problem.
  std::size_t most_activities = SIZE_MAX;
  // What SolverOptions::on_progress counts.
  std::string_view progress_unit = "steps";
  // A notice for those who name no method, wherever this one suits their problem.
  std::string_view invitation{};
  // It takes the resources of a benchmark file, which other methods leave out.
  bool uses_resources = false;

  // It takes that method's place wherever a project is shown as nodes, and is in no menu.
  // Worksheets and exercises stay that method's.
  std::optional<Method> node_form_of{};

  Method method{};  // The registry fills this in.

  const std::string& name() const { return algorithm.description.name; }
  const std::string& title() const {
    return algorithm.description.title.empty() ? name() : algorithm.description.title;
  }
  bool has_option(std::string_view option) const;
};

// The option whose value is SolverOptions::big_m, and no parameter.
inline constexpr std::string_view kBigMOption = "big-m";

// A command that has a seed of its own keeps this option for that.
inline constexpr std::string_view kSeedOption = "seed";

// For Algorithm::make_solver: a Solver that is constructed from the options.
template <typename MethodSolver>
std::unique_ptr<Solver> construct_solver(const SolverOptions& options) {
  return std::make_unique<MethodSolver>(options);
}

}  // namespace cpmtrace
