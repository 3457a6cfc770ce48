// Chinese, Japanese, Korean and Vietnamese Windows save CSV in code pages that only iconv knows.
#pragma once

#include <string>
#include <string_view>

namespace cpmtrace {

// Turns `bytes` into UTF-8 if their headers make sense in one of these code pages, and more so than
// in any other. Gives its name; else nothing, and `bytes` stay as they are.
std::string_view decode_east_asian(std::string& bytes, const std::string& source);

}  // namespace cpmtrace
