// A YAML tree to a problem.
#pragma once

#include <string>
#include <vector>

#include "base/tree.hpp"
#include "cpmtrace/problem.hpp"
#include "read/links.hpp"

namespace cpmtrace {

Problem problem_from_tree(const Tree& root, const std::string& source);

// The keys that an activity may have.
const std::vector<std::string_view>& activity_keys();

// Takes the activities one at a time, so that a large file's tree is never held whole.
class ProblemBuilder {
 public:
  explicit ProblemBuilder(const std::string& source, std::size_t expected_activities = 0,
                          bool durations_optional = false);

  void add_activity(const Tree& item);
  // Adds the settings, and any activities that `root` still holds.
  Problem finish(const Tree& root);

 private:
  void split_lists();
  std::string text_of(const Mention& link, const Activity& later);

  Problem problem_;
  std::size_t link_count_ = 0;
  // The activities whose `after` is not a list, or may have links with terms; and which it is.
  std::vector<std::pair<std::size_t, bool>> to_be_read_;
  std::string_view lag_unit_;
  bool durations_optional_;
};

}  // namespace cpmtrace
