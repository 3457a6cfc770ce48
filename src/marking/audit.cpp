#include "marking/audit.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cpmtrace/solver.hpp"
#include "methods/kinds/certificate.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::checking {
namespace {

void check_certificate(const Project& project, const Solution& solution) {
  if (const auto fault = certificate_fault(project, solution)) {
    refuse_trace("the proof", "", say("It does not hold: @.", *fault));
  }
}

void check_path_of(const Project& project, const Solution& solution) {
  if (solution.path.empty()) return;
  const Network& network = project.network();
  NodeIndex node = network.first();
  Number length;
  for (const ArcIndex arc : solution.path) {
    if (network.arc(arc).tail != node)
      refuse_trace("path", project.arc_name(arc), "The path is broken there.");
    node = network.arc(arc).head;
    length += project.crash_time(arc);
  }
  if (node != network.last()) refuse_trace("path", "", "The path does not reach the last event.");
  expect("length of the path", length,
         cpmtrace::earliest_times(network, crash_times(project)).back());
}

void check_curve(const Solution& solution, const Solution& right) {
  for (std::size_t k = 0; k < std::min(solution.curve.size(), right.curve.size()); ++k) {
    expect(fmt::format("duration at point {} of the curve", k + 1), solution.curve[k].duration,
           right.curve[k].duration);
    expect(fmt::format("value at point {} of the curve", k + 1), solution.curve[k].value,
           right.curve[k].value);
  }
  expect("number of points on the curve", solution.curve.size(), right.curve.size());
  if (solution.whole_curve != right.whole_curve)
    refuse_trace("whole_curve", "false", "The curve is whole.");
  expect("last_slope", solution.last_slope, right.last_slope);
  expect("marginal_time", solution.marginal_time, right.marginal_time);
}

}  // namespace

void refuse_trace(std::string where, std::string written, Text why, Text instead) {
  throw Finding{Mistake::altered_trace, std::move(where), std::move(written), std::move(why),
                std::move(instead)};
}

void expect(const std::string& where, const Time& written, const Time& right) {
  if (written != right) refuse_trace(where, written.str(), {}, say("The rules give @.", right));
}

void expect_changes(std::string_view what, const std::vector<Change>& changes,
                    std::vector<Time> old, const std::vector<Time>& right,
                    const std::function<std::string(std::size_t)>& name) {
  for (const Change& change : changes) old.at(change.index) = change.value;
  for (std::size_t k = 0; k < right.size(); ++k) {
    if (old[k] != right[k]) expect(fmt::format("{} {}", what, name(k)), old[k], right[k]);
  }
}

void check_proof(const Project& project, const Run& run, const Solution& solution,
                 const Solution& optimum) {
  check_certificate(project, solution);
  check_path_of(project, solution);
  if (solution.whole_curve) return check_curve(solution, optimum);
  check_curve(solution, solve(project, {.method = run.method, .whole_curve = false}));
}

PassAudit::PassAudit(const Project& project)
    : project_(project), early_(project.network().node_count()), late_(early_) {}

void PassAudit::expect_whole(const std::vector<std::optional<Number>>& times,
                             std::string_view pass) const {
  const auto lacking = std::find(times.begin(), times.end(), std::nullopt);
  if (lacking == times.end()) return;
  refuse_trace(std::string(pass), "",
               say("The pass leaves event @ without a time.",
                   project_.network().node_name(lacking - times.begin())));
}

void PassAudit::check(Phase phase) {
  if (phase != (phase_ ? Phase::backward_pass : Phase::forward_pass) || phase == phase_) {
    refuse_trace("phase", "", "The forward pass comes first, and then the backward pass.");
  }
  if (phase_) expect_whole(early_, "forward pass");
  phase_ = phase;
}

void PassAudit::check(const EventTimed& timed) {
  const Network& network = project_.network();
  const bool forward = phase_ == Phase::forward_pass;
  auto& times = forward ? early_ : late_;
  const std::string& event = network.node_name(timed.node);
  if (times[timed.node]) refuse_trace("event", event, "This pass has timed that event already.");
  const auto arcs = forward ? network.arcs_into(timed.node) : network.arcs_from(timed.node);
  expect("number of proposals", timed.proposals.size(), arcs.size());
  Number time = forward ? 0 : early_.back().value_or(0);
  for (const ArcIndex arc : arcs) {
    const std::string where = "proposal of " + project_.arc_name(arc);
    const auto proposal =
        std::find_if(timed.proposals.begin(), timed.proposals.end(),
                     [arc](const Proposal& written) { return written.arc == arc; });
    const auto& other = times[forward ? network.arc(arc).tail : network.arc(arc).head];
    if (proposal == timed.proposals.end()) refuse_trace(where, "", "It is left out.");
    if (!other) refuse_trace(where, proposal->time.str(), "The arc's other event has no time yet.");
    expect(where, proposal->time,
           forward ? *other + project_.normal_time(arc) : *other - project_.normal_time(arc));
    time = forward ? std::max(time, proposal->time) : std::min(time, proposal->time);
  }
  expect("time of event " + event, timed.time, time);
  times[timed.node] = time;
}

void PassAudit::check(const Solution& solution) const {
  expect_whole(early_, "forward pass");
  expect_whole(late_, "backward pass");
  expect("number of times", solution.times.size(), early_.size());
  for (NodeIndex node = 0; node < early_.size(); ++node) {
    expect("time of event " + project_.network().node_name(node), solution.times[node],
           early_[node].value_or(0));
  }
  check_certificate(project_, solution);
}

}  // namespace cpmtrace::checking
