// The exact search that the shortest schedule and the least peak share.
#pragma once

#include <functional>

#include "methods/resources/jobs.hpp"

namespace cpmtrace {

// Counting activities, and each lag or earliest start as one more.
inline constexpr std::size_t kMostJobsSearched = 1000;

// Why no schedule below a node ends before `value`.
struct NodeBound {
  enum class Reason {
    path,       // `activities` is the one that starts the longest chain, unless that is a wait.
    work,       // What is left to do with `resource`.
    exclusive,  // No two of `activities` can run at the same time.
  };

  Number value;
  Reason reason = Reason::path;
  std::vector<std::size_t> activities{};
  std::size_t resource = 0;
};

// A node of the tree, as it is visited. The root is node 1.
struct SearchNode {
  enum class Fate { branches, bounded, dominated, completes };

  Fate fate = Fate::branches;
  std::size_t number = 0;
  std::size_t parent = 0;
  std::vector<std::size_t> delayed{};  // At the parent's conflict.
  NodeBound bound{};
  std::size_t twin = 0;  // The node that dominates it.
  Number time{};         // Of its conflict, its end, or its next decision if it is cut off.
  Starts starts{};       // So far.
  std::size_t ways = 0;  // Of ending its conflict; 0 if they are too many to list at once.
};

struct SearchRequest {
  std::vector<Number> first;  // A schedule to beat.
  // If given, the only question is whether a schedule ends by then, and `first` is just a hint.
  std::optional<Number> horizon{};
  std::size_t most_nodes = 0;
  // Hears the first `nodes_heard` nodes, and each later one that completes a better schedule.
  std::function<void(const SearchNode&)> listen{};
  std::size_t nodes_heard = 0;
  // Hears the bound, and the schedule to beat if shuffling has improved on `first`.
  std::function<void(const NodeBound&, const std::vector<Number>& shuffled)> on_start{};
  std::function<void(std::size_t nodes)> on_progress{};
};

struct SearchResult {
  std::vector<Number> starts;  // The best. Empty if none was found that ends by the horizon.
  Number bound;                // At the root.
  std::size_t nodes = 0;
  bool is_complete = false;  // Nothing better exists, or the horizon is met.
};

// All links must be finish-to-start with lags of 0 or more, and each demand within its limit.
SearchResult search_schedules(const WholeProject& project, const SearchRequest& request);

// Up to about a minute for 40 activities, where a proof is likely, and a few seconds beyond.
std::size_t usual_node_budget(const WholeProject& project);

}  // namespace cpmtrace
