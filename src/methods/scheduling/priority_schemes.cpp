// The serial and the parallel scheme, under any priority rule.
#include <map>

#include "methods/reporter.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/serial_scheme.hpp"
#include "methods/scheduling/scheduling.hpp"

namespace cpmtrace {
namespace {

// So that the trace of a large project does not grow with the square of its size.
constexpr std::size_t kMostReadyListed = 40;

// At time 0, and whenever an activity finishes or a lag runs out, starts in order of priority every
// ready job that fits. Nothing is placed ahead of the clock, so what fits now fits throughout.
template <typename Whole>
class ParallelScheme {
 public:
  ParallelScheme(const Jobs<Whole>& jobs, const std::vector<std::size_t>& order)
      : jobs_(jobs),
        order_(order),
        ranks_(ranks_in(order)),
        unstarted_(count_predecessors(jobs)),
        starts_(jobs.releases),
        free_(jobs.limits) {
    for (const std::size_t job : order)
      demands_.insert(demands_.end(), jobs.demands_of(job), jobs.demands_of(job) + free_.size());
  }

  std::vector<Whole> run(const DecisionListener& listen) {
    for (std::size_t job = 0; job < jobs_.size(); ++job) {
      if (unstarted_[job] == 0) agenda_[starts_[job]].ready.push_back(job);
    }
    while (!agenda_.empty()) {
      const Whole time = agenda_.begin()->first;
      const Moment moment = std::move(agenda_.begin()->second);
      agenda_.erase(agenda_.begin());
      for (const std::size_t job : moment.finishing) {
        for (std::size_t r = 0; r < free_.size(); ++r) free_[r] += jobs_.demands_of(job)[r];
      }
      for (const std::size_t job : moment.ready) make_ready(job);
      Decision decision{.time = time};
      for (std::size_t place = 0; place < ready_.size();) {
        if (fits_in(demands_.data() + ready_[place] * free_.size(), free_.data(), free_.size())) {
          decision.started.push_back(order_[ready_[place]]);
          place = start(place, time);
        } else {
          ++place;
        }
      }
      if (!listen || decision.started.size() + ready_.size() == 0) continue;
      decision.ready = decision.started;
      for (const std::size_t rank : ready_) decision.ready.push_back(order_[rank]);
      std::sort(decision.ready.begin(), decision.ready.end(),
                [&](std::size_t a, std::size_t b) { return ranks_[a] < ranks_[b]; });
      listen(decision);
    }
    return starts_;
  }

 private:
  struct Moment {
    std::vector<std::size_t> finishing;
    std::vector<std::size_t> ready;
  };

  std::size_t make_ready(std::size_t job) {
    const auto place = std::lower_bound(ready_.begin(), ready_.end(), ranks_[job]);
    const auto position = static_cast<std::size_t>(place - ready_.begin());
    ready_.insert(place, ranks_[job]);
    return position;
  }

  // Gives the place at which to go on, since a successor may be ready at once and come first.
  std::size_t start(std::size_t place, const Whole& time) {
    const std::size_t job = order_[ready_[place]];
    ready_.erase(ready_.begin() + place);
    starts_[job] = time;
    for (std::size_t r = 0; r < free_.size(); ++r) free_[r] -= jobs_.demands_of(job)[r];
    if (jobs_.durations[job] > 0) agenda_[time + jobs_.durations[job]].finishing.push_back(job);
    for (const auto& [next, offset] : jobs_.after[job]) {
      starts_[next] = std::max<Whole>(starts_[next], time + offset);
      if (--unstarted_[next] > 0) continue;
      if (starts_[next] > time) {
        agenda_[starts_[next]].ready.push_back(next);
      } else {
        place = std::min(place, make_ready(next));
      }
    }
    return place;
  }

  const Jobs<Whole>& jobs_;
  const std::vector<std::size_t>& order_;
  std::vector<std::size_t> ranks_;
  std::vector<std::size_t> unstarted_;  // Predecessors, by job.
  std::vector<Whole> starts_;           // Until a job starts, the earliest that its links allow.
  std::vector<Whole> free_;
  std::vector<Whole> demands_;      // By rank, so that a pass over `ready_` reads them in order.
  std::vector<std::size_t> ready_;  // Ranks, rising.
  std::map<Whole, Moment> agenda_;
};

class PrioritySolver : public Solver {
 public:
  PrioritySolver(SolverOptions options, bool is_parallel)
      : options_(std::move(options)),
        rule_(priority_rule(options_.parameters)),
        is_parallel_(is_parallel) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    require_limit(project, is_parallel_ ? "parallel" : "serial");
    const WholeProject whole(project, limits_of(project.problem()));
    const std::vector<Number> priorities = priorities_by(rule_, project);
    const std::vector<std::size_t> order = priority_order(rule_, priorities);
    Reporter reporter(sink, options_);
    DecisionListener listen;
    if (sink != nullptr) {
      listen = [&](const Decision& decision) {
        if (without_dummies(project, is_parallel_ ? decision.ready : decision.started).empty())
          return;
        reporter.report_general([&] { return step_of(project, whole, priorities, decision); });
      };
    }
    std::vector<Number> starts = whole.visit([&](const auto& jobs) {
      return whole.in_time(is_parallel_ ? ParallelScheme(jobs, order).run(listen)
                                        : serial_starts(jobs, order, listen));
    });
    return solution_of(project, std::move(starts), duration_bound(project));
  }

 private:
  GeneralStep step_of(const Project& project, const WholeProject& whole,
                      const std::vector<Number>& priorities, const Decision& decision) const {
    std::vector<ArcIndex> ready = without_dummies(project, decision.ready);
    const std::vector<ArcIndex> started = without_dummies(project, decision.started);
    const Number time = decision.time * whole.grain();
    GeneralStep step{.name = is_parallel_ ? "decide" : "place",
                     .numbers = {{"time", time}, {"number ready", Number(ready.size())}},
                     .activity_values = {{"priority", {}}, {kStartValue, {}}},
                     .line = is_parallel_ ? 4U : 3U};
    if (!is_parallel_) step.numbers.emplace_back("earliest", decision.earliest * whole.grain());
    ready.resize(std::min(ready.size(), kMostReadyListed));
    for (const ArcIndex arc : ready)
      step.activity_values[0].second.push_back({arc, priorities[arc]});
    for (const ArcIndex arc : started) step.activity_values[1].second.push_back({arc, time});
    step.activities = {{"ready", ready}, {"started", started}};
    return step;
  }

  SolverOptions options_;
  const PriorityRule& rule_;
  bool is_parallel_;
};

Certified certify_by_bound(const Project& project, const Run& /*run*/, const Solution& solution) {
  return {schedule_fault(project, solution, limits_of(project.problem())),
          solution.duration == duration_bound(project)};
}

Descriptor priority_method(MethodDescription description, bool is_parallel) {
  const auto make = [is_parallel](const SolverOptions& options) {
    return std::make_unique<PrioritySolver>(options, is_parallel);
  };
  return resource_method(
      is_parallel ? ResourceTask::parallel : ResourceTask::serial,
      {.algorithm = {std::move(description), Kind::critical_path, make, {rule_option()}},
       .certify = certify_by_bound,
       .story = &priority_story(),
       .suits = has_limit});
}

}  // namespace

Descriptor serial_method() {
  return priority_method(
      {"serial",
       "The serial scheme",
       "The activities are placed one at a time, and none is ever moved again. A later one may "
       "still fill an earlier gap. Some order of the activities gives the shortest schedule, but a "
       "rule need not find it.",
       {"while an activity is not placed",
        "  of those whose predecessors are all placed, take the one with the best priority",
        "  place it at the earliest time that its links allow and at which it fits throughout"}},
      false);
}

Descriptor parallel_method() {
  return priority_method(
      {"parallel",
       "The parallel scheme",
       "A clock moves forward, and no resource stands idle while an activity could use it. That "
       "is how a foreman would work. The shortest schedule may need to wait on purpose, and then "
       "no "
       "order of priority finds it.",
       {"at time 0, and whenever an activity finishes or a lag runs out",
        "  take back what the finished activities held",
        "  list the activities that their links allow to start, the best priority first",
        "  go down the list, and start each one that fits in what is free; the others wait"}},
      true);
}

}  // namespace cpmtrace
