#include "core/number_text.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <optional>

#include <fmt/format.h>

#include <matlift/core/errors.hpp>

namespace matlift {
namespace {

constexpr std::size_t digits_of_a_double = 17;
constexpr std::size_t most_readable_places = 9;

constexpr int wide_digits = 38;

Wide ten_to(int exponent) {
  Wide power = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}

Rational magnitude(const Rational& value) {
  return value < 0 ? -value : value;
}

/// A magnitude whose terms fit 63 bits, as nearly all do. These need no big arithmetic.
struct SmallTerms {
  std::uint64_t numerator;
  std::uint64_t denominator;
};

std::optional<SmallTerms> small_terms(const Rational& value) {
  constexpr Wide largest = std::numeric_limits<std::int64_t>::max();
  const Rational numerator = magnitude(value.numerator());
  const Rational denominator = value.denominator();
  if (numerator > largest || denominator > largest) return std::nullopt;
  return SmallTerms{static_cast<std::uint64_t>(numerator.to_wide()),
                    static_cast<std::uint64_t>(denominator.to_wide())};
}

/// The places of the value's exact decimal, if it has one.
std::optional<std::size_t> exact_places(const Rational& value) {
  if (const auto terms = small_terms(value)) {
    const auto twos = static_cast<std::size_t>(std::countr_zero(terms->denominator));
    std::size_t fives = 0;
    std::uint64_t rest = terms->denominator >> twos;
    for (; rest % 5 == 0; rest /= 5) ++fives;
    return rest == 1 ? std::optional(std::max(twos, fives)) : std::nullopt;
  }
  // A denominator has fewer twos, and fewer fives, than four for each of its digits.
  const std::size_t most = 4 * value.denominator().to_string().size();
  const Rational rest = power_of_ten(static_cast<int>(most)) / value.denominator();
  if (!rest.is_whole()) return std::nullopt;
  const std::string digits = rest.to_string();
  return most - (digits.size() - 1 - digits.find_last_not_of('0'));
}

/// The places that show `digits` significant digits of a value other than 0.
std::size_t places_for(const Rational& value, std::size_t digits) {
  const Rational size = magnitude(value);
  if (size >= 1) return digits - std::min(digits, size.floor().to_string().size());
  return digits + ((1 / size).ceil() - 1).to_string().size() - 1;
}

/// The digits of the magnitude times 10 to the `places`, with a half rounded up.
std::string scaled_digits(const Rational& value, std::size_t places) {
  constexpr std::size_t most_small_places = 18;
  if (const auto terms = small_terms(value); terms && places <= most_small_places) {
    const Wide scaled = terms->numerator * ten_to(static_cast<int>(places));
    return to_string((2 * scaled + terms->denominator) / (2 * Wide{terms->denominator}));
  }
  const Rational scaled = magnitude(value) * power_of_ten(static_cast<int>(places));
  return (scaled + Rational(1, 2)).floor().to_string();
}

/// Rounds half away from zero, and drops trailing zeros.
std::string fixed(const Rational& value, std::size_t places) {
  std::string text = scaled_digits(value, places);
  if (text.size() <= places) text.insert(0, places + 1 - text.size(), '0');
  text.insert(text.size() - places, 1, '.');
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  if (value < 0) text.insert(0, 1, '-');
  return text;
}

std::string with_separators(std::string text) {
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  for (std::size_t end = std::min(text.find('.'), text.size()); end > start + 3; end -= 3) {
    text.insert(end - 3, 1, ',');
  }
  return text;
}

}  // namespace

Rational power_of_ten(int exponent) {
  const int size = std::abs(exponent);
  if (size <= wide_digits) return exponent < 0 ? Rational(1, ten_to(size)) : ten_to(size);
  const Rational half = power_of_ten(size / 2);
  const Rational power = half * half * ten_to(size % 2);
  return exponent < 0 ? 1 / power : power;
}

Rational parse_number(std::string_view text) {
  if (const auto number = Rational::parse(text)) return *number;
  throw InputError(fmt::format("'{}' is not a number; write one like 500, 2.5, 1/3 or 1e6", text));
}

Rational parse_amount(std::string_view text) {
  Rational number = parse_number(text);
  if (number < 0) throw InputError(fmt::format("{} is negative; give 0 or more", text));
  return number;
}

std::uint64_t parse_count(std::string_view text, std::uint64_t least, std::uint64_t most) {
  const auto number = Rational::parse(text);
  if (!number || !number->is_whole() || *number < Wide{least}) {
    throw InputError(fmt::format("'{}' is not a whole number of at least {}", text, least));
  }
  if (*number > Wide{most}) {
    throw InputError(fmt::format("{} is too large; give at most {}", text, most));
  }
  return static_cast<std::uint64_t>(number->to_wide());
}

std::string decimal(const Rational& value) {
  if (value.is_whole()) return value.to_string();
  if (const auto places = exact_places(value)) return fixed(value, *places);
  return fixed(value, std::max<std::size_t>(places_for(value, digits_of_a_double), 1));
}

std::string lossless(const Rational& value) {
  if (value.is_whole()) return value.to_string();
  const auto places = exact_places(value);
  return places ? fixed(value, *places) : value.to_string();
}

std::string readable(const Rational& value) {
  const auto places = exact_places(value);
  if (places && *places <= most_readable_places) return with_separators(fixed(value, *places));
  return with_separators(fixed(value, std::max<std::size_t>(places_for(value, 6), 2)));
}

std::string percent(const Rational& share) {
  if (share == 0) return "0%";
  const Rational scale = power_of_ten(static_cast<int>(places_for(share * 100, 2)));
  return decimal((share * 100 * scale).ceil() / scale) + '%';
}

}  // namespace matlift
