// The words of headers, as data. To teach the reader a language, add to the lists.
#pragma once

#include <span>
#include <string_view>

#include "read/table/header_words.hpp"

namespace cpmtrace::tabular {

// Folded words, with bars between. `x*` is any word that starts with x, and `*x` any that holds it,
// for compounds and for scripts without spaces. Two words may stand as one.
struct Spelling {
  Idea idea;
  std::string_view words;
};

std::span<const Spelling> european_words();
std::span<const Spelling> asian_words();
// Runs of words that mean something other than their words do.
std::span<const Spelling> phrases();

}  // namespace cpmtrace::tabular
