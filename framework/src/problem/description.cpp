#include "problem/description.hpp"

#include <matlift/core/instance.hpp>

#include "problem/geography/geography.hpp"

namespace matlift {
namespace {

/// A multigraph's ids often only number the parallel edges, and this many show that.
constexpr std::size_t sampled_ids = 100;

bool starts_distinct(const Column& ids) {
  const std::size_t count = std::min(ids.size(), sampled_ids);
  NameIndex seen;
  for (std::size_t row = 0; row < count; ++row) seen.insert(ids[row]);
  return seen.size() == count;
}

/// OSMnx gives an edge along several streets a list in Python's syntax: ['Oak Road', "King's Way"].
std::string without_list_syntax(std::string_view cell) {
  std::string_view rest = cell;
  std::string names;
  for (std::string_view separator = "["; consume(rest, separator); separator = ", ") {
    if (!rest.starts_with('\'') && !rest.starts_with('"')) break;
    const std::size_t end = rest.find(rest.front(), 1);
    if (end == std::string_view::npos) break;
    names.append(names.empty() ? "" : " / ").append(rest.substr(1, end - 1));
    rest.remove_prefix(end + 1);
    if (rest == "]") return names;
  }
  return std::string(cell);
}

/// A column of mere numbers names nothing, and one with a role is shown for that role.
const Column* usual_labels(const Table& table, const RoleColumns& used) {
  for (const std::string_view name : {"label", "name"}) {
    const Column* column = read::find_column(table, name);
    if (column == nullptr || used.matroid_reads(*column) || column == used.id) continue;
    const auto is_no_word = [](auto cell) {
      return read::is_missing(cell) || read::is_number(cell);
    };
    if (!read::all_cells(*column, is_no_word)) return column;
  }
  return nullptr;
}

/// The elements' labels, as they should be shown: the column `name`, or without a name, a column
/// "label" or "name" that has no other use. Throws InputError for a name, other than "none", that
/// no column has.
std::optional<Column> read_labels(const read::Input& input, const std::string& name,
                                  const RoleColumns& used) {
  const Column* column =
      name.empty() ? usual_labels(input.table, used) : read::find_column(input.table, name);
  if (column == nullptr) {
    if (name.empty() || name == "none") return std::nullopt;
    refuse_input("{}: there is no column {} for {}: the columns are {}; name one of them",
                 input.name, shown(name), option("label"),
                 listed_names(read::column_names(input.table)));
  }
  return read::make_column(column->name(), column->size(),
                           [&](std::size_t row) { return without_list_syntax((*column)[row]); });
}

constexpr read::NumberRole load_role{"load", false, true};

const Column& load_column(const Description& problem) {
  const Table* nodes = problem.roles.matroid_table.nodes();
  const std::string& name = problem.options.load;
  if (!problem.is_graphic())
    throw InputError(option("load") + " is for the nodes of a graph; leave it out");
  if (nodes == nullptr) {
    refuse_input("{}: there is no table of nodes for {}; give one with {}", problem.input.name,
                 option("load"), option("nodes", "FILE"));
  }
  if (const Column* column = read::find_column(*nodes, name)) return *column;
  refuse_input("the nodes have no column {} for {}, but {}; name one of them", shown(name),
               option("load"), listed_names(read::column_names(*nodes)));
}

/// From the nodes' column that the option `load` names.
Loads read_loads(const Description& problem, std::vector<std::string>& notes) {
  if (problem.options.load.empty()) return {};
  const Column& column = load_column(problem);
  const read::Input& source = problem.node_file ? *problem.node_file : problem.input;
  std::vector<read::Decimal> numbers;
  try {
    numbers = read::read_numbers(column, false, load_role, source, notes);
  } catch (const InputError& error) {
    const auto row = error.row();
    refuse_input("{}{}: {}", source.name,
                 row ? ", node " + shown(problem.network().nodes.name(*row)) : "", error.what());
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

}  // namespace

Description::Description(ProblemOptions given, const Plugin& plugin, Settings settings,
                         read::Input table, std::string path, std::optional<read::Input> node_table)
    : options(std::move(given)),
      matroid(plugin),
      matroid_settings(std::move(settings)),
      file(std::move(path)),
      as_read(std::move(table)),
      input(as_read),
      rows_as_read(follow_lines(input, options, matroid_columns(plugin))),
      node_file(std::move(node_table)),
      roles(assign_roles(input, options, matroid_columns(plugin))) {
  const auto by_element = [&](const Column& column) {
    return roles.rows.empty() ? column : Table({column}).with_rows(roles.rows).columns().front();
  };
  if (roles.used.id != nullptr) {
    ids = by_element(*roles.used.id);
    // The parts of a line share its id.
    const Column* of_lines = rows_as_read.empty() ? nullptr : as_read.table.find(ids->name());
    shows_ids = !has_ends() || starts_distinct(of_lines != nullptr ? *of_lines : *ids);
  }
  if (const auto column = read_labels(input, options.label, roles.used))
    labels = by_element(*column);
}

void Description::place_nodes() {
  if (node_file) {
    if (!has_ends())
      throw InputError(option("nodes") +
                       " needs a network, and this matroid has none; leave it out");
    roles.matroid_table = roles.matroid_table.with_nodes(
        join_nodes(roles.matroid_table, *node_file, !options.load.empty(), roles.warnings));
  }
  geography = find_geography(*this, roles.warnings);
  loads = read_loads(*this, roles.notes);
  if (is_directed()) follow_arcs();
}

bool Description::has_ends() const {
  return roles.matroid_table.find("source") != nullptr &&
         roles.matroid_table.find("target") != nullptr;
}

std::string_view Description::own_name(Element element) const {
  if (labels && !(*labels)[element].empty()) return (*labels)[element];
  return shows_ids ? (*ids)[element] : "";
}

const Network& Description::network() const {
  std::call_once(numbered_, [&] { network_.emplace(roles.matroid_table); });
  return *network_;
}

std::vector<std::string> matroid_columns(const Plugin& matroid) {
  std::vector<std::string> names(matroid.columns.size());
  std::ranges::transform(matroid.columns, names.begin(), &plugin::ColumnInfo::name);
  return names;
}

std::vector<bool> marks_of(const Problem& problem, ElementSpan elements) {
  std::vector<bool> marks(problem.size());
  for (const Element element : elements) marks[element] = true;
  return marks;
}

std::string list_elements(const Problem& problem, ElementSpan elements, std::size_t most) {
  std::vector<std::string> names;
  for (const Element element : elements.first(std::min(most, elements.size())))
    names.push_back(problem.name(element));
  return listed(names, elements.size());
}

}  // namespace matlift
