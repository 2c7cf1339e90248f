#include <string>

#include <gmock/gmock.h>

#include "program.hpp"

namespace matlift::test {
namespace {

using ExtremeGoals = ProgramTest;

TEST_F(ExtremeGoals, AreAnsweredOrRefusedByEveryQuestion) {
  write("ray.csv", "source,target,weight,cost\na,b,1,2\nb,c,2,3\na,c,5,7\nc,d,1,1\n");
  for (const std::string question :
       {"curve --budget ", "solve --budget ", "solve --continuous --budget ",
        "solve --continuous --increase ", "interdict --increase ", "components --budget "}) {
    for (const char* amount : {"5e-324", "1e-400", "1.7e308", "1e400"}) {
      const std::string line = "matlift " + question + amount + " ray.csv -o page.html";
      const Outcome outcome = shell(line + " && cat page.html");
      if (outcome.exit_code != 0) {
        EXPECT_THAT(outcome.err, testing::HasSubstr("too large")) << line;
      }
      for (const char* word : {"nan ", "nan\"", "\"inf\"", " inf "}) {
        EXPECT_EQ(outcome.out.find(word), std::string::npos) << line;
      }
    }
  }
}

}  // namespace
}  // namespace matlift::test
