// A task that takes the place of working through a method, such as finding a slip.
#pragma once

#include "figure/illustrator.hpp"
#include "marking/method_rules.hpp"
#include "methods/invention/design.hpp"

namespace cpmtrace {

// Each member throws InputError if the problem gives the task nothing to ask.
class OwnTask {
 public:
  virtual ~OwnTask() = default;

  // For the statement: what stands before the table of activities, and what follows it.
  virtual Text question(const Phrases& words) const = 0;
  virtual void add_given(const Phrases& /*words*/, Illustrator& illustrator,
                         Section& section) const {
    section.add_if_drawn(illustrator.network());
  }
  // For a key: the answer in a line, and in full unless the method's own results give it.
  virtual Text in_brief(const Phrases& words) const = 0;
  virtual std::optional<Section> answer(const Phrases& /*words*/) const { return std::nullopt; }

  // These are as in ExerciseDesign and MethodRules.
  virtual void set_task(const Phrases& words, Section& task, Section& working) const = 0;
  virtual exercise::Quiz quiz(const Project& project) const = 0;
  virtual std::string blank(const Project& project) const = 0;
  virtual Worksheet solved(const Project& project) const = 0;
  virtual Marking mark(const Project& project, const Worksheet& worksheet,
                       const MarkOptions& options) const = 0;
  virtual std::vector<StepTool> tools(const Project& project) const = 0;
  virtual bool moves_bars() const { return false; }
};

// Null if the task is to work through a method.
const OwnTask* own_task(const Project& project);

const OwnTask& pass_slip_task();
const OwnTask& crash_slip_task();
const OwnTask& dummies_task();
const OwnTask& gantt_task();

// One cell's value of an activity's row.
inline NamedValues cell_of(const Number& value) { return {{"", value.str()}}; }

// The marking of a task to find a slip, whose `answer` is filled in but for its verdict.
void conclude_slip(Marking& marking, bool is_tried, bool is_found, bool is_mended);

}  // namespace cpmtrace
