#include "command_line/problem_flags.hpp"

#include <unistd.h>

#include <matlift/problem/solve.hpp>

#include "host/selection.hpp"
#include "problem/plan_format.hpp"
#include "run/progress.hpp"

namespace matlift::app {

Option& ProblemFlags::add(const std::string& name, std::string_view placeholder,
                          std::string_view help) {
  const auto set = [this, name, is_switch = placeholder.empty()](const std::string& value) {
    options.set(name, is_switch && value.empty() ? "yes" : value);
  };
  Option& option = line_.custom("--" + name, placeholder, set, help);
  if (placeholder.empty()) option.arity = Option::Arity::flag;
  return option;
}

void ProblemFlags::declare_columns() {
  const Model::Words& words = model.words;
  line_.heading(
      "Columns (found by name unless given; N is one value for all; -NAME and 2*NAME scale)");
  add("ends", "A,B", "The two ends of an edge");
  add("weight", "NAME|N", "The weight (otherwise 1)");
  add("cost", "NAME|N",
      model.is_cut()      ? "The cost of cutting (otherwise the weight, or else 1)"
      : model.pays_once() ? fmt::format("The cost of a {} (otherwise 1)", words.act)
                          : fmt::format("The cost of a {} of 1 (otherwise 1)", words.move));
  if (!model.is_cut()) {
    add("limit", "NAME|N|P%",
        model.pays_once()
            ? fmt::format("The {} that a {} gives; with 'none', it removes", words.move, words.act)
            : fmt::format("The most that a weight may {}, or 'none'", words.move));
  }
  add("id", "NAME", "A name for each element");
  add("combine", "min|max|sum", "Make one edge of all rows between two nodes");
  add("label", "NAME|none", "What to call an element (otherwise its label or name)");
  add("nodes", "FILE", "A table or GeoJSON with nodes' names and coordinates");
}

/// A command that does not take them does not list them, but says why it refuses them.
void ProblemFlags::declare_quotas() {
  const auto add_root = [&](const std::string& node) {
    options.root.push_back(node);
    model.check_quotas(options);
  };
  const auto set_quota = [&](const std::string& text) {
    options.set("quota", text);
    model.check_quotas(options);
  };
  const auto help = [&](const char* text) { return model.takes_quotas ? text : ""; };
  line_.heading("Directions and quotas");
  const char* root_help = help("Rows are arcs, by which NODE reaches all it can; may be repeated");
  line_.custom("--root", "NODE", add_root, root_help).arity = Option::Arity::repeated;
  line_.custom("--quota", "COLUMN=N", set_quota,
               help("At most N elements for each value of COLUMN; N may be a column"));
}

void ProblemFlags::declare_reading() {
  const ReadLimits limits;
  line_.heading("Reading (detected unless given)");
  add("format", "NAME", "The file's format, such as csv, graphml or dimacs");
  add("sheet", "NAME", "A workbook's sheet");
  add("delimiter", "CHAR", "Or comma, semicolon, tab, bar, space");
  add("quote", "CHAR", "Or double, single, none");
  add("decimal", "MARK", "point or comma");
  add("encoding", "NAME", "utf-8, utf-16, windows-1252 or latin-1");
  add("header", "", "The first row names the columns");
  add("no-header", "", "The first row is data");
  add("columns", "A,B,...", "Names for a table's columns, in order");
  add("merge-arcs", "", "Make one edge of each row and its reverse; with =equal, only if equal")
      .arity = Option::Arity::optional;
  add("no-merge-arcs", "", "Keep a row and its reverse as two edges");
  add("names", "exact|loose", "Names such as Oslo and OSLO are two nodes, or one");
  add("crs", "NAME", "Coordinates are degrees, planar, or as in EPSG:3857");
  add("snap", "D|none", "Join a line's end to what is within D metres (default 0.1)");
  add("max-elements", "N",
      fmt::format("Refuse more rows or nodes (default {})", limits.max_elements));
  add("max-nesting", "N", fmt::format("Refuse deeper nesting (default {})", limits.max_nesting));
  add("max-bytes", "N",
      fmt::format("Refuse a larger file, once unpacked (default {})", limits.max_bytes));
}

void ProblemFlags::declare_steps() {
  const std::string_view change = model.words.change;
  line_.flag("--continuous", options.continuous,
             fmt::format("Allow {}s of any size, not only whole steps", change));
  add("step", "S",
      fmt::format("Each {} is a multiple of S (default: the weights' finest decimal place)",
                  change));
  add("round-weights", "", "Round the weights to multiples of the step");
}

void ProblemFlags::declare_attack(bool with_protection) {
  if (with_protection) {
    add("against", "B", "The attacker's budget");
    add("protection-cost", "NAME|N", "The cost of protecting (otherwise 1)");
  }
  add("keep-connected", "", "Count only attacks that split nothing");
  add("penalty", "P", "Count each split as an element of weight P");
}

void ProblemFlags::declare_load() {
  add("load", "NAME", "Measure what is cut off by this column of the nodes");
}

void ProblemFlags::declare_solver() {
  const bool varies = model.goals == Model::Goals::parts;
  line_.text("--solver", "NAME", solver.solver,
             fmt::format("{} (default{}), exact, or another that 'matlift plugins' lists",
                         model.solver, varies ? ", but for -k 2" : ""));
}

void ProblemFlags::declare_time_limit(std::string_view help) {
  const auto set = [this](const std::string& value) {
    time_limit = parse_amount(value).to_double();
  };
  line_.custom("--time-limit", "SECONDS", set, help);
}

void ProblemFlags::declare_input(bool with_file) {
  if (with_file) line_.argument("FILE", file, "The network or table; - is standard input");
  declare_quotas();
  declare_columns();
  declare_reading();

  line_.heading("Plugins ('matlift plugins' lists them)");
  line_.text("--matroid", "NAME", options.matroid,
             "What the rows stand for (default graphic: edges)");
  const auto add_parameter = [this](const std::string& text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos || equals == 0)
      refuse_input("it takes KEY=VALUE, not '{}'", text);
    parameters_.emplace_back(text.substr(0, equals), text.substr(equals + 1));
  };
  line_.custom("--param", "KEY=VALUE", add_parameter, "Set a plugin's parameter; may be repeated")
      .arity = Option::Arity::repeated;
  declare_plugins(line_, plugin_paths_);
  const auto set_threads = [this](const std::string& value) {
    constexpr std::uint64_t most_threads = 1024;
    options.threads = static_cast<unsigned>(parse_count(value, 1, most_threads));
  };
  line_.custom("--threads", "N", set_threads, "Use at most N threads (default: all cores)");
  line_.flag("--oracle-only", options.oracle_only,
             "Use only the matroid's independence test (slow)");
}

Problem ProblemFlags::load() {
  files.check(file);
  if (!options.nodes.empty()) files.check(options.nodes);
  const Plugins plugins(plugin_paths_);
  const Plugin& matroid = plugins.matroid(options.matroid.empty() ? "graphic" : options.matroid);
  Settings presets = options.parameters;
  if (options.threads > 0) presets["threads"] = std::to_string(options.threads);
  const host::Selection selection(matroid,
                                  solver.solver.empty() ? nullptr : &plugins.solver(solver.solver),
                                  parameters_, presets);
  if (selection.solver())
    host::require_capability(*selection.solver(),
                             model_of(options.question).capability_for(options));
  options.parameters = selection.matroid_settings();
  solver.parameters = selection.solver_settings();

  std::optional<Activity> reading;
  if (file != "-" || ::isatty(STDIN_FILENO) == 0) reading.emplace("Reading the input");
  Problem problem = Problem::from_file(file, options, plugins);
  reading.reset();
  print_warnings(problem.warnings());
  files.check(problem);
  return problem;
}

void GoalFlags::declare(CommandLine& line, const Model& model) {
  const auto add = [&](std::string_view key, std::string_view placeholder,
                       std::string_view help) -> Option& {
    const auto set = [this, &model, key](std::string_view value) {
      if (goal_) throw InputError(as_flag(key_, "") + " already sets the goal; give only one");
      key_ = key;
      is_share_ = is_gain(key) && value.ends_with('%');
      if (is_share_) value = trim(value.substr(0, value.size() - 1));
      goal_ = model.goals == Model::Goals::budget ? Goal::budget(parse_amount(value))
                                                  : parse_goal(key, value);
    };
    return line.custom(as_flag(key, ""), placeholder, set, help);
  };
  if (model.goals == Model::Goals::parts) add("k", "K", "Leave at least K parts").required = true;
  if (model.goals == Model::Goals::budget) add("budget", "B", "Spend at most B").required = true;
  if (model.goals != Model::Goals::any) return;
  const Model::Words& words = model.words;
  add("budget", "B|max",
      fmt::format("Spend at most B; max buys all the {} that the limits allow", words.gain));
  add(words.gain, "D|P%",
      fmt::format("Make the lightest base {} by at least D, or P% of its weight", words.move));
  add("target", "T", fmt::format("Make the lightest base {} to T", words.move));
  if (model.ask != nullptr) return;
  add("decrease", "D|P%", "Make it fall by at least D, or P% of its weight");
  add("k", "K", "Make a cut leave at least K parts");
}

Goal GoalFlags::require(const Model& model) const {
  if (goal_ || model.goals == Model::Goals::none) return goal_.value_or(Goal());
  refuse_input("there is no goal; give --budget B, --{} D or --target T", model.words.gain);
}

std::optional<Goal> GoalFlags::of(const Problem& problem) const {
  return is_share_ && goal_ ? increase_by_share(problem, goal_->amount / 100) : goal_;
}

void declare_plugins(CommandLine& line, std::vector<std::filesystem::path>& paths) {
  const auto add = [&paths](const std::string& path) { paths.emplace_back(path); };
  line.custom("--plugin", "PATH", add, "Load a plugin, or a folder of them").arity =
      Option::Arity::repeated;
}

}  // namespace matlift::app
