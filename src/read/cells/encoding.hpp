// Bytes to text.
#pragma once

#include <string>
#include <string_view>

namespace cpmtrace {

struct DecodedText {
  std::string text;                   // Valid UTF-8 with no byte-order mark; lines end in \n.
  std::string_view guessed_encoding;  // Such as "Windows-1252"; empty if the bytes left no doubt.
};

// Reads UTF-8, UTF-16, UTF-32 and the common code pages. Throws InputError for what is not text.
DecodedText decode_text(std::string bytes, const std::string& source);

}  // namespace cpmtrace
