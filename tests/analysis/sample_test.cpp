#include "analysis/price/sample.hpp"

#include <gtest/gtest.h>

#include "analysis/price/search.hpp"
#include "support/seeded.hpp"

namespace matlift {
namespace {

constexpr std::uint32_t side = 400;
constexpr std::uint32_t nodes = side * side;
constexpr test::Ranges ranges{.least_weight = 1,
                              .most_weight = 1000,
                              .least_cost = 10,
                              .most_cost = 99,
                              .percent_limited = 0};

Instance torus(test::Random& random) {
  const auto edges = test::torus_edges(side);
  return test::random_instance(random, std::make_shared<GraphicMatroid>(nodes, edges), ranges);
}

TEST(Sample, OfAMapHasNearlyItsPrice) {
  test::Random random(1);
  const Instance whole = torus(random);
  const std::optional<Instance> sample = sample_of(whole);
  ASSERT_TRUE(sample);
  EXPECT_LT(sample->size(), whole.size() / 20);
  Observer silent;
  const auto price_of = [&](const Instance& instance) {
    return quiet_price(instance, Goal::increase(50 * instance.size()), silent).value().to_double();
  };
  EXPECT_NEAR(price_of(*sample) / price_of(whole), 1, 0.05);
  // It has no ray, which its rim would give it too soon.
  EXPECT_FALSE(quiet_price(*sample, Goal::increase(1000 * sample->size()), silent));
}

TEST(Sample, IsNotToBeHadOfARandomGraph) {
  test::Random random(2);
  const auto graph = test::random_graph(random, nodes, std::size_t{2} * nodes);
  EXPECT_FALSE(sample_of(test::random_instance(random, graph, ranges)));
}

// The ball would be all of it, and its search would take a sample in turn.
TEST(Sample, IsNotToBeHadOfOneNodeWithLoops) {
  test::Random random(3);
  const auto loops = test::random_graph(random, 1, std::size_t{2} * nodes);
  EXPECT_FALSE(sample_of(test::random_instance(random, loops, ranges)));
}

// An edge at the rim could rise to the heaviest weight for next to nothing.
TEST(Sample, DoesNotLetAFewHeavyEdgesMisleadTheSearch) {
  test::Random random(1);
  const Instance even = torus(random);
  std::vector<std::int64_t> weights(even.weights().begin(), even.weights().end());
  for (std::size_t i = 0; i < weights.size(); i += 500) weights[i] = 1'000'000'000;
  const Instance whole(even.shared_matroid(), weights, {even.costs().begin(), even.costs().end()});
  struct : Observer {
    void on_progress(const Progress& progress) override { sweeps = progress.count; }
    std::uint64_t sweeps = 0;
  } counter;
  search_price(whole, Goal::increase(30'000'000).continuously(), counter);
  EXPECT_LE(counter.sweeps, 10);
}

}  // namespace
}  // namespace matlift
