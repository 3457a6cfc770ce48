#include "exercise/moodle.hpp"

#include "base/format.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/html.hpp"
#include "document/markup.hpp"
#include "model/schedule.hpp"
#include "narration/walkthrough.hpp"

namespace cpmtrace {
namespace {

std::string base64(std::string_view bytes) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t start = 0; start < bytes.size(); start += 3) {
    const std::string_view group = bytes.substr(start, 3);
    unsigned bits = 0;
    for (std::size_t k = 0; k < 3; ++k) {
      bits = bits << 8U | (k < group.size() ? static_cast<unsigned char>(group[k]) : 0U);
    }
    for (std::size_t k = 0; k < 4; ++k) {
      text += k <= group.size() ? kDigits[bits >> (18 - 6 * k) & 63U] : '=';
    }
  }
  return text;
}

std::string replaced(std::string_view text, char old, std::string_view with) {
  std::string result;
  for (const char c : text) result += c == old ? with : std::string_view(&c, 1);
  return result;
}

// Moodle looks for gaps anywhere in a question's text, so nothing else may hold a brace.
std::string without_braces(std::string_view html) { return replaced(html, '{', "&#123;"); }

// Our HTML escapes every > in text, so it cannot hold the ]]> that would end this early.
std::string character_data(std::string_view html) { return fmt::format("<![CDATA[{}]]>", html); }

// A key must be a decimal. Two places are asked for, and rounding either way is accepted.
std::string gap(const Number& value, int weight) {
  return fmt::format("{{{}:NUMERICAL:={}:{}}}", weight,
                     value.is_integer() ? value.str() : value.decimal(4),
                     value.is_integer() ? "0" : "0.01");
}

std::string ask(const Text& question, const Number& value, int weight = 1) {
  return fmt::format("<p>{} {}</p>\n", without_braces(html_text(question)), gap(value, weight));
}

std::string critical_path_gaps(const Project& project) {
  const Schedule schedule(project, normal_times(project));
  std::string html =
      "<table border=\"1\" cellpadding=\"4\" style=\"border-collapse:collapse\">\n<tr>";
  for (const char* header :
       {"Activity", "Early start", "Late start", "Total float", "Free float"}) {
    html += fmt::format("<th scope=\"col\">{}</th>", header);
  }
  html += "</tr>\n";
  const std::size_t activities = project.problem().activities.size();
  for (ArcIndex arc = 0; arc < activities; ++arc) {
    html += fmt::format("<tr><th scope=\"row\">{}</th>",
                        without_braces(escape_markup(project.arc_name(arc))));
    for (const Number& value : {schedule.early_start(arc), schedule.late_start(arc),
                                schedule.total_float(arc), schedule.free_float(arc)}) {
      html += fmt::format("<td>{}</td>", gap(value, 1));
    }
    html += "</tr>\n";
  }
  return fmt::format(
      "<p>The project starts at 0.</p>\n{}</table>\n{}", html,
      ask("The project's duration:", schedule.duration(), static_cast<int>(activities)));
}

// Everything is read off the cost curve, which no tie-break changes.
std::string time_cost_gaps(const Project& project, const Solution& solution) {
  const Curve& curve = solution.curve;
  const Number& normal = curve.back().duration;
  std::string html = ask("The project's duration at normal times:", normal);
  if (normal - solution.duration > 1) {
    html += ask("The least extra cost of finishing one unit of time sooner than that:",
                value_at(curve, normal - 1) - curve.back().value);
  }
  const Number cost = direct_cost(project, solution.durations);
  const Goal goal = goal_of(project.problem());
  if (goal == Goal::least_total_cost) {
    html += ask("The duration with the least total cost (the longest, if several tie):",
                solution.duration, 2);
    return html +
           ask("That total cost:", cost + project_costs(project.problem(), solution.duration).sum(),
               2);
  }
  const bool has_deadline = goal == Goal::deadline && !misses_deadline(project, solution);
  if (!has_deadline) html += ask("The shortest possible duration:", solution.duration, 2);
  return html + ask(say("The least direct cost of @, normal costs included:",
                        has_deadline ? "meeting the deadline" : "that duration"),
                    cost, 3);
}

std::string divisible_gaps(const Solution& solution) {
  const CurvePoint& start = solution.curve.front();
  return join({ask("The project's duration without the divisible activity:", start.duration),
               ask("The most divisible work that fits into that duration:", start.value, 2),
               ask("The shortest duration with all the work done:", solution.duration, 3),
               ask("The rate at which that duration would grow with a little more work, in time "
                   "for each unit of work:",
                   solution.marginal_time)},
              "");
}

}  // namespace

std::string moodle_question(const Variant& variant, std::size_t number, Illustrator& illustrator) {
  const Project& project = variant.project;
  const Solution& solution = variant.recording.solution();
  std::string file;
  const auto attach = [&file](const Drawing& drawing) {
    file = fmt::format("<file name=\"network.svg\" path=\"/\" encoding=\"base64\">{}</file>\n",
                       base64(to_svg(drawing)));
    return "@@PLUGINFILE@@/network.svg";
  };
  Section statement = problem_statement(project, illustrator);
  statement.title = title_of(project);
  statement.tell(
      "Enter whole numbers, or decimals to two places. Do not enter fractions such as 1/3.");
  std::string question = without_braces(to_html_fragment({.sections = {statement}}, {attach}));
  question += project.kind() == Kind::critical_path ? critical_path_gaps(project)
              : project.kind() == Kind::time_cost   ? time_cost_gaps(project, solution)
                                                    : divisible_gaps(solution);

  // A figure for each step would take a class past Moodle's usual limit on uploads.
  Illustrator no_figures;
  Document solved = walkthrough(project, variant.recording, {}, no_figures);
  solved.sections.erase(solved.sections.begin());  // The statement stands just above.
  return fmt::format(
      "<question type=\"cloze\">\n<name><text>Variant {:03}: {}</text></name>\n"
      "<questiontext format=\"html\">\n<text>{}</text>\n{}</questiontext>\n"
      "<generalfeedback format=\"html\">\n<text>{}</text>\n</generalfeedback>\n"
      "<penalty>0.3333333</penalty>\n<hidden>0</hidden>\n</question>\n",
      number, escape_markup(title_of(project).plain()), character_data(question), file,
      character_data(to_html_fragment(solved)));
}

std::string moodle_quiz(std::string_view category, std::string_view questions) {
  // In a category's path, a slash that is part of a name is doubled.
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n<question type=\"category\">\n"
      "<category><text>$course$/top/{}</text></category>\n</question>\n{}</quiz>\n",
      escape_markup(replaced(category, '/', "//")), questions);
}

}  // namespace cpmtrace
