// The cells of the critical path method: what each is, truly and by the student's own values.
//
// A cell is right if it has the true value, and follows if it is what its rule gives from the cells
// that the student wrote. So one slip is charged where it was made, and nowhere downstream.
#pragma once

#include <array>
#include <map>

#include "marking/cell_reader.hpp"
#include "model/activity_times.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::checking {

enum class Quantity {
  early,
  late,
  early_start,
  early_finish,
  late_start,
  late_finish,
  total_float,
  free_float
};

struct Cell {
  Quantity quantity;
  std::size_t index;  // A NodeIndex for `early` and `late`, else an ArcIndex.

  bool is_of_event() const { return quantity <= Quantity::late; }
  bool operator<(const Cell& other) const {
    return quantity != other.quantity ? quantity < other.quantity : index < other.index;
  }
};

using WrittenCells = std::map<Cell, Written>;

Number true_value(const Schedule& schedule, const Cell& cell);

class Passes {
 public:
  Passes(const Schedule& schedule, const WrittenCells& written);

  Number truth(const Cell& cell) const { return true_value(schedule_, cell); }
  // The student's value if it is written, else what the student's others give.
  const Number& own(const Cell& cell) const {
    return own_[static_cast<std::size_t>(cell.quantity)][cell.index];
  }
  // Whether a value is what the rule makes of the student's other values.
  bool follows(const Cell& cell, const Written& written) const;
  // Why a value that neither is true nor follows is wrong. `days_added` is what the student's way
  // of counting adds to it.
  Finding explain(const Cell& cell, const Written& written, int days_added) const;

 private:
  // An activity's offer to a maximum or minimum.
  struct Offer {
    ArcIndex arc;
    Number time;
  };

  void settle(const Cell& cell);
  Number derived(const Cell& cell) const;
  bool repeats_a_slip(const Cell& cell, const Written& written) const;
  std::vector<Offer> offers(NodeIndex node, bool forward, bool through_dummies) const;
  Number next_start(ArcIndex arc) const;
  Text formula(const Cell& cell) const;
  void explain_by_links(const Cell& cell, const Written& written, Finding& finding) const;

  const Schedule& schedule_;
  const Project& project_;
  const Network& network_;
  const WrittenCells& written_;
  // By quantity and index. Nothing rests on a free float, so that has none.
  std::array<std::vector<Number>, static_cast<std::size_t>(Quantity::free_float)> own_;
  // With lags, work by activity follows the links and not the arcs that stand for them.
  std::optional<ActivityTimes> by_links_;
  std::size_t misread_durations_ = 0;
};

// "early start of C".
std::string cell_name(const Project& project, const Cell& cell);

}  // namespace cpmtrace::checking
