// What narration produces and back ends set: sections of blocks, with no trace of any format.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <variant>

#include "document/text.hpp"

namespace cpmtrace {

struct Paragraph {
  Text text;
};

// Mathematics on lines of its own. Long lines are broken.
struct Formula {
  std::vector<Text> lines;
};

struct Bullets {
  std::vector<Text> items;
};

// The method in pseudocode. A step names the line that it carries out.
struct Pseudocode {
  struct Line {
    int depth = 0;
    Text text;
  };
  std::vector<Line> lines;
};

struct Table {
  enum class Align { left, right };
  struct Column {
    Text header;
    Align align = Align::right;
  };
  struct Cell {
    Text text;
    bool marked = false;  // Changed in this step, or otherwise singled out.
  };

  std::vector<Column> columns;
  std::vector<std::vector<Cell>> rows;  // Each as long as `columns`.
  Text mark_meaning;     // Such as "changed in this step"; shown if a cell is marked.
  bool is_form = false;  // Its empty cells are to be filled in by hand.
};

struct Drawing;  // See drawing/drawing.hpp.

struct Figure {
  std::shared_ptr<const Drawing> drawing;
  Text caption;
};

// Small figures of one size, set in rows.
struct Strip {
  std::vector<Figure> figures;
};

using Block = std::variant<Paragraph, Formula, Bullets, Pseudocode, Table, Figure, Strip>;

// Marks a section as one step of a run, for the step player.
struct StepMark {
  static constexpr std::size_t kNoLine = 999;

  std::size_t run = 0;     // Which of Document::runs.
  std::size_t number = 0;  // 0 is the starting state.
  std::size_t line = 0;    // In that run's pseudocode, or kNoLine.
};

// What an audience sees before a step is revealed. Nothing in it gives the step away.
struct Prompt {
  Text title;
  Text question;
  std::optional<Figure> figure;
};

struct Section {
  Text title;     // May be empty.
  int level = 1;  // 1 or 2.
  std::vector<Block> blocks;
  std::optional<StepMark> step;
  bool starts_page = false;
  std::optional<Prompt> prompt;

  template <typename... Values>
  void tell(std::string_view pattern, const Values&... values) {
    blocks.emplace_back(Paragraph{say(pattern, values...)});
  }
  template <typename... Values>
  void display(std::string_view pattern, const Values&... values) {
    blocks.emplace_back(Formula{{say(pattern, values...)}});
  }
  void add(Block block) { blocks.push_back(std::move(block)); }
  void add_if_drawn(std::optional<Figure> figure) {
    if (figure) blocks.emplace_back(std::move(*figure));
  }
};

struct RunOutline {
  Text name;  // Of the method.
  Pseudocode pseudocode;
  std::string step_word = "Step";  // Or "Round".
};

enum class Layout {
  pages,    // For reading.
  compact,  // A handout.
  slides,   // For a projector: Beamer in LaTeX, and a presentation in HTML.
};

constexpr auto names_of(Layout /*tag*/) {
  return std::to_array<std::string_view>({"pages", "compact", "slides"});
}

// Throws InputError.
Layout layout_named(std::string_view name);

struct Document {
  Text title;
  Text subtitle;
  std::vector<RunOutline> runs;  // One for a walkthrough, two for a comparison, else none.
  std::vector<Section> sections;
  Layout layout = Layout::pages;

  void add(std::vector<Section> more) {
    for (Section& section : more) sections.push_back(std::move(section));
  }
};

}  // namespace cpmtrace
