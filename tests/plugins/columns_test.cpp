// The seven matroids as a user meets them.
#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

class Matroids : public ProgramTest {
 protected:
  /// The weight of the lightest base. Weights that are powers of two show which rows it has.
  std::string lightest(const std::string& options, std::string_view table) const {
    write("t.csv", table);
    return succeed("matlift solve t.csv --increase 0 --json --matroid " + options).at("/initial");
  }

  void expect_refused(const std::string& options, std::string_view table, std::string_view place,
                      std::string_view remedy) const {
    write("t.csv", table);
    const std::string command = "matlift solve t.csv --budget 1 --matroid " + options;
    expect_refusal(command, place);
    expect_refusal(command, remedy);
  }
};

TEST_F(Matroids, SolveTheirExamplesAlikeFromTheIndependenceTestAlone) {
  for (const std::string options : {"cographic", "uniform --param rank=3", "partition", "laminar",
                                    "transversal", "scheduling", "linear --param field=rational"}) {
    SCOPED_TRACE(options);
    const std::string name = options.substr(0, options.find(' '));
    std::string command = "matlift solve examples/" + name;
    command += ".csv --budget 100 --continuous --json --matroid " + options;
    const Outcome native = succeed(command);
    EXPECT_NE(native.at("/exact/increase"), "0");
    EXPECT_EQ(native.at("/plan"), succeed(command + " --oracle-only").at("/plan"));
  }
}

TEST_F(Matroids, ThatCanStartThreadsTakeALimitOnThem) {
  for (const std::string name : {"graphic", "cographic"}) {
    const std::string command = "matlift solve examples/cographic.csv --budget 9 --matroid " + name;
    succeed(command + " --threads 1");
    expect_refusal(command + " --param threads=-1", "a whole number from 0 to 4096");
  }
}

TEST_F(Matroids, KnowALaminarGroupByItsPath) {
  EXPECT_EQ(lightest("laminar",
                     "groups,weight\nall:3/a:2/x:1,1\nall:3 / a:2 / x:1,2\nall:3/b:2/x:2,4\n"
                     "all:3/b:2/x:2,8\nall:3,16\n,32\nat 10:30:1,64\n"),
            "109");
}

TEST_F(Matroids, TakeAnElementWithoutSlotsForALoop) {
  EXPECT_EQ(lightest("transversal", "slots,weight\n,1\na|,2\na | a,4\n01|a,8\n1,16\n"), "26");
}

TEST_F(Matroids, TakeSlotsInAnyUsualList) {
  for (const char* cell : {"1|2", "\"1, 2\"", "1;2", "1 2", "\"['1', '2']\""}) {
    EXPECT_EQ(lightest("transversal", std::string("slots,weight\n1,1\n2,2\n") + cell + ",4\n"), "3")
        << cell;
  }
  EXPECT_EQ(lightest("transversal --param separator=/", "slots,weight\na,1\nb,2\n\"a,b\",4\n"),
            "7");
}

TEST_F(Matroids, TellNodesApartByTheirText) {
  const std::string triangle = "source,target,weight\n0,1,1\n1,2,2\n";
  EXPECT_EQ(lightest("graphic", triangle + "2,0,4\n"), "3");
  for (const char* other : {"00", "+0", "6", "7", "4294967296"}) {
    EXPECT_EQ(lightest("graphic --names exact", triangle + "2," + other + ",4\n"), "7") << other;
  }
}

TEST_F(Matroids, TakeHugeNumbers) {
  EXPECT_EQ(lightest("uniform --param rank=9e18", "weight,cost\n1,1\n2,1\n"), "3");
  EXPECT_EQ(lightest("partition", "group,capacity,weight\na,9e18,1\na,9e18,2\nb,0,4\n"), "3");
  EXPECT_EQ(
      lightest("scheduling", "release,deadline,weight\n-9e18,9e18,1\n9e18,9e18,2\n9e18,9e18,4\n"),
      "3");
  EXPECT_EQ(
      lightest("linear --param field=7", "vector,weight\n7e30 0,1\n-1 1,2\n6 8,4\n1e30 0,8\n"),
      "10");
  EXPECT_EQ(lightest("linear --param field=rational",
                     "vector,weight\n0.1 0.3,1\n1/3 1,2\n1e40 3e40,4\n1 3.000000000000000001,8\n"),
            "9");
}

TEST_F(Matroids, RefuseBadGroups) {
  const std::string partition = "group,capacity,weight\na,2,1\n";
  expect_refused("partition", partition + "a,3,1\n", "line 3", "expected 2, the capacity");
  expect_refused("partition", partition + "b,-1,1\n", "line 3", "whole number of at least 0");
  expect_refused("partition", partition + "b,1e19,1\n", "line 3", "below 2^63");
  expect_refused("partition", partition + ",1,1\n", "line 3", "the name of a group");
  const std::string laminar = "groups,weight\nall:5/a:2,1\n";
  expect_refused("laminar", laminar + "all:5/a:3,1\n", "line 3", "capacity 2 for group 'a'");
  expect_refused("laminar", laminar + "a:2/all:5,1\n", "line 3", "expected nested groups");
  expect_refused("laminar", laminar + "a:2,1\n", "line 3", "its whole path");
  for (const char* cell : {"all", "all:", ":5", "all:-1", "all:1.5", "all:1e19"}) {
    expect_refused("laminar", laminar + cell + ",1\n", "line 3", "NAME:CAPACITY");
  }
  expect_refused("uniform --param rank=-1", "weight,cost\n1,1\n", "'rank'", "at least 0");
}

TEST_F(Matroids, RefuseBadTimes) {
  const std::string jobs = "release,deadline,weight\n1,2,1\n";
  expect_refused("scheduling", jobs + "3,2,1\n", "line 3", "at or after the release");
  expect_refused("scheduling", jobs + "1,2.5,1\n", "line 3", "expected a whole number");
}

TEST_F(Matroids, RefuseBadVectorsAndFields) {
  const std::string vectors = "vector,weight\n1 0,1\n";
  expect_refused("linear --param field=2", vectors + "1 0 1,1\n", "line 3", "expected 2");
  expect_refused("linear --param field=2", vectors + "1 0.5,1\n", "line 3", "whole numbers");
  expect_refused("linear --param field=rational", vectors + "1 x,1\n", "line 3", "1 0.5 -2/3");
  expect_refused("linear --param field=rational", vectors + ",1\n", "line 3", "is empty");
  expect_refused("linear --param field=4", vectors, "field 4", "expected a prime");
  expect_refused("linear --param field=real", vectors, "'field'", "or 'rational'");
}

}  // namespace
}  // namespace matlift::test
