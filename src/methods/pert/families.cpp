#include "methods/pert/families.hpp"

#include <algorithm>

#include "methods/pert/uncertain_project.hpp"
#include "model/estimates.hpp"

namespace cpmtrace::pert {
namespace {

using exercise::Family;

Normal duration_of(const Problem& problem) {
  const Project project(problem);
  return UncertainProject(project).critical_path().duration;
}

// A table must hold z, and z must be far enough from 0 for the wrong tail to show.
int awkwardness_of_date(const Project& project, const RunProfile& profile) {
  const std::optional<Number>& deadline = project.problem().deadline;
  if (!deadline) return 0;
  const Number gap = *deadline - profile.solution.duration;
  const Number& variance = profile.solution.results.at("variance").front();
  return 16 * gap * gap < variance || 4 * gap * gap > 25 * variance ? 1 : 0;
}

void set_estimates(Activity& activity, const Number& least, const Number& likely,
                   const Number& most) {
  activity.estimates = {least, likely, most};
  activity.duration = mean_of(activity.estimates) + activity.delay;
}

class InventedEstimates : public Family {
 public:
  InventedEstimates(int size, bool has_fractions, std::uint64_t story)
      : networks_(
            exercise::invented_family({.kind = Kind::critical_path, .size = size, .story = story})),
        has_fractions_(has_fractions) {}

  Problem draw(Random& random) const override {
    Problem draft = networks_->draw(random);
    for (Activity& activity : draft.activities) estimate(activity, random);
    set_date(draft, random);
    return draft;
  }

  // The network stays, since a search starts afresh often enough.
  void alter(Problem& draft, Random& random) const override {
    if (!random.one_in(4))
      estimate(draft.activities[random.below(draft.activities.size())], random);
    set_date(draft, random);
  }

  Problem finish(Problem draft, Random& random) const override {
    return networks_->finish(std::move(draft), random);
  }

  int blemishes(const Project& project, const RunProfile& profile) const override {
    // The usual mistakes must give other numbers than the right ones.
    const auto& activities = project.problem().activities;
    const auto is_skewed = [](const Activity& one) {
      return !one.estimates.empty() && one.estimates[1] != one.duration;
    };
    const bool is_even =
        3 * std::count_if(activities.begin(), activities.end(), is_skewed) < std::ssize(activities);
    const bool is_narrow = profile.solution.results.at("variance").front() < 2;
    return profile.blemishes + awkwardness_of_date(project, profile) + (is_even ? 1 : 0) +
           (is_narrow ? 1 : 0);
  }

 private:
  // The mean is whole where the two tails differ by a multiple of 6.
  void estimate(Activity& activity, Random& random) const {
    if (activity.duration == 0) return;
    const int likely = random.between(3, 10);
    const int below = random.between(1, std::min(3, likely - 1));
    const int skew = has_fractions_ ? 2 * random.between(0, 3) : random.one_in(2) ? 6 : 0;
    set_estimates(activity, likely - below, likely, likely + below + skew);
  }

  static void set_date(Problem& draft, Random& random) {
    const int margin = random.between(1, 4);
    draft.deadline = duration_of(draft).mean.floor() + (random.one_in(3) ? -margin : margin);
  }

  std::unique_ptr<Family> networks_;
  bool has_fractions_;
};

class VariedEstimates : public Family {
 public:
  VariedEstimates(Problem pattern, int spread)
      : pattern_(std::move(pattern)), spread_(spread), own_(duration_of(pattern_)) {}

  Problem draw(Random& random) const override {
    Problem draft = pattern_;
    for (std::size_t k = 0; k < draft.activities.size(); ++k) vary(draft, k, random);
    follow_with_date(draft);
    return draft;
  }

  void alter(Problem& draft, Random& random) const override {
    vary(draft, random.below(draft.activities.size()), random);
    follow_with_date(draft);
  }

  Problem finish(Problem draft, Random& /*random*/) const override { return draft; }
  int blemishes(const Project& /*project*/, const RunProfile& /*profile*/) const override {
    return 0;
  }

 private:
  // By at least one stride either way. Zero stays zero, and nothing else becomes it.
  Number varied(const Number& value, const Number& stride, Random& random) const {
    const Number strides = std::clamp<Number>((value * spread_ / 100 / stride).floor(), 1, 1000000);
    const int reach = static_cast<int>(strides.to_int64().value_or(1));
    const Number result = value + stride * random.between(-reach, reach);
    return value > 0 && result > 0 ? result : value;
  }

  // Both tails change alike, so a mean that was whole stays whole.
  void vary(Problem& draft, std::size_t position, Random& random) const {
    const Activity& model = pattern_.activities[position];
    Activity& activity = draft.activities[position];
    activity.crash_duration.reset();
    if (model.estimates.empty()) {
      activity.duration =
          varied(model.duration - model.delay, 1 / model.duration.denominator(), random) +
          model.delay;
      if (model.variance)
        activity.variance = varied(*model.variance, 1 / model.variance->denominator(), random);
      return;
    }
    const Number& least = model.estimates[0];
    const Number& likely = model.estimates[1];
    const Number& most = model.estimates[2];
    const Number shift = varied(likely, 1 / likely.denominator(), random) - likely;
    const Number tail = std::min(likely - least, most - likely);
    const Number widening = varied(tail, 1 / least.denominator(), random) - tail;
    if (least + shift - widening < std::min<Number>(least, 1))
      return set_estimates(activity, least, likely, most);
    set_estimates(activity, least + shift - widening, likely + shift, most + shift + widening);
  }

  // The date keeps about its z, so that nobody's chance is 0 or 1 unless the pattern's is.
  void follow_with_date(Problem& draft) const {
    if (!pattern_.deadline) return;
    const Normal duration = duration_of(draft);
    const Number date =
        duration.mean + (own_.is_certain() ? *pattern_.deadline - own_.mean
                                           : own_.z(*pattern_.deadline) * duration.deviation());
    const Number parts = pattern_.deadline->denominator();
    draft.deadline = std::max<Number>(0, rounded(date * parts, 0) / parts);
  }

  Problem pattern_;
  int spread_;
  Normal own_;
};

}  // namespace

std::unique_ptr<Family> invented_estimates(int size, bool has_fractions, std::uint64_t story) {
  return std::make_unique<InventedEstimates>(size, has_fractions, story);
}

std::unique_ptr<Family> varied_estimates(Problem pattern, int spread) {
  return std::make_unique<VariedEstimates>(std::move(pattern), spread);
}

}  // namespace cpmtrace::pert
