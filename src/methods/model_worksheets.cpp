#include "methods/model_worksheets.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/yaml_text.hpp"
#include "marking/method_rules.hpp"
#include "methods/planning/planning.hpp"
#include "methods/registry.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kForPractice =
    "# Fill in as much as you like, and leave the rest empty. Numbers may be written\n"
    "# as 14.5, 29/2 or 14 1/2. To have it marked: cpmtrace check PROBLEM THIS_FILE\n";
constexpr std::string_view kForHandingIn =
    "# Fill in all that your sheet asks for. Numbers may be written as 14.5, 29/2 or\n"
    "# 14 1/2.\n";

std::string options_text(const SolverOptions& options) {
  std::vector<std::string> pairs;
  for (const auto& [name, value] : options.parameters)
    pairs.push_back(fmt::format("{}={}", name, value));
  return join(pairs, "; ");
}

}  // namespace

std::string blank_worksheet(const Project& project, const SolverOptions& options,
                            const std::string& student) {
  const Descriptor& method = method_for(project.kind(), options);
  require_task_allows(project, method);
  const std::string& title = project.problem().title;
  std::string text =
      fmt::format("# Worksheet{}{}\n{}format: {}\nstudent:{}\n", title.empty() ? "" : ": ",
                  printable(title), student.empty() ? kForPractice : kForHandingIn,
                  kWorksheetFormat, student.empty() ? "" : " " + yaml_scalar(student));
  if (!method.is_implied) text += fmt::format("algorithm: {}\n", method.name());
  if (options.big_m) text += fmt::format("big_m: {}\n", *options.big_m);
  if (!options.parameters.empty())
    text += fmt::format("options: {}\n", yaml_scalar(options_text(options)));
  return text + '\n' +
         blank_with_planning(project, method.method,
                             method.rules->blank(project, run_for(project.kind(), options)));
}

Worksheet solved_worksheet(const Project& project, const SolverOptions& options) {
  const Descriptor& method = method_for(project.kind(), options);
  Worksheet worksheet = solved_with_planning(
      project, method.method, method.rules->solved(project, run_for(project.kind(), options)));
  if (!method.is_implied) worksheet.algorithm = method.name();
  if (options.big_m) worksheet.big_m = options.big_m->str();
  worksheet.options = options_text(options);
  return worksheet;
}

}  // namespace cpmtrace
