#include "cli/method_options.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cli/problem_options.hpp"
#include "methods/registry.hpp"

namespace cpmtrace::cli {

void MethodOptions::declare(Arguments& arguments, std::string_view help) {
  std::string known;
  for (const Kind kind : kKinds) {
    std::vector<std::string> names{usual_method(kind).name()};
    for (const Descriptor& method : all_methods()) {
      if (method.algorithm.kind == kind && !method.is_usual && !method.node_form_of)
        names.push_back(method.name());
    }
    known += fmt::format("\nfor {} problems: {}", name_of(kind), join(names, ", "));
  }
  arguments.push_back({"--algorithm", "NAME",
                       fmt::format("{}; the first is the usual one{}", help, known), &algorithms_});
  for (const Descriptor& method : all_methods()) {
    for (const MethodOption& option : method.algorithm.options) {
      const auto is_the_same = [&](const Argument& own) { return own.names == "--" + option.name; };
      if (option.name == kSeedOption &&
          std::any_of(arguments.begin(), arguments.end(), is_the_same))
        continue;
      const auto [place, is_new] = options_.try_emplace(option.name);
      if (is_new)
        arguments.push_back({"--" + option.name, option.value_name, option.help, &place->second});
    }
  }
}

bool MethodOptions::any_given() const {
  return !algorithms_.empty() ||
         std::any_of(options_.begin(), options_.end(),
                     [](const auto& option) { return !option.second.empty(); });
}

RunChoice MethodOptions::choice() const {
  RunChoice choice;
  for (std::string_view list : algorithms_) {
    do {
      const std::string_view name = trimmed(take_until(list, ","));
      if (find_method(name) == nullptr) throw InputError("--algorithm: " + unknown_method(name));
      choice.methods.push_back(method_named(name));
    } while (!list.empty());
  }
  for (const auto& [name, values] : options_) {
    if (name == kBigMOption && values.size() > 1)
      throw InputError("--big-m is given twice; keep one");
    for (const std::string& value : values) {
      if (name == kBigMOption) {
        choice.big_m = number_option("--big-m", value);
      } else {
        choice.parameters[name].emplace_back(trimmed(printable(value)));
      }
    }
  }
  return choice;
}

bool MethodOptions::uses_resources() const {
  const std::vector<Method> methods = choice().methods;
  return std::any_of(methods.begin(), methods.end(),
                     [](Method method) { return descriptor_of(method).uses_resources; });
}

SolverOptions MethodOptions::solver_options() const {
  const RunChoice chosen = choice();
  const auto refuse_several = [](std::string_view option, std::size_t count) {
    if (count <= 1) return;
    throw InputError(
        fmt::format("--{} has {} values; keep one, or use 'cpmtrace compare'", option, count));
  };
  SolverOptions options{.big_m = chosen.big_m};
  refuse_several("algorithm", chosen.methods.size());
  if (!chosen.methods.empty()) options.method = chosen.methods.front();
  for (const auto& [name, values] : chosen.parameters) {
    refuse_several(name, values.size());
    options.parameters[name] = values.front();
  }
  return options;
}

std::string sample_algorithm() {
  const auto& methods = all_methods();
  return std::find_if(methods.begin(), methods.end(),
                      [](const Descriptor& method) { return !method.is_usual; })
      ->name();
}

}  // namespace cpmtrace::cli
