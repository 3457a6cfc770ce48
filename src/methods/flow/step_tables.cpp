#include "methods/flow/step_tables.hpp"

#include "methods/flow/label_words.hpp"
#include "model/presentation.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace {
namespace {

constexpr const char* kChanged = "changed in this step";

Table arc_table(const Phrases& words, const ArcColumns& columns, const State& before,
                const State& after) {
  Table table{.columns = {words_column("Arc")}, .mark_meaning = kChanged};
  if (!words.events_name_the_arcs()) table.columns.push_back(words_column("Events"));
  for (const Text& header : columns.headers) table.columns.push_back({header});
  for (ArcIndex arc = 0; arc < words.network().arc_count(); ++arc) {
    const Arc& ends = words.network().arc(arc);
    if (!words.is_small() && &before != &after && before.x[arc] == after.x[arc] &&
        before.span(ends) == after.span(ends)) {
      continue;
    }
    auto& row = table.rows.emplace_back();
    row.push_back({words.arc(arc)});
    if (!words.events_name_the_arcs()) row.push_back({words.ends(arc)});
    const auto old_values = columns.values(before, arc);
    const auto values = columns.values(after, arc);
    for (std::size_t k = 0; k < values.size(); ++k)
      row.push_back({values[k], values[k] != old_values[k]});
  }
  return table;
}

Table time_table(const Phrases& words, const State& before, const State& after) {
  Table table{{words_column("Event")}, {{{say("Time $v$")}}}};
  const bool has_days = in_numbered_days(words.project().problem());
  if (has_days) table.rows.push_back({{"Day"}});
  for (NodeIndex node = 0; node < after.times.size(); ++node) {
    const bool changed = before.times[node] != after.times[node];
    if (!changed && !words.is_small() && &before != &after) continue;
    table.columns.push_back({words.node(node)});
    table.rows.front().push_back({after.times[node], changed});
    if (has_days) table.rows.back().push_back({after.times[node] - after.times.front() + 1});
  }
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
                          {why_it_passes(words, via, step.before)}});
    if (step.phase == Phase::sweep)
      table.rows.back().push_back({via.room ? Text(*via.room) : "unlimited"});
  }
  if (step.phase == Phase::sweep) {
    table.columns.push_back({"Room"});
    table.rows.front().emplace_back();
  }
  return table;
}

std::vector<Block> state_tables(const Phrases& words, const ArcColumns& columns,
                                const State& before, const State& after) {
  std::vector<Block> tables;
  if (&before == &after || before.times != after.times)
    tables.emplace_back(time_table(words, before, after));
  tables.emplace_back(arc_table(words, columns, before, after));
  return tables;
}

}  // namespace cpmtrace
