#include "methods/pert/working.hpp"

#include <algorithm>

#include "methods/pert/decimals.hpp"
#include "methods/pert/figures.hpp"
#include "methods/pert/pert.hpp"
#include "model/estimates.hpp"
#include "model/links.hpp"
#include "model/presentation.hpp"
#include "narration/path_words.hpp"
#include "narration/schedule_section.hpp"

namespace cpmtrace::pert {
namespace {

Text mean_worked(const Activity& activity) {
  const auto& times = activity.estimates;
  if (times.empty()) return as_given(activity.duration);
  return say("$(@ + 4 * @ + @)/6@ = @$", as_given(times[0]), as_given(times[1]), as_given(times[2]),
             activity.delay == 0 ? Text() : say("$ + @$", as_given(activity.delay)),
             activity.duration);
}

Text variance_worked(const Activity& activity, const Number& variance) {
  const auto& times = activity.estimates;
  if (times.empty()) return as_given(variance);
  return say("$((@ - @)/6)^2 = @$", as_given(times[2]), as_given(times[0]), variance);
}

// "= 55/18 ~= 3.0556".
Text exactly_and_roughly(const Number& value) {
  return value.is_integer() ? say("$= @$", value) : say("$= @ @$", value, comes_to(value, 4));
}

Table passes_by_event(const Phrases& words, const Schedule& schedule) {
  const Network& network = words.network();
  Table table{{words_column("Event"), words_column("Early time"), words_column("Late time")}};
  for (NodeIndex node = 0; node < network.node_count(); ++node) {
    std::vector<Text> sums;
    std::vector<Text> differences;
    for (const ArcIndex arc : network.arcs_into(node))
      sums.push_back(say("$@ + @$", schedule.early_start(arc), schedule.duration(arc)));
    for (const ArcIndex arc : network.arcs_from(node))
      differences.push_back(say("$@ - @$", schedule.late_finish(arc), schedule.duration(arc)));
    table.rows.push_back(
        {{words.node(node)},
         {sums.empty() ? Text(0) : say("$@ = @$", greatest_of(sums), schedule.early(node))},
         {differences.empty() ? Text(schedule.late(node))
                              : say("$@ = @$", least_of(differences), schedule.late(node))}});
  }
  return table;
}

// Each link bounds one start by another.
Table passes_by_link(const Phrases& words, const Schedule& schedule) {
  const auto links = links_of(words.project());
  const auto& activities = words.project().problem().activities;
  const auto offset = [&](const Link& link) {
    return link.offset(schedule.duration(link.from), schedule.duration(link.to));
  };
  Table table{{words_column("Activity"), words_column("Early start"), words_column("Late start")}};
  for (ArcIndex arc = 0; arc < activities.size(); ++arc) {
    std::vector<Text> earliest{activities[arc].not_before};
    std::vector<Text> latest{because(schedule.duration() - schedule.duration(arc), "end")};
    for (const Link& link : links->into(arc))
      earliest.push_back(
          because(schedule.early_start(link.from) + offset(link), words.arc(link.from)));
    for (const std::size_t position : links->out_of(arc)) {
      const Link& link = (*links)[position];
      latest.push_back(because(schedule.late_start(link.to) - offset(link), words.arc(link.to)));
    }
    const auto worked = [](const std::vector<Text>& terms, const Text& choice,
                           const Number& value) {
      return terms.size() == 1 ? choice : say("$@ = @$", choice, value);
    };
    table.rows.push_back({{words.arc(arc)},
                          {worked(earliest, greatest_of(earliest), schedule.early_start(arc))},
                          {worked(latest, least_of(latest), schedule.late_start(arc))}});
  }
  return table;
}

}  // namespace

Working::Working(const Project& project, const Solution& solution)
    : given_(project),
      uncertain_(project),
      words_(uncertain_.at_means()),
      findings_(findings_in(solution)) {}

Text Working::name_of(const UncertainPath& path) const {
  if (!has_lags(given_)) return words_.chain(path.activities);
  const std::vector<Number> means = normal_times(words_.project());
  return PathWords(words_, means).name(path.activities);
}

std::vector<std::size_t> Working::lines() const {
  std::vector<std::size_t> lines{kEstimates, kPasses, kPath};
  if (given_.problem().deadline) lines.push_back(kDate);
  if (!findings_.between.empty()) lines.push_back(kBetween);
  if (findings_.confidence) lines.push_back(kConfidence);
  return lines;
}

ToldStep Working::step(std::size_t line) const {
  ToldStep told = line == kEstimates ? estimates()
                  : line == kPasses  ? passes()
                  : line == kPath    ? path()
                  : line == kDate    ? date(given_.problem().deadline.value_or(0))
                  : line == kBetween ? between(findings_.between[0], findings_.between[1])
                                     : confidence(findings_.confidence.value_or(0));
  constexpr std::string_view kQuestions[] = {
      "What are each activity's mean and variance?",
      "How early and how late can each activity be?",
      "Which path is critical, and what are its mean and variance?",
      "What is the chance of meeting the date?",
      "What is the chance of finishing between the two dates?",
      "Which date can be promised with that confidence?"};
  told.question = kQuestions[line - 1];
  told.line = line - 1;
  return told;
}

ToldStep Working::estimates() const {
  Table table{
      {words_column("Activity"), words_column(say("Mean $t$")), words_column(say("Variance $v$"))}};
  std::vector<ArcIndex> certain;
  std::vector<ArcIndex> overruled;
  const auto& activities = uncertain_.activities();
  for (ArcIndex arc = 0; arc < activities.size(); ++arc) {
    const Activity& activity = activities[arc];
    if (!has_spread(activity) && activity.duration != 0) certain.push_back(arc);
    if (given_.normal_time(arc) != activity.duration) overruled.push_back(arc);
    if (arc >= kMostRows) continue;
    table.rows.push_back({{words_.arc(arc)},
                          {mean_worked(activity)},
                          {variance_worked(activity, uncertain_.variance(arc))}});
  }
  ToldStep told{.story = {"means and variances", "The problem gives these."}};
  if (uses_estimates(given_)) {
    told.story.reason =
        "The likely time counts four times as much as each extreme, and the range is taken as six "
        "standard deviations:";
    told.story.arithmetic = say("$t = (a + 4m + b)/6$ and $v = ((b - a)/6)^2$");
  }
  std::vector<Text> notes;
  if (!certain.empty())
    notes.push_back(
        say("@ only a duration, which is taken as certain.", they(words_, certain, "has", "have")));
  if (!overruled.empty()) {
    notes.push_back(say(
        "The duration written for @ is not the exact mean of the estimates, and the mean is used.",
        words_.arcs(overruled)));
  }
  if (activities.size() > kMostRows)
    notes.push_back(say("These are the first @ activities.", kMostRows));
  told.ending = joined(notes, " ");
  told.tables.emplace_back(std::move(table));
  return told;
}

ToldStep Working::passes() const {
  ToldStep told{.story = {"the two passes",
                          "Treat the means as if they were certain. Going forwards take the "
                          "greatest time, and going "
                          "backwards the least."}};
  if (words_.is_huge()) return told;
  const Project& project = words_.project();
  if (project.in_arrow_form() || has_lags(project)) {
    const Schedule schedule(project, normal_times(project));
    const bool has_events = project.in_arrow_form() && !in_nodes(project);
    told.tables.emplace_back(has_events ? passes_by_event(words_, schedule)
                                        : passes_by_link(words_, schedule));
    return told;
  }
  for (Block& block : passes_by_activity(words_).blocks) {
    if (std::holds_alternative<Table>(block)) told.tables.push_back(std::move(block));
  }
  return told;
}

ToldStep Working::path() const {
  constexpr std::size_t kMostTiesNamed = 5;
  const RankedPaths ranked = uncertain_.longest_paths(words_.is_huge() ? 2 : kMostTiesNamed + 2);
  const UncertainPath& critical = ranked.paths.front();
  const Normal& duration = critical.duration;
  std::vector<Text> ties;
  for (std::size_t k = 1; k < ranked.paths.size() && ranked.paths[k].duration.mean == duration.mean;
       ++k)
    ties.push_back(
        say("@ (variance @)", name_of(ranked.paths[k]), ranked.paths[k].duration.variance));
  if (ties.size() + 1 == ranked.paths.size() && !ranked.are_all) ties.emplace_back("perhaps more");
  ToldStep told{.story = {"the critical path", say("The critical path is @.", name_of(critical))}};
  if (!ties.empty()) {
    told.story.reason = say(
        "Paths tie for the longest, so take one with the greatest variance: @. Just as long @ @.",
        name_of(critical), ties.size() == 1 ? "is" : "are", listed(ties));
  }
  told.story.reason += " Means add along it, and so do variances. Standard deviations do not.";
  if (critical.counted.size() < critical.activities.size())
    told.story.reason +=
        " An activity that the path enters and leaves at the same end adds to neither.";
  const auto sum = [&](const auto& term) {
    return critical.counted.empty() ? Text(0)
                                    : joined(abridged(each(critical.counted, term)), "$ + $");
  };
  const std::vector<Number> means = normal_times(words_.project());
  const Text mean_terms = lagged_links(words_.project()) != nullptr
                              ? PathWords(words_, means).sum(critical.activities)
                          : has_lags(given_) ? Text("the length of the path, with its wait")
                                             : sum([&](ArcIndex arc) { return Text(means[arc]); });
  told.tables.emplace_back(Formula{
      {say("$mu = @ @$", mean_terms, exactly_and_roughly(duration.mean)),
       say("$sigma^2 = @ @$", sum([&](ArcIndex arc) { return Text(uncertain_.variance(arc)); }),
           exactly_and_roughly(duration.variance)),
       say("$sigma = sqrt(@) @$", duration.variance, comes_to(duration.deviation(), 4))}});
  return told;
}

Text Working::z_of(const Number& date) const {
  const Normal& duration = findings_.duration;
  return say("$(@ - @)/sqrt(@) @$", as_given(date), duration.mean, duration.variance,
             comes_to(duration.z(date), 4));
}

ToldStep Working::date(const Number& deadline) const {
  const Normal& duration = findings_.duration;
  ToldStep told{.story = {say("the chance of finishing by @", as_given(deadline))}};
  const Number chance = duration.chance_by(deadline);
  if (duration.is_certain()) {
    told.story.reason =
        say("The path's variance is 0, so there is no $z$: the path takes exactly @, and the "
            "chance is @.",
            words_.time(duration.mean), chance);
    return told;
  }
  const Number z = duration.z(deadline);
  told.story.reason = say(
      "Count how many standard deviations the date lies from the mean. The area $Phi(z)$ to the "
      "left of that is the chance:");
  told.story.arithmetic = say("$z = (T - mu)/sigma = @$", z_of(deadline));
  const Number read = rounded(z, 2);
  std::vector<Text> notes{say(
      "So the chance of finishing by then is $Phi(z) @$, and of finishing later $1 - Phi(z) @$.",
      comes_to(chance, 4), comes_to(1 - chance, 4))};
  if (z.sign() < 0) {
    notes.push_back(say(
        "The date is before the mean, so the chance is below a half. With a table of positive $z$, "
        "use $Phi(@) = 1 - Phi(@)$.",
        decimal(read, 2), decimal(-read, 2)));
  }
  if (read != z && magnitude(read) < 4) {
    notes.push_back(
        say("A table has $z$ to two places, and gives $Phi(@) ~= @$, which is right too.",
            decimal(read, 2), decimal(normal_below(read), 4)));
  }
  told.story.outcome = joined(notes, " ");
  return told;
}

ToldStep Working::between(const Number& first, const Number& last) const {
  const Normal& duration = findings_.duration;
  const Number chance = duration.chance_between(first, last);
  ToldStep told{
      .story = {say("the chance of finishing between @ and @", as_given(first), as_given(last))}};
  if (duration.is_certain()) {
    told.story.reason =
        say("The path takes exactly @, so the chance is @.", words_.time(duration.mean), chance);
    return told;
  }
  told.story.reason = "Find the chance of each date, and take the earlier from the later:";
  told.story.arithmetic = say("$z_1 = @$ and $z_2 = @$", z_of(first), z_of(last));
  told.story.outcome = say("So the chance is $Phi(z_2) - Phi(z_1) ~= @ - @ ~= @$.",
                           decimal(duration.chance_by(last), 4),
                           decimal(duration.chance_by(first), 4), decimal(chance, 4));
  return told;
}

ToldStep Working::confidence(const Number& chance) const {
  const Normal& duration = findings_.duration;
  const Number z = normal_quantile(chance);
  ToldStep told{.story = {say("the duration for a confidence of @", given_percentage(chance))}};
  told.story.reason =
      say("Read the table backwards: $Phi(z) = @$ at $z @$. Go that many standard deviations from "
          "the mean:",
          as_given(chance), comes_to(z, 4));
  told.story.arithmetic =
      say("$T = mu + z sigma ~= @ @ @ * @ @$", duration.mean, say(z.sign() < 0 ? "$-$" : "$+$"),
          short_decimal(magnitude(z), 4), short_decimal(duration.deviation(), 4),
          comes_to(duration.duration_at(chance), 2));
  return told;
}

std::optional<Figure> Working::curve(std::size_t line, Illustrator& illustrator) const {
  const Normal& duration = findings_.duration;
  if (duration.is_certain()) return std::nullopt;
  Shading shading;
  if (line == kDate) shading.to = given_.problem().deadline;
  if (line == kBetween) shading = {findings_.between[0], findings_.between[1]};
  if (line == kConfidence && findings_.confidence)
    shading.to = duration.duration_at(*findings_.confidence);
  return illustrator.chart([&] { return draw_normal(given_, duration, shading); },
                           shading.to ? "The chance is the shaded area under the normal curve."
                                      : "The normal curve that PERT takes for the duration.");
}

}  // namespace cpmtrace::pert
