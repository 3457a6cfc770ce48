#include "narration/general_steps.hpp"

#include <algorithm>

namespace cpmtrace {
namespace {

using NamedColumns = GeneralStep::Named<NamedState::Column>;
using NameOfIndex = std::function<Text(std::size_t)>;

constexpr const char* kChangedHere = "changed in this step";

std::vector<Text> sets_in(const Phrases& words, const GeneralStep& step) {
  std::vector<Text> sets;
  for (const auto& [name, nodes] : step.events)
    sets.push_back(say("@: @", name, nodes.empty() ? "none" : words.set(nodes)));
  for (const auto& [name, arcs] : step.activities)
    sets.push_back(say("@: @", name, arcs.empty() ? "none" : words.arcs(arcs)));
  return sets;
}

std::vector<Text> numbers_in(const GeneralStep& step) {
  return each(step.numbers,
              [](const auto& number) { return say("@ $= @$", number.first, number.second); });
}

// "time of event 2 = 5, of event 3 = 7".
std::vector<Text> changes_in(const Phrases& words, const GeneralStep& step) {
  std::vector<Text> texts;
  const auto add = [&](const auto& values, const NameOfIndex& name_of_index) {
    for (const auto& [name, changes] : values) {
      if (changes.empty()) continue;
      const auto items = each(changes, [&](const Change& change) {
        return say("@ for @", change.value, name_of_index(change.index));
      });
      texts.push_back(say("@ becomes @", name, listed(abridged(items))));
    }
  };
  add(step.event_values, [&](NodeIndex node) { return say("event @", words.node(node)); });
  add(step.activity_values, [&](ArcIndex arc) { return words.arc(arc); });
  return texts;
}

Table::Cell value_cell(const NamedColumns& before, const NamedColumns::value_type& column,
                       std::size_t index, const std::optional<Time>& unset) {
  const NamedState::Column* old = find_named(before, column.first);
  const std::optional<Time>& value = column.second[index];
  return {value ? Text(*value) : Text(), value != (old ? (*old)[index] : unset)};
}

// The step, less the values that it gives again unchanged.
GeneralStep without_repeats(const Project& project, const SteppedState& state) {
  GeneralStep step = state.step;
  for (auto& [name, changes] : step.event_values) {
    const NamedState::Column* old = find_named(state.before.events, name);
    std::erase_if(changes, [old](const Change& change) {
      return old && (*old)[change.index] == change.value;
    });
  }
  for (auto& values : step.activity_values) {
    const NamedState::Column* old = find_named(state.before.activities, values.first);
    std::erase_if(values.second, [&](const Change& change) {
      return old ? (*old)[change.index] == change.value
                 : values.first == kDurationValue &&
                       change.value == project.normal_time(change.index);
    });
  }
  return step;
}

// A row for each event or activity; on a large network, for each that changed.
void add_value_table(ToldStep& told, const Phrases& words, bool of_events,
                     const NamedColumns& before, const NamedColumns& after) {
  if (after.empty()) return;
  Table table{.columns = {words_column(of_events ? "Event" : "Activity")},
              .mark_meaning = kChangedHere};
  for (const auto& column : after) table.columns.push_back({column.first});
  bool has_change = false;
  for (std::size_t index = 0; index < after.front().second.size(); ++index) {
    std::vector<Table::Cell> row{{of_events ? words.node(index) : words.arc(index)}};
    for (const auto& column : after) {
      const bool starts_normal = !of_events && column.first == kDurationValue;
      row.push_back(value_cell(
          before, column, index,
          starts_normal ? std::optional<Time>(words.project().normal_time(index)) : std::nullopt));
    }
    const bool changes =
        std::any_of(row.begin(), row.end(), [](const Table::Cell& cell) { return cell.marked; });
    has_change = has_change || changes;
    if (changes || (words.is_small() && (of_events || !words.project().is_dummy(index))))
      table.rows.push_back(std::move(row));
  }
  if (has_change) told.tables.emplace_back(std::move(table));
}

}  // namespace

void for_each_general_step(const Telling& telling,
                           const std::function<void(const SteppedState&)>& visit) {
  NamedState before;
  NamedState after;
  std::size_t number = 0;
  for (const GeneralStep& step : telling.recording.steps) {
    if (++number > telling.options.last_step) return;
    after.apply(telling.project(), step);
    if (telling.options.includes(number)) visit({number, step, before, after});
    before.apply(telling.project(), step);
  }
}

std::optional<Figure> general_figure(const Telling& telling, const SteppedState& state) {
  if (!telling.illustrator.affords(telling.run(), state.number)) return std::nullopt;
  return telling.illustrator.on_network([&] {
    return figure::general_scene(telling.project(), state.number, state.step, state.before,
                                 state.after);
  });
}

ToldStep told_plainly(const Telling& telling, const SteppedState& state) {
  const Phrases& words = telling.words;
  const GeneralStep& step = state.step;
  ToldStep told{.number = state.number,
                .line = step.line == 0 ? StepMark::kNoLine : step.line - 1,
                .story = {step.name, step.reason}};
  std::vector<Text> facts = sets_in(words, step);
  for (const auto& more :
       {numbers_in(step), changes_in(words, without_repeats(words.project(), state))})
    facts.insert(facts.end(), more.begin(), more.end());
  if (!facts.empty()) told.story.outcome = say("In this step: @.", joined(facts, "; "));
  told.add_if_drawn(general_figure(telling, state));
  if (telling.options.asks()) {
    told.before = telling.illustrator.affords(telling.run(), state.number)
                      ? telling.illustrator.on_network([&] {
                          return figure::shown_before(figure::general_scene(
                              telling.project(), state.number, {}, state.before, state.before));
                        })
                      : std::nullopt;
  }
  add_value_table(told, words, true, state.before.events, state.after.events);
  add_value_table(told, words, false, state.before.activities, state.after.activities);
  return told;
}

Table general_overview(const Telling& telling) {
  Table table{{{"Step"}, words_column("Action"), words_column("Sets and numbers")}};
  if (!telling.words.is_huge()) table.columns.push_back(words_column("Changes"));
  std::size_t number = 0;
  for (const GeneralStep& step : telling.recording.steps) {
    if (!telling.options.includes(++number)) continue;
    std::vector<Text> facts = sets_in(telling.words, step);
    for (Text& text : numbers_in(step)) facts.push_back(std::move(text));
    table.rows.push_back({{number}, {step.name}, {joined(facts, "; ")}});
    if (!telling.words.is_huge())
      table.rows.back().push_back({joined(changes_in(telling.words, step), "; ")});
  }
  for (std::size_t column = table.columns.size(); column-- > 2;) {
    const auto is_blank = [column](const auto& row) { return row[column].text.empty(); };
    if (!std::all_of(table.rows.begin(), table.rows.end(), is_blank)) continue;
    table.columns.erase(table.columns.begin() + column);
    for (auto& row : table.rows) row.erase(row.begin() + column);
  }
  return table;
}

bool ends_at_its_answer(const Project& project, const Recording& recording) {
  NamedState state;
  for (const GeneralStep& step : recording.steps) state.apply(project, step);
  const NamedState::Column* last = find_named(state.activities, kDurationValue);
  const std::vector<Number>& answer = recording.solution().durations;
  return last == nullptr ||
         std::equal(answer.begin(), answer.end(), last->begin(),
                    [](const Number& a, const std::optional<Time>& b) { return Time(a) == b; });
}

}  // namespace cpmtrace
