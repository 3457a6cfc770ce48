#include "methods/flow/marking/flow_answer.hpp"

#include <algorithm>

#include "methods/flow/marking/answer_schedules.hpp"
#include "methods/flow/marking/value_check.hpp"
#include "model/costs.hpp"

namespace cpmtrace::checking {
namespace {

class AnswerMarker {
 public:
  AnswerMarker(const Rules& rules, const std::vector<Position>& own, bool is_hint,
               MarkedStep& marked)
      : rules_(rules),
        problem_(rules.project().problem()),
        optimum_(rules.optimum()),
        own_(own),
        is_hint_(is_hint),
        marked_(marked),
        duration_(optimum_.duration) {}

  AnswerVerdicts verdicts;

  void mark_impossible(const std::string& text) {
    in_hand_ = &verdicts.duration;
    if (misses_deadline(rules_.project(), optimum_)) return award(Verdict::right);
    refuse({Mistake::not_optimal, "duration", text, "The problem does have a solution.",
            say("The duration is @.", optimum_.duration)});
  }

  void mark(const Values& values) {
    in_hand_ = &verdicts.duration;
    if (values.duration) mark_duration(*values.duration);
    in_hand_ = rules_.is_divisible() ? &verdicts.proof : &verdicts.cost;
    if (values.objective && rules_.is_divisible()) mark_work(*values.objective);
    if (values.objective && !rules_.is_divisible()) mark_cost(*values.objective, false);
    in_hand_ = &verdicts.total_cost;
    if (values.total_cost) mark_cost(*values.total_cost, true);
    in_hand_ = &verdicts.schedule;
    if (!values.durations.empty()) {
      mark_schedule(rules_.is_divisible()
                        ? allocation_fault(rules_, values.durations, marked_.remarks)
                        : durations_fault(rules_, values.durations),
                    [&](const Position& at) { return agrees_with(rules_, values.durations, at); });
    }
    if (!values.times.empty()) {
      mark_schedule(times_fault(rules_, values.times), [&](const Position& at) {
        return std::all_of(values.times.begin(), values.times.end(), [&](const Indexed& time) {
          return time.written.stands_for(at.times[time.index]);
        });
      });
    }
    in_hand_ = &verdicts.proof;
    if (values.flow || !values.flows.empty() || !values.duals.empty())
      mark_flow({.flow = values.flow, .flows = values.flows, .duals = values.duals});
  }

  // A further figure of cost may be any that the result has.
  void mark_further_cost(const std::string& name, const Written& written) {
    in_hand_ = &verdicts.proof;
    const Number normal = normal_cost(rules_.project());
    const auto is_of = [&](const Time& direct, const Time& duration) {
      const Time others = others_at(duration);
      const std::initializer_list<Time> figures{
          direct, direct - normal, direct + others, direct - normal + others, others, normal};
      return std::any_of(figures.begin(), figures.end(),
                         [&](const Time& one) { return written.stands_for(one); });
    };
    if (is_of(cost_at(duration_), duration_) || !marked_.findings.empty()) return;
    if (follows([&](const Position& at) { return is_of(at.objective, at.duration()); })) return;
    refuse({Mistake::unreadable, name, written.text,
            "This is not the direct, extra, indirect or total cost of the result."});
  }

 private:
  void record(Verdict verdict) {
    *in_hand_ = std::max(in_hand_->value_or(Verdict::right), verdict);
  }

  void award(Verdict verdict) {
    record(verdict);
    marked_.verdict = std::max(marked_.verdict, verdict);
  }

  void refuse(Finding finding) {
    record(Verdict::wrong);
    marked_.findings.push_back(std::move(finding));
  }

  template <typename Test>
  bool follows(const Test& test) {
    const bool found = std::any_of(own_.begin(), own_.end(), test);
    if (found) award(Verdict::follows);
    return found;
  }

  template <typename Test>
  void mark_schedule(std::optional<Finding> fault, const Test& is_own) {
    if (!fault) return award(Verdict::right);
    if (!follows(is_own)) refuse(std::move(*fault));
  }

  Number cost_at(const Number& duration) const { return value_at(optimum_.curve, duration); }
  Number others_at(const Time& duration) const {
    return project_costs(problem_, duration.constant()).sum();
  }

  void mark_duration(const Written& written) {
    std::vector<Time> meant{written.value, optimum_.duration};
    for (const CurvePoint& point : optimum_.curve) meant.emplace_back(point.duration);
    for (const Time& duration : meant) {
      if (!written.stands_for(duration) || !is_best_duration(rules_, duration)) continue;
      remark_on_rounding(written, duration, is_hint_, marked_.remarks);
      duration_ = duration.constant();
      if (const auto& big_m = rules_.run().big_m; big_m && *big_m <= duration_) {
        marked_.remarks.push_back(say(
            "The duration is right, but a run with $M = @$ does not prove it: $M$ must be greater.",
            *big_m));
      }
      // Copying the deadline earns nothing.
      if (problem_.deadline != duration_) award(Verdict::right);
      return;
    }
    if (follows([&](const Position& at) { return written.stands_for(at.duration()); })) return;
    wrong_duration_ = written.value;
    Finding finding{Mistake::not_optimal, "duration", written.text, why_not(written.value),
                    say("The duration is @.", optimum_.duration)};
    if (written.value < (rules_.is_divisible() ? optimum_.duration : rules_.shortest())) {
      finding.mistake = Mistake::infeasible;
    }
    if (const auto& big_m = rules_.run().big_m; big_m && *big_m <= optimum_.duration) {
      finding.mistake = Mistake::m_too_small;
      finding.why = say(
          "With $M = @$ no location can take more than that, which changes the problem.", *big_m);
    }
    refuse(std::move(finding));
  }

  Text why_not(const Time& written) const {
    const Number& duration = written.constant();
    if (written.has_m()) return "The answer cannot depend on M.";
    if (duration < rules_.shortest()) {
      return say(rules_.is_divisible() ? "The fixed activities alone take @."
                                       : "With every activity crashed, the project still takes @.",
                 rules_.shortest());
    }
    if (rules_.is_divisible()) {
      const Number work = value_at(optimum_.curve, duration, optimum_.last_slope);
      return say(work < rules_.work()
                     ? "In a duration of @ only $W = @$ fits, short of $U = @$."
                     : "In a duration of @ there is room for $W = @$, more than $U = @$ needs.",
                 duration, work, rules_.work());
    }
    if (duration > optimum_.curve.back().duration) {
      return say("At its normal times the project takes only @.", optimum_.curve.back().duration);
    }
    if (goal_of(problem_) == Goal::least_total_cost) {
      return say("At @ the total cost is at best @, but it can be as low as @.", duration,
                 cost_at(duration) + others_at(duration),
                 cost_at(duration_) + others_at(duration_));
    }
    if (duration > duration_) return say("The project can be made shorter than @.", duration);
    return say("That costs @, but the deadline can be met for @.", cost_at(duration),
               cost_at(duration_));
  }

  void mark_work(const Written& written) {
    const Number room = value_at(optimum_.curve, duration_, optimum_.last_slope);
    const auto is_own = [&](const Position& at) { return written.stands_for(at.objective); };
    if (written.stands_for(rules_.work()) || written.stands_for(room) ||
        std::any_of(own_.begin(), own_.end(), is_own)) {
      return;
    }
    refuse({Mistake::arithmetic, "work", written.text, say("The run ends where $W = U$."),
            say("It should be @.", rules_.work())});
  }

  // `cost` may also be the extra or the total cost, which is told in a remark.
  std::optional<Time> sense_of(const Written& written, bool is_total, const Time& direct,
                               const Time& duration) {
    const Time total = direct + others_at(duration);
    if (written.stands_for(is_total ? total : direct)) return is_total ? total : direct;
    const Time extra = direct - normal_cost(rules_.project());
    // A total may leave out the normal costs, which no choice changes; or, if it is not the aim,
    // the overheads.
    if (is_total && written.stands_for(extra + others_at(duration)))
      return extra + others_at(duration);
    if (is_total && goal_of(problem_) != Goal::least_total_cost) {
      if (written.stands_for(direct)) return direct;
      if (written.stands_for(extra)) return extra;
    }
    if (is_total || !(written.stands_for(extra) || written.stands_for(total))) return std::nullopt;
    marked_.remarks.push_back(
        say("The cost @ is taken as @.", written.text,
            written.stands_for(extra) ? "the extra cost of crashing" : "the total cost"));
    return written.stands_for(extra) ? extra : total;
  }

  void mark_cost(const Written& written, bool is_total) {
    const Number direct = cost_at(duration_);
    if (const auto exact = sense_of(written, is_total, direct, duration_)) {
      remark_on_rounding(written, *exact, is_hint_, marked_.remarks);
      return award(Verdict::right);
    }
    if (uses_rounded_slopes(rules_.project(), written,
                            {optimum_.durations.begin(), optimum_.durations.end()},
                            is_total ? direct + others_at(duration_) : direct, marked_.remarks)) {
      return award(Verdict::right);
    }
    if (follows([&](const Position& at) {
          const Time own_cost = at.objective + (is_total ? at.total_error : 0);
          return sense_of(written, is_total, own_cost, at.duration()).has_value();
        })) {
      return;
    }
    if (wrong_cost_ && !wrong_duration_ &&
        written.stands_for(*wrong_cost_ + others_at(duration_))) {
      return award(Verdict::follows);
    }
    // The right cost of a wrong duration is no second mistake, but a guess must earn nothing.
    if (wrong_duration_ && *wrong_duration_ >= rules_.shortest() &&
        sense_of(written, is_total, cost_at(wrong_duration_->constant()), *wrong_duration_)) {
      return record(Verdict::missing);
    }
    if (is_plausible(written.value, direct)) wrong_cost_ = written.value;
    const Number normal = normal_cost(rules_.project());
    const Number exact = is_total ? direct + others_at(duration_) : direct;
    refuse({written.value > exact ? Mistake::not_optimal : Mistake::arithmetic,
            is_total ? "total_cost" : "cost", written.text,
            is_total ? say("At a duration of @ the least direct cost is @, and the project's own "
                           "costs come to @.",
                           duration_, direct, others_at(duration_))
                     : say("The activities cost @ at their normal times, and the cheapest crashing "
                           "to @ adds @.",
                           normal, duration_, direct - normal),
            say("It should be @.", exact)});
  }

  // At a breakpoint, any flow value between the two slopes proves the optimum.
  void mark_flow(const Values& values) {
    Position at = rules_.start();
    if (rules_.is_divisible()) {
      rules_.set_times(at, {optimum_.times.begin(), optimum_.times.end()});
      if (at.is_starting()) at.phase = Phase::minimal_flow;
    } else {
      at = advanced_to(rules_, at, duration_).value_or(at);
    }
    forget_flow(rules_, at);
    const auto faults = [&](const Position& position) {
      Outcome outcome{position};
      return check_values(rules_, position, outcome, values, is_hint_).findings;
    };
    const auto found = faults(at);
    mark_schedule(found.empty() ? std::nullopt : std::optional(found[0]),
                  [&](const Position& position) { return faults(position).empty(); });
  }

  const Rules& rules_;
  const Problem& problem_;
  const Solution& optimum_;
  const std::vector<Position>& own_;
  bool is_hint_;
  MarkedStep& marked_;
  Number duration_;  // The optimal duration that the answer names, where several tie.
  std::optional<Verdict>* in_hand_ = nullptr;  // The result that is being marked.
  std::optional<Time> wrong_duration_;
  std::optional<Time> wrong_cost_;
};

// Under a heading such as `Cost of crashing`, the first figure that is no overhead is the result.
void promote_a_cost(const Rules& rules, Entry& entry) {
  const Problem& problem = rules.project().problem();
  const Number overheads = project_costs(problem, rules.optimum().duration).sum();
  const Number total = value_at(rules.optimum().curve, rules.optimum().duration) + overheads;
  std::erase_if(entry.costs, [&](const NamedValue& cost) {
    const auto written = read_number(cost.text, std::nullopt);
    if (!written || (overheads != 0 && written->stands_for(overheads))) return false;
    std::string& place =
        overheads != 0 && written->stands_for(total) ? entry.total_cost : entry.cost;
    if (!place.empty() || (!entry.total_cost.empty() && goal_of(problem) != Goal::least_total_cost))
      return false;
    place = cost.text;
    return true;
  });
}

}  // namespace

bool is_best_duration(const Rules& rules, const Time& duration) {
  const Solution& optimum = rules.optimum();
  const Problem& problem = rules.project().problem();
  if (duration == optimum.duration) return true;
  if (rules.is_divisible() || duration < rules.shortest() || duration > optimum.duration)
    return false;
  const auto total = [&](const Number& at) {
    const bool counts_all = goal_of(problem) == Goal::least_total_cost;
    return value_at(optimum.curve, at) + (counts_all ? project_costs(problem, at).sum() : 0);
  };
  return total(duration.constant()) == total(optimum.duration);
}

AnswerVerdicts mark_flow_answer(const Rules& rules, Entry entry, const std::vector<Position>& own,
                                std::size_t steps, const Glossary& glossary, bool is_hint,
                                MarkedStep& marked) {
  CellReader reader(rules.project(), glossary, rules.run().big_m, marked);
  if (rules.is_divisible()) {
    reader.refuse_the_rest(entry, {"duration", "allocation", "work", "times", "flow", "flows"});
  } else {
    reader.refuse_the_rest(entry, {"duration", "cost", "total_cost", "costs", "durations", "times",
                                   "flow", "flows", "path", "critical", "critical_paths"});
    promote_a_cost(rules, entry);
  }
  Entry numeric = entry;
  const bool is_impossible = says_impossible(entry.duration);
  if (is_impossible) numeric.duration.clear();
  const std::size_t stray_keys = marked.findings.size();
  Values values = read_values(rules, numeric, reader);
  const bool is_unreadable = marked.findings.size() > stray_keys;
  // A schedule with a hole in it cannot be judged.
  if (values.durations.size() < entry.allocation.size() + entry.durations.size() && is_unreadable) {
    values.durations.clear();
  }
  if (is_unreadable) values.times.clear();
  for (std::optional<Written>* cost : {&values.objective, &values.total_cost}) {
    if (*cost && !rules.is_divisible()) *cost = as_money(**cost, rules.project(), steps);
  }

  AnswerMarker marker(rules, own, is_hint, marked);
  if (is_impossible) marker.mark_impossible(entry.duration);
  marker.mark(values);
  for (const auto& [name, text] : rules.is_divisible() ? NamedValues{} : entry.costs) {
    if (const auto written = reader.number(name, text))
      marker.mark_further_cost(name, as_money(*written, rules.project(), steps));
  }
  settle_verdict(marked);
  AnswerVerdicts verdicts = marker.verdicts;
  verdicts.gives_result = verdicts.duration || (!entry.duration.empty() && is_unreadable) ||
                          !entry.allocation.empty() || !entry.durations.empty() ||
                          !entry.times.empty() || !entry.cost.empty() || !entry.total_cost.empty();
  return verdicts;
}

}  // namespace cpmtrace::checking
