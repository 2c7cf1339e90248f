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

TEST(Roles, FollowTheirFlags) {
  Flags flags;
  flags.options.set("ends", "Q, p");
  flags.options.weight = "km";
  flags.options.cost = "0.5";
  flags.options.limit = "2";
  flags.options.id = "name";
  constexpr std::string_view text = "name,p,q,weight,KM (road)\nfirst,a,b,9,4\n";
  EXPECT_EQ(elements(text, flags), "b-a 4 c1/2 l2");
  const UsedColumns used = problem_of(text, flags).used;
  EXPECT_EQ(used.matroid, (std::vector<std::string>{"q", "p"}));
  EXPECT_EQ(used.weight.column, "KM (road)");
  EXPECT_EQ(used.cost.constant, "0.5");
  EXPECT_EQ(used.id.column, "name");
  flags.options.weight = "wieght";
  expect_refusals({{text, ": ", "did you mean 'weight'"}}, flags);
  flags.options.weight = "2.5";
  flags.options.cost = "-1";
  expect_refusals({{text, ": ", "--cost '-1' is negative"}}, flags);
}

Flags flags_with(std::initializer_list<std::pair<std::string, std::string>> settings) {
  Flags flags;
  for (const auto& [name, text] : settings) flags.options.set(name, text);
  return flags;
}

TEST(Roles, ShareAColumnAndScaleIt) {
  constexpr std::string_view text = "u,v,dist\na,b,4\nb,c,2.5\n";
  EXPECT_EQ(elements(text, flags_with({{"cost", "dist"}})), "a-b 4 c4; b-c 5/2 c5/2");
  EXPECT_EQ(elements(text, flags_with({{"cost", "2*dist"}, {"limit", "dist * 0.5"}})),
            "a-b 4 c8 l2; b-c 5/2 c5 l6/5");
  EXPECT_EQ(elements(text, flags_with({{"weight", "-dist"}})), "a-b -4; b-c -5/2");
  EXPECT_EQ(elements(text, flags_with({{"weight", "-1/3*dist"}})), "a-b -4/3; b-c -5/6");
  EXPECT_EQ(elements(text, flags_with({{"cost", "0*dist"}})), "a-b 4 c0; b-c 5/2 c0");
  const Roles metres = problem_of(text, flags_with({{"weight", "1000*dist"}}));
  EXPECT_EQ(metres.units.weight_unit, 1);
  EXPECT_EQ(metres.used.weight.text(), "1000*dist");
  EXPECT_EQ(elements("u,v,x,-x\na,b,1,7\n", flags_with({{"weight", "-x"}})), "a-b 7");
  EXPECT_EQ(elements("u,v,gain\na,b,-3\n", flags_with({{"cost", "-gain"}})), "a-b 1 c3");
  expect_refusals({{text, ", line 2", "once its sign is changed"}},
                  flags_with({{"cost", "-dist"}}));
  expect_refusals({{text, ": ", "did you mean 'dist'"}}, flags_with({{"cost", "2*dits"}}));
}

TEST(Roles, SayWhenAFlagOverridesAColumn) {
  constexpr std::string_view text = "u,v,length,cost,limit,km\na,b,4,2,0,1\nb,c,4,2,5,1\n";
  expect_mentions(warnings(text, flags_with({{"limit", "50%"}})),
                  {"--limit 50% takes the place of the column 'limit'", "protects 1 row"});
  expect_mentions(warnings(text, flags_with({{"cost", "1"}})), {"--cost 1", "'cost'"});
  expect_mentions(warnings(text, flags_with({{"weight", "km"}})), {"--weight km", "'length'"});
  expect_mentions(warnings(text, flags_with({{"ends", "u,km"}})), {"--ends", "'u' and 'v'"});
  EXPECT_EQ(warnings(text, flags_with({{"weight", "-length"}, {"cost", "2*cost"}})), "");
  EXPECT_EQ(warnings("u,v,limit\na,b,\n", flags_with({{"limit", "3"}})), "");
  Flags cut = flags_with({{"weight", "km"}});
  cut.options.question = "strength";
  expect_mentions(warnings(text, cut), {"--weight is not used", "--cost km"});
}

TEST(Roles, SayWhenThereAreCostsButNoWeights) {
  expect_mentions(warnings("u,v,cost\na,b,4\n"), {"every weight is 1", "--weight cost"});
  EXPECT_EQ(warnings("u,v,cost\na,b,4\n", flags_with({{"weight", "1"}})), "");
}

TEST(Combine, MakesOneEdgeOfAllRowsBetweenTwoNodes) {
  constexpr std::string_view text = "a,b,4,1,2\nb,c,6,1,\nb,a,3.5,2,1\na,b,4,3,5\nc,b,1,1,1\n";
  EXPECT_EQ(elements(text, flags_with({{"combine", "min"}})), "b-a 7/2 c2 l1; c-b 1 l1");
  EXPECT_EQ(elements(text, flags_with({{"combine", "max"}})), "a-b 4 l2; b-c 6");
  EXPECT_EQ(elements(text, flags_with({{"combine", "sum"}})), "a-b 23/2 c6 l8; b-c 7 c2");
  EXPECT_EQ(elements(text, flags_with({{"combine", "sum"}, {"cost", "1"}, {"limit", "200%"}})),
            "a-b 23/2 l23; b-c 7 l14");
  EXPECT_EQ(problem_of(text, flags_with({{"combine", "min"}})).elements,
            (std::vector<std::uint32_t>{0, 1, 0, 0, 1}));
  Flags flags = flags_with({{"combine", "sum"}});
  expect_refusals({{"a,b,1\na,b,1\nb,c,2e18\nc,b,1\n", ", line 3", "too large"}}, flags);
  flags.options.question = "strength";
  EXPECT_EQ(elements("a,b,4\nb,a,3\n", flags), "a-b 0 c7 l1");
  flags.matroid_columns = {};
  expect_refusals({{"weight\n4\n", ": ", "--combine is for edges"}}, flags);
  EXPECT_THROW(flags.options.set("combine", "mean"), InputError);
}

TEST(Roles, WarnOfNumbersThatGoUnused) {
  expect_mentions(warnings("u,v,count\na,b,4\n"), {"every weight is 1", "'count'", "--weight"});
  expect_mentions(warnings("u,v,weight,cots,limits\na,b,4,2,3\n"), {"'cots'", "'limits'"});
  EXPECT_EQ(warnings("u,v,weight,year\na,b,4,1999\n"), "");
  EXPECT_EQ(warnings(",u,v,colour\n0,1,2,red\n1,2,3,blue\n"), "");
}

TEST(Roles, PriceACutByCostThenWeightThenOne) {
  Flags flags;
  flags.options.question = "strength";
  expect_elements(
      {
          {"u,v,weight,cost,limit\na,b,NaN,2,0\n", "a-b 0 c2 l1"},
          {"u,v,Weight\na,b,4.5\n", "a-b 0 c9/2 l1"},
          {"u,v,length\na,b,4\n", "a-b 0 l1"},
          {"p sp 2 2\na 1 2 7\na 2 1 7\n", "1-2 0 c7 l1"},
          {"digraph { a -> b [length=1]; b -> a [length=2] }", "a-b 0 l1; b-a 0 l1"},
      },
      flags);
  expect_refusals({{"u,v,weight\na,b,-4\n", ", line 2", "--cost"}}, flags);
}

TEST(Arcs, PairOffOneToOneWhenAllNumbersAgree) {
  Flags flags;
  flags.options.read.merge_arcs = true;
  constexpr std::string_view text = "a,b,4\na,b,4\nb,c,6\nb,a,4.0000001\nc,b,7\n";
  EXPECT_EQ(elements(text, flags), "a-b 4; a-b 4; b-c 6; c-b 7");
  const Roles problem = problem_of(text, flags);
  EXPECT_EQ(problem.rows, (std::vector<std::uint32_t>{0, 1, 2, 4}));
  EXPECT_EQ(problem.elements, (std::vector<std::uint32_t>{0, 1, 2, 0, 3}));
  EXPECT_EQ(problem.matroid_table.line(3), 5);
  expect_mentions(warnings(text, flags), {"direction is ignored: 3 of 5"});
  expect_elements({{"a,b,4,1,1\nb,a,4,2,1\nb,a,4,1,\n", "a-b 4 l1; b-a 4 c2 l1; b-a 4"},
                   {"a,a,1\na,a,1\na,a,1\n", "a-a 1; a-a 1"}},
                  flags);
}

TEST(Arcs, InATableOnlyEarnAHint) {
  std::string both_ways;
  std::string one_way;
  for (int i = 0; i < 20'000; ++i) {
    const std::string from = std::to_string(i);
    const std::string to = std::to_string(i + 1);
    one_way.append(from).append(",").append(to).append("\n");
    both_ways.append(to).append(",").append(from).append("\n");
  }
  both_ways += one_way;
  EXPECT_EQ(problem_of(both_ways).weights.size(), 40'000);
  expect_mentions(warnings(both_ways), {"--merge-arcs"});
  EXPECT_EQ(warnings(one_way), "");
}

}  // namespace
}  // namespace matlift::test
