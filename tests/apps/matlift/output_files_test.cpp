#include <gmock/gmock.h>

#include "core/number_text.hpp"
#include "core/text.hpp"
#include "problem/plan_format.hpp"
#include "program.hpp"

namespace matlift::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

TEST(Numbers, DecimalsAreExactWhereTheyCanBe) {
  EXPECT_EQ(decimal({-2469, 2}), "-1234.5");
  EXPECT_EQ(decimal({1, Wide{1} << 30}), "0.000000000931322574615478515625");
  EXPECT_EQ(decimal({2, 3}), "0.66666666666666667");
  EXPECT_EQ(decimal({-1, 3000}), "-0.00033333333333333333");
  EXPECT_EQ(decimal(Rational(Wide{1} << 70) + Rational(1, 3)), "1180591620717411303424.3");
  EXPECT_EQ(lossless({1, 8}), "0.125");
  EXPECT_EQ(lossless({1, 3}), "1/3");
  EXPECT_EQ(lossless(100), "100");
  EXPECT_EQ(lossless(0), "0");
}

TEST(Numbers, PeopleGetSeparatorsAndFewDigits) {
  EXPECT_EQ(readable(-123456), "-123,456");
  EXPECT_EQ(readable({58, 7}), "8.28571");
  EXPECT_EQ(readable({10'000'000, 3}), "3,333,333.33");
  EXPECT_EQ(readable({1, 30'000'000}), "0.0000000333333");
}

TEST(Numbers, AGapNeverLooksSmallerThanItIs) {
  EXPECT_EQ(percent({1, 3}), "34%");
  EXPECT_EQ(percent({1, 40}), "2.5%");
  EXPECT_EQ(percent({1, 30'000'000}), "0.0000034%");
  EXPECT_EQ(percent(0), "0%");
}

TEST(Text, BadBytesAreReplacedOneByOne) {
  EXPECT_EQ(valid_utf8("ö\xC3(\xED\xA0\x80😀\xF0"), "ö\uFFFD(\uFFFD\uFFFD\uFFFD😀\uFFFD");
}

TEST(Text, OnlyWhatLooksLikeAFormulaIsGuarded) {
  for (const std::string text : {"=1+1", "+44", "-x", "-1+1", "-", "@a", "\t=1", "\r=1", " =1"}) {
    EXPECT_EQ(spreadsheet_text(text), "'" + text);
  }
  for (const std::string text : {"-5", "-0.25", "-1e3", "-1,5", "a=b", ""}) {
    EXPECT_EQ(spreadsheet_text(text), text);
  }
}

class Files : public ProgramTest {
 protected:
  Files() { write("in.csv", input_); }

  const std::string input_ =
      "source,target,weight,note\na,b,-1,=1+1\nb,@c,2,\"x, \"\"y\"\"\"\n@c,a,2,\n";
  const std::string solve_ = "matlift solve in.csv --budget 4 ";
};

TEST_F(Files, TheCsvRepeatsTheInputBesideThePlan) {
  succeed("matlift solve in.csv --budget 2 -o plan.CSV");
  EXPECT_EQ(read("plan.CSV"),
            "source,target,weight,note,raise,new_weight,in_base_before,in_base_after,raise_cost\n"
            "a,b,-1,\"'=1+1\",2,1,1,1,2\n"
            "b,\"'@c\",2,\"x, \"\"y\"\"\",0,2,1,1,0\n"
            "\"'@c\",a,2,,0,2,0,0,0\n");
}

TEST_F(Files, TheCsvHasOneStyleOfNumber) {
  write("de.csv", "from;to;weight;cost\na;b;-1.204,5;0,25\n");
  succeed("matlift solve de.csv --increase 0.2 -o plan.csv");
  EXPECT_THAT(read("plan.csv"), HasSubstr("\na,b,-1204.5,0.25,0.2,-1204.3,1,1,0.05\n"));
  write("de.csv", "from;to;weight;limit\na;b;12,4;7,5\n");
  succeed("matlift solve de.csv --budget 5 --step 5 --round-weights -o plan.csv");
  EXPECT_THAT(read("plan.csv"), HasSubstr("\na,b,12.4,7.5,5,15,1,1,5\n"));
}

TEST_F(Files, APlanCanBeSolvedAgain) {
  succeed(solve_ + "-o one.csv && matlift solve one.csv --weight new_weight --budget 3 -o two.csv");
  EXPECT_THAT(read("two.csv"),
              StartsWith("source,target,weight,note,input_raise,input_new_weight,"));
  succeed("matlift verify one.csv two.csv --weight new_weight --budget 3");
}

TEST_F(Files, TheInputIsNeverReplaced) {
  succeed("ln -s in.csv soft.csv && ln in.csv hard.csv");
  for (const std::string name : {"in.csv", "./in.csv", "soft.csv", "hard.csv"}) {
    expect_refusal(solve_ + "-o " + name, "would replace the input");
  }
  expect_refusal("matlift solve - --budget 4 -o in.csv <in.csv", "would replace the input");
  EXPECT_EQ(read("in.csv"), input_);
}

TEST_F(Files, ABadPathIsRefusedBeforeTheInputIsRead) {
  succeed("mkdir folder.csv && ln -s loop.csv loop.csv");
  const std::string command = "matlift solve absent.csv --budget 4 -o ";
  expect_refusal(command + "nowhere/plan.csv", "cannot write nowhere/plan.csv");
  expect_refusal(command + "in.csv/plan.csv", "cannot write in.csv/plan.csv");
  expect_refusal(command + "folder.csv", "cannot write folder.csv");
  expect_refusal(command + "loop.csv", "cannot write loop.csv");
  expect_refusal(command + "plan.xlsx", "end the name in .json");
}

TEST_F(Files, AFailedWriteKeepsTheEarlierFileAndPrintsTheAnswer) {
  write("plan.json", "earlier");
  const Outcome outcome =
      shell("{ (ulimit -f 0; " + solve_ + "-o plan.json 2>&1); echo exit $?; } | cat");
  EXPECT_THAT(outcome.out, HasSubstr("The minimum spanning tree rises"));
  EXPECT_THAT(outcome.out, HasSubstr("cannot write plan.json"));
  EXPECT_THAT(outcome.out, HasSubstr("exit 2"));
  EXPECT_EQ(read("plan.json"), "earlier");
  EXPECT_THAT(files(), ElementsAre("examples", "in.csv", "plan.json"));
}

TEST_F(Files, AFailedWriteToStandardOutputIsAnError) {
  expect_refusal(solve_ + ">/dev/full", "cannot write standard output");
  expect_refusal("matlift --help >/dev/full", "cannot write standard output");
}

TEST_F(Files, LinksAndPermissionsSurvive) {
  succeed("touch real.json && chmod 640 real.json && ln -s real.json link.json");
  const Outcome outcome = succeed("umask 022; " + solve_ + "--json -o link.json -o new.json");
  EXPECT_EQ(read("real.json"), outcome.out);
  EXPECT_EQ(succeed("stat -c %a real.json new.json; readlink link.json").out,
            "640\n644\nreal.json\n");
}

}  // namespace
}  // namespace matlift::test
