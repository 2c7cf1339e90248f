#pragma once

#include <optional>
#include <string>

#include "problem/roles/roles.hpp"

namespace matlift {

/// The elements' labels, as they should be shown: the column `name`, or without a name, a column
/// "label" or "name" that has no other use. Throws InputError for a name, other than "none", that
/// no column has.
std::optional<Column> read_labels(const read::Input& input, const std::string& name,
                                  const UsedColumns& used);

}  // namespace matlift
