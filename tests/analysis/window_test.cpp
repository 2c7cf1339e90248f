#include "analysis/window.hpp"

#include <gtest/gtest.h>

#include "analysis/price/terms.hpp"
#include "support/seeded.hpp"

namespace matlift {
namespace {

using test::Random;

// A narrowed window resumes the sweep of its lower plan, where a whole one starts afresh.
TEST(Window, FindsTheCornersOfTheWholeInstanceHoweverItIsNarrowed) {
  int sweeps = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::size_t nodes = 3 + random.below(seed % 20 == 0 ? 300 : 25);
    const auto graph = test::random_graph(random, nodes, nodes * (2 + random.below(4)));
    const Instance instance =
        test::random_instance(random, graph,
                              {.least_weight = 0,
                               .most_weight = random.between(0, 3) * random.between(0, 9),
                               .least_cost = random.between(0, 3),
                               .most_cost = random.between(3, 6),
                               .most_limit = 12,
                               .percent_limited = 50 * random.below(3)});
    const Window whole(instance);
    Window window = whole;
    Observer silent;
    for (Rational low = 0, high = 30; high - low > Rational(1, 50); ++sweeps) {
      const Rational price = low + (high - low) * Rational(random.between(1, 3), 4);
      const Corner corner = window.sweep(to_price(price), silent);
      const Corner expected = whole.sweep(to_price(price), silent);
      ASSERT_EQ(corner.totals, expected.totals);
      ASSERT_EQ(corner.ray, expected.ray);
      const bool goes_down = corner.has_ray() || random.percent(45);
      (goes_down ? high : low) = price;
      window = goes_down ? window.below(corner) : window.above(corner);
      if (seed % 2 == 0) window = std::move(window).bundled(instance.weights());
    }
  }
  EXPECT_GT(sweeps, 10'000);
}

}  // namespace
}  // namespace matlift
