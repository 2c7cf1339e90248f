#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Hits : public ProgramTest {
 protected:
  Hits() {
    // A triangle with a spur, which can rise but not be removed.
    write(
        "net.csv",
        "source,target,weight,cost,limit\na,b,1.5,0.3,\nb,c,2,0.7,0.25\na,c,5,0.4,\nc,=d,4,2,1\n");
  }

  std::string first_fault(const std::string& plan) const {
    const Outcome result = shell("matlift verify net.csv --json " + plan);
    EXPECT_EQ(result.exit_code, 1) << result.err;
    return result.at("/faults/0/message");
  }
};

TEST_F(Hits, SensitivityGivesBridgesAndThenTheCostliestLosses) {
  EXPECT_THAT(succeed("matlift sensitivity net.csv --top 1 -o out.csv").prose(),
              AllOf(HasSubstr("1 bridge, whose loss would split the network. The worst is c - =d"),
                    HasSubstr("+3.5"), Not(HasSubstr("b - c"))));
  EXPECT_EQ(read("out.csv"),
            "element,source,target,weight,in_base,margin,swap,swap_name,cut_off\n"
            "3,c,\"'=d\",4,1,,,,1\n"
            "0,a,b,1.5,1,3.5,2,a - c,\n1,b,c,2,1,3,2,a - c,\n2,a,c,5,0,3,1,b - c,\n");
  const Outcome json = succeed("matlift sensitivity net.csv --json");
  EXPECT_EQ(json.at("/elements/0/swap"), "null");
  EXPECT_EQ(json.at("/elements/1/exact/margin"), "7/2");
}

TEST_F(Hits, CriticalPointsToSensitivityWhereManyTie) {
  EXPECT_THAT(succeed("matlift generate unit-grid 25 | matlift critical -").prose(),
              HasSubstr("40 edges tie"));
  EXPECT_EQ(succeed("matlift critical examples/network.csv --json").at("/hint"), "null");
}

TEST_F(Hits, AHitCostsOnceAndRaisesByTheWholeLimit) {
  const Outcome result =
      succeed("matlift interdict net.csv --budget 2.3 --limit limit --cost 2.3 --json");
  EXPECT_EQ(result.at("/status"), "optimal");
  EXPECT_EQ(result.at("/exact/increase"), "7/2");
  EXPECT_EQ(result.at("/exact/cost"), "23/10");
  EXPECT_EQ(result.at("/plan/0/raise"), "null");
  EXPECT_EQ(
      succeed("matlift interdict net.csv --increase 0.75 --limit 50% --json").at("/plan/0/raise"),
      "0.75");
}

TEST_F(Hits, AreShownWithWhatReplacesThem) {
  EXPECT_THAT(succeed("matlift interdict net.csv --budget 0.3").out,
              testing::ContainsRegex("a - b +1.5 +removed +0.3 +a - c\n"));
  EXPECT_THAT(shell("matlift interdict net.csv --budget 0.7").out,
              testing::ContainsRegex("a - b +1.5 +removed +0.3 +nothing\n"));
}

TEST_F(Hits, ABudgetThatCanSplitTheNetworkGetsTheCutAndTheNextStep) {
  const Outcome result = shell("matlift interdict net.csv --budget 1 -o cut.json -o cut.csv");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.prose(),
              AllOf(HasSubstr("2 edges splits the network, at a cost of 0.7"),
                    HasSubstr("That cuts off 1 node: a."), HasSubstr("--keep-connected")));
  for (const std::string plan : {"cut.json", "cut.csv"}) {
    const Outcome verdict = succeed("matlift verify net.csv --json --increase 1e9 " + plan);
    EXPECT_EQ(verdict.at("/rank_lost"), "1");
    EXPECT_EQ(verdict.at("/increase"), "null");
  }
  succeed("matlift verify net.csv cut.json");
  edit("cut.json", "\"rank_lost\": 1", "\"rank_lost\": 2");
  EXPECT_THAT(first_fault("cut.json"), HasSubstr("rank_lost is 2, but it really is 1"));
}

TEST_F(Hits, VerifyRecomputesAPlanOfHits) {
  succeed(
      "matlift interdict net.csv --increase 3.6 --cost cost --limit 200% -o plan.json -o plan.csv");
  EXPECT_EQ(succeed("matlift verify net.csv plan.json --json").at("/cost"), "1");
  succeed(
      "(head -1 plan.csv; tail -n +2 plan.csv | sort -r) | matlift verify net.csv - --limit 200%");
  EXPECT_THAT(first_fault("plan.csv"), HasSubstr("raises a - b by 3, but a hit removes it"));
  EXPECT_THAT(first_fault("plan.json --budget 0.9"), HasSubstr("over the budget"));
  EXPECT_THAT(first_fault("plan.json --limit 300%"), HasSubstr("but a hit raises it by 4.5"));
}

TEST_F(Hits, AnInputsOwnColumnDoesNotMakeAPlanOneOfHits) {
  write("own.csv", "source,target,interdicted\na,b,1\nb,c,0\n");
  succeed("matlift solve own.csv --weight 1 --budget 3 -o plan.csv");
  EXPECT_EQ(succeed("matlift verify own.csv plan.csv --weight 1 --json").at("/cost"), "3");
}

TEST_F(Hits, WhatDoesNotApplyIsExplained) {
  expect_refusal("matlift interdict net.csv --budget 1 --continuous", "whole limit, or removes");
  expect_refusal("matlift interdict net.csv --budget 1 --step 2", "whole limit, or removes");
  expect_refusal("matlift interdict net.csv --budget 1 --solver sweep",
                 "'sweep' cannot answer 'interdict'");
  expect_refusal("matlift solve net.csv --budget 1 --solver descent",
                 "'descent' cannot answer 'solve'");
  const Outcome result = shell("matlift interdict net.csv --increase 99 --limit 1");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.prose(), HasSubstr("rise by at most 3"));
}

}  // namespace
}  // namespace matlift::test
