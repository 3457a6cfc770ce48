#include "cpmtrace/number.hpp"

#include <numeric>
#include <stdexcept>

#include <boost/multiprecision/cpp_int.hpp>

#include "base/utf8.hpp"
#include "base/work_meter.hpp"

namespace cpmtrace {
namespace {

using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

// Keeps `1e999999999` from filling the memory.
constexpr std::size_t kMaxExponentDigits = 4;

// INT64_MIN counts as an overflow, so that every small value can be negated.
bool multiply(std::int64_t left, std::int64_t right, std::int64_t& product) {
  return !__builtin_mul_overflow(left, right, &product) && product != INT64_MIN;
}

bool add(std::int64_t left, std::int64_t right, std::int64_t& sum) {
  return !__builtin_add_overflow(left, right, &sum) && sum != INT64_MIN;
}

bool only_digits(std::string_view text) { return text.empty() || is_digits(text); }

Number whole(std::string_view digits) {
  constexpr std::size_t kChunk = 18;
  Number value;
  for (std::size_t start = 0; start < digits.size(); start += kChunk) {
    std::int64_t chunk = 0;
    std::int64_t scale = 1;
    for (const char digit : digits.substr(start, kChunk)) {
      chunk = chunk * 10 + (digit - '0');
      scale *= 10;
    }
    value = start == 0 ? Number(chunk) : value * scale + chunk;
  }
  return value;
}

Number power_of_ten(std::size_t exponent) { return whole("1" + std::string(exponent, '0')); }

// Removes a leading sign and tells whether it was a minus.
bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::optional<Number> parse_decimal(std::string_view text) {
  const auto point = text.find('.');
  const auto units = text.substr(0, point);
  const auto decimals = point == std::string_view::npos ? "" : text.substr(point + 1);
  if (!only_digits(units) || !only_digits(decimals) || units.size() + decimals.size() == 0) {
    return std::nullopt;
  }
  return whole(units) + whole(decimals) / power_of_ten(decimals.size());
}

std::optional<Number> parse_unsigned(std::string_view text) {
  if (is_digits(text)) return whole(text);
  if (const auto bar = text.find('/'); bar != std::string_view::npos) {
    if (!is_digits(text.substr(0, bar)) || !is_digits(text.substr(bar + 1))) return std::nullopt;
    const Number divisor = whole(text.substr(bar + 1));
    if (divisor == 0) return std::nullopt;
    return whole(text.substr(0, bar)) / divisor;
  }
  const auto mark = text.find_first_of("eE");
  auto mantissa = parse_decimal(text.substr(0, mark));
  if (!mantissa || mark == std::string_view::npos) return mantissa;
  auto exponent = text.substr(mark + 1);
  const bool shrinks = take_sign(exponent);
  if (!is_digits(exponent) || exponent.size() > kMaxExponentDigits) return std::nullopt;
  const Number scale = power_of_ten(static_cast<std::size_t>(*whole(exponent).to_int64()));
  return shrinks ? *mantissa / scale : *mantissa * scale;
}

}  // namespace

struct Number::Big {
  BigInteger numerator;
  BigInteger denominator;
};

Number::Big* Number::copy(const Big& big) { return new Big(big); }

void Number::destroy(Big* big) { delete big; }

Number::Big Number::widened() const { return big_ ? *big_ : Big{numerator_, denominator_}; }

Number Number::reduced(std::int64_t numerator, std::int64_t denominator) {
  Number result;
  result.numerator_ = numerator;
  if (denominator == 1) return result;
  // One division first, as std::gcd takes a step for each bit of the larger number.
  const std::int64_t divisor =
      std::gcd(numerator % denominator, denominator) * (denominator < 0 ? -1 : 1);
  result.numerator_ = numerator / divisor;
  result.denominator_ = denominator / divisor;
  return result;
}

Number Number::reduced(Big value) {
  const auto words = [](const BigInteger& part) { return part == 0 ? 0 : msb(abs(part)) / 64; };
  const std::uint64_t length = 1 + words(value.numerator);
  spend_work(value.denominator == 1 ? length : (length + 8) * (2 + words(value.denominator)));
  if (value.denominator != 1) {
    const BigInteger divisor =
        gcd(abs(value.numerator), abs(value.denominator)) * value.denominator.sign();
    value.numerator /= divisor;
    value.denominator /= divisor;
  }
  Number result;
  if (abs(value.numerator) <= INT64_MAX && value.denominator <= INT64_MAX) {
    result.numerator_ = static_cast<std::int64_t>(value.numerator);
    result.denominator_ = static_cast<std::int64_t>(value.denominator);
  } else {
    result.numerator_ = value.numerator.sign();
    result.big_ = new Big(std::move(value));
  }
  return result;
}

std::optional<Number> Number::parse(std::string_view text) {
  const bool negative = take_sign(text);
  auto value = parse_unsigned(text);
  if (value && negative) return -*value;
  return value;
}

std::string Number::str() const {
  std::string text = big_ ? big_->numerator.str() : std::to_string(numerator_);
  if (is_integer()) return text;
  return text + "/" + denominator().str();
}

std::string Number::decimal(unsigned places) const {
  const Number rounded = (*this * sign() * power_of_ten(places) + reduced(1, 2)).floor();
  std::string digits = rounded.str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  if (places > 0) digits.insert(digits.size() - places, 1, '.');
  return sign() < 0 && rounded != 0 ? "-" + digits : digits;
}

bool Number::is_integer() const { return big_ ? big_->denominator == 1 : denominator_ == 1; }

Number Number::numerator() const { return big_ ? reduced({big_->numerator, 1}) : numerator_; }

Number Number::denominator() const { return big_ ? reduced({big_->denominator, 1}) : denominator_; }

Number Number::floor() const {
  if (is_integer()) return *this;
  const Number truncated =
      big_ ? reduced({big_->numerator / big_->denominator, 1}) : numerator_ / denominator_;
  return sign() < 0 ? truncated - 1 : truncated;
}

Number Number::operator-() const {
  Number result = *this;
  result.numerator_ = -numerator_;
  if (result.big_) result.big_->numerator = -big_->numerator;
  return result;
}

Number operator+(const Number& left, const Number& right) {
  if (!left.big_ && !right.big_) {
    std::int64_t first = 0;
    std::int64_t second = 0;
    std::int64_t sum = 0;
    std::int64_t denominator = 0;
    if (left.denominator_ == right.denominator_ && add(left.numerator_, right.numerator_, sum)) {
      return Number::reduced(sum, left.denominator_);
    }
    if (multiply(left.numerator_, right.denominator_, first) &&
        multiply(right.numerator_, left.denominator_, second) && add(first, second, sum) &&
        multiply(left.denominator_, right.denominator_, denominator)) {
      return Number::reduced(sum, denominator);
    }
  }
  const auto a = left.widened();
  const auto b = right.widened();
  return Number::reduced(
      {a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator});
}

Number operator-(const Number& left, const Number& right) { return left + -right; }

Number operator*(const Number& left, const Number& right) {
  std::int64_t numerator = 0;
  std::int64_t denominator = 0;
  if (!left.big_ && !right.big_ && multiply(left.numerator_, right.numerator_, numerator) &&
      multiply(left.denominator_, right.denominator_, denominator)) {
    return Number::reduced(numerator, denominator);
  }
  const auto a = left.widened();
  const auto b = right.widened();
  return Number::reduced({a.numerator * b.numerator, a.denominator * b.denominator});
}

Number operator/(const Number& left, const Number& right) {
  if (right.sign() == 0) throw std::domain_error("division by zero");
  return left * (right.big_ ? Number::reduced({right.big_->denominator, right.big_->numerator})
                            : Number::reduced(right.denominator_, right.numerator_));
}

std::strong_ordering operator<=>(const Number& left, const Number& right) {
  std::int64_t first = 0;
  std::int64_t second = 0;
  if (!left.big_ && !right.big_ && multiply(left.numerator_, right.denominator_, first) &&
      multiply(right.numerator_, left.denominator_, second)) {
    return first <=> second;
  }
  return (left - right).sign() <=> 0;
}

bool operator==(const Number& left, const Number& right) {
  if (left.big_ && right.big_) {
    return left.big_->numerator == right.big_->numerator &&
           left.big_->denominator == right.big_->denominator;
  }
  return left.big_ == right.big_ && left.numerator_ == right.numerator_ &&
         left.denominator_ == right.denominator_;
}

}  // namespace cpmtrace
