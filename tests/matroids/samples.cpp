#include "samples.hpp"

#include <algorithm>
#include <numeric>

#include <matlift/cographic/cographic_matroid.hpp>
#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/laminar/laminar_matroid.hpp>
#include <matlift/linear/linear_matroid.hpp>
#include <matlift/partition/partition_matroid.hpp>
#include <matlift/scheduling/scheduling_matroid.hpp>
#include <matlift/transversal/transversal_matroid.hpp>
#include <matlift/uniform/uniform_matroid.hpp>

#include "matroid/operations.hpp"

namespace matlift::test {
namespace {

using Edges = std::vector<GraphicMatroid::Edge>;
using SlotLists = std::vector<std::vector<std::uint32_t>>;

Sample with_definition(std::shared_ptr<const Matroid> native,
                       std::function<bool(ElementSpan)> test) {
  auto defined = std::make_shared<Defined>(native->size(), std::move(test));
  return {std::move(native), std::move(defined)};
}

Edges random_edges(Random& random, std::size_t nodes, std::size_t size) {
  Edges edges(size);
  for (auto& edge : edges) edge = {random.below(nodes), random.below(nodes)};
  return edges;
}

/// The size of a spanning forest of the edges that are in the set, or of those that are not.
std::size_t forest_size(std::size_t nodes, const Edges& edges, ElementSpan set, bool in_set) {
  std::vector<bool> is_member(edges.size(), false);
  for (const Element element : set) is_member[element] = true;
  DisjointSets trees(nodes);
  std::size_t size = 0;
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    if (is_member[edge] == in_set && trees.unite(edges[edge].source, edges[edge].target)) ++size;
  }
  return size;
}

Sample graphic(Random& random, std::size_t size) {
  const std::size_t nodes = 1 + random.below(size / 2 + 3);
  const Edges edges = random_edges(random, nodes, size);
  return with_definition(std::make_shared<GraphicMatroid>(nodes, edges), [=](ElementSpan set) {
    return forest_size(nodes, edges, set, true) == set.size();
  });
}

/// The fallback's minors, of a parent with capabilities to pass on.
Sample graphic_view(Random& random, std::size_t size) {
  Sample sample = graphic(random, size);
  sample.native = {minor_view(*sample.native, all_elements(*sample.native), {}).release(),
                   [parent = sample.native](const Matroid* view) { delete view; }};
  return sample;
}

Sample cographic(Random& random, std::size_t size) {
  const std::size_t nodes = 1 + random.below(size + 1);
  const Edges edges = random_edges(random, nodes, size);
  const std::size_t whole = forest_size(nodes, edges, {}, false);
  return with_definition(make_cographic_matroid(nodes, edges), [=](ElementSpan set) {
    return forest_size(nodes, edges, set, false) == whole;
  });
}

Sample uniform(Random& random, std::size_t size) {
  const std::size_t rank = random.below(size + 2);
  return with_definition(make_uniform_matroid(size, rank),
                         [=](ElementSpan set) { return set.size() <= rank; });
}

Sample grouped(Random& random, std::size_t size, bool is_nested) {
  std::vector<LaminarGroup> groups(1 + random.below(size / 2 + 2));
  std::vector<std::uint64_t> capacities;
  for (std::size_t group = 0; group < groups.size(); ++group) {
    groups[group].capacity = random.percent(5) ? 0 : 1 + random.below(size / (2 * group + 2) + 1);
    capacities.push_back(groups[group].capacity);
    if (is_nested && group > 0 && random.percent(85)) groups[group].parent = random.below(group);
  }
  std::vector<std::uint32_t> group_of(size);
  for (auto& group : group_of) {
    group = is_nested && random.percent(5) ? LaminarGroup::none : random.below(groups.size());
  }
  const auto test = [=](ElementSpan set) {
    std::vector<std::uint64_t> used(groups.size(), 0);
    for (const Element element : set) {
      for (auto at = group_of[element]; at != LaminarGroup::none; at = groups[at].parent) {
        if (++used[at] > groups[at].capacity) return false;
      }
    }
    return true;
  };
  return with_definition(is_nested ? make_laminar_matroid(groups, group_of)
                                   : make_partition_matroid(capacities, group_of),
                         test);
}

bool can_match(const SlotLists& slots_of, std::size_t slot_count, ElementSpan set) {
  std::vector<std::optional<Element>> holders(slot_count);
  std::vector<bool> is_tried;
  const std::function<bool(Element)> place = [&](Element element) {
    for (const std::uint32_t slot : slots_of[element]) {
      if (is_tried[slot]) continue;
      is_tried[slot] = true;
      if (holders[slot] && !place(*holders[slot])) continue;
      holders[slot] = element;
      return true;
    }
    return false;
  };
  return std::ranges::all_of(set, [&](Element element) {
    is_tried.assign(slot_count, false);
    return place(element);
  });
}

Sample transversal(Random& random, std::size_t size) {
  const std::size_t slot_count = 1 + random.below(size + 1);
  SlotLists slots_of(size);
  for (auto& slots : slots_of) {
    slots.resize(random.percent(5) ? 0 : 1 + random.below(3));
    for (auto& slot : slots) slot = random.below(slot_count);
  }
  return with_definition(make_transversal_matroid(slots_of),
                         [=](ElementSpan set) { return can_match(slots_of, slot_count, set); });
}

Sample scheduling(Random& random, std::size_t size) {
  const std::size_t horizon = 1 + random.below(size + 1);
  const std::size_t longest = 1 + random.below(6);
  std::vector<UnitJob> jobs;
  SlotLists slots_of(size);
  for (auto& slots : slots_of) {
    slots.resize(1 + random.below(longest));
    std::iota(slots.begin(), slots.end(), random.below(horizon));
    jobs.push_back({std::int64_t{slots.front()} - 3, std::int64_t{slots.back()} - 3});
  }
  return with_definition(make_scheduling_matroid(jobs), [=](ElementSpan set) {
    return can_match(slots_of, horizon + longest, set);
  });
}

/// Elimination without division, modulo `prime` unless that is 0.
bool are_independent(std::vector<std::vector<Rational>> rows, std::int64_t prime) {
  const auto reduced = [&](const Rational& number) {
    return prime == 0 ? number : Rational(number.to_wide() % prime);
  };
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto found = std::ranges::find_if(rows[row], [&](auto& x) { return reduced(x) != 0; });
    if (found == rows[row].end()) return false;
    const auto pivot = static_cast<std::size_t>(found - rows[row].begin());
    for (std::size_t later = row + 1; later < rows.size(); ++later) {
      const Rational factor = rows[later][pivot];
      for (std::size_t column = 0; factor != 0 && column < rows[row].size(); ++column) {
        Rational& entry = rows[later][column];
        entry = prime == 0 ? entry - rows[row][column] * factor / *found
                           : reduced(entry * *found - rows[row][column] * factor);
      }
    }
  }
  return true;
}

Sample linear(Random& random, std::size_t size, std::int64_t prime) {
  const std::size_t dimension = 1 + random.below(std::min<std::size_t>(size / 2 + 2, 5));
  std::vector<std::vector<std::int64_t>> whole(size);
  std::vector<std::vector<Rational>> exact(size);
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = 0; column < dimension; ++column) {
      whole[row].push_back(random.percent(40) ? 0 : random.between(-2, 2));
      exact[row].emplace_back(whole[row].back(), prime == 0 ? random.between(1, 2) : 1);
      // The largest prime below 2^63 makes the first modular image wrong.
      if (prime == 0 && random.percent(2)) exact[row].back() = (Wide{1} << 63) - 25;
    }
  }
  return with_definition(
      prime == 0 ? make_linear_matroid(exact) : make_linear_matroid(prime, whole),
      [=](ElementSpan set) {
        if (set.size() > dimension) return false;
        std::vector<std::vector<Rational>> rows;
        for (const Element element : set) rows.push_back(exact[element]);
        return are_independent(std::move(rows), prime);
      });
}

}  // namespace

std::vector<Kind> all_kinds() {
  const auto with = [](auto make, auto argument) {
    return [=](Random& random, std::size_t size) { return make(random, size, argument); };
  };
  return {{"graphic", graphic},
          {"graphic_view", graphic_view},
          {"cographic", cographic},
          {"uniform", uniform},
          {"partition", with(grouped, false)},
          {"laminar", with(grouped, true)},
          {"transversal", transversal},
          {"scheduling", scheduling},
          {"binary", with(linear, 2)},
          {"modulo_5", with(linear, 5)},
          {"rational", with(linear, 0)}};
}

Elements shuffled(Random& random, std::size_t size) {
  Elements order(size);
  for (Element element = 0; element < size; ++element) {
    order[element] = element;
    std::swap(order[element], order[random.below(element + 1)]);
  }
  return order;
}

Sample random_minor(Random& random, const Sample& sample) {
  Elements kept;
  Elements contracted;
  for (const Element element : shuffled(random, sample.native->size())) {
    if (random.percent(90)) (random.percent(80) ? kept : contracted).push_back(element);
  }
  const auto minor_of = [&](const std::shared_ptr<const Matroid>& parent) {
    return std::shared_ptr<const Matroid>(make_minor(*parent, kept, contracted).release(),
                                          [parent](const Matroid* minor) { delete minor; });
  };
  return {minor_of(sample.native), minor_of(sample.defined)};
}

void EveryMatroid::for_samples(std::uint64_t count, std::size_t largest,
                               const std::function<void(Random&, const Sample&)>& check) {
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    Random random(seed);
    Sample sample = GetParam().make(random, random.below(largest + 1));
    for (int depth = 0; depth < 3; ++depth) {
      SCOPED_TRACE("seed " + std::to_string(seed) + ", minor " + std::to_string(depth));
      check(random, sample);
      if (HasFailure()) return;
      sample = random_minor(random, sample);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, EveryMatroid, testing::ValuesIn(all_kinds()),
                         testing::PrintToStringParamName());

}  // namespace matlift::test
