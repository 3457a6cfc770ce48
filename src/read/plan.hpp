// A project as tables and schedulers hold it: rows, links between rows, and rows that sum up
// others.
#pragma once

#include <cstdint>
#include <vector>

#include "cpmtrace/problem.hpp"
#include "model/link_text.hpp"

namespace cpmtrace {

struct LinkTerms {
  LinkType type = LinkType::finish_start;
  Number lag;
  bool is_percent = false;  // Of the predecessor's duration.
};

struct Plan {
  // Between rows, which are positions in `problem.activities`.
  struct Link {
    std::uint32_t earlier;
    std::uint32_t later;
    std::uint32_t terms;  // A position in `terms`; 0 is finish-to-start without a lag.
  };

  // Refuses more links than the limit.
  void link(std::size_t earlier, std::size_t later, std::size_t its_terms = 0);
  // Takes the marked rows' links away, and makes them headings, so that nothing of them is left.
  void leave_out(const std::vector<bool>& marked);
  // Gives their position.
  std::size_t add_terms(LinkTerms more);

  Problem problem;  // Its activities have no `after` yet.
  std::vector<Link> links;
  std::vector<LinkTerms> terms{1};
  // By row: the summary that it is a part of, or kNowhere. Empty if there are no summaries.
  std::vector<std::size_t> parents;
  std::vector<std::size_t> headings;  // Summaries that may have no parts.
};

// Makes each row a part of the last one above it that has a lower level.
std::vector<std::size_t> parents_by_level(const std::vector<std::size_t>& levels);

// Writes the links into `after`, and takes the summaries out: their links go to their parts, and a
// notice names them. Throws InputError for a link that no links between the parts can stand for.
Problem problem_from_plan(Plan plan, std::vector<std::string>& notices);

}  // namespace cpmtrace
