// Reads typed values out of a Tree. Every fault is an InputError with the value's line.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/tree.hpp"
#include "cpmtrace/number.hpp"

namespace cpmtrace {

// Valid UTF-8 without control characters.
std::string as_text(const Tree& value, const std::string& source);
Number as_number(const Tree& value, const std::string& source);
bool as_bool(const Tree& value, const std::string& source);
// A null is an empty list.
const std::vector<Tree>& as_list(const Tree& value, const std::string& source);
// The items of a map with any keys. A null is an empty map.
const std::vector<Tree>& as_map(const Tree& value, const std::string& source);
// A list of texts, or one text that stands for a list of one.
std::vector<std::string> as_texts(const Tree& value, const std::string& source);

// Number::parse within the limit on digits, past which it throws.
std::optional<Number> parse_number(std::string_view text, const std::string& source,
                                   std::size_t line);

// A map that has only known keys. It keeps references to its arguments.
class Fields {
 public:
  // `what` names the map in messages, as "an activity".
  Fields(const Tree& map, const std::string& source, std::string_view what,
         std::span<const std::string_view> known);
  Fields(const Tree& map, const std::string& source, std::string_view what,
         std::initializer_list<std::string_view> known)
      : Fields(map, source, what, std::span(known.begin(), known.size())) {}

  // Null if the key is absent or has no value.
  const Tree* find(std::string_view key) const;
  const Tree& required(std::string_view key) const;

  // These are empty or false if the key is absent or has no value.
  std::string text(std::string_view key) const;
  std::optional<Number> number(std::string_view key) const;
  bool flag(std::string_view key) const;
  const std::vector<Tree>& list(std::string_view key) const;

 private:
  const Tree& map_;
  const std::string& source_;
  std::string_view what_;
};

}  // namespace cpmtrace
