#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "solvers/exact/relaxation.hpp"

namespace matlift::exact {

/// Depth-first branch and bound for a block's cheapest cut of at least some gain: the i-cuts of
/// Theorem 6.
///
/// Some cheapest cut leaves a flat, so it takes a parallel class whole or not at all, also after
/// the elements known to stay are contracted. The search therefore keeps or cuts one class at a
/// time; in a graph, it joins two groups of nodes or holds them apart. A node of the search is
/// bounded by the continuous optimum of its open elements, at the cost of a few sweeps, and in a
/// dense graph by degrees. Memory is
/// linear in the block, and time can be exponential.
class CutSearch {
 public:
  /// The block must outlive the search.
  CutSearch(const Block& block, std::size_t gain, Allowance& work);

  /// Once it is true, step() has returned a cheapest cut, unless none is within every cutoff.
  bool is_done() const { return is_done_; }

  /// Visits one node, and returns the cuts of any gain that it met. Only cuts that cost at most
  /// `cutoff` are sought.
  std::vector<Cut> step(Wide cutoff);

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
  std::optional<Node> settle();
  /// Returns whether the search goes on below the node.
  bool explore(const Node& node);
  /// Returns whether that leaves nothing to find below the node.
  bool close_by_cheapest_cut(const Node& node, const Relaxation& relaxation, std::size_t need);
  void fix_by_loss(const Node& node, const Relaxation& relaxation, const Price& price, Wide slack);
  void branch(const Node& node, const Cut& lo, const Cut& hi);
  void backtrack();
  void decide(Element element, Fate fate);
  /// Reports the decided cut together with a cut of the open minor.
  void report(const Node& node, const Cut& rest);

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
