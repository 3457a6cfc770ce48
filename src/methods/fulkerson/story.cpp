#include "methods/flow/crash_rounds.hpp"
#include "methods/flow/sweep_story.hpp"
#include "methods/fulkerson/crashing_end.hpp"
#include "methods/fulkerson/crashing_table.hpp"
#include "methods/fulkerson/fulkerson.hpp"
#include "methods/fulkerson/opening.hpp"

namespace cpmtrace {
namespace {

class FulkersonStory : public SweepStory {
 public:
  RunOutline outline(const Run& /*run*/) const override {
    return {"Fulkerson's time-cost sweep", pseudocode("the project is to be shortened")};
  }
  Text short_name(const Run& /*run*/) const override { return "Fulkerson"; }
  FlowSymbols symbols() const override { return {"Cost", say("$q$")}; }
  Section method(const Phrases& /*words*/, const Run& /*run*/) const override {
    return fulkerson_opening();
  }
  bool has_views() const override { return true; }
  const Story& viewed_as(View view) const override {
    return view == View::crashing ? crashing_view() : *this;
  }

  figure::CurveProgress progress(const Project& project,
                                 const Recording& recording) const override {
    return {project, recording, "Fulkerson's steps"};
  }

  std::vector<Section> retellings(const Telling& telling) const override {
    if (telling.options.view == View::labelling || telling.words.is_huge()) return {};
    return {crashing_table(telling)};
  }

 private:
  Text starting_words(const Phrases& words, const State& state) const override {
    return say(
        "At normal times the project takes $T = @$ and costs @. No arc has flow, so $q = 0$. (The "
        "tables also give $y = max{0, c - x}$, for the theory at the end.)@",
        state.duration(), state.objective, stopping_rule(words.project().problem()));
  }

  Text ending(const Telling& telling, const State& last) const override {
    return crashing_end(telling.words, telling.solution(), last);
  }

  ArcColumns arc_columns(const Project& project, const Run& /*run*/) const override {
    return {{say("$d$"), say("$D$"), say("$c$"), "Span", "Duration", say("Flow $x$"), say("$y$")},
            [&project](const State& state, ArcIndex arc) -> std::vector<Text> {
              return {project.crash_time(arc),
                      project.normal_time(arc),
                      project.slope(arc),
                      state.span(project.network().arc(arc)),
                      state.durations[arc],
                      state.x[arc],
                      state.y[arc]};
            }};
  }
};

}  // namespace

const FlowStory& fulkerson_story() {
  static const FulkersonStory story;
  return story;
}

}  // namespace cpmtrace
