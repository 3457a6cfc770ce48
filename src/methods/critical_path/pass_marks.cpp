#include "methods/critical_path/pass_marks.hpp"

#include <algorithm>
#include <set>

#include "marking/path_reading.hpp"
#include "marking/scheme.hpp"

namespace cpmtrace::checking {
namespace {

constexpr std::size_t kPassMarks = 30;
constexpr std::size_t kResultMarks = 10;

struct Pass {
  Quantity of_event;
  Quantity start;
  Quantity finish;
};

constexpr Pass kForwardPass{Quantity::early, Quantity::early_start, Quantity::early_finish};
constexpr Pass kBackwardPass{Quantity::late, Quantity::late_start, Quantity::late_finish};

// The column from which one could be copied.
std::optional<Quantity> original_of(Quantity quantity) {
  switch (quantity) {
    case Quantity::late:
      return Quantity::early;
    case Quantity::late_start:
      return Quantity::early_start;
    case Quantity::late_finish:
      return Quantity::early_finish;
    case Quantity::free_float:
      return Quantity::total_float;
    default:
      return std::nullopt;
  }
}

class PassScheme {
 public:
  PassScheme(const Project& project, const Passes& passes, const WrittenCells& written,
             const PassVerdicts& verdicts, const MarkOptions& options)
      : passes_(passes), written_(written), verdicts_(verdicts), options_(options) {
    const Network& network = project.network();
    std::set<NodeIndex> events;
    for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
      if (!is_link(project, arc)) activities_.push_back(arc);
      events.insert({network.arc(arc).tail, network.arc(arc).head});
    }
    events_.assign(events.begin(), events.end());
  }

  std::vector<Part> parts() {
    const bool forward_is_real = examine(kForwardPass);
    const bool are_real = examine(kBackwardPass) && forward_is_real;
    for (const Quantity quantity : {Quantity::total_float, Quantity::free_float})
      examine(quantity, are_real);
    const bool stands_alone =
        verdicts_.has_right_answer && are_real && !options_.require_whole_answer;
    grants_results_ = stands_alone ||
                      (verdicts_.passes_are_complete && are_real && !options_.require_whole_answer);
    grants_passes_ = stands_alone && !options_.require_steps;
    const auto is_right = [this](ArcIndex arc) { return earns({Quantity::total_float, arc}); };
    floats_vouch_ =
        static_cast<std::size_t>(std::count_if(activities_.begin(), activities_.end(), is_right)) *
            4 >=
        activities_.size() * 3;

    return {pass("Forward pass", "early", kForwardPass),
            pass("Backward pass", "late", kBackwardPass),
            floats("Total floats", Quantity::total_float, are_real),
            floats("Free floats", Quantity::free_float, are_real),
            result("Duration", verdicts_.duration, forward_is_real),
            result("Critical path", verdicts_.critical, are_real)};
  }

 private:
  bool has(const Cell& cell) const { return verdicts_.cells.contains(cell); }
  bool earns(const Cell& cell) const { return earning_.contains(cell); }

  // The most cells that one constant, or a copy, would give.
  std::set<Cell> filled_in(const std::vector<Cell>& column) const {
    std::map<Time, std::set<Cell>> constants;
    std::set<Cell> most;
    for (const Cell& cell : column) {
      const Written& written = written_.at(cell);
      constants[written.value].insert(cell);
      const auto original = original_of(cell.quantity);
      if (original && written.stands_for(passes_.own({*original, cell.index}))) most.insert(cell);
    }
    for (auto& [value, cells] : constants) {
      if (cells.size() > most.size()) most = std::move(cells);
    }
    return most;
  }

  // Settles which cells of a column earn, and tells whether it is real work.
  bool examine(Quantity quantity, bool may_follow) {
    std::vector<Cell> column;
    std::vector<Cell> good;
    const auto& cells = verdicts_.cells;
    for (auto at = cells.lower_bound({quantity, 0});
         at != cells.end() && at->first.quantity == quantity; ++at) {
      const auto& [cell, verdict] = *at;
      column.push_back(cell);
      if (verdict == Verdict::follows) following_columns_.insert(quantity);
      if (verdict == Verdict::right || (verdict == Verdict::follows && may_follow))
        good.push_back(cell);
    }
    const std::size_t bad = column.size() - good.size();
    const std::set<Cell> filled =
        bad > 0 && column.size() > 2 ? filled_in(column) : std::set<Cell>{};
    const bool is_filled = filled.size() > 2 && (column.size() - filled.size()) * 2 <= bad;
    if (is_filled) filled_columns_.insert(quantity);
    for (const Cell& cell : good) {
      if (!is_filled || !filled.contains(cell)) earning_.insert(earning_.end(), cell);
    }
    return !is_filled && (bad <= 1 || bad * 2 <= column.size());
  }

  bool examine(const Pass& pass) {
    bool is_real = true;
    for (const Quantity quantity : {pass.of_event, pass.start, pass.finish})
      is_real = examine(quantity, true) && is_real;
    if (is_real) return true;
    std::erase_if(earning_, [&](const Cell& cell) {
      return (cell.quantity == pass.of_event || cell.quantity == pass.start ||
              cell.quantity == pass.finish) &&
             verdicts_.cells.at(cell) != Verdict::right;
    });
    return false;
  }

  // Nothing if the activity has no time in this pass.
  std::optional<bool> earns_in(const Pass& pass, ArcIndex arc) const {
    const Cell start{pass.start, arc};
    const Cell finish{pass.finish, arc};
    if (!has(start) && !has(finish)) return std::nullopt;
    return (!has(start) || earns(start)) && (!has(finish) || earns(finish));
  }

  // A right total float shows the late times, given the early ones; or both, unless steps are
  // required.
  bool is_implied(const Pass& pass, ArcIndex arc) const {
    const bool has_early =
        pass.start == Quantity::late_start && earns_in(kForwardPass, arc).has_value();
    return grants_passes_ || (floats_vouch_ && earns({Quantity::total_float, arc}) &&
                              (has_early || !options_.require_steps));
  }

  Part pass(const char* name, const char* when, const Pass& pass) const {
    Number by_activity;
    Number by_event;
    Number wrong_activities;
    Number wrong_events;
    for (const ArcIndex arc : activities_) {
      const auto earned = earns_in(pass, arc);
      by_activity += earned.value_or(is_implied(pass, arc)) ? 1 : 0;
      wrong_activities += earned == false ? 1 : 0;
    }
    for (const NodeIndex node : events_) {
      const Cell cell{pass.of_event, node};
      by_event += (has(cell) ? earns(cell) : grants_passes_) ? 1 : 0;
      wrong_events += has(cell) && !earns(cell) ? 1 : 0;
    }
    Number share = (by_event - wrong_activities) / events_.size();
    if (!activities_.empty())
      share = std::max(share, (by_activity - wrong_events) / activities_.size());
    Part part = part_of(
        name, say("Shared equally among the activities or events, for their @ times.", when),
        kPassMarks, share);
    if (filled_columns_.contains(pass.of_event) || filled_columns_.contains(pass.start) ||
        filled_columns_.contains(pass.finish))
      part.note = kFilledNote;
    return part;
  }

  Part floats(const char* name, Quantity quantity, bool may_follow) const {
    Number count;
    for (const ArcIndex arc : activities_)
      count += (has({quantity, arc}) ? earns({quantity, arc}) : grants_results_) ? 1 : 0;
    const Number share = activities_.empty() ? Number(written_.empty() && !grants_results_ ? 0 : 1)
                                             : count / activities_.size();
    Part part = part_of(name, "Shared equally among the activities.", kResultMarks, share);
    if (following_columns_.contains(quantity) && !may_follow) part.note = kUnfoundedNote;
    if (filled_columns_.contains(quantity)) part.note = kFilledNote;
    return part;
  }

  Part result(const char* name, const std::optional<Verdict>& verdict, bool may_follow) const {
    const bool earned =
        verdict ? verdict == Verdict::right || (verdict == Verdict::follows && may_follow)
                : grants_results_;
    Part part = part_of(name, "Right, or following from a slip.", kResultMarks, earned ? 1 : 0);
    if (verdict == Verdict::follows && !earned) part.note = kUnfoundedNote;
    if (!verdict && !earned) part.note = "It is not given.";
    return part;
  }

  static constexpr const char* kFilledNote =
      "A column here is a constant or a copy, which shows no work.";
  static constexpr const char* kUnfoundedNote =
      "Following on earns nothing here, as too little of the passes is right.";

  const Passes& passes_;
  const WrittenCells& written_;
  const PassVerdicts& verdicts_;
  const MarkOptions& options_;
  std::vector<ArcIndex> activities_;  // Those that take time.
  std::vector<NodeIndex> events_;
  std::set<Cell> earning_;
  std::set<Quantity> filled_columns_;
  std::set<Quantity> following_columns_;  // Those with a value that follows from a slip.
  // Whether what is not written earns its marks all the same.
  bool grants_results_ = false;
  bool grants_passes_ = false;
  bool floats_vouch_ = false;
};

}  // namespace

std::vector<Part> parts_for_passes(const Project& project, const Passes& passes,
                                   const WrittenCells& written, const PassVerdicts& verdicts,
                                   const MarkOptions& options) {
  return PassScheme(project, passes, written, verdicts, options).parts();
}

}  // namespace cpmtrace::checking
