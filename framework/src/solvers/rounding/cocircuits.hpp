/// Chains for any matroid. Each is a cutting chain as long as the rank, and comes with no ratio.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "solvers/rounding/chain.hpp"

namespace matlift::rounding {

/// A costliest base, costliest first.
Elements costliest_base(const Matroid& matroid, Costs costs);

/// Keeps what ever shorter prefixes of the base span. Takes one sweep at most, so it suits any
/// size.
Chain shorten_base(const Minor& minor, ElementSpan base, Observer& observer);

/// The fundamental cocircuits of a base, which stand in for shores: cutting those of j members
/// leaves what the other members span.
class Cocircuits {
 public:
  /// Takes up to size * rank time and memory.
  Cocircuits(const Minor& minor, ElementSpan base);

  /// In order of their whole costs.
  Chain cheapest() const { return cut(false); }
  /// Always the one that is cheapest now.
  Chain peel() const { return cut(true); }

 private:
  Chain cut(bool reprice) const;

  Costs costs_;
  /// For each position in the base its cocircuit, and for each element the positions that hold it.
  std::vector<Elements> members_;
  std::vector<std::vector<std::uint32_t>> holders_;
};

/// An estimate of the work of finding a minor's cocircuits.
std::size_t cocircuit_work(const Matroid& matroid, std::size_t size, std::size_t rank);
/// The same for one sweep.
std::uint64_t sweep_work(const Matroid& matroid, std::size_t rank);
/// What one pass of the rounding may spend on cocircuits.
inline constexpr std::size_t most_cocircuit_work = 4'000'000;

}  // namespace matlift::rounding
