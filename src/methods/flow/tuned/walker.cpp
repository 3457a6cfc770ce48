#include "methods/flow/tuned/walker.hpp"

#include <utility>

#include "methods/flow/tuned/balance.hpp"
#include "methods/flow/tuned/reduction.hpp"
#include "methods/flow/tuned/router.hpp"
#include "methods/flow/tuned/values.hpp"

namespace cpmtrace::tuned {
namespace {

template <typename Value>
ConvexNetwork<Value> convex_network(const Project& project, const Units& units,
                                    const std::optional<Number>& big_m) {
  const auto time = [&](const Number& t) { return rounded_down<Value>(t * units.time_scale); };
  const auto flow = [&](const Number& x) { return rounded_down<Value>(x * units.flow_scale); };
  const Network& arrows = project.network();
  ConvexNetwork<Value> network{static_cast<Index>(arrows.node_count()), flow(units.flow_bound * 4)};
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

template <typename Value>
class ScaledWalker final : public Walker {
 public:
  ScaledWalker(ConvexNetwork<Value> network, Units units, StepCounter& steps)
      : units_(std::move(units)),
        steps_(steps),
        horizon_(rounded_down<Value>(units_.horizon * units_.time_scale)),
        reduction_(std::move(network)),
        crashed_times_(centred_times(reduction_.network(), &ConvexArc<Value>::last_segment)),
        relaxed_times_(centred_times(reduction_.network(), &ConvexArc<Value>::first_segment)),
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
    const auto target = rounded_down<Value>(duration * units_.time_scale);
    times_.assign(feasible_times(target));
    residual_.open_return(target);
    Balance<Value> balance(reduction_.network(), residual_, times_);
    while (!balance.is_done()) {
      balance.run_round();
      steps_.count();
    }
    flow_value_ = residual_.close_return();
    segment_ = 0;
  }

  // Flow from the first node to the last makes way for a shorter duration, and flow back for a
  // longer one.
  Number find_segment(Heading heading) override {
    const bool shortens = heading == Heading::shorter;
    const Index last = residual_.node_count() - 1;
    const std::array<Index, 1> source{shortens ? 0 : last};
    const Index sink = shortens ? last : 0;
    const Value limit =
        shortens ? times_.duration() - crashed_times_.back() : horizon_ - times_.duration();
    for (segment_ = 0; segment_ == 0 && limit > 0; steps_.count()) {
      const Value sent = router_.route(source[0], sink, reduction_.network().unlimited);
      flow_value_ += shortens ? sent : -sent;
      segment_ = times_.template search<kOutward>(source, limit,
                                                  [sink](Index node) { return node == sink; });
    }
    return unscaled(segment_);
  }

  void cross_segment() override { times_.move(std::exchange(segment_, 0)); }

  std::vector<Number> times() const override {
    std::vector<Number> times;
    times.reserve(residual_.node_count());
    for (const Value& time : state_after(0).times) times.push_back(unscaled(time));
    return times;
  }

  // Between two points of the grid, the times are those of both in proportion.
  Optimum optimum_after(const Number& distance) const override {
    const Number scaled = distance * units_.time_scale;
    const auto whole = rounded_down<Value>(scaled);
    const Number part = scaled - exact(whole);
    const State<Value> near = state_after(whole);
    const std::vector<Value> next = part == 0 ? near.times : state_after(whole + 1).times;
    Optimum optimum{.flow = {.value = slope()}};
    optimum.times.reserve(next.size());
    for (std::size_t node = 0; node < next.size(); ++node) {
      const Number change = exact(next[node] - near.times[node]);
      optimum.times.push_back(unscaled(change * part + exact(near.times[node])));
    }
    optimum.flow.on_arcs.reserve(near.flows.size());
    for (const Value& flow : near.flows) optimum.flow.on_arcs.push_back(exact(flow));
    if (units_.flow_scale != 1) {
      for (Number& flow : optimum.flow.on_arcs) flow /= units_.flow_scale;
    }
    return optimum;
  }

 private:
  template <typename Scaled>
  Number unscaled(const Scaled& time) const {
    return units_.time_scale == 1 ? exact(time) : exact(time) / units_.time_scale;
  }

  State<Value> state_after(const Value& delta) const {
    return reduction_.expand({times_.after(delta), residual_.flows()});
  }

  // Between the crashed and the relaxed times in proportion.
  std::vector<Value> feasible_times(const Value& duration) const {
    std::vector<Value> times = relaxed_times_;
    if (duration < times.back()) {
      const Number part =
          exact(duration - crashed_times_.back()) / exact(times.back() - crashed_times_.back());
      for (std::size_t node = 0; node < times.size(); ++node) {
        times[node] = crashed_times_[node] +
                      rounded_down<Value>(part * exact(times[node] - crashed_times_[node]));
      }
    }
    times.back() = duration;
    return times;
  }

  Units units_;
  StepCounter& steps_;
  Value horizon_;
  Reduction<Value> reduction_;
  std::vector<Value> crashed_times_;
  std::vector<Value> relaxed_times_;
  Residual<Value> residual_;
  Timetable<Value> times_;
  Router<Value> router_;
  Value flow_value_{};
  Value segment_{};
};

}  // namespace

std::unique_ptr<Walker> make_walker(const Project& project, StepCounter& steps,
                                    const std::optional<Number>& big_m) {
  const Units units = units_for(project, big_m.value_or(0));
  return with_value_type(units, [&](auto zero) -> std::unique_ptr<Walker> {
    using Value = decltype(zero);
    return std::make_unique<ScaledWalker<Value>>(convex_network<Value>(project, units, big_m),
                                                 units, steps);
  });
}

}  // namespace cpmtrace::tuned
