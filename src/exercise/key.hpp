// What the lecturer keeps.
#pragma once

#include "base/csv_writer.hpp"
#include "figure/illustrator.hpp"
#include "methods/invention/run_profile.hpp"
#include "narration/options.hpp"
#include "read/roster.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// A student's problem, solved.
struct Variant {
  Variant(Student owner, Problem problem, const Run& run);

  Student student;
  Project project;
  Recording recording;
  RunProfile profile;
};

// The walkthrough, with the answer in brief: first, or on slides last.
Document worked_key(const Variant& variant, const NarrationOptions& options,
                    Illustrator& illustrator);

// Such as "9 activities, 6 events and 8 steps, of which 4 change the duration".
std::string workload_in_words(const Variant& variant);

// One row for each student, for marking on paper.
std::string answers_csv(const std::vector<Variant>& variants, const CsvStyle& style);

}  // namespace cpmtrace
