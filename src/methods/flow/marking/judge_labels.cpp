// Labels, where a step writes them out. They may come in any order.
//
// Each must be one that the rules allow for some flow that the position admits.
#include <algorithm>

#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/judges.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::checking {
namespace {

class LabelJudge {
 public:
  LabelJudge(const Rules& rules, const Position& at, const StepReading& step)
      : rules_(rules), network_(rules.network()), at_(at), step_(step) {}

  // The first label that no chain of legal labels joins to `source`.
  std::optional<Finding> judge(NodeIndex source) const {
    NodeSet has_label(network_.node_count());
    has_label[source] = true;
    std::vector<Label> waiting = step_.labels;
    std::erase_if(waiting, [&](const Label& label) { return label.node == source && !label.from; });
    for (std::size_t count = 0; count != waiting.size();) {
      count = waiting.size();
      std::erase_if(waiting, [&](const Label& label) {
        if (!is_legal(label, has_label)) return false;
        has_label[label.node] = true;
        return true;
      });
    }
    if (waiting.empty()) return std::nullopt;
    const auto first = std::find_if(waiting.begin(), waiting.end(), [&](const Label& label) {
      return label.from && has_label[*label.from];
    });
    return fault(first == waiting.end() ? waiting.front() : *first, has_label);
  }

 private:
  std::vector<Way> ways_for(const Label& label, NodeIndex from) const {
    std::vector<Way> ways = ways_between(network_, from, label.node, at_.is_starting());
    std::erase_if(ways, [&](const Way& way) {
      return label.arc.value_or(way.arc) != way.arc ||
             (way.arc != kReturnArc && label.direction.value_or(way.direction) != way.direction);
    });
    return ways;
  }

  bool is_legal(const Label& label, const NodeSet& has_label) const {
    for (NodeIndex from = 0; from < has_label.size(); ++from) {
      if (!has_label[from] || label.from.value_or(from) != from) continue;
      for (const Way& way : ways_for(label, from)) {
        const auto crossing = rules_.crossing(at_, way.arc, way.direction);
        if (!crossing) continue;
        const auto& room = crossing->room;
        if (!label.room || !room || label.room->value <= *room || label.room->stands_for(*room))
          return true;
      }
    }
    return !label.from && has_label[label.node];
  }

  Finding fault(const Label& label, const NodeSet& has_label) const {
    const std::string& event = network_.node_name(label.node);
    Finding finding{Mistake::illegal_label, "label of " + event, label.text,
                    say("No labelled event can pass a label to event @.", event),
                    advice(rules_, at_, true)};
    if (!label.from) return finding;
    const std::string& from = network_.node_name(*label.from);
    const auto ways = ways_for(label, *label.from);
    if (!has_label[*label.from]) {
      finding.why = say("Event @ has no label to pass on.", from);
    } else if (ways.empty()) {
      finding.why = say("No arc leads that way between events @ and @.", from, event);
    } else if (const auto crossing = rules_.crossing(at_, ways[0].arc, ways[0].direction)) {
      finding.mistake = Mistake::amount_too_large;
      finding.why = say("The room on @ is @.", arc_words(rules_.project(), ways[0].arc),
                        crossing->room.value_or(0));
    } else {
      finding.why = why_closed(rules_, at_, ways[0]);
    }
    return finding;
  }

  const Rules& rules_;
  const Network& network_;
  const Position& at_;
  const StepReading& step_;
};

}  // namespace

std::optional<Finding> judge_labels(const Rules& rules, const Position& at,
                                    const StepReading& step) {
  if (step.labels.empty()) return std::nullopt;
  const LabelJudge judge(rules, at, step);
  if (!at.is_starting()) return judge.judge(rules.search().source);
  // Labelling starts at the head of a location, which need not be named.
  std::optional<Finding> fault;
  for (ArcIndex arc = 0; arc < rules.network().arc_count(); ++arc) {
    if (!rules.project().is_location(arc) || step.cover.value_or(arc) != arc) continue;
    const NodeIndex head = rules.network().arc(arc).head;
    auto found = judge.judge(head);
    if (!found) return std::nullopt;
    const auto has_origin = [head](const Label& label) { return label.node == head && label.from; };
    const auto starts_here = [head](const Label& label) { return label.from == head; };
    if (!fault || (std::none_of(step.labels.begin(), step.labels.end(), has_origin) &&
                   std::any_of(step.labels.begin(), step.labels.end(), starts_here))) {
      fault = std::move(found);
    }
  }
  return fault;
}

}  // namespace cpmtrace::checking
