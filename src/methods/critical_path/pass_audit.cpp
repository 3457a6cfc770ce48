#include "methods/critical_path/pass_audit.hpp"

#include <algorithm>

#include "methods/kinds/proof_audit.hpp"

namespace cpmtrace::checking {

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
