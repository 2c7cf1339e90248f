#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/detail/library_matroid.hpp>

#include "sweep/links.hpp"

namespace matlift::graphic {

using detail::Trace;

/// An event, between two nodes of a part.
template <class Load>
struct Arrival : Link<Load> {
  /// Its place in the order of play: the index of an event of its level.
  std::uint32_t turn;
  std::uint32_t event : 31;
  /// Whether it is known to fit when its turn comes.
  bool is_settled : 1;
  /// How much of the load the source covered last. The next game or flow starts from there.
  Load at_source;
};

/// Events whose levels can be found without looking at any other.
template <class Load>
struct Part {
  std::size_t node_count = 0;
  /// In the order of their turns.
  std::vector<Arrival<Load>> arrivals;
  /// The first so many arrivals are known to overflow nowhere.
  std::size_t proven = 0;
  /// How many batches have left most of the arrivals together, since they were last halved.
  unsigned stalls = 0;

  std::size_t size() const { return arrivals.size(); }
  Edge ends(std::size_t i) const { return {arrivals[i].source, arrivals[i].target}; }
  const Arrival<Load>& operator[](std::size_t i) const { return arrivals[i]; }
};

/// The whole sweep as a part. It makes each arrival when asked, since most sweeps read each once.
template <class Load>
struct WholeSweep {
  static constexpr std::size_t proven = 0;
  static constexpr unsigned stalls = 0;

  std::size_t node_count;
  std::span<const Edge> edges;
  std::span<const Event> events;
  Price price;
  /// If not empty, in place of those of the events.
  std::span<const Wide> loads;
  /// For each edge, as ResumedSweep has them.
  std::span<const float> shares;

  std::size_t size() const { return events.size(); }
  Edge ends(std::size_t i) const { return edges[events[i].element]; }
  Load load(std::size_t i) const {
    return static_cast<Load>(loads.empty() ? events[i].load(price) : loads[i]);
  }
  Arrival<Load> operator[](std::size_t i) const {
    const auto [source, target] = ends(i);
    const Load whole = load(i);
    const auto index = static_cast<std::uint32_t>(i);
    const float share = shares.empty() || events[i].cost == Event::unbounded
                            ? Trace::unpacked
                            : shares[events[i].element];
    const Load at_source =
        share < 0
            ? whole / 2
            : std::min(whole, static_cast<Load>(std::rint(share * static_cast<double>(whole))));
    return {{source, target, whole}, index, index & (never >> 1U), share >= 0, at_source};
  }
};

/// Makes each set of `find` one node, and drops the arrivals inside it and those without load. The
/// first `done` arrivals must be those that made the sets, and have their traces if they are
/// inside.
template <class Load, class AnyPart, class Find>
Part<Load> contracted(const AnyPart& part, std::size_t done, Find find, std::span<Trace> traces) {
  Part<Load> rest{0, {}, 0, part.stalls};
  rest.arrivals.reserve(part.size());
  for (std::size_t i = 0; i < part.size(); ++i) {
    Arrival<Load> arrival = part[i];
    arrival.source = find(arrival.source);
    arrival.target = find(arrival.target);
    if (arrival.source == arrival.target) {
      if (i >= done) traces[arrival.event] = {arrival.turn};
    } else if (arrival.load > 0) {
      rest.arrivals.push_back(arrival);
      if (i < done) ++rest.proven;
    }
  }
  if (rest.size() < part.size() / 2) rest.arrivals.shrink_to_fit();
  rest.node_count = close_up_nodes(part.node_count, rest.arrivals).size();
  return rest;
}

/// A part that has the same traces from the arrival at `middle` on. All the earlier ones come in
/// one turn and in any order, which is much less work. It counts those as proven.
template <class Load>
Part<Load> later_half(const Part<Load>& part, std::size_t middle, Load p, std::span<Trace> traces) {
  DisjointSets joined(part.node_count);
  for (const Link<Load>& link : std::span(part.arrivals).first(middle)) {
    if (link.load > p) joined.unite(link.source, link.target);
  }
  Part<Load> late = contracted<Load>(
      part, middle, [&](Node node) { return joined.find(node); }, traces);
  for (Arrival<Load>& arrival : std::span(late.arrivals).first(late.proven)) {
    arrival.turn = part[middle].turn;
    arrival.is_settled = false;
  }
  return late;
}

}  // namespace matlift::graphic
