#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Losses : public ProgramTest {
 protected:
  Losses() {
    // A triangle with a short spur at a, and a long one at c. Most people live at x.
    write("net.csv",
          "source,target,weight,cost,wall\n"
          "a,x,1,1,1\na,b,1,1,5\nb,c,2,1,1\na,c,6,1,1\nc,y,3,1,1\ny,z,4,1,1\n");
    write("towns.csv", "id,people\na,1\nb,2\nc,3\nx,9.5\ny,\nz,4\n");
  }

  std::string fault_of(const std::string& plan) const {
    const Outcome result = shell("matlift verify net.csv --json " + plan);
    EXPECT_EQ(result.exit_code, 1) << result.err;
    return result.at("/faults/0/message");
  }
};

TEST_F(Losses, ASplitIsOneThatCutsOffMuch) {
  const Outcome by_nodes = shell("matlift interdict net.csv --budget 1 --json");
  EXPECT_EQ(by_nodes.at("/status"), "unbounded");
  EXPECT_EQ(by_nodes.at("/plan/0/target"), "y");
  EXPECT_EQ(by_nodes.at("/cut_off"), "2");
  EXPECT_THAT(shell("matlift interdict net.csv --budget 1 --nodes towns.csv --load people").prose(),
              AllOf(HasSubstr("cuts off 9.5 of 'people' at 1 node: x."),
                    HasSubstr("--keep-connected"), HasSubstr("--penalty P")));
}

TEST_F(Losses, KeepingConnectedSparesTheBridges) {
  const Outcome result =
      succeed("matlift interdict net.csv --budget 9 --keep-connected --json -o p.json -o p.csv");
  EXPECT_EQ(result.at("/increase"), "5");
  EXPECT_EQ(result.at("/status"), "optimal");
  succeed("matlift verify net.csv p.json && matlift verify net.csv p.csv --keep-connected");
  EXPECT_EQ(
      shell("matlift interdict net.csv --increase 6 --keep-connected --json").at("/reachable"),
      "5");
  shell("matlift interdict net.csv --budget 1 -o split.csv");
  EXPECT_THAT(fault_of("split.csv --keep-connected"), HasSubstr("--keep-connected forbids"));
}

TEST_F(Losses, APenaltyWeighsEachSplit) {
  const Outcome result =
      succeed("matlift interdict net.csv --budget 1 --penalty 22/3 --json -o p.json -o p.csv");
  EXPECT_EQ(result.at("/exact/increase"), "19/3");
  EXPECT_EQ(result.at("/rank_lost"), "1");
  EXPECT_EQ(result.at("/cut_off"), "1");
  for (const std::string plan : {"p.json", "p.csv --penalty 22/3"})
    EXPECT_EQ(succeed("matlift verify --json net.csv " + plan).at("/exact/increase"), "19/3");
  EXPECT_THAT(fault_of("p.json --penalty 8"), HasSubstr("it really is 7"));
  const std::string interdict = "matlift interdict net.csv --budget 1 ";
  expect_refusal(interdict + "--penalty 5.9", "less than a - c weighs");
  expect_refusal(interdict + "--penalty 7 --limit 2", "give at least 8");
  expect_refusal(interdict + "--penalty 7 --keep-connected", "keep one");
  expect_refusal(interdict + "--penalty 1e30", "too many digits");
}

TEST_F(Losses, ProtectionHoldsTheWorstAttackDown) {
  const std::string protect = "matlift protect net.csv --against 1 --keep-connected --json ";
  const Outcome result = succeed(protect + "--budget 1 -o p.json -o p.csv");
  EXPECT_EQ(result.at("/plan/0/element"), "1");
  EXPECT_EQ(result.at("/attack/0/element"), "2");
  EXPECT_EQ(result.at("/unprotected"), "5");
  EXPECT_EQ(result.at("/increase"), "4");
  EXPECT_EQ(result.at("/bound"), "4");
  EXPECT_EQ(succeed(protect + "--budget 4 --protection-cost wall").at("/plan"), "[]");
  EXPECT_EQ(succeed(protect + "--budget 3 --protection-cost 0.5*wall").at("/increase"), "0");

  succeed("matlift verify net.csv p.json && matlift verify net.csv p.csv --budget 1 --against 1");
  EXPECT_THAT(fault_of("p.json --protection-cost wall"), HasSubstr("cost is 5, over the budget"));
  EXPECT_THAT(fault_of("p.csv --against 0.5"), HasSubstr("The attack costs 1"));
  edit("p.json", R"("exact": {"initial": "11", "increase": "4")",
       R"("exact": {"initial": "11", "increase": "3")");
  EXPECT_THAT(fault_of("p.json"), HasSubstr("the saved attack does more"));
  edit("p.csv", "b,c,2,1,1,,,1,0,1,1,0", "b,c,2,1,1,,,1,0,1,1,1");
  EXPECT_THAT(fault_of("p.csv"), HasSubstr("hits b - c, which is protected"));
}

TEST_F(Losses, ProtectionSaysWhenItCannotPreventASplit) {
  const Outcome result = shell("matlift protect net.csv --budget 2 --against 1");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.prose(), AllOf(HasSubstr("can split the network"), HasSubstr("--penalty P")));
  EXPECT_EQ(succeed("matlift protect net.csv --budget 3 --against 1 --json").at("/increase"), "5");
  expect_refusal("matlift protect net.csv --budget 2", "--against");
}

TEST_F(Losses, BridgesAreRankedByWhatTheyCutOff) {
  EXPECT_THAT(succeed("matlift sensitivity net.csv").prose(),
              HasSubstr("The worst is c - y, which cuts off 2 nodes."));
  const Outcome result =
      succeed("matlift sensitivity net.csv --nodes towns.csv --load people --json");
  EXPECT_EQ(result.at("/elements/0/target"), "x");
  EXPECT_EQ(result.at("/elements/0/cut_off"), "9.5");
  EXPECT_EQ(result.at("/elements/1/cut_off"), "4");
}

TEST_F(Losses, NodesAreRankedToo) {
  succeed("matlift sensitivity net.csv --of nodes -o n.csv -o n.html -o n.svg");
  EXPECT_EQ(read("n.csv"),
            "node,label,cut_off,change\n"
            "c,c,2,-5\na,a,1,-2\ny,y,1,-7\nb,b,0,3\nx,x,0,-1\nz,z,0,-4\n");
  EXPECT_THAT(
      succeed("matlift sensitivity net.csv --of nodes --nodes towns.csv --load people").prose(),
      HasSubstr("The worst loss is a, which cuts off 9 of 'people'."));
  expect_refusal("matlift sensitivity net.csv --of nodes --matroid cographic", "for a graph");
  expect_refusal("matlift sensitivity net.csv --of nodes -o n.graphml", "end the name in .json");
}

TEST_F(Losses, ALoadMustBeOneNumberForANode) {
  const std::string command = "matlift sensitivity net.csv --load people";
  expect_refusal(command, "--nodes FILE");
  write("other.csv", "id,name\na,A\n");
  expect_refusal(command + " --nodes other.csv", "no column 'people'");
  write("other.csv", "id,people\na,1\nb,-2\n");
  expect_refusal(command + " --nodes other.csv", "node 'b'");
  write("other.csv", "id,people\na,1\na,2\n");
  expect_refusal(command + " --nodes other.csv", "line 3");
}

TEST_F(Losses, AQuestionWithoutAnAnswerHalfwayEndsAtTheTimeLimit) {
  for (const std::string question : {"strength", "sensitivity --of nodes"}) {
    const Outcome result =
        shell("matlift generate grid 20000 | matlift " + question + " - --time-limit 0");
    EXPECT_EQ(result.exit_code, 3);
    EXPECT_THAT(result.err, HasSubstr("before it had any answer"));
  }
}

}  // namespace
}  // namespace matlift::test
