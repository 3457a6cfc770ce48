// Problems made from nothing. Drafts are in arrow form, with events from 1 and dummies of time 0.

#include <algorithm>
#include <charconv>
#include <numeric>
#include <stdexcept>

#include "methods/invention/family.hpp"
#include "methods/invention/project_names.hpp"
#include "methods/invention/shape.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::exercise {
namespace {

struct Size {
  std::size_t events;
  std::size_t arcs;
  std::size_t special;  // Dummies, or locations.
  int longest;          // Of one activity.
};

using Sizes = std::array<Size, kLargestSize + 1>;
constexpr Sizes kCriticalPathSizes{
    {{5, 7, 0, 9}, {7, 11, 1, 9}, {9, 15, 2, 12}, {9, 15, 2, 12}, {9, 15, 2, 12}}};
constexpr Sizes kTimeCostSizes{
    {{5, 7, 0, 9}, {6, 9, 0, 10}, {7, 11, 0, 12}, {8, 13, 0, 14}, {10, 16, 0, 15}}};
constexpr Sizes kDivisibleSizes{
    {{5, 7, 3, 9}, {6, 9, 4, 12}, {7, 11, 5, 14}, {9, 14, 7, 16}, {11, 18, 9, 20}}};

constexpr int kMostSaved = 4;
constexpr int kDearest = 9;

int whole(const Number& number) { return static_cast<int>(number.to_int64().value_or(0)); }

bool is_dummy(const Activity& activity) { return !activity.divisible && activity.duration == 0; }

// The search asks this very often, and std::stoi is slow in the lab.
NodeIndex node_called(std::string_view number) {
  NodeIndex value = 0;
  std::from_chars(number.data(), number.data() + number.size(), value);
  return value - 1;
}

Arc arc_of(const Activity& activity) {
  return {node_called(activity.from), node_called(activity.to)};
}

bool has(const Shape& shape, const Arc& arc) {
  return std::any_of(shape.begin(), shape.end(), [&](const Arc& a) { return is_same(a, arc); });
}

void place(Activity& activity, const Arc& arc) {
  activity.from = std::to_string(arc.tail + 1);
  activity.to = std::to_string(arc.head + 1);
}

// A near value, or now and then any.
int nudged(int value, int least, int most, Random& random) {
  if (random.one_in(3)) return random.between(least, most);
  const int stride = random.between(1, 2);
  return std::clamp(random.one_in(2) ? value + stride : value - stride, least, most);
}

void set_crash(Activity& activity, int saved, int slope) {
  saved = std::min(saved, whole(activity.duration) - 1);
  activity.crash_duration = activity.duration - saved;
  activity.slope = saved == 0 ? 0 : std::max(slope, 1);
}

// Letters for ids, and predecessors in place of events and dummies.
std::vector<Activity> in_predecessor_form(const std::vector<Activity>& arrows, std::size_t events) {
  std::vector<std::vector<std::string>> ending_at(events);
  std::vector<Activity> activities;
  for (const Activity& arrow : arrows) {
    const auto [tail, head] = arc_of(arrow);
    if (is_dummy(arrow)) {
      ending_at[head].insert(ending_at[head].end(), ending_at[tail].begin(), ending_at[tail].end());
      continue;
    }
    Activity& activity = activities.emplace_back(arrow);
    activity.id = std::string(1, static_cast<char>('A' + activities.size() - 1));
    activity.from = activity.to = "";
    activity.after = ending_at[tail];
    std::sort(activity.after.begin(), activity.after.end());
    ending_at[head].push_back(activity.id);
  }
  return activities;
}

class Invented : public Family {
 public:
  explicit Invented(const Recipe& recipe)
      : recipe_(recipe),
        kind_(recipe.kind),
        size_((kind_ == Kind::divisible   ? kDivisibleSizes
               : kind_ == Kind::time_cost ? kTimeCostSizes
                                          : kCriticalPathSizes)[recipe.size]) {
    if (kind_ == Kind::divisible) size_.special += recipe.extra_locations;
  }

  Problem draw(Random& random) const override {
    Problem draft{.activities = draw_activities(random)};
    const int scale = static_cast<int>(size_.events);
    if (kind_ == Kind::divisible) {
      // A method that climbs takes more steps the more work there is.
      const bool aims_high = recipe_.climbs && recipe_.size >= 2;
      draft.work = random.between(aims_high ? most_work() * 3 / 4 : 3 * scale, most_work());
    } else if (kind_ == Kind::time_cost && recipe_.goal == Goal::deadline) {
      const Project project(draft);
      draft.deadline = earliest_times(project.network(), normal_times(project)).back() -
                       random.between(2, scale);
      draft.deadline = std::max<Number>(*draft.deadline, 1);
    } else if (kind_ == Kind::time_cost && recipe_.goal == Goal::least_total_cost) {
      draft.indirect_cost = random.between(scale, 2 * scale);
    }
    return draft;
  }

  void alter(Problem& draft, Random& random) const override {
    const std::size_t choice = random.below(10);
    if (choice < 2 && alter_goal(draft, random)) return;
    if (choice < 7) {
      alter_numbers(draft.activities[random.below(draft.activities.size())], random);
      return;
    }
    // Few changes of shape leave it clean, and trying one costs far less than solving.
    for (int attempt = 0; attempt < 30; ++attempt) {
      Problem changed = draft;
      alter_shape(changed.activities, choice == 7, random);
      if (!is_sound(changed.activities)) continue;
      draft = std::move(changed);
      return;
    }
  }

  Problem finish(Problem draft, Random& random) const override {
    if (kind_ != Kind::divisible) {
      draft.activities = in_predecessor_form(draft.activities, size_.events);
    }
    for (Activity& activity : draft.activities) {
      if (kind_ == Kind::time_cost) activity.cost = 5 * random.between(2, 12);
    }
    tell_story(draft, recipe_.story, random);
    return draft;
  }

  int blemishes(const Project& project, const RunProfile& profile) const override {
    const Solution& solution = profile.solution;
    int count =
        profile.blemishes + profile.workload.pauses + (profile.workload.out_of_reach ? 2 : 0);
    count += solution.duration.denominator() > 4 ? 1 : 0;
    if (project.problem().indirect_cost) {
      // The least total cost should lie at one duration, with dearer ones on both sides.
      const auto best = cheapest_durations(project.problem(), solution.curve).back();
      count += best.shortest != best.longest ? 1 : 0;
      count += best.shortest == solution.curve.front().duration ? 1 : 0;
    }
    return count + (recipe_.is_choosy ? dullness(project, profile) : 0);
  }

 private:
  int most_work() const { return size_.longest * static_cast<int>(size_.special + 1); }

  // A location that gives work back on every route has two more before it and two after it.
  bool has_wide_bridge() const { return recipe_.has_bridge && kind_ == Kind::divisible; }

  std::vector<Activity> draw_activities(Random& random) const {
    for (int attempt = 0; attempt < 100'000; ++attempt) {
      Bridge bridge;
      if (recipe_.has_bridge)
        bridge = random_bridge(size_.events, has_wide_bridge() ? 2 : 1, random);
      Shape shape = bridge.spine;
      shape.insert(shape.end(), bridge.bypasses.begin(), bridge.bypasses.end());
      shape = random_shape(std::move(shape), size_.events, size_.arcs, random);
      if (shape.size() != size_.arcs || !is_clean(shape, size_.events, has_wide_bridge())) continue;
      auto activities = activities_on(shape, bridge, random);
      if (is_sound(activities)) return activities;
    }
    throw std::logic_error("no clean network of this size was found");
  }

  // The dummies or the locations. Each flag is by position in the shape.
  std::vector<char> pick_special(const Shape& shape, const Bridge& bridge, Random& random) const {
    std::vector<std::size_t> order(shape.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    const auto rank = [&](std::size_t k) {
      if (kind_ == Kind::critical_path) return suits_a_dummy(shape, k) ? 0 : 1;
      return has(bridge.spine, shape[k]) ? 0 : has(bridge.bypasses, shape[k]) ? 2 : 1;
    };
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
    std::vector<char> special(shape.size());
    for (std::size_t k = 0; k < size_.special; ++k) special[order[k]] = 1;
    return special;
  }

  std::vector<Activity> activities_on(const Shape& shape, const Bridge& bridge,
                                      Random& random) const {
    const std::vector<char> special = pick_special(shape, bridge, random);
    std::vector<Activity> activities(shape.size());
    for (std::size_t k = 0; k < shape.size(); ++k) {
      Activity& activity = activities[k];
      place(activity, shape[k]);
      activity.divisible = special[k] != 0 && kind_ == Kind::divisible;
      if (special[k] != 0) continue;
      // The spine should be critical at first, with its bypasses close behind, and the bridge
      // cheap.
      const int least = has(bridge.bypasses, shape[k]) ? size_.longest - 3 : 2;
      const int most = has(bridge.spine, shape[k]) ? size_.longest / 2 + 1 : size_.longest;
      activity.duration = random.between(least, most);
      if (kind_ != Kind::time_cost) continue;
      const int saved = random.between(1, kMostSaved);
      const bool is_bridge = recipe_.has_bridge && is_same(bridge.spine.front(), shape[k]);
      set_crash(activity, saved, random.between(1, is_bridge ? 2 : kDearest));
    }
    return activities;
  }

  bool is_sound(const std::vector<Activity>& activities) const {
    Shape shape;
    for (const Activity& activity : activities) shape.push_back(arc_of(activity));
    if (!is_clean(shape, size_.events, has_wide_bridge())) return false;
    std::vector<char> has_dummy(size_.events);
    for (std::size_t k = 0; k < shape.size(); ++k) {
      if (!is_dummy(activities[k])) continue;
      if (has_dummy[shape[k].tail]++ != 0 || has_dummy[shape[k].head]++ != 0) return false;
      if (!suits_a_dummy(shape, k)) return false;
    }
    return true;
  }

  bool alter_goal(Problem& draft, Random& random) const {
    if (draft.work) {
      draft.work = nudged(whole(*draft.work), 5, most_work(), random);
    } else if (draft.deadline) {
      const int deadline = whole(*draft.deadline);
      draft.deadline = nudged(deadline, std::max(1, deadline - 3), deadline + 3, random);
    } else if (draft.indirect_cost) {
      draft.indirect_cost = nudged(whole(*draft.indirect_cost), 2, 3 * kDearest, random);
    } else {
      return false;
    }
    return true;
  }

  void alter_numbers(Activity& activity, Random& random) const {
    if (activity.duration == 0) return;
    if (!activity.crash_duration) {
      activity.duration = nudged(whole(activity.duration), 1, size_.longest, random);
      return;
    }
    int saved = whole(activity.duration - *activity.crash_duration);
    int slope = whole(activity.slope);
    const std::size_t choice = random.below(3);
    if (choice == 0) activity.duration = nudged(whole(activity.duration), 2, size_.longest, random);
    if (choice == 1) saved = nudged(saved, 0, kMostSaved, random);
    if (choice == 2 || slope == 0) slope = nudged(slope, 1, kDearest, random);
    set_crash(activity, saved, slope);
  }

  void alter_shape(std::vector<Activity>& activities, bool by_swap, Random& random) const {
    Activity& moved = activities[random.below(activities.size())];
    if (by_swap) {
      Activity& other = activities[random.below(activities.size())];
      const Arc arc = arc_of(other);
      place(other, arc_of(moved));
      place(moved, arc);
    } else {
      place(moved, random_arc(size_.events, random));
    }
    // Stable, so that even parallel arcs come out in the same order with every library.
    std::stable_sort(
        activities.begin(), activities.end(),
        [](const Activity& a, const Activity& b) { return is_before(arc_of(a), arc_of(b)); });
  }

  int dullness(const Project& project, const RunProfile& profile) const {
    const Solution& solution = profile.solution;
    const auto count_arcs = [&](const auto& holds) {
      int count = 0;
      for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
        count += holds(arc) ? 1 : 0;
      }
      return count;
    };
    const auto lacking = [](int count, int least) { return std::max(0, least - count); };
    if (kind_ == Kind::time_cost) {
      const int fixed = count_arcs([&](ArcIndex arc) { return project.slope(arc) == 0; });
      return lacking(2, fixed) + lacking(profile.widest_step, 2);
    }
    if (kind_ == Kind::divisible) {
      const int used = count_arcs(
          [&](ArcIndex arc) { return project.is_location(arc) && solution.durations[arc] > 0; });
      const int flow = solution.flow ? whole(solution.flow->value) : 0;
      return lacking(used, 2) + lacking(flow, 2);
    }
    const Schedule schedule(project, solution.durations);
    const int floats_differ = count_arcs([&](ArcIndex arc) {
      return project.normal_time(arc) > 0 && schedule.free_float(arc) != schedule.total_float(arc);
    });
    const int critical = count_arcs([&](ArcIndex arc) { return schedule.is_critical(arc); });
    return lacking(floats_differ, 1 + recipe_.size) + lacking(critical, 3) +
           lacking(2, profile.workload.critical_paths);
  }

  Recipe recipe_;
  Kind kind_;
  Size size_;
};

}  // namespace

std::unique_ptr<Family> invented_family(const Recipe& recipe) {
  return std::make_unique<Invented>(recipe);
}

}  // namespace cpmtrace::exercise
