#include "core/axioms/axioms.hpp"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include <gtest/gtest.h>

#include <matlift/matroid/constructions.hpp>

#include "matroid/wrappers.hpp"
#include "matroids/samples.hpp"
#include "support/set_systems.hpp"

namespace matlift::test {
namespace {

std::shared_ptr<const Matroid> knapsack_of(std::size_t size, std::size_t capacity) {
  return std::make_shared<Defined>(size, [capacity](ElementSpan set) {
    std::size_t load = 0;
    for (const Element element : set) load += 1 + element * 7 % 10;
    return load <= capacity;
  });
}

/// Only the number of tests ends this check, however busy the machine is.
bool passes(const Matroid& matroid) {
  try {
    check::require_axioms(matroid, std::chrono::hours(24));
  } catch (const MatroidError&) {
    return false;
  }
  return true;
}

TEST(BriefCheck, DecidesEverySmallSetSystem) {
  for (std::uint32_t seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    const SetSystem sets(random, SetSystem::Kind(seed % SetSystem::kind_count),
                         1 + random.below(7));
    EXPECT_EQ(passes(sets), sets.is_matroid()) << seed;
  }
}

TEST(BriefCheck, RefusesLargerKnapsacksAndMatchings) {
  for (const std::size_t size : {12U, 40U, 300U, 2000U}) {
    for (const std::size_t capacity : {std::size_t{15}, size, 4 * size}) {
      EXPECT_FALSE(passes(*knapsack_of(size, capacity))) << size << ' ' << capacity;
    }
    Random random(size);
    const std::vector<ShorePair> ends = random_graph(random, size / 2, size)->shores();
    EXPECT_FALSE(passes(Defined(size, [&](ElementSpan set) {
      std::vector<bool> is_covered(size);
      return std::ranges::all_of(set, [&](Element edge) {
        const bool is_free = !is_covered[ends[edge].first] && !is_covered[ends[edge].second];
        is_covered[ends[edge].first] = is_covered[ends[edge].second] = true;
        return is_free;
      });
    }))) << size;
  }
}

TEST(BriefCheck, PassesAMatroidOfAnySizeInAFewTests) {
  for (const std::size_t size : {0U, 11U, 12U, 500U, 100'000U}) {
    int tests = 0;
    EXPECT_TRUE(passes(Defined(size, [&](ElementSpan set) { return ++tests, set.size() <= 9; })));
    EXPECT_TRUE(0 < tests && tests <= 3000) << size;
  }
}

TEST(BriefCheck, IsMadeByAnInstanceAlsoOfWhatIsBuiltOnAStranger) {
  const std::vector<std::int64_t> ones(6, 1);
  const auto sack = knapsack_of(6, 14);
  EXPECT_THROW(Instance(sack, ones, ones), MatroidError);
  EXPECT_THROW(Instance(direct_sum({sack}), ones, ones), MatroidError);
  EXPECT_THROW(Instance(truncation(sack, 2), ones, ones), MatroidError);

  const Instance later(checked_at_first_call(sack), ones, ones);
  EXPECT_TRUE(unhooked(later.matroid()).is_independent({0}));
  EXPECT_THROW(later.matroid().is_independent({0}), MatroidError);
}

}  // namespace
}  // namespace matlift::test
