#include "marking/drawn_arrows.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "model/drawn_network.hpp"
#include "model/presentation.hpp"
#include "narration/phrases.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace::checking {
namespace {

// Beyond these, one more finding of a kind teaches nothing.
constexpr std::size_t kMostPairsTold = 6;

bool looks_like_a_dummy(std::string_view label) {
  std::string word = lower_case(trimmed(label));
  while (!word.empty() &&
         std::string_view("0123456789 _-'.()").find(word.back()) != std::string_view::npos)
    word.pop_back();
  if (word.empty()) return label.find_first_of("123456789") == std::string_view::npos;
  static const std::set<std::string, std::less<>> kWords = {
      "d", "dum",      "dummy",   "(dummy",   "dummy activity", "none",   "–",
      "—", "ficticia", "fictive", "fictícia", "fittizia",       "schein", "scheinvorgang"};
  return kWords.contains(word);
}

class DrawingMarker {
 public:
  explicit DrawingMarker(const Project& project)
      : project_(project), words_(project), glossary_(project) {}

  MarkedDrawing mark(const std::vector<Names>& arrows) {
    if (!read(arrows)) return std::move(marked_);
    const DrawingVerdict verdict = judge_drawing(project_, drawing_);
    tell_shape(verdict);
    tell_precedences(verdict);
    if (verdict.is_right()) remark_on(verdict);
    marked_.share = share_of(verdict);
    if (verdict.is_network() && marked_.share * 2 >= 1) marked_.own = own_problem();
    return std::move(marked_);
  }

 private:
  std::size_t count() const { return project_.problem().activities.size(); }

  bool cannot_read(const std::string& written, const Text& why) {
    marked_.findings.push_back({Mistake::unreadable, "network", written, why});
    return false;
  }

  NodeIndex event_named(const std::string& name) {
    const auto [place, is_new] = events_.try_emplace(lower_case(name), names_.size());
    if (is_new) names_.push_back(name);
    return place->second;
  }

  bool read(const std::vector<Names>& arrows) {
    if (has_lags(project_))
      return cannot_read(
          "", "This problem has lags, which drawn arrows cannot show; leave the network out.");
    if (count() > kMostActivitiesJudged || arrows.size() > kMostArrowsJudged) {
      return cannot_read("", say("A drawn network is marked for up to @ activities and @ arrows.",
                                 kMostActivitiesJudged, kMostArrowsJudged));
    }
    std::set<std::string> labels;
    for (const Names& arrow : arrows) {
      if (arrow.size() == 3) labels.insert(arrow[2]);
    }
    for (const Names& arrow : arrows) {
      if (arrow.size() < 2 || arrow.size() > 3 || arrow[0].empty() || arrow[1].empty()) {
        cannot_read(
            join(arrow, ", "),
            "Write each arrow as its first event, its last event, and its activity or 'dummy'.");
        continue;
      }
      DrawnArrow& drawn = drawing_.arrows.emplace_back();
      drawn.tail = event_named(arrow[0]);
      drawn.head = event_named(arrow[1]);
      if (arrow.size() == 2) continue;
      const std::string& label = arrow[2];
      const auto found = glossary_.find(Glossary::Sort::activity, label);
      const bool is_activity = found && !is_only_a_link(project_, *found);
      // Beside an activity D, a small d is a dummy.
      const bool is_taken = is_activity && project_.arc_name(*found) != label &&
                            labels.contains(project_.arc_name(*found));
      if (is_activity && !(is_taken && looks_like_a_dummy(label))) {
        drawn.activity = found;
      } else if (!found && !looks_like_a_dummy(label)) {
        cannot_read(label, "There is no such activity. For a dummy, write 'dummy'.");
      }
    }
    drawing_.events = names_.size();
    return marked_.findings.empty();
  }

  Text ends_of(std::size_t arrow) const {
    return say("$@ -> @$", names_[drawing_.arrows[arrow].tail],
               names_[drawing_.arrows[arrow].head]);
  }

  const DrawnArrow& arrow_of(std::size_t activity) const {
    return *std::find_if(
        drawing_.arrows.begin(), drawing_.arrows.end(),
        [activity](const DrawnArrow& arrow) { return arrow.activity == activity; });
  }

  void tell_shape(const DrawingVerdict& verdict) {
    const auto fault = [this](Text why, Text instead) {
      marked_.findings.push_back(
          {Mistake::not_a_network, "network", "", std::move(why), std::move(instead)});
    };
    if (!verdict.missing.empty()) {
      fault(say("There is no arrow for @.", words_.arcs(verdict.missing)), "Draw every activity.");
    }
    if (!verdict.repeated.empty()) {
      fault(say("There is more than one arrow for @.", words_.arcs(verdict.repeated)),
            "Draw each activity once, and carry its other precedences by dummies.");
    }
    if (!verdict.cycle.empty()) {
      fault(say("These arrows lead round in a loop: @.",
                listed(abridged(
                    each(verdict.cycle, [this](std::size_t arrow) { return ends_of(arrow); })))),
            "Is one of them drawn the wrong way round?");
    }
  }

  void tell_precedences(const DrawingVerdict& verdict) {
    const auto tell = [this](const std::vector<ActivityPair>& pairs, Mistake mistake) {
      for (std::size_t k = 0; k < std::min(pairs.size(), kMostPairsTold); ++k) {
        const auto [earlier, later] = pairs[k];
        const Text first = words_.arc(earlier);
        const Text second = words_.arc(later);
        const std::string& end = names_[arrow_of(earlier).head];
        const std::string& start = names_[arrow_of(later).tail];
        Finding finding{mistake, "the start of " + project_.arc_name(later), "event " + start};
        if (mistake == Mistake::precedence_lost) {
          finding.why = say(
              "@ must wait for @. But @ ends at event @, and nothing leads from there to event @.",
              second, first, first, end, start);
          finding.instead = say("Lead from the end of @ to the start of @, by a dummy if need be.",
                                first, second);
        } else {
          finding.why =
              say("@ need not wait for @. But @ ends at event @, @.", second, first, first, end,
                  end == start ? say("where @ starts", second)
                               : say("and dummies lead from there to event @", start));
          finding.instead = say("Start @ at an event that @ does not lead to.", second, first);
        }
        marked_.findings.push_back(std::move(finding));
      }
    };
    tell(verdict.lost, Mistake::precedence_lost);
    tell(verdict.added, Mistake::precedence_added);
  }

  void remark_on(const DrawingVerdict& verdict) {
    auto& remarks = marked_.remarks;
    if (const auto& needless = verdict.needless_dummies; !needless.empty()) {
      remarks.push_back(say(
          needless.size() == 1
              ? "The dummy @ is not needed: rub it out, or make its two events one."
              : "The dummies @ are not needed: rub each out, or make its two events one.",
          listed(abridged(each(needless, [this](std::size_t arrow) { return ends_of(arrow); })))));
    }
    if (!verdict.twins.empty()) {
      remarks.push_back(
          say("@ and @ join the same two events. Many examiners want a dummy to tell them apart.",
              words_.arc(verdict.twins.front().first), words_.arc(verdict.twins.front().second)));
    }
    const auto loose = [&](const std::vector<NodeIndex>& events, const char* verb) {
      if (events.size() < 2) return;
      remarks.push_back(say(
          "The network @ at events @. It is usual to have only one such event.", verb,
          listed(abridged(each(events, [this](NodeIndex event) { return Text(names_[event]); })))));
    };
    loose(verdict.first_events, "starts");
    loose(verdict.last_events, "ends");
    for (std::size_t k = 0; k < drawing_.arrows.size(); ++k) {
      const auto tail = Number::parse(names_[drawing_.arrows[k].tail]);
      const auto head = Number::parse(names_[drawing_.arrows[k].head]);
      if (!tail || !head || *tail < *head) continue;
      remarks.push_back(
          say("The arrow @ leads to a lower number. It is usual to number the events forwards.",
              ends_of(k)));
      break;
    }
  }

  // Each activity that is wrongly placed costs two shares, so that a guess, such as all in one
  // chain or all side by side, earns next to nothing.
  Number share_of(const DrawingVerdict& verdict) const {
    if (!verdict.repeated.empty() || !verdict.cycle.empty()) return 0;
    std::set<std::size_t> misplaced(verdict.missing.begin(), verdict.missing.end());
    for (const auto* pairs : {&verdict.lost, &verdict.added}) {
      for (const ActivityPair& pair : *pairs) misplaced.insert(pair.second);
    }
    return std::max<Number>(0, 1 - Number(2 * misplaced.size()) / count());
  }

  // Activities keep their positions, so an index means the same in both problems.
  std::optional<Problem> own_problem() const {
    if (project_.in_arrow_form()) return std::nullopt;
    Problem own = project_.problem();
    own.diagram = Diagram::arrows;
    own.task = Task::solve;
    std::set<std::string> ids;
    for (const Activity& activity : own.activities) ids.insert(activity.id);
    for (const DrawnArrow& arrow : drawing_.arrows) {
      Activity& activity =
          arrow.activity ? own.activities[*arrow.activity] : own.activities.emplace_back();
      activity.from = names_[arrow.tail];
      activity.to = names_[arrow.head];
      activity.after.clear();
      if (arrow.activity) continue;
      activity.id = fmt::format("dummy {}-{}", activity.from, activity.to);
      while (!ids.insert(activity.id).second) activity.id += '\'';
    }
    return own;
  }

  const Project& project_;
  Phrases words_;
  Glossary glossary_;
  std::map<std::string, NodeIndex> events_;
  Names names_;
  DrawnNetwork drawing_;
  MarkedDrawing marked_;
};

}  // namespace

MarkedDrawing mark_drawing(const Project& project, const std::vector<Names>& arrows) {
  return DrawingMarker(project).mark(arrows);
}

}  // namespace cpmtrace::checking
