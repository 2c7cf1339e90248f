#include <functional>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "problem/verify/recompute.hpp"

namespace matlift {
namespace {

/// The arcs into a node or a contracted cycle, as a heap of their weights and tails.
struct Entrances {
  std::vector<std::pair<Rational, std::uint32_t>> arcs;
  /// What has been paid of each weight.
  Rational paid;

  void add(Rational weight, std::uint32_t tail) {
    arcs.emplace_back(std::move(weight), tail);
    std::ranges::push_heap(arcs, std::greater());
  }
  void take_in(Entrances other) {
    if (other.arcs.size() > arcs.size()) std::swap(*this, other);
    for (const auto& [weight, tail] : other.arcs) add(weight - other.paid + paid, tail);
  }
};

/// Edmonds' algorithm in Tarjan's form: each node pays for its lightest entrance, and a cycle of
/// those becomes one node, which pays again. O(m log^2 m).
Rational weigh_arborescence(const Network& network, const Quotas& quotas,
                            const std::vector<Rational>& weights) {
  std::vector<Entrances> into(network.node_count());
  for (Element arc = 0; arc < weights.size(); ++arc) {
    if (quotas.most[quotas.groups[arc]] > 0)
      into[network.targets[arc]].add(weights[arc], network.sources[arc]);
  }
  DisjointSets cycles(into.size());
  DisjointSets trees(into.size());
  std::vector<std::uint32_t> parents(into.size());
  Rational total;
  for (std::uint32_t first = 0; first < into.size(); ++first) {
    for (std::uint32_t node = first; !into[node].arcs.empty();) {
      std::ranges::pop_heap(into[node].arcs, std::greater());
      const auto [weight, tail] = into[node].arcs.back();
      into[node].arcs.pop_back();
      if (cycles.find(tail) == node) continue;
      total += weight - std::exchange(into[node].paid, weight);
      parents[node] = tail;
      if (trees.unite(node, tail)) break;
      Entrances joined = std::move(into[node]);
      for (auto next = cycles.find(tail); next != cycles.find(node);
           next = cycles.find(parents[next])) {
        joined.take_in(std::move(into[next]));
        cycles.unite(node, next);
      }
      node = cycles.find(node);
      into[node] = std::move(joined);
    }
  }
  return total;
}

/// All common bases have one size, so the weights may be shifted, and scaled to whole raises.
Elements propose(const Problem& problem, const std::vector<Rational>& weights) {
  Rational scale = 1;
  Rational least;
  for (const Rational& weight : weights) {
    scale *= (weight * scale).denominator();
    least = std::min(least, weight);
  }
  Plan plan;
  for (const Rational& weight : weights) plan.lo.push_back(((weight - least) * scale).to_wide());
  const std::vector<std::int64_t> zeros(weights.size());
  const Instance weightless(data_of(problem).structure->without_quotas().shared_matroid(), zeros,
                            zeros);
  return lightest_base(weightless, about(problem).roles.quotas, plan).elements;
}

/// The least charge on each group under which greedy takes `base`, and nothing else that weighs
/// less than `prize`: Bellman and Ford on the exchanges.
std::vector<Rational> find_charges(const Problem& problem, const std::vector<Rational>& weights,
                                   Elements base, const Rational& prize) {
  const Quotas& quotas = about(problem).roles.quotas;
  std::vector<Rational> charges(quotas.most.size());
  const auto charged = [&](Element it) { return weights[it] + charges[quotas.groups[it]]; };
  const Elements others = complement(base, weights.size());
  bool has_risen = true;
  for (std::size_t round = 0; has_risen && round <= charges.size(); ++round) {
    has_risen = false;
    std::ranges::sort(base, {}, charged);
    Elements order = base;
    order.insert(order.end(), others.begin(), others.end());
    const Places rivals = swaps(data_of(problem).structure->without_quotas().matroid(), order);
    for (std::size_t place = base.size(); place < order.size(); ++place) {
      const Rational least = rivals[place] < base.size() ? charged(order[rivals[place]]) : prize;
      if (rivals[place] == place || charged(order[place]) >= least) continue;
      charges[quotas.groups[order[place]]] = least - weights[order[place]];
      has_risen = true;
    }
  }
  return charges;
}

/// With a `prize` off each weight, no allowed set weighs less than this, whatever the charges are
/// and wherever they came from (Lagrangian relaxation of the quotas).
Rational relaxed_weight(const Problem& problem, std::vector<Rational> weights,
                        const std::vector<Rational>& charges, const Rational& prize) {
  const Quotas& quotas = about(problem).roles.quotas;
  Elements order = complement({}, weights.size());
  for (const Element element : order) weights[element] += charges[quotas.groups[element]] - prize;
  std::ranges::sort(order, {}, [&](Element it) { return weights[it]; });
  Rational total;
  for (const Element element : plain_greedy(problem, order))
    total += std::min(weights[element], Rational());
  for (std::size_t group = 0; group < charges.size(); ++group)
    total -= charges[group] * Wide{quotas.most[group]};
  return total;
}

}  // namespace

bool is_allowed(const Problem& problem, ElementSpan set) {
  const Quotas& quotas = about(problem).roles.quotas;
  std::vector<std::uint64_t> room = quotas.most;
  for (const Element element : room.empty() ? ElementSpan() : set) {
    if (room[quotas.groups[element]]-- == 0) return false;
  }
  return data_of(problem).structure->without_quotas().matroid().is_independent(set);
}

std::pair<std::size_t, Rational> weigh_common_base(const Problem& problem,
                                                   const std::vector<Rational>& weights) {
  const Description& known = about(problem);
  if (known.is_directed()) {
    return {known.network().node_count() - known.roots.size() - known.out_of_reach.size(),
            weigh_arborescence(known.network(), known.roles.quotas, weights)};
  }
  const Elements base = propose(problem, weights);
  Rational total;
  for (const Element element : base) total += weights[element];
  // It makes a larger set the lighter, so that one bound proves both the size and the weight.
  const Rational prize = sum_of_sizes(weights) + 1;
  if (!is_allowed(problem, base) ||
      relaxed_weight(problem, weights, find_charges(problem, weights, base, prize), prize) !=
          total - prize * Wide{base.size()}) {
    throw SolverError(
        "no base could be proven lightest within the quotas; test the matroid with 'check'");
  }
  return {base.size(), total};
}

Rational sum_of_sizes(const std::vector<Rational>& weights) {
  Rational sum;
  for (const Rational& weight : weights) sum += std::max(weight, -weight);
  return sum;
}

}  // namespace matlift
