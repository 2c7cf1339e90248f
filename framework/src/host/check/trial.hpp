/// One rule on one sample, and the search for a smaller sample on which it still fails.
#pragma once

#include <optional>

#include <matlift/host/check.hpp>

#include "host/check/rules.hpp"

namespace matlift::check {

struct Trial {
  Rule rule = nullptr;
  /// Whether to try the rule on a minor as well, since a minor has capabilities of its own.
  bool with_minor = false;
};

struct Finding {
  bool tested = false;
  std::optional<Counterexample> counterexample = {};
};

/// A plugin's failure is a counterexample like any other.
Finding run(const Trial& trial, const View& view);

/// Drops elements from the sample, in ever shorter runs, for as long as the trial still fails
/// (delta debugging). The work is bounded, and a request to stop only ends it early.
Counterexample shrink(const Trial& trial, const View& view, Counterexample counterexample);

}  // namespace matlift::check
