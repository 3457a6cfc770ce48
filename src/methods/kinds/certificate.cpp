#include "methods/kinds/certificate.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/format.hpp"
#include "methods/kinds/link_certificate.hpp"

namespace cpmtrace {
namespace {

struct Fault : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <typename... Values>
void require(bool holds, const char* fault, const Values&... values) {
  if (!holds) throw Fault(fmt::format(fmt::runtime(fault), values...));
}

// extra cost >= height - q T, for every duration T.
struct Line {
  Number height;
  Number q;
  Number at(const Number& duration) const { return height - q * duration; }
};

class Certificate {
 public:
  Certificate(const Project& project, const Solution& solution)
      : project_(project),
        problem_(project.problem()),
        network_(project.network()),
        solution_(solution) {}

  void check() const {
    check_feasible();
    if (project_.kind() == Kind::time_cost) {
      check_time_cost();
    } else if (project_.kind() == Kind::divisible) {
      check_divisible();
    } else {
      check_path_is_as_long();
    }
  }

  void check_feasible() const {
    check_schedule();
    if (!solution_.path.empty()) path_length();
  }

 private:
  void check_schedule() const {
    const auto& v = solution_.times;
    require(v.size() == network_.node_count() && solution_.durations.size() == network_.arc_count(),
            "the schedule does not cover every event and activity");
    require(v.back() - v.front() == solution_.duration, "the schedule takes {}, not {}",
            v.back() - v.front(), solution_.duration);
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      const Number& duration = solution_.durations[arc];
      const Number span = v[network_.arc(arc).head] - v[network_.arc(arc).tail];
      require(duration >= project_.crash_time(arc) &&
                  (project_.is_location(arc) || duration <= project_.normal_time(arc)),
              "{} cannot last {}", project_.arc_name(arc), duration);
      require(duration <= span, "{} lasts {} but its events are {} apart", project_.arc_name(arc),
              duration, span);
    }
    const Number work = problem_.work.value_or(0);
    Number parts;
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      if (project_.is_location(arc)) parts += solution_.durations[arc];
    }
    require(parts == work, "the parts add up to {}, not {}", parts, work);
  }

  // No duration is shorter than this.
  Number path_length() const {
    NodeIndex node = network_.first();
    Number length;
    for (const ArcIndex arc : solution_.path) {
      require(arc < network_.arc_count() && network_.arc(arc).tail == node,
              "the path is broken after event {}", network_.node_name(node));
      node = network_.arc(arc).head;
      length += project_.crash_time(arc);
    }
    require(node == network_.last(), "the path does not reach the last event");
    return length;
  }

  void check_path_is_as_long() const {
    const Number length = path_length();
    require(length == solution_.duration, "the path proves only {}, not {}", length,
            solution_.duration);
  }

  void check_flow(const Flow& flow) const {
    require(flow.on_arcs.size() == network_.arc_count(), "the flow does not cover every arc");
    std::vector<Number> surplus(network_.node_count());
    surplus.front() = flow.value;
    surplus.back() = -flow.value;
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      const Number& x = flow.on_arcs[arc];
      const int low = project_.is_location(arc) ? 1 : 0;
      require(x >= low, "the flow on {} is {}, below {}", project_.arc_name(arc), x, low);
      if (x == 0) continue;
      surplus[network_.arc(arc).tail] -= x;
      surplus[network_.arc(arc).head] += x;
    }
    for (NodeIndex node = 0; node < surplus.size(); ++node) {
      require(surplus[node] == 0, "the flow is not conserved at event {}",
              network_.node_name(node));
    }
  }

  // t >= (U + sum of T x) / Q.
  void check_divisible() const {
    const Number work = problem_.work.value_or(0);
    if (!solution_.flow) return check_path_is_as_long();
    const Flow& flow = *solution_.flow;
    check_flow(flow);
    Number sum = work;
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      sum += project_.normal_time(arc) * flow.on_arcs[arc];
    }
    require(sum == solution_.duration * flow.value, "the flow proves only {}, not {}",
            sum / flow.value, solution_.duration);
  }

  // height = sum of min(x D, c (D - d) + x d).
  Line bound_from(const Flow& flow) const {
    check_flow(flow);
    Line line{.q = flow.value};
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      const Number& x = flow.on_arcs[arc];
      const Number& d = project_.crash_time(arc);
      const Number& D = project_.normal_time(arc);
      if (x != 0) line.height += std::min(x * D, project_.slope(arc) * (D - d) + x * d);
    }
    return line;
  }

  void check_time_cost() const {
    if (!solution_.flow) throw Fault("there is no flow to prove the cost");
    const Line line = bound_from(*solution_.flow);
    Number extra;
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      extra += project_.slope(arc) * (project_.normal_time(arc) - solution_.durations[arc]);
    }
    const Number allowed = std::max(solution_.duration, problem_.deadline.value_or(0));
    require(line.at(allowed) == extra, "the flow proves an extra cost of only {}, not {}",
            line.at(allowed), extra);
    if (problem_.deadline && solution_.duration <= *problem_.deadline) return;
    const bool has_rates =
        problem_.indirect_cost || problem_.fixed_cost || problem_.penalty || problem_.bonus;
    if (problem_.deadline || !has_rates) return check_path_is_as_long();
    check_least_total(line, extra + running_cost(solution_.duration));
  }

  Number running_cost(const Number& duration) const {
    const Number late = duration - problem_.due.value_or(duration);
    return problem_.indirect_cost.value_or(0) * duration +
           (late > 0 ? problem_.penalty : problem_.bonus).value_or(0) * late;
  }

  // The highest line plus the running cost is piecewise linear and never falls in the end, so it
  // is least at the shortest duration, at the due date, or where two lines cross.
  void check_least_total(const Line& own, const Number& total) const {
    std::vector<Line> lines{Line{}, own};
    for (const Flow& flow : solution_.other_bounds) lines.push_back(bound_from(flow));
    const Number shortest = path_length();
    std::vector<Number> corners{shortest, problem_.due.value_or(shortest)};
    for (const Line& a : lines) {
      for (const Line& b : lines) {
        if (a.q < b.q) corners.push_back((b.height - a.height) / (b.q - a.q));
      }
    }
    for (const Number& duration : corners) {
      Number bound;
      for (const Line& line : lines) bound = std::max(bound, line.at(duration));
      require(duration < shortest || bound + running_cost(duration) >= total,
              "the flows do not rule out a lower total cost at duration {}", duration);
    }
  }

  const Project& project_;
  const Problem& problem_;
  const Network& network_;
  const Solution& solution_;
};

template <typename Check>
std::optional<std::string> fault_in(const Check& check) {
  try {
    check();
  } catch (const Fault& fault) {
    return fault.what();
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> certificate_fault(const Project& project, const Solution& solution) {
  const auto fault = fault_in([&] { Certificate(project, solution).check(); });
  return fault ? fault : link_fault(project, solution);
}

std::optional<std::string> feasibility_fault(const Project& project, const Solution& solution) {
  return fault_in([&] { Certificate(project, solution).check_feasible(); });
}

bool offers_proof(const Project& project, const Solution& solution) {
  if (project.kind() == Kind::time_cost) return solution.flow.has_value();
  return !solution.path.empty() || (project.kind() == Kind::divisible && solution.flow);
}

bool is_bound_by_its_path(const Project& project, const Solution& solution) {
  Number length;
  for (const ArcIndex arc : solution.path) length += project.crash_time(arc);
  return !solution.path.empty() && length == solution.duration;
}

}  // namespace cpmtrace
