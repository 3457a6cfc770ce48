// Marks the critical path method. Its cells may come in any order, by event or by activity, and
// each earns a mark.
#include <algorithm>
#include <array>
#include <set>

#include "base/format.hpp"
#include "marking/path_reading.hpp"
#include "methods/critical_path/conclusions.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/flow/marking/step_reading.hpp"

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

class CriticalPathMarker {
 public:
  CriticalPathMarker(const Project& project, const Worksheet& worksheet, const MarkOptions& options)
      : project_(project),
        network_(project.network()),
        worksheet_(worksheet),
        options_(options),
        glossary_(project),
        schedule_(project, normal_times(project)) {}

  Marking mark() {
    std::vector<CellsOfEntry> cells;
    marking_.steps.resize(worksheet_.steps.size());
    for (std::size_t k = 0; k <= worksheet_.steps.size(); ++k)
      cells.push_back(read_cells(entry(k), begin(k)));
    const Passes passes(schedule_, written_);
    for (std::size_t k = 0; k < cells.size(); ++k) {
      MarkedStep& step = marked(k);
      if (!step.findings.empty()) ++step.available;
      for (const auto& [cell, written] : cells[k]) mark_cell(passes, cell, written, step);
      mark_results(passes, entry(k), step);
      settle_verdict(step);
    }
    conclude();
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
        cells.emplace_back(Cell{quantity, value.index}, std::move(value.written));
        written_.emplace(cells.back());
      }
    }
    return cells;
  }

  // What is written twice earns its mark once.
  void award(MarkedStep& step, Verdict verdict, const std::string& name) {
    step.verdict = std::max(step.verdict, verdict);
    if (!awarded_.insert(name).second) return;
    ++step.available;
    ++step.earned;
  }

  static void refuse(MarkedStep& step, Finding finding) {
    ++step.available;
    step.findings.push_back(std::move(finding));
  }

  void mark_cell(const Passes& passes, const Cell& cell, const Written& written, MarkedStep& step) {
    const std::string name = cell_name(project_, cell);
    const bool is_to_own_end = cell.quantity == Q::free_float && project_.in_arrow_form() &&
                               written.stands_for(schedule_.early(network_.arc(cell.index).head) -
                                                  schedule_.early_finish(cell.index));
    if (written.stands_for(passes.truth(cell))) {
      remark_on_rounding(written, passes.truth(cell), options_.hint, step.remarks);
      award(step, Verdict::right, name);
    } else if (is_to_own_end || passes.follows(cell, written)) {
      award(step, is_to_own_end ? Verdict::right : Verdict::follows, name);
    } else {
      Finding finding = passes.explain(cell, written);
      if (cell.is_of_event() && !project_.in_arrow_form()) finding.why += which_event(cell.index);
      refuse(step, std::move(finding));
    }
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
    const std::size_t faults = step.findings.size();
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
    std::vector<Sequence> paths;
    for (const Names& names : entry.critical_paths) {
      if (auto path = reader.sequence("critical_paths", names)) paths.push_back(std::move(*path));
    }
    const auto one_path = reader.sequence("path", entry.path);
    if (step.findings.size() > faults) ++step.available;

    if (duration && arc && !duration->stands_for(project_.normal_time(*arc))) {
      refuse(step, {Mistake::arithmetic, "duration of " + project_.arc_name(*arc), duration->text,
                    "The problem gives another duration.",
                    say("It should be @.", project_.normal_time(*arc))});
    }
    const Conclusions conclusions(schedule_, passes);
    const auto enter = [&](const std::string& name, Judgement judgement) {
      if (judgement.fault) return refuse(step, std::move(*judgement.fault));
      award(step, judgement.follows ? Verdict::follows : Verdict::right, name);
    };
    if (duration && !arc) {
      enter("duration", conclusions.duration(*duration));
      if (duration->stands_for(schedule_.duration())) {
        remark_on_rounding(*duration, schedule_.duration(), options_.hint, step.remarks);
      }
    }
    if (arc && !entry.critical.empty())
      enter("flag of " + project_.arc_name(*arc), conclusions.flag(*arc, entry.critical[0]));
    if (critical) enter("critical", conclusions.activities(*critical, join(entry.critical, ", ")));
    if (one_path) enter("paths", conclusions.paths({*one_path}, false));
    if (!paths.empty())
      enter("paths", conclusions.paths(paths, paths.size() == entry.critical_paths.size()));
    gives_duration_ = gives_duration_ || (duration && !arc);
    gives_critical_ = gives_critical_ || critical || one_path || !paths.empty();
    flags_ += arc && !entry.critical.empty() ? 1 : 0;
  }

  // The cells that the two passes still lack, in the order of the passes.
  std::vector<Cell> lacking() const {
    const bool by_event =
        written_.empty() ? project_.in_arrow_form() : written_.begin()->first.is_of_event();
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

  // Names the results that are lacking, and returns their marks.
  std::size_t note_left_out() {
    std::size_t marks = 0;
    const auto note = [&](const char* name, std::size_t count) {
      if (count > 0) marking_.left_out.emplace_back(name);
      marks += count;
    };
    note("every total float", floats_lacking(Q::total_float));
    note("every free float", floats_lacking(Q::free_float));
    note("the duration", gives_duration_ ? 0 : 1);
    note("the critical paths", gives_critical_ || flags_ > 0 ? 0 : 1);
    return marks;
  }

  void conclude() {
    const std::vector<Cell> left = lacking();
    const bool gives_result = gives_duration_ || gives_critical_;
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
    marking_.finished = gives_result || (left.empty() && !written_.empty());
    const bool stands_alone = gives_result && !options_.require_steps &&
                              (written_.empty() || marking_.answer.verdict == Verdict::right);
    add_up(marking_, (stands_alone ? 0 : left.size()) +
                         (options_.require_whole_answer ? note_left_out() : 0));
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
        {"", true_value(schedule_, cell).str()}};
    marking_.next_step = std::move(next);
  }

  const Project& project_;
  const Network& network_;
  const Worksheet& worksheet_;
  const MarkOptions& options_;
  Glossary glossary_;
  Schedule schedule_;
  WrittenCells written_;
  std::set<std::string> awarded_;
  bool gives_duration_ = false;
  bool gives_critical_ = false;
  std::size_t flags_ = 0;  // Activities said to be critical, or not, one by one.
  Marking marking_;
};

}  // namespace

Marking mark_critical_path(const Project& project, const Worksheet& worksheet,
                           const MarkOptions& options) {
  return CriticalPathMarker(project, worksheet, options).mark();
}

}  // namespace cpmtrace::checking
