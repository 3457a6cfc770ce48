#include "exercise/moodle.hpp"

#include "base/format.hpp"
#include "base/replaced.hpp"
#include "base/utf8.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/html.hpp"
#include "document/markup.hpp"
#include "methods/invention/design.hpp"
#include "methods/narrate.hpp"
#include "methods/planning/planning.hpp"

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

// Moodle looks for gaps anywhere in a question's text, so nothing else may hold a brace.
std::string without_braces(std::string_view html) { return replaced(html, '{', "&#123;"); }

// Our HTML escapes every > in text, so it cannot hold the ]]> that would end this early.
std::string character_data(std::string_view html) { return fmt::format("<![CDATA[{}]]>", html); }

// A key must be a decimal. Two places are asked for, and rounding either way is accepted.
std::string gap(const Number& value, int weight, const Number& tolerance = 0) {
  const std::string margin = tolerance > 0        ? tolerance.decimal(4)
                             : value.is_integer() ? "0"
                                                  : "0.01";
  return fmt::format("{{{}:NUMERICAL:={}:{}}}", weight,
                     value.is_integer() ? value.str() : value.decimal(4), margin);
}

// Numeric references keep a choice's own characters from being read as Moodle's.
std::string menu(const exercise::QuizItem& item) {
  std::vector<std::string> choices;
  for (const std::string& choice : item.choices) {
    std::string text = item.value == choices.size() ? "=" : "";
    for (const char c : choice) {
      const bool is_safe =
          c == ' ' || is_digit(c) || is_ascii_letter(c) || static_cast<unsigned char>(c) > 127;
      text += is_safe ? std::string(1, c) : fmt::format("&#{};", int{c});
    }
    choices.push_back(std::move(text));
  }
  return fmt::format("{{{}:MULTICHOICE:{}}}", item.weight, join(choices, "~"));
}

std::string table_of_gaps(const Project& project, const exercise::Quiz& quiz) {
  std::string html =
      "<table border=\"1\" cellpadding=\"4\" style=\"border-collapse:collapse\">\n"
      "<tr><th scope=\"col\">Activity</th>";
  for (const Text& header : quiz.columns)
    html += fmt::format("<th scope=\"col\">{}</th>", without_braces(html_text(header)));
  html += "</tr>\n";
  for (ArcIndex arc = 0; arc < quiz.rows.size(); ++arc) {
    html += fmt::format("<tr><th scope=\"row\">{}</th>",
                        without_braces(escape_markup(project.arc_name(arc))));
    for (const Number& value : quiz.rows[arc]) html += fmt::format("<td>{}</td>", gap(value, 1));
    html += "</tr>\n";
  }
  return html + "</table>\n";
}

std::string gaps_of(const Project& project, const exercise::Quiz& quiz) {
  std::string html;
  if (!quiz.note.empty()) html += fmt::format("<p>{}</p>\n", without_braces(html_text(quiz.note)));
  if (!quiz.rows.empty()) html += table_of_gaps(project, quiz);
  for (const exercise::QuizItem& item : quiz.items) {
    html += fmt::format(
        "<p>{} {}</p>\n", without_braces(html_text(item.question)),
        item.choices.empty() ? gap(item.value, item.weight, item.tolerance) : menu(item));
  }
  return html;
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
  Section statement = problem_statement(project, variant.recording.run, illustrator);
  statement.title = title_of(project);
  statement.tell(
      "Enter whole numbers, or decimals to two places. Do not enter fractions such as 1/3.");
  std::string question = without_braces(to_html_fragment({.sections = {statement}}, {attach}));
  question += gaps_of(project, quiz_with_planning(project, variant.recording.run, solution));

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
