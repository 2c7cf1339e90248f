#include "fields.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace matlift::linear {

// Miller and Rabin's test, which with the first twelve primes as bases is exact for 64 bits.
bool is_prime(std::int64_t number) {
  constexpr std::array<Word, 12> bases = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  if (number < 2) return false;
  const auto modulus = static_cast<Word>(number);
  for (const Word base : bases) {
    if (modulus % base == 0) return modulus == base;
  }
  const PrimeField field(modulus);
  const int twos = std::countr_zero(modulus - 1);
  return std::ranges::all_of(bases, [&](Word base) {
    Word value = field.power(base, (modulus - 1) >> twos);
    if (value == 1) return true;
    for (int squarings = 1; squarings < twos && value != field.minus_one(); ++squarings) {
      value = field.multiply(value, value);
    }
    return value == field.minus_one();
  });
}

}  // namespace matlift::linear
