/// Rows that stand for one edge: two arcs that are each other's reverse, or all between two nodes.
#pragma once

#include "problem/roles/role_columns.hpp"
#include "problem/roles/roles.hpp"

namespace matlift {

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
