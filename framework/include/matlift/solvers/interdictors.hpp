#pragma once

#include <matlift/analysis/interdict.hpp>
#include <matlift/core/interdictor.hpp>

namespace matlift {

/// The default interdictor: a plan and a proven bound. Its work is counted, so every run gives the
/// same result. It finds the cheapest plan that lowers the rank if the matroid offers cheapest
/// cuts, as a graph does.
class DescentInterdictor final : public Interdictor {
 public:
  Hits interdict(const Instance& instance, const Goal& goal, Observer& observer) const override;
};

/// Proves the optimum, which can take exponential time. Asked to stop, it returns its best plan and
/// its best proven bound.
class ExactInterdictor final : public Interdictor {
 public:
  Hits interdict(const Instance& instance, const Goal& goal, Observer& observer) const override;
};

/// The same two for interdict_connected().
class ConnectedDescentInterdictor final : public Interdictor {
 public:
  Hits interdict(const Instance& instance, const Goal& goal, Observer& observer) const override;
};
class ConnectedExactInterdictor final : public Interdictor {
 public:
  Hits interdict(const Instance& instance, const Goal& goal, Observer& observer) const override;
};

/// interdict() with the default interdictor.
inline Interdiction interdict(const Instance& instance, const Goal& goal) {
  return interdict(instance, goal, DescentInterdictor());
}

}  // namespace matlift
