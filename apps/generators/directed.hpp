/// The directed families, of about `arcs` arcs. An arc's limit is its weight.
#pragma once

#include "generators/network.hpp"

namespace matlift::generators {

class PythonRandom;

Network complete_arcs(std::size_t arcs, PythonRandom& random);
Network level(std::size_t arcs, PythonRandom& random);
Network random_arcs(std::size_t arcs, PythonRandom& random);
Network slopes(std::size_t arcs, PythonRandom& random);
Network streets(std::size_t arcs, PythonRandom& random);

}  // namespace matlift::generators
