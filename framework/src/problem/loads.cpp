
#include <fmt/format.h>

#include <matlift/core/instance.hpp>

#include "problem/description.hpp"
#include "read/number_column.hpp"

namespace matlift {
namespace {

constexpr read::NumberRole load_role{"load", false, true};

const Column& load_column(const Description& problem) {
  const Table* nodes = problem.roles.matroid_table.nodes();
  const std::string& name = problem.options.load;
  if (!problem.is_graphic())
    throw InputError(option("load") + " is for the nodes of a graph; leave it out");
  if (nodes == nullptr) {
    throw InputError(fmt::format("{}: there is no table of nodes for {}; give one with {}",
                                 problem.input.name, option("load"), option("nodes", "FILE")));
  }
  if (const Column* column = read::find_column(*nodes, name)) return *column;
  throw InputError(fmt::format("the nodes have no column {} for {}, but {}; name one of them",
                               shown(name), option("load"),
                               listed_names(read::column_names(*nodes))));
}

}  // namespace

Loads read_loads(const Description& problem, std::vector<std::string>& notes) {
  if (problem.options.load.empty()) return {};
  const Column& column = load_column(problem);
  const read::Input& source = problem.node_file ? *problem.node_file : problem.input;
  std::vector<read::Decimal> numbers;
  try {
    numbers = read::read_numbers(column, false, load_role, source, notes);
  } catch (const InputError& error) {
    const auto row = error.row();
    throw InputError(fmt::format("{}{}: {}", source.name,
                                 row ? ", node " + shown(problem.network().nodes.name(*row)) : "",
                                 error.what()));
  }
  int places = read::most_places(numbers);
  const Rational largest = read::largest_absolute(numbers);
  while (largest * power_of_ten(places) > largest_number) --places;
  Loads loads{std::vector<std::int64_t>(problem.network().node_count()), power_of_ten(-places)};
  std::size_t without = loads.of_nodes.size();
  for (std::size_t node = 0; node < numbers.size(); ++node) {
    if (numbers[node].missing) continue;
    const Rational units = numbers[node].value() / loads.unit + Rational(1, 2);
    loads.of_nodes[node] = static_cast<std::int64_t>(units.floor().to_wide());
    --without;
  }
  notes.push_back(fmt::format("load {}{}", shown(column.name()),
                              without == 0 ? "" : ", and 0 at " + counted(without, "node")));
  return loads;
}

}  // namespace matlift
