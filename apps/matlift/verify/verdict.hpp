#pragma once

#include <optional>

#include "output/output.hpp"
#include "verify/saved_plan.hpp"

namespace matlift::app {

/// What a plan is held to, in the user's units.
struct Terms {
  std::optional<Goal> goal;
  std::optional<Rational> step;
};

struct Verdict {
  const Problem& problem;
  Terms terms;
  Recomputed found = {};
  Faults faults = {};

  bool is_valid() const { return faults.count() == 0; }
};

Verdict judge(const Problem& problem, SavedPlan& plan, const Terms& terms);

void write_verdict_text(Output& out, const Verdict& verdict);
void write_verdict_json(Output& out, const Verdict& verdict);

}  // namespace matlift::app
