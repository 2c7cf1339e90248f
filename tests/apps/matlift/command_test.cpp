#include <gmock/gmock.h>

#include "commands/commands.hpp"
#include "program.hpp"

namespace matlift::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

using Usage = ProgramTest;
using Info = ProgramTest;

TEST_F(Usage, EveryCommandHasHelpWithAnExample) {
  const std::string overview = succeed("matlift --help").out;
  for (const app::Command& command : app::all_commands()) {
    const std::string name(command.name);
    const std::string examples(command.examples);
    EXPECT_THAT(overview, HasSubstr("\n  " + name + ' '));
    EXPECT_THAT(examples, HasSubstr("matlift " + name));
    EXPECT_THAT(succeed("matlift " + name + " --help").out,
                AllOf(HasSubstr("--json"), HasSubstr(examples.substr(0, examples.find('\n')))));
  }
}

TEST_F(Usage, TheExamplesRun) {
  for (const app::Command& command : app::all_commands())
    succeed("set -e\n" + std::string(command.examples));
}

TEST_F(Usage, PrintsTheVersion) {
  EXPECT_THAT(succeed("matlift --version").out,
              testing::MatchesRegex("matlift [0-9]+\\.[0-9]+\\.[0-9]+\n"));
}

TEST_F(Usage, RefusesBadUsageWithOneMessage) {
  expect_refusal("matlift", "give a command");
  expect_refusal("matlift slove", "'slove' is not a command");
  expect_refusal("matlift solve --budget 1", "FILE is required");
  const std::string solve = "matlift solve examples/network.csv ";
  expect_refusal(solve, "there is no goal");
  expect_refusal(solve + "--budget 1 --increase 2", "give only one");
  expect_refusal(solve + "--budget 1 --budget 2", "more than once");
  expect_refusal(solve + "--budget", "--budget");
  expect_refusal(solve + "--budget -1", "--budget: -1 is negative");
  expect_refusal(solve + "--budget 1,5", "'1,5' is not a number");
  expect_refusal(solve + "--bugdet 1", "unknown option --bugdet");
  expect_refusal(solve + "--budget 1 more.csv", "unexpected argument 'more.csv'");
  expect_refusal(solve + "--budget 1 --threads 0", "at least 1");
  expect_refusal(solve + "--budget 1 --time-limit soon", "--time-limit: 'soon'");
  expect_refusal(solve + "--budget 1 --continuous --step 2", "--continuous has no step");
  expect_refusal(solve + "--budget 1 --header --no-header", "contradict");
  expect_refusal(solve + "--budget 1 --weight ''", "--weight: the value is empty");
  expect_refusal(solve + "--budget 1 --solver swep", "sweep");
  expect_refusal(solve + "--budget 1 --param colour=red", "colour");
  write("endless.csv", "source,target,weight\na,b,1\n");
  expect_refusal("matlift solve endless.csv --budget 1e60", "too large");
}

TEST_F(Usage, RefusesBadInputWithItsLine) {
  write("nan.csv", "source,target,weight\na,b,1\nb,c,NaN\n");
  expect_refusal("matlift solve nan.csv --budget 1", "nan.csv, line 3");
  expect_refusal("matlift solve absent.csv --budget 1", "absent.csv");
  expect_refusal("matlift info examples/network.csv --max-elements 5", "--max-elements");
}

TEST_F(Usage, TakesANegativeTargetAndStandardInput) {
  write("low.csv", "source,target,weight\na,b,-9\n");
  EXPECT_EQ(succeed("matlift solve - --target -4 --json <low.csv").at("/cost"), "5");
}

TEST_F(Usage, PassesEveryReadingFlagOn) {
  write("odd.txt", "K\xF6ln:~b:c~:1,5:7:x\n~b:c~:K\xF6ln:1,5:7:x\n");
  const Outcome outcome = succeed(
      "matlift solve odd.txt --budget max --json --format csv --delimiter : --quote '~' "
      "--decimal comma --encoding latin-1 --no-header --columns p,q,km,fee,tag --ends q,p "
      "--weight km --cost fee --limit 200% --id tag --merge-arcs --step 2 --round-weights");
  EXPECT_EQ(outcome.at("/problem/elements"), "1");
  EXPECT_EQ(outcome.at("/plan/0/id"), "x");
  EXPECT_EQ(outcome.at("/plan/0/source"), "b:c");
  EXPECT_EQ(outcome.at("/plan/0/target"), "Köln");
  EXPECT_EQ(outcome.at("/plan/0/weight"), "2");
  EXPECT_EQ(outcome.at("/problem/columns/cost"), "fee");
  EXPECT_EQ(outcome.at("/problem/flags/limit"), "200%");
}

TEST_F(Info, ShowsHowAFileWasRead) {
  write("roads.csv", "From;To;Length;Limit\na;b;1,5;\nb;c;2;4\nd;e;-1;\n");
  EXPECT_EQ(succeed("matlift info roads.csv | tail -n +3").out,
            "columns        From, To, Length and Limit\n"
            "used           ends 'From' and 'To', weight 'Length', cost 1, limit 'Limit'\n"
            "size           3 edges, 5 nodes, 2 components\n"
            "weights        -1 to 2\n"
            "costs          1\n"
            "limits         4, on 1 edge\n"
            "step           0.1\n"
            "matroid        graphic\n"
            "rank           3\n"
            "lightest base  2.5\n");
  const Outcome outcome = succeed("matlift info roads.csv --json");
  EXPECT_EQ(outcome.at("/dialect/delimiter"), ";");
  EXPECT_EQ(outcome.at("/components"), "2");
  EXPECT_EQ(outcome.at("/exact/initial"), "5/2");
  EXPECT_EQ(outcome.at("/limits"), R"({"count":1,"least":4,"most":4})");
}

}  // namespace
}  // namespace matlift::test
