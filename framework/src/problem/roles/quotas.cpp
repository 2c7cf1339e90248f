#include "core/name_index.hpp"
#include "problem/roles/steps.hpp"
#include "read/detect/misreading.hpp"

namespace matlift {
namespace {

/// Each row's group, where 0 is that of the empty cells. As with nodes, two spellings of one name
/// are refused unless the `rule` settles them, since they would double its quota.
RowNumbers number_groups(const Column& cells, std::optional<NodeNames> rule) {
  NameIndex groups;
  groups.insert("");
  std::vector<std::string_view> spellings{""};
  RowNumbers numbers(cells.size());
  for (std::size_t row = 0; row < cells.size(); ++row) {
    const std::string_view name = trim(cells[row]);
    if (name.empty()) continue;
    const bool is_exact =
        rule == NodeNames::exact || (name.size() == 1 && is_letter(name[0]) && !rule);
    numbers[row] = groups.insert(is_exact ? '=' + std::string(name) : '~' + read::likeness(name));
    if (numbers[row] == spellings.size()) spellings.push_back(name);
    if (rule || spellings[numbers[row]] == name) continue;
    refuse_row(
        row, "{} and {} in column {} may be one group; give {} if they are, or {} if they are two",
        shown(spellings[numbers[row]]), shown(name), shown(cells.name()), option("names", "loose"),
        option("names", "exact"));
  }
  return numbers;
}

}  // namespace

Quotas read_quotas(const read::Input& input, const RoleColumns& roles,
                   const ProblemOptions& options, Roles& assigned) {
  const RowNumbers groups = number_groups(*roles.group, options.read.names);
  const auto numbers = roles.quota.numbers({"quota", false, true}, input, assigned.notes);
  std::vector<std::optional<Rational>> given(1);
  std::vector<std::uint64_t> sizes(1);
  Quotas quotas;
  for (std::size_t row = 0; row < groups.size(); ++row) {
    const std::uint32_t group = groups[row];
    if (group == given.size()) {
      given.push_back(roles.quota.constant);
      sizes.push_back(0);
    }
    if (const std::size_t kept = assigned.row_of(assigned.element_of(row)); kept == row) {
      quotas.groups.push_back(group);
      ++sizes[group];
    } else if (groups[kept] != group && !options.combine) {
      refuse_row(row,
                 "the row and its reverse are one edge, but differ in column {}; make them alike, "
                 "or keep them apart with {}",
                 shown(roles.group->name()), option("no-merge-arcs"));
    }
    if (group == 0 || numbers.empty() || numbers[row].missing) continue;
    const Rational most = numbers[row].value();
    if (!most.is_whole() || most != given[group].value_or(most)) {
      refuse_row(row, "the quota in column {} is {}; give {} one whole number in all its rows",
                 shown(roles.quota.column->name()), shown((*roles.quota.column)[row]),
                 shown((*roles.group)[row]));
    }
    given[group] = most;
  }
  for (std::size_t group = 0; group < sizes.size(); ++group) {
    const bool binds = given[group] && *given[group] < Wide{sizes[group]};
    quotas.most.push_back(binds ? static_cast<std::uint64_t>(given[group]->to_wide())
                                : sizes[group]);
  }
  return quotas;
}

}  // namespace matlift
