#include <algorithm>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "solvers/interdiction/kernel.hpp"

namespace matlift::interdiction {
namespace {

/// A growing graph whose links can be cut at a cost, and whose inseparable shores are merged.
class Network {
 public:
  explicit Network(std::size_t shore_count) : groups_(shore_count), shores_(shore_count) {}

  std::uint64_t steps() const { return steps_; }
  ShorePair groups_of(ShorePair ends) {
    return {groups_.find(ends.first), groups_.find(ends.second)};
  }

  void link(ShorePair ends, std::int64_t cost) {
    for (const auto& [tail, head] : {ends, ShorePair{ends.second, ends.first}}) {
      shores_[tail].arcs.push_back(static_cast<std::uint32_t>(arcs_.size()));
      shores_[tail].degree += cost;
      arcs_.push_back({cost, cost, head});
    }
  }

  void merge(ShorePair ends) {
    if (ends.first == ends.second) return;
    groups_.unite(ends.first, ends.second);
    const std::uint32_t root = groups_.find(ends.first);
    Shore& kept = shores_[root];
    Shore gone = std::move(shores_[ends.first + ends.second - root]);
    if (gone.arcs.size() > kept.arcs.size()) std::swap(gone.arcs, kept.arcs);
    kept.degree += gone.degree;
    for (const std::uint32_t arc : gone.arcs) {
      if (arcs_[arc].cost == 0) continue;
      if (groups_.find(arcs_[arc].head) != root) {
        kept.arcs.push_back(arc);
        continue;
      }
      kept.degree -= 2 * Wide{arcs_[arc].cost};
      arcs_[arc] = arcs_[arc ^ 1] = {};
    }
  }

  /// Whether parting the two costs more than `budget`. Gives up after `last_step`.
  bool holds(ShorePair ends, Wide budget, std::uint64_t last_step) {
    if (ends.first == ends.second) return true;
    if (shores_[ends.first].degree > shores_[ends.second].degree)
      std::swap(ends.first, ends.second);
    if (shores_[ends.first].degree <= budget) return false;
    while (budget >= 0 && steps_ < last_step && find_path(ends)) budget -= augment(ends);
    for (const std::uint32_t arc : used_) arcs_[arc].room = arcs_[arc ^ 1].room = arcs_[arc].cost;
    used_.clear();
    return budget < 0;
  }

 private:
  /// Arcs 2i and 2i + 1 are opposite.
  struct Arc {
    std::int64_t cost = 0;
    std::int64_t room = 0;
    std::uint32_t head = 0;
  };
  struct Shore {
    Wide degree = 0;
    std::vector<std::uint32_t> arcs;
    std::uint64_t last_search = 0;
    std::uint32_t reached_by = 0;
  };

  bool find_path(ShorePair ends) {
    queue_.assign(1, ends.first);
    shores_[ends.first].last_search = ++searches_;
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      for (const std::uint32_t arc : shores_[queue_[next]].arcs) {
        ++steps_;
        if (arcs_[arc].room == 0) continue;
        const std::uint32_t head = arcs_[arc].head = groups_.find(arcs_[arc].head);
        if (std::exchange(shores_[head].last_search, searches_) == searches_) continue;
        shores_[head].reached_by = arc;
        if (head == ends.second) return true;
        queue_.push_back(head);
      }
    }
    return false;
  }

  std::int64_t augment(ShorePair ends) {
    const std::size_t first = used_.size();
    std::int64_t flow = arcs_[shores_[ends.second].reached_by].room;
    for (std::uint32_t shore = ends.second; shore != ends.first;) {
      const std::uint32_t arc = shores_[shore].reached_by;
      used_.push_back(arc);
      flow = std::min(flow, arcs_[arc].room);
      shore = groups_.find(arcs_[arc ^ 1].head);
    }
    for (const std::uint32_t arc : std::span(used_).subspan(first)) {
      arcs_[arc].room -= flow;
      arcs_[arc ^ 1].room += flow;
    }
    return flow;
  }

  DisjointSets groups_;
  std::vector<Shore> shores_;
  std::vector<Arc> arcs_;
  std::vector<std::uint32_t> queue_;
  std::vector<std::uint32_t> used_;
  std::uint64_t searches_ = 0;
  std::uint64_t steps_ = 0;
};

/// A step of a flow takes a small part of the time of a unit of work.
constexpr std::uint64_t steps_per_work = 8;
/// Flows may take about as long as the passes that follow them, and about a second at most.
constexpr std::uint64_t steps_per_entry = 50 * steps_per_work;
constexpr std::uint64_t most_flow_steps = 20'000'000;
/// Layers take one greedy run each. This many take about as long as a pass without `swaps`.
constexpr int most_layers = 64;

void spare_by_flows(const Kernel& kernel, const std::vector<ShorePair>& shores, Wide budget,
                    Fates& fates, Allowance& work) {
  work.spend(kernel.order.size());
  Network network(count_shores(shores));
  const std::uint64_t last_step = std::min(most_flow_steps, steps_per_entry * kernel.order.size());
  std::size_t next = 0;
  for (Place place = 0; next < kernel.open.size() && network.steps() < last_step; ++place) {
    const ShorePair ends = network.groups_of(shores[kernel.order[place]]);
    if (kernel.open[next].place != place) {
      network.merge(ends);
      continue;
    }
    const std::int64_t cost = kernel.open[next].cost;
    Fate& fate = fates[next++];
    const std::uint64_t before = network.steps();
    if (fate == Fate::open && network.holds(ends, budget - cost, last_step)) fate = Fate::spared;
    if (fate == Fate::open) network.link(ends, cost);
    if (fate == Fate::spared) network.merge(ends);
    if (network.steps() > before) work.spend((network.steps() - before) / steps_per_work);
  }
}

/// A layer is the lightest base once the layers before it are hit. Lighter members of each span an
/// entry that is in none of them, so a plan that needs it hit must pay in every layer.
void spare_by_layers(const Kernel& kernel, Wide budget, Fates& fates, Allowance& work) {
  std::vector<bool> is_gone(kernel.order.size());
  for (std::size_t i = 0; i < fates.size(); ++i) {
    is_gone[kernel.open[i].place] = fates[i] == Fate::hit;
  }
  for (int layer = 0; layer < most_layers; ++layer) {
    work.spend(kernel.order.size());
    const Places base =
        lightest(kernel, numbers_where(is_gone.size(), [&](Place it) { return !is_gone[it]; }));
    Wide cheapest = budget + 1;
    for (std::size_t i = 0; i < fates.size(); ++i) {
      const Kernel::Open& entry = kernel.open[i];
      if (fates[i] != Fate::open || is_gone[entry.place]) continue;
      if (std::ranges::binary_search(base, entry.place)) {
        is_gone[entry.place] = true;
        cheapest = std::min<Wide>(cheapest, entry.cost);
      } else if (entry.cost > budget - cheapest) {
        fates[i] = Fate::spared;
      }
    }
    budget -= cheapest;
    if (budget <= 0) return;
  }
}

void spare_dominated(const Kernel& kernel, Wide budget, Fates& fates, Allowance& work) {
  if (const auto* graph = capability<ShoresCapability>(kernel.matroid())) {
    spare_by_flows(kernel, graph->shores(), budget, fates, work);
  } else {
    spare_by_layers(kernel, budget, fates, work);
  }
}

/// Showing an entry dominated takes about as many paths or layers as the budget buys entries.
/// Beyond some hundreds, trying would double the time on a large sparse graph, and spare next to
/// nothing.
bool buys_few(const Kernel& kernel, Wide budget) {
  constexpr Wide few = 256;
  Wide total = 0;
  for (const Kernel::Open& entry : kernel.open) total += entry.cost;
  return total > 0 && budget <= few * total / std::ssize(kernel.open);
}

}  // namespace

std::optional<Kernel> narrow_within(const Kernel& kernel, Fates fates, Wide most_cost,
                                    Allowance& work) {
  Wide budget = most_cost - kernel.settled.cost;
  for (std::size_t i = 0; i < fates.size(); ++i) {
    if (fates[i] == Fate::hit) budget -= kernel.open[i].cost;
  }
  if (budget < 0) return std::nullopt;
  // A free hit does no harm, unless it takes away the last means of keeping the rank.
  const bool hits_free = !kernel.has_phantoms();
  for (std::size_t i = 0; i < fates.size(); ++i) {
    if (fates[i] == Fate::open && kernel.open[i].cost > budget) fates[i] = Fate::spared;
    if (fates[i] == Fate::open && kernel.open[i].cost == 0 && hits_free) fates[i] = Fate::hit;
  }
  if (buys_few(kernel, budget)) spare_dominated(kernel, budget, fates, work);
  return narrow(kernel, std::move(fates), work);
}

}  // namespace matlift::interdiction
