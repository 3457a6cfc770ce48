#include "worksheet/chance_headings.hpp"

#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/table/header_words.hpp"
#include "read/table/spread_columns.hpp"

namespace cpmtrace {

std::optional<Heading> heading_about_chance(std::string_view text) {
  using tabular::Idea;
  const std::string words = words_of(text);
  const auto has = [&words](std::string_view wanted) {
    for (std::string_view rest = words; !rest.empty();) {
      if (is_one_of(take_until(rest, " "), wanted)) return true;
    }
    return false;
  };
  const tabular::HeaderWords ideas(text);
  const Heading passed_over{Heading::Use::passed_over};
  if (const auto role =
          tabular::spread_named(text, "project|path|critical|total|sum|completion|expected"))
    return Heading::of(tabular::name_of(*role));
  const bool has_level = text.find('%') != kNowhere && text.find_first_of("0123456789") != kNowhere;
  const bool is_sure = has_level || has("confidence|percentile|konfidenz|confiance|confianza");
  // Only the date's own z is marked.
  if (has("z1|z2") || (has("z") && is_sure)) return passed_over;
  if (is_one_of(plain_key(text), "z|z_value|z_score|z_wert")) return Heading::of("z");
  if (is_sure && (ideas.has_any(Idea::duration | Idea::time) || has("date|deadline|percentile")))
    return Heading::of("duration_at_confidence");
  if (is_sure && !has_level) return Heading::of("confidence");
  if (has("probability|chance|prob|wahrscheinlichkeit|probabilite|probabilidad|probabilidade|"
          "probabilita|kans|"
          "prawdopodobienstwo|вероятность") ||
      text.starts_with("P(")) {
    if (has("between|zwischen|entre|tra|tussen")) return Heading::of("probability_between");
    const bool is_late = text.find('>') != kNowhere ||
                         has("after|late|later|exceeding|exceed|more|over|missing|overrun");
    const bool is_denied = has("not|no");
    return Heading::of(is_late != is_denied ? "probability_after" : "probability");
  }
  if (ideas.has_any(Idea::optimistic | Idea::likely | Idea::pessimistic) &&
      !ideas.has_any(Idea::cost | Idea::activity))
    return passed_over;
  if (is_one_of(
          plain_key(text),
          "mean|mean_time|expected|expected_time|expected_value|μ|mu|mittelwert|erwartungswert|"
          "moyenne|media|tiempo_esperado")) {
    return Heading::of("mean");
  }
  return std::nullopt;
}

}  // namespace cpmtrace
