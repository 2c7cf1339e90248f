/// The benchmark's graphs.
#pragma once

#include <span>
#include <string_view>

#include "generators/network.hpp"

namespace matlift::generators {

class PythonRandom;

struct Family {
  std::string_view name;
  std::string_view description;
  Network (*make)(std::size_t edges, PythonRandom& random);
};

std::span<const Family> families();

/// A graph of about `edges` edges. Throws InputError for an unknown family, or for more edges than
/// `largest_network`.
Network make_family(std::string_view name, std::size_t edges, std::uint64_t seed = 1);

/// The square grid with `side` nodes each way, weights 0 and costs 1.
Network unit_grid(std::uint32_t side);

}  // namespace matlift::generators
