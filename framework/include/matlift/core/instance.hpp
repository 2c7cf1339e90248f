#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <utility>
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
  /// or limit or a number past `largest_number`, and for a list of the wrong length. A matroid
  /// that is not the library's gets a brief check of the axioms, which throws MatroidError.
  Instance(std::shared_ptr<const Matroid> matroid, std::vector<std::int64_t> weights,
           std::vector<std::int64_t> costs, std::vector<std::int64_t> limits = {});

  /// For the library's own use: an instance that views three full lists, which must outlive it; a
  /// copy owns its numbers. They and the matroid have passed the constructor's checks before.
  static Instance view(std::shared_ptr<const Matroid> matroid,
                       std::span<const std::int64_t> weights, std::span<const std::int64_t> costs,
                       std::span<const std::int64_t> limits);

  std::size_t size() const { return weights().size(); }
  const Matroid& matroid() const { return *matroid_; }
  const std::shared_ptr<const Matroid>& shared_matroid() const { return matroid_; }
  std::span<const std::int64_t> weights() const { return weights_.view; }
  std::span<const std::int64_t> costs() const { return costs_.view; }
  std::span<const std::int64_t> limits() const { return limits_.view; }

 private:
  struct Numbers {
    Numbers() = default;
    explicit Numbers(std::vector<std::int64_t> values) : owned(std::move(values)), view(owned) {}
    Numbers(const Numbers& other) : owned(other.view.begin(), other.view.end()), view(owned) {}
    Numbers(Numbers&& other) noexcept
        : owned(std::move(other.owned)), view(std::exchange(other.view, {})) {}
    Numbers& operator=(Numbers other) noexcept {
      owned.swap(other.owned);
      view = other.view;
      return *this;
    }

    std::vector<std::int64_t> owned;
    std::span<const std::int64_t> view;
  };

  Instance() = default;

  std::shared_ptr<const Matroid> matroid_;
  Numbers weights_;
  Numbers costs_;
  Numbers limits_;
};

}  // namespace matlift
