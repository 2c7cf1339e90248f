#include <algorithm>
#include <numeric>

#include <gmock/gmock.h>

#include <matlift/analysis/protect.hpp>
#include <matlift/matroid/constructions.hpp>
#include <matlift/solvers/interdictors.hpp>

#include "support/brute_force.hpp"
#include "support/cases.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

constexpr Wide rank_lowered = Wide{1} << 100;

Wide or_lowered(const std::optional<Rational>& value) {
  return value ? value->to_wide() : rank_lowered;
}

unsigned mask_of(const Elements& elements) {
  unsigned mask = 0;
  for (const Element element : elements) mask |= 1U << element;
  return mask;
}

Wide sum_of(unsigned mask, std::span<const std::int64_t> values) {
  Wide sum = 0;
  for (std::size_t i = 0; i < values.size(); ++i) sum += (mask >> i & 1U) != 0 ? values[i] : 0;
  return sum;
}

/// A small game, solved by trying every attack and every protection.
struct SolvedGame {
  Instance instance;
  ProtectionGoal goal;
  /// By bit mask: the increase of each attack, and the worst on each protection.
  std::vector<Wide> increases = {};
  std::vector<Wide> worst = {};
  Wide best = rank_lowered;

  void solve() {
    const std::vector<int> ranks = all_ranks(instance.matroid());
    const auto all = static_cast<unsigned>(ranks.size() - 1);
    const auto weight_after = [&](unsigned hits) {
      std::vector<std::pair<Wide, unsigned>> left;
      for (Element e = 0; e < instance.size(); ++e) {
        const std::int64_t raise = (hits >> e & 1U) != 0 ? instance.limits()[e] : 0;
        if (raise != no_limit) left.emplace_back(instance.weights()[e] + raise, 1U << e);
      }
      std::ranges::sort(left);
      unsigned seen = 0;
      Wide total = 0;
      for (const auto& [weight, bit] : left) {
        total += weight * (ranks[seen | bit] - ranks[seen]);
        seen |= bit;
      }
      return ranks[seen] < ranks[all] ? std::nullopt : std::optional(total);
    };
    const Wide initial = weight_after(0).value_or(0);
    worst.assign(all + 1, 0);
    for (unsigned hits = 0; hits <= all; ++hits) {
      const std::optional<Wide> weight = weight_after(hits);
      increases.push_back(weight ? *weight - initial : rank_lowered);
      Wide& most = worst[all ^ hits];
      if (sum_of(hits, instance.costs()) <= goal.against && (weight || !goal.keeps_rank))
        most = increases.back();
      for (unsigned bit = 1; bit <= hits; bit *= 2)
        most = std::max(most, worst[(all ^ hits) | bit]);
      if (sum_of(all ^ hits, goal.costs) <= goal.budget) best = std::min(best, most);
    }
  }

  void check(const Protection& found) const {
    const unsigned plan = mask_of(found.elements);
    const unsigned hits = mask_of(found.attack.hits);
    EXPECT_EQ(found.cost, sum_of(plan, goal.costs));
    EXPECT_LE(found.cost, goal.budget);
    EXPECT_EQ(plan & hits, 0);
    EXPECT_LE(sum_of(hits, instance.costs()), goal.against);
    EXPECT_EQ(or_lowered(found.attack.increase), increases[hits]);
    EXPECT_GE(or_lowered(found.increase), worst[plan]);
    EXPECT_LE(or_lowered(found.bound), best);
    EXPECT_EQ(found.status == Status::feasible, found.bound != found.increase);
  }
};

SolvedGame random_game(Random& random) {
  std::shared_ptr<const Matroid> matroid =
      random_graph(random, 2 + random.below(7), 1 + random.below(10));
  if (random.percent(25)) matroid = dual(matroid);
  const std::int64_t scale = random.percent(15) ? largest_number / 40 : 1;
  const Ranges ranges{.least_weight = -2 * scale,
                      .most_weight = (random.percent(30) ? 1 : 40) * scale,
                      .least_cost = random.percent(20) ? 0 : 1,
                      .most_cost = random.between(1, 3) * scale,
                      .most_limit = 30 * scale,
                      .percent_limited = 50 * random.below(3)};
  SolvedGame game{random_instance(random, matroid, ranges),
                  {.budget = Wide{random.between(0, 5)} * scale,
                   .against = Wide{random.between(0, 4)} * scale,
                   .keeps_rank = random.percent(40)}};
  const bool is_unit = random.percent(50);
  for (std::size_t i = 0; i < matroid->size(); ++i)
    game.goal.costs.push_back(is_unit ? scale : random.between(0, 3 * scale));
  game.solve();
  return game;
}

/// Attacks by the game's rules. With some slack it misses a hit, and has a loose bound.
struct Attacker final : Interdictor {
  explicit Attacker(const SolvedGame& game, int given_slack = 0)
      : keeps_rank(game.goal.keeps_rank), slack(given_slack) {}

  Hits interdict(const Instance& instance, const Goal& goal, Observer& observer) const override {
    Hits hits = keeps_rank ? ConnectedExactInterdictor().interdict(instance, goal, observer)
                           : ExactInterdictor().interdict(instance, goal, observer);
    if (slack > 0 && hits.elements.size() > 1) hits.elements.pop_back();
    if (hits.bound) *hits.bound += slack;
    return hits;
  }

  bool keeps_rank;
  int slack;
};

TEST(Protect, FindsTheBestProtectionWithNothingInVain) {
  Random random(1);
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    SolvedGame game = random_game(random);
    game.goal.proves = round % 2 == 0;
    const Protection found = protect(game.instance, game.goal, Attacker(game));
    game.check(found);
    EXPECT_EQ(found.status, game.best == rank_lowered ? Status::unbounded : Status::optimal);
    EXPECT_EQ(or_lowered(found.increase), game.best);
    EXPECT_EQ(or_lowered(found.unprotected.increase), game.worst[0]);
    EXPECT_EQ(found.attack.initial, found.unprotected.initial);
    for (const Element element : found.elements)
      EXPECT_GT(game.worst[mask_of(found.elements) ^ 1U << element], game.best);
  }
}

TEST(Protect, ClaimsOnlyWhatAWeakInterdictorProves) {
  Random random(2);
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const SolvedGame game = random_game(random);
    game.check(protect(game.instance, game.goal, Attacker(game, 1)));
  }
}

TEST(Protect, KeepsItsPlanAndBoundWhenStopped) {
  Random random(3);
  int stopped = 0;
  for (int round = 0; round < 200 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const SolvedGame game = random_game(random);
    StopAfter observer = random.percent(50) ? StopAfter::polls(random.below(100))
                                            : StopAfter::reports(1 + random.below(4));
    const Protection found = protect(game.instance, game.goal, Attacker(game), observer);
    game.check(found);
    stopped += found.stopped ? 1 : 0;
  }
  EXPECT_GT(stopped, 30);
}

TEST(Protect, ProvesALargeBudgetWhereHitsAreIndependent) {
  Edges path;
  for (std::uint32_t node = 0; node < 1500; ++node) path.push_back({node, node + 1});
  std::vector<std::int64_t> limits(1500);
  std::iota(limits.begin(), limits.end(), 1);
  const std::vector<std::int64_t> ones(1500, 1);
  const Instance instance(graph_of(1501, path), ones, ones, limits);
  const Protection found =
      protect(instance, {.budget = 1000, .against = 400}, DescentInterdictor());
  EXPECT_EQ(found.status, Status::optimal);
  EXPECT_EQ(found.increase, Rational((101 + 500) * 200));
}

TEST(Protect, ProtectsNothingIfEnoughAttacksAreAlike) {
  // No hit gains alone, and there are too many pairs to branch on.
  Edges pairs;
  for (std::uint32_t edge = 0; edge < 120; ++edge) pairs.push_back({edge / 2, edge / 2 + 1});
  const std::vector<std::int64_t> ones(120, 1);
  const Protection found = protect({graph_of(61, pairs), ones, ones, ones},
                                   {.budget = 12, .against = 6}, DescentInterdictor());
  EXPECT_EQ(found.status, Status::optimal);
  EXPECT_EQ(found.increase, Rational(3));
  EXPECT_THAT(found.elements, testing::IsEmpty());
}

TEST(Protect, RefusesNegativeAmountsAndAWrongLength) {
  const Instance instance = unit_instance(graph_of(2, {{0, 1}}));
  for (const ProtectionGoal& goal : {ProtectionGoal{{}, -1, 1}, ProtectionGoal{{}, 1, -1},
                                     ProtectionGoal{{-1}, 1, 1}, ProtectionGoal{{1, 1}, 1, 1}}) {
    EXPECT_THROW(protect(instance, goal, DescentInterdictor()), InputError);
  }
}

}  // namespace
}  // namespace matlift::test
