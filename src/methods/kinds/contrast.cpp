#include "methods/kinds/contrast.hpp"

#include <algorithm>
#include <set>

#include "methods/kinds/answer.hpp"
#include "model/curve.hpp"
#include "narration/general_steps.hpp"

namespace cpmtrace {
namespace {

// One run's way down from the normal duration.
struct Descent {
  explicit Descent(const Telling& telling)
      : name(telling.story.short_name(telling.run())),
        stops(telling.story.progress(telling.project(), telling.recording).stops) {
    // A step that saves no time does not change what that duration was reached for.
    for (const auto& stop : stops) {
      const Number& duration = stop.duration.constant();
      if (curve.empty() || duration < curve.back().duration)
        curve.push_back({duration, stop.value.constant()});
    }
    std::reverse(curve.begin(), curve.end());
  }

  // "Greedy pays 10 a unit (step 4)".
  Text price_below(const Number& duration, const Number& next) const {
    const auto stop = std::find_if(stops.begin(), stops.end(), [&](const auto& candidate) {
      return candidate.duration < duration;
    });
    return say("@ pays @ a unit (its step @)", name,
               (value_at(curve, next) - value_at(curve, duration)) / (duration - next), stop->step);
  }

  Text name;
  std::vector<figure::CurveProgress::Stop> stops;
  Curve curve;
};

void tell_parting(const Descent& one, const Descent& other, Section& section) {
  std::set<Number, std::greater<>> durations;
  for (const Descent* descent : {&one, &other}) {
    for (const CurvePoint& point : descent->curve) durations.insert(point.duration);
  }
  const Number shortest = std::max(one.curve.front().duration, other.curve.front().duration);
  durations.erase(durations.upper_bound(shortest), durations.end());

  Table table{.columns = {{say("Duration $T$")}, {one.name}, {other.name}, {"Difference"}},
              .mark_meaning = "the dearer"};
  Text parting;
  const Number* above = nullptr;
  for (const Number& duration : durations) {
    const Number left = value_at(one.curve, duration);
    const Number right = value_at(other.curve, duration);
    if (left != right && parting.empty() && above != nullptr) {
      parting = say("Down to $T = @$ the two cost the same. **There they part:** @, and @.", *above,
                    one.price_below(*above, duration), other.price_below(*above, duration));
    }
    above = &duration;
    if (table.rows.size() == kMostRows) continue;
    table.rows.push_back({{duration},
                          {left, left > right},
                          {right, right > left},
                          {std::max(left - right, right - left)}});
  }
  if (parting.empty())
    return section.tell("The two cost the same at every duration that both pass.");
  section.title = "Where the two part";
  section.tell("@ These are their direct costs:", parting);
  add_long_table(section, std::move(table), durations.size());
}

}  // namespace

Section contrast(const Telling& first, const Telling& second) {
  Section section{"The two answers"};
  if (first.project().kind() == Kind::time_cost) {
    const Descent one(first);
    const Descent other(second);
    const bool are_sound = ends_at_its_answer(first.project(), first.recording) &&
                           ends_at_its_answer(second.project(), second.recording);
    if (!are_sound)
      section.tell("One run's steps do not end at its answer, so only the answers are compared.");
    if (are_sound && one.curve.size() > 1 && other.curve.size() > 1)
      tell_parting(one, other, section);
  }
  const auto [left, right] =
      deciding_measures(first.project(), first.solution(), second.solution());
  if (left.value == right.value) {
    section.tell("Both end with a @ of **@**.", left.name, with_decimal(left.value));
  } else {
    section.tell("@ ends with a @ of **@**, and @ with **@**.", first.story.short_name(first.run()),
                 left.name, with_decimal(left.value), second.story.short_name(second.run()),
                 with_decimal(right.value));
  }
  return section;
}

}  // namespace cpmtrace
