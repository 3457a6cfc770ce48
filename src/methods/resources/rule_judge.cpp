// Looks for tie-breaks under which a rule gives a written schedule. Where there are none, it takes
// the written start as it stands and goes on, so that one slip costs once.
//
// It shares no code with the schemes. The parallel one is read as a serial one that takes whatever
// can start soonest, and of those the best.
#include "methods/resources/rule_judge.hpp"

#include <algorithm>
#include <set>

#include "base/work_meter.hpp"
#include "model/links.hpp"

namespace cpmtrace {
namespace {

class RuleJudge {
 public:
  RuleJudge(const Project& project, const PriorityRule& rule, bool is_parallel,
            const Starts& written)
      : project_(project),
        problem_(project.problem()),
        links_(links_of(project)),
        priorities_(priorities_by(rule, project)),
        is_parallel_(is_parallel),
        written_(written) {
    for (Number& priority : priorities_) priority *= rule.prefers_most ? -1 : 1;
    for (std::size_t r = 0; r < problem_.resources.size(); ++r)
      demands_.push_back(demands_for(problem_, r));
  }

  RuleJudgement judge() const {
    RuleJudgement judgement;
    Progress now = at_the_start();
    for (;;) {
      now = furthest_from(std::move(now));
      const std::vector<Choice> choices = choices_at(now);
      if (choices.empty()) break;
      const auto unwritten = std::find_if(choices.begin(), choices.end(),
                                          [&](const Choice& one) { return !written_[one.first]; });
      const auto& [activity, due] = unwritten != choices.end() ? *unwritten : choices.front();
      if (written_[activity]) {
        judgement.slips.push_back({activity, due, now.placed});
      } else if (!judgement.next) {
        judgement.next = {activity, due};
      }
      now.placed[activity] = written_[activity].value_or(due);
      now.clock = due;
    }
    judgement.right = std::move(now.right);
    return judgement;
  }

  std::optional<Number> shortest() const {
    constexpr std::size_t kMostStates = 400;
    std::optional<Number> least;
    std::set<Starts> seen;
    for (std::vector<Progress> open{at_the_start()}; !open.empty();) {
      if (seen.size() > kMostStates) return std::nullopt;
      const Progress now = std::move(open.back());
      open.pop_back();
      const std::vector<Choice> choices = choices_at(now);
      const Number end = end_of(problem_, now.placed);
      if (choices.empty()) least = std::min(least.value_or(end), end);
      for (const auto& [activity, start] : choices) {
        Progress next{now.placed, start};
        next.placed[activity] = start;
        if (seen.insert(next.placed).second) open.push_back(std::move(next));
      }
    }
    return least;
  }

 private:
  using Choice = std::pair<std::size_t, Number>;

  struct Progress {
    Starts placed;
    Number clock{};
    std::vector<std::size_t> right{};
  };

  Progress at_the_start() const {
    Progress start{Starts(written_.size())};
    for (std::size_t k = 0; k < written_.size(); ++k) {
      if (is_only_a_link(project_, k)) start.placed[k] = 0;
    }
    return start;
  }

  std::optional<Number> earliest(const Progress& now, const std::vector<Usage>& usages,
                                 std::size_t k) const {
    const Number& duration = problem_.activities[k].duration;
    Number start = std::max(problem_.activities[k].not_before, is_parallel_ ? now.clock : 0);
    for (const Link& link : links_->into(k)) {
      const auto& before = now.placed[link.from];
      if (!before) return std::nullopt;
      start =
          std::max(start, *before + link.offset(problem_.activities[link.from].duration, duration));
    }
    for (bool has_moved = duration > 0; std::exchange(has_moved, false);) {
      for (std::size_t r = 0; r < usages.size(); ++r) {
        const auto& limit = problem_.resources[r].limit;
        if (!limit || demands_[r][k] == 0) continue;
        for (const auto& [from, to, use] : usages[r].stretches()) {
          if (to <= start || from >= start + duration || use + demands_[r][k] <= *limit) continue;
          start = to;
          has_moved = true;
        }
      }
    }
    return start;
  }

  // All that the rule may place next.
  std::vector<Choice> choices_at(const Progress& now) const {
    spend_work(written_.size() * (1 + demands_.size()));
    std::vector<Usage> usages;
    for (std::size_t r = 0; r < demands_.size(); ++r) usages.emplace_back(problem_, r, now.placed);
    const auto key = [&](const Choice& choice) {
      return std::pair(is_parallel_ ? choice.second : 0, priorities_[choice.first]);
    };
    std::vector<Choice> best;
    for (std::size_t k = 0; k < written_.size(); ++k) {
      const auto start = now.placed[k] ? std::nullopt : earliest(now, usages, k);
      if (!start) continue;
      if (!best.empty() && key({k, *start}) < key(best.front())) best.clear();
      if (best.empty() || key({k, *start}) == key(best.front())) best.emplace_back(k, *start);
    }
    return best;
  }

  Progress furthest_from(Progress start) const {
    Progress furthest = start;
    std::set<std::vector<bool>> seen;
    std::vector<Progress> open{std::move(start)};
    while (!open.empty()) {
      Progress now = std::move(open.back());
      open.pop_back();
      const std::vector<Choice> choices = choices_at(now);
      if (now.right.size() > furthest.right.size()) furthest = now;
      if (choices.empty()) break;
      for (auto choice = choices.rbegin(); choice != choices.rend(); ++choice) {
        if (written_[choice->first] != choice->second) continue;
        Progress next{now.placed, choice->second, now.right};
        next.placed[choice->first] = choice->second;
        next.right.push_back(choice->first);
        std::vector<bool> set(next.placed.size());
        for (const std::size_t k : next.right) set[k] = true;
        if (seen.insert(std::move(set)).second) open.push_back(std::move(next));
        // One that frees no other can go first without loss: it is where it will be in any case.
        if (links_->out_of(choice->first).empty()) break;
      }
    }
    return furthest;
  }

  const Project& project_;
  const Problem& problem_;
  std::shared_ptr<const Links> links_;
  std::vector<Number> priorities_;  // The least is the best.
  std::vector<std::vector<Number>> demands_;
  bool is_parallel_;
  const Starts& written_;
};

}  // namespace

RuleJudgement judge_by_rule(const Project& project, const PriorityRule& rule, bool is_parallel,
                            const Starts& written) {
  return RuleJudge(project, rule, is_parallel, written).judge();
}

std::optional<Number> shortest_by_rule(const Project& project, const PriorityRule& rule,
                                       bool is_parallel) {
  const Starts unwritten(project.problem().activities.size());
  return RuleJudge(project, rule, is_parallel, unwritten).shortest();
}

}  // namespace cpmtrace
