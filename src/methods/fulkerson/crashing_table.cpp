#include "methods/fulkerson/crashing_table.hpp"

#include <algorithm>

#include "methods/flow/rounds_story.hpp"
#include "methods/fulkerson/crashing_end.hpp"
#include "methods/fulkerson/opening.hpp"

namespace cpmtrace {
namespace {

class Rounds : public Replay {
 public:
  // The first is the start, and changes nothing.
  std::vector<CrashRound> all;

 private:
  CrashStage stage_of(const State& state) const {
    std::vector<Number> durations;
    durations.reserve(state.durations.size());
    for (const Time& duration : state.durations) durations.push_back(duration.constant());
    return {project(), std::move(durations)};
  }

  void on_start(const State& state) override { all.push_back({{}, {}, stage_of(state)}); }

  void on_step(const Step& step) override {
    const auto* move = std::get_if<TimesMoved>(&step.action);
    if (move == nullptr) return;
    CrashRound round{{}, step.before.flow_value, stage_of(step.after), move->labelled};
    const CrashRound& last = all.back();
    round.changes = changes_between(last.end, round.end);
    if (all.size() > 1 && round.changes.shorter == last.changes.shorter &&
        round.changes.longer == last.changes.longer &&
        last.end.paths.count == all[all.size() - 2].end.paths.count) {
      all.pop_back();
    }
    all.push_back(std::move(round));
  }
};

Text ending_of(const Telling& telling) {
  Text ending;
  StepVisitor visitor;
  visitor.at_end = [&](const State& last) {
    ending = crashing_end(telling.words, telling.solution(), last);
  };
  telling.recording.play(telling.project(), visitor);
  return ending;
}

class CrashingView : public RoundsStory {
 public:
  RunOutline outline(const Run& /*run*/) const override {
    return {"The crashing table",
            {{{0, say("Start from the normal times.")},
              {0, say("While the project is to be shortened, and can be:")},
              {1, say("take the cheapest **cut** of the critical paths, as far as it goes.")}}},
            "Round"};
  }
  Text short_name(const Run& /*run*/) const override { return "Fulkerson"; }
  Section method(const Phrases& /*words*/, const Run& /*run*/) const override {
    return crashing_opening();
  }

 private:
  std::vector<CrashRound> rounds(const Project& project,
                                 const Recording& recording) const override {
    return crashing_rounds(project, recording);
  }
  Text ending(const Telling& telling) const override { return ending_of(telling); }
};

}  // namespace

Section crashing_table(const Telling& telling) {
  return rounds_section(telling.words, crashing_rounds(telling.project(), telling.recording),
                        ending_of(telling));
}

const Story& crashing_view() {
  static const CrashingView story;
  return story;
}

std::vector<CrashRound> crashing_rounds(const Project& project, const Recording& recording) {
  Rounds rounds;
  recording.play(project, rounds);
  return std::move(rounds.all);
}

}  // namespace cpmtrace
