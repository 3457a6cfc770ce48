// A table that can be read in two ways is never read in one of them by guess.
#pragma once

#include <functional>

#include "cpmtrace/error.hpp"
#include "cpmtrace/problem_file.hpp"

namespace cpmtrace::tabular {

// What picks a reading: a value for --columns, or else one for --read-as.
struct Choice {
  std::string columns;
  std::string_view read_as{};
};

// Any step of reading throws this where the evidence leaves more than one reading.
class Ambiguity : public InputError {
 public:
  Ambiguity(const std::string& source, std::size_t line, const std::string& doubt,
            std::vector<Choice> readings)
      : InputError(source, line, doubt), choices(std::move(readings)) {}

  std::vector<Choice> choices;
};

bool reads_as(const ReadOptions& options, std::string_view word);

// Calls `read`. If that meets an Ambiguity, it is called again for each choice: readings that all
// give one problem stand, and others are refused, each with its option and its answer.
Problem read_unambiguously(const std::function<Problem(const ReadOptions&)>& read,
                           const std::string& source, const ReadOptions& options);

}  // namespace cpmtrace::tabular
