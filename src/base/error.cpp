#include "cpmtrace/error.hpp"

namespace cpmtrace {
namespace {

std::string place(const std::string& source, std::size_t line) {
  if (line == 0) return source.empty() ? "" : source + ": ";
  return (source.empty() ? "line " : source + ":") + std::to_string(line) + ": ";
}

}  // namespace

InputError::InputError(const std::string& source, std::size_t line, const std::string& message)
    : std::runtime_error(place(source, line) + message),
      line_(line),
      place_length_(place(source, line).size()) {}

}  // namespace cpmtrace
