#include <matlift/core/detail/disjoint_sets.hpp>

#include "analysis/order_by.hpp"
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
std::vector<Group> groups_at(const Matroid& matroid, const Amounts& weights) {
  Elements order = order_by(weights);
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
    order = order_by(order.size(), [&](Element it) {
      return (2 * std::uint64_t{level[it]} + (outside[it] ? 1 : 0)) * level.size() + key(it);
    });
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
  const Elements first = swaps_by([&](Element it) { return level.size() - 1 - it; });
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
    rivals = swaps_by([&](Element it) { return replaces_several(it) ? 0U : 1U; });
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
    if (outside[element] && sets.size_of(element) == 1) continue;
    Group& group = groups[sets.find(element)];
    group.elements.push_back(element);
    if (outside[element]) continue;
    ++group.rank;
    if (rivals[element] != nobody && replaces_several(rivals[element])) group.is_cut = false;
  }
  std::erase_if(groups, [](const Group& group) { return group.rank == 0; });
  return groups;
}

Rational price_of(const Instance& instance, const Group& group) {
  return {sum_over(group.elements, instance.costs()), group.rank};
}

/// The groups at the two weights between which a step takes `lowered`, once it has. Those at any
/// other weight stay as they were.
std::vector<Group> groups_after(const Matroid& matroid, const Amounts& weights,
                                const Rational& step, const Group& lowered) {
  const Rational& top = weights[lowered.elements.front()];
  const Rational bottom = top - step;
  Elements lighter;
  Elements near;
  Amounts near_weights;
  for (Element element = 0; element < weights.size(); ++element) {
    const Rational& weight = weights[element];
    if (weight > top) continue;
    (weight < bottom ? lighter : near).push_back(element);
    if (weight < bottom) continue;
    near_weights.push_back(std::ranges::binary_search(lowered.elements, element) ? bottom : weight);
  }
  std::vector<Group> groups = groups_at(*make_minor(matroid, near, lighter), near_weights);
  for (Group& group : groups) {
    for (Element& element : group.elements) element = near[element];
  }
  return groups;
}

/// The groups that can rise at no higher price, if another can win back, at no greater cost, a step
/// that is taken from `lowered`. The weights and their `groups` are those before that.
Elements stand_ins(const Instance& instance, const Amounts& weights, std::span<const Group> groups,
                   const Rational& step, const Group& lowered) {
  const auto has_room = [&](Element element) {
    const std::int64_t limit = instance.limits()[element];
    return limit == no_limit || weights[element] + step <= instance.weights()[element] + limit ||
           std::ranges::binary_search(lowered.elements, element);
  };
  const Wide saved = sum_over(lowered.elements, instance.costs());
  const Rational price = price_of(instance, lowered);
  Elements found;
  bool is_proven = false;
  const auto consider = [&](const Group& group) {
    if (!group.is_cut || price_of(instance, group) > price ||
        !std::ranges::all_of(group.elements, has_room))
      return;
    found.insert(found.end(), group.elements.begin(), group.elements.end());
    is_proven |= group.rank >= lowered.rank &&
                 sum_over(group.elements, instance.costs()) <= saved &&
                 group.elements != lowered.elements;
  };
  const Rational& top = weights[lowered.elements.front()];
  const Rational bottom = top - step;
  for (const Group& group : groups) {
    const Rational& weight = weights[group.elements.front()];
    if (weight < bottom || weight > top) consider(group);
  }
  std::ranges::for_each(groups_after(instance.matroid(), weights, step, lowered), consider);
  return is_proven ? found : Elements();
}

Elements united(Elements elements, ElementSpan more) {
  elements.insert(elements.end(), more.begin(), more.end());
  std::ranges::sort(elements);
  elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
  return elements;
}

/// No two weights, raised or not, may differ by less than `step`.
Elements ties_of_raises(const Instance& instance, const Amounts& weights, const Rational& step) {
  const std::vector<Group> groups = groups_at(instance.matroid(), weights);
  // The dearest steps of the plan are those at its margin.
  std::vector<Group> dearest;
  Rational highest;
  Group raised;
  for (const Group& group : groups) {
    raised = group;
    std::erase_if(raised.elements,
                  [&](Element it) { return weights[it] == instance.weights()[it]; });
    if (raised.elements.empty()) continue;
    const Rational price = price_of(instance, raised);
    if (price > highest) dearest.clear();
    if (price >= highest) dearest.push_back(raised);
    highest = std::max(highest, price);
  }
  if (dearest.empty()) return {};
  const Group& lowered = *std::ranges::min_element(dearest, {}, &Group::rank);
  if (Elements found = stand_ins(instance, weights, groups, step, lowered); !found.empty()) {
    for (const Group& group : dearest)
      found.insert(found.end(), group.elements.begin(), group.elements.end());
    return united(std::move(found), {});
  }
  if (lowered.elements.size() == 1) return {};
  Elements found = stand_ins(instance, weights, groups, step, {{lowered.elements.back()}, 1});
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
  Amounts weights(instance.weights().begin(), instance.weights().end());
  for (const Element it : view.changed) weights[it] += model.is_cut() ? 1 : view.plan.raise(it);
  const Rational step = view.goal.continuous ? 1 / (2 * view.plan.share.denominator()) : 1;
  return ties_of_raises(instance, weights, step);
}

}  // namespace matlift
