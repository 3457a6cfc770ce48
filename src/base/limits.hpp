// The most that a file may hold. docs/limits.md repeats these for users.
#pragma once

#include <cstddef>

namespace cpmtrace::limits {

inline constexpr std::size_t kMebibyte = std::size_t{1} << 20;

inline constexpr std::size_t kActivities = 2'000'000;
inline constexpr std::size_t kLinks = 20'000'000;
inline constexpr std::size_t kFileBytes = 256 * kMebibyte;
inline constexpr std::size_t kDigits = 5'000;

// Tables. Rows leave room for a title, a header and settings.
inline constexpr std::size_t kRows = kActivities + 1'000;
inline constexpr std::size_t kColumns = 16'384;
inline constexpr std::size_t kCells = 40'000'000;
inline constexpr std::size_t kCellBytes = 16 * kMebibyte;
inline constexpr std::size_t kUnpackedBytes = 400 * kMebibyte;
inline constexpr std::size_t kSheetCellBytes = 120 * kMebibyte;
inline constexpr std::size_t kMatrixRows = 2'000;
inline constexpr std::size_t kOutlineLevels = 64;

// XML, in workbooks and schedulers' files.
inline constexpr std::size_t kXmlElementBytes = 2 * kMebibyte;
inline constexpr std::size_t kXmlNesting = 256;

// YAML.
inline constexpr std::size_t kNesting = 64;
inline constexpr std::size_t kAliasedValues = 500'000;
inline constexpr std::size_t kBracketedValues = 1'100'000;
inline constexpr std::size_t kValueBytes = 16 * kMebibyte;
inline constexpr std::size_t kRecordsBytes = 16 * kMebibyte;  // With keys other than ours.
// Held at once, which a streamed list is not. A trace holds its whole problem.
inline constexpr std::size_t kHeldValues = kBracketedValues;
inline constexpr std::size_t kHeldTraceValues = 30'000'000;

// Worksheets of the flow methods. Marking keeps every arc's state at every step.
inline constexpr std::size_t kStepsTimesArcs = 500'000;

}  // namespace cpmtrace::limits
