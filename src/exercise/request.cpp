#include "exercise/request.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "methods/method.hpp"

namespace cpmtrace {
namespace {

bool is_jewells(const Wish& wish) {
  return wish.wanted && (wish.feature == Feature::give_back || wish.feature == Feature::every_step);
}

// Why the method never shows the feature; empty if it can.
std::string_view obstacle(Feature feature, Method method, bool is_invented) {
  if (feature == Feature::ties) return "";
  if (feature == Feature::fractional) {
    return is_invented && kind_solved_by(method) != Kind::divisible
               ? "whole data give a whole optimum here; use --kind divisible"
               : "";
  }
  if (method == Method::critical_path) {
    return "the critical path method has no labels and changes no durations; use --kind time-cost "
           "or divisible";
  }
  if (method == Method::jewell) {
    return feature == Feature::lengthening
               ? "Jewell's method shortens no activity first; its counterpart is --with give-back"
               : "";
  }
  if (feature == Feature::give_back) {
    return "it belongs to Jewell's method for divisible work; the counterpart here is --with "
           "lengthening";
  }
  return feature == Feature::every_step ? "it belongs to Jewell's method for divisible work; use "
                                          "--kind divisible --algorithm jewell"
                                        : "";
}

void check_iterations(const CountRange& range, Method method) {
  if (method == Method::critical_path) {
    throw InputError(
        fmt::format("{} cannot be met: the critical path method always makes two passes; choose "
                    "the size with --level",
                    option_of(range)));
  }
  if (range.least < 1 || range.least > range.most || range.least > kMostIterations) {
    throw InputError(fmt::format("{} cannot be met: ask for 1 to {}, the lower number first",
                                 option_of(range), kMostIterations));
  }
}

}  // namespace

std::string option_of(const Wish& wish) {
  if (wish.feature == Feature::fractional && !wish.wanted) return "--with whole-optimum";
  return fmt::format("--{} {}", wish.wanted ? "with" : "without", name_of(wish.feature));
}

std::string option_of(const CountRange& iterations) {
  return iterations.least == iterations.most
             ? fmt::format("--iterations {}", iterations.least)
             : fmt::format("--iterations {}-{}", iterations.least, iterations.most);
}

Method method_of(const ExerciseRequest& request) {
  const auto& wishes = request.wishes;
  const Kind kind = request.own ? Project(*request.own).kind() : request.kind;
  SolverOptions options{.method = request.method, .big_m = request.big_m};
  if (!options.method && kind == Kind::divisible &&
      std::any_of(wishes.begin(), wishes.end(), is_jewells)) {
    options.method = Method::jewell;
  }
  const Method method = method_for(kind, options);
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
  return method;
}

}  // namespace cpmtrace
