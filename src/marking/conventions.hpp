// Right work in any consistent convention is right. These rewrite such work in our own.
#pragma once

#include <map>

#include "marking/fair_reading.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace::checking {

// The result has `as_read`, and the notices of reading it.
Marking mark_as_it_is(const Worksheet& worksheet, const Marker& marker);

// Marks the worksheet as it stands and, if that finds faults, by each convention that it might use
// throughout. `tries_numberings` adds the costly search for the student's own order of events.
Marking mark_by_conventions(const Project& project, const Worksheet& worksheet,
                            const Marker& marker, bool tries_numberings);

// From the student's name for an event to ours. An empty name drops the event.
using EventNames = std::map<std::string, std::string>;

// With a notice that tells how.
Worksheet with_events_renamed(Worksheet worksheet, const EventNames& names);

}  // namespace cpmtrace::checking
