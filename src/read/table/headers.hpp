// What a row of headers says of its columns.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "read/table/header_words.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

struct Header {
  enum class Doubt {
    none,
    may_be_dates,         // "Start" and "End" hold events or a schedule.
    may_be_saving,        // "Maximum crash time" is the shortest time in some books, the saving in
                          // others.
    may_be_a_rate,        // "Cost per day" is a slope only beside crash times.
    may_be_extra,         // "Additional cost" is skipped, and named if crashing then has no price.
    may_be_lags,          // So may "Delay" and "Lead time", which have other meanings too.
    may_be_another_time,  // "Setup time" is the duration only if nothing else gives it.
  };

  std::optional<Role> role;  // Nothing if the header is unknown.
  int strength = 0;          // Of two columns that claim a role, the stronger has it.
  Doubt doubt = Doubt::none;
  std::string_view unit{};
  Ideas ideas{};  // Of its words, for what only the content can settle.

  bool mentions(Ideas any) const { return (ideas.bits & any.bits) != 0; }
};

inline constexpr int kNormalCostStrength = 3;
inline constexpr int kOutlineNumberStrength = 2;  // Of "WBS", as a claim to the ids.

std::vector<Header> read_headers(const std::vector<std::string>& texts);

// How many different roles the headers name.
std::size_t count_roles(const std::vector<Header>& headers);

// Whether one of these headers names predecessors or successors.
bool names_links(const std::vector<std::string>& texts);
// Whether they name those, or arrows, or both ends of arrows.
bool names_network(const std::vector<std::string>& texts);
// Whether one names the duration or its likely value.
bool names_times(const std::vector<std::string>& texts);

}  // namespace cpmtrace::tabular
