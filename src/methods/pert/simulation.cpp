// Times are whole numbers of a very short tick, so that sums are exact: paths that tie do tie, and
// a certain duration meets a deadline that equals it. Runs go in batches, one edge at a time for
// all the lanes of a batch. The order of the draws is part of what a seed means.
#include "methods/pert/simulation.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "figure/chart.hpp"
#include "methods/pert/sampler.hpp"

namespace cpmtrace::pert {
namespace {

using Ticks = std::int64_t;

constexpr unsigned kPlacesKept = 6;
constexpr std::uint64_t kMostRunsTimesEdges = 10'000'000'000;
constexpr int kMostBars = 48;

double approximately(const Number& share) {
  return static_cast<double>((share * (Ticks{1} << 52)).floor().to_int64().value_or(0)) * 0x1p-52;
}

class Clock {
 public:
  // No sum of these times passes 2^52 ticks. Each is a whole number of them if that leaves room.
  explicit Clock(const std::vector<Number>& times) {
    const Number most = Ticks{1} << 52;
    Number sum;
    for (const Number& time : times) sum += rounded(magnitude(time), 30);
    if (sum.sign() == 0) sum = 1;
    for (const Number& time : times) {
      const Number finer = rate_ * (time * rate_).denominator();
      if (finer * sum <= most) rate_ = finer;
    }
    while (rate_ * sum > most) rate_ /= 2;
    while (2 * rate_ * sum <= most) rate_ *= 2;
  }

  Ticks ticks(const Number& time) const {
    return (time * rate_).floor().to_int64().value_or(time.sign() * INT64_MAX);
  }
  Number time(Ticks ticks) const { return ticks / rate_; }
  Number shown(Ticks ticks) const { return rounded(time(ticks), kPlacesKept); }

 private:
  Number rate_ = 1;
};

// Sums about the first value, so that a small spread is not lost beside a large mean.
class Moments {
 public:
  void add(Ticks value) {
    if (count_++ == 0) first_ = value;
    const auto offset = static_cast<double>(value - first_);
    sum_ += offset;
    squares_ += offset * offset;
  }
  Ticks mean() const { return first_ + static_cast<Ticks>(sum_ / count_); }
  Ticks deviation() const {
    return count_ < 2 ? 0
                      : static_cast<Ticks>(std::sqrt(
                            std::max(0.0, squares_ - sum_ * sum_ / count_) / (count_ - 1)));
  }

 private:
  Ticks first_ = 0;
  double count_ = 0;
  double sum_ = 0;
  double squares_ = 0;
};

using Ranges = std::vector<std::array<Number, 3>>;

std::vector<Number> all_times(const TimeGraph& graph, const Ranges& ranges) {
  std::vector<Number> times;
  for (const auto& range : ranges) times.insert(times.end(), {range[0], range[2]});
  for (const TimeGraph::Edge& edge : graph.edges) {
    if (edge.constant.sign() != 0) times.push_back(edge.constant);
  }
  return times;
}

class Simulator {
 public:
  Simulator(const TimeGraph& graph, const Ranges& ranges, const UncertainPath& path,
            const Experiment& experiment)
      : graph_(graph),
        path_(path),
        clock_(all_times(graph, ranges)),
        random_(experiment.seed),
        lanes_(std::clamp<std::size_t>(kMostTimesInABatch / graph.nodes, 1, kMostLanes)),
        drawn_((ranges.size() + 1) * lanes_),
        early_(graph.nodes * lanes_),
        is_tight_(graph.nodes * lanes_),
        is_critical_((ranges.size() + 1) * lanes_),
        critical_(ranges.size()) {
    const int columns = ranges.size() <= 300 ? 128 : ranges.size() <= 10'000 ? 32 : 8;
    for (const auto& [low, likely, high] : ranges) {
      const double mode = low == high ? 0 : approximately((likely - low) / (high - low));
      const Sampler& sampler =
          samplers_.try_emplace(mode, experiment.distribution, mode, columns).first->second;
      sources_.push_back({&sampler, clock_.ticks(low), clock_.ticks(high) - clock_.ticks(low)});
    }
    for (const TimeGraph::Edge& edge : graph.edges)
      constants_.push_back(clock_.ticks(edge.constant));
    durations_.reserve(experiment.runs);
  }

  std::size_t runs_done() const { return durations_.size(); }

  void run_batch(std::size_t most, Ticks deadline) {
    used_ = std::min(most, lanes_);
    draw();
    pass_forwards();
    count_critical();
    for (std::size_t lane = 0; lane < used_; ++lane) {
      Ticks length = 0;
      for (const std::size_t edge : path_.edges)
        length +=
            constants_[edge] + graph_.edges[edge].sign * drawn_[row_of(graph_.edges[edge]) + lane];
      durations_.push_back(early_[graph_.end * lanes_ + lane]);
      whole_.add(durations_.back());
      along_path_.add(length);
      path_by_deadline_ += length <= deadline ? 1 : 0;
      path_longest_ += length == durations_.back() ? 1 : 0;
    }
  }

  const Clock& clock() const { return clock_; }

  Simulation summary(const Question& question, const std::optional<Number>& deadline) {
    Simulation found{.experiment = question.experiment,
                     .mean = clock_.shown(whole_.mean()),
                     .deviation = clock_.shown(whole_.deviation()),
                     .critical = {critical_.begin(), critical_.end()},
                     .path_mean = clock_.shown(along_path_.mean()),
                     .path_deviation = clock_.shown(along_path_.deviation()),
                     .path_by_deadline = deadline ? path_by_deadline_ : 0,
                     .path_longest = path_longest_};
    if (deadline) found.by_deadline = runs_within(INT64_MIN, clock_.ticks(*deadline));
    if (!question.between.empty())
      found.between =
          runs_within(-clock_.ticks(-question.between[0]), clock_.ticks(question.between[1]));
    if (question.confidence) found.at_confidence = quantile(*question.confidence, 0);
    Number passed;
    for (const int percent : kPercentiles) {
      found.percentiles.push_back(quantile(Number(percent) / 100, passed));
      passed = Number(percent) / 100;
    }
    fill_histogram(found);
    return found;
  }

 private:
  static constexpr std::size_t kMostLanes = 128;
  static constexpr std::size_t kMostTimesInABatch = std::size_t{1} << 20U;

  struct Source {
    const Sampler* sampler;
    Ticks low;
    Ticks range;
  };

  // An edge without an activity has the spare row at the end, whose times stay 0.
  std::size_t row_of(const TimeGraph::Edge& edge) const {
    return std::min(edge.activity, sources_.size()) * lanes_;
  }

  void draw() {
    for (std::size_t k = 0; k < sources_.size(); ++k) {
      const auto& [sampler, low, range] = sources_[k];
      const std::span<Ticks> times(&drawn_[k * lanes_], used_);
      if (range == 0) {
        std::fill(times.begin(), times.end(), low);
      } else {
        sampler->draw(random_, low, range, times);
      }
      if (low >= 0) continue;
      for (Ticks& time : times) time = std::max<Ticks>(time, 0);
    }
  }

  void pass_forwards() {
    std::fill(early_.begin(), early_.end(), INT64_MIN);
    std::fill_n(&early_[TimeGraph::kStart * lanes_], lanes_, 0);
    for (std::size_t k = 0; k < graph_.edges.size(); ++k) {
      const TimeGraph::Edge& edge = graph_.edges[k];
      const Ticks* from = &early_[edge.from * lanes_];
      const Ticks* times = &drawn_[row_of(edge)];
      Ticks* to = &early_[edge.to * lanes_];
      const Ticks constant = constants_[k];
      const Ticks sign = edge.sign;
      for (std::size_t lane = 0, used = used_; lane < used; ++lane) {
        const Ticks reached = from[lane] + constant + sign * times[lane];
        to[lane] = reached > to[lane] ? reached : to[lane];
      }
    }
  }

  // An edge is on a longest path if it has no gap and leads to a node that is on one.
  void count_critical() {
    std::fill(is_tight_.begin(), is_tight_.end(), 0);
    std::fill(is_critical_.begin(), is_critical_.end(), 0);
    std::fill_n(&is_tight_[graph_.end * lanes_], lanes_, 1);
    for (std::size_t k = graph_.edges.size(); k-- > 0;) {
      const TimeGraph::Edge& edge = graph_.edges[k];
      const Ticks* from = &early_[edge.from * lanes_];
      const Ticks* to = &early_[edge.to * lanes_];
      const Ticks* times = &drawn_[row_of(edge)];
      const int* leads_on = &is_tight_[edge.to * lanes_];
      int* before = &is_tight_[edge.from * lanes_];
      int* critical = &is_critical_[row_of(edge)];
      const Ticks constant = constants_[k];
      const Ticks sign = edge.sign;
      for (std::size_t lane = 0, used = used_; lane < used; ++lane) {
        const int is_on = leads_on[lane] &
                          static_cast<int>(from[lane] + constant + sign * times[lane] == to[lane]);
        before[lane] |= is_on;
        critical[lane] |= is_on;
      }
    }
    for (std::size_t k = 0; k < critical_.size(); ++k) {
      const int* row = &is_critical_[k * lanes_];
      critical_[k] += std::accumulate(row, row + used_, 0);
    }
  }

  Number runs_within(Ticks first, Ticks last) const {
    return std::count_if(durations_.begin(), durations_.end(),
                         [=](Ticks duration) { return first <= duration && duration <= last; });
  }

  // The least duration that this share of the runs keeps. Those up to the share `passed` are in
  // place already.
  Number quantile(const Number& share, const Number& passed) {
    const auto place = [this](const Number& of_runs) {
      const Ticks count = -(-of_runs * durations_.size()).floor().to_int64().value_or(0);
      return durations_.begin() + static_cast<std::ptrdiff_t>(std::max<Ticks>(count, 1) - 1);
    };
    std::nth_element(place(passed), place(share), durations_.end());
    return clock_.shown(*place(share));
  }

  void fill_histogram(Simulation& found) const {
    const auto [least, most] = std::minmax_element(durations_.begin(), durations_.end());
    found.shortest = clock_.shown(*least);
    found.longest = clock_.shown(*most);
    found.bar_width = figure::round_step(clock_.time(*most - *least), kMostBars);
    found.first_edge = (-(-clock_.time(*least) / found.bar_width).floor() - 1) * found.bar_width;
    std::vector<Ticks> ends;
    while (ends.empty() || ends.back() < *most)
      ends.push_back(clock_.ticks(found.first_edge + (ends.size() + 1) * found.bar_width));
    std::vector<Ticks> bars(ends.size());
    for (const Ticks duration : durations_)
      ++bars[std::lower_bound(ends.begin(), ends.end(), duration) - ends.begin()];
    found.bars.assign(bars.begin(), bars.end());
  }

  const TimeGraph& graph_;
  const UncertainPath& path_;
  Clock clock_;
  Random random_;
  std::map<double, Sampler> samplers_;  // By mode.
  std::vector<Source> sources_;         // By activity.
  std::vector<Ticks> constants_;        // By edge.

  // One batch. Each of these has a row of lanes for each activity or node.
  std::size_t lanes_;
  std::size_t used_ = 0;
  std::vector<Ticks> drawn_;
  std::vector<Ticks> early_;
  std::vector<int> is_tight_;
  std::vector<int> is_critical_;

  std::vector<Ticks> durations_;
  std::vector<Ticks> critical_;
  Moments whole_;
  Moments along_path_;
  Ticks path_by_deadline_ = 0;
  Ticks path_longest_ = 0;
};

}  // namespace

Number Simulation::standard_error(const Number& count) const {
  return square_root(share(count) * (1 - share(count)) / experiment.runs);
}

std::pair<Number, Number> Simulation::interval(const Number& count) const {
  const Number z = Number(196) / 100;
  const Number middle = count + z * z / 2;
  const Number reach = z * square_root(count * (1 - share(count)) + z * z / 4);
  return {(middle - reach) / (experiment.runs + z * z),
          (middle + reach) / (experiment.runs + z * z)};
}

std::array<Number, 3> drawn_range(const Activity& activity, Distribution distribution) {
  if (const auto& times = activity.estimates; !times.empty())
    return {times[0] + activity.delay, times[1] + activity.delay, times[2] + activity.delay};
  // The square of half the range, where the variance is 1.
  constexpr int kSquaredReach[] = {7, 6, 3};
  const Number reach = rounded(square_root(activity.variance.value_or(0) *
                                           kSquaredReach[static_cast<std::size_t>(distribution)]),
                               20);
  return {activity.duration - reach, activity.duration, activity.duration + reach};
}

Simulation simulate(const UncertainProject& project, const UncertainPath& path,
                    const Question& question,
                    const std::function<void(std::size_t runs)>& on_progress) {
  const Experiment& experiment = question.experiment;
  if (const std::uint64_t most = kMostRunsTimesEdges / project.graph().edges.size();
      experiment.runs > most)
    throw InputError(
        fmt::format("--runs: a network of this size has a limit of {} runs; use fewer", most));
  Ranges ranges;
  for (const Activity& activity : project.activities())
    ranges.push_back(drawn_range(activity, experiment.distribution));
  Simulator simulator(project.graph(), ranges, path, experiment);
  const std::optional<Number>& deadline = project.at_means().problem().deadline;
  const Ticks last_tick = simulator.clock().ticks(deadline.value_or(0));
  while (simulator.runs_done() < experiment.runs) {
    simulator.run_batch(experiment.runs - simulator.runs_done(), last_tick);
    if (on_progress) on_progress(simulator.runs_done());
  }
  return simulator.summary(question, deadline);
}

}  // namespace cpmtrace::pert
