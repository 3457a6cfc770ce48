// Marks a schedule by what its method asks of it, and never by comparing it with ours: a priority
// rule with any tie-break, any schedule at which Burgess's rule may stop, or any that is feasible
// and as good as the best.
#include "methods/resources/schedule_marker.hpp"

#include <algorithm>
#include <set>

#include "base/work_meter.hpp"
#include "figure/gantt_drawing.hpp"
#include "marking/scheme.hpp"
#include "methods/resources/rule_judge.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/solving.hpp"
#include "methods/resources/written_schedule.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMarksOfTheResult = 15;
constexpr std::size_t kMarksOfFeasibility = 25;

class ScheduleMarker {
 public:
  ScheduleMarker(ResourceTask task, const Project& project, const Run& run, const Solution& own,
                 const Worksheet& worksheet, const MarkOptions& options, const Number& first_day)
      : task_(task),
        project_(project),
        problem_(project.problem()),
        run_(run),
        own_(own),
        options_(options),
        early_(early_starts(project)),
        written_(project, worksheet, first_day),
        marking_(written_.marking) {}

  Marking mark(const PriorityRule& rule) {
    if (task_ == ResourceTask::profile) {
      mark_profile();
    } else {
      // Burgess's rule starts from the early schedule, so only the moves need be written.
      for (std::size_t k = 0;
           task_ == ResourceTask::burgess && k < early_.size() && written_.has_starts(); ++k)
        written_.starts[k] = written_.starts[k].value_or(early_[k]);
      const bool is_rule = task_ == ResourceTask::serial || task_ == ResourceTask::parallel;
      is_rule ? mark_by_rule(rule) : mark_by_quality();
      mark_results();
      marking_.finished = written_.is_complete();
      if (!marking_.finished) marking_.next = "Give each activity that is left its start.";
    }
    for (MarkedStep& step : marking_.steps) checking::settle_verdict(step);
    checking::settle_verdict(marking_.answer);
    marking_.method = run_.method;
    marking_.asks_for_steps = task_ != ResourceTask::profile && !written_.has_starts();
    marking_.reached.complete = marking_.finished;
    add_up(marking_, std::move(parts_));
    return std::move(marking_);
  }

 private:
  bool levels() const {
    return task_ == ResourceTask::burgess || task_ == ResourceTask::least_peak;
  }

  void blame(const Breach& breach, std::size_t activity, Text instead = {}) {
    written_.blame(activity,
                   breach.sort == Breach::Sort::overload   ? Mistake::overload
                   : breach.sort == Breach::Sort::too_late ? Mistake::infeasible
                                                           : Mistake::precedence_broken,
                   say("In this schedule, @.", breach.words), std::move(instead));
  }

  void blame(const RuleJudgement::Slip& slip, const PriorityRule& rule) {
    const std::string& id = project_.arc_name(slip.activity);
    const Text instead = say("The rule starts it at @.", written_.shown(slip.due));
    const Number start = written_.starts[slip.activity].value_or(0);
    if (start > slip.due) {
      return written_.blame(
          slip.activity, Mistake::could_have_started,
          say("@ could have started at @: its turn had come, by @, and it fitted.", id,
              written_.shown(slip.due), rule.title()),
          instead);
    }
    // Only what runs beside it, so that an earlier slip is not told again.
    Starts with = slip.placed;
    with[slip.activity] = start;
    for (const Breach& breach : breaches_of(project_, with, {})) {
      if (breach.activity == slip.activity) return blame(breach, slip.activity, instead);
    }
    const Number finish = start + project_.normal_time(slip.activity);
    for (std::size_t k = 0; k < with.size(); ++k) {
      if (with[k] >= finish || with[k].value_or(0) + project_.normal_time(k) <= start)
        with[k].reset();
    }
    for (const Breach& breach : breaches_of(project_, with, limits_of(problem_))) {
      if (breach.sort == Breach::Sort::overload) return blame(breach, slip.activity, instead);
    }
    written_.blame(slip.activity, Mistake::infeasible,
                   "The clock has passed that time when its turn comes.", instead);
  }

  void mark_by_rule(const PriorityRule& rule) {
    const RuleJudgement judged =
        judge_by_rule(project_, rule, task_ == ResourceTask::parallel, written_.starts);
    for (const RuleJudgement::Slip& slip : judged.slips) blame(slip, rule);
    if (judged.next) {
      marking_.next_step = Entry{.activity = project_.arc_name(judged.next->first),
                                 .starts = {{"", written_.shown(judged.next->second).str()}}};
    }
    std::size_t all = 0;
    std::size_t waiting = 0;
    for (std::size_t k = 0; k < early_.size(); ++k) {
      all += is_only_a_link(project_, k) ? 0 : 1;
      waiting += !is_only_a_link(project_, k) && own_.starts[k] > early_[k] ? 1 : 0;
    }
    const auto waits = static_cast<std::size_t>(
        std::count_if(judged.right.begin(), judged.right.end(),
                      [&](std::size_t k) { return written_.starts[k] > early_[k]; }));
    is_right_ = judged.right.size() == all;
    const Number of_all = is_right_ ? 1 : Number(judged.right.size()) / all;
    const Number share = is_right_ || waiting == 0 ? of_all
                         : waits == 0              ? 0
                                      : (of_all + Number(std::min(waits, waiting)) / waiting) / 2;
    shows_work_ = share > 0;
    parts_.push_back(
        part_of("Starts",
                "For each start that the rule gives, with any tie-break. Those that must wait "
                "count more, and early starts alone earn nothing.",
                kFullMarks - kMarksOfTheResult, share));
  }

  Number measure(const Starts& starts) const {
    spend_work(starts.size() * problem_.resources.size());
    if (task_ == ResourceTask::shortest) return end_of(problem_, starts);
    if (task_ == ResourceTask::burgess)
      return sum_of_squares(problem_, levelled_resources(problem_, run_.parameters), starts);
    return Usage(problem_, peak_resource(problem_, run_.parameters), starts).peak();
  }

  // Names a move that lowers the sum of squares. If there is none, the rule may stop here.
  bool blame_missed_move() {
    Starts starts = written_.starts;
    const Number now = measure(starts);
    const Number horizon = levelling_horizon(project_);
    const auto links = links_of(project_);
    const auto offset = [&](const Link& link) {
      return link.offset(project_.normal_time(link.from), project_.normal_time(link.to));
    };
    for (auto k = links->order().rbegin(); k != links->order().rend(); ++k) {
      const Number& duration = project_.normal_time(*k);
      Number first = problem_.activities[*k].not_before;
      Number last = horizon - duration;
      for (const Link& link : links->all()) {
        if (link.to == *k) first = std::max(first, starts[link.from].value_or(0) + offset(link));
        if (link.from == *k) last = std::min(last, starts[link.to].value_or(0) - offset(link));
      }
      std::set<Number> trials{first, last};
      for (std::size_t other = 0; other < starts.size(); ++other) {
        const Number start = starts[other].value_or(0);
        const Number finish = start + project_.normal_time(other);
        trials.insert({start, finish, start - duration, finish - duration});
      }
      for (auto trial = trials.find(first); trial != trials.end() && *trial <= last; ++trial) {
        starts[*k] = *trial;
        if (measure(starts) >= now) continue;
        written_.blame(
            *k, Mistake::not_optimal,
            say("The rule goes on while a move lowers the sum of squares, which is @.", now),
            say("With @ at @ it is @.", project_.arc_name(*k), written_.shown(*trial),
                measure(starts)));
        return true;
      }
      starts[*k] = written_.starts[*k];
    }
    return false;
  }

  void mark_by_quality() {
    Limits limits = task_ == ResourceTask::burgess ? Limits() : limits_of(problem_);
    if (task_ == ResourceTask::least_peak) limits[peak_resource(problem_, run_.parameters)].reset();
    const std::vector<Breach> breaches =
        breaches_of(project_, written_.starts, limits,
                    levels() ? std::optional(levelling_horizon(project_)) : std::nullopt);
    for (const Breach& breach : breaches) blame(breach, breach.activity);
    const Number best = measure(all_placed(own_.starts));
    const Number value = measure(written_.starts);
    // What takes no thought: the early starts, or one activity after another.
    Number plain = levels() ? measure(all_placed(early_)) : 0;
    for (std::size_t k = 0; !levels() && k < early_.size(); ++k) plain += project_.normal_time(k);
    const bool is_feasible = written_.is_complete() && breaches.empty();
    const char* what = task_ == ResourceTask::shortest  ? "length"
                       : task_ == ResourceTask::burgess ? "sum of squares"
                                                        : "peak";
    is_right_ =
        is_feasible && (value <= best || (task_ == ResourceTask::burgess && !blame_missed_move()));
    if (is_feasible && !is_right_ && task_ != ResourceTask::burgess) {
      marking_.answer.findings.push_back(
          {Mistake::not_optimal, "starts", "",
           say("The schedule keeps every rule, but its @ is @.", what, value),
           say("There is one whose @ is @.", what, best)});
    }
    const Starts late = all_placed(figure::late_starts(Schedule(project_, normal_times(project_))));
    const auto differs_from = [&](const Starts& copied) {
      for (std::size_t k = 0; k < copied.size(); ++k) {
        if (written_.starts[k] && written_.starts[k] != copied[k]) return true;
      }
      return false;
    };
    shows_work_ = is_right_ || (written_.is_complete() && value < plain &&
                                differs_from(all_placed(early_)) && differs_from(late));
    const Number feasible = !shows_work_ || breaches.size() > 1 ? 0
                            : is_feasible                       ? 1
                                                                : Number(1) / 2;
    const Number near = is_right_                    ? 1
                        : is_feasible && shows_work_ ? (plain - value) / (plain - best) / 2
                                                     : 0;
    parts_.push_back(
        part_of("A feasible schedule",
                say("For keeping every link and limit, and half with one fault. It must beat @.",
                    levels() ? "the early starts" : "doing one activity after another"),
                kMarksOfFeasibility, feasible));
    parts_.push_back(part_of(
        say("Its @", what).plain(),
        task_ == ResourceTask::burgess
            ? "For any schedule at which the rule may stop, and up to half for getting near."
            : "For any schedule that is as good as the best, and up to half for getting near.",
        kFullMarks - kMarksOfFeasibility - kMarksOfTheResult, near));
  }

  // Nothing if it is not written.
  std::optional<bool> check(std::string key, const std::optional<checking::Written>& written,
                            const std::vector<Number>& right, const Text& why) {
    if (!written) return std::nullopt;
    if (std::any_of(right.begin(), right.end(),
                    [&](const Number& value) { return written->stands_for(value); }))
      return true;
    marking_.answer.findings.push_back(
        {Mistake::arithmetic, std::move(key), written->text, why, say("It is @.", right.front())});
    return false;
  }

  // A result follows from the student's own schedule, if that is whole.
  void mark_results() {
    const bool is_own = written_.is_complete();
    const Starts starts = is_own ? written_.starts : all_placed(own_.starts);
    const Text why = is_own ? "This is not what the schedule gives."
                            : "The method does not end with this value.";
    std::vector<std::optional<bool>> asked;
    const auto duration = check("duration", written_.duration, {end_of(problem_, starts)}, why);
    if (!levels()) asked.push_back(duration);
    const std::vector<std::size_t> levelled =
        task_ == ResourceTask::least_peak ? std::vector{peak_resource(problem_, run_.parameters)}
                                          : levelled_resources(problem_, run_.parameters);
    for (std::size_t r = 0; r < problem_.resources.size(); ++r) {
      const auto peak = check("peak", written_.peaks[r], {Usage(problem_, r, starts).peak()}, why);
      if (levels() && std::count(levelled.begin(), levelled.end(), r) > 0) asked.push_back(peak);
    }
    check("squares", written_.squares, {sum_of_squares(problem_, levelled, starts)}, why);
    const char* what = levels() ? "the peak" : "the duration";
    auto right = static_cast<std::size_t>(std::count(asked.begin(), asked.end(), true));
    const auto unwritten =
        static_cast<std::size_t>(std::count(asked.begin(), asked.end(), std::nullopt));
    if (unwritten > 0 && options_.require_whole_answer) marking_.left_out.emplace_back(what);
    if (is_right_ && !options_.require_whole_answer) right += unwritten;
    parts_.push_back(
        part_of("Result", say("For @ of your own schedule, if that has earned marks.", what),
                kMarksOfTheResult, is_own && !shows_work_ ? 0 : Number(right) / asked.size()));
  }

  void mark_profile() {
    const Starts late = all_placed(figure::late_starts(Schedule(project_, normal_times(project_))));
    const Number horizon = levelling_horizon(project_);
    check("duration", written_.duration, {own_.duration},
          "This is not the length of the critical path.");
    const std::size_t count = problem_.resources.size();
    std::size_t right[3] = {};
    marking_.finished = true;
    for (std::size_t r = 0; r < count; ++r) {
      const Number mean = horizon == 0 ? 0 : total_work(problem_, r) / horizon;
      const Text why = "The peak is the greatest sum of demands at any one time.";
      const std::optional<bool> results[] = {
          check("peak", written_.peaks[r], {Usage(problem_, r, all_placed(early_)).peak()}, why),
          check("late_peak", written_.late_peaks[r], {Usage(problem_, r, late).peak()}, why),
          check("peak_bound", written_.peak_bounds[r],
                {rounded_up(mean, 1), mean, peak_bound(project_, r, horizon)},
                "The bound is the sum of demand times duration, over the project's duration.")};
      for (std::size_t k = 0; k < 3; ++k) {
        right[k] += results[k] == true ? 1 : 0;
        marking_.finished = marking_.finished && results[k].has_value();
      }
    }
    if (!marking_.finished) marking_.next = "Give each resource's peak, late peak and peak bound.";
    parts_ = {part_of("Early peak", "For each resource's peak at early starts.", 35,
                      Number(right[0]) / count),
              part_of("Late peak", "For each resource's peak at late starts.", 35,
                      Number(right[1]) / count),
              part_of("Bound", "For each resource's bound from total work, rounded up or not.", 30,
                      Number(right[2]) / count)};
  }

  ResourceTask task_;
  const Project& project_;
  const Problem& problem_;
  const Run& run_;
  const Solution& own_;
  const MarkOptions& options_;
  std::vector<Number> early_;
  WrittenSchedule written_;
  Marking& marking_;
  std::vector<Part> parts_;
  bool is_right_ = false;
  bool shows_work_ = false;
};

}  // namespace

Marking mark_schedule(ResourceTask task, const Project& project, const Run& run,
                      const Solution& own, const Worksheet& worksheet, const MarkOptions& options) {
  const auto marked = [&](const Number& first_day, const PriorityRule& rule) {
    return ScheduleMarker(task, project, run, own, worksheet, options, first_day).mark(rule);
  };
  const PriorityRule& rule = priority_rule(run.parameters);
  Number first_day = project.problem().first_day.value_or(0);
  Marking marking = marked(first_day, rule);
  const auto take_if_better = [&](Marking other, std::string notice) {
    if (other.earned <= marking.earned) return false;
    other.notices = std::move(marking.notices);
    other.notices.push_back(std::move(notice));
    marking = std::move(other);
    return true;
  };
  if (!options.is_literal && marking.earned < kFullMarks) {
    // The other count of days is tried only if the first start is where that count begins.
    Starts starts = WrittenSchedule(project, worksheet, 1 - first_day).starts;
    std::erase(starts, std::nullopt);
    const std::vector<Number> ours = starts_of(project, own);
    const Number first = *std::min_element(ours.begin(), ours.end());
    if (!starts.empty() && *std::min_element(starts.begin(), starts.end()) <= first &&
        *std::min_element(starts.begin(), starts.end()) >= Number(0) &&
        take_if_better(marked(1 - first_day, rule),
                       first_day == 0 ? "the starts are read as numbered days, from 1"
                                      : "the starts are read as times, from 0"))
      first_day = 1 - first_day;
  }
  if (!rule.rival.empty() && marking.earned < kFullMarks) {
    const PriorityRule& rival = priority_rule(rule.rival);
    if (Marking other = marked(first_day, rival); other.correct() && other.finished)
      take_if_better(std::move(other),
                     "the priority is read as the " + rival.title() + ", as in some books");
  }
  if ((task == ResourceTask::serial || task == ResourceTask::parallel) && run.parameters.empty() &&
      !marking.correct())
    marking.notices.push_back("marked by " + rule.title() + "; name any other rule with --rule");
  return marking;
}

}  // namespace cpmtrace
