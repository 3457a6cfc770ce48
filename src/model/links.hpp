// A project as activities and the links between them, with no event or dummy.
#pragma once

#include <memory>

#include "cpmtrace/project.hpp"
#include "model/choices.hpp"
#include "model/link_text.hpp"

namespace cpmtrace {

struct Link {
  std::size_t from = 0;  // The positions of the predecessor and the successor.
  std::size_t to = 0;
  LinkType type = LinkType::finish_start;
  Number lag;

  bool is_plain() const { return type == LinkType::finish_start && lag.sign() == 0; }
  // Whether it is an arc whose length does not depend on any duration, and not negative.
  bool is_fixed_arc() const { return type == LinkType::finish_start && lag.sign() >= 0; }
  // The least time from the predecessor's start to the successor's, at these durations of theirs.
  Number offset(const Number& of_from, const Number& of_to) const {
    Number least = leaves_start(type) ? lag : lag + of_from;
    return enters_finish(type) ? least - of_to : least;
  }
};

namespace detail {

// The activity-on-node graph. It has no cycle and no link twice.
class Links {
 public:
  // Throws InputError for a cycle.
  Links(const Problem& problem, std::vector<Link> links);

  // By successor, then by predecessor.
  const std::vector<Link>& all() const { return links_; }
  const Link& operator[](std::size_t position) const { return links_[position]; }
  std::span<const Link> into(std::size_t activity) const {
    return {links_.data() + into_[activity], into_[activity + 1] - into_[activity]};
  }
  // Positions in all(), by successor.
  std::span<const std::size_t> out_of(std::size_t activity) const {
    return {leaving_.data() + out_of_[activity], out_of_[activity + 1] - out_of_[activity]};
  }
  // The activities, each after its predecessors; of those that are ready, the first in the file.
  const std::vector<std::size_t>& order() const { return order_; }
  bool are_fixed_arcs() const { return are_fixed_arcs_; }

 private:
  std::vector<Link> links_;
  std::vector<std::size_t> into_;
  std::vector<std::size_t> out_of_;
  std::vector<std::size_t> leaving_;
  std::vector<std::size_t> order_;
  bool are_fixed_arcs_ = true;
};

}  // namespace detail

using detail::Links;

// Reads each activity's `after`. Refuses unknown predecessors and cycles.
Links read_links(const Problem& problem);

// The links of a project in predecessor form that has a lag or a `not_before`; else null.
const Links* lagged_links(const Project& project);

// The project's links. In arrow form an activity follows those that end where it starts, directly
// or through dummies; a dummy of the author's has no links. Keep the result, which may take a pass
// to make, but no longer than the project.
std::shared_ptr<const Links> links_of(const Project& project);

// Whether an arc is a dummy of ours, or one that the author of an arrow network drew.
bool is_only_a_link(const Project& project, ArcIndex arc);

}  // namespace cpmtrace
