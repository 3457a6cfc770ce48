#include "figure/arrows/label_space.hpp"
#include "figure/nodes/node_drawing.hpp"
#include "support/catch.hpp"
#include "support/linked_problems.hpp"
#include "support/problems.hpp"

namespace cpmtrace::figure {
namespace {

// Boxes, labels and connectors.
std::vector<Box> things_in(const NodeLayout& layout) {
  std::vector<Box> things;
  for (const auto& box : layout.boxes) {
    if (box) things.push_back(*box);
  }
  for (const auto& arrow : layout.arrows) {
    for (const Lettering& label : arrow.labels) things.push_back(label.box.grown(-1));
  }
  for (const Lettering& connector : layout.connectors) things.push_back(connector.box);
  return things;
}

std::size_t overlaps_in(const std::vector<Box>& things) {
  std::size_t count = 0;
  for (std::size_t a = 0; a < things.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) count += things[a].overlaps(things[b]) ? 1 : 0;
  }
  return count;
}

std::size_t boxes_crossed(const NodeLayout& layout) {
  std::size_t count = 0;
  for (const auto& arrow : layout.arrows) {
    for (const Polyline& piece : arrow.pieces) {
      const Box reach = bounds(piece).grown(1);
      for (const auto& box : layout.boxes) {
        count += box && reach.overlaps(*box) && meets(piece, box->grown(-5)) ? 1 : 0;
      }
    }
  }
  return count;
}

TEST_CASE("in a node figure nothing overlaps, and each arrow joins its two boxes and no other") {
  Random random(22);
  for (int round = 0; round < 24; ++round) {
    CAPTURE(round);
    const auto mix = static_cast<testing::LinkMix>(round % 3);
    const Project project(
        testing::random_linked_problem(random, mix, round < 18 ? 14 : 60).problem);
    const NodeLayout layout = lay_out_nodes(project);
    REQUIRE(overlaps_in(things_in(layout)) == 0);
    REQUIRE(boxes_crossed(layout) == 0);
    for (const auto& arrow : layout.arrows) {
      REQUIRE(distance(arrow.pieces.front().front(), layout.boxes[arrow.from].value()) <= 1);
      REQUIRE(distance(arrow.pieces.back().back(), layout.boxes[arrow.to].value()) <= 1);
    }
    const Drawing drawing =
        draw_nodes(project, layout, filled_boxes({project, normal_times(project)}));
    REQUIRE(drawing.frame.joined(drawing.extent()) == drawing.frame);
  }
}

TEST_CASE("a chain of 60 boxes is folded to stay legible on a page") {
  Problem problem;
  for (int k = 0; k < 60; ++k) {
    problem.activities.push_back({.id = std::to_string(k), .duration = 1});
    if (k > 0) problem.activities.back().after = {std::to_string(k - 1)};
  }
  const Project project(problem);
  CHECK(size_on_a_page(lay_out_nodes(project).frame.size()) >= 60);
}

TEST_CASE("blank boxes give nothing of the solution away") {
  const Project project(testing::activities("A:17 B:14<A C:5<A"));
  const NodeLayout layout = lay_out_nodes(project);
  CHECK_THAT(
      draw_nodes(project, layout, filled_boxes({project, normal_times(project)})).description,
      Says("C: early start 17, duration 5, early finish 22, late start 26, total float 9"));
  CHECK_THAT(draw_nodes(project, layout, blank_boxes(project)).description,
             Says("C: duration 5, after A."));
}

TEST_CASE("an author's dummy has no box, and its precedence becomes a link") {
  const Project project(testing::arrows("1-2:3 1-3:2 2-3:0 3-4:1"));
  const NodeLayout layout = lay_out_nodes(project);
  CHECK_FALSE(layout.boxes[2].has_value());
  CHECK(layout.links->into(3).size() == 2);
}

}  // namespace
}  // namespace cpmtrace::figure
