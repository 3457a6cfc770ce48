#include "methods/critical_path/conclusions.hpp"

#include <algorithm>
#include <set>

#include "base/utf8.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "model/critical_paths.hpp"
#include "read/cells/words.hpp"
#include "worksheet/working_words.hpp"

namespace cpmtrace::checking {
namespace {

// With more critical paths than this, nobody is expected to list them all.
constexpr std::size_t kMostPathsExpected = 20;

std::vector<ArcIndex> without_links(const Project& project, std::vector<ArcIndex> arcs) {
  std::erase_if(arcs, [&](ArcIndex arc) { return is_link(project, arc); });
  return arcs;
}

// A path that is written as events stands for all its parallel activities.
std::vector<NodeIndex> events_of(const Network& network, const std::vector<ArcIndex>& arcs) {
  std::vector<NodeIndex> events;
  for (const ArcIndex arc : arcs)
    events.insert(events.end(), {network.arc(arc).tail, network.arc(arc).head});
  return events;
}

}  // namespace

Text Conclusions::one_critical_path() const {
  return path_words(project_, longest_path(project_.network(), normal_times(project_)));
}

Judgement Conclusions::duration(const Written& written) const {
  if (written.stands_for(schedule_.duration())) return {};
  if (written.stands_for(passes_.own({Quantity::early, project_.network().last()})))
    return {.follows = true};
  return {Finding{Mistake::arithmetic, "duration", written.text,
                  say("The project lasts as long as its longest path, @.", one_critical_path()),
                  say("It should be @.", schedule_.duration())}};
}

Judgement Conclusions::criticality(ArcIndex arc, bool claimed, const std::string& text) const {
  if (claimed == schedule_.is_critical(arc)) return {};
  if (claimed == seems_critical(arc)) return {.follows = true};
  return {Finding{
      claimed ? Mistake::not_critical : Mistake::critical_missed, "critical", text,
      say("@ can start at @ and must start by @, so its total float is @.", project_.arc_name(arc),
          schedule_.early_start(arc), schedule_.late_start(arc), schedule_.total_float(arc)),
      say(claimed ? "@ is not critical." : "@ is critical.", project_.arc_name(arc))}};
}

Judgement Conclusions::flag(ArcIndex arc, const std::string& text) const {
  const auto claim = yes_or_no(text);
  if (claim || WorkingWords(text).is_only(Term::critical) || lower_case(text) == "cp")
    return criticality(arc, claim.value_or(true), text);
  if (is_one_of(words_of(text), "not critical|non critical|noncritical"))
    return criticality(arc, false, text);
  return {Finding{Mistake::unreadable, "critical", text, "Write yes or no."}};
}

Judgement Conclusions::activities(const std::vector<ArcIndex>& arcs,
                                  const std::string& text) const {
  const std::set<ArcIndex> named(arcs.begin(), arcs.end());
  bool follows = false;
  for (ArcIndex arc = 0; arc < project_.network().arc_count(); ++arc) {
    if (!named.contains(arc) && is_link(project_, arc)) continue;
    Judgement judgement = criticality(arc, named.contains(arc), text);
    if (judgement.fault) return judgement;
    follows = follows || judgement.follows;
  }
  return {.follows = follows};
}

Judgement Conclusions::paths(const std::vector<Sequence>& written, bool claims_all) const {
  const std::vector<Number> normal = normal_times(project_);
  const auto all_seem_critical = [this](const std::vector<ArcIndex>& arcs) {
    return std::all_of(arcs.begin(), arcs.end(),
                       [this](ArcIndex arc) { return seems_critical(arc); });
  };
  bool follows = false;
  std::set<std::vector<ArcIndex>> by_activities;
  std::set<std::vector<NodeIndex>> by_events;
  for (const Sequence& path : written) {
    std::vector<ArcIndex> arcs;
    const auto length = path_length(project_, path, {normal.begin(), normal.end()}, arcs);
    arcs = without_links(project_, std::move(arcs));
    by_activities.insert(arcs);
    if (path.events && !path.activities) by_events.insert(events_of(project_.network(), arcs));
    if (length == schedule_.duration()) continue;
    follows = true;
    if (length && all_seem_critical(arcs)) continue;
    return {Finding{
        Mistake::not_critical, "critical path", path.text,
        length ? say("That path takes @, but the project takes @.", *length, schedule_.duration())
               : "That is no path from the start of the project to its end.",
        say("A critical path is @.", one_critical_path())}};
  }
  const CriticalPaths all = critical_paths(schedule_, kMostPathsExpected);
  if (!claims_all || all.count > kMostPathsExpected) return {.follows = follows};
  for (const std::vector<ArcIndex>& path : all.first) {
    const auto arcs = without_links(project_, path);
    if (arcs.empty() || by_activities.contains(arcs) ||
        by_events.contains(events_of(project_.network(), arcs)))
      continue;
    follows = true;
    if (!all_seem_critical(arcs)) continue;
    return {
        Finding{Mistake::critical_missed, "critical paths", "",
                say("The path @ also takes @.", path_words(project_, arcs), schedule_.duration()),
                "List it too."}};
  }
  return {.follows = follows};
}

}  // namespace cpmtrace::checking
