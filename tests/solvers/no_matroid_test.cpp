// The brief check can miss a fault, so every question must also end well without it.
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <vector>

#include <gtest/gtest.h>

#include <matlift/analysis/common_bases.hpp>
#include <matlift/analysis/coverage.hpp>
#include <matlift/analysis/critical.hpp>
#include <matlift/analysis/curve.hpp>
#include <matlift/analysis/sensitivity.hpp>
#include <matlift/analysis/strength.hpp>
#include <matlift/solvers/common_bases.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/exchange.hpp>
#include <matlift/solvers/interdictors.hpp>
#include <matlift/solvers/lift.hpp>
#include <matlift/solvers/solve.hpp>

#include "matroid/wrappers.hpp"
#include "support/set_systems.hpp"

namespace matlift::test {
namespace {

Goal any_goal(Random& random) {
  if (random.percent(50)) return Goal::budget(random.between(0, 40));
  return random.percent(80) ? Goal::increase(random.between(1, 9)) : Goal::most();
}

/// Returns how many questions met a contradiction. Any other failure fails the test.
int ask_everything(const Instance& instance, Random& random) {
  const Elements set{0, 2};
  Quotas quotas{{}, {1, 1, 2}};
  for (Element element = 0; element < instance.size(); ++element)
    quotas.groups.push_back(element % 3);
  const std::vector<std::function<void()>> questions{
      [&] { solve(instance, any_goal(random)); },
      [&] { solve(instance, any_goal(random).continuously()); },
      [&] { solve(instance, any_goal(random), LiftSolver()); },
      [&] { solve(instance, any_goal(random), ExactSolver()); },
      [&] { interdict(instance, any_goal(random)); },
      [&] { interdict(instance, any_goal(random), ExactInterdictor()); },
      [&] {
        curve(instance, {.budget = random.percent(50) ? std::optional(Rational(9)) : std::nullopt});
      },
      [&] { interdict_connected(instance, any_goal(random), ConnectedDescentInterdictor()); },
      [&] { interdict_connected(instance, any_goal(random), ConnectedExactInterdictor()); },
      [&] { critical(instance); },
      [&] {
        const Goal goal{random.percent(50) ? Goal::Kind::budget : Goal::Kind::increase,
                        random.between(0, 9), random.percent(30)};
        ExchangeSolver({random.percent(50), true}).solve(instance, goal, detail::no_observer);
      },
      [&] { lowering_curve(instance, random.percent(50), {.budget = random.between(0, 20)}); },
      [&] { strength(instance); },
      [&] { sensitivity(instance); },
      [&] { tolerance(instance, set); },
      [&] { interdict_connected(instance, any_goal(random), ConnectedExactInterdictor()); },
      [&] { solve(instance, quotas, any_goal(random), CommonBaseSolver({.exact = true})); },
      [&] { curve(instance, quotas, {}); }};
  int contradictions = 0;
  for (std::size_t index = 0; index < questions.size(); ++index) {
    try {
      questions[index]();
    } catch (const MatroidError&) {
      ++contradictions;
    } catch (const SolverError&) {
      ++contradictions;
    } catch (const std::exception& error) {
      ADD_FAILURE() << "question " << index << ": " << error.what();
    }
  }
  return contradictions;
}

/// Ten times a thousand.
using NoMatroid = testing::TestWithParam<std::uint32_t>;
INSTANTIATE_TEST_SUITE_P(Seeds, NoMatroid, testing::Range(0U, 10U));

TEST_P(NoMatroid, EndsEveryQuestionInAnAnswerOrAContradiction) {
  constexpr int system_count = 1000;
  int contradictions = 0;
  for (std::uint32_t seed = GetParam() * 10'000, count = 0; count < system_count; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto sets = std::make_shared<SetSystem>(
        random, SetSystem::Kind(seed % SetSystem::kind_count), 3 + random.below(6));
    if (sets->is_matroid()) continue;
    ++count;
    // A hooked matroid is trusted, and so is not checked. This hook shows up a search without end.
    const auto unchecked = hooked(sets, [tests = 0]() mutable {
      if (++tests > 1'000'000) throw std::runtime_error("it does not end");
    });
    const Ranges ranges{.most_weight = random.between(-1, 6),
                        .least_cost = random.between(0, 1),
                        .percent_limited = 50 * random.below(3)};
    contradictions += ask_everything(random_instance(random, unchecked, ranges), random);
  }
  EXPECT_GT(contradictions, system_count);
}

}  // namespace
}  // namespace matlift::test
