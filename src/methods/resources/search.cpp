// Depth-first branch and bound with delaying alternatives and cutset dominance, after
// Demeulemeester and Herroelen (Management Science 38, 1992).
//
// A state is a time, the jobs that have finished, and those that are running. Its completions may
// let each running job go on, or put it off and start it afresh. From a state, every job starts as
// early as it can until a limit is passed. What runs at that moment in a best completion lies
// within some maximal set of the contenders that fits, and nothing else need start before one of
// that set ends. So each such set gives a child, and the best completion of a state is the best of
// theirs.
//
// A state that has begun the same jobs, is no later, and ends no running job later, has every
// completion that this one has. Only states whose subtrees are done are kept to cut others off.
#include "methods/resources/search.hpp"

#include <deque>

#include "methods/resources/search_bounds.hpp"

namespace cpmtrace {
namespace {

// A smaller problem is searched from the rule's own schedule, so that its tree can be followed.
constexpr std::size_t kMostJobsUnshuffled = 20;
// The ways out of a conflict are sorted this many entries at a time, which bounds their memory.
constexpr std::size_t kBatchEntries = 4096;
// Subsets that turn out not to be maximal are no nodes, but they must not go unlimited.
constexpr std::size_t kDeadEndsForANode = 16;

template <typename Whole>
class TreeSearch {
 public:
  TreeSearch(const WholeProject& project, const Jobs<Whole>& given, const SearchRequest& request)
      : project_(project),
        request_(request),
        jobs_(given),
        resources_(jobs_.limits.size()),
        waiting_(count_predecessors<Whole>(jobs_)),
        left_(jobs_.durations),
        finishes_(jobs_.size()),
        starts_(jobs_.size()),
        work_(resources_),
        begun_(jobs_.size()),
        // A fraction's digits are on the heap, with a denominator beside them.
        explored_(project.fits_machine()
                      ? 8
                      : 160 + Number(last_finish_of<Whole>(jobs_, jobs_.tails)).str().size()) {
    for (std::size_t job = 0; job < jobs_.size(); ++job) add_work(job, jobs_.durations[job]);
    if (is_searchable()) exclusive_ = exclusive_sets(jobs_);
  }

  SearchResult run() {
    Level& root = levels_.emplace_back();
    for (std::uint32_t job = 0; job < jobs_.size(); ++job) {
      if (waiting_[job] == 0) root.delayed.push_back(job);
    }
    NodeBound why;
    const Whole bound = bound_of(root, nullptr, &why);
    goal_ = request_.horizon ? whole(*request_.horizon) : bound;
    set_schedule_to_beat(why, bound);
    if (best_ > goal_ && bound < best_) {
      is_cut_short_ = !is_searchable();
      root.node = is_cut_short_ ? 0 : ++nodes_;
      root.why = why;
      if (!is_cut_short_) explore(0);
    }
    best_starts_.resize(std::min(best_starts_.size(), project_.size()));
    return {project_.in_time(best_starts_), why.value, nodes_, !is_cut_short_};
  }

 private:
  using Running = RunningJob<Whole>;

  // A maximal set of the contenders that fits.
  struct Way {
    Whole bound;
    Whole held_up;  // Breaks ties: the longest chain that is held up.
    std::uint32_t first;
    std::uint32_t end;
  };

  // A state, and the ways out of the conflict that it leads to.
  struct Level {
    Whole time{};
    std::vector<Running> running;
    std::vector<std::uint32_t> delayed;  // Their predecessors have all finished.
    std::size_t node = 0;
    NodeBound why;

    Whole conflict{};
    std::vector<Running> contenders;
    std::vector<std::uint32_t> finished;  // Between `time` and `conflict`.
    std::vector<Whole> free;
    std::vector<Whole> demands_from;  // The sums over the contenders from each position on.
    std::vector<std::uint32_t> kept;  // Positions among the contenders, rising.
    std::vector<std::uint32_t> entries;
    std::vector<Way> ways;
  };

  bool is_searchable() const { return jobs_.size() <= kMostJobsSearched; }
  bool is_over() const { return is_cut_short_ || best_ <= goal_; }
  Whole whole(const Number& time) const {
    return WholeProject::narrow<Whole>((time / project_.grain()).floor());
  }

  void set_schedule_to_beat(const NodeBound& why, const Whole& bound) {
    for (const Number& start : request_.first) best_starts_.push_back(whole(start));
    const Whole first = last_finish_of<Whole>(jobs_, best_starts_);
    if (const std::size_t n = jobs_.size(); n > kMostJobsUnshuffled && bound <= goal_) {
      const std::size_t rounds = is_searchable() ? std::min(n * n / 16, 20'000'000 / n / n) : 0;
      best_starts_ = improved_by_shuffling(jobs_, best_starts_, goal_,
                                           rounds / (project_.fits_machine() ? 1 : 50));
    }
    best_ = last_finish_of<Whole>(jobs_, best_starts_);
    if (request_.on_start) {
      std::vector<Number> shuffled = project_.in_time(best_starts_);
      shuffled.resize(best_ < first ? project_.size() : 0);
      request_.on_start(why, shuffled);
    }
    if (!request_.horizon || best_ <= goal_) return;
    best_ = goal_ + 1;
    best_starts_.clear();
  }

  void add_work(std::size_t job, const Whole& time) {
    for (std::size_t r = 0; r < resources_; ++r) work_[r] += time * jobs_.demands_of(job)[r];
  }

  void take(std::vector<Whole>& free, std::size_t job) const {
    for (std::size_t r = 0; r < resources_; ++r) free[r] -= jobs_.demands_of(job)[r];
  }
  void give_back(std::vector<Whole>& free, std::size_t job) const {
    for (std::size_t r = 0; r < resources_; ++r) free[r] += jobs_.demands_of(job)[r];
  }

  // Stops early once the bound reaches `enough`, if that is given. Fills in `why`, likewise.
  Whole bound_of(const Level& state, const Whole* enough, NodeBound* why) {
    Whole bound = state.time;
    const auto raise = [&](const Whole& value, NodeBound::Reason reason,
                           std::span<const std::size_t> members, std::size_t resource) {
      if (value <= bound) return;
      bound = value;
      if (why == nullptr) return;
      *why = {0, reason, {}, resource};
      for (const std::size_t job : members) {
        if (job < project_.size() && left_[job] != 0) why->activities.push_back(job);
      }
    };
    const auto chain = [&](std::size_t job, const Whole& finish) {
      raise(finish + jobs_.tails[job], NodeBound::Reason::path, {&job, 1}, 0);
    };
    for (const auto& [job, finish] : state.running) chain(job, finish);
    for (const std::uint32_t job : state.delayed) chain(job, state.time + jobs_.durations[job]);
    for (std::size_t r = 0; r < resources_; ++r) {
      Whole work = work_[r];
      for (const auto& [job, finish] : state.running)
        work -= (jobs_.durations[job] - finish + state.time) * jobs_.demands_of(job)[r];
      if (work <= (bound - state.time) * jobs_.limits[r]) continue;
      raise(state.time + quotient_up(work, jobs_.limits[r]), NodeBound::Reason::work, {},
            project_.resource(r));
    }
    if (enough != nullptr && bound >= *enough) return bound;
    for (const auto& [job, finish] : state.running) left_[job] = finish - state.time;
    for (const std::vector<std::size_t>& set : exclusive_) {
      Whole end = state.time;
      for (std::size_t k = 0; k < set.size(); ++k) {
        if (left_[set[k]] == 0) continue;
        end += left_[set[k]];
        raise(end + jobs_.tails[set[k]], NodeBound::Reason::exclusive, {set.data(), k + 1}, 0);
      }
    }
    for (const auto& entry : state.running) left_[entry.job] = jobs_.durations[entry.job];
    if (why != nullptr) why->value = project_.grain() * bound;
    return bound;
  }

  void finish(Level& level, const Running& entry) {
    const std::uint32_t job = entry.job;
    level.finished.push_back(job);
    starts_[job] = entry.finish - jobs_.durations[job];
    left_[job] = 0;
    add_work(job, -jobs_.durations[job]);
    begun_.flip(job);
    for (const auto& tie : jobs_.after[job]) {
      if (--waiting_[tie.job] > 0) continue;
      level.contenders.push_back(
          {static_cast<std::uint32_t>(tie.job), entry.finish + jobs_.durations[tie.job]});
    }
  }

  void undo_finishes(const Level& level) {
    for (const std::uint32_t job : level.finished) {
      left_[job] = jobs_.durations[job];
      add_work(job, jobs_.durations[job]);
      begun_.flip(job);
      for (const auto& tie : jobs_.after[job]) ++waiting_[tie.job];
    }
  }

  // Starts everything as early as it can, up to the first overload. False if there is none.
  bool advance(Level& level) {
    auto& contenders = level.contenders;
    contenders = level.running;
    for (const std::uint32_t job : level.delayed)
      contenders.push_back({job, level.time + jobs_.durations[job]});
    level.finished.clear();
    for (level.conflict = level.time;;) {
      for (std::size_t k = 0; k < contenders.size();) {
        if (contenders[k].finish > level.conflict) {
          ++k;
          continue;
        }
        const Running done = std::exchange(contenders[k], contenders.back());
        contenders.pop_back();
        finish(level, done);
      }
      if (contenders.empty()) return false;
      level.free = jobs_.limits;
      Whole next = contenders.front().finish;
      for (const auto& [job, finish] : contenders) {
        take(level.free, job);
        next = std::min(next, finish);
      }
      if (std::any_of(level.free.begin(), level.free.end(), [](const Whole& x) { return x < 0; }))
        return true;
      level.conflict = next;
    }
  }

  void open_conflict(Level& level) const {
    auto& contenders = level.contenders;
    std::sort(contenders.begin(), contenders.end(), [&](const Running& a, const Running& b) {
      const Whole one = jobs_.durations[a.job] + jobs_.tails[a.job];
      const Whole other = jobs_.durations[b.job] + jobs_.tails[b.job];
      return one != other ? one > other : a.job < b.job;
    });
    level.demands_from.assign((contenders.size() + 1) * resources_, Whole());
    for (std::size_t k = contenders.size(); k-- > 0;) {
      for (std::size_t r = 0; r < resources_; ++r) {
        level.demands_from[k * resources_ + r] =
            level.demands_from[(k + 1) * resources_ + r] + jobs_.demands_of(contenders[k].job)[r];
      }
    }
    level.free = jobs_.limits;
    level.kept.clear();
    keep_from(level, 0);
  }

  bool fits(const Level& level, std::size_t position) const {
    return fits_in(jobs_.demands_of(level.contenders[position].job), level.free.data(), resources_);
  }

  void keep_from(Level& level, std::uint32_t first) const {
    for (std::uint32_t k = first; k < level.contenders.size(); ++k) {
      if (!fits(level, k)) continue;
      take(level.free, level.contenders[k].job);
      level.kept.push_back(k);
    }
  }

  // Gives up the last contender that later ones could crowd out. False if there is none.
  bool keep_next(Level& level) const {
    while (!level.kept.empty()) {
      const std::uint32_t last = level.kept.back();
      level.kept.pop_back();
      give_back(level.free, level.contenders[last].job);
      if (fits_in(&level.demands_from[last * resources_], level.free.data(), resources_)) continue;
      keep_from(level, last + 1);
      return true;
    }
    return false;
  }

  bool keeps_maximal_set(const Level& level) const {
    std::size_t k = 0;
    for (const std::uint32_t kept : level.kept) {
      for (; k < kept; ++k) {
        if (fits(level, k)) return false;
      }
      ++k;
    }
    for (; k < level.contenders.size(); ++k) {
      if (fits(level, k)) return false;
    }
    return true;
  }

  static void step_down(const Level& level, std::span<const std::uint32_t> kept, Level& child) {
    child.running.clear();
    child.delayed.clear();
    child.time = level.contenders[kept.front()].finish;
    for (std::size_t k = 0, next = 0; k < level.contenders.size(); ++k) {
      const Running& entry = level.contenders[k];
      if (next == kept.size() || kept[next] != k) {
        child.delayed.push_back(entry.job);
        continue;
      }
      ++next;
      child.running.push_back(entry);
      child.time = std::min(child.time, entry.finish);
    }
  }

  // Lists the next batch of ways, the best bound first. False if it is the last.
  bool list_ways(Level& level, Level& child) {
    level.ways.clear();
    level.entries.clear();
    bool has_more = true;
    for (; has_more && level.entries.size() < kBatchEntries; has_more = keep_next(level)) {
      if (!keeps_maximal_set(level)) {
        if (++dead_ends_ / kDeadEndsForANode <= request_.most_nodes + kBatchEntries) continue;
        is_cut_short_ = true;
        return false;
      }
      step_down(level, level.kept, child);
      const auto first = static_cast<std::uint32_t>(level.entries.size());
      level.entries.insert(level.entries.end(), level.kept.begin(), level.kept.end());
      const std::uint32_t held = child.delayed.front();
      level.ways.push_back({bound_of(child, &best_, nullptr),
                            jobs_.durations[held] + jobs_.tails[held], first,
                            static_cast<std::uint32_t>(level.entries.size())});
    }
    std::sort(level.ways.begin(), level.ways.end(), [](const Way& a, const Way& b) {
      return std::tie(a.bound, a.held_up, a.first) < std::tie(b.bound, b.held_up, b.first);
    });
    return has_more;
  }

  // A state that has begun one job more dominates too, since it may still put that job off.
  std::size_t dominator_of(const Level& state) {
    for (const auto& [job, finish] : state.running) {
      begun_.flip(job);
      finishes_[job] = finish;
    }
    std::size_t twin = explored_.dominator(begun_, state.time, finishes_);
    for (std::size_t k = 0; twin == 0 && k < state.delayed.size(); ++k) {
      const std::uint32_t job = state.delayed[k];
      begun_.flip(job);
      finishes_[job] = state.time + jobs_.durations[job];
      twin = explored_.dominator(begun_, state.time, finishes_);
      finishes_[job] = 0;
      begun_.flip(job);
    }
    for (const auto& entry : state.running) {
      begun_.flip(entry.job);
      finishes_[entry.job] = 0;
    }
    return twin;
  }

  void remember(const Level& state) {
    for (const auto& entry : state.running) begun_.flip(entry.job);
    lasting_.clear();
    for (const auto& entry : state.running) {
      if (entry.finish > state.time) lasting_.push_back(entry);
    }
    explored_.add(begun_, state.time, lasting_, state.node);
    for (const auto& entry : state.running) begun_.flip(entry.job);
  }

  bool is_heard(const Level& state) const {
    return request_.listen && state.node <= request_.nodes_heard;
  }

  void report(std::size_t depth, SearchNode::Fate fate, std::size_t ways_or_twin) const {
    const Level& state = levels_[depth];
    const bool is_open = fate == SearchNode::Fate::branches || fate == SearchNode::Fate::completes;
    SearchNode node{.fate = fate,
                    .number = state.node,
                    .parent = depth == 0 ? 0 : levels_[depth - 1].node,
                    .bound = is_heard(state) ? state.why : NodeBound(),
                    .twin = is_open ? 0 : ways_or_twin,
                    .time = project_.grain() * (is_open ? state.conflict : state.time),
                    .starts = Starts(jobs_.size()),
                    .ways = is_open ? ways_or_twin : 0};
    if (depth > 0) node.delayed.assign(state.delayed.begin(), state.delayed.end());
    std::sort(node.delayed.begin(), node.delayed.end());
    for (std::size_t job = 0; job < jobs_.size(); ++job) {
      if (begun_.has(job)) node.starts[job] = project_.grain() * starts_[job];
    }
    for (const auto& [job, finish] : is_open ? state.contenders : state.running)
      node.starts[job] = project_.grain() * (finish - jobs_.durations[job]);
    node.starts.resize(project_.size());
    request_.listen(node);
  }

  void visit(std::size_t depth, const Way& way) {
    const Level& level = levels_[depth - 1];
    Level& child = levels_[depth];
    if (nodes_ >= request_.most_nodes) {
      is_cut_short_ = true;
      return;
    }
    child.node = ++nodes_;
    if (nodes_ % 4096 == 0 && request_.on_progress) request_.on_progress(nodes_);
    if (way.bound >= best_ && !is_heard(child)) return;
    step_down(level, {level.entries.data() + way.first, way.end - way.first}, child);
    if (is_heard(child)) bound_of(child, nullptr, &child.why);
    const std::size_t twin = way.bound >= best_ ? 0 : dominator_of(child);
    if (way.bound < best_ && twin == 0) {
      explore(depth);
      remember(child);
    } else if (is_heard(child)) {
      report(depth, twin == 0 ? SearchNode::Fate::bounded : SearchNode::Fate::dominated, twin);
    }
  }

  void explore(std::size_t depth) {
    if (levels_.size() == depth + 1) levels_.emplace_back();
    Level& level = levels_[depth];
    if (advance(level)) {
      open_conflict(level);
      for (bool has_more = true, is_first = true; has_more && !is_over(); is_first = false) {
        has_more = list_ways(level, levels_[depth + 1]);
        if (is_first && is_heard(level))
          report(depth, SearchNode::Fate::branches, has_more ? 0 : level.ways.size());
        for (std::size_t k = 0; k < level.ways.size() && !is_over(); ++k)
          visit(depth + 1, level.ways[k]);
      }
    } else {
      // Without a conflict, the longest chain is the schedule's length, and that was below the
      // best.
      best_ = level.conflict;
      best_starts_ = starts_;
      if (request_.listen) report(depth, SearchNode::Fate::completes, 0);
    }
    undo_finishes(level);
  }

  const WholeProject& project_;
  const SearchRequest& request_;
  const PlainJobs<Whole> jobs_;
  const std::size_t resources_;
  std::vector<std::vector<std::size_t>> exclusive_;

  // By job, for the jobs that have finished on the way to the present node.
  std::vector<std::size_t> waiting_;
  std::vector<Whole> left_;
  std::vector<Whole> finishes_;  // All 0, outside dominator_of().
  std::vector<Whole> starts_;
  std::vector<Whole> work_;  // By resource, of the jobs that have not finished.
  JobSet begun_;
  std::deque<Level> levels_;
  std::vector<Running> lasting_;
  Explored<Whole> explored_;

  Whole goal_{};
  Whole best_{};
  std::vector<Whole> best_starts_;
  std::size_t nodes_ = 0;
  std::size_t dead_ends_ = 0;
  bool is_cut_short_ = false;
};

}  // namespace

SearchResult search_schedules(const WholeProject& project, const SearchRequest& request) {
  return project.visit([&](const auto& jobs) { return TreeSearch(project, jobs, request).run(); });
}

std::size_t usual_node_budget(const WholeProject& project) {
  const std::size_t nodes = project.size() <= 40    ? 100'000'000
                            : project.size() <= 150 ? 10'000'000
                                                    : 2'000'000;
  return project.fits_machine() ? nodes : nodes / 200;
}

}  // namespace cpmtrace
