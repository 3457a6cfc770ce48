// The search in words: a step for each node, and then the tree.
#include <algorithm>

#include "document/drawing/lettering.hpp"
#include "figure/legend.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/scheduling/scheduling.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostNodesDrawn = 45;

bool has_number(const ScheduleStep& at, std::string_view name) {
  return find_named(at.step.numbers, name) != nullptr;
}

std::size_t count_in(const ScheduleStep& at, std::string_view name) {
  return static_cast<std::size_t>(at.number(name).to_int64().value_or(0));
}

// A few words for the tree, or a sentence with the arithmetic.
Text bound_reason(const ScheduleStep& at, bool in_full) {
  const Number bound = at.number("bound");
  if (has_number(at, "work of resource")) {
    const auto& [name, limit] = at.problem().resources.at(count_in(at, "work of resource") - 1);
    return in_full ? say("The work of @ that is left, at @ at a time, lasts until @ at least.",
                         name, limit.value_or(0), bound)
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

Text delay_in_words(const ScheduleStep& at) {
  return at.number("parent") == 0 ? "the root" : say("delay @", at.words.arcs(at.set("delayed")));
}

Text fate_in_words(const ScheduleStep& at) {
  if (at.step.name == "branch") return say("overload at @", at.start(at.number("time")));
  if (at.step.name == "schedule") return say("a schedule of **@**", at.number("time"));
  return has_number(at, "dominated by")
             ? say("cut off: node @ dominates it", at.number("dominated by"))
             : say("cut off: not below @", at.number("best"));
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

// Node k is row k - 1, since nodes are numbered as they are visited.
std::vector<TreeRow> tree_of(const Telling& telling) {
  std::vector<TreeRow> rows;
  const Starts none;
  for (const GeneralStep& step : telling.recording.steps) {
    const ScheduleStep at{telling.words, telling.run(), step, none, none};
    if (!has_number(at, "parent")) continue;
    const std::size_t parent = count_in(at, "parent");
    rows.push_back({parent, parent == 0 ? 0 : rows.at(parent - 1).depth + 1, step.name,
                    delay_in_words(at), at.number("bound"), bound_reason(at, false),
                    fate_in_words(at)});
  }
  return rows;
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
  legend.add({node_symbol({75, 0}, "schedule")}, "a better schedule");
  legend.append_to(drawing);
  return drawing;
}

Text conflict_in_words(const ScheduleStep& at) {
  const Number time = at.number("time");
  const Text ways = has_number(at, "ways")
                        ? counted(at.number("ways"), "smallest set", "smallest sets")
                        : "many smallest sets";
  const auto breaches = breaches_of(at.project(), at.shown(), limits_of(at.problem()));
  return say(
      "Starting everything as early as it can gives an overload: @. It can be ended by "
      "delaying @.",
      breaches.empty() ? say("at @", at.start(time)) : Text(breaches.front().words),
      at.number("ways") == 1 ? "just one smallest set" : say("any of @", ways));
}

StepStory node_story(const ScheduleStep& at) {
  const Number best = at.number("best");
  const Number time = at.number("time");
  const Text better =
      say("No limit is passed, so this is a schedule of **@**, which beats @.", time, best);
  if (!has_number(at, "parent"))
    return {say("node @, a better schedule", at.number("node")),
            "The nodes between are not shown.",
            {},
            better};
  StepStory story{say("node @, @", at.number("node"), delay_in_words(at))};
  if (at.number("parent") != 0) {
    story.reason =
        say("This ends the overload of node @ by putting off @ until something finishes. @",
            at.number("parent"), at.words.arcs(at.set("delayed")), bound_reason(at, true));
  }
  if (at.step.name == "branch") {
    story.outcome =
        say("The bound of @ is below @. @", at.number("bound"), best, conflict_in_words(at));
  } else if (at.step.name == "schedule") {
    story.outcome = better;
  } else if (has_number(at, "dominated by")) {
    story.outcome =
        say("It is cut off. Node @, which is done, had begun all that this one has by @, "
            "and nothing there ran on for longer.",
            at.number("dominated by"), time);
  } else {
    story.outcome =
        say("It is cut off, since the bound of @ cannot beat @.", at.number("bound"), best);
  }
  return story;
}

StepStory ending_story(const ScheduleStep& at) {
  const Number best = at.number("best");
  const Number nodes = at.number("nodes");
  const Text effort =
      nodes == 0
          ? Text("No node was visited.")
          : say("The search visited @@.", counted(nodes, "node", "nodes"),
                nodes > kNodesTold ? say(", of which the first @ are shown", kNodesTold) : Text());
  if (at.step.name == "stopped") {
    return {"stop without a proof",
            effort,
            {},
            say("The shortest duration lies between @ and @. @", at.number("bound"), best,
                search_advice())};
  }
  return {"the search is complete",
          effort,
          {},
          best == at.number("bound") ? say("The schedule of **@** meets the lower bound.", best)
                                     : say("No node is left, so nothing beats **@**.", best)};
}

class ShortestStory : public LimitedStory {
 public:
  std::optional<Table> overview(const Telling& telling) const override {
    return telling.options.is_whole() && !tree_of(telling).empty()
               ? std::nullopt
               : LimitedStory::overview(telling);
  }

  std::vector<Section> retellings(const Telling& telling) const override {
    const std::vector<TreeRow> rows = tree_of(telling);
    if (rows.empty()) return {};
    Section section{"The search tree"};
    const Starts none;
    section.add(Paragraph{
        ending_story({telling.words, telling.run(), telling.recording.steps.back(), none, none})
            .reason});
    if (auto figure = tree_figure(telling, rows)) {
      section.add(std::move(*figure));
      return {section};
    }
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
    section.add(std::move(table));
    return {section};
  }

 private:
  static std::optional<Figure> tree_figure(const Telling& telling,
                                           const std::vector<TreeRow>& rows) {
    if (rows.size() > kMostNodesDrawn) return std::nullopt;
    return telling.illustrator.chart([&] { return draw_tree(rows); },
                                     "Each node with its lower bound, in the order of the search.");
  }

  Text advice() const override { return search_advice(); }

  ToldStep tell(const ScheduleStep& at) const override {
    const std::string& name = at.step.name;
    const Text to_beat = say("It takes **@**, which is the length to beat.", at.number("best"));
    if (name == "first schedule") {
      return {.story = {"a first schedule",
                        "The serial scheme, by least late finish, keeps to the limits.",
                        {},
                        to_beat}};
    }
    if (name == "shuffle") {
      return {
          .story = {
              "a better first schedule",
              "Other orders, each packed to the right and back to the left, give a shorter one.",
              {},
              to_beat}};
    }
    if (name == "lower bound") {
      return {.story = {"a lower bound",
                        bound_reason(at, true),
                        {},
                        say("No schedule is shorter than **@**.", at.number("bound"))}};
    }
    return {.story = has_number(at, "node") ? node_story(at) : ending_story(at)};
  }

  bool illustrate(const ScheduleStep& at, figure::ResourceScene& scene) const override {
    if (at.step.name == "branch" || at.step.name == "cut off") scene.moment = at.number("time");
    scene.marked = at.set(at.step.name == "lower bound" ? "exclusive" : "delayed");
    std::erase_if(scene.marked, [&](ArcIndex arc) { return !scene.starts[arc]; });
    scene.mark_meaning =
        at.step.name == "lower bound" ? "no two can run together" : "delayed at this node";
    return true;
  }
};

}  // namespace

const Story& shortest_story() {
  static const ShortestStory story;
  return story;
}

}  // namespace cpmtrace
