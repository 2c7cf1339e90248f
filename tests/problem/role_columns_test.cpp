#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "read/reading.hpp"

namespace matlift::test {
namespace {

TEST(Roles, FollowTheirFlags) {
  Flags flags;
  flags.options.set("ends", "Q, p");
  flags.options.weight = "km";
  flags.options.cost = "0.5";
  flags.options.limit = "2";
  flags.options.id = "name";
  constexpr std::string_view text = "name,p,q,weight,KM (road)\nfirst,a,b,9,4\n";
  EXPECT_EQ(elements(text, flags), "b-a 4 c1/2 l2");
  const read::Input input = input_of(text, flags);
  const RoleColumns used = assign_roles(input, flags.options).used;
  EXPECT_EQ(used.matroid, (decltype(used.matroid){{"source", input.table.find("q")},
                                                  {"target", input.table.find("p")}}));
  EXPECT_EQ(used.weight.choice(), "KM (road)");
  EXPECT_EQ(used.cost.choice(), "0.5");
  EXPECT_EQ(used.id, &input.table.column("name"));
  flags.options.weight = "wieght";
  expect_refusals({{text, ": ", "did you mean 'weight'"}}, flags);
  flags.options.weight = "2.5";
  flags.options.cost = "-1";
  expect_refusals({{text, ": ", "--cost '-1' is negative"}}, flags);
}

TEST(Roles, ShareAColumnAndScaleIt) {
  constexpr std::string_view text = "u,v,dist\na,b,4\nb,c,2.5\n";
  EXPECT_EQ(elements(text, flags_with({{"cost", "dist"}})), "a-b 4 c4; b-c 5/2 c5/2");
  EXPECT_EQ(elements(text, flags_with({{"cost", "2*dist"}, {"limit", "dist * 0.5"}})),
            "a-b 4 c8 l2; b-c 5/2 c5 l6/5");
  EXPECT_EQ(elements(text, flags_with({{"weight", "-dist"}})), "a-b -4; b-c -5/2");
  EXPECT_EQ(elements(text, flags_with({{"weight", "-1/3*dist"}})), "a-b -4/3; b-c -5/6");
  EXPECT_EQ(elements(text, flags_with({{"cost", "0*dist"}})), "a-b 4 c0; b-c 5/2 c0");
  const read::Input input = input_of(text);
  const Roles metres = assign_roles(input, {.weight = "1000*dist"});
  EXPECT_EQ(metres.units.weight_unit, 1);
  EXPECT_EQ(metres.used.weight.choice(), "1000*dist");
  EXPECT_EQ(elements("u,v,x,-x\na,b,1,7\n", flags_with({{"weight", "-x"}})), "a-b 7");
  EXPECT_EQ(elements("u,v,gain\na,b,-3\n", flags_with({{"cost", "-gain"}, {"weight", "1"}})),
            "a-b 1 c3");
  expect_refusals({{text, ", line 2", "once its sign is changed"}},
                  flags_with({{"cost", "-dist"}}));
  expect_refusals({{text, ": ", "did you mean 'dist'"}}, flags_with({{"cost", "2*dits"}}));
}

TEST(Roles, SayWhenAFlagOverridesAColumn) {
  constexpr std::string_view text = "u,v,length,cost,limit,km\na,b,4,2,0,1\nb,c,4,2,5,1\n";
  expect_mentions(warnings(text, flags_with({{"limit", "50%"}})),
                  {"--limit 50% takes the place of the column 'limit'", "protects 1 row"});
  expect_mentions(warnings(text, flags_with({{"cost", "1"}})), {"--cost 1", "'cost'"});
  expect_mentions(warnings(text, flags_with({{"weight", "km"}})), {"--weight km", "'length'"});
  expect_mentions(warnings(text, flags_with({{"ends", "u,km"}})), {"--ends", "'u' and 'v'"});
  EXPECT_EQ(warnings(text, flags_with({{"weight", "-length"}, {"cost", "2*cost"}})), "");
  EXPECT_EQ(warnings("u,v,limit\na,b,\n", flags_with({{"limit", "3"}})), "");
  Flags cut = flags_with({{"weight", "km"}});
  cut.options.question = "strength";
  expect_mentions(warnings(text, cut), {"--weight is not used", "--cost km"});
}

TEST(Roles, PriceACutByCostThenWeightThenOne) {
  Flags flags;
  flags.options.question = "strength";
  expect_elements(
      {
          {"u,v,weight,cost,limit\na,b,NaN,2,0\n", "a-b 0 c2 l1"},
          {"u,v,Weight\na,b,4.5\n", "a-b 0 c9/2 l1"},
          {"u,v,length\na,b,4\n", "a-b 0 l1"},
          {"p sp 2 2\na 1 2 7\na 2 1 7\n", "1-2 0 c7 l1"},
          {"digraph { a -> b [length=1]; b -> a [length=2] }", "a-b 0 l1"},
      },
      flags);
  expect_refusals({{"u,v,weight\na,b,-4\n", ", line 2", "--cost"}}, flags);
}

TEST(Roles, AreFoundWithAUnitAfterTheName) {
  expect_elements({
      {"u,v,length_m,lanes\na,b,4,2\n", "a-b 4"},
      {"u,v,Distance in miles,cost_usd\na,b,4,2\n", "a-b 4 c2"},
      {"u,v,distKm,costs,limit_km\na,b,4,2,3\n", "a-b 4 c2 l3"},
      {"u,v,length_m,length\na,b,4000,4\n", "a-b 4"},
      {"u,v,value,length_km\na,b,9,4\n", "a-b 4"},
  });
  expect_refusals({{"u,v,length_m,length_km\na,b,4000,4\n", ": both", "--weight"},
                   {"u,v,length_km,limit_m\na,b,4,500\n", ": ", "--limit 'FACTOR*limit_m'"}});
}

TEST(Roles, TakeNoDefaultWhereAColumnMayBeMeant) {
  expect_settled({
      {"u,v,count\na,b,4\n", "'count'", "weight", "count", "a-b 4"},
      {"u,v,count\na,b,4\n", "'count'", "weight", "1", "a-b 1"},
      {"u,v,fare\na,b,4\nb,c,tbc\nc,d,6km\n", "'fare'", "weight", "1", "a-b 1; b-c 1; c-d 1"},
      {"u,v,length_min\na,b,4\n", "'length_min'", "weight", "length_min", "a-b 4"},
      {"price,u,v\n1,a,b\n2,b,c\n", "'price'", "weight", "price", "a-b 1; b-c 2"},
      {"u,v,time\na,b,0:12:30\n", "'time'", "weight", "1", "a-b 1"},
      {"u,v,cost\na,b,4\n", "no weights", "weight", "1", "a-b 1 c4"},
      {"graph { a -- b [label=4] }", "'label'", "weight", "label", "a-b 4"},
      {"u,v,weight,cots\na,b,4,2\n", "'cots'", "cost", "cots", "a-b 4 c2"},
      {"u,v,weight,cost_km\na,b,4,2\n", "'cost_km'", "cost", "1", "a-b 4"},
      {"u,v,weight,limt\na,b,4,2\n", "'limt'", "limit", "none", "a-b 4"},
      {"u,v,weight,Limit%\na,b,50,10\n", "'Limit%'", "limit", "Limit%", "a-b 50 l10"},
      {"u,v,weight,Limit (%)\na,b,50,10\n", "shares", "limit", "Limit (%)", "a-b 50 l10"},
  });
  EXPECT_EQ(elements("u,v,cost\na,b,4\n", flags_with({{"weight", "cost"}, {"cost", "1"}})),
            "a-b 4");
  expect_elements({{"u,v,weight,year,speed_limit\na,b,4,1999,50\n", "a-b 4"},
                   {",u,v,key,id,colour\n0,1,2,0,77,red\n1,2,3,0,78,blue\n", "1-2 1; 2-3 1"}});
}

TEST(Roles, TellANumberFromAColumnOfThatName) {
  expect_settled({{"from,to,2020\na,b,4\n", "both a number", "weight", "1*2020", "a-b 4"},
                  {"from,to,2020\na,b,4\n", "both a number", "weight", "+2020", "a-b 2020"}},
                 flags_with({{"weight", "2020"}}));
  EXPECT_EQ(
      elements("0,1\na,b\n", flags_with({{"header", "yes"}, {"ends", "0,1"}, {"weight", "1"}})),
      "a-b 1");
}

TEST(Roles, RefuseJobsThatTakeLongerThanOne) {
  Flags flags;
  flags.matroid_columns = {"release", "deadline"};
  expect_elements({{"release,deadline,duration,weight\n1,3,1.0,4\n", "1-3 4"}}, flags);
  expect_refusals(
      {{"release,deadline,Duration (days),weight\n1,3,1,4\n1,3,2,4\n", ", line 3", "duration '2'"},
       {"release,deadline,processing_time,weight\n1,3,0.5,4\n", ", line 2", "duration"}},
      flags);
}

}  // namespace
}  // namespace matlift::test
