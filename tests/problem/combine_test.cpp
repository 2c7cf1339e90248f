#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "read/reading.hpp"

namespace matlift::test {
namespace {

TEST(Combine, MakesOneEdgeOfAllRowsBetweenTwoNodes) {
  constexpr std::string_view text = "a,b,4,1,2\nb,c,6,1,\nb,a,3.5,2,1\na,b,4,3,5\nc,b,1,1,1\n";
  EXPECT_EQ(elements(text, flags_with({{"combine", "min"}})), "b-a 7/2 c2 l1; c-b 1 l1");
  EXPECT_EQ(elements(text, flags_with({{"combine", "max"}})), "a-b 4 l2; b-c 6");
  EXPECT_EQ(elements(text, flags_with({{"combine", "sum"}})), "a-b 23/2 c6 l8; b-c 7 c2");
  EXPECT_EQ(elements(text, flags_with({{"combine", "sum"}, {"cost", "1"}, {"limit", "200%"}})),
            "a-b 23/2 l23; b-c 7 l14");
  EXPECT_EQ(problem_of(text, flags_with({{"combine", "min"}})).elements,
            (std::vector<std::uint32_t>{0, 1, 0, 0, 1}));
  Flags flags = flags_with({{"combine", "sum"}});
  expect_refusals({{"a,b,1\na,b,1\nb,c,2e18\nc,b,1\n", ", line 3", "too large"}}, flags);
  flags.options.question = "strength";
  EXPECT_EQ(elements("a,b,4\nb,a,3\n", flags), "a-b 0 c7 l1");
  flags.matroid_columns = {};
  expect_refusals({{"weight\n4\n", ": ", "--combine is for edges"}}, flags);
  EXPECT_THROW(flags.options.set("combine", "mean"), InputError);
}

}  // namespace
}  // namespace matlift::test
