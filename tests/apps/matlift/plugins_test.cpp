#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

const char* const with_faulty = " --plugin '" FAULTY "' --matroid faulty";

using Plugins = ProgramTest;

class Check : public ProgramTest {
 protected:
  Check() { write("three.csv", "weight\n1\n2\n3\n"); }
};

TEST_F(Plugins, ListsColumnsParametersAndPaths) {
  EXPECT_THAT(succeed("matlift plugins").out,
              AllOf(HasSubstr("\n  graphic: "), HasSubstr("column     source"),
                    HasSubstr("parameter  rank (required)"), HasSubstr("parameter  improve=yes"),
                    HasSubstr("/lib/matlift/sweep.so\n")));
}

TEST_F(Plugins, ListsThemInJson) {
  const Outcome outcome = succeed("matlift plugins --json --plugin '" FAULTY "'");
  EXPECT_EQ(outcome.at("/plugins/0/name"), "cographic");
  EXPECT_EQ(outcome.at("/plugins/0/columns/1/name"), "target");
  EXPECT_EQ(outcome.at("/plugins/1/name"), "faulty");
  EXPECT_EQ(outcome.at("/plugins/1/kind"), "matroid");
  EXPECT_EQ(outcome.at("/plugins/1/parameters/0/default"), "null");
  EXPECT_EQ(outcome.at("/plugins/1/parameters/1/default"), "0");
  EXPECT_EQ(outcome.at("/warnings"), "[]");
}

TEST_F(Plugins, ABrokenOneIsAnErrorIfAskedForAndOtherwiseAWarning) {
  write("broken.so", "text");
  const Outcome asked = shell("matlift plugins --plugin broken.so");
  EXPECT_EQ(asked.exit_code, 3);
  EXPECT_THAT(asked.err, HasSubstr("broken.so: it is not a library"));
  EXPECT_THAT(succeed("MATLIFT_PLUGIN_PATH=. matlift solve examples/network.csv --budget 5").err,
              HasSubstr("warning: cannot load the plugin"));
  EXPECT_EQ(succeed("matlift plugins").err, "");
}

TEST_F(Check, PassesTheBuiltInMatroids) {
  write("all.csv",
        "source,target,group,capacity,groups,slots,release,deadline,vector\n"
        "a,b,x,1,all:3/x:1,s,1,1,1 0 0\n"
        "b,c,x,1,all:3/x:1,s|t,1,2,0 1 0\n"
        "c,a,y,2,all:3/y:2,t,2,2,1 1 0\n"
        "c,d,y,2,all:3/y:2,u|v,3,4,0 0 1\n"
        "d,c,y,2,all:3/y:2,u,3,3,0 0 2\n"
        "d,d,z,0,all:3,v,4,4,0 0 0\n");
  for (const char* matroid :
       {"graphic", "cographic", "uniform --param rank=3", "partition", "laminar", "transversal",
        "scheduling", "linear --param field=2", "linear --param field=rational"}) {
    const Outcome outcome =
        succeed(std::string("matlift check all.csv --json --samples 50 --matroid ") + matroid);
    EXPECT_EQ(outcome.at("/status"), "passed") << matroid;
    EXPECT_EQ(outcome.at("/tests/0/samples"), "50");
  }
}

TEST_F(Check, PrintsACounterexampleWithItsRows) {
  const std::string command =
      std::string("matlift check three.csv --param fault=path") + with_faulty;
  const Outcome text = shell(command);
  EXPECT_EQ(text.exit_code, 3);
  EXPECT_THAT(text.prose(), HasSubstr("{1} and the larger {0, 2} are independent"));
  EXPECT_THAT(text.out, testing::ContainsRegex("element +line\n +0 +2\n"));
  const Outcome json = shell(command + " --json");
  EXPECT_EQ(json.at("/status"), "failed");
  EXPECT_EQ(json.at("/tests/0/counterexample/elements"), "[0,1,2]");
}

TEST_F(Check, SaysWhenTheTimeRanOut) {
  const Outcome outcome = succeed("matlift check examples/network.csv --time-limit 0 --json");
  EXPECT_EQ(outcome.at("/status"), "untested");
  EXPECT_EQ(outcome.at("/stopped"), "time-limit");
}

TEST_F(Check, AMatroidThatThrowsIsNamedByEveryCommand) {
  for (const char* command : {"solve --budget 1", "info", "curve", "critical", "strength"}) {
    const Outcome outcome =
        shell(std::string("matlift ") + command + " three.csv --param fault=throw" + with_faulty);
    EXPECT_EQ(outcome.exit_code, 3) << command;
    EXPECT_THAT(outcome.err, HasSubstr("matroid plugin 'faulty' failed: no answer")) << command;
  }
}

TEST_F(Check, ABrokenAxiomEndsInAnAnswerOrNamesTheMatroid) {
  write("eight.csv", "weight,cost,limit\n0,1,\n0,3,2\n1,2,\n1,5,\n2,1,5\n0,4,\n3,2,\n1,1,\n");
  int blamed = 0;
  for (const char* command :
       {"solve --budget 25", "solve --increase 7 --solver lift", "solve --budget 25 --solver exact",
        "curve", "critical", "strength"}) {
    for (int seed = 0; seed < 10; ++seed) {
      const std::string line = std::string("timeout 60 matlift ") + command + " eight.csv" +
                               with_faulty + " --param seed=" + std::to_string(seed) +
                               " --param fault=" + (seed % 2 == 0 ? "noise" : "conflicts");
      const Outcome outcome = shell(line);
      if (outcome.exit_code == 0 || outcome.exit_code == 1) continue;
      EXPECT_EQ(outcome.exit_code, 3) << line;
      EXPECT_THAT(outcome.err, HasSubstr("matroid plugin 'faulty' failed")) << line;
      ++blamed;
    }
  }
  EXPECT_GT(blamed, 10);
}

}  // namespace
}  // namespace matlift::test
