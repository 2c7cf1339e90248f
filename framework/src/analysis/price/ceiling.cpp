#include <algorithm>
#include <bit>
#include <optional>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "analysis/price/guess.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// An unlimited element between two shores that no limited elements join.
struct Crossing {
  std::uint32_t first;
  std::uint32_t second;
  std::int64_t cost;
};

std::vector<Crossing> crossings_of(const Window& window, std::span<const ShorePair> shores,
                                   std::size_t shore_count) {
  DisjointSets joined(shore_count);
  bool any_joined = false;
  for (const Event& event : window.events()) {
    if (event.cost != Event::unbounded) continue;
    any_joined |= joined.unite(shores[event.element].first, shores[event.element].second);
  }
  std::vector<Crossing> crossings;
  crossings.reserve(shores.size());
  for (const Event& event : window.events()) {
    if (window.upper(event.element) != never) continue;
    auto [first, second] = shores[event.element];
    if (any_joined) first = joined.find(first);
    if (any_joined) second = joined.find(second);
    if (first != second)
      crossings.push_back({std::min(first, second), std::max(first, second), event.cost});
  }
  return crossings;
}

struct CheapestShore {
  /// Absent if every shore costs more than one element can.
  std::optional<Rational> cost;
  /// Whether it surely beats lifting all the crossings.
  bool is_below_average = false;
};

CheapestShore cheapest_shore(std::span<const Crossing> crossings, std::size_t shore_count) {
  Wide total = 0;
  constexpr std::int64_t untouched = -1;
  std::vector<std::int64_t> costs(shore_count, untouched);
  constexpr std::size_t ahead = 24;
  for (std::size_t i = 0; i < crossings.size(); ++i) {
    const Crossing& coming = crossings[std::min(i + ahead, crossings.size() - 1)];
    __builtin_prefetch(&costs[coming.first]);
    __builtin_prefetch(&costs[coming.second]);
    const auto [first, second, cost] = crossings[i];
    total += cost;
    for (const std::uint32_t shore : {first, second}) {
      costs[shore] = std::min(std::max<std::int64_t>(costs[shore], 0) + cost, largest_number);
    }
  }
  std::erase(costs, untouched);
  const std::int64_t cheapest = *std::ranges::min_element(costs);
  if (cheapest == largest_number) return {};
  return {cheapest, Wide{cheapest} * costs.size() <= total};
}

/// The crossings that may have a parallel one, sorted by their shores. A filter of hashed pairs
/// saves sorting them all.
std::vector<Crossing> maybe_parallel(std::span<const Crossing> crossings) {
  const auto bits = static_cast<unsigned>(std::bit_width(crossings.size())) + 4;
  const auto hash = [bits](const Crossing& crossing) {
    constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
    const std::uint64_t mixed =
        (std::uint64_t{crossing.first} << 32U | crossing.second) * golden_ratio;
    return (mixed ^ mixed >> 32U) * golden_ratio >> (64 - bits);
  };
  std::vector<bool> seen(std::size_t{1} << bits);
  std::vector<bool> repeated(seen.size());
  for (const Crossing& crossing : crossings) {
    if (seen[hash(crossing)]) repeated[hash(crossing)] = true;
    seen[hash(crossing)] = true;
  }
  std::vector<Crossing> found;
  std::ranges::copy_if(crossings, std::back_inserter(found),
                       [&](const Crossing& crossing) { return repeated[hash(crossing)]; });
  std::ranges::sort(found, {}, [](const Crossing& crossing) {
    return std::pair(crossing.first, crossing.second);
  });
  return found;
}

/// The inc_cost of all crossings but those inside one of the `joined` sets. Absent if none is left.
std::optional<Rational> price_between(std::span<const Crossing> crossings, DisjointSets joined) {
  DisjointSets trees = joined;
  Wide cost = 0;
  Wide gain = 0;
  for (const Crossing& crossing : crossings) {
    if (joined.find(crossing.first) != joined.find(crossing.second)) cost += crossing.cost;
    gain += trees.unite(crossing.first, crossing.second) ? 1 : 0;
  }
  if (gain == 0) return std::nullopt;
  return Rational(cost, gain);
}

}  // namespace

// The least of the cheapest shore, all crossings, and all but the bundles of parallel ones that
// cost more than that price.
std::optional<Rational> price_ceiling(const Window& window, std::span<const ShorePair> shores) {
  const std::size_t count = count_shores(shores);
  const std::vector<Crossing> crossings = crossings_of(window, shores, count);
  if (crossings.empty()) return std::nullopt;
  const auto [single, is_below_average] = cheapest_shore(crossings, count);
  if (is_below_average) return single;

  DisjointSets joined(count);
  std::optional<Rational> all = price_between(crossings, joined);
  if (single && *single < *all) return single;

  const std::vector<Crossing> candidates = maybe_parallel(crossings);
  const Wide most = all->to_wide();
  bool has_bundle = false;
  Wide bundle = 0;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const auto [first, second, cost] = candidates[i];
    if (i > 0 && (first != candidates[i - 1].first || second != candidates[i - 1].second))
      bundle = 0;
    if ((bundle += cost) > most) has_bundle |= joined.unite(first, second);
  }
  if (!has_bundle) return all;
  return std::min(*all, price_between(crossings, std::move(joined)).value_or(*all));
}

}  // namespace matlift
