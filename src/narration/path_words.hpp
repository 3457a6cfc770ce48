#pragma once

#include "model/critical_paths.hpp"
#include "model/links.hpp"
#include "model/longest_paths.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {

// Paths with their links and their arithmetic.
class PathWords {
 public:
  // The durations are by ArcIndex, and must outlive this.
  PathWords(const Phrases& words, const std::vector<Number>& durations);

  // "A -> (FF) B -> (SS+2) C".
  Text name(const std::vector<ArcIndex>& path) const;
  // "3 + 4 + 5", or with lags "10 (A) - 6 (B) + 2 (lag) + 10 (C)". A path counts an activity that
  // it crosses from start to finish, and counts backwards one that it crosses the other way.
  Text sum(const std::vector<ArcIndex>& path) const;

 private:
  std::vector<ArcIndex> activities_of(std::vector<ArcIndex> path) const;

  const Phrases& words_;
  const std::vector<Number>& durations_;
  const Links* links_;  // Null unless they have lags.
};

// "A -> B and A -> C", or a few of them and a count.
Text critical_paths_in_words(const Phrases& words, const CriticalPaths& paths);

}  // namespace cpmtrace
