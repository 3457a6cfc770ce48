// The least peak, by bisection on the limit.
#include <algorithm>

#include "base/format.hpp"
#include "methods/levelling/levelling.hpp"
#include "methods/resources/schedule_check.hpp"
#include "methods/resources/search_tree.hpp"

namespace cpmtrace {
namespace {

// Above this, Burgess's rule would cost more than its first peak is worth.
constexpr std::size_t kMostActivitiesLevelledFirst = 300;

class PeakSearch {
 public:
  PeakSearch(const Project& project, const SolverOptions& options, EventSink* sink)
      : project_(project),
        options_(options),
        sink_(sink),
        resource_(peak_resource(project.problem(), options.parameters)),
        horizon_(levelling_horizon(project)),
        limits_(limits_of(project.problem())),
        budget_(node_budget(options.parameters)
                    .value_or(usual_node_budget(WholeProject(project, limits_)))) {
    limits_[resource_].reset();
  }

  Solution run() {
    const Number unit = common_measure(demands_for(project_.problem(), resource_));
    Number proved = peak_bound(project_, resource_, horizon_);
    find_first_schedule();
    report({.name = "bounds",
            .numbers = {{"resource", Number(resource_ + 1)}, {"peak", peak()}, {"bound", proved}},
            .activity_values = {{kStartValue, changes_of(project_, all_placed(best_))}},
            .line = 1});
    // A limit that the budget leaves open is passed over, but proves nothing.
    for (Number low = proved; low < peak();) {
      const Number limit = low + ((peak() - low) / unit / 2).floor() * unit;
      limits_[resource_] = limit;
      const SearchResult found = search((budget_ - std::min(spent_, budget_) + 1) / 2);
      GeneralStep step{.name = !found.starts.empty() ? "fits"
                               : found.is_complete   ? "does not fit"
                                                     : "open",
                       .numbers = {{"resource", Number(resource_ + 1)},
                                   {"limit", limit},
                                   {"nodes", Number(found.nodes)}},
                       .line = found.starts.empty() ? 5U : 4U};
      if (found.starts.empty()) {
        if (found.is_complete) report_tree(limit);
        low = limit + unit;
        if (found.is_complete) proved = low;
        step.numbers.emplace_back("least duration", found.bound);
      } else {
        best_ = found.starts;
        step.activity_values = {{kStartValue, changes_of(project_, all_placed(best_))}};
      }
      step.numbers.insert(step.numbers.end(), {{"peak", peak()}, {"bound", proved}});
      report(step);
    }
    Solution solution = solution_of(project_, best_, proved);
    solution.levelled = project_.problem().resources[resource_].name;
    return solution;
  }

 private:
  Number peak() const { return Usage(project_.problem(), resource_, all_placed(best_)).peak(); }
  void report(const GeneralStep& step) const {
    if (sink_ != nullptr) sink_->record_step(step);
  }

  // Only a tree that rules a limit out is a proof. A schedule that fits speaks for itself.
  void report_tree(const Number& limit) const {
    for (const SearchNode& node : heard_) {
      GeneralStep step = node_step(project_, node, horizon_);
      step.numbers.insert(step.numbers.end(),
                          {{"resource", Number(resource_ + 1)}, {"limit", limit}});
      step.line = 3;
      report(step);
    }
  }

  SearchResult search(std::size_t most_nodes) {
    heard_.clear();
    const WholeProject whole(project_, limits_);
    const auto on_progress = [&](std::size_t nodes) {
      if (options_.on_progress) options_.on_progress(spent_ + nodes);
    };
    SearchResult found = search_schedules(
        whole, {.first = serial_schedule(project_, whole, priority_rules().front()),
                .horizon = horizon_,
                .most_nodes = most_nodes,
                .listen = [this](const SearchNode& node) { heard_.push_back(node); },
                .nodes_heard = sink_ != nullptr ? kNodesTold : 0,
                .on_progress = on_progress});
    spent_ += found.nodes;
    return found;
  }

  void find_first_schedule() {
    const bool is_small = project_.problem().activities.size() <= kMostActivitiesLevelledFirst;
    best_ = is_small ? burgess_starts(project_, {resource_}) : early_starts(project_);
    if (breaches_of(project_, all_placed(best_), limits_).empty()) return;
    const SearchResult found = search(budget_);
    best_ = found.starts;
    if (!best_.empty()) return;
    throw InputError(
        project_.problem().source, 0,
        fmt::format("no schedule {} that ends by {} within the limits of the other resources; "
                    "give a later --deadline, which the algorithm shortest can find{}",
                    found.is_complete ? "exists" : "was found", horizon_,
                    found.is_complete ? "" : ", or more --nodes"));
  }

  const Project& project_;
  const SolverOptions& options_;
  EventSink* sink_;
  std::size_t resource_;
  Number horizon_;
  Limits limits_;
  std::size_t budget_;
  std::size_t spent_ = 0;
  std::vector<Number> best_;
  std::vector<SearchNode> heard_;  // Of the last search.
};

class LeastPeakSolver : public Solver {
 public:
  explicit LeastPeakSolver(SolverOptions options) : options_(std::move(options)) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    require_resources(project, "least-peak");
    require_fixed_arcs(project, "least-peak");
    return PeakSearch(project, options_, sink).run();
  }

 private:
  SolverOptions options_;
};

// As for the shortest schedule, the bound is the search's word.
Certified certify_peak(const Project& project, const Run& run, const Solution& solution) {
  const std::size_t resource = peak_resource(project.problem(), run.parameters);
  Limits limits = limits_of(project.problem());
  limits[resource].reset();
  if (auto fault = schedule_fault(project, solution, limits, levelling_horizon(project)))
    return {fault};
  const Number peak = Usage(project.problem(), resource, all_placed(solution.starts)).peak();
  if (!solution.bound || *solution.bound > peak)
    return {"its lower bound is missing, or above its peak"};
  return {{}, solution.bound == peak};
}

class LeastPeakStory : public LevellingStory {
  ToldStep tell(const ScheduleStep& at) const override {
    if (at.has_number("node")) return {.story = node_story(at)};
    const Number horizon = levelling_horizon(at.project());
    const Number peak = at.number("peak");
    const Text standing = peak == at.number("bound") ? say("So the least peak is **@**.", peak)
                                                     : say("The least peak lies between @ and @.",
                                                           at.number("bound"), peak);
    if (at.step.name == "bounds") {
      return {.story = {"two bounds",
                        say("@ A first schedule has a peak of @.",
                            peak_bound_in_words(at.words, at.count("resource") - 1, horizon), peak),
                        {},
                        standing}};
    }
    const Text nodes = counted(at.number("nodes"), "node", "nodes");
    const Text reason =
        at.step.name == "fits"
            ? say("A schedule within that limit ends by @. Its peak is @.", horizon, peak)
        : at.step.name == "open"
            ? say("After @ the search has neither found a schedule nor ruled one out.", nodes)
        : at.number("least duration") > horizon
            ? say("Within that limit the search's first bound on the duration is @, which is past "
                  "@.",
                  at.number("least duration"), horizon)
            : say("Branch and bound, complete after @, shows that every schedule within that limit "
                  "ends after @.",
                  nodes, horizon);
    return {.story = {say("a limit of @ @", at.number("limit"),
                          at.step.name == "open" ? "stays open" : at.step.name),
                      reason,
                      {},
                      standing}};
  }

  bool illustrate(const ScheduleStep& at, figure::ResourceScene& scene) const override {
    illustrate_node(at, scene);
    return true;
  }

  Text verdict(const Phrases& words, const Solution& solution) const override {
    const Problem& problem = words.project().problem();
    const std::size_t resource = resource_named(problem, solution.levelled, "the answer");
    const Number early = Usage(problem, resource, all_placed(early_starts(words.project()))).peak();
    if (solution.proved_optimal) {
      return say("No schedule that ends by @ has a lower peak of @. At early starts it is @.",
                 levelling_horizon(words.project()), solution.levelled, early);
    }
    return say("That peak of @ is **not proved** to be the least: the lower bound is @. @",
               solution.levelled, solution.bound.value_or(0), search_advice());
  }

  Section proof(const Phrases& words, const Solution& solution) const override {
    const Project& project = words.project();
    const std::size_t resource = resource_named(project.problem(), solution.levelled, "the answer");
    const Number horizon = levelling_horizon(project);
    Section section{solution.proved_optimal ? "Why no peak is lower" : "What is known"};
    section.tell(
        "A separate check has confirmed that the schedule keeps every link, and ends by @.",
        horizon);
    section.add(Paragraph{peak_bound_in_words(words, resource, horizon)});
    if (solution.bound > peak_bound(project, resource, horizon)) {
      section.tell("A complete search shows more: with less than @ of @, no schedule ends by @.",
                   solution.bound.value_or(0), solution.levelled, horizon);
    } else if (solution.proved_optimal) {
      section.tell("The schedule meets that bound.");
    }
    return section;
  }
};

}  // namespace

Descriptor least_peak_method() {
  static const LeastPeakStory story;
  return resource_method(
      ResourceTask::least_peak,
      {.algorithm =
           {{"least-peak",
             "The least peak",
             "The least peak is the least limit under which the project still ends in time. "
             "Whether a limit will do is decided exactly, by the branch and bound of the "
             "algorithm shortest. Any other resource keeps its own limit.",
             {"take a lower bound from the total work, and a peak from a first schedule",
              "while the bound is below the peak", "  try a limit halfway between them",
              "  if a schedule within it ends in time, take that schedule's peak",
              "  else raise the bound above the limit"}},
            Kind::critical_path,
            construct_solver<LeastPeakSolver>,
            {levelled_option(), nodes_option()}},
       .certify = certify_peak,
       .story = &story,
       .suits =
           [](const Project& project) { return has_resources(project) && has_fixed_arcs(project); },
       .add_json = add_search_advice});
}

}  // namespace cpmtrace
