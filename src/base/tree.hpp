// A YAML or JSON value with its line numbers, apart from the library that parsed it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cpmtrace {

struct Tree {
  enum class Shape { null, scalar, list, map };

  Shape shape = Shape::null;
  std::string text;         // Of a scalar, as written: nothing is converted.
  std::vector<Tree> items;  // Of a list or a map, in file order. A map's keys are unique.
  std::string key;          // Of an item in a map.
  std::size_t line = 0;     // Counted from 1.

  const Tree* find(std::string_view wanted) const {
    for (const Tree& item : items) {
      if (item.key == wanted) return &item;
    }
    return nullptr;
  }
};

}  // namespace cpmtrace
