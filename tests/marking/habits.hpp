// Right work, written in the habits of many books and countries, in random mixtures. The words here
// were chosen without regard to the reader's, and some are in languages that it does not know.
#pragma once

#include <array>

#include "marking/marking.hpp"
#include "marking/script.hpp"

namespace cpmtrace::testing {

using Rows = std::vector<Names>;

// What a student hands in: one or more sheets.
struct Paper {
  std::vector<Rows> sheets;
  std::string shown() const;
};

// As a workbook, or as text with any separator, encoding and letter case.
Worksheet handed_in(const Paper& paper, Random& random);

// Ten activities A to J with whole numbers, as a course would set them.
Problem course_problem(Random& random, Kind kind);

// One activity's row: ES, EF, LS, LF, TF and FF.
using PassRow = std::array<Number, 6>;

struct PassTable {
  std::vector<PassRow> rows;
  Number duration;
  std::vector<Names> critical_paths;
};

// One value is out by `error`, and all that depends on it is worked on from there.
struct PassSlip {
  std::size_t activity = 0;
  std::size_t column = 0;
  int error = 0;
};

// From a problem in predecessor form whose activities come after their predecessors.
PassTable work_passes(const Problem& problem, const PassSlip& slip = {});

Paper plain_passes(const Problem& problem, const PassTable& table);
Paper passes_by_habit(const Problem& problem, const PassTable& table, Random& random);
// By events, which are numbered at random.
Worksheet passes_by_own_events(const Project& project, Random& random);
Paper crashing_by_habit(Case& given, const std::vector<Deed>& deeds);
Paper labellings_by_habit(Case& given, const std::vector<Deed>& deeds);

}  // namespace cpmtrace::testing
