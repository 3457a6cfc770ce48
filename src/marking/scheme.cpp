#include "marking/scheme.hpp"

#include <algorithm>

namespace cpmtrace {

Part part_of(std::string name, Text rule, std::size_t available, const Number& share) {
  const Number earned = (std::clamp<Number>(share, 0, 1) * available).floor();
  return {std::move(name), std::move(rule), available,
          static_cast<std::size_t>(earned.to_int64().value_or(0))};
}

void add_up(Marking& marking, std::vector<Part> parts) {
  marking.earned = marking.available = 0;
  for (const Part& part : parts) {
    marking.earned += part.earned;
    marking.available += part.available;
  }
  if (marking.earned == marking.available && marking.earned > 0 &&
      marking.first_error() != nullptr) {
    --marking.earned;
    --parts.front().earned;
    parts.front().note = "One mark is lost for a fault in a figure that has no marks of its own.";
  }
  marking.parts = std::move(parts);
}

}  // namespace cpmtrace
