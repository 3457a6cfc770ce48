#include "methods/pert/path_marks.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "marking/path_reading.hpp"
#include "model/links.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace::pert {
namespace {

using ActivitySet = std::set<ArcIndex>;

// People leave out dummies and milestones, or not, as they please.
ActivitySet set_of(const Project& project, const std::vector<ArcIndex>& arcs) {
  ActivitySet set;
  for (const ArcIndex arc : arcs) {
    if (!project.is_dummy(arc) && project.normal_time(arc) != 0) set.insert(arc);
  }
  return set;
}

struct NamedPaths {
  std::string text;
  std::vector<ActivitySet> sets;
};

NamedPaths paths_named(const Project& project, const Entry& answer, checking::CellReader& reader) {
  std::vector<Names> written = answer.critical_paths;
  if (!answer.path.empty()) written.push_back(answer.path);
  NamedPaths named;
  for (const checking::Sequence& path : reader.paths("path", written)) {
    std::vector<ArcIndex> arcs = path.activities.value_or(std::vector<ArcIndex>());
    if (path.events && (!path.activities || project.in_arrow_form())) {
      const std::vector<Number> times = normal_times(project);
      std::vector<ArcIndex> between;
      if (checking::path_length(project, path, {times.begin(), times.end()}, between))
        arcs = between;
    }
    named.text += (named.text.empty() ? "" : "; ") + path.text;
    named.sets.push_back(set_of(project, arcs));
  }
  if (const auto arcs =
          reader.names("critical", checking::Glossary::Sort::activity, answer.critical);
      arcs && named.sets.empty())
    named = {join(answer.critical, ", "), {set_of(project, *arcs)}};
  return named;
}

// Whether each set is a longest path, or all of them together.
bool are_critical(const Project& project, const std::vector<UncertainPath>& paths,
                  const std::vector<ActivitySet>& sets) {
  std::set<ActivitySet> critical;
  ActivitySet all;
  for (const UncertainPath& path : paths) {
    if (path.duration.mean != paths.front().duration.mean) break;
    const ActivitySet set = set_of(project, path.activities);
    critical.insert(set);
    all.insert(set.begin(), set.end());
  }
  return std::all_of(sets.begin(), sets.end(),
                     [&](const ActivitySet& set) { return set == all || critical.count(set) > 0; });
}

// With the likely times for durations: the project's length, and that of the true critical path.
void suspect_likely_times(const UncertainProject& project, const UncertainPath& path,
                          Expected& mean) {
  Problem problem = project.at_means().problem();
  for (Activity& activity : problem.activities) {
    if (!activity.estimates.empty()) activity.duration = activity.estimates[1] + activity.delay;
    activity.crash_duration.reset();
  }
  Number along = path.duration.mean;
  for (const ArcIndex arc : path.counted)
    along += problem.activities[arc].duration - project.mean(arc);
  const Project likely(std::move(problem));
  mean.suspect(Mistake::likely_for_mean, along);
  mean.suspect(Mistake::likely_for_mean,
               earliest_times(likely.network(), normal_times(likely)).back());
}

}  // namespace

PathMarks mark_path(const UncertainProject& project, const ActivityMarks& activities,
                    const Entry& answer, checking::CellReader& reader, MarkedStep& step) {
  const Project& exact = project.at_means();
  const UncertainPath right = project.critical_path();
  const NamedPaths named = paths_named(exact, answer, reader);
  PathMarks marks{.verdict = named.sets.empty() ? Verdict::missing : Verdict::wrong,
                  .counted = right.counted,
                  .mean = {right.duration.mean},
                  .variance = {right.duration.variance}};
  std::vector<UncertainProject> readings(activities.as_carried().begin(),
                                         activities.as_carried().end());
  std::vector<std::vector<UncertainPath>> rankings;
  for (const UncertainProject& reading : readings) {
    rankings.push_back(reading.leading_paths().paths);
    if (marks.verdict == Verdict::wrong && are_critical(exact, rankings.back(), named.sets))
      marks.verdict =
          rankings.size() > 1 && activities.has_wrong_mean() ? Verdict::follows : Verdict::right;
  }
  if (marks.verdict == Verdict::wrong) {
    step.findings.push_back({Mistake::not_critical, "path", named.text,
                             "The critical path is the longest, with each activity at its mean.",
                             say("It is @.", Phrases(exact).chain(right.activities))});
  }
  if (marks.verdict == Verdict::follows) step.verdict = Verdict::follows;

  for (std::size_t k = 0; k < readings.size(); ++k) {
    const std::vector<UncertainPath>& paths = rankings[k];
    auto taken = std::find_if(paths.begin(), paths.end(), [&](const UncertainPath& path) {
      return std::count(named.sets.begin(), named.sets.end(), set_of(exact, path.activities)) > 0;
    });
    // Naming one of several tied paths does not excuse taking its variance.
    if (taken == paths.end() || taken->duration.mean == paths.front().duration.mean)
      taken = paths.begin();
    marks.mean.fair.insert(taken->duration.mean);
    marks.variance.fair.insert(taken->duration.variance);
    Number deviations;
    Number rounded_deviations;
    Number all;
    for (const ArcIndex arc : taken->counted) {
      deviations += square_root(readings[k].variance(arc));
      rounded_deviations += rounded(square_root(readings[k].variance(arc)), 2);
    }
    for (ArcIndex arc = 0; arc < project.activities().size(); ++arc)
      all += readings[k].variance(arc);
    marks.variance.suspect(Mistake::all_variances_added, all);
    for (const Number& sum : {rounded(deviations, 20), rounded_deviations})
      marks.variance.suspect(Mistake::deviations_added, sum * sum);
    for (auto tie = paths.begin() + 1;
         tie != paths.end() && tie->duration.mean == paths.front().duration.mean; ++tie)
      marks.variance.suspect(Mistake::lesser_variance, tie->duration.variance);
    if (k != 1) continue;
    marks.counted = taken->counted;
    marks.deviations_added = rounded(deviations, 20);
  }
  marks.mean.follows_a_slip = activities.has_wrong_mean() || marks.verdict == Verdict::wrong;
  marks.variance.follows_a_slip = marks.mean.follows_a_slip || activities.has_wrong_variance();
  suspect_likely_times(project, right, marks.mean);
  return marks;
}

}  // namespace cpmtrace::pert
