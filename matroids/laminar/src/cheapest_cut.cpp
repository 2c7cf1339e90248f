// A knapsack over the tree. For a group to lose j > 0 of its rank, its contents must lose j plus
// its surplus, and that loss is shared between its own elements and the groups inside it. The time
// is that of the tables, which is linear when no group is inside another.
#include <algorithm>
#include <iterator>
#include <utility>

#include <matlift/core/detail/checked.hpp>

#include "group_tree.hpp"

namespace matlift::laminar {
namespace {

/// For each group, the most rank that a cheapest cut can take from it.
std::vector<std::size_t> largest_losses(const GroupTree& tree) {
  std::vector<std::size_t> losses(tree.nodes.size(), 0);
  for (std::size_t group = 0; group < losses.size(); ++group) {
    const GroupTree::Node& node = tree.nodes[group];
    const std::size_t asked =
        node.parent == no_group ? 1 : losses[node.parent] + tree.nodes[node.parent].surplus;
    losses[group] = std::min<std::size_t>(asked, node.capacity);
  }
  return losses;
}

struct Table {
  /// The elements in no inner group, cheapest first.
  Elements own;
  std::size_t largest_loss = 0;
  /// For each loss of rank in the contents folded in so far, its least cost.
  std::vector<Wide> cost;
  /// For each such loss in the parent just after this group was folded in, this group's part.
  std::vector<std::uint32_t> portion;
};

void start(Table& table, std::size_t largest_loss, std::span<const std::int64_t> costs) {
  table.largest_loss = largest_loss;
  std::ranges::stable_sort(table.own, {}, [&](Element element) { return costs[element]; });
  table.own.resize(std::min(table.own.size(), largest_loss));
  table.cost.assign(1, 0);
  for (const Element element : table.own) table.cost.push_back(table.cost.back() + costs[element]);
}

void fold(Table& inner, std::size_t surplus, Table& outer) {
  const std::size_t largest_portion = inner.largest_loss - surplus;
  std::vector<Wide> folded = outer.cost;
  folded.resize(std::min(outer.cost.size() + largest_portion, outer.largest_loss + 1),
                largest_wide);
  inner.portion.assign(folded.size(), 0);
  for (std::uint32_t portion = 1; portion <= largest_portion; ++portion) {
    for (std::size_t rest = 0; rest < outer.cost.size() && rest + portion < folded.size(); ++rest) {
      const Wide cost = outer.cost[rest] + inner.cost[portion + surplus];
      if (cost >= folded[rest + portion]) continue;
      folded[rest + portion] = cost;
      inner.portion[rest + portion] = portion;
    }
  }
  outer.cost = std::move(folded);
}

}  // namespace

bool has_quick_cheapest_cut(const GroupTree& tree) {
  const std::vector<std::size_t> losses = largest_losses(tree);
  Wide steps = 0;
  for (std::size_t group = 0; group < losses.size(); ++group) {
    const Group parent = tree.nodes[group].parent;
    if (parent == no_group) continue;
    steps += Wide{losses[group]} * (losses[parent] + tree.nodes[parent].surplus);
  }
  return steps <= 100'000 + 32 * Wide{tree.group_of.size()};
}

Elements cheapest_cut(const GroupTree& tree, std::span<const std::int64_t> costs,
                      Observer& observer) {
  // The whole matroid is one more group, after the others, with no surplus and a loss of 1.
  const auto whole = static_cast<Group>(tree.nodes.size());
  const auto or_whole = [&](Group group) { return group == no_group ? whole : group; };
  std::vector<Table> tables(whole + 1);
  for (Element element = 0; element < costs.size(); ++element) {
    tables[or_whole(tree.group_of[element])].own.push_back(element);
  }
  const std::vector<std::size_t> losses = largest_losses(tree);
  start(tables[whole], 1, costs);
  for (Group group = GroupTree::loops + 1; group < whole; ++group) {
    start(tables[group], losses[group] + tree.nodes[group].surplus, costs);
  }
  for (Group group = whole - 1; group > GroupTree::loops; --group) {
    observer.throw_if_stopped();
    fold(tables[group], tree.nodes[group].surplus, tables[or_whole(tree.nodes[group].parent)]);
  }
  if (tables[whole].cost.size() == 1) return {};

  // Undoes the folds, last first. What a group's inner groups leave falls on its own elements.
  std::vector<std::size_t> loss(tables.size(), 0);
  loss[whole] = 1;
  for (Group group = GroupTree::loops + 1; group < whole; ++group) {
    std::size_t& around = loss[or_whole(tree.nodes[group].parent)];
    const std::size_t portion = tables[group].portion[around];
    around -= portion;
    if (portion > 0) loss[group] = portion + tree.nodes[group].surplus;
  }
  Elements cut;
  for (std::size_t group = 0; group < tables.size(); ++group) {
    std::copy_n(tables[group].own.begin(), loss[group], std::back_inserter(cut));
  }
  std::ranges::sort(cut);
  return cut;
}

}  // namespace matlift::laminar
