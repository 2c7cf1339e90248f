#include <matlift/problem/parts.hpp>

#include "matroid/wrappers.hpp"
#include "problem/geography/geography.hpp"
#include "problem/problem_data.hpp"
#include "problem/roles/steps.hpp"
#include "read/encoding.hpp"

namespace matlift {
namespace {

using detail::ProblemData;

Settings thread_setting(const ProblemOptions& options) {
  if (options.threads == 0) return {};
  return {{"threads", std::to_string(options.threads)}};
}

host::Selection select_matroid(const ProblemOptions& options, const Plugins& plugins) {
  if (options.own_matroid) return host::Selection(options.own_matroid);
  return {plugins.matroid(options.matroid.empty() ? "graphic" : options.matroid),
          nullptr,
          {options.parameters.begin(), options.parameters.end()},
          thread_setting(options)};
}

void check_steps(const ProblemOptions& options) {
  if (options.step && *options.step <= 0) {
    throw InputError(option("step") + " is not positive; give one such as 1 or 0.5");
  }
  if (options.continuous && (options.step || options.round_weights)) {
    refuse_input("{} has no step; leave out either it or {}", option("continuous"),
                 option(options.step ? "step" : "round-weights"));
  }
}

void check_roots(const ProblemOptions& options) {
  if (options.root.empty()) return;
  const auto refuse = [](std::string_view cause, const char* other) {
    refuse_input("{} {}; leave out either it or {}", option("root"), cause, option(other));
  };
  if (!options.quota.empty())
    refuse("is a quota already, of one arc into each node, and only one can be solved for",
           "quota");
  if (!means_graph(options)) refuse("is for the arcs of a network", "matroid");
  if (const MergeArcs rule = options.read.merge_arcs;
      rule == MergeArcs::all || rule == MergeArcs::equal)
    refuse("keeps each arc apart from its reverse", "merge-arcs");
}

ProblemOptions without_steps(ProblemOptions options, bool continuous) {
  options.step.reset();
  options.round_weights = false;
  options.continuous = continuous;
  return options;
}

ProblemOptions as_question_needs(const ProblemOptions& options) {
  if (options.question.empty()) return options;
  const Model& model = model_of(options.question);
  model.check_quotas(options);
  if (model.needs_graph && !means_graph(options)) {
    refuse_input(
        "this question is about the parts of a graph, so leave out {}; to lower the rank of "
        "another matroid, use 'solve' with {} {}",
        options.spelling("matroid", ""), options.spelling("weight", "0"),
        options.spelling("limit", "1"));
  }
  return model.is_cut() || model.is_continuous ? without_steps(options, model.is_continuous)
                                               : options;
}

/// Takes the numbers out of `roles`.
Instance make_instance(const host::Selection& selection, const read::Input& input, Roles& roles,
                       bool only_oracle) try {
  auto matroid = selection.make_matroid(roles.matroid_table);
  return {checked_at_first_call(only_oracle ? oracle_only(matroid) : matroid),
          std::move(roles.weights), std::move(roles.costs), std::move(roles.limits)};
} catch (const InputError& error) {
  throw read::locate(error, input.name, roles.matroid_table);
}

/// Finds the matroid before it calls `read`, so that a misspelt name costs no time.
template <class Read>
Problem make_problem(const ProblemOptions& options, const Plugins& plugins, const std::string& file,
                     const Read& read, std::optional<read::Input> nodes = {}) {
  return spelling_errors(options.spelling, [&] {
    const host::Selection selection = select_matroid(options, plugins);
    check_steps(as_question_needs(options));
    check_roots(options);
    if (!nodes && !options.nodes.empty()) nodes = read_node_file(options);
    read::Request request = request_for(options, matroid_columns(selection.matroid()));
    if (!options.label.empty()) request.known_columns.push_back(options.label);
    read::Input input = read(request);
    return ProblemData::wrap(std::make_shared<ProblemData>(
        options, plugins, selection, std::move(input), file, std::move(nodes)));
  });
}

/// With the plugins and the path of an `earlier` problem, from a table that has been read already.
Problem remake(const ProblemData& earlier, const ProblemOptions& options, const read::Input& input,
               const std::optional<read::Input>& nodes) {
  return make_problem(
      options, earlier.plugins, earlier.file, [&](auto&) { return input; }, nodes);
}

}  // namespace

ProblemData::ProblemData(ProblemOptions given, Plugins loaded, host::Selection chosen,
                         read::Input table, std::string path, std::optional<read::Input> node_table)
    : Description(as_question_needs(given), chosen.matroid(), chosen.matroid_settings(),
                  std::move(table), std::move(path), std::move(node_table)),
      asked(std::move(given)),
      plugins(std::move(loaded)),
      selection(std::move(chosen)),
      warnings(plugins.warnings()) {
  Instance instance = make_instance(selection, input, roles, options.oracle_only);
  place_nodes();
  structure = std::make_unique<Structure>(std::move(instance),
                                          options.has_quotas() ? &roles.quotas : nullptr);
  for (const std::string& warning : roles.warnings)
    warnings.push_back(spell_out(warning, options.spelling));
}

const Description& about(const Problem& problem) {
  return data_of(problem);
}

Table Problem::table_of(const std::vector<ColumnData>& columns) {
  std::vector<Column> all;
  all.reserve(columns.size());
  for (const ColumnData& data : columns) all.push_back(*data.column_);
  return read::with_normal_names(Table(all));
}

Problem Problem::from_file(const std::filesystem::path& path, const ProblemOptions& options,
                           const Plugins& plugins) {
  return make_problem(options, plugins, path.string(), [&](const read::Request& request) {
    return read::read_file(path.string(), request);
  });
}

Problem Problem::from_bytes(std::string bytes, const std::string& name,
                            const ProblemOptions& options, const Plugins& plugins) {
  return make_problem(options, plugins, name, [&](const read::Request& request) {
    return read::read_bytes(std::move(bytes), name, request);
  });
}

Problem Problem::from_columns(const std::vector<ColumnData>& columns, const ProblemOptions& options,
                              const Plugins& plugins, const std::vector<ColumnData>& nodes) {
  read::Input input;
  input.name = "the data";
  input.format = "columns";
  input.encoding = "utf-8";
  input.limits = options.read.limits;
  input.decimal = options.read.decimal.value_or('.');
  input.table = columns.empty() && options.own_matroid ? Table(options.own_matroid->size(), {})
                                                       : table_of(columns);
  if (!nodes.empty()) input.table = input.table.with_nodes(table_of(nodes));
  return make_problem(options, plugins, input.name, [&](const read::Request&) { return input; });
}

Problem Problem::with_nodes(const std::vector<ColumnData>& columns, const std::string& load) const {
  ProblemOptions options = data_->asked;
  if (!load.empty()) options.load = load;
  read::Input nodes;
  nodes.name = "the nodes";
  nodes.table = table_of(columns);
  return remake(*data_, options, data_->as_read, nodes);
}

Problem Problem::with(const ProblemOptions& options, const std::vector<ColumnData>& columns) const {
  read::Input input = data_->as_read;
  std::vector<Column> all = input.table.columns();
  for (const ColumnData& data : columns) {
    const auto old = std::ranges::find(all, data.column_->name(), &Column::name);
    all.insert(old == all.end() ? old : all.erase(old), *data.column_);
    input.added_columns.push_back(data.column_->name());
  }
  input.table = input.table.with_columns(std::move(all));
  return remake(*data_, options, input,
                options.nodes == data_->options.nodes ? data_->node_file : std::nullopt);
}

std::vector<std::uint32_t> rows_of_parts(const Problem& problem) {
  return about(problem).rows_as_read;
}

std::string_view cell_of_part(const Problem& problem, std::string_view column, std::size_t part) {
  return about(problem).input.table.column(column)[part];
}

Problem with_parts_as_rows(const Problem& problem) {
  const ProblemData& data = data_of(problem);
  return data.rows_as_read.empty() ? problem : remake(data, data.asked, data.input, data.node_file);
}

std::size_t Problem::size() const {
  return data_->structure->size();
}

Elements Problem::elements_of_rows() const {
  const auto& rows = data_->rows_as_read;
  Elements elements(data_->as_read.table.size());
  for (std::size_t row = data_->input.table.size(); row-- > 0;)
    elements[rows.empty() ? row : rows[row]] = static_cast<Element>(data_->roles.element_of(row));
  return elements;
}

std::vector<std::uint32_t> Problem::rows_of_elements() const {
  std::vector<std::uint32_t> rows(size());
  for (std::size_t element = 0; element < rows.size(); ++element) {
    const auto row = static_cast<std::uint32_t>(data_->roles.row_of(element));
    rows[element] = data_->rows_as_read.empty() ? row : data_->rows_as_read[row];
  }
  return rows;
}

std::string Problem::name(Element element) const {
  const Table& table = data_->roles.matroid_table;
  const std::string_view id = data_->own_name(element);
  if (is_network()) {
    const Network* labelled = node_labels(table) != nullptr ? &data_->network() : nullptr;
    std::string ends = fmt::format(
        "{} {} {}", labelled ? labelled->label(labelled->sources[element]) : source(element),
        data_->is_directed() ? "->" : "-",
        labelled ? labelled->label(labelled->targets[element]) : target(element));
    return id.empty() ? ends : fmt::format("{} ({})", id, ends);
  }
  if (!id.empty()) return std::string(id);
  const std::size_t line = table.line(element);
  return line == 0 ? fmt::format("element {}", element) : fmt::format("line {}", line);
}

Rational Problem::weight(Element element) const {
  return data_->units().weight(data_->structure->weights()[element]);
}

Rational Problem::cost(Element element) const {
  return data_->units().price(data_->structure->costs()[element]);
}

std::optional<Rational> Problem::limit(Element element) const {
  const std::int64_t limit = data_->structure->limits()[element];
  return limit == no_limit ? std::nullopt : std::optional(data_->units().weight(limit));
}

std::optional<Rational> Problem::step() const {
  return data_->options.continuous ? std::nullopt : std::optional(data_->units().weight_unit);
}

bool Problem::is_network() const {
  return data_->has_ends();
}

std::string_view Problem::source(Element edge) const {
  return data_->roles.matroid_table.column("source")[edge];
}

std::string_view Problem::target(Element edge) const {
  return data_->roles.matroid_table.column("target")[edge];
}

std::string_view Problem::node_name(std::size_t node) const {
  return data_->network().nodes.name(node);
}

const std::vector<std::uint32_t>& Problem::out_of_reach() const {
  return data_->out_of_reach;
}

bool Problem::has_coordinates() const {
  return data_->geography != nullptr;
}

const std::vector<std::string>& Problem::warnings() const {
  return data_->warnings;
}

const std::vector<std::string>& Problem::notes() const {
  return data_->roles.notes;
}

Problem read_for(std::string_view question, const Problem& problem, bool continuous) {
  const ProblemData& data = data_of(problem);
  ProblemOptions options = continuous ? without_steps(data.asked, true) : data.asked;
  options.question = question;
  const auto key_of = [](const ProblemOptions& it) {
    return std::pair(reading_of(it), it.continuous);
  };
  const auto key = key_of(as_question_needs(options));
  if (key == key_of(data.options)) return problem;
  const std::scoped_lock lock(data.readings_mutex);
  if (!data.readings.contains(key))
    data.readings.emplace(key, remake(data, options, data.as_read, data.node_file));
  return data.readings.at(key);
}

std::string base_name(const Problem& problem) {
  const ProblemData& data = data_of(problem);
  if (data.is_directed()) return "minimum arborescence";
  if (data.options.has_quotas()) return "lightest base within the quotas";
  if (!data.is_graphic()) return "lightest base";
  // Unless the file declares others, the shores are the nodes, and those are numbered already.
  const auto* shores = capability<ShoresCapability>(instance_of(problem).matroid());
  const std::size_t nodes = shores != nullptr && data.roles.matroid_table.nodes() == nullptr
                                ? count_shores(shores->shores())
                                : data.network().node_count();
  return rank(instance_of(problem).matroid()) + 1 >= nodes ? "minimum spanning tree"
                                                           : "minimum spanning forest";
}

SolverOptions with_default(std::string_view question, const Goal& goal, SolverOptions solver) {
  if (solver.solver.empty()) solver.solver = model_of(question).default_solver(goal);
  return solver;
}

host::Selection select_solver(const Problem& problem, SolverOptions& solver) {
  return spelling_errors(about(problem).options.spelling, [&] {
    host::Selection selection =
        data_of(problem).selection.with_solver(data_of(problem).plugins.solver(solver.solver),
                                               {solver.parameters.begin(), solver.parameters.end()},
                                               thread_setting(about(problem).options));
    solver.parameters = selection.solver_settings();
    return selection;
  });
}

}  // namespace matlift
