#include "read/cells/stored_number.hpp"

#include <utility>

#include "base/utf8.hpp"
#include "cpmtrace/number.hpp"

namespace cpmtrace {
namespace {

// Spreadsheets show, and keep of what is typed, this many digits.
constexpr std::size_t kSignificantDigits = 15;
constexpr std::size_t kLongestStored = 40;
constexpr int kLargestDenominator = 1000;

// The first convergent of the continued fraction that lies within `tolerance`.
std::optional<Number> simple_fraction(const Number& value, const Number& tolerance) {
  Number numerators[2] = {0, 1};
  Number denominators[2] = {1, 0};
  for (Number rest = value;;) {
    const Number whole = rest.floor();
    numerators[0] = std::exchange(numerators[1], whole * numerators[1] + numerators[0]);
    denominators[0] = std::exchange(denominators[1], whole * denominators[1] + denominators[0]);
    if (denominators[1] > kLargestDenominator) return std::nullopt;
    Number fraction = numerators[1] / denominators[1];
    if (fraction - value <= tolerance && value - fraction <= tolerance) return fraction;
    rest = 1 / (rest - whole);
  }
}

}  // namespace

std::optional<std::string> intended_number(std::string_view stored) {
  if (stored.size() > kLongestStored) return std::nullopt;
  if (is_digits(stored)) return std::string(stored);
  const std::size_t mark = stored.find_first_of("eE");
  if (mark != std::string_view::npos && stored.size() - mark > 5) return std::nullopt;
  const auto value = Number::parse(stored);
  if (!value) return std::nullopt;
  if (value->is_integer()) return value->str();
  const Number size = *value * value->sign();
  const std::size_t whole_digits = size.floor().str().size();
  std::size_t places = whole_digits < kSignificantDigits ? kSignificantDigits - whole_digits : 0;
  // Smaller values are what is left of a difference that should be 0.
  for (Number scaled = size; scaled < 1 && places < kSignificantDigits + 5; scaled *= 10) ++places;
  std::string shown = value->decimal(static_cast<unsigned>(places));
  if (places == 0) return shown;
  const std::size_t full_length = shown.size();
  shown.erase(shown.find_last_not_of('0') + 1);
  const bool runs_on = full_length - shown.size() <= 2 && places >= 9;
  if (shown.ends_with('.')) shown.pop_back();
  if (!runs_on) return shown;
  Number tolerance = 1;
  for (std::size_t k = 0; k < places; ++k) tolerance /= 10;
  const auto fraction = simple_fraction(*value, tolerance);
  return fraction ? fraction->str() : shown;
}

}  // namespace cpmtrace
