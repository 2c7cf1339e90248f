#include "problem/roles/roles.hpp"

#include <iterator>

#include "problem/roles/steps.hpp"
#include "read/detect/misreading.hpp"

namespace matlift {
namespace {

void require_ends(const Ends& ends) {
  for (std::size_t row = 0; row < ends[0]->size(); ++row) {
    for (const Column* end : ends) {
      if (!(*end)[row].empty()) continue;
      refuse_row(row,
                 "the edge has no node in column {}; name both of its ends, or delete the row if "
                 "it is no edge",
                 shown(end->name()));
    }
  }
}

/// Arcs pair off by their weights in a cut too, so that all commands see the same elements.
void weigh_arcs_of_cut(const read::Input& input, RoleColumns roles, Roles& assigned) {
  if (roles.weight.column == nullptr) roles.weight.column = read::find_weights(input.table);
  if (roles.weight.column != nullptr) roles.weight.constant.reset();
  ProblemOptions exact;
  exact.continuous = true;
  try {
    Roles measured;
    measure_weights(input, roles, exact, measured);
    assigned.weights = std::move(measured.weights);
    assigned.limits = std::move(measured.limits);
  } catch (const InputError&) {
    // A cut needs neither weights nor limits, so bad ones only leave the price to decide.
  }
}

/// Whether the rows are edges whose ends matter.
bool needs_ends(const read::Input& input, const RoleColumns& roles, const ProblemOptions& options) {
  const MergeArcs rule = options.read.merge_arcs;
  const bool has_arcs = rule == MergeArcs::detect ? input.directed : rule != MergeArcs::none;
  return roles.ends &&
         (has_arcs || options.combine ||
          std::ranges::any_of(roles.matroid, [](auto& it) { return it.first == "source"; }));
}

/// Points the roles at the two columns of `respelt`, which take the place of the ends.
void replace_ends(const Table& respelt, RoleColumns& roles) {
  for (auto& [name, column] : roles.matroid) {
    if (name == "source" || name == "target") column = &respelt.columns()[name == "source" ? 0 : 1];
  }
  roles.ends = {&respelt.columns().front(), &respelt.columns().back()};
}

void measure(const read::Input& input, const RoleColumns& roles, const ProblemOptions& options,
             Roles& assigned) {
  if (reading_of(options) == Model::Reading::cuts) {
    assigned.weights.assign(input.table.size(), 0);
  } else {
    measure_weights(input, roles, options, assigned);
  }
  measure_costs(input, roles.cost, options, assigned);
}

/// Returns whether the rows may be meant as arcs.
bool merge_arcs(const read::Input& input, const RoleColumns& roles, const ProblemOptions& options,
                Roles& assigned) {
  const std::size_t notes = assigned.notes.size();
  const MergeArcs rule =
      choose_merge_rule(options.read.merge_arcs, *roles.ends, input, assigned.notes);
  if (rule == MergeArcs::none) return assigned.notes.size() > notes;
  if (reading_of(options) == Model::Reading::cuts) weigh_arcs_of_cut(input, roles, assigned);
  pair_arcs(rule, *roles.ends, input, assigned);
  return true;
}

/// Refuses rows that the file itself calls edges. A triangle of a matrix only looks like them.
void require_arcs(const read::Input& input) {
  const auto edge = std::ranges::find(input.is_arc, false);
  const bool has_edges =
      (input.undirected && input.format != "matrix") || input.is_called_undirected;
  if (!has_edges && edge == input.is_arc.end()) return;
  const std::string message = fmt::format(
      "{} follows arcs, but the file declares {} undirected; leave it out, or save the network as "
      "directed, with an arc each way for a two-way link",
      option("root"), has_edges ? "its edges" : "this edge");
  if (has_edges) throw InputError(message);
  throw InputError(static_cast<std::size_t>(edge - input.is_arc.begin()), message);
}

/// Whether the question could keep directions, if it had a root.
bool may_take_root(const ProblemOptions& options) {
  return !options.has_quotas() && means_graph(options) &&
         (options.question.empty() || model_of(options.question).takes_quotas);
}

/// Measures the one row that is left between any two nodes.
void measure_combined(const read::Input& input, RoleColumns roles, const ProblemOptions& options,
                      Roles& assigned) {
  if (!roles.ends) {
    refuse_input(
        "{} is for edges, but no two columns name their ends; name them with {}, or leave it out",
        option("combine"), option("ends", "A,B"));
  }
  if (reading_of(options) == Model::Reading::cuts) roles.weight = roles.limit = {};
  const read::Input combined =
      combine_rows(input, *options.combine, !options.root.empty(), roles, assigned);
  try {
    measure(combined, roles, options, assigned);
  } catch (const InputError& error) {
    if (const auto element = error.row()) throw InputError(assigned.row_of(*element), error.what());
    throw;
  }
}

Table matroid_table(const Table& table, const RoleColumns& roles, const Roles& assigned) {
  std::vector<Column> columns;
  columns.reserve(roles.matroid.size());
  for (const auto& [name, column] : roles.matroid) columns.push_back(column->renamed(name));
  Table chosen = table.with_columns(std::move(columns));
  if (roles.other_ends && chosen.nodes() != nullptr) {
    chosen = chosen.with_nodes(chosen.nodes()->with_rows({}));
  }
  return assigned.rows.empty() ? chosen : chosen.with_rows(assigned.rows);
}

}  // namespace

void Roles::keep_rows(const RowNumbers& stand_ins) {
  elements.resize(stand_ins.size());
  for (std::uint32_t row = 0; row < stand_ins.size(); ++row) {
    if (stand_ins[row] != row) continue;
    elements[row] = static_cast<std::uint32_t>(rows.size());
    rows.push_back(row);
  }
  for (std::size_t row = 0; row < stand_ins.size(); ++row) elements[row] = elements[stand_ins[row]];
}

Roles assign_roles(const read::Input& input, const ProblemOptions& options,
                   const std::vector<std::string>& matroid_columns) try {
  Roles assigned;
  assigned.warnings = input.warnings;
  assigned.notes = input.notes;
  assigned.used = choose_columns(input.table, options, matroid_columns, assigned.warnings);
  RoleColumns roles = assigned.used;
  const bool has_ends = needs_ends(input, roles, options);
  if (has_ends) require_ends(*roles.ends);
  const auto respelt =
      has_ends ? read::settle_names(*roles.ends, input, options.read.names, assigned.notes)
               : std::nullopt;
  if (respelt) replace_ends(*respelt, roles);
  if (!options.root.empty()) require_arcs(input);
  bool has_arcs = input.directed;
  if (options.combine) {
    measure_combined(input, roles, options, assigned);
  } else {
    measure(input, roles, options, assigned);
    if (has_ends && options.root.empty()) has_arcs |= merge_arcs(input, roles, options, assigned);
  }
  if (has_arcs && may_take_root(options))
    assigned.notes.push_back("directions count only with " + options.spelling("root", ""));
  if (roles.group != nullptr) assigned.quotas = read_quotas(input, roles, options, assigned);
  assigned.matroid_table = matroid_table(respelt ? *respelt : input.table, roles, assigned);
  if (reading_of(options) == Model::Reading::cuts) {
    assigned.weights.assign(assigned.costs.size(), 0);
    assigned.limits.assign(assigned.costs.size(), 1);
    assigned.used.weight = {.text = "0"};
    assigned.used.limit = {.text = "1"};
  }
  return assigned;
} catch (const InputError& error) {
  throw read::locate(error, input.name, input.table);
}

read::Request request_for(const ProblemOptions& options,
                          const std::vector<std::string>& matroid_columns) {
  read::Request request{options.read, matroid_columns};
  request.default_columns.insert(request.default_columns.end(), {"weight", "cost", "limit"});
  request.ends = options.ends;
  std::vector<std::string> names = matroid_columns;
  names.insert(names.end(), options.ends.begin(), options.ends.end());
  names.push_back(options.id);
  if (!options.quota.empty())
    std::ranges::move(split_quota(options.quota), std::back_inserter(names));
  for (const Source* source :
       {&options.weight, &options.cost, &options.limit, &options.protection_cost}) {
    if (!source->constant()) names.emplace_back(split_factor(source->text()).first);
  }
  for (std::string& name : names) {
    // Ends count only as a pair: a network may well have a node called "source".
    if (name.empty() || name == "source" || name == "target") continue;
    if (!read::is_number(name) && !read::is_missing(name))
      request.known_columns.push_back(std::move(name));
  }
  return request;
}

}  // namespace matlift
