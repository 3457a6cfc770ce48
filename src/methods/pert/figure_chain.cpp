#include "methods/pert/figure_chain.hpp"

#include <algorithm>

#include "methods/pert/decimals.hpp"
#include "methods/pert/normal.hpp"

namespace cpmtrace::pert {

void Expected::allow_rounding(unsigned places) {
  for (const Number& value : std::set(fair)) fair.insert(rounded(value, places));
  for (const Suspect& one : std::vector(suspects)) suspect(one.mistake, rounded(one.value, places));
}

Expected derived(const Expected& one, const Expected& other, const Combination& formula) {
  constexpr unsigned kPlacesCarried = 9;
  const std::vector<Number> exact = formula(one.exact, other.exact);
  Expected result{.exact = exact.empty() ? 0 : exact.front(),
                  .follows_a_slip = one.follows_a_slip || other.follows_a_slip};
  for (const Number& first : one.fair) {
    for (const Number& second : other.fair) {
      for (const Number& value : formula(first, second))
        result.fair.insert(rounded(value, kPlacesCarried));
    }
  }
  // One mistake at a time.
  const auto usual = [](const Expected& figure) {
    return figure.follows_a_slip && !figure.fair.empty() ? *figure.fair.begin() : figure.exact;
  };
  for (const auto& [mistake, first] : one.suspects) {
    for (const Number& value : formula(first, usual(other))) result.suspect(mistake, value);
  }
  for (const auto& [mistake, second] : other.suspects) {
    for (const Number& value : formula(usual(one), second)) result.suspect(mistake, value);
  }
  return result;
}

Expected derived(const Expected& from,
                 const std::function<std::vector<Number>(const Number&)>& formula) {
  return derived(from, fixed_at(0), [&formula](const Number& value, const Number& /*other*/) {
    return formula(value);
  });
}

bool matches(const checking::Written& written, const Expected& expected) {
  return written.stands_for(expected.exact) ||
         std::any_of(expected.fair.begin(), expected.fair.end(),
                     [&](const Number& value) { return written.stands_for(value); });
}

Verdict judge_figure(const std::string& key, const std::optional<checking::Written>& written,
                     Expected& expected, const Text& how, MarkedStep& step) {
  if (!written) return Verdict::missing;
  std::set<Number> carried{written->value.constant()};
  const auto carry_if_meant = [&](const Number& value) {
    if (written->stands_for(value)) carried.insert(value);
  };
  carry_if_meant(expected.exact);
  std::for_each(expected.fair.begin(), expected.fair.end(), carry_if_meant);
  Verdict verdict = Verdict::right;
  if (!matches(*written, expected)) {
    verdict = Verdict::wrong;
    const auto suspect =
        std::find_if(expected.suspects.begin(), expected.suspects.end(),
                     [&](const Expected::Suspect& one) { return written->stands_for(one.value); });
    const bool is_known = suspect != expected.suspects.end();
    if (is_known) carried.insert(suspect->value);
    const bool is_short = expected.exact.denominator() <= 36 && !expected.exact.is_integer();
    step.findings.push_back({is_known ? suspect->mistake : Mistake::arithmetic, key, written->text,
                             how,
                             is_short ? say("It is @.", with_decimal(expected.exact))
                                      : say("It is @.", short_decimal(expected.exact, 4))});
  } else if (expected.follows_a_slip && !written->stands_for(expected.exact)) {
    verdict = Verdict::follows;
    step.verdict = std::max(step.verdict, verdict);
  }
  expected = {expected.exact, std::move(carried), verdict != Verdict::right};
  return verdict;
}

}  // namespace cpmtrace::pert
