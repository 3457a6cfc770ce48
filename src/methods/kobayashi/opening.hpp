#pragma once

#include "cpmtrace/number.hpp"
#include "document/document.hpp"

namespace cpmtrace {

// `big_m` is absent where M is a symbol.
Section kobayashi_opening(const std::optional<Number>& big_m);

}  // namespace cpmtrace
