// A YAML tree to a problem.
#pragma once

#include <string>
#include <vector>

#include "base/tree.hpp"
#include "cpmtrace/problem.hpp"

namespace cpmtrace {

Problem problem_from_tree(const Tree& root, const std::string& source);

// Takes the activities one at a time, so that a large file's tree is never held whole.
class ProblemBuilder {
 public:
  explicit ProblemBuilder(const std::string& source, std::size_t expected_activities = 0);

  void add_activity(const Tree& item);
  // Adds the settings, and any activities that `root` still holds.
  Problem finish(const Tree& root);

 private:
  void split_lists();

  Problem problem_;
  std::size_t link_count_ = 0;
  std::vector<std::size_t> written_as_text_;  // Activities whose `after` is not a list.
};

}  // namespace cpmtrace
