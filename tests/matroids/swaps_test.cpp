// Swaps, evictions and margins, with each matroid's fast paths and with its bare definition,
// against lightest bases that are worked out from nothing each time.
#include <algorithm>
#include <numeric>

#include <matlift/analysis/sensitivity.hpp>
#include <matlift/scheduling/scheduling_matroid.hpp>
#include <matlift/transversal/transversal_matroid.hpp>

#include "matroid/operations.hpp"
#include "samples.hpp"

namespace matlift::test {
namespace {

/// The lightest base of the entries at these places.
Places base_of(const Matroid& matroid, ElementSpan order, Places places) {
  std::ranges::sort(places);
  Elements elements;
  Places base;
  for (const Place place : places) {
    if (std::ranges::count(elements, order[place]) > 0) continue;
    elements.push_back(order[place]);
    if (matroid.is_independent(elements)) {
      base.push_back(place);
    } else {
      elements.pop_back();
    }
  }
  return base;
}

/// The one place of `some` that `others` lacks, or no_place.
Place only_in(const Places& some, const Places& others) {
  Places rest;
  std::ranges::set_difference(some, others, std::back_inserter(rest));
  EXPECT_LE(rest.size(), 1);
  return rest.empty() ? no_place : rest.front();
}

Places first_places(std::size_t count) {
  Places places(count);
  std::iota(places.begin(), places.end(), Place{0});
  return places;
}

Place plain_swap(const Matroid& matroid, ElementSpan order, Place place) {
  Places others = first_places(order.size());
  const Places base = base_of(matroid, order, others);
  std::erase(others, place);
  if (std::ranges::binary_search(base, place))
    return only_in(base_of(matroid, order, others), base);
  for (Place count = 0;; ++count) {
    Places prefix = first_places(count);
    prefix.push_back(place);
    if (!std::ranges::binary_search(base_of(matroid, order, prefix), place))
      return count == 0 ? place : count - 1;
  }
}

Elements with_repeats(Random& random, std::size_t size) {
  Elements order(size == 0 ? 0 : random.below(2 * size));
  for (Element& element : order) element = random.below(size);
  return order;
}

TEST_P(EveryMatroid, FindsSwapsAndEvictions) {
  for_samples(40, 10, [](Random& random, const Sample& sample) {
    const Elements order = with_repeats(random, sample.native->size());
    Places arrivals = shuffled(random, order.size());
    arrivals.resize(arrivals.size() - arrivals.size() / 4);
    Places partners;
    for (const Place place : first_places(order.size()))
      partners.push_back(plain_swap(*sample.defined, order, place));
    Places leaving;
    Places held;
    for (const Place place : arrivals) {
      held.insert(std::ranges::lower_bound(held, place), place);
      const Places base = base_of(*sample.defined, order, held);
      leaving.push_back(only_in(held, base));
      held = base;
    }
    for (const auto& matroid : {sample.native, sample.defined}) {
      EXPECT_EQ(swaps(*matroid, order), partners);
      EXPECT_EQ(evictions(*matroid, order, arrivals), leaving);
    }
  });
}

TEST_P(EveryMatroid, FindsTheSameSwapsByItsFastPathsAsByCircuits) {
  for_samples(4, 70, [](Random& random, const Sample& sample) {
    const Matroid& matroid = *sample.native;
    const Defined bare(matroid.size(),
                       [&](ElementSpan set) { return matroid.is_independent(set); });
    const Elements order = with_repeats(random, matroid.size());
    EXPECT_EQ(swaps(matroid, order), swaps(bare, order));
  });
}

TEST(Swaps, AgreeOnMinorsWhoseSlotsAreNearlyAllTaken) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    Random random(seed);
    std::vector<std::vector<std::uint32_t>> slots_of(160);
    std::vector<UnitJob> jobs;
    for (std::vector<std::uint32_t>& slots : slots_of) {
      for (std::size_t count = 2 + seed % 2; count > 0; --count) slots.push_back(random.below(80));
      const std::int64_t release = random.below(80);
      jobs.push_back({release, release + random.below(2 + seed)});
    }
    for (const auto& whole : {make_transversal_matroid(slots_of), make_scheduling_matroid(jobs)}) {
      const Elements mixed = shuffled(random, whole->size());
      const auto minor = make_minor(*whole, ElementSpan(mixed).subspan(5 * seed),
                                    ElementSpan(mixed).first(5 * seed));
      const Defined bare(minor->size(),
                         [&](ElementSpan set) { return minor->is_independent(set); });
      const Elements order = with_repeats(random, minor->size());
      const Places arrivals = shuffled(random, order.size());
      EXPECT_EQ(swaps(*minor, order), swaps(bare, order)) << seed;
      EXPECT_EQ(evictions(*minor, order, arrivals), evictions(bare, order, arrivals)) << seed;
    }
  }
}

TEST(Swaps, AgreeOnGraphsWithLongPaths) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    Random random(seed);
    const auto graph = random_graph(random, 120, 100 + 20 * seed);
    const Defined bare(graph->size(), [&](ElementSpan set) { return graph->is_independent(set); });
    const Elements order = with_repeats(random, graph->size());
    const Places arrivals = shuffled(random, order.size());
    EXPECT_EQ(swaps(*graph, order), swaps(bare, order)) << seed;
    EXPECT_EQ(evictions(*graph, order, arrivals), evictions(bare, order, arrivals)) << seed;
  }
}

TEST(Sensitivity, ListsBridgesThenLossesThenTheRestThenLoops) {
  const auto graph = std::make_shared<GraphicMatroid>(
      4, std::vector<GraphicMatroid::Edge>{{0, 0}, {0, 1}, {1, 2}, {0, 2}, {2, 3}, {1, 2}});
  const Instance instance(graph, {0, 1, -largest_number, 5, 9, largest_number}, {1, 1, 1, 1, 1, 1});
  std::vector<std::tuple<Element, bool, std::optional<Element>, std::int64_t>> found;
  for (const Margin& item : sensitivity(instance))
    found.emplace_back(item.element, item.in_base, item.swap, item.margin);
  EXPECT_EQ(found, (decltype(found){{4, true, {}, 0},
                                    {2, true, 3, largest_number + 5},
                                    {1, true, 3, 4},
                                    {3, false, 1, 4},
                                    {5, false, 2, 2 * largest_number},
                                    {0, false, {}, 0}}));
}

}  // namespace
}  // namespace matlift::test
