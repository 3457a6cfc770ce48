#include "marking/student.hpp"

#include <algorithm>
#include <map>

namespace cpmtrace::testing {
namespace {

const Number kNoLimit = 1'000'000'000;

struct Edge {
  NodeIndex from;
  NodeIndex to;
  ArcIndex arc;
  int sign;
  Number room;
};

class Student {
 public:
  Student(const Project& project, const Run& run, const Habits& habits, Random& random)
      : project_(project),
        network_(project.network()),
        habits_(habits),
        random_(random),
        jewell_(run.method == Method::jewell),
        divisible_(run.method != Method::fulkerson),
        v_(network_.node_count()),
        x_(network_.arc_count()) {
    for (ArcIndex arc = 0; arc < x_.size(); ++arc) {
      const bool is_long = project.is_location(arc) && !jewell_;
      D_.push_back(!is_long ? project.normal_time(arc) : run.big_m ? *run.big_m : Time::big_m());
    }
    for (NodeIndex node = 0; node < v_.size(); ++node) {
      for (const ArcIndex arc : network_.arcs_into(node))
        v_[node] = std::max(v_[node], v_[network_.arc(arc).tail] + D_[arc]);
    }
  }

  std::vector<Deed> work() {
    while (jewell_) {
      std::vector<ArcIndex> bare;
      for (ArcIndex arc = 0; arc < x_.size(); ++arc) {
        if (x_[arc] < low(arc)) bare.push_back(arc);
      }
      if (bare.empty()) break;
      // Changing the location between shifts could go round in circles.
      const ArcIndex arc = bare[random_.below(bare.size())];
      while (x_[arc] == 0) step(network_.arc(arc).head, network_.arc(arc).tail, arc);
    }
    while (left().value_or(1) > 0) {
      if (!(jewell_ ? step(network_.last(), 0, {}) : step(0, network_.last(), {}))) break;
    }
    return std::move(deeds_);
  }

 private:
  Time span(ArcIndex arc) const { return v_[network_.arc(arc).head] - v_[network_.arc(arc).tail]; }
  Number low(ArcIndex arc) const { return jewell_ && project_.is_location(arc) ? 1 : 0; }
  Number c(ArcIndex arc) const { return project_.is_location(arc) ? 1 : project_.slope(arc); }
  Time duration(ArcIndex arc) const {
    return low(arc) > 0 ? span(arc) : std::min(D_[arc], span(arc));
  }

  Time objective() const {
    Time sum = error_;
    for (ArcIndex arc = 0; arc < x_.size(); ++arc) {
      if (project_.is_location(arc)) sum += duration(arc);
      if (divisible_ || project_.is_dummy(arc)) continue;
      sum += (D_[arc] - duration(arc)) * c(arc) + project_.problem().activities[arc].cost;
    }
    return sum;
  }

  // Of work, or of time to the deadline.
  std::optional<Time> left() const {
    const Problem& problem = project_.problem();
    if (divisible_) return (objective() - problem.work.value_or(0)) * (jewell_ ? -1 : 1);
    return problem.deadline ? std::optional(v_.back() - *problem.deadline) : std::nullopt;
  }

  std::vector<Edge> open_edges(bool with_return) {
    std::vector<Edge> edges;
    for (ArcIndex arc = 0; arc < x_.size(); ++arc) {
      const auto [i, j] = network_.arc(arc);
      const Number& x = x_[arc];
      const bool at_crash = span(arc) == project_.crash_time(arc);
      const bool at_normal = span(arc) == D_[arc];
      const Number along = at_crash ? kNoLimit : at_normal ? c(arc) - x : 0;
      const Number against = jewell_ ? x - low(arc) : at_normal ? x : at_crash ? x - c(arc) : 0;
      if (along > 0) edges.push_back({i, j, arc, 1, along});
      if (against > 0) edges.push_back({j, i, arc, -1, against});
    }
    if (with_return) {
      edges.push_back({network_.last(), 0, kReturnArc, 1, kNoLimit});
      edges.push_back({0, network_.last(), kReturnArc, -1, kNoLimit});
    }
    random_.shuffle(edges);
    return edges;
  }

  static Events closure(Events set, const std::vector<Edge>& edges,
                        std::map<NodeIndex, Edge>& via) {
    for (bool grew = true; std::exchange(grew, false);) {
      for (const Edge& edge : edges) {
        if (!set.contains(edge.from) || !set.insert(edge.to).second) continue;
        via.emplace(edge.to, edge);
        grew = true;
      }
    }
    return set;
  }

  bool step(NodeIndex source, NodeIndex target, std::optional<ArcIndex> location) {
    std::vector<Edge> edges = open_edges(location.has_value());
    std::map<NodeIndex, Edge> via;
    Deed deed{.location = location};
    deed.set = deed.least_set = closure({source}, edges, via);
    for (const auto& [node, edge] : via) deed.labels.emplace_back(node, edge.from);
    if (deed.set.contains(target)) {
      if (!location) deed.closed_path = closed_path(edges);
      if (!send(source, target, via, deed)) return false;
    } else {
      Events seeds = deed.set;
      if (habits_.takes_larger_sets && random_.one_in(3)) seeds.insert(random_.below(v_.size()));
      if (const Events larger = closure(seeds, edges, via); !larger.contains(target))
        deed.set = larger;
      std::erase_if(edges,
                    [](const Edge& edge) { return edge.sign < 0 && edge.arc != kReturnArc; });
      deed.forward_set = closure({source}, edges, via);
      move(deed);
    }
    deed.times = v_;
    for (ArcIndex arc = 0; arc < x_.size(); ++arc) deed.durations.push_back(duration(arc));
    deed.flow = q_;
    deed.objective = objective();
    deeds_.push_back(std::move(deed));
    return true;
  }

  std::vector<ArcIndex> closed_path(const std::vector<Edge>& edges) {
    std::vector<ArcIndex> path;
    bool is_closed = false;
    for (NodeIndex node = 0; node != network_.last(); node = network_.arc(path.back()).head) {
      const auto arcs = network_.arcs_from(node);
      path.push_back(arcs[random_.below(arcs.size())]);
      const bool is_open = std::any_of(edges.begin(), edges.end(),
                                       [&](const Edge& edge) { return edge.arc == path.back(); });
      is_closed = is_closed || (!is_open && (project_.normal_time(path.back()) > 0 ||
                                             project_.is_location(path.back())));
    }
    if (jewell_) std::reverse(path.begin(), path.end());
    return is_closed ? path : std::vector<ArcIndex>{};
  }

  bool send(NodeIndex source, NodeIndex target, const std::map<NodeIndex, Edge>& via, Deed& deed) {
    std::vector<Edge> path;
    for (NodeIndex node = target; node != source; node = path.front().from)
      path.insert(path.begin(), via.at(node));
    deed.sends = true;
    deed.room = deed.location ? 1 : kNoLimit;
    for (const Edge& edge : path) deed.room = std::min(deed.room, edge.room);
    if (deed.room == kNoLimit) return false;
    deed.amount = !deed.location && splits() ? deed.room / 2 : deed.room;
    deed.events = {source};
    for (const Edge& edge : path) {
      deed.events.push_back(edge.to);
      (edge.arc == kReturnArc ? q_ : x_[edge.arc]) += deed.amount * edge.sign;
      if (edge.arc != kReturnArc) deed.arcs.push_back(edge.arc);
    }
    if (deed.location) deed.arcs.push_back(*deed.location);
    (deed.location ? x_[*deed.location] : q_) += deed.amount * (jewell_ && !deed.location ? -1 : 1);
    return true;
  }

  bool splits() { return habits_.splits_steps && random_.one_in(5); }

  void move(Deed& deed) {
    const auto limit = [&deed](const Time& value) {
      deed.longest = std::min(value, deed.longest.value_or(value));
    };
    for (ArcIndex arc = 0; arc < x_.size(); ++arc) {
      const bool leaves = deed.set.contains(network_.arc(arc).tail);
      if (leaves == deed.set.contains(network_.arc(arc).head)) continue;
      deed.crossing.push_back(arc);
      if (leaves && span(arc) > D_[arc]) {
        limit(span(arc) - D_[arc]);
      } else if (leaves) {
        limit(span(arc) - project_.crash_time(arc));
        deed.shortened.push_back(arc);
      } else if (span(arc) < D_[arc]) {
        limit(D_[arc] - span(arc));
        deed.lengthened.push_back(arc);
      }
    }
    if (const auto rest = left(); rest && !deed.location && (q_ > 0 || !divisible_)) {
      const Time stop = divisible_ ? *rest / q_ : *rest;
      limit(stop);
      deed.stop_binds = deed.longest == stop;
    }
    const Time longest = deed.longest.value_or(0);
    deed.delta = splits() ? longest / random_.between(2, 3) : longest;
    for (const NodeIndex node : deed.set) v_[node] += deed.delta;
    const Time origin = v_[0];
    for (Time& time : v_) time -= origin;
    if (habits_.slips_after == moves_++) error_ = 1;
  }

  const Project& project_;
  const Network& network_;
  const Habits& habits_;
  Random& random_;
  bool jewell_;
  bool divisible_;
  std::vector<Time> D_;
  std::vector<Time> v_;
  std::vector<Number> x_;
  Number q_;
  Number error_;
  std::size_t moves_ = 0;
  std::vector<Deed> deeds_;
};

}  // namespace

std::vector<Deed> work_through(const Project& project, const Run& run, const Habits& habits,
                               Random& random) {
  return Student(project, run, habits, random).work();
}

}  // namespace cpmtrace::testing
