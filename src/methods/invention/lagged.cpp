// Invented problems whose links have lags.
#include <algorithm>
#include <set>

#include "methods/invention/family.hpp"
#include "model/link_timing.hpp"

namespace cpmtrace::exercise {
namespace {

class Lagged : public Family {
 public:
  explicit Lagged(std::unique_ptr<Family> plain) : plain_(std::move(plain)) {}

  Problem draw(Random& random) const override {
    Problem draft = plain_->finish(plain_->draw(random), random);
    for (Activity& activity : draft.activities) {
      for (std::string& link : activity.after) {
        if (random.one_in(2)) redraw(link, random);
      }
    }
    return draft;
  }

  void alter(Problem& draft, Random& random) const override {
    Activity& activity = draft.activities[random.below(draft.activities.size())];
    if (activity.after.empty() || random.one_in(2)) {
      activity.duration =
          std::clamp<Number>(activity.duration + (random.one_in(2) ? 1 : -1), 2, 14);
    } else {
      redraw(activity.after[random.below(activity.after.size())], random);
    }
  }

  Problem finish(Problem draft, Random& /*random*/) const override { return draft; }

  // Several types must be met, lags must matter, and something must have float.
  int blemishes(const Project& project, const RunProfile& profile) const override {
    const Schedule schedule(project, profile.solution.durations);
    const auto links = links_of(project);
    std::set<LinkType> types;
    int deciding = 0;
    int plain = 0;
    for (const Link& link : links->all()) {
      types.insert(link.type);
      plain += link.is_plain() ? 1 : 0;
      deciding += !link.is_plain() && is_critical_link(schedule, link) ? 1 : 0;
    }
    int with_float = 0;
    for (const std::size_t k : links->order()) with_float += schedule.is_critical(k) ? 0 : 1;
    return std::max(0, 3 - static_cast<int>(types.size())) + std::max(0, 2 - deciding) +
           std::max(0, 2 - plain) + std::max(0, 2 - with_float);
  }

 private:
  // SF is as rare here as in practice.
  static void redraw(std::string& link, Random& random) {
    constexpr LinkType kTypes[] = {LinkType::finish_start,  LinkType::finish_start,
                                   LinkType::finish_start,  LinkType::start_start,
                                   LinkType::start_start,   LinkType::start_start,
                                   LinkType::finish_finish, LinkType::finish_finish,
                                   LinkType::finish_finish, LinkType::start_finish};
    const LinkType type = kTypes[random.below(std::size(kTypes))];
    const int lag = type == LinkType::finish_start   ? random.between(-1, 3)
                    : type == LinkType::start_finish ? random.between(5, 9)
                                                     : random.between(0, 4);
    link = link_text(link.substr(0, link.find(' ')), type, lag);
  }

  std::unique_ptr<Family> plain_;
};

}  // namespace

std::unique_ptr<Family> lagged_family(std::unique_ptr<Family> plain) {
  return std::make_unique<Lagged>(std::move(plain));
}

}  // namespace cpmtrace::exercise
