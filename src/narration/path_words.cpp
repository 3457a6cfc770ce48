#include "narration/path_words.hpp"

#include "model/link_timing.hpp"
#include "model/presentation.hpp"

namespace cpmtrace {

PathWords::PathWords(const Phrases& words, const std::vector<Number>& durations)
    : words_(words), durations_(durations), links_(lagged_links(words.project())) {}

std::vector<ArcIndex> PathWords::activities_of(std::vector<ArcIndex> path) const {
  std::erase_if(path, [&](ArcIndex arc) { return words_.project().is_dummy(arc); });
  return path;
}

Text PathWords::name(const std::vector<ArcIndex>& path) const {
  if (links_ == nullptr) return words_.chain(path);
  const auto activities = activities_of(path);
  std::vector<Text> names{words_.arc(activities.front())};
  for (const Link& link : links_along(*links_, activities, durations_)) {
    names.push_back(link.is_plain()
                        ? words_.arc(link.to)
                        : say("(@) @", link_label(link.type, link.lag), words_.arc(link.to)));
  }
  return say("$@$", joined(abridged(std::move(names)), "$ -> $"));
}

Text PathWords::sum(const std::vector<ArcIndex>& path) const {
  std::vector<Text> terms;
  const auto add = [&terms](const Number& value, const Text& reason) {
    const bool is_taken = value.sign() < 0 && !terms.empty();
    const Number shown = is_taken ? -value : value;
    const char* pattern = terms.empty() ? "$@$" : is_taken ? "$- @$" : "$+ @$";
    terms.push_back(say(pattern, reason.empty() ? Text(shown) : because(shown, reason)));
  };
  if (links_ == nullptr) {
    for (const ArcIndex arc : path) {
      const bool waits = is_wait(words_.project(), arc);
      if (waits || !is_only_a_link(words_.project(), arc))
        add(durations_[arc], waits ? "wait" : "");
    }
  } else {
    const auto activities = activities_of(path);
    const auto along = links_along(*links_, activities, durations_);
    const Number& wait = words_.project().problem().activities[activities.front()].not_before;
    if (wait != 0) add(wait, "wait");
    for (std::size_t k = 0; k < activities.size(); ++k) {
      const bool from_finish = k > 0 && enters_finish(along[k - 1].type);
      const bool to_start = k < along.size() && leaves_start(along[k].type);
      const Number& duration = durations_[activities[k]];
      if (from_finish == to_start) add(to_start ? -duration : duration, words_.arc(activities[k]));
      if (k < along.size() && along[k].lag != 0) add(along[k].lag, "lag");
    }
  }
  return terms.empty() ? Text(0) : joined(abridged(std::move(terms)), "$ $");
}

Text critical_paths_in_words(const Phrases& words, const CriticalPaths& paths) {
  auto names =
      each(paths.first, [&](const std::vector<ArcIndex>& path) { return words.chain(path); });
  if (paths.count > names.size()) {
    names.push_back(paths.count_is_exact ? say("@ more", paths.count - names.size()) : "many more");
  }
  return listed(names);
}

}  // namespace cpmtrace
