#pragma once

#include <string>

#include <matlift/core/numbers.hpp>

namespace matlift {

/// How to word an answer: for the user who asked, with exact figures and advice on what to try
/// next, or for the reader of a page, with figures such as "190.9 million" and no advice.
struct Voice {
  /// Significant digits, though none before the point is dropped below a million; 0 for exact.
  int digits = 0;

  bool is_for_user() const { return digits == 0; }
  std::string number(const Rational& value) const;
  /// Rounded so that a bound stays one.
  std::string at_most(const Rational& value) const;
  std::string at_least(const Rational& value) const;
  /// With enough digits that the two do not read alike.
  Voice apart(const Rational& first, const Rational& second) const;
  /// "from 1 to 2".
  std::string from_to(const Rational& first, const Rational& second) const;
  std::string advice(std::string text) const { return is_for_user() ? std::move(text) : ""; }
};

inline constexpr Voice text_voice{0};
inline constexpr Voice page_voice{4};

/// "+5" or "-5".
inline std::string with_sign(const Rational& change, Voice voice = text_voice) {
  return (change < 0 ? "" : "+") + voice.number(change);
}

}  // namespace matlift
