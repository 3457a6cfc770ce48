// Every worksheet is marked out of 100, in parts that its method names. What a part is worth
// depends on the problem alone, never on the route or on the number of rows written.
#pragma once

#include "marking/marking.hpp"

namespace cpmtrace {

inline constexpr std::size_t kFullMarks = 100;

// Earns `share` of its marks, rounded down. A share outside 0 to 1 counts as the nearer end.
Part part_of(std::string name, Text rule, std::size_t available, const Number& share);

// Sets the parts, whose marks must add up to kFullMarks, and the totals. Work with a fault never
// gets full marks, even where the fault lies in a figure that carries none.
void add_up(Marking& marking, std::vector<Part> parts);

}  // namespace cpmtrace
