#pragma once

#include <matlift/core/errors.hpp>

namespace matlift {

/// For what a solver's answer must satisfy.
inline void require(bool holds, const char* fault) {
  if (!holds) throw SolverError(fault);
}

}  // namespace matlift
