#include "problem/description.hpp"

#include <algorithm>
#include <utility>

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
  if (const std::string& name = roles.used.id.column; !name.empty()) {
    ids = by_element(input.table.column(name));
    // The parts of a line share its id.
    const Column* of_lines = rows_as_read.empty() ? nullptr : as_read.table.find(name);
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
