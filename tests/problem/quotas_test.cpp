#include <gmock/gmock.h>

#include "read/reading.hpp"

namespace matlift::test {
namespace {

using testing::ElementsAre;

/// Each element's quota, as far as its group's size lets it bind.
std::vector<std::uint64_t> quotas_in(std::string_view text, const Flags& flags) {
  const Quotas quotas = problem_of(text, flags).quotas;
  std::vector<std::uint64_t> most;
  for (const std::uint32_t group : quotas.groups) most.push_back(quotas.most.at(group));
  return most;
}

TEST(Quotas, HoldForEachValueButTheEmptyOne) {
  constexpr std::string_view text =
      "u,v,weight,Firm\na,b,1,NA\nb,c,1,\nc,d,1, NA\nd,e,1,\ne,f,1,7\n";
  const Flags flags = flags_with({{"quota", "firm=1"}});
  EXPECT_THAT(problem_of(text, flags).quotas.groups, ElementsAre(1, 0, 1, 0, 2));
  EXPECT_THAT(quotas_in(text, flags), ElementsAre(1, 2, 1, 2, 1));
  EXPECT_THAT(quotas_in(text, flags_with({{"quota", "firm = 1e30"}})), ElementsAre(2, 2, 2, 2, 1));
}

TEST(Quotas, ComeFromAColumnThatThenHasNoOtherRole) {
  constexpr std::string_view text = "u,v,firm,limit\na,b,1,\nb,c,1,1.0\nc,d,2,0\nd,e,3,\ne,f,3,\n";
  const Flags flags = flags_with({{"quota", "firm=limit"}});
  EXPECT_THAT(quotas_in(text, flags), ElementsAre(1, 1, 0, 2, 2));
  EXPECT_EQ(elements(text, flags), "a-b 1; b-c 1; c-d 1; d-e 1; e-f 1");
}

TEST(Quotas, AreRefusedWhereTheyAreInDoubt) {
  expect_refusals({{"u,v,firm,n\na,b,x,1\nb,c,x,2\n", ", line 3: ", "one whole number"},
                   {"u,v,firm,n\na,b,x,1.5\n", ", line 2: ", "one whole number"},
                   {"u,v,firm,n\na,b,x,-1\n", ", line 2: ", "negative"},
                   {"u,v,firm,n\na,b,Acme,1\nb,c,ACME,1\n", ", line 3: ", "may be one group"},
                   {"u,v,firm,n\na,b,1,1\nb,c,1.0,1\n", ", line 3: ", "may be one group"},
                   {"u,v,frim,n\na,b,x,1\n", ": there is no column 'firm'", "'frim'"},
                   {"digraph { a -> b [firm=x, n=1]; b -> a [firm=y, n=1] }",
                    ", line 1: ", "differ in column"}},
                  flags_with({{"quota", "firm=n"}}));
  for (const char* text : {"firm", "firm=", "=2", "firm=-1", "firm=0.5"})
    EXPECT_THROW(problem_of("u,v,firm\na,b,x\n", flags_with({{"quota", text}})), InputError)
        << text;
}

TEST(Quotas, FollowTheRuleForNamesAndTheRowThatStays) {
  constexpr std::string_view text = "u,v,weight,firm\na,b,5,Acme\nb,a,4,ACME\nb,c,1,Acme\n";
  const auto groups = [&](const Flags& flags) { return problem_of(text, flags).quotas.groups; };
  EXPECT_THAT(groups(flags_with({{"quota", "firm=1"}, {"names", "loose"}})), ElementsAre(1, 1, 1));
  EXPECT_THAT(groups(flags_with({{"quota", "firm=1"}, {"names", "exact"}, {"combine", "min"}})),
              ElementsAre(2, 1));
}

TEST(Roots, KeepEachArcApartFromItsReverse) {
  constexpr std::string_view text = "p sp 2 3\na 1 2 4\na 2 1 4\na 1 2 3\n";
  EXPECT_EQ(elements(text, flags_with({{"root", "1"}})), "1-2 4; 2-1 4; 1-2 3");
  EXPECT_EQ(elements(text, flags_with({{"root", "1"}, {"combine", "min"}})), "2-1 4; 1-2 3");
  expect_mentions(notes(text), {"directions count only with", "root"});
  EXPECT_EQ(notes(text, flags_with({{"root", "1"}})), "");
}

TEST(Roots, AreRefusedWhereAFileDeclaresEdges) {
  expect_refusals(
      {{"graph { a -- b }", ": --root", "declares its edges undirected"},
       {R"({"directed": false, "links": [["a","b"]]})", ": --root", "undirected"},
       {"# Undirected graph\n1\t2\n2\t1\n", ": --root", "undirected"},
       {"*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n", ", line 5: ", "this edge undirected"}},
      flags_with({{"root", "1"}}));
}

}  // namespace
}  // namespace matlift::test
