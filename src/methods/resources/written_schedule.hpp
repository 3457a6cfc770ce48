#pragma once

#include "marking/cell_reader.hpp"
#include "model/resources.hpp"

namespace cpmtrace {

// A worksheet's schedule and results, with a marked step for each of its entries.
class WrittenSchedule {
 public:
  // `first_day` is 1 if its starts are numbered days. What cannot be read becomes a finding.
  WrittenSchedule(const Project& project, const Worksheet& worksheet, const Number& first_day);

  // Of the last entry that names each activity.
  Starts starts;
  Marking marking;

  bool is_complete() const;
  bool has_starts() const;
  // A start as the worksheet counts it.
  Number shown(const Number& start) const { return start + first_day_; }
  // Adds a finding to the entry that gave an activity its start.
  void blame(std::size_t activity, Mistake mistake, Text why, Text instead = {});

  // The answer's values, where they are written and can be read.
  std::optional<checking::Written> duration;
  std::optional<checking::Written> squares;
  using ByResource = std::vector<std::optional<checking::Written>>;
  ByResource peaks;
  ByResource late_peaks;
  ByResource peak_bounds;

 private:
  void read(const Entry& entry, std::size_t position, MarkedStep& step);
  ByResource by_resource(checking::CellReader& reader, std::string_view key,
                         const NamedValues& values) const;

  const Project& project_;
  checking::Glossary glossary_;
  Number first_day_;
  std::vector<std::size_t> entries_;  // By activity. One past the steps stands for the answer.
};

}  // namespace cpmtrace
