#include <regex>

#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class CommonBases : public ProgramTest {
 protected:
  CommonBases() {
    // From r the arborescence weighs 5 + 1. Without directions, x is cheap to reach.
    write("arcs.csv", "source,target,weight,limit\nr,a,5,4\nr,b,7,4\na,b,1,4\nb,a,2,4\nx,r,1,4\n");
    // North is the cheapest for both slots, and may have one.
    write("bids.csv",
          "group,capacity,region,weight\np,1,north,1\np,1,south,5\nq,1,north,2\nq,1,south,4\n");
  }

  const std::string bids = " bids.csv --matroid partition --quota region=1 ";
};

TEST_F(CommonBases, ARootKeepsTheDirections) {
  const Outcome result = succeed("matlift solve arcs.csv --root r --budget 3 --json");
  EXPECT_EQ(result.at("/initial"), "6");
  EXPECT_EQ(result.at("/increase"), "3");
  EXPECT_EQ(result.at("/problem/out_of_reach"), "1");
  EXPECT_THAT(succeed("matlift solve arcs.csv --root r --budget 3").prose(),
              AllOf(HasSubstr("minimum arborescence rises from 6 to 9"),
                    HasSubstr("1 node is out of reach, and left out: x."), HasSubstr(" -> "),
                    Not(HasSubstr("tree")), Not(HasSubstr("edge"))));
  EXPECT_EQ(succeed("matlift info arcs.csv --root b --root x --json").at("/initial"), "3");
  EXPECT_THAT(succeed("matlift curve arcs.csv --root r").prose(),
              AllOf(HasSubstr("rise by at most 8"), HasSubstr("out of reach")));
  EXPECT_THAT(succeed("matlift info arcs.csv").prose(), HasSubstr("count only with --root"));
}

TEST_F(CommonBases, AQuotaBinds) {
  EXPECT_EQ(succeed("matlift info" + bids + "--json").at("/initial"), "5");
  const Outcome result = succeed("matlift solve" + bids + "--budget 4 --json");
  EXPECT_EQ(result.at("/increase"), "3");
  EXPECT_EQ(result.at("/hint"), "null");
  EXPECT_THAT(
      succeed("matlift solve bids.csv --matroid partition --quota capacity=1 --budget 1").prose(),
      HasSubstr("room for only 1 element, where a base has 2"));
}

TEST_F(CommonBases, SavedPlansReopenWithTheirOptions) {
  write("towns.csv", "source,target,weight,limit\n\"Rome, NY\",a,4,2\nb,a,5,2\na,b,1,2\n");
  succeed("matlift solve towns.csv --root 'Rome, NY' --root b --budget max -o p.json");
  EXPECT_EQ(succeed("matlift verify towns.csv p.json --json").at("/final"), "6");
  succeed("matlift solve" + bids + "--budget 3 --continuous -o q.json -o q.csv");
  succeed("matlift verify bids.csv q.json && matlift verify" + bids + "q.csv");
  succeed("matlift solve arcs.csv --root r --budget 3 -o r.csv -o r.graphml");
  succeed("matlift verify arcs.csv r.csv --root r");
  EXPECT_EQ(succeed("matlift info r.graphml --root r --weight new_weight --json").at("/initial"),
            "9");
}

TEST_F(CommonBases, VerifyFindsWhatIsWrong) {
  const auto fault_of = [&](const std::string& words) {
    return shell("matlift verify --json " + words).at("/faults/0/message");
  };
  succeed("matlift solve arcs.csv --root r --budget 3 -o p.json");
  EXPECT_THAT(fault_of("arcs.csv p.json --root x"), HasSubstr("it really is 7"));
  EXPECT_THAT(fault_of("arcs.csv p.json --budget max"), HasSubstr("short of the goal of 8"));
  write("back.csv", "source,target,raise\na,r,1\n");
  EXPECT_THAT(fault_of("arcs.csv back.csv --root r"), HasSubstr("is not in arcs.csv"));
  write("none.csv", "group,capacity,region,raise\np,1,north,0\n");
  EXPECT_THAT(fault_of(bids + "none.csv --budget max"), HasSubstr("unbounded"));
  // The marked set has the right size and weight, but both of its bids are from the north.
  write("bids.csv", "group,capacity,region,weight\np,1,north,1\nq,1,north,1\nq,1,south,1\n");
  write(
      "marks.csv",
      "group,capacity,region,raise,in_base_before\np,1,north,0,1\nq,1,north,0,1\nq,1,south,0,0\n");
  EXPECT_THAT(fault_of(bids + "marks.csv"), HasSubstr("does not mark a lightest base"));
}

TEST_F(CommonBases, WhatCannotBeAnsweredIsRefused) {
  for (const std::string command : {"interdict --budget 1", "protect --budget 1 --against 1",
                                    "strength", "kcut -k 2", "components --budget 1", "critical",
                                    "sensitivity", "check", "lower --budget 1", "curve --lower"}) {
    expect_refusal("matlift " + command + " arcs.csv --root r", "leave out --root");
    expect_refusal("matlift " + command + " arcs.csv --quota source=1", "leave out --quota");
  }
  succeed("matlift interdict arcs.csv --budget 1 -o hits.json");
  expect_refusal("matlift verify arcs.csv hits.json --root r", "leave out --root");
  const std::string solve = "matlift solve arcs.csv --budget 1 ";
  expect_refusal(solve + "--root r --quota source=1", "either it or --quota");
  expect_refusal(solve + "--quota source=1 --quota target=1", "more than once");
  expect_refusal(solve + "--root r --merge-arcs", "either it or --merge-arcs");
  expect_refusal(solve + "--root r --matroid cographic", "either it or --matroid");
  expect_refusal(solve + "--root r --solver lift", "'lift' cannot answer with --root or --quota");
  expect_refusal("matlift info examples/pipes.csv --root sprnig", "such as 'Spring', ");
}

TEST_F(CommonBases, AnArrowPointsAtItsArcsHead) {
  write("places.csv", "id,x,y\nwest,0,0\neast,1000,0\n");
  write("one.csv", "source,target,weight\neast,west,1\n");
  succeed(
      "matlift solve one.csv --nodes places.csv --crs planar --root east --budget 0 -o map.svg");
  const std::string picture = read("map.svg");
  std::smatch arrow;
  ASSERT_TRUE(std::regex_search(
      picture, arrow, std::regex(R"re(d="M([\d.]+) [\d.]+ ([\d.]+) [\d.]+ \1 [\d.]+")re")));
  EXPECT_LT(std::stod(arrow[2]), std::stod(arrow[1]));
  EXPECT_THAT(picture, HasSubstr("node that is a root"));
}

}  // namespace
}  // namespace matlift::test
