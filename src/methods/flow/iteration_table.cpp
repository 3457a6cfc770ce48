#include "methods/flow/iteration_table.hpp"

#include "methods/flow/step_words.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostTimesInARow = 6;

class IterationRows : public Replay {
 public:
  IterationRows(const Phrases& words, const NarrationOptions& options, const FlowSymbols& symbols)
      : words_(words), options_(options), symbols_(symbols) {}

  Table take() { return std::move(table_); }

 private:
  bool shows_times() const { return words_.network().node_count() <= kMostTimesInARow; }

  void on_start(const State& state) override {
    table_.columns = {{"Step"}, words_column("Action")};
    if (!words_.is_huge()) table_.columns.push_back(words_column("Set or path"));
    table_.columns.push_back({"By"});
    table_.columns.push_back(shows_times() ? words_column(say("Times $v$"))
                                           : Table::Column{say("$T$")});
    table_.columns.push_back({symbols_.objective});
    table_.columns.push_back({symbols_.flow_value});
    if (!options_.includes(0)) return;
    add_row({{}, {"start"}}, {}, {}, state);
  }

  void on_step(const Step& step) override {
    const auto* move = std::get_if<TimesMoved>(&step.action);
    if (move) duration_ = move->duration;
    if (!options_.includes(step.number)) return;
    if (const auto* sent = std::get_if<FlowSent>(&step.action)) {
      add_row({{step.number}, {action(name_of(sent->step), step)}}, words_.route(sent->path),
              sent->amount, step.after);
    } else if (move) {
      add_row({{step.number}, {action(name_of(move->step), step)}}, words_.set(move->labelled),
              move->delta, step.after);
    } else if (const auto* crashed = std::get_if<PathCrashed>(&step.action)) {
      add_row({{step.number}, {"crashed"}}, words_.chain(crashed->path), {}, step.after);
    }
  }

  Text action(std::string_view name, const Step& step) const {
    return step.search.location ? say("@ @", name, words_.arc(*step.search.location)) : name;
  }

  void add_row(std::vector<Table::Cell> row, Text where, Text amount, const State& state) {
    if (!words_.is_huge()) row.push_back({std::move(where)});
    row.push_back({std::move(amount)});
    // A summary's recording of a huge network holds no times, so the duration is kept here.
    row.push_back({shows_times() ? joined({state.times.begin(), state.times.end()}, ", ")
                                 : Text(duration_.value_or(state.duration()))});
    row.push_back({state.objective});
    row.push_back({state.flow_value});
    table_.rows.push_back(std::move(row));
  }

  const Phrases& words_;
  const NarrationOptions& options_;
  const FlowSymbols& symbols_;
  Table table_;
  std::optional<Time> duration_;
};

}  // namespace

Table iteration_table(const Telling& telling, const FlowSymbols& symbols) {
  IterationRows rows(telling.words, telling.options, symbols);
  telling.recording.play(telling.project(), rows);
  return rows.take();
}

Table brief_iteration_table(const Telling& telling, const FlowSymbols& symbols) {
  Table table{{words_column(telling.story.short_name(telling.run())),
               {say("$T$")},
               {symbols.objective},
               {symbols.flow_value}}};
  Time duration;  // A summary's recording of a huge network holds no times.
  const auto add_row = [&](std::size_t number, std::string_view action, const State& state) {
    if (telling.options.includes(number))
      table.rows.push_back({{action}, {duration}, {state.objective}, {state.flow_value}});
  };
  StepVisitor visitor;
  visitor.at_start = [&](const State& state) {
    duration = state.duration();
    add_row(0, "start", state);
  };
  visitor.at_step = [&](const Step& step) {
    const auto* move = std::get_if<TimesMoved>(&step.action);
    const auto* sent = std::get_if<FlowSent>(&step.action);
    if (move) duration = move->duration;
    add_row(step.number,
            move   ? name_of(move->step)
            : sent ? name_of(sent->step)
                   : "crashed",
            step.after);
  };
  telling.recording.play(telling.project(), visitor);
  return table;
}

}  // namespace cpmtrace
