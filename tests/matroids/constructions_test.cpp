// The dual, direct sums and truncations of every kind of matroid, against their rank formulas, the
// axiom check and enumeration.
#include <algorithm>
#include <bit>

#include <matlift/host/check.hpp>
#include <matlift/matroid/constructions.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/solve.hpp>

#include "matroid/operations.hpp"
#include "plugin/adapters.hpp"
#include "samples.hpp"
#include "support/brute_force.hpp"

namespace matlift::test {
namespace {

using Shared = std::shared_ptr<const Matroid>;

/// It also tests each capability, on minors too, against the independence test.
void expect_passes_check(const Matroid& matroid, std::uint64_t seed) {
  const auto imported = plugin::import_matroid(plugin::lend_matroid(matroid),
                                               {"matroid", "made", matroid.size()}, matroid.size());
  Observer silent;
  const check::Report report =
      check::check_matroid(*imported, {.seed = seed, .samples = 6}, silent);
  EXPECT_EQ(report.outcomes.front().status, check::Outcome::Status::passed);
  for (const check::Outcome& outcome : report.outcomes) {
    if (outcome.counterexample) ADD_FAILURE() << outcome.counterexample->message;
  }
}

void expect_sweeps_as_defined(Random& random, const Matroid& matroid) {
  Observer silent;
  for (int round = 0; round < 4; ++round) {
    const Price price{random.between(0, 12), random.between(1, 2)};
    const std::vector<Event> events = random_events(random, matroid.size(), 4);
    EXPECT_EQ(sweep(matroid, price, events, silent), brute_force_sweep(matroid, price, events));
  }
}

void expect_optimal_solves(Random& random, const Shared& matroid) {
  const Instance instance = random_instance(random, matroid);
  for (const Goal& whole : {Goal::budget(random.below(20)), Goal::increase(random.below(7))}) {
    for (const Goal& goal : {whole, whole.continuously()}) {
      const Result result =
          goal.continuous ? solve(instance, goal) : solve(instance, goal, ExactSolver());
      EXPECT_EQ(result.bound, brute_force_optimum(instance, goal));
      if (result.bound) {
        EXPECT_EQ(result.status, Status::optimal);
      }
    }
  }
}

/// `rank_of` takes a set as a bit mask.
void expect_matroid(Random& random, const Shared& matroid,
                    const std::function<int(std::size_t)>& rank_of) {
  const std::vector<int> ranks = all_ranks(*matroid);
  for (std::size_t mask = 0; mask < ranks.size(); ++mask) ASSERT_EQ(ranks[mask], rank_of(mask));
  expect_passes_check(*matroid, random.below(1000));
  expect_sweeps_as_defined(random, *matroid);
  expect_optimal_solves(random, matroid);
}

TEST_P(EveryMatroid, HasADual) {
  for_samples(12, 8, [](Random& random, const Sample& sample) {
    const std::vector<int> ranks = all_ranks(*sample.defined);
    for (const Shared& matroid : {sample.native, sample.defined}) {
      expect_matroid(random, dual(matroid), [&](std::size_t mask) {
        return std::popcount(mask) + ranks[ranks.size() - 1 - mask] - ranks.back();
      });
    }
    expect_matroid(random, dual(dual(sample.native)),
                   [&](std::size_t mask) { return ranks[mask]; });
  });
}

TEST_P(EveryMatroid, HasTruncations) {
  for_samples(12, 8, [](Random& random, const Sample& sample) {
    const std::vector<int> ranks = all_ranks(*sample.defined);
    for (int most = 0; most <= ranks.back(); ++most) {
      const Shared& matroid = random.percent(80) ? sample.native : sample.defined;
      expect_matroid(random, truncation(matroid, static_cast<std::uint64_t>(most)),
                     [&](std::size_t mask) { return std::min(ranks[mask], most); });
    }
  });
}

TEST_P(EveryMatroid, HasADirectSumWithEveryOther) {
  for_samples(3, 4, [](Random& random, const Sample& first) {
    const std::vector<int> first_ranks = all_ranks(*first.defined);
    for (const Kind& kind : all_kinds()) {
      const Sample second = kind.make(random, random.below(5));
      const std::vector<int> second_ranks = all_ranks(*second.defined);
      const Shared& added = random.percent(80) ? second.native : second.defined;
      expect_matroid(random, direct_sum({first.native, added}), [&](std::size_t mask) {
        return first_ranks[mask % first_ranks.size()] + second_ranks[mask / first_ranks.size()];
      });
    }
  });
}

TEST_P(EveryMatroid, PassesTheCheckUnderAllThreeConstructions) {
  Random random(7);
  const Shared sum =
      direct_sum({GetParam().make(random, 14).native, dual(GetParam().make(random, 14).native)});
  expect_passes_check(*dual(truncation(sum, 2 * rank(*sum) / 3)), 1);
}

}  // namespace
}  // namespace matlift::test
