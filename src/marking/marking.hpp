// Marks a hand computation by the rules of its method, so that every legal route is accepted.
#pragma once

#include "cpmtrace/event.hpp"
#include "document/text.hpp"
#include "marking/mistakes.hpp"
#include "worksheet/worksheet.hpp"

namespace cpmtrace {

// From best to worst. A step has the worst verdict of its findings.
enum class Verdict { right, follows, missing, unreadable, wrong };

// `right`, `follows`, `missing`, `unreadable` or `wrong`.
std::string_view verdict_name(Verdict verdict);

// One thing that is wrong or unreadable.
struct Finding {
  Mistake mistake = Mistake::arithmetic;
  std::string key;      // Where in the step, as `delta` or `times of 3`.
  std::string written;  // What stands there.
  Text why;             // The rule broken, with its numbers. Empty in a hint, unless unreadable.
  Text instead;         // What would have been right, as a sentence. Empty in a hint.
};

struct MarkedStep {
  std::size_t number = 0;  // From 1. It is 0 for the answer, and for the start.
  bool is_answer = false;
  std::size_t line = 0;
  std::string summary;  // What the step does, in the student's terms: "shorten C, D by 1".
  Verdict verdict = Verdict::right;
  std::vector<Finding> findings;  // Not empty exactly if it is wrong or unreadable.
  std::vector<Text> remarks;      // Such as that a value was rounded.
};

// One line of the marking scheme, and what the work earned by it.
struct Part {
  std::string name;  // Such as "Forward pass".
  Text rule;         // How its marks are earned, in a sentence for the student.
  std::size_t available = 0;
  std::size_t earned = 0;
  Text note;  // Why marks were lost, where no named mistake tells.
};

// Where the steps have led, with every slip put right.
struct Reached {
  Phase phase = Phase::sweep;
  std::vector<Time> times;      // By NodeIndex. Empty for the critical path method.
  std::vector<Time> durations;  // By ArcIndex; on a location, what its span can hold.
  std::optional<Flow> flow;     // If the steps written settle it.
  Time duration;
  Time objective;  // W, or the direct cost.
  // The critical path method: the times that were written, by NodeIndex.
  std::vector<std::optional<Number>> early;
  std::vector<std::optional<Number>> late;
  bool complete = false;  // No further step is needed.
};

struct Marking {
  Method method{};
  std::optional<Number> big_m;
  std::string algorithm;  // The method's name.
  Text title;             // Such as "Crashing".
  std::string student;
  std::vector<std::string> notices;  // From reading the worksheet.
  bool is_hint = false;
  std::optional<std::size_t> trace_steps;  // For a trace: how many of its steps were confirmed.

  std::size_t unchecked_steps = 0;  // How many more there are, for which no rules are known.
  bool is_proved = false;           // Whether the trace's answer is proved optimal.
  std::vector<MarkedStep> steps;    // One for each of the worksheet's. Of a trace, only the fault.
  MarkedStep answer;                // `missing` if none was written.
  bool finished = false;            // The steps reach the end, or the answer is given.
  std::vector<std::string> left_out;  // What a whole answer lacks, such as "the direct cost".
  Reached reached;
  Text next;                       // What to look at next, without values. Empty if finished.
  std::optional<Entry> next_step;  // One right step from `reached`. Absent in a hint.

  bool marks_steps = true;     // False where there are no rules for them.
  bool asks_for_steps = true;  // False where the answer is the whole of the work.
  std::vector<Part> parts;
  std::size_t earned = 0;  // The sums of the parts. See scheme.hpp.
  std::size_t available = 0;
  // Columns and rows that were not understood, and that may have cost marks.
  std::vector<Unread> unread;
  std::uint64_t work_spent = 0;  // Of the budget that base/work_meter.hpp counts.
  Worksheet as_read;             // The steps and the answer that were marked. Empty for a trace.

  // The first step that is wrong or unreadable, else the answer if it is, else null.
  const MarkedStep* first_error() const;
  // Whether nothing at all is written.
  bool is_empty() const;
  // Something is written and none of it is at fault. Unfinished work can be correct.
  bool correct() const { return !is_empty() && first_error() == nullptr && unread.empty(); }
  // Each cell, column and row that was not understood, with its place. While there is any, the
  // score is only that of the rest, and is no mark.
  std::vector<std::string> not_understood() const;
  // How many steps are wrong or unreadable, counting the answer as one.
  std::size_t faults() const;
  // From 0 to 1.
  Number score() const { return available == 0 ? Number(0) : Number(earned) / available; }
  // Each mistake that was made, once, in order of appearance.
  std::vector<Mistake> mistakes() const;
};

struct MarkOptions {
  // These two count where the worksheet names none. Without either, the method is inferred.
  std::optional<Method> method;
  std::optional<Number> big_m;
  // Tell where and which rule, but no value.
  bool hint = false;
  // Steps that are left out lose their marks even if the answer is right.
  bool require_steps = false;
  // Every result that an exercise sheet asks for has its mark, whether it is written or not.
  bool require_whole_answer = false;
  // Try no other convention than ours, as for steps that are judged one at a time.
  bool is_literal = false;
  // Of the method's own options.
  MethodParameters parameters{};
};

}  // namespace cpmtrace
