#include "solvers/whole/knapsack.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include <gtest/gtest.h>

#include "support/seeded.hpp"

namespace matlift::test {
namespace {

/// The least cost of each sum of increases, by the textbook table.
std::map<Wide, Wide> all_sums(const std::vector<OptionGroup>& groups) {
  std::map<Wide, Wide> costs{{0, 0}};
  for (const OptionGroup& group : groups) {
    for (Wide copy = 0; copy < group.copies; ++copy) {
      for (const auto& [sum, cost] : std::map(costs)) {
        for (const Totals& option : group.options) {
          Wide& known = costs.try_emplace(sum + option.increase, cost + option.cost).first->second;
          known = std::min(known, cost + option.cost);
        }
      }
    }
  }
  return costs;
}

std::optional<Wide> best_merit(const std::vector<OptionGroup>& groups, const Aim& aim) {
  std::optional<Wide> best;
  for (const auto& [sum, cost] : all_sums(groups)) {
    if (aim.is_met({cost, sum})) best = std::max(best, std::optional(aim.merit({cost, sum})));
  }
  return best;
}

// With many groups the bound among residues is used, and with rising losses the convex runs.
TEST(Knapsack, MatchesTheTextbookTable) {
  Observer silent;
  const Price price{20, 1};
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    std::vector<OptionGroup> groups(1 + random.below(14));
    for (OptionGroup& group : groups) {
      group.copies = random.between(1, 2);
      const bool is_convex = random.percent(60);
      for (const int sign : {-1, 1}) {
        Wide loss = 0;
        Wide rate = 0;
        for (Wide steps = 1; steps <= 5 && random.percent(85); ++steps) {
          loss = is_convex ? loss + (rate += random.between(steps == 1 ? 1 : 0, 5))
                           : random.between(0, 30);
          if (is_convex || random.percent(60))
            group.options.push_back({20 * sign * steps + loss, sign * steps});
        }
      }
      std::ranges::sort(group.options, {}, &Totals::increase);
    }
    const Aim aim =
        seed % 2 == 0 ? Aim{true, random.between(0, 300)} : Aim{false, random.between(0, 15)};
    const std::optional<Wide> best = best_merit(groups, aim);
    const Wide least = best.value_or(0) - random.between(-1, 3) * (aim.is_budget ? 1 : 15);
    const Selection found =
        choose_options(groups, price, aim, {least, largest_wide}, ~0ULL, silent);
    ASSERT_EQ(found.change.has_value(), best >= least);
    if (!found.change) continue;
    EXPECT_TRUE(aim.merit(*found.change) == best && aim.is_met(*found.change));
    Totals sum;
    for (const auto& [group, increase] : found.picks) {
      sum += *std::ranges::find(groups[group].options, Wide{increase}, &Totals::increase);
      EXPECT_TRUE(groups[group].copies-- > 0);
    }
    EXPECT_TRUE(sum == *found.change);
  }
}

}  // namespace
}  // namespace matlift::test
