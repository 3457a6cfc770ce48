#include "base/format.hpp"
#include "document/back_ends.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/latex_table.hpp"
#include "document/latex_text.hpp"

namespace cpmtrace {
namespace {

// In hundredths of an em: our own page, and the narrowest line of the standard classes.
constexpr std::size_t kPageWidth = 4900;
constexpr std::size_t kFragmentWidth = 3500;

constexpr std::string_view kPackages = R"(\usepackage{booktabs,longtable,tikz})";

// TeX's input buffer is finite, and a person may want to edit the file.
std::string folded(std::string latex) {
  std::size_t column = 0;
  for (std::size_t k = 0; k + 1 < latex.size(); ++k) {
    if (latex[k] == ' ' && column > 90 && latex[k + 1] != '\n') latex[k] = '\n';
    column = latex[k] == '\n' ? 0 : column + 1;
  }
  return latex;
}

struct LatexSetter {
  std::string operator()(const Paragraph& paragraph) const {
    return folded(latex_text(paragraph.text)) + "\\par\n";
  }

  static std::string indented(int ems, const Text& text) {
    return fmt::format("\\hspace*{{{}em}}\\hangindent={}em {}\\par\n", ems, ems + 2,
                       latex_text(text));
  }

  static std::string set_off(const std::string& lines) {
    return fmt::format("\\nopagebreak{{\\raggedright\\parskip=2pt\n{}}}\n", folded(lines));
  }

  std::string operator()(const Formula& formula) const {
    std::string lines;
    for (const Text& line : formula.lines) lines += indented(2, line);
    return set_off(lines);
  }

  std::string operator()(const Pseudocode& code) const {
    std::string lines;
    for (const auto& [depth, text] : code.lines) lines += indented(2 + 2 * depth, text);
    return set_off(lines);
  }

  std::string operator()(const Bullets& bullets) const {
    if (bullets.items.empty()) return "";
    std::string items;
    for (const Text& item : bullets.items) items += fmt::format("\\item{{}}{}\n", latex_text(item));
    return fmt::format(
        "\\begin{{list}}{{\\textbullet}}{{\\topsep=0pt\\partopsep=0pt\\itemsep=2pt\\parsep=0pt}}\n"
        "{}\\end{{list}}\n",
        folded(items));
  }

  // Neighbouring tables are set together, by blocks_of().
  std::string operator()(const Table& /*table*/) const { return ""; }

  // It stays in the text, since each step refers to its own, and shrinks to fit the page.
  std::string operator()(const Figure& figure) const {
    return fmt::format(R"(\par\begin{{minipage}}{{\linewidth}}\centering\setbox0\hbox{{%
{}\unskip}}%
\setbox0\hbox{{\scalebox{{0.8}}{{\box0}}}}%
\ifdim\wd0>\linewidth\setbox0\hbox{{\resizebox{{\linewidth}}{{!}}{{\box0}}}}\fi
\ifdim\ht0>0.8\textheight\setbox0\hbox{{\resizebox{{!}}{{0.8\textheight}}{{\box0}}}}\fi
\leavevmode\box0\par{{\footnotesize {}\par}}\end{{minipage}}\par
)",
                       to_tikz(*figure.drawing), folded(latex_text(figure.caption)));
  }
};

std::string blocks_of(const Section& section, std::size_t line_width) {
  std::string latex;
  std::vector<const Table*> tables;
  const auto set_tables = [&] {
    if (!tables.empty()) latex += folded(latex_tables(std::exchange(tables, {}), line_width));
  };
  for (const Block& block : section.blocks) {
    const auto* table = std::get_if<Table>(&block);
    table ? tables.push_back(table) : set_tables();
    latex += std::visit(LatexSetter{}, block);
  }
  set_tables();
  return latex;
}

std::string body_of(const Document& document, std::size_t line_width) {
  std::string latex =
      "\\begingroup\\sloppy\\setlength{\\parindent}{0pt}\\setlength{\\parskip}{0.5em}\n"
      "\\widowpenalty=10000\\clubpenalty=10000\n";
  bool follows_opening = false;
  bool follows_steps = false;
  for (const Section& section : document.sections) {
    if (section.starts_page) latex += "\\clearpage\n";
    // Keeps a step on one page with its figure, and with the heading of its phase; and so
    // for each section of the results.
    const bool opens_steps = &section != &document.sections.back() && (&section + 1)->step;
    if (section.step ? !follows_opening : opens_steps || follows_steps) latex += "\\filbreak\n";
    if (!section.title.empty()) {
      latex += fmt::format("\n\\{}section*{{\\raggedright\\boldmath {}}}\n",
                           section.level == 1 ? "" : "sub", folded(latex_text(section.title)));
    }
    latex += blocks_of(section, line_width);
    follows_opening = !section.step && section.blocks.size() <= 1 && !section.title.empty();
    follows_steps = follows_steps || section.step;
  }
  return latex + "\\endgroup\n";
}

std::string title_of(const Document& document) {
  if (document.title.empty()) return "";
  return folded(fmt::format(
      "{{\\raggedright{{\\LARGE\\bfseries\\boldmath {}\\par}}\\medskip{{\\large {}\\par}}}}\n",
      latex_text(document.title), latex_text(document.subtitle)));
}

}  // namespace

std::string to_latex(const Document& document, const LatexStyle& style) {
  if (style.fragment) {
    return fmt::format("% For \\input. The preamble needs \\usepackage[T1]{{fontenc}} and {}.\n{}",
                       kPackages, body_of(document, kFragmentWidth));
  }
  return fmt::format(
      "\\documentclass[a4paper]{{article}}\n\\usepackage[hmargin=25mm,vmargin=18mm]{{geometry}}\n"
      "{}{}\n\\begin{{document}}\n{}{}\\end{{document}}\n",
      latex_font_setup(), kPackages, title_of(document), body_of(document, kPageWidth));
}

}  // namespace cpmtrace
