// Slides for Beamer.
//
// Every part of a frame is a box of a fixed size, so nothing can overflow, and a network stays
// where it is from frame to frame. Estimates of length only decide how much goes on one frame.

#include "document/beamer.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "base/format.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/latex_blocks.hpp"
#include "document/latex_table.hpp"
#include "document/latex_text.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kFrameWidth = 4500;  // As latex_table.hpp counts it.
constexpr std::size_t kFrameLines = 19;

// \cpmtall is the height below the title, with room for any usual theme's.
// \cpmwords{WIDTH}{HEIGHT}{TEXT} is a box of just that size, in the largest type that fits, and
// \cpmfigure is the same for a picture.
constexpr std::string_view kFrameMacros = R"(\providecommand\cpmtall{\dimexpr\textheight-17mm\relax}
\def\cpmtitle#1{\cpmscaled{1}{0.92\textwidth}{3ex}{\strut\boldmath#1}}
\long\def\cpmfixed#1#2#3{\vbox to\dimexpr#2\relax{\hbox to\dimexpr#1\relax{#3}\vss}}
\long\def\cpmfigure#1#2#3{\cpmfixed{#1}{#2}{\hss\cpmscaled{1.4}{#1}{#2}{#3}\hss}}
\long\def\cpmwords#1#2#3{\cpmfixed{#1}{#2}{%
  \long\def\cpmtry##1{\setbox2\hbox{\begin{minipage}[b]{\dimexpr#1\relax}%
    ##1\raggedright\parskip=0.45em #3\par\kern0pt\end{minipage}}}%
  \cpmtry\normalsize
  \ifdim\ht2>\dimexpr#2\relax\cpmtry\small\fi
  \ifdim\ht2>\dimexpr#2\relax\cpmtry\footnotesize\fi
  \ifdim\ht2>\dimexpr#2\relax\cpmtry\scriptsize\fi
  \cpmscaled{1}{#1}{#2}{\box2}\hss}}
)";

using Blocks = std::vector<const Block*>;

// Shares of the frame's width and height, in per cent.
struct Area {
  int width = 100;
  int height = 100;
};

std::string boxed(std::string_view macro, Area area, const std::string& content) {
  return fmt::format("\\{}{{{}\\textwidth}}{{{}\\cpmtall}}{{%\n{}}}", macro,
                     (Number(area.width) / 100).decimal(2), (Number(area.height) / 100).decimal(2),
                     content);
}

std::string figure_box(Area area, const Figure& figure) {
  return boxed("cpmfigure", area, to_tikz(*figure.drawing));
}

std::string words_of(const Blocks& blocks, int width_percent = 100) {
  std::string latex;
  for (const Block* block : blocks) {
    const auto* table = std::get_if<Table>(block);
    latex +=
        table ? fmt::format("\\smallskip\\cpmscaled{{1}}{{\\linewidth}}{{\\maxdimen}}{{{}}}\\par\n",
                            folded(latex_stacked_tables(
                                {table}, kFrameWidth * std::max(width_percent, 80) / 100)))
              : latex_words(*block);
  }
  return latex;
}

std::string side_by_side(const std::string& left, const std::string& right) {
  return fmt::format("\\hbox to\\textwidth{{{}\\hss{}}}", left, right);
}

std::string one_above(const std::string& upper, const std::string& lower) {
  return fmt::format("\\vbox{{\\offinterlineskip{}\\kern0.02\\cpmtall{}}}", upper, lower);
}

std::string frame(const std::string& title, const std::string& body) {
  return fmt::format(
      "\n\\begin{{frame}}[t]\\frametitle{{\\cpmtitle{{{}}}}}\n\\noindent{}\n\\end{{frame}}\n",
      folded(title), body);
}

// One for each overlay, and the last stays. Beamer's handout mode starts from the second.
std::string in_turn(const std::vector<std::string>& contents) {
  if (contents.size() == 1) return contents.front();
  std::string latex;
  for (std::size_t k = 0; k < contents.size(); ++k) {
    const char* onwards = k + 1 == contents.size() ? "-" : "";
    latex +=
        fmt::format("\\only<{}{}|handout:{}{}>{{{}}}", k + 1, onwards, k, onwards, contents[k]);
  }
  return latex;
}

std::size_t lines_in_all(const Blocks& blocks) {
  std::size_t lines = 0;
  for (const Block* block : blocks) lines += lines_of(*block, kFrameWidth);
  return lines;
}

// A table or a list in pieces that each fit a frame. Any other block stays whole.
std::vector<Block> in_pieces(const Block& block) {
  const std::size_t lines = lines_of(block, kFrameWidth);
  std::vector<Block> pieces;
  const auto deal = [&](auto whole, auto items_of) {
    const auto items = std::move(whole.*items_of);
    constexpr std::size_t kLinesAPiece = kFrameLines - 3;
    const std::size_t count = std::min(items.size(), (lines + kLinesAPiece - 1) / kLinesAPiece);
    for (std::size_t k = 0; k < count; ++k) {
      const auto at = [&](std::size_t piece) {
        return items.begin() + static_cast<std::ptrdiff_t>(items.size() * piece / count);
      };
      whole.*items_of = {at(k), at(k + 1)};
      pieces.emplace_back(whole);
    }
  };
  if (lines > kFrameLines) {
    if (const auto* table = std::get_if<Table>(&block)) deal(*table, &Table::rows);
    if (const auto* bullets = std::get_if<Bullets>(&block)) deal(*bullets, &Bullets::items);
  }
  if (pieces.empty()) pieces.push_back(block);
  return pieces;
}

std::string frames_of(const Section& section) {
  std::vector<Block> pieces;
  for (const Block& block : section.blocks) {
    if (const auto* strip = std::get_if<Strip>(&block)) {
      pieces.insert(pieces.end(), strip->figures.begin(), strip->figures.end());
    } else {
      for (Block& piece : in_pieces(block)) pieces.push_back(std::move(piece));
    }
  }
  const std::string title = latex_text(section.title);
  std::string frames;
  Blocks waiting;
  std::size_t lines = 0;
  const auto close_frame = [&] {
    if (!waiting.empty()) frames += frame(title, boxed("cpmwords", {}, words_of(waiting)));
    waiting.clear();
    lines = 0;
  };
  for (const Block& piece : pieces) {
    if (const auto* figure = std::get_if<Figure>(&piece)) {
      close_frame();
      const std::string caption = "\\centering\\small " + folded(latex_text(figure->caption));
      frames += frame(
          title, one_above(figure_box({100, 90}, *figure), boxed("cpmwords", {100, 8}, caption)));
      continue;
    }
    const std::size_t needed = lines_of(piece, kFrameWidth) + 1;
    const std::size_t with_next = leads_on(piece) && &piece != &pieces.back()
                                      ? needed + lines_of(*(&piece + 1), kFrameWidth)
                                      : needed;
    // Smaller type is better than a frame for one last sentence.
    const std::size_t most = kFrameLines + (&piece == &pieces.back() && needed <= 3 ? 4 : 1);
    if (lines + with_next > most && !(waiting.empty() || leads_on(*waiting.back()))) close_frame();
    waiting.push_back(&piece);
    lines += needed;
  }
  close_frame();
  return frames;
}

// A step's blocks by the places that they take on its frame.
struct StepParts {
  explicit StepParts(const Section& section) {
    for (const Block& block : section.blocks) {
      if (const auto* drawn = std::get_if<Figure>(&block)) {
        if (!figure) figure = drawn;
      } else if (std::holds_alternative<Table>(block)) {
        tables.push_back(&block);
      } else {
        const bool follows = !result.empty() || std::holds_alternative<Formula>(block);
        (follows ? result : reason).push_back(&block);
      }
    }
  }

  // The figure has the values of the tables, so they appear only in its stead.
  std::string picture(Area area) const {
    return figure ? figure_box(area, *figure)
                  : boxed("cpmwords", area, words_of(tables, area.width));
  }

  const Figure* figure = nullptr;
  Blocks tables;
  Blocks reason;
  Blocks result;  // The arithmetic, and what follows it.
};

std::string asked_picture(Area area, const Prompt& prompt) {
  return prompt.figure ? figure_box(area, *prompt.figure) : boxed("cpmwords", area, "");
}

std::string asked_words(const Prompt& prompt) {
  return fmt::format("\\usebeamercolor[fg]{{structure}}{}",
                     latex_words(Paragraph{prompt.question}));
}

// Below a wide network the reason gives way to the result. Beside a tall one there is room for
// both.
std::string step_frame(const Section& section, const Pseudocode& code) {
  const StepParts parts(section);
  const bool is_tall = !parts.figure || parts.figure->drawing->frame.height() * 4 >
                                            parts.figure->drawing->frame.width() * 3;
  const Area picture = is_tall ? Area{50, 100} : Area{100, 69};
  const auto with_words = [&](const std::string& drawn, const std::string& words) {
    if (!parts.figure && parts.tables.empty()) return boxed("cpmwords", {}, words);
    return is_tall ? side_by_side(drawn, boxed("cpmwords", {48, 100}, words))
                   : one_above(drawn, boxed("cpmwords", {100, 29}, words));
  };
  std::string result = words_of(parts.result);
  if (const std::size_t line = section.step->line; line < code.lines.size()) {
    result +=
        fmt::format("{{\\footnotesize\\usebeamercolor[fg]{{structure}}$\\triangleright$ {}\\par}}",
                    latex_text(code.lines[line].text));
  }
  std::string title = latex_text(section.title);
  std::string drawn = parts.picture(picture);
  std::vector<std::string> words{words_of(parts.reason)};
  if (is_tall || parts.result.empty() ||
      lines_in_all(parts.reason) + lines_in_all(parts.result) <= 3) {
    words.back() += result;
  } else {
    words.push_back(result);
  }
  if (const auto& prompt = section.prompt) {
    title = in_turn({latex_text(prompt->title), title});
    drawn = in_turn({asked_picture(picture, *prompt), drawn});
    words.insert(words.begin(), asked_words(*prompt));
  }
  return frame(title, with_words(drawn, in_turn(words)));
}

// One run's half of a frame. A run that has ended keeps its last step.
std::string half_frame(const Text& name, const Section& section, bool is_asked, bool has_ended) {
  constexpr Area kPicture{49, 52};
  const StepParts parts(section);
  is_asked = is_asked && section.prompt && !has_ended;
  const Text heading = is_asked    ? say("**@**", name)
                       : has_ended ? say("**@** has ended. @", name, section.title)
                                   : say("**@.** @", name, section.title);
  const std::string words = is_asked ? asked_words(*section.prompt)
                                     : words_of(parts.result.empty() ? parts.reason : parts.result);
  return one_above(
      boxed("cpmfixed", {49, 7},
            fmt::format(R"(\cpmscaled{{1}}{{0.48\textwidth}}{{3ex}}{{\strut {}}}\hss)",
                        folded(latex_text(heading)))),
      one_above(is_asked ? asked_picture(kPicture, *section.prompt) : parts.picture(kPicture),
                boxed("cpmwords", {48, 37}, words)));
}

std::string shared_frames(const Document& document) {
  std::map<std::size_t, std::array<const Section*, 2>> by_number;
  for (const Section& section : document.sections) {
    if (section.step) by_number[section.step->number].at(section.step->run) = &section;
  }
  std::string frames;
  std::array<const Section*, 2> shown{};
  for (const auto& entry : by_number) {
    const std::size_t number = entry.first;
    const std::array<const Section*, 2>& steps = entry.second;
    bool asks = false;
    for (std::size_t run = 0; run < 2; ++run) {
      if (steps[run]) shown[run] = steps[run];
      asks = asks || (steps[run] && steps[run]->prompt);
    }
    const auto both = [&](bool is_asked) {
      const auto half = [&](std::size_t run) {
        return shown[run] ? half_frame(document.runs[run].name, *shown[run], is_asked, !steps[run])
                          : "";
      };
      return side_by_side(half(0), half(1));
    };
    frames += frame(number == 0 ? "The start" : fmt::format("Step {}", number),
                    asks ? in_turn({both(true), both(false)}) : both(false));
  }
  return frames;
}

}  // namespace

std::string beamer_frames(const Document& document) {
  std::string latex = fmt::format("{}{}", latex_scaling_macro(), kFrameMacros);
  bool has_shared_frames = false;
  for (const Section& section : document.sections) {
    if (!section.step) {
      latex += frames_of(section);
    } else if (document.runs.size() != 2) {
      latex += step_frame(section, document.runs.at(section.step->run).pseudocode);
    } else if (!std::exchange(has_shared_frames, true)) {
      latex += shared_frames(document);
    }
  }
  return latex;
}

std::string beamer_document(const Document& document) {
  const std::string title = folded(fmt::format(
      "\\vspace*{{0.3\\cpmtall}}\\centering{{\\LARGE\\usebeamercolor[fg]{{structure}}{}\\par}}"
      "{{\\large {}\\par}}",
      latex_text(document.title), latex_text(document.subtitle)));
  std::string frames = beamer_frames(document);
  frames.insert(std::min(frames.find("\n\\begin{frame}"), frames.size()),
                frame("", boxed("cpmwords", {}, title)));
  return fmt::format(R"(\documentclass[aspectratio=169,10pt]{{beamer}}
{}\usepackage{{booktabs,tikz}}
\usefonttheme[onlymath]{{serif}}
\setbeamersize{{text margin left=6mm,text margin right=6mm}}
\setbeamertemplate{{navigation symbols}}{{}}
\def\cpmtall{{\dimexpr\textheight-12mm\relax}}
\begin{{document}}
{}\end{{document}}
)",
                     latex_font_setup(), frames);
}

}  // namespace cpmtrace
