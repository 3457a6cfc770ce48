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
  other,
  lead,
  delay,
  not_before,
  parent,
  level,
  milestone,
  summary,
  result,
  progress,
  unrelated
};

struct Ideas {
  constexpr Ideas() = default;
  constexpr Ideas(Idea idea) : bits(std::uint64_t{1} << static_cast<unsigned>(idea)) {}

  std::uint64_t bits = 0;
};

constexpr Ideas operator|(Ideas one, Ideas other) {
  one.bits |= other.bits;
  return one;
}
constexpr Ideas operator|(Idea one, Idea other) { return Ideas(one) | Ideas(other); }

class HeaderWords {
 public:
  explicit HeaderWords(std::string_view header);

  bool has(Idea idea) const { return has_any(idea); }
  bool has_any(Ideas ideas) const { return (ideas_.bits & ideas.bits) != 0; }
  Ideas ideas() const { return ideas_; }
  // The unit of time that it names, as time_unit gives it.
  std::string_view unit() const { return unit_; }
  // Folded. It may be a symbol, as in "Time (a)".
  const std::string& last_word() const { return last_word_; }
  const std::string& first_word() const { return first_word_; }
  bool is_one_word() const { return word_count_ == 1; }

 private:
  void add(Idea idea) { ideas_ = ideas_ | idea; }
  bool add_phrases(const std::string& words);
  void add_word(std::string_view word, bool may_be_unit);

  Ideas ideas_;
  std::string_view unit_;
  std::string first_word_;
  std::string last_word_;
  std::size_t word_count_ = 0;
};

}  // namespace cpmtrace::tabular
