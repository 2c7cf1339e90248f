/// What a kernel needs when only the plans that keep the rank count.
#pragma once

#include <span>

#include "solvers/interdiction/descent.hpp"

namespace matlift::interdiction {

/// Spares the open entries that the rank depends on, once those to be hit are gone. Returns false
/// if they take some of it with them.
bool spare_coloops(const Kernel& kernel, Fates& fates, Allowance& work);

/// Opens again as few of the hits as keep the rank, the last of the ranking first.
void reopen_cuts(const Kernel& kernel, const Ranking& ranking, Fates& fates);

/// No plan that keeps the rank gains more than `excess` and the notes of its entries.
struct Notes {
  std::vector<std::int64_t> of_entries;
  Wide excess = 0;
};

/// Lowers the gains of a pass to what plans that keep the rank can have. The notes are tightest
/// for plans near `taken`. docs/interdiction-method.md has the proof.
Notes connected_notes(const Kernel& kernel, const Pass& pass, std::span<const std::uint32_t> taken,
                      Allowance& work);

}  // namespace matlift::interdiction
