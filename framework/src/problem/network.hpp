#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include <matlift/core/elements.hpp>

#include "core/name_index.hpp"

namespace matlift {

/// A problem's edges between numbered nodes.
class Network : public NumberedEdges {
 public:
  /// `edges` has the columns "source" and "target", and must outlive this.
  explicit Network(const Table& edges);

  std::size_t node_count() const { return nodes.size(); }
  std::size_t edge_count() const { return sources.size(); }
  std::array<std::uint32_t, 2> ends(Element edge) const { return {sources[edge], targets[edge]}; }
  /// The label that the file gives a node, or else the node's own name.
  std::string_view label(std::uint32_t node) const;

  struct Split {
    /// The deleted edges that run between two parts.
    Elements cut;
    /// Each part's nodes. Both are in the order of the nodes' numbers.
    std::vector<std::vector<std::uint32_t>> parts;
    /// By node.
    std::vector<std::uint32_t> part_of;
  };
  /// The connected parts once some edges, given in ascending order, are deleted.
  Split without(ElementSpan deleted) const;

 private:
  /// A cell for each declared node, which are numbered first. Null if there are no labels.
  const Column* labels_;
};

/// The column of the declared nodes that labels them, or null.
const Column* node_labels(const Table& edges);

}  // namespace matlift
