#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "read/reading.hpp"

namespace matlift::test {
namespace {

TEST(Numbers, AreExactDecimals) {
  expect_elements({
      {"a,b,9007199254740993\n", "a-b 9007199254740993"},
      {"a,b,-2000000000000000000\n", "a-b -2000000000000000000"},
      {"a,b,1.5e2,0.25\nb,c,−.5,1E1\n", "a-b 150 c1/4; b-c -1/2 c10"},
      {"a,b,\"1,204.5\"\nb,c,\"1,204\"\n", "a-b 2409/2; b-c 1204"},
      {"a;b;1.204,5\nb;c;1.204\n", "a-b 2409/2; b-c 1204"},
      {"a;b;1 204,5\nb;c;1'204\n", "a-b 2409/2; b-c 1204"},
      {"a,b,\"1,20,400\"\n", "a-b 120400"},
      {"a,b,1.204\n", "a-b 301/250"},
      {"a;b;0,204\n", "a-b 51/250"},
      {"a;b;1,204;2,5\n", "a-b 301/250 c5/2"},
      {"a,b,4 km,$2\n", "a-b 4 c2"},
      {"a,b,1,1,NA\nb,c,1,1,Inf\nc,d,1,1,0\n", "a-b 1; b-c 1; c-d 1 l0"},
  });
}

TEST(Numbers, AreRefusedWithTheLineAndTheCause) {
  expect_refusals({
      {"a,b,4\nb,c,NaN\n", ", line 2", "weight 'NaN'"},
      {"a,b,4\nb,c,-inf\n", ", line 2", "finite"},
      {"a,b,4\nb,c,\n", ", line 2", "missing"},
      {"a,b,4,1\nb,c,4,\n", ", line 2", "cost"},
      {"a,b,4,-1\n", ", line 1", "negative"},
      {"a,b,4,1,-0.1\n", ", line 1", "limit '-0.1'"},
      {"a,b,4,1,10%\n", ", line 1", "limit '10%'"},
      {"a,b,4\nb,c,\"1,204\"\n", ", line 2", "--decimal"},
      {"a;b;1.204\n", ", line 1", "--decimal"},
      {"a;b;1.5\nb;c;2,5\n", ", line 2", "--decimal"},
      {"a,b,4 km\nb,c,600 m\n", ", line 2", "unit"},
      {"a,b,2000000000000000001\n", ", line 1", "too large"},
      {"a,b,1e300\n", ", line 1", "too large"},
      {"a,b,1,1000\nb,c,1,1.2345678e-12\n", ", line 2", "too small"},
      {"a,b,1,123456789012345678901\n", ", line 1", "too large"},
  });
}

TEST(Numbers, FollowTheDecimalFlag) {
  Flags flags;
  flags.options.read.decimal = ',';
  expect_elements({{"a;b;1,204\nb;c;1.204\n", "a-b 301/250; b-c 1204"}}, flags);
  flags.options.read.decimal = '.';
  expect_elements({{"a;b;1,204\nb;c;1.204\n", "a-b 1204; b-c 301/250"}}, flags);
}

TEST(Numbers, KeepSixPlacesOrSixDigitsOfTheMedian) {
  expect_elements({
      {"a,b,1.0000005\nb,c,-1.0000005\n", "a-b 1000001/1000000; b-c -1000001/1000000"},
      {"a,b,1.00000049999999999999999999\n", "a-b 1"},
      {"a,b,0.001234565\n", "a-b 123457/100000000"},
      {"a,b,1e-30\n", "a-b 1/1000000000000000000000000000000"},
      {"a,b,1e-9\nb,c,1\nc,d,1\n", "a-b 0; b-c 1; c-d 1"},
  });
  expect_mentions(warnings("a,b,1e-9\nb,c,1\nc,d,1\n"), {"1 weight to 6", "1 became 0"});
  EXPECT_EQ(warnings("a,b,1.50000000000000000000000\n"), "");
}

TEST(Numbers, LosePlacesToFit) {
  expect_elements({{"a,b,1.000011\nb,c,1e13\n", "a-b 100001/100000; b-c 10000000000000"},
                   {"a,b,0.125,1,1e16\n", "a-b 13/100 l10000000000000000"}});
  expect_mentions(warnings("a,b,1.000011\nb,c,1e13\n"), {"1 weight to 5 decimal places"});
}

TEST(Costs, KeepEveryDigitThatFitsAndElseRoundUp) {
  constexpr std::string_view small = "a,b,1,0.0000014\nb,c,1,4e-12\nc,d,1,1000\n";
  EXPECT_EQ(elements(small), "a-b 1 c7/5000000; b-c 1 c1/250000000000; c-d 1 c1000");
  EXPECT_EQ(warnings(small), "");
  constexpr std::string_view wide = "a,b,1,1e12\nb,c,1,1.0000001\n";
  EXPECT_EQ(elements(wide), "a-b 1 c1000000000000; b-c 1 c1000001/1000000");
  expect_mentions(warnings(wide), {"1 cost up to 6 decimal places"});
  expect_refusals({{"a,b,1,1e12\nb,c,1,0.1000001\n", ", line 2", "'0.1000001' is too small"}});
}

TEST(Limits, RoundUpOnlyByTheNoiseOfADouble) {
  expect_elements({{"a,b,1,1,2.9999999\n", "a-b 1 l2"},
                   {"a,b,1,1,2.99999999999999\n", "a-b 1 l2"},
                   {"a,b,1,1,2.9999999999999996\n", "a-b 1 l3"}});
  expect_mentions(warnings("a,b,1,1,2.9999999999999996\n"), {"noise", "to 3"});
  Flags flags;
  flags.options.continuous = true;
  expect_elements({{"a,b,1,1,2.9999999\n", "a-b 1 l29999999/10000000"},
                   {"a,b,1e16,1,0.129\n", "a-b 10000000000000000 l3/25"}},
                  flags);
  expect_mentions(warnings("a,b,1e16,1,0.129\n", flags), {"1 limit down to a multiple of 0.01"});
  flags.options.limit = "100%";
  expect_elements({{"a,b,1.0000009\n", "a-b 1000001/1000000 l1"}}, flags);
}

TEST(Steps, DefaultToTheFinestPlace) {
  EXPECT_EQ(problem_of("a,b,400\nb,c,6.00\n").units.weight_unit, 1);
  EXPECT_EQ(problem_of("a,b,4.50\nb,c,6\n").units.weight_unit, Rational(1, 10));
  EXPECT_EQ(problem_of("a,b,0.30000000000000004\n").units.weight_unit, Rational(1, 10));
  expect_elements({{"a,b,4,1,2.9\n", "a-b 4 l2"}, {"a,b,4.5,1,2.99\n", "a-b 9/2 l29/10"}});
  expect_mentions(warnings("a,b,4,1,0.5\n"), {"below the step", "--continuous"});
}

TEST(Steps, MustDivideTheWeightsAndLeaveCostsPerOne) {
  Flags flags;
  flags.options.set("step", "2.5");
  const Roles problem = problem_of("a,b,10,3,6\n", flags);
  EXPECT_EQ(problem.weights, std::vector<std::int64_t>{4});
  EXPECT_EQ(problem.limits, std::vector<std::int64_t>{2});
  EXPECT_EQ(problem.costs[0] * problem.units.cost_unit, 3);
  expect_refusals(
      {{"a,b,5\nb,c,6\n", ", line 2", "--round-weights"}, {"a,b\n", ": ", "--round-weights"}},
      flags);
  flags.options.round_weights = true;
  expect_elements({{"a,b,6.25\nb,c,-6.25\nc,d,6.2499999\n", "a-b 15/2; b-c -15/2; c-d 5"}}, flags);
  EXPECT_THROW(flags.options.set("step", "0"), InputError);
  flags.options = {};
  flags.options.set("step", "1e-8");
  expect_elements({{"a,b,1.00000001\n", "a-b 100000001/100000000"}}, flags);
}

TEST(Limits, AreRoundedDownOnlyInWholeSteps) {
  Flags flags;
  flags.options.limit = "12.5%";
  expect_elements({{"a,b,-20\nb,c,3\n", "a-b -20 l2; b-c 3 l0"}}, flags);
  flags.options.continuous = true;
  expect_elements({{"a,b,-20\nb,c,0.3\n", "a-b -20 l5/2; b-c 3/10 l3/80"}}, flags);
  flags.options.limit = "1/3";
  expect_elements({{"a,b,4.5\n", "a-b 9/2 l1/3"}}, flags);
  flags.options.limit = "0%";
  expect_elements({{"a,b,4\n", "a-b 4 l0"}}, flags);
  flags.options.limit = "";
  expect_elements({{"a,b,4,1,2.75\n", "a-b 4 l11/4"}}, flags);
  flags.options.limit = "none";
  expect_elements({{"a,b,4,1,2\n", "a-b 4"}}, flags);
}

}  // namespace
}  // namespace matlift::test
