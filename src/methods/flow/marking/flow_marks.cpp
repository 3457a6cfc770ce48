#include "methods/flow/marking/flow_marks.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "marking/scheme.hpp"

namespace cpmtrace::checking {
namespace {

constexpr std::size_t kWorkingMarks = 70;
constexpr std::size_t kResultsMarks = 30;
constexpr std::size_t kMarksForAMistake = 10;

std::size_t count_with(const std::vector<Stride>& strides, bool Stride::*flag) {
  return std::count_if(strides.begin(), strides.end(),
                       [flag](const Stride& one) { return one.*flag; });
}

// The model solution need not be run for work that has no steps.
RoadShares road_shares(const Rules& rules, const FlowWork& work) {
  const bool has_road = !rules.is_complete(rules.start());
  if (!has_road || work.strides.empty()) return {.stages = has_road ? 1U : 0U};
  return shares_of_the_road(rules, work.strides, work.is_done);
}

Part results_part(const FlowWork& work, const MarkOptions& options, bool may_follow) {
  const bool is_implied = !options.require_whole_answer &&
                          (work.has_right_answer || (work.ends_at_the_answer && may_follow));
  Number share;
  std::vector<std::string> names;
  Text note;
  for (const auto& [name, verdict] : work.results) {
    names.push_back(name);
    const bool earns =
        verdict ? verdict == Verdict::right || (verdict == Verdict::follows && may_follow)
                : is_implied;
    share += Number(earns ? 1 : 0) / work.results.size();
    if (verdict == Verdict::follows && !earns)
      note = "Following on earns nothing here, as under half of the working is right.";
  }
  if (work.has_wrong_extra) share -= Number(kMarksForAMistake) / kResultsMarks;
  Part part =
      part_of("Results",
              say(names.size() > 1 ? "Shared equally between @: right, or following from a slip."
                                   : "For @: right, or following from a slip.",
                  join_in_words(names)),
              kResultsMarks, share);
  part.note = std::move(note);
  return part;
}

}  // namespace

std::vector<Part> parts_for_flow(const Rules& rules, const FlowWork& work,
                                 const MarkOptions& options) {
  const RoadShares road = road_shares(rules, work);
  const auto is_right = [](const AskedResult& result) { return result.verdict == Verdict::right; };
  const bool is_answered = options.require_whole_answer
                               ? std::all_of(work.results.begin(), work.results.end(), is_right)
                               : work.has_right_answer;
  const bool is_vouched = is_answered && (!options.require_steps || road.stages == 0);
  const Number mistake = Number(kMarksForAMistake) / kWorkingMarks;
  const Number share =
      (is_vouched ? 1 : road.right + road.spoilt) -
      std::max(road.spoilt, mistake * count_with(work.strides, &Stride::has_wrong_move)) -
      mistake * count_with(work.strides, &Stride::has_slip);
  const Text stages = work.strides.empty() || road.stages == 0 ? Text("the moves")
                      : road.stages == 1                       ? Text("the one move")
                                                               : say("the @ moves", road.stages);
  Part working = part_of(
      "Working",
      say("Shared equally among @ of the model solution. Any legal route earns the ground that it "
          "covers. A wrong move loses its ground, and every mistake costs at least @.@",
          stages, kMarksForAMistake,
          options.require_steps ? "" : " A right answer earns the steps left out."),
      kWorkingMarks, share);
  if (road.has_idle_leap && !is_vouched)
    working.note =
        "A step that only states where it arrives does not earn the moves that it passes over.";
  return {std::move(working), results_part(work, options, road.right * 2 >= 1)};
}

}  // namespace cpmtrace::checking
