#pragma once

#include <array>

#include "marking/marking.hpp"
#include "model/longest_paths.hpp"

namespace cpmtrace {

// Nobody lists more by hand.
inline constexpr std::size_t kMostPathsAsked = 20;

struct FurtherFloat {
  std::string_view key;
  std::string_view heading;
  NamedValues Entry::*member;
};

// The further questions of a problem, when it is worked by a method.
struct Questions {
  Questions(const Project& project, Method method);

  bool network = false;
  std::vector<FurtherFloat> floats;
  std::size_t paths = 0;  // So many of the longest, or all if there are fewer.
  bool delay = false;
};

inline constexpr std::array<FurtherFloat, 3> kFurtherFloats{
    {{"interfering_float", "Interfering float", &Entry::interfering_float},
     {"independent_float", "Independent float", &Entry::independent_float},
     {"float_to_deadline", "Float to deadline", &Entry::float_to_deadline}}};

// By our convention.
Number further_float(const Schedule& schedule, const FurtherFloat& which, ArcIndex arc);

// The whole worksheet of a problem whose task is to find the slip.
Marking mark_slip(const Project& project, const Worksheet& worksheet);

}  // namespace cpmtrace
