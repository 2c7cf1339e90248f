/// The steps of assign_roles(): which column or constant fills each role, its numbers as whole
/// units, and the rows that stand for one edge. Errors about a cell blame its row.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "problem/roles/roles.hpp"
#include "read/number_column.hpp"

namespace matlift {

using Ends = std::array<const Column*, 2>;

/// A column, or else one value for every element; with neither, there are no limits.
struct NumberSource {
  const Column* column = nullptr;
  std::optional<Rational> constant = {};
  /// The constant is a share of each weight's absolute value.
  bool share = false;
  /// As the option gave it.
  std::string text = {};
  /// What the column's cells are multiplied by; never 0.
  Rational factor = 1;

  /// The cells with the factor's sign, which leaves them to be multiplied by scale().
  std::vector<read::Decimal> numbers(const read::NumberRole& role, const read::Input& input,
                                     std::vector<std::string>& notes) const;
  Rational scale() const { return factor < 0 ? -factor : factor; }
  RoleSource described() const;
};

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
  bool is_priced_by_weight = false;
};

/// The column's name in "-NAME" or "FACTOR*NAME", and the factor; for other text, itself and 1.
std::pair<std::string_view, Rational> split_factor(std::string_view text);

/// COLUMN and N, from the option's "COLUMN=N". Throws InputError.
std::array<std::string, 2> split_quota(std::string_view text);

/// Applies the options, then the usual names. Refuses a default where a column may have been meant,
/// and warns of a column that an option leaves unused.
RoleColumns choose_columns(const Table& table, const ProblemOptions& options,
                           const std::vector<std::string>& matroid_columns,
                           std::vector<std::string>& warnings);

/// For the elements of `assigned`, from the columns `group` and `quota`.
Quotas read_quotas(const read::Input& input, const RoleColumns& roles,
                   const ProblemOptions& options, Roles& assigned);

/// Sets the problem's weights, limits and weight unit, with an entry for each row of the input.
/// Weights round to the nearest, and limits down, so that a plan keeps to the file's own limits.
void measure_weights(const read::Input& input, const RoleColumns& roles,
                     const ProblemOptions& options, Roles& assigned);

/// Then sets its costs and cost unit. Costs round up, so that a plan keeps to its budget.
void measure_costs(const read::Input& input, const NumberSource& cost,
                   const ProblemOptions& options, Roles& assigned);

/// Whether the options leave the rows a network's edges or arcs, and choose no other matroid.
inline bool means_graph(const ProblemOptions& options) {
  return !options.own_matroid && (options.matroid.empty() || options.matroid == "graphic");
}

/// The rule that is `given`, or else the one that the file and its ends call for; never `detect`.
MergeArcs choose_merge_rule(MergeArcs given, const Ends& ends, const read::Input& input,
                            std::vector<std::string>& notes);

/// Pairs each arc with the earliest free reverse arc of equal weight, cost and limit, and then,
/// unless the rule is `equal`, the others in rising order. Of two, the lighter stands for the link;
/// in a tie the cheaper, the one with the lower limit, the earlier. Takes a problem with an entry
/// for each row, and drops the numbers of the other arcs. O(m log m).
void pair_arcs(MergeArcs rule, const Ends& ends, const read::Input& input, Roles& assigned);

/// Keeps one row for each two nodes, or one each way if `is_directed`. Gives a table of those rows'
/// weights, costs and limits, at whose columns `roles` then point, and sets `rows`, `elements` and
/// `sums` of `assigned`. Where no column has the weights, the costs decide which row is lightest.
read::Input combine_rows(const read::Input& input, Combine rule, bool is_directed,
                         RoleColumns& roles, Roles& assigned);

}  // namespace matlift
