#pragma once

#include <string_view>

#include "cpmtrace/problem.hpp"

namespace cpmtrace {

// A number that belongs to the whole project.
struct Setting {
  std::string_view key;
  std::optional<Number> Problem::*member;
};

inline constexpr Setting kSettings[] = {{"work", &Problem::work},
                                        {"deadline", &Problem::deadline},
                                        {"indirect_cost", &Problem::indirect_cost},
                                        {"fixed_cost", &Problem::fixed_cost},
                                        {"due", &Problem::due},
                                        {"penalty", &Problem::penalty},
                                        {"bonus", &Problem::bonus}};

}  // namespace cpmtrace
