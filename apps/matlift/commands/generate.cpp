#include <cmath>

#include "commands/commands.hpp"
#include "generators/network.hpp"
#include "problem/problem_data.hpp"
#include "write/elements/fields.hpp"
#include "write/json_writer.hpp"

namespace matlift::app {
namespace {

constexpr std::string_view unit_grid = "unit-grid";
constexpr std::string_view three_edge_path = "three-edge-path";
constexpr std::string_view limit_reduction = "limit-reduction";
constexpr std::string_view clique_gadget = "clique-gadget";

/// A network, with the names and the unit of cost of the file that it came from, if any.
struct Generated {
  generators::Network network;
  NameIndex names = {};
  /// No name in `names` starts with it.
  std::string new_node_prefix = {};
  Rational cost_unit = 1;

  std::string name(std::size_t node) const {
    if (node < names.size()) return std::string(names.name(node));
    return new_node_prefix + std::to_string(node - names.size());
  }
};

void write_csv(Output& out, const Generated& generated) {
  const auto& edges = generated.network.edges;
  const auto limit = [&](Element it) {
    return edges[it].limit == no_limit ? std::nullopt : std::optional(edges[it].limit);
  };
  write_csv(
      out,
      {Field::text("source", [&](Element it) { return generated.name(edges[it].source); }),
       Field::text("target", [&](Element it) { return generated.name(edges[it].target); }),
       Field::number("weight", [&](Element it) { return edges[it].weight; }),
       Field::number("cost", [&](Element it) { return generated.cost_unit * edges[it].cost; }),
       Field::number("limit", limit)},
      all_rows(edges.size()));
}

/// Node-link JSON, which keeps isolated nodes.
void write_json(Output& out, const Generated& generated) {
  constexpr auto one_line = JsonWriter::Layout::one_line;
  JsonWriter json(out);
  json.begin_result();
  if (generated.network.is_directed) json.key("directed").boolean(true);
  json.key("nodes").begin_array();
  for (std::size_t node = 0; node < generated.network.node_count; ++node) {
    json.begin_object(one_line).key("id").text(generated.name(node)).end();
  }
  json.end().key("links").begin_array();
  for (const generators::Network::Edge& edge : generated.network.edges) {
    json.begin_object(one_line);
    json.key("source").text(generated.name(edge.source));
    json.key("target").text(generated.name(edge.target));
    json.key("weight").number(edge.weight).key("cost").number(generated.cost_unit * edge.cost);
    if (edge.limit != no_limit) json.key("limit").number(edge.limit);
    json.end();
  }
  json.end().end();
}

Generated read_graph(const Problem& problem) {
  const Network& edges = about(problem).network();
  Generated graph{{edges.nodes.size(), {}}, edges.nodes, "new", data_of(problem).units().price(1)};
  for (Element edge = 0; edge < problem.size(); ++edge) {
    graph.network.edges.push_back(
        {edges.sources[edge], edges.targets[edge], 0, instance_of(problem).costs()[edge]});
  }
  // A longer prefix matches fewer names, so those already passed stay clear of it.
  for (std::size_t node = 0; node < graph.names.size(); ++node) {
    while (graph.names.name(node).starts_with(graph.new_node_prefix)) graph.new_node_prefix += '_';
  }
  return graph;
}

/// The names of the families and the constructions, and a line of help for each.
struct Kinds {
  Kinds() {
    for (const auto& [name, description] : generators::families()) add(name, " EDGES", description);
    add(unit_grid, " NODES", "a square grid; weights 0, costs 1");
    add(three_edge_path, "", "the paper's counterexample");
    add(limit_reduction, " FILE", "a graph's cuts as a problem with limits (Lemma 3)");
    add(clique_gadget, " FILE", "the same with unit costs and no limits (Theorem 4)");
  }
  void add(std::string_view name, std::string_view from, std::string_view description) {
    names.emplace_back(name);
    help += fmt::format("{}{}{}: {}", help.empty() ? "" : "\n", name, from, description);
  }

  std::vector<std::string> names;
  std::string help;
};

std::string require_from(const std::string& kind, const std::string& from, std::string_view what,
                         std::string_view example) {
  if (!from.empty()) return from;
  refuse_input("'{0}' needs {1}, as in 'matlift generate {0} {2}'", kind, what, example);
}

generators::Network make_network(const std::string& kind, const std::string& from,
                                 std::uint64_t seed) {
  if (kind == three_edge_path) {
    if (!from.empty()) refuse_input("'{}' has one size; give nothing after it", kind);
    return generators::three_edge_path();
  }
  if (kind == unit_grid) {
    const auto nodes = parse_count(require_from(kind, from, "a number of nodes", "100"), 4,
                                   generators::largest_network / 2);
    return generators::unit_grid(static_cast<std::uint32_t>(std::lrint(std::sqrt(nodes))));
  }
  const auto edges = parse_count(require_from(kind, from, "a number of edges", "1000"), 1,
                                 generators::largest_network);
  return generators::make_family(kind, edges, seed);
}

Generated reduce(const std::string& kind, ProblemFlags& flags) {
  const Problem problem = flags.load();
  Generated graph = read_graph(problem);
  if (kind == limit_reduction) {
    graph.network = generators::limit_reduction(std::move(graph.network));
    return graph;
  }
  graph.network = generators::clique_gadget(graph.network);
  const auto costs = instance_of(problem).costs();
  if (std::ranges::any_of(costs, [&](std::int64_t cost) { return graph.cost_unit * cost != 1; })) {
    print_warnings(
        {{"the clique gadget counts the edges of a cut, so the graph's costs are ignored"}});
  }
  graph.cost_unit = 1;
  return graph;
}

}  // namespace

ExitCode run_generate(CommandLine& line) {
  std::string kind;
  std::string from;
  std::optional<std::uint64_t> seed;
  ProblemFlags flags(line, "kcut");
  const Kinds kinds;
  line.argument("KIND", kind, kinds.help);
  line.text("FROM", "", from, "The number of edges or nodes, or the file, as KIND says");
  line.count("--seed", "N", seed, "Which graph of a family (default 1)");
  flags.files.declare(line, {Format::csv, Format::json});
  flags.declare_input(false);  // Only the reductions read a file, which FROM names.
  line.parse();

  if (std::ranges::count(kinds.names, kind) == 0)
    refuse_input("there is no kind '{}'; choose {}", printable(kind), listed(kinds.names, 0, "or"));
  const bool is_reduction = kind == limit_reduction || kind == clique_gadget;
  if (is_reduction) flags.file = require_from(kind, from, "a file with a graph", "graph.csv");
  flags.files.check(flags.file);
  const Generated generated =
      is_reduction ? reduce(kind, flags) : Generated{make_network(kind, from, seed.value_or(1))};

  const auto write_network = [&](const Sink& sink, Format format) {
    Output file(sink);
    (format == Format::json ? write_json : write_csv)(file, generated);
    file.flush();
  };
  if (flags.files.empty()) {
    write_network(line.out(), line.format());
  } else {
    flags.files.write(write_network, nullptr);
  }
  return ExitCode::answered;
}

}  // namespace matlift::app
