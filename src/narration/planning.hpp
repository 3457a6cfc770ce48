// The further questions that courses ask of a schedule.
#pragma once

#include "figure/illustrator.hpp"
#include "model/drawn_network.hpp"
#include "model/schedule.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {

// Those of the following that the problem asks for: the further floats, the longest paths, and
// what a delay does.
std::vector<Section> planning_sections(const Phrases& words, const Solution& solution);

// Each of these adds nothing where there is nothing to say.
void tell_reverse_critical(const Phrases& words, const Schedule& schedule, Section& section);
void tell_link_types(const Phrases& words, Section& section);
void tell_numbered_days(const Phrases& words, Section& section);
// The reason for each dummy of a strict arrow diagram.
void tell_dummies(const Phrases& words, Section& section);

// The arrows, for a problem whose statement does not show them.
Section network_section(const Phrases& words, Illustrator& illustrator);

// What a delay does, told from the floats of the plan.
Section delay_section(const Phrases& words);

// `drawing` is the project's own.
Text reason_for_dummy(const Phrases& words, const DrawnNetwork& drawing, ArcIndex arc);

}  // namespace cpmtrace
