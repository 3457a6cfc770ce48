#include "document/drawing/lettering.hpp"

#include <algorithm>

#include "base/utf8.hpp"

namespace cpmtrace::figure {
namespace {

// Hundredths of the type size, from the space to the tilde.
constexpr unsigned char kAsciiWidths[] = {
    34,  28, 50, 84, 56, 89, 78, 28,  39, 39, 50, 78, 28, 34, 28, 50,  //
    56,  56, 56, 56, 56, 56, 56, 56,  56, 56, 28, 28, 78, 78, 78, 56,  //
    102, 75, 71, 73, 77, 69, 66, 79,  75, 37, 52, 78, 63, 92, 75, 78,  //
    69,  78, 74, 67, 73, 75, 75, 103, 75, 75, 62, 28, 50, 28, 62, 78,  //
    50,  56, 56, 50, 56, 56, 31, 56,  56, 28, 31, 53, 28, 84, 56, 56,  //
    56,  56, 40, 50, 39, 56, 53, 73,  53, 53, 50, 50, 28, 50, 62};

int character_width(char32_t c, bool math) {
  if (math && c == U'M') return 108;
  if ((math && c == U'-') || c == U'−') return 78;
  if (c >= U' ' && c <= U'~') return kAsciiWidths[c - U' '];
  if (c >= 0x300 && c < 0x370) return 0;  // Accents that combine.
  if (std::u32string_view(U"ÆæŒœЖШЩЫЮФМжшщюфы").find(c) != std::u32string_view::npos) return 112;
  if ((c >= 0xDF && c <= 0xFF) || (c >= 0x3AC && c <= 0x3CE) || (c >= 0x430 && c <= 0x45F))
    return 66;
  if (c < 0x530) return 84;
  return c >= 0x1F000 ? 130 : 102;
}

std::u32string characters(std::string_view text) {
  std::u32string all;
  while (!text.empty()) {
    const auto character = take_character(text);
    if (!character) text.remove_prefix(1);
    all += character.value_or(U'?');
  }
  return all;
}

// Of a change such as `[M->10/3]`, only `[->10/3]`.
Text without_old_value(const Text& text) {
  const std::vector<Span> spans = text.spans();
  const auto arrow = std::find_if(spans.begin(), spans.end(), [](const Span& span) {
    return span.role == Span::Role::sign && span.text == "->";
  });
  if (arrow == spans.end()) return text;
  Text shorter;
  for (auto span = spans.begin(); span != spans.end(); ++span) {
    if (span >= arrow || span->role == Span::Role::sign) shorter.append(*span);
  }
  return shorter;
}

// Cut short, a number like this would read as another.
constexpr std::size_t kLongestWholeNumber = 8;

// No span keeps more than `most` characters. Its end stays, as names often differ only there.
Text elided(const Text& text, std::size_t most) {
  Text shorter;
  for (Span span : text.spans()) {
    const std::u32string all = characters(span.text);
    const bool is_short_number =
        span.role == Span::Role::quantity && all.size() <= kLongestWholeNumber;
    if (span.role != Span::Role::sign && !is_short_number && all.size() > most + 1) {
      const std::size_t tail = most * 2 / 5;
      span = {.strong = span.strong};
      for (const char32_t c : all.substr(0, most - tail) + U'…' + all.substr(all.size() - tail)) {
        append_character(span.text, c);
      }
    }
    shorter.append(span);
  }
  return shorter;
}

bool holds(const Box& outer, const Box& inner) { return outer.joined(inner) == outer; }

// Whether a box that grows from `before` to `after` comes to touch the shape's ink.
bool runs_into(const Shape& shape, const Box& before, const Box& after) {
  if (const auto* other = std::get_if<Lettering>(&shape))
    return other->box != before && other->box.overlaps(after.grown(4));
  if (const auto* plate = std::get_if<Plate>(&shape)) {
    if (plate->pen.ink == Ink::none) return false;
    return holds(plate->box, before) ? !holds(plate->box, after.grown(plate->radius / 8))
                                     : plate->box.overlaps(after);
  }
  const auto& lines = std::get<Outline>(shape).lines;
  return std::any_of(lines.begin(), lines.end(), [&](const Polyline& line) {
    return meets(line, after) && !meets(line, before);
  });
}

}  // namespace

int text_width(const Text& text, int size) {
  std::int64_t width = 0;
  for (const Span& span : text.spans()) {
    const bool is_sign = span.role == Span::Role::sign;
    std::int64_t sum = span.role == Span::Role::variable ? 12 : 0;
    for (const char32_t c : characters(is_sign ? unicode_sign(span.text) : span.text)) {
      sum += character_width(c, span.role != Span::Role::words);
    }
    width += sum * (span.strong ? 116 : 100) * (span.subscript ? 85 : 100) / 10000;
  }
  return scaled(width, size, 100);
}

Lettering fitted(Text text, int size, int room, Ink ink) {
  constexpr std::size_t kMostCharacters = 120;
  const int least_size = size * 70 / 100;
  if (text_width(text, least_size) > room) text = without_old_value(text);
  if (text_width(text, least_size) > room) {
    const Text whole = std::move(text);
    std::size_t most = std::min<std::size_t>(kMostCharacters, std::max(1, room / 20));
    do {
      text = elided(whole, most);
    } while (--most > 0 && text_width(text, size * 80 / 100) > room);
  }
  while (size > 1 && text_width(text, size) > room) --size;
  const Box box = Box::around({}, {text_width(text, size), size * kLineHeight / kTextSize});
  return {std::move(text), box, size, ink};
}

Lettering placed(Lettering lettering, Point at, Lettering::Align align) {
  lettering.align = align;
  lettering.box = lettering.box.moved(at - Point{lettering.origin().x, lettering.box.centre().y});
  return lettering;
}

// A box is half as high again as its digits, so only its width need grow.
void enlarge_lettering(Drawing& drawing) {
  constexpr int kMostGrowth = 60;
  std::vector<Shape*> shapes;
  for (Part& part : drawing.parts) {
    for (Shape& shape : part.shapes) shapes.push_back(&shape);
  }
  for (Shape* shape : shapes) {
    auto* lettering = std::get_if<Lettering>(shape);
    if (!lettering || lettering->align != Lettering::Align::centre) continue;
    const Box box = lettering->box;
    const int percent = std::min(25, 100 * kMostGrowth / std::max(1, box.width()));
    const int size = lettering->size * (100 + percent) / 100;
    const Box wider = Box::around(box.centre(), {text_width(lettering->text, size), box.height()});
    if (holds(drawing.frame, wider) &&
        std::none_of(shapes.begin(), shapes.end(),
                     [&](const Shape* other) { return runs_into(*other, box, wider); })) {
      lettering->size = size;
      lettering->box = wider;
    }
  }
}

}  // namespace cpmtrace::figure
