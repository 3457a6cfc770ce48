// The ways in which the events named in paths, sets and times may be numbered otherwise than ours.
#pragma once

#include "marking/conventions.hpp"

namespace cpmtrace::checking {

// False for a first or last event that the network added to a problem in arrow form.
bool is_authors_event(const Project& project, NodeIndex node);

class EventNumberings {
 public:
  EventNumberings(const Glossary& glossary, const Worksheet& worksheet);

  // Whether the student's names are not even ours, as when they start from 0.
  bool are_foreign() const { return are_foreign_; }
  // The likeliest first. Without `in_any_order`, at most the one that keeps our order.
  std::vector<EventNames> candidates(bool in_any_order) const;
  // The worksheet, with each plain list of times under the student's names.
  Worksheet with_lists_named() const;

 private:
  // What a step tells of the network's shape.
  struct Sketch {
    Names path;
    std::map<std::string, Written> times;
  };

  bool fits(const std::vector<NodeIndex>& order) const;
  void add_orders(std::vector<NodeIndex>& order, std::vector<std::vector<NodeIndex>>& orders) const;

  const Project& project_;
  const Worksheet& worksheet_;
  Names names_;  // The student's, rising; one for each event, or none.
  std::vector<Sketch> sketches_;
  bool are_foreign_ = false;
};

}  // namespace cpmtrace::checking
