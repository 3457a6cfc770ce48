// Any bytes are refused as a class list, or give each student a file name of their own.
#include <set>

#include "exercise/manifest.hpp"
#include "fuzz/properties.hpp"
#include "system/table_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cpmtrace;
  try {
    const Cells cells = cells_from_bytes(fuzz::as_string(data, size), "class.csv");
    auto students = roster_from_cells(cells, fuzz::require_printable);
    assign_stems(students);
    std::set<std::string> stems;
    for (const Student& student : students) {
      fuzz::require_printable(student.label());
      const bool stays_in_folder = !student.stem.empty() && !student.stem.starts_with('.') &&
                                   student.stem.find_first_of("/\\") == kNowhere;
      if (!stays_in_folder || !stems.insert(lower_case(student.stem)).second) std::abort();
    }
  } catch (const InputError& error) {
    fuzz::require_printable(error.what());
  }
  return 0;
}
