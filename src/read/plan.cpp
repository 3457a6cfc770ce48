// A summary starts with the first of its parts and finishes with the last. So a link into its start
// or out of its finish holds for every part, and is given to those that no other part implies it
// for. A link out of its start or into its finish holds for just one part, which must be plain.
#include "read/plan.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/problem_rules.hpp"

namespace cpmtrace {
namespace {

class Summaries {
 public:
  explicit Summaries(Plan& plan)
      : plan_(plan),
        rows_(plan.problem.activities),
        parts_(rows_.size()),
        depths_(rows_.size()),
        waits_(rows_.size()),
        held_{std::vector<std::size_t>(rows_.size()), std::vector<std::size_t>(rows_.size())} {
    plan.parents.resize(rows_.size(), kNowhere);
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      if (plan.parents[row] != kNowhere) parts_[plan.parents[row]].push_back(row);
      for (std::size_t above = row; above != kNowhere; above = plan.parents[above]) {
        if (++depths_[row] <= limits::kOutlineLevels) continue;
        refuse(row, fmt::format("is a part of itself, or lies deeper than the limit of {} levels; "
                                "check what it is a part of",
                                limits::kOutlineLevels));
      }
    }
  }

  // Gives whether each row is a summary.
  std::vector<bool> hand_links_on() {
    std::vector<bool> is_summary(rows_.size());
    for (const std::size_t row : plan_.headings) is_summary[row] = true;
    std::vector<Plan::Link> links = std::exchange(plan_.links, {});
    std::erase_if(links, [&](const Plan::Link& link) { return !observe(link); });
    for (const Plan::Link& link : links) {
      // Without parts, a heading carries its links as a milestone.
      is_summary[link.earlier] = is_summary[link.later] = false;
      hand_on(link);
    }
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      if (parts_[row].empty()) continue;
      is_summary[row] = true;
      if (rows_[row].not_before == 0) continue;
      for (const std::size_t part : ends_of(row, kFirst))
        rows_[part].not_before = std::max(rows_[part].not_before, rows_[row].not_before);
    }
    return is_summary;
  }

 private:
  static constexpr std::size_t kFirst = 0;
  static constexpr std::size_t kLast = 1;

  [[noreturn]] void refuse(std::size_t row, const std::string& fault) const {
    throw InputError(plan_.problem.source, rows_[row].line,
                     activity_label(rows_[row]) + " " + fault);
  }

  // The deepest row that holds both, or kNowhere.
  std::size_t common_summary(std::size_t one, std::size_t other) const {
    while (one != other && one != kNowhere && other != kNowhere) {
      std::size_t& deeper = depths_[one] > depths_[other] ? one : other;
      deeper = plan_.parents[deeper];
    }
    return one == other ? one : kNowhere;
  }

  // False for a link between a summary and a part of it, which says no more than that.
  bool observe(const Plan::Link& link) {
    const LinkTerms& terms = plan_.terms[link.terms];
    const std::size_t common = common_summary(link.earlier, link.later);
    if (link.earlier != link.later && (common == link.earlier || common == link.later)) {
      if (terms.lag == 0) return false;
      refuse(link.later, "has a lag between a summary and its own part; link the parts instead");
    }
    waits_[link.later] = true;
    if (common == kNowhere || terms.lag < 0) return true;
    const auto hold = [&](std::size_t& depth) { depth = std::max(depth, depths_[common]); };
    if (!enters_finish(terms.type)) hold(held_[kFirst][link.later]);
    if (!leaves_start(terms.type)) hold(held_[kLast][link.earlier]);
    return true;
  }

  void collect(std::size_t row, std::size_t end, std::size_t depth,
               std::vector<std::size_t>& found) const {
    if (parts_[row].empty()) found.push_back(row);
    for (const std::size_t part : parts_[row]) {
      if (held_[end][part] < depth) collect(part, end, depth, found);
    }
  }

  // The activities that may start, or finish, a row.
  const std::vector<std::size_t>& ends_of(std::size_t row, std::size_t end) {
    const auto [place, is_new] = ends_.try_emplace({row, end});
    if (is_new) collect(row, end, depths_[row], place->second);
    return place->second;
  }

  bool start_together(std::size_t summary) {
    for (const std::size_t first : ends_of(summary, kFirst)) {
      for (std::size_t row = first; row != summary; row = plan_.parents[row]) {
        if (waits_[row] || rows_[row].not_before != 0) return false;
      }
    }
    return true;
  }

  void hand_on(const Plan::Link& link) {
    if (parts_[link.earlier].empty() && parts_[link.later].empty())
      return plan_.link(link.earlier, link.later, link.terms);
    const LinkTerms& terms = plan_.terms[link.terms];
    const auto& tails = ends_of(link.earlier, leaves_start(terms.type) ? kFirst : kLast);
    const auto& heads = ends_of(link.later, enters_finish(terms.type) ? kLast : kFirst);
    if ((leaves_start(terms.type) && tails.size() > 1 && !start_together(link.earlier)) ||
        (enters_finish(terms.type) && heads.size() > 1) ||
        (terms.is_percent && !parts_[link.earlier].empty())) {
      refuse(link.later,
             fmt::format("has an {} link from {}, and it is not clear which part of the summary it "
                         "means; put the link on that part",
                         letters_of(terms.type), in_quotes(rows_[link.earlier].id)));
    }
    for (const std::size_t head : heads) {
      for (const std::size_t tail : tails) plan_.link(tail, head, link.terms);
    }
  }

  Plan& plan_;
  std::vector<Activity>& rows_;
  std::vector<std::vector<std::size_t>> parts_;
  std::vector<std::size_t> depths_;  // From 1.
  std::vector<bool> waits_;          // Whether it has a predecessor.
  // The depth of the deepest summary in which another row starts before it, or finishes after it.
  std::vector<std::size_t> held_[2];
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> ends_;
};

void write_links(Plan& plan) {
  std::vector<Activity>& rows = plan.problem.activities;
  std::vector<std::uint32_t> counts(rows.size());
  for (const Plan::Link& link : plan.links) ++counts[link.later];
  for (const Plan::Link& link : plan.links) {
    const Activity& earlier = rows[link.earlier];
    std::vector<std::string>& after = rows[link.later].after;
    after.reserve(counts[link.later]);
    if (link.terms == 0) {
      after.push_back(earlier.id);
      continue;
    }
    const LinkTerms& terms = plan.terms[link.terms];
    after.push_back(link_text(earlier.id, terms.type,
                              terms.is_percent ? terms.lag * earlier.duration / 100 : terms.lag));
  }
}

}  // namespace

void Plan::link(std::size_t earlier, std::size_t later, std::size_t its_terms) {
  if (links.size() == limits::kLinks)
    check_link_count(links.size() + 1, problem.source, problem.activities[later].line);
  links.push_back({static_cast<std::uint32_t>(earlier), static_cast<std::uint32_t>(later),
                   static_cast<std::uint32_t>(its_terms)});
}

void Plan::leave_out(const std::vector<bool>& marked) {
  std::erase_if(links,
                [&](const Link& link) { return marked[link.earlier] || marked[link.later]; });
  for (std::size_t row = 0; row < marked.size(); ++row) {
    if (!marked[row]) continue;
    headings.push_back(row);
    if (!parents.empty()) parents[row] = kNowhere;
  }
}

std::size_t Plan::add_terms(LinkTerms more) {
  terms.push_back(std::move(more));
  return terms.size() - 1;
}

std::vector<std::size_t> parents_by_level(const std::vector<std::size_t>& levels) {
  std::vector<std::size_t> parents(levels.size(), kNowhere);
  for (std::size_t row = 1; row < levels.size(); ++row) {
    std::size_t above = row - 1;
    while (above != kNowhere && levels[above] >= levels[row]) above = parents[above];
    parents[row] = above;
  }
  return parents;
}

Problem problem_from_plan(Plan plan, std::vector<std::string>& notices) {
  constexpr std::size_t kMostNamed = 8;
  std::vector<bool> is_summary;
  if (!plan.parents.empty() || !plan.headings.empty()) is_summary = Summaries(plan).hand_links_on();
  write_links(plan);
  if (is_summary.empty()) return std::move(plan.problem);

  std::vector<Activity> kept;
  std::vector<std::string> named;
  for (std::size_t row = 0; row < is_summary.size(); ++row) {
    Activity& activity = plan.problem.activities[row];
    if (!is_summary[row]) {
      kept.push_back(std::move(activity));
    } else if (named.size() < kMostNamed) {
      named.push_back(in_quotes(activity.name.empty() ? activity.id : activity.name));
    }
  }
  if (const std::size_t more = is_summary.size() - kept.size() - named.size())
    named.push_back(fmt::format("{} more", more));
  const bool has_parts = std::any_of(plan.parents.begin(), plan.parents.end(),
                                     [](std::size_t row) { return row != kNowhere; });
  if (!named.empty())
    notices.push_back("not counted as work: " + join(named, ", ") +
                      (has_parts ? "; a summary's links go to its parts" : ""));
  plan.problem.activities = std::move(kept);
  return std::move(plan.problem);
}

}  // namespace cpmtrace
