#pragma once

#include <optional>
#include <string>
#include <vector>

#include <matlift/problem/model.hpp>

#include "command_line/output_files.hpp"

namespace matlift::app {

/// The flags that say how a file becomes a problem, what solves it, and where the answer goes. A
/// command declares its own options first, then those of these groups that it needs.
class ProblemFlags {
 public:
  ProblemFlags(CommandLine& line, std::string_view question)
      : model(model_of(question)), line_(line) {
    options.question = model.name;
  }

  /// --step, --round-weights and --continuous.
  void declare_steps();
  /// The flags of an attack, and of a protection against it.
  void declare_attack(bool with_protection);
  void declare_load();
  /// --solver. Unless one is named, none is loaded.
  void declare_solver();
  void declare_time_limit(
      std::string_view help = "Stop after this long, as on Ctrl-C, with the best answer so far");
  /// FILE, and the flags for columns, reading and plugins. It starts new headings, so it is last.
  void declare_input(bool with_file = true);

  /// Shares the parameters out between the matroid and the solver, and checks both, and the
  /// `files`, as early as it can, so that a slip costs no time. Prints the problem's warnings.
  Problem load();

  const Model& model;
  std::string file;
  ProblemOptions options{.spelling = as_flag};
  SolverOptions solver;
  std::optional<double> time_limit;
  OutputFiles files;

 private:
  /// A flag of ProblemOptions::set(). Without a placeholder it is a switch.
  Option& add(const std::string& name, std::string_view placeholder, std::string_view help);
  void declare_columns();
  void declare_quotas();
  void declare_reading();

  CommandLine& line_;
  std::vector<std::filesystem::path> plugin_paths_;
  std::vector<std::pair<std::string, std::string>> parameters_;
};

/// A command's goal, as it is typed.
class GoalFlags {
 public:
  /// The flags for the goals that the model takes, of which at most one may be given.
  void declare(CommandLine& line, const Model& model);
  /// The goal as typed. Throws InputError if the model needs one, and none was given.
  Goal require(const Model& model) const;
  /// The goal, which for --increase P% depends on the problem.
  std::optional<Goal> of(const Problem& problem) const;

 private:
  std::optional<Goal> goal_;
  std::string_view key_;
  bool is_share_ = false;
};

/// Declares --plugin.
void declare_plugins(CommandLine& line, std::vector<std::filesystem::path>& paths);

}  // namespace matlift::app
