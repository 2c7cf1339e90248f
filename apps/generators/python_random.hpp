#pragma once

#include <cstdint>
#include <random>
#include <span>

namespace matlift::generators {

/// Draws what Python's random.Random(seed) draws. Unlike the standard distributions, that is the
/// same on every platform, and a Python script can rebuild a benchmark graph row for row.
class PythonRandom {
 public:
  explicit PythonRandom(std::uint64_t seed);

  /// From 0 to bound - 1, as randrange(bound). The bound is positive.
  std::uint32_t below(std::uint32_t bound);
  /// From low to high inclusive, as randint(low, high).
  std::int64_t between(std::uint32_t low, std::uint32_t high);
  /// From 0 up to 1, as random().
  double fraction();
  void shuffle(std::span<std::uint32_t> values);

 private:
  std::uint32_t bits(int count) { return static_cast<std::uint32_t>(engine_() >> (32 - count)); }

  std::mt19937 engine_;
};

}  // namespace matlift::generators
