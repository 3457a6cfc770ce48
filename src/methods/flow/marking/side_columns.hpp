// The columns that people add to a table of crashing: costs in any of their senses, and the length
// of each path. A column keeps one sense throughout.
#pragma once

#include <map>

#include "methods/flow/marking/step_reading.hpp"

namespace cpmtrace::checking {

// The running figures come first, and of two that fit equally well the earlier is meant.
enum class CostSense {
  direct,
  total,
  extra,
  extra_and_overheads,
  step,
  rate,
  overheads,
  change_of_total
};

// For each heading in an entry's `costs`.
using CostSenses = std::map<std::string, CostSense>;

// What a column of costs holds after a step from one position to the other.
Time cost_in_sense(const Rules& rules, CostSense sense, const Position& before,
                   const Position& after);

struct ArrangedCosts {
  Worksheet worksheet;
  CostSenses senses;
};

bool has_costs_in_steps(const Worksheet& worksheet);
Worksheet without_costs_in_steps(Worksheet worksheet);

// Finds each column's sense from the positions that the steps reach, whatever its heading says. The
// main running cost goes to `cost`, a total with overheads to `total_cost`, and the rest to
// `costs`.
ArrangedCosts arrange_costs(const Rules& rules, const Worksheet& worksheet,
                            const std::vector<Position>& history);

// Checks a step's `costs` and `path_lengths`. A figure that carries on the error of the one above
// it follows from that slip. Path lengths are rough work: a wrong one gets a remark, and costs
// nothing.
class SideColumns {
 public:
  SideColumns(const Rules& rules, const CostSenses& senses) : rules_(rules), senses_(senses) {}

  // Without a length or a duration beside them, the longest of the paths gives the duration.
  void read(const Entry& entry, CellReader& reader, StepReading& step);
  // `ends` are the positions that the step may have reached.
  void check(const Position& before, const std::vector<const Position*>& ends, bool is_hint,
             MarkedStep& marked);

 private:
  struct Figure {
    std::string column;
    Written written;
    std::optional<Sequence> path;
  };

  const Rules& rules_;
  const CostSenses& senses_;
  std::vector<Figure> figures_;         // Of the step in hand.
  std::map<std::string, Time> errors_;  // In each column's last figure.
  std::size_t steps_ = 0;
};

}  // namespace cpmtrace::checking
