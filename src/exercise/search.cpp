#include "exercise/search.hpp"

#include <algorithm>
#include <cstdlib>

#include "cpmtrace/error.hpp"

namespace cpmtrace::exercise {
namespace {

constexpr int kUnsolvable = 1'000'000;
// Trials without a new best, after which a search starts afresh.
constexpr int kPatience = 250;

int distance_to(const RunProfile& profile, const Wish& wish) {
  if (meets(profile, wish)) return 0;
  return wish.wanted ? 2 + 2 * profile[wish.feature].grade : 3;
}

int distance_to(const Workload& actual, const Workload& wanted) {
  return std::abs(actual.events - wanted.events) + std::abs(actual.arcs - wanted.arcs) +
         2 * std::abs(actual.iterations - wanted.iterations) +
         std::abs(actual.steps - wanted.steps) + std::abs(actual.pauses - wanted.pauses) +
         std::abs(actual.critical_paths - wanted.critical_paths) +
         (actual.out_of_reach == wanted.out_of_reach ? 0 : 4);
}

}  // namespace

bool meets(const RunProfile& profile, const Wish& wish) {
  return wish.wanted ? profile[wish.feature].is_certain() : !profile[wish.feature].is_shown();
}

int iterations_off(const RunProfile& profile, const CountRange& range) {
  const int count = profile.workload.iterations;
  return std::max({0, range.least - count, count - range.most});
}

Search::Trial Search::attempt(const Problem& problem) {
  const Project project(problem);
  const auto is_about_ties = [](const Wish& wish) { return wish.feature == kTies; };
  Trial trial;
  try {
    trial.profile =
        design_of(target_.run)
            .profile(project, target_.run,
                     std::any_of(target_.wishes.begin(), target_.wishes.end(), is_about_ties));
  } catch (const InputError&) {
    // The run's options, such as M, do not suit this draft.
    spent_ += 30 * static_cast<std::int64_t>(problem.activities.size());
    return {kUnsolvable};
  }
  const RunProfile& profile = trial.profile;
  // A least total cost takes the solver several sweeps.
  const std::int64_t sweeps = goal_of(problem) == Goal::least_total_cost ? 3 : 1;
  spent_ += sweeps * profile.workload.arcs * (profile.workload.steps + 4);

  int& distance = trial.distance;
  for (const Wish& wish : target_.wishes) distance += distance_to(profile, wish);
  if (target_.iterations) distance += 2 * iterations_off(profile, *target_.iterations);
  if (!nearest_ || distance < nearest_distance_) {
    nearest_ = profile;
    nearest_distance_ = distance;
  }
  for (const Wish& echo : target_.echoes) {
    if (profile[echo.feature].is_shown() != echo.wanted) distance += distance_to(profile, echo);
  }
  if (target_.workload) distance += distance_to(profile.workload, *target_.workload);
  distance += 2 * family_.blemishes(project, profile);
  return trial;
}

std::optional<Found> Search::accept(const Problem& draft) {
  Problem problem = family_.finish(draft, random_);
  Trial trial = attempt(problem);
  if (trial.distance > 0) return std::nullopt;
  return Found{draft, std::move(problem), std::move(trial.profile)};
}

std::optional<Found> Search::find(std::int64_t effort) {
  const std::int64_t end = spent_ + effort;
  while (spent_ < end) {
    Problem draft = family_.draw(random_);
    int distance = attempt(draft).distance;
    int best = distance;
    for (int idle = 0; distance > 0 && idle < kPatience && spent_ < end; ++idle) {
      Problem next = draft;
      do {
        family_.alter(next, random_);
      } while (random_.one_in(3));
      const int next_distance = attempt(next).distance;
      // A step uphill is taken now and then, to leave a hollow.
      const auto rise = static_cast<std::size_t>(std::max(0, next_distance - distance));
      if (rise > 3 || (rise > 0 && !random_.one_in(6 * rise * rise))) continue;
      draft = std::move(next);
      distance = next_distance;
      if (distance < best) idle = 0;
      best = std::min(best, distance);
    }
    if (distance > 0) continue;
    if (auto found = accept(draft)) return found;
  }
  return std::nullopt;
}

Found Search::wander(Found from, std::int64_t effort) {
  for (const std::int64_t end = spent_ + effort; spent_ < end;) {
    Problem next = from.draft;
    family_.alter(next, random_);
    if (auto found = accept(next)) from = std::move(*found);
  }
  return from;
}

}  // namespace cpmtrace::exercise
