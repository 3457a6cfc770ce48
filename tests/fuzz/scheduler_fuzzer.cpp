// Microsoft Project, GanttProject, Primavera, Mermaid and flat OpenDocument files.
#include "fuzz/properties.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  cpmtrace::fuzz::check_reading(cpmtrace::fuzz::as_string(data, size), "plan");
  return 0;
}
