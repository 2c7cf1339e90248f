/// Protection: make some elements immune, so that the worst interdiction adds as little as can be.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <matlift/analysis/interdict.hpp>

namespace matlift {

struct ProtectionGoal {
  /// What protecting each element costs. Empty means 1 each.
  std::vector<std::int64_t> costs = {};
  Rational budget;
  /// The attacker's budget, for the costs of the instance.
  Rational against;
  /// Whether only attacks that keep the rank count. That needs an interdictor of such attacks.
  bool keeps_rank = false;
  /// Whether to search until the optimum is proven, which needs an interdictor that proves its own.
  /// Otherwise the work is counted, so every run gives the same result.
  bool proves = false;
};

struct Protection {
  /// Optimal if `increase` equals `bound`. Unbounded if it is proven that an attack lowers the rank
  /// whatever is protected; protection then gains nothing, so `elements` is empty.
  Status status = Status::optimal;
  /// Ascending. None is protected in vain, unless the work ran out or was stopped before that test.
  Elements elements;
  Rational cost;
  /// Proven: no attack then adds more. Absent if one lowers the rank, or if that is not ruled out.
  std::optional<Rational> increase;
  /// Proven: no protection within the budget holds the increase below this. Absent if unbounded.
  std::optional<Rational> bound;
  /// The worst attacks found, on `elements` and with nothing protected.
  Interdiction attack;
  Interdiction unprotected;
  bool stopped = false;
};

/// Reports the stage "protect", which counts attacks. Asked to stop, it returns its best plan and
/// bound. Throws InputError for a negative budget or cost, and what interdict() throws.
Protection protect(const Instance& instance, const ProtectionGoal& goal,
                   const Interdictor& interdictor, Observer& observer = detail::no_observer);

}  // namespace matlift
