// Activities stand in columns, and a link that passes a column has a lane of its own in it, so no
// line crosses a box or a label. A figure too long for a page runs downwards, or is folded in
// bands.
#include "figure/nodes/node_layout.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "document/drawing/lettering.hpp"
#include "figure/arrows/label_space.hpp"
#include "figure/nodes/layers.hpp"
#include "model/presentation.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::figure {
namespace {

constexpr int kBetweenBoxes = 130;
constexpr int kLaneBreadth = 90;
constexpr int kBetweenBands = 300;
constexpr int kStub = 70;  // A line leaves and enters a box at a right angle for this long.
constexpr int kWidestConnector = 420;

struct BoxShape {
  Size size;
  int side_cell = 0;
};

BoxShape shape_of_boxes(const Project& project) {
  const auto& activities = project.problem().activities;
  const Schedule schedule(project, normal_times(project));
  int side = text_width(say("**@**", shown_start(project, schedule.duration())), kTextSize);
  int middle = side;
  int inside = 0;
  std::size_t lines = 0;
  for (std::size_t k = 0; k < activities.size(); ++k) {
    for (const Number& time : {schedule.early_finish(k), schedule.late_start(k)}) {
      side = std::max(side, text_width(time, kTextSize));
    }
    const Text terms = crash_terms(project, k);
    const Number& normal = project.normal_time(k);
    middle = std::max({middle, text_width(schedule.total_float(k), kTextSize),
                       terms.empty() ? text_width(normal, kTextSize)
                                     : text_width(say("$@->@$*", normal, normal), kSmallSize)});
    inside = std::max(inside, text_width(say("**@** @", activities[k].id, terms), kTextSize));
    const auto subtitles = subtitles_of(project, k);
    for (const Text& line : subtitles) inside = std::max(inside, text_width(line, 75));
    lines = std::max(lines, subtitles.size());
  }
  side = std::clamp(side + 45, 175, 400);
  middle = std::clamp(middle + 45, side, 460);
  const int spare = std::max(0, std::min(inside + 50, 780) - 2 * side - middle) / 3;
  const int height = 3 * kCellHeight + 10 + static_cast<int>(lines) * kSubtitleHeight;
  return {{2 * side + middle + 3 * spare, height}, side + spare};
}

// An activity stands in the first column that its predecessors allow.
std::vector<std::size_t> ranks_of(const Links& links) {
  std::vector<std::size_t> rank(links.order().size());
  for (const std::size_t k : links.order()) {
    for (const Link& link : links.into(k)) rank[k] = std::max(rank[k], rank[link.from] + 1);
  }
  for (auto k = links.order().rbegin(); k != links.order().rend(); ++k) {
    if (!links.into(*k).empty() || links.out_of(*k).empty()) continue;
    std::size_t next = SIZE_MAX;
    for (const std::size_t link : links.out_of(*k)) next = std::min(next, rank[links[link].to]);
    // People look for the first activities on the left, so only a long way is saved.
    if (next > 6) rank[*k] = next - 1;
  }
  return rank;
}

std::vector<NodeLayout::Arrow> arrows_of(const Links& links) {
  std::vector<NodeLayout::Arrow> arrows;
  for (std::size_t k = 0; k < links.all().size(); ++k) {
    if (arrows.empty() || arrows.back().from != links[k].from || arrows.back().to != links[k].to) {
      arrows.push_back({links[k].from, links[k].to});
    }
    arrows.back().links.push_back(k);
  }
  constexpr std::size_t kMostLabels = 4;
  for (NodeLayout::Arrow& arrow : arrows) {
    if (arrow.links.size() == 1 && links[arrow.links.front()].is_plain()) continue;
    for (const std::size_t k : arrow.links) {
      if (arrow.labels.size() > kMostLabels) break;
      const std::string label = arrow.labels.size() == kMostLabels ? "..."
                                : links[k].is_plain()              ? "FS"
                                                      : link_label(links[k].type, links[k].lag);
      arrow.labels.push_back(fitted(label, 80, 500));
    }
  }
  return arrows;
}

// Works along the direction of time, as x, and across it, as y. Going down the page swaps the two.
class NodePlacer {
 public:
  NodePlacer(const Project& project, const NodeLayout& blank, Size box, bool downwards,
             std::size_t bands)
      : project_(project), layout_(blank), downwards_(downwards), box_(turned(box)) {
    make_layers(bands);
    for (std::size_t k = 0; k < layout_.arrows.size(); ++k) route(k);
    layers_.arrange();
    space_layers();
  }

  NodeLayout finish() {
    std::optional<Box> frame;
    const auto hold = [&frame](const Box& box) { frame = frame ? frame->joined(box) : box; };
    for (std::size_t k = 0; k < chains_.size(); ++k) {
      if (chains_[k].empty()) continue;
      hold(layout_.boxes[k].emplace(Box::around(middle_of(chains_[k].front()), turned(box_))));
      for (const std::size_t item : chains_[k]) {
        if (!slab_of(item).is_fold) continue;
        for (const bool resumed : {false, true}) {
          hold(layout_.connectors.emplace_back(placed(connector(k), middle_of(item, resumed)))
                   .box.grown(50));
        }
      }
    }
    for (std::size_t k = 0; k < routes_.size(); ++k) {
      NodeLayout::Arrow& arrow = layout_.arrows[k];
      arrow.pieces = line_through(routes_[k]);
      for (const Polyline& piece : arrow.pieces) hold(bounds(piece));
      Point at = middle_of(routes_[k][routes_[k].size() - 2]);
      at.y -= label_size(arrow).height / 2;
      for (Lettering& label : arrow.labels) {
        label = placed(label, at + Point{0, label.box.height() / 2});
        at.y += label.box.height();
        hold(label.box);
      }
    }
    layout_.frame = frame.value_or(Box{}).grown(60);
    return std::move(layout_);
  }

 private:
  // A layer of boxes, of labels, or of connectors. The last is drawn twice: it ends one band and
  // begins the next.
  struct Slab {
    bool has_boxes = false;
    bool is_fold = false;
    std::size_t band = 0;
    int depth = 0;
    int start = 0;
  };

  Size turned(Size size) const { return downwards_ ? Size{size.height, size.width} : size; }
  Point turned(Point point) const { return downwards_ ? Point{point.y, point.x} : point; }
  const Slab& slab_of(std::size_t item) const { return slabs_[layers_.items[item].layer]; }

  Lettering connector(std::size_t activity) const {
    return fitted(project_.arc_name(activity), kSmallSize, kWidestConnector);
  }

  static Size label_size(const NodeLayout::Arrow& arrow) {
    Size size;
    for (const Lettering& label : arrow.labels) {
      size = {std::max(size.width, label.box.width()), size.height + label.box.height()};
    }
    return size;
  }

  void make_layers(std::size_t bands) {
    const std::vector<std::size_t> rank = ranks_of(*layout_.links);
    const std::size_t ranks = *std::max_element(rank.begin(), rank.end()) + 1;
    std::vector<bool> is_labelled(ranks);
    for (const NodeLayout::Arrow& arrow : layout_.arrows) {
      if (!arrow.labels.empty()) is_labelled[rank[arrow.to]] = true;
    }
    const std::size_t in_a_band = (ranks + bands - 1) / bands;
    std::vector<std::size_t> layer_of_rank;
    for (std::size_t r = 0; r < ranks; ++r) {
      const std::size_t band = r / in_a_band;
      if (r > 0 && r % in_a_band == 0) slabs_.push_back({.is_fold = true, .band = band - 1});
      if (is_labelled[r]) slabs_.push_back({.band = band});
      layer_of_rank.push_back(slabs_.size());
      slabs_.push_back({.has_boxes = true, .band = band, .depth = box_.width});
    }
    chains_.resize(rank.size());
    for (std::size_t k = 0; k < rank.size(); ++k) {
      if (is_only_a_link(project_, k)) continue;
      chains_[k].push_back(layers_.add(layer_of_rank[rank[k]], box_.height + kBetweenBoxes, false));
    }
  }

  std::size_t add_after(std::size_t item, Size size) {
    const std::size_t layer = layers_.items[item].layer + 1;
    slabs_[layer].depth = std::max(slabs_[layer].depth, size.width);
    const std::size_t added = layers_.add(layer, size.height, true);
    layers_.join(item, added);
    return added;
  }

  // All links from one activity share a lane until each branches off, so however many links there
  // are, no layer holds more lanes than there are activities.
  void route(std::size_t index) {
    const NodeLayout::Arrow& arrow = layout_.arrows[index];
    auto& chain = chains_[arrow.from];
    const std::size_t target = chains_[arrow.to].front();
    const std::size_t first = layers_.items[chain.front()].layer;
    const std::size_t shared = layers_.items[target].layer - first - (arrow.labels.empty() ? 0 : 1);
    while (chain.size() < shared) {
      const Size tag = turned(connector(arrow.from).box.grown(50).size());
      const bool folds = slabs_[first + chain.size()].is_fold;
      chain.push_back(add_after(chain.back(), folds ? tag : Size{0, kLaneBreadth}));
    }
    auto& items = routes_.emplace_back(chain.begin(), chain.begin() + shared);
    if (!arrow.labels.empty()) {
      const Size size = turned(label_size(arrow));
      items.push_back(add_after(items.back(), {size.width + 20, size.height + 70}));
    }
    layers_.join(items.back(), target);
    items.push_back(target);
  }

  // Steep lines are hard to tell apart, so a gap widens with the height that its lines climb.
  int gap_before(std::size_t layer) const {
    int climb = 0;
    for (const std::size_t item : layers_.rows[layer]) {
      for (const std::size_t other : layers_.items[item].before) {
        climb = std::max(climb, std::abs(layers_.items[item].centre - layers_.items[other].centre));
      }
    }
    const int least =
        40 + (slabs_[layer].has_boxes ? 100 : 0) + (slabs_[layer - 1].has_boxes ? 30 : 0);
    return least + std::min(climb / 5, 420);
  }

  void space_layers() {
    for (std::size_t layer = 1; layer < slabs_.size(); ++layer) {
      const Slab& last = slabs_[layer - 1];
      slabs_[layer].start = (last.is_fold ? 0 : last.start) + last.depth + gap_before(layer);
    }
    std::vector<std::pair<int, int>> spans(slabs_.back().band + 1, {INT32_MAX, INT32_MIN});
    for (const Layers::Item& item : layers_.items) {
      const Slab& slab = slabs_[item.layer];
      for (std::size_t band = slab.band; band <= slab.band + (slab.is_fold ? 1 : 0); ++band) {
        spans[band].first = std::min(spans[band].first, item.centre - item.breadth / 2);
        spans[band].second = std::max(spans[band].second, item.centre + item.breadth / 2);
      }
    }
    int taken = 0;
    for (const auto& [top, bottom] : spans) {
      shifts_.push_back(taken - top);
      taken += bottom - top + kBetweenBands;
    }
  }

  // Where a line enters an item's layer, before any turning.
  Point entry_of(std::size_t item, bool resumed = false) const {
    const Slab& slab = slab_of(item);
    return {resumed ? 0 : slab.start,
            layers_.items[item].centre + shifts_[slab.band + (resumed ? 1 : 0)]};
  }

  Point middle_of(std::size_t item, bool resumed = false) const {
    return turned(entry_of(item, resumed) + Point{slab_of(item).depth / 2, 0});
  }

  std::vector<Polyline> line_through(const std::vector<std::size_t>& items) const {
    std::vector<Polyline> pieces{{entry_of(items.front()) + Point{box_.width, 0}}};
    for (std::size_t k = 1; k < items.size(); ++k) {
      const Slab& slab = slab_of(items[k]);
      Polyline& line = pieces.back();
      const bool is_last = k + 1 == items.size();
      const Point from = line.back();
      const Point entry = entry_of(items[k]);
      const Point to = entry - Point{is_last ? kStub : 0, 0};
      const Point ease{(to.x - from.x) * 45 / 100, 0};
      const Polyline curve = flattened({from, from + ease, to - ease, to});
      line.insert(line.end(), curve.begin(), curve.end());
      line.push_back(entry + Point{is_last ? 0 : slab.depth / (slab.is_fold ? 2 : 1), 0});
      if (!slab.is_fold) continue;
      const Point again = entry_of(items[k], true);
      pieces.push_back({again + Point{slab.depth / 2, 0}, again + Point{slab.depth, 0}});
    }
    for (Polyline& line : pieces) {
      for (Point& point : line) point = turned(point);
      line.erase(std::unique(line.begin(), line.end()), line.end());
      line = simplified(line, 1);
    }
    return pieces;
  }

  const Project& project_;
  NodeLayout layout_;
  bool downwards_;
  Size box_;
  Layers layers_;
  std::vector<Slab> slabs_;
  std::vector<std::vector<std::size_t>> chains_;  // By activity: its box, and then its lane.
  std::vector<std::vector<std::size_t>> routes_;  // By arrow: the items that it passes.
  std::vector<int> shifts_;                       // By band.
};

}  // namespace

std::vector<Text> subtitles_of(const Project& project, std::size_t activity) {
  const Activity& data = project.problem().activities[activity];
  std::vector<Text> lines;
  if (!data.name.empty()) lines.emplace_back(data.name);
  if (data.not_before.sign() != 0) {
    lines.push_back(say("not before @", shown_start(project, data.not_before)));
  }
  return lines;
}

Text crash_terms(const Project& project, std::size_t activity) {
  if (project.crash_time(activity) == project.normal_time(activity)) return {};
  return say("$(@, @)$", project.crash_time(activity), project.slope(activity));
}

NodeLayout lay_out_nodes(const Project& project) {
  const BoxShape shape = shape_of_boxes(project);
  NodeLayout blank{.links = links_of(project), .side_cell = shape.side_cell};
  blank.boxes.resize(project.problem().activities.size());
  blank.arrows = arrows_of(*blank.links);

  // People expect one band that runs to the right, so each later way must be clearly better.
  constexpr std::pair<bool, std::size_t> kWays[] = {{false, 1}, {true, 1},  {false, 2}, {false, 3},
                                                    {true, 2},  {false, 4}, {true, 3},  {false, 8}};
  NodeLayout best;
  int best_size = INT32_MIN / 2;
  for (const auto& [downwards, bands] : kWays) {
    if (best_size >= kLegibleSize - 7) break;
    NodeLayout layout = NodePlacer(project, blank, shape.size, downwards, bands).finish();
    if (const int size = size_on_a_page(layout.frame.size()); size > best_size + 4) {
      best = std::move(layout);
      best_size = size;
    }
  }
  return best;
}

}  // namespace cpmtrace::figure
