#pragma once

#include "document/document.hpp"

namespace cpmtrace {

Section jewell_opening();

}  // namespace cpmtrace
