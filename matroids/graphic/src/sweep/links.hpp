/// What all stages of the fast sweep share.
#pragma once

#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

#include "graph.hpp"

namespace matlift::graphic {

/// The sweep runs in the narrowest signed `Load` that holds 4p. Sums over many edges need this.
template <class Load>
using LoadSum = std::conditional_t<sizeof(Load) == 4, std::int64_t, Wide>;

/// Load between two nodes.
template <class Load>
struct Link {
  Node source;
  Node target;
  Load load;
};

/// Renumbers the ends of `links` without gaps, in their own order, which often keeps neighbours
/// near in memory. Returns each new number's old one.
template <class Links>
std::vector<Node> close_up_nodes(std::size_t node_count, Links& links) {
  std::vector<Node> numbers(node_count);
  for (const auto& link : links) numbers[link.source] = numbers[link.target] = 1;
  std::vector<Node> used;
  for (Node node = 0; node < node_count; ++node) {
    if (std::exchange(numbers[node], static_cast<Node>(used.size())) != 0) used.push_back(node);
  }
  if (used.size() == node_count) return used;
  for (auto& link : links) {
    link.source = numbers[link.source];
    link.target = numbers[link.target];
  }
  return used;
}

/// Called now and then in long work. It throws to stop that work.
using Poll = std::function<void()>;

}  // namespace matlift::graphic
