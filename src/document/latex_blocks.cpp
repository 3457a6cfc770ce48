#include "document/latex_blocks.hpp"

#include "base/format.hpp"
#include "document/latex_table.hpp"
#include "document/latex_text.hpp"

namespace cpmtrace {
namespace {

std::string indented(int ems, const Text& text) {
  return fmt::format("\\hspace*{{{}em}}\\hangindent={}em {}\\par\n", ems, ems + 2,
                     latex_text(text));
}

std::string set_off(const std::string& lines) {
  return fmt::format("\\nopagebreak{{\\raggedright\\parskip=2pt\n{}}}\n", folded(lines));
}

std::string bullet_list(const Bullets& bullets) {
  if (bullets.items.empty()) return "";
  std::string items;
  for (const Text& item : bullets.items) items += fmt::format("\\item{{}}{}\n", latex_text(item));
  return fmt::format(
      "\\begin{{list}}{{\\textbullet}}{{\\topsep=0pt\\partopsep=0pt\\itemsep=2pt\\parsep=0pt"
      "\\leftmargin=1.5em}}\n{}\\end{{list}}\n",
      folded(items));
}

}  // namespace

std::string folded(std::string latex) {
  std::size_t column = 0;
  for (std::size_t k = 0; k + 1 < latex.size(); ++k) {
    if (latex[k] == ' ' && column > 90 && latex[k + 1] != '\n') latex[k] = '\n';
    column = latex[k] == '\n' ? 0 : column + 1;
  }
  return latex;
}

std::string latex_words(const Block& block) {
  if (const auto* paragraph = std::get_if<Paragraph>(&block))
    return folded(latex_text(paragraph->text)) + "\\par\n";
  if (const auto* bullets = std::get_if<Bullets>(&block)) return bullet_list(*bullets);
  std::string lines;
  if (const auto* formula = std::get_if<Formula>(&block)) {
    for (const Text& line : formula->lines) lines += indented(2, line);
  } else if (const auto* code = std::get_if<Pseudocode>(&block)) {
    for (const auto& [depth, text] : code->lines) lines += indented(2 + 2 * depth, text);
  }
  return lines.empty() ? "" : set_off(lines);
}

std::size_t lines_of(const Block& block, std::size_t line_width) {
  constexpr std::size_t kUsualLetter = 48;
  std::size_t lines = 0;
  const auto count = [&](const Text& text) {
    lines += 1 + text.plain().size() * kUsualLetter / line_width;
  };
  if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
    count(paragraph->text);
  } else if (const auto* bullets = std::get_if<Bullets>(&block)) {
    for (const Text& item : bullets->items) count(item);
  } else if (const auto* formula = std::get_if<Formula>(&block)) {
    for (const Text& line : formula->lines) count(line);
  } else if (const auto* code = std::get_if<Pseudocode>(&block)) {
    for (const Pseudocode::Line& line : code->lines) count(line.text);
  } else if (const auto* table = std::get_if<Table>(&block)) {
    lines = extent_of(*table, line_width).lines;
  }
  return lines;
}

std::string_view latex_scaling_macro() {
  return R"(\long\def\cpmscaled#1#2#3#4{\begingroup\setbox0\hbox{\ignorespaces#4\unskip}%
  \setbox0\hbox{\scalebox{#1}{\raise\dp0\box0}}%
  \ifdim\wd0>\dimexpr#2\relax\setbox0\hbox{\resizebox{\dimexpr#2-0.1pt\relax}{!}{\box0}}\fi
  \ifdim\ht0>\dimexpr#3\relax\setbox0\hbox{\resizebox{!}{\dimexpr#3-0.1pt\relax}{\box0}}\fi
  \leavevmode\box0\endgroup}
)";
}

bool leads_on(const Block& block) {
  const auto* paragraph = std::get_if<Paragraph>(&block);
  return paragraph && paragraph->text.plain().ends_with(':');
}

}  // namespace cpmtrace
