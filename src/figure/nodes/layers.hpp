#pragma once

#include <cstddef>
#include <vector>

namespace cpmtrace::figure {

// Things in layers, each joined only to things in the layers next to its own.
struct Layers {
  struct Item {
    std::size_t layer = 0;
    int breadth = 0;       // Across the layer, with the room that it needs on both sides.
    bool is_line = false;  // A link passing through, which should not bend.
    std::vector<std::size_t> before;
    std::vector<std::size_t> after;
    int centre = 0;  // Across the layer. It is the result.
  };

  std::vector<Item> items;
  std::vector<std::vector<std::size_t>> rows;  // The items of each layer, in order.

  std::size_t add(std::size_t layer, int breadth, bool is_line);
  void join(std::size_t earlier, std::size_t later);

  // Orders each layer for few crossings, and then sets the centres for short, straight lines.
  void arrange();
};

}  // namespace cpmtrace::figure
