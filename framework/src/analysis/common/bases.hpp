/// Lightest common bases, and how far raises can take them.
#pragma once

#include <vector>

#include <matlift/analysis/lightest_base.hpp>
#include <matlift/core/goal.hpp>

#include "analysis/common/rules.hpp"

namespace matlift::common {

/// As the public lightest_base(): all lists go by the instance's elements.
Base lightest(const Instance& instance, const Rules& rules, const Plan& plan, Observer& observer,
              const std::vector<bool>& preferred = {});

/// Elements of the instance without a limit, and perhaps without a cost, of which every common base
/// has one. Empty if some common base does without.
Elements endless(const Instance& instance, const Rules& rules, bool only_free, Observer& observer);

/// More than any plan gains, unless raises are endless.
Wide most_increase(const Instance& instance, const Rules& rules);

/// Each missing limit becomes one that no best plan for the goal reaches.
Numbers numbers_for(const Instance& instance, const Rules& rules, const Goal& goal,
                    Observer& observer);

/// No weights, and a limit of 1 where there was none: all that counts once raises are large.
Numbers far_numbers(const Instance& instance, const Rules& rules);

}  // namespace matlift::common
