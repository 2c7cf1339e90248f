#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <random>
#include <span>
#include <utility>

namespace matlift::generators {

/// Draws what Python's random.Random(seed) draws. Unlike the standard distributions, that is the
/// same on every platform, and a Python script can rebuild a benchmark graph row for row.
class PythonRandom {
 public:
  explicit PythonRandom(std::uint64_t seed) {
    KeyedState state{seed};
    engine_.seed(state);
  }

  /// From 0 to bound - 1, as randrange(bound). The bound is positive.
  std::uint32_t below(std::uint32_t bound) {
    const int width = 32 - std::countl_zero(bound);
    std::uint32_t value = bits(width);
    while (value >= bound) value = bits(width);
    return value;
  }

  /// From low to high inclusive, as randint(low, high).
  std::int64_t between(std::uint32_t low, std::uint32_t high) {
    return low + below(high - low + 1);
  }

  /// From 0 up to 1, as random().
  double fraction() {
    const double high = bits(27);
    const double low = bits(26);
    return std::ldexp(high, -27) + std::ldexp(low, -53);
  }

  void shuffle(std::span<std::uint32_t> values) {
    for (auto count = static_cast<std::uint32_t>(values.size()); count > 1; --count) {
      std::swap(values[count - 1], values[below(count)]);
    }
  }

 private:
  /// A seed sequence that yields the state of Matsumoto and Nishimura's init_by_array (2002), with
  /// the seed's 32-bit digits as the key.
  struct KeyedState {
    using result_type = std::uint32_t;
    static constexpr std::uint32_t size = std::mt19937::state_size;

    template <class Iterator>
    void generate(Iterator first, Iterator /*last*/) const {
      std::array<std::uint32_t, size> state{19650218};
      const auto folded = [&](std::uint32_t index) { return state[index] ^ (state[index] >> 30); };
      for (std::uint32_t index = 1; index < size; ++index) {
        state[index] = 1812433253U * folded(index - 1) + index;
      }

      std::uint32_t position = 1;
      const auto stir = [&](std::uint32_t factor, std::uint32_t addend) {
        state[position] = (state[position] ^ (folded(position - 1) * factor)) + addend;
        if (++position < size) return;
        state.front() = state.back();
        position = 1;
      };
      const std::uint32_t digits = seed >> 32 == 0 ? 1 : 2;
      for (std::uint32_t round = 0; round < size; ++round) {
        const std::uint32_t digit = round % digits;
        stir(1664525U, static_cast<std::uint32_t>(seed >> (32 * digit)) + digit);
      }
      for (std::uint32_t round = 1; round < size; ++round) stir(1566083941U, -position);
      state.front() = 1U << 31;
      std::ranges::copy(state, first);
    }

    std::uint64_t seed = 0;
  };

  std::uint32_t bits(int count) { return static_cast<std::uint32_t>(engine_() >> (32 - count)); }

  std::mt19937 engine_;
};

}  // namespace matlift::generators
