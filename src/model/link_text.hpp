// Links as they stand in Activity::after.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cpmtrace/number.hpp"

namespace cpmtrace {

// Which end of the predecessor holds back which end of the successor.
enum class LinkType : unsigned char { finish_start, start_start, finish_finish, start_finish };

constexpr bool leaves_start(LinkType type) {
  return type == LinkType::start_start || type == LinkType::start_finish;
}

constexpr bool enters_finish(LinkType type) {
  return type == LinkType::finish_finish || type == LinkType::start_finish;
}

// "FS", "SS", "FF" or "SF".
std::string_view letters_of(LinkType type);
// The reverse, in either case.
std::optional<LinkType> link_type_named(std::string_view letters);

// "SS+2", "FF", "FS-1/2"; empty for FS without a lag.
std::string link_label(LinkType type, const Number& lag);
// What Activity::after holds: "A SS+2", or "A" for FS without a lag.
std::string link_text(std::string_view id, LinkType type, const Number& lag);

struct LinkParts {
  std::string_view id;
  LinkType type = LinkType::finish_start;
  Number lag;
  std::string_view unit;  // A word after the lag, if any.
};

// Splits `A SS+2`, `3FS-1`, `2SS + 1 day` or `A FF`. The type is required, as `A-1` may be a
// mistyped id. An activity whose id is the whole text comes first, so look for that before.
std::optional<LinkParts> split_link(std::string_view text);

}  // namespace cpmtrace
