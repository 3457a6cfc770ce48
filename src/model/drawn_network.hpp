// Judges an arrow network that someone drew for a table of precedences. Many drawings are right, so
// none is compared with ours: a drawing is right exactly if its transitive closure is the table's.
#pragma once

#include <optional>

#include "model/links.hpp"

namespace cpmtrace {

inline constexpr std::size_t kMostActivitiesJudged = 512;
inline constexpr std::size_t kMostArrowsJudged = 2048;

struct DrawnArrow {
  NodeIndex tail = 0;
  NodeIndex head = 0;
  std::optional<std::size_t> activity;  // Its position in the problem; none for a dummy.
};

// Events are numbered from 0, in any order.
struct DrawnNetwork {
  std::size_t events = 0;
  std::vector<DrawnArrow> arrows;
};

// Two activities, by their positions.
struct ActivityPair {
  std::size_t first = 0;
  std::size_t second = 0;
  bool operator==(const ActivityPair&) const = default;
};

struct DrawingVerdict {
  std::vector<std::size_t> missing;   // Activities without an arrow.
  std::vector<std::size_t> repeated;  // Activities with several.
  std::vector<std::size_t> cycle;     // Arrows, in order.
  // Where an activity is repeated or there is a cycle, the rest is not looked at.
  std::vector<ActivityPair> lost;   // The second must wait for the first, and does not.
  std::vector<ActivityPair> added;  // The second waits for the first, and need not.

  // What follows does not make a drawing wrong.
  std::vector<std::size_t> needless_dummies;  // Arrows that can all go at once.
  std::vector<ActivityPair> twins;            // They join the same two events.
  std::vector<NodeIndex> first_events;
  std::vector<NodeIndex> last_events;

  bool is_network() const { return missing.empty() && repeated.empty() && cycle.empty(); }
  bool is_right() const { return is_network() && lost.empty() && added.empty(); }
};

// The project and the drawing must be within the limits above. Lags count as plain links.
DrawingVerdict judge_drawing(const Project& project, const DrawnNetwork& drawing);

// Why a dummy is there. If none of the three holds, it can go.
struct DummyRole {
  std::optional<ActivityPair> carries;    // Without it, the second would not wait for the first.
  std::optional<ActivityPair> prevents;   // Were its events one, the second would wait too.
  std::optional<ActivityPair> separates;  // Were its events one, these two would be twins.
};

// The drawing has no cycle and no activity twice.
DummyRole role_of_dummy(const DrawnNetwork& drawing, std::size_t arrow);

// Every pair that could be named as the reason: those that it separates if merging its events would
// do no other harm, and else those that it carries or prevents.
std::vector<ActivityPair> reasons_for_dummy(const DrawnNetwork& drawing, std::size_t arrow);

// Takes out dummies until each one left is needed, and gives their former positions. Events keep
// their numbers, so some may be left without an arrow.
std::vector<std::size_t> remove_needless_dummies(DrawnNetwork& drawing);

// The project's own arrows, in the order of its arcs. A wait counts as an activity.
DrawnNetwork drawing_of(const Project& project);

}  // namespace cpmtrace
