// A step of a flow method, with its names and numbers read.
//
// Nothing is judged here. What cannot be read becomes a finding and is left empty, so that the rest
// of the step can still be marked.
#pragma once

#include "marking/cell_reader.hpp"
#include "methods/flow/rules/rules.hpp"

namespace cpmtrace::checking {

struct Label {
  NodeIndex node = 0;
  std::string text;
  // As far as they are written.
  std::optional<NodeIndex> from;
  std::optional<ArcIndex> arc;
  std::optional<Direction> direction;
  std::optional<Written> room;
};

// The values that a step says it reached.
struct Values {
  std::optional<Written> duration;
  std::optional<Written> objective;
  std::optional<Written> total_cost;
  std::optional<Written> flow;
  std::vector<Indexed> times;
  std::vector<Indexed> flows;
  std::vector<Indexed> durations;  // Or the allocation.
  std::vector<Indexed> duals;      // y.
};

struct StepReading {
  std::optional<ArcIndex> cover;
  std::vector<Label> labels;
  std::optional<Sequence> path;
  std::optional<Written> amount;
  bool is_unlimited = false;

  std::optional<NodeSet> labelled;
  std::vector<ArcIndex> cut;
  std::vector<ArcIndex> shorten;
  std::vector<ArcIndex> lengthen;
  std::optional<Written> delta;

  std::vector<Sequence> critical_paths;
  Values values;

  std::string move_key;  // The key that tells what moves, and its text; empty if nothing does.
  std::string move_text;
  std::string delta_key;
  bool is_obscure = false;  // What the step does could not be read.
};

Values read_values(const Rules& rules, const Entry& entry, CellReader& reader);
StepReading read_step(const Rules& rules, const Entry& entry, CellReader& reader);

// "shorten C, D by 1".
std::string summary_of(const Entry& entry);
// "duration 8, cost 83, allocation".
std::string summary_of_values(const Entry& entry);

}  // namespace cpmtrace::checking
