// Marks the critical path method. Its cells may come in any order, by event or by activity.
// pass_marks.hpp turns their verdicts into marks.
#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "marking/path_reading.hpp"
#include "marking/scheme.hpp"
#include "methods/critical_path/conclusions.hpp"
#include "methods/critical_path/own_events.hpp"
#include "methods/critical_path/pass_marks.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/flow/marking/step_reading.hpp"
#include "model/presentation.hpp"

namespace cpmtrace::checking {
namespace {

using Q = Quantity;
using Sort = Glossary::Sort;
using CellsOfEntry = std::vector<std::pair<Cell, Written>>;

struct Column {
  std::string_view key;
  NamedValues Entry::*member;
  Quantity quantity;
};

constexpr auto kColumns =
    std::to_array<Column>({{"times", &Entry::times, Q::early},
                           {"early", &Entry::early, Q::early},
                           {"late", &Entry::late, Q::late},
                           {"early_start", &Entry::early_start, Q::early_start},
                           {"early_finish", &Entry::early_finish, Q::early_finish},
                           {"late_start", &Entry::late_start, Q::late_start},
                           {"late_finish", &Entry::late_finish, Q::late_finish},
                           {"total_float", &Entry::total_float, Q::total_float},
                           {"free_float", &Entry::free_float, Q::free_float}});

// What a way of counting adds to a time. With numbered days the first activity starts on day 1.
struct Counting {
  int to_starts = 0;
  int to_finishes = 0;
  int to_events = 0;

  int added_to(Quantity quantity) const {
    if (quantity >= Q::total_float) return 0;
    if (quantity <= Q::late) return to_events;
    return quantity == Q::early_start || quantity == Q::late_start ? to_starts : to_finishes;
  }
};

class CriticalPathMarker {
 public:
  CriticalPathMarker(const Project& project, const Worksheet& worksheet, const MarkOptions& options,
                     Counting counting = {})
      : project_(project),
        network_(project.network()),
        worksheet_(worksheet),
        options_(options),
        counting_(counting),
        glossary_(project),
        schedule_(project, normal_times(project)) {}

  Marking mark() {
    std::vector<CellsOfEntry> cells;
    marking_.steps.resize(worksheet_.steps.size());
    for (std::size_t k = 0; k <= worksheet_.steps.size(); ++k)
      cells.push_back(read_cells(entry(k), begin(k)));
    read_blanks_as_zero();
    const Passes passes(schedule_, written_);
    for (const auto& [cell, written] : written_) {
      if (written.text.empty()) record(verdicts_.cells[cell], Verdict::right);
    }
    for (std::size_t k = 0; k < cells.size(); ++k) {
      MarkedStep& step = marked(k);
      for (const auto& [cell, written] : cells[k]) mark_cell(passes, cell, written, step);
      mark_results(passes, entry(k), step);
      settle_verdict(step);
    }
    conclude(passes);
    return std::move(marking_);
  }

 private:
  // The answer comes after the steps.
  const Entry& entry(std::size_t k) const {
    return k < worksheet_.steps.size() ? worksheet_.steps[k] : worksheet_.answer;
  }
  MarkedStep& marked(std::size_t k) {
    return k < marking_.steps.size() ? marking_.steps[k] : marking_.answer;
  }

  MarkedStep& begin(std::size_t k) {
    const bool is_answer = k == worksheet_.steps.size();
    return marked(k) = {.number = is_answer ? 0 : k + 1,
                        .is_answer = is_answer,
                        .line = entry(k).line,
                        .summary = is_answer ? summary_of_values(entry(k)) : summary_of(entry(k)),
                        .verdict = entry(k).is_blank() ? Verdict::missing : Verdict::right};
  }

  CellsOfEntry read_cells(const Entry& entry, MarkedStep& step) {
    CellReader reader(project_, glossary_, std::nullopt, step);
    std::vector<std::string_view> keys{"event",    "activity", "duration",
                                       "critical", "path",     "critical_paths"};
    for (const Column& column : kColumns) keys.push_back(column.key);
    reader.refuse_the_rest(entry, keys);
    CellsOfEntry cells;
    for (const Column& column : kColumns) {
      NamedValues values = entry.*column.member;
      if (values.empty()) continue;
      const bool is_single = values.size() == 1 && values[0].name.empty();
      if (is_single) values[0].name = entry.activity.empty() ? entry.event : entry.activity;
      Quantity quantity = column.quantity;
      // Of an activity, `early` and `late` are its starts.
      const std::string& name = values[0].name;
      if (quantity <= Q::late && glossary_.find(Sort::activity, name) &&
          ((is_single && !entry.activity.empty()) || !glossary_.find(Sort::event, name))) {
        quantity = quantity == Q::early ? Q::early_start : Q::late_start;
      }
      for (Indexed& value :
           reader.values(column.key, quantity <= Q::late ? Sort::event : Sort::activity, values)) {
        value.written.value -= counting_.added_to(quantity);
        if (value.written.other) *value.written.other -= counting_.added_to(quantity);
        cells.emplace_back(Cell{quantity, value.index}, std::move(value.written));
        written_.emplace(cells.back());
      }
    }
    return cells;
  }

  // A float column with figures and blanks but no 0 leaves its zeros unwritten.
  void read_blanks_as_zero() {
    for (const Quantity quantity : {Q::total_float, Q::free_float}) {
      bool has_figure = false;
      bool has_zero = false;
      for (const auto& [cell, written] : written_) {
        if (cell.quantity == quantity) (written.value == 0 ? has_zero : has_figure) = true;
      }
      for (ArcIndex arc = 0; has_figure && !has_zero && arc < network_.arc_count(); ++arc) {
        if (true_value(schedule_, {quantity, arc}) == 0 &&
            (written_.contains({Q::late_start, arc}) || written_.contains({Q::late_finish, arc}))) {
          written_.emplace(Cell{quantity, arc}, Written{});
        }
      }
    }
  }

  static void record(Verdict& worst, Verdict verdict) { worst = std::max(worst, verdict); }

  static Verdict enter(Judgement judgement, MarkedStep& step) {
    if (judgement.fault) {
      step.findings.push_back(std::move(*judgement.fault));
      return Verdict::wrong;
    }
    if (judgement.follows) record(step.verdict, Verdict::follows);
    return judgement.follows ? Verdict::follows : Verdict::right;
  }

  static void enter(std::optional<Verdict>& worst, Judgement judgement, MarkedStep& step) {
    worst = std::max(worst.value_or(Verdict::right), enter(std::move(judgement), step));
  }

  void mark_cell(const Passes& passes, const Cell& cell, const Written& written, MarkedStep& step) {
    const bool is_to_own_end = cell.quantity == Q::free_float && project_.in_arrow_form() &&
                               written.stands_for(schedule_.early(network_.arc(cell.index).head) -
                                                  schedule_.early_finish(cell.index));
    const int added = counting_.added_to(cell.quantity);
    Judgement judgement;
    if (written.stands_for(passes.truth(cell))) {
      if (added == 0) remark_on_rounding(written, passes.truth(cell), options_.hint, step.remarks);
    } else if (is_to_own_end || passes.follows(cell, written)) {
      judgement.follows = !is_to_own_end;
    } else {
      Finding& finding = judgement.fault.emplace(passes.explain(cell, written, added));
      if (cell.is_of_event() && !project_.in_arrow_form()) finding.why += which_event(cell.index);
      const bool is_told_in_days =
          has_lags(project_) && in_numbered_days(project_.problem()) &&
          (cell.quantity == Q::early_start || cell.quantity == Q::late_finish);
      if (counting_.to_starts != 0 && !is_told_in_days)
        finding.why += " (These times count from 0, not from day 1.)";
    }
    record(verdicts_.cells[cell], enter(std::move(judgement), step));
  }

  // Whoever was given predecessors may have numbered the events in another way.
  Text which_event(NodeIndex node) const {
    for (const ArcIndex arc : network_.arcs_into(node)) {
      if (!project_.is_dummy(arc))
        return say(" (Here event @ is where @ ends.)", network_.node_name(node),
                   project_.arc_name(arc));
    }
    return {};
  }

  void mark_results(const Passes& passes, const Entry& entry, MarkedStep& step) {
    CellReader reader(project_, glossary_, std::nullopt, step);
    const auto& deadline = project_.problem().deadline;
    const bool is_out_of_reach =
        deadline && *deadline < schedule_.duration() && says_impossible(entry.duration);
    const auto duration =
        reader.number("duration", is_out_of_reach ? schedule_.duration().str() : entry.duration);
    const auto arc =
        entry.activity.empty() ? std::nullopt : glossary_.find(Sort::activity, entry.activity);
    const auto critical =
        arc ? std::nullopt : reader.names("critical", Sort::activity, entry.critical);
    std::vector<Names> named = entry.critical_paths;
    if (!entry.path.empty()) named.push_back(entry.path);
    const std::size_t faults = step.findings.size();
    const std::vector<Sequence> paths =
        reader.paths(entry.path.empty() ? "critical_paths" : "path", named);
    const bool claims_all =
        step.findings.size() == faults && (!entry.critical_paths.empty() || paths.size() > 1);

    if (duration && arc && !duration->stands_for(project_.normal_time(*arc))) {
      step.findings.push_back({Mistake::arithmetic, "duration of " + project_.arc_name(*arc),
                               duration->text, "The problem gives another duration.",
                               say("It should be @.", project_.normal_time(*arc))});
    }
    const Conclusions conclusions(schedule_, passes);
    if (duration && !arc) {
      enter(verdicts_.duration, conclusions.duration(*duration), step);
      if (duration->stands_for(schedule_.duration())) {
        remark_on_rounding(*duration, schedule_.duration(), options_.hint, step.remarks);
      }
    }
    if (arc && (!entry.critical.empty() ||
                (is_starred(entry.activity) && !is_starred(project_.arc_name(*arc)))))
      record(flags_[*arc],
             enter(conclusions.flag(*arc, entry.critical.empty() ? "*" : entry.critical[0]), step));
    if (critical)
      enter(verdicts_.critical, conclusions.activities(*critical, join(entry.critical, ", ")),
            step);
    if (!paths.empty()) enter(verdicts_.critical, conclusions.paths(paths, claims_all), step);
    gives_result_ = gives_result_ || (duration && !arc) || critical || !paths.empty();
  }

  // Flags say what is critical once each critical activity has one. A wrong one counts regardless.
  void settle_flags(const Passes& passes) {
    Verdict worst = Verdict::right;
    for (const auto& [arc, verdict] : flags_) record(worst, verdict);
    bool is_whole = !flags_.empty();
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      if (is_link(project_, arc) || flags_.contains(arc) || !schedule_.is_critical(arc)) continue;
      is_whole = is_whole && passes.own({Q::total_float, arc}) != 0;
      record(worst, Verdict::follows);
    }
    if (worst == Verdict::wrong || (is_whole && !verdicts_.critical)) verdicts_.critical = worst;
  }

  // The cells that the two passes still lack, in the order of the passes.
  std::vector<Cell> lacking() const {
    const bool by_event = written_.empty() ? project_.in_arrow_form() && !in_nodes(project_)
                                           : written_.begin()->first.is_of_event();
    const auto has = [this](Quantity quantity, std::size_t index) {
      return written_.contains({quantity, index});
    };
    std::vector<Cell> forward;
    std::vector<Cell> backward;
    for (NodeIndex node = 0; node < network_.node_count(); ++node) {
      const auto is_real = [this](ArcIndex arc) { return !project_.is_dummy(arc); };
      const auto from = network_.arcs_from(node);
      const auto into = network_.arcs_into(node);
      const bool is_named = std::any_of(from.begin(), from.end(), is_real) ||
                            std::any_of(into.begin(), into.end(), is_real);
      if (by_event && is_named && !has(Q::early, node)) forward.push_back({Q::early, node});
      if (by_event && is_named && !has(Q::late, node)) backward.push_back({Q::late, node});
      for (const ArcIndex arc : from) {
        if (by_event || is_link(project_, arc)) continue;
        if (!has(Q::early_start, arc) && !has(Q::early_finish, arc))
          forward.push_back({Q::early_start, arc});
        if (!has(Q::late_start, arc) && !has(Q::late_finish, arc) && !has(Q::total_float, arc)) {
          backward.push_back({Q::late_finish, arc});
        }
      }
    }
    forward.insert(forward.end(), backward.rbegin(), backward.rend());
    return forward;
  }

  std::size_t floats_lacking(Quantity quantity) const {
    std::size_t count = 0;
    for (ArcIndex arc = 0; options_.require_whole_answer && arc < network_.arc_count(); ++arc) {
      if (!is_link(project_, arc) && !written_.contains({quantity, arc})) ++count;
    }
    return count;
  }

  void note_left_out() {
    const auto note = [this](const char* name, bool is_lacking) {
      if (is_lacking) marking_.left_out.emplace_back(name);
    };
    note("every total float", floats_lacking(Q::total_float) > 0);
    note("every free float", floats_lacking(Q::free_float) > 0);
    note("the duration", !verdicts_.duration);
    note("the critical paths", !verdicts_.critical);
  }

  void conclude(const Passes& passes) {
    settle_flags(passes);
    const std::vector<Cell> left = lacking();
    Reached& reached = marking_.reached;
    const bool goes_forward =
        !left.empty() && (left[0].quantity == Q::early || left[0].quantity == Q::early_start);
    reached = {.phase = goes_forward ? Phase::forward_pass : Phase::backward_pass,
               .duration = goes_forward ? 0 : schedule_.duration(),
               .complete = left.empty() &&
                           floats_lacking(Q::total_float) + floats_lacking(Q::free_float) == 0};
    reached.early.resize(network_.node_count());
    reached.late.resize(network_.node_count());
    for (const auto& [cell, written] : written_) {
      if (cell.quantity == Q::early) reached.early[cell.index] = schedule_.early(cell.index);
      if (cell.quantity == Q::late) reached.late[cell.index] = schedule_.late(cell.index);
    }
    marking_.finished = gives_result_ || (left.empty() && !written_.empty());
    if (options_.require_whole_answer) note_left_out();
    const bool is_read = marking_.not_understood().empty();
    verdicts_.passes_are_complete = is_read && left.empty() && !written_.empty();
    verdicts_.has_right_answer = is_read && gives_result_ &&
                                 (written_.empty() ? marking_.first_error() == nullptr
                                                   : marking_.answer.verdict == Verdict::right);
    add_up(marking_, parts_for_passes(project_, passes, written_, verdicts_, options_));
    if (!marking_.finished) point_ahead(left);
  }

  void point_ahead(const std::vector<Cell>& left) {
    if (left.empty()) {
      marking_.next = "Give the project's duration as the answer.";
      return;
    }
    const Cell& cell = left[0];
    marking_.next = say(marking_.reached.phase == Phase::forward_pass
                            ? "Find the @: when is everything before it finished?"
                            : "Find the @: how late can it be without delaying anything after it?",
                        cell_name(project_, cell));
    Entry next;
    (cell.is_of_event() ? next.event : next.activity) =
        cell.is_of_event() ? network_.node_name(cell.index) : project_.arc_name(cell.index);
    next.*kColumns[static_cast<std::size_t>(cell.quantity) + 1].member = {
        {"", (true_value(schedule_, cell) + counting_.added_to(cell.quantity)).str()}};
    marking_.next_step = std::move(next);
  }

  const Project& project_;
  const Network& network_;
  const Worksheet& worksheet_;
  const MarkOptions& options_;
  Counting counting_;
  Glossary glossary_;
  Schedule schedule_;
  WrittenCells written_;
  PassVerdicts verdicts_;
  bool gives_result_ = false;
  std::map<ArcIndex, Verdict> flags_;  // Activities said to be critical, or not, one by one.
  Marking marking_;
};

bool starts_on_day_one(const Worksheet& worksheet) {
  const auto is_written = [&](int time, std::initializer_list<NamedValues Entry::*> keys) {
    const auto has_it = [&](const Entry& entry) {
      for (const auto key : keys) {
        for (const NamedValue& value : entry.*key) {
          const auto written = read_number(value.text, std::nullopt);
          if (written && written->value == time) return true;
        }
      }
      return false;
    };
    return has_it(worksheet.answer) ||
           std::any_of(worksheet.steps.begin(), worksheet.steps.end(), has_it);
  };
  // An event at 0 settles where the count starts, whatever else a slip makes fit.
  return !is_written(0, {&Entry::early, &Entry::times}) &&
         is_written(1, {&Entry::early_start, &Entry::late_start, &Entry::early, &Entry::times});
}

std::size_t findings_in(const Marking& marking) {
  std::size_t count = marking.answer.findings.size();
  for (const MarkedStep& step : marking.steps) count += step.findings.size();
  return count;
}

}  // namespace

Marking mark_critical_path(const Project& project, const Worksheet& worksheet,
                           const MarkOptions& options) {
  const bool is_numbered = in_numbered_days(project.problem());
  Marking best =
      CriticalPathMarker(project, worksheet, options, is_numbered ? Counting{1, 0, 1} : Counting{})
          .mark();
  const auto consider = [&](const Worksheet& reading, Counting counting) {
    if (findings_in(best) == 0) return;
    Marking marking = CriticalPathMarker(project, reading, options, counting).mark();
    if (std::pair(findings_in(marking), best.earned) >=
            std::pair(findings_in(best), marking.earned) ||
        marking.earned < best.earned) {
      return;
    }
    best = std::move(marking);
    best.as_read = reading;
    if (counting.to_starts != 0)
      best.notices.emplace_back("the times were read as numbered from day 1");
  };
  if (findings_in(best) == 0) return best;
  if (is_numbered && options.is_literal) return best;
  if (is_numbered) consider(worksheet, {});
  if (starts_on_day_one(worksheet)) {
    consider(worksheet, {1, 0});
    consider(worksheet, {1, 1, 1});
    consider(worksheet, {1, 0, 1});
  }
  for (const Worksheet& reading :
       with_own_events_matched(Schedule(project, normal_times(project)), worksheet))
    consider(reading, {});
  return best;
}

}  // namespace cpmtrace::checking
