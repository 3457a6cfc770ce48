// What makes a good problem for a method, and how it is set. The base class is the fallback: it
// varies the lecturer's own problem, and keeps the number of steps the same.
#pragma once

#include <memory>

#include "methods/invention/family.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {
namespace exercise {

struct Target {
  Run run;
  std::vector<Wish> wishes;  // A wanted feature must lie on every route.
  std::vector<Wish> echoes;  // These need only hold in the key.
  std::optional<CountRange> iterations;
  std::optional<Workload> workload;
};

// The same, except that wanted features need only show in the key.
Target in_the_key_only(Target target);

// One attempt to invent a problem.
struct Stage {
  std::shared_ptr<const Family> family;
  Target target;
  int size = 0;  // To set against the level that was asked for.
};

// A value that a quiz asks for. Every tie-break must give it.
struct QuizItem {
  Text question;
  Number value;
  int weight = 1;
  Number tolerance{};                  // 0 stands for what rounding to two places needs.
  std::vector<std::string> choices{};  // If there are any, the value is the right one's position.
};

struct Quiz {
  Text note;
  std::vector<Text> columns;  // Of a table with a row for each activity, if there is one.
  std::vector<std::vector<Number>> rows;
  std::vector<QuizItem> items;
};

}  // namespace exercise

class ExerciseDesign {
 public:
  virtual ~ExerciseDesign() = default;

  // What its runs can show, in the order in which they are listed.
  virtual std::vector<Feature> features() const { return {kFractional}; }
  // Those that add work which a count of steps does not show, so that all variants agree in them.
  virtual std::vector<Feature> hidden_work() const { return {kFractional}; }
  // Why a wish cannot be met, with the mend, where there is more to say than that it is another's.
  virtual std::string obstacle(Feature /*feature*/, bool /*is_invented*/) const { return ""; }
  // Empty if --iterations can be asked for.
  virtual std::string why_no_iterations() const;

  // Ties take longest to find, so a search that does not care can leave them out. Throws InputError
  // if the run's options do not suit the problem.
  virtual RunProfile profile(const Project& project, const Run& run, bool with_ties) const;
  // Such as "4 iterations, with 8 steps in all".
  virtual Text effort_in_words(const Workload& workload) const;
  // What a key and the list of answers give beside the duration.
  virtual Text rest_of_answer(const Phrases& words, const Solution& solution) const;
  // What a key says of other routes to its answer. It may be empty.
  virtual Text other_routes(const RunProfile& /*profile*/) const { return {}; }

  // Each stage asks for less than the one before, but never for less than the lecturer did. There
  // are none if the method invents no problems.
  virtual std::vector<exercise::Stage> stages(const ExerciseRequest& /*request*/,
                                              const exercise::Target& /*asked*/,
                                              Random& /*random*/) const {
    return {};
  }
  // The lecturer's network, with each number within `spread` per cent of its own.
  virtual std::unique_ptr<exercise::Family> variations(Problem pattern, int spread) const {
    return exercise::pattern_family(std::move(pattern), spread);
  }

  // The instructions of a sheet, and its blank tables. It must not solve the problem.
  virtual void set_task(const Phrases& words, const Run& run, Section& task,
                        Section& working) const;
  virtual exercise::Quiz quiz(const Project& project, const Run& run,
                              const Solution& solution) const;
};

// For a method whose runs are counted in iterations: steps that change the project's duration.
class IteratedDesign : public ExerciseDesign {
 public:
  std::string why_no_iterations() const override { return ""; }
  Text effort_in_words(const Workload& workload) const override;
  Text other_routes(const RunProfile& profile) const override;
  std::vector<exercise::Stage> stages(const ExerciseRequest& request, const exercise::Target& asked,
                                      Random& random) const override;

 protected:
  // For each size of network.
  using IterationRanges = std::array<CountRange, exercise::kLargestSize + 1>;

  // What the first stage aims at.
  struct Aim {
    exercise::Recipe recipe;
    CountRange iterations;
    int fewest = 1;
    std::vector<Wish> echoes{};
  };

  virtual IterationRanges usual_iterations() const = 0;
  // Adapts a recipe whose size suits the level and the iterations asked for.
  virtual Aim aim(const ExerciseRequest& request, exercise::Recipe recipe) const = 0;
};

const ExerciseDesign& design_of(const Run& run);

// The obstacle to a fractional optimum, for a method that keeps whole data whole.
std::string whole_data_obstacle(Feature feature, bool is_invented);

}  // namespace cpmtrace
