#include "trace/replay.hpp"

#include <algorithm>

namespace cpmtrace {
namespace {

void assign(std::vector<Time>& values, const std::vector<Change>& changes) {
  for (const Change& change : changes) values[change.index] = change.value;
}

void assign(std::vector<Number>& values, const std::vector<Change>& changes) {
  for (const Change& change : changes) values[change.index] = change.value.constant();
}

}  // namespace

bool is_action(const Event& event) {
  return std::holds_alternative<FlowSent>(event) || std::holds_alternative<TimesMoved>(event) ||
         std::holds_alternative<PathCrashed>(event) || std::holds_alternative<EventTimed>(event);
}

void Replay::begin(const Project& project, const Run& run) {
  project_ = &project;
  run_ = run;
  steps_ = 0;
}

void Replay::record(const Event& event) {
  if (const auto* started = std::get_if<Started>(&event)) {
    start(*started);
  } else if (const auto* phase = std::get_if<PhaseBegan>(&event)) {
    phase_ = phase->phase;
  } else if (const auto* search = std::get_if<SearchBegan>(&event)) {
    search_ = *search;
    labels_.clear();
  } else if (const auto* label = std::get_if<Labelled>(&event)) {
    labels_.push_back(*label);
  } else if (const auto* finished = std::get_if<Finished>(&event)) {
    on_finish(finished->solution, after_);
  } else {
    apply(event, after_);
    on_step({++steps_, phase_, search_, labels_, event, before_, after_});
    apply(event, before_);
  }
}

void Replay::start(const Started& started) {
  const Network& network = project_->network();
  after_ = {.times = started.times, .objective = started.objective};
  if (started.times.empty()) {
    after_.early.resize(network.node_count());
    after_.late.resize(network.node_count());
  } else {
    for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
      after_.durations.emplace_back(project_->normal_time(arc));
    }
    assign(after_.durations, started.durations);
    after_.x.resize(network.arc_count());
    after_.y.resize(network.arc_count());
    assign(after_.y, started.y);
  }
  before_ = after_;
  on_start(after_);
}

void Replay::apply(const Event& action, State& state) const {
  if (const auto* sent = std::get_if<FlowSent>(&action)) {
    assign(state.x, sent->x);
    assign(state.y, sent->y);
    state.flow_value = sent->flow_value;
  } else if (const auto* moved = std::get_if<TimesMoved>(&action)) {
    assign(state.times, moved->times);
    assign(state.durations, moved->durations);
    state.objective = moved->objective;
  } else if (const auto* timed = std::get_if<EventTimed>(&action)) {
    (phase_ == Phase::forward_pass ? state.early : state.late)[timed->node] = timed->time;
  }
}

void Recording::play(const Project& project, EventSink& sink) const {
  sink.begin(project, run);
  for (const Event& event : events) {
    sink.record(event);
    if (const auto* began = std::get_if<PhaseBegan>(&event);
        began && timings.contains(began->phase)) {
      for (const EventTimed& timed : timings.at(began->phase)) sink.record(timed);
    }
    if (!std::holds_alternative<Started>(event)) continue;
    for (const GeneralStep& step : steps) sink.record_step(step);
  }
}

std::size_t Recording::step_count() const {
  std::size_t count = steps.size() + std::count_if(events.begin(), events.end(), is_action);
  for (const auto& [phase, timed] : timings) count += timed.size();
  return count;
}

}  // namespace cpmtrace
