#include "analysis/common/family.hpp"

#include <algorithm>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/detail/radix_sort.hpp>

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

/// The skeleton of any matroid, by fundamental circuits. Once a large component has formed, most
/// circuits run through all of it. So a long circuit is contracted for the elements that come after
/// it, and one call of swaps() tells which of them touch it.
class Circuits {
 public:
  Circuits(const Matroid& matroid, ElementSpan order)
      : skeleton{greedy(matroid, order), Places(matroid.size())},
        joiners_(skeleton.base.size(), no_place),
        linked_to_(joiners_) {
    const std::size_t rank = skeleton.base.size();
    Elements others = complement(skeleton.base, matroid.size());
    const Elements listed = joined(skeleton.base, others);
    const Places partners = swaps(matroid, listed);
    for (Place place = 0; place < listed.size(); ++place) {
      skeleton.lasts[listed[place]] = place < rank ? place : partners[place];
      if (skeleton.lasts[listed[place]] >= rank)
        throw MatroidError("a base does not span an element");
    }
    radix_sort(others, [&](Element element) { return skeleton.lasts[element]; });
    link(matroid, skeleton.lasts, skeleton.base, others);
    std::ranges::sort(skeleton.links);
  }

  Skeleton skeleton;

 private:
  /// A contraction costs about as much as so many long circuits.
  static constexpr std::size_t few_others = 256;
  static constexpr std::size_t probes = 8;
  static constexpr std::size_t long_circuit = 128;

  /// The `others` go by their `lasts`.
  void link(const Matroid& minor, PlaceSpan lasts, ElementSpan base, ElementSpan others) {
    const auto spanning = [&](ElementSpan some) {
      const auto is_needed = [&](Element member) { return lasts[member] <= lasts[some.back()]; };
      return ElementSpan(base.begin(), std::ranges::partition_point(base, is_needed));
    };
    const auto link_each = [&](ElementSpan some) {
      for_each_circuit(minor, spanning(some), some, [&](Element element, const Elements& circuit) {
        for (const Element member : circuit) join(lasts[element], lasts[member]);
      });
    };
    if (others.empty()) return;
    if (others.size() <= few_others || base.size() <= long_circuit) return link_each(others);
    const ElementSpan early = others.first(others.size() / 2);
    const ElementSpan late = others.subspan(early.size());
    Elements longest = std::ranges::max(
        fundamental_circuits(minor, spanning(early), early.last(probes)), {}, &Elements::size);
    if (longest.size() <= long_circuit) {
      link_each(early);
      return link(minor, lasts, base, late);
    }
    link(minor, lasts, spanning(early), early);

    std::ranges::sort(longest);
    Elements kept =
        filtered(base, [&](Element it) { return !std::ranges::binary_search(longest, it); });
    const Places partners = swaps(minor, joined(joined(kept, longest), late));
    for (std::size_t i = 0; i < late.size(); ++i) {
      const Place partner = partners[base.size() + i];
      if (partner >= kept.size() && partner < base.size()) join(lasts[late[i]], lasts[longest[0]]);
    }
    kept.insert(kept.end(), late.begin(), late.end());
    const auto next = make_minor(minor, kept, longest);
    const Elements all = all_elements(*next);
    link(*next, picked(lasts, kept), ElementSpan(all).first(all.size() - late.size()),
         ElementSpan(all).last(late.size()));
  }

  /// One link serves all the members that an earlier circuit has joined already.
  void join(Place last, Place member) {
    const Place other = joiners_[member] <= last ? joiners_[member] : member;
    joiners_[member] = std::min(joiners_[member], last);
    if (std::exchange(linked_to_[other], last) != last) skeleton.links.emplace_back(last, other);
  }

  Places joiners_;
  Places linked_to_;
};

}  // namespace

Family laminar_family(const Rules& rules, std::span<const Level> levels) {
  const Elements order = order_by(levels);
  const auto [base, lasts, links] = rules.shores.empty() ? Circuits(*rules.matroid, order).skeleton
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
  const Merges merges(rules.shores, order_by(levels));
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
