#include <algorithm>
#include <limits>
#include <map>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "matroid/operations.hpp"
#include "problem/problem_data.hpp"
#include "problem/questions/attack.hpp"
#include "problem/questions/shared.hpp"

namespace matlift {
namespace {

constexpr Element nobody = std::numeric_limits<Element>::max();
/// Without a fast path for swaps, more elements would cost more time than the solve.
constexpr std::size_t most_for_plain_swaps = 500;
/// Each may be as long as the base. With more, only the groups of rank 1 are found.
constexpr std::size_t most_circuits = 2000;
/// Each costs a pass over the network.
constexpr std::size_t most_hits_tried = 4;

/// By element, in the instance's units.
using Amounts = std::vector<Rational>;

/// Elements of one weight that are connected once the lighter ones are contracted. Lowering any of
/// them by a step loses at most `rank` steps.
struct Group {
  Elements elements;
  Wide rank = 0;
  /// Whether nothing else of that weight can replace them, so that raising all gains `rank` steps.
  bool is_cut = true;
};

/// Together they hold the lightest base.
std::vector<Group> groups_at(const Instance& instance, Amounts weights) {
  const Matroid& matroid = instance.matroid();
  Elements order = all_elements(matroid);
  for (const Element element : order) weights[element] += instance.weights()[element];
  std::ranges::stable_sort(order, {}, [&](Element it) -> const Rational& { return weights[it]; });
  std::vector<std::uint32_t> level(order.size());
  for (std::size_t place = 1; place < order.size(); ++place) {
    level[order[place]] =
        level[order[place - 1]] + (weights[order[place]] != weights[order[place - 1]] ? 1 : 0);
  }
  const Elements base = greedy(matroid, order);
  std::vector<bool> outside(order.size(), true);
  for (const Element element : base) outside[element] = false;

  // Each element's swap, if that is of equal weight. Any order of equals that has the base first
  // keeps the base.
  const auto swaps_by = [&](const auto& key) {
    std::ranges::sort(
        order, {}, [&](Element it) { return std::tuple(level[it], bool{outside[it]}, key(it)); });
    const Places places = swaps(matroid, order);
    Elements partners(order.size(), nobody);
    for (std::size_t place = 0; place < order.size(); ++place) {
      if (places[place] == no_place || places[place] == place) continue;
      const Element partner = order[places[place]];
      if (level[partner] == level[order[place]]) partners[order[place]] = partner;
    }
    return partners;
  };
  const Elements last = swaps_by([](Element it) { return it; });
  const Elements first = swaps_by([](Element it) { return ~it; });
  const auto replaces_several = [&](Element it) { return first[it] != last[it]; };
  DisjointSets sets(order.size());
  Elements tangled;
  for (Element element = 0; element < order.size(); ++element) {
    if (!outside[element] || last[element] == nobody) continue;
    if (replaces_several(element)) {
      tangled.push_back(element);
    } else {
      sets.unite(element, last[element]);
    }
  }
  Elements rivals(order.size(), nobody);
  if (tangled.size() > most_circuits) {
    rivals = swaps_by([&](Element it) { return !replaces_several(it); });
  } else {
    const std::vector<Circuit> found = circuits(matroid, base, tangled);
    for (std::size_t index = 0; index < tangled.size(); ++index) {
      for (const Element member : *found[index]) {
        if (level[member] == level[tangled[index]]) sets.unite(member, tangled[index]);
      }
    }
  }

  std::vector<Group> groups(order.size());
  for (Element element = 0; element < order.size(); ++element) {
    Group& group = groups[sets.find(element)];
    group.elements.push_back(element);
    if (outside[element]) continue;
    ++group.rank;
    if (rivals[element] != nobody && replaces_several(rivals[element])) group.is_cut = false;
  }
  std::erase_if(groups, [](const Group& group) { return group.rank == 0; });
  return groups;
}

Wide cost_of(const Instance& instance, ElementSpan elements) {
  Wide cost = 0;
  for (const Element element : elements) cost += instance.costs()[element];
  return cost;
}

Rational price_of(const Instance& instance, const Group& group) {
  return {cost_of(instance, group.elements), group.rank};
}

/// The groups that can rise at no higher price, if another can win back, at no greater cost, a step
/// that is taken from `lowered`.
Elements stand_ins(const Instance& instance, Amounts raises, const Rational& step,
                   const Group& lowered) {
  for (const Element element : lowered.elements) raises[element] -= step;
  const auto has_room = [&](Element element) {
    const std::int64_t limit = instance.limits()[element];
    return limit == no_limit || raises[element] + step <= limit;
  };
  const Wide saved = cost_of(instance, lowered.elements);
  const Rational price = price_of(instance, lowered);
  Elements found;
  bool is_proven = false;
  for (const Group& group : groups_at(instance, raises)) {
    if (!group.is_cut || price_of(instance, group) > price ||
        !std::ranges::all_of(group.elements, has_room))
      continue;
    found.insert(found.end(), group.elements.begin(), group.elements.end());
    is_proven |= group.rank >= lowered.rank && cost_of(instance, group.elements) <= saved &&
                 group.elements != lowered.elements;
  }
  return is_proven ? found : Elements();
}

Elements united(Elements elements, ElementSpan more) {
  elements.insert(elements.end(), more.begin(), more.end());
  std::ranges::sort(elements);
  elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
  return elements;
}

/// No two weights, raised or not, may differ by less than `step`.
Elements ties_of_raises(const Instance& instance, const Amounts& raises, const Rational& step) {
  // The dearest steps of the plan are those at its margin.
  std::map<Rational, std::vector<Group>, std::greater<>> by_price;
  for (Group& group : groups_at(instance, raises)) {
    std::erase_if(group.elements, [&](Element element) { return raises[element] == 0; });
    if (!group.elements.empty()) by_price[price_of(instance, group)].push_back(std::move(group));
  }
  if (by_price.empty()) return {};
  const std::vector<Group>& dearest = by_price.begin()->second;
  const Group& lowered = *std::ranges::min_element(dearest, {}, &Group::rank);
  if (Elements found = stand_ins(instance, raises, step, lowered); !found.empty()) {
    for (const Group& group : dearest)
      found.insert(found.end(), group.elements.begin(), group.elements.end());
    return united(std::move(found), {});
  }
  if (lowered.elements.size() == 1) return {};
  Elements found = stand_ins(instance, raises, step, {{lowered.elements.back()}, 1});
  return found.empty() ? found : united(std::move(found), lowered.elements);
}

/// What hitting each element would add once `hits` are made; nothing if it would lower the rank.
std::vector<std::optional<Wide>> gains_after(const Instance& instance, ElementSpan hits) {
  std::vector<Wide> weights(instance.weights().begin(), instance.weights().end());
  std::vector<bool> is_hit(instance.size());
  const auto removes = [&](Element element) { return instance.limits()[element] == no_limit; };
  for (const Element hit : hits) {
    is_hit[hit] = true;
    weights[hit] += instance.limits()[hit];
  }
  Elements order = all_elements(instance.matroid());
  std::erase_if(order, [&](Element element) { return is_hit[element] && removes(element); });
  std::ranges::stable_sort(order, {}, [&](Element element) { return weights[element]; });
  const Places places = swaps(instance.matroid(), order);
  std::vector<std::optional<Wide>> gains(instance.size(), 0);
  for (std::size_t place = 0; place < order.size(); ++place) {
    const Element element = order[place];
    if (is_hit[element] || places[place] <= place) continue;
    auto& gain = gains[element] = std::nullopt;
    if (places[place] != no_place) gain = weights[order[places[place]]] - weights[element];
    if (const Wide limit = instance.limits()[element]; !removes(element))
      gain = std::min(gain.value_or(limit), limit);
  }
  return gains;
}

/// The other elements whose hit does as much as this one, at no greater cost.
Elements stand_ins(const Instance& instance, Elements hits, Element spared, bool keeps_rank) {
  std::erase(hits, spared);
  const auto gains = gains_after(instance, hits);
  if (gains[spared] == 0) return {};
  Elements found = all_elements(instance.matroid());
  std::erase_if(found, [&](Element element) {
    const bool does_less =
        gains[element] ? !gains[spared] || gains[element] < gains[spared] : keeps_rank;
    return element == spared || does_less || instance.costs()[element] > instance.costs()[spared];
  });
  return found;
}

Elements ties_of_hits(const Instance& instance, const Elements& hits, bool keeps_rank) {
  Elements tied;
  for (const Element& hit : std::span(hits).first(std::min(hits.size(), most_hits_tried))) {
    Elements found = stand_ins(instance, hits, hit, keeps_rank);
    if (!found.empty()) tied = united(united(std::move(found), {&hit, 1}), tied);
  }
  return tied;
}

}  // namespace

Elements find_ties(const PlanView& view) {
  if (about(view.problem).options.has_quotas()) return {};  // The proofs below need a matroid.
  const Model& model = *view.model;
  const Instance& instance = instance_of(view.problem);
  const bool is_quick = instance.size() <= most_for_plain_swaps ||
                        capability<SwapsCapability>(instance.matroid()) != nullptr;
  if (model.lowers()) return {};
  if (!is_quick || view.changed.empty() || model.goals == Model::Goals::none) return {};
  // A split was chosen for what it cuts off, and a protection's changes are not its plan.
  if (model.protects() || (view.status == Status::unbounded && !view.cut_off.empty())) return {};
  if (model.side == Model::Side::attack) {
    return ties_of_hits(Attack(view.problem).instance(), view.changed,
                        about(view.problem).options.keep_connected);
  }
  Amounts raises(instance.size());
  for (const Element it : view.changed) raises[it] = model.is_cut() ? 1 : view.plan.raise(it);
  const Rational step = view.goal.continuous ? 1 / (2 * view.plan.share.denominator()) : 1;
  return ties_of_raises(instance, raises, step);
}

}  // namespace matlift
