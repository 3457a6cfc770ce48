// The rules of a method that brings none. They judge no step, and say so. The answer is right if
// it is the method's own or the optimum, since other tie-breaks are not known.
#pragma once

#include "marking/method_rules.hpp"

namespace cpmtrace {

class AnswerRules : public MethodRules {
 public:
  Text title(const Run& run) const override;
  std::unique_ptr<checking::Audit> audit(const Project& /*project*/,
                                         const Run& /*run*/) const override {
    return nullptr;
  }
  Marking mark(const Project& project, const Run& run, const Worksheet& worksheet,
               const MarkOptions& options) const override;
  std::string blank(const Project& project, const Run& run) const override;
  Worksheet solved(const Project& project, const Run& run) const override;
  std::vector<StepTool> tools(const Project& project, const Marking& marking) const override;
  figure::Scene reached_scene(const Project& project, const Worksheet& worksheet,
                              const Marking& marking, bool shows_flow) const override;
  std::vector<std::pair<Text, Text>> standing(const Worksheet& /*worksheet*/,
                                              const Marking& /*marking*/) const override {
    return {};
  }
};

}  // namespace cpmtrace
