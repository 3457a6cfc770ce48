// Problems that keep a lecturer's network and vary its numbers.

#include <algorithm>

#include "methods/invention/family.hpp"
#include "model/estimates.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::exercise {
namespace {

// The stride that keeps a number as round as it is: 1 for 25, 50 for 750, 1/2 for 2.5.
Number stride_of(const Number& value) {
  if (!value.is_integer()) return 1 / value.denominator();
  Number stride = 1;
  for (int factor = 5; value >= 10 * stride * factor && (value / (stride * factor)).is_integer();
       factor = 7 - factor) {
    stride *= factor;
  }
  return stride;
}

class Pattern : public Family {
 public:
  Pattern(Problem pattern, int spread) : pattern_(std::move(pattern)), spread_(spread) {
    drop_spreads(pattern_);  // They would not fit the new durations.
    std::optional<Number> least;
    for (const Activity& activity : pattern_.activities) {
      if (activity.duration == 0) continue;
      const Number stride = stride_of(activity.duration);
      least = std::min(least.value_or(stride), stride);
    }
    time_stride_ = least.value_or(1);
    const Project project(pattern_);
    const Number shortest = earliest_times(project.network(), crash_times(project)).back();
    is_within_reach_ = shortest <= pattern_.deadline.value_or(shortest);
  }

  Problem draw(Random& random) const override {
    Problem draft = pattern_;
    for (std::size_t k = 0; k < draft.activities.size(); ++k) {
      vary_times(draft, k, random);
      vary_slope(draft, k, random);
    }
    vary_goal(draft, random);
    return draft;
  }

  void alter(Problem& draft, Random& random) const override {
    const std::size_t position = random.below(draft.activities.size());
    const std::size_t choice = random.below(6);
    if (choice == 0) {
      vary_goal(draft, random);
    } else if (choice < 3 && draft.activities[position].slope != 0) {
      vary_slope(draft, position, random);
    } else {
      vary_times(draft, position, random);
    }
  }

  Problem finish(Problem draft, Random& /*random*/) const override { return draft; }

  // A deadline must not slip out of reach merely because that makes for more steps.
  int blemishes(const Project& project, const RunProfile& profile) const override {
    const bool crashes = project.kind() == Kind::time_cost;
    return crashes && is_within_reach_ && profile.workload.out_of_reach ? 2 : 0;
  }

 private:
  // At least one stride either way. Zero stays zero, and nothing else becomes it.
  Number varied(const Number& value, const Number& stride, Random& random) const {
    if (value == 0) return value;
    const Number strides = std::clamp<Number>((value * spread_ / 100 / stride).floor(), 1, 1000000);
    const int reach = static_cast<int>(strides.to_int64().value_or(1));
    const Number result = value + stride * random.between(-reach, reach);
    return result > 0 ? result : value;
  }

  void vary_times(Problem& draft, std::size_t position, Random& random) const {
    const Activity& model = pattern_.activities[position];
    Activity& activity = draft.activities[position];
    activity.duration = varied(model.duration - model.delay, time_stride_, random) + model.delay;
    if (!model.crash_duration) return;
    const Number saved = varied(model.duration - *model.crash_duration, time_stride_, random);
    activity.crash_duration =
        *model.crash_duration == model.delay ? model.delay : activity.duration - saved;
    if (*model.crash_duration > model.delay && *activity.crash_duration <= model.delay) {
      activity.duration = model.duration;
      activity.crash_duration = model.crash_duration;
    }
  }

  void vary_slope(Problem& draft, std::size_t position, Random& random) const {
    Number slope = pattern_.activities[position].slope;
    Number stride = stride_of(slope);
    // A slope such as 50000/7 comes from round costs, so it is rounded to two figures first.
    if (!(slope * 100).is_integer()) {
      for (stride = 1; stride * 100 <= slope;) stride *= 10;
      slope = std::max<Number>(1, (slope / stride + Number(1) / 2).floor()) * stride;
    }
    draft.activities[position].slope = varied(slope, stride, random);
  }

  void vary_goal(Problem& draft, Random& random) const {
    for (const auto time : {&Problem::work, &Problem::deadline, &Problem::due}) {
      if (const auto& value = pattern_.*time) draft.*time = varied(*value, time_stride_, random);
    }
    for (const auto money : {&Problem::indirect_cost, &Problem::penalty, &Problem::bonus}) {
      if (const auto& value = pattern_.*money) {
        draft.*money = varied(*value, stride_of(*value), random);
      }
    }
  }

  Problem pattern_;
  int spread_;
  Number time_stride_;
  bool is_within_reach_ = true;
};

}  // namespace

std::unique_ptr<Family> pattern_family(Problem pattern, int spread) {
  return std::make_unique<Pattern>(std::move(pattern), spread);
}

}  // namespace cpmtrace::exercise
