/// What must hold on every sample. A rule throws Violation where it does not hold, and otherwise
/// returns whether it had anything to test. They take the axioms for granted, and that the context
/// is independent.
#pragma once

#include <memory>
#include <string>

#include "core/axioms/axioms.hpp"

namespace matlift::check {

bool check_minor(const MinorCapability& own, const View& view);
/// The only rule that also takes a dependent context.
bool check_greedy(const GreedyCapability& own, const View& view);
bool check_circuits(const CircuitsCapability& own, const View& view);
bool check_components(const ComponentsCapability& own, const View& view);
bool check_sweep(const SweepCapability& own, const View& view);
bool check_shores(const ShoresCapability& own, const View& view);
bool check_cheapest_cut(const CheapestCutCapability& own, const View& view);
bool check_swaps(const SwapsCapability& own, const View& view);

/// Tests that take the whole matroid through the independence test stop at this size. Past it, they
/// see only the matroid's minors.
inline constexpr std::size_t largest_whole_test = 256;

/// The minor that check_minor tests on a view.
struct SampledMinor {
  SampledMinor(const MinorCapability& own, const View& view);

  /// "the minor that keeps [...] and contracts {...}".
  std::string describe() const;

  Elements kept;
  Elements contracted;
  Mask contracted_focus = 0;
  std::unique_ptr<Matroid> matroid;
};

}  // namespace matlift::check
