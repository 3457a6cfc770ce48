#pragma once

#include <cstddef>
#include <cstdint>

#include "document/document.hpp"

namespace cpmtrace {

enum class Detail {
  summary,  // The iteration table.
  steps,    // Each step, with its reasons and arithmetic.
  labels,   // Every label too.
};

// Crashing can be told in two ways.
enum class View {
  both,
  labelling,  // Flows and cuts.
  crashing,   // The table of the textbooks.
};

struct NarrationOptions {
  Detail detail = Detail::steps;
  View view = View::both;
  // Step 0 is the starting state. A range leaves out all but its steps.
  std::size_t first_step = 0;
  std::size_t last_step = SIZE_MAX;
  // A player shows one step at a time, so each step can afford all of its figures.
  bool for_player = false;
  Layout layout = Layout::pages;

  bool includes(std::size_t step) const { return step >= first_step && step <= last_step; }
  // Whether each step has a question, and a figure of the state before it.
  bool asks() const { return layout == Layout::slides; }
  bool draws_every_step() const { return for_player || asks(); }
  bool is_whole() const { return first_step == 0 && last_step == SIZE_MAX; }
};

}  // namespace cpmtrace
