#include "figure/arrows/label_space.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "document/drawing/lettering.hpp"
#include "model/presentation.hpp"
#include "model/schedule.hpp"
#include "model/variability.hpp"

namespace cpmtrace::figure {
namespace {

constexpr int kWidestValue = 520;
constexpr int kWidestFlow = 640;
constexpr int kWidestRoomName = 620;
constexpr int kNodeHeight = 300;
constexpr int kRoundNode = 350;  // Up to this width a node is a circle.
constexpr int kNodePadding = 100;
constexpr Size kPage{4550, 5300};  // What a figure may take of it, less the legend.

int small_width(const Text& text) { return std::min(kWidestValue, text_width(text, kSmallSize)); }

int name_width(const Text& name) { return std::min(kWidestRoomName, text_width(name, kTextSize)); }

// The common denominator of the problem's times, as far as it could be shown.
Number grain_of(const Project& project) {
  Number grain = 1;
  for (ArcIndex arc = 0; arc < project.network().arc_count() && grain < 1000; ++arc) {
    grain *= (project.normal_time(arc) * grain).denominator();
    grain *= (project.crash_time(arc) * grain).denominator();
  }
  return grain;
}

// A number as long as any multiple of 1 / grain up to `most`.
Number as_long_as(const Number& most, const Number& grain) {
  return grain == 1 ? most.floor() : most.floor() + 1 / grain;
}

class Measurer {
 public:
  explicit Measurer(const Project& project)
      : project_(project),
        grain_(grain_of(project)),
        duration_(shown_event_time(
            project, earliest_times(project.network(), normal_times(project)).back())) {
    for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
      most_flow_ =
          project.is_location(arc) ? most_flow_ + 1 : std::max(most_flow_, project.slope(arc));
    }
  }

  int time_width() const {
    const Number plain = as_long_as(duration_, grain_);
    if (!has_locations(project_)) return small_width(plain);
    const Number last = as_long_as(duration_ + project_.problem().work.value_or(0) / 2, 2 * grain_);
    return std::max(small_width(Time(plain, 2)), small_width(last));
  }

  Size node(NodeIndex node) const {
    const int times = has_fixed_times(project_) ? 2 * time_width() + 40 : time_width();
    const int content = std::max(times, name_width(project_.network().node_name(node)));
    const int width = std::max(kNodeHeight, (content + kNodePadding + 1) / 2 * 2);
    return {width, width <= kRoundNode ? width : kNodeHeight};
  }

  ArcSpace arc(ArcIndex arc) const {
    const int name = name_width(say("**@**", shown_name(project_, arc)));
    const int value = value_width(arc);
    const bool stacked = name > 0 && value > 0 && name + value > 440;
    const Size caption = stacked
                             ? Size{std::max(name, value), 2 * kLineHeight}
                             : Size{name + value + (name > 0 && value > 0 ? 40 : 0), kLineHeight};
    return {caption, stacked, {note_width(arc), kLineHeight}};
  }

 private:
  int value_width(ArcIndex arc) const {
    if (project_.is_dummy(arc) && !is_wait(project_, arc)) return 0;
    if (project_.is_location(arc)) return time_width() + 100;
    const Number& normal = project_.normal_time(arc);
    if (project_.crash_time(arc) == normal)
      return std::min(kWidestValue, text_width(normal, kTextSize));
    const Number longest = as_long_as(normal, grain_);
    return small_width(say("$@->@$", longest, longest)) + 50;
  }

  int note_width(ArcIndex arc) const {
    if (has_fixed_times(project_)) return time_width() + 80;
    const int flow = std::min(
        kWidestFlow, text_width(say("$[@->@]$", most_flow_, most_flow_), kSmallSize * 9 / 10));
    return std::max(flow,
                    small_width(say("$(@, @)$", project_.crash_time(arc), project_.slope(arc))));
  }

  const Project& project_;
  Number grain_;
  Number duration_;
  Number most_flow_;
};

// Graphviz gives every rank the width of its widest member, so this is about the most it can need.
int greatest_width_across(const Network& network, const LabelSpace& room) {
  std::vector<int> ranks(network.node_count(), 1);
  int widest_node = 0;
  int widest_label = 0;
  for (NodeIndex node = 0; node < ranks.size(); ++node) {
    widest_node = std::max(widest_node, room.nodes[node].width);
    for (const ArcIndex arc : network.arcs_into(node)) {
      ranks[node] = std::max(ranks[node], ranks[network.arc(arc).tail] + 1);
      widest_label =
          std::max({widest_label, room.arcs[arc].caption.width, room.arcs[arc].note.width});
    }
  }
  return ranks.back() * (widest_node + widest_label + 200);
}

}  // namespace

std::string shown_name(const Project& project, ArcIndex arc) {
  const Network& network = project.network();
  const auto [tail, head] = network.arc(arc);
  const std::string ends = fmt::format("{}-{}", network.node_name(tail), network.node_name(head));
  return project.arc_name(arc) == ends ? "" : project.arc_name(arc);
}

int size_on_a_page(Size network) {
  return std::min({100, kPage.width * 100 / network.width, kPage.height * 100 / network.height});
}

std::vector<LabelSpace> label_spaces_for(const Project& project) {
  const Network& network = project.network();
  const Measurer measure(project);
  LabelSpace room;
  int widest_name = 0;
  for (NodeIndex node = 0; node < network.node_count(); ++node) {
    room.nodes.push_back(measure.node(node));
    widest_name = std::max(widest_name, small_width(network.node_name(node)));
  }
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) room.arcs.push_back(measure.arc(arc));
  if (!has_fixed_times(project)) {
    room.label = {widest_name + small_width(say("$(+)$")), kLineHeight};
    room.next_time = {measure.time_width() + 110, kLineHeight};
  }
  std::vector<LabelSpace> rooms{room};
  if (size_on_a_page({greatest_width_across(network, room), 1}) < kLegibleSize) {
    rooms.emplace_back(std::move(room)).downwards = true;
  }
  return rooms;
}

}  // namespace cpmtrace::figure
