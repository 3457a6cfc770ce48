#include "figure/resource_drawing.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "document/drawing/lettering.hpp"
#include "figure/chart.hpp"
#include "figure/legend.hpp"
#include "model/links.hpp"
#include "model/presentation.hpp"

namespace cpmtrace::figure {
namespace {

constexpr std::size_t kMostHistograms = 6;
constexpr int kWidestBarName = 1200;

Lettering bar_name(const Activity& activity) {
  return fitted(activity.name.empty() ? say("**@**", activity.id)
                                      : say("**@** @", activity.id, activity.name),
                kSmallSize, kWidestBarName);
}

Plate block_symbol(const Box& box, bool is_marked) {
  return is_marked ? Plate{box, 0, {Ink::path, 16}, Ink::path_wash}
                   : Plate{box, 0, {Ink::cut, 7}, Ink::cut_wash};
}

constexpr Pen kLimitPen{Ink::location, 18, 70};
constexpr Pen kOverloadPen{Ink::location, 7};
constexpr Pen kMomentPen{Ink::path, 12, 30};

// A piece of an activity in the histogram. It moves down when one below it ends.
struct StackedBlock {
  std::size_t activity;
  Number from;
  Number to;
  Number base;
};

std::vector<StackedBlock> stacked(const Problem& problem, const Starts& starts,
                                  const std::vector<Number>& demands) {
  std::vector<StackedBlock> whole;
  std::set<Number> times;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const auto& start = starts[k];
    if (!start || demands[k] == 0) continue;
    whole.push_back({k, *start, *start + problem.activities[k].duration, 0});
    times.insert({whole.back().from, whole.back().to});
  }
  std::sort(whole.begin(), whole.end(), [](const StackedBlock& a, const StackedBlock& b) {
    return std::tie(a.from, b.to, a.activity) < std::tie(b.from, a.to, b.activity);
  });
  const std::vector<Number> edges(times.begin(), times.end());
  std::vector<Number> heights(edges.size());
  std::vector<StackedBlock> blocks;
  for (const StackedBlock& bar : whole) {
    for (std::size_t k = 0; k + 1 < edges.size(); ++k) {
      if (edges[k] < bar.from || edges[k] >= bar.to) continue;
      if (edges[k] == bar.from || blocks.back().base != heights[k])
        blocks.push_back({bar.activity, edges[k], 0, heights[k]});
      blocks.back().to = edges[k + 1];
      heights[k] += demands[bar.activity];
    }
  }
  return blocks;
}

class ResourcePainter {
 public:
  ResourcePainter(const Project& project, const ResourceScene& scene)
      : project_(project),
        problem_(project.problem()),
        scene_(scene),
        left_(time_axis_left(problem_)),
        time_{0, std::max(scene.horizon, end_of(problem_, scene.starts))},
        step_(round_step(time_.high == 0 ? 1 : time_.high, 16)) {
    if (time_.high == 0) time_.high = 1;
    if (time_.high >= 3 || in_numbered_days(problem_)) step_ = std::max(step_, Number(1));
  }

  Drawing paint() {
    drawing_.title =
        problem_.resources.empty() ? "Gantt chart" : "Gantt chart and resource histogram";
    drawing_.description = fmt::format("The schedule ends at {}.", end_of(problem_, scene_.starts));
    drawing_.add({});  // The grid, once its height is known.
    for (std::size_t k = 0; k < problem_.activities.size(); ++k) {
      if (!is_only_a_link(project_, k)) paint_bar(k);
    }
    const std::size_t shown = std::min(problem_.resources.size(), kMostHistograms);
    for (std::size_t k = 0; k < shown; ++k) paint_histogram(k, shown > 2 ? 600 : 1100);
    paint_time_axis();
    drawing_.frame =
        Box{0, 0, kTimeAxisRight + 320, bottom_ + 290}.joined(drawing_.extent()).grown(40);
    Legend legend;
    const Box sample{0, -40, kSampleWidth, 40};
    if (!scene_.marked.empty()) legend.add({block_symbol(sample, true)}, scene_.mark_meaning);
    if (has_limit_) legend.add({stroke(sample_line(), kLimitPen)}, "the limit");
    if (has_overload_) legend.add({hatching(sample, kOverloadPen)}, "above the limit");
    if (scene_.moment) legend.add({stroke(sample_line(), kMomentPen)}, "the time in question");
    if (shown < problem_.resources.size())
      legend.add_text("+",
                      say("@ more resources are not drawn", problem_.resources.size() - shown));
    legend.append_to(drawing_);
    return std::move(drawing_);
  }

 private:
  int x_of(const Number& time) const { return time_.position(time, left_, kTimeAxisRight); }
  bool is_marked(std::size_t activity) const {
    return std::count(scene_.marked.begin(), scene_.marked.end(), activity) > 0;
  }

  static void label(Shapes& shapes, const Box& box, const Text& text, Ink backing = Ink::none) {
    const Lettering lettering = placed(fitted(text, kSmallSize, kTimeAxisRight), box.centre());
    if (lettering.box.width() + 20 > box.width() || lettering.box.height() > box.height() + 12)
      return;
    if (backing != Ink::none) shapes.emplace_back(Plate{lettering.box.grown(12), 20, {}, backing});
    shapes.emplace_back(lettering);
  }

  void paint_bar(std::size_t k) {
    const Activity& activity = problem_.activities[k];
    const int height = problem_.activities.size() <= 25 ? 140 : 116;
    const Box row{0, bottom_, kTimeAxisRight, bottom_ + height};
    bottom_ = row.bottom;
    Shapes shapes{placed(bar_name(activity), {0, row.centre().y}, Lettering::Align::left)};
    std::string facts = fmt::format("Activity {}: not placed", activity.id);
    if (const auto& start = scene_.starts[k]) {
      const Number finish = *start + activity.duration;
      Box box{x_of(*start), row.top + 14, x_of(finish), row.bottom - 14};
      box.right = std::max(box.right, box.left + 12);
      shapes.emplace_back(block_symbol(box, is_marked(k)));
      if (problem_.resources.size() == 1 && !activity.demands.empty())
        label(shapes, box, activity.demands.front().second);
      facts = fmt::format("Activity {}: from {} to {}", activity.id, shown_start(project_, *start),
                          finish);
    }
    drawing_.description += fmt::format(" {}.", facts);
    drawing_.parts.push_back({std::move(shapes), Part::Subject::arc, k, facts, {Plate{row}}});
  }

  void paint_histogram(std::size_t resource, int height) {
    const std::string& name = problem_.resources[resource].name;
    const auto& limit =
        scene_.limits.empty() ? problem_.resources[resource].limit : scene_.limits[resource];
    const Usage usage(problem_, resource, scene_.starts);
    Range range{0, std::max(usage.peak(), limit.value_or(0))};
    if (!scene_.ceilings.empty()) range.hold(scene_.ceilings[resource]);
    if (range.high == 0) range.high = 1;
    const int top = bottom_ + 260;
    bottom_ = top + height;
    const auto y_of = [&](const Number& use) { return bottom_ - range.position(use, 0, height); };

    const Lettering heading =
        placed(fitted(say("**@**: peak @", name, axis_text(usage.peak())), kSmallSize, 3000),
               {left_, top - 110}, Lettering::Align::left);
    Shapes shapes{Plate{{left_ - 20, top - 200, kTimeAxisRight + 20, top - 20}, 0, {}, Ink::paper},
                  heading};
    Number step = round_step(range.high, height / 170);
    if (range.high >= 2) step = std::max(step, Number(1));
    for (Number use = 0; use <= range.high; use += step) {
      shapes.emplace_back(
          stroke({{left_ - 25, y_of(use)}, {kTimeAxisRight, y_of(use)}}, {Ink::faint, 5}));
      shapes.emplace_back(placed(fitted(axis_text(use), kSmallSize, left_ - 50, Ink::muted),
                                 {left_ - 45, y_of(use)}, Lettering::Align::right));
    }
    const std::vector<Number> demands = demands_for(problem_, resource);
    Shapes labels;
    for (const auto& [k, from, to, base] : stacked(problem_, scene_.starts, demands)) {
      const Box box{x_of(from), y_of(base + demands[k]), x_of(to), y_of(base)};
      shapes.emplace_back(block_symbol(box, is_marked(k)));
      const bool is_hatched = limit && base + demands[k] / 2 >= *limit;
      label(labels, box, problem_.activities[k].id,
            !is_hatched    ? Ink::none
            : is_marked(k) ? Ink::path_wash
                           : Ink::cut_wash);
    }
    for (const auto& [from, to, use] : usage.stretches()) {
      if (!limit || use <= *limit) continue;
      has_overload_ = true;
      shapes.emplace_back(hatching({x_of(from), y_of(use), x_of(to), y_of(*limit)}, kOverloadPen));
    }
    shapes.emplace_back(
        stroke({{left_, top}, {left_, bottom_}, {kTimeAxisRight, bottom_}}, {Ink::text, 7}));
    drawing_.description += fmt::format(" The peak of {} is {}.", name, usage.peak());
    if (limit) {
      has_limit_ = true;
      shapes.emplace_back(
          stroke({{left_, y_of(*limit)}, {kTimeAxisRight, y_of(*limit)}}, kLimitPen));
      shapes.emplace_back(
          placed(fitted(say("**@**", axis_text(*limit)), kSmallSize, 280, Ink::location),
                 {kTimeAxisRight + 40, y_of(*limit)}, Lettering::Align::left));
      drawing_.description += fmt::format(" Its limit is {}.", *limit);
    }
    shapes.insert(shapes.end(), labels.begin(), labels.end());
    drawing_.add(std::move(shapes));
  }

  void paint_time_axis() {
    // A numbered day is the span that ends at its time, so its number stands in the middle of that.
    const bool numbered = in_numbered_days(problem_);
    const auto tick = [&](const Number& time, const Text& text) {
      return placed(fitted(text, kSmallSize, 500),
                    {x_of(numbered && time >= 1 ? time - Number(1) / 2 : time), bottom_ + 100});
    };
    const Number end = end_of(problem_, scene_.starts);
    const Lettering last = tick(end, say("**@**", axis_text(end)));
    const std::string& unit = problem_.unit;
    const Text across = numbered       ? say("numbered @", unit.empty() ? "days" : unit)
                        : unit.empty() ? Text("time")
                                       : say("time (@)", unit);
    Shapes& grid = drawing_.parts.front().shapes;
    grid = {last, placed(fitted(across, kSmallSize, 2000, Ink::muted),
                         {(left_ + kTimeAxisRight) / 2, bottom_ + 230})};
    int free_from = 0;
    for (Number time = 0; time <= time_.high; time += step_) {
      grid.emplace_back(stroke({{x_of(time), 0}, {x_of(time), bottom_ + 30}}, {Ink::faint, 5}));
      const Number shown = numbered && time == 0 ? 1 : time;
      const Lettering number = tick(shown, axis_text(shown));
      if (number.box.left < free_from || number.box.grown(40).overlaps(last.box)) continue;
      free_from = number.box.right + 40;
      grid.emplace_back(number);
    }
    grid.emplace_back(stroke({{x_of(end), 0}, {x_of(end), bottom_ + 30}}, {Ink::muted, 7}));
    if (const auto& moment = scene_.moment)
      grid.emplace_back(stroke({{x_of(*moment), 0}, {x_of(*moment), bottom_ + 30}}, kMomentPen));
  }

  const Project& project_;
  const Problem& problem_;
  const ResourceScene& scene_;
  int left_;
  Range time_;
  Number step_;
  int bottom_ = 0;
  bool has_limit_ = false;
  bool has_overload_ = false;
  Drawing drawing_;
};

}  // namespace

int time_axis_left(const Problem& problem) {
  int widest = 260;
  for (const Activity& activity : problem.activities)
    widest = std::max(widest, bar_name(activity).box.width());
  return widest + 90;
}

Drawing draw_resources(const Project& project, const ResourceScene& scene) {
  return ResourcePainter(project, scene).paint();
}

}  // namespace cpmtrace::figure
