// The critical path method and crashing as they are done on a node diagram: by activity, with no
// event or dummy.
#pragma once

#include <string_view>

#include "methods/descriptor.hpp"

namespace cpmtrace {

// The names in their steps.
inline constexpr std::string_view kSubjectSet = "activity";
inline constexpr std::string_view kEarlyStartValue = "early start";
inline constexpr std::string_view kEarlyFinishValue = "early finish";
inline constexpr std::string_view kLateStartValue = "late start";
inline constexpr std::string_view kLateFinishValue = "late finish";

const Story& node_pass_story();
const Story& node_crashing_story();
const MethodRules& node_pass_rules();
const MethodRules& node_crashing_rules();

Descriptor node_passes_method();
Descriptor node_crashing_method();

}  // namespace cpmtrace
