#pragma once

#include <functional>
#include <optional>

#include "document/document.hpp"
#include "figure/nodes/node_scene.hpp"
#include "figure/scene.hpp"

namespace cpmtrace {

// Draws the figures for one project's narration. This one draws none, which suits plain text. What
// a figure shows is passed as a function, so that nothing is prepared in vain.
class Illustrator {
 public:
  virtual ~Illustrator() = default;

  // Networks that are not yet laid out will run across, however long they are.
  virtual void suit_a_screen() {}

  // The problem as given. It shows nothing of the solution.
  virtual std::optional<Figure> network() { return std::nullopt; }
  // Any scene on the network.
  virtual std::optional<Figure> on_network(const std::function<figure::Scene()>& /*scene*/) {
    return std::nullopt;
  }
  // Any scene on the activities as boxes.
  virtual std::optional<Figure> on_nodes(const std::function<figure::NodeScene()>& /*scene*/) {
    return std::nullopt;
  }
  // The network at the answer.
  virtual std::optional<Figure> optimum(const Solution& /*solution*/) { return std::nullopt; }
  virtual std::optional<Figure> gantt(const Solution& /*solution*/) { return std::nullopt; }
  // The same with each activity at its late start.
  virtual std::optional<Figure> late_gantt(const Solution& /*solution*/) { return std::nullopt; }
  // A figure that needs no layout of the network, such as a curve.
  virtual std::optional<Figure> chart(const std::function<Drawing()>& /*draw*/,
                                      const Text& /*caption*/) {
    return std::nullopt;
  }
  // Whether this step may have figures. A long run has them only for its first steps.
  virtual bool affords(const Run& /*run*/, std::size_t /*step*/) { return false; }
};

}  // namespace cpmtrace
