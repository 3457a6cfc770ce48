#include "methods/resources/search_tree.hpp"

#include <algorithm>

#include "document/drawing/lettering.hpp"
#include "figure/legend.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/solving.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostNodesDrawn = 45;

// A search that tries a limit only asks whether some schedule ends by `best`.
bool has_horizon(const ScheduleStep& at) { return at.has_number("limit"); }

Text delay_in_words(const ScheduleStep& at) {
  return at.number("parent") == 0 ? "the root" : say("delay @", at.words.arcs(at.set("delayed")));
}

Text fate_in_words(const ScheduleStep& at) {
  if (at.step.name == "branch") return say("overload at @", at.start(at.number("time")));
  if (at.step.name == "schedule") return say("a schedule of **@**", at.number("time"));
  return at.has_number("dominated by")
             ? say("cut off: node @ dominates it", at.number("dominated by"))
             : say(has_horizon(at) ? "cut off: past @" : "cut off: not below @", at.number("best"));
}

struct TreeRow {
  std::size_t parent;
  std::size_t depth;
  std::string fate_name;
  Text delay;
  Number bound;
  Text reason;
  Text fate;
};

struct SearchTree {
  Text title;
  std::vector<TreeRow>
      rows{};  // Node k is row k - 1, since nodes are numbered as they are visited.
  Number nodes{};
};

std::vector<SearchTree> trees_of(const Telling& telling) {
  std::vector<SearchTree> trees;
  const Starts none;
  for (const GeneralStep& step : telling.recording.steps) {
    const ScheduleStep at{telling.words, telling.run(), step, none, none};
    if (!trees.empty() && trees.back().nodes == 0) trees.back().nodes = at.number("nodes");
    if (!at.has_number("parent")) continue;
    const std::size_t parent = at.count("parent");
    if (parent == 0 || trees.empty())
      trees.push_back({has_horizon(at) ? say("The search tree for a limit of @", at.number("limit"))
                                       : "The search tree"});
    std::vector<TreeRow>& rows = trees.back().rows;
    rows.push_back({parent, parent == 0 ? 0 : rows.at(parent - 1).depth + 1, step.name,
                    delay_in_words(at), at.number("bound"), bound_reason(at, false),
                    fate_in_words(at)});
  }
  return trees;
}

figure::Plate node_symbol(figure::Point centre, const std::string& fate) {
  using figure::Ink;
  const figure::Box box = figure::Box::around(centre, {150, 116});
  if (fate == "schedule") return {box, 0, {Ink::path, 18}, Ink::path_wash};
  return fate == "branch" ? figure::Plate{box, 58, {Ink::cut, 10}, Ink::cut_wash}
                          : figure::Plate{box, 58, {Ink::muted, 7, 24}, Ink::paper};
}

// A line for each node, set in by its depth: a tree that is far deeper than wide stays readable.
Drawing draw_tree(const std::vector<TreeRow>& rows) {
  using namespace figure;
  constexpr int kRowHeight = 150;
  std::size_t deepest = 1;
  for (const TreeRow& row : rows) deepest = std::max(deepest, row.depth);
  const int indent = std::min(170, 1500 / static_cast<int>(deepest));
  const auto centre = [&](std::size_t k) {
    return Point{static_cast<int>(rows[k].depth) * indent, static_cast<int>(k) * kRowHeight};
  };
  Drawing drawing{.title = "The search tree"};
  Shapes lines;
  Shapes nodes;
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const TreeRow& row = rows[k];
    const Point at = centre(k);
    if (row.parent != 0) {
      const Point from = centre(row.parent - 1);
      lines.emplace_back(stroke({from, {from.x, at.y}, at}, {Ink::muted, 7}));
    }
    const Text line = say("@; bound **@** (@); @", row.delay, row.bound, row.reason, row.fate);
    nodes.insert(nodes.end(),
                 {node_symbol(at, row.fate_name), placed(fitted(k + 1, kSmallSize, 130), at),
                  placed(fitted(line, kSmallSize, 4600 - at.x), at + Point{120, 0},
                         Lettering::Align::left)});
    drawing.description += say("Node @: @. ", k + 1, line).plain();
  }
  drawing.add(std::move(lines));
  drawing.add(std::move(nodes));
  drawing.frame = drawing.extent().joined({0, 0, 3600, 0}).grown(50);
  Legend legend;
  legend.add({node_symbol({75, 0}, "branch")}, "branches");
  legend.add({node_symbol({75, 0}, "cut off")}, "cut off");
  if (std::any_of(rows.begin(), rows.end(),
                  [](const TreeRow& row) { return row.fate_name == "schedule"; }))
    legend.add({node_symbol({75, 0}, "schedule")}, "a better schedule");
  legend.append_to(drawing);
  return drawing;
}

Text conflict_in_words(const ScheduleStep& at) {
  const Number time = at.number("time");
  const Text ways = at.has_number("ways")
                        ? counted(at.number("ways"), "smallest set", "smallest sets")
                        : "many smallest sets";
  const auto breaches = breaches_of(at.project(), at.shown(), at.limits());
  return say(
      "Starting everything as early as it can gives an overload: @. It can be ended by "
      "delaying @.",
      breaches.empty() ? say("at @", at.start(time)) : Text(breaches.front().words),
      at.number("ways") == 1 ? "just one smallest set" : say("any of @", ways));
}

Table tree_table(const std::vector<TreeRow>& rows) {
  Table table{{{"Node"},
               {"Parent"},
               words_column("Branch"),
               {"Bound"},
               words_column("From"),
               words_column("Then")}};
  for (const TreeRow& row : rows) {
    table.rows.push_back({{table.rows.size() + 1},
                          {row.parent == 0 ? Text() : row.parent},
                          {row.delay},
                          {row.bound},
                          {row.reason},
                          {row.fate}});
  }
  return table;
}

}  // namespace

void add_bound(const Project& project, const NodeBound& bound, GeneralStep& step) {
  step.numbers.emplace_back("bound", bound.value);
  if (bound.reason == NodeBound::Reason::work) {
    step.numbers.emplace_back("work of resource", Number(bound.resource + 1));
  } else {
    step.activities.emplace_back(
        bound.reason == NodeBound::Reason::path ? "path from" : "exclusive",
        without_dummies(project, bound.activities));
  }
}

GeneralStep node_step(const Project& project, const SearchNode& node, const Number& best) {
  using Fate = SearchNode::Fate;
  GeneralStep step{.name = node.fate == Fate::branches    ? "branch"
                           : node.fate == Fate::completes ? "schedule"
                                                          : "cut off",
                   .numbers = {{"node", Number(node.number)}, {"time", node.time}, {"best", best}},
                   .activity_values = {{node.fate == Fate::completes ? kStartValue : kTrialValue,
                                        changes_of(project, node.starts)}},
                   .line = node.fate == Fate::bounded     ? 3U
                           : node.fate == Fate::dominated ? 4U
                           : node.fate == Fate::completes ? 6U
                                                          : 7U};
  if (node.number > kNodesTold) return step;
  step.numbers.emplace_back("parent", Number(node.parent));
  step.activities.emplace_back("delayed", without_dummies(project, node.delayed));
  add_bound(project, node.bound, step);
  if (node.twin != 0) step.numbers.emplace_back("dominated by", Number(node.twin));
  if (node.ways != 0) step.numbers.emplace_back("ways", Number(node.ways));
  return step;
}

Text bound_reason(const ScheduleStep& at, bool in_full) {
  const Number bound = at.number("bound");
  if (at.has_number("work of resource")) {
    const std::size_t resource = at.count("work of resource") - 1;
    const std::string& name = at.problem().resources.at(resource).name;
    return in_full ? say("The work of @ that is left, at @ at a time, lasts until @ at least.",
                         name, at.limits()[resource].value_or(0), bound)
                   : say("work of @", name);
  }
  if (const std::vector<ArcIndex> apart = at.set("exclusive"); !apart.empty()) {
    return in_full ? say("No two of @ can run together. One after another, with what must follow "
                         "the last, they reach @.",
                         at.words.arcs(apart), bound)
                   : say("@ in turn", at.words.arcs(apart));
  }
  const std::vector<ArcIndex> head = at.set("path from");
  const Text path = head.empty() ? "longest path" : say("path from @", at.words.arcs(head));
  return in_full ? say("Even without limits, the @ reaches @.", path, bound) : path;
}

StepStory node_story(const ScheduleStep& at) {
  const Number best = at.number("best");
  const Number time = at.number("time");
  const Text better =
      say("No limit is passed, so this is a schedule of **@**, which beats @.", time, best);
  if (!at.has_number("parent"))
    return {say("node @, a better schedule", at.number("node")),
            "The nodes between are not shown.",
            {},
            better};
  StepStory story{say("node @, @", at.number("node"), delay_in_words(at))};
  if (has_horizon(at)) story.title = say("a limit of @, @", at.number("limit"), story.title);
  if (has_horizon(at) && at.number("parent") == 0) story.reason = bound_reason(at, true);
  if (at.number("parent") != 0) {
    story.reason =
        say("This ends the overload of node @ by putting off @ until something finishes. @",
            at.number("parent"), at.words.arcs(at.set("delayed")), bound_reason(at, true));
  }
  if (at.step.name == "branch") {
    story.outcome =
        say(has_horizon(at) ? "The bound of @ is not past @. @" : "The bound of @ is below @. @",
            at.number("bound"), best, conflict_in_words(at));
  } else if (at.step.name == "schedule") {
    story.outcome = better;
  } else if (at.has_number("dominated by")) {
    story.outcome =
        say("It is cut off. Node @, which is done, had begun all that this one has by @, "
            "and nothing there ran on for longer.",
            at.number("dominated by"), time);
  } else {
    story.outcome = say(has_horizon(at) ? "It is cut off, since the bound of @ is past @."
                                        : "It is cut off, since the bound of @ cannot beat @.",
                        at.number("bound"), best);
  }
  return story;
}

void illustrate_node(const ScheduleStep& at, figure::ResourceScene& scene) {
  if (at.step.name == "branch" || at.step.name == "cut off") scene.moment = at.number("time");
  scene.limits = at.limits();
  scene.marked = at.set("delayed");
  std::erase_if(scene.marked, [&](ArcIndex arc) { return !scene.starts[arc]; });
  scene.mark_meaning = "delayed at this node";
}

Text search_effort(const Number& nodes) {
  if (nodes == 0) return "No node was visited.";
  return say("The search visited @@.", counted(nodes, "node", "nodes"),
             nodes > kNodesTold ? say(", of which the first @ are shown", kNodesTold) : Text());
}

std::vector<Section> tree_sections(const Telling& telling) {
  std::vector<Section> sections;
  for (const SearchTree& tree : trees_of(telling)) {
    Section& section = sections.emplace_back(Section{tree.title});
    const Text effort = search_effort(tree.nodes);
    auto figure =
        tree.rows.size() > kMostNodesDrawn
            ? std::nullopt
            : telling.illustrator.chart(
                  [&] { return draw_tree(tree.rows); },
                  say("@ Each has its lower bound, and they stand in the order of the search.",
                      effort));
    if (figure) {
      section.add(std::move(*figure));
    } else {
      section.add(Paragraph{effort});
      section.add(tree_table(tree.rows));
    }
  }
  return sections;
}

}  // namespace cpmtrace
