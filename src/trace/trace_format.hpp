// What the trace's writer and reader must agree on. docs/traces.md describes the format.
#pragma once

#include <string_view>

#include "cpmtrace/event.hpp"
#include "model/presentation.hpp"

namespace cpmtrace::trace_format {

inline constexpr int kVersion = 1;
inline constexpr std::string_view kOpening = "# A cpmtrace trace";
inline constexpr std::string_view kVersionKey = "trace_version";
// Written last, so that a file cut short lacks it.
inline constexpr std::string_view kCompleteKey = "trace_complete";

// How one method's runs are written.
struct Form {
  enum class Steps { general, timings, labellings };

  Steps steps = Steps::general;
  // Some quantities go by another name in each method.
  std::string_view durations = "durations";
  std::string_view objective;
  std::string_view flow_value;
  bool has_slopes = false;  // Whether the answer has last_slope and marginal_time.

  bool is_general() const { return steps == Steps::general; }
};

// Such a trace has no network, and its path lists no dummy.
inline bool is_by_activity(const Project& project, const Form& form) {
  return form.is_general() && in_nodes(project);
}

// The problem gives the ends of the other arcs.
inline ArcIndex first_derived_arc(const Project& project) {
  return project.in_arrow_form() ? project.problem().activities.size() : 0;
}

}  // namespace cpmtrace::trace_format
