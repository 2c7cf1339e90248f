// Plans against the digits of their file, whatever an Instance holds of them.
#include <algorithm>
#include <sstream>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <matlift/write/write.hpp>

#include "support/seeded.hpp"

namespace matlift::test {
namespace {

using Cells = std::vector<std::string>;
using testing::Contains;
using testing::HasSubstr;

/// Numbers of up to 17 digits, whose first digits span up to twelve powers of ten.
Cells draw_column(Random& random, std::size_t rows) {
  const std::int64_t span = random.between(0, 12);
  const std::int64_t lowest = random.between(-9, 9 - span);
  const std::int64_t most_digits = random.between(1, 17);
  Cells cells(rows);
  for (std::string& cell : cells) {
    cell = fmt::format("{}.", random.between(1, 9));
    const bool nines = random.percent(15);
    for (auto digits = random.between(1, most_digits); digits > 1; --digits)
      cell += std::to_string(nines ? 9 : random.below(10));
    cell += fmt::format("0e{}", lowest + random.between(0, span));
  }
  return cells;
}

Rational number(const std::string& cell) {
  return Rational::parse(cell).value();
}

std::string saved(const Answer& answer, Format format) {
  std::ostringstream text;
  write(text, answer, format);
  return text.str();
}

TEST(WrittenNumbers, KeepEveryPlanWithinItsBudgetAndLimits) {
  constexpr std::size_t rows = 9;
  constexpr std::uint64_t seeds = 150;
  std::uint64_t solved = 0;
  for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Cells sources(rows);
    Cells targets(rows);
    for (std::size_t row = 0; row < rows; ++row) {
      sources[row] = std::to_string(random.below(5));
      targets[row] = std::to_string(random.below(5));
    }
    const Cells weights = draw_column(random, rows);
    const Cells costs = draw_column(random, rows);
    Cells limits = draw_column(random, rows);
    const bool has_share = random.percent(25);
    for (std::string& limit : limits) limit = random.percent(20) ? "" : limit;
    const Rational budget = number(costs[0]) * number(weights[1]) * random.between(1, 50);
    std::optional<Problem> problem;
    try {
      problem = Problem::from_columns(
          {{"u", sources}, {"v", targets}, {"weight", weights}, {"cost", costs}, {"limit", limits}},
          {.limit = has_share ? "37.5%" : "",
           .continuous = seed % 2 == 0,
           .read = {.merge_arcs = false}});
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), testing::ContainsRegex("element [0-9]+: the cost .* too small"));
      continue;
    }
    ++solved;
    const Answer answer = solve(*problem, Goal::budget(budget));
    const bool has_noise =
        testing::Value(answer.warnings, Contains(HasSubstr("noise"))) ||
        (has_share && testing::Value(answer.warnings, Contains(HasSubstr("weight"))));
    Rational spent;
    for (Element row = 0; row < rows; ++row) {
      const Rational cost = number(costs[row]);
      EXPECT_LE((problem->cost(row) - cost) * 1'000'000, cost);
      spent += answer.raise(row) * cost;
      if (!has_share && limits[row].empty()) continue;
      const Rational limit =
          has_share ? number(weights[row]) * Rational(3, 8) : number(limits[row]);
      EXPECT_LE(answer.raise(row), has_noise ? limit * number("1.00000000000001") : limit);
    }
    EXPECT_LE(spent, budget);
    for (const Format format : {Format::json, Format::csv}) {
      const Verdict verdict =
          verify(*problem, SavedPlan::from_text(saved(answer, format)), answer.goal);
      EXPECT_TRUE(verdict.is_valid()) << verdict.faults.at(0).message;
      EXPECT_EQ(verdict.cost, spent);
      EXPECT_EQ(verdict.warnings, problem->warnings());
    }
  }
  EXPECT_GT(solved, seeds * 9 / 10);
}

Problem path(const Cells& weights, const Cells& costs, const Cells& limits,
             const ProblemOptions& options = {}) {
  return Problem::from_columns({{"u", {"a", "b"}},
                                {"v", {"b", "c"}},
                                {"weight", weights},
                                {"cost", costs},
                                {"limit", limits}},
                               options);
}

Verdict judged(const Problem& problem, const std::string& raise, const Goal& goal) {
  return verify(problem, SavedPlan::from_text("u,v,raise\na,b," + raise), goal);
}

TEST(WrittenNumbers, DecideWhetherAPlanIsValid) {
  const Problem cheap = path({"1", "1"}, {"0.0000014", "1"}, {"", ""});
  EXPECT_EQ(judged(cheap, "10000000", Goal::budget(10)).faults.at(0).message,
            "The cost is 14, over the budget of 10.");
  const Answer answer = solve(cheap, Goal::budget(14));
  for (const Format format : {Format::json, Format::csv}) {
    EXPECT_FALSE(
        verify(cheap, SavedPlan::from_text(saved(answer, format)), Goal::budget(10)).is_valid());
  }

  const Problem wide =
      path({"1", "1e17"}, {"1.0000001", "1e12"}, {"1.25", "0"}, {.continuous = true});
  ASSERT_EQ(wide.limit(0), number("1.2"));
  ASSERT_EQ(wide.cost(0), number("1.000001"));
  EXPECT_TRUE(judged(wide, "1.25", Goal::budget(number("1.250000125"))).is_valid());
  EXPECT_FALSE(judged(wide, "1.2500001", Goal::budget(2)).is_valid());
}

TEST(WrittenNumbers, EarnAWarningWhereOnlyRoundedWeightsMeetTheGoal) {
  const Problem low = path({"0.9999996", "1"}, {"1", "1"}, {"", ""});
  const Verdict verdict = judged(low, "1", Goal::target(3));
  EXPECT_TRUE(verdict.is_valid());
  EXPECT_THAT(verdict.warnings, Contains(HasSubstr("The final weight is 2.9999996")));
  const Problem high = path({"1.0000004", "1"}, {"1", "1"}, {"", ""});
  EXPECT_TRUE(judged(high, "1", Goal::target(number("3.0000004"))).is_valid());
  EXPECT_FALSE(judged(high, "1", Goal::target(number("3.0000005"))).is_valid());
}

}  // namespace
}  // namespace matlift::test
