#include "methods/kinds/curve_drawing.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "figure/curve_progress.hpp"
#include "figure/legend.hpp"
#include "figure/plot.hpp"
#include "model/costs.hpp"

namespace cpmtrace::figure {
namespace {

constexpr Box kLargeArea{0, 0, 3400, 1650};
constexpr Box kSmallArea{0, 0, 3400, 1100};  // Goes with a network, on one screen.
constexpr Size kOffScale{1000, 280};  // Where the points with M stand, beyond a break in the axes.
constexpr int kInset = 200;
constexpr Pen kGoalPen{Ink::muted, 8, 45};

Plate present_spot(Point at) { return disc(at, 88, {Ink::path, 6}, Ink::path_wash); }

Text duration_axis(const Project& project) {
  const std::string& unit = project.problem().unit;
  return unit.empty() ? say("duration $T$") : say("duration $T$ (@)", unit);
}

class CurvePainter {
 public:
  CurvePainter(const Project& project, const Solution& solution, std::vector<CurveProgress> runs,
               const Box& area)
      : project_(project),
        area_(area),
        solution_(solution),
        is_work_(project.kind() == Kind::divisible),
        line_(solution_.curve),
        optimum_{solution_.duration, is_work_ ? project.problem().work.value_or(0)
                                              : value_at(line_, solution_.duration)},
        plot_({area_.left + kInset, area_.top + 80, area_.right - (is_work_ ? 60 : kInset),
               area_.bottom - area_.height() / 8},
              line_),
        chart_(area_, duration_axis(project), is_work_ ? say("work $W$") : "direct cost"),
        trails_(std::move(runs)) {
    choose_scales();
  }

  Drawing paint(std::optional<std::size_t> step) {
    Drawing drawing{is_work_ ? "The work curve" : "The cost curve", describe_curve()};
    if (step) {
      auto& stops = trails_.front().stops;
      while (stops.back().step > *step) stops.pop_back();
      chart_.draw(present_spot(at(stops.back())));
    }
    paint_curve();
    for (const CurveProgress& trail : trails_) paint_trail(trail);
    plot_.mark(chart_, solution_.curve, optimum_);
    legend_.add({optimum_ring({})}, say(misses_deadline(project_, solution_) ? "shortest, $T = @$"
                                        : solution_.proved_optimal           ? "optimum, $T = @$"
                                                                             : "answer, $T = @$",
                                        solution_.duration));
    paint_off_scale();
    for (const CurveProgress& trail : trails_) {
      const CurveProgress::Stop& start = trail.stops.front();
      if (trail.climbs) chart_.tick_beside(at(start), axis_text(start.value), true);
    }

    for (const CurveProgress& trail : trails_) number_stops(trail);
    write_slopes();
    chart_.add_to(drawing);
    if (step) {
      const CurveProgress::Stop& now = trails_.front().stops.back();
      const Text place =
          say(is_work_ ? "$T = @$, $W = @$" : "$T = @$, cost $@$", now.duration, now.value);
      legend_.add({disc({}, 62, {Ink::path, 6}, Ink::path_wash)}, say("now: @", place));
      drawing.description += fmt::format(" After {} {} the run is at {}.",
                                         trails_.front().step_word, *step, place.plain());
    } else if (!is_work_) {
      paint_total_cost(drawing);
    }
    legend_.append_to(drawing);
    return drawing;
  }

 private:
  bool is_off_scale(const CurveProgress::Stop& stop) const {
    return stop.duration > line_.back().duration;
  }

  void choose_scales() {
    if (is_work_) {
      const Number span = line_.back().duration - line_.front().duration;
      const Number end = line_.back().duration +
                         (span > 0 ? span / 3 : std::max(line_.back().duration / 2, Number(1)));
      line_.push_back({end, value_at(line_, end, solution_.last_slope)});
      plot_.hold(line_.back());
    } else if (const auto& deadline = project_.problem().deadline) {
      plot_.across.hold(*deadline);
    }
    plot_.hold(optimum_);
    for (const CurveProgress& trail : trails_) {
      for (const CurveProgress::Stop& stop : trail.stops) {
        if (!is_off_scale(stop)) {
          plot_.hold({stop.duration.constant(), stop.value.constant()});
        } else {
          off_scale_.push_back(stop);
        }
      }
    }
    if (off_scale_.empty()) return;
    plot_.area.right -= kOffScale.width;
    plot_.area.top += kOffScale.height;
  }

  Point at(const CurveProgress::Stop& stop) const {
    if (!is_off_scale(stop)) return plot_.at({stop.duration.constant(), stop.value.constant()});
    const auto place = [&](Time CurveProgress::Stop::*field, int room) {
      const auto& stops = off_scale_;
      const auto above = std::partition_point(
          stops.begin(), stops.end(),
          [&](const CurveProgress::Stop& other) { return other.*field > stop.*field; });
      return scaled(room, stops.end() - above, static_cast<std::int64_t>(stops.size()));
    };
    return {plot_.area.right + 100 + place(&CurveProgress::Stop::duration, kOffScale.width - 140),
            plot_.area.top - 40 - place(&CurveProgress::Stop::value, kOffScale.height - 40)};
  }

  void paint_curve() {
    plot_.draw(chart_, line_);
    legend_.add({stroke(sample_line(), kCurvePen), breakpoint_dot({kSampleWidth / 2, 0})},
                is_work_                   ? say("the most work that fits, $F(T)$")
                : solution_.proved_optimal ? "the least direct cost"
                                           : "what the method pays");
    if (is_work_) {
      const int y = plot_.at(optimum_).y;
      chart_.draw_line({{area_.left, y}, {area_.right, y}}, kGoalPen);
      legend_.add({stroke(sample_line(), kGoalPen)},
                  say("the work to do, $U = @$", optimum_.value));
    } else if (const auto& deadline = project_.problem().deadline) {
      const Point foot{plot_.at({*deadline, 0}).x, area_.bottom};
      chart_.draw_line({foot, {foot.x, area_.top}}, kGoalPen);
      chart_.tick_below(foot, axis_text(*deadline), false);
      legend_.add({stroke(sample_line(), kGoalPen)}, "deadline");
    }
  }

  void paint_trail(const CurveProgress& trail) {
    const Pen pen{trail.ink(), 20};
    Polyline on_scale;
    Polyline beyond;
    for (const CurveProgress::Stop& stop : trail.stops) {
      (is_off_scale(stop) ? beyond : on_scale).push_back(at(stop));
      if (trail.stops.size() <= kMostPointsMarked) chart_.draw_mark(trail.marker(at(stop)));
    }
    if (!beyond.empty() && !on_scale.empty()) {
      beyond.push_back(plot_.at(line_.back()));
      on_scale.insert(on_scale.begin(), beyond.back());
    }
    if (beyond.size() > 1) chart_.draw_line(simplified(beyond, 0), {pen.ink, 14, 14});
    if (on_scale.size() > 1) chart_.draw_line(simplified(on_scale, 0), pen);
    for (std::size_t k = 1; k < on_scale.size(); ++k) {
      const int whole = length(on_scale[k] - on_scale[k - 1]);
      if (whole < 260) continue;
      chart_.draw_mark(
          arrowhead(station_at({on_scale[k - 1], on_scale[k]}, whole / 2 + 50), 100, pen.ink));
    }
    legend_.add({stroke(sample_line(), pen), trail.marker({kSampleWidth / 2, 0})}, trail.name);
  }

  void paint_off_scale() {
    if (off_scale_.empty()) return;
    const Point gap{plot_.area.right + 70, area_.bottom};
    chart_.draw(stroke({gap - Point{16, 0}, gap + Point{16, 0}}, {Ink::paper, 20}));
    const auto slash = [](Point p) { return Polyline{p + Point{-14, 36}, p + Point{14, -36}}; };
    chart_.draw(Outline{{slash(gap - Point{16, 0}), slash(gap + Point{16, 0})}, {Ink::text, 7}});
    legend_.add({Outline{{slash({}), slash({32, 0})}, {Ink::text, 7}}},
                "beyond this, not to scale");
    for (std::size_t k = 0; k < std::min(off_scale_.size(), kMostPointsMarked); ++k) {
      chart_.tick_below(at(off_scale_[k]), axis_text(off_scale_[k].duration), true);
      chart_.tick_beside(at(off_scale_[k]), axis_text(off_scale_[k].value), false);
    }
  }

  void number_stops(const CurveProgress& trail) {
    if (trail.stops.size() > kMostPointsMarked) return;
    // Two runs keep to different sides of the curve.
    std::vector<Point> sides{{-1, -1}, {0, -1}, {1, 1}, {0, 1}};
    if (trail.climbs) sides = {{1, 1}, {1, 0}, {0, 1}, {-1, -1}, {0, -1}};
    if (!is_work_) sides = {{1, -1}, {0, -1}, {-1, 1}, {0, 1}};
    if (!is_work_ && trails_.size() > 1 && !trail.is_set_apart) sides = {{-1, 1}, {0, 1}, {-1, 0}};
    std::vector<Point> places(trail.stops.size());
    for (std::size_t k = 0; k < places.size(); ++k) places[k] = at(trail.stops[k]);
    for (auto stop = trail.stops.rbegin(); stop != trail.stops.rend(); ++stop) {
      if (stop->step > 0 && (stop->step < trail.first_shown || stop->step > trail.last_shown))
        continue;
      const bool is_ringed = stop == trail.stops.rbegin();
      const Text name = stop->step == 0       ? Text("start")
                        : is_off_scale(*stop) ? Text(stop->step)
                                              : say("@ @", trail.step_word, stop->step);
      chart_.annotate(at(*stop), name, trail.ink(), sides, is_ringed ? 135 : 65, places);
    }
  }

  void write_slopes() {
    const Curve bends = breakpoints(line_);
    for (std::size_t k = 1; k < bends.size() && bends.size() <= kMostPointsMarked; ++k) {
      const Point from = plot_.at(bends[k - 1]);
      const Point to = plot_.at(bends[k]);
      if (length(to - from) < 380) continue;
      chart_.annotate(
          scaled(from + to, 1, 2), say("slope @", axis_text(slope_between(bends[k - 1], bends[k]))),
          Ink::muted,
          is_work_ ? std::vector<Point>{{-1, -1}, {1, 1}} : std::vector<Point>{{1, -1}, {-1, 1}},
          50);
    }
  }

  // On axes of its own, as beside the direct cost its dip would be too slight to see.
  void paint_total_cost(Drawing& drawing) const {
    const Problem& problem = project_.problem();
    if (!problem.indirect_cost && !problem.penalty && !problem.bonus) return;
    const auto total = [&](const CurvePoint& direct) {
      return CurvePoint{direct.duration,
                        direct.value + project_costs(problem, direct.duration).sum()};
    };
    Curve curve = with_due_date(problem, solution_.curve);
    for (CurvePoint& point : curve) point = total(point);
    const Box area{area_.left, area_.bottom + 600, area_.right, area_.bottom + 1800};
    Chart chart(area, duration_axis(project_), "total cost");
    Plot plot({plot_.area.left, area.top + 80, plot_.area.right, area.bottom - kInset}, curve);
    plot.across = plot_.across;
    plot.draw(chart, curve);
    plot.mark(chart, curve, total(optimum_));
    chart.add_to(drawing);
    drawing.description += fmt::format(" The total cost there is {}.", total(optimum_).value);
  }

  std::string describe_curve() const {
    std::vector<std::string> points;
    for (const CurvePoint& point : solution_.curve) {
      if (solution_.curve.size() <= kMostPointsMarked || point == solution_.curve.front() ||
          point == solution_.curve.back()) {
        points.push_back(fmt::format("{} at {}", point.value, point.duration));
      }
    }
    return fmt::format("{} against duration: {}. The answer is at duration {}.",
                       is_work_                   ? "The most work that fits"
                       : solution_.proved_optimal ? "The least direct cost"
                                                  : "The direct cost",
                       join(points, ", "), solution_.duration);
  }

  const Project& project_;
  Box area_;
  const Solution& solution_;
  bool is_work_;
  Curve line_;  // The curve as drawn: a work curve goes on past its last point.
  CurvePoint optimum_;
  Plot plot_;
  Chart chart_;
  Legend legend_;
  std::vector<CurveProgress> trails_;
  std::vector<CurveProgress::Stop> off_scale_;  // By falling duration.
};

}  // namespace

Drawing draw_curve(const Project& project, const Solution& solution,
                   std::vector<CurveProgress> runs, std::optional<std::size_t> step) {
  if (runs.size() == 2 && !runs[0].is_set_apart) runs[1].is_set_apart = true;
  std::erase_if(runs, [](const CurveProgress& run) { return run.stops.empty(); });
  if (runs.empty()) step.reset();
  return CurvePainter(project, solution, std::move(runs), step ? kSmallArea : kLargeArea)
      .paint(step);
}

}  // namespace cpmtrace::figure
