// Any bytes are refused as a trace, or found wrong, or can be explained step by step.
#include <sys/mman.h>
#include <unistd.h>

#include "api/trace_check.hpp"
#include "document/back_ends.hpp"
#include "fuzz/properties.hpp"
#include "marking/report.hpp"
#include "methods/narrate.hpp"
#include "system/trace_file.hpp"

namespace {

// The path of a file in memory that holds these bytes.
std::string stored(const std::uint8_t* data, std::size_t size) {
  static const int file = memfd_create("trace", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, data, size, 0) < 0) std::abort();
  return "/proc/self/fd/" + std::to_string(file);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace cpmtrace;
  const std::string path = stored(data, size);
  TraceCheck check;
  try {
    TraceFile(path).read(check);
  } catch (const InputError& error) {
    fuzz::require_printable(error.what());
    return 0;
  }
  fuzz::require_printable_lines(to_text(marking_report(check.marking())));
  if (check.marking().first_error() != nullptr) return 0;
  Recording recording;
  const auto project = TraceFile(path).read(recording);
  Illustrator no_figures;
  fuzz::require_printable_lines(
      to_text(walkthrough(*project, recording, {.detail = Detail::labels}, no_figures)));
  return 0;
}
