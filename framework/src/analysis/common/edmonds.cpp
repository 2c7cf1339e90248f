// Edmonds, "Optimum branchings" (1967), in the form of Tarjan, "Finding optimum branchings",
// Networks 7 (1977). It walks backwards along lightest arcs, and contracts each cycle that closes.
#include <algorithm>
#include <functional>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "analysis/common/starts.hpp"
#include "matroid/operations.hpp"

namespace matlift::common {
namespace {

constexpr std::uint32_t uncontracted = never;

/// A node, or a cycle of blossoms.
struct Blossom {
  enum class State { waiting, on_path, reached };

  /// A heap of the arcs that may enter it. Their reduced weights are `offset` below the keys.
  std::vector<std::pair<Wide, Element>> entering = {};
  Wide offset = 0;
  Wide dual = 0;
  Element chosen = 0;
  std::uint32_t parent = uncontracted;
  State state = State::waiting;

  void take_arcs_of(Blossom& other) {
    if (entering.size() < other.entering.size()) {
      std::swap(entering, other.entering);
      std::swap(offset, other.offset);
    }
    for (const auto& [key, arc] : std::exchange(other.entering, {})) {
      entering.emplace_back(key - other.offset + offset, arc);
      std::ranges::push_heap(entering, std::greater());
    }
  }
};

/// Absent if no arc enters some cycle.
std::optional<std::vector<Blossom>> contract_cycles(std::span<const ShorePair> arcs,
                                                    std::span<const Wide> weights) {
  using State = Blossom::State;
  const std::size_t node_count = count_shores(arcs);
  std::vector<Blossom> blossoms(node_count);
  for (Element e = 0; e < arcs.size(); ++e) {
    blossoms[arcs[e].second].entering.emplace_back(weights[e], e);
  }
  for (Blossom& node : blossoms) {
    std::ranges::make_heap(node.entering, std::greater());
    if (node.entering.empty()) node.state = State::reached;
  }
  std::vector<std::uint32_t> above = numbers_below(2 * node_count);

  std::vector<std::uint32_t> path;
  for (std::uint32_t start = 0; start < node_count; ++start) {
    for (auto at = root_of(above, start); blossoms[at].state != State::reached;) {
      if (blossoms[at].state == State::on_path) {
        const auto cycle = static_cast<std::uint32_t>(blossoms.size());
        for (blossoms.emplace_back(); above[at] == at; path.pop_back()) {
          blossoms[cycle].take_arcs_of(blossoms[path.back()]);
          blossoms[path.back()].parent = above[path.back()] = cycle;
        }
        at = cycle;
      }
      Blossom& blossom = blossoms[at];
      blossom.state = State::on_path;
      path.push_back(at);
      for (auto& heap = blossom.entering; at == path.back(); heap.pop_back()) {
        if (heap.empty()) return std::nullopt;
        std::ranges::pop_heap(heap, std::greater());
        blossom.dual = heap.back().first - blossom.offset;
        blossom.chosen = heap.back().second;
        at = root_of(above, arcs[blossom.chosen].first);
      }
      blossom.offset += blossom.dual;
    }
    for (; !path.empty(); path.pop_back()) blossoms[path.back()].state = State::reached;
  }
  return blossoms;
}

}  // namespace

std::optional<Arborescence> lightest_arborescence(std::span<const ShorePair> arcs,
                                                  std::span<const Wide> weights) {
  const auto blossoms = contract_cycles(arcs, weights);
  if (!blossoms) return std::nullopt;
  Arborescence found{{}, std::vector<Wide>(blossoms->size())};
  std::vector<bool> has_arc(blossoms->size());
  std::vector<bool> needs_arc(blossoms->size());
  for (const ShorePair& arc : arcs) needs_arc[arc.second] = true;
  const std::size_t node_count = count_shores(arcs);
  // From the outside in, each blossom's own arc counts unless an outer one has entered it.
  for (auto index = static_cast<std::uint32_t>(blossoms->size()); index-- > 0;) {
    const Blossom& blossom = (*blossoms)[index];
    found.potentials[index] =
        blossom.dual + (blossom.parent == uncontracted ? 0 : found.potentials[blossom.parent]);
    if (has_arc[index] || (index < node_count && !needs_arc[index])) continue;
    found.arcs.push_back(blossom.chosen);
    for (auto inner = arcs[blossom.chosen].second; inner != index;) {
      has_arc[inner] = true;
      inner = (*blossoms)[inner].parent;
    }
  }
  return found;
}

}  // namespace matlift::common
