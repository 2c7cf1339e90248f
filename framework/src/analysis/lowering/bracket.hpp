/// From the Lagrangian relaxation of the cap to plans that keep to it.
#pragma once

#include "analysis/lowering/subproblem.hpp"

namespace matlift::lowering {

/// Two choices with the cap between their uses, each of which is best at some rate.
struct Bracket {
  Choice within;
  Choice beyond;
  /// Set by close(). No choice counts less at this rate than `least`, which gives the bound.
  Rate rate = {};
  Totals least = {};

  /// Moves the two together until both are best at one rate, or the observer asks to stop.
  void close(const Subproblem& problem, Wide cap, Observer& observer);
  /// Leads a closed bracket from one choice towards the other, until they differ by one exchange or
  /// by one item's drop. Returns the place of the item that `beyond` gains, or of that one. After
  /// Ravi and Goemans.
  Place walk(const Subproblem& problem, Wide cap, Observer& observer);
};

struct Upgrades {
  Rational value;
  Rational use;
  Drops drops;
  /// An element that falls only part of its range, and how far.
  std::optional<std::pair<Element, Rational>> partial = {};
};

/// Drops for the choice's base, greedily. They are the best, unless costs are paid once. Absent if
/// that base cannot keep to the cap.
std::optional<Upgrades> fill(const Subproblem& problem, const Choice& choice, const Rational& cap,
                             bool continuous);

}  // namespace matlift::lowering
