#include <algorithm>
#include <random>
#include <tuple>
#include <utility>

#include "matroid/operations.hpp"
#include "solvers/exact/blocks.hpp"
#include "solvers/rounding/cocircuits.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::exact {
namespace {

using rounding::Chain;
/// The standard fixes its sequence, so plans are the same everywhere.
using Random = std::minstd_rand;

/// Exploring a cut takes about as long as so many sweeps of a graph, beside any cocircuits.
constexpr std::size_t sweeps_per_exploration = 8;

/// Greedy cutting chains that go by the costs `guide`, of which `base` is a costliest base.
std::vector<Chain> greedy_chains(const Minor& minor, Costs guide, ElementSpan base,
                                 Observer& observer) {
  using namespace rounding;
  const auto* shores = capability<ShoresCapability>(*minor.matroid);
  if (shores == nullptr)
    return {Cocircuits(minor, base).peel(), shorten_base(minor, base, observer)};
  const ShoreGraph graph = shore_graph(shores->shores(), guide);
  std::vector<Chain> chains;
  chains.push_back(peel_shores(graph, whole_length(Chain::Kind::cutting)));
  for (const Growth growth : {Growth::scattered, Growth::compact}) {
    const Chain merges = merge_shores(graph, whole_length(Chain::Kind::giving_back), growth);
    chains.push_back(merges.reversed(guide, base.size()));
  }
  return chains;
}

std::uint64_t exploring_work(const Block& block) {
  const std::size_t size = block.size();
  if (capability<ShoresCapability>(*block.matroid) != nullptr) return sweeps_per_exploration * size;
  return sweeps_per_exploration * size +
         rounding::cocircuit_work(*block.matroid, size, block.rank()) / 4;
}

/// Notes the cuts that consist of `before`, which gains `gain`, and a prefix of the chain.
bool note(Block& block, ElementSpan before, std::size_t gain, const Chain& chain) {
  const auto list = std::make_shared<Elements>(joined(before, chain.prefix(chain.length())));
  bool improved = false;
  Wide cost = sum_over(before, block.costs);
  for (std::size_t steps = 0; steps <= chain.length() && gain + steps <= block.rank(); ++steps) {
    if (steps > 0) cost += sum_over(chain.step(steps), block.costs);
    Block::Entry& entry = block.table[gain + steps];
    if (entry.cost <= cost) continue;
    const std::size_t count = before.size() + chain.prefix(steps).size();
    entry = {entry.lower_bound, cost, list, static_cast<std::uint32_t>(count)};
    improved = true;
  }
  return improved;
}

/// Each cost times a factor from 1 to 3, in some unit.
std::vector<std::int64_t> shaken(Costs costs, Random& random) {
  constexpr unsigned fineness = 256;
  const Wide unit = 1 + Wide{std::ranges::max(costs)} * 3 * fineness / largest_number;
  return mapped(costs, [&](std::int64_t cost) {
    const Wide factor = fineness + random() % (2 * std::uint64_t{fineness});
    return static_cast<std::int64_t>(cost * factor / unit);
  });
}

/// Follows the chains of a minor of the block, on top of `before`.
bool follow_chains(Block& block, const Minor& part, ElementSpan before, Random* shaker,
                   Observer& observer) {
  if (part.size() == 0) return false;
  const std::vector<std::int64_t> guide = shaker ? shaken(part.costs, *shaker) : part.costs;
  const Elements base = rounding::costliest_base(*part.matroid, guide);
  if (base.empty()) return false;
  std::vector<Chain> chains = greedy_chains(part, guide, base, observer);
  const auto* cuts = capability<CheapestCutCapability>(*part.matroid);
  if (cuts != nullptr && shaker == nullptr) {
    Chain& chain = chains.emplace_back(Chain::Kind::cutting);
    for (const Element cut : cuts->cheapest_cut(part.costs, observer))
      chain.add(cut, part.costs[cut]);
    chain.end_step();
  }
  bool improved = false;
  for (Chain& chain : chains) {
    chain.renumber(part.origins);
    improved |= note(block, before, before.empty() ? 0 : block.rank() - base.size(), chain);
  }
  return improved;
}

}  // namespace

bool search_round(std::span<Block> blocks, const Price& price, Wide most_loss, std::uint32_t round,
                  Allowance& own_work, Allowance& work) {
  Random random(round);
  for (bool improved = false;; improved = true) {
    std::vector<std::tuple<Wide, Block*, std::size_t>> cuts;
    for (Block& block : blocks) {
      for (std::size_t gain = 0; gain <= block.rank() && !block.is_solved(); ++gain) {
        const Block::Entry& entry = block.table[gain];
        if (entry.cost == Block::unknown || entry.explored == round) continue;
        const Wide loss = block.loss({entry.cost, gain}, price);
        if (loss <= most_loss) cuts.emplace_back(loss, &block, gain);
      }
    }
    std::ranges::sort(cuts);
    bool has_found = false;
    for (const auto& [loss, block, gain] : cuts) {
      if (!own_work.try_spend(exploring_work(*block))) continue;
      work.spend(exploring_work(*block));
      Block::Entry& entry = block->table[gain];
      Random* shaker = std::exchange(entry.explored, round) == 0 ? nullptr : &random;
      const Elements from(entry.cut().begin(), entry.cut().end());
      const Minor rest(*block->matroid, block->costs, complement(from, block->size()), {});
      const Minor across(*block->matroid, block->costs, from, rest.origins);
      has_found |= follow_chains(*block, rest, from, shaker, work.observer());
      has_found |= follow_chains(*block, across, {}, shaker, work.observer());
    }
    if (!has_found) return improved;
  }
}

}  // namespace matlift::exact
