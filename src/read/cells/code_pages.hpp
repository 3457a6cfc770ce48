// The one-byte encodings in which spreadsheets still save text.
#pragma once

#include <string_view>

namespace cpmtrace {

struct CodePage {
  std::string_view name;
  std::u16string_view upper_half;  // The characters of bytes 128 to 255.
};

const CodePage& western_code_page();

// The page under which most of the bytes above 127 are letters of one language.
const CodePage& likeliest_code_page(std::string_view bytes);

}  // namespace cpmtrace
