// Chinese, Japanese, Korean and Vietnamese Windows save text in code pages of their own.
#pragma once

#include "read/cells/encoding.hpp"

namespace cpmtrace {

// `bytes`, which are not UTF-8, in the page whose language they look like; nothing if there is
// none.
std::optional<DecodedText> decode_east_asian(std::string_view bytes, PageConverter convert);

}  // namespace cpmtrace
