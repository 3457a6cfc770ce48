// Traces, in the form that the registry gives for their method.
#pragma once

#include <memory>
#include <ostream>

#include "cpmtrace/solver.hpp"
#include "trace/trace_reader.hpp"
#include "trace/trace_writer.hpp"

namespace cpmtrace {

// A writer for the run that the options choose. Throws InputError if they do not suit the project.
TraceWriter trace_writer(std::ostream& output, const Project& project,
                         const SolverOptions& options);
TraceWriter trace_writer(std::ostream& output, const Run& run);

// Whether `root` has all that must stand before the steps.
bool has_trace_header(const Tree& root);

// Reads the header. A method that is not registered is taken to report general steps, unless
// `first_step`, which may be null, shows otherwise.
std::unique_ptr<TraceReader> open_trace(const Tree& root, const Tree* first_step,
                                        const std::string& source, EventSink& sink);

}  // namespace cpmtrace
