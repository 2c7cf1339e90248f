// The bases that `verify` finds, against one independence test for each element.
#include <numeric>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "matroid/operations.hpp"
#include "matroid/wrappers.hpp"
#include "problem/verify/recompute.hpp"
#include "support/seeded.hpp"

namespace matlift::test {
namespace {

/// Random rows for a matroid, spelt in the several ways that its plugin accepts.
Problem random_problem(Random& random, const std::string& matroid) {
  const std::size_t size = 1 + random.below(60);
  const std::size_t few = 1 + random.below(size);
  std::vector<ColumnData> columns;
  const auto add = [&](const std::string& name, const auto& cell) {
    std::vector<std::string> cells;
    for (std::size_t row = 0; row < size; ++row) cells.push_back(fmt::to_string(cell(row)));
    columns.emplace_back(name, cells);
  };
  const auto blank = [&] { return random.percent(20) ? " " : ""; };
  ProblemOptions options{.matroid = matroid};
  add("weight", [](std::size_t /*row*/) { return 1; });
  if (matroid == "uniform") {
    options.parameters = {{"rank", std::to_string(random.below(size + 2))}};
  } else if (matroid == "partition") {
    add("group", [&](std::size_t row) { return fmt::format("{}g{}", blank(), row % few); });
    add("capacity", [&](std::size_t row) { return fmt::format("{}.0", row % few % 4); });
  } else if (matroid == "laminar") {
    add("groups", [&](std::size_t /*row*/) {
      std::string path;
      for (std::size_t depth = random.below(4); depth > 0; --depth) {
        const std::size_t name = random.below(3);
        const bool is_inner = !path.empty();
        path += fmt::format("{}{}:{}{}:{}/", is_inner ? "in" : "out", blank(), name, blank(),
                            is_inner ? name : few / (name + 1));
      }
      return path;
    });
  } else if (matroid == "transversal") {
    add("slots", [&](std::size_t /*row*/) {
      std::string slots;
      for (std::size_t count = random.below(4); count > 0; --count) {
        slots += fmt::format("s{}{}|", random.below(few), blank());
      }
      return slots;
    });
  } else if (matroid == "scheduling") {
    const std::int64_t start = random.percent(20) ? INT64_MAX - 70 : -3;
    std::vector<std::int64_t> releases(size);
    add("release", [&](std::size_t row) { return releases[row] = start + random.below(few); });
    add("deadline", [&](std::size_t row) { return releases[row] + random.between(0, 6); });
  } else {
    add("source", [&](std::size_t /*row*/) { return random.below(few); });
    add("target", [&](std::size_t /*row*/) { return random.below(few); });
  }
  return Problem::from_columns(columns, options);
}

TEST(PlainGreedy, FindsTheBaseThatIndependenceTestsFind) {
  for (const std::string matroid :
       {"graphic", "cographic", "uniform", "partition", "laminar", "transversal", "scheduling"}) {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
      Random random(seed);
      const Problem problem = random_problem(random, matroid);
      Elements order(problem.size());
      std::iota(order.begin(), order.end(), 0);
      for (std::size_t count = order.size(); count > 1; --count) {
        std::swap(order[count - 1], order[random.below(count)]);
      }
      ASSERT_EQ(plain_greedy(problem, order),
                greedy(*oracle_only(instance_of(problem).shared_matroid()), order))
          << matroid << " " << seed;
    }
  }
}

TEST(PlainGreedy, AsksAPluginThatReplacesABuiltInOne) {
  const Problem problem = Problem::from_columns(
      {{"weight", {1, 2, 3}}}, {.matroid = "uniform", .parameters = {{"rank", "1"}}},
      Plugins({OWN_UNIFORM}));
  EXPECT_EQ(plain_greedy(problem, {2, 1, 0}), (Elements{2, 1}));
}

}  // namespace
}  // namespace matlift::test
