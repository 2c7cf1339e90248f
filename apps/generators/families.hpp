/// The benchmark's graphs.
#pragma once

#include <string_view>
#include <vector>

#include "generators/network.hpp"

namespace matlift::generators {

struct Family {
  std::string_view name;
  std::string_view description;
};

std::vector<Family> families();

/// A graph of about `edges` edges. Throws InputError for an unknown family, or for more edges than
/// `largest_network`.
Network make_family(std::string_view name, std::size_t edges, std::uint64_t seed = 1);

/// The square grid with `side` nodes each way, weights 0 and costs 1.
Network unit_grid(std::uint32_t side);

}  // namespace matlift::generators
