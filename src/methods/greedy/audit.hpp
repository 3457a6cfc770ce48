#pragma once

#include <memory>

#include "marking/audit.hpp"

namespace cpmtrace::greedy {

// Confirms each round of a trace by the flow methods' rules, under any tie-break.
std::unique_ptr<checking::Audit> make_audit(const Project& project, const Run& run);

}  // namespace cpmtrace::greedy
