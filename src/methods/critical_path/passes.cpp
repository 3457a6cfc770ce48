#include "methods/critical_path/passes.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "base/format.hpp"
#include "base/work_meter.hpp"
#include "methods/critical_path/wrong_extremes.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "narration/pass_words.hpp"

namespace cpmtrace::checking {
namespace {

using Q = Quantity;

bool is_forward(Q quantity) { return quantity == Q::early || quantity == Q::early_start; }
bool is_backward(Q quantity) { return quantity == Q::late || quantity == Q::late_finish; }

// The event whose time a cell holds, for the cells that take a maximum or a minimum.
NodeIndex event_of(const Network& network, const Cell& cell) {
  if (cell.is_of_event()) return cell.index;
  return cell.quantity == Q::early_start ? network.arc(cell.index).tail
                                         : network.arc(cell.index).head;
}

}  // namespace

std::string cell_name(const Project& project, const Cell& cell) {
  constexpr auto kNames = std::to_array<std::string_view>(
      {"early time of event", "late time of event", "early start of", "early finish of",
       "late start of", "late finish of", "total float of", "free float of"});
  return fmt::format(
      "{} {}", kNames[static_cast<std::size_t>(cell.quantity)],
      cell.is_of_event() ? project.network().node_name(cell.index) : project.arc_name(cell.index));
}

Passes::Passes(const Schedule& schedule, const WrittenCells& written)
    : schedule_(schedule),
      project_(schedule.project()),
      network_(project_.network()),
      written_(written) {
  for (std::size_t k = 0; k < own_.size(); ++k)
    own_[k].resize(Cell{static_cast<Q>(k), 0}.is_of_event() ? network_.node_count()
                                                            : network_.arc_count());
  const bool has_events = !written.empty() && written.begin()->first.is_of_event();
  if (lagged_links(project_) != nullptr && !has_events) by_links_.emplace(project_);
  for (NodeIndex node = 0; node < network_.node_count(); ++node) {
    settle({Q::early, node});
    for (const ArcIndex arc : network_.arcs_from(node)) {
      settle({Q::early_start, arc});
      settle({Q::early_finish, arc});
      if (own({Q::early_finish, arc}) != derived({Q::early_finish, arc})) ++misread_durations_;
    }
  }
  for (NodeIndex node = network_.node_count(); node-- > 0;) {
    settle({Q::late, node});
    for (const ArcIndex arc : network_.arcs_into(node)) {
      for (const Q quantity : {Q::late_finish, Q::late_start, Q::total_float})
        settle({quantity, arc});
    }
  }
}

void Passes::settle(const Cell& cell) {
  spend_work(4);
  const auto found = written_.find(cell);
  Number value = derived(cell);
  if (found != written_.end() && !found->second.stands_for(value)) {
    value = found->second.stands_for(truth(cell)) ? truth(cell) : found->second.value.constant();
  }
  if (by_links_ && cell.is_of_event() && cell.index == network_.last()) by_links_->duration = value;
  if (by_links_ && !cell.is_of_event() && !project_.is_dummy(cell.index)) {
    if (cell.quantity == Q::early_start) by_links_->early_start[cell.index] = value;
    if (cell.quantity == Q::early_finish) by_links_->early_finish[cell.index] = value;
    if (cell.quantity == Q::late_start) by_links_->late_start[cell.index] = value;
    if (cell.quantity == Q::late_finish) by_links_->late_finish[cell.index] = value;
  }
  own_[static_cast<std::size_t>(cell.quantity)][cell.index] = std::move(value);
}

Number true_value(const Schedule& schedule, const Cell& cell) {
  const std::size_t k = cell.index;
  switch (cell.quantity) {
    case Q::early:
      return schedule.early(k);
    case Q::late:
      return schedule.late(k);
    case Q::early_start:
      return schedule.early_start(k);
    case Q::early_finish:
      return schedule.early_finish(k);
    case Q::late_start:
      return schedule.late_start(k);
    case Q::late_finish:
      return schedule.late_finish(k);
    case Q::total_float:
      return schedule.total_float(k);
    case Q::free_float:
      break;
  }
  return schedule.free_float(k);
}

std::vector<Passes::Offer> Passes::offers(NodeIndex node, bool forward,
                                          bool through_dummies) const {
  std::vector<Offer> found;
  std::set<NodeIndex> seen{node};
  for (std::vector<NodeIndex> waiting{node}; !waiting.empty();) {
    const NodeIndex at = waiting.back();
    waiting.pop_back();
    for (const ArcIndex arc : forward ? network_.arcs_into(at) : network_.arcs_from(at)) {
      const NodeIndex far = forward ? network_.arc(arc).tail : network_.arc(arc).head;
      if (!through_dummies || !project_.is_dummy(arc) || far == network_.first() ||
          far == network_.last()) {
        found.push_back({arc, own({forward ? Q::early_finish : Q::late_start, arc})});
      } else if (seen.insert(far).second) {
        waiting.push_back(far);
      }
    }
  }
  std::sort(found.begin(), found.end(),
            [](const Offer& a, const Offer& b) { return a.arc < b.arc; });
  return found;
}

Number Passes::next_start(ArcIndex arc) const {
  if (by_links_ && !project_.is_dummy(arc))
    return by_links_->ruled_free_float(arc) + own({Q::early_finish, arc});
  std::optional<Number> least;
  for (const Offer& offer : offers(network_.arc(arc).head, false, true)) {
    least = lesser(least, project_.is_dummy(offer.arc) ? own({Q::early, network_.last()})
                                                       : own({Q::early_start, offer.arc}));
  }
  return least.value_or(own({Q::early, network_.last()}));
}

Number Passes::derived(const Cell& cell) const {
  const std::size_t k = cell.index;
  if (by_links_ && cell.quantity == Q::early && k == network_.last())
    return by_links_->ruled_duration();
  if (by_links_ && !cell.is_of_event() && !project_.is_dummy(k)) {
    if (cell.quantity == Q::early_start) return by_links_->ruled_early_start(k);
    if (cell.quantity == Q::late_finish) return by_links_->ruled_late_finish(k);
  }
  switch (cell.quantity) {
    case Q::early:
    case Q::late: {
      const bool forward = cell.quantity == Q::early;
      const auto found = offers(k, forward, false);
      if (found.empty()) return forward ? 0 : own({Q::early, k});
      const auto [least, most] =
          std::minmax_element(found.begin(), found.end(),
                              [](const Offer& a, const Offer& b) { return a.time < b.time; });
      return forward ? most->time : least->time;
    }
    case Q::early_start:
      return own({Q::early, network_.arc(k).tail});
    case Q::early_finish:
      return own({Q::early_start, k}) + project_.normal_time(k);
    case Q::late_finish:
      return own({Q::late, network_.arc(k).head});
    case Q::late_start:
      return own({Q::late_finish, k}) - project_.normal_time(k);
    case Q::total_float:
      return own({Q::late_start, k}) - own({Q::early_start, k});
    case Q::free_float:
      break;
  }
  return next_start(k) - own({Q::early_finish, k});
}

// Activities that share an event share its time, so one slip may be copied to them all.
bool Passes::repeats_a_slip(const Cell& cell, const Written& written) const {
  if (cell.quantity != Q::early_start && cell.quantity != Q::late_finish) return false;
  const NodeIndex node = event_of(network_, cell);
  const auto arcs =
      cell.quantity == Q::early_start ? network_.arcs_from(node) : network_.arcs_into(node);
  return std::any_of(arcs.begin(), arcs.end(), [&](ArcIndex arc) {
    return arc < cell.index && written.stands_for(own({cell.quantity, arc}));
  });
}

bool Passes::follows(const Cell& cell, const Written& written) const {
  if (written.stands_for(derived(cell)) || repeats_a_slip(cell, written)) return true;
  const std::size_t k = cell.index;
  if (cell.quantity == Q::free_float) {
    // The books on arrow networks measure to the early time of the activity's own end.
    return project_.in_arrow_form() &&
           written.stands_for(own({Q::early, network_.arc(k).head}) - own({Q::early_finish, k}));
  }
  // A duration that was misread in the forward pass is the same slip in the backward one.
  if (cell.quantity == Q::late_start && misread_durations_ <= 2) {
    return written.stands_for(own({Q::late_finish, k}) - own({Q::early_finish, k}) +
                              own({Q::early_start, k}));
  }
  if (cell.quantity != Q::total_float) return false;
  const Number& finish = own({Q::late_finish, k});
  return written.stands_for(finish - own({Q::early_finish, k})) ||
         written.stands_for(finish - own({Q::early_start, k}) - project_.normal_time(k));
}

Text Passes::formula(const Cell& cell) const {
  const std::size_t k = cell.index;
  const Number result = derived(cell);
  switch (cell.quantity) {
    case Q::early_finish:
      return say("The early finish is the early start plus the duration: $@ + @ = @$.",
                 own({Q::early_start, k}), project_.normal_time(k), result);
    case Q::late_start:
      return say("The late start is the late finish less the duration: $@ - @ = @$.",
                 own({Q::late_finish, k}), project_.normal_time(k), result);
    case Q::total_float:
      return say("The total float is the late start less the early start: $@ - @ = @$.",
                 own({Q::late_start, k}), own({Q::early_start, k}), result);
    default:
      if (by_links_) {
        return say(
            "The free float is the latest finish that moves no successor and keeps every lag, less "
            "the early finish: $@ - @ = @$.",
            next_start(k), own({Q::early_finish, k}), result);
      }
      return say("The free float is the next early start less the early finish: $@ - @ = @$.",
                 next_start(k), own({Q::early_finish, k}), result);
  }
}

void Passes::explain_by_links(const Cell& cell, const Written& written, Finding& finding) const {
  if (!by_links_) return;
  const ActivityTimes& times = *by_links_;
  const Phrases words(project_);
  const bool forward = is_forward(cell.quantity);
  const std::size_t k = cell.index;
  finding.why = forward ? say("@ So it is @.", early_start_reason(words, times, k),
                              early_start_arithmetic(words, times, k))
                        : say("@ So it is @.", late_finish_reason(words, times, k),
                              late_finish_arithmetic(words, times, k));
  for (const TimeOffer& offer : forward ? times.start_offers(k) : times.finish_offers(k)) {
    if (written.stands_for(offer.time)) finding.mistake = Mistake::arc_overlooked;
  }
  for (const auto& [mistake, value] : wrong_extremes(times, k, forward)) {
    if (!written.stands_for(value)) continue;
    finding.mistake = mistake;
    return;
  }
}

Finding Passes::explain(const Cell& cell, const Written& written, int days_added) const {
  const Number right = truth(cell);
  const Number own_right = derived(cell);
  Finding finding{Mistake::arithmetic,
                  cell_name(project_, cell),
                  written.text,
                  {},
                  own_right == right
                      ? say("It should be @.", right + days_added)
                      : say("By your own values it should be @; the true value is @.",
                            own_right + days_added, right + days_added)};
  const bool forward = is_forward(cell.quantity);
  if (!forward && !is_backward(cell.quantity)) {
    finding.why = formula(cell);
    const Q other = cell.quantity == Q::total_float ? Q::free_float : Q::total_float;
    if (cell.quantity >= Q::total_float && (written.stands_for(derived({other, cell.index})) ||
                                            written.stands_for(truth({other, cell.index})))) {
      finding.mistake = Mistake::floats_confused;
    }
    return finding;
  }
  if (by_links_ && !project_.is_dummy(cell.index)) {
    explain_by_links(cell, written, finding);
    return finding;
  }
  auto found = offers(event_of(network_, cell), forward, !cell.is_of_event());
  std::erase_if(found, [&](const Offer& offer) {
    return !cell.is_of_event() && project_.is_dummy(offer.arc);
  });
  if (found.empty()) {
    finding.why =
        forward ? say("Nothing comes before, so this is the start of the project, at 0.")
                : say("Nothing comes after, so this is the end of the project, at @.", own_right);
    return finding;
  }
  std::vector<Text> terms;
  Number opposite = found[0].time;
  for (const Offer& offer : found) {
    terms.push_back(say(forward ? "@ can finish at @" : "@ must start by @",
                        arc_words(project_, offer.arc), offer.time));
    opposite = forward ? std::min(opposite, offer.time) : std::max(opposite, offer.time);
    if (written.stands_for(offer.time)) finding.mistake = Mistake::arc_overlooked;
  }
  if (written.stands_for(opposite) && opposite != own_right)
    finding.mistake = Mistake::max_min_swapped;
  finding.why = say("@ it, @.@", forward ? "Before" : "After", listed(terms),
                    found.size() == 1 ? ""
                    : forward         ? " All must be finished, so the greatest counts."
                                      : " None may be delayed, so the least counts.");
  return finding;
}

}  // namespace cpmtrace::checking
