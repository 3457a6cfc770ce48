#include "methods/pert/question.hpp"

#include <algorithm>
#include <charconv>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace::pert {
namespace {

Number confidence_in(std::string_view text) {
  const bool is_percentage = text.ends_with('%');
  const auto written =
      Number::parse(trimmed(text.substr(0, text.size() - (is_percentage ? 1 : 0))));
  Number chance = written.value_or(0) / (is_percentage ? 100 : 1);
  if (chance <= 0 || chance >= 1) {
    const bool lacks_sign = !is_percentage && chance > 1 && chance < 100;
    throw InputError(
        fmt::format("--confidence: {} is not a chance above 0 and below 1; write it as {}",
                    in_quotes(text), lacks_sign ? fmt::format("{}%", text) : "0.95 or 95%"));
  }
  if (std::min(chance, 1 - chance) * 1'000'000'000'000 < 1) {
    throw InputError(fmt::format(
        "--confidence: {} is too near to certainty; stay 1e-12 from 0 and 1", in_quotes(text)));
  }
  return chance;
}

std::vector<Number> dates_in(std::string_view text) {
  std::string_view rest = text;
  const auto first = Number::parse(trimmed(take_until(rest, ",")));
  const auto last = Number::parse(trimmed(rest));
  if (!first || !last || first->sign() < 0 || *first >= *last) {
    throw InputError(fmt::format(
        "--between: {} is not two dates from 0 on, the earlier first; write it as 40,47.5",
        in_quotes(text)));
  }
  return {*first, *last};
}

std::uint64_t count_in(std::string_view option, std::string_view text, std::uint64_t least,
                       std::uint64_t most) {
  const auto number = Number::parse(text);
  if (!number || !number->is_integer() || *number < least || *number > most) {
    throw InputError(fmt::format("--{}: {} will not do; use a whole number from {} to {}", option,
                                 in_quotes(text), least, most));
  }
  const std::string digits = number->str();
  std::uint64_t count = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), count);
  return count;
}

Distribution distribution_in(std::string_view text) {
  const auto found =
      std::find(kDistributionNames.begin(), kDistributionNames.end(), lower_case(text));
  if (found != kDistributionNames.end())
    return static_cast<Distribution>(found - kDistributionNames.begin());
  throw InputError(fmt::format("--distribution: {} is unknown; use beta, triangular or uniform",
                               in_quotes(text)));
}

}  // namespace

Question question_of(const MethodParameters& parameters) {
  Question question;
  Experiment& experiment = question.experiment;
  for (const auto& [name, text] : parameters) {
    if (name == "confidence") question.confidence = confidence_in(text);
    if (name == "between") question.between = dates_in(text);
    if (name == "runs")
      experiment.runs = static_cast<std::size_t>(count_in(name, text, 1, kMostRuns));
    if (name == "seed") experiment.seed = count_in(name, text, 0, UINT64_MAX);
    if (name == "distribution") experiment.distribution = distribution_in(text);
    if ((name == "seed" || name == "distribution") && parameters.count("runs") == 0)
      throw InputError(
          fmt::format("--{} is for a simulation; add --runs 10000, or leave it out", name));
  }
  return question;
}

}  // namespace cpmtrace::pert
