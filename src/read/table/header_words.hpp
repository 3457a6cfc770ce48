// The ideas that the words of a header stand for.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cpmtrace::tabular {

enum class Idea {
  unknown,
  filler,
  id,
  activity,
  name,
  predecessor,
  successor,
  lag,
  type,
  relation,
  from,
  to,
  start,
  end,
  event,
  arrow,
  divisible,
  duration,
  time,
  unit,
  normal,
  expected,
  optimistic,
  likely,
  pessimistic,
  least,
  most,
  crash,
  reduction,
  cost,
  slope,
  per,
  extra,
  outline,
  other
};

class HeaderWords {
 public:
  explicit HeaderWords(std::string_view header);

  bool has(Idea idea) const { return (ideas_ >> static_cast<unsigned>(idea) & 1U) != 0; }
  // The unit of time that it names, as time_unit gives it.
  std::string_view unit() const { return unit_; }
  // Folded. It may be a symbol, as in "Time (a)".
  const std::string& last_word() const { return last_word_; }
  bool is_one_word() const { return word_count_ == 1; }

 private:
  void add(Idea idea) { ideas_ |= std::uint64_t{1} << static_cast<unsigned>(idea); }
  bool add_phrases(const std::string& words);
  void add_word(std::string_view word, bool min_is_unit);

  std::uint64_t ideas_ = 0;
  std::string_view unit_;
  std::string last_word_;
  std::size_t word_count_ = 0;
};

}  // namespace cpmtrace::tabular
