#include <algorithm>
#include <array>
#include <system_error>
#include <thread>

#include <gtest/gtest.h>

#include "plain_sweep.hpp"
#include "support/brute_force.hpp"
#include "support/seeded.hpp"
#include "support/stop_after.hpp"
#include "sweep/fast_sweep.hpp"
#include "sweep/side_by_side.hpp"

namespace matlift::graphic {
namespace {

using test::Random;

struct Graph {
  std::size_t nodes = 0;
  std::vector<Edge> edges;
};

/// Each edge joins nodes at most `reach` apart on a ring: a small world if that is far, else a
/// chain of clusters.
Graph ring_graph(Random& random, std::size_t nodes, std::size_t edges, std::size_t reach) {
  Graph graph{nodes, std::vector<Edge>(edges)};
  for (Edge& edge : graph.edges) {
    edge.source = random.below(nodes);
    edge.target = static_cast<Node>((edge.source + random.below(reach + 1)) % nodes);
  }
  return graph;
}

Graph torus(Node side) {
  return {std::size_t{side} * side, test::torus_edges(side)};
}

constexpr Patience no_patience{0, 0, 0};
constexpr Patience little_patience{1, 3, 1};

/// The usual; batches alone; the game resumed after each; halving alone; each piece on a
/// thread; each proof on several; and the levels in two halves, for the game and for batches.
constexpr std::array all_settings{
    SweepSettings{},
    SweepSettings{.first_patience = no_patience, .patience = no_patience},
    SweepSettings{.first_patience = no_patience, .patience = little_patience, .nodes_in_part = 8},
    SweepSettings{.first_patience = little_patience, .patience = no_patience, .most_stalls = 0},
    SweepSettings{.threads = 3, .first_patience = no_patience, .nodes_in_part = 5},
    SweepSettings{.threads = 4,
                  .first_patience = no_patience,
                  .patience = no_patience,
                  .nodes_per_prover = 5},
    SweepSettings{.threads = 2,
                  .first_patience = no_patience,
                  .nodes_per_sampled = 1,
                  .arrivals_per_thread = 0},
    SweepSettings{.threads = 4,
                  .first_patience = little_patience,
                  .patience = little_patience,
                  .nodes_in_part = 8,
                  .nodes_per_sampled = 2,
                  .arrivals_per_thread = 0},
};

/// Sweeps again in the order of the traces, at the same price and at a higher one. That sweep is
/// resumed in turn.
void expect_to_resume(Graph graph, Price price, std::span<const Event> events,
                      std::vector<detail::Trace> traces, const SweepSettings& settings) {
  Observer silent;
  std::vector<Event> resumed(events.begin(), events.end());
  for (const Wide more : {Wide{0}, 1 + price.p / 30, 1 + price.p / 5}) {
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < traces.size(); ++i) {
      if (traces[i].turn != never) order.push_back(i);
    }
    std::ranges::stable_sort(
        order, {}, [&](std::size_t i) { return std::pair(traces[i].turn, traces[i].share < 0); });
    // An edge for each event, since an edge has only one share.
    std::vector<Edge> edges;
    std::vector<Event> next;
    std::vector<float> shares;
    for (const std::size_t i : order) {
      next.push_back(
          {static_cast<Element>(edges.size()), resumed[traces[i].turn].level, resumed[i].cost});
      edges.push_back(graph.edges[resumed[i].element]);
      shares.push_back(traces[i].share);
    }
    graph.edges = edges;
    resumed = next;
    price.p += more;
    traces = fast_sweep(graph.nodes, graph.edges, price, resumed, settings, silent, shares);
    ASSERT_EQ(levels_of(traces, resumed),
              plain_sweep(graph.nodes, graph.edges, price, resumed, silent));
  }
}

void expect_same_as_plain(const Graph& graph, const Price& price, std::span<const Event> events) {
  Observer silent;
  const auto expected = plain_sweep(graph.nodes, graph.edges, price, events, silent);
  for (const SweepSettings& settings : all_settings) {
    SCOPED_TRACE(&settings - all_settings.data());
    const auto traces = fast_sweep(graph.nodes, graph.edges, price, events, settings, silent);
    ASSERT_EQ(levels_of(traces, events), expected);
    if (events.size() <= 1000) expect_to_resume(graph, price, events, traces, settings);
  }
}

/// A share of the price at which all the load would just fit.
Price near_tight(const Graph& graph, std::span<const Event> events, std::int64_t percent) {
  Wide total = 0;
  for (const Event& event : events) total += std::max<std::int64_t>(event.cost, 0);
  return {total * percent, Wide{100} * (graph.nodes - 1)};
}

TEST(PlainSweep, MatchesTheDefinition) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Graph graph = ring_graph(random, 2 + random.below(5), 1 + random.below(9), 6);
    const auto events = test::random_events(random, graph.edges.size(), 4, {.percent_limited = 15});
    const Price price{random.between(0, 20), random.between(1, 3)};
    Observer silent;
    ASSERT_EQ(plain_sweep(graph.nodes, graph.edges, price, events, silent),
              test::brute_force_sweep(GraphicMatroid(graph.nodes, graph.edges), price, events));
  }
}

TEST(FastSweep, MatchesThePlainSweepOnRandomGraphs) {
  for (std::uint64_t seed = 0; seed < 1200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::size_t nodes = 2 + random.below(seed % 10 == 0 ? 200 : 30);
    const Graph graph =
        ring_graph(random, nodes, nodes * (1 + random.below(5)), random.percent(50) ? 3 : nodes);
    const test::Ranges ranges{.least_cost = random.between(0, 5),
                              .percent_limited = 5 * random.below(3)};
    const auto events =
        test::random_events(random, graph.edges.size(), 1 + random.below(40), ranges);
    const Price price = random.percent(30) ? Price{random.between(0, 25), 1}
                                           : near_tight(graph, events, 10 * random.between(4, 12));
    expect_same_as_plain(graph, price, events);
  }
}

TEST(FastSweep, MatchesThePlainSweepWhereEverythingIsNearlyTight) {
  Random random(1);
  const test::Ranges equal{.least_cost = 1, .most_cost = 1, .percent_limited = 0};
  for (const Graph& graph :
       {torus(20), ring_graph(random, 300, 1500, 300), ring_graph(random, 25, 600, 25)}) {
    for (const Level levels : {1U, 50U}) {
      const auto events = test::random_events(random, graph.edges.size(), levels, equal);
      for (const std::int64_t percent : {70, 80, 90, 99, 100, 101}) {
        expect_same_as_plain(graph, near_tight(graph, events, percent), events);
      }
    }
  }
}

// At a high price a hub covers hundreds of arcs, and gets some of them a second time.
TEST(FastSweep, MatchesThePlainSweepAroundHubs) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Graph graph = ring_graph(random, 5, 3000, 5);
    for (Edge& edge : graph.edges) edge.source = random.below(2);
    const auto events = test::random_events(random, graph.edges.size(), 20,
                                            {.least_cost = 1, .percent_limited = 0});
    expect_same_as_plain(graph, near_tight(graph, events, random.between(30, 90)), events);
  }
}

/// Each of the other nodes is joined to `each` of the hubs, and perhaps to the one before it.
Graph hub_graph(Random& random, Node hubs, Node each, Node others, bool has_path) {
  Graph graph{hubs + others, {}};
  for (Node node = hubs; node < graph.nodes; ++node) {
    const Node first = random.below(hubs);
    for (Node i = 0; i < each; ++i) graph.edges.push_back({(first + i) % hubs, node});
  }
  for (Node node = hubs + 1; has_path && node < graph.nodes; ++node) {
    graph.edges.push_back({node - 1, node});
  }
  return graph;
}

std::vector<Graph> hub_graphs(Node others) {
  Random random(5);
  return {hub_graph(random, 3, 3, others, false), hub_graph(random, 8, 3, others, false),
          hub_graph(random, 1, 1, others, true), hub_graph(random, 2, 2, others, true),
          hub_graph(random, 4, 1, others, true)};
}

std::vector<Event> equal_events(const Graph& graph) {
  std::vector<Event> events;
  for (Element edge = 0; edge < graph.edges.size(); ++edge) events.push_back({edge, 0, 1});
  return events;
}

// Near the price at which all is tight, a hub's pebbles come as crumbs over all its arcs.
TEST(FastSweep, MatchesThePlainSweepWhereHubsAreNearlyTight) {
  for (const Graph& graph : hub_graphs(150)) {
    const std::vector<Event> events = equal_events(graph);
    for (const Wide more : {-2, -1, 0, 1, 2}) {
      for (const Wide rank : {graph.nodes - 2, graph.nodes - 1}) {
        expect_same_as_plain(graph, {Wide{events.size()} + more, rank}, events);
      }
    }
  }
}

// A sweep polls once for each round of a flow, and for a fixed amount of other work.
TEST(FastSweep, TakesFewPassesOverHubs) {
  for (const Graph& graph : hub_graphs(6000)) {
    const std::vector<Event> events = equal_events(graph);
    auto observer = test::StopAfter::polls(150);
    EXPECT_NO_THROW(
        fast_sweep(graph.nodes, graph.edges, near_tight(graph, events, 100), events, {}, observer));
  }
}

TEST(FastSweep, MatchesThePlainSweepWhereFlowsGoRoundARing) {
  constexpr Node size = 400;
  Graph graph{size, {}};
  std::vector<Event> events;
  for (Node edge = 0; edge < 3 * size; ++edge) {
    graph.edges.push_back({edge / 3, (edge / 3 + edge % 3 + 1) % size});
    events.push_back({edge, 0, 1});
  }
  // The ring is exactly tight at the middle one of these prices.
  for (const Wide p : {3 * size - 1, 3 * size, 3 * size + 1}) {
    expect_same_as_plain(graph, {p, size - 1}, events);
  }
}

// Its pebbles come a long way, over arcs that flows have left with crumbs of load.
TEST(FastSweep, MatchesThePlainSweepOnAThinStrip) {
  constexpr Node width = 4;
  Graph graph{std::size_t{width} * 300, {}};
  for (Node node = 0; node < graph.nodes; ++node) {
    if (node % width > 0) graph.edges.push_back({node - 1, node});
    if (node >= width) graph.edges.push_back({node - width, node});
  }
  Random random(2);
  for (const Level levels : {1U, 1U, 20U}) {
    const auto events =
        test::random_events(random, graph.edges.size(), levels,
                            {.least_cost = 1, .most_cost = 1, .percent_limited = 0});
    for (const std::int64_t percent : {99, 100}) {
      expect_same_as_plain(graph, near_tight(graph, events, percent), events);
    }
  }
}

/// Four tori, as one graph.
Graph islands() {
  const Graph island = torus(12);
  Graph graph;
  for (; graph.nodes < 4 * island.nodes; graph.nodes += island.nodes) {
    const auto first = static_cast<Node>(graph.nodes);
    for (const auto [source, target] : island.edges) {
      graph.edges.push_back({first + source, first + target});
    }
  }
  return graph;
}

TEST(FastSweep, MatchesThePlainSweepOnSeveralComponents) {
  Random random(3);
  const Graph graph = islands();
  for (const Level levels : {1U, 5U, 1000U}) {
    const auto events = test::random_events(random, graph.edges.size(), levels,
                                            {.least_cost = 0, .percent_limited = 5});
    for (const std::int64_t percent : {70, 90, 110}) {
      expect_same_as_plain(graph, near_tight(graph, events, percent), events);
    }
  }
}

#ifdef __GLIBC__
TEST(FastSweep, NeedsNoThreadToStart) {
  Random random(4);
  const Graph graph = islands();
  const auto events = test::random_events(random, graph.edges.size(), 20, {.percent_limited = 0});
  pthread_attr_t attributes;
  std::size_t usual = 0;
  pthread_getattr_default_np(&attributes);
  pthread_attr_getstacksize(&attributes, &usual);
  const auto set_stack_size = [&](std::size_t size) {
    pthread_attr_setstacksize(&attributes, size);
    pthread_setattr_default_np(&attributes);
  };
  set_stack_size(std::size_t{1} << 60U);
  EXPECT_THROW(std::thread([] {}).join(), std::system_error);
  EXPECT_NO_THROW(expect_same_as_plain(graph, near_tight(graph, events, 90), events));
  set_stack_size(usual);
  pthread_attr_destroy(&attributes);
}
#endif

TEST(FastSweep, HoldsEveryPriceUpToTheLargest) {
  for (int bits = 24; bits <= 93; ++bits) {
    SCOPED_TRACE(bits);
    Random random(static_cast<std::uint64_t>(bits));
    const Graph graph = ring_graph(random, 12, 50, 12);
    const std::int64_t cost = std::int64_t{1} << std::min(bits - 2, 60);
    const test::Ranges ranges{.least_cost = cost / 2, .most_cost = cost, .percent_limited = 10};
    const auto events = test::random_events(random, graph.edges.size(), 6, ranges);
    expect_same_as_plain(graph, {(Wide{1} << bits) - 1, (Wide{1} << (bits - 2)) / cost}, events);
  }
}

TEST(SideBySide, StopsItsHelpersWhenThePollThrows) {
  const Poll stop = [] { throw Stopped(); };
  const auto endless = [](std::size_t /*job*/, const Poll& poll) {
    for (;;) poll();
  };
  EXPECT_THROW(side_by_side(8, 4, stop, endless), Stopped);
}

TEST(FastSweep, StopsWhenAskedAtAnyPoint) {
  Random random(2);
  const Graph graph = ring_graph(random, 400, 2000, 400);
  const auto events =
      test::random_events(random, 2000, 50, {.least_cost = 3, .percent_limited = 0});
  for (unsigned polls = 0; polls < 3; ++polls) {
    auto observer = test::StopAfter::polls(polls);
    EXPECT_THROW(fast_sweep(graph.nodes, graph.edges, near_tight(graph, events, 80), events,
                            {.threads = 2}, observer),
                 Stopped);
  }
}

}  // namespace
}  // namespace matlift::graphic
