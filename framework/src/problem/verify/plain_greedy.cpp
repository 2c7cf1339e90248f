#include <algorithm>
#include <map>
#include <utility>

#include <boost/pending/disjoint_sets.hpp>

#include "problem/verify/recompute.hpp"

namespace matlift {
namespace {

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

Elements by_slots(const Column& lists, const Elements& order) {
  NameIndex slots;
  std::vector<std::vector<std::uint32_t>> slots_of(lists.size());
  for (Element e = 0; e < lists.size(); ++e) {
    for (const std::string_view name : items_of(lists[e], '|')) {
      slots_of[e].push_back(slots.insert(name));
    }
  }
  return first_to_get_slots(slots_of, slots.size(), order);
}

/// Any other list of slots is left to the plugin to read.
bool has_only_bars(const Problem& problem) {
  const std::string_view text = about(problem).roles.matroid_table.column("slots").text();
  return about(problem).matroid_settings.at("separator") == "auto" &&
         text.find_first_of(",;[{('\"") == text.npos &&
         (text.find('|') != text.npos || text.find(' ') == text.npos);
}

Elements by_times(const Column& releases, const Column& deadlines, const Elements& order) {
  std::vector<TimeWindow> windows(releases.size());
  for (Element e = 0; e < windows.size(); ++e)
    windows[e] = {whole(releases[e]), whole(deadlines[e])};
  return first_to_get_times(windows, order);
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
  if (name == "scheduling")
    return by_times(table.column("release"), table.column("deadline"), order);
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
