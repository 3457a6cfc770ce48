#include <algorithm>

#include "base/format.hpp"
#include "document/drawing/lettering.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/html.hpp"
#include "figure/arrows/network_drawing.hpp"
#include "figure/arrows/symbols.hpp"
#include "figure/gallery.hpp"
#include "figure/legend.hpp"
#include "figure/limits.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "system/graphviz.hpp"

namespace cpmtrace::figure {
namespace {

using testing::Gallery;

constexpr Kind kKinds[] = {Kind::critical_path, Kind::time_cost, Kind::divisible};

void give_awkward_names(Problem& problem, Random& random) {
  const char* const stems[] = {
      "Excavate the northern foundations ", "Θεμέλια", "Щит", "基礎工事と配管", "WWWW", "i"};
  const std::string stem = stems[random.below(std::size(stems))];
  const std::string event_stem = random.one_in(2) ? stems[random.below(std::size(stems))] : "";
  for (Activity& activity : problem.activities) {
    activity.id.insert(0, stem);
    for (std::string& id : activity.after) id.insert(0, stem);
    if (activity.from.empty()) continue;
    activity.from.insert(0, event_stem);
    activity.to.insert(0, event_stem);
  }
}

// As in a course: each activity follows one or two of those shortly before it.
Problem classroom_problem(Random& random, Kind kind, int count) {
  Problem problem;
  for (int k = 0; k < count; ++k) {
    Activity activity{.id = std::string(1, static_cast<char>('A' + k)),
                      .duration = random.between(3, 12)};
    if (k >= 2)
      activity.after.push_back(problem.activities[std::max(0, k - random.between(1, 2))].id);
    if (k >= 5 && random.one_in(2))
      activity.after.push_back(problem.activities[k - random.between(3, 5)].id);
    if (kind == Kind::time_cost) {
      activity.crash_duration = activity.duration - 2;
      activity.slope = 10 * random.between(1, 30);
    } else if (kind == Kind::divisible && k % 3 == 1) {
      activity = {.id = activity.id, .after = activity.after, .divisible = true};
      problem.work = 5 * count;
    }
    problem.activities.push_back(std::move(activity));
  }
  return problem;
}

LayoutEngine engine_for(const std::vector<Project>& projects,
                        LayoutEngine engine = graphviz_layout()) {
  std::vector<const Project*> pointers;
  pointers.reserve(projects.size());
  for (const Project& project : projects) pointers.push_back(&project);
  return laid_out_together(pointers, std::move(engine));
}

NetworkLayout layout_of(const Project& project, const LayoutEngine& engine = graphviz_layout()) {
  auto layout = lay_out(project, engine);
  if (!layout) throw std::runtime_error("no layout; is Graphviz installed?");
  return std::move(*layout);
}

std::vector<Box> nodes_of(const Drawing& drawing) {
  std::vector<Box> boxes;
  for (const Part& part : drawing.parts) {
    if (part.subject == Part::Subject::node)
      boxes.push_back(std::get<Plate>(part.shapes.front()).box);
  }
  return boxes;
}

bool covers_part_of(const Box& label, const Box& node) {
  const int radius = node.height() / 2;
  const Box spine = node.grown(-radius);
  for (int x = spine.left; label.overlaps(node) && x <= spine.right; ++x) {
    const Point nearest{std::clamp(x, label.left, label.right),
                        std::clamp(spine.top, label.top, label.bottom)};
    if (length(nearest - Point{x, spine.top}) < radius) return true;
  }
  return false;
}

// Empty if no label overlaps another, a node or the cut, and nothing lies outside the frame.
std::string first_clash(const Drawing& drawing) {
  if (drawing.frame.joined(drawing.extent()) != drawing.frame) return "something leaves the frame";
  const auto letterings = testing::letterings_of(drawing);
  for (auto one = letterings.begin(); one != letterings.end(); ++one) {
    if (text_width(one->text, one->size) > one->box.width())
      return one->text.plain() + " is too wide";
    for (auto other = letterings.begin(); other != one; ++other) {
      if (one->box.overlaps(other->box))
        return fmt::format("{} on {}", one->text.plain(), other->text.plain());
    }
  }
  const auto nodes = nodes_of(drawing);
  for (const Part& part : drawing.parts) {
    for (const Shape& shape : part.shapes) {
      const auto* outline = std::get_if<Outline>(&shape);
      if (outline && outline->pen.ink == Ink::cut && outline->pen.dash == kCutPen.dash &&
          std::any_of(letterings.begin(), letterings.end(), [&](const Lettering& text) {
            return meets(outline->lines.front(), text.box);
          })) {
        return "the cut runs through a label";
      }
      const auto* lettering = std::get_if<Lettering>(&shape);
      for (std::size_t node = 0; lettering && node < nodes.size(); ++node) {
        const bool is_own = part.subject == Part::Subject::node && part.index == node;
        if (is_own ? nodes[node].joined(lettering->box) != nodes[node]
                   : covers_part_of(lettering->box, nodes[node])) {
          return lettering->text.plain() + " on a node's outline";
        }
      }
    }
  }
  return "";
}

int gap_between(const Box& label, const Box& node) {
  const int radius = node.height() / 2;
  const Box spine = node.grown(-radius);
  return distance(label, Polyline{{spine.left, spine.top}, {spine.right, spine.top}}) - radius;
}

// An arc's part holds its line and the boxes of its labels, as the target of a click.
std::string first_stray_label(const Drawing& drawing) {
  std::vector<const Part*> arcs;
  for (const Part& part : drawing.parts) {
    if (part.subject == Part::Subject::arc || part.subject == Part::Subject::return_arc)
      arcs.push_back(&part);
  }
  const auto gap = [](const Box& label, const Part* arc) {
    return distance(label, std::get<Outline>(arc->target.front()).lines.front());
  };
  for (const Part* own : arcs) {
    for (std::size_t k = 1; k < own->target.size(); ++k) {
      const Box label = std::get<Plate>(own->target[k]).box.grown(-10);
      for (const Part* other : arcs) {
        if (other != own && gap(label, other) <= gap(label, own))
          return fmt::format("a label of '{}' is as near to '{}'", own->name, other->name);
      }
    }
  }
  return "";
}

void require_no_clash(const Gallery& gallery) {
  REQUIRE(gallery.notices.empty());
  REQUIRE(gallery.networks.size() >= 3);
  for (std::size_t k = 2; k < gallery.networks.size(); ++k) {
    REQUIRE(nodes_of(gallery.networks[k]) == nodes_of(gallery.networks[1]));
    REQUIRE(gallery.networks[k].frame.width() == gallery.networks[1].frame.width());
  }
  for (const Drawing& drawing : gallery.networks) REQUIRE(first_stray_label(drawing).empty());
  for (const auto* drawings : {&gallery.networks, &gallery.charts}) {
    for (const Drawing& drawing : *drawings) {
      INFO(drawing.title);
      const std::string clash = first_clash(drawing);
      INFO(clash);
      REQUIRE(clash.empty());
    }
  }
}

bool shows(const Drawing& drawing, const std::string& text) {
  const auto texts = testing::texts_of(drawing);
  return std::find(texts.begin(), texts.end(), text) != texts.end();
}

bool encloses(const std::vector<Polyline>& region, Point point) {
  std::size_t count = 0;
  for (const Polyline& outline : region)
    count += crossings({point, point + Point{99991, 70001}}, outline).size();
  return count % 2 == 1;
}

TEST_CASE("every label is clear of the others and nearest its own arc, in random networks") {
  Random random(5);
  std::vector<Project> projects;
  for (int k = 0; k < 90; ++k) {
    Problem problem = k % 10 == 9 ? classroom_problem(random, kKinds[k % 3], 25)
                                  : testing::random_problem(random, kKinds[k % 3], 25);
    if (k % 4 == 0) give_awkward_names(problem, random);
    projects.emplace_back(std::move(problem));
  }
  const LayoutEngine engine = engine_for(projects);
  for (const Project& project : projects) {
    INFO("project " << &project - projects.data());
    require_no_clash(Gallery(project, engine));
  }
}

TEST_CASE("fractions with M are written in full, and huge numbers stay in their places") {
  Problem problem = testing::arrows("1-2:* 2-3:* 3-4:21/2 1-3:7/2 2-4:1");
  problem.work = 30;
  const Gallery fractions(Project(problem), graphviz_layout());
  require_no_clash(fractions);
  CHECK(std::any_of(fractions.networks.begin(), fractions.networks.end(),
                    [](const Drawing& drawing) { return shows(drawing, "2M+21/2"); }));

  problem.activities[2].duration = testing::number("1e40") / 7;
  problem.work = testing::number("1e45");
  require_no_clash(Gallery(Project(problem), graphviz_layout()));
}

TEST_CASE("twenty-five parallel arcs, or one long chain, have room for their labels") {
  std::string parallel;
  std::string chain = "A0:3,1,5";
  for (int k = 1; k < 25; ++k) {
    parallel += fmt::format("A{}:{},1,{} ", k, 2 + k % 3, k);
    chain += fmt::format(" A{}:3,2,{}<A{}", k, k, k - 1);
  }
  require_no_clash(Gallery(Project(testing::activities(parallel + "B:2")), graphviz_layout()));
  require_no_clash(Gallery(Project(testing::activities(chain)), graphviz_layout()));
}

TEST_CASE("fifteen activities keep 60% of their size on A4") {
  Random random(15);
  std::vector<Project> projects;
  projects.reserve(45);
  for (int k = 0; k < 45; ++k) projects.emplace_back(classroom_problem(random, kKinds[k % 3], 15));
  const LayoutEngine engine = engine_for(projects);
  for (const Project& project : projects)
    CHECK(size_on_a_page(layout_of(project, engine).frame.size()) >= 60);
}

TEST_CASE("one arc's flow does not stand beside another's duration") {
  Problem problem = testing::arrows("1-2:* 1-3:* 1-4:* 2-3:6 3-4:1 3-5:7 4-5:6");
  problem.work = 31;
  const Project project(problem);
  const auto arcs = layout_of(project).arcs;
  for (const auto& arc : arcs) {
    const Box flow = arc.note.place({150, kLineHeight});
    const Box phrase{flow.left - 180, flow.top, flow.right + 180, flow.bottom};
    for (const auto& other : arcs) {
      if (&other != &arc) CHECK_FALSE(phrase.overlaps(other.caption.place({60, kLineHeight})));
    }
  }
}

TEST_CASE("an event's labels are nearest that event") {
  Random random(21);
  std::vector<Project> projects;
  projects.reserve(20);
  for (int k = 0; k < 20; ++k)
    projects.emplace_back(testing::random_problem(random, Kind::divisible, 16));
  const LayoutEngine engine = engine_for(projects);
  for (const Project& project : projects) {
    const auto nodes = layout_of(project, engine).nodes;
    for (const auto& own : nodes) {
      for (const Slot& slot : {own.label, own.next_time}) {
        const Box label = slot.place({150, kLineHeight});
        const auto nearest =
            std::min_element(nodes.begin(), nodes.end(), [&](const auto& a, const auto& b) {
              return gap_between(label, a.box) < gap_between(label, b.box);
            });
        CHECK(nearest->box == own.box);
      }
    }
  }
}

TEST_CASE("figures that share a legend have one frame, and each meaning stands once") {
  Gallery gallery(Project(testing::worked_example()), graphviz_layout());
  Drawing& cover = gallery.networks.at(3);
  Drawing& stretch = gallery.networks.at(9);
  const auto texts = testing::texts_of(share_legend({&cover, &stretch}, 4000).value_or(Drawing{}));
  for (const char* meaning : {"tight", "return arc", "limits delta"})
    CHECK(std::count(texts.begin(), texts.end(), meaning) == 1);
  CHECK_FALSE(shows(stretch, "tight"));
  CHECK(cover.frame == stretch.frame);
  CHECK(first_clash(cover).empty());
}

TEST_CASE("lettering is enlarged only where there is room") {
  Random random(4);
  const Project project(classroom_problem(random, Kind::time_cost, 12));
  for (Drawing drawing : Gallery(project, graphviz_layout()).networks) {
    share_legend({&drawing}, 4000);
    enlarge_lettering(drawing);
    const auto letterings = testing::letterings_of(drawing);
    CHECK(std::any_of(letterings.begin(), letterings.end(),
                      [](const Lettering& text) { return text.size > kTextSize; }));
    CHECK(first_clash(drawing).empty());
  }
}

TEST_CASE("the cut's region holds the chosen nodes and no others") {
  Random random(9);
  std::vector<Project> projects;
  projects.reserve(30);
  for (int k = 0; k < 30; ++k)
    projects.emplace_back(testing::random_problem(random, Kind::time_cost, 16));
  const LayoutEngine engine = engine_for(projects);
  for (const Project& project : projects) {
    Sketch sketch{.marked_nodes = {0}, .has_cut = true};
    for (NodeIndex node = 1; node < project.network().last(); ++node) {
      if (random.one_in(2)) sketch.marked_nodes.push_back(node);
    }
    const Scene scene = sketch_scene(project, sketch);
    const Drawing drawing = draw_network(project, layout_of(project, engine), scene);
    const auto& region = std::get<Outline>(drawing.parts.front().shapes.at(0));
    const auto nodes = nodes_of(drawing);
    for (NodeIndex node = 0; node < nodes.size(); ++node) {
      CHECK(encloses(region.lines, nodes[node].centre()) == scene.nodes[node].marked);
    }
  }
}

TEST_CASE("a step shows the state before it, its labels and its changes") {
  const Project project(testing::worked_example());
  const Gallery gallery(project, graphviz_layout());
  const Drawing& stretch = gallery.networks.at(9);
  CHECK(stretch.title == "The network in step 8");
  for (const char* text :
       {"(5-)", "->9", "->13", "4->0", "limits delta", "cut, arc entering the set"}) {
    CHECK(shows(stretch, text));
  }
  CHECK_THAT(stretch.description, Says("Event 3: time 5, new time 9, labelled. Event 4: time 9. "));
  CHECK_THAT(stretch.description, Says("Activity 3-5, from 3 to 5: duration 4, flow 1, tight."));
  CHECK_THAT(gallery.networks.at(6).description, Says("Return arc, from 5 to 1: flow 2 becomes 3"));
}

TEST_CASE("a sketch draws whatever part of a state it is given") {
  const Project project(testing::worked_example());
  const Scene scene = sketch_scene(project, {.times = {0, std::nullopt, Time(77, 2)},
                                             .flows = {3},
                                             .return_flow = 6,
                                             .marked_nodes = {99}});
  const Drawing drawing = draw_network(project, layout_of(project), scene);
  CHECK_THAT(drawing.description, Says("Event 1: time 0. Event 2. Event 3: time 2M+77. Event 4. "));
  CHECK(shows(drawing, "[3]"));
  CHECK(shows(drawing, "[6]"));
  CHECK_THAT(to_svg(drawing), Says(R"(<g data-arc="return">)") && Says(R"(<g data-node="4">)"));
}

TEST_CASE("Graphviz is asked once, and only when a network is drawn") {
  int calls = 0;
  const LayoutEngine counting = [&calls](const std::string& dot) {
    ++calls;
    return graphviz_layout()(dot);
  };
  const std::vector<Project> projects{Project(testing::worked_example()),
                                      Project(testing::lengthen_again())};
  make_illustrator(projects[0], counting, nullptr);
  CHECK(calls == 0);
  const Gallery alone(projects[0], counting);
  CHECK(calls == 1);

  const LayoutEngine together = engine_for(projects, counting);
  CHECK(to_svg(Gallery(projects[0], together).networks.at(5)) == to_svg(alone.networks.at(5)));
  CHECK(Gallery(projects[1], together).notices.empty());
  CHECK(calls == 2);
}

TEST_CASE("without a usable layout there is one notice, and the charts remain") {
  const Project project(testing::worked_example());
  const std::string good =
      graphviz_layout()(to_dot(project.network(), label_spaces_for(project)[0])).value_or("");
  const std::optional<std::string> answers[] = {std::nullopt,
                                                "",
                                                "node 99 1 1",
                                                "edge 0 1 4000000000 1 1",
                                                "edge",
                                                "node 0 1e99 x",
                                                good.substr(0, good.size() / 2)};
  for (const auto& answer : answers) {
    const Gallery gallery(project, [&answer](const std::string& /*dot*/) { return answer; });
    CHECK(gallery.networks.empty());
    CHECK_FALSE(gallery.charts.empty());
    REQUIRE(gallery.notices.size() == 1);
    CHECK_THAT(gallery.notices[0], Says("Graphviz"));
  }
}

TEST_CASE("figures stop at the stated sizes") {
  const auto chain = [](std::size_t count) {
    std::string words;
    for (std::size_t k = 1; k <= count; ++k) words += fmt::format("{}-{}:2 ", k, k + 1);
    return Project(testing::arrows(words));
  };
  const Gallery too_large(chain(kMostActivitiesDrawn + 1), graphviz_layout());
  CHECK(too_large.networks.empty());
  CHECK(too_large.charts.empty());
  REQUIRE(too_large.notices.size() == 1);
  CHECK_THAT(too_large.notices[0], Says("60 activities"));

  Random random(3);
  Problem tangle;
  for (int k = 0; k < 50; ++k) {
    Activity& activity =
        tangle.activities.emplace_back(Activity{.id = std::to_string(k + 1), .duration = 1});
    for (int earlier = 1; k >= 25 && earlier <= 25; ++earlier) {
      if (random.one_in(2)) activity.after.push_back(std::to_string(earlier));
    }
  }
  const Gallery too_many_dummies(Project(tangle), graphviz_layout());
  CHECK(too_many_dummies.networks.empty());
  CHECK_THAT(too_many_dummies.notices.at(0), Says("150 arcs"));

  const Gallery too_long(chain(50), graphviz_layout());
  CHECK(too_long.networks.size() == 3 + 50);
  REQUIRE(too_long.notices.size() == 1);
  CHECK_THAT(too_long.notices[0], Says("from step 51"));
}

TEST_CASE("a fragment needs no style sheet, and keeps users' text as text") {
  const Project project(testing::worked_example());
  Section section{"<b>&", 1};
  section.starts_page = true;
  section.tell("$v_@ <= @$ **now**", "<x>", Time(-4, 2));
  section.add(Table{{{"Arc"}, {"Time"}}, {{{"A", true}, {}}}, "wrong", true});
  section.add_if_drawn(make_illustrator(project, graphviz_layout(), nullptr)->network());
  const Document document{.title = "</title>", .sections = {section}};

  const std::string fragment = to_html_fragment(document);
  CHECK_THAT(fragment, Says("<h2>&lt;b&gt;&amp;</h2>") &&
                           Says("<i>v</i><sub>&lt;x&gt;</sub> ≤ 2<i>M</i>−4") &&
                           Says("<strong>now</strong>") && Says(R"(<table border="1")") &&
                           Says("<mark><b>A</b></mark>") && Says("<svg") && !Says("<style") &&
                           !Says("<script"));
  CHECK_THAT(to_html_fragment(document, {[](const Drawing& /*drawing*/) { return "a.svg"; }}),
             Says(R"(<img src="a.svg" alt="An arrow network of 5 events.)") && !Says("<svg"));
  CHECK_THAT(to_html(document),
             Says("<title>&lt;/title&gt;</title>") && Says(R"(<section class="cpm-new-page">)"));
}

}  // namespace
}  // namespace cpmtrace::figure
