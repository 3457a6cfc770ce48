#include "methods/registry.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "methods/answer_rules.hpp"
#include "methods/invention/design.hpp"
#include "methods/kinds/certificate.hpp"
#include "methods/plain_story.hpp"
#include "methods/planning/planning.hpp"
#include "model/presentation.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

Certified certify_by_kind(const Project& project, const Run& /*run*/, const Solution& solution) {
  if (!offers_proof(project, solution)) return {feasibility_fault(project, solution)};
  return {certificate_fault(project, solution), true};
}

Descriptor with_fallbacks(Descriptor descriptor, Method method) {
  static const PlainStory story;
  static const AnswerRules rules;
  static const ExerciseDesign exercises;
  descriptor.method = method;
  if (descriptor.certify == nullptr) descriptor.certify = certify_by_kind;
  if (descriptor.story == nullptr) descriptor.story = &story;
  if (descriptor.rules == nullptr) descriptor.rules = &rules;
  if (descriptor.exercises == nullptr) descriptor.exercises = &exercises;
  if (descriptor.suits == nullptr) descriptor.suits = [](const Project&) { return true; };
  return descriptor;
}

Method add_to(std::deque<Descriptor>& methods, Descriptor descriptor) {
  const auto method = static_cast<Method>(methods.size());
  methods.push_back(with_fallbacks(std::move(descriptor), method));
  return method;
}

// A deque, so that a new method moves no other.
std::deque<Descriptor>& registry() {
  static std::deque<Descriptor> methods = [] {
    std::deque<Descriptor> built_in;
    for (Descriptor& descriptor : built_in_methods()) add_to(built_in, std::move(descriptor));
    return built_in;
  }();
  return methods;
}

bool is_plain_name(std::string_view name) {
  const auto is_plain = [](char c) { return (c >= 'a' && c <= 'z') || is_digit(c) || c == '-'; };
  return !name.empty() && is_ascii_letter(name.front()) &&
         std::all_of(name.begin(), name.end(), is_plain);
}

std::optional<std::string> registration_fault(const Algorithm& algorithm) {
  constexpr const char* kMend = "use lower-case letters, digits and '-', with a letter first";
  if (!is_plain_name(algorithm.description.name))
    return fmt::format("its name will not do; {}", kMend);
  if (find_method(algorithm.description.name) != nullptr)
    return "the name is taken; choose another";
  if (!algorithm.make_solver) return "make_solver is empty; give a function that makes the solver";
  if (std::count(kKinds.begin(), kKinds.end(), algorithm.kind) == 0) return "its kind is no Kind";
  for (const MethodOption& option : algorithm.options) {
    if (!is_plain_name(option.name))
      return fmt::format("the option {} will not do; {}", in_quotes(option.name), kMend);
  }
  return description_fault(algorithm.description);
}

void refuse_foreign_option(const Descriptor& method, const std::string& option) {
  if (method.has_option(option)) return;
  std::vector<std::string> owners;
  for (const Descriptor& other : all_methods()) {
    if (other.has_option(option)) owners.push_back(other.name());
  }
  throw InputError(
      owners.empty()
          ? fmt::format("no algorithm has the option {}; leave it out", in_quotes(option))
          : fmt::format("--{} belongs to the algorithm {}, and not to {}; leave it out, or choose "
                        "that with --algorithm",
                        option, join_in_words(owners, "or"), method.name()));
}

}  // namespace

bool Descriptor::has_option(std::string_view option) const {
  return std::any_of(algorithm.options.begin(), algorithm.options.end(),
                     [option](const MethodOption& own) { return own.name == option; });
}

Method register_algorithm(Algorithm algorithm) {
  if (const auto fault = registration_fault(algorithm)) {
    throw std::invalid_argument(fmt::format("the algorithm {} cannot be registered: {}",
                                            in_quotes(algorithm.description.name), *fault));
  }
  return add_to(registry(), {std::move(algorithm)});
}

const std::deque<Descriptor>& all_methods() { return registry(); }

const Descriptor& descriptor_of(Method method) {
  static const Descriptor foreign = with_fallbacks({}, kForeignMethod);
  if (method == kForeignMethod) return foreign;
  const auto place = static_cast<std::size_t>(method);
  if (place >= all_methods().size())
    throw InputError(unknown_method(std::to_string(static_cast<int>(method))));
  return all_methods()[place];
}

const Descriptor* find_method(std::string_view name) {
  for (const Descriptor& method : all_methods()) {
    if (method.name() == name) return &method;
  }
  return nullptr;
}

Method method_named(std::string_view name) {
  if (const Descriptor* found = find_method(name)) return found->method;
  throw InputError(unknown_method(name));
}

std::vector<std::string> method_names() {
  std::vector<std::string> names;
  for (const Descriptor& method : all_methods()) {
    if (!method.node_form_of) names.push_back(method.name());
  }
  return names;
}

std::string unknown_method(std::string_view name) {
  const std::vector<std::string> names = method_names();
  const std::string guess = suggestion(name, {names.begin(), names.end()}, "");
  return fmt::format("{} is not an algorithm; {}{} {}", in_quotes(name), guess,
                     guess.empty() ? "use" : " The known ones are",
                     join_in_words(names, guess.empty() ? "or" : "and"));
}

const Descriptor& usual_method(Kind kind) {
  for (const Descriptor& method : all_methods()) {
    if (method.is_usual && method.algorithm.kind == kind) return method;
  }
  throw std::logic_error("a kind of problem has no usual method");
}

std::vector<const Descriptor*> methods_for(const Project& project) {
  std::vector<const Descriptor*> methods;
  for (const Descriptor& method : all_methods()) {
    if (method.algorithm.kind == project.kind() && !method.node_form_of && method.suits(project) &&
        task_allows(project, method))
      methods.push_back(&method);
  }
  return methods;
}

const Descriptor* method_that_invites(const Project& project) {
  for (const Descriptor* method : methods_for(project)) {
    if (!method->invitation.empty()) return method;
  }
  return nullptr;
}

const Descriptor& method_for(Kind kind, const SolverOptions& options) {
  const Descriptor& method = options.method ? descriptor_of(*options.method) : usual_method(kind);
  if (method.method == kForeignMethod)
    throw InputError("the algorithm of that trace is not registered, so it cannot be run");
  if (method.algorithm.kind != kind) {
    throw InputError(
        fmt::format("the algorithm '{}' solves {} problems, and this is a {} problem; leave the "
                    "algorithm out",
                    method.name(), name_of(method.algorithm.kind), name_of(kind)));
  }
  if (options.big_m && !method.has_option(kBigMOption))
    throw InputError("M belongs to Kobayashi's method for divisible work; leave it out");
  if (options.big_m && options.big_m->sign() <= 0) {
    throw InputError(
        fmt::format("M = {} is not positive; use a number above T0 + U", *options.big_m));
  }
  for (const auto& parameter : options.parameters) refuse_foreign_option(method, parameter.first);
  return method;
}

SolverOptions options_as_shown(const Project& project, SolverOptions options) {
  const Descriptor& chosen = method_for(project.kind(), options);
  options.method = chosen.node_form_of.value_or(chosen.method);
  if (!in_nodes(project)) return options;
  for (const Descriptor& method : all_methods()) {
    if (method.node_form_of == options.method) options.method = method.method;
  }
  return options;
}

Run run_for(Kind kind, const SolverOptions& options) {
  const Descriptor& method = method_for(kind, options);
  return {method.method, options.big_m, options.parameters,
          method.form.is_general() ? method.algorithm.description : MethodDescription()};
}

SolverOptions options_for(const Run& run) {
  return {.method = run.method, .big_m = run.big_m, .parameters = run.parameters};
}

SolverOptions options_within(const Descriptor& method, SolverOptions options) {
  options.method = method.method;
  if (!method.has_option(kBigMOption)) options.big_m.reset();
  std::erase_if(options.parameters,
                [&](const auto& given) { return !method.has_option(given.first); });
  return options;
}

}  // namespace cpmtrace
