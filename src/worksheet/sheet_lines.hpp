#pragma once

#include "worksheet/draft.hpp"

namespace cpmtrace {

// A sheet's rows without its settings, as lines to be read from top to bottom. Labelled results to
// the right of a table make a panel of their own, and a table that lies on its side is set upright.
std::vector<std::vector<SheetLine>> panels_of(const Cells& cells, const ColumnRoles& roles,
                                              const checking::Glossary& glossary);

}  // namespace cpmtrace
