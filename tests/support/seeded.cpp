#include "support/seeded.hpp"

#include <algorithm>
#include <utility>

namespace matlift::test {

std::shared_ptr<const GraphicMatroid> random_graph(Random& random, std::size_t nodes,
                                                   std::size_t edges) {
  std::vector<GraphicMatroid::Edge> ends(edges);
  for (auto& edge : ends) edge = {random.below(nodes), random.below(nodes)};
  return std::make_shared<GraphicMatroid>(nodes, std::move(ends));
}

std::vector<GraphicMatroid::Edge> torus_edges(std::uint32_t side) {
  std::vector<GraphicMatroid::Edge> edges;
  for (std::uint32_t node = 0; node < side * side; ++node) {
    edges.push_back({node, node / side * side + (node + 1) % side});
    edges.push_back({node, (node + side) % (side * side)});
  }
  return edges;
}

Instance random_instance(Random& random, std::shared_ptr<const Matroid> matroid,
                         const Ranges& ranges) {
  std::vector<std::int64_t> weights;
  std::vector<std::int64_t> costs;
  std::vector<std::int64_t> limits;
  for (std::size_t e = 0; e < matroid->size(); ++e) {
    weights.push_back(random.between(ranges.least_weight, ranges.most_weight));
    costs.push_back(random.between(ranges.least_cost, ranges.most_cost));
    limits.push_back(random.percent(ranges.percent_limited) ? random.between(0, ranges.most_limit)
                                                            : no_limit);
  }
  return {std::move(matroid), std::move(weights), std::move(costs), std::move(limits)};
}

std::vector<Event> random_events(Random& random, std::size_t elements, Level levels,
                                 const Ranges& ranges) {
  std::vector<Event> events;
  for (Element e = 0; e < elements; ++e) {
    const Level level = random.below(levels);
    events.push_back({e, level, random.between(ranges.least_cost, ranges.most_cost)});
    if (!random.percent(ranges.percent_limited)) continue;
    events.push_back({e, level + random.below(levels - level), Event::unbounded});
  }
  std::ranges::stable_sort(events, {}, &Event::level);
  return events;
}

}  // namespace matlift::test
