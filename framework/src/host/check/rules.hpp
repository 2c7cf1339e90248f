/// What must hold on every sample. A rule throws Violation where it does not hold, and otherwise
/// returns whether it had anything to test. They take the axioms for granted.
#pragma once

#include <memory>
#include <string>

#include "core/axioms/axioms.hpp"

namespace matlift::check {

using Rule = bool (*)(const View& view);

bool check_minor(const View& view);
/// The only rule that has a use for a dependent context.
bool check_greedy(const View& view);
bool check_circuits(const View& view);
bool check_components(const View& view);
bool check_sweep(const View& view);
bool check_shores(const View& view);
bool check_cheapest_cut(const View& view);
bool check_swaps(const View& view);

/// Tests that take the whole matroid through the independence test stop at this size. Past it, they
/// see only the matroid's minors.
inline constexpr std::size_t largest_whole_test = 256;

/// The minor that check_minor tests on a view.
struct SampledMinor {
  Elements kept;
  Elements contracted;
  Mask contracted_focus = 0;
  std::unique_ptr<Matroid> matroid;

  /// "the minor that keeps [...] and contracts {...}".
  std::string describe() const;
};

/// The matroid must offer minors.
SampledMinor make_sampled_minor(const View& view);

}  // namespace matlift::check
