/// The steps of assign_roles(): which column or constant fills each role, its numbers as whole
/// units, and the rows that stand for one edge. Errors about a cell blame its row.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "problem/roles/roles.hpp"

namespace matlift {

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
