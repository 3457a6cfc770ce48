#include "figure/drawing_illustrator.hpp"

#include <map>
#include <set>

#include "base/format.hpp"
#include "figure/arrows/network_drawing.hpp"
#include "figure/gantt_drawing.hpp"
#include "figure/limits.hpp"
#include "figure/nodes/node_drawing.hpp"
#include "figure/resource_drawing.hpp"
#include "model/presentation.hpp"

namespace cpmtrace {
namespace figure {
namespace {

Figure figure_of(Drawing drawing, Text caption) {
  return {std::make_shared<const Drawing>(std::move(drawing)), std::move(caption)};
}

class DrawingIllustrator : public Illustrator {
 public:
  DrawingIllustrator(const Project& project, LayoutEngine engine,
                     std::function<void(const std::string&)> on_notice)
      : project_(project), engine_(std::move(engine)), on_notice_(std::move(on_notice)) {}

  void suit_a_screen() override { may_run_down_ = false; }

  std::optional<Figure> network() override {
    if (in_nodes(project_)) return on_nodes([&] { return blank_boxes(project_); });
    return on_network([&] { return problem_scene(project_); });
  }

  std::optional<Figure> optimum(const Solution& solution) override {
    if (in_nodes(project_))
      return on_nodes([&] { return filled_boxes({project_, solution.durations}); });
    return on_network([&] { return optimum_scene(project_, solution); });
  }

  std::optional<Figure> chart(const std::function<Drawing()>& draw, const Text& caption) override {
    return figure_of(draw(), caption);
  }

  std::optional<Figure> gantt(const Solution& solution) override {
    if (!is_small_enough()) return std::nullopt;
    if (has_resources(project_)) {
      return figure_of(draw_resources(project_, {all_placed(starts_of(project_, solution))}),
                       "The schedule, and its use of resources.");
    }
    return figure_of(draw_gantt(project_, solution),
                     "The schedule, with each activity at its early start.");
  }

  std::optional<Figure> late_gantt(const Solution& solution) override {
    if (!is_small_enough()) return std::nullopt;
    const Schedule schedule(project_, solution.durations);
    return figure_of(draw_gantt(schedule, late_starts(schedule)),
                     "The schedule, with each activity at its late start.");
  }

  std::optional<Figure> on_nodes(const std::function<NodeScene()>& make_scene) override {
    if (!is_small_enough()) return std::nullopt;
    if (!node_layout_) node_layout_ = lay_out_nodes(project_);
    const NodeScene scene = make_scene();
    return figure_of(draw_nodes(project_, *node_layout_, scene), scene.caption);
  }

  bool affords(const Run& run, std::size_t step) override {
    if (!is_small_enough()) return false;
    const std::size_t most = kMostStepsTimesActivities / activities();
    std::set<std::size_t>& drawn = steps_drawn_[run.method];
    if (drawn.size() < most) drawn.insert(step);
    if (drawn.count(step) != 0) return true;
    notify(fmt::format(
        "figures are left out from step {} on: with {} activities, {} steps of a run are drawn; "
        "`cpmtrace figure --step N` draws any other",
        step, activities(), most));
    return false;
  }

  std::optional<Figure> on_network(const std::function<Scene()>& make_scene) override {
    if (in_nodes(project_)) return on_nodes([&] { return boxes_of(project_, make_scene()); });
    if (!is_small_enough()) return std::nullopt;
    if (const std::size_t arcs = project_.network().arc_count(); arcs > kMostArcsDrawn) {
      notify(fmt::format(
          "the network is not drawn: figures are for up to {} arcs, and with its dummies it has {}",
          kMostArcsDrawn, arcs));
      return std::nullopt;
    }
    if (engine_) layout_ = lay_out(project_, std::exchange(engine_, nullptr), may_run_down_);
    if (!layout_) {
      notify(
          "the network is not drawn: Graphviz's `dot` is missing or gave no layout; install "
          "Graphviz to get these figures");
      return std::nullopt;
    }
    const Scene scene = make_scene();
    return figure_of(draw_network(project_, *layout_, scene), scene.caption);
  }

 private:
  std::size_t activities() const { return project_.problem().activities.size(); }

  void notify(const std::string& notice) {
    if (const auto listener = std::exchange(on_notice_, nullptr)) listener(notice);
  }

  bool is_small_enough() {
    const auto why = why_not_drawn(project_);
    if (why) notify(*why);
    return !why;
  }

  const Project& project_;
  LayoutEngine engine_;                                // Empty once it has been asked.
  std::function<void(const std::string&)> on_notice_;  // Likewise.
  std::optional<NetworkLayout> layout_;
  bool may_run_down_ = true;
  std::optional<NodeLayout> node_layout_;
  std::map<Method, std::set<std::size_t>> steps_drawn_;
};

}  // namespace
}  // namespace figure

std::optional<std::string> why_not_drawn(const Project& project) {
  const std::size_t activities = project.problem().activities.size();
  if (activities <= kMostActivitiesDrawn) return std::nullopt;
  return fmt::format(
      "the network and the Gantt chart are not drawn: figures are for up to {} "
      "activities, and this problem has {}",
      kMostActivitiesDrawn, activities);
}

std::unique_ptr<Illustrator> make_illustrator(const Project& project, LayoutEngine engine,
                                              std::function<void(const std::string&)> on_notice) {
  return std::make_unique<figure::DrawingIllustrator>(project, std::move(engine),
                                                      std::move(on_notice));
}

}  // namespace cpmtrace
