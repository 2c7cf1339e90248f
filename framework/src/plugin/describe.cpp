#include <algorithm>
#include <any>
#include <list>
#include <utility>

#include <matlift/plugin/plugin.hpp>

#include "plugin/adapters.hpp"
#include "plugin/values.hpp"

namespace matlift::plugin::detail {
namespace {

/// An author's declaration, with the C descriptor that points into it. It never moves.
template <class Declaration>
struct Described {
  Declaration declaration;
  std::vector<matlift_column_info> columns = {};
  std::vector<matlift_parameter_info> parameters = {};
  matlift_plugin descriptor = {};
};

/// Keeps a declaration for ever, and fills in what matroids and solvers have in common.
template <class Declaration>
Described<Declaration>& keep(Declaration declaration) {
  static std::list<Described<Declaration>> all;
  all.push_back({std::move(declaration)});
  Described<Declaration>& kept = all.back();
  for (const auto& [name, default_value, help] : kept.declaration.parameters) {
    kept.parameters.push_back(
        {name.c_str(), default_value ? default_value->c_str() : nullptr, help.c_str()});
  }
  matlift_plugin& descriptor = kept.descriptor;
  descriptor.abi_major = MATLIFT_ABI_MAJOR;
  descriptor.struct_size = sizeof descriptor;
  descriptor.name = kept.declaration.name.c_str();
  descriptor.summary = kept.declaration.summary.c_str();
  descriptor.parameters = kept.parameters.data();
  descriptor.parameter_count = kept.parameters.size();
  descriptor.context = &kept.declaration;
  return kept;
}

Parameters read_parameters(const std::vector<ParameterInfo>& declared, const matlift_input& input) {
  Parameters::Values values;
  for (std::size_t index = 0; index < declared.size(); ++index) {
    values.emplace(declared[index].name, input.parameters[index]);
  }
  return Parameters(std::move(values));
}

Rows read_rows(const std::vector<ColumnInfo>& declared, const matlift_input& input) {
  std::vector<Column> columns;
  columns.reserve(declared.size());
  for (std::size_t index = 0; index < declared.size(); ++index) {
    const matlift_column& cells = input.columns[index];
    const std::span ends(cells.ends, input.row_count);
    const std::string_view text(cells.text, ends.empty() ? 0 : ends.back());
    columns.emplace_back(declared[index].name, text, ends);
  }
  return {input.row_count, std::move(columns)};
}

void make_matroid(const matlift_input* sent, matlift_matroid* result) {
  const matlift_input input = read_sized(sent);
  const auto& plugin = *static_cast<const MatroidPlugin*>(input.context);
  *result = export_matroid(
      plugin.make(read_rows(plugin.columns, input), read_parameters(plugin.parameters, input)));
}

const SolverCapability* find_offer(const void* context, std::string_view name) {
  const auto& offers = static_cast<const SolverPlugin*>(context)->capabilities;
  const auto found = std::ranges::find(offers, name, &SolverCapability::name);
  return found != offers.end() ? &*found : nullptr;
}

template <class Interface>
void make_offered(const matlift_input* sent, HandleOf<Interface>* result) {
  const matlift_input input = read_sized(sent);
  const auto& declared = static_cast<const SolverPlugin*>(input.context)->parameters;
  const std::string_view name = input.capability != nullptr ? input.capability : Interface::name;
  const auto make = std::any_cast<Factory<Interface>>(find_offer(input.context, name)->make);
  *result = export_solver(make(read_parameters(declared, input)));
}

const void* solver_capability(const void* context, const char* name) {
  static_assert(Interdictor::name == MATLIFT_INTERDICT && QuotaSolver::name == MATLIFT_QUOTAS &&
                finds_optimum == MATLIFT_OPTIMUM);
  static constexpr matlift_solve solves{ForC<make_offered<Solver>>::call};
  static constexpr matlift_solve keeps_quotas{ForC<make_offered<QuotaSolver>>::call};
  static constexpr matlift_interdict interdicts{ForC<make_offered<Interdictor>>::call};
  const SolverCapability* found = find_offer(context, name);
  if (found == nullptr) return nullptr;
  if (found->make.type() == typeid(Factory<Solver>)) return &solves;
  if (found->make.type() == typeid(Factory<QuotaSolver>)) return &keeps_quotas;
  if (found->make.type() == typeid(Factory<Interdictor>)) return &interdicts;
  return context;
}

}  // namespace

const matlift_plugin* describe(MatroidPlugin plugin) {
  Described<MatroidPlugin>& kept = keep(std::move(plugin));
  for (const auto& [name, help] : kept.declaration.columns) {
    kept.columns.push_back({name.c_str(), help.c_str()});
  }
  kept.descriptor.columns = kept.columns.data();
  kept.descriptor.column_count = kept.columns.size();
  kept.descriptor.meaning = kept.declaration.meaning.c_str();
  if (kept.declaration.make != nullptr) kept.descriptor.make_matroid = ForC<make_matroid>::call;
  return &kept.descriptor;
}

const matlift_plugin* describe(SolverPlugin plugin) {
  if (plugin.make != nullptr) plugin.capabilities.push_back(offer(plugin.make));
  if (plugin.make_interdictor != nullptr)
    plugin.capabilities.push_back(offer(plugin.make_interdictor));
  Described<SolverPlugin>& kept = keep(std::move(plugin));
  if (find_offer(&kept.declaration, Solver::name))
    kept.descriptor.make_solver = ForC<make_offered<Solver>>::call;
  if (!kept.declaration.capabilities.empty()) kept.descriptor.capability = solver_capability;
  return &kept.descriptor;
}

}  // namespace matlift::plugin::detail
