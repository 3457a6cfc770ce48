#include "methods/fulkerson/crashing_table.hpp"

#include <algorithm>

#include "methods/flow/crash_rounds.hpp"
#include "methods/fulkerson/crashing_end.hpp"

namespace cpmtrace {
namespace {

class Rounds : public Replay {
 public:
  explicit Rounds(const Phrases& words) : words_(words) {}

  // The first is the start, and changes nothing.
  std::vector<CrashRound> all;
  Text ending;

 private:
  CrashStage stage_of(const State& state) const {
    std::vector<Number> durations;
    durations.reserve(state.durations.size());
    for (const Time& duration : state.durations) durations.push_back(duration.constant());
    return {project(), std::move(durations)};
  }

  void on_start(const State& state) override { all.push_back({{}, {}, stage_of(state)}); }

  void on_step(const Step& step) override {
    if (!std::holds_alternative<TimesMoved>(step.action)) return;
    CrashRound round{{}, step.before.flow_value, stage_of(step.after)};
    const CrashRound& last = all.back();
    round.changes = changes_between(last.end, round.end);
    if (all.size() > 1 && round.changes.shorter == last.changes.shorter &&
        round.changes.longer == last.changes.longer &&
        last.end.paths.count == all[all.size() - 2].end.paths.count) {
      all.pop_back();
    }
    all.push_back(std::move(round));
  }

  void on_finish(const Solution& solution, const State& state) override {
    ending = crashing_end(words_, solution, state);
  }

  const Phrases& words_;
};

}  // namespace

Section crashing_table(const Phrases& words, const Recording& recording) {
  Rounds rounds(words);
  recording.play(words.project(), rounds);
  return rounds_section(words, rounds.all, rounds.ending);
}

}  // namespace cpmtrace
