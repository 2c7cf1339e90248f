#include <string>

#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class Cuts : public ProgramTest {
 protected:
  Cuts() {
    // A triangle with a tail, a separate edge, and a node without edges.
    write("islands.json", R"({"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}, {"id": "d"},
        {"id": "e"}, {"id": "f"}, {"id": "alone"}], "links": [
        {"source": "a", "target": "b", "weight": 0.5}, {"source": "b", "target": "c", "weight": 1},
        {"source": "c", "target": "a", "weight": 1}, {"source": "c", "target": "d", "weight": 1.4},
        {"source": "e", "target": "f", "weight": 9}]})");
  }
};
using Generate = Cuts;

TEST_F(Cuts, StrengthIsInTheUnitsOfTheFile) {
  const Outcome result = succeed("matlift strength islands.json --json");
  EXPECT_EQ(result.at("/exact/strength"), "5/4");
  EXPECT_EQ(result.at("/elements"), "[0,1,2]");
  EXPECT_EQ(result.at("/components"), "5");
  EXPECT_THAT(succeed("matlift generate unit-grid 100 | matlift strength -").prose(),
              HasSubstr("The strength is 20/11"));
}

TEST_F(Cuts, SayWhenZeroWeightsMakeThemFree) {
  write("metro.csv", "from,to,weight\na,b,0\nb,c,4\nc,d,4\nd,b,4\nc,d,0\n");
  for (const std::string command : {"kcut -k 2", "strength", "components --budget 1"}) {
    EXPECT_THAT(succeed("matlift " + command + " metro.csv").err, HasSubstr("the cut is free"));
  }
  EXPECT_THAT(succeed("matlift kcut -k 3 metro.csv").err, HasSubstr("part of the cut is free"));
  EXPECT_EQ(succeed("matlift kcut -k 2 metro.csv --cost weight").err, "");
}

TEST_F(Cuts, StrengthServesAnyMatroid) {
  write("items.csv", "cost\n1\n2\n3\n10\n");
  const Outcome result =
      succeed("matlift strength items.csv --matroid uniform --param rank=2 --json");
  EXPECT_EQ(result.at("/strength"), "6");
  EXPECT_EQ(result.at("/components"), "null");
}

TEST_F(Cuts, LoopsAloneHaveNoStrength) {
  write("loop.csv", "source,target\na,a\n");
  const Outcome result = shell("matlift strength loop.csv --json");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_EQ(result.at("/strength"), "null");
}

TEST_F(Cuts, KcutCountsThePartsThatAreAlreadyThere) {
  const Outcome none = succeed("matlift kcut islands.json -k 2 --json");
  EXPECT_EQ(none.at("/problem/solver"), "exact");
  EXPECT_EQ(none.at("/elements"), "[]");
  EXPECT_EQ(none.at("/status"), "optimal");

  const Outcome one = succeed("matlift kcut islands.json -k 4 --solver exact --json");
  EXPECT_EQ(one.at("/exact/cost"), "7/5");
  EXPECT_EQ(one.at("/parts"), R"([["a","b","c"],["d"],["e","f"],["alone"]])");
}

TEST_F(Cuts, MorePartsThanNodesAreInfeasible) {
  EXPECT_EQ(succeed("matlift kcut islands.json -k 7 --json").at("/cost"), "12.9");
  const Outcome result = shell("matlift kcut islands.json -k 8 --json");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_EQ(result.at("/status"), "infeasible");
}

TEST_F(Cuts, ComponentsBoundsTheNumberOfParts) {
  const Outcome result =
      succeed("matlift components islands.json --budget 3.89 --solver exact --json");
  EXPECT_EQ(result.at("/components"), "5");
  EXPECT_EQ(result.at("/bound"), "5");
  EXPECT_EQ(result.at("/status"), "optimal");
  EXPECT_EQ(succeed("matlift components islands.json --budget 3.9 --json").at("/components"), "6");
}

TEST_F(Cuts, ATimeLimitLeavesACutAndABound) {
  const Outcome result = succeed(
      "matlift generate flat 1000 | matlift kcut - -k 40 --solver exact --time-limit 0.2 --json");
  EXPECT_EQ(result.at("/stopped"), "time-limit");
  EXPECT_GE(std::stoi(result.at("/components")), 40);
  EXPECT_LT(std::stoi(result.at("/bound")), std::stoi(result.at("/cost")));
}

TEST_F(Cuts, AreVerified) {
  succeed("matlift kcut islands.json -k 5 --solver exact -o cut.json -o cut.csv");
  for (const std::string plan : {"cut.json", "cut.csv -k 5"}) {
    const Outcome verdict = succeed("matlift verify --json islands.json " + plan);
    EXPECT_EQ(verdict.at("/components"), "5");
    EXPECT_EQ(verdict.at("/cost"), "2.5");
  }
  const auto fault = [&](const std::string& plan) {
    const Outcome verdict = shell("matlift verify --json islands.json " + plan);
    EXPECT_EQ(verdict.exit_code, 1) << verdict.err;
    return verdict.at("/faults/0/message");
  };
  EXPECT_THAT(fault("cut.csv -k 6"), HasSubstr("number of parts is 5, short of the goal of 6"));
  EXPECT_THAT(fault("cut.json --budget 2"), HasSubstr("over the budget"));
  const auto after = [&](const std::string& plan, const char* old_text, const char* new_text) {
    write("changed", read(plan));
    edit("changed", old_text, new_text);
    return fault("changed");
  };
  EXPECT_THAT(after("cut.json", "[0, 1, 2]", "[0, 1]"), HasSubstr("short of the goal of 5"));
  EXPECT_THAT(after("cut.json", R"("components": 5)", R"("components": 6)"),
              HasSubstr("really is 5"));
  EXPECT_THAT(after("cut.json", R"(["c", "d"])", R"(["c"])"), HasSubstr("saved parts"));
  EXPECT_THAT(after("cut.json", R"("bound": 2.5)", R"("bound": 3)"), HasSubstr("bound is wrong"));
  EXPECT_THAT(after("cut.csv", "a,b,0.5,1", "a,b,0.5,0"), HasSubstr("other parts"));
  succeed("matlift strength islands.json -o weak.json && matlift verify islands.json weak.json");
  EXPECT_THAT(after("weak.json", R"("strength": "5/4")", R"("strength": "1")"),
              HasSubstr("strength is 1, but it really is 1.25"));
}

TEST_F(Cuts, RefuseWhatIsNotAQuestionAboutAGraph) {
  expect_refusal("matlift kcut islands.json", "-k is required");
  expect_refusal("matlift kcut islands.json -k 0", "-k");
  expect_refusal("matlift components islands.json --budget 1 --matroid cographic", "use 'solve'");
}

TEST_F(Generate, WritesTheSameGraphAsCsvAndAsJson) {
  succeed("matlift generate ties 200 --seed 5 -o ties.csv -o ties.json");
  EXPECT_EQ(succeed("matlift generate ties 200 --seed 5").out, read("ties.csv"));
  EXPECT_NE(succeed("matlift generate ties 200").out, read("ties.csv"));
  EXPECT_EQ(succeed("matlift solve ties.json --budget 999 --json").at("/plan"),
            succeed("matlift solve ties.csv --budget 999 --json").at("/plan"));
}

TEST_F(Generate, TheReductionsKeepNamesAndRows) {
  EXPECT_THAT(succeed("matlift generate limit-reduction islands.json").out,
              StartsWith("source,target,weight,cost,limit\na,b,0,0.5,1\nb,c,0,1,1\n"));
  write("pair.csv", "source,target,cost\nnew0,new_,2\n");
  const Outcome gadget = succeed("matlift generate clique-gadget pair.csv");
  EXPECT_THAT(gadget.out,
              StartsWith("source,target,weight,cost,limit\nnew0,new_,0,1,\nnew0,new__0,1,1,\n"));
  EXPECT_THAT(gadget.err, HasSubstr("costs are ignored"));
}

TEST_F(Generate, RefusesWithTheCause) {
  expect_refusal("matlift generate lattice 10", "there is no kind 'lattice'");
  expect_refusal("matlift generate grid", "needs a number of edges");
  expect_refusal("matlift generate grid 1e12", "20");
  expect_refusal("matlift generate unit-grid 100 | matlift generate clique-gadget -",
                 "9002700180 edges");
  expect_refusal("matlift generate limit-reduction islands.json -o islands.json", "input");
}

}  // namespace
}  // namespace matlift::test
