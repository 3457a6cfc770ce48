// Settles the method and M, and has its rules mark the worksheet.
#include "methods/mark.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "cpmtrace/solver.hpp"
#include "marking/fair_reading.hpp"
#include "marking/method_rules.hpp"
#include "methods/planning/planning.hpp"
#include "methods/registry.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace {
namespace {

std::optional<Method> method_of(const Worksheet& worksheet) {
  std::string word = lower_case(trimmed(worksheet.algorithm));
  if (word.empty() || word == "cpm") return std::nullopt;
  std::replace(word.begin(), word.end(), ' ', '-');
  std::replace(word.begin(), word.end(), '_', '-');
  if (const Descriptor* method = find_method(word))
    return method->node_form_of.value_or(method->method);
  // "Jewell's method" is Jewell's.
  for (const Descriptor& method : all_methods()) {
    if (word.starts_with(method.name()) ||
        std::count(method.aliases.begin(), method.aliases.end(), word) > 0) {
      return method.method;
    }
  }
  throw InputError(worksheet.source, 0, unknown_method(worksheet.algorithm));
}

std::optional<Number> big_m_named(const Worksheet& worksheet) {
  if (worksheet.big_m.empty() || worksheet.big_m == "M") return std::nullopt;
  const auto written = checking::read_number(worksheet.big_m, std::nullopt);
  if (!written || written->value.has_m()) {
    throw InputError(worksheet.source, 0,
                     fmt::format("big_m is {}; write a number such as 100, or leave it out",
                                 in_quotes(worksheet.big_m)));
  }
  return written->other.value_or(written->value).constant();
}

void hide_values(MarkedStep& step) {
  for (Finding& finding : step.findings) {
    if (finding.mistake != Mistake::unreadable) finding.why = {};
    finding.instead = {};
  }
}

Marking mark_openly(const Project& project, const Worksheet& worksheet,
                    const MarkOptions& options) {
  SolverOptions chosen{method_of(worksheet), big_m_named(worksheet)};
  if (!chosen.method) chosen.method = options.method;
  if (!chosen.big_m) chosen.big_m = options.big_m;
  // What the marker gives stands, so that a worksheet cannot change its own question.
  chosen.parameters = options.parameters;
  for (std::string_view rest = worksheet.options;
       options.parameters.empty() && !options.require_whole_answer && !rest.empty();) {
    std::string_view value = take_until(rest, ";");
    const std::string name(trimmed(take_until(value, "=")));
    chosen.parameters[name] = trimmed(value);
  }
  const bool is_named = chosen.method.has_value();
  if (is_named) chosen = options_within(descriptor_of(*chosen.method), chosen);
  Run run;
  try {
    run = run_for(project.kind(), chosen);
  } catch (const InputError& error) {
    throw InputError(worksheet.source, 0, error.message());
  }
  const MethodRules& rules = *descriptor_of(run.method).rules;
  if (rules.keeps_states())
    check_worksheet_length(project, worksheet.steps.size(), worksheet.source);
  Marking marking = is_named ? rules.mark(project, run, worksheet, options)
                             : rules.mark_unnamed(project, run, worksheet, options);
  const Descriptor& marked_by = descriptor_of(marking.method);
  if (marking.method != run.method) run = run_for(project.kind(), {marking.method});
  marking.algorithm = marked_by.name();
  marking.title = marked_by.rules->title(run);
  return marking;
}

}  // namespace

void check_worksheet_length(const Project& project, std::size_t steps, const std::string& source) {
  const std::size_t arcs = project.network().arc_count();
  const std::size_t most = limits::kStepsTimesArcs / arcs;
  if (steps <= most) return;
  throw InputError(source, 0,
                   fmt::format("a worksheet for {} arcs has a limit of {} steps; give the answer "
                               "alone, or use 'cpmtrace trace' and check that",
                               arcs, most));
}

Marking mark(const Project& project, const Worksheet& worksheet, const MarkOptions& options) {
  Marking marking = mark_fairly(
      project, worksheet,
      [&](const Worksheet& reading) {
        return mark_planning(project, reading, options,
                             [&](const Project& on, const Worksheet& rest) {
                               return mark_openly(on, rest, options);
                             });
      },
      options.is_literal);
  if (marking.finished && !marking.left_out.empty()) {
    marking.finished = false;
    marking.next = say("The task also asks for @.", join_in_words(marking.left_out, "and"));
  }
  for (MarkedStep& step : marking.steps) step.number -= marking.as_read.has_start_row ? 1 : 0;
  marking.student = worksheet.student;
  marking.is_hint = options.hint;
  if (options.hint) {
    std::for_each(marking.steps.begin(), marking.steps.end(), hide_values);
    hide_values(marking.answer);
    marking.next_step.reset();
  }
  return marking;
}

}  // namespace cpmtrace
