// The words of a hand computation, in the languages in which problem tables are read.
#pragma once

#include <cstdint>
#include <string_view>

namespace cpmtrace {

enum class Term {
  early,
  late,
  start,
  finish,
  floats,
  free,
  other_float,
  critical,
  path,
  project,
  span,
  dummy,
  step,
  shorten,
  lengthen,
  by,
  left,
  total,
  direct,
  indirect,
  running,
  initial,
  labelled,
  flow,
  answer,
  remark,
  conjunction
};

class WorkingWords {
 public:
  explicit WorkingWords(std::string_view text);

  bool has(Term term) const { return (terms_ >> static_cast<unsigned>(term) & 1U) != 0; }
  // Whether every word stands for this term.
  bool is_only(Term term) const {
    return has(term) && (shared_ >> static_cast<unsigned>(term) & 1U) != 0;
  }

 private:
  std::uint32_t terms_ = 0;
  std::uint32_t shared_ = ~std::uint32_t{0};
};

}  // namespace cpmtrace
