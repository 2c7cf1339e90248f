// Each matroid's capabilities against the fallbacks on its bare definition, and those against
// enumeration.
#include <algorithm>
#include <map>

#include <matlift/analysis/solve.hpp>
#include <matlift/matroid/fallbacks.hpp>
#include <matlift/solvers/sweep.hpp>

#include "matroid/operations.hpp"
#include "matroid/wrappers.hpp"
#include "samples.hpp"
#include "support/brute_force.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

std::vector<Circuit> sorted(std::vector<Circuit> circuits) {
  for (Circuit& circuit : circuits) {
    if (circuit) std::ranges::sort(*circuit);
  }
  return circuits;
}

/// Labels each element by the first that shares its label.
Elements canonical(const std::vector<std::uint32_t>& labels) {
  std::map<std::uint32_t, Element> first;
  Elements result;
  for (Element element = 0; element < labels.size(); ++element) {
    EXPECT_LT(labels[element], labels.size());
    result.push_back(first.try_emplace(labels[element], element).first->second);
  }
  return result;
}

/// Up to three events for an element, in any order of kinds, on levels with gaps between them.
std::vector<Event> irregular_events(Random& random, std::size_t size, std::int64_t most_cost) {
  std::vector<Event> events;
  const std::size_t levels = 1 + random.below(size + 1);
  for (const Element element : shuffled(random, size)) {
    for (auto count = random.percent(60) ? 1 : random.below(4); count > 0; --count) {
      const std::int64_t cost = random.percent(10) ? 0 : random.between(1, most_cost);
      events.push_back(
          {element, 3 * random.below(levels), random.percent(10) ? Event::unbounded : cost});
    }
  }
  std::ranges::stable_sort(events, {}, &Event::level);
  return events;
}

void expect_equal_sweeps(const Sample& sample, const Price& price, std::span<const Event> events) {
  Observer silent;
  const std::vector<Level> expected = sweep(*sample.defined, price, events, silent);
  EXPECT_EQ(sweep(*sample.native, price, events, silent), expected);
  // This one uses the native circuits.
  EXPECT_EQ(fallback::sweep(*sample.native, price, events, silent), expected);
  if (sample.defined->size() <= 8) {
    EXPECT_EQ(brute_force_sweep(*sample.defined, price, events), expected);
  }
}

TEST_P(EveryMatroid, TestsIndependenceAsDefined) {
  for_samples(60, 8, [](Random& /*random*/, const Sample& sample) {
    EXPECT_EQ(all_ranks(*sample.native), all_ranks(*sample.defined));
  });
}

TEST_P(EveryMatroid, FindsTheSameBaseCircuitsAndComponents) {
  for_samples(120, 24, [](Random& random, const Sample& sample) {
    const Elements order = shuffled(random, sample.native->size());
    const ElementSpan prefix = ElementSpan(order).first(random.below(order.size() + 1));
    const Elements base = greedy(*sample.defined, prefix);
    ASSERT_EQ(greedy(*sample.native, prefix), base);

    Elements others = order;
    std::erase_if(others, [&](Element element) {
      return random.percent(20) || std::ranges::count(base, element) > 0;
    });
    EXPECT_EQ(sorted(circuits(*sample.native, base, others)),
              sorted(circuits(*sample.defined, base, others)));
    EXPECT_EQ(canonical(components(*sample.native)), canonical(components(*sample.defined)));
  });
}

TEST_P(EveryMatroid, SweepsAlikeWhereTiesAreCommon) {
  for_samples(200, 16, [](Random& random, const Sample& sample) {
    const Price price{random.between(0, 12), random.between(1, 2)};
    expect_equal_sweeps(sample, price, irregular_events(random, sample.native->size(), 3));
  });
}

TEST_P(EveryMatroid, SweepsAlikeOnLargerMatroids) {
  for_samples(10, 60, [](Random& random, const Sample& sample) {
    const Wide q = random.between(1, 20);
    const Price price{q * random.between(4, 30) + random.between(0, 20), q};
    expect_equal_sweeps(sample, price, irregular_events(random, sample.native->size(), 10));
  });
}

TEST_P(EveryMatroid, SweepsAlikeAtHugePricesAndCosts) {
  for_samples(40, 16, [](Random& random, const Sample& sample) {
    const std::int64_t most_cost = largest_number >> (15 * random.below(3));
    const Wide q = random.between(1, random.percent(50) ? 9 : 1'000'000'000);
    const Price price{q * random.between(most_cost / 2, 4 * most_cost) + random.between(0, 9), q};
    expect_equal_sweeps(sample, price, irregular_events(random, sample.native->size(), most_cost));
  });
}

TEST_P(EveryMatroid, StopsASweepWhenAsked) {
  auto impatient = StopAfter::polls(0);
  Random random(1);
  const Sample sample = GetParam().make(random, 40);
  const std::vector<Event> events = random_events(random, 40, 5);
  EXPECT_THROW(sweep(*sample.native, {7, 1}, events, impatient), Stopped);
  EXPECT_THROW(sweep(*sample.defined, {7, 1}, events, impatient), Stopped);
}

TEST_P(EveryMatroid, OffersOnlyCutsThatAreCheapest) {
  for_samples(150, 10, [](Random& random, const Sample& sample) {
    const auto* own = capability<CheapestCutCapability>(*sample.native);
    if (own == nullptr) return;
    std::vector<std::int64_t> costs(sample.native->size());
    for (std::int64_t& cost : costs) cost = random.between(0, 9);
    const std::vector<int> ranks = all_ranks(*sample.defined);
    const auto cost_outside = [&](std::size_t mask) {
      std::int64_t total = 0;
      for (std::size_t e = 0; e < costs.size(); ++e) total += (mask >> e & 1U) != 0 ? 0 : costs[e];
      return total;
    };
    std::int64_t least = cost_outside(0);
    for (std::size_t mask = 0; mask < ranks.size(); ++mask) {
      if (ranks[mask] < ranks.back()) least = std::min(least, cost_outside(mask));
    }

    Observer silent;
    const Elements cut = own->cheapest_cut(costs, silent);
    if (ranks.back() == 0) {
      EXPECT_TRUE(cut.empty());
      return;
    }
    std::size_t left = ranks.size() - 1;
    for (const Element element : cut) left ^= std::size_t{1} << element;
    EXPECT_LT(ranks[left], ranks.back());
    EXPECT_EQ(cost_outside(left), least);
  });
}

void expect_answer(const Instance& instance, const Goal& goal,
                   const std::optional<Rational>& best) {
  const Result result = solve(instance, goal, SweepSolver());
  ASSERT_EQ(result.bound.has_value(), best.has_value());
  if (!best) return;
  const bool is_budget = goal.kind == Goal::Kind::budget;
  EXPECT_LE(is_budget ? result.increase : *result.bound, *best);
  EXPECT_GE(is_budget ? *result.bound : result.cost, *best);
  if (goal.continuous) {
    EXPECT_EQ(result.status, Status::optimal);
  } else if (capability<ShoresCapability>(instance.matroid()) == nullptr) {
    EXPECT_EQ(result.guarantee.kind, Guarantee::Kind::none);
  }
}

TEST_P(EveryMatroid, SolvesEveryGoalAsBruteForceDoes) {
  for_samples(20, 8, [](Random& random, const Sample& sample) {
    Random twin = random;
    const Instance native = random_instance(random, sample.native);
    const Instance hidden = random_instance(twin, oracle_only(sample.native));
    for (const Goal& whole : {Goal::budget(random.below(25)), Goal::increase(random.below(9))}) {
      for (const Goal& goal : {whole, whole.continuously()}) {
        const std::optional<Rational> best = brute_force_optimum(hidden, goal);
        expect_answer(native, goal, best);
        expect_answer(hidden, goal, best);
      }
    }

    const Result most = solve(native, Goal::most(), SweepSolver());
    if (most.status == Status::unbounded) return;
    EXPECT_EQ(brute_force_optimum(hidden, Goal::increase(most.increase)), most.cost);
    EXPECT_EQ(brute_force_optimum(hidden, Goal::increase(most.increase + 1)), std::nullopt);
    EXPECT_EQ(solve(hidden, Goal::target(most.final_weight()), SweepSolver()).cost, most.cost);
  });
}

}  // namespace
}  // namespace matlift::test
