#include <string>

#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

constexpr std::string_view numbered = "1-2 4; 2-3 6";

TEST(Graphml, HasAColumnForEachNameAndDefaultsForGaps) {
  constexpr std::string_view text = R"(<g:graphml xmlns:g="x">
    <g:key id="0" for="edge" attr.name="weight"><g:default>4</g:default></g:key>
    <g:key id="1" attr.name="weight"/><g:key id="0" for="node" attr.name="Lat"/>
    <g:key id="2" for="edge" attr.name="source"/>
    <g:graph><g:node id="a"><g:data key="0">52</g:data></g:node><g:node id="b"/>
    <g:edge source="a" target="b"><g:data key="2">survey</g:data></g:edge>
    <g:node id="c"><g:graph><g:node id="&lt;d"/>
    <g:edge source="b" target="c"><g:data key="1"> <![CDATA[6]]> </g:data></g:edge>
    </g:graph></g:node></g:graph></g:graphml>)";
  EXPECT_EQ(elements(text), two);
  EXPECT_EQ(node_cells(text), "a,b,c,<d");
  EXPECT_EQ(node_cells(text, "latitude"), "52,,,");
  EXPECT_EQ(input_of(text).table.line(1), 8);
}

TEST(Graphml, PairsOffOnlyArcs) {
  expect_elements({{R"(<graphml><graph edgedefault="directed">
    <edge source="a" target="b"/><edge source="b" target="a"/>
    <edge source="b" target="c" directed="false"/><edge source="c" target="b"/>
    </graph></graphml>)",
                    "a-b 1; b-c 1; c-b 1"}});
}

TEST(Graphml, IsRefusedWithTheLineAndTheCause) {
  expect_refusals({
      {"<graphml>\n<graph>\n<edge source='a' target='b'/>", ", line 3", "XML is broken"},
      {"<graphml><graph>\n<hyperedge/></graph></graphml>", ", line 2", "hyperedge"},
      {"<graphml><graph>\n<edge source='a'/></graph></graphml>", ", line 2", "no node"},
      {"<!DOCTYPE g [<!ENTITY n 'a'>]>\n<graphml><graph><edge source='&n;' target='b'/>"
       "</graph></graphml>",
       ", line 2", "entity 'n'"},
  });
}

TEST(Graphml, IsInTheEncodingThatItDeclaresUnlessItIsUtf8) {
  const auto with_node = [](const std::string& name) {
    return elements("<?xml version='1.0' encoding='windows-1251'?><graphml><graph><edge source='" +
                    name + "' target='b'/></graph></graphml>");
  };
  EXPECT_EQ(with_node("\xD3\xF4\xE0"), "Уфа-b 1");
  EXPECT_EQ(with_node("Уфа"), "Уфа-b 1");
  EXPECT_EQ(
      input_of("<?xml encoding='\n'?><graphml><graph><node id='\xF6'/></graph></graphml>").encoding,
      "windows-1252");
}

TEST(Gexf, HasAColumnForEachAttributeAndAWeightOfOneByDefault) {
  constexpr std::string_view text = R"(<gexf xmlns:viz="v"><graph>
    <attributes class="edge"><attribute id="0" title="cost"><default>2</default></attribute>
    </attributes><attributes class="node"><attribute id="0" title="lat"/></attributes>
    <nodes><node id="a" label="A"><viz:position x="3" y="5"/><nodes><node id="b"/></nodes></node>
    <node id="c"><attvalues><attvalue for="0" value="52"/></attvalues></node></nodes>
    <edges><edge source="a" target="b" weight="4.0"/>
    <edge source="b" target="c"><attvalues><attvalue for="0" value="3"/></attvalues></edge>
    </edges></graph></gexf>)";
  EXPECT_EQ(elements(text), "a-b 4 c2; b-c 1 c3");
  EXPECT_EQ(node_cells(text, "label"), "A,,");
  EXPECT_EQ(node_cells(text, "y"), "5,,");
  EXPECT_EQ(node_cells(text, "latitude"), ",,52");
}

TEST(Gexf, PairsOffOnlyArcsAndIgnoresTimes) {
  constexpr std::string_view text = R"(<gexf><graph defaultedgetype="directed"><edges>
    <edge source="a" target="b"/><edge source="b" target="a" start="2020"/>
    <edge source="b" target="c" type="mutual"/><edge source="c" target="b"/>
    </edges></graph></gexf>)";
  EXPECT_EQ(elements(text), "a-b 1; b-c 1; c-b 1");
  expect_mentions(notes(text), {"all times"});
  expect_refusals({{R"(<gexf><graph><edges><edge source="a" target="b"><attvalues>
    <attvalue for="weight" value="4" end="1"/><attvalue for="weight" value="6" start="1"/>
    </attvalues></edge></edges></graph></gexf>)",
                    ", line 1", "not a finite"}});
}

TEST(Pajek, ReadsPairsListsAndMatrices) {
  constexpr std::string_view text =
      "% note\n*Network n\n*vertices 4\n1 \"a b\" 0.1 0.2 0.5\n2 c\n3 d ic Red\n4 e\n"
      "*Arcs :1 \"road\"\n1 2 4 c Blue\n2 1 4\n*Edges\n2 3 l \"x y\"\n*Partition p\n*Vertices "
      "4\n1\n";
  EXPECT_EQ(elements(text), "a b-c 4; c-d 1");
  EXPECT_EQ(node_cells(text, "y"), "0.2,,,");
  expect_elements({
      {"*Vertices 3\n*Edges\n1 2 4\n2 1 4\n", "1-2 4; 2-1 4"},
      {"*Vertices 3\n*Arcslist\n1 2 3\n2 1\n", "1-2 1; 1-3 1"},
      {"*Vertices 3\n*Matrix\n0 4 0\n4 0 6\n0.0 6 0\n", numbered},
      {"*Vertices 3 1\n*Matrix\n4 6\n", "1-2 4; 1-3 6"},
      {"*Vertices 2\n1 a\n2 a\n*Edges\n1 2 4 [1-5]\n", "1-2 4"},
  });
  expect_refusals({
      {"*Vertices 2\n*Edges\n1 3\n", ", line 3", "'3' is not one of the nodes"},
      {"*Vertices 2\n*Edges\n1\n", ", line 3", "lacks a node"},
      {"*Vertices 2\n*Matrix\n0 4\n", ", line 3", "2 of the 4"},
      {"*Network n\n*Edges\n1 2\n", ", line 2", "'*Vertices'"},
      {"*Vertices 40000000\n*Edges\n1 2\n", ", line 1", "without an edge"},
  });
}

TEST(Tntp, HasArcsAndCountsItsNodes) {
  expect_elements({
      {"<NUMBER OF LINKS> 2\n<END OF METADATA>\n~\tInit node\tTerm node\tLength (ft)\t;\n"
       "\t1\t2\t4\t;\n~ note\n2 1 4;\n",
       "1-2 4"},
      {"<NUMBER OF NODES> 3\n1 2 900 4 ;\n2 3 900 6 ;\n", numbered},
      {"<END OF METADATA>\nfrom to length\n1 2 4\n2 3 6\n", numbered},
  });
  EXPECT_EQ(node_cells("<NUMBER OF NODES> 4\n1 3 900 4 ;\n"), "1,3,2,4");
  expect_settled({{"<NUMBER OF NODES> 2\n~ from to length\n1 2 900 4\n", "3 names", "format",
                   "tntp", "1-2 4"}});
  expect_refusals({
      {"<NUMBER OF LINKS> 3\n1 2 900 4 ;\n", ", line 2", "1 of the 3"},
      {"<NUMBER OF LINKS> 2\n1 2 900 4 ;\n2 3 900\n", ", line 3", "3 values"},
      {"<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 6\n", ", line 2", "trips"},
  });
}

TEST(Gml, NamesNodesByLabelsIfTheyAreDistinct) {
  constexpr std::string_view text = R"(Creator "x" # note
    graph [ stats [ edge [ source 9 ] ] edge [ source 1 target 2 value 4 ]
      node [ id 1 label "K&#246;ln &amp; [x]" graphics [ x 3 y 5 ] ] node [ id 2 label "b" ] ])";
  EXPECT_EQ(elements(text), "Köln & [x]-b 4");
  EXPECT_EQ(node_cells(text, "y"), "5,");
  expect_elements({
      {R"(graph [ node [ id 1 label "a" ] node [ id 2 label "a" ] edge [ source 1 target 2 ] ])",
       "1-2 1"},
      {"graph [ directed 1 edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]", "1-2 1"},
  });
}

TEST(Gml, HasLatinEntitiesAndIntegersForIds) {
  expect_elements({{R"(graph [ node [ id +1 label "K&ouml;ln" ] node [ id -02 label "&yuml;&x;" ]
    edge [ source 1 target -2 ] ])",
                    "Köln-ÿ&x; 1"}});
}

TEST(Gml, IsRefusedWithTheLineAndTheCause) {
  expect_refusals({
      {"graph [\nedge [ source 1 target 2 ]\n", ", line 3", "'[' of line 1"},
      {"graph [\nedge [ source 1 target ] ]", ", line 2", "'target'"},
      {"graph [\nedge [ source 1 target 2 weight 1 weight 200 ] ]", ", line 2", "not a finite"},
      {"graph [\nnode [ label \"a ] ]", ", line 2", "quote"},
  });
}

TEST(Dot, FollowsTheGrammar) {
  expect_elements({
      {"/* x */ Graph \"g\" { rankdir=LR; a:n:w -- \"b\" [weight=4] // x\n b--c "
       "[x=<<b/>>][weight=\"6\"] }",
       two},
      {"graph { edge [weight=4]; a -- b; { edge [weight=6]; b -- c } c -- d }",
       "a-b 4; b-c 6; c-d 4"},
      {"graph { a -- {b c b} -- d }", "a-b 1; a-c 1; b-d 1; c-d 1"},
      {"graph { subgraph s {a} subgraph s {b} -- c }", "a-c 1; b-c 1"},
      {"strict graph { a -- b [weight=1]; b -- a [weight=4]; b -- c [weight=6] }", two},
      {"digraph { a -> b -> a }", "a-b 1"},
      {"graph { -1--2 [weight=-1.5e-1] }", "-1-2 -3/20"},
      {R"(graph { "a\"" + "b" -- "node" })", "a\"b-node 1"},
  });
  constexpr std::string_view placed = "graph { a -- b; c; b [pos=\"1,2!\"] }";
  EXPECT_EQ(node_cells(placed), "a,b,c");
  EXPECT_EQ(node_cells(placed, "y"), ",2,");
  EXPECT_EQ(node_cells(R"(graph { node [label="\N"]; a -- b; b [label="at \N"] })", "label"),
            "a,at b");
  expect_refusals({
      {"graph {\na -- b", ", line 2", "file ends"},
      {"graph {\nSan-Remo -- b }", ", line 2", "quotes"},
      {"graph { a -- b }\nb -- c }", ", line 2", "last '}'"},
  });
}

TEST(Dot, RemembersSubgraphsAndKeys) {
  expect_elements({
      {"graph { subgraph s { edge [weight=4] } edge [weight=6] subgraph s { a -- b } b -- c }",
       two},
      {"graph { subgraph p { subgraph s {x} } subgraph s {a} -- b }", "a-b 1"},
      {"graph { a -- b [key=k, weight=1]; b -- a [key=k, weight=4]; a -- b [key=l] [weight=6] }",
       "a-b 4; a-b 6"},
  });
}

TEST(Json, LinksNameIdsOrElsePositions) {
  expect_elements({
      {R"({"nodes":[{"id":1},{"id":0}],"links":[{"source":0,"target":1.0}]})", "0-1 1"},
      {R"({"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":1,"target":0}]})", "b-a 1"},
      {R"({"links":[{"source":1,"target":0}],"nodes":[{"name":"a"},{"name":"b"}]})", "b-a 1"},
      {R"({"nodes":[{"name":"a"},{"name":"a"}],"links":[{"source":1,"target":0}]})", "1-0 1"},
      {R"({"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]})", "a-b 1"},
      {R"({"nodes":[{"id":[0,1]},{"id":[1,1]}],"edges":[{"source":[0,1],"target":[1,1]}]})",
       "0 1-1 1 1"},
  });
}

TEST(Json, TakesTheShapesThatProgramsWrite) {
  expect_elements({
      {R"([{"from":"a","to":"b","weight":"4"},{"from":"b","to":"c","weight":6e0}])", two},
      {R"({"graph":{"edges":[7]},"edges":[["a","b",4],["b","c",{"weight":6}]]})", two},
      {R"({"elements":{"edges":[{"data":{"source":"a","target":"b","weight":4}}]}})", "a-b 4"},
      {R"({"links":[{"source":{"id":"a","x":1},"target":{"id":"b"},"value":4}]})", "a-b 4"},
      {"// note\n{\"links\":[{\"u\":\"NaN!\",\"v\":\",]\",\"limit\":Infinity,\"x\":NaN},]}",
       "NaN!-,] 1"},
      {R"({"links":[[1,2,9007199254740993.5]]})", "1-2 18014398509481987/2"},
      {R"({"directed":true,"links":[[1,2],[2,1]]})", "1-2 1"},
  });
  expect_refusals({
      {"{\"links\":[\n[1,2,4],\n[2,3,null]]}", ", line 3", "missing"},
      {"{\"links\":[\n[1,2,4],\n[2,", ", line 3", "JSON is broken"},
      {"{\"links\":[[1,2]],\n\"edges\":[[2,3]]}", ", line 2", "second list"},
      {"{\"links\":[[1,2],\n7]}", ", line 2", "not an edge"},
      {R"({"links":[[1,2,"1,204"]]})", ", line 1", "--decimal"},
      {"{\"u\":1,\"v\":2}\n{\"u\":2,\"v\":3}", ", line 2", "JSON Lines"},
      {R"({"a":{"b":4}})", ": ", "\"links\" or \"edges\""},
  });
}

TEST(Json, PrefersTheOwnKeysOfAnEdge) {
  constexpr std::string_view text =
      R"([{"data":{"source":"survey","weight":4},"source":"a","target":"b"}])";
  EXPECT_EQ(elements(text), "a-b 4");
  EXPECT_EQ(input_of(text).table.column("data.source")[0], "survey");
}

TEST(Json, TakesTheFramesOfPandas) {
  expect_elements({
      {R"({"u":{"7":"a","3":"b"},"v":{"3":"c","7":"b"},"weight":{"7":4.0,"3":6.0}})", two},
      {R"({"u":["a","b"],"v":["b","c"],"weight":[4,6]})", two},
      {R"({"columns":["u","v","weight"],"index":[0,1],"data":[["a","b",4],["b","c",6]]})", two},
      {R"({"data":[["a","b",4],["b","c",6]],"columns":["u","v","weight"]})", two},
  });
  expect_refusals({
      {"{\"columns\":[\"u\",\"v\"],\"data\":[[1,2],\n[3]]}", ", line 2", "2 values"},
      {R"({"0":{"u":1,"v":2}})", ": ", "columns, records or split"},
  });
}

TEST(Dimacs, PairsArcsAndDeclaresNodes) {
  expect_elements({
      {"c note\np sp 3 3\na 1 2 4\na 2 3 6\na 2 1 4\n", numbered},
      {"p edge 3 2\nn 1 5\ne 0 1\ne 1 2\n", "0-1 1; 1-2 1"},
      {"p tw 3 2\n1 2\n2 1\n", "1-2 1; 2-1 1"},
      {"p q 4 2\nc p 6 1\n", "p-q 4 c2; c-p 6"},
  });
  EXPECT_EQ(node_cells("p edge 4 1\ne 1 2\n"), "1,2,3,4");
  expect_mentions(notes("p edge 3 1\ne 1 2\ne 2 3\n"), {"promises only 1 edge"});
  expect_refusals({
      {"p sp 3 3\na 1 2 4\n", ", line 2", "1 of the 3"},
      {"p sp 3 2\na 1 2 4\na 2 3", ", line 3", "0 values"},
      {"p sp 3 1\na 1 4 4\n", ", line 2", "'4' is not one of the nodes"},
      {"p sp 3 2\na 0 1 4\na 1 3 4\n", ", line 3", "0 to 2"},
      {"p cnf 3 1\n1 -2 0\n", ", line 1", "not a graph"},
  });
}

TEST(Dimacs, TakesEdgesThatAreListedOrCountedFromBothEnds) {
  for (const char* text : {"p edge 3 2\ne 1 2\ne 2 3\n", "p edge 3 4\ne 1 2\ne 2 3\n",
                           "p edge 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n"})
    EXPECT_EQ(elements(text), "1-2 1; 2-3 1") << text;
  EXPECT_EQ(notes("p edge 3 2\ne 1 2\ne 2 3\n"), "");
  expect_mentions(notes("p edge 3 4\ne 1 2\ne 2 3\n"), {"from both ends"});
  expect_refusals({{"p edge 3 4\ne 1 2\ne 2 1\n", ", line 3", "2 of the 4"}});
}

TEST(SteinLib, ReadsOnlyTheGraphSection) {
  expect_elements({{"SECTION Graph\nNodes 3\nEdges 1\nArcs 2\nE 1 2 4\na 2 3 6\nA 3 2 6\nEND\n"
                    "SECTION Tree Decomposition\n1 2\nEND\nEOF\n",
                    numbered}},
                  named("f.gr"));
  expect_refusals({{"Section Graph\nNodes 3\nEdges 2\nE 1 2 4\n", ", line 4", "1 of the 2"}});
}

TEST(MatrixMarket, HasAnEdgeForEachEntryOffTheDiagonal) {
  expect_elements({
      {"%%MatrixMarket matrix coordinate real general\n3 3 4\n1 2 4\n2 2 9\n2 1 4\n2 3 .6D+01\n",
       numbered},
      {"%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n", "2-1 1"},
      {"%%MatrixMarket matrix array integer symmetric\n3 3\n9\n4\n0\n9\n6\n9\n", "2-1 4; 3-2 6"},
      {"%%MatrixMarket matrix array real skew-symmetric\n3 3\n4\n0\n6\n", "2-1 4; 3-2 6"},
      {"%%MatrixMarket matrix coordinate real general\n1 2 2\n1 1 4\n1 2 6\n", "1-2 4; 1-3 6"},
  });
  expect_refusals({
      {"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4\n", ", line 3", "1 of the 2"},
      {"%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2\n", ", line 3", "3 are needed"},
      {"%%MatrixMarket matrix array real general\n2 2\n0\n1\n", ", line 4", "2 of the 4"},
  });
}

TEST(Metis, GivesEachEdgeOnce) {
  expect_elements({
      {"% note\n4 2 1\n2 4\n1 4 3 6\n% note\n2 6\n\n", numbered},
      {"3 2 111 2\n9 9 9 2 4\n9 9 9 1 4 3 6\n9 9 9 2 6\n", numbered},
  });
  expect_refusals(
      {
          {"3 2 1\n2 4\n1 5 3 6\n2 6\n", ", line 2", "other end"},
          {"4 3\n2\n1 3\n", ", line 3", "2 of the 4"},
          {"2 1\n2\n1\n1\n", ", line 4", "--format table"},
      },
      named("f.graph"));
}

TEST(Metis, ThatIsAlsoAnEdgeListNeedsAnExtensionOrAFlag) {
  constexpr std::string_view triangle = "3 3\n2 3\n1 3\n1 2\n";
  expect_elements({{"2 1\n2 3\n", "2-1 1; 2-3 1"}});
  expect_refusals({{triangle, ": ", "--format metis"}});
  EXPECT_EQ(elements(triangle, named("F.GRAPH.gz")), "1-2 1; 1-3 1; 2-3 1");
  expect_settled({{triangle, "only count", "no-header", "", "3-3 1; 2-3 1; 1-3 1; 1-2 1"}},
                 named("f.edges"));
}

std::string distance(const std::string& type, const std::string& cities) {
  return elements("DIMENSION : 2\nEDGE_WEIGHT_TYPE : " + type + "\nNODE_COORD_SECTION\n" + cities);
}

TEST(Tsplib, RoundsAsItsSpecificationSays) {
  EXPECT_EQ(distance("EUC_2D", "1 0 0\n2 1.5 2\n"), "1-2 3");
  EXPECT_EQ(distance("EUC_3D", "1 0 0 0\n2 2 3 6.4e0\n"), "1-2 7");
  EXPECT_EQ(distance("CEIL_2D", "1 0 0\n2 1 1\n"), "1-2 2");
  EXPECT_EQ(distance("MAN_2D", "1 0 0\n2 1.3 -1.3\n"), "1-2 3");
  EXPECT_EQ(distance("MAX_2D", "1 0 0\n2 1.3 -2.5\n"), "1-2 3");
  EXPECT_EQ(distance("ATT", "1 0 0\n2 10 0\n"), "1-2 4");
  EXPECT_EQ(distance("ATT", "0 0 0\n1 9 3\n"), "0-1 3");
  // 0.50 is fifty minutes, and a degree of the equator is 111.3 km.
  EXPECT_EQ(distance("GEO", "1 0 0.50\n2 0 -0.50\n"), "1-2 186");
  expect_mentions(distance("EUC_2D", "1 0 0\n"), {"1 of the 2 cities"});
  expect_mentions(distance("EUC_2D", "1 0 0\n1 1 1\n"), {"line 5", "twice"});
  expect_mentions(distance("XRAY1", "1 0 0\n2 1 1\n"), {"line 2", "XRAY1"});
}

std::string matrix(const std::string& layout, const std::string& cells,
                   const std::string& type = "TSP") {
  return elements("TYPE: " + type +
                  "\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout +
                  "\nEDGE_WEIGHT_SECTION\n" + cells + "\nEOF\n");
}

TEST(Tsplib, ReadsEveryLayout) {
  const std::string upper = "1-2 12; 1-3 13; 1-4 14; 2-3 23; 2-4 24; 3-4 34";
  const std::string lower = "2-1 12; 3-1 13; 3-2 23; 4-1 14; 4-2 24; 4-3 34";
  const std::string full = "0 12 13 14\n12 0 23 24\n13 23 0 34\n14 24 34 0";
  EXPECT_EQ(matrix("FULL_MATRIX", full), upper);
  EXPECT_EQ(matrix("FULL_MATRIX", full, "ATSP"), upper);
  for (const char* layout : {"UPPER_ROW", "LOWER_COL"})
    EXPECT_EQ(matrix(layout, "12 13 14 23\n24 34"), upper);
  for (const char* layout : {"LOWER_ROW", "UPPER_COL"})
    EXPECT_EQ(matrix(layout, "12 13 23 14 24 34"), lower);
  for (const char* layout : {"UPPER_DIAG_ROW", "LOWER_DIAG_COL"}) {
    EXPECT_EQ(matrix(layout, "0 12 13 14 0 23 24 0 34 0"), upper);
  }
  for (const char* layout : {"LOWER_DIAG_ROW", "UPPER_DIAG_COL"}) {
    EXPECT_EQ(matrix(layout, "0 12 0 13 23 0 14 24 34 0"), lower);
  }
  expect_mentions(matrix("UPPER_ROW", "12 13"), {"2 of the 6"});
  expect_mentions(matrix("UPPER_ROW", full), {"more distances"});
  expect_mentions(matrix("FULL_MATRIX", "0 12 13 14\n21"), {"line 7", "ATSP"});
  expect_elements(
      {{"DIMENSION: 3\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 -1\n2 1 3 -1\n-1\n",
        "1-2 1; 2-3 1"}});
}

TEST(Tsplib, TakesNoPrecedenceForADistance) {
  const std::string cells = "0 4 -1 -1\n4 0 6 -1\n-1 6 0 -1\n-1 -1 -1 0";
  EXPECT_EQ(matrix("FULL_MATRIX", cells, "SOP"), numbered);
  EXPECT_EQ(matrix("FULL_MATRIX", "4\n" + cells, "SOP"), numbered);
}

TEST(EdgeLists, HeedTheirComments) {
  expect_elements({
      {"# Directed graph: x\n# Nodes: 2 Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n2\t1\n", "1-2 1"},
      {"% asym posweighted\n1 2 4 99\n2 1 4 98\n2 3 6 97\n", numbered},
      {"% bip unweighted\n% 2 1 2\n1 1\n1 2\n", "L1-R1 1; L1-R2 1"},
      {"a b {'weight': np.float64(4.0), 'x': [1, 'y}, z']}\nb c {\"weight\": 6, 'limit': None}\n",
       two},
      {"(0, 0) (0, 1) {}\n", "(0, 0)-(0, 1) 1"},
      {"(0, 0) (0, 1) 4\n", "(0, 0)-(0, 1) 4"},
      {"New York,b,{'weight': 4}\n", "New York-b 4"},
  });
  expect_refusals({
      {"# Nodes: 3 Edges: 3\n1 2\n", ", line 2", "1 of the 3"},
      {"% sym unweighted\n% 3 3 3\n1 2\n", ", line 3", "1 of the 3"},
      {"New York b {}\n", ", line 1", "delimiter"},
      {"a b {}\nb c {'weight' 4}\n", ", line 2", "dictionary"},
  });
}

TEST(EdgeLists, HaveAsManyNodesAsTheyDeclare) {
  EXPECT_EQ(node_cells("% sym unweighted\n% 1 4 4\n3 1\n"), "3,1,2,4");
  EXPECT_EQ(node_cells("% bip unweighted\n% 1 1 2\n1 2\n"), "L1,R2,R1");
  EXPECT_EQ(node_cells("# Nodes: 3 Edges: 1\n0 1\n"), "0,1,2");
  expect_mentions(notes("# Nodes: 2 Edges: 1\n0 1\n1 2\n"), {"1 edge", "2 nodes"});
  expect_refusals({{"# Nodes: 40000000 Edges: 1\n0 1\n", ", line 1", "without an edge"}});
}

TEST(EdgeLists, AreReadAsTheyEndIfDynamic) {
  constexpr std::string_view text = "% sym dynamic\n2 1 -1 9\n1 2 +1 0\n2 3 +1 1\n";
  EXPECT_EQ(elements(text), "2-3 1");
  expect_mentions(warnings(text), {"3 events"});
  expect_refusals({{"% sym dynamic\n1 2 4 0\n", ", line 2", "+1 or -1"}});
}

TEST(Formats, AreRefusedWhereTheNetworkIsInDoubt) {
  expect_settled({
      {"graph { a -- b } graph { b -- c }", "several graphs", "format", "dot", "a-b 1"},
      {"graph [ edge [ source 1 target 2 ] ] graph [ ]", "several graphs", "format", "gml",
       "1-2 1"},
      {"graph [ node [ id 1 ] edge [ source 1 target 7 ] ]", "the node '7'", "names", "exact",
       "1-7 1"},
      {R"({"nodes":[{"id":1},{"id":2},{"id":"1"}],"links":[[1,2]]})", "as text", "names", "loose",
       "1-2 1"},
      {R"({"nodes":[{"id":1},{"id":2},{"id":3}],"links":[[0,1]]})", "no node's id", "format",
       "json", "1-2 1"},
  });
}

TEST(Formats, AreToldByContentThenByExtension) {
  expect_elements({{"graph { a -- b }", "a-b 1"}}, named("f.csv"));
  expect_elements({{"from,to\na,b\n", "a-b 1"}}, named("f.json"));
  expect_elements({{"2 2 1\n1 2 4\n", "1-2 4"}}, named("f.mtx"));
  expect_elements({{"graph tree 4\n[x] {y} 6\n", "graph-tree 4; [x]-{y} 6"}});
  Flags flags;
  flags.options.read.format = "csv";
  expect_elements({{"p sp 4 2\n", "p-sp 4 c2"}}, flags);
  flags.options.read.format = "shapefile";
  expect_refusals({{"a b\n", ": ", "graphml"}}, flags);
}

std::string repeated(const std::string& text, int times) {
  std::string result;
  for (int i = 0; i < times; ++i) result += text;
  return result;
}

TEST(Limits, RefuseDeepNestingUntilRaised) {
  const std::string json =
      R"({"links":[[1,2]],"x":)" + repeated("[", 300) + repeated("]", 300) + "}";
  const std::string gml =
      "graph [ edge [ source 1 target 2 ] " + repeated("x [ ", 300) + repeated("]", 301);
  const std::string dot = "graph " + repeated("{", 300) + "1 -- 2" + repeated("}", 300);
  const std::string xml = "<graphml><graph><edge source='1' target='2'/>" + repeated("<x>", 300) +
                          repeated("</x>", 300) + "</graph></graphml>";
  Flags raised;
  raised.options.read.limits.max_nesting = 1'000'000;
  for (const std::string& text : {json, gml, dot, xml}) {
    expect_refusals({{text, ", line 1", "--max-nesting"}});
    expect_elements({{text, "1-2 1"}}, raised);
  }
  expect_refusals({{"graph " + repeated("{", 500'000), ", line 1", "flatten"}}, raised);
}

TEST(Limits, TrustNoCountAndAllowNoBlowUp) {
  expect_refusals({
      {"p sp 99999999999999999999999 1\n", ", line 1", "too many"},
      {"p sp 40000000 1\na 1 2 4\n", ", line 1", "without an edge"},
      {"p sp 4 40000000\na 1 2 4\n", ", line 2", "1 of the 40000000"},
      {"DIMENSION: 40000\nEDGE_WEIGHT_TYPE: EUC_2D\n", ", line 1", "--max-elements"},
      {"%%MatrixMarket matrix array real general\n40000 40000\n", ", line 2", "too many"},
      {"u,v\n" + repeated("a,", 200'000), ", line 2", "columns"},
  });
  std::string nodes;
  std::string keys = "[[1,2]";
  for (int i = 0; i < 1000; ++i) {
    nodes.append(std::to_string(i)).append(" ");
    keys.append(",{\"").append(std::to_string(i)).append("\":1}");
  }
  Flags flags;
  flags.options.read.limits = {.max_elements = 100'000, .max_bytes = 1'000'000};
  expect_refusals(
      {{"graph { {" + nodes + "} -- {" + nodes + "} }", ", line 1", "--max-elements"},
       {keys + "]", ": ", "--max-bytes"},
       {"[{\"" + repeated("k", 5000) + "\":[" + repeated("1,", 5000) + "1]}]", ": ", "--max-bytes"},
       {gzipped(repeated("a,b\n", 300'000)), ": ", "--max-bytes"}},
      flags);
}

}  // namespace
}  // namespace matlift::test
