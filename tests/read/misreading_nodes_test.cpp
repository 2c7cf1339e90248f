#include <string>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

TEST(Names, AreNormalInEveryFormat) {
  constexpr std::string_view expected = "è-b 1; b-è 1";
  constexpr std::string_view declared =
      R"({"nodes": [{"id": "\u00e8"}, {"id": "b"}],
          "links": [{"source": "e\u0300", "target": "b"}, {"source": "b", "target": "è"}]})";
  expect_elements({{declared, expected},
                   {R"([["e\u0300", "b"], ["b", "è"]])", expected},
                   {"graph { \"e\u0300\" -- b; b -- \"è\" }", expected}});
  EXPECT_EQ(warnings(declared), "");
}

TEST(Names, ThatMarkAMissingValueAreRefused) {
  expect_settled({
      {"u,v\na,b\nb,NA\nc,NA\n", "line 3: the node 'NA'", "names", "exact",
       "a-b 1; b-NA 1; c-NA 1"},
      {"1,2\n2,nan\n", "'nan'", "names", "exact", "1-2 1; 2-nan 1"},
      {"1.23457E+11,2\n2,3\n", "lost digits", "names", "exact", "1.23457E+11-2 1; 2-3 1"},
  });
  expect_refusals({{"u,v\na,NULL\n", ", line 2", "missing"}},
                  flags_with({{"names", "loose"}, {"format", "csv"}}));
  expect_elements({{"Na,Cl\nCl,K\n", "Na-Cl 1; Cl-K 1"}, {"graph { a -- NA }", "a-NA 1"}});
}

TEST(Names, ThatLookAlikeAreOneNodeOrTwoOnlyOnRequest) {
  expect_settled({
      {"u,v\nRome,Bern\nrome.,Graz\n", "line 3: 'Rome' and 'rome.'", "names", "exact",
       "Rome-Bern 1; rome.-Graz 1"},
      {"u,v\nRome,Bern\nrome.,Graz\n", "'Rome' and 'rome.'", "names", "loose",
       "Rome-Bern 1; Rome-Graz 1"},
      {"u,v\nÖls,NY\nöls,ny\n", "'Öls' and 'öls'", "names", "loose", "Öls-NY 1; Öls-NY 1"},
      {"u,v\nSan Remo,a\nb,San  Remo\nc,SanRemo\n", "'San Remo'", "names", "loose",
       "San Remo-a 1; b-San Remo 1; c-San Remo 1"},
      {"u,v\n1,２\n2,3\n", "'2' and '２'", "names", "loose", "1-2 1; 2-3 1"},
      {"1,2.0\n2,3.0\n", "'2' and '2.0'", "names", "loose", "1-2 1; 2-3.0 1"},
      {"01,2\n2,001\n", "'01' and '001'", "names", "exact", "01-2 1; 2-001 1"},
  });
  expect_elements({{"01,02\n02,a\na,A\n", "01-02 1; 02-a 1; a-A 1"},
                   {"u;v\n1,2;1,20\n1 23;12 3\n", "1,2-1,20 1; 1 23-12 3 1"}});
}

TEST(Names, AreComparedInEveryRow) {
  std::string numbers;
  std::string words;
  for (int node = 70'000; node < 100'000; ++node) {
    numbers += fmt::format("{},{}\n", node, node + 1);
    words += fmt::format("n{},n{}\n", node, node + 1);
  }
  expect_refusals({{numbers + "1e+05,7\n", ", line ", "'1e+05'"},
                   {words + "n1,N70000\n", ", line 30001", "'N70000'"}});
}

TEST(Names, AreJoinedBeforeArcsPairOffAndLeaveNoNodeBehind) {
  const Roles problem =
      problem_of("digraph { Rome -> Bern -> rome }", flags_with({{"names", "loose"}}));
  EXPECT_EQ(problem.weights.size(), 1);
  EXPECT_EQ(problem.matroid_table.nodes()->size(), 2);
}

}  // namespace
}  // namespace matlift::test
