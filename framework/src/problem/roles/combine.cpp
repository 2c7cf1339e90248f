#include "problem/roles/combine.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "core/name_index.hpp"

namespace matlift {
namespace {

using Numbers = std::vector<read::Decimal>;

/// For each row, the first that joins the same two nodes.
RowNumbers first_rows(const Column& sources, const Column& targets) {
  const NumberedEdges edges =
      number_edges(Table({sources.renamed("source"), targets.renamed("target")}));
  std::unordered_map<std::uint64_t, std::uint32_t> firsts(sources.size());
  RowNumbers rows(sources.size());
  for (std::uint32_t row = 0; row < rows.size(); ++row) {
    const auto [low, high] = std::minmax(edges.sources[row], edges.targets[row]);
    rows[row] = firsts.try_emplace(std::uint64_t{low} << 32 | high, row).first->second;
  }
  return rows;
}

/// For each row, the earliest of the least or the greatest among those with the same first row.
RowNumbers extreme_rows(RowNumbers firsts, const Numbers& numbers, Combine rule) {
  RowNumbers best(firsts.size());
  std::iota(best.begin(), best.end(), 0);
  for (std::uint32_t row = 0; row < firsts.size(); ++row) {
    std::uint32_t& holder = best[firsts[row]];
    if (holder == row) continue;
    const auto order = numbers[row].value() <=> numbers[holder].value();
    if (rule == Combine::min ? std::is_lt(order) : std::is_gt(order)) holder = row;
  }
  for (std::uint32_t& row : firsts) row = best[row];
  return firsts;
}

/// Each element's number in the plain style, with the sign that its cells have.
Column combined_column(const NumberSource& source, const Numbers& numbers, Combine rule,
                       const Roles& assigned) {
  std::vector<std::optional<Rational>> totals(assigned.rows.size(), Rational());
  for (std::size_t row = 0; row < numbers.size(); ++row) {
    const std::size_t element = assigned.elements[row];
    if (rule != Combine::sum && assigned.rows[element] != row) continue;
    auto& total = totals[element];
    if (numbers[row].missing) total.reset();
    if (total) *total += numbers[row].value();
  }
  ColumnBuilder cells;
  for (const auto& total : totals)
    cells.push_back(!total ? "" : lossless(source.factor < 0 ? -*total : *total));
  return cells.finish(source.column->name());
}

}  // namespace

read::Input combine_rows(const read::Input& input, Combine rule, RoleColumns& roles,
                         Roles& assigned) {
  const std::array sources{&roles.weight, &roles.cost, &roles.limit};
  const std::array numbers{roles.weight.numbers(read::weight_role, input, assigned.notes),
                           roles.cost.numbers(read::cost_role, input, assigned.notes),
                           roles.limit.numbers(read::limit_role, input, assigned.notes)};
  RowNumbers kept = first_rows(*roles.ends->front(), *roles.ends->back());
  const Numbers& deciding = numbers[roles.weight.column != nullptr ? 0 : 1];
  if (rule != Combine::sum && !deciding.empty())
    kept = extreme_rows(std::move(kept), deciding, rule);

  assigned.keep_rows(kept);

  std::vector<Column> columns;
  for (std::size_t role = 0; role < sources.size(); ++role) {
    if (sources[role]->column == nullptr) continue;
    columns.push_back(combined_column(*sources[role], numbers[role], rule, assigned));
  }
  read::Input combined;
  combined.decimal = '.';
  combined.table = Table(assigned.rows.size(), std::move(columns));
  const Column* next = combined.table.columns().data();
  for (NumberSource* source : sources) {
    if (source->column != nullptr) source->column = next++;
  }
  if (rule == Combine::sum) assigned.sums = combined.table;
  return combined;
}

}  // namespace matlift
