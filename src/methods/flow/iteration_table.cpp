#include "methods/flow/iteration_table.hpp"

#include "methods/flow/step_words.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostTimesInARow = 6;

class IterationRows : public Replay {
 public:
  IterationRows(const Phrases& words, const NarrationOptions& options)
      : words_(words), options_(options) {}

  Table take() { return std::move(table_); }

 private:
  bool shows_times() const { return words_.network().node_count() <= kMostTimesInARow; }

  void on_start(const State& state) override {
    if (run().method == Method::critical_path) {
      table_.columns = {{"Step"}, words_column("Pass"), words_column("Time of the event")};
      return;
    }
    table_.columns = {{"Step"}, words_column("Action")};
    if (!words_.is_huge()) table_.columns.push_back(words_column("Set or path"));
    table_.columns.push_back({"By"});
    table_.columns.push_back(shows_times() ? words_column(say("Times $v$"))
                                           : Table::Column{say("$T$")});
    table_.columns.push_back({run().method == Method::fulkerson ? "Cost" : say("$W$")});
    table_.columns.push_back({say(run().method == Method::jewell ? "$Q$" : "$q$")});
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
    } else {
      table_.rows.push_back({{step.number},
                             {step.phase == Phase::forward_pass ? "forward" : "backward"},
                             {pass_story(words_, step).arithmetic}});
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
  Table table_;
  std::optional<Time> duration_;
};

}  // namespace

Table iteration_table(const Phrases& words, const Recording& recording,
                      const NarrationOptions& options) {
  IterationRows rows(words, options);
  recording.play(words.project(), rows);
  return rows.take();
}

}  // namespace cpmtrace
