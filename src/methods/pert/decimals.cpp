#include "methods/pert/decimals.hpp"

#include "methods/pert/normal.hpp"

namespace cpmtrace::pert {
namespace {

Text quantity_of(std::string digits) {
  Text text;
  text.append({Span::Role::quantity, std::move(digits), true});
  return text;
}

Text with_unit(const Phrases& words, const Text& time) {
  const std::string& unit = words.project().problem().unit;
  return unit.empty() ? time : say("@ @", time, unit);
}

}  // namespace

Text decimal(const Number& value, unsigned places) {
  return quantity_of(rounded(value, places).decimal(places));
}

Text short_decimal(const Number& value, unsigned places) {
  const Number shown = rounded(value, places);
  while (places > 0 && rounded(shown, places - 1) == shown) --places;
  return decimal(shown, places);
}

Text comes_to(const Number& value, unsigned places) {
  return rounded(value, places) == value ? say("$= @$", short_decimal(value, places))
                                         : say("$~= @$", decimal(value, places));
}

Text percentage(const Number& chance) {
  if (chance.is_integer()) return chance == 0 ? "0%" : "100%";
  if (rounded(chance, 3) == 0) return "under 0.1%";
  return rounded(chance, 3) == 1 ? "over 99.9%" : (100 * chance).decimal(1) + "%";
}

Text given_percentage(const Number& chance) {
  return short_decimal(100 * chance, 10).plain() + "%";
}

Text decimal_time(const Phrases& words, const Number& time) {
  return with_unit(words, time.is_integer() ? Text(time) : decimal(time, 2));
}

Text as_given(const Number& value) {
  return rounded(value, 6) == value ? short_decimal(value, 6) : Text(value);
}

Text given_time(const Phrases& words, const Number& time) {
  return time.is_integer() ? words.time(time) : with_unit(words, as_given(time));
}

}  // namespace cpmtrace::pert
