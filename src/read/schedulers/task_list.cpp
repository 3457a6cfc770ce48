#include "read/schedulers/task_list.hpp"

#include <algorithm>

#include "base/fields.hpp"
#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/problem_rules.hpp"

namespace cpmtrace {

TaskList::TaskList(const std::string& source, std::string_view program) : program_(program) {
  plan_.problem.source = source;
}

void TaskList::refuse(std::size_t line, const std::string& fault) const {
  throw InputError(plan_.problem.source, line, fault);
}

Activity& TaskList::add(std::string_view key, std::size_t level, std::size_t line) {
  check_activity_count(levels_.size() + 1, plan_.problem.source, line);
  if (printable(key).empty() || !rows_.emplace(key, levels_.size()).second) {
    refuse(line, fmt::format("in {}, each task needs an id of its own, but this one has {}",
                             program_, key.empty() ? "none" : in_quotes(key)));
  }
  levels_.push_back(level);
  return plan_.problem.activities.emplace_back(Activity{.id = printable(key), .line = line});
}

void TaskList::drop(std::string_view key, std::string_view what) {
  rows_.emplace(key, kNowhere);
  leave_out(what);
}

void TaskList::link(std::string_view earlier, std::string_view later, LinkTerms terms,
                    std::size_t line) {
  check_link_count(links_.size() + 1, plan_.problem.source, line);
  const bool plain = terms.type == LinkType::finish_start && terms.lag == 0;
  links_.push_back({std::string(earlier), std::string(later),
                    plain ? 0 : plan_.add_terms(std::move(terms)), line});
}

void TaskList::leave_out(std::string_view what) {
  if (std::count(left_out_.begin(), left_out_.end(), what) == 0) left_out_.emplace_back(what);
}

Number TaskList::number(std::string_view text, std::string_view what, std::size_t line) const {
  if (auto value = parse_number(text, plan_.problem.source, line)) return std::move(*value);
  refuse(line, fmt::format("{} is {}, which is not a number; save it again as {}", what,
                           text.empty() ? "missing" : in_quotes(text), program_));
}

Problem TaskList::finish(std::string_view unit, const Number& unit_length,
                         const ReadOptions& options) {
  const std::string source = plan_.problem.source;
  refuse_columns_option(options, source);
  if (levels_.empty()) refuse(0, fmt::format("this is {}, but it has no tasks", program_));
  for (const KeyedLink& link : links_) {
    const auto row_of = [&](const std::string& key) {
      if (const auto found = rows_.find(key); found != rows_.end()) return found->second;
      refuse(link.line, fmt::format("a link names the task {}, which is not in the file; add that "
                                    "task or remove the link",
                                    in_quotes(key)));
    };
    const std::size_t earlier = row_of(link.earlier);
    const std::size_t later = row_of(link.later);
    if (earlier != kNowhere && later != kNowhere) plan_.link(earlier, later, link.terms);
  }
  for (Activity& activity : plan_.problem.activities) {
    activity.duration /= unit_length;
    activity.not_before /= unit_length;
  }
  for (LinkTerms& terms : plan_.terms) terms.lag /= terms.is_percent ? Number(1) : unit_length;
  plan_.problem.unit = unit;
  plan_.parents = parents_by_level(levels_);

  notify(options, source,
         fmt::format("read as {}, in {}{}", program_, unit,
                     left_out_.empty() ? "" : "; left out: " + join(left_out_, ", ")));
  std::vector<std::string> notices;
  Problem problem = problem_from_plan(std::move(plan_), notices);
  for (const std::string& notice : notices) notify(options, source, notice);
  return problem;
}

}  // namespace cpmtrace
