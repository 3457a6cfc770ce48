// What a method knows of work done by hand. Rules share no code with the solver that they check.
// methods/answer_rules.hpp answers all of it for any method; derive from that.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "cpmtrace/solver.hpp"
#include "figure/scene.hpp"
#include "marking/audit.hpp"
#include "marking/marking.hpp"

namespace cpmtrace {

// A way to write a step or the answer by pointing, in the lab. It only fills in a worksheet's keys.
struct StepTool {
  struct Field {
    std::string key;  // A key of an entry; or such a key, a space and a name within it.
    std::string label;
  };

  std::string label;
  std::string prompt;
  std::string picks;  // The key that takes what is picked, or `cycle` for a path that is closed.
  std::vector<Field> fields{};
  bool is_partial = false;  // Whether any one field will do.
  bool is_answer = false;
  std::string activity{};  // The step's, if the tool is for one alone.
};

// Where steps lead when they are taken to the letter, right or wrong.
struct OwnWork {
  figure::Scene scene;
  Phase phase = Phase::sweep;
};

class MethodRules {
 public:
  virtual ~MethodRules() = default;

  // Heads a report.
  virtual Text title(const Run& run) const = 0;

  // What confirms a trace's steps. Null if nothing can.
  virtual std::unique_ptr<checking::Audit> audit(const Project& project, const Run& run) const = 0;

  virtual Marking mark(const Project& project, const Run& run, const Worksheet& worksheet,
                       const MarkOptions& options) const = 0;
  // The same where nobody named the method, so the worksheet may turn out to be another's.
  virtual Marking mark_unnamed(const Project& project, const Run& run, const Worksheet& worksheet,
                               const MarkOptions& options) const {
    return mark(project, run, worksheet, options);
  }
  // Whether marking keeps every arc's state at every step, which limits a worksheet's length.
  virtual bool keeps_states() const { return false; }

  // The blank worksheet, from its steps on. It must not solve the problem.
  virtual std::string blank(const Project& project, const Run& run) const = 0;
  // Our own run, as a student would write its steps and its answer.
  virtual Worksheet solved(const Project& project, const Run& run) const = 0;

  // For practice in the lab: the ways to write the next step, the answer last.
  virtual std::vector<StepTool> tools(const Project& project, const Marking& marking) const = 0;
  // Whether the lab has the student move the bars of a schedule, which gives the key `starts`.
  virtual bool moves_bars() const { return false; }
  // The network where the steps have led.
  virtual figure::Scene reached_scene(const Project& project, const Worksheet& worksheet,
                                      const Marking& marking, bool shows_flow) const = 0;
  // The totals that the scene does not show, each with its name.
  virtual std::vector<std::pair<Text, Text>> standing(const Worksheet& worksheet,
                                                      const Marking& marking) const = 0;
  // For assessment in the lab. It must judge nothing and mend nothing, or it gives the answer away.
  virtual OwnWork own_work(const Project& project, const Run& /*run*/,
                           const Worksheet& /*worksheet*/, bool /*shows_flow*/) const {
    return {figure::problem_scene(project)};
  }
};

}  // namespace cpmtrace
