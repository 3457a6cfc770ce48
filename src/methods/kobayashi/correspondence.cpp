#include "methods/kobayashi/correspondence.hpp"

namespace cpmtrace {
namespace {

struct Ending : Replay {
  Ending(const Project& project, const Recording& recording) : solution(recording.solution()) {
    recording.play(project, *this);
  }
  void on_step(const Step& /*step*/) override {}
  void on_finish(const Solution& /*solution*/, const State& last) override { state = last; }

  const Solution& solution;
  State state;
};

Text on_the_flow_values(const Ending& jewell, const Ending& kobayashi) {
  const Number& Q = jewell.state.flow_value;
  const Number& q = kobayashi.state.flow_value;
  if (Q == q) return say("**The flow values agree:** $Q = q = @$.", Q);
  if (!jewell.solution.flow) {
    return say(
        "**The flow values differ** ($Q = @$, $q = @$), because the optimum is at $T_0$, where "
        "the curve begins. More flow can always be sent along a critical path there, so any "
        "value that is large enough will do.",
        Q, q);
  }
  return say(
      "**The flow values differ** ($Q = @$, $q = @$), because the optimum is a breakpoint of the "
      "curve. Jewell arrives with the slope on its left, and Kobayashi with the slope on its "
      "right. Both prove the same duration, as would any value between them.",
      Q, q);
}

Text on_the_flows(const Ending& jewell, const Ending& kobayashi) {
  if (jewell.state.x == kobayashi.state.x) return say("**The flows agree** on every arc.");
  if (jewell.state.flow_value != kobayashi.state.flow_value) {
    return say("**The flows differ,** as their values do. Each covers every location.");
  }
  return say(
      "**The flows differ** through a tie: several routes are equally good, and each method "
      "kept the first that its labelling found. Both have the same value and the same "
      "$sum T_ij x_ij$, so they prove the same bound.");
}

Text on_the_parts(const Ending& jewell, const Ending& kobayashi) {
  if (jewell.solution.durations == kobayashi.solution.durations)
    return say("**The parts agree** at every location.");
  return say(
      "**The parts differ** through a tie: some events can move without changing $W$, as what "
      "one location loses another gains, or is not needed. Each method leaves such events "
      "where its own steps put them. Both splits are optimal, and so is any blend of the two.");
}

Table arc_table(const Phrases& words, const Ending& jewell, const Ending& kobayashi) {
  Table table{.columns = {words_column("Arc"),
                          {say("Jewell's $x$")},
                          {say("Kobayashi's $x$")},
                          {"Jewell's part"},
                          {"Kobayashi's part"}},
              .mark_meaning = "differs from Jewell's"};
  for (ArcIndex arc = 0; arc < std::min(words.network().arc_count(), kMostRows); ++arc) {
    auto& row = table.rows.emplace_back(std::vector<Table::Cell>{{words.arc(arc)}});
    const auto add_pair = [&](const Number& left, const Number& right) {
      row.insert(row.end(), {{left}, {right, left != right}});
    };
    add_pair(jewell.state.x[arc], kobayashi.state.x[arc]);
    if (words.project().is_location(arc))
      add_pair(jewell.solution.durations[arc], kobayashi.solution.durations[arc]);
    row.resize(table.columns.size());
  }
  return table;
}

}  // namespace

Section correspondence(const Phrases& words, const Recording& jewell, const Recording& kobayashi) {
  const Ending up(words.project(), jewell);
  const Ending down(words.project(), kobayashi);
  Section section{"Kobayashi's correspondence"};
  section.tell(
      "Once $T < M$, no location is held back by its normal time $M$, so every $y$ is 0 and "
      "$x + y >= 1$ becomes Jewell's $x >= 1$. The sweep's schedule and flow at $T$ are then "
      "optimal for Jewell's problems too, with $t = T$ and $Q = q$.");
  Bullets findings{{say("**The durations agree:** $t = T = @$.", up.solution.duration),
                    on_the_flow_values(up, down)}};
  // A summary's recording of a huge network holds no flows.
  if (!words.is_huge()) findings.items.push_back(on_the_flows(up, down));
  findings.items.push_back(on_the_parts(up, down));
  section.add(std::move(findings));
  if (!words.is_huge())
    add_long_table(section, arc_table(words, up, down), words.network().arc_count());
  return section;
}

}  // namespace cpmtrace
