#include "analysis/common/family.hpp"

#include <algorithm>
#include <map>
#include <random>

#include <gtest/gtest.h>

#include <matlift/graphic/graphic_matroid.hpp>

#include "matroid/operations.hpp"

namespace matlift::common {
namespace {

// The chords of a path have circuits that are long enough to be contracted.
TEST(Family, HasTheComponentsOfEachLevel) {
  constexpr std::uint32_t nodes = 900;
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    std::mt19937_64 random(seed);
    const auto below = [&](std::uint32_t end) {
      return static_cast<std::uint32_t>(random() % end);
    };
    std::vector<GraphicMatroid::Edge> edges;
    std::vector<Level> levels;
    for (std::uint32_t node = 1; node < nodes; ++node) {
      edges.push_back({node - 1, node});
      levels.push_back(node / 150);
    }
    for (int chord = 0; chord < 1200; ++chord) {
      const std::uint32_t end = 1 + below(nodes - 1);
      edges.push_back({end - 1 - below(std::min(end, chord % 3 == 0 ? 3U : 200U)), end});
      levels.push_back(end / 150);
    }
    const GraphicMatroid graph(nodes, edges);
    Rules rules(graph, {std::vector<std::uint32_t>(edges.size()), {nodes}});
    rules.shores.clear();
    const Family family = laminar_family(rules, levels);
    // Up to a level, two elements are in one component if their homes lead to the same set.
    for (Level level = 0; level < nodes / 150; ++level) {
      Elements kept;
      for (Element e = 0; e < levels.size(); ++e) {
        if (levels[e] <= level) kept.push_back(e);
      }
      const auto labels = components(*make_minor(graph, kept, {}));
      std::map<std::uint32_t, std::uint32_t> set_of;
      std::map<std::uint32_t, std::uint32_t> label_of;
      for (std::size_t i = 0; i < kept.size(); ++i) {
        std::uint32_t set = family.homes[kept[i]].first;
        for (std::uint32_t up = set; up != never && family.sets[up].level <= level;
             up = family.sets[up].parent) {
          set = up;
        }
        ASSERT_EQ(set_of.try_emplace(labels[i], set).first->second, set) << seed;
        ASSERT_EQ(label_of.try_emplace(set, labels[i]).first->second, labels[i]) << seed;
      }
    }
  }
}

}  // namespace
}  // namespace matlift::common
