#include "methods/flow/marking/value_check.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "model/costs.hpp"

namespace cpmtrace::checking {
namespace {

class ValueChecker {
 public:
  ValueChecker(const Rules& rules, const Position& before, Position& after, bool is_hint)
      : rules_(rules),
        project_(rules.project()),
        before_(before),
        after_(after),
        is_hint_(is_hint) {}

  // Any schedule serves in which the activities fit.
  void adopt_free_times(const std::vector<Indexed>& times) {
    Position other = after_;
    for (const auto& [node, written] : times) {
      if (!written.stands_for(other.times[node])) other.times[node] = written.value;
    }
    if (other.times.front() == 0 && other.times.back() == after_.times.back() &&
        !rules_.misfit(other)) {
      after_ = std::move(other);
    }
  }

  ValueCheck check(const Values& values) {
    std::vector<Time> times = after_.times;
    for (const auto& [node, written] : values.times) check_time(node, written, times[node]);
    Time duration = times.back() + after_.duration_error;
    if (values.duration) duration = check_duration(*values.duration, duration);
    Time objective = values.objective ? check_objective(*values.objective) : after_.objective;
    Time total_error = values.total_cost ? check_total(*values.total_cost, duration, objective) : 0;
    // Without a direct cost beside it, the total is what the student carries on.
    if (!values.objective) objective += std::exchange(total_error, 0);
    const Number flow_error =
        values.flow ? check_flow(kReturnArc, *values.flow) : after_.flow_error;
    for (const auto& [arc, written] : values.flows) check_flow(arc, written);
    for (const auto& [arc, written] : values.duals) check_dual(arc, written);
    for (const auto& [arc, written] : values.durations) check_part(arc, written);

    if (!is_plausible_) return std::move(result_);
    Position own = after_;
    if (times != own.times) {
      rules_.set_times(own, std::move(times));
      own.is_astray = true;
    }
    own.duration_error = duration - own.times.back();
    own.objective = objective;
    own.total_error = total_error;
    own.flow_error = flow_error;
    own.is_own = true;
    result_.own = std::move(own);
    return std::move(result_);
  }

 private:
  bool agrees(const Written& written, const Time& exact) {
    if (!written.stands_for(exact)) return false;
    remark_on_rounding(written, exact, is_hint_, result_.remarks);
    return true;
  }

  void fault(std::string key, const Written& written, Text why, const Time& exact) {
    if (exact.has_m() && !written.value.has_m()) {
      why += " M is a symbol here; to work with a number, give it as big_m.";
    }
    result_.findings.push_back({Mistake::arithmetic, std::move(key), written.text, std::move(why),
                                say("It should be @.", exact)});
  }

  static Text change_words(const Time& old, const Time& now) {
    if (old == now) return say("was @, and this step does not change it", old);
    return say("was @, and this step @ it by @", old, now > old ? "raises" : "lowers",
               now > old ? now - old : old - now);
  }

  void check_time(NodeIndex node, const Written& written, Time& own) {
    if (agrees(written, own)) return;
    const std::string& name = rules_.network().node_name(node);
    fault("time of event " + name, written,
          say("Its time @.", change_words(before_.times[node], own)), own);
    is_plausible_ = is_plausible_ && written.value >= 0 &&
                    written.value <= after_.times.back() * 2 &&
                    (node != rules_.network().last() || is_plausible(written.value, own));
    own = written.value;
  }

  Time check_duration(const Written& written, const Time& from_times) {
    if (agrees(written, after_.duration())) return after_.duration();
    if (written.stands_for(from_times)) return from_times;
    fault("duration", written,
          say("The duration @.", change_words(before_.duration(), after_.duration())),
          after_.duration());
    is_plausible_ = is_plausible_ && is_plausible(written.value, after_.duration());
    return written.value;
  }

  Time project_costs_at(const Time& duration) const {
    return project_costs(project_.problem(), duration.constant()).sum();
  }

  // What a column of costs holds, and what that adds to the direct cost.
  struct Sense {
    const char* name = "direct cost";
    Time added_before;
    Time added;
  };

  // A wrong value is taken in another sense only if it lies much nearer to that.
  Sense sense_of(const Written& written) const {
    Sense best;
    if (rules_.is_divisible()) return best;
    const auto distance = [&](const Sense& sense) {
      const Time right = after_.objective + sense.added;
      return written.stands_for(right) ? 0 : std::max(written.value - right, right - written.value);
    };
    const Time less_normal = 0 - normal_cost(project_);
    for (const Sense& other : {Sense{"extra cost of crashing", less_normal, less_normal},
                               Sense{"total cost", project_costs_at(before_.duration()),
                                     project_costs_at(after_.duration())}}) {
      if (distance(other) * 4 < distance(best)) best = other;
    }
    return best;
  }

  Time check_objective(const Written& written) {
    const Time& exact = after_.objective;
    if (agrees(written, exact)) return exact;
    const Sense sense = sense_of(written);
    const Time old = before_.objective + sense.added_before;
    if (written.stands_for(exact + sense.added)) {
      result_.remarks.push_back(say("The cost @ is taken as the @.", written.text, sense.name));
      return exact;
    }
    if (!rules_.is_divisible() &&
        uses_rounded_slopes(project_, written, after_.durations, exact, result_.remarks))
      return exact;
    Text why = say("@ @", rules_.is_divisible() ? say("$W$") : say("The @", sense.name),
                   change_words(old, exact + sense.added));
    const Time delta = after_.times.back() - before_.times.back();
    const Time change = exact + sense.added - old;
    if (delta != 0) {
      const Number rate = delta.has_m() ? change.m_coefficient() / delta.m_coefficient()
                                        : change.constant() / delta.constant();
      if (delta * rate == change) {
        why += say(": a step of @, at @ for each unit", std::max(delta, 0 - delta),
                   std::max(rate, -rate));
      }
    }
    fault(rules_.is_divisible() ? "work" : "cost", written, say("@.", why), exact + sense.added);
    is_plausible_ = is_plausible_ && is_plausible(written.value - sense.added, exact);
    return written.value - sense.added;
  }

  // Returns by how much the written total is out.
  Time check_total(const Written& written, const Time& own_duration, const Time& own_cost) {
    const Time others = project_costs_at(after_.duration());
    const Time own_total = own_cost + project_costs_at(own_duration);
    if (agrees(written, after_.objective + others) || written.stands_for(own_total) ||
        uses_rounded_slopes(project_, written, after_.durations, after_.objective + others,
                            result_.remarks)) {
      return 0;
    }
    fault("total_cost", written,
          say("At a duration of @ the direct cost is @@.", after_.duration(), after_.objective,
              others == 0 ? Text() : say(", and the project's own costs come to @", others)),
          after_.objective + others);
    is_plausible_ = is_plausible_ && is_plausible(written.value, own_total);
    return written.value - own_total;
  }

  // Returns by how much the written flow is out.
  Number check_flow(ArcIndex arc, const Written& written) {
    Number error = arc == kReturnArc ? after_.flow_error : 0;
    const Number likely = after_.flows.likely(arc);
    const bool is_likely = written.stands_for(likely + error);
    const Number value = is_likely ? likely : written.value.constant() - error;
    if (!written.value.has_m() && after_.flows[arc].holds(value)) {
      PossibleFlows flows = after_.flows;
      flows[arc] = Range::only(value);
      if (after_.is_astray || flows.fit()) {
        after_.flows = std::move(flows);
        remark_on_rounding(written, value + error, is_hint_, result_.remarks);
        return error;
      }
    }
    const Range& old = before_.flows[arc];
    const Text name =
        arc == kReturnArc ? flow_symbol(rules_) : say("The flow on @", arc_words(project_, arc));
    fault(arc == kReturnArc ? "flow" : "flow on " + project_.arc_name(arc), written,
          old.is_single() && !after_.omits_paths
              ? say("@ @.", name, change_words(old.low + error, likely + error))
              : say("No flow that proves this step has that value."),
          likely + error);
    is_plausible_ = is_plausible_ && written.value >= 0 && !written.value.has_m();
    return written.value.constant() - likely;
  }

  // y = max(0, c - x), so a positive y fixes the flow, and y = 0 sets a floor to it.
  void check_dual(ArcIndex arc, const Written& written) {
    const Number slope = rules_.slope(arc);
    const Number likely = after_.flows.likely(arc);
    const Number exact = std::max<Number>(0, slope - likely);
    const Number y = written.stands_for(exact) ? exact : written.value.constant();
    PossibleFlows flows = after_.flows;
    flows[arc].narrow(y == 0 ? Range{slope} : Range::only(slope - y));
    if (!written.value.has_m() && y >= 0 && flows[arc].holds(flows[arc].low) &&
        (after_.is_astray || flows.fit())) {
      after_.flows = std::move(flows);
      return remark_on_rounding(written, y, is_hint_, result_.remarks);
    }
    fault("y of " + project_.arc_name(arc), written,
          after_.flows[arc].is_single()
              ? say("$y$ is what the flow lacks of $c = @$, or 0, and the flow is $x = @$.", slope,
                    likely)
              : say("No flow that proves this step gives that $y$."),
          exact);
  }

  void check_part(ArcIndex arc, const Written& written) {
    const Time& exact = after_.durations[arc];
    if (agrees(written, exact)) return;
    fault(fmt::format("{} of {}", project_.is_location(arc) ? "part" : "duration",
                      project_.arc_name(arc)),
          written, say("It @.", change_words(before_.durations[arc], exact)), exact);
  }

  const Rules& rules_;
  const Project& project_;
  const Position& before_;
  Position& after_;
  bool is_hint_;
  bool is_plausible_ = true;
  ValueCheck result_;
};

}  // namespace

ValueCheck check_values(const Rules& rules, const Position& before, Outcome& outcome,
                        const Values& values, bool is_hint) {
  ValueChecker checker(rules, before, outcome.at, is_hint);
  if (outcome.times_are_free && !values.times.empty()) checker.adopt_free_times(values.times);
  return checker.check(values);
}

bool uses_rounded_slopes(const Project& project, const Written& written,
                         const std::vector<Time>& durations, Time cost,
                         std::vector<Text>& remarks) {
  if (written.tolerance == 0) return false;
  const Number last_place = 2 * written.tolerance;
  for (ArcIndex arc = 0; arc < durations.size(); ++arc) {
    const Number& slope = project.slope(arc);
    // To round a small slope to whole units would change the problem.
    if (last_place == 1 && slope < 10) continue;
    const Number rounded = ((slope + written.tolerance) / last_place).floor() * last_place;
    cost += (project.normal_time(arc) - durations[arc]) * (rounded - slope);
  }
  if (!written.stands_for(cost)) return false;
  remarks.push_back(
      say("@ comes from rounded slopes; the exact value is carried on.", written.text));
  return true;
}

bool is_plausible(const Time& written, const Time& right) {
  return written * 2 >= right && written <= right * 2;
}

}  // namespace cpmtrace::checking
