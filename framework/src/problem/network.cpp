#include "problem/network.hpp"

#include <algorithm>
#include <iterator>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "matroid/operations.hpp"
#include "read/column_names.hpp"

namespace matlift {

const Column* node_labels(const Table& edges) {
  if (edges.nodes() == nullptr) return nullptr;
  const Column* labels = read::find_column(*edges.nodes(), "label");
  return labels != nullptr ? labels : read::find_column(*edges.nodes(), "name");
}

Network::Network(const Table& edges)
    : NumberedEdges(number_edges(edges)), labels_(node_labels(edges)) {}

std::string_view Network::label(std::uint32_t node) const {
  const bool has_label = labels_ != nullptr && node < labels_->size() && !(*labels_)[node].empty();
  return has_label ? (*labels_)[node] : nodes.name(node);
}

Network::Split Network::without(ElementSpan deleted) const {
  DisjointSets joined(node_count());
  for (const Element edge : complement(deleted, edge_count()))
    joined.unite(sources[edge], targets[edge]);
  Split split;
  std::vector<std::uint32_t> part_from_one(node_count(), 0);  // By root.
  for (std::uint32_t node = 0; node < node_count(); ++node) {
    std::uint32_t& part = part_from_one[joined.find(node)];
    if (part == 0) {
      split.parts.emplace_back();
      part = static_cast<std::uint32_t>(split.parts.size());
    }
    split.parts[part - 1].push_back(node);
    split.part_of.push_back(part - 1);
  }
  std::ranges::copy_if(deleted, std::back_inserter(split.cut), [&](Element edge) {
    return joined.find(sources[edge]) != joined.find(targets[edge]);
  });
  return split;
}

}  // namespace matlift
