#pragma once

#include "narration/options.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// Thrown as soon as a walkthrough is seen to need more than kMostReadableLines, or too much work.
struct TooLongToRead : std::exception {
  explicit TooLongToRead(std::optional<std::size_t> most = std::nullopt) : most_steps(most) {}
  std::optional<std::size_t> most_steps;  // If it is the work.
};

inline constexpr std::size_t kMostReadableLines = 50'000;

// A recording that keeps only what a narration with these options will tell.
class ReadingRecord : public Recording {
 public:
  ReadingRecord(const NarrationOptions& options, bool limits_length)
      : options_(options), limits_length_(limits_length) {}

  void begin(const Project& project, const Run& begun) override;
  void record(const Event& event) override;
  void record_step(const GeneralStep& step) override;

  std::size_t step_count() const { return steps_; }

 private:
  std::size_t lines_for(const Event& event) const;

  void add_lines(std::size_t count);

  NarrationOptions options_;
  bool limits_length_;
  bool is_huge_ = false;
  std::uint64_t most_flow_steps_ = 0;
  std::size_t steps_ = 0;
  std::size_t lines_ = 0;
};

}  // namespace cpmtrace
