#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>
#include <string_view>

#include <matlift/core/numbers.hpp>

namespace matlift {

/// What may follow the paper's rounding, in order. docs/solvers.md says what each is worth.
enum class Pass { peel, give_back, share_out, lone_shores, greedy_split, local_search, proof };
inline constexpr auto pass_names = std::to_array<std::string_view>(
    {"peel", "give back", "share out", "lone shores", "greedy split", "local search", "proof"});

/// How far to go for a plan in whole steps. These are the default solver's.
struct WholeSettings {
  std::bitset<pass_names.size()> passes = ~0ULL;
  /// What the last two passes may spend, in elements swept. Absent, it is a small allowance.
  std::optional<std::uint64_t> work = {};
  /// What the proof's tables may hold: a few hundred megabytes.
  std::size_t bytes = std::size_t{300} << 20;
  /// A budget is settled as soon as the increase is this ratio times the bound.
  Rational ratio = 1;

  bool has(Pass pass) const { return passes[static_cast<std::size_t>(pass)]; }
};

}  // namespace matlift
