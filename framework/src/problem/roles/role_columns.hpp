/// Which column, or which constant, fills each role.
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

/// For the elements of `assigned`, from the columns `group` and `quota`. An error blames a row.
Quotas read_quotas(const read::Input& input, const RoleColumns& roles,
                   const ProblemOptions& options, Roles& assigned);

}  // namespace matlift
