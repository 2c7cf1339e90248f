// An arborescence as a common base: a forest with one arc into each node that the roots reach.

#include <matlift/core/detail/adjacency.hpp>

#include "problem/description.hpp"
#include "read/detect/misreading.hpp"

namespace matlift {
namespace {

/// Those whose names or labels are the fewest slips away.
std::string nearest_nodes(const Network& network, std::string_view typed) {
  constexpr std::size_t most_named = 3;
  constexpr std::size_t most_compared = 40;
  const std::string wanted = lower(typed.substr(0, most_compared));
  const auto distance = [&](std::string_view name) {
    return edit_distance(wanted, lower(name.substr(0, most_compared)));
  };
  std::vector<std::pair<std::size_t, std::uint32_t>> nodes;
  for (std::uint32_t node = 0; node < network.node_count(); ++node)
    nodes.emplace_back(std::min(distance(network.nodes.name(node)), distance(network.label(node))),
                       node);
  std::ranges::sort(nodes);
  std::vector<std::string> names;
  for (const auto& [slips, node] : std::span(nodes).first(std::min(nodes.size(), most_named))) {
    names.push_back(shown(network.nodes.name(node)));
    if (network.label(node) != network.nodes.name(node))
      names.back() += fmt::format(" (labelled {})", shown(network.label(node)));
  }
  return listed(names, 0, "or");
}

std::uint32_t find_root(const Description& problem, std::string_view name) {
  const Network& network = problem.network();
  if (const auto node = network.nodes.find(name)) return *node;
  if (problem.options.read.names == NodeNames::loose) {
    for (std::uint32_t node = 0; node < network.node_count(); ++node) {
      if (read::likeness(network.nodes.name(node)) == read::likeness(name)) return node;
    }
  }
  refuse_input("{}: there is no node {} for {}; name one, such as {}", problem.input.name,
               shown(name), option("root"), nearest_nodes(network, name));
}

}  // namespace

void Description::follow_arcs() {
  const Network& graph = network();
  for (const std::string& name : options.root) roots.push_back(find_root(*this, name));
  std::ranges::sort(roots);
  roots.erase(std::unique(roots.begin(), roots.end()), roots.end());

  // Group 0 has the arcs that no arborescence can use, such as those into a root.
  std::vector<std::optional<std::uint32_t>> group_of(graph.node_count());
  std::vector<std::uint32_t> reached = roots;
  for (const std::uint32_t root : roots) group_of[root] = 0;
  Quotas& quotas = roles.quotas;
  quotas = {std::vector<std::uint32_t>(graph.edge_count()), {0}};
  const Adjacency<Element> leaving(graph.node_count(), [&](const auto& add) {
    for (Element arc = 0; arc < graph.edge_count(); ++arc) add(graph.sources[arc], arc);
  });
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (const Element arc : leaving.of(reached[next])) {
      const std::uint32_t head = graph.targets[arc];
      if (!group_of[head]) {
        group_of[head] = static_cast<std::uint32_t>(quotas.most.size());
        quotas.most.push_back(1);
        reached.push_back(head);
      }
      if (head != graph.sources[arc]) quotas.groups[arc] = *group_of[head];
    }
  }
  out_of_reach = rows_where(graph.node_count(), [&](auto node) { return !group_of[node]; });
  roles.notes.push_back(fmt::format("from {}, with {} out of reach", listed_names(options.root),
                                    counted(out_of_reach.size(), "node")));
}

}  // namespace matlift
