/// Interdiction, or raises in bulk. Hitting an element costs its cost, once. It then rises by its
/// whole limit, or is removed if it has none.
#pragma once

#include <optional>
#include <string_view>

#include <matlift/core/goal.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/core/observer.hpp>

namespace matlift {

/// What an interdictor claims. interdict() recomputes it before anyone relies on it.
struct Hits {
  /// Within the budget, or reaching the increase. Removals that lower the rank reach any increase.
  Elements elements;
  /// Proven: no plan has more increase (for a budget) or less cost (otherwise). Without it the
  /// plan is never called optimal. A budget has none until a plan that lowers the rank is ruled
  /// out.
  std::optional<Rational> bound = {};
  /// Whether the observer cut the work short.
  bool stopped = false;
};

class Interdictor {
 public:
  static constexpr std::string_view name = "interdict/1";
  virtual ~Interdictor() = default;

  /// Called through interdict(). So the goal is a whole budget of at least 0, or a whole increase
  /// above 0 that hitting everything reaches. Asked to stop, it still returns a plan that meets it.
  virtual Hits interdict(const Instance& instance, const Goal& goal, Observer& observer) const = 0;
};

}  // namespace matlift
