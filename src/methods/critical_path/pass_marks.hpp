// The marking scheme of the critical path method.
//
// Many true values are 0, or equal an early time, so a column can be half right without any work. A
// column is therefore *filled in* if a constant or a copy explains it far better than slips do, and
// the cells so filled earn nothing. A value that follows from a slip earns its marks only where the
// passes behind it are real work.
#pragma once

#include "methods/critical_path/passes.hpp"

namespace cpmtrace::checking {

// What became of each value that is written. Of one that is written twice, the worse.
struct PassVerdicts {
  std::map<Cell, Verdict> cells;
  std::optional<Verdict> duration;
  std::optional<Verdict> critical;  // The paths or the activities.
  bool passes_are_complete = false;
  bool has_right_answer = false;  // As far as it goes.
};

std::vector<Part> parts_for_passes(const Project& project, const Passes& passes,
                                   const WrittenCells& written, const PassVerdicts& verdicts,
                                   const MarkOptions& options);

}  // namespace cpmtrace::checking
