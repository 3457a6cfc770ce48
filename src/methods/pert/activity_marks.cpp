#include "methods/pert/activity_marks.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/work_meter.hpp"
#include "model/presentation.hpp"

namespace cpmtrace::pert {
namespace {

using Sort = checking::Glossary::Sort;

bool has_wrong(const std::vector<JudgedFigure>& figures) {
  return std::any_of(figures.begin(), figures.end(),
                     [](const JudgedFigure& one) { return one.verdict == Verdict::wrong; });
}

struct ScheduledTime {
  const char* key;
  NamedValues Entry::*member;
  Number (*of)(const Schedule&, std::size_t);
  bool is_a_start = false;
};

constexpr ScheduledTime kActivityTimes[] = {
    {"early_start", &Entry::early_start,
     [](const Schedule& all, std::size_t k) { return all.early_start(k); }, true},
    {"early_finish", &Entry::early_finish,
     [](const Schedule& all, std::size_t k) { return all.early_finish(k); }},
    {"late_start", &Entry::late_start,
     [](const Schedule& all, std::size_t k) { return all.late_start(k); }, true},
    {"late_finish", &Entry::late_finish,
     [](const Schedule& all, std::size_t k) { return all.late_finish(k); }},
    {"total_float", &Entry::total_float,
     [](const Schedule& all, std::size_t k) { return all.total_float(k); }},
    {"free_float", &Entry::free_float,
     [](const Schedule& all, std::size_t k) { return all.free_float(k); }}};

constexpr ScheduledTime kEventTimes[] = {
    {"early", &Entry::early, [](const Schedule& all, std::size_t k) { return all.early(k); }},
    {"late", &Entry::late, [](const Schedule& all, std::size_t k) { return all.late(k); }}};

std::string first_text(const NamedValues& values) {
  return values.empty() ? "" : values.front().text;
}

}  // namespace

ActivityMarks::ActivityMarks(const UncertainProject& project, const Worksheet& worksheet,
                             const checking::Glossary& glossary, Marking& marking)
    : project_(project),
      glossary_(glossary),
      means_(project.activities().size()),
      variances_(means_.size()) {
  for (const Entry& entry : worksheet.steps) {
    marking.steps.push_back({.number = marking.steps.size() + 1, .line = entry.line});
    judge_row(entry, marking.steps.back());
  }
  checking::CellReader reader(project.at_means(), glossary, std::nullopt, marking.answer);
  for (const bool is_mean : {true, false}) {
    const NamedValues& values = is_mean ? worksheet.answer.mean : worksheet.answer.variance;
    if (is_of_the_project(values)) continue;
    for (const auto& [arc, written] :
         reader.values(is_mean ? "mean" : "variance", Sort::activity, values))
      judge(arc, is_mean, written, marking.answer);
  }
  carry_on();
  for (std::size_t k = 0; k < worksheet.steps.size(); ++k) {
    judge_times(worksheet.steps[k], marking.steps[k]);
    checking::settle_verdict(marking.steps[k]);
  }
}

bool ActivityMarks::has_wrong_mean() const { return has_wrong(means_); }

bool ActivityMarks::has_wrong_variance() const { return has_wrong(variances_); }

void ActivityMarks::judge(ArcIndex arc, bool is_mean, const checking::Written& written,
                          MarkedStep& step) {
  if (arc >= means_.size()) return;
  const Activity& activity = project_.activities()[arc];
  const std::vector<Number>& times = activity.estimates;
  Expected expected{is_mean ? project_.mean(arc) : project_.variance(arc)};
  Text how = "The problem gives it.";
  if (!times.empty() && is_mean) {
    expected.suspect(Mistake::likely_for_mean, times[1]);
    how = say("The mean is $(@ + 4 * @ + @)/6$.", times[0], times[1], times[2]);
  } else if (!times.empty()) {
    expected.suspect(Mistake::deviation_for_variance, (times[2] - times[0]) / 6);
    // The deviation may be rounded before it is squared.
    const Number deviation = rounded((times[2] - times[0]) / 6, 2);
    expected.fair.insert(deviation * deviation);
    how = say("The variance is $((@ - @)/6)^2$.", times[2], times[0]);
  }
  const Verdict verdict =
      judge_figure(fmt::format("{} of {}", is_mean ? "mean" : "variance", activity.id), written,
                   expected, how, step);
  // Of two tries at one figure, the wrong one counts.
  JudgedFigure& figure = (is_mean ? means_ : variances_)[arc];
  if (figure.verdict != Verdict::wrong) figure = {written.value.constant(), verdict};
}

// Beside an activity, `t`, `te` and `duration` are its mean, and `v` is its variance.
void ActivityMarks::judge_row(const Entry& entry, MarkedStep& step) {
  checking::CellReader reader(project_.at_means(), glossary_, std::nullopt, step);
  step.summary = entry.event.empty() ? entry.activity : "event " + entry.event;
  if (entry.is_blank()) step.verdict = Verdict::missing;
  if (!entry.event.empty()) return reader.refuse_the_rest(entry, {"event", "early", "late"});
  reader.refuse_the_rest(entry, {"activity", "mean", "variance", "deviation", "duration", "early",
                                 "times", "early_start", "early_finish", "late_start",
                                 "late_finish", "total_float", "free_float", "critical"});
  if (entry.is_blank()) return;
  const auto arc = glossary_.find(Sort::activity, entry.activity);
  if (!arc) {
    return reader.refuse("activity", entry.activity,
                         entry.activity.empty()
                             ? "a row needs its activity, as {activity: A, mean: 4, variance: 1}"
                             : glossary_.complaint(Sort::activity, {entry.activity}));
  }
  for (const std::string& text :
       {first_text(entry.mean), entry.duration, first_text(entry.early)}) {
    if (const auto written = reader.number("mean", text)) judge(*arc, true, *written, step);
  }
  for (const std::string& text : {first_text(entry.variance), first_text(entry.times)}) {
    if (const auto written = reader.number("variance", text)) judge(*arc, false, *written, step);
  }
  if (*arc >= means_.size()) return;
  Expected deviation{square_root(project_.variance(*arc))};
  deviation.suspect(Mistake::variance_for_deviation, project_.variance(*arc));
  const auto written = reader.number("deviation", first_text(entry.deviation));
  const Verdict verdict = judge_figure("deviation of " + entry.activity, written, deviation,
                                       "The standard deviation is the root of the variance.", step);
  if (written && !variances_[*arc].written)
    variances_[*arc] = {written->value.constant() * written->value.constant(), verdict};
}

// The passes carry no marks of their own, since listing the paths finds the critical one as well.
void ActivityMarks::judge_times(const Entry& entry, MarkedStep& step) const {
  const bool is_event = !entry.event.empty();
  const Project& project = project_.at_means();
  checking::CellReader reader(project, glossary_, std::nullopt, step);
  const auto index = glossary_.find(is_event ? Sort::event : Sort::activity,
                                    is_event ? entry.event : entry.activity);
  if (!index && is_event)
    reader.refuse("event", entry.event, glossary_.complaint(Sort::event, {entry.event}));
  if (!index) return;
  for (const ScheduledTime& time :
       is_event ? std::span<const ScheduledTime>(kEventTimes) : kActivityTimes) {
    const auto written = reader.number(time.key, first_text(entry.*time.member));
    if (!written) continue;
    Expected expected{.exact = time.of(schedules_.front(), *index),
                      .follows_a_slip = has_wrong_mean()};
    for (const Schedule& schedule : schedules_) {
      const Number value = time.of(schedule, *index);
      expected.fair.insert(time.is_a_start ? shown_start(project, value) : value);
    }
    judge_figure(time.key, written, expected, "The passes are made with the means.", step);
  }
}

void ActivityMarks::carry_on() {
  constexpr unsigned kExact = 0;
  const auto carried = [](const JudgedFigure& figure, const Number& exact, bool as_written,
                          unsigned places) {
    if (figure.written && figure.written->sign() >= 0 &&
        (as_written || figure.verdict == Verdict::wrong))
      return *figure.written;
    return places == kExact ? exact : rounded(exact, places);
  };
  as_carried_.push_back(project_.at_means());
  for (const auto& [as_written, places] :
       {std::pair(false, kExact), {true, kExact}, {true, 3}, {true, 2}, {true, 1}}) {
    Problem problem = project_.at_means().problem();
    spend_work(10 * problem.activities.size());
    for (ArcIndex arc = 0; arc < problem.activities.size(); ++arc) {
      Activity& activity = problem.activities[arc];
      activity.duration = carried(means_[arc], project_.mean(arc), as_written, places);
      activity.variance =
          carried(variances_[arc], project_.variance(arc), as_written, places == 1 ? 2 : places);
      activity.estimates.clear();
      activity.crash_duration.reset();
      activity.delay = 0;
    }
    as_carried_.emplace_back(std::move(problem));
  }
  for (const Project& project : as_carried_)
    schedules_.emplace_back(project, normal_times(project));
}

}  // namespace cpmtrace::pert
