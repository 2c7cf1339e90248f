#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Lowering : public ProgramTest {
 protected:
  Lowering() {
    // The edge a - c is cheap, but must fall by 0.3 before it joins the tree.
    write("net.csv",
          "source,target,weight,cost,limit\na,b,1.0,4,0.3\nb,c,1.2,5,9\na,c,1.5,1,1.1\n");
  }

  std::string fault_in(const std::string& plan) const {
    const Outcome result = shell("matlift verify net.csv --json " + plan);
    EXPECT_EQ(result.exit_code, 1) << result.err;
    return result.at("/faults/0/message");
  }
};

TEST_F(Lowering, CountsInTheUsersUnitsInEachModel) {
  const auto decrease = [&](const std::string& flags) {
    const Outcome result = succeed("matlift lower net.csv --json -o p.json -o p.csv " + flags);
    succeed("matlift verify net.csv p.json && matlift verify net.csv p.csv --decrease 0.1");
    EXPECT_EQ(result.at("/status"), "optimal");
    return result.at("/exact/decrease") + " for " + result.at("/exact/cost");
  };
  EXPECT_EQ(decrease("--budget 0.85"), "1/2 for 4/5");
  EXPECT_EQ(decrease("--budget 0.85 --continuous"), "11/20 for 17/20");
  EXPECT_EQ(decrease("--budget 4.5 --all-or-nothing"), "4/5 for 1");
  EXPECT_EQ(decrease("--decrease 50% --solver exact"), "11/10 for 23/10");
  EXPECT_EQ(decrease("--target 0.5 --all-or-nothing"), "9/5 for 6");
  EXPECT_EQ(decrease("--budget max"), "9/5 for 71/10");
}

TEST_F(Lowering, NamesTheTreeToBuild) {
  EXPECT_THAT(succeed("matlift lower net.csv --budget 1").prose(),
              HasSubstr("The tree to build takes in a - c, and leaves out b - c."));
  EXPECT_EQ(succeed("matlift lower net.csv --budget 1 --json").at("/base"), "[0,2]");
}

TEST_F(Lowering, StrengthensAMaximumTreeOnlyWithinLimits) {
  const std::string command = "matlift lower net.csv --weight=-weight --budget max --json";
  EXPECT_EQ(succeed(command).at("/final"), "-12.8");
  EXPECT_EQ(succeed(command + " --limit none").at("/decrease"), "0");
}

TEST_F(Lowering, SaysHowFarATargetIsOutOfReach) {
  const Outcome result = shell("matlift lower net.csv --target 0.3 --json -o page.html");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_EQ(result.at("/reachable"), "1.8");
  EXPECT_THAT(read("page.html"), AllOf(HasSubstr("allow no less than 0.4"), HasSubstr("-1.9")));
}

TEST_F(Lowering, VerifyFindsWhatIsWrong) {
  write("deep.csv", "source,target,drop\nb,c,1.3\n");
  EXPECT_EQ(fault_in("deep.csv"), "The drop of b - c is 1.3, over its limit of 1.2.");
  write("part.csv", "source,target,drop,lowered\nb,c,1,1\n");
  EXPECT_EQ(fault_in("part.csv"), "The plan drops b - c by 1, but a full drop drops it by 1.2.");
  succeed("matlift lower net.csv --budget 1 -o p.json");
  EXPECT_EQ(fault_in("p.json --target 1"), "The final weight is 1.5, short of the goal of 1.");
  EXPECT_EQ(fault_in("p.json --budget max"), "The decrease is 0.7, short of the goal of 1.8.");
  edit("p.json", "[0, 2]", "[1, 2]");
  EXPECT_EQ(fault_in("p.json"), "The saved base is not a lightest one.");
}

TEST_F(Lowering, VerifiesTheSavedBaseOfACographicMatroid) {
  succeed("matlift lower net.csv --matroid cographic --budget 1 -o p.json -o p.csv");
  succeed("matlift verify net.csv p.json && matlift verify net.csv p.csv --matroid cographic");
  write("net.csv", "source,target,weight\na,b,1\nb,c,1\na,c,1\nc,d,1\n");
  succeed("matlift lower net.csv --matroid cographic --budget 0 -o p.json");
  succeed("matlift verify net.csv p.json");
  edit("p.json", "[0]", "[3]");
  EXPECT_EQ(fault_in("p.json"), "The saved base is not a lightest one.");
}

TEST_F(Lowering, ACutOfATableWithDropsIsStillACut) {
  write("net.csv", "source,target,weight,drop\na,b,1,7\nb,c,2,7\n");
  write("cut.csv",
        "source,target,weight,drop,cut,source_part,target_part\na,b,1,7,1,2,1\nb,c,2,7,0,1,1\n");
  EXPECT_EQ(succeed("matlift verify net.csv cut.csv --json").at("/components"), "2");
}

TEST_F(Lowering, HasACurveOfPlans) {
  const Outcome result = succeed("matlift curve net.csv --lower --all-or-nothing --json");
  EXPECT_EQ(result.at("/points/1/cost") + ' ' + result.at("/points/1/decrease"), "1 0.8");
  succeed("matlift curve net.csv --lower -o c.csv -o c.html -o c.svg");
  EXPECT_THAT(read("c.csv"), AllOf(HasSubstr("cost,decrease,final"), HasSubstr("\n1.1,0.8,1.4,")));
}

TEST_F(Lowering, KeepsAPlanAtTheTimeLimit) {
  succeed("matlift generate hubs 3000 -o hubs.csv");
  const Outcome result = succeed(
      "matlift lower hubs.csv --decrease 30% --solver exact --time-limit 0 --json -o p.json");
  EXPECT_EQ(result.at("/stopped") + ' ' + result.at("/status"), "time-limit feasible");
  succeed("matlift verify hubs.csv p.json");
}

TEST_F(Lowering, RefusesWhatDoesNotApply) {
  expect_refusal("matlift lower net.csv", "--decrease D");
  expect_refusal("matlift lower net.csv --budget 1 --all-or-nothing --step 0.1",
                 "leave out --step");
  expect_refusal("matlift lower net.csv --budget 1 --all-or-nothing --continuous",
                 "leave out --continuous");
  expect_refusal("matlift lower net.csv --budget 1 --solver sweep", "cannot answer 'lower'");
  expect_refusal("matlift lower net.csv --budget 1 --root a", "one matroid");
  expect_refusal("matlift curve net.csv --lower --root a", "one matroid");
  expect_refusal("matlift curve net.csv --all-or-nothing", "add --lower");
}

}  // namespace
}  // namespace matlift::test
