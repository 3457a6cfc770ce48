#include "read/table/spread_columns.hpp"

#include "base/utf8.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace::tabular {

std::optional<Role> spread_named(std::string_view header, std::string_view more_words) {
  bool is_variance = header.find("²") != kNowhere || header.find("^2") != kNowhere;
  bool is_deviation = false;
  std::string text(header.substr(0, header.find('=')));
  for (std::size_t square = 0; (square = text.find("²")) != kNowhere;)
    text.replace(square, std::string_view("²").size(), " ");
  // What stands in brackets after a name is a symbol, a unit or a formula.
  if (const std::size_t bracket = text.find('('); bracket != kNowhere && bracket > 0)
    text.erase(bracket);
  const std::string words = words_of(text);
  bool is_named = false;
  for (std::string_view rest = words; !rest.empty();) {
    const std::string_view word = take_until(rest, " ");
    if (is_one_of(word,
                  "variance|variances|var|varianz|varianza|variancia|variantie|wariancja|rozptyl|"
                  "varians|дисперсия|方差|分散|분산|σ2|sigma2")) {
      is_variance = is_named = true;
    } else if (is_one_of(
                   word,
                   "deviation|dev|sd|std|stdev|stddev|sigma|σ|standardabweichung|ecart|desviacion|"
                   "desvio|deviazione|standaardafwijking|odchylenie|标准差|標準偏差|표준편차")) {
      is_deviation = is_named = true;
    } else if (is_one_of(word, "squared|2")) {
      is_variance = true;
    } else if (word.size() > 1 && !is_one_of(word, more_words) && time_unit(word).empty() &&
               !is_one_of(
                   word,
                   "standard|st|of|in|the|activity|task|time|duration|estimated|type|estandar|"
                   "tipica|padrao|standardowe")) {
      return std::nullopt;
    }
  }
  if (!is_named) return std::nullopt;
  return is_variance || !is_deviation ? Role::variance : Role::deviation;
}

Roles with_spread_columns(const Outline& table, Roles roles, const ReadOptions& options) {
  if (roles.has_estimates() || roles.has(Role::variance) || roles.has(Role::deviation))
    return roles;
  const Roles given = parse_roles(options.columns, table.header_texts, table.width());
  for (std::size_t k = 0; k < std::min(table.header_texts.size(), table.width()); ++k) {
    if (given[k] || roles[k] != Role::skip) continue;
    const auto role = spread_named(table.header_texts[k], "");
    if (role && !roles.has(*role)) roles[k] = role;
  }
  return roles;
}

}  // namespace cpmtrace::tabular
