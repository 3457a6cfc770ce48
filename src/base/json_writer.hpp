#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "cpmtrace/number.hpp"

namespace cpmtrace {

// Streams JSON. The two outer levels get a line for each item; deeper ones stay on one line.
class JsonWriter {
 public:
  explicit JsonWriter(std::ostream& output) : output_(output) {}

  JsonWriter& begin_object() { return open('{', '}'); }
  JsonWriter& begin_list() { return open('[', ']'); }
  // Closing the outermost value ends the line and writes out all that is left.
  JsonWriter& end();

  JsonWriter& key(std::string_view name);
  JsonWriter& text(std::string_view value);
  // As a string in lowest terms, so that no reader rounds it.
  JsonWriter& number(const Number& value) { return text(value.str()); }
  JsonWriter& integer(std::size_t value) { return literal(std::to_string(value)); }
  JsonWriter& boolean(bool value) { return literal(value ? "true" : "false"); }
  JsonWriter& null() { return literal("null"); }

 private:
  struct Level {
    char closer;
    bool is_empty = true;
  };

  JsonWriter& open(char opener, char closer);
  JsonWriter& literal(std::string_view value);
  void begin_item();
  void flush();

  std::ostream& output_;
  std::string buffer_;
  std::vector<Level> levels_;
  bool after_key_ = false;
};

}  // namespace cpmtrace
