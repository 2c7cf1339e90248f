#include <bit>

#include <boost/pending/disjoint_sets.hpp>

#include "problem/verify/recompute.hpp"

namespace matlift {
namespace {

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// The elements for which `admit`, called on each in turn, says yes.
template <class Admit>
Elements admitted(const Elements& order, Admit admit) {
  Elements base;
  for (const Element element : order) {
    if (admit(element)) base.push_back(element);
  }
  return base;
}

/// The plugin has accepted the table, so the text is a whole number.
Wide whole(std::string_view text) {
  return Rational::parse(trim(text)).value_or(0).to_wide();
}

/// The trimmed items between separators, but for empty ones.
std::vector<std::string_view> items_of(std::string_view cell, char separator) {
  std::vector<std::string_view> items;
  for (std::size_t begin = 0, end = 0; begin < cell.size(); begin = end + 1) {
    end = std::min(cell.find(separator, begin), cell.size());
    items.push_back(trim(cell.substr(begin, end - begin)));
  }
  std::erase(items, "");
  return items;
}

/// With Boost's union-find, since ours serves the solvers.
Elements kruskal(const Network& network, const Elements& order) {
  boost::disjoint_sets_with_storage<> trees(network.node_count());
  return admitted(order, [&](Element edge) {
    const auto first = trees.find_set(network.sources[edge]);
    const auto second = trees.find_set(network.targets[edge]);
    if (first != second) trees.link(first, second);
    return first != second;
  });
}

Elements outside_heaviest_forest(const Network& network, const Elements& order) {
  std::vector<bool> in_forest(order.size());
  for (const Element edge : kruskal(network, {order.rbegin(), order.rend()}))
    in_forest[edge] = true;
  return admitted(order, [&](Element edge) { return !in_forest[edge]; });
}

Elements by_partition(const Table& table, const Elements& order) {
  const Column& groups = table.column("group");
  const Column& capacities = table.column("capacity");
  std::map<std::string_view, Wide> seen;
  return admitted(order,
                  [&](Element e) { return ++seen[trim(groups[e])] <= whole(capacities[e]); });
}

Elements by_nested_groups(const Column& paths, const Elements& order) {
  // What is left in each group, under the group around it and its own name.
  std::map<std::pair<const Wide*, std::string_view>, Wide> room;
  return admitted(order, [&](Element e) {
    std::vector<Wide*> around;
    for (const std::string_view group : items_of(paths[e], '/')) {
      const std::size_t colon = group.rfind(':');
      const std::pair key(around.empty() ? nullptr : around.back(), trim(group.substr(0, colon)));
      around.push_back(&room.try_emplace(key, whole(group.substr(colon + 1))).first->second);
      if (*around.back() == 0) return false;
    }
    for (Wide* left : around) --*left;
    return true;
  });
}

/// Each element in turn looks for an augmenting path (Berge).
Elements by_slots(const Column& lists, const Elements& order) {
  NameIndex slots;
  std::vector<std::vector<std::uint32_t>> slots_of(lists.size());
  for (Element e = 0; e < lists.size(); ++e) {
    for (const std::string_view name : items_of(lists[e], '|')) {
      slots_of[e].push_back(slots.insert(name));
    }
  }
  Elements holders(slots.size(), none);
  std::vector<std::uint32_t> previous(slots.size());
  // What a failed search reached leads to no free slot and never will, so it stays marked.
  std::vector<bool> is_reached(slots.size());
  std::vector<std::uint32_t> reached;
  Elements chosen;
  for (const Element element : order) {
    reached.clear();
    std::uint32_t free = none;
    const auto reach_from = [&](Element mover, std::uint32_t own_slot) {
      for (const std::uint32_t slot : slots_of[mover]) {
        if (is_reached[slot]) continue;
        is_reached[slot] = true;
        previous[slot] = own_slot;
        reached.push_back(slot);
        if (holders[slot] == none) free = slot;
      }
    };
    reach_from(element, none);
    for (std::size_t next = 0; free == none && next < reached.size(); ++next) {
      reach_from(holders[reached[next]], reached[next]);
    }
    if (free == none) continue;
    for (; previous[free] != none; free = previous[free]) holders[free] = holders[previous[free]];
    holders[free] = element;
    for (const std::uint32_t slot : reached) is_reached[slot] = false;
    chosen.push_back(element);
  }
  return chosen;
}

/// Any other list of slots is left to the plugin to read.
bool has_only_bars(const Problem& problem) {
  const std::string_view text = about(problem).roles.matroid_table.column("slots").text();
  return about(problem).matroid_settings.at("separator") == "auto" &&
         text.find_first_of(",;[{('\"") == text.npos &&
         (text.find('|') != text.npos || text.find(' ') == text.npos);
}

/// A set of unit jobs, each at a leaf of its own in the order of their releases.
class JobTree {
 public:
  explicit JobTree(std::size_t size) : leaves_(std::bit_ceil(size)), nodes_(2 * leaves_) {}

  void add(std::size_t leaf, Wide release, std::uint32_t place) {
    set(leaf, {release + 1, 1, place});
  }
  void remove(std::size_t leaf) { set(leaf, {}); }

  /// Finds the fewest last jobs that cannot all have run before `time`, and returns the highest
  /// place among them. Returns `none` if all can.
  std::uint32_t worst_of_overload(Wide time) const {
    if (nodes_[1].finish <= time) return none;
    std::uint32_t worst = 0;
    std::size_t node = 1;
    while (node < leaves_) {
      node *= 2;
      const Jobs& later = nodes_[node + 1];
      if (later.finish > time) {
        ++node;
      } else {
        time -= later.count;
        worst = std::max(worst, later.worst);
      }
    }
    return std::max(worst, nodes_[node].worst);
  }

 private:
  struct Jobs {
    /// The earliest time by which they can all have run.
    Wide finish = -(Wide{1} << 100);
    std::uint32_t count = 0;
    std::uint32_t worst = 0;
  };

  void set(std::size_t leaf, const Jobs& job) {
    nodes_[leaves_ + leaf] = job;
    for (std::size_t node = (leaves_ + leaf) / 2; node > 0; node /= 2) {
      const Jobs& earlier = nodes_[2 * node];
      const Jobs& later = nodes_[2 * node + 1];
      nodes_[node] = {std::max(earlier.finish + later.count, later.finish),
                      earlier.count + later.count, std::max(earlier.worst, later.worst)};
    }
  }

  std::size_t leaves_;
  std::vector<Jobs> nodes_;
};

// The jobs come by deadline, and one that closes a circuit drives out the member that is last in
// `order`. No deadline so far is later, so by Hall's theorem the circuit is the shortest overload
// that ends at this one. O(n log n).
Elements by_times(const Table& table, const Elements& order) {
  // Each place in the order with its job's time, earliest first.
  const auto places_by = [&](const Column& times) {
    std::vector<std::pair<Wide, std::uint32_t>> places(order.size());
    for (std::uint32_t place = 0; place < order.size(); ++place)
      places[place] = {whole(times[order[place]]), place};
    std::ranges::sort(places);
    return places;
  };
  const auto releases = places_by(table.column("release"));
  std::vector<std::size_t> leaf_of(order.size());
  for (std::size_t leaf = 0; leaf < releases.size(); ++leaf) leaf_of[releases[leaf].second] = leaf;

  JobTree tree(order.size());
  Elements chosen = order;
  for (const auto& [deadline, place] : places_by(table.column("deadline"))) {
    tree.add(leaf_of[place], releases[leaf_of[place]].first, place);
    if (const std::uint32_t worst = tree.worst_of_overload(deadline + 1); worst != none) {
      tree.remove(leaf_of[worst]);
      chosen[worst] = none;
    }
  }
  std::erase(chosen, none);
  return chosen;
}

}  // namespace

Elements plain_greedy(const Problem& problem, const Elements& order) {
  const Plugin& plugin = about(problem).matroid;
  const std::string name = data_of(problem).plugins.is_built_in(plugin) ? plugin.name : "";
  const Table& table = about(problem).roles.matroid_table;
  if (about(problem).has_graphic_matroid()) return kruskal(about(problem).network(), order);
  if (name == "cographic") return outside_heaviest_forest(about(problem).network(), order);
  if (name == "partition") return by_partition(table, order);
  if (name == "laminar") return by_nested_groups(table.column("groups"), order);
  if (name == "transversal" && has_only_bars(problem))
    return by_slots(table.column("slots"), order);
  if (name == "scheduling") return by_times(table, order);
  if (name == "uniform") {
    Wide room = whole(about(problem).matroid_settings.at("rank"));
    return admitted(order, [&](Element /*element*/) { return room-- > 0; });
  }
  const Matroid& matroid = data_of(problem).structure->without_quotas().matroid();
  Elements base;
  for (const Element element : order) {
    base.push_back(element);
    if (!matroid.is_independent(base)) base.pop_back();
  }
  return base;
}

}  // namespace matlift
