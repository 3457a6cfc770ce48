// The problems among which a search moves.
#pragma once

#include <memory>

#include "base/random.hpp"
#include "methods/invention/run_profile.hpp"

namespace cpmtrace::exercise {

// A draft is a problem without the words and costs that make no difference to its solution.
class Family {
 public:
  virtual ~Family() = default;

  virtual Problem draw(Random& random) const = 0;
  // A small change, which may be none.
  virtual void alter(Problem& draft, Random& random) const = 0;
  virtual Problem finish(Problem draft, Random& random) const = 0;
  // How many things make a problem dull or awkward by hand.
  virtual int blemishes(const Project& project, const RunProfile& profile) const = 0;
};

struct Recipe {
  Kind kind{};
  Goal goal = Goal::deadline;
  int size = 1;  // 0 is easy and 2 is hard. Many iterations need more.
  int extra_locations = 0;
  bool has_bridge = false;  // Whether drafts start from a network that invites a reversal.
  bool is_choosy = true;    // Whether dullness is a blemish.
  bool climbs = false;      // Whether more work makes more steps.
  std::uint64_t story = 0;
};

inline constexpr int kLargestSize = 4;

std::unique_ptr<Family> invented_family(const Recipe& recipe);

// The problems of `plain`, with lags and other types on some of their links.
std::unique_ptr<Family> lagged_family(std::unique_ptr<Family> plain);

// The pattern's network, with each number within `spread` per cent of its own.
std::unique_ptr<Family> pattern_family(Problem pattern, int spread);

}  // namespace cpmtrace::exercise
