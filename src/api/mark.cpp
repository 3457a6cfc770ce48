// Settles the method and M, and picks the reading of a worksheet that does it most justice.
#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "cpmtrace/solver.hpp"
#include "marking/path_reading.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/method.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

using checking::Rules;

std::optional<Method> method_named(const Worksheet& worksheet) {
  std::string word = lower_case(trimmed(worksheet.algorithm));
  if (word.empty()) return std::nullopt;
  std::replace(word.begin(), word.end(), ' ', '-');
  std::replace(word.begin(), word.end(), '_', '-');
  const auto names = names_of(Method{});
  for (const std::string_view name : names) {
    if (word.starts_with(name)) return from_name<Method>(name);
  }
  if (word == "crashing" || word == "time-cost") return Method::fulkerson;
  if (word == "cpm") return std::nullopt;
  throw InputError(worksheet.source, 0,
                   fmt::format("{} is not an algorithm; {}", in_quotes(worksheet.algorithm),
                               suggestion(word, {names.begin(), names.end()},
                                          "write jewell or kobayashi, or leave it out")));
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

// Only Kobayashi's method has an M.
bool mentions_m(const Worksheet& worksheet) {
  const auto has_m = [](const std::string& text) {
    const auto written = checking::read_number(text, std::nullopt);
    return written && written->value.has_m();
  };
  return !worksheet.big_m.empty() ||
         std::any_of(worksheet.steps.begin(), worksheet.steps.end(), [&](const Entry& step) {
           return has_m(step.delta) || has_m(step.duration) || has_m(step.work);
         });
}

std::size_t faults_in(const Marking& marking) {
  return std::count_if(marking.steps.begin(), marking.steps.end(),
                       [](const MarkedStep& step) { return step.verdict != Verdict::right; });
}

// Steps that do not even have the shape of the method's own count twice.
std::size_t misfit_of(const Marking& marking) {
  std::size_t misfit = faults_in(marking);
  for (const MarkedStep& step : marking.steps) {
    for (const Finding& finding : step.findings) {
      const Mistake mistake = finding.mistake;
      if (mistake == Mistake::not_a_cut || mistake == Mistake::broken_path ||
          mistake == Mistake::unreadable) {
        ++misfit;
      }
    }
  }
  return misfit;
}

// Whether every location lies on a cycle that is written.
bool shows_every_cover(const Project& project, const Worksheet& worksheet) {
  const checking::Glossary glossary(project);
  MarkedStep ignored;
  checking::CellReader reader(project, glossary, std::nullopt, ignored);
  std::vector<bool> is_shown(project.network().arc_count());
  const auto any_way = [](const checking::Way& /*way*/) { return true; };
  for (const Entry& step : worksheet.steps) {
    const auto path = reader.sequence("path", step.path);
    const auto routes =
        path ? read_routes(project, *path, std::nullopt, any_way) : checking::Routes{};
    if (routes.readings.empty()) continue;
    for (const checking::Hop& hop : routes.readings[0].hops) {
      // Of parallel locations, a cycle covers one.
      const auto way =
          std::find_if(hop.ways.begin(), hop.ways.end(), [&](const checking::Way& one) {
            return one.direction == Direction::along && one.arc != kReturnArc &&
                   project.is_location(one.arc) && !is_shown[one.arc];
          });
      if (way != hop.ways.end()) is_shown[way->arc] = true;
    }
  }
  for (ArcIndex arc = 0; arc < is_shown.size(); ++arc) {
    if (project.is_location(arc) && !is_shown[arc]) return false;
  }
  return true;
}

// Unwritten covers could excuse almost any flow, so they are assumed only on good evidence.
bool seems_to_omit_covers(const Project& project, const Worksheet& worksheet, const Marking& strict,
                          const Marking& lenient, const MarkedStep& error) {
  if (faults_in(lenient) >= faults_in(strict)) return false;
  if (shows_every_cover(project, worksheet)) {
    const Mistake mistake = error.findings[0].mistake;
    const bool is_one_number = faults_in(strict) == 1 && (mistake == Mistake::arithmetic ||
                                                          mistake == Mistake::amount_too_large);
    return faults_in(lenient) == 0 && !is_one_number;
  }
  const bool has_paths =
      std::any_of(worksheet.steps.begin(), worksheet.steps.begin() + error.number,
                  [](const Entry& step) { return !step.path.empty(); });
  return !has_paths || lenient.reached.phase != Phase::starting_procedure || lenient.finished;
}

Marking mark_by(const Rules& rules, const Worksheet& worksheet, const MarkOptions& options) {
  Marking strict = checking::mark_flow_method(rules, worksheet, options, false);
  const MarkedStep* error = strict.first_error();
  if (!rules.is_jewell() || error == nullptr || error->is_answer) return strict;
  Marking lenient = checking::mark_flow_method(rules, worksheet, options, true);
  const MarkedStep* later = lenient.first_error();
  if (later != nullptr && !later->is_answer && later->number <= error->number) return strict;
  if (seems_to_omit_covers(rules.project(), worksheet, strict, lenient, *error)) return lenient;
  strict.steps[error->number - 1].remarks.emplace_back(
      "This step is held to the covers written before it. If you left one out, write it too.");
  return strict;
}

void hide_values(MarkedStep& step) {
  for (Finding& finding : step.findings) {
    if (finding.mistake != Mistake::unreadable) finding.why = {};
    finding.instead = {};
  }
}

Marking mark_openly(const Project& project, const Worksheet& worksheet,
                    const MarkOptions& options) {
  SolverOptions chosen{method_named(worksheet), big_m_named(worksheet)};
  if (!chosen.method) chosen.method = options.method;
  if (chosen.method == Method::jewell) {
    chosen.big_m.reset();
  } else if (!chosen.big_m) {
    chosen.big_m = options.big_m;
  }
  Method method{};
  try {
    method = method_for(project.kind(), chosen);
  } catch (const InputError& error) {
    throw InputError(worksheet.source, 0, error.message());
  }
  if (method == Method::critical_path)
    return checking::mark_critical_path(project, worksheet, options);
  const Solution optimum = solve(project);
  Marking marking = mark_by(Rules(project, {method, chosen.big_m}, optimum), worksheet, options);
  if (method != Method::kobayashi || chosen.method || mentions_m(worksheet) ||
      faults_in(marking) == 0) {
    return marking;
  }
  Marking other = mark_by(Rules(project, {Method::jewell}, optimum), worksheet, options);
  return misfit_of(other) < misfit_of(marking) ? other : marking;
}

}  // namespace

void checking::add_up(Marking& marking, std::size_t missing) {
  marking.earned = marking.answer.earned;
  marking.available = marking.answer.available + missing;
  for (const MarkedStep& step : marking.steps) {
    marking.earned += step.earned;
    marking.available += step.available;
  }
}

void check_worksheet_length(const Project& project, std::size_t steps, const std::string& source) {
  const std::size_t arcs = project.network().arc_count();
  const std::size_t most = limits::kStepsTimesArcs / arcs;
  if (project.kind() == Kind::critical_path || steps <= most) return;
  throw InputError(source, 0,
                   fmt::format("a worksheet for {} arcs has a limit of {} steps; give the answer "
                               "alone, or use 'cpmtrace trace' and check that",
                               arcs, most));
}

Marking mark(const Project& project, const Worksheet& worksheet, const MarkOptions& options) {
  check_worksheet_length(project, worksheet.steps.size(), worksheet.source);
  Marking marking = mark_openly(project, worksheet, options);
  if (marking.finished && !marking.left_out.empty()) {
    marking.finished = false;
    marking.next = say("The task also asks for @.", join_in_words(marking.left_out, "and"));
  }
  for (MarkedStep& step : marking.steps) step.number -= worksheet.has_start_row ? 1 : 0;
  marking.student = worksheet.student;
  marking.notices = worksheet.notices;
  marking.is_hint = options.hint;
  if (options.hint) {
    std::for_each(marking.steps.begin(), marking.steps.end(), hide_values);
    hide_values(marking.answer);
    marking.next_step.reset();
  }
  return marking;
}

}  // namespace cpmtrace
