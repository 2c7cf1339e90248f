#pragma once

#include <algorithm>
#include <iterator>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/order_by.hpp"
#include "solvers/exact/degrees.hpp"
#include "solvers/exact/relaxation.hpp"

namespace matlift::exact {

/// Depth-first branch and bound for a block's cheapest cut of at least some gain: the i-cuts of
/// Theorem 6.
///
/// Some cheapest cut leaves a flat, so it takes a parallel class whole or not at all, also after
/// the elements known to stay are contracted. The search therefore keeps or cuts one class at a
/// time; in a graph, it joins two groups of nodes or holds them apart. A node of the search is
/// bounded by the continuous optimum of its open elements, at the cost of a few sweeps, and in a
/// dense graph by degrees. Memory is linear in the block, and time can be exponential.
class CutSearch {
 public:
  /// The block must outlive the search.
  CutSearch(const Block& block, std::size_t gain, Allowance& work)
      : block_(block), gain_(gain), work_(work), fates_(block.costs.size(), Fate::open) {
    for (const std::int64_t cost : block.costs) unit_ = std::gcd(unit_, cost);
    unit_ = std::max<std::int64_t>(unit_, 1);
  }

  /// Once it is true, step() has returned a cheapest cut, unless none is within every cutoff.
  bool is_done() const { return is_done_; }

  /// Visits one node, and returns the cuts of any gain that it met. Only cuts that cost at most
  /// `cutoff` are sought.
  std::vector<Cut> step(Wide cutoff) {
    cutoff_ = cutoff < 0 ? cutoff : cutoff - cutoff % unit_;
    work_.spend(2 * rounding::sweep_work(*block_.matroid, block_.rank()));
    const std::optional<Node> node = settle();
    if (!node || !explore(*node)) backtrack();
    return std::exchange(found_, {});
  }

 private:
  enum class Fate : std::uint8_t { open, kept, cut };

  /// A class that is kept for now and will be cut later: trail_[first] up to trail_[end].
  struct Branch {
    std::size_t first = 0;
    std::size_t end = 0;
  };

  /// What the decisions so far have cut, and the minor that they leave open.
  struct Node {
    Cut decided;
    std::unique_ptr<Matroid> unkept;
    std::unique_ptr<Matroid> open;
    /// For each element of `open`: its number in the block, its cost and its parallel class.
    Elements elements;
    std::vector<std::int64_t> costs;
    Elements classes;
    std::size_t rank = 0;
  };

  /// Absent if the decisions contradict each other.
  std::optional<Node> settle() {
    const Elements kept =
        numbers_where(fates_.size(), [&](Element e) { return fates_[e] == Fate::kept; });
    const Elements unkept = complement(kept, fates_.size());
    Node node;
    node.unkept = make_minor(*block_.matroid, unkept, kept);
    const Elements classes = parallel_classes(*node.unkept);
    std::vector<bool> is_cut(unkept.size());
    for (Element index = 0; index < unkept.size(); ++index) {
      if (fates_[unkept[index]] != Fate::cut) continue;
      if (classes[index] == loop_class) return std::nullopt;
      is_cut[classes[index]] = true;
    }

    Elements open;
    for (Element index = 0; index < unkept.size(); ++index) {
      const Element element = unkept[index];
      if (classes[index] == loop_class) {
        decide(element, Fate::kept);
      } else if (is_cut[classes[index]]) {
        if (fates_[element] == Fate::open) decide(element, Fate::cut);
        node.decided.elements.push_back(element);
        node.decided.cost += block_.costs[element];
      } else {
        open.push_back(index);
      }
    }
    if (node.decided.cost > cutoff_) return std::nullopt;
    node.elements = picked(unkept, open);
    node.costs = picked(block_.costs, node.elements);
    node.classes = picked(classes, open);
    node.open = make_minor(*node.unkept, open, {});
    node.rank = rank(*node.open);
    node.decided.gain = rank_lost(rank(*node.unkept), node.rank);
    return node;
  }

  /// Returns whether the search goes on below the node.
  bool explore(const Node& node) {
    if (node.decided.gain >= gain_) {
      report(node, {});
      return false;
    }
    const std::size_t need = gain_ - node.decided.gain;
    if (need > node.rank) return false;
    const Relaxation relaxation(*node.open, node.costs, node.rank, work_);
    if (close_by_cheapest_cut(node, relaxation, need)) return false;

    if (const auto degrees = Degrees::of(*node.open, node.costs, node.rank)) {
      const Wide room = cutoff_ - node.decided.cost;
      for (const auto core : {Degrees::Core::last_node, Degrees::Core::largest_part}) {
        const Degrees::Bound bound = degrees->bound(core, need, need, room, work_);
        if (bound.lower_bounds[0] > room) return false;
        for (const Element index : bound.kept) decide(node.elements[index], Fate::kept);
        if (!bound.kept.empty()) return true;
      }
    }

    // The price search of one level: lo gains too little, and hi enough.
    Cut lo;
    Cut hi = relaxation.everything();
    while (true) {
      const Price price = chord(lo, hi);
      Cut best = relaxation.best_at(price);
      if (excess(best, price) > excess(lo, price))
        throw MatroidError("a sweep missed the best cut");
      report(node, best);
      const Wide slack =
          price.q * (cutoff_ - node.decided.cost) - price.p * Wide{need} - excess(best, price);
      if (slack < 0) return false;
      if (excess(best, price) == excess(lo, price)) {
        if (hi.gain < node.rank) fix_by_loss(node, relaxation, price, slack);
        branch(node, lo, hi);
        return true;
      }
      (best.gain < need ? lo : hi) = std::move(best);
    }
  }

  /// Returns whether that leaves nothing to find below the node.
  bool close_by_cheapest_cut(const Node& node, const Relaxation& relaxation, std::size_t need) {
    const auto* own = capability<CheapestCutCapability>(*node.open);
    if (own == nullptr) return false;
    if (need == 1) {
      report(node, relaxation.evaluate(own->cheapest_cut(node.costs, work_.observer())));
      return true;
    }
    // In a graph the price is within a factor of two, and the bound below adds little.
    if (capability<ShoresCapability>(*node.open) != nullptr) return false;

    // An element put back restores at most 1, so a cut has need - 1 more than the smallest has. In
    // a uniform matroid, where the price says least, any set of that size will do.
    const std::vector<std::int64_t> ones(node.costs.size(), 1);
    Elements cheapest = order_by(node.costs);
    cheapest.resize(
        std::min(cheapest.size(), own->cheapest_cut(ones, work_.observer()).size() + need - 1));
    const Cut cut = relaxation.evaluate(std::move(cheapest));
    report(node, cut);
    return node.decided.cost + cut.cost > cutoff_;
  }

  /// As in BlockFinder: no flat within the slack cuts what stays at a price that much higher.
  void fix_by_loss(const Node& node, const Relaxation& relaxation, const Price& price, Wide slack) {
    constexpr Wide largest_price = (Wide{1} << 94) - 1;
    if (price.p + slack >= largest_price) return;
    const Cut upper = relaxation.best_at({price.p + slack + 1, price.q});
    for (const Element index : complement(upper.elements, node.elements.size())) {
      decide(node.elements[index], Fate::kept);
    }
  }

  /// Keeps the costliest class that the continuous optimum cuts only in part.
  void branch(const Node& node, const Cut& lo, const Cut& hi) {
    Elements partly_cut;
    std::ranges::set_difference(hi.elements, lo.elements, std::back_inserter(partly_cut));
    if (partly_cut.empty()) throw MatroidError("the best cuts at two prices are not nested");
    std::vector<Wide> class_costs(node.unkept->size());
    for (const Element index : partly_cut) class_costs[node.classes[index]] += node.costs[index];
    const Element chosen = node.classes[std::ranges::max(
        partly_cut, {}, [&](Element index) { return class_costs[node.classes[index]]; })];

    const std::size_t first = trail_.size();
    for (const Element index : partly_cut) {
      if (node.classes[index] == chosen) decide(node.elements[index], Fate::kept);
    }
    branches_.push_back({first, trail_.size()});
  }

  void backtrack() {
    is_done_ = branches_.empty();
    if (is_done_) return;
    const Branch last = branches_.back();
    branches_.pop_back();
    for (std::size_t index = last.first; index < trail_.size(); ++index) {
      fates_[trail_[index]] = index < last.end ? Fate::cut : Fate::open;
    }
    trail_.resize(last.end);
  }

  void decide(Element element, Fate fate) {
    fates_[element] = fate;
    trail_.push_back(element);
  }

  /// Reports the decided cut together with a cut of the open minor.
  void report(const Node& node, const Cut& rest) {
    Cut cut{joined(node.decided.elements, picked(node.elements, rest.elements)),
            node.decided.cost + rest.cost, node.decided.gain + rest.gain};
    if (cut.gain >= gain_) cutoff_ = std::min(cutoff_, cut.cost - unit_);
    found_.push_back(std::move(cut));
  }

  const Block& block_;
  std::size_t gain_;
  Allowance& work_;
  /// Divides the cost of every cut.
  std::int64_t unit_ = 0;
  std::vector<Fate> fates_;
  Elements trail_;
  std::vector<Branch> branches_;
  Wide cutoff_ = 0;
  std::vector<Cut> found_;
  bool is_done_ = false;
};

}  // namespace matlift::exact
