// Burgess's rule. As one activity slides, the sum of squares is piecewise linear in its start, and
// bends only where one of its ends meets a change in the others' use. So only those starts are
// tried, however long the durations are.
#include <algorithm>
#include <map>

#include "base/json_writer.hpp"
#include "methods/kinds/answer.hpp"
#include "methods/levelling/levelling.hpp"
#include "methods/reporter.hpp"
#include "methods/resources/schedule_check.hpp"
#include "model/costs.hpp"

namespace cpmtrace {
namespace {

// Far more than any hand computation needs. It keeps the work apart from the size of the times.
constexpr std::size_t kMostPasses = 100;
constexpr std::size_t kMostStartsListed = 9;

class Leveller {
 public:
  Leveller(const Project& project, const std::vector<std::size_t>& levelled)
      : activities_(project.problem().activities),
        links_(links_of(project)),
        horizon_(levelling_horizon(project)),
        starts_(early_starts(project)),
        squares_(sum_of_squares(project.problem(), levelled, all_placed(starts_))) {
    for (const std::size_t resource : levelled)
      demands_.push_back(demands_for(project.problem(), resource));
    use_[0].resize(demands_.size());
    for (std::size_t k = 0; k < starts_.size(); ++k) add(k, 1);
  }

  const std::vector<std::size_t>& order() const { return links_->order(); }
  const std::vector<Number>& starts() const { return starts_; }
  const Number& squares() const { return squares_; }

  // Moves an activity to its best start, and of equal ones to the latest. Gives each start that
  // was tried, with the sum of squares there; none if the activity has no room.
  std::map<Number, Number> move(std::size_t k) {
    const auto [first, last] = room_of(k);
    if (first == last) return {};
    add(k, -1);
    const Number& duration = activities_[k].duration;
    // The integral, up to each time, of the others' use weighted by this activity's demands.
    std::map<Number, std::pair<Number, Number>> areas;
    std::map<Number, Number> sums{{first, 0}, {last, 0}, {starts_[k], 0}};
    const auto area_to = [&](const Number& time) {
      const auto& [from, piece] = *std::prev(areas.upper_bound(time));
      return piece.first + piece.second * (time - from);
    };
    for (auto at = std::prev(use_.upper_bound(first));
         at != use_.end() && at->first <= last + duration; ++at) {
      Number weight;
      for (std::size_t r = 0; r < demands_.size(); ++r) weight += demands_[r][k] * at->second[r];
      if (!areas.empty() && areas.rbegin()->second.second == weight) continue;
      areas.emplace_hint(areas.end(), at->first,
                         std::pair(areas.empty() ? 0 : area_to(at->first), weight));
      for (const Number& start : {at->first, at->first - duration}) {
        if (start > first && start < last) sums.emplace(start, 0);
      }
    }
    const Number elsewhere = squares_ - 2 * (area_to(starts_[k] + duration) - area_to(starts_[k]));
    for (auto& [start, sum] : sums) {
      sum = elsewhere + 2 * (area_to(start + duration) - area_to(start));
      if (sum > squares_) continue;
      squares_ = sum;
      starts_[k] = start;
    }
    add(k, 1);
    return sums;
  }

 private:
  Number offset_of(const Link& link) const {
    return link.offset(activities_[link.from].duration, activities_[link.to].duration);
  }

  std::pair<Number, Number> room_of(std::size_t k) const {
    Number first = activities_[k].not_before;
    Number last = horizon_ - activities_[k].duration;
    for (const Link& link : links_->into(k))
      first = std::max(first, starts_[link.from] + offset_of(link));
    for (const std::size_t position : links_->out_of(k)) {
      const Link& link = (*links_)[position];
      last = std::min(last, starts_[link.to] - offset_of(link));
    }
    return {first, last};
  }

  void add(std::size_t k, int sign) {
    const auto split = [&](const Number& time) {
      return use_.emplace(time, std::prev(use_.upper_bound(time))->second).first;
    };
    const auto first = split(starts_[k]);
    const auto end = split(starts_[k] + activities_[k].duration);
    for (auto at = first; at != end; ++at) {
      for (std::size_t r = 0; r < demands_.size(); ++r) at->second[r] += sign * demands_[r][k];
    }
    const auto merge = [&](auto at) {
      if (at != use_.begin() && std::prev(at)->second == at->second) use_.erase(at);
    };
    if (first != end) merge(first);
    merge(end);
  }

  const std::vector<Activity>& activities_;
  std::shared_ptr<const Links> links_;
  Number horizon_;
  std::vector<Number> starts_;
  Number squares_;
  std::vector<std::vector<Number>> demands_;   // By resource, then by activity.
  std::map<Number, std::vector<Number>> use_;  // From each time on.
};

// The sum at each start is a number whose name is that start.
GeneralStep move_step(std::size_t activity, std::size_t pass, const Number& from, const Number& to,
                      std::map<Number, Number> sums) {
  GeneralStep step{.name = from == to ? "stay" : "move",
                   .activities = {{"activity", {activity}}},
                   .numbers = {{"pass", Number(pass)}, {"squares", sums[to]}},
                   .line = 4};
  if (from != to) step.activity_values = {{kStartValue, {{activity, to}}}};
  const Number first = sums.begin()->first;
  const Number last = sums.rbegin()->first;
  std::size_t spare = kMostStartsListed - 4;
  for (const auto& [start, sum] : sums) {
    const bool is_needed = start == first || start == last || start == from || start == to;
    const std::string name = "at " + start.str();
    if ((!is_needed && spare == 0) || name.size() > 100) continue;
    spare -= is_needed ? 0 : 1;
    step.numbers.emplace_back(name, sum);
  }
  return step;
}

// The sum if the work were spread as evenly as whole demands allow.
Number squares_bound(const Project& project, const std::vector<std::size_t>& levelled) {
  const Number horizon = levelling_horizon(project);
  Number bound;
  for (const std::size_t resource : levelled) {
    const Number work = total_work(project.problem(), resource);
    if (work == 0) continue;
    const Number unit = common_measure(demands_for(project.problem(), resource));
    const Number low = (work / horizon / unit).floor() * unit;
    bound += low * low * horizon + (work - low * horizon) * (2 * low + unit);
  }
  return bound;
}

class BurgessSolver : public Solver {
 public:
  explicit BurgessSolver(SolverOptions options) : options_(std::move(options)) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    require_resources(project, "burgess");
    const std::vector<std::size_t> levelled =
        levelled_resources(project.problem(), options_.parameters);
    Reporter reporter(sink, options_);
    const auto report = [&](const GeneralStep& step) {
      reporter.report_general([&] { return step; });
    };
    Solution solution = solution_of(project, burgess_starts(project, levelled, report),
                                    squares_bound(project, levelled));
    if (levelled.size() == 1)
      solution.levelled = project.problem().resources[levelled.front()].name;
    return solution;
  }

 private:
  SolverOptions options_;
};

Number squares_of(const Project& project, const Solution& solution,
                  const std::vector<Number>& starts) {
  MethodParameters chosen;
  if (!solution.levelled.empty()) chosen["levelled"] = solution.levelled;
  return sum_of_squares(project.problem(), levelled_resources(project.problem(), chosen),
                        all_placed(starts));
}

Certified certify_burgess(const Project& project, const Run& /*run*/, const Solution& solution) {
  if (auto fault = schedule_fault(project, solution, {}, levelling_horizon(project)))
    return {fault};
  return {{}, squares_of(project, solution, solution.starts) == solution.bound};
}

class BurgessStory : public LevellingStory {
  ToldStep tell(const ScheduleStep& at) const override {
    const Number squares = at.number("squares");
    if (at.step.name == "early starts") {
      return {.story = {"the early starts",
                        "For each stretch of time, square the use and multiply by its length. The "
                        "more even the use, the smaller the sum of these.",
                        {},
                        say("The sum of squares is @. @", squares,
                            peaks_in_words(at.problem(), at.after))}};
    }
    if (at.step.name == "stop") {
      return {
          .story = {
              "stop",
              at.number("moves") == 0 ? say("Nothing moved in pass @.", at.number("pass"))
                                      : say("Pass @ is the last that is made.", at.number("pass")),
              {},
              say("The sum of squares is @. @", squares, peaks_in_words(at.problem(), at.after))}};
    }
    const ArcIndex arc = at.set("activity").front();
    const Number from = at.before[arc].value_or(0);
    const Number to = at.after[arc].value_or(0);
    Table table{
        {words_column("Start")}, {{{"Sum of squares"}}}, "the least, and of equal ones the latest"};
    std::size_t ties = 0;
    std::map<Number, Time> sums;
    for (const auto& [name, sum] : at.step.numbers) {
      const auto start = name.starts_with("at ") ? Number::parse(name.substr(3)) : std::nullopt;
      if (start) sums.emplace(*start, sum);
    }
    for (const auto& [start, sum] : sums) {
      table.columns.push_back({at.start(start)});
      table.rows[0].push_back({sum, start == to});
      ties += sum == Time(squares) ? 1 : 0;
    }
    const Text name = at.words.arc(arc);
    return {
        .story = {from == to ? say("pass @, @ stays at @", at.number("pass"), name, at.start(to))
                             : say("pass @, move @ from @ to @", at.number("pass"), name,
                                   at.start(from), at.start(to)),
                  say("With the others where they are, @ has room to move. The sum changes evenly "
                      "until one of its ends meets a step of the histogram, so only such starts "
                      "need be tried.",
                      name),
                  {},
                  say("The least sum is @, at @@.", squares, at.start(to),
                      ties > 1 ? ", which is the latest of equal starts" : "")},
        .tables = {std::move(table)}};
  }

  bool illustrate(const ScheduleStep& at, figure::ResourceScene& scene) const override {
    scene.marked = at.set("activity");
    scene.mark_meaning = "its turn";
    return true;
  }

  Text verdict(const Phrases& words, const Solution& solution) const override {
    const Project& project = words.project();
    return say("The sum of squares goes from @ to **@**. @",
               squares_of(project, solution, early_starts(project)),
               squares_of(project, solution, solution.starts),
               solution.proved_optimal ? "No schedule has a lower one."
                                       : "That is not proved to be the least, and nor is the peak: "
                                         "the algorithm least-peak finds the lowest peak.");
  }

  Section proof(const Phrases& words, const Solution& solution) const override {
    Section section{solution.proved_optimal ? "Why nothing is more even" : "What is known"};
    section.tell(
        "A separate check has confirmed that the schedule keeps every link, and ends by @.",
        levelling_horizon(words.project()));
    section.tell("If the work could be spread at will, the sum of squares would be @. @",
                 solution.bound.value_or(0),
                 solution.proved_optimal ? "The schedule meets that bound."
                                         : "The rule moves one activity at a time, so it can miss "
                                           "a gain that needs two to move.");
    return section;
  }
};

}  // namespace

std::vector<Number> burgess_starts(const Project& project, const std::vector<std::size_t>& levelled,
                                   const std::function<void(const GeneralStep&)>& on_step) {
  Leveller leveller(project, levelled);
  const auto report = [&](const GeneralStep& step) {
    if (on_step) on_step(step);
  };
  report({.name = "early starts",
          .numbers = {{"squares", leveller.squares()}},
          .activity_values = {{kStartValue, changes_of(project, all_placed(leveller.starts()))}},
          .line = 1});
  std::size_t pass = 0;
  std::size_t moves = 1;
  while (moves > 0 && pass < kMostPasses) {
    ++pass;
    moves = 0;
    for (auto k = leveller.order().rbegin(); k != leveller.order().rend(); ++k) {
      if (is_only_a_link(project, *k)) continue;
      const Number from = leveller.starts()[*k];
      std::map<Number, Number> sums = leveller.move(*k);
      moves += from == leveller.starts()[*k] ? 0 : 1;
      if (!sums.empty()) report(move_step(*k, pass, from, leveller.starts()[*k], std::move(sums)));
    }
  }
  report({.name = "stop",
          .numbers = {{"pass", Number(pass)},
                      {"moves", Number(moves)},
                      {"squares", leveller.squares()}},
          .line = 5});
  return leveller.starts();
}

Text LevellingStory::question(const Phrases& words) const {
  return say(
      "When should each activity start, so that the project ends within @ and the use is as "
      "level as it can be?",
      words.time(levelling_horizon(words.project())));
}

Section LevellingStory::answer(const Phrases& words, const Solution& solution) const {
  const Project& project = words.project();
  const Starts starts = all_placed(solution.starts);
  Section section{"The answer"};
  if (misses_deadline(project, solution)) section.add(Paragraph{why_out_of_reach(words, solution)});
  section.tell("The schedule takes @. @@", words.time(solution.duration),
               peaks_in_words(project.problem(), starts), overloads_in_words(words, starts));
  section.add(Paragraph{verdict(words, solution)});
  return section;
}

Descriptor burgess_method() {
  static const BurgessStory story;
  const auto add_json = [](JsonWriter& json, const Project& project, const Run&,
                           const Solution& solution) {
    json.key("sum_of_squares").number(squares_of(project, solution, solution.starts));
  };
  return resource_method(
      ResourceTask::burgess,
      {.algorithm =
           {{"burgess",
             "Levelling by Burgess's rule",
             "The total work is fixed, so the sum of the squared use over time is least where "
             "the use is most even. Each activity in turn moves within its float to make that "
             "sum least. Of equal starts we take the latest, which leaves the most room for "
             "its predecessors, but any is right.",
             {"put each activity at its early start", "repeat",
              "  for each activity with room to move, from the last to the first",
              "    move it to the start with the least sum of squares", "until nothing moves"}},
            Kind::critical_path,
            construct_solver<BurgessSolver>,
            {levelled_option()}},
       .certify = certify_burgess,
       .story = &story,
       .suits = has_resources,
       .add_json = add_json,
       .most_activities = 2000});
}

}  // namespace cpmtrace
