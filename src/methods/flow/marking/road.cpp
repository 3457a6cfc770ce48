#include "methods/flow/marking/road.hpp"

#include <algorithm>

#include "methods/flow/rules/progress.hpp"

namespace cpmtrace::checking {
namespace {

class Road {
 public:
  explicit Road(const Rules& rules) {
    Position at = rules.start();
    ends_ = {progress_of(rules, at)};
    std::optional<Number> rate;
    for (Position earlier = at; !rules.is_complete(at);) {
      const auto plan = plan_move(rules, at);
      if (!plan || !plan->cut) break;
      Position before = at;
      carry_out(rules, at, *plan);
      if (progress_of(rules, at) > ends_.back()) {
        if (ends_.size() > 1 && is_same_move(rules, earlier, before, at)) ends_.pop_back();
        const Number now = at.is_starting() ? -1 : plan->cut->rate;
        if (rate && now != *rate) bends_.push_back(progress_of(rules, before));
        rate = now;
        ends_.push_back(progress_of(rules, at));
      }
      earlier = std::move(before);
    }
    // The last move may go on past a least total cost, or past U in the starting procedure.
    const Time goal = rules.is_jewell() ? Time(rules.work()) : Time(-rules.optimum().duration);
    if (ends_.size() > 1 && goal > ends_[ends_.size() - 2])
      ends_.back() = std::min(ends_.back(), goal);
  }

  std::size_t stages() const { return ends_.size() - 1; }
  const Time& goal() const { return ends_.back(); }

  // Counted in stages. Beside a multiple of M, a number is no distance.
  Number place_of(const Time& progress) const {
    const std::size_t next = std::upper_bound(ends_.begin(), ends_.end(), progress) - ends_.begin();
    if (next == 0 || next == ends_.size()) return next == 0 ? 0 : stages();
    const Time length = ends_[next] - ends_[next - 1];
    const Time gone = progress - ends_[next - 1];
    return next - 1 +
           (length.has_m() ? gone.m_coefficient() / length.m_coefficient()
                           : gone.constant() / length.constant());
  }

  // Where the rate last changed, before a point; or the start.
  const Time& bend_before(const Time& progress) const {
    const auto next = std::lower_bound(bends_.begin(), bends_.end(), std::min(progress, goal()));
    return next == bends_.begin() ? ends_.front() : *(next - 1);
  }

 private:
  std::vector<Time> ends_;  // The start, and the end of each stage.
  std::vector<Time> bends_;
};

using Stretches = std::vector<std::pair<Number, Number>>;

Number length_of_union(Stretches stretches) {
  std::sort(stretches.begin(), stretches.end());
  Number length;
  Number reached;
  for (const auto& [from, to] : stretches) {
    if (to <= std::max(from, reached)) continue;
    length += to - std::max(from, reached);
    reached = to;
  }
  return length;
}

}  // namespace

Time progress_of(const Rules& rules, const Position& at) {
  return rules.is_jewell() ? rules.objective_of(at) : 0 - at.times.back();
}

RoadShares shares_of_the_road(const Rules& rules, const std::vector<Stride>& strides,
                              bool is_done) {
  const Road road(rules);
  RoadShares shares{road.stages()};
  if (shares.stages == 0) return shares;
  Stretches right;
  Stretches all;
  Number furthest;
  for (const Stride& stride : strides) {
    Time from = stride.from;
    if (stride.may_leap && stride.right_to > from) {
      from = std::max(from, road.bend_before(stride.right_to));
      // With nothing before it, a leap to the goal is only the answer.
      if (stride.right_to >= road.goal() && length_of_union(right) == 0 &&
          (!stride.names_a_move || from != stride.from))
        from = stride.right_to;
      shares.has_idle_leap = shares.has_idle_leap || from != stride.from;
    }
    right.emplace_back(road.place_of(from), road.place_of(stride.right_to));
    all.emplace_back(right.back().first, road.place_of(stride.to));
    if (stride.right_again)
      right.emplace_back(road.place_of(*stride.right_again), all.back().second);
    furthest = std::max(furthest, all.back().second);
  }
  if (is_done && furthest + 1 > shares.stages) {
    right.emplace_back(furthest, shares.stages);
    all.push_back(right.back());
  }
  shares.right = length_of_union(std::move(right)) / shares.stages;
  shares.spoilt = length_of_union(std::move(all)) / shares.stages - shares.right;
  return shares;
}

}  // namespace cpmtrace::checking
