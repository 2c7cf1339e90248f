/// Seeded properties: what is written in a format is what is read from it.
#include <algorithm>
#include <array>
#include <map>
#include <string>
#include <vector>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "core/name_index.hpp"
#include "generators/network_files.hpp"
#include "reading.hpp"
#include "support/seeded.hpp"

namespace matlift::test {
namespace {

using generators::FileFormat;
using generators::Network;
using Triples = std::vector<std::array<std::int64_t, 3>>;

Network random_network(Random& random, bool complete) {
  Network network;
  network.node_count = 3 + random.below(10);
  for (std::uint32_t high = 1; high < network.node_count; ++high) {
    for (std::uint32_t low = 0; low < high; ++low) {
      const std::uint32_t copies = complete || high <= 2 ? 1
                                   : random.percent(70)  ? 0
                                                         : 1 + random.below(2);
      for (std::uint32_t i = 0; i < copies; ++i) {
        const bool flip = random.percent(50);
        const std::int64_t size = random.percent(10) ? largest_number : 20;
        network.edges.push_back(
            {flip ? high : low, flip ? low : high, random.between(-size, size)});
      }
    }
  }
  return network;
}

Triples triples(const Network& network) {
  Triples result;
  for (const Network::Edge& edge : network.edges) {
    const auto [low, high] = std::minmax(edge.source, edge.target);
    result.push_back({low + 1, high + 1, edge.weight});
  }
  std::ranges::sort(result);
  return result;
}

Triples triples(const Roles& problem) {
  Network network;
  const auto node = [&](std::string_view end, std::size_t row) {
    return static_cast<std::uint32_t>(
        std::stoul(std::string(problem.matroid_table.column(end)[row])) - 1);
  };
  for (std::size_t row = 0; row < problem.weights.size(); ++row) {
    network.edges.push_back({node("source", row), node("target", row), problem.weights[row]});
  }
  return triples(network);
}

std::string replaced(std::string_view text, const std::map<char, std::string>& replacements) {
  std::string result;
  for (const char c : text)
    result += replacements.contains(c) ? replacements.at(c) : std::string(1, c);
  return result;
}

/// The same ASCII text, as another program might save it.
std::string resaved(std::string text, Random& random) {
  if (random.percent(40)) text = replaced(text, {{'\n', random.percent(50) ? "\r\n" : "\r"}});
  if (random.percent(30)) {
    std::string wide = "\xFF\xFE";
    for (const char c : text) wide.append({c, '\0'});
    text = wide;
  }
  return random.percent(30) ? gzipped(text) : text;
}

TEST(RoundTrip, EveryFormatIsRecognisedAndGivesItsEdgesBack) {
  constexpr std::size_t tested_apart = 2;  // Workbooks and matrices.
  ASSERT_EQ(generators::file_formats().size() + tested_apart, read::format_names().size());
  Random random(1);
  for (const FileFormat& format : generators::file_formats()) {
    for (int round = 0; round < 40; ++round) {
      const Network network = random_network(random, format.complete);
      const std::string text = format.write(network);
      const read::Input input = input_of(resaved(text, random));
      ASSERT_EQ(input.format, format.name) << text;
      // The networks have parallel edges, which TNTP's writer lists in one direction each.
      const ProblemOptions options{.read = {.merge_arcs = input.directed && format.name != "tntp"}};
      ASSERT_EQ(triples(assign_roles(input, options)), triples(network)) << text;
      if (input.table.nodes() == nullptr || format.name == "geojson") continue;
      ASSERT_EQ(input.table.nodes()->size(), network.node_count) << text;
    }
  }
}

TEST(RoundTrip, AFileThatLostLinesIsRefusedWhereItsFormatCanTell) {
  Random random(2);
  for (const FileFormat& format : generators::file_formats()) {
    if (format.name == "table" || format.name == "networkx" || format.name == "pajek") continue;
    const Network network = random_network(random, format.complete);
    const std::string text = format.write(network);
    const Flags flags = named(fmt::format("f.{}", format.extension));
    for (auto end = text.find('\n'); end != text.npos; end = text.find('\n', end + 1)) {
      try {
        const Roles problem = problem_of(text.substr(0, end + 1), flags);
        if (problem.weights.empty() && format.name == "steinlib") continue;  // No count yet.
        ASSERT_EQ(triples(problem), triples(network)) << text.substr(0, end);
      } catch (const InputError&) {
        ASSERT_LT(end + 1, text.size()) << text;
      }
    }
  }
}

TEST(RoundTrip, EveryFormatKeepsToTheLimitOnElements) {
  Random random(3);
  for (const FileFormat& format : generators::file_formats()) {
    const std::string text = format.write(random_network(random, true));
    Flags flags = named(fmt::format("f.{}", format.extension));
    flags.options.read.limits.max_elements = input_of(text).table.size();
    EXPECT_NO_THROW(problem_of(text, flags)) << text;
    --flags.options.read.limits.max_elements;
    expect_mentions(elements(text, flags), {"--max-elements"});
  }
}

std::string awkward_name(Random& random) {
  constexpr std::array pieces{"a",  "01", "1", "1,5", " ", ",",   ";",      "|", "\t",
                              "\n", "\"", "'", "#",   "%", "<",   "&",      "]", "}",
                              "--", "//", "é", "東",  "😀", "NaN", "source", "="};
  std::string name;
  for (std::uint32_t i = 0, count = 1 + random.below(4); i < count; ++i)
    name += pieces[random.below(pieces.size())];
  return name;
}

/// A format with free text for names. The pattern has {0} and {1} for the ends, {2} for the weight.
struct TextFormat {
  std::string head;
  std::string edge;
  std::string tail;
  std::map<char, std::string> escapes;
  char decimal = '.';
};

TextFormat random_dialect(Random& random) {
  const std::string delimiter(1, ",;\t| "[random.below(5)]);
  const std::string quote = random.percent(70) ? "\"" : "'";
  const auto row = [&](const std::string& cells) {
    return replaced(cells, {{',', delimiter}, {'"', quote}});
  };
  TextFormat format{
      row("from,to,weight\n"), row("\"{0}\",\"{1}\",\"{2}\"\n"), "", {{quote[0], quote + quote}}};
  if (random.percent(30)) format.head.insert(0, "Links\n\n");
  if (random.percent(50)) format.decimal = ',';
  return format;
}

TextFormat random_text_format(Random& random) {
  switch (random.below(6)) {
    case 0:
      return {"<graphml><key id='w' attr.name='weight'/><graph>",
              R"(<edge source="{0}" target="{1}"><data key="w">{2}</data></edge>)",
              "</graph></graphml>",
              {{'"', "&quot;"}, {'<', "&lt;"}, {'&', "&amp;"}, {'\n', "&#10;"}, {'\t', "&#9;"}}};
    case 1:
      return {"graph [",
              R"( edge [ source "{0}" target "{1}" weight {2} ])",
              "]",
              {{'"', "&#34;"}, {'&', "&amp;"}}};
    case 2:
      return {"graph {", R"("{0}" -- "{1}" [weight={2}];)", "}", {{'"', "\\\""}}};
    case 3:
      return {R"({"links": [)",
              R"({{"source": "{0}", "target": "{1}", "weight": {2}}},)",
              "]}",
              {{'"', "\\\""}, {'\n', "\\n"}, {'\t', "\\t"}}};
    default:
      return random_dialect(random);
  }
}

TEST(RoundTrip, AwkwardNamesAndDecimalsSurvive) {
  Random random(4);
  const Flags as_listed = flags_with({{"names", "exact"}, {"no-merge-arcs", "yes"}});
  for (int round = 0; round < 600; ++round) {
    const TextFormat format = random_text_format(random);
    std::string text = format.head;
    std::string expected;
    for (std::uint32_t i = 0, count = 1 + random.below(6); i < count; ++i) {
      const std::string source = awkward_name(random);
      const std::string target = awkward_name(random);
      const std::int64_t cents = random.between(0, 999'999);
      text += fmt::format(fmt::runtime(format.edge), replaced(source, format.escapes),
                          replaced(target, format.escapes),
                          fmt::format("{}{}{:02}", cents / 100, format.decimal, cents % 100));
      expected += fmt::format("{}{}-{} {}", i == 0 ? "" : "; ", source, target,
                              Rational(cents, 100).to_string());
    }
    ASSERT_EQ(elements(text += format.tail, as_listed), expected) << text;
  }
}

TEST(RoundTrip, TheExampleNetworkIsTheSameInEachOfItsFormats) {
  const auto read = [](std::string_view extension) {
    return assign_roles(read::read_file(fmt::format("{}/network.{}", EXAMPLES_FOLDER, extension)));
  };
  const Roles table = read("csv");
  for (const Roles& twin : {read("json"), read("graphml")}) {
    EXPECT_EQ(std::tie(twin.weights, twin.costs, twin.limits),
              std::tie(table.weights, table.costs, table.limits));
    for (const char* end : {"source", "target"}) {
      EXPECT_EQ(twin.matroid_table.column(end).text(), table.matroid_table.column(end).text());
    }
  }
}

TEST(NameIndex, NumbersNamesAsAMapWould) {
  Random random(5);
  std::vector<std::string> names{"", "1", "01", std::string(1, '\0'), "1234567", "12345678"};
  for (int i = 0; i < 5000; ++i) names.push_back(awkward_name(random));
  NameIndex index;
  const auto numbers = index.insert(Column("names", names));
  std::map<std::string, std::size_t> expected;
  for (std::size_t i = 0; i < names.size(); ++i) {
    ASSERT_EQ(numbers[i], expected.try_emplace(names[i], expected.size()).first->second);
    ASSERT_EQ(index.name(numbers[i]), names[i]);
    ASSERT_EQ(index.find(names[i]), numbers[i]);
  }
  EXPECT_EQ(index.size(), expected.size());
  EXPECT_FALSE(index.find("absent"));
}

TEST(Table, KnowsEachLineWithOrWithoutGaps) {
  using Numbers = std::vector<std::uint32_t>;
  for (const Numbers& lines : {Numbers{4, 5, 6}, {4, 6, 7}, {4, 9, 6}, {0, 1, 2}}) {
    const Table table(3, {}, lines);
    const Table backwards = table.with_rows(Numbers{2, 1, 0});
    for (std::size_t row = 0; row < 3; ++row) {
      EXPECT_EQ(table.line(row), lines[row]);
      EXPECT_EQ(backwards.line(2 - row), lines[row]);
    }
  }
}

TEST(Table, KeepsLinesAndNodesWithItsRows) {
  const Table table =
      Table(3, {Column("source", {"b", "", "c"}), Column("target", {"a", "a", "b"})}, {2, 3, 7})
          .with_nodes(Table({Column("id", {"z", "a"})}));
  const Table picked = table.with_rows(std::vector<std::uint32_t>{2, 0});
  EXPECT_EQ(picked.line(0), 7);
  const NumberedEdges edges = number_edges(picked);
  EXPECT_EQ(edges.sources, (std::vector<std::uint32_t>{2, 3}));
  EXPECT_EQ(edges.targets, (std::vector<std::uint32_t>{3, 1}));
  EXPECT_THROW(number_edges(table), InputError);
  EXPECT_THROW(table.column("weight"), InputError);
  EXPECT_THROW(table.with_columns({Column("short", {"a"})}), InputError);
  EXPECT_STREQ(read::locate(InputError(2, "bad"), "f", table).what(), "f, line 7: bad");
}

}  // namespace
}  // namespace matlift::test
