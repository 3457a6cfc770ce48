#include "methods/flow/step_tables.hpp"

#include "trace/crossing.hpp"

namespace cpmtrace {
namespace {

constexpr const char* kChanged = "changed in this step";

Text condition(const Phrases& words, const Crossing& via, const State& state) {
  if (via.arc == kReturnArc) return "it passes either way";
  const Time span = state.span(words.network().arc(via.arc));
  const Number& x = state.x[via.arc];
  const bool is_location = words.project().is_location(via.arc);
  const Number c = is_location ? 1 : words.project().slope(via.arc);
  switch (via.rule) {
    case Rule::against_surplus:
      return say("$x = @ > low = @$", x, is_location ? 1 : 0);
    case Rule::along_crashed:
      return say("$span = d = @$", span);
    case Rule::along_normal:
      return say("$span = D = @$, $x = @ < c = @$", span, x, c);
    case Rule::against_normal:
      return say("$span = D = @$, $x = @ > 0$", span, x);
    case Rule::against_crashed:
      return say("$span = d = @$, $x = @ > c = @$", span, x, c);
    default:
      return say("$gap = 0$");
  }
}

std::vector<Text> arc_headers(Method method) {
  if (method == Method::jewell) return {"Time", "Span", "Gap", "Part", say("Flow $x$")};
  if (method == Method::kobayashi)
    return {say("$d$"), say("$D$"), "Span", "Part", say("Flow $x$"), say("$y$")};
  return {say("$d$"), say("$D$"), say("$c$"), "Span", "Duration", say("Flow $x$"), say("$y$")};
}

std::vector<Text> arc_values(const Project& project, const Run& run, const State& state,
                             ArcIndex arc) {
  const Time span = state.span(project.network().arc(arc));
  const Number& normal = project.normal_time(arc);
  const bool is_location = project.is_location(arc);
  const Text part = is_location ? Text(state.durations[arc]) : Text();
  if (run.method == Method::jewell) {
    return {is_location ? Text() : Text(normal), span, span - normal, part, state.x[arc]};
  }
  if (run.method == Method::kobayashi) {
    const Time M = run.big_m ? *run.big_m : Time::big_m();
    return {normal,       is_location ? M : normal,
            span,         part,
            state.x[arc], is_location ? Text(state.y[arc]) : Text()};
  }
  return {project.crash_time(arc), normal,       project.slope(arc), span,
          state.durations[arc],    state.x[arc], state.y[arc]};
}

Table arc_table(const Phrases& words, const Run& run, const State& before, const State& after) {
  Table table{.columns = {words_column("Arc")}, .mark_meaning = kChanged};
  if (!words.events_name_the_arcs()) table.columns.push_back(words_column("Events"));
  for (Text& header : arc_headers(run.method)) table.columns.push_back({std::move(header)});
  for (ArcIndex arc = 0; arc < words.network().arc_count(); ++arc) {
    const Arc& ends = words.network().arc(arc);
    if (!words.is_small() && &before != &after && before.x[arc] == after.x[arc] &&
        before.span(ends) == after.span(ends)) {
      continue;
    }
    auto& row = table.rows.emplace_back();
    row.push_back({words.arc(arc)});
    if (!words.events_name_the_arcs()) row.push_back({words.ends(arc)});
    const auto old_values = arc_values(words.project(), run, before, arc);
    const auto values = arc_values(words.project(), run, after, arc);
    for (std::size_t k = 0; k < values.size(); ++k)
      row.push_back({values[k], values[k] != old_values[k]});
  }
  return table;
}

Table time_table(const Phrases& words, const State& before, const State& after) {
  Table table{{words_column("Event")}, {{{say("Time $v$")}}}};
  for (NodeIndex node = 0; node < after.times.size(); ++node) {
    const bool changed = before.times[node] != after.times[node];
    if (!changed && !words.is_small() && &before != &after) continue;
    table.columns.push_back({words.node(node)});
    table.rows.front().push_back({after.times[node], changed});
  }
  return table;
}

Table pass_table(const Phrases& words, const State& before, const State& after) {
  Table table{{words_column("Event")}, {{{say("Early $E$")}}, {{say("Late $L$")}}}};
  const auto cell = [](const std::optional<Number>& old_time, const std::optional<Number>& time) {
    return Table::Cell{time ? Text(*time) : Text(), old_time != time};
  };
  for (NodeIndex node = 0; node < after.early.size(); ++node) {
    table.columns.push_back({words.node(node)});
    table.rows[0].push_back(cell(before.early[node], after.early[node]));
    table.rows[1].push_back(cell(before.late[node], after.late[node]));
  }
  if (!after.late.back()) table.rows.pop_back();
  return table;
}

}  // namespace

Table label_table(const Phrases& words, const Step& step) {
  Table table{
      {words_column("Event"), words_column("From"), words_column("Arc"), words_column("Because")},
      {{{words.node(step.search.source)}, {}, {}, {"labelling starts here"}}}};
  for (const auto& [node, via] : step.labels) {
    table.rows.push_back({{words.node(node)},
                          {words.node(origin(words.network(), via))},
                          {say("@ @", goes_along(via) ? "along" : "against", words.arc(via.arc))},
                          {condition(words, via, step.before)}});
    if (step.phase == Phase::sweep)
      table.rows.back().push_back({via.room ? Text(*via.room) : "unlimited"});
  }
  if (step.phase == Phase::sweep) {
    table.columns.push_back({"Room"});
    table.rows.front().emplace_back();
  }
  return table;
}

void add_state_tables(Section& section, const Phrases& words, const Run& run, const State& before,
                      const State& after) {
  if (run.method == Method::critical_path) {
    if (words.is_small()) section.add(pass_table(words, before, after));
    return;
  }
  if (&before == &after || before.times != after.times)
    section.add(time_table(words, before, after));
  section.add(arc_table(words, run, before, after));
}

}  // namespace cpmtrace
