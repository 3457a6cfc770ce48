#include "figure/gantt_drawing.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "document/drawing/lettering.hpp"
#include "figure/chart.hpp"
#include "figure/legend.hpp"
#include "model/presentation.hpp"

namespace cpmtrace::figure {
namespace {

constexpr int kWidth = 4300;
constexpr int kWidestName = 1300;
constexpr int kWidestDuration = 620;
constexpr int kColumnGap = 90;

enum class Bar { critical, with_float, part };

Shapes bar_symbol(const Box& box, Bar bar) {
  if (box.width() == 0) {
    const Point c = box.centre();
    const int r = box.height() / 2;
    const Polyline diamond{c + Point{0, -r}, c + Point{r, 0}, c + Point{0, r}, c + Point{-r, 0}};
    return {Outline{{diamond},
                    {bar == Bar::part ? Ink::location : Ink::text, 7},
                    bar == Bar::critical ? Ink::text : Ink::paper}};
  }
  if (bar == Bar::critical) return {Plate{box, 0, {Ink::cut, 7}, Ink::cut}};
  if (bar == Bar::with_float) return {Plate{box, 0, {Ink::cut, 7}, Ink::cut_wash}};
  return {Plate{box, 0, {Ink::location, 7}, Ink::location_wash}, hatching(box, {Ink::location, 7})};
}

Number last_finish(const Schedule& schedule, const std::vector<Number>& starts) {
  Number last = schedule.duration();
  for (ArcIndex arc = 0; arc < starts.size(); ++arc) {
    last = std::max(last, starts[arc] + schedule.duration(arc));
  }
  return last;
}

std::vector<Number> each_start(const Schedule& schedule, bool late) {
  std::vector<Number> starts(schedule.project().problem().activities.size());
  for (ArcIndex arc = 0; arc < starts.size(); ++arc) {
    starts[arc] = late ? schedule.late_start(arc) : schedule.early_start(arc);
  }
  return starts;
}

Outline float_symbol(Point from, int to) {
  return {{{from, {to, from.y}}, {{to, from.y - 30}, {to, from.y + 30}}}, {Ink::text, 7}};
}

class GanttPainter {
 public:
  GanttPainter(const Schedule& schedule, const std::vector<Number>& starts)
      : project_(schedule.project()),
        schedule_(schedule),
        starts_(starts),
        rows_(project_.problem().activities.size()),
        row_height_(rows_ <= 25 ? 160 : 116),
        time_{0, last_finish(schedule, starts)} {
    for (ArcIndex arc = 0; arc < rows_; ++arc) {
      names_end_ = std::max(names_end_, name(arc).box.width());
      durations_end_ = std::max(durations_end_, duration(arc).box.width());
    }
    names_end_ = std::max(names_end_, heading("activity").box.width());
    durations_end_ =
        std::max(durations_end_, heading("duration").box.width()) + names_end_ + kColumnGap;
  }

  Drawing paint() {
    drawing_.title = "Gantt chart";
    drawing_.description = fmt::format("The project lasts {}.", time_.high);
    paint_axis();
    for (ArcIndex arc = 0; arc < rows_; ++arc) paint_row(arc);
    drawing_.frame = drawing_.extent().grown(50);
    explain();
    return std::move(drawing_);
  }

 private:
  static Lettering heading(const Text& text) {
    return fitted(text, kSmallSize, kWidth / 2, Ink::muted);
  }

  Lettering name(ArcIndex arc) const {
    const Activity& activity = project_.problem().activities[arc];
    return fitted(activity.name.empty() ? say("**@**", activity.id)
                                        : say("**@** @", activity.id, activity.name),
                  kSmallSize, kWidestName, activity.divisible ? Ink::location : Ink::text);
  }

  Lettering duration(ArcIndex arc) const {
    const Number& normal = project_.normal_time(arc);
    const Number& now = schedule_.duration(arc);
    return fitted(now < normal ? say("$@->@$", normal, now) : Text(now), kSmallSize,
                  kWidestDuration, now < normal ? Ink::path : Ink::text);
  }

  int x_of(const Number& time) const {
    const int start = durations_end_ + kColumnGap + 40;
    return time == 0 ? start : time_.position(time, start, kWidth);
  }

  void paint_axis() {
    const int bottom = static_cast<int>(rows_) * row_height_ + 20;
    // A numbered day is the span that ends at its time, so its number stands in the middle of that.
    const bool numbered = in_numbered_days(project_.problem());
    const auto label_at = [&](const Number& time) {
      return Point{x_of(numbered ? time - Number(1) / 2 : time), bottom + 100};
    };
    const Lettering end =
        placed(fitted(say("**@**", axis_text(time_.high)), kSmallSize, 600), label_at(time_.high));
    const std::string& unit = project_.problem().unit;
    Shapes shapes{placed(heading("activity"), {0, -80}, Lettering::Align::left),
                  placed(heading("duration"), {durations_end_, -80}, Lettering::Align::right),
                  placed(heading(numbered       ? say("numbered @", unit.empty() ? "days" : unit)
                                 : unit.empty() ? Text("time")
                                                : say("time (@)", unit)),
                         {(x_of(0) + kWidth) / 2, bottom + 230}),
                  stroke({{0, -10}, {kWidth, -10}}, {Ink::faint, 5}), end};
    Number step = round_step(time_.high, 14);
    if (time_.high >= 3 || numbered) step = std::max(step, Number(1));
    int free_from = 0;
    for (Number time = 0; time < time_.high; time += step) {
      const int x = x_of(time);
      shapes.emplace_back(stroke({{x, -10}, {x, bottom + 30}}, {Ink::faint, 5}));
      const Number label = numbered && time == 0 ? 1 : time;
      const Lettering tick = placed(fitted(label, kSmallSize, 500), label_at(label));
      if (tick.box.left < free_from || tick.box.grown(40).overlaps(end.box)) continue;
      free_from = tick.box.right + 40;
      shapes.emplace_back(tick);
    }
    shapes.emplace_back(stroke({{x_of(0), bottom}, {kWidth, bottom}}, {Ink::text, 7}));
    shapes.emplace_back(
        stroke({{x_of(time_.high), -10}, {x_of(time_.high), bottom + 30}}, {Ink::text, 7}));
    drawing_.add(std::move(shapes));
  }

  Bar bar_of(ArcIndex arc) const {
    if (project_.is_location(arc)) return Bar::part;
    return schedule_.is_critical(arc) ? Bar::critical : Bar::with_float;
  }

  void paint_row(ArcIndex arc) {
    const int y = static_cast<int>(arc) * row_height_ + row_height_ / 2;
    const int half = row_height_ * 29 / 100;
    const Number finish = starts_[arc] + schedule_.duration(arc);
    Box box{x_of(starts_[arc]), y - half, x_of(finish), y + half};
    if (schedule_.duration(arc) > 0) box.right = std::max(box.right, box.left + 1);
    Shapes shapes{placed(name(arc), {0, y}, Lettering::Align::left),
                  placed(duration(arc), {durations_end_, y}, Lettering::Align::right)};
    if (starts_[arc] > schedule_.early_start(arc)) {
      shapes.emplace_back(float_symbol({box.left, y}, x_of(schedule_.early_start(arc))));
    }
    const Number latest = schedule_.late_finish(arc) + time_.high - schedule_.duration();
    if (finish < latest) shapes.emplace_back(float_symbol({box.right, y}, x_of(latest)));
    for (Shape& shape : bar_symbol(box, bar_of(arc))) shapes.push_back(std::move(shape));
    const std::string facts = fmt::format(
        "{} {}: from {} to {}, {}", project_.is_location(arc) ? "The part at" : "Activity",
        project_.arc_name(arc), shown_start(project_, starts_[arc]), finish,
        schedule_.is_critical(arc) ? "critical"
                                   : fmt::format("total float {}", schedule_.total_float(arc)));
    drawing_.description += fmt::format(" {}.", facts);
    drawing_.parts.push_back({std::move(shapes),
                              Part::Subject::arc,
                              arc,
                              facts,
                              {Plate{{0, y - row_height_ / 2, kWidth, y + row_height_ / 2}}}});
  }

  void explain() {
    const auto any = [&](auto test) {
      for (ArcIndex arc = 0; arc < rows_; ++arc) {
        if (test(arc)) return true;
      }
      return false;
    };
    Legend legend;
    const auto add_bar = [&](Bar bar, const Text& meaning) {
      if (any([&](ArcIndex arc) { return bar_of(arc) == bar && schedule_.duration(arc) > 0; })) {
        legend.add(bar_symbol({0, -40, kSampleWidth, 40}, bar), meaning);
      }
    };
    add_bar(Bar::critical, "critical");
    add_bar(Bar::with_float, "not critical");
    add_bar(Bar::part, "part of the divisible activity");
    if (any([&](ArcIndex arc) { return !schedule_.is_critical(arc); })) {
      legend.add({float_symbol({}, kSampleWidth)}, "total float");
    }
    if (any([&](ArcIndex arc) { return schedule_.duration(arc) == 0; })) {
      legend.add(bar_symbol({0, -40, 0, 40}, Bar::with_float), "takes no time");
    }
    if (any([&](ArcIndex arc) { return schedule_.duration(arc) < project_.normal_time(arc); })) {
      legend.add_text(say("$->$"), "shortened", Ink::path);
    }
    legend.append_to(drawing_);
  }

  const Project& project_;
  const Schedule& schedule_;
  const std::vector<Number>& starts_;
  std::size_t rows_;
  int row_height_;
  Range time_;
  int names_end_ = 0;
  int durations_end_ = 0;
  Drawing drawing_;
};

}  // namespace

Drawing draw_gantt(const Project& project, const Solution& solution) {
  const Schedule schedule(project, solution.durations);
  return draw_gantt(schedule, each_start(schedule, false));
}

Drawing draw_gantt(const Schedule& schedule, const std::vector<Number>& starts) {
  return GanttPainter(schedule, starts).paint();
}

std::vector<Number> late_starts(const Schedule& schedule) { return each_start(schedule, true); }

}  // namespace cpmtrace::figure
