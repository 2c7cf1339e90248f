#include "analysis/common/flow.hpp"

#include <random>

#include <gtest/gtest.h>

namespace matlift::common {
namespace {

/// Each supplier has a few ways to the hubs, which take equal shares and start at equal potentials.
Network transport(std::uint64_t seed, Node hubs, Node suppliers, std::uint64_t highest_cost) {
  std::mt19937_64 random(seed);
  Network network{{}, std::vector<Wide>(1 + hubs), std::vector<Wide>(1 + hubs + suppliers)};
  for (Node hub = 1; hub <= hubs; ++hub) {
    network.supplies[hub] = -Wide{5 * suppliers / hubs};
    network.arcs.push_back({hub, ground, 0, 0, 0, Wide{10} * highest_cost});
    network.arcs.push_back({ground, hub, 0, 0, 0, Wide{10} * highest_cost});
  }
  for (Node node = 1 + hubs; node < network.potentials.size(); ++node) {
    network.supplies.push_back(5);
    for (int way = 0; way < 3; ++way) {
      const auto hub = static_cast<Node>(1 + random() % hubs);
      const Wide cheap = random() % highest_cost + hub * highest_cost / 8;
      network.arcs.push_back({node, hub, 0, random() % 6, cheap, cheap + random() % highest_cost});
    }
  }
  return network;
}

TEST(Flow, IsBalancedAndPricedWithCoresAndWithout) {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    Network network = transport(seed, seed < 4 ? 3 : 12, 1200, seed % 4 < 2 ? 20 : 1'000'000);
    minimise_cost(network, seed % 2 == 0, detail::no_observer);
    std::vector<Wide> excess = network.supplies;
    for (const Arc& arc : network.arcs) {
      excess[arc.tail] -= arc.flow;
      excess[arc.head] += arc.flow;
      const Wide rise = network.potentials[arc.head] - network.potentials[arc.tail];
      ASSERT_TRUE(arc.flow >= 0 && rise <= arc.next_cost()) << seed;
      ASSERT_TRUE(arc.flow == 0 || rise >= arc.last_cost()) << seed;
    }
    EXPECT_TRUE(network.potentials[ground] == 0) << seed;
    EXPECT_TRUE(excess == std::vector<Wide>(excess.size())) << seed;
  }
}

}  // namespace
}  // namespace matlift::common
