#include "figure/arrows/network_key.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "document/drawing/lettering.hpp"
#include "figure/arrows/label_space.hpp"
#include "model/presentation.hpp"
#include "model/variability.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::figure {
namespace {

using Band = Scene::Band;
using Weight = Scene::Weight;

// What a scene has at least one of.
struct Contents {
  bool named = false;
  bool dummy = false;
  bool wait = false;
  bool location = false;
  bool duration = false;
  bool note = false;
  bool tight = false;
  bool slack = false;
  bool crashed = false;
  bool changes = false;
  bool leaving = false;
  bool entering = false;
  bool marked = false;
  bool label = false;
  Band band = Band::none;
};

Contents contents_of(const Project& project, const Scene& scene) {
  Contents has;
  for (ArcIndex index = 0; index < scene.arcs.size(); ++index) {
    const Scene::Arc& arc = scene.arcs[index];
    const bool tail_marked = scene.nodes[project.network().arc(index).tail].marked;
    const bool head_marked = scene.nodes[project.network().arc(index).head].marked;
    const bool is_activity = kind_of(project, index) == ArcKind::activity;
    has.named |= is_activity && !shown_name(project, index).empty();
    has.duration |= is_activity;
    has.dummy |= project.is_dummy(index);
    has.wait |= is_wait(project, index);
    has.location |= project.is_location(index);
    has.note |= !arc.note.empty();
    has.tight |= arc.weight == Weight::tight;
    has.slack |= arc.weight == Weight::slack;
    has.crashed |= arc.at_crash_time;
    has.changes |= arc.duration_changes || (arc.note_changes && !has_fixed_times(project));
    has.leaving |= scene.has_cut && tail_marked && !head_marked;
    has.entering |= scene.has_cut && !tail_marked && head_marked;
    if (arc.band != Band::none) has.band = arc.band == Band::plain ? Band::plain : Band::along;
  }
  for (const Scene::Node& node : scene.nodes) {
    has.marked |= node.marked;
    has.label |= !node.label.empty();
    has.changes |= !node.next_time.empty();
  }
  has.note |= scene.return_arc.has_value();
  return has;
}

void explain_nodes(Legend& legend, const Project& project, const Scene& scene) {
  const Compartments compartments = compartments_of(project, scene);
  if (compartments == Compartments::none) {
    legend.add(node_symbol(Box::around({}, {150, 150}), say("$i$"), {}, compartments), "event");
  } else if (compartments == Compartments::one) {
    legend.add(
        node_symbol(Box::around({}, {256, 256}), say("$i$"), {.time = say("$v$")}, compartments),
        scene.key.first_value.empty() ? "event, time" : say("event, @", scene.key.first_value));
  } else {
    const bool is_named = !scene.key.first_value.empty();
    legend.add(node_symbol(Box::around({}, {290, 290}), say("$i$"),
                           is_named ? Scene::Node{say("$a$"), say("$b$")}
                                    : Scene::Node{say("$E$"), say("$L$")},
                           compartments),
               is_named ? say("event, @ and @", scene.key.first_value, scene.key.second_value)
                        : "event, early and late time");
  }
}

void explain_arcs(Legend& legend, const Scene& scene, const Contents& has) {
  const auto add = [&](bool present, ArcKind kind, Weight weight, const Text& meaning) {
    if (present) legend.add(arc_symbol(sample_line(), kind, weight), meaning);
  };
  const Text& duration = scene.key.duration;
  add(has.duration && !has.tight && !has.slack, ArcKind::activity, Weight::plain,
      duration.empty() ? "activity"
                       : say(has.named ? "activity and its @" : "activity, with its @", duration));
  add(has.tight, ArcKind::activity, Weight::tight, scene.key.tight);
  add(has.slack, ArcKind::activity, Weight::slack, scene.key.slack);
  add(has.location, ArcKind::location, Weight::plain, scene.key.location);
  add(has.dummy, ArcKind::dummy, Weight::plain,
      has.wait ? "dummy, or a wait with its length" : "dummy");
  add(scene.return_arc.has_value(), ArcKind::return_arc, Weight::plain, "return arc");
  if (has.named && (has.tight || has.slack)) {
    legend.add_text(say("**A** $t$"), say("activity, @", duration));
  }
  if (has.crashed) legend.add_text("*", "fully crashed");
  if (has.note) legend.add_text(scene.key.note_sample, scene.key.note);
}

void explain_step(Legend& legend, const Scene& scene, const Contents& has) {
  Shapes marked{disc({}, 44, {Ink::cut, 22}, Ink::cut_wash)};
  if (has.label) {
    marked.emplace_back(
        placed(fitted(say("$(i+)$"), kSmallSize, 400, Ink::cut), {70, 0}, Lettering::Align::left));
    legend.add(std::move(marked), say("labelled from $i$ ($-$ against an arc)"));
    legend.add_text(kFirstLabel, "labelled first", Ink::cut);
  } else if (has.marked) {
    legend.add(std::move(marked), scene.key.marked);
  }
  const auto add_crossing = [&](bool leaves, const char* meaning) {
    legend.add({stroke(sample_line(), kCutPen), crossing_symbol({kSampleWidth / 2, 0}, leaves)},
               meaning);
  };
  if (has.leaving) add_crossing(true, "cut, arc leaving the set");
  if (has.entering) add_crossing(false, "cut, arc entering the set");
  if (has.band != Band::none) {
    Shapes sample = band_symbol(sample_line());
    for (const Shape& pointer : pointer_symbol({{35, 0}, {kSampleWidth + 35, 0}}, has.band)) {
      sample.push_back(pointer);
    }
    legend.add(std::move(sample), scene.key.band);
  }
  if (has.changes) legend.add_text(say("$a->b$"), "change", Ink::path);
}

std::string spoken(const Text& text) {
  std::string words;
  for (const Span& span : text.spans()) {
    if (span.role != Span::Role::sign) {
      words += span.text;
    } else if (span.text != "[" && span.text != "]") {
      words += span.text == "->" ? " becomes " : unicode_sign(span.text);
    }
  }
  return words;
}

// One sentence that lists what is known of something.
class Facts {
 public:
  explicit Facts(std::string subject) : subject_(std::move(subject)) {}

  void add(std::string_view name, const Text& value) {
    if (!value.empty()) facts_.push_back(fmt::format("{} {}", name, spoken(value)));
  }
  void add_if(bool holds, const Text& fact) {
    if (holds) facts_.push_back(spoken(fact));
  }
  std::string sentence() const {
    return fmt::format(" {}{}{}.", subject_, facts_.empty() ? "" : ": ", join(facts_, ", "));
  }

 private:
  std::string subject_;
  std::vector<std::string> facts_;
};

std::string describe_arc(const Project& project, const Scene& scene, ArcIndex index,
                         const Scene::Arc& arc) {
  const auto [tail, head] = ends_of(project.network(), index);
  Facts facts(arc_title(project, index));
  facts.add(kind_of(project, index) == ArcKind::location ? "work" : spoken(scene.key.duration),
            arc.duration);
  facts.add(spoken(scene.key.note_name), arc.note);
  facts.add_if(arc.at_crash_time, "fully crashed");
  facts.add_if(arc.weight == Weight::tight, scene.key.tight);
  facts.add_if(arc.band != Band::none, say("marked (@)", scene.key.band));
  facts.add_if(scene.has_cut && scene.nodes[tail].marked != scene.nodes[head].marked, "in the cut");
  return facts.sentence();
}

}  // namespace

ArcKind kind_of(const Project& project, ArcIndex arc) {
  if (arc == kReturnArc) return ArcKind::return_arc;
  if (project.is_dummy(arc)) return ArcKind::dummy;
  return project.is_location(arc) ? ArcKind::location : ArcKind::activity;
}

Compartments compartments_of(const Project& project, const Scene& scene) {
  if (!scene.has_times) return Compartments::none;
  const bool has_two = scene.key.first_value.empty() || !scene.key.second_value.empty();
  return has_fixed_times(project) && has_two ? Compartments::two : Compartments::one;
}

Legend legend_of(const Project& project, const Scene& scene) {
  const Contents has = contents_of(project, scene);
  Legend legend;
  explain_nodes(legend, project, scene);
  explain_arcs(legend, scene, has);
  explain_step(legend, scene, has);
  return legend;
}

std::string node_title(const Project& project, NodeIndex node) {
  return "Event " + project.network().node_name(node);
}

std::string arc_title(const Project& project, ArcIndex arc) {
  constexpr std::string_view kKinds[] = {"Activity ", "Dummy ", "Location ", "Return arc"};
  const Network& network = project.network();
  const auto [tail, head] = ends_of(network, arc);
  return fmt::format("{}{}, from {} to {}", kKinds[static_cast<std::size_t>(kind_of(project, arc))],
                     arc == kReturnArc ? "" : project.arc_name(arc), network.node_name(tail),
                     network.node_name(head));
}

std::string description_of(const Project& project, const Scene& scene) {
  std::string description =
      fmt::format("An arrow network of {} events.", project.network().node_count());
  for (NodeIndex index = 0; index < scene.nodes.size() && scene.has_times; ++index) {
    const Scene::Node& node = scene.nodes[index];
    Facts facts(node_title(project, index));
    const bool is_named = !scene.key.first_value.empty();
    const char* usual = has_fixed_times(project) ? "early time" : "time";
    facts.add(is_named ? spoken(scene.key.first_value) : usual, node.time);
    facts.add(is_named ? spoken(scene.key.second_value) : "late time", node.late_time);
    facts.add("new time", node.next_time);
    facts.add_if(node.marked, scene.key.marked);
    description += facts.sentence();
  }
  for (ArcIndex arc = 0; arc < scene.arcs.size(); ++arc) {
    description += describe_arc(project, scene, arc, scene.arcs[arc]);
  }
  if (scene.return_arc) description += describe_arc(project, scene, kReturnArc, *scene.return_arc);
  return description;
}

}  // namespace cpmtrace::figure
