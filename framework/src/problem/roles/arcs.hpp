/// Two arcs that are each other's reverse stand for one edge.
#pragma once

#include "problem/roles/role_columns.hpp"
#include "problem/roles/roles.hpp"

namespace matlift {

/// The rule that is `given`, or else the one that the file and its ends call for; never `detect`.
MergeArcs choose_merge_rule(MergeArcs given, const Ends& ends, const read::Input& input,
                            std::vector<std::string>& notes);

/// Pairs each arc with the earliest free reverse arc of equal weight, cost and limit, and then,
/// unless the rule is `equal`, the others in rising order. Of two, the lighter stands for the link;
/// in a tie the cheaper, the one with the lower limit, the earlier. Takes a problem with an entry
/// for each row, and drops the numbers of the other arcs. O(m log m).
void pair_arcs(MergeArcs rule, const Ends& ends, const read::Input& input, Roles& assigned);

}  // namespace matlift
