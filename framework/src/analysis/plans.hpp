/// What it takes to recompute a plan, of raises or of hits.
#pragma once

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/core/detail/checked.hpp>
#include <matlift/core/errors.hpp>
#include <matlift/core/goal.hpp>
#include <matlift/core/observer.hpp>

namespace matlift {

inline Wide new_weight(const Instance& instance, const Raises& raises, Element element) {
  return checked_add(instance.weights()[element], raises[element]);
}

/// These elements, with what they weigh after the plan, which may be empty.
Base base_after(const Instance& instance, const Plan& plan, Elements elements);

/// The elements by their weights after the plan. Among equals the preferred go first, and then by
/// number.
Elements order_after(const Instance& instance, const Plan& plan,
                     const std::vector<bool>& preferred = {});

/// The lightest base of what is left after the hits, which may have lost rank.
struct BaseAfterHits : Base {
  std::size_t rank_lost = 0;
};
BaseAfterHits base_after_hits(const Instance& instance, ElementSpan hits);

/// With `no_limit` for a removed element.
std::vector<std::int64_t> weights_after(const Instance& instance, ElementSpan hits);

/// The increase of hits that lower the rank. It is above all others, and sums of it fit.
inline constexpr Wide endless_gain = Wide{1} << 95;

struct Gain {
  Element element = 0;
  Wide amount = 0;
};
using Gains = std::vector<Gain>;

/// What each hit adds to all the others, if anything.
Gains last_gains(const Instance& instance, ElementSpan hits, Observer& observer);

/// A plan with the most increase of all that keep the rank.
Elements most_connected_hits(const Instance& instance);

/// For what a solver's answer must satisfy.
inline void require(bool holds, const char* fault) {
  if (!holds) throw SolverError(fault);
}

/// A plan must meet the goal, which is a budget or an increase, and keep to the bound. One with no
/// increase lowers the rank.
inline void check_claims(const Goal& goal, const Rational& cost,
                         const std::optional<Rational>& increase,
                         const std::optional<Rational>& bound) {
  if (goal.kind == Goal::Kind::budget) {
    require(cost <= goal.amount, "the plan costs more than the budget");
    require(!bound || (increase && *increase <= *bound),
            "the plan gains more than the bound allows");
  } else {
    require(!increase || *increase >= goal.amount, "the plan falls short of the target");
    require(cost >= bound.value_or(0), "the plan costs less than the bound allows");
  }
}

}  // namespace matlift
