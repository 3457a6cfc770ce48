#pragma once

#include <array>

#include "figure/nodes/node_scene.hpp"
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

struct BoxColumn {
  std::string_view key;
  std::string_view heading;
  NamedValues Entry::*member;
  figure::BoxCell cell;
};

inline constexpr std::array<BoxColumn, 5> kBoxColumns{
    {{"early_start", "Early start", &Entry::early_start, figure::BoxCell::early_start},
     {"early_finish", "Early finish", &Entry::early_finish, figure::BoxCell::early_finish},
     {"late_start", "Late start", &Entry::late_start, figure::BoxCell::late_start},
     {"late_finish", "Late finish", &Entry::late_finish, figure::BoxCell::late_finish},
     {"total_float", "Total float", &Entry::total_float, figure::BoxCell::total_float}}};

}  // namespace cpmtrace
