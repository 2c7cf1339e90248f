/// Small random instances that are the same on every machine.
#pragma once

#include <cstdint>
#include <memory>
#include <random>
#include <string>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/graphic/graphic_matroid.hpp>

namespace matlift::test {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// From `least` to `most`, both included.
  std::int64_t between(std::int64_t least, std::int64_t most) {
    return least +
           static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(most - least + 1));
  }
  std::uint32_t below(std::size_t count) { return static_cast<std::uint32_t>(engine_() % count); }
  bool percent(unsigned chance) { return below(100) < chance; }

 private:
  std::mt19937_64 engine_;
};

/// Edges between random nodes, so loops, parallel edges and several components all occur.
std::shared_ptr<const GraphicMatroid> random_graph(Random& random, std::size_t nodes,
                                                   std::size_t edges);

/// A square grid whose opposite sides are joined.
std::vector<GraphicMatroid::Edge> torus_edges(std::uint32_t side);

struct Ranges {
  std::int64_t least_weight = -1;
  std::int64_t most_weight = 3;
  std::int64_t least_cost = 0;
  std::int64_t most_cost = 6;
  std::int64_t most_limit = 3;
  unsigned percent_limited = 40;
};

Instance random_instance(Random& random, std::shared_ptr<const Matroid> matroid,
                         const Ranges& ranges = {});

/// Events as a window would send them, on `levels` levels.
std::vector<Event> random_events(Random& random, std::size_t elements, Level levels,
                                 const Ranges& ranges = {});

}  // namespace matlift::test
