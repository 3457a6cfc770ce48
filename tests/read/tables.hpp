// A table as the reader takes it, in one line.
#pragma once

#include "base/format.hpp"
#include "read/problem_text.hpp"

namespace cpmtrace {
// "A=3 B=4<A" or "1>2=3", with "/crash time@slope" where an activity can be shortened.
inline std::string summary(const Problem& problem) {
  std::vector<std::string> items;
  for (const Activity& a : problem.activities) {
    std::string item =
        fmt::format("{}={}", a.from.empty() ? a.id : a.from + ">" + a.to, a.duration);
    if (a.crash_duration) item += fmt::format("/{}@{}", *a.crash_duration, a.slope);
    if (a.not_before != 0) item += fmt::format("^{}", a.not_before);
    for (const std::string& earlier : a.after) item += "<" + earlier;
    items.push_back(item);
  }
  return join(items, " ");
}

inline std::string table_with(const std::string& text, const ReadOptions& options) {
  return summary(problem_from_text_bytes(text, "t", options));
}

inline std::string table(const std::string& text, const std::string& columns = "") {
  return table_with(text, {.columns = columns});
}

inline std::string table_as(const std::string& text, const std::string& reading) {
  return table_with(text, {.read_as = {reading}});
}

inline constexpr const char* kChain = "A=3 B=4<A";

}  // namespace cpmtrace
