#pragma once

#include "document/document.hpp"

namespace cpmtrace {

Section passes_opening();

}  // namespace cpmtrace
