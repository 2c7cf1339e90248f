/// From a table of text to the whole numbers of an Instance.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <matlift/core/goal.hpp>
#include <matlift/core/quotas.hpp>
#include <matlift/problem/model.hpp>

#include "core/table.hpp"
#include "read/column_names.hpp"
#include "read/number_column.hpp"

namespace matlift {

/// An Instance counts in whole units. This turns its numbers into the user's, and a goal back.
struct Units {
  /// What 1 of the Instance's weight stands for: the step, unless the problem is continuous.
  Rational weight_unit = 1;
  /// What 1 in the Instance's costs stands for, per 1 of the user's weight.
  Rational cost_unit = 1;

  /// For costs that are paid once, and not for each unit of weight.
  Units paid_once(bool is_so) const {
    return {weight_unit, is_so ? cost_unit / weight_unit : cost_unit};
  }
  /// A weight, limit, raise or increase.
  Rational weight(const Rational& units) const { return units * weight_unit; }
  /// What a plan or a raise costs in all.
  Rational cost(const Rational& units) const { return units * cost_unit * weight_unit; }
  /// Cost per unit of weight: an element's cost, a price or an inc_cost.
  Rational price(const Rational& units) const { return units * cost_unit; }
  /// What a goal of this kind optimises, as do its bound and Progress: an increase or a cost.
  Rational objective(Goal::Kind kind, const Rational& units) const {
    return kind == Goal::Kind::budget ? weight(units) : cost(units);
  }

  /// From the user's units to the Instance's, exactly.
  Goal to_instance(Goal goal) const {
    goal.amount /= goal.kind == Goal::Kind::budget ? cost(1) : weight(1);
    return goal;
  }
};

using read::all_rows, read::find_row, read::refuse_input, read::refuse_row, read::rows_where;
using RowNumbers = std::vector<std::uint32_t>;

using Ends = std::array<const Column*, 2>;

/// A column, or else one value for every element; with neither, there are no limits.
struct NumberSource {
  const Column* column = nullptr;
  std::optional<Rational> constant = {};
  /// The constant is a share of each weight's absolute value.
  bool share = false;
  /// As the option gave it, such as "1" or "10%".
  std::string text = {};
  /// What the column's cells are multiplied by; never 0.
  Rational factor = 1;

  /// The cells with the factor's sign, which leaves them to be multiplied by scale().
  std::vector<read::Decimal> numbers(const read::NumberRole& role, const read::Input& input,
                                     std::vector<std::string>& notes) const;
  Rational scale() const { return factor < 0 ? -factor : factor; }
  /// "-" or "2*", to stand before the column's name; empty for a factor of 1.
  std::string prefix() const;
  /// What the role's option would take to choose the same again.
  std::string choice() const { return column != nullptr ? prefix() + column->name() : text; }
};

/// What fills each role. The columns are those of an Input's table, and last as long as that.
struct RoleColumns {
  /// Found where they can be, even if the matroid reads none: arcs pair off by them.
  std::optional<Ends> ends;
  /// The ends are not the columns whose cells name the file's declared nodes.
  bool other_ends = false;
  /// The matroid's name for each column that it reads.
  std::vector<std::pair<std::string, const Column*>> matroid;
  NumberSource weight;
  NumberSource cost;
  NumberSource limit;
  const Column* id = nullptr;
  /// With the option `quota`: what names the groups, and the most elements of each.
  const Column* group = nullptr;
  NumberSource quota;
  /// Whether a cut is priced by the weights, for want of costs.
  bool is_priced_by_weight = false;

  /// Whether the matroid reads the column: under this name, or without one under any.
  bool matroid_reads(const Column& column, std::string_view as = "") const;
  bool holds_names(const Column& column) const {
    return &column == id || &column == group || matroid_reads(column);
  }
  bool holds_numbers(const Column& column) const {
    return &column == weight.column || &column == cost.column || &column == limit.column;
  }
};

/// What a table gives a matroid and an Instance. Element i is row i of `matroid_table`.
struct Roles {
  /// The matroid's columns under the matroid's names, with the lines and the nodes.
  Table matroid_table;
  std::vector<std::int64_t> weights;  ///< In weight units.
  std::vector<std::int64_t> costs;    ///< In cost units.
  std::vector<std::int64_t> limits;   ///< In weight units, or no_limit; empty if there are none.
  Quotas quotas;                      ///< Empty without the option `quota` or `root`.
  Units units;
  RoleColumns used;
  /// The row of Input::table for each element, rising; empty if every row is an element.
  std::vector<std::uint32_t> rows;
  /// For each row of Input::table its element, which rows may share; empty when `rows` is.
  std::vector<std::uint32_t> elements;
  /// With Combine::sum, the columns of the weights, costs and limits, with a sum for each element.
  Table sums;
  /// Whether the weights lost decimal places without being asked to.
  bool has_rounded_weights = false;
  /// Those of the Input, then those of this step.
  std::vector<std::string> warnings;
  /// Likewise. Nothing spells out an option() in them.
  std::vector<std::string> notes;

  std::size_t row_of(std::size_t element) const { return rows.empty() ? element : rows[element]; }
  std::size_t element_of(std::size_t row) const { return elements.empty() ? row : elements[row]; }
  /// Sets `rows` and `elements`, given for each row the one that stands for it.
  void keep_rows(const RowNumbers& stand_ins);
};

/// Finds each role's column, reads its numbers, and pairs off arcs or combines rows.
/// `matroid_columns` are those that the matroid reads, where "source" and "target" are an edge's
/// ends. For cuts, weights are 0 and limits 1, and an element costs its cost, else its "weight",
/// else 1. An InputError from here has file, line, cause and remedy in its message, and no row.
Roles assign_roles(const read::Input& input, const ProblemOptions& options = {},
                   const std::vector<std::string>& matroid_columns = {"source", "target"});

/// The options for reading, told which names mark a header and what a table without one holds: the
/// matroid's columns, then weight, cost and limit.
read::Request request_for(const ProblemOptions& options,
                          const std::vector<std::string>& matroid_columns);

}  // namespace matlift
