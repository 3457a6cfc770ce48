// The mistakes that the checker knows by name. The names appear in JSON and never change.
#pragma once

#include <string_view>

namespace cpmtrace {

enum class Mistake {
  // Cuts and step lengths.
  delta_overshoots,
  past_crash_time,
  past_normal_time,
  past_the_stop,
  not_divided_by_flow,
  critical_path_not_cut,
  dearer_cut,
  not_lengthened,
  lengthened,
  not_a_cut,
  empty_step,
  // Labels and flows.
  missed_backward_label,
  missed_label,
  illegal_label,
  broken_path,
  amount_too_large,
  nothing_to_cover,
  start_unfinished,
  // The critical path method.
  max_min_swapped,
  arc_overlooked,
  floats_confused,
  not_critical,
  critical_missed,
  lag_ignored,
  link_type_confused,
  float_ignored,
  further_float_confused,
  not_a_path,
  path_missed,
  slip_not_found,
  // Drawn networks.
  precedence_lost,
  precedence_added,
  not_a_network,
  wrong_reason,
  // Uncertain times.
  likely_for_mean,
  deviation_for_variance,
  deviations_added,
  all_variances_added,
  lesser_variance,
  variance_for_deviation,
  wrong_tail,
  // Resources.
  overload,
  precedence_broken,
  could_have_started,
  // Values and answers.
  arithmetic,
  infeasible,
  not_optimal,
  parts_do_not_add_up,
  m_too_small,
  unreadable,
  // Traces.
  altered_trace,
};

struct MistakeInfo {
  std::string_view name;   // Such as `dearer-cut`.
  std::string_view title;  // Such as "A dearer cut was chosen".
  std::string_view rule;   // The rule that was broken, free of any problem's values.
};

const MistakeInfo& about(Mistake mistake);

}  // namespace cpmtrace
