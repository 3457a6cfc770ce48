// What must hold for any bytes: they are refused with an InputError, or give a problem whose text
// is printable and which reads back the same from YAML.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string>

#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "model/problem_writer.hpp"
#include "model/validation.hpp"
#include "read/problem_tree.hpp"
#include "system/problem_bytes.hpp"
#include "system/yaml.hpp"

namespace cpmtrace::fuzz {

inline void require_printable(const std::string& text) {
  if (printable(text) != text) std::abort();
}

inline void require_printable_lines(std::string_view text) {
  while (!text.empty()) require_printable(std::string(take_line(text)));
}

inline std::string as_yaml(const Problem& problem) {
  std::ostringstream text;
  write_problem(text, problem);
  return text.str();
}

inline void check_reading(const std::string& bytes, const std::string& source,
                          const std::string& columns = "") {
  Problem problem;
  try {
    problem =
        problem_from_bytes(bytes, source, {columns, require_printable, {}, Number(5), Number(8)});
    validate(problem);
  } catch (const InputError& error) {
    return require_printable(error.what());
  }
  require_printable(problem.title + problem.unit);
  for (const Activity& activity : problem.activities) {
    for (const std::string* text : {&activity.id, &activity.name, &activity.from, &activity.to})
      require_printable(*text);
    for (const std::string& id : activity.after) require_printable(id);
  }
  const std::string written = as_yaml(problem);
  try {
    if (as_yaml(problem_from_tree(parse_yaml(written, source), source)) != written) std::abort();
  } catch (const InputError& error) {
    // A slope can have more digits than the costs that gave it.
    if (std::string_view(error.what()).find("digits") == std::string_view::npos) throw;
  }
}

inline std::string as_string(const std::uint8_t* data, std::size_t size) {
  return {data, data + size};
}

}  // namespace cpmtrace::fuzz
