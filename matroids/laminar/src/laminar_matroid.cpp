#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/detail/lists.hpp>
#include <matlift/laminar/laminar_matroid.hpp>

#include "group_tree.hpp"

namespace matlift {
namespace laminar {

GroupTree::GroupTree(const std::vector<LaminarGroup>& groups, std::vector<Group> innermost)
    : nodes(1), group_of(std::move(innermost)) {
  // For each group, the rank of its contents before its own capacity applies.
  std::vector<std::uint32_t> ranks(groups.size(), 0);
  for (const Group group : group_of) {
    if (group != no_group) ++ranks[group];
  }
  for (std::size_t group = groups.size(); group-- > 0;) {
    if (groups[group].parent == no_group) continue;
    ranks[groups[group].parent] +=
        static_cast<std::uint32_t>(std::min<std::uint64_t>(ranks[group], groups[group].capacity));
  }

  std::vector<Group> stand_in(groups.size());
  for (std::size_t group = 0; group < groups.size(); ++group) {
    const auto [capacity, parent] = groups[group];
    const Group around = parent == no_group ? no_group : stand_in[parent];
    if (around == loops || capacity == 0) {
      stand_in[group] = loops;
    } else if (capacity >= ranks[group]) {
      stand_in[group] = around;
    } else {
      stand_in[group] = static_cast<Group>(nodes.size());
      const auto small_capacity = static_cast<std::uint32_t>(capacity);
      nodes.push_back({around, small_capacity, ranks[group] - small_capacity});
    }
  }
  for (Group& group : group_of) {
    if (group != no_group) group = stand_in[group];
  }
}

namespace {

/// The capacity that a growing independent set leaves in each group.
class Vacancies {
 public:
  /// After the set's elements, as far as they fit.
  explicit Vacancies(const GroupTree& tree, ElementSpan set = {})
      : tree_(tree), left_(mapped(tree.nodes, [](const auto& node) { return node.capacity; })) {
    for (const Element element : set) try_add(element);
  }

  std::uint32_t left_in(Group group) const { return left_[group]; }

  Group innermost_full_group(Element element) const {
    Group group = tree_.group_of[element];
    while (group != no_group && left_[group] > 0) group = tree_.nodes[group].parent;
    return group;
  }

  bool try_add(Element element) {
    if (innermost_full_group(element) != no_group) return false;
    for (Group group = tree_.group_of[element]; group != no_group;
         group = tree_.nodes[group].parent) {
      --left_[group];
    }
    return true;
  }

 private:
  const GroupTree& tree_;
  std::vector<std::uint32_t> left_;
};

/// Tests and picks by counting, in O(groups) for a call and O(depth) for each element.
class LaminarMatroid final
    : public detail::CapableMatroid<ComponentsCapability, CheapestCutCapability> {
 public:
  LaminarMatroid(const std::vector<LaminarGroup>& groups, std::vector<Group> group_of)
      : tree_(groups, std::move(group_of)), offers_cheapest_cut_(has_quick_cheapest_cut(tree_)) {}

  std::size_t size() const override { return tree_.group_of.size(); }

  bool is_independent(ElementSpan set) const override {
    Vacancies vacancies(tree_);
    return std::ranges::all_of(set, [&](Element element) { return vacancies.try_add(element); });
  }

  bool withholds(std::string_view capability_name) const override {
    return capability_name == CheapestCutCapability::name && !offers_cheapest_cut_;
  }

  Elements greedy(ElementSpan order) const override {
    Vacancies vacancies(tree_);
    return filtered(order, [&](Element element) { return vacancies.try_add(element); });
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    const Vacancies vacancies(tree_, independent);
    std::vector<Elements> members(tree_.nodes.size());
    for (const Element element : independent) {
      for (Group group = tree_.group_of[element]; group != no_group;
           group = tree_.nodes[group].parent) {
        if (vacancies.left_in(group) == 0) members[group].push_back(element);
      }
    }
    return mapped(others, [&](Element other) {
      const Group full = vacancies.innermost_full_group(other);
      return full == no_group ? Circuit() : members[full];
    });
  }

  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    const Vacancies vacancies(tree_, contracted);
    std::vector<LaminarGroup> groups(tree_.nodes.size());
    for (Group group = 0; group < groups.size(); ++group) {
      groups[group] = {vacancies.left_in(group), tree_.nodes[group].parent};
    }
    return std::make_unique<LaminarMatroid>(groups, picked(tree_.group_of, kept));
  }

  // An outermost group binds, so any two of its elements lie in a circuit.
  std::vector<std::uint32_t> components() const override {
    std::vector<Group> outermost(tree_.nodes.size());
    for (Group group = 0; group < outermost.size(); ++group) {
      const Group parent = tree_.nodes[group].parent;
      outermost[group] = parent == no_group ? group : outermost[parent];
    }
    std::vector<Element> first_element(tree_.nodes.size(), static_cast<Element>(size()));
    std::vector<std::uint32_t> labels(size());
    for (Element element = 0; element < size(); ++element) {
      const Group group = tree_.group_of[element];
      labels[element] = element;
      if (group == no_group || group == GroupTree::loops) continue;
      Element& first = first_element[outermost[group]];
      labels[element] = first = std::min(first, element);
    }
    return labels;
  }

  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    return laminar::sweep(tree_, price, events, observer);
  }

  Elements cheapest_cut(std::span<const std::int64_t> costs, Observer& observer) const override {
    return laminar::cheapest_cut(tree_, costs, observer);
  }

 private:
  GroupTree tree_;
  bool offers_cheapest_cut_;
};

}  // namespace
}  // namespace laminar

std::unique_ptr<Matroid> make_laminar_matroid(const std::vector<LaminarGroup>& groups,
                                              std::vector<std::uint32_t> group_of) {
  for (std::size_t group = 0; group < groups.size(); ++group) {
    const std::uint32_t parent = groups[group].parent;
    if (parent == LaminarGroup::none || parent < group) continue;
    throw InputError(fmt::format(
        "group {} has the parent {}; list each group after the one around it", group, parent));
  }
  for (std::size_t row = 0; row < group_of.size(); ++row) {
    if (group_of[row] == LaminarGroup::none || group_of[row] < groups.size()) continue;
    throw InputError(row, fmt::format("element {} is in group {}; expected a group below {}", row,
                                      group_of[row], groups.size()));
  }
  return std::make_unique<laminar::LaminarMatroid>(groups, std::move(group_of));
}

}  // namespace matlift
