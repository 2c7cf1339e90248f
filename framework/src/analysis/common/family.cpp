#include "analysis/common/family.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift::common {
namespace {

constexpr std::uint32_t no_parent = Family::no_parent;

/// A lightest base, and what holds its members together. They go by their places in it.
struct Skeleton {
  Elements base;
  /// For each element, the last member of its circuit, or its own place.
  Places lasts;
  /// A member and an earlier one, which are in one component from its level on. Ascending.
  std::vector<std::pair<Place, Place>> links = {};
};

/// Kruskal's algorithm. Its union-find takes no shortcuts, so it also tells when two shores met.
class Merges {
 public:
  struct Shore {
    std::uint32_t parent = no_parent;
    std::uint32_t size = 1;
    /// The edge by which it got its parent, and its last child.
    Place merged = no_place;
    Place newest = no_place;
  };

  Merges(std::span<const ShorePair> ends, ElementSpan order)
      : shores(count_shores(ends)), skeleton{{}, Places(ends.size())} {
    for (const Element element : order) skeleton.lasts[element] = add(element, ends[element]);
  }

  std::vector<Shore> shores;
  Skeleton skeleton;

 private:
  Place add(Element element, ShorePair ends) {
    auto [first, second] = ends;
    for (;;) {
      if (shores[first].merged > shores[second].merged) std::swap(first, second);
      if (shores[first].parent == second) return shores[first].merged;
      if (shores[first].parent == no_parent) break;
      first = shores[first].parent;
    }
    if (shores[first].size > shores[second].size) std::swap(first, second);
    const auto place = static_cast<Place>(skeleton.base.size());
    skeleton.base.push_back(element);
    for (const Place earlier : {shores[first].newest, shores[second].newest}) {
      if (earlier != no_place) skeleton.links.emplace_back(place, earlier);
    }
    shores[first].parent = second;
    shores[second].size += shores[first].size;
    return shores[first].merged = shores[second].newest = place;
  }
};

Skeleton skeleton_of(const Matroid& matroid, ElementSpan order) {
  Elements base = greedy(matroid, order);
  Places lasts(matroid.size());
  std::vector<std::pair<Place, Place>> links;
  for (Place place = 0; place < base.size(); ++place) lasts[base[place]] = place;
  Places joiners(base.size(), no_place);
  Places linked_to(base.size(), no_place);
  for_each_circuit(matroid, base, complement(base, matroid.size()),
                   [&](Element element, const Elements& circuit) {
                     Place& last = lasts[element];
                     for (const Element member : circuit) last = std::max(last, lasts[member]);
                     for (const Element member : circuit) {
                       // One link serves all the members that an earlier circuit has joined
                       // already.
                       Place& joined = joiners[lasts[member]];
                       const Place other = joined <= last ? joined : lasts[member];
                       joined = std::min(joined, last);
                       if (std::exchange(linked_to[other], last) != last)
                         links.emplace_back(last, other);
                     }
                   });
  std::ranges::sort(links);
  return {std::move(base), std::move(lasts), std::move(links)};
}

Elements by_level(std::span<const Level> levels) {
  return order_by(levels.size(), [&](Element e) { return levels[e]; });
}

}  // namespace

Family laminar_family(const Rules& rules, std::span<const Level> levels) {
  const Elements order = by_level(levels);
  const auto [base, lasts, links] = rules.shores.empty() ? skeleton_of(*rules.matroid, order)
                                                         : Merges(rules.shores, order).skeleton;
  Family family;
  auto& sets = family.sets;
  DisjointSets components(base.size());
  std::vector<std::uint32_t> homes(base.size());
  std::vector<std::uint32_t> tops(base.size(), no_parent);  // By component.
  std::vector<std::pair<std::uint32_t, Place>> children;
  auto link = links.begin();
  for (Place first = 0, end = 0; first < base.size(); first = end) {
    const Level level = levels[base[first]];
    while (end < base.size() && levels[base[end]] == level) ++end;
    for (children.clear(); link != links.end() && link->first < end; ++link) {
      const std::uint32_t child = std::exchange(tops[components.find(link->second)], no_parent);
      if (child != no_parent) children.emplace_back(child, link->first);
      components.unite(link->first, link->second);
    }
    for (Place place = first; place < end; ++place) {
      std::uint32_t& top = tops[components.find(place)];
      if (top == no_parent) {
        top = static_cast<std::uint32_t>(sets.size());
        sets.push_back({level});
      }
      homes[place] = top;
      ++sets[top].rank;
    }
    for (const auto& [child, place] : children) sets[child].parent = homes[place];
  }
  for (const Place last : lasts) family.homes.push_back({homes[last], homes[last]});
  return family;
}

Family anchored_family(const Rules& rules, std::span<const Level> levels) {
  const Merges merges(rules.shores, by_level(levels));
  Family family;
  auto& sets = family.sets;
  for (const Merges::Shore& shore : merges.shores) {
    const bool is_top = shore.parent == no_parent;
    sets.push_back({is_top ? never : levels[merges.skeleton.base[shore.merged]], is_top ? 0U : 1U,
                    shore.parent});
  }
  // What merges within one level is one set, with one anchor.
  for (Family::Set& set : sets) {
    while (set.rank > 0 && sets[set.parent].level == set.level)
      set.parent = sets[set.parent].parent;
  }
  for (auto [first, second] : rules.shores) {
    ShorePair home{no_parent, no_parent};
    while (first != second) {
      const bool is_first = sets[first].level < sets[second].level;
      std::uint32_t& end = is_first ? first : second;
      (is_first ? home.first : home.second) = std::exchange(end, sets[end].parent);
    }
    if (home.first == no_parent) home.first = home.second;
    if (home.second == no_parent) home.second = home.first;
    family.homes.push_back(home);
  }
  return family;
}

}  // namespace matlift::common
