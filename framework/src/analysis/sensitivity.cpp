#include <algorithm>
#include <cstdlib>

#include <matlift/analysis/sensitivity.hpp>

#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// For each element, its swap: itself for a loop, and `no_place` for a bridge.
Elements swap_of_each(const Instance& instance, Observer& observer) {
  const Elements order = order_by(instance.weights());
  const Places partners = swaps(instance.matroid(), order, observer);
  Elements swap_of(order.size());
  for (Place place = 0; place < order.size(); ++place) {
    swap_of[order[place]] = partners[place] == no_place ? no_place : order[partners[place]];
  }
  return swap_of;
}

}  // namespace

std::vector<Margin> sensitivity(const Instance& instance, Observer& observer) {
  const auto weights = instance.weights();
  const Elements swap_of = swap_of_each(instance, observer);

  // A rank rises along the result: it is the margin outside the base, and -1 - margin inside.
  std::vector<std::int64_t> ranks(instance.size());
  std::int64_t beyond = 1;
  for (Element e = 0; e < instance.size(); ++e) {
    if (swap_of[e] == no_place) continue;
    const std::int64_t lead = weights[e] - weights[swap_of[e]];
    const bool in_base = lead < (e < swap_of[e] ? 1 : 0);
    ranks[e] = in_base ? lead - 1 : lead;
    beyond = std::max(beyond, std::abs(ranks[e]) + 1);
  }
  for (Element e = 0; e < instance.size(); ++e) {
    if (swap_of[e] == no_place) ranks[e] = -beyond;
    if (swap_of[e] == e) ranks[e] = beyond;
  }

  return mapped(order_by(ranks), [&](Element e) {
    const std::int64_t rank = ranks[e];
    if (std::abs(rank) == beyond) return Margin{e, std::nullopt, rank < 0};
    return Margin{e, swap_of[e], rank < 0, rank < 0 ? -1 - rank : rank};
  });
}

}  // namespace matlift
