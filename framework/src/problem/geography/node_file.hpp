/// The user's own table of nodes, which names and places those of a network. It adds no node, so it
/// changes an answer only by its loads.
#pragma once

#include <string>
#include <vector>

#include <matlift/problem/options.hpp>

#include "read/read.hpp"

namespace matlift {

read::Input read_node_file(const ProblemOptions& options);

/// The nodes of `edges`, in the order of their numbers, with their own attributes and the file's.
/// Throws InputError, with file and line, for bad coordinates or a file that is of no use.
Table join_nodes(const Table& edges, const read::Input& file, bool has_loads,
                 std::vector<std::string>& warnings);

}  // namespace matlift
