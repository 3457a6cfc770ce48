// Chooses a slot for each label from the places beside its arc or node.
#pragma once

#include "figure/arrows/layout.hpp"

namespace cpmtrace::figure {

class Placement {
 public:
  // Labels keep off the nodes and off each other, and where they can off the lines.
  Placement(std::vector<Box> nodes, std::vector<Polyline> lines);

  // Each asks for a slot, which settle() fills in. The slot must live until then.
  void beside_line(std::size_t line, Size size, bool prefers_above, Slot& slot);
  void beside_node(std::size_t node, Size size, Point preferred_direction, Slot& slot);

  struct Outcome {
    int overlapping = 0;
    int misleading = 0;  // Labels that are not clearly nearest to their own arc or node.
    int flaws = 0;       // For labels on a line, or near another.
  };
  Outcome settle();

 private:
  struct Option {
    Slot slot;
    int cost = 0;
  };
  struct Request {
    Slot* result;
    std::size_t line;  // The one that it labels, if any.
    std::vector<Option> options;
    std::optional<Slot> chosen;
    int cost = 0;
  };

  void offer(Slot slot, int cost, std::size_t own_line, std::size_t own_node);
  bool leans_to_another(Point middle, std::size_t own_line) const;
  bool misleads(const Slot& slot, std::size_t own_line, std::size_t own_node) const;
  void choose(Request& request);
  void choose_anew_around(Request& request);
  int crowding(const Request& request, const Slot& slot) const;

  std::vector<Box> nodes_;
  std::vector<Polyline> lines_;
  std::vector<Box> line_bounds_;
  std::vector<Request> requests_;
};

}  // namespace cpmtrace::figure
