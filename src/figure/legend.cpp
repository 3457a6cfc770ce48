#include "figure/legend.hpp"

#include <algorithm>

#include "document/drawing/lettering.hpp"

namespace cpmtrace::figure {
namespace {

constexpr int kLeastWidth = 3800;
constexpr int kMargin = 40;
constexpr int kBetweenEntries = 80;
constexpr int kAfterSample = 45;
constexpr int kLegendSize = 85;

Box bounds_of(const Shapes& shapes) {
  Box box = bounds(shapes.front());
  for (const Shape& shape : shapes) box = box.joined(bounds(shape));
  return box;
}

}  // namespace

void Legend::add(Shapes sample, Text meaning) {
  if (!meaning.empty()) entries_.push_back({std::move(sample), std::move(meaning)});
}

void Legend::add_text(const Text& sample, Text meaning, Ink ink) {
  add({fitted(sample, kLegendSize, kLeastWidth / 4, ink)}, std::move(meaning));
}

void Legend::append_to(Drawing& drawing) const {
  Box& frame = drawing.frame;
  const int lacking = std::max(0, kLeastWidth - frame.width());
  frame.left -= lacking / 2;
  frame.right += lacking - lacking / 2;
  const int room = frame.width() - 2 * kMargin;

  std::vector<Shapes> rows;
  int used = room;
  for (const Entry& entry : entries_) {
    const Box sample = bounds_of(entry.sample);
    const int indent = sample.width() + kAfterSample;
    const Lettering meaning = fitted(entry.meaning, kLegendSize, room - indent);
    if (used + indent + meaning.box.width() > room) {
      rows.emplace_back();
      used = 0;
    }
    for (const Shape& shape : entry.sample) {
      rows.back().push_back(moved(shape, {used - sample.left, 0}));
    }
    rows.back().emplace_back(placed(meaning, {used + indent, 0}, Lettering::Align::left));
    used += indent + meaning.box.width() + kBetweenEntries;
  }
  if (rows.empty()) return;

  frame.bottom += kMargin;
  drawing.add({stroke({{frame.left + kMargin, frame.bottom}, {frame.right - kMargin, frame.bottom}},
                      {Ink::faint, 5})});
  frame.bottom += kMargin;
  for (Shapes& row : rows) {
    const Box box = bounds_of(row);
    for (Shape& shape : row) shape = moved(shape, {frame.left + kMargin, frame.bottom - box.top});
    frame.bottom += box.height() + kMargin;
    drawing.add(std::move(row));
  }
}

}  // namespace cpmtrace::figure
