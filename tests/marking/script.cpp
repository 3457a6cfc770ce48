#include "marking/script.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "methods/registry.hpp"
#include "support/problems.hpp"
#include "trace/vocabulary.hpp"
#include "worksheet/worksheet_writer.hpp"

namespace cpmtrace::testing {
namespace {

// Random networks seldom need a backward label. Those with a cheap bridge often do.
Problem bridge(Random& random, Kind kind) {
  Problem problem = arrows("1-2:1 1-3:1 2-3:1 2-4:1 3-4:1");
  for (Activity& activity : problem.activities) {
    const bool is_bridge = activity.from == "2" && activity.to == "3";
    const bool is_long = activity.from + activity.to == "13" || activity.from + activity.to == "24";
    const int normal = is_long ? random.between(5, 8) : random.between(3, 6);
    if (kind == Kind::divisible) {
      activity.divisible = !is_long || random.one_in(2);
      activity.duration = activity.divisible ? 0 : normal;
      continue;
    }
    activity.duration = normal;
    activity.crash_duration = random.between(0, 2);
    activity.slope = is_bridge ? random.between(1, 2) : random.between(2, 9);
    activity.cost = random.between(5, 20);
  }
  if (kind == Kind::divisible) problem.work = random.between(5, 40);
  return problem;
}

Problem draw(Random& random, Kind kind) {
  Problem problem = kind != Kind::critical_path && random.one_in(4)
                        ? bridge(random, kind)
                        : random_problem(random, kind, 12);
  if (kind == Kind::time_cost && random.one_in(3))
    problem.deadline = Number(random.between(0, 40)) / 3;
  return problem;
}

class Writer {
 public:
  Writer(Case& given, const Style& style)
      : project_(given.project),
        network_(project_.network()),
        random_(given.random),
        style_(style),
        divisible_(project_.kind() == Kind::divisible),
        jewell_(given.run.method == Method::jewell) {}

  Entry path(const Deed& deed) {
    Entry entry;
    if (style_.is_formal || random_.one_in(3)) {
      std::vector<ArcIndex> arcs = deed.arcs;
      const auto is_dummy = [this](ArcIndex arc) { return project_.is_dummy(arc); };
      if (by_chance() && !std::all_of(arcs.begin(), arcs.end(), is_dummy))
        std::erase_if(arcs, is_dummy);
      entry.path = arc_names(project_, arcs);
    }
    // A cycle by ids cannot show the return arc.
    if (entry.path.empty() || (deed.location && style_.is_formal)) {
      entry.path.clear();
      for (const NodeIndex node : deed.events) entry.path.push_back(network_.node_name(node));
    }
    if (deed.location && !style_.is_formal) {
      std::rotate(entry.path.begin(), entry.path.begin() + random_.below(entry.path.size()),
                  entry.path.end());
      if (is_digit_name(entry.path[0]) && random_.one_in(2)) entry.path.push_back(entry.path[0]);
    }
    const bool is_whole = deed.amount == deed.room;
    if (!is_whole || !by_chance()) entry.amount = number(deed.amount, false);
    add_values(deed, entry);
    return entry;
  }

  Entry move(const Deed& deed) {
    Moves moves =
        style_.moves == Moves::mixed ? static_cast<Moves>(random_.below(3)) : style_.moves;
    if (moves == Moves::activities && jewell_) moves = Moves::sets;
    Entry entry;
    if (moves == Moves::activities) {
      entry.shorten = arc_names(project_, deed.shortened);
      entry.lengthen = arc_names(project_, deed.lengthened);
    } else if (moves == Moves::cuts) {
      std::vector<ArcIndex> arcs =
          !jewell_ && style_.moves == Moves::cuts && by_chance() ? deed.shortened : deed.crossing;
      std::erase_if(arcs, [this](ArcIndex arc) { return project_.is_dummy(arc); });
      entry.cut = arc_names(project_, arcs);
    }
    if (entry.shorten.empty() && entry.cut.empty()) {
      entry.labelled = event_names(project_, deed.set);
      for (const auto& [node, from] : by_chance() ? deed.labels : decltype(deed.labels){}) {
        entry.labels.push_back({network_.node_name(node), network_.node_name(from)});
      }
    }
    entry.delta = number(deed.delta, deed.delta == deed.longest && !entry.labelled.empty());
    add_values(deed, entry);
    // The student's events that are not critical are unknown to a reader of activities.
    if (style_.moves == Moves::cuts) entry.times.clear();
    return entry;
  }

  Entry answer(const Deed& last) {
    Entry entry{.duration = number(last.times.back(), true)};
    if (!divisible_) entry.cost = number(last.objective, true);
    Time left = project_.problem().work.value_or(0);
    for (ArcIndex arc = 0; arc < project_.problem().activities.size(); ++arc) {
      if (!divisible_)
        entry.durations.push_back({project_.arc_name(arc), number(last.durations[arc], false)});
      if (!project_.is_location(arc)) continue;
      const Time part = std::min(left, last.durations[arc]);
      left -= part;
      entry.allocation.push_back({project_.arc_name(arc), number(part, true)});
    }
    return entry;
  }

 private:
  static bool is_digit_name(const std::string& name) { return name[0] >= '0' && name[0] <= '9'; }
  bool by_chance() { return !style_.is_formal && random_.one_in(2); }

  std::string number(const Time& value, bool may_round) {
    const Number& plain = value.constant();
    if (value.has_m() || plain.is_integer() || !by_chance()) return value.str();
    std::string decimal = plain.decimal(3);
    if (plain > 1 && random_.one_in(2))
      return fmt::format("{} {}", plain.floor(), plain - plain.floor());
    if (Number::parse(decimal) != plain && (!may_round || plain < Number(1) / 100))
      return value.str();
    if (random_.one_in(2)) std::replace(decimal.begin(), decimal.end(), '.', ',');
    return decimal;
  }

  void add_values(const Deed& deed, Entry& entry) {
    if (deed.location && by_chance()) entry.cover = project_.arc_name(*deed.location);
    // Beside some of its covers, Jewell's Q would be held to those that are written.
    const bool hides_flow = jewell_ && style_.paths == Paths::some && (deed.sends || deed.location);
    if (!hides_flow && !by_chance()) entry.flow = deed.flow.str();
    if (deed.sends) return;
    if (!by_chance()) entry.duration = number(deed.times.back(), true);
    if (!by_chance()) (divisible_ ? entry.work : entry.cost) = number(deed.objective, true);
    if (by_chance()) return;
    const bool as_list = by_chance() && !project_.in_arrow_form();
    for (NodeIndex node = 0; node < deed.times.size(); ++node) {
      entry.times.push_back({as_list ? "" : network_.node_name(node),
                             number(deed.times[node], !entry.labelled.empty())});
    }
  }

  const Project& project_;
  const Network& network_;
  Random& random_;
  const Style& style_;
  bool divisible_;
  bool jewell_;
};

}  // namespace

Case::Case(Method method, std::uint64_t seed)
    : random(seed), project(draw(random, kind_solved_by(method))), run{method} {
  if (method == Method::kobayashi && random.one_in(3)) run.big_m = 500;
}

Names arc_names(const Project& project, const std::vector<ArcIndex>& arcs) {
  Names names;
  for (const ArcIndex arc : arcs) names.push_back(project.arc_name(arc));
  return names;
}

Names event_names(const Project& project, const Events& events) {
  Names names;
  for (const NodeIndex node : events) names.push_back(project.network().node_name(node));
  return names;
}

Worksheet write_up(Case& given, const std::vector<Deed>& deeds, const Style& style) {
  Worksheet worksheet{.algorithm = std::string(name_of(given.run.method))};
  if (given.run.big_m) worksheet.big_m = given.run.big_m->str();
  Writer writer(given, style);
  bool skipping = false;
  for (const Deed& deed : deeds) {
    // Any cover may be left out; of the other paths, the rest up to the next move.
    skipping = deed.sends && ((skipping && !deed.location) ||
                              (style.paths == Paths::some && given.random.one_in(3)));
    if (deed.sends && (skipping || style.paths == Paths::none)) continue;
    worksheet.steps.push_back(deed.sends ? writer.path(deed) : writer.move(deed));
  }
  if (!deeds.empty()) worksheet.answer = writer.answer(deeds.back());
  return worksheet;
}

std::string shown(const Case& given, const Worksheet& worksheet) {
  const Project& project = given.project;
  const Network& network = project.network();
  std::string text = fmt::format("work {} deadline {}\n", project.problem().work.value_or(-1),
                                 project.problem().deadline.value_or(-1));
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    text += fmt::format(
        "{} {}-{}:{}; ", project.arc_name(arc), network.node_name(network.arc(arc).tail),
        network.node_name(network.arc(arc).head),
        project.is_location(arc) ? "*"
                                 : fmt::format("{},{},{}", project.normal_time(arc),
                                               project.crash_time(arc), project.slope(arc)));
  }
  return text + "\n" + worksheet_yaml(worksheet);
}

}  // namespace cpmtrace::testing
