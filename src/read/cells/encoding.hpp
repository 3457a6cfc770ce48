// Bytes to text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cpmtrace {

struct DecodedText {
  std::string text;                   // Valid UTF-8 with no byte-order mark; lines end in \n.
  std::string_view guessed_encoding;  // Such as "Windows-1252"; empty if the bytes left no doubt.
};

// From "GBK", "Big5", "Shift JIS", "EUC-KR" or "Windows-1258" to UTF-8, if the bytes are valid
// there.
using PageConverter = std::optional<std::string> (*)(std::string_view bytes, std::string_view page);

// Reads UTF-8, UTF-16, UTF-32 and the common code pages; those of East Asia only with `convert`.
// Throws InputError for what is not text.
DecodedText decode_text(std::string bytes, const std::string& source,
                        PageConverter convert = nullptr);

// Tells that `encoding` was a guess.
std::string encoding_notice(std::string_view encoding);

}  // namespace cpmtrace
