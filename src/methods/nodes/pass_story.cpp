#include <utility>

#include "methods/nodes/nodes.hpp"
#include "methods/plain_story.hpp"
#include "model/presentation.hpp"
#include "narration/pass_words.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

using figure::BoxCell;

// The boxes as they fill up.
class NodePassReplay {
 public:
  explicit NodePassReplay(const Telling& telling)
      : telling_(telling),
        times_(telling.project()),
        scene_(figure::blank_boxes(telling.project())) {}

  // Takes the next step, and tells whether there was one.
  bool advance() {
    if (number_ == telling_.recording.steps.size()) return false;
    const GeneralStep& step = telling_.recording.steps[number_++];
    const bool was_forward =
        std::exchange(is_forward_, find_named(step.activity_values, kEarlyStartValue) != nullptr);
    if (was_forward && !is_forward_) times_.duration = times_.ruled_duration();
    activity_ = step.activity_values.front().second.front().index;
    auto& box = scene_.activities[activity_];
    const auto take = [&](std::string_view name, std::vector<Number>& column, BoxCell cell,
                          bool is_start) {
      const auto* changes = find_named(step.activity_values, name);
      if (changes == nullptr) return;
      const Number& time = column[activity_] = changes->front().value.constant();
      box[cell].text = is_start ? shown_start(telling_.project(), time) : time;
    };
    take(kEarlyStartValue, times_.early_start, BoxCell::early_start, true);
    take(kEarlyFinishValue, times_.early_finish, BoxCell::early_finish, false);
    take(kLateStartValue, times_.late_start, BoxCell::late_start, true);
    take(kLateFinishValue, times_.late_finish, BoxCell::late_finish, false);
    if (!is_forward_) box[BoxCell::total_float].text = total_float();
    return true;
  }

  std::size_t number() const { return number_; }
  bool is_forward() const { return is_forward_; }
  bool ends_a_pass() const { return number_ % times_.order().size() == 0; }
  const ActivityTimes& times() const { return times_; }

  StepStory story() const {
    const Phrases& words = telling_.words;
    const std::size_t k = activity_;
    const Text name = words.arc(k);
    if (is_forward_) {
      return {say("the early times of @", name), early_start_reason(words, times_, k),
              say("$@ = @$", "ES", early_start_arithmetic(words, times_, k)),
              say("So $@ = @$.", "EF", early_finish_arithmetic(times_, k))};
    }
    const Project& project = words.project();
    return {say("the late times of @", name), late_finish_reason(words, times_, k),
            say("$@ = @$", "LF", late_finish_arithmetic(words, times_, k)),
            say("So $@ = @$, and the total float is $@ - @ = @$@.", "LS",
                late_start_arithmetic(times_, k), shown_start(project, times_.late_start[k]),
                shown_start(project, times_.early_start[k]), total_float(),
                total_float() == 0 ? say(": @ is **critical**", name) : Text())};
  }

  std::optional<Figure> drawn() const {
    if (!telling_.illustrator.affords(telling_.run(), number_)) return std::nullopt;
    return telling_.illustrator.on_nodes([this] { return scene(); });
  }

  Text question() const {
    return say("What are the @ start and finish of @?", is_forward_ ? "early" : "late",
               telling_.words.arc(activity_));
  }

  std::optional<Figure> drawn_before() const {
    return telling_.illustrator.on_nodes([this] {
      figure::NodeScene before = scene();
      before.links.clear();
      before.marked_activity = "to be found";
      for (auto& cell : before.activities[activity_].cells) {
        if (cell.is_new) cell = {};
      }
      return before;
    });
  }

 private:
  Number total_float() const {
    return times_.late_start[activity_] - times_.early_start[activity_];
  }

  figure::NodeScene scene() const {
    figure::NodeScene scene = scene_;
    scene.title = "The network in step " + std::to_string(number_);
    scene.caption = "The boxes as far as they are filled in.";
    auto& box = scene.activities[activity_];
    box.marked = true;
    box[is_forward_ ? BoxCell::early_start : BoxCell::late_start].is_new = true;
    box[is_forward_ ? BoxCell::early_finish : BoxCell::late_finish].is_new = true;
    box[BoxCell::total_float].is_new = !is_forward_;
    const auto& links = times_.links().all();
    scene.links.resize(links.size());
    const Number& time = (is_forward_ ? times_.early_start : times_.late_finish)[activity_];
    for (const TimeOffer& offer :
         is_forward_ ? times_.start_offers(activity_) : times_.finish_offers(activity_)) {
      if (offer.link != nullptr && offer.time == time)
        scene.links[offer.link - links.data()].marked = true;
    }
    return scene;
  }

  const Telling& telling_;
  ActivityTimes times_;
  figure::NodeScene scene_;
  std::size_t number_ = 0;
  std::size_t activity_ = 0;
  bool is_forward_ = true;
};

Section node_pass_section(const Phrases& words, const NodePassReplay& replay) {
  Section section{replay.is_forward() ? "The forward pass" : "The backward pass"};
  if (replay.is_forward()) {
    section.tell("An activity must keep every link into it, so take the **greatest** limit.");
  } else {
    section.tell(
        "The greatest early finish is the project's duration, @. An activity must leave time for "
        "every link out of it, so take the **least** limit.",
        words.time(replay.times().duration));
  }
  return section;
}

Table link_rules_table() {
  Table table{{words_column("Link"), words_column("The successor's ES is at least"),
               words_column("The predecessor's LF is at most")}};
  const auto add = [&table](const char* type, const char* forward, const char* backward) {
    table.rows.push_back({{type}, {say(forward)}, {say(backward)}});
  };
  add("FS", "the predecessor's EF $+ g$", "the successor's LS $- g$");
  add("SS", "the predecessor's ES $+ g$", "the successor's LS $- g +$ its own time");
  add("FF", "the predecessor's EF $+ g -$ its own time", "the successor's LF $- g$");
  add("SF", "the predecessor's ES $+ g -$ its own time", "the successor's LF $- g +$ its own time");
  return table;
}

class NodePassStory : public PlainStory {
 public:
  RunOutline outline(const Run& /*run*/) const override {
    return {"The critical path method, on nodes",
            {{{0, "For each activity, after all its predecessors:"},
              {1, "ES is the greatest limit that its links set, and EF is its own time later."},
              {0, "The duration is the greatest EF."},
              {0, "For each activity, after all its successors:"},
              {1, "LF is the least limit that its links set, and LS is its own time earlier."}}}};
  }
  Text short_name(const Run& /*run*/) const override { return "Two passes"; }

  Section method(const Phrases& words, const Run& run) const override {
    Section section{outline(run).name};
    const bool numbered = in_numbered_days(words.project().problem());
    section.tell(
        "**The idea.** Work forwards to find how soon each activity can start and finish, and then "
        "backwards to find how late. What has no time to spare between the two decides the "
        "duration.");
    section.add(
        Bullets{{say("**Forwards.** Take any activity whose predecessors have their times. Its "
                     "**early start** (ES) @, or @ if it has none. Its **early finish** (EF) is ES "
                     "plus its time@. The greatest EF of all is the project's duration.",
                     numbered ? "is the day after the greatest early finish among them"
                              : "is the greatest early finish among them",
                     numbered ? 1 : 0, numbered ? ", less 1" : ""),
                 say("**Backwards.** Take any activity whose successors have their late times. Its "
                     "**late finish** (LF) @, or the project's duration if it has none. Its **late "
                     "start** (LS) is LF less its time@.",
                     numbered ? "is the day before the least late start among them"
                              : "is the least late start among them",
                     numbered ? ", plus 1" : ""),
                 say("Its **total float** is LS less ES. Its **free float** is how far it can slip "
                     "before a successor's ES, or the project's end, would have to move.")}});
    if (has_lags(words.project())) {
      section.tell(
          "**With lags,** a link with the lag $g$ sets a limit, as below. Take the greatest going "
          "forwards, and "
          "the least going backwards. Whatever the links say, no ES is before the start of the "
          "project or the activity's not-before time, and no LF is after the project's end.@",
          numbered ? " In numbered days, add 1 on the way from a finish to a start, and take 1 "
                     "away on the way from a start to a finish."
                   : "");
      section.add(link_rules_table());
    }
    section.tell(
        "**The answer.** An activity with no total float is **critical**. A **critical path** is a "
        "chain of them from the project's start to its end, in which each link leaves no time to "
        "spare. There may be several.");
    return section;
  }

  std::vector<ToldStep> steps(const Telling& telling) const override {
    std::vector<ToldStep> told;
    std::optional<bool> was_forward;
    for (NodePassReplay replay(telling); replay.advance();) {
      if (!telling.options.includes(replay.number())) continue;
      ToldStep& next = told.emplace_back(ToldStep{.number = replay.number(),
                                                  .line = replay.is_forward() ? 1U : 4U,
                                                  .story = replay.story()});
      if (std::exchange(was_forward, replay.is_forward()) != replay.is_forward())
        next.phase = node_pass_section(telling.words, replay);
      // On paper, a picture for each activity would bury the arithmetic.
      if (telling.options.draws_every_step() || replay.ends_a_pass())
        next.add_if_drawn(replay.drawn());
      next.question = replay.question();
      if (telling.options.asks() && !next.figures.empty()) next.before = replay.drawn_before();
    }
    return told;
  }

  std::optional<Table> overview(const Telling& telling) const override {
    if (telling.options.detail != Detail::summary) return std::nullopt;
    Table table{{{"Step"}, words_column("Finds"), words_column("By")}};
    for (NodePassReplay replay(telling); replay.advance();) {
      if (!telling.options.includes(replay.number())) continue;
      const StepStory story = replay.story();
      table.rows.push_back({{replay.number()}, {story.title}, {story.arithmetic}});
    }
    return table;
  }

  std::optional<Figure> step_figure(const Telling& telling, std::size_t number) const override {
    if (number == 0) return telling.illustrator.network();
    NodePassReplay replay(telling);
    while (replay.number() < number && replay.advance()) {
    }
    return replay.drawn();
  }
};

}  // namespace

const Story& node_pass_story() {
  static const NodePassStory story;
  return story;
}

}  // namespace cpmtrace
