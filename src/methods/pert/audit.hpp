#pragma once

#include <memory>

#include "marking/audit.hpp"

namespace cpmtrace::pert {

// A run has no choices to make, so a trace is confirmed by making the run again, simulation and
// all.
std::unique_ptr<checking::Audit> audit_of(const Project& project, const Run& run);

}  // namespace cpmtrace::pert
