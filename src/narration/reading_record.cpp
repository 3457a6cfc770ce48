#include "narration/reading_record.hpp"

#include "figure/drawing_illustrator.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kWordsAndHeadings = 16;

// Each step of a flow method passes over the network, and the crashing view keeps it for each
// round. A larger network is allowed less work in all, so that its refusal comes the sooner.
constexpr std::uint64_t kMostStepsTimesArcsSquared = 10'000'000'000'000;
constexpr std::uint64_t kMostRoundsTimesArcs = 20'000'000;

// What a curve, or the iteration table of a huge network, needs of an event.
Event outline_only(const Event& event) {
  if (const auto* sent = std::get_if<FlowSent>(&event)) {
    return FlowSent{.step = sent->step, .amount = sent->amount, .flow_value = sent->flow_value};
  }
  if (const auto* move = std::get_if<TimesMoved>(&event)) {
    return TimesMoved{.step = move->step,
                      .delta = move->delta,
                      .duration = move->duration,
                      .objective = move->objective};
  }
  return event;
}

}  // namespace

void ReadingRecord::begin(const Project& project, const Run& begun) {
  Recording::begin(project, begun);
  is_huge_ = Phrases(project).is_huge();
  const std::uint64_t arcs = project.network().arc_count();
  most_flow_steps_ =
      (options_.view == View::crashing ? kMostRoundsTimesArcs : kMostStepsTimesArcsSquared / arcs) /
      arcs;
  // A handout of this size has no figures, which leaves the summary.
  if (options_.layout == Layout::compact && why_not_drawn(project))
    options_.detail = Detail::summary;
}

std::size_t ReadingRecord::lines_for(const Event& event) const {
  if (options_.view == View::crashing) return 0;
  if (options_.detail == Detail::summary)
    return is_action(event) && options_.includes(steps_ + 1) ? 1 : 0;
  if (const auto* started = std::get_if<Started>(&event)) {
    return options_.includes(0) ? 3 * started->times.size() : 0;
  }
  if (!options_.includes(steps_ + 1)) return 0;
  if (const auto* sent = std::get_if<FlowSent>(&event)) return kWordsAndHeadings + sent->x.size();
  if (const auto* move = std::get_if<TimesMoved>(&event)) {
    return kWordsAndHeadings + move->candidates.size() + move->durations.size() +
           move->times.size() / 2;
  }
  if (std::holds_alternative<Labelled>(event)) return options_.detail == Detail::labels ? 1 : 0;
  return is_action(event) ? kWordsAndHeadings / 2 : 0;
}

void ReadingRecord::add_lines(std::size_t count) {
  lines_ += count;
  if (limits_length_ && lines_ > kMostReadableLines) throw TooLongToRead();
}

void ReadingRecord::record_step(const GeneralStep& step) {
  std::size_t lines = kWordsAndHeadings;
  for (const auto* values : {&step.event_values, &step.activity_values}) {
    for (const auto& value : *values) lines += value.second.size();
  }
  const bool is_one_row = options_.detail == Detail::summary || options_.view == View::crashing;
  if (options_.includes(++steps_)) add_lines(is_one_row ? 1 : lines);
  Recording::record_step(step);
}

void ReadingRecord::record(const Event& event) {
  add_lines(lines_for(event));
  // Later steps are needed only for the curve, and a huge summary shows no state at all.
  const bool keeps_state =
      steps_ < options_.last_step && !(is_huge_ && options_.detail == Detail::summary);
  const bool is_told = options_.detail != Detail::summary && options_.view != View::crashing &&
                       options_.includes(steps_ + 1);
  if (limits_length_ && steps_ >= most_flow_steps_ && std::holds_alternative<SearchBegan>(event))
    throw TooLongToRead(steps_);
  if (is_action(event)) ++steps_;
  if (std::holds_alternative<Labelled>(event) && !is_told) return;
  if (const auto* timed = std::get_if<EventTimed>(&event))
    return timings[std::get<PhaseBegan>(events.back()).phase].push_back(*timed);
  events.push_back(keeps_state ? event : outline_only(event));
}

}  // namespace cpmtrace
