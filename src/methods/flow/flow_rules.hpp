#pragma once

#include "methods/answer_rules.hpp"
#include "methods/flow/rules/rules.hpp"

namespace cpmtrace {

// What the flow methods share of MethodRules. The judging itself is in rules/ and marking/.
class FlowRules : public AnswerRules {
 public:
  std::unique_ptr<checking::Audit> audit(const Project& project, const Run& run) const override;
  Marking mark(const Project& project, const Run& run, const Worksheet& worksheet,
               const MarkOptions& options) const override;
  bool keeps_states() const override { return true; }
  figure::Scene reached_scene(const Project& project, const Worksheet& worksheet,
                              const Marking& marking, bool shows_flow) const override;
  std::vector<std::pair<Text, Text>> standing(const Worksheet& worksheet,
                                              const Marking& marking) const override;
  OwnWork own_work(const Project& project, const Run& run, const Worksheet& worksheet,
                   bool shows_flow) const override;

 protected:
  virtual Text flow_name() const { return say("Flow $q$"); }
  virtual figure::TightAt tight_at() const { return figure::TightAt::duration; }

  // A blank worksheet for divisible work. `steps` and `after` are comments.
  static std::string blank_labellings(const Project& project, std::string_view steps,
                                      std::string_view after = "");
  // Each path and each cut of our own run.
  static Worksheet solved_labellings(const Project& project, const Run& run);

  static StepTool path_tool(std::string label, std::string prompt = kFirstToLast);
  static StepTool cut_tool(std::string label);

 private:
  static constexpr const char* kFirstToLast =
      "Click the events of the path in order, from the first to the last.";
};

// How many steps of a marking are not right.
std::size_t faults_in(const Marking& marking);

}  // namespace cpmtrace
