#include "cli/problem_options.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cli/examples.hpp"
#include "cli/terminal.hpp"
#include "cpmtrace/error.hpp"
#include "model/delay.hpp"
#include "system/problem_bytes.hpp"

namespace cpmtrace::cli {
namespace {

struct SettingOption {
  const char* name;
  const char* value_name;
  const char* help;
};

// In the order of kSettings.
constexpr std::array<SettingOption, std::size(kSettings)> kSettingOptions{{
    {"--work", "U", "The length of the divisible activity"},
    {"--deadline", "T", "The duration to crash to"},
    {"--indirect-cost", "N", "The cost of each unit of duration"},
    {"--fixed-cost", "N", "A cost that is paid whatever the duration"},
    {"--due", "T", "The due date, for a penalty or a bonus"},
    {"--penalty", "N", "The cost of each unit after the due date"},
    {"--bonus", "N", "The gain from each unit before the due date"},
}};

std::optional<Number> ratio_option(std::string_view option, const std::optional<std::string>& value,
                                   int most) {
  if (!value) return std::nullopt;
  const Number ratio = number_option(option, *value);
  if (ratio >= 1 && ratio <= most) return ratio;
  throw InputError(fmt::format("{}: {} is out of range; use 1 to {}", option, *value, most));
}

std::vector<Problem::Resource> resource_options(const std::vector<std::string>& values) {
  std::vector<Problem::Resource> resources;
  for (const std::string& value : values) {
    const std::size_t sign = value.rfind('=');
    Problem::Resource resource{std::string(trimmed(printable(value.substr(0, sign))))};
    if (sign != kNowhere)
      resource.limit = number_option("--resource", std::string(trimmed(value.substr(sign + 1))));
    if (resource.name.empty()) throw InputError("--resource has no name; write it as workers=9");
    for (const Problem::Resource& other : resources) {
      if (lower_case(other.name) == lower_case(resource.name))
        throw InputError(fmt::format("--resource has {} twice; keep one", in_quotes(other.name)));
    }
    resources.push_back(std::move(resource));
  }
  return resources;
}

}  // namespace

Number number_option(std::string_view option, const std::string& value) {
  const auto number = Number::parse(value);
  if (!number) {
    throw InputError(
        fmt::format("{}: '{}' is not a number; write it as 7, 2.5 or 37/3", option, value));
  }
  if (number->sign() < 0) {
    throw InputError(fmt::format("{}: {} is negative; use 0 or more", option, value));
  }
  return *number;
}

void ProblemOptions::declare(Arguments& arguments) {
  for (std::size_t k = 0; k < settings_.size(); ++k) {
    const SettingOption& setting = kSettingOptions[k];
    arguments.push_back({setting.name, setting.value_name, setting.help, &settings_[k]});
  }
  for (std::size_t k = 0; k < preferences_.size(); ++k) {
    const Preference& preference = preferences()[k];
    arguments.push_back({std::string(preference.option), std::string(preference.values),
                         std::string(preference.help), &preferences_[k]});
  }
  arguments.push_back(
      {"--delay", "ID=T", "That activity takes T longer; may be repeated", &delays_});
  arguments.push_back({"--resource", "NAME[=LIMIT]",
                       "A column of demands, or a limit; may be repeated", &resources_});
  arguments.push_back({"--columns", "LIST", "What a table's columns hold, in order", &columns_});
  arguments.push_back(
      {"--read-as", "WORD", "Which reading to take, where a refusal offers two", &read_as_});
  arguments.push_back(
      {"--days-per-week", "N", "For a table that mixes weeks with days", &days_per_week_});
  arguments.push_back(
      {"--hours-per-day", "N", "For a table that mixes hours with days", &hours_per_day_});
}

bool ProblemOptions::any_given() const {
  return any_data_given() || !delays_.empty() ||
         std::any_of(preferences_.begin(), preferences_.end(),
                     [](const auto& value) { return value.has_value(); });
}

bool ProblemOptions::any_data_given() const {
  return columns_ || !read_as_.empty() || !resources_.empty() || days_per_week_ || hours_per_day_ ||
         std::any_of(settings_.begin(), settings_.end(),
                     [](const auto& value) { return value.has_value(); });
}

ReadOptions ProblemOptions::read_options(const MethodOptions& method) const {
  const auto asks_for_arrows = [](const auto& value) {
    return value == "strict-arrows" || value == "draw-network" || value == "explain-dummies";
  };
  return {
      .columns = columns_.value_or(""),
      .on_notice = notify,
      .read_as = read_as_,
      .days_per_week = ratio_option("--days-per-week", days_per_week_, 7),
      .hours_per_day = ratio_option("--hours-per-day", hours_per_day_, 24),
      .durations_optional = durations_optional_ ||
                            std::any_of(preferences_.begin(), preferences_.end(), asks_for_arrows),
      .resources = resource_options(resources_),
      .keeps_resources = method.uses_resources()};
}

Problem ProblemOptions::as_asked(Problem problem) const {
  for (std::size_t k = 0; k < preferences_.size(); ++k) {
    const Preference& preference = preferences()[k];
    if (const auto& value = preferences_[k])
      set_preference(problem, preference, preference.option, *value);
  }
  for (const std::string& text : delays_) apply_delay(problem, "--delay", text);
  return problem;
}

Project ProblemOptions::apply_to(Problem problem) const {
  for (std::size_t k = 0; k < settings_.size(); ++k) {
    if (const auto& value = settings_[k]) {
      problem.*kSettings[k].member = number_option(kSettingOptions[k].name, *value);
    }
  }
  return Project(as_asked(std::move(problem)));
}

Project ProblemOptions::load(const std::string& path, const MethodOptions& method) const {
  if (auto example = example_meant_by(path)) {
    return apply_to(problem_from_bytes(std::move(*example), path, read_options(method)));
  }
  return apply_to(read_problem(path, read_options(method)));
}

}  // namespace cpmtrace::cli
