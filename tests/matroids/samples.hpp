/// Seeded matroids of every kind, each with its definition written out plainly.
#pragma once

#include <functional>
#include <memory>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

#include "support/seeded.hpp"

namespace matlift::test {

/// Any independence test, whether or not it is that of a matroid.
class Defined final : public Matroid {
 public:
  Defined(std::size_t size, std::function<bool(ElementSpan)> test)
      : size_(size), test_(std::move(test)) {}

  std::size_t size() const override { return size_; }
  bool is_independent(ElementSpan set) const override { return test_(set); }

 private:
  std::size_t size_;
  std::function<bool(ElementSpan)> test_;
};

struct Sample {
  std::shared_ptr<const Matroid> native;
  /// Shares no code with `native`.
  std::shared_ptr<const Matroid> defined;
};

struct Kind {
  std::string name;
  std::function<Sample(Random&, std::size_t size)> make;

  friend std::ostream& operator<<(std::ostream& stream, const Kind& kind) {
    return stream << kind.name;
  }
};

std::vector<Kind> all_kinds();

Elements shuffled(Random& random, std::size_t size);

/// The same random minor of both, which keeps its parents alive.
Sample random_minor(Random& random, const Sample& sample);

/// The fixture of the tests that run on all_kinds().
class EveryMatroid : public testing::TestWithParam<Kind> {
 protected:
  /// Checks `count` seeded matroids of up to `largest` elements, a minor of each, and one of that.
  static void for_samples(std::uint64_t count, std::size_t largest,
                          const std::function<void(Random&, const Sample&)>& check);
};

}  // namespace matlift::test
