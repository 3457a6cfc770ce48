// Marks a whole worksheet of a flow method: the steps, the answer, and what is left to do.
//
// Tracks gives each step its verdict, and knows every position in which the student may stand. The
// answer is right if it is optimal, and follows if it is where the student's own track ends.
// Invariant: no verdict depends on our own tie-break.
#include <algorithm>

#include "marking/scheme.hpp"
#include "methods/flow/marking/as_written.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/flow_answer.hpp"
#include "methods/flow/marking/flow_marks.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/flow/marking/side_columns.hpp"
#include "model/costs.hpp"

namespace cpmtrace::checking {
namespace {

class FlowMarker {
 public:
  FlowMarker(const Rules& rules, const Worksheet& worksheet, const MarkOptions& options,
             bool may_omit_covers, const CostSenses& senses)
      : rules_(rules),
        problem_(rules.project().problem()),
        worksheet_(worksheet),
        options_(options),
        glossary_(rules.project()),
        tracks_(rules, may_omit_covers, options.hint),
        as_written_(rules),
        side_columns_(rules, senses),
        marking_{.method = rules.run().method, .big_m = rules.run().big_m} {}

  // Where the student stands at the start and after each step.
  std::vector<Position> follow() {
    for (const Entry& entry : worksheet_.steps) mark_step(entry);
    return tracks_.history();
  }

  Marking mark() {
    for (const Entry& entry : worksheet_.steps) mark_step(entry);
    mark_answer();
    const bool gives_result = answer_.gives_result;
    const auto is_complete = [this](const Position& at) { return rules_.is_complete(at); };
    const auto& truths = tracks_.true_tracks();
    const auto complete = std::find_if(truths.begin(), truths.end(), is_complete);
    // After a wrong step, the true tracks are only guesses at what was meant.
    const bool is_settled = marking_.steps.empty() || marking_.steps.back().findings.empty();
    const Position& at = is_settled && complete != truths.end() ? *complete : tracks_.truth();
    const bool is_done = earns_ && (rules_.is_complete(at) || !own_results().empty());
    marking_.finished = gives_result || (is_done && settles_the_answer(at));
    describe(at);
    if (!marking_.finished && is_settled) point_ahead(at);
    if (!marking_.finished && !is_settled)
      marking_.next = say("Put step @ right, and go on from there.",
                          marking_.steps.size() - (worksheet_.has_start_row ? 1 : 0));
    work_.is_done = is_done;
    work_.ends_at_the_answer = is_done && settles_the_answer(at);
    collect_results();
    add_up(marking_, parts_for_flow(rules_, work_, options_));
    return std::move(marking_);
  }

 private:
  bool seeks_least_total() const {
    return !rules_.is_divisible() && goal_of(problem_) == Goal::least_total_cost;
  }

  void mark_step(Entry entry) {
    // A crashing table often heads the activities shortened with just `activity`.
    if (!rules_.is_divisible() && entry.shorten.empty() && !entry.activity.empty()) {
      entry.shorten = {std::exchange(entry.activity, {})};
    }
    MarkedStep marked{
        .number = marking_.steps.size() + 1, .line = entry.line, .summary = summary_of(entry)};
    CellReader reader(rules_.project(), glossary_, rules_.run().big_m, marked);
    StepReading step = read_step(rules_, entry, reader);
    side_columns_.read(entry, reader, step);
    const bool acts = step.path || !step.move_key.empty();
    step.is_obscure = step.is_obscure || entry.is_blank() ||
                      (!acts && !step.delta && !step.values.duration && !marked.findings.empty());
    uses_labels_ = uses_labels_ || step.path || step.labelled;
    Stride stride = tracks_.take(step, marked);
    const auto& history = tracks_.history();
    const Position& before = history[history.size() - 2];
    const bool was_sound = marked.findings.empty();
    as_written_.take(step, stride.has_wrong_move, tracks_.truth(), marked);
    if (was_sound && !marked.findings.empty()) {
      stride.has_wrong_move = true;
      stride.right_to = stride.from;
    }
    const bool was_right = marked.findings.empty();
    side_columns_.check(before, {&history.back(), &tracks_.truth()}, options_.hint, marked);
    stride.has_slip = stride.has_slip || (was_right && !marked.findings.empty());
    settle_verdict(marked);

    const bool moves = history.back().times != before.times;
    const Values& values = step.values;
    const bool shows_work = acts || values.objective || values.total_cost ||
                            !values.times.empty() || !values.durations.empty();
    if (marked.findings.empty() && (entry.is_blank() || (moves && !shows_work))) {
      marked.verdict = Verdict::missing;
    }
    earns_ = earns_ || stride.right_to > stride.from ||
             (marked.verdict <= Verdict::follows && (acts || moves));
    work_.strides.push_back(std::move(stride));
    marking_.steps.push_back(std::move(marked));
  }

  // The results that the student's slips lead to. They count only beside some right work.
  std::vector<Position> own_results() const {
    std::vector<Position> results;
    if (!earns_) return results;
    if (rules_.is_divisible()) {
      results = tracks_.own_tracks();
      std::erase_if(results, [this](const Position& at) { return !rules_.is_complete(at); });
      return results;
    }
    results = tracks_.history();
    results.insert(results.end(), tracks_.own_tracks().begin(), tracks_.own_tracks().end());
    const auto total = [this](const Position& at) {
      return at.objective + at.total_error +
             project_costs(problem_, at.duration().constant()).sum();
    };
    Time least = total(results[0]);
    for (const Position& at : tracks_.history()) least = std::min(least, total(at));
    const Position& last = tracks_.history().back();
    const Number& goal = rules_.optimum().duration;
    const bool has_turned = total(last) > least || last.times.back() <= goal;
    // A slip at one duration can make another, rightly worked, seem the cheapest.
    const bool has_slip =
        std::any_of(results.begin(), results.end(), [](const Position& at) { return at.is_own; });
    std::erase_if(results, [&](const Position& at) {
      if (seeks_least_total()) return !has_slip || !has_turned || total(at) != least;
      return !at.is_own || (at.duration() > goal && at.times.back() > goal);
    });
    return results;
  }

  void mark_answer() {
    MarkedStep& answer = marking_.answer;
    answer = {.is_answer = true,
              .line = worksheet_.answer.line,
              .summary = summary_of_values(worksheet_.answer)};
    if (worksheet_.answer.is_blank()) {
      answer.verdict = Verdict::missing;
    } else {
      answer_ = mark_flow_answer(rules_, worksheet_.answer, own_results(), worksheet_.steps.size(),
                                 glossary_, options_.hint, answer);
    }
  }

  // Steps that pass a least total cost, or that use too small an M, do not say what the answer is.
  bool settles_the_answer(const Position& at) const {
    if (!tracks_.own_tracks().empty() || (!rules_.is_divisible() && !seeks_least_total()))
      return true;
    return is_best_duration(rules_, at.duration());
  }

  // A result may stand in the last step, if that is where the answer lies.
  void collect_results() {
    const Entry none;
    const Entry& last =
        work_.ends_at_the_answer && !worksheet_.steps.empty() ? worksheet_.steps.back() : none;
    const bool last_is_right = &last != &none && marking_.steps.back().verdict == Verdict::right;
    const auto ask = [&](const char* name, std::optional<Verdict>& verdict, bool is_in_last_step) {
      AskedResult& result =
          work_.results.emplace_back(AskedResult{name, std::exchange(verdict, {})});
      if (!result.verdict && is_in_last_step)
        result.verdict = last_is_right ? Verdict::right : Verdict::follows;
      if (!result.verdict && options_.require_whole_answer) marking_.left_out.emplace_back(name);
    };
    if (problem_.deadline != rules_.optimum().duration)
      ask("the duration", answer_.duration, !last.duration.empty() || !last.path_lengths.empty());
    if (rules_.is_divisible()) {
      ask("the part at each location", answer_.schedule,
          !last.allocation.empty() || !last.times.empty());
    } else if (seeks_least_total()) {
      ask("the direct cost", answer_.cost, !last.cost.empty());
      ask("the total cost", answer_.total_cost, !last.total_cost.empty());
    } else {
      ask("the direct cost", answer_.cost ? answer_.cost : answer_.total_cost,
          !last.cost.empty() || !last.total_cost.empty());
    }
    // What is left in `answer_` was not asked for.
    for (const auto& verdict :
         {answer_.duration, answer_.total_cost, answer_.schedule, answer_.proof})
      work_.has_wrong_extra = work_.has_wrong_extra || verdict == Verdict::wrong;
    const auto is_given = [](const AskedResult& result) { return result.verdict.has_value(); };
    work_.has_right_answer =
        answer_.gives_result
            ? marking_.answer.verdict == Verdict::right
            : last_is_right && marking_.answer.findings.empty() &&
                  std::any_of(work_.results.begin(), work_.results.end(), is_given);
  }

  void describe(const Position& at) {
    Reached& reached = marking_.reached;
    reached = {.phase = at.phase,
               .times = at.times,
               .durations = at.durations,
               .duration = at.duration(),
               .objective = at.objective,
               .complete = rules_.is_complete(at)};
    if (!at.flows.is_known()) return;
    Flow flow{at.flows[kReturnArc].low};
    bool is_covered = at.is_starting();
    for (ArcIndex arc = 0; arc < at.durations.size(); ++arc) {
      flow.on_arcs.push_back(at.flows[arc].low);
      is_covered = is_covered && at.flows[arc].low >= rules_.low(arc);
    }
    if (is_covered) reached.phase = Phase::minimal_flow;
    reached.flow = std::move(flow);
  }

  void point_ahead(Position at) {
    const bool crashes = !rules_.is_divisible() && !uses_labels_;
    // Without their covers, the shifts of the starting procedure could go round in circles.
    const bool with_paths = at.is_starting() || (!crashes && !at.omits_paths &&
                                                 (at.shows_paths || marking_.steps.empty()));
    const auto plan = rules_.is_complete(at) ? std::nullopt
                      : with_paths           ? plan_step(rules_, at)
                                             : plan_move(rules_, at);
    if (!plan) {
      const bool m_is_small = rules_.run().big_m && !is_best_duration(rules_, at.duration());
      marking_.next = m_is_small ? "The run ends at a duration that is not below M, so its result "
                                   "does not hold. Take a larger M, or leave it a symbol."
                      : seeks_least_total() ? "Compare the total costs of the durations that you "
                                              "reached, and give the cheapest as the answer."
                                            : "No further step is needed. Give the answer.";
      return;
    }
    const Network& network = rules_.network();
    Entry next;
    if (!plan->cut) {
      next = {.path = events_on(network, plan->search, plan->path), .amount = plan->amount.str()};
    } else if (crashes) {
      const Crash crash = crash_of(*plan->cut);
      for (const ArcIndex arc : crash.shorten)
        next.shorten.push_back(rules_.project().arc_name(arc));
      for (const ArcIndex arc : crash.lengthen)
        next.lengthen.push_back(rules_.project().arc_name(arc));
      const Time to_the_goal = at.duration() - rules_.optimum().duration;
      next.delta = std::min(longest_crash(rules_, at, crash), to_the_goal).str();
    } else {
      next = {.labelled = names_in(network, plan->cut->labelled), .delta = plan->delta.str()};
    }
    marking_.next = crashes ? crash_hint(next) : label_hint(*plan);
    marking_.next_step = std::move(next);
  }

  static Text crash_hint(const Entry& next) {
    return say(
        "Find every critical path at the present durations, then the cheapest way to shorten "
        "them all.@",
        next.lengthen.empty() ? ""
                              : " Look also at what was shortened earlier: can it take time back?");
  }

  Text label_hint(const Plan& plan) const {
    const Network& network = rules_.network();
    const Text opening = plan.search.location
                             ? say("Location @ has no flow yet. ",
                                   arc_words(rules_.project(), *plan.search.location))
                             : Text();
    return say(
        "@Label from event @, along and against the arcs. If event @ gets a label, send flow "
        "along the path; if not, see how far the labelled set can move.",
        opening, network.node_name(plan.search.source), network.node_name(plan.search.target));
  }

  const Rules& rules_;
  const Problem& problem_;
  const Worksheet& worksheet_;
  const MarkOptions& options_;
  Glossary glossary_;
  Tracks tracks_;
  AsWritten as_written_;
  SideColumns side_columns_;
  Marking marking_;
  FlowWork work_;
  AnswerVerdicts answer_;
  bool earns_ = false;
  bool uses_labels_ = false;
};

// Whether marks may have been lost by taking the costs as they are headed.
bool may_misread_costs(const Worksheet& worksheet, const Marking& marking) {
  if (marking.faults() == 0) return marking.earned < marking.available;
  for (std::size_t k = 0; k < marking.steps.size(); ++k) {
    for (const Finding& finding : marking.steps[k].findings) {
      // Without a length, the cost may have given it.
      if (finding.key.ends_with("cost") || worksheet.steps[k].delta.empty()) return true;
    }
  }
  return !marking.left_out.empty();
}

}  // namespace

Marking mark_flow_method(const Rules& rules, const Worksheet& worksheet, const MarkOptions& options,
                         bool may_omit_covers) {
  const auto mark = [&](const Worksheet& reading, const CostSenses& senses) {
    return FlowMarker(rules, reading, options, may_omit_covers, senses).mark();
  };
  if (rules.is_divisible() || !has_costs_in_steps(worksheet)) return mark(worksheet, {});
  const auto has_more = [](const Entry& step) { return !step.costs.empty(); };
  std::optional<Marking> as_headed;
  if (std::none_of(worksheet.steps.begin(), worksheet.steps.end(), has_more))
    as_headed = mark(worksheet, {});
  if (as_headed && !may_misread_costs(worksheet, *as_headed)) return std::move(*as_headed);
  const ArrangedCosts costs = arrange_costs(
      rules, worksheet,
      FlowMarker(rules, without_costs_in_steps(worksheet), options, may_omit_covers, {}).follow());
  Marking arranged = mark(costs.worksheet, costs.senses);
  const bool is_better = !as_headed || std::pair(arranged.faults(), as_headed->earned) <
                                           std::pair(as_headed->faults(), arranged.earned);
  return is_better ? std::move(arranged) : std::move(*as_headed);
}

}  // namespace cpmtrace::checking
