#include "methods/critical_path/critical_path.hpp"
#include "methods/critical_path/opening.hpp"
#include "methods/kinds/statement.hpp"
#include "methods/plain_story.hpp"
#include "model/presentation.hpp"
#include "narration/schedule_section.hpp"

namespace cpmtrace {
namespace {

StepStory pass_story(const Phrases& words, const Step& step) {
  const auto& timed = std::get<EventTimed>(step.action);
  const bool forwards = step.phase == Phase::forward_pass;
  const Text event = words.node(timed.node);
  const Text symbol = say(forwards ? "$E_@$" : "$L_@$", event);
  const auto shown = [&](const Number& time) { return shown_event_time(words.project(), time); };
  StepStory story{say("the @ time of event @", forwards ? "early" : "late", event)};
  if (timed.proposals.empty()) {
    story.reason = forwards ? "The project starts here."
                            : "The project ends here, and must not end later than it can.";
    story.arithmetic = say("$@ = @$", symbol, shown(timed.time));
    return story;
  }
  std::vector<ArcIndex> all;
  std::vector<ArcIndex> deciding;
  std::vector<Text> terms;
  for (const auto& [arc, time] : timed.proposals) {
    const Number& length = words.project().normal_time(arc);
    terms.push_back(because(forwards ? say("$@ + @$", shown(time) - length, length)
                                     : say("$@ - @$", shown(time) + length, length),
                            words.arc(arc)));
    all.push_back(arc);
    if (time == timed.time) deciding.push_back(arc);
  }
  story.arithmetic = say("$@ = @ = @$", symbol, forwards ? greatest_of(terms) : least_of(terms),
                         shown(timed.time));
  if (all.size() == 1) {
    story.reason =
        say(forwards ? "Only @ ends here. Add its time to the early time of its tail:"
                     : "Only @ starts here. Take its time from the late time of its head:",
            words.arc(all.front()));
  } else if (forwards) {
    story.reason = say("The event waits for @, and @ last:", words.arcs(all),
                       they(words, deciding, "ends", "end"));
  } else {
    story.reason = say("The event must leave time for @, and @ must start first:", words.arcs(all),
                       words.arcs(deciding));
  }
  return story;
}

Table pass_table(const Phrases& words, const State& before, const State& after) {
  Table table{{words_column("Event")}, {{{say("Early $E$")}}, {{say("Late $L$")}}}};
  const auto cell = [&](const std::optional<Number>& old_time, const std::optional<Number>& time) {
    return Table::Cell{time ? Text(shown_event_time(words.project(), *time)) : Text(),
                       old_time != time};
  };
  for (NodeIndex node = 0; node < after.early.size(); ++node) {
    table.columns.push_back({words.node(node)});
    table.rows[0].push_back(cell(before.early[node], after.early[node]));
    table.rows[1].push_back(cell(before.late[node], after.late[node]));
  }
  if (!after.late.back()) table.rows.pop_back();
  table.mark_meaning = "found in this step";
  return table;
}

Section pass_section(Phase phase) {
  Section section;
  if (phase == Phase::forward_pass) {
    section.title = "The forward pass";
    section.tell(
        "An event happens when the last activity into it ends, so take the **greatest** sum.");
  } else {
    section.title = "The backward pass";
    section.tell(
        "An event must leave time for every activity out of it, so take the **least** "
        "difference.");
  }
  return section;
}

std::size_t line_of(const Step& step, const EventTimed& timed) {
  enum Line : std::size_t { kFirstEarly = 0, kEarly = 2, kLastLate = 3, kLate = 5 };
  if (step.phase == Phase::forward_pass) return timed.proposals.empty() ? kFirstEarly : kEarly;
  return timed.proposals.empty() ? kLastLate : kLate;
}

// Visits the steps within the options' range.
void for_each_timing(const Telling& telling, const std::function<void(const Step&)>& visit) {
  StepVisitor visitor;
  visitor.at_step = [&](const Step& step) {
    if (telling.options.includes(step.number)) visit(step);
  };
  telling.recording.play(telling.project(), visitor);
}

std::optional<Figure> timing_figure(const Telling& telling, const Step& step) {
  if (!telling.illustrator.affords(telling.run(), step.number)) return std::nullopt;
  return telling.illustrator.on_network(
      [&] { return figure::step_scene(telling.project(), figure::TightAt::duration, step); });
}

class PassStory : public PlainStory {
 public:
  std::vector<Section> theory(const Phrases& words) const override {
    return {primal_and_dual(words)};
  }

  RunOutline outline(const Run& /*run*/) const override {
    return {"The critical path method",
            {{{0, say("Give the first event the early time $E = 0$.")},
              {0, say("For each other event $j$, going forwards:")},
              {1, say("$E_j = max{E_i + T_ij}$ over the arcs into it.")},
              {0, say("Give the last event the late time $L = E$.")},
              {0, say("For each other event $i$, going backwards:")},
              {1, say("$L_i = min{L_j - T_ij}$ over the arcs out of it.")}}}};
  }
  Text short_name(const Run& /*run*/) const override { return "Two passes"; }

  Section method(const Phrases& /*words*/, const Run& /*run*/) const override {
    return passes_opening();
  }

  std::vector<ToldStep> steps(const Telling& telling) const override {
    const Phrases& words = telling.words;
    std::vector<ToldStep> told;
    std::optional<Phase> phase;
    for_each_timing(telling, [&](const Step& step) {
      const auto& timed = std::get<EventTimed>(step.action);
      ToldStep& next = told.emplace_back(ToldStep{
          .number = step.number, .line = line_of(step, timed), .story = pass_story(words, step)});
      if (std::exchange(phase, step.phase) != step.phase) next.phase = pass_section(step.phase);
      // On paper, a picture for each event of a pass would bury the arithmetic.
      const Network& network = words.network();
      const NodeIndex end = step.phase == Phase::forward_pass ? network.last() : network.first();
      if (telling.options.draws_every_step() || timed.node == end)
        next.add_if_drawn(timing_figure(telling, step));
      next.question =
          say("What is the @ time of event @?",
              step.phase == Phase::forward_pass ? "early" : "late", words.node(timed.node));
      if (telling.options.asks() && !next.figures.empty()) {
        next.before = telling.illustrator.on_network([&] {
          return figure::scene_before(telling.project(), figure::TightAt::duration, step);
        });
      }
      if (words.is_small()) next.tables.emplace_back(pass_table(words, step.before, step.after));
    });
    return told;
  }

  // The passes are short enough not to need telling twice.
  std::optional<Table> overview(const Telling& telling) const override {
    if (telling.options.detail != Detail::summary) return std::nullopt;
    Table table{{{"Step"}, words_column("Pass"), words_column("Time of the event")}};
    for_each_timing(telling, [&](const Step& step) {
      table.rows.push_back({{step.number},
                            {step.phase == Phase::forward_pass ? "forward" : "backward"},
                            {pass_story(telling.words, step).arithmetic}});
    });
    return table;
  }

  Table brief(const Telling& telling) const override {
    Table table{{words_column(short_name(telling.run()))}};
    if (telling.options.includes(0)) table.rows.push_back({{"start"}});
    for_each_timing(telling, [&](const Step& step) {
      const auto& timed = std::get<EventTimed>(step.action);
      table.rows.push_back(
          {{say(step.phase == Phase::forward_pass ? "$E_@ = @$" : "$L_@ = @$",
                telling.words.node(timed.node), shown_event_time(telling.project(), timed.time))}});
    });
    return table;
  }

  std::vector<Section> retellings(const Telling& telling) const override {
    if (telling.options.detail == Detail::summary || telling.project().in_arrow_form()) return {};
    return {passes_by_activity(telling.words)};
  }

  std::optional<Figure> step_figure(const Telling& telling, std::size_t number) const override {
    std::optional<Figure> figure;
    StepVisitor visitor;
    visitor.at_start = [&](const State& state) {
      if (number != 0) return;
      figure = telling.illustrator.on_network(
          [&] { return figure::start_scene(telling.project(), figure::TightAt::duration, state); });
    };
    visitor.at_step = [&](const Step& step) {
      if (step.number == number) figure = timing_figure(telling, step);
    };
    telling.recording.play(telling.project(), visitor);
    return figure;
  }
};

}  // namespace

const Story& critical_path_story() {
  static const PassStory story;
  return story;
}

}  // namespace cpmtrace
