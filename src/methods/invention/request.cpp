#include "methods/invention/request.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "methods/invention/design.hpp"
#include "methods/registry.hpp"

namespace cpmtrace {
namespace {

bool can_show(const Descriptor& method, Feature feature) {
  const std::vector<Feature> own = method.exercises->features();
  return std::count(own.begin(), own.end(), feature) > 0;
}

// The usual method, unless a wish needs another.
Method method_for_wishes(Kind kind, const std::vector<Wish>& wishes) {
  for (const Wish& wish : wishes) {
    if (!wish.wanted || can_show(usual_method(kind), wish.feature)) continue;
    for (const Descriptor& other : all_methods()) {
      if (other.algorithm.kind == kind && can_show(other, wish.feature)) return other.method;
    }
  }
  return usual_method(kind).method;
}

// Why the method never shows the feature; empty if it can.
std::string obstacle(Feature feature, const Descriptor& method, bool is_invented) {
  std::string why = method.exercises->obstacle(feature, is_invented);
  if (!why.empty() || can_show(method, feature)) return why;
  const auto& methods = all_methods();
  const auto owner = std::find_if(methods.begin(), methods.end(), [&](const Descriptor& other) {
    return can_show(other, feature);
  });
  if (owner == methods.end()) return "no method knows it";
  return fmt::format("it belongs to {}; use --kind {} --algorithm {}", owner->title(),
                     name_of(owner->algorithm.kind), owner->name());
}

void check_iterations(const CountRange& range, const Descriptor& method) {
  if (const std::string why = method.exercises->why_no_iterations(); !why.empty())
    throw InputError(fmt::format("{} cannot be met: {}", option_of(range), why));
  if (range.least < 1 || range.least > range.most || range.least > kMostIterations) {
    throw InputError(fmt::format("{} cannot be met: ask for 1 to {}, the lower number first",
                                 option_of(range), kMostIterations));
  }
}

}  // namespace

std::string option_of(const Wish& wish) {
  if (wish.feature == kFractional && !wish.wanted) return "--with whole-optimum";
  return fmt::format("--{} {}", wish.wanted ? "with" : "without", wish.feature);
}

std::string option_of(const CountRange& iterations) {
  return iterations.least == iterations.most
             ? fmt::format("--iterations {}", iterations.least)
             : fmt::format("--iterations {}-{}", iterations.least, iterations.most);
}

bool ExerciseRequest::asks_for(Feature feature) const {
  return std::count(wishes.begin(), wishes.end(), Wish{feature, true}) > 0;
}

std::vector<Feature> all_features() {
  std::set<Feature> features;
  for (const Descriptor& method : all_methods()) {
    for (const Feature feature : method.exercises->features()) features.insert(feature);
  }
  return {features.begin(), features.end()};
}

Run run_of(const ExerciseRequest& request) {
  const auto& wishes = request.wishes;
  const Kind kind = request.own ? Project(*request.own).kind() : request.kind;
  // An exercise is its method's, in whichever diagram it is shown.
  const Method named = request.method.value_or(method_for_wishes(kind, wishes));
  const SolverOptions options{.method = descriptor_of(named).node_form_of.value_or(named),
                              .big_m = request.big_m,
                              .parameters = request.parameters};
  const Descriptor& method = method_for(kind, options);

  for (const Wish& wish : wishes) {
    if (!wish.wanted) continue;
    const Wish opposite{wish.feature, false};
    if (std::find(wishes.begin(), wishes.end(), opposite) != wishes.end()) {
      throw InputError(fmt::format("{} and {} contradict each other; keep one", option_of(wish),
                                   option_of(opposite)));
    }
    if (const auto why = obstacle(wish.feature, method, !request.own); !why.empty()) {
      throw InputError(fmt::format("{} cannot be met: {}", option_of(wish), why));
    }
  }
  if (request.iterations) check_iterations(*request.iterations, method);
  return run_for(kind, options);
}

}  // namespace cpmtrace
