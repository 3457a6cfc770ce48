#include "narration/layouts.hpp"

#include <algorithm>

#include "document/drawing/lettering.hpp"
#include "figure/legend.hpp"

namespace cpmtrace {
namespace {

template <typename Kind>
auto first_block(Section& section) {
  return std::find_if(section.blocks.begin(), section.blocks.end(),
                      [](const Block& block) { return std::holds_alternative<Kind>(block); });
}

Figure* figure_of_step(Section& section) {
  const auto block = first_block<Figure>(section);
  return section.step && block != section.blocks.end() ? &std::get<Figure>(*block) : nullptr;
}

std::optional<Figure> take_legend(const std::vector<Figure*>& figures, Layout layout) {
  std::vector<Drawing*> drawings;
  for (Figure* figure : figures) {
    // A chart among networks keeps its own frame, and the legend that is drawn into it.
    if (!figure->drawing->legend) continue;
    auto copy = std::make_shared<Drawing>(*figure->drawing);
    drawings.push_back(copy.get());
    figure->drawing = std::move(copy);
  }
  auto legend = figure::share_legend(drawings, layout == Layout::slides  ? 3800
                                               : layout == Layout::pages ? 5900
                                                                         : 7400);
  for (Drawing* drawing : drawings) figure::enlarge_lettering(*drawing);
  if (!legend) return std::nullopt;
  return Figure{std::make_shared<const Drawing>(std::move(*legend))};
}

void share_one_legend(Document& document) {
  auto& sections = document.sections;
  std::vector<Figure*> figures;
  for (Section& section : sections) {
    if (Figure* figure = figure_of_step(section)) {
      figures.push_back(figure);
      // A page may end between a step's words and its figure.
      if (const std::size_t number = section.step->number; number > 0)
        figure->caption = say("@. @", section.title, figure->caption);
    }
    if (section.prompt && section.prompt->figure) figures.push_back(&*section.prompt->figure);
  }
  auto legend = take_legend(figures, document.layout);
  if (!legend) return;
  auto place = std::find_if(sections.begin(), sections.end(),
                            [](const Section& section) { return section.step.has_value(); });
  // A heading with little under it belongs to the step that follows.
  while (place != sections.begin() && place[-1].blocks.size() <= 1 &&
         first_block<Table>(place[-1]) == place[-1].blocks.end()) {
    --place;
  }
  sections.insert(place, Section{"Reading the figures", 2, {std::move(*legend)}});
}

// On paper, a figure and the tables that follow it stand side by side.
void put_figure_beside_table(Section& section) {
  const auto table = first_block<Table>(section);
  const auto figure = first_block<Figure>(section);
  if (table < figure && section.blocks.end() - figure == 1) std::rotate(table, figure, figure + 1);
}

}  // namespace

std::vector<Block> strip_of(std::vector<Figure> figures) {
  if (figures.empty()) return {};
  std::vector<Figure*> pointers;
  pointers.reserve(figures.size());
  for (Figure& figure : figures) pointers.push_back(&figure);
  std::vector<Block> blocks;
  if (auto legend = take_legend(pointers, Layout::compact)) blocks.emplace_back(std::move(*legend));
  blocks.emplace_back(Strip{std::move(figures)});
  return blocks;
}

void lay_out_figures(Document& document, const NarrationOptions& options) {
  document.layout = options.layout;
  if (options.layout == Layout::compact) {
    for (Section& section : document.sections) put_figure_beside_table(section);
  } else if (!options.for_player) {
    share_one_legend(document);
  }
}

}  // namespace cpmtrace
