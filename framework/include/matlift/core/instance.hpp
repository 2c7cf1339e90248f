#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include <matlift/core/matroid.hpp>

namespace matlift {

/// The limit of an element that may rise by any amount.
inline constexpr std::int64_t no_limit = std::numeric_limits<std::int64_t>::max();
/// The largest weight, cost or limit, in absolute value. Sums of three still fit 64 bits.
inline constexpr std::int64_t largest_number = 2'000'000'000'000'000'000;
/// The most elements in an instance.
inline constexpr std::size_t largest_size = 1'000'000'000;

/// A matroid with a weight, a cost of raising that weight by one, and a limit on the raise for each
/// element. All are whole numbers: choose units in which one step is 1.
class Instance {
 public:
  /// Empty `limits` means that there are none. Throws InputError, with the row, for a negative cost
  /// or limit or a number past `largest_number`, and for a list of the wrong length.
  Instance(std::shared_ptr<const Matroid> matroid, std::vector<std::int64_t> weights,
           std::vector<std::int64_t> costs, std::vector<std::int64_t> limits = {});

  std::size_t size() const { return weights_.size(); }
  const Matroid& matroid() const { return *matroid_; }
  const std::shared_ptr<const Matroid>& shared_matroid() const { return matroid_; }
  std::span<const std::int64_t> weights() const { return weights_; }
  std::span<const std::int64_t> costs() const { return costs_; }
  std::span<const std::int64_t> limits() const { return limits_; }

 private:
  std::shared_ptr<const Matroid> matroid_;
  std::vector<std::int64_t> weights_;
  std::vector<std::int64_t> costs_;
  std::vector<std::int64_t> limits_;
};

}  // namespace matlift
