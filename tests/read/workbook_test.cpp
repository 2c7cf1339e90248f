#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "reading.hpp"
#include "workbook_files.hpp"

namespace matlift::test {
namespace {

using Cells = std::vector<std::string>;

std::string text(std::string_view value) {
  return fmt::format("<c t='inlineStr'><is><t>{}</t></is></c>", value);
}

std::string number(std::string_view digits) {
  return fmt::format("<c><v>{}</v></c>", digits);
}

std::string rows(const std::vector<Cells>& all) {
  std::string xml = "<sheetData>";
  for (const Cells& cells : all) {
    xml += "<row>";
    for (const std::string& cell : cells) xml += cell;
    xml += "</row>";
  }
  return xml + "</sheetData>";
}

/// One edge from a to b, with this cell for its weight.
std::string one_edge(const std::string& cell, std::string_view column = "weight") {
  return rows({{text("from"), text("to"), text(column)}, {text("a"), text("b"), cell}});
}

Parts parts_with(const std::string& content) {
  return workbook_parts({{"name='Links'", content}});
}

std::string workbook(const std::string& content) {
  return zipped(parts_with(content));
}

TEST(Workbooks, GiveNumbersAsStoredAndFormulasAsSaved) {
  expect_elements({
      {workbook(one_edge(number("4.0999999999999996"))), "a-b 41/10"},
      {workbook(one_edge(number("1.5E-2"))), "a-b 3/200"},
      {workbook(one_edge(number("9007199254740993"))), "a-b 9007199254740993"},
      {workbook(one_edge(number("1.204"))), "a-b 301/250"},
      {workbook(one_edge("<c><f>2*2</f><v>4</v></c>")), "a-b 4"},
      {workbook(one_edge(text(" 4,5 "))), "a-b 9/2"},
  });
  Flags flags;
  flags.options.read.decimal = ',';
  expect_elements({{workbook(one_edge(number("1.204"))), "a-b 301/250"}}, flags);
  expect_refusals({
      {workbook(one_edge("<c><f>2*2</f><v/></c>")), ", line 2", "no saved value"},
      {workbook(one_edge("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>")), ", line 2", "#DIV/0!"},
  });
}

TEST(Workbooks, KeepTextsAsTheyWereTyped) {
  Parts parts = parts_with(rows({{"<c t='s'><v>1</v></c>", "<c t='s'><v>0</v></c>", number("4")}}));
  parts["xl/strings.xml"] =
      "<x:sst><x:si><x:t>\"a\", b_x005F_x0041_</x:t><x:rPh><x:t>hint</x:t></x:rPh></x:si>"
      "<x:si><x:r><x:t>New</x:t></x:r><x:r><x:t> </x:t></x:r><x:r><x:t>York</x:t></x:r></x:si>"
      "</x:sst>";
  EXPECT_EQ(elements(zipped(parts)), "New York-\"a\", b_x0041_ 4");
}

TEST(Workbooks, FollowTheRulesOfATable) {
  const std::string shifted = workbook(
      "<sheetData><row r='2'><c r='C2' t='str'><v>Links of 2024</v></c></row><row r='4'>"
      "<c r='C4' t='str'><v>from</v></c><c t='str'><v>to</v></c><c r='AA4' t='str'><v>weight</v>"
      "</c></row><row><c r='C5'><v>1</v></c><c><v>2</v></c><c r='AA5'><v>4</v></c></row>"
      "<row hidden='1'><c r='D6'><v>3</v></c><c r='AA6'><v>6</v></c></row></sheetData>"
      "<mergeCells><mergeCell ref='C2:E2'/><mergeCell ref='C5:C6'/></mergeCells>");
  EXPECT_EQ(elements(shifted), "1-2 4; 1-3 6");
  EXPECT_EQ(input_of(shifted).table.line(1), 6);
  EXPECT_EQ(input_of(shifted).notes, Cells{"with 1 hidden row"});
  EXPECT_EQ(elements(workbook(rows({{text("from;to;weight")}, {text("a;b;4,5")}}))), "a-b 9/2");
  const std::string matrix = workbook(rows({{"<c/>", text("a"), text("b")},
                                            {text("a"), number("0"), number("4")},
                                            {text("b"), number("4"), number("0")}}));
  EXPECT_EQ(elements(matrix), "a-b 4");
  Flags flags;
  flags.options.read.format = "table";
  EXPECT_EQ(input_of(matrix, flags).table.columns().back().name(), "b");
}

TEST(Workbooks, RefuseADateAmongNumbers) {
  Parts parts = parts_with(rows(
      {{text("a"), text("b"), number("4")}, {text("b"), text("c"), "<c s='1'><v>45413</v></c>"}}));
  const auto elements_with = [&](std::string_view code) {
    parts["xl/styles.xml"] = fmt::format(
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{}'/></numFmts>"
        "<cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>",
        code);
    return elements(zipped(parts));
  };
  expect_mentions(elements_with("d-mmm"), {"line 2", "a date among numbers"});
  EXPECT_EQ(elements_with("[Red]0 \"yd\""), "a-b 4; b-c 45413");
}

TEST(Workbooks, RefuseAFormulaWithoutAValueUnlessItsColumnIsSpare) {
  const std::string unsaved = "<c><f>1+1</f></c>";
  const Cells header{text("from"), text("to"), text("weight"), text("spare")};
  EXPECT_EQ(elements(workbook(rows({header, {text("a"), text("b"), number("4"), unsaved}}))),
            "a-b 4");
  expect_refusals({
      {workbook(rows({header, {text("a"), unsaved, number("4")}})), ", line 2", "no saved value"},
      {workbook(one_edge(unsaved, "hours")), ", line 2", "no saved value"},
  });
}

TEST(Workbooks, FillEveryMergedCell) {
  const std::string cells =
      rows({{text("source"), text("target"), text("weight"), text("cost"), text("limit")},
            {text("u"), text("v"), number("4"), number("2")},
            {"<c/>", text("w"), number("6")}});
  std::string merges = "<mergeCell ref='D2:E3'/>";
  for (int count = 0; count < 1000; ++count) merges += "<mergeCell ref='A2:A3'/>";
  Flags flags;
  flags.options.read.limits.max_bytes = 150'000;
  EXPECT_EQ(elements(workbook(fmt::format("{}<mergeCells>{}</mergeCells>", cells, merges)), flags),
            "u-v 4 c2 l2; u-w 6 c2 l2");
}

TEST(Workbooks, MayHoldNothingButLines) {
  EXPECT_EQ(elements(workbook(rows({{text("WKT")}, {text("LINESTRING (500 0, 503 4)")}}))),
            "500 0-503 4 5");
}

TEST(Workbooks, AreReadFromTheSheetThatHasTheColumnsNeeded) {
  const std::string book = zipped(workbook_parts({
      {"name='Old' state='hidden'", one_edge(number("1"))},
      {"name='Empty'", ""},
      {"name='Nodes'", rows({{text("id"), text("name")}, {text("a"), text("Aachen")}})},
      {"name='Links'", one_edge(number("4"))},
      {"name='Hours'", one_edge(number("6"), "hours")},
  }));
  expect_refusals(
      {{book, ": ", "'Links' and 'Hours' could both hold the data; choose one with --sheet"}});
  Flags flags;
  flags.options.weight = "hours";
  EXPECT_EQ(elements(book, flags), "a-b 6");
  EXPECT_EQ(warnings(book, flags), "");
  flags = {};
  flags.options.read.sheet = "old";
  EXPECT_EQ(elements(book, flags), "a-b 1");
  expect_mentions(warnings("a,b\n", flags), {"--sheet is for workbooks"});
  flags.options.read.sheet = "Empty";
  expect_refusals({{book, ": ", "sheet 'Empty' is empty"}}, flags);
  flags.options.read.sheet = "New";
  expect_refusals({{book, ": ", "'Links' and 'Hours'"}}, flags);
}

TEST(Workbooks, AreRefusedWithTheCause) {
  const std::string sound = workbook(one_edge(number("4")));
  std::string changed = sound;
  changed[changed.find("<v>4") + 3] = '5';
  expect_refusals({
      {sound.substr(0, sound.size() / 2), ": ", "cut short"},
      {changed, ": ", "damaged"},
      {workbook("<sheetData>"), ": ", "'xl/sheet1.xml', the XML is broken"},
      {workbook(""), ": ", "workbook is empty"},
      {workbook(one_edge("<c t='s'><v>7</v></c>")), ": ", "cell C2"},
      {workbook(one_edge("<c r='ZZZZ2'><v>7</v></c>")), ": ", "outside the sheet"},
      {zipped({{"links.csv", "a,b\n"}}), ": ", "unpack it"},
      {zipped({{"content.xml", ""}}), ": ", "OpenDocument"},
      {"\xD0\xCF\x11\xE0", ": ", "old Excel workbook"},
  });
}

TEST(Workbooks, KeepToTheLimits) {
  Flags flags;
  flags.options.read.limits = {.max_elements = 10, .max_nesting = 8, .max_bytes = 100'000};
  // A packed member of any size can fit in a small file, so its stated size must be enough.
  std::string bomb = workbook(one_edge(number("4")));
  constexpr std::size_t size_before_name = 20;  // The third byte of the size, in the directory.
  bomb[bomb.rfind("xl/sheet1.xml") - size_before_name] = '\x7F';
  Parts shared = parts_with(rows({Cells(200, "<c t='s'><v>0</v></c>")}));
  shared["xl/strings.xml"] = fmt::format("<sst><si><t>{:x>1000}</t></si></sst>", "");
  std::string empty_cells;
  while (empty_cells.size() < 10'000) empty_cells += "<c/>";
  expect_refusals(
      {
          {workbook(rows({{empty_cells}})), ": ", "--max-bytes"},
          {bomb, ": ", "--max-bytes"},
          {zipped(shared), ": ", "--max-bytes"},
          {workbook("<a><a><a><a><a><a><a><a></a></a></a></a></a></a></a></a>"), ": ",
           "--max-nesting"},
          {workbook(rows(std::vector(11, Cells{number("1"), number("2")}))), ", line 11",
           "--max-elements"},
      },
      flags);
}

}  // namespace
}  // namespace matlift::test
