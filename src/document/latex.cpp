// A document on paper.
//
// Only TeX knows where a page ends, so it decides where a section's picture stands: in its own
// place if there is room, else before the section's words if there is room there. Words flow round
// the page break either way, and a picture never leaves its section.

#include <algorithm>

#include "base/format.hpp"
#include "document/back_ends.hpp"
#include "document/beamer.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/latex_blocks.hpp"
#include "document/latex_table.hpp"
#include "document/latex_text.hpp"

namespace cpmtrace {
namespace {

struct Paper {
  int margin;              // In millimetres, at each side.
  std::size_t line_width;  // In hundredths of an em at \small.
  int figure_percent;
  int least_percent;  // Below this a figure has a line to itself.
};

constexpr Paper kReadingPaper{20, 5200, 80, 62};
constexpr Paper kHandoutPaper{14, 5560, 68, 52};
constexpr std::size_t kFragmentWidth = 3500;  // The narrowest line of the standard classes.
constexpr std::size_t kMostLinesBeside = 24;

constexpr std::string_view kPackages = R"(\usepackage{booktabs,longtable,tikz})";

// \cpmearly{LINES} sets the waiting picture if it is tall, and fits here but not after so many
// lines. \cpmlate{FACTOR} sets it in any case, smaller by up to that if it then fits on this page.
constexpr std::string_view kPictureMacros = R"(\ifdefined\cpmpicture\else\newsavebox\cpmpicture\fi
\def\cpmroom{\dimexpr\pagegoal-\pagetotal-2\parskip-\baselineskip\relax}
\def\cpmset{\par\noindent\box\cpmpicture\par}
\def\cpmearly#1{\par\penalty10000 \ifdim\pagegoal<\maxdimen\ifdim\ht\cpmpicture<\cpmroom
  \ifdim\ht\cpmpicture>6\baselineskip
  \ifdim\dimexpr\ht\cpmpicture+#1\baselineskip\relax>\cpmroom\cpmset\fi\fi\fi\fi}
\def\cpmlate#1{\par\ifvoid\cpmpicture\else\penalty0
  \ifdim\pagegoal<\maxdimen\ifdim\ht\cpmpicture>\cpmroom\ifdim#1\ht\cpmpicture<\cpmroom
    \edef\cpmleft{\the\cpmroom}%
    \setbox\cpmpicture\hbox to\linewidth{\hss\resizebox{!}{\cpmleft}{\box\cpmpicture}\hss}%
  \fi\fi\fi\cpmset\fi}
)";

// The width, as latex_table.hpp counts it, of a drawing at so many per cent.
std::size_t width_at(const Figure& figure, int percent) {
  return static_cast<std::size_t>(figure.drawing->frame.width()) * percent / 92;
}

std::string captioned(const Figure& figure, std::string_view width, int percent,
                      std::string_view share_of_height = "0.8") {
  return fmt::format(R"(\begin{{minipage}}[t]{{{}}}\vspace{{0pt}}\centering
\cpmscaled{{{}}}{{\linewidth}}{{{}\textheight}}{{%
{}}}\par{{\footnotesize {}\par}}\end{{minipage}})",
                     width, (Number(percent) / 100).decimal(2), share_of_height,
                     to_tikz(*figure.drawing), folded(latex_text(figure.caption)));
}

class SectionSetter {
 public:
  SectionSetter(const Section& section, const Paper& paper) : paper_(paper) {
    for (const Block& block : section.blocks) blocks_.push_back(&block);
  }

  std::string set() {
    std::string latex;
    bool is_first_picture = true;
    std::size_t lines = 0;
    for (std::size_t k = 0; k < blocks_.size();) {
      const Block& block = *blocks_[k];
      if (const auto tables = tables_from(k); !tables.empty()) {
        if (k > 0 && leads_on(*blocks_[k - 1])) latex += "\\nopagebreak";
        latex += folded(latex_tables(tables, paper_.line_width));
        for (const Table* table : tables) lines += extent_of(*table, paper_.line_width).lines;
        k += tables.size();
      } else if (const auto* figure = std::get_if<Figure>(&block)) {
        const auto beside = tables_beside(*figure, ++k);
        k += beside.size();
        const std::string box = picture(*figure, beside);
        if (std::exchange(is_first_picture, false) && !latex.empty()) {
          latex.insert(0, fmt::format("{}\\cpmearly{{{}}}\n", box, lines));
        } else {
          latex += box;
        }
        const bool is_full_size =
            beside.empty() && width_at(*figure, paper_.figure_percent) <= paper_.line_width;
        latex += is_full_size ? "\\cpmlate{0.72}\n" : "\\cpmlate{0.85}\n";
      } else {
        const auto* strip = std::get_if<Strip>(&block);
        latex += strip ? rows_of(*strip) : latex_words(block);
        lines += 1 + lines_of(block, paper_.line_width);
        ++k;
      }
    }
    return latex;
  }

 private:
  std::vector<const Table*> tables_from(std::size_t k) const {
    std::vector<const Table*> tables;
    for (; k < blocks_.size() && std::holds_alternative<Table>(*blocks_[k]); ++k)
      tables.push_back(&std::get<Table>(*blocks_[k]));
    return tables;
  }

  // The tables that follow a figure, if they all fit beside it.
  std::vector<const Table*> tables_beside(const Figure& figure, std::size_t k) const {
    auto tables = tables_from(k);
    std::size_t lines = 0;
    for (const Table* table : tables) {
      const TableExtent extent = extent_of(*table, paper_.line_width);
      lines += extent.lines;
      // An extent reckons with bold letters throughout, so the table is narrower than that.
      const std::size_t width = extent.width * 85 / 100 + width_at(figure, paper_.least_percent);
      if (table->is_form || lines > kMostLinesBeside || width > paper_.line_width) return {};
    }
    return tables;
  }

  std::string picture(const Figure& figure, const std::vector<const Table*>& tables) const {
    std::string row = captioned(figure, "\\linewidth", paper_.figure_percent);
    if (!tables.empty()) {
      row = fmt::format(
          "\\setbox2{}%\n{}\\hfil\\lower\\ht2\\box2",
          folded(latex_stacked_tables(tables, paper_.line_width)),
          captioned(figure, R"(\dimexpr\linewidth-\wd2-1em\relax)", paper_.figure_percent));
    }
    return fmt::format("\\setbox\\cpmpicture\\vbox{{\\hbox to\\linewidth{{{}}}\\kern0pt}}%\n", row);
  }

  std::string rows_of(const Strip& strip) const {
    if (strip.figures.empty()) return "";
    const std::size_t across = std::clamp<std::size_t>(
        paper_.line_width / width_at(strip.figures.front(), paper_.least_percent), 1, 4);
    const std::string width = (Number(98) / 100 / across).decimal(3) + "\\linewidth";
    std::string latex;
    for (std::size_t k = 0; k < strip.figures.size(); ++k) {
      latex += k % across == 0 ? "\\par\\smallskip\\noindent" : "\\hskip0.005\\linewidth";
      latex += captioned(strip.figures[k], width, paper_.figure_percent, "0.45") + "%\n";
    }
    return latex + "\\par\\medskip\n";
  }

  const Paper& paper_;
  std::vector<const Block*> blocks_;
};

std::string heading_of(const Section& section, bool is_handout) {
  if (section.title.empty()) return "";
  const std::string title = folded(latex_text(section.title));
  if (is_handout) {
    return fmt::format(
        "\n\\par\\medbreak{{\\raggedright{}\\bfseries\\boldmath {}\\par}}\\nobreak\n",
        section.level == 1 ? "\\large" : "", title);
  }
  return fmt::format("\n\\{}section*{{\\raggedright\\boldmath {}}}\n",
                     section.level == 1 ? "" : "sub", title);
}

std::string body_of(const Document& document, const Paper& paper) {
  const bool is_handout = document.layout == Layout::compact;
  std::string latex = fmt::format(
      "\\begingroup\\sloppy{}\\setlength{{\\parindent}}{{0pt}}\\setlength{{\\parskip}}{{{}}}\n"
      "\\widowpenalty=10000\\clubpenalty=10000\\csname @clubpenalty\\endcsname=10000\n{}{}",
      is_handout ? "\\small" : "", is_handout ? "0.3em" : "0.5em", latex_scaling_macro(),
      kPictureMacros);
  for (const Section& section : document.sections) {
    if (section.starts_page) latex += "\\clearpage\n";
    latex += heading_of(section, is_handout) + SectionSetter(section, paper).set();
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
  const bool is_slides = document.layout == Layout::slides;
  Paper paper = document.layout == Layout::compact ? kHandoutPaper : kReadingPaper;
  if (style.fragment) {
    paper.line_width = kFragmentWidth;
    return fmt::format(
        "% For \\input{}. The preamble needs \\usepackage[T1]{{fontenc}} and {}.\n{}",
        is_slides ? " between Beamer frames" : "", kPackages,
        is_slides ? beamer_frames(document) : body_of(document, paper));
  }
  if (is_slides) return beamer_document(document);
  return fmt::format(
      "\\documentclass[a4paper]{{article}}\n"
      "\\usepackage[hmargin={}mm,vmargin=16mm,footskip=8mm]{{geometry}}\n"
      "{}{}\n\\begin{{document}}\n{}{}\\end{{document}}\n",
      paper.margin, latex_font_setup(), kPackages, title_of(document), body_of(document, paper));
}

}  // namespace cpmtrace
