#include "exercise/generator.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

#include "base/format.hpp"
#include "base/hash.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/search.hpp"
#include "methods/registry.hpp"
#include "model/problem_writer.hpp"

namespace cpmtrace {
namespace {

using namespace exercise;

// In the units of Search::find().
constexpr std::int64_t kEffortOfAStage = 600'000;
constexpr std::int64_t kEffortOfAVariant = 300'000;
constexpr std::int64_t kEffortOfWandering = 100'000;
constexpr unsigned kMostRedraws = 30;
constexpr std::size_t kMostOwnActivities = 200;

// Problems that differ only in names and normal costs are the same work.
std::string fingerprint(Problem problem) {
  for (Activity& activity : problem.activities) {
    activity.name.clear();
    activity.cost = 0;
  }
  std::ostringstream text;
  write_problem(text, problem);
  return text.str();
}

// Options, each with what the profile has instead.
std::vector<std::string> unmet_wishes(const ExerciseRequest& request, const RunProfile& profile) {
  std::vector<std::string> unmet;
  for (const Wish& wish : request.wishes) {
    const bool is_in_the_key =
        wish.wanted && wish.feature != kTies && profile[wish.feature].is_shown();
    if (!meets(profile, wish) && !is_in_the_key) unmet.push_back(option_of(wish));
  }
  if (request.iterations && iterations_off(profile, *request.iterations) > 0) {
    unmet.push_back(
        fmt::format("{} (it has {})", option_of(*request.iterations), profile.workload.iterations));
  }
  return unmet;
}

[[noreturn]] void refuse(const ExerciseRequest& request, const std::optional<RunProfile>& nearest) {
  if (!nearest) {
    throw InputError(
        request.big_m
            ? "--big-m is too small for these problems; use a larger M, or leave it a symbol"
            : "the algorithm refuses every such problem; try one with 'cpmtrace solve' to see why");
  }
  std::vector<std::string> asked;
  asked.reserve(request.wishes.size() + 1);
  for (const Wish& wish : request.wishes) asked.push_back(option_of(wish));
  if (request.iterations) asked.push_back(option_of(*request.iterations));
  const auto unmet = unmet_wishes(request, *nearest);
  throw InputError(fmt::format(
      "no {} was found for {}: the nearest {}; drop or loosen a wish{}",
      request.own ? "variant of the pattern" : "problem",
      asked.empty() ? "these options" : join(asked, " "),
      unmet.empty() ? "has numbers that are awkward by hand" : "fails " + join_in_words(unmet),
      request.own ? ", or raise --spread" : ", or try another --seed"));
}

}  // namespace

struct Generator::Plan {
  std::uint64_t seed = 0;
  Target target;
  std::shared_ptr<const Family> family;  // Null if everyone gets the reference.
  Found reference;
  std::vector<std::string> notices;

  void take_as_it_is(const ExerciseRequest& request, const Problem& own) {
    reference = {own, own, design_of(target.run).profile(Project(own), target.run, true)};
    if (const auto unmet = unmet_wishes(request, reference.profile); !unmet.empty()) {
      throw InputError(own.source, 0,
                       fmt::format("this problem fails {}; drop the wish, or let its numbers vary "
                                   "with --pattern",
                                   join_in_words(unmet)));
    }
  }

  void vary(const ExerciseRequest& request, const Problem& own, int spread, Random& random) {
    family = design_of(target.run).variations(own, spread);
    std::optional<RunProfile> nearest;
    for (const Target& wanted : {target, in_the_key_only(target)}) {
      Search search(*family, wanted, random);
      auto found = search.accept(own);
      if (!found) found = search.find(2 * kEffortOfAStage);
      if (found) {
        reference = std::move(*found);
        return;
      }
      if (!nearest) nearest = search.nearest();
    }
    refuse(request, nearest);
  }

  void invent(const ExerciseRequest& request, Random& random) {
    std::optional<RunProfile> nearest;
    const std::vector<Stage> stages = design_of(target.run).stages(request, target, random);
    if (stages.empty()) {
      throw InputError(
          fmt::format("the algorithm '{}' invents no problems; give one of your own with --pattern "
                      "FILE or --problem FILE",
                      name_of(target.run.method)));
    }
    for (const Stage& stage : stages) {
      family = stage.family;
      Search search(*family, stage.target, random);
      if (auto found = search.find(kEffortOfAStage)) {
        reference = std::move(*found);
        if (const int growth = stage.size - static_cast<int>(request.level); growth != 0) {
          notices.push_back(
              fmt::format("to meet the wishes, the networks are {} than is usual at the {} level",
                          growth > 0 ? "larger" : "smaller", name_of(request.level)));
        }
        return;
      }
      if (stage.target.wishes == request.wishes) nearest = search.nearest();
    }
    refuse(request, nearest);
  }
};

Generator::Generator(const ExerciseRequest& request) : plan_(std::make_unique<Plan>()) {
  Plan& plan = *plan_;
  Random random(request.seed);
  plan.seed = random.next();
  plan.target = {run_of(request), request.wishes, {}, request.iterations};
  if (!request.own) {
    plan.invent(request, random);
  } else if (request.own->activities.size() > kMostOwnActivities) {
    throw InputError(request.own->source, 0,
                     fmt::format("an exercise has at most {} activities, and this has {}; use a "
                                 "problem that can be solved by hand",
                                 kMostOwnActivities, request.own->activities.size()));
  } else if (request.spread) {
    plan.vary(request, *request.own, *request.spread, random);
  } else {
    plan.take_as_it_is(request, *request.own);
  }
  const RunProfile& profile = plan.reference.profile;
  plan.target = {.run = plan.target.run, .workload = profile.workload};
  for (const Wish& wish : request.wishes) {
    (meets(profile, wish) ? plan.target.wishes : plan.target.echoes).push_back(wish);
    if (meets(profile, wish)) continue;
    plan.notices.push_back(option_of(wish) + " holds in the keys, but another route may avoid it");
  }
  for (const Feature feature : design_of(plan.target.run).hidden_work()) {
    if (request.asks_for(feature)) continue;
    plan.target.echoes.push_back({feature, profile[feature].is_shown()});
  }
}

Generator::~Generator() = default;

const Run& Generator::run() const { return plan_->target.run; }

const std::vector<std::string>& Generator::notices() const { return plan_->notices; }

Problem Generator::variant(std::string_view id, unsigned redraw) const {
  if (!plan_->family) return plan_->reference.problem;
  Random random(Random(plan_->seed + redraw).next() ^ stable_hash(id));
  Search search(*plan_->family, plan_->target, random);
  if (auto found = search.find(kEffortOfAVariant)) return std::move(found->problem);
  // This cannot fail, so a request that is met for one student is met for all.
  return search.wander(plan_->reference, kEffortOfWandering).problem;
}

Generator::Dealt Generator::deal(std::string_view id) {
  for (unsigned redraw = 0; redraw <= kMostRedraws; ++redraw) {
    Problem problem = variant(id, redraw);
    if (!plan_->family || dealt_.insert(fingerprint(problem)).second) {
      return {std::move(problem), redraw > 0};
    }
  }
  throw InputError(
      fmt::format("only {} distinct variants of equal workload were found; raise a pattern's "
                  "--spread, drop a wish, or give everyone the same problem with --problem",
                  dealt_.size()));
}

std::string numbered_id(std::size_t number) { return fmt::format("s{:03}", number); }

Problem fresh_problem(Kind kind, Level level, std::uint64_t seed, std::optional<Method> method,
                      std::vector<Wish> wishes) {
  return Generator({.kind = kind,
                    .level = level,
                    .seed = seed,
                    .method = method,
                    .wishes = std::move(wishes)})
      .variant(numbered_id(1));
}

}  // namespace cpmtrace
