/// Which column a name means, and which names mean a role.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/table.hpp"

namespace matlift::read {

/// In order of preference.
inline constexpr std::array<std::string_view, 5> weight_names{"weight", "length", "dist",
                                                              "distance", "value"};

/// What two spellings of one name share: "Length (km)" and " length" both give "length".
std::string name_key(std::string_view name);

/// The unit after the name of a weight, a cost or a limit: "km" for "Length (km)" and "dist_km".
std::string unit_in_name(std::string_view name);

/// The columns that `name` can mean: those of exactly that name, or else those with its key, or
/// else, for a weight, a cost or a limit, those with a unit after it.
std::vector<const Column*> matching_columns(const Table& table, std::string_view name);

/// The column that a user means by `name`: the exact name, or else one that differs in letter
/// case, surrounding spaces or a bracketed unit. Null if there is none.
const Column* find_column(const Table& table, std::string_view name);

/// The first column that has a usual name for the weights, or null.
const Column* find_weights(const Table& table);

/// The positions of the usual names for an edge's two ends, such as from and to.
std::optional<std::array<std::size_t, 2>> find_ends(std::span<const std::string> names);
/// Whether two cells are like "from" and "to". It is quick enough to ask of every row.
bool are_clearly_end_names(std::string_view source, std::string_view target);
std::vector<std::string> column_names(const Table& table);

/// How many of a row's cells name a role, an end or one of `known`.
std::size_t count_role_names(std::span<const std::string> cells,
                             std::span<const std::string> known);

/// Whether `name` may be `wanted` mistyped, or with something added, as in "unit_cost".
bool resembles(std::string_view name, std::string_view wanted);

}  // namespace matlift::read
