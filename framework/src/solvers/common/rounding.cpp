// The best plans at a price are the maxima of a function of the levels and the negated potentials
// that is L-natural concave (Murota, "Discrete Convex Analysis", chapter 7). So the midpoint of two
// of them, rounded up or down, is another.
#include "solvers/common/rounding.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include <matlift/core/detail/adjacency.hpp>

#include "analysis/common/family.hpp"
#include "analysis/order_by.hpp"
#include "analysis/price/terms.hpp"

namespace matlift::common {
namespace {

/// Rounded up, and with the totals of `lo`.
Dual midpoint(const Dual& lo, const Dual& hi) {
  Dual middle = lo;
  for (std::size_t e = 0; e < lo.levels.size(); ++e) {
    middle.levels[e] = (lo.levels[e] + hi.levels[e] + 1) >> 1;
  }
  for (std::size_t group = 0; group < lo.potentials.size(); ++group) {
    middle.potentials[group] = (lo.potentials[group] + hi.potentials[group]) >> 1;
  }
  return middle;
}

/// The groups and the sets of a laminar family, each with a height: a set's level, or a group's
/// negated potential. Any heights are a plan, whose totals are a sum over nodes and links.
class Move {
 public:
  Move(const Rules& rules, const Numbers& numbers, const Dual& lo, const Dual& hi)
      : first_set_(rules.most.size()) {
    const auto sum = [&](Element e) { return lo.levels[e] + hi.levels[e]; };
    std::vector<Level> levels(rules.size());
    Elements examples;
    for (const Element e : order_by(rules.size(), sum)) {
      if (examples.empty() || sum(examples.back()) != sum(e)) examples.push_back(e);
      levels[e] = static_cast<Level>(examples.size() - 1);
    }
    const Family family = laminar_family(rules, levels);
    const auto node_of = [&](std::uint32_t set) { return static_cast<Node>(first_set_ + set); };
    for (std::size_t group = 0; group < first_set_; ++group) {
      add_node(-Wide{rules.most[group]}, -lo.potentials[group], -hi.potentials[group]);
    }
    for (Element e = 0; e < rules.size(); ++e) {
      links_.push_back({node_of(family.homes[e].first), rules.groups[e], numbers.weights[e],
                        numbers.tops[e], numbers.costs[e], 1});
    }
    for (const auto& [level, rank, parent] : family.sets) {
      if (parent != Family::no_parent) {
        links_.push_back({static_cast<Node>(gains_.size()), node_of(parent), 0, 0, 0,
                          static_cast<std::int64_t>(rules.rank)});
      }
      add_node(rank, lo.levels[examples[level]], hi.levels[examples[level]]);
    }
    touching_ = {gains_.size(), [&](const auto& add) {
                   for (std::uint32_t index = 0; index < links_.size(); ++index) {
                     add(links_[index].upper, index);
                     add(links_[index].lower, index);
                   }
                 }};
  }

  /// Takes the nodes from one plan to the other, always next the one that loses least at the price.
  /// Where it passes a plan that is better for the aim than `best`, that takes its place.
  void walk(bool is_from_lo, Totals totals, const Price& price, const Aim& aim, Dual& best) {
    heights_ = is_from_lo ? lo_ : hi_;
    const std::vector<Wide>& ends = is_from_lo ? hi_ : lo_;
    std::vector<Totals> changes(gains_.size());
    std::priority_queue<std::pair<Wide, Node>> waiting;
    const auto count = [&](std::uint32_t index, Node node, int sign) {
      const Link& link = links_[index];
      const Wide rise = heights_[link.upper] - heights_[link.lower];
      const Wide step = (ends[node] - heights_[node]) * (node == link.upper ? 1 : -1);
      changes[node] += sign * (link.totals(rise + step) - link.totals(rise));
    };
    const auto offer = [&](Node node) {
      if (heights_[node] != ends[node]) waiting.emplace(-loss(changes[node], price), node);
    };
    for (Node node = 0; node < gains_.size(); ++node) {
      changes[node].increase = gains_[node] * (ends[node] - heights_[node]);
      for (const std::uint32_t index : touching_.of(node)) count(index, node, 1);
      offer(node);
    }
    std::vector<Node> moved;
    std::size_t best_count = 0;
    while (!waiting.empty()) {
      const auto [key, node] = waiting.top();
      waiting.pop();
      if (heights_[node] == ends[node] || key != -loss(changes[node], price)) continue;
      const auto links = touching_.of(node);
      for (const std::uint32_t index : links) count(index, links_[index].other(node), -1);
      heights_[node] = ends[node];
      for (const std::uint32_t index : links) count(index, links_[index].other(node), 1);
      for (const std::uint32_t index : links) offer(links_[index].other(node));
      moved.push_back(node);
      totals += changes[node];
      if (!aim.is_met(totals) || !aim.prefers(totals, best.totals)) continue;
      best.totals = totals;
      best_count = moved.size();
    }
    if (best_count == 0) return;
    heights_ = is_from_lo ? lo_ : hi_;
    for (const Node node : std::span(moved).first(best_count)) heights_[node] = ends[node];
    for (Node group = 0; group < first_set_; ++group) best.potentials[group] = -heights_[group];
    for (Element e = 0; e < best.levels.size(); ++e) best.levels[e] = heights_[links_[e].upper];
  }

 private:
  /// An element, or a set below its parent. What it rises past its top is lost, times `load`.
  struct Link {
    Node upper;
    Node lower;
    Wide weight;
    Wide top;
    std::int64_t cost;
    std::int64_t load;

    Node other(Node node) const { return node == upper ? lower : upper; }
    Totals totals(Wide rise) const {
      return {cost * (std::clamp(rise, weight, top) - weight),
              load * std::min<Wide>(0, top - rise)};
    }
  };

  void add_node(Wide gain, Wide lo, Wide hi) {
    gains_.push_back(gain);
    lo_.push_back(lo);
    hi_.push_back(hi);
  }

  std::size_t first_set_;
  std::vector<Wide> gains_;
  std::vector<Wide> lo_;
  std::vector<Wide> hi_;
  std::vector<Wide> heights_;
  std::vector<Link> links_;  // The elements' come first.
  Adjacency<std::uint32_t> touching_;
};

}  // namespace

void narrow_to_one_move(const Rules& rules, const Numbers& numbers, Search& search) {
  const auto is_at = [](const Dual& one, const Dual& other) {
    return one.levels == other.levels && one.potentials == other.potentials;
  };
  for (;;) {
    Dual middle = midpoint(*search.lo, *search.hi);
    if (is_at(middle, *search.lo) || is_at(middle, *search.hi)) return;
    const Raises raises = raises_of(rules, numbers, middle);
    Wide cost = 0;
    for (Element e = 0; e < rules.size(); ++e) cost += raises[e] * numbers.costs[e];
    middle.totals.increase += ((cost - middle.totals.cost) / *search.price).to_wide();
    middle.totals.cost = cost;
    (middle.totals.passes(search.goal) ? search.hi : search.lo) = std::move(middle);
  }
}

Dual split_move(const Rules& rules, const Numbers& numbers, const Search& search, const Aim& aim) {
  Dual best = aim.is_met(search.lo->totals) ? *search.lo : *search.hi;
  if (aim.used(best.totals) == aim.amount) return best;
  Move move(rules, numbers, *search.lo, *search.hi);
  move.walk(true, search.lo->totals, to_price(*search.price), aim, best);
  move.walk(false, search.hi->totals, to_price(*search.price), aim, best);
  return best;
}

}  // namespace matlift::common
