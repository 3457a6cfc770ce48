// Local search for a problem whose run meets a target. Effort is counted, never timed, so that a

#include "methods/invention/design.hpp"
// seed gives the same problem on every machine.
#pragma once

namespace cpmtrace::exercise {

struct Found {
  Problem draft;
  Problem problem;
  RunProfile profile;
};

class Search {
 public:
  Search(const Family& family, const Target& target, Random& random)
      : family_(family), target_(target), random_(random) {}

  // A unit of effort is one arc in one step of one run.
  std::optional<Found> find(std::int64_t effort);
  // The draft as it is, if it meets the target.
  std::optional<Found> accept(const Problem& draft);
  // Moves away from a problem that meets the target, through others that do.
  Found wander(Found from, std::int64_t effort);

  // Of the draft that came nearest to the wishes and iterations; absent if none could be solved.
  const std::optional<RunProfile>& nearest() const { return nearest_; }

 private:
  struct Trial {
    int distance = 0;
    RunProfile profile;
  };

  Trial attempt(const Problem& problem);

  const Family& family_;
  const Target& target_;
  Random& random_;
  std::int64_t spent_ = 0;
  std::optional<RunProfile> nearest_;
  int nearest_distance_ = 0;
};

bool meets(const RunProfile& profile, const Wish& wish);
// How many iterations too few or too many there are.
int iterations_off(const RunProfile& profile, const CountRange& range);

}  // namespace cpmtrace::exercise
