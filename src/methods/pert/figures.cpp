#include "methods/pert/figures.hpp"

#include <algorithm>

#include "figure/chart.hpp"
#include "figure/legend.hpp"
#include "methods/pert/decimals.hpp"

namespace cpmtrace::pert {
namespace {

using figure::Box;
using figure::Chart;
using figure::Ink;
using figure::Outline;
using figure::Pen;
using figure::Point;
using figure::Polyline;
using figure::Range;

constexpr Pen kNormalPen{Ink::text, 12};
constexpr Pen kSimulatedPen{Ink::path, 12};
constexpr Pen kDatePen{Ink::cut, 10, 50};
constexpr int kPieces = 72;

// A chart with its scales.
class Panel {
 public:
  Panel(const Box& area, const Project& project, const Text& up, Range dates, Number top)
      : chart_(area,
               project.problem().unit.empty() ? Text("duration")
                                              : say("duration (@)", project.problem().unit),
               up),
        dates_(std::move(dates)),
        heights_{0, std::move(top)} {}

  Chart& chart() { return chart_; }

  Point at(const Number& date, const Number& height) const {
    const Box& area = chart_.area();
    return {dates_.position(date, area.left, area.right),
            heights_.position(height, area.bottom, area.top)};
  }

  // Only the part near the mean bends, so the points are spent there.
  template <typename HeightAtZ>
  Polyline curve(const Normal& normal, const Number& from, const Number& to,
                 const HeightAtZ& height) const {
    const Number deviation = normal.deviation();
    const auto point = [&](const Number& date) {
      return at(date, height((date - normal.mean) / deviation));
    };
    Polyline line{point(from)};
    for (int k = 0; k <= kPieces; ++k) {
      const Number z = Number(8 * k) / kPieces - 4;
      const Number date = normal.mean + z * deviation;
      if (from < date && date < to) line.push_back(at(date, height(z)));
    }
    line.push_back(point(to));
    return line;
  }

  void mark_date(const Number& date, const Number& height) {
    if (date < dates_.low || date > dates_.high) return;
    chart_.draw_line({at(date, 0), at(date, height)}, kDatePen);
    chart_.tick_below(at(date, 0), short_decimal(date, 2), false);
  }

  void mark_scale(int parts) {
    const Number step = figure::round_step(dates_.high - dates_.low, parts);
    for (Number date = -(-dates_.low / step).floor() * step; date <= dates_.high; date += step)
      chart_.tick_below(at(date, 0), as_given(date), false);
  }

  void mark_shares(int parts) {
    const Number step = figure::round_step(heights_.high, parts);
    for (Number share; share <= heights_.high; share += step)
      chart_.tick_beside(at(dates_.low, share), given_percentage(share), false);
  }

 private:
  Chart chart_;
  Range dates_;
  Range heights_;
};

Outline filled(Polyline line, Pen pen) { return {{std::move(line)}, pen, Ink::path_wash}; }

Outline bar_between(Point corner, Point opposite) {
  return filled({corner, {corner.x, opposite.y}, opposite, {opposite.x, corner.y}}, {Ink::path, 6});
}

Outline wash_sample() { return bar_between({0, -40}, {figure::kSampleWidth, 40}); }

Range bulk_of(const Normal& duration) {
  const Number reach = 7 * duration.deviation() / 2;
  return {duration.mean - reach, duration.mean + reach};
}

Text meaning_of(const Normal& duration, const Shading& shading) {
  const Number to = shading.to.value_or(0);
  if (!shading.from)
    return say("by @: @", short_decimal(to, 2), percentage(duration.chance_by(to)));
  return say("between @ and @: @", short_decimal(*shading.from, 2), short_decimal(to, 2),
             percentage(duration.chance_between(*shading.from, to)));
}

}  // namespace

Drawing draw_normal(const Project& project, const Normal& duration, const Shading& shading) {
  const Range dates = bulk_of(duration);
  const Number deviation = duration.deviation();
  Panel panel({0, 0, 3400, 1250}, project, "density", dates, Number(43) / 100);
  figure::Legend legend;
  const Text curve =
      say("normal, $mu @$, $sigma @$", comes_to(duration.mean, 2), comes_to(deviation, 2));
  legend.add({figure::stroke(figure::sample_line(), kNormalPen)}, curve);
  Drawing drawing{"The normal curve of the duration", say("The curve is @.", curve).plain()};
  if (shading.to) {
    const Number from = std::clamp(shading.from.value_or(dates.low), dates.low, dates.high);
    const Number to = std::clamp(*shading.to, dates.low, dates.high);
    Polyline area = panel.curve(duration, from, to, normal_density);
    area.insert(area.end(), {panel.at(to, 0), panel.at(from, 0)});
    if (from < to) panel.chart().draw(filled(std::move(area), {Ink::path, 6}));
    legend.add({wash_sample()}, meaning_of(duration, shading));
    drawing.description +=
        say(" The shaded area is the chance of finishing @.", meaning_of(duration, shading))
            .plain();
  }
  panel.chart().draw_line(panel.curve(duration, dates.low, dates.high, normal_density), kNormalPen);
  for (const std::optional<Number>& date : {shading.to, shading.from}) {
    if (!date) continue;
    const Number height =
        std::min(normal_density(duration.z(*date)) + Number(6) / 100, Number(42) / 100);
    panel.mark_date(*date, height);
    if (*date < dates.low || *date > dates.high) continue;
    const int side = *date < duration.mean ? -1 : 1;
    panel.chart().annotate(panel.at(*date, height), say("$z @$", comes_to(duration.z(*date), 2)),
                           Ink::cut, {{side, 0}, {side, -1}, {0, -1}, {-side, -1}}, 40);
  }
  panel.chart().tick_below(panel.at(duration.mean, normal_density(0)),
                           short_decimal(duration.mean, 2), true);
  panel.mark_scale(10);
  panel.chart().add_to(drawing);
  legend.append_to(drawing);
  drawing.legend.reset();  // It holds this figure's numbers, so it is not for sharing.
  return drawing;
}

Drawing draw_simulation(const Project& project, const Normal& duration,
                        const Simulation& simulation) {
  const Number& width = simulation.bar_width;
  const auto edge = [&](std::size_t k) { return simulation.first_edge + k * width; };
  Range dates = bulk_of(duration);
  dates.hold(edge(0));
  dates.hold(edge(simulation.bars.size()));
  // The normal density, as a share of the runs for each bar.
  const Number scale = duration.is_certain() ? Number(0) : width / duration.deviation();
  const Number tallest =
      simulation.share(*std::max_element(simulation.bars.begin(), simulation.bars.end()));
  const Number top = std::max(tallest, std::min<Number>(1, scale * 2 / 5)) * 21 / 20;
  Panel histogram({0, 0, 1750, 1400}, project, "share of the runs", dates, top);
  Panel cumulative({2450, 0, 4200, 1400}, project, "finished by then", dates, 1);

  Polyline reached{cumulative.at(dates.low, 0), cumulative.at(edge(0), 0)};
  Number passed;
  for (std::size_t k = 0; k < simulation.bars.size(); ++k) {
    const Number share = simulation.share(simulation.bars[k]);
    if (share > 0)
      histogram.chart().draw(
          bar_between(histogram.at(edge(k), 0), histogram.at(edge(k + 1), share)));
    passed += share;
    reached.push_back(cumulative.at(edge(k + 1), passed));
  }
  reached.push_back(cumulative.at(dates.high, 1));
  cumulative.chart().draw_line(reached, kSimulatedPen);
  figure::Legend legend;
  legend.add({wash_sample()}, say("@ runs", simulation.experiment.runs));
  legend.add({figure::stroke(figure::sample_line(), kSimulatedPen)}, "the runs, cumulative");
  if (!duration.is_certain()) {
    constexpr Pen kDottedPen{Ink::text, 12, 25};
    const auto density = [&scale](const Number& z) { return scale * normal_density(z); };
    histogram.chart().draw_line(histogram.curve(duration, dates.low, dates.high, density),
                                kDottedPen);
    cumulative.chart().draw_line(cumulative.curve(duration, dates.low, dates.high, normal_below),
                                 kDottedPen);
    legend.add({figure::stroke(figure::sample_line(), kDottedPen)}, "PERT's normal curve");
  }
  Drawing drawing{
      "The simulation beside PERT",
      say("A histogram and a cumulative curve of @ runs, whose mean is @, beside PERT's normal "
          "curve, "
          "whose mean is @.",
          simulation.experiment.runs, decimal(simulation.mean, 2), short_decimal(duration.mean, 2))
          .plain()};
  if (const auto& deadline = project.problem().deadline) {
    histogram.mark_date(*deadline, top);
    cumulative.mark_date(*deadline, 1);
    legend.add({figure::stroke(figure::sample_line(), kDatePen)},
               say("by @: @ of the runs, PERT @", as_given(*deadline),
                   percentage(simulation.share(simulation.by_deadline)),
                   percentage(duration.chance_by(*deadline))));
  }
  for (Panel* panel : {&histogram, &cumulative}) {
    panel->mark_scale(7);
    panel->mark_shares(5);
    panel->chart().add_to(drawing);
  }
  legend.append_to(drawing);
  drawing.legend.reset();  // It holds this figure's numbers, so it is not for sharing.
  return drawing;
}

figure::Scene estimates_scene(const Project& project) {
  figure::Scene scene = figure::problem_scene(project);
  if (!uses_estimates(project)) return scene;
  // Three numbers on each arc would crowd the figure, and they stand in the table beside it.
  for (auto& arc : scene.arcs) arc.duration = {};
  scene.key.duration = {};
  return scene;
}

}  // namespace cpmtrace::pert
