#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/core/instance.hpp>
#include <matlift/problem/options.hpp>

namespace matlift {

class Column;
class Table;
namespace detail {
struct ProblemData;
}

/// A copy of a column in memory, under the name that a file's header would give it. Its cells mean
/// what they do in a file. A double counts as its shortest decimal, and NaN as an empty cell.
class ColumnData {
 public:
  ColumnData(std::string name, std::span<const std::string> cells);
  ColumnData(std::string name, std::span<const double> cells);
  ColumnData(std::string name, std::span<const std::int64_t> cells);
  ColumnData(std::string name, std::initializer_list<std::string_view> cells);
  ColumnData(std::string name, std::initializer_list<double> cells)
      : ColumnData(std::move(name), std::span(cells.begin(), cells.end())) {}

 private:
  friend class Problem;
  std::shared_ptr<const Column> column_;
};

/// A network, or another matroid's table, in the user's own names and decimals. It never changes,
/// copies share it, and any number of threads may ask about it at once.
class Problem {
 public:
  /// Reads any format that the program does; "-" is standard input. All four throw InputError,
  /// whose message has the place, the cause and the remedy, or PluginError.
  static Problem from_file(const std::filesystem::path& path, const ProblemOptions& options = {},
                           const Plugins& plugins = Plugins());
  /// A file's content. `name` gives its extension, and appears in messages.
  static Problem from_bytes(std::string bytes, const std::string& name,
                            const ProblemOptions& options = {}, const Plugins& plugins = Plugins());
  /// `nodes` declares a network's nodes as a GraphML file does: an "id", and then any attributes.
  static Problem from_columns(const std::vector<ColumnData>& columns,
                              const ProblemOptions& options = {},
                              const Plugins& plugins = Plugins(),
                              const std::vector<ColumnData>& nodes = {});
  /// A what-if, without reading the input again: its table under other options. Each of `columns`
  /// has a cell for every row, and joins the table, in the place of any column of its name.
  Problem with(const ProblemOptions& options, const std::vector<ColumnData>& columns = {}) const;
  /// The same problem with a table of nodes from memory, in place of the option `nodes`. `load`
  /// names its column of loads, if it has one.
  Problem with_nodes(const std::vector<ColumnData>& columns, const std::string& load = {}) const;

  /// The number of elements. Each function that takes one needs it to be below this.
  std::size_t size() const;
  /// Each row's element. Arcs that pair off share one, and so do rows that are combined. A
  /// line that is split gives the first of its parts.
  Elements elements_of_rows() const;
  /// Each element's row, counted from 0. The parts of a line share one.
  std::vector<std::uint32_t> rows_of_elements() const;
  /// For people: "id", "a - b", "id (a - b)", or else "line 7". A label takes the id's place, and
  /// an arc is "a -> b".
  std::string name(Element element) const;
  Rational weight(Element element) const;
  Rational cost(Element element) const;
  std::optional<Rational> limit(Element element) const;
  /// What every raise is a multiple of. Absent if raises are continuous.
  std::optional<Rational> step() const;

  /// Whether the elements are edges. Only then may the next three be called.
  bool is_network() const;
  std::string_view source(Element edge) const;
  std::string_view target(Element edge) const;
  /// Nodes are numbered in the order in which the input first names them.
  std::string_view node_name(std::size_t node) const;
  /// With the option `root`, the nodes to which no root has a path, ascending.
  const std::vector<std::uint32_t>& out_of_reach() const;
  /// Whether it is drawn as a map, and can be written as GeoJSON.
  bool has_coordinates() const;

  /// What was odd about the plugins or the input.
  const std::vector<std::string>& warnings() const;
  /// What was done in reading it, such as "7 two-way links merged".
  const std::vector<std::string>& notes() const;

 private:
  friend struct detail::ProblemData;
  explicit Problem(std::shared_ptr<const detail::ProblemData> data) : data_(std::move(data)) {}
  static Table table_of(const std::vector<ColumnData>& columns);

  std::shared_ptr<const detail::ProblemData> data_;
};

}  // namespace matlift
