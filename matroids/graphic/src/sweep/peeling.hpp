#pragma once

#include <vector>

#include "sweep/links.hpp"

namespace matlift::graphic {

/// Deletes the links of nodes whose load-degree is at most p. Such a node is in no set that
/// overflows, because it brings p pebbles and no more load than that.
///
/// It streams over the links and needs no adjacency lists, and gives up once a pass deletes little.
template <class Load>
void peel(std::size_t node_count, std::vector<Link<Load>>& links, Load p) {
  std::vector<LoadSum<Load>> degrees(node_count);
  for (const Link<Load>& link : links) {
    degrees[link.source] += link.load;
    degrees[link.target] += link.load;
  }
  const auto peel_off = [&](const Link<Load>& link) {
    if (degrees[link.source] > p && degrees[link.target] > p) return false;
    degrees[link.source] -= link.load;
    degrees[link.target] -= link.load;
    return true;
  };
  constexpr std::size_t least_share = 500;
  while (std::erase_if(links, peel_off) > links.size() / least_share) {
  }
}

}  // namespace matlift::graphic
