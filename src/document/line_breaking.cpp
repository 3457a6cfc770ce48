#include "document/line_breaking.hpp"

#include <algorithm>
#include <span>

#include "base/utf8.hpp"
#include "document/display_width.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kLongestUnbrokenFormula = 28;

struct Glyph {
  char32_t character;
  bool strong;
  bool math;
  bool is_break = false;
};

std::vector<Glyph> glyphs_of(const Text& text) {
  std::vector<Glyph> glyphs;
  for (const Span& span : text.spans()) {
    const std::string plain = plain_form(span);
    for (std::string_view rest = plain; !rest.empty();) {
      const auto character = take_character(rest);
      if (!character) rest.remove_prefix(1);
      const char32_t shown = character && !is_control(*character) ? *character : U'?';
      glyphs.push_back({shown, span.strong, span.math, shown == U' '});
    }
  }
  return glyphs;
}

// Mathematics reads best when it is broken after a comma or before a relation.
bool is_joint(const Glyph& before, const Glyph& after) {
  return before.character == U',' || after.character == U'=' || after.character == U'>' ||
         after.character == U'<';
}

// A formula is cut into pieces at its joints, if it is long, and a short piece stays whole.
void keep_short_formulas_whole(std::vector<Glyph>& glyphs, std::size_t longest) {
  const auto is_short = [&](auto from, auto to) {
    return static_cast<std::size_t>(to - from) <= longest;
  };
  for (auto begin = glyphs.begin(); begin != glyphs.end();) {
    const auto end = std::find_if(begin, glyphs.end(),
                                  [&](const Glyph& glyph) { return glyph.math != begin->math; });
    for (auto piece = begin; begin->math && piece != end;) {
      auto next = is_short(begin, end) ? end : piece + 1;
      while (next != end && !(next->is_break && next + 1 != end && is_joint(next[-1], next[1])))
        ++next;
      if (is_short(piece, next))
        std::for_each(piece + 1, next, [](Glyph& glyph) { glyph.is_break = false; });
      piece = next;
    }
    begin = end;
  }
}

TerminalLine set_line(std::span<const Glyph> glyphs, bool embolden) {
  TerminalLine line;
  bool is_bold = false;
  for (const Glyph& glyph : glyphs) {
    if (embolden && glyph.strong != is_bold) line.text += glyph.strong ? "\x1b[1m" : "\x1b[22m";
    is_bold = embolden && glyph.strong;
    append_character(line.text, glyph.character);
    line.width += display_width(glyph.character);
  }
  if (is_bold) line.text += "\x1b[22m";
  return line;
}

// How many glyphs go on the next line.
std::size_t line_length(std::span<const Glyph> glyphs, std::size_t width) {
  std::size_t last_break = 0;
  std::size_t used = 0;
  for (std::size_t k = 0; k < glyphs.size(); ++k) {
    if (glyphs[k].is_break) last_break = k;
    used += display_width(glyphs[k].character);
    if (used > width && k > 0) return last_break > 0 ? last_break : k;
  }
  return glyphs.size();
}

}  // namespace

std::vector<TerminalLine> break_lines(const Text& text, std::size_t width, bool embolden) {
  std::vector<Glyph> glyphs = glyphs_of(text);
  keep_short_formulas_whole(glyphs, std::min(kLongestUnbrokenFormula, width * 3 / 4));
  std::vector<TerminalLine> lines;
  std::span<const Glyph> rest = glyphs;
  do {
    const std::size_t length = line_length(rest, width);
    lines.push_back(set_line(rest.first(length), embolden));
    rest = rest.subspan(length);
    while (!rest.empty() && rest.front().character == U' ') rest = rest.subspan(1);
  } while (!rest.empty());
  return lines;
}

}  // namespace cpmtrace
