#include "cpmtrace/time.hpp"

#include "base/utf8.hpp"

namespace cpmtrace {
namespace {

// One unsigned term: `4`, `M`, `2M`, `2*M` or `3M/2`.
std::optional<Time> parse_term(std::string_view term) {
  const auto symbol = term.find('M');
  if (symbol == std::string_view::npos) return Number::parse(term);
  auto before = trimmed(term.substr(0, symbol));
  const auto after = trimmed(term.substr(symbol + 1));
  if (before.size() > 1 && before.ends_with('*'))
    before = trimmed(before.substr(0, before.size() - 1));
  if (!after.empty() && !after.starts_with('/')) return std::nullopt;
  const auto factor = before.empty() ? Number(1) : Number::parse(before);
  const auto divisor = after.empty() ? Number(1) : Number::parse(trimmed(after.substr(1)));
  if (!factor || !divisor || *divisor == 0) return std::nullopt;
  return Time(0, *factor / *divisor);
}

}  // namespace

std::optional<Time> Time::parse(std::string_view text) {
  if (text.find('M') == std::string_view::npos) return Number::parse(text);
  Time sum;
  for (text = trimmed(text); !text.empty();) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) text.remove_prefix(1);
    const auto term = text.substr(0, text.find_first_of("+-"));
    const auto value = parse_term(trimmed(term));
    if (!value) return std::nullopt;
    sum += *value * (negative ? -1 : 1);
    text.remove_prefix(term.size());
  }
  return sum;
}

std::string Time::str() const {
  if (!has_m()) return constant_.str();
  const Number factor = m_coefficient_.numerator();
  std::string text = factor == 1 ? "M" : factor == -1 ? "-M" : factor.str() + "M";
  if (!m_coefficient_.is_integer()) text += "/" + m_coefficient_.denominator().str();
  if (constant_.sign() > 0) text += '+';
  if (constant_.sign() != 0) text += constant_.str();
  return text;
}

Time operator+(const Time& left, const Time& right) {
  return {left.constant_ + right.constant_, left.m_coefficient_ + right.m_coefficient_};
}

Time operator-(const Time& left, const Time& right) {
  return {left.constant_ - right.constant_, left.m_coefficient_ - right.m_coefficient_};
}

std::strong_ordering operator<=>(const Time& left, const Time& right) {
  return left.m_coefficient_ == right.m_coefficient_ ? left.constant_ <=> right.constant_
                                                     : left.m_coefficient_ <=> right.m_coefficient_;
}

Time operator*(const Time& time, const Number& factor) {
  return {time.constant_ * factor, time.m_coefficient_ * factor};
}

Time operator/(const Time& time, const Number& divisor) {
  return {time.constant_ / divisor, time.m_coefficient_ / divisor};
}

}  // namespace cpmtrace
