#include <array>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "program.hpp"
#include "support/seeded.hpp"

namespace matlift::test {
namespace {

using testing::HasSubstr;

class Verify : public ProgramTest {
 protected:
  Verify() {
    write("in.csv", "source,target,weight,cost,limit\na,b,1,2,6\nb,c,2,7,1\na,c,5,1,3\n");
    succeed("matlift solve in.csv --budget 11 -o plan.json -o plan.csv");
  }

  void expect_fault(const std::string& arguments, const std::string& check,
                    const std::string& part) const {
    SCOPED_TRACE(arguments);
    const Outcome outcome = shell("matlift verify --json " + arguments);
    ASSERT_EQ(outcome.exit_code, 1) << outcome.out << outcome.err;
    EXPECT_EQ(outcome.at("/valid"), "false");
    EXPECT_EQ(outcome.at("/faults/0/check"), check);
    EXPECT_THAT(outcome.at("/faults/0/message"), HasSubstr(part));
  }

  /// Expects the fault in a copy of a saved plan with one change.
  void expect_fault_after(const std::string& plan, std::string_view old_text,
                          std::string_view new_text, const std::string& check,
                          const std::string& part) const {
    write("changed", read(plan));
    edit("changed", old_text, new_text);
    expect_fault("in.csv changed", check, part);
  }
};

TEST_F(Verify, RecomputesBothKindsOfPlan) {
  for (const std::string plan : {"plan.json", "plan.csv", "- <plan.json"}) {
    const Outcome outcome = succeed("matlift verify --json in.csv " + plan);
    EXPECT_EQ(outcome.at("/valid"), "true");
    EXPECT_EQ(outcome.at("/exact"), R"({"cost":"11","final":"8","increase":"5","initial":"3"})");
  }
  EXPECT_THAT(succeed("matlift verify in.csv plan.json").out, HasSubstr("meets --budget 11"));
  EXPECT_THAT(succeed("matlift verify in.csv plan.csv").prose(), HasSubstr("none was checked"));
}

// Never change these files: they stand for the plans that users have saved.
TEST_F(Verify, OpensThePlansOfTheFirstRelease) {
  for (const std::string plan : {"plan.json", "plan.csv --weight km --limit 50% --budget 4"}) {
    const Outcome outcome =
        succeed(R"(cd "$SOURCE/tests/frozen/plans" && matlift verify --json network.csv )" + plan);
    EXPECT_EQ(outcome.at("/exact/increase"), "87/56");
    EXPECT_EQ(outcome.at("/exact/cost"), "4");
  }
  for (const std::string plan : {"whole.json", "whole.csv --weight km --step 0.25 --increase 3"}) {
    const Outcome outcome =
        succeed(R"(cd "$SOURCE/tests/frozen/plans" && matlift verify --json network.csv )" + plan);
    EXPECT_EQ(outcome.at("/exact/increase"), "3");
    EXPECT_EQ(outcome.at("/exact/cost"), "3/2");
  }
}

TEST_F(Verify, AcceptsWhatSolveSavesForSeededNetworks) {
  constexpr std::array names = {"a", "-1", "=b", "'=b", "#c", "d,e", "f;g", "ö", "01", "1"};
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    Random random(seed);
    std::string table = "source,target,weight,cost,limit\n";
    for (int edge = 0; edge < 16; ++edge) {
      const char* source = names[random.below(names.size())];
      const char* target = names[random.below(names.size())];
      const std::int64_t hundredths = random.between(-300, 900);
      const std::int64_t tenths = random.between(1, 70);
      table += fmt::format("\"{}\",\"{}\",{}e-2,{}e-1,{}\n", source, target, hundredths, tenths,
                           random.percent(50) ? "2.505" : "");
    }
    write("seeded.csv", table);
    const std::string goal = seed % 3 == 0 ? " --increase 1/3" : " --budget 37.1";
    const Outcome solved =
        succeed("matlift solve seeded.csv --names exact --json -o p.json -o p.csv" + goal +
                (seed % 2 == 0 ? " --continuous" : ""));
    for (const std::string& plan : {std::string("p.json"), "p.csv --names exact" + goal}) {
      const Outcome verified = succeed("matlift verify --json seeded.csv " + plan);
      EXPECT_EQ(verified.at("/exact/increase"), solved.at("/exact/increase")) << table;
      EXPECT_EQ(verified.at("/exact/cost"), solved.at("/exact/cost")) << table;
    }
  }
}

TEST_F(Verify, LosesNothingOfAThird) {
  succeed("matlift solve in.csv --budget 9 --continuous -o third.json -o third.csv");
  for (const std::string plan : {"third.json", "third.csv"}) {
    EXPECT_EQ(succeed("matlift verify in.csv --increase 13/3 --json " + plan).at("/exact/cost"),
              "9");
    expect_fault("in.csv --step 1 " + plan, "step", "13/3");
  }
}

TEST_F(Verify, TakesItsDefaultsFromTheSavedQuestion) {
  write("bare.txt", "7 a b 4\n8 b c 6\n9 a c 8\n");
  succeed(
      "matlift solve bare.txt --columns id,source,target,weight --cost 3 --limit 4 --step 2 "
      "--target 14 -o bare.json");
  const Outcome outcome = succeed("matlift verify bare.txt bare.json --json");
  EXPECT_EQ(outcome.at("/problem/target"), "14");
  EXPECT_EQ(outcome.at("/cost"), "12");
  succeed("matlift verify bare.txt bare.json --continuous");
}

TEST_F(Verify, UsesTheIndependenceTestForOtherMatroids) {
  write("bids.csv", "weight,cost\n1,1\n2,5\n9,1\n");
  succeed("matlift solve bids.csv --matroid uniform --param rank=2 --budget 3 -o b.json -o b.csv");
  EXPECT_EQ(succeed("matlift verify bids.csv b.json --json").at("/final"), "6");
  succeed("matlift verify bids.csv b.csv --matroid uniform --param rank=2 --increase 3");
  expect_fault("bids.csv b.json --param rank=1", "claim", "initial weight is 3");
}

TEST_F(Verify, ChecksTheGoal) {
  for (const std::string plan : {"in.csv plan.json", "in.csv plan.csv"}) {
    succeed("matlift verify --target 8 " + plan);
    expect_fault(plan + " --budget 10.99", "goal", "The cost is 11, over the budget of 10.99");
    expect_fault(plan + " --increase 6", "goal", "The increase is 5");
    expect_fault(plan + " --target 9", "goal", "The final weight is 8");
    expect_fault(plan + " --budget max", "goal", "short of the goal of 7");
    expect_fault(plan + " --budget max --limit none", "goal", "unbounded");
  }
  succeed("matlift solve in.csv --budget max -o most.json && matlift verify in.csv most.json");
  shell("matlift solve in.csv --budget 1 --cost 0 --limit none -o endless.json");
  expect_fault("in.csv endless.json", "goal", "unbounded, so it has no plan");
}

TEST_F(Verify, ChecksLimitsAndSteps) {
  const auto expect = [&](const std::string& raise, const std::string& check, const char* part) {
    write("own.csv", "source,target,raise\na,c," + raise + '\n');
    expect_fault("in.csv own.csv", check, part);
    write("own.json", R"({"plan": [{"element": 2, "raise": )" + raise + "}]}");
    expect_fault("in.csv own.json", check, part);
  };
  expect("4", "limit", "The raise of a - c is 4, over its limit of 3");
  expect("-1", "limit", "may only rise");
  expect("1.000000000000000000001", "step", "not a multiple of the step 1");
}

TEST_F(Verify, ChecksTheSavedClaims) {
  const std::string json = "plan.json";
  expect_fault_after(json, R"("increase": 5)", R"("increase": 6)", "claim", "increase is 6");
  expect_fault_after(json, R"("cost": "11")", R"("cost": "10")", "claim", "cost is 10");
  expect_fault_after(json, R"("raise": 5)", R"("raise": 4)", "claim", "saved as 4");
  expect_fault_after(json, R"("bound": 5)", R"("bound": 4)", "claim", "bound is wrong");
  expect_fault_after(json, "optimal", "feasible", "claim", "status is 'feasible'");
  expect_fault_after("plan.csv", "5,6,1,1", "5,7,1,1", "claim", "new_weight 7");
  expect_fault_after("plan.csv", "1,6,0,0", "1,6,1,0", "claim", "in_base_before");
  expect_fault_after("plan.csv", "5,6,1,1,10", "5,6,1,1,9", "claim", "raise_cost 9");
}

TEST_F(Verify, NoticesAPlanForAnotherFile) {
  const auto expect = [&](std::string_view old_text, std::string_view new_text, const char* part) {
    write("other.csv", read("in.csv"));
    edit("other.csv", old_text, new_text);
    expect_fault("other.csv plan.json", "file", part);
    expect_fault("other.csv plan.csv", "file", part);
  };
  expect("a,b,1", "a,b,0", "has weight '1', but in other.csv that is '0'");
  expect("a,b", "a,x", "target 'b'");
  expect("limit\n", "limit\nx,y,1,1,1\n", "other.csv has 4");
  expect_fault_after("plan.json", R"("element": 2)", R"("element": 3)", "file", "past the end");
  write("twice.json", R"({"plan": [{"element": 0, "raise": 1}, {"element": 0, "raise": 1}]})");
  expect_fault("in.csv twice.json", "file", "listed twice");
  write("nameless.csv", "raise\n1\n");
  expect_fault("in.csv nameless.csv", "file", "source and target");
}

TEST_F(Verify, ReadsAPlanThatASpreadsheetSortedAndSaved) {
  write("twins.csv", "source,target,weight,cost\n=a,b,1.50,2\n=a,b,1.50,1\n");
  write("sorted.csv",
        "\xEF\xBB\xBFsource;target;weight;cost;raise;exact_raise\r\n"
        "=a;b;1,5;1;0,666666667;2/3\r\n=a;b;1,5;2;0,5;0,5\r\n");
  EXPECT_EQ(succeed("matlift verify twins.csv sorted.csv --json").at("/exact/cost"), "5/3");
}

TEST_F(Verify, MatchesRowsExactlyBeforeLoosely) {
  write("twins.csv", "source,target,weight\na,b,1000000.000001\na,b,1000000.000002\n");
  succeed("matlift solve twins.csv --budget 0.999999 -o p.csv");
  succeed("(head -1 p.csv; tail -n +2 p.csv | sort -r) >sorted.csv");
  EXPECT_EQ(succeed("matlift verify twins.csv sorted.csv --json").at("/cost"), "0.999999");
  write("own.csv", "source,target,weight,raise\na,b,1000000.0000021,0\na,b,1000000.000001,1\n");
  EXPECT_EQ(succeed("matlift verify twins.csv own.csv --json").at("/exact/increase"), "1/1000000");
}

TEST_F(Verify, TakesEveryRowOfAPlanForData) {
  write("bids.csv", "id,weight\n\"# 1\",2\nAmber,3\nTotal,5\nZinc,9\n");
  write("own.csv", "id,weight,raise\n# 1,2,1\nAmber,3,1\nTotal,5,2\n");
  EXPECT_EQ(succeed("matlift verify bids.csv own.csv --matroid uniform --param rank=3 --json")
                .at("/cost"),
            "4");
}

TEST_F(Verify, FollowsTheFlagsThatShapeTheInput) {
  write("trips.csv", "from;to;km\na;b;1,5\nb;a;2\nb;c;4\na;c;9\nc;a;1\n");
  for (const std::string flags : {"--weight km --combine sum --increase 20%",
                                  "--weight=-km --cost '2*km' --combine min --increase 20%"}) {
    const Outcome solved = succeed("matlift solve trips.csv --json -o p.json -o p.csv " + flags);
    const bool is_sum = flags.find("sum") != std::string::npos;
    EXPECT_EQ(solved.at("/initial"), is_sum ? "7.5" : "-13");
    EXPECT_EQ(solved.at("/problem/increase"), is_sum ? "1.5" : "2.6");
    EXPECT_THAT(read("p.csv"), HasSubstr(is_sum ? "\na,b,3.5," : "\nb,a,2,"));
    for (const std::string& plan : {std::string("p.json"), "p.csv " + flags})
      EXPECT_EQ(succeed("matlift verify --json trips.csv " + plan).at("/cost"), solved.at("/cost"));
  }
}

TEST_F(Verify, MatchesAHandWrittenPlanByEveryColumnThatItRepeats) {
  write("roads.csv", "source,target,weight,road\na,b,5,M1\na,b,7,A5\n");
  write("own.csv", "source,target,road,raise\nb,a,A5,1\n");
  EXPECT_EQ(succeed("matlift verify roads.csv own.csv --json").at("/increase"), "0");
  write("bids.csv", "name,weight\nAcme,5\nBeta,6\nCo,7\n");
  const std::string bids = "bids.csv own.csv --matroid uniform --param rank=2";
  write("own.csv", "name,raise\nCo,2\n");
  EXPECT_EQ(succeed("matlift verify --json " + bids).at("/increase"), "0");
  write("own.csv", "firm,raise\nCo,2\n");
  expect_fault(bids, "file", "lacks the columns");
}

TEST_F(Verify, ReadsBackOddNamesStepsAndEncodings) {
  write("odd.json", R"([["Cafe\u0301"," -5",1], [" -5","\t=2",2], ["\t=2","x\r\ny",3]])");
  succeed("matlift solve odd.json --budget 0.4 --step 1/3 -o p.csv -o p.json");
  succeed("iconv -t utf-16 p.json >wide.json");
  for (const std::string plan : {"p.csv --step 1/3", "wide.json"}) {
    EXPECT_EQ(succeed("matlift verify --json odd.json " + plan).at("/exact/cost"), "1/3");
  }
  write("long.csv", "source,target,weight\na,b,12.345678901234567\n");
  write("saved.csv", "source,target,weight,raise\na,b,12.3456789012346,1\n");
  succeed("matlift verify long.csv saved.csv");
}

TEST_F(Verify, RefusesWhatIsNoPlan) {
  const auto expect = [&](std::string_view text, std::string_view part) {
    write("bad", text);
    expect_refusal("matlift verify in.csv bad", part);
  };
  expect("", "bad");
  expect("{\n\"plan\": [", "bad, line 2: the JSON is broken");
  expect("{\n\"plan\": [],\nx}", "bad, line 3: the JSON is broken");
  expect(R"({"points": []})", "no array \"plan\"");
  expect(R"({"plan": [3]})", "not an object");
  expect(R"({"plan": [{"element": 0}]})", R"(element 0 of the plan has no "raise")");
  expect(R"({"plan": [{"element": -1, "raise": 1}]})", "'-1' is not a whole number");
  expect(R"({"schema_version": 2, "plan": []})", "newer matlift");
  expect("source,target,raise\na,b,much\n", "bad, line 2: raise is 'much'");
  expect("source\ttarget\traise\na\tb\t1,000\n", "raise is '1,000'");
  expect("<graphml></graphml>", "JSON or CSV");
  expect_refusal("matlift verify plan.csv in.csv", "no column 'raise'");
  expect_refusal("matlift verify in.csv absent.json", "absent.json");
  expect_refusal("matlift verify - -", "standard input");
}

}  // namespace
}  // namespace matlift::test
