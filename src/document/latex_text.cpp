#include "document/latex_text.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"

namespace cpmtrace {
namespace {

// Opens a choice between what pdflatex gets and what a Unicode engine gets.
constexpr std::string_view kIfPdflatex = R"({\ifx\Umathchar\undefined)";

// Longer words and numbers may be broken anywhere, or they would run into the margin.
constexpr std::size_t kLongestUnbroken = 16;

using Replacement = std::pair<std::string_view, std::string_view>;

constexpr Replacement kSpecials[] = {{"\\", R"(\textbackslash{})"},
                                     {"{", R"(\{)"},
                                     {"}", R"(\})"},
                                     {"$", R"(\$)"},
                                     {"&", R"(\&)"},
                                     {"#", R"(\#)"},
                                     {"%", R"(\%)"},
                                     {"_", R"(\_)"},
                                     {"^", R"(\textasciicircum{})"},
                                     {"~", R"(\textasciitilde{})"},
                                     {"<", R"(\textless{})"},
                                     {">", R"(\textgreater{})"},
                                     {"|", R"(\textbar{})"},
                                     {"\"", R"(\symbol{34})"},
                                     {"`", R"(\textasciigrave{})"},
                                     {"[", "{[}"},
                                     {"]", "{]}"},
                                     {"*", "{*}"},
                                     {"→", R"(\ensuremath{\to})"},
                                     {"−", R"(\ensuremath{-})"},
                                     {"≤", R"(\ensuremath{\le})"},
                                     {"≥", R"(\ensuremath{\ge})"}};

constexpr Replacement kLatexSigns[] = {{"delta", R"(\delta )"}, {"eps", R"(\varepsilon )"},
                                       {"sum", R"(\sum )"},     {"infinity", R"(\infty )"},
                                       {"<=", R"(\le )"},       {">=", R"(\ge )"},
                                       {"->", R"(\to )"},       {"<-", R"(\gets )"},
                                       {"*", R"(\times )"},     {"{", R"(\{)"},
                                       {"}", R"(\})"},          {",", R"(,\allowbreak )"},
                                       {"mu", R"(\mu )"},       {"sigma", R"(\sigma )"},
                                       {"Phi", R"(\Phi )"},     {"sqrt", R"(\surd )"},
                                       {"^2", "^{2}"},          {"~=", R"(\approx )"}};

template <std::size_t Count>
std::string_view replaced(std::string_view text, const Replacement (&replacements)[Count]) {
  for (const auto& [from, to] : replacements) {
    if (text == from) return to;
  }
  return text;
}

// What the T1 and TS1 encodings hold.
bool pdflatex_can_set(char32_t character) {
  constexpr std::u32string_view kGaps = U"ĦħĸĿŀŉŦŧſ";
  constexpr std::u32string_view kExtras = U"ȘșȚț–—‘’‚“”„…•‹›€™";
  return character < 0x180 ? kGaps.find(character) == std::u32string_view::npos
                           : kExtras.find(character) != std::u32string_view::npos;
}

std::string escaped_word(std::string_view word) {
  const bool is_long = word.size() > kLongestUnbroken;
  std::string latex;
  for (std::size_t count = 0; !word.empty(); ++count) {
    if (is_long && count > 0) latex += R"(\penalty500{})";
    const std::string_view before = word;
    const auto character = take_character(word);
    if (!character || is_control(*character)) {
      word = before.substr(character ? before.size() - word.size() : 1);
      continue;
    }
    const std::string_view bytes = before.substr(0, before.size() - word.size());
    if (const auto special = replaced(bytes, kSpecials);
        special != bytes || pdflatex_can_set(*character)) {
      latex += special;
      // Keeps --, '' and ,, from becoming one glyph.
      if (word.starts_with(bytes) && bytes.find_first_of("-',") == 0) latex += R"(\kern0pt{})";
    } else {
      latex += fmt::format(R"({}\textsuperscript{{{:04X}}}\else {}\fi}})", kIfPdflatex,
                           static_cast<unsigned>(*character), bytes);
    }
  }
  return latex;
}

// Calls `set` on each word, and puts `space` between them.
template <typename Setter>
std::string word_by_word(std::string_view words, std::string_view space, const Setter& set) {
  std::string latex;
  while (true) {
    const auto word = words.substr(0, words.find(' '));
    if (!word.empty()) latex += set(word);
    if (word.size() == words.size()) return latex;
    latex += space;
    words.remove_prefix(word.size() + 1);
  }
}

std::string word_in_math(std::string_view word) {
  if (word.size() > kLongestUnbroken) return "{}$" + escaped_word(word) + "${}";
  return R"(\mbox{)" + escaped_word(word) + "}";
}

std::string quantity(std::string_view text) {
  if (text.size() <= kLongestUnbroken) return std::string(text);
  std::string latex;
  for (const char c : text) latex.append(1, c).append(R"(\penalty500 )");
  return latex;
}

bool is_operand(const Span& span) { return span.role != Span::Role::sign; }

// TeX spaces operators itself, but sets two operands, or one and a bracket, side by side.
bool space_must_be_kept(const Span& before, const Span& after) {
  return (is_operand(before) || before.text == ")") && (is_operand(after) || after.text == "(");
}

std::string in_math(const Span& span) {
  if (span.role == Span::Role::sign) {
    // TeX breaks only after an operator, which a narrow column may have no room for.
    const bool may_lead_a_line = span.text.find_first_of("<>=+") != std::string::npos;
    return (may_lead_a_line ? R"(\penalty2000 )" : "") +
           std::string(replaced(span.text, kLatexSigns));
  }
  if (span.role != Span::Role::words) return quantity(span.text);
  return word_by_word(span.text, R"(\ \allowbreak )", word_in_math);
}

std::string subscript(const Span& span) {
  if (span.role != Span::Role::words) return "_{" + in_math(span) + "}";
  const std::string words = word_by_word(span.text, " ", escaped_word);
  // A box cannot be broken, so a long name goes in brackets on the line.
  if (span.text.size() > kLongestUnbroken) return "($" + words + "$)";
  return R"(_{\mbox{\scriptsize )" + words + "}}";
}

// Spans that are all mathematics or all prose.
std::string set_run(const Span* begin, const Span* end) {
  std::string latex;
  for (const Span* span = begin; span != end; ++span) {
    if (!span->math) {
      latex += word_by_word(span->text, " ", escaped_word);
    } else if (span->subscript) {
      latex += span != begin && span[-1].subscript ? "{}" + subscript(*span) : subscript(*span);
    } else if (span->text == " " && span != begin && span + 1 != end &&
               space_must_be_kept(span[-1], span[1])) {
      latex += R"(\;\allowbreak )";
    } else {
      latex += in_math(*span);
    }
  }
  return begin->math ? "$" + latex + "$" : latex;
}

}  // namespace

std::string latex_text(const Text& text) {
  std::string latex;
  const std::vector<Span> spans = text.spans();
  const Span* const end = spans.data() + spans.size();
  for (const Span* begin = spans.data(); begin != end;) {
    const Span* next = std::find_if(begin, end, [&](const Span& span) {
      return span.math != begin->math || span.strong != begin->strong;
    });
    const std::string run = set_run(begin, next);
    latex += begin->strong ? fmt::format(R"({{\bfseries\boldmath{{}}{}}})", run) : run;
    begin = next;
  }
  return latex;
}

bool needs_lualatex(std::string_view latex) {
  return latex.find(kIfPdflatex) != std::string_view::npos;
}

std::string_view latex_font_setup() {
  return R"(\ifx\Umathchar\undefined
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\else
  \usepackage{fontspec}
  \ifx\directlua\undefined\else
    % Letters that Latin Modern lacks come from whichever of these fonts is installed.
    \def\fallbacks{}
    \def\tryfont#1{\IfFontExistsTF{#1}{\edef\fallbacks{\fallbacks"#1:mode=harf;",}}{}}
    \tryfont{DejaVu Serif}\tryfont{Noto Serif CJK JP}\tryfont{Droid Sans Fallback}
    \tryfont{Hiragino Mincho ProN}\tryfont{DejaVu Sans}
    \directlua{luaotfload.add_fallback("others", {\fallbacks})}
    \defaultfontfeatures{RawFeature={fallback=others}}
    \setmainfont{Latin Modern Roman}
    \setsansfont{Latin Modern Sans}
  \fi
\fi
)";
}

}  // namespace cpmtrace
