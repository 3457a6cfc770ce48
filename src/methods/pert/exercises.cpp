#include <algorithm>

#include "base/format.hpp"
#include "methods/invention/design.hpp"
#include "methods/invention/sheet_forms.hpp"
#include "methods/pert/decimals.hpp"
#include "methods/pert/families.hpp"
#include "methods/pert/findings.hpp"
#include "methods/pert/pert.hpp"
#include "methods/pert/rival_paths.hpp"
#include "model/estimates.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::pert {
namespace {

// Rows of tenths and columns of hundredths, as in the back of a textbook.
Table normal_table() {
  constexpr int kRows = 31;
  static const Table table = [] {
    Table made{{{say("$z$")}}};
    for (int column = 0; column < 10; ++column)
      made.columns.push_back({fmt::format(".0{}", column)});
    for (int tenths = 0; tenths < kRows; ++tenths) {
      auto& row = made.rows.emplace_back();
      row.push_back({say("**@**", (Number(tenths) / 10).decimal(1))});
      for (int column = 0; column < 10; ++column)
        row.push_back({normal_below(Number(10 * tenths + column) / 100).decimal(4).substr(1)});
    }
    return made;
  }();
  return table;
}

// What a value can come to when the means and variances are carried to two places, and z is read
// from a table.
struct Leniency {
  Number mean;
  Number variance;
  Number deviation;
};

Leniency leniency_of(const UncertainProject& project, const UncertainPath& path) {
  const Number cent = Number(1) / 100;
  Leniency most;
  for (const ArcIndex arc : path.counted) {
    most.mean += magnitude(rounded(project.mean(arc), 2) - project.mean(arc));
    most.variance += magnitude(rounded(project.variance(arc), 2) - project.variance(arc));
  }
  most.deviation =
      square_root(path.duration.variance + most.variance) - path.duration.deviation() + cent;
  return {most.mean + cent, most.variance + cent, most.deviation};
}

Number chance_leniency(const Normal& duration, const Leniency& most, const Number& date) {
  if (duration.is_certain()) return 0;
  const Number z = duration.z(date);
  const Number off =
      (most.mean + magnitude(z) * most.deviation) / duration.deviation() + Number(1) / 200;
  return normal_below(magnitude(z)) - normal_below(magnitude(z) - off);
}

class PertDesign : public ExerciseDesign {
 public:
  std::vector<Feature> features() const override {
    return {kTies, kFractional, kEarlyDate, kRiskierPath};
  }
  std::vector<Feature> hidden_work() const override { return features(); }

  std::string why_no_iterations() const override {
    return "PERT has no iterations; choose the size with --level";
  }

  RunProfile profile(const Project& project, const Run& run, bool /*with_ties*/) const override {
    const Question question = question_of(run.parameters);
    const UncertainProject uncertain(project);
    const RankedPaths ranked = uncertain.leading_paths();
    const UncertainPath& critical = ranked.paths.front();
    const std::optional<Number>& deadline = project.problem().deadline;
    RunProfile profile{.solution = {.duration = critical.duration.mean,
                                    .durations = normal_times(uncertain.at_means())}};
    profile.solution.results["variance"] = {critical.duration.variance};
    Workload& workload = profile.workload;
    workload.events = static_cast<int>(project.network().node_count());
    workload.arcs = static_cast<int>(project.network().arc_count());
    workload.steps = static_cast<int>(kPath) + (deadline ? 1 : 0) + (question.confidence ? 1 : 0) +
                     (question.between.empty() ? 0 : 1);
    const auto note = [&profile](Feature feature, bool holds) {
      if (holds) profile[feature].reach(Nearness::kOnEveryRoute);
    };
    for (const UncertainPath& path : ranked.paths) {
      workload.critical_paths += path.duration.mean == critical.duration.mean ? 1 : 0;
      note(kRiskierPath, deadline && path.duration.is_riskier_than(critical.duration, *deadline));
    }
    note(kTies, workload.critical_paths > 1);
    note(kFractional, !critical.duration.mean.is_integer());
    note(kEarlyDate, deadline && *deadline < critical.duration.mean);
    // Tied paths teach nothing unless their variances differ.
    if (workload.critical_paths > 1 &&
        ranked.paths[1].duration.variance == critical.duration.variance)
      ++profile.blemishes;
    if (critical.counted.size() < 3) ++profile.blemishes;
    return profile;
  }

  Text effort_in_words(const Workload& workload) const override {
    return counted(workload.critical_paths, "critical path", "critical paths");
  }

  Text rest_of_answer(const Phrases& words, const Solution& solution) const override {
    const auto [duration, confidence, between, simulation] = findings_in(solution);
    const UncertainProject uncertain(words.project());
    Text text = say("critical path: @; variance @",
                    words.chain(uncertain.critical_path().activities), duration.variance);
    if (const auto& deadline = words.project().problem().deadline)
      text +=
          say("; chance by @: @", as_given(*deadline), decimal(duration.chance_by(*deadline), 4));
    if (!between.empty())
      text += say("; chance between the dates: @",
                  decimal(duration.chance_between(between[0], between[1]), 4));
    if (confidence)
      text += say("; duration for @: @", given_percentage(*confidence),
                  decimal(duration.duration_at(*confidence), 2));
    return text;
  }

  std::vector<exercise::Stage> stages(const ExerciseRequest& request, const exercise::Target& asked,
                                      Random& random) const override {
    exercise::Target plain = asked;
    for (const Feature feature : features()) {
      if (!request.asks_for(feature)) plain.echoes.push_back({feature, false});
    }
    const auto is_wanted = [](const Wish& wish) {
      return wish.feature == kFractional && wish.wanted;
    };
    const int size = static_cast<int>(request.level);
    const std::shared_ptr<const exercise::Family> family = invented_estimates(
        size, std::any_of(asked.wishes.begin(), asked.wishes.end(), is_wanted), random.next());
    return {{family, plain, size}, {family, asked, size}};
  }

  std::unique_ptr<exercise::Family> variations(Problem pattern, int spread) const override {
    return varied_estimates(std::move(pattern), spread);
  }

  void set_task(const Phrases& words, const Run& run, Section& task,
                Section& working) const override {
    const Problem& problem = words.project().problem();
    const Question question = question_of(run.parameters);
    const bool has_estimates = uses_estimates(words.project());
    Bullets asked;
    if (has_estimates) asked.items.emplace_back("Find each activity's mean time and variance.");
    asked.items.emplace_back(
        "Find the critical path of the means. Of tied paths, take the one with the greatest "
        "variance.");
    asked.items.emplace_back(
        "Give the project's expected duration, its variance and its standard deviation.");
    std::vector<Text> results{"Critical path(s)", "Duration", "Variance", "Standard deviation"};
    if (problem.deadline) {
      asked.items.push_back(say("Find $z$, and the chance of finishing within @.",
                                given_time(words, *problem.deadline)));
      results.insert(results.end(), {"z", "Chance by the date"});
    }
    if (const auto& dates = question.between; !dates.empty()) {
      asked.items.push_back(say("Find the chance of finishing between @ and @.", as_given(dates[0]),
                                given_time(words, dates[1])));
      results.emplace_back("Chance between the dates");
    }
    if (question.confidence) {
      asked.items.push_back(say("Find the duration that is met with a chance of @.",
                                given_percentage(*question.confidence)));
      results.emplace_back("Duration for the confidence");
    }
    task.add(std::move(asked));
    task.tell(
        "You may round to two places as you go. The table gives the area $Phi(z)$ to the left of "
        "$z$, and "
        "$Phi(-z) = 1 - Phi(z)$.");
    task.add(normal_table());
    if (has_estimates) {
      working.add(blank_form(
          {"Activity", "Mean", "Variance"},
          each(problem.activities, [](const Activity& activity) { return Text(activity.id); })));
    }
    add_answer_form(working, results);
  }

  exercise::Quiz quiz(const Project& project, const Run& /*run*/,
                      const Solution& solution) const override {
    const auto [duration, confidence, between, simulation] = findings_in(solution);
    const UncertainProject uncertain(project);
    const Leniency most = leniency_of(uncertain, uncertain.critical_path());
    const auto& activities = uncertain.activities();
    const int weight = std::max(1, static_cast<int>(activities.size()) / 2);
    exercise::Quiz quiz{
        .note =
            "Use PERT. Of tied critical paths, take the one with the greatest variance. Give "
            "chances as "
            "percentages, without the sign.",
        .items = {{"The expected duration:", duration.mean, weight, most.mean},
                  {"Its variance:", duration.variance, weight, most.variance},
                  {"Its standard deviation:", duration.deviation(), weight, most.deviation}}};
    if (uses_estimates(project)) {
      quiz.columns = {"Mean", "Variance"};
      for (ArcIndex arc = 0; arc < activities.size(); ++arc)
        quiz.rows.push_back({uncertain.mean(arc), uncertain.variance(arc)});
    }
    const Number last_place = Number(1) / 20;
    if (const auto& deadline = project.problem().deadline) {
      quiz.items.push_back({say("The chance of finishing by @, in per cent:", as_given(*deadline)),
                            100 * duration.chance_by(*deadline), 2 * weight,
                            100 * chance_leniency(duration, most, *deadline) + last_place});
    }
    if (!between.empty()) {
      const Number off =
          chance_leniency(duration, most, between[0]) + chance_leniency(duration, most, between[1]);
      quiz.items.push_back({say("The chance of finishing between @ and @, in per cent:",
                                as_given(between[0]), as_given(between[1])),
                            100 * duration.chance_between(between[0], between[1]), 2 * weight,
                            100 * off + last_place});
    }
    if (confidence) {
      quiz.items.push_back(
          {say("The duration that is met with a chance of @:", given_percentage(*confidence)),
           duration.duration_at(*confidence), 2 * weight,
           most.mean + magnitude(normal_quantile(*confidence)) * most.deviation +
               duration.deviation() / 100});
    }
    return quiz;
  }
};

}  // namespace

const ExerciseDesign& exercises() {
  static const PertDesign design;
  return design;
}

}  // namespace cpmtrace::pert
