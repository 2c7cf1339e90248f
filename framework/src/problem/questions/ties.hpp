#pragma once

#include <matlift/problem/plan_view.hpp>

namespace matlift {

/// Whether a plan is one of many. This takes back one small part of it, and looks for other
/// elements that provably make up for that at no greater cost. So what it finds does tie, and
/// finding nothing proves nothing.
Elements find_ties(const PlanView& view);

}  // namespace matlift
