/// Answers by enumeration, from the bare independence test. For a dozen elements at most.
#pragma once

#include <optional>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/goal.hpp>
#include <matlift/core/instance.hpp>

namespace matlift::test {

/// The rank of every subset, indexed by bit mask.
std::vector<int> all_ranks(const Matroid& matroid);

/// The optimum of a budget or increase goal, whole or continuous: an increase or a cost. Absent if
/// the goal is infeasible or unbounded. The time grows with the weights and the goal's amount.
std::optional<Rational> brute_force_optimum(const Instance& instance, const Goal& goal);

/// The same in whole steps, by trying every plan with raises up to `most_raise`. It assumes nothing
/// about levels, and suits five or six elements.
std::optional<Rational> best_of_all_plans(const Instance& instance, const Goal& goal,
                                          std::int64_t most_raise);

/// What SweepCapability::sweep must return, straight from its definition.
std::vector<Level> brute_force_sweep(const Matroid& matroid, const Price& price,
                                     std::span<const Event> events);

}  // namespace matlift::test
