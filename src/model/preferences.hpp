// What a problem may say about how it is shown. These travel with it into traces, exercises and the
// lab, and one table serves the files and the command line alike.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cpmtrace/problem.hpp"
#include "model/choices.hpp"

namespace cpmtrace {

struct Preference {
  std::string_view key;     // In a problem file.
  std::string_view option;  // On the command line.
  std::string_view values;  // For the help and for messages.
  std::string_view help;
  // False if the text is not one of its values.
  bool (*set)(Problem& problem, std::string_view text);
  // Empty for the default.
  std::string (*get)(const Problem& problem);
};

inline constexpr std::size_t kPreferenceCount = 5;
std::span<const Preference, kPreferenceCount> preferences();

// Throws InputError, at that place, for a value that will not do. `name` is what the user wrote.
void set_preference(Problem& problem, const Preference& preference, std::string_view name,
                    std::string_view text, const std::string& source = "", std::size_t line = 0);

}  // namespace cpmtrace
