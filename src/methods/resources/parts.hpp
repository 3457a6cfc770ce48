// The rules and the exercises, which differ little from one resource method to the next.
#pragma once

#include "marking/method_rules.hpp"
#include "methods/invention/design.hpp"

namespace cpmtrace {

// What a method asks of a schedule.
enum class ResourceTask { profile, serial, parallel, shortest, burgess, least_peak };

const MethodRules& resource_rules(ResourceTask task);
const ExerciseDesign& resource_exercises(ResourceTask task);

}  // namespace cpmtrace
