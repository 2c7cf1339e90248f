#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <ostream>
#include <stdexcept>

#include <boost/multiprecision/cpp_int.hpp>
#include <fmt/format.h>

#include <matlift/core/detail/checked.hpp>
#include <matlift/core/errors.hpp>
#include <matlift/core/numbers.hpp>

#include "core/text.hpp"

namespace matlift {
namespace {

using BigInteger = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                 boost::multiprecision::et_off>;

constexpr std::int64_t largest_small = std::numeric_limits<std::int64_t>::max();
constexpr int largest_exponent = 4000;

template <class Integer>
bool is_small(const Integer& value) {
  return -largest_small <= value && value <= largest_small;
}

/// Appends the leading digits of `text` to `value`, and returns how many there were.
std::size_t consume_digits(std::string_view& text, BigInteger& value) {
  const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
  for (const char digit : text.substr(0, count)) value = value * 10 + (digit - '0');
  text.remove_prefix(count);
  return count;
}

bool consume_sign(std::string_view& text) {
  return !consume(text, "+") && consume(text, "-");
}

BigInteger power_of_ten(std::size_t exponent) {
  return pow(BigInteger(10), static_cast<unsigned>(exponent));
}

}  // namespace

/// Any fraction; the constructor of Rational reduces it.
struct Rational::Big {
  BigInteger numerator;
  BigInteger denominator;
};

void throw_too_large() {
  throw InputError(
      "a total is too large to hold exactly (past 1.7e38 in the finest units); use fewer decimal "
      "places or coarser units, or a smaller goal if that is as large");
}

std::string to_string(Wide value) {
  if (!is_small(value)) return fmt::format("{}", value);
  return fmt::format_int(static_cast<std::int64_t>(value)).str();
}

Rational::Rational(Wide whole) {
  if (is_small(whole)) {
    numerator_ = static_cast<std::int64_t>(whole);
  } else {
    big_ = std::make_shared<const Big>(Big{whole, 1});
  }
}

Rational::Rational(Wide numerator, Wide denominator) {
  if (denominator > 0 && is_small(numerator) && is_small(denominator)) {
    numerator_ = static_cast<std::int64_t>(numerator);
    denominator_ = static_cast<std::int64_t>(denominator);
    if (denominator_ == 1) return;
    const std::int64_t divisor = std::gcd(numerator_ % denominator_, denominator_);
    numerator_ /= divisor;
    denominator_ /= divisor;
  } else {
    *this = Rational(Big{numerator, denominator});
  }
}

Rational::Rational(Big value) {
  if (value.denominator == 0) throw std::domain_error("division by zero");
  if (value.denominator != 1) {
    const BigInteger divisor =
        gcd(abs(value.numerator), abs(value.denominator)) * value.denominator.sign();
    value.numerator /= divisor;
    value.denominator /= divisor;
  }
  if (is_small(value.numerator) && is_small(value.denominator)) {
    numerator_ = value.numerator.convert_to<std::int64_t>();
    denominator_ = value.denominator.convert_to<std::int64_t>();
  } else {
    big_ = std::make_shared<const Big>(std::move(value));
  }
}

Rational::Big Rational::big() const {
  return big_ ? *big_ : Big{numerator_, denominator_};
}

std::optional<Rational> Rational::parse(std::string_view text) {
  if (text.size() > 2 * largest_exponent) return std::nullopt;
  const bool negative = consume_sign(text);
  Big value{0, 0};
  std::size_t digits = consume_digits(text, value.numerator);
  if (consume(text, "/")) {
    consume_digits(text, value.denominator);
  } else {
    const std::size_t places = consume(text, ".") ? consume_digits(text, value.numerator) : 0;
    digits += places;
    value.denominator = power_of_ten(places);
    if (consume(text, "e") || consume(text, "E")) {
      BigInteger& scaled = consume_sign(text) ? value.denominator : value.numerator;
      BigInteger exponent = 0;
      if (consume_digits(text, exponent) == 0 || exponent > largest_exponent) return std::nullopt;
      scaled *= power_of_ten(exponent.convert_to<std::size_t>());
    }
  }
  if (digits == 0 || value.denominator == 0 || !text.empty()) return std::nullopt;
  if (negative) value.numerator = -value.numerator;
  return Rational(std::move(value));
}

Rational Rational::numerator() const {
  return big_ ? Rational(Big{big_->numerator, 1}) : Rational(numerator_);
}

Rational Rational::denominator() const {
  return big_ ? Rational(Big{big_->denominator, 1}) : Rational(denominator_);
}

bool Rational::is_whole() const {
  return big_ ? big_->denominator == 1 : denominator_ == 1;
}

Rational Rational::floor() const {
  if (is_whole()) return *this;
  const Rational truncated = big_ ? Rational(Big{big_->numerator / big_->denominator, 1})
                                  : Rational(numerator_ / denominator_);
  return *this < 0 ? truncated - 1 : truncated;
}

Rational Rational::ceil() const {
  return is_whole() ? *this : floor() + 1;
}

Wide Rational::to_wide() const {
  if (!big_ && denominator_ == 1) return numerator_;
  const Rational whole = floor();
  if (!whole.big_) return whole.numerator_;
  if (abs(whole.big_->numerator) > BigInteger(largest_wide)) throw_too_large();
  return whole.big_->numerator.convert_to<Wide>();
}

double Rational::to_double() const {
  // The quotient's extra bits keep the result within one rounding of the truth.
  if (!big_) {
    return static_cast<double>(static_cast<long double>(numerator_) /
                               static_cast<long double>(denominator_));
  }
  const int shift =
      64 + static_cast<int>(msb(big_->denominator)) - static_cast<int>(msb(abs(big_->numerator)));
  const BigInteger scale = pow(BigInteger(2), static_cast<unsigned>(std::abs(shift)));
  const BigInteger quotient = shift >= 0 ? big_->numerator * scale / big_->denominator
                                         : big_->numerator / (big_->denominator * scale);
  return std::ldexp(static_cast<double>(quotient.convert_to<Wide>()), -shift);
}

std::string Rational::to_string() const {
  std::string text = big_ ? big_->numerator.str() : fmt::format_int(numerator_).str();
  if (is_whole()) return text;
  text += '/';
  return text + (big_ ? big_->denominator.str() : fmt::format_int(denominator_).str());
}

Rational operator+(const Rational& left, const Rational& right) {
  if (!left.big_ && !right.big_) {
    return {Wide{left.numerator_} * right.denominator_ + Wide{right.numerator_} * left.denominator_,
            Wide{left.denominator_} * right.denominator_};
  }
  const auto [a, b] = left.big();
  const auto [c, d] = right.big();
  return Rational(Rational::Big{a * d + c * b, b * d});
}

Rational operator-(const Rational& left, const Rational& right) {
  return left + right * -1;
}

Rational operator*(const Rational& left, const Rational& right) {
  if (!right.big_ && right.numerator_ == 1 && right.denominator_ == 1) return left;  // Most units.
  if (!left.big_ && !right.big_) {
    return {Wide{left.numerator_} * right.numerator_, Wide{left.denominator_} * right.denominator_};
  }
  const auto [a, b] = left.big();
  const auto [c, d] = right.big();
  return Rational(Rational::Big{a * c, b * d});
}

Rational operator/(const Rational& left, const Rational& right) {
  if (!right.big_) return left * Rational(right.denominator_, right.numerator_);
  return left * Rational(Rational::Big{right.big_->denominator, right.big_->numerator});
}

std::strong_ordering operator<=>(const Rational& left, const Rational& right) {
  if (!left.big_ && !right.big_) {
    return Wide{left.numerator_} * right.denominator_ <=>
           Wide{right.numerator_} * left.denominator_;
  }
  const auto [a, b] = left.big();
  const auto [c, d] = right.big();
  return (a * d).compare(c * b) <=> 0;
}

bool operator==(const Rational& left, const Rational& right) {
  return std::is_eq(left <=> right);
}

std::ostream& operator<<(std::ostream& stream, const Rational& value) {
  return stream << value.to_string();
}

}  // namespace matlift
