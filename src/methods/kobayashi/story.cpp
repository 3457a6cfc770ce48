#include "methods/flow/sweep_story.hpp"
#include "methods/kobayashi/correspondence.hpp"
#include "methods/kobayashi/kobayashi.hpp"
#include "methods/kobayashi/opening.hpp"

namespace cpmtrace {
namespace {

class KobayashiStory : public SweepStory {
 public:
  RunOutline outline(const Run& /*run*/) const override {
    return {"Kobayashi's method", pseudocode(say("$W > U$"))};
  }
  Text short_name(const Run& /*run*/) const override { return "Kobayashi"; }
  FlowSymbols symbols() const override { return {say("$W$"), say("$q$")}; }

  figure::CurveProgress progress(const Project& project,
                                 const Recording& recording) const override {
    return {project, recording, "Kobayashi's steps"};
  }

  Pairing pairing(const Telling& first, const Telling& second) const override {
    if (first.run().method != Method::jewell) return SweepStory::pairing(first, second);
    Pairing pairing{
        .subtitle = "Jewell's and Kobayashi's methods side by side",
        .heading = "Two ways along one curve",
        .opening = say("@; Kobayashi starts with too much room and descends the curve. Both stop "
                       "at the shortest "
                       "duration that has room for $U = @$.",
                       first.solution().flow
                           ? "Jewell starts with too little room for the work and climbs"
                           : "Jewell finds that the work fits into the float, and need not climb",
                       first.project().problem().work.value_or(0)),
        .first = "Jewell, climbing",
        .second = "Kobayashi, descending"};
    if (first.options.is_whole())
      pairing.relation = {correspondence(first.words, first.recording, second.recording)};
    return pairing;
  }

  Section method(const Phrases& /*words*/, const Run& run) const override {
    return kobayashi_opening(run.big_m);
  }

  std::vector<Section> theory(const Phrases& words) const override {
    std::vector<Section> sections = SweepStory::theory(words);
    sections.emplace_back(Section{"Kobayashi's programmes"})
        .tell(
            "Kobayashi descends the curve $F$, and needs no new algorithm for it. At each duration "
            "$T$ the usual time-cost sweep maximises $W$ (his problem D*|T). The dual P*|T "
            "minimises "
            "$T q + M sum y_ij - sum T_ij x_ij$ over the flows $x$ of value $q$, with $y_ij >= 0$ "
            "and "
            "$x_ij + y_ij >= 1$ on each location.");
    return sections;
  }

 private:
  Text starting_words(const Phrases& /*words*/, const State& state) const override {
    return say(
        "Every location starts at its normal time $M$. The earliest times give $T = @$ and "
        "$W = @$. No arc has flow, so $q = 0$. (The tables also give $y = max{0, c - x}$, for the "
        "theory at the end.)",
        state.duration(), state.objective);
  }

  ArcColumns arc_columns(const Project& project, const Run& run) const override {
    const Time M = run.big_m ? *run.big_m : Time::big_m();
    return {{say("$d$"), say("$D$"), "Span", "Part", say("Flow $x$"), say("$y$")},
            [&project, M](const State& state, ArcIndex arc) -> std::vector<Text> {
              const Number& normal = project.normal_time(arc);
              const bool is_location = project.is_location(arc);
              return {normal,
                      is_location ? M : normal,
                      state.span(project.network().arc(arc)),
                      is_location ? Text(state.durations[arc]) : Text(),
                      state.x[arc],
                      is_location ? Text(state.y[arc]) : Text()};
            }};
  }
};

}  // namespace

const FlowStory& kobayashi_story() {
  static const KobayashiStory story;
  return story;
}

}  // namespace cpmtrace
