// Any bytes are refused as a worksheet, or get a report and a score from 0 to 1 by every method.
#include "document/back_ends.hpp"
#include "fuzz/properties.hpp"
#include "marking/report.hpp"
#include "methods/mark.hpp"
#include "system/worksheet_file.hpp"

namespace cpmtrace::fuzz {
namespace {

Project project_from(const std::string& yaml) {
  return Project(problem_from_bytes(yaml, "plan.yaml"));
}

const std::vector<Project>& projects() {
  static const std::vector<Project> all{project_from(R"(
work: 25
activities:
  - {from: 1, to: 2, divisible: true}
  - {from: 1, to: 3, divisible: true}
  - {from: 1, to: 4, duration: 9}
  - {from: 2, to: 3, divisible: true}
  - {from: 2, to: 4, duration: 5}
  - {from: 3, to: 4, divisible: true}
  - {from: 3, to: 5, duration: 4}
  - {from: 4, to: 5, divisible: true})"),
                                        project_from(R"(
indirect_cost: 7
activities:
  - {id: A, duration: 5, crash_duration: 3, slope: 4}
  - {id: B, duration: 4, crash_duration: 2, slope: 6}
  - {id: C, after: [B], duration: 2, crash_duration: 1, slope: 2}
  - {id: D, after: [B], duration: 8, crash_duration: 5, slope: 3}
  - {id: E, after: [A, C], duration: 5, crash_duration: 3, slope: 4})"),
                                        project_from(R"(
activities:
  - {id: A, from: 1, to: 2, duration: 3}
  - {id: B, from: 1, to: 3, duration: 4}
  - {id: C, from: 2, to: 3, duration: 1}
  - {id: D, from: 2, to: 4, duration: 2.5}
  - {id: E, from: 3, to: 4, duration: 5})")};
  return all;
}

void check_marking(const Project& project, const Worksheet& worksheet, bool hint) {
  try {
    const Marking marking = mark(project, worksheet, {.hint = hint});
    if (marking.earned > marking.available) std::abort();
    require_printable_lines(to_text(marking_report(marking)));
    std::ostringstream json;
    write_marking_json(json, marking);
  } catch (const InputError& error) {
    require_printable(error.what());
  }
}

}  // namespace
}  // namespace cpmtrace::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cpmtrace;
  try {
    const Worksheet worksheet = worksheet_from_bytes(fuzz::as_string(data, size), "mine");
    for (const Project& project : fuzz::projects())
      fuzz::check_marking(project, worksheet, size % 4 == 0);
  } catch (const InputError& error) {
    fuzz::require_printable(error.what());
  }
  return 0;
}
