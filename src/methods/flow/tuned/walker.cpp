#include "methods/flow/tuned/walker.hpp"

#include <utility>

#include "methods/flow/tuned/balance.hpp"
#include "methods/flow/tuned/descent.hpp"
#include "methods/flow/tuned/pruning.hpp"
#include "methods/flow/tuned/reduction.hpp"
#include "methods/flow/tuned/router.hpp"
#include "methods/flow/tuned/values.hpp"

namespace cpmtrace::tuned {
namespace {

template <typename Length, typename Amount>
ConvexNetwork<Length, Amount> convex_network(const Project& project, const Units& units,
                                             const std::optional<Number>& big_m) {
  const auto time = [&](const Number& t) { return rounded_down<Length>(t * units.time_scale); };
  const auto flow = [&](const Number& x) { return rounded_down<Amount>(x * units.flow_scale); };
  const Network& arrows = project.network();
  ConvexNetwork<Length, Amount> network{static_cast<Index>(arrows.node_count()),
                                        flow(units.flow_bound * 4)};
  network.arcs.reserve(arrows.arc_count());
  network.segments.reserve(2 * arrows.arc_count());
  for (ArcIndex arc = 0; arc < arrows.arc_count(); ++arc) {
    const bool is_location = project.is_location(arc);
    if (is_location && big_m) {
      network.segments.push_back({time(*big_m), 1});
    } else if (project.slope(arc).sign() > 0) {
      network.segments.push_back({time(project.normal_time(arc)), flow(project.slope(arc))});
    }
    network.finish_arc(static_cast<Index>(arrows.arc(arc).tail),
                       static_cast<Index>(arrows.arc(arc).head), is_location && !big_m ? 1 : 0,
                       time(project.crash_time(arc)));
  }
  return network;
}

template <typename Length, typename Amount>
class ScaledWalker final : public Walker {
 public:
  ScaledWalker(ConvexNetwork<Length, Amount> network,
               std::optional<Pruning<Length, Amount>> pruning, Units units, StepCounter& steps)
      : units_(std::move(units)),
        steps_(steps),
        horizon_(rounded_down<Length>(units_.horizon * units_.time_scale)),
        pruning_(std::move(pruning)),
        reduction_(std::move(network)),
        crashed_times_(
            Passes<Length>(reduction_.network(), &ConvexArc<Amount>::last_segment).centred()),
        relaxed_times_(
            Passes<Length>(reduction_.network(), &ConvexArc<Amount>::first_segment).centred()),
        // The gaps along a path add up to at most two durations and the sum of all lengths.
        residual_(reduction_.network(), horizon_ * 4),
        times_(residual_),
        router_(residual_, times_) {}

  Number shortest() const override { return unscaled(crashed_times_.back()); }
  Number relaxed() const override { return unscaled(relaxed_times_.back()); }
  Number horizon() const override { return units_.horizon; }
  Number duration() const override { return unscaled(times_.duration()); }
  Number slope() const override { return exact(flow_value_) / units_.flow_scale; }

  Number next_on_grid(const Number& duration) const override {
    return ((duration * units_.time_scale).floor() + 1) / units_.time_scale;
  }

  void start_at(const Number& duration) override {
    const auto target = rounded_down<Length>(duration * units_.time_scale);
    segment_ = 0;
    if (descend_locally(target, reduction_.network().unlimited)) return;
    times_.assign(feasible_times(target));
    residual_.open_return(target);
    balance(0);
    flow_value_ = residual_.close_return();
  }

  Number start_at_slope(const Number& slope) override {
    const auto value = rounded_down<Amount>(slope * units_.flow_scale);
    // No duration is -1, so only the flow stops it.
    if (!descend_locally(-1, value)) {
      times_.assign(feasible_times((crashed_times_.back() + relaxed_times_.back()) / 2));
      balance(value);
      flow_value_ = value;
    }
    times_.move(search(residual_.node_count() - 1, 0, relaxed_times_.back() - times_.duration()));
    segment_ = search(0, residual_.node_count() - 1, times_.duration() - crashed_times_.back());
    return unscaled(segment_);
  }

  // Flow from the first node to the last makes way for a shorter duration, and flow back for a
  // longer one.
  Number find_segment(Heading heading) override {
    const bool shortens = heading == Heading::shorter;
    const Index last = residual_.node_count() - 1;
    const Index source = shortens ? 0 : last;
    const Index sink = shortens ? last : 0;
    const Length limit =
        shortens ? times_.duration() - crashed_times_.back() : horizon_ - times_.duration();
    for (segment_ = 0; segment_ == 0 && limit > 0; steps_.count()) {
      const Amount sent = router_.route(source, sink, reduction_.network().unlimited);
      flow_value_ += shortens ? sent : -sent;
      segment_ = search(source, sink, limit);
    }
    return unscaled(segment_);
  }

  void cross_segment() override { times_.move(std::exchange(segment_, 0)); }

  void descend(const OnStretch& goes_on) override {
    if (!is_narrow()) start_at(relaxed());
    if (descend_locally(crashed_times_.back(), reduction_.network().unlimited, goes_on)) return;
    while (find_segment(Heading::shorter) > 0 && goes_on(unscaled(segment_), slope()))
      cross_segment();
  }

  std::vector<Number> times() const override {
    std::vector<Number> times;
    times.reserve(residual_.node_count());
    for (const Length& time : state_after(0).times) times.push_back(unscaled(time));
    return times;
  }

  // Between two points of the grid, the times are those of both in proportion.
  Optimum optimum_after(const Number& distance) const override {
    const Number scaled = distance * units_.time_scale;
    const auto whole = rounded_down<Length>(scaled);
    const Number part = scaled - exact(whole);
    const State<Length, Amount> near = state_after(whole);
    const std::vector<Length> next = part == 0 ? near.times : state_after(whole + 1).times;
    Optimum optimum{.flow = {.value = slope()}};
    optimum.times.reserve(next.size());
    for (std::size_t node = 0; node < next.size(); ++node) {
      const Number change = exact(next[node] - near.times[node]);
      optimum.times.push_back(unscaled(change * part + exact(near.times[node])));
    }
    optimum.flow.on_arcs.reserve(near.flows.size());
    for (const Amount& flow : near.flows) optimum.flow.on_arcs.push_back(exact(flow));
    if (units_.flow_scale != 1) {
      for (Number& flow : optimum.flow.on_arcs) flow /= units_.flow_scale;
    }
    return optimum;
  }

 private:
  // In a long and narrow network a cut is a local matter, while balancing takes ever more rounds.
  bool is_narrow() const {
    if (!pruning_) return false;
    const std::uint64_t width = width_of(reduction_.network());
    return 3 * width * width <= reduction_.network().node_count;
  }

  // Stops at the duration, at the flow value or where `goes_on` says, and tells whether it got
  // that far. If it began and did not, it leaves an optimum from which to go on.
  bool descend_locally(const Length& duration, const Amount& steepest,
                       const OnStretch& goes_on = nullptr) {
    if (!is_narrow()) return false;
    Descent descent(reduction_.network(), residual_, relaxed_times_);
    Length range = relaxed_times_.back() - duration;
    for (Length saved; (saved = descent.shorten(range, steepest)) > 0; steps_.count()) {
      range -= saved;
      flow_value_ = descent.slope();
      if (goes_on && !goes_on(unscaled(saved), slope())) return true;
    }
    times_.assign(descent.finish());
    flow_value_ = descent.slope();
    return range == 0 || flow_value_ == steepest;
  }

  void balance(const Amount& through) {
    Balance<Length, Amount> rounds(reduction_.network(), residual_, times_, through);
    for (; !rounds.is_done(); steps_.count()) rounds.run_round();
  }

  Length search(Index source, Index sink, const Length& limit) {
    return times_.template search<kOutward>({&source, 1}, limit,
                                            [sink](Index node) { return node == sink; });
  }

  template <typename Scaled>
  Number unscaled(const Scaled& time) const {
    return units_.time_scale == 1 ? exact(time) : exact(time) / units_.time_scale;
  }

  State<Length, Amount> state_after(const Length& delta) const {
    auto state = reduction_.expand({times_.after(delta), residual_.flows()});
    return pruning_ ? pruning_->expand(std::move(state)) : std::move(state);
  }

  // Between the crashed and the relaxed times in proportion.
  std::vector<Length> feasible_times(const Length& duration) const {
    std::vector<Length> times = relaxed_times_;
    if (duration < times.back()) {
      const Number part =
          exact(duration - crashed_times_.back()) / exact(times.back() - crashed_times_.back());
      for (std::size_t node = 0; node < times.size(); ++node) {
        times[node] = crashed_times_[node] +
                      rounded_down<Length>(part * exact(times[node] - crashed_times_[node]));
      }
    }
    times.back() = duration;
    return times;
  }

  Units units_;
  StepCounter& steps_;
  Length horizon_;
  std::optional<Pruning<Length, Amount>> pruning_;
  Reduction<Length, Amount> reduction_;
  std::vector<Length> crashed_times_;
  std::vector<Length> relaxed_times_;
  Residual<Length, Amount> residual_;
  Timetable<Length> times_;
  Router<Length, Amount> router_;
  Amount flow_value_{};
  Length segment_{};
};

}  // namespace

std::unique_ptr<Walker> make_walker(const Project& project, StepCounter& steps,
                                    const std::optional<Number>& big_m) {
  const Units units = units_for(project, big_m.value_or(0));
  return with_value_types(
      units, [&]<typename Length, typename Amount>(Length, Amount) -> std::unique_ptr<Walker> {
        auto network = convex_network<Length, Amount>(project, units, big_m);
        std::optional<Pruning<Length, Amount>> pruning;
        if (project.kind() == Kind::time_cost) pruning.emplace(project.network(), network);
        return std::make_unique<ScaledWalker<Length, Amount>>(std::move(network),
                                                              std::move(pruning), units, steps);
      });
}

}  // namespace cpmtrace::tuned
