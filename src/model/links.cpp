#include "model/links.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/name_index.hpp"
#include "base/suggest.hpp"
#include "cpmtrace/error.hpp"
#include "model/network_builder.hpp"
#include "model/ordering.hpp"

namespace cpmtrace {
namespace {

// Lags are in the project's unit. The library converts nothing, so it lets no second unit pass.
class LagUnit {
 public:
  explicit LagUnit(const Problem& problem) : problem_(problem), unit_(problem.unit) {}

  void check(const Activity& activity, const std::string& text, std::string_view unit) {
    if (unit.empty()) return;
    const bool is_word =
        std::none_of(unit.begin(), unit.end(), [](char c) { return c >= ' ' && c < 'A'; });
    if (unit_.empty() && is_word) unit_ = unit;
    const std::size_t shared = std::min(unit.size(), unit_.size());
    if (is_word && std::equal(unit.begin(), unit.begin() + shared, unit_.begin(),
                              [](char a, char b) { return (a | ' ') == (b | ' '); })) {
      return;
    }
    throw InputError(problem_.source, activity.line,
                     fmt::format("activity '{}' has the link '{}', whose lag is not in {}; give "
                                 "it as a plain number in that unit",
                                 activity.id, text, unit_.empty() ? "the durations' unit" : unit_));
  }

 private:
  const Problem& problem_;
  std::string_view unit_;
};

std::vector<Link> links_of_arrows(const Project& project) {
  const Network& network = project.network();
  std::vector<Link> links;
  std::vector<std::vector<std::size_t>> ended(network.node_count());
  for (NodeIndex node = 0; node < ended.size(); ++node) {
    auto& here = ended[node];
    for (const ArcIndex arc : network.arcs_into(node)) {
      if (!is_only_a_link(project, arc)) {
        here.push_back(arc);
        continue;
      }
      const auto& carried = ended[network.arc(arc).tail];
      here.insert(here.end(), carried.begin(), carried.end());
    }
    std::sort(here.begin(), here.end());
    here.erase(std::unique(here.begin(), here.end()), here.end());
    for (const ArcIndex arc : network.arcs_from(node)) {
      if (is_only_a_link(project, arc)) continue;
      if (links.size() + here.size() > limits::kLinks) {
        throw InputError(project.problem().source, 0,
                         "these arrows stand for too many links to be shown as nodes; keep to "
                         "arrows");
      }
      for (const std::size_t other : here) links.push_back({other, arc, {}, {}});
    }
  }
  return links;
}

}  // namespace

Links::Links(const Problem& problem, std::vector<Link> links)
    : links_(std::move(links)),
      into_(problem.activities.size() + 1),
      out_of_(problem.activities.size() + 1) {
  const auto key = [](const Link& link) {
    return std::tie(link.to, link.from, link.type, link.lag);
  };
  const auto before = [&](const Link& a, const Link& b) { return key(a) < key(b); };
  // They mostly come by successor already, and then only each one's few need sorting.
  const auto by_successor = [](const Link& a, const Link& b) { return a.to < b.to; };
  if (!std::is_sorted(links_.begin(), links_.end(), by_successor)) {
    std::sort(links_.begin(), links_.end(), by_successor);
  }
  for (auto first = links_.begin(), last = first; first != links_.end(); first = last) {
    while (last != links_.end() && last->to == first->to) ++last;
    std::sort(first, last, before);
  }
  links_.erase(std::unique(links_.begin(), links_.end(),
                           [&](const Link& a, const Link& b) { return key(a) == key(b); }),
               links_.end());

  std::vector<Arc> arcs;
  arcs.reserve(links_.size());
  for (const Link& link : links_) {
    are_fixed_arcs_ = are_fixed_arcs_ && link.is_fixed_arc();
    ++into_[link.to + 1];
    ++out_of_[link.from];
    arcs.push_back({link.from, link.to});
  }
  std::partial_sum(into_.begin(), into_.end(), into_.begin());
  std::partial_sum(out_of_.begin(), out_of_.end(), out_of_.begin());
  leaving_.resize(links_.size());
  for (std::size_t k = links_.size(); k-- > 0;) leaving_[--out_of_[links_[k].from]] = k;

  Ordering ordering = order_topologically(problem.activities.size(), arcs);
  for (std::size_t& link : ordering.cycle) link = arcs[link].tail;
  if (!ordering.cycle.empty()) refuse_cycle(problem, ordering.cycle);
  order_ = std::move(ordering.nodes);
}

Links read_links(const Problem& problem) {
  NameIndex ids(problem.activities.size());
  std::size_t count = 0;
  for (const Activity& activity : problem.activities) {
    ids.insert(activity.id);
    count += activity.after.size();
  }
  LagUnit unit(problem);
  std::vector<Link> links;
  links.reserve(count);
  for (std::size_t k = 0; k < problem.activities.size(); ++k) {
    const Activity& activity = problem.activities[k];
    for (const std::string& text : activity.after) {
      if (const auto position = ids.find(text)) {
        links.push_back({*position, k, {}, {}});
        continue;
      }
      const auto parts = split_link(text);
      const std::string_view id = parts ? parts->id : text;
      const auto position = ids.find(id);
      if (!parts || !position) {
        throw InputError(
            problem.source, activity.line,
            fmt::format("activity '{}' has the unknown predecessor '{}'; {}", activity.id, id,
                        suggestion(id, ids.names(), "add that activity or correct the id")));
      }
      unit.check(activity, text, parts->unit);
      links.push_back({*position, k, parts->type, parts->lag});
    }
  }
  return {problem, std::move(links)};
}

const Links* lagged_links(const Project& project) { return project.links_.get(); }

std::shared_ptr<const Links> links_of(const Project& project) {
  if (const Links* kept = lagged_links(project)) return {kept, [](const Links*) {}};
  const Problem& problem = project.problem();
  return std::make_shared<const Links>(
      project.in_arrow_form() ? Links(problem, links_of_arrows(project)) : read_links(problem));
}

// Authors draw their dummies with no time, and with no id or one that says so.
bool is_only_a_link(const Project& project, ArcIndex arc) {
  if (project.is_dummy(arc)) return true;
  const Activity& activity = project.problem().activities[arc];
  if (!project.in_arrow_form() || activity.divisible || activity.duration != 0 ||
      activity.not_before != 0)
    return false;
  const auto says_dummy = [](const std::string& text) {
    return text.starts_with("dummy") || text.starts_with("Dummy") || text.starts_with("DUMMY");
  };
  return says_dummy(activity.id) || says_dummy(activity.name) ||
         (activity.name.empty() && activity.id == activity.from + "-" + activity.to);
}

}  // namespace cpmtrace
