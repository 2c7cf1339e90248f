/// Arithmetic on rows of field elements. Both fields have the same members.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include <matlift/core/numbers.hpp>

namespace matlift::linear {

using Word = std::uint64_t;
using Row = std::span<Word>;
using RowView = std::span<const Word>;

/// GF(2), with 64 entries to a word.
struct BinaryField {
  static std::size_t words_for(std::size_t entries) { return (entries + 63) / 64; }
  static Word get(RowView row, std::size_t index) { return row[index / 64] >> (index % 64) & 1U; }
  static void set(Row row, std::size_t index, Word value) {
    row[index / 64] ^= (get(row, index) ^ value) << (index % 64);
  }

  static Word minus_one() { return 1; }
  /// Divides the row by `value`, which is not 0.
  static void divide(Row /*row*/, Word /*value*/) {}
  /// Takes `factor`, which is not 0, times `source` from `target`.
  static void subtract(Row target, Word /*factor*/, RowView source) {
    for (std::size_t word = 0; word < source.size(); ++word) target[word] ^= source[word];
  }
};

/// The integers modulo a number below 2^63, which is prime wherever something is divided.
class PrimeField {
 public:
  explicit PrimeField(Word prime) : prime_(prime) {}

  static std::size_t words_for(std::size_t entries) { return entries; }
  static Word get(RowView row, std::size_t index) { return row[index]; }
  static void set(Row row, std::size_t index, Word value) { row[index] = value; }

  Word minus_one() const { return prime_ - 1; }

  /// A function that multiplies many entries by one factor without dividing (Shoup).
  auto multiplier(Word factor) const {
    const auto scaled = static_cast<Word>((Wide{factor} << 64) / prime_);
    return [factor, scaled, prime = prime_](Word entry) {
      const Word product = factor * entry - static_cast<Word>(Wide{scaled} * entry >> 64) * prime;
      return product >= prime ? product - prime : product;
    };
  }

  void divide(Row row, Word value) const {
    const auto times = multiplier(power(value, prime_ - 2));
    for (Word& entry : row) entry = times(entry);
  }

  void subtract(Row target, Word factor, RowView source) const {
    const Word prime = prime_;
    const auto times = multiplier(prime - factor);
    for (std::size_t index = 0; index < source.size(); ++index) {
      const Word sum = target[index] + times(source[index]);
      target[index] = sum >= prime ? sum - prime : sum;
    }
  }

  Word power(Word base, Word exponent) const {
    const auto multiply = [&](Word a, Word b) { return static_cast<Word>(Wide{a} * b % prime_); };
    Word result = 1;
    for (; exponent > 0; exponent /= 2, base = multiply(base, base)) {
      if (exponent % 2 == 1) result = multiply(result, base);
    }
    return result;
  }

 private:
  Word prime_;
};

bool is_prime(std::int64_t number);

}  // namespace matlift::linear
