#pragma once

#include <optional>
#include <string>
#include <vector>

#include <matlift/problem/model.hpp>

#include "command_line/options.hpp"

namespace matlift::app {

/// The flags that say how a file becomes a problem, and what solves it. A command declares its own
/// options first, then those of these groups that it needs.
struct ProblemFlags {
  explicit ProblemFlags(const Model& question) { options.question = question.name; }

  /// --step, --round-weights and --continuous.
  void declare_steps(Options& list);
  /// The flags of an attack, and of a protection against it.
  void declare_attack(Options& list, bool with_protection);
  void declare_load(Options& list);
  /// --solver. Unless one is named, none is loaded.
  void declare_solver(Options& list);
  /// FILE, and the flags for columns, reading and plugins. It starts new headings, so it is last.
  void declare_input(Options& list);

  /// Shares the parameters out between the matroid and the solver, and checks both before it reads
  /// the file, so that a slip costs no time. Prints the problem's warnings.
  Problem load();

  std::string file;
  ProblemOptions options{.spelling = as_flag};
  SolverOptions solver;
  std::vector<std::filesystem::path> plugin_paths;
  std::vector<std::pair<std::string, std::string>> parameters;
};

/// A command's goal, as it is typed.
class GoalFlags {
 public:
  /// The flags for the goals that the model takes, of which at most one may be given.
  void declare(Options& list, const Model& model);
  /// The goal as typed. Throws InputError if the model needs one, and none was given.
  Goal require(const Model& model) const;
  /// The goal, which for --increase P% depends on the problem.
  std::optional<Goal> of(const Problem& problem) const;

 private:
  std::optional<Goal> goal_;
  std::string_view key_;
  bool is_share_ = false;
};

void declare_time_limit(
    Options& list, std::optional<double>& seconds,
    std::string_view help = "Stop after this long, as on Ctrl-C, with the best answer so far");

/// Declares --plugin.
void declare_plugins(Options& list, std::vector<std::filesystem::path>& paths);

}  // namespace matlift::app
