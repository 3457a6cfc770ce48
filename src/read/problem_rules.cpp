#include "read/problem_rules.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "model/estimates.hpp"

namespace cpmtrace {
namespace {

[[noreturn]] void refuse(const Activity& activity, const std::string& source,
                         const std::string& fault) {
  throw InputError(source, activity.line, activity_label(activity) + " " + fault);
}

// Textbooks print 1000/3 as 333 or 333.33 beside the costs that give it.
bool is_rounding_of(const Number& shown, const Number& exact) {
  if (shown == exact) return true;
  const Number gap = shown < exact ? exact - shown : shown - exact;
  Number last_place = 1;
  for (int places = 0; places < 20 && !(shown / last_place).is_integer(); ++places)
    last_place /= 10;
  return gap < last_place && gap * 50 <= exact;
}

Number mean_of_estimates(const Activity& activity, const Figures& figures,
                         const std::string& source) {
  if (!figures.optimistic || !figures.likely || !figures.pessimistic)
    refuse(activity, source, "lacks one of its three estimates; give all, or a duration");
  const Number& least = *figures.optimistic;
  const Number& likely = *figures.likely;
  const Number& most = *figures.pessimistic;
  if (least.sign() < 0 || least > likely || likely > most) {
    refuse(activity, source,
           fmt::format("has the estimates {}, {} and {}; they must rise from 0 or more, as "
                       "optimistic, likely, pessimistic",
                       least, likely, most));
  }
  return mean_of({least, likely, most});
}

Number slope_of(const Activity& activity, const Figures& figures, const Number& saving,
                const std::string& source) {
  if (!figures.crash_cost || (!figures.cost && figures.slope)) {
    if (figures.slope) return *figures.slope;
    refuse(activity, source,
           "has a crash_duration but no price for it; give cost and crash_cost, or slope (0 if "
           "crashing is free)");
  }
  if (!figures.cost) {
    refuse(activity, source,
           "has a crash_cost but no cost; add the normal cost, or call it slope if it is the price "
           "of each unit of time saved");
  }
  if (*figures.crash_cost < *figures.cost) {
    refuse(activity, source,
           fmt::format("has a crash_cost ({}) below its cost ({}); give the whole cost at the "
                       "crash time, or call it slope if it is the price of each unit of time saved",
                       *figures.crash_cost, *figures.cost));
  }
  Number slope = (*figures.crash_cost - *figures.cost) / saving;
  if (figures.slope && !is_rounding_of(*figures.slope, slope)) {
    refuse(
        activity, source,
        fmt::format(
            "has the slope {}, but its costs give ({} - {})/{} = {}; correct or remove one of them",
            *figures.slope, *figures.crash_cost, *figures.cost, saving, slope));
  }
  return slope;
}

}  // namespace

std::string activity_label(const Activity& activity) {
  if (!activity.id.empty()) return "activity " + in_quotes(activity.id);
  if (activity.from.empty() || activity.to.empty()) return "an activity";
  return "activity " + in_quotes(activity.from + "-" + activity.to);
}

void apply_setting(Problem& problem, const Setting& setting, const Number& value,
                   std::size_t line) {
  if (value.sign() < 0) {
    throw InputError(problem.source, line,
                     fmt::format("'{}' is negative ({}); use 0 or more", setting.key, value));
  }
  problem.*setting.member = value;
}

void apply_figures(Activity& activity, Figures figures, const std::string& source) {
  if (!figures.duration && figures.has_estimates())
    figures.duration = mean_of_estimates(activity, figures, source);
  if (figures.crash_by && figures.duration) {
    if (figures.crash_by->sign() < 0 || *figures.crash_by > *figures.duration) {
      refuse(activity, source,
             fmt::format("cannot be shortened by {}; give a saving from 0 to its duration",
                         *figures.crash_by));
    }
    figures.crash_duration = *figures.duration - *figures.crash_by;
  }
  if (figures.duration) {
    activity.duration = std::move(*figures.duration);
  } else if (!activity.divisible) {
    refuse(activity, source, "has no duration; give one (0 for a milestone), or mark it divisible");
  }
  if (figures.cost) activity.cost = *figures.cost;
  if (!figures.crash_duration) {
    if (figures.crash_cost && *figures.crash_cost != activity.cost && *figures.crash_cost != 0) {
      refuse(activity, source,
             "has a crash_cost but no crash_duration; say how short it can be made");
    }
    if (figures.slope) activity.slope = *figures.slope;
    return;
  }
  activity.crash_duration = figures.crash_duration;
  // Validation refuses a crash time that is too long.
  const Number saving = activity.duration - *figures.crash_duration;
  if (saving.sign() <= 0) return;
  activity.slope = slope_of(activity, figures, saving, source);
  if (figures.crash_cost && !figures.cost) {
    refuse(activity, source,
           "has a crash_cost and a slope but no cost; add the normal cost, or remove crash_cost");
  }
}

void apply_spread(Activity& activity, const Figures& figures, const std::string& source) {
  if (figures.optimistic && figures.likely && figures.pessimistic) {
    activity.estimates = {*figures.optimistic, *figures.likely, *figures.pessimistic};
  } else if (figures.optimistic || figures.pessimistic) {
    refuse(activity, source, "lacks one of its three estimates; give all, or none");
  } else if (figures.variance) {
    activity.variance = figures.variance;
  } else if (figures.deviation) {
    if (figures.deviation->sign() < 0) {
      refuse(
          activity, source,
          fmt::format("has a negative standard deviation ({}); use 0 or more", *figures.deviation));
    }
    activity.variance = *figures.deviation * *figures.deviation;
  }
}

void check_activity_count(std::size_t count, const std::string& source, std::size_t line) {
  if (count <= limits::kActivities) return;
  throw InputError(source, line,
                   fmt::format("there are more than the limit of {} activities; split the project",
                               limits::kActivities));
}

void check_link_count(std::size_t count, const std::string& source, std::size_t line) {
  if (count <= limits::kLinks) return;
  throw InputError(
      source, line,
      fmt::format("there are more than the limit of {} links; list only the immediate predecessors",
                  limits::kLinks));
}

void notify(const ReadOptions& options, const std::string& source, const std::string& notice) {
  if (options.on_notice)
    options.on_notice(source.empty() ? notice : fmt::format("{}: {}", source, notice));
}

void refuse_columns_option(const ReadOptions& options, const std::string& source) {
  if (options.columns.empty()) return;
  throw InputError(source, 0, "--columns is for tables, and this file is not one; leave it out");
}

}  // namespace cpmtrace
