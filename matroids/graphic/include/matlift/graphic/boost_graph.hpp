/// From a Boost graph to an Instance. Only this header needs Boost.
#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <matlift/core/errors.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/graphic/graphic_matroid.hpp>

namespace matlift {

template <class Edge>
struct GraphInstance {
  Instance instance;
  /// The graph's edge for each element.
  std::vector<Edge> edges;
};

namespace detail {

/// The number as a 64-bit integer, if it is exactly one.
template <class Number>
std::optional<std::int64_t> exactly(Number number) {
  static_assert(std::floating_point<Number> || (std::integral<Number> && sizeof(Number) <= 8),
                "weights, costs and limits must be built-in numbers");
  if constexpr (std::floating_point<Number>) {
    if (!(std::abs(number) < 0x1p63L) || std::trunc(number) != number) return std::nullopt;
  } else if (Wide{number} > std::numeric_limits<std::int64_t>::max()) {
    return std::nullopt;
  }
  return static_cast<std::int64_t>(number);
}

template <class Number>
std::optional<std::int64_t> exact_limit(Number limit) {
  using Traits = std::numeric_limits<Number>;
  return Traits::has_infinity && limit == Traits::infinity() ? no_limit : exactly(limit);
}

template <class Number>
std::optional<std::int64_t> exact_limit(const std::optional<Number>& limit) {
  return limit ? exact_limit(*limit) : no_limit;
}

template <class Edge, class Values, class Convert>
std::vector<std::int64_t> read_values(const std::vector<Edge>& list, const Values& values,
                                      const std::string& role, Convert convert) {
  using boost::get;
  std::vector<std::int64_t> numbers;
  numbers.reserve(list.size());
  for ([[maybe_unused]] const Edge& edge : list) {
    std::optional<std::int64_t> number;
    if constexpr (std::is_arithmetic_v<Values>) {
      number = convert(values);
    } else {
      number = convert(get(values, edge));
    }
    if (!number) {
      throw InputError(numbers.size(), "the " + role + " of element " +
                                           std::to_string(numbers.size()) +
                                           " is not a whole number that fits 64 bits; choose units "
                                           "in which one step is 1, and round it yourself");
    }
    numbers.push_back(*number);
  }
  return numbers;
}

/// `ends` has each edge's source and then its target.
template <class Vertex>
std::shared_ptr<const Matroid> graphic_matroid_of(const std::vector<Vertex>& ends) {
  const auto make = [&](std::size_t node_count, auto number) {
    std::vector<GraphicMatroid::Edge> numbered(ends.size() / 2);
    for (std::size_t i = 0; i < numbered.size(); ++i) {
      numbered[i] = {static_cast<GraphicMatroid::Node>(number(ends[2 * i])),
                     static_cast<GraphicMatroid::Node>(number(ends[2 * i + 1]))};
    }
    return std::make_shared<const GraphicMatroid>(node_count, std::move(numbered));
  };
  if constexpr (std::unsigned_integral<Vertex>) {
    const std::size_t last = ends.empty() ? 0 : *std::max_element(ends.begin(), ends.end());
    if (last < 2 * ends.size()) return make(last + 1, [](Vertex vertex) { return vertex; });
  }
  // Other vertices are numbered as they first appear, so that no address decides anything.
  std::map<Vertex, std::size_t> numbers;
  for (const Vertex& vertex : ends) numbers.try_emplace(vertex, numbers.size());
  return make(numbers.size(), [&](const Vertex& vertex) { return numbers.at(vertex); });
}

}  // namespace detail

/// The graphic matroid of an undirected graph, with its edges as elements in the order of edges().
/// The graph is copied, and needs no vertex index.
///
/// Each of `weights`, `costs` and `limits` is a readable property map of edges, or one number for
/// them all. A limit of `no_limit`, infinity or an empty std::optional is none. Nothing is rounded:
/// a value that is not a whole number in range throws InputError, whose row() is the element.
template <class Graph, class Weights, class Costs, class Limits = std::int64_t>
GraphInstance<typename boost::graph_traits<Graph>::edge_descriptor> from_boost_graph(
    const Graph& graph, const Weights& weights, const Costs& costs,
    const Limits& limits = no_limit) {
  using Traits = boost::graph_traits<Graph>;
  static_assert(std::is_convertible_v<typename Traits::directed_category, boost::undirected_tag>,
                "the graph must be undirected: an arc and its reverse would count as two edges");

  std::vector<typename Traits::edge_descriptor> list;
  std::vector<typename Traits::vertex_descriptor> ends;
  for (auto [edge, last] = edges(graph); edge != last; ++edge) {
    list.push_back(*edge);
    ends.push_back(source(*edge, graph));
    ends.push_back(target(*edge, graph));
  }
  const auto number = [](const auto& value) { return detail::exactly(value); };
  const auto limit = [](const auto& value) { return detail::exact_limit(value); };
  Instance instance{detail::graphic_matroid_of(ends),
                    detail::read_values(list, weights, "weight", number),
                    detail::read_values(list, costs, "cost", number),
                    detail::read_values(list, limits, "limit", limit)};
  return {std::move(instance), std::move(list)};
}

}  // namespace matlift
