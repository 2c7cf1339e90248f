#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/detail/library_matroid.hpp>

namespace matlift {

/// The edges of a graph, with the forests as the independent sets. Loops, parallel edges and
/// disconnected graphs are all fine.
class GraphicMatroid final
    : public detail::CapableMatroid<ComponentsCapability, ShoresCapability, CheapestCutCapability,
                                    SwapsCapability, detail::ResumedSweep> {
 public:
  using Node = std::uint32_t;
  struct Edge {
    Node source = 0;
    Node target = 0;
  };

  /// Nodes are numbered from 0. A sweep uses at most `threads` threads, or one for each core if
  /// that is 0; no result depends on it. Throws InputError for an end that is not a node.
  GraphicMatroid(std::size_t node_count, std::vector<Edge> edges, unsigned threads = 0);

  std::size_t size() const override { return edges_.size(); }
  using Matroid::is_independent;
  bool is_independent(ElementSpan set) const override;

  Elements greedy(ElementSpan order) const override;
  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override;
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override;
  std::vector<std::uint32_t> components() const override;
  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override;
  std::vector<ShorePair> shores() const override;
  Elements cheapest_cut(std::span<const std::int64_t> costs, Observer& observer) const override;
  Places swaps(ElementSpan order) const override;
  Places evictions(ElementSpan order, PlaceSpan arrivals) const override;

 private:
  std::vector<detail::Trace> resume(const Price& price, std::span<const Event> events,
                                    std::span<const float> shares, std::span<const Wide> loads,
                                    Observer& observer) const override;

  // No node is isolated, so the work of a call never exceeds that on the edges.
  std::size_t node_count_ = 0;
  std::vector<Edge> edges_;
  unsigned threads_ = 1;
};

}  // namespace matlift
