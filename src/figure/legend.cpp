#include "figure/legend.hpp"

#include <algorithm>

#include "base/format.hpp"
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
  drawing.legend = {entries_, frame, drawing.parts.size()};
  const int lacking = std::max(0, kLeastWidth - frame.width());
  frame.left -= lacking / 2;
  frame.right += lacking - lacking / 2;
  const int room = frame.width() - 2 * kMargin;

  std::vector<Shapes> rows;
  int used = room;
  for (const LegendEntry& entry : entries_) {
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

std::optional<Drawing> share_legend(const std::vector<Drawing*>& drawings, int width) {
  Legend shared;
  std::vector<std::string> meanings;
  std::optional<Box> frame;
  for (Drawing* drawing : drawings) {
    if (const auto legend = std::exchange(drawing->legend, std::nullopt)) {
      drawing->frame = legend->bare_frame;
      drawing->parts.resize(legend->first_part);
      for (const auto& [sample, meaning] : legend->entries) {
        if (std::find(meanings.begin(), meanings.end(), meaning.plain()) != meanings.end())
          continue;
        meanings.push_back(meaning.plain());
        shared.add(sample, meaning);
      }
    }
    frame = frame.value_or(drawing->frame).joined(drawing->frame);
  }
  for (Drawing* drawing : drawings) drawing->frame = frame.value_or(Box{});
  if (meanings.empty()) return std::nullopt;
  Drawing legend{"Legend", "The signs stand for: " + join(meanings, "; ") + ".", {0, 0, width, 0}};
  shared.append_to(legend);
  return legend;
}

}  // namespace cpmtrace::figure
