// The small pieces from which sentences about one project are made.
#pragma once

#include "cpmtrace/event.hpp"
#include "document/document.hpp"

namespace cpmtrace {

class Phrases {
 public:
  explicit Phrases(const Project& project);

  const Project& project() const { return project_; }
  const Network& network() const { return project_.network(); }

  Text node(NodeIndex index) const { return network().node_name(index); }
  Text first() const { return node(network().first()); }
  Text last() const { return node(network().last()); }
  Text arc(ArcIndex index) const;
  // "1 -> 2".
  Text ends(ArcIndex index) const;
  // "A, B and C".
  Text arcs(const std::vector<ArcIndex>& indices) const;
  // "{1, 2}".
  Text set(const std::vector<NodeIndex>& nodes) const;
  // "3 -> 5 <- 4": each arrow shows its arc's own direction.
  Text route(const std::vector<Crossing>& path) const;
  // The route, followed by its arcs' names unless the events already tell them.
  Text route_with_names(const std::vector<Crossing>& path) const;
  // "A -> C -> E" without dummies, or the events if those name the arcs.
  Text chain(const std::vector<ArcIndex>& path) const;
  // "29/2 days (14.5)".
  Text time(const Number& value) const;

  // Whether each arc is called after its events, as 1-2 is.
  bool events_name_the_arcs() const { return events_name_the_arcs_; }
  // Whether a step's tables list every arc and event, and not only those that changed.
  bool is_small() const;
  // Whether even one line for each step must leave out its set or path.
  bool is_huge() const;

 private:
  const Project& project_;
  bool events_name_the_arcs_;
};

// A value that is to be multiplied, divided by or subtracted, in brackets if it needs them.
Text operand(const Time& value);
// "29/2 (14.5)", or "37/3 (about 12.33)".
Text with_decimal(const Number& value);
// "1 path", "2 paths".
Text counted(const Number& count, std::string_view one, std::string_view many);
// Replaces the middle of a long list with a count.
std::vector<Text> abridged(std::vector<Text> items);
// "min{a, b}", or "a" alone.
Text least_of(const std::vector<Text>& terms);
Text greatest_of(const std::vector<Text>& terms);
// A term with its reason in brackets.
Text because(const Text& term, const Text& reason);

template <typename Item, typename Describe>
std::vector<Text> each(const std::vector<Item>& items, const Describe& describe) {
  std::vector<Text> texts;
  texts.reserve(items.size());
  for (const Item& item : items) texts.push_back(describe(item));
  return texts;
}

// "A gains 4" or "A and B each gain 4", from the verb's two forms.
Text they(const Phrases& words, const std::vector<ArcIndex>& arcs, const Text& one,
          const Text& many);

inline constexpr std::size_t kMostRows = 1000;

// Adds a table of `count` rows, of which the caller filled in at most kMostRows.
void add_long_table(Section& section, Table table, std::size_t count);

inline Table::Column words_column(Text header) { return {std::move(header), Table::Align::left}; }

}  // namespace cpmtrace
