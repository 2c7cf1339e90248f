#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Solve : public ProgramTest {
 protected:
  Solve() {
    // Raising a-b costs 2 a unit up to weight 5; beyond it a-c, at 1 more, must rise too.
    write("triangle.csv", "source,target,weight,cost\na,b,1,2\nb,c,2,7\na,c,5,1\n");
    write("tenths.csv", "source,target,weight,cost\na,b,0.1,0.02\nb,c,0.2,0.07\na,c,0.5,0.01\n");
  }

  Outcome scripted(const std::string& arguments) const {
    return shell(R"(matlift solve --plugin "$SCRIPTED" --solver scripted )" + arguments);
  }
};

TEST_F(Solve, AnswersABudgetInPlainWords) {
  const Outcome outcome = succeed("matlift solve triangle.csv --budget 11");
  EXPECT_EQ(outcome.out,
            "The minimum spanning tree rises from 3 to 8 (+5), at a cost of 11 out of 11.\n"
            "This is optimal: no plan within the budget adds more.\n"
            "At the margin, one more unit of increase costs 3.\n"
            "\n"
            "2 raises:\n"
            "  edge   weight  raise  new weight  cost\n"
            "  a - b       1     +5           6    10\n"
            "  a - c       5     +1           6     1\n"
            "\n"
            "Read 3 edges from triangle.csv: ends 'source' and 'target', weight 'weight', cost "
            "'cost', no limit;\nsteps of 1.\n");
  EXPECT_EQ(outcome.err, "");
}

TEST_F(Solve, RecordsTheQuestionAndTheAnswerInJson) {
  const Outcome outcome = succeed("matlift solve triangle.csv --budget 9 --continuous --json");
  EXPECT_EQ(outcome.at("/schema_version"), "1");
  EXPECT_EQ(outcome.at("/problem/budget"), "9");
  EXPECT_EQ(outcome.at("/problem/step"), "null");
  EXPECT_EQ(outcome.at("/problem/columns/cost"), "cost");
  EXPECT_EQ(outcome.at("/status"), "optimal");
  EXPECT_EQ(outcome.at("/exact/increase"), "13/3");
  EXPECT_EQ(outcome.at("/exact/final"), "22/3");
  EXPECT_EQ(outcome.at("/price"), "3");
  EXPECT_EQ(outcome.at("/stopped"), "null");
  EXPECT_EQ(outcome.at("/plan/1"),
            R"({"element":2,"exact":{"raise":"1/3"},"raise":0.3333333333333333,"source":"a",)"
            R"("target":"c","weight":5})");
}

TEST_F(Solve, CountsGoalsAndAnswersInTheUsersUnits) {
  for (const std::string goal : {"--budget 0.011", "--increase 0.5", "--target 0.8"}) {
    const Outcome outcome = succeed("matlift solve tenths.csv --json " + goal);
    EXPECT_EQ(outcome.at("/problem/step"), "0.1");
    EXPECT_EQ(outcome.at("/exact/increase"), "1/2");
    EXPECT_EQ(outcome.at("/exact/cost"), "11/1000");
    EXPECT_EQ(outcome.at("/exact/price"), "3/100");
    EXPECT_EQ(outcome.at("/exact/bound"), goal.starts_with("--budget") ? "1/2" : "11/1000");
  }
}

TEST_F(Solve, WordsTheGuaranteeInTheUsersUnits) {
  EXPECT_EQ(succeed("matlift solve tenths.csv --budget 0.012 --json").at("/guarantee"),
            "increase >= opt/2 - 0.1");
  EXPECT_THAT(succeed("matlift solve tenths.csv --increase 0.5 --json").at("/guarantee"),
              StartsWith("cost <= "));
}

TEST_F(Solve, NeverRoundsAWholeNumber) {
  write("big.csv", "source,target,weight\na,b,1000000000000000001\n");
  const Outcome outcome = succeed("matlift solve big.csv --budget 1e20 --json");
  EXPECT_THAT(outcome.out, HasSubstr(R"("final": 101000000000000000001,)"));
}

TEST_F(Solve, BuysAllThatTheLimitsAllow) {
  const Outcome outcome = succeed("matlift solve triangle.csv --limit 2 --budget max --json");
  EXPECT_EQ(outcome.at("/problem/budget"), "max");
  EXPECT_EQ(outcome.at("/increase"), "4");
  EXPECT_EQ(outcome.at("/cost"), "18");
}

TEST_F(Solve, SaysWhatIsWithinReachOfAnInfeasibleTarget) {
  const std::string command = "matlift solve tenths.csv --limit 0.2 --target 5";
  EXPECT_THAT(shell(command).prose(), HasSubstr("rise by at most 0.4, from 0.3 to 0.7"));
  const Outcome outcome = shell(command + " --json");
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_EQ(outcome.at("/status"), "infeasible");
  EXPECT_EQ(outcome.at("/exact/reachable"), "2/5");
  EXPECT_EQ(outcome.at("/bound"), "null");
}

TEST_F(Solve, NamesTheFreeElementsOfAnUnboundedBudget) {
  write("free.csv", "source,target,weight,cost\na,b,1,3\nb,c,1,0\n");
  EXPECT_THAT(shell("matlift solve free.csv --budget 1").prose(), HasSubstr("no cost (b - c)"));
  const Outcome outcome = shell("matlift solve free.csv --budget 1 --json");
  EXPECT_EQ(outcome.exit_code, 1);
  EXPECT_EQ(outcome.at("/status"), "unbounded");
  EXPECT_EQ(outcome.at("/free_elements"), "[1]");
}

TEST_F(Solve, PointsOutABridgeThatTakesTheBudget) {
  write("tail.csv", read("triangle.csv") + "c,d,4,1\n");
  for (const std::string path : {"", " --oracle-only"}) {
    EXPECT_THAT(succeed("matlift solve tail.csv --budget 50" + path).prose(),
                AllOf(HasSubstr("All of the spending goes to 1 bridge without a limit (c - d)"),
                      HasSubstr("--limit")));
    EXPECT_EQ(succeed("matlift solve tail.csv --budget 50 --limit 60 --json" + path).at("/hint"),
              "null");
    EXPECT_EQ(succeed("matlift solve triangle.csv --budget 50 --json" + path).at("/hint"), "null");
  }
}

TEST_F(Solve, ReturnsTheBestPlanSoFarAtTheTimeLimit) {
  const std::string arguments = "triangle.csv --budget 9 --param act=wait --time-limit 0.01";
  const Outcome outcome = scripted(arguments + " --json");
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_EQ(outcome.at("/stopped"), "time-limit");
  EXPECT_EQ(outcome.at("/status"), "feasible");
  EXPECT_THAT(scripted(arguments).prose(),
              AllOf(HasSubstr("more than 8, so the gap to the best is at most 100%"),
                    HasSubstr("stopped at the time limit")));
}

TEST_F(Solve, ReturnsAndSavesTheBestPlanSoFarOnCtrlC) {
  const Outcome outcome =
      scripted("triangle.csv --budget 9 --param act=interrupt --json -o p.json");
  EXPECT_EQ(outcome.exit_code, 0);
  EXPECT_EQ(outcome.at("/stopped"), "interrupt");
  EXPECT_EQ(read("p.json"), outcome.out);
}

TEST_F(Solve, TracesLiftsInTheUsersUnits) {
  const std::string arguments = "tenths.csv --budget 1 --param act=lift --trace";
  const Outcome outcome = scripted(arguments + " --json");
  EXPECT_EQ(outcome.at("/trace/0/set"), "[0,2]");
  EXPECT_EQ(outcome.at("/trace/0/exact"),
            R"({"amount":"3/10","balance":"11/1000","inc_cost":"1/20","tolerance":"7/10"})");
  EXPECT_THAT(scripted(arguments).out,
              HasSubstr("1         1        0.7      0.05     0.3    0.011  a - b and a - c\n"));
}

TEST_F(Solve, WarnsThatTheSweepHasNoLiftsToTrace) {
  const Outcome outcome = succeed("matlift solve triangle.csv --budget 9 --trace --json");
  EXPECT_THAT(outcome.err, HasSubstr("--solver lift"));
  EXPECT_THAT(outcome.at("/warnings/0"), HasSubstr("--solver lift"));
}

TEST_F(Solve, PassesOnThreadsAndWithholdsFastPaths) {
  const std::string arguments = "triangle.csv --budget 9 --param act=tell";
  EXPECT_THAT(scripted(arguments).err, HasSubstr("threads 0, fast paths"));
  EXPECT_THAT(scripted(arguments + " --threads 3 --oracle-only").err,
              HasSubstr("threads 3, oracle only"));
}

TEST_F(Solve, GivesTheSameOutputWithAnyThreads) {
  const std::string command = "matlift solve examples/network.csv --budget 500 --json --threads ";
  EXPECT_EQ(succeed(command + "1").out, succeed(command + "4").out);
}

TEST_F(Solve, BlamesASolverWhosePlanFailsTheCheck) {
  const Outcome outcome = scripted("triangle.csv --budget 9 --param act=overspend -o plan.json");
  EXPECT_EQ(outcome.exit_code, 3);
  EXPECT_EQ(outcome.out, "");
  EXPECT_THAT(outcome.err, AllOf(HasSubstr("scripted"), HasSubstr("more than the budget")));
  EXPECT_THAT(files(), Not(testing::Contains("plan.json")));
}

TEST_F(Solve, ShowsAnEdgesIdOnlyIfIdsTellEdgesApart) {
  write("ids.csv", "id,source,target\n0,a,b\n1,b,c\n");
  const std::string command = "matlift solve ids.csv --limit 1 --budget max";
  EXPECT_THAT(succeed(command).out, HasSubstr("\n  0 (a - b) "));
  edit("ids.csv", "1,b", "0,b");
  EXPECT_THAT(succeed(command).out, HasSubstr("\n  a - b "));
}

TEST_F(Solve, ShowsNamesWithoutObeyingThem) {
  write("odd.csv", "source,target\n\"a\x1b[2J\",\"b\"\"\\\"\n");
  EXPECT_THAT(succeed("matlift solve odd.csv --budget 1").out,
              AllOf(HasSubstr("a\\x1b[2J"), Not(HasSubstr("\x1b"))));
  const Outcome outcome = succeed("matlift solve odd.csv --budget 1 --json");
  EXPECT_EQ(outcome.at("/plan/0/source"), "a\x1b[2J");
  EXPECT_EQ(outcome.at("/plan/0/target"), "b\"\\");
}

TEST_F(Solve, WritesValidJsonForAFileNameThatIsNotUtf8) {
  write("caf\xE9.csv", read("triangle.csv"));
  EXPECT_EQ(succeed("matlift solve caf*.csv --budget 1 --json").at("/problem/input"),
            "caf\uFFFD.csv");
}

}  // namespace
}  // namespace matlift::test
