#pragma once

#include <matlift/problem/model.hpp>

namespace matlift {

namespace detail {
class PlanFile;
}

struct Verdict : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  struct Fault {
    enum class Check { file, limit, step, goal, claim };
    Check check;
    std::string message;
  };

  /// What the plan was held to.
  const Model* model = &model_of("solve");
  std::optional<Goal> goal;
  std::optional<Rational> step;

  /// Worked out again, without any solver's code or the matroid's fast paths.
  Rational initial;
  Rational final_weight;
  Rational cost;
  /// Whether the final weight and the increase mean anything. For a protection they are those of
  /// its saved attack.
  bool has_weight = true;
  std::size_t raised = 0;
  /// For a plan of hits, or a cut.
  std::optional<std::size_t> rank_lost;
  /// For a cut of a graph, those that it leaves.
  std::optional<std::size_t> parts;

  /// The first few of `fault_count`.
  std::vector<Fault> faults;
  std::size_t fault_count = 0;

  Rational increase() const { return final_weight - initial; }
  bool is_valid() const { return fault_count == 0; }
};

/// A plan or a cut, as JSON or CSV. One that cannot be read is an InputError; one that is wrong has
/// faults.
class SavedPlan {
 public:
  /// "-" is standard input. Of the options, only the limits on reading and the spelling count.
  static SavedPlan from_file(const std::filesystem::path& path, const ProblemOptions& options = {});
  static SavedPlan from_text(std::string text, const ProblemOptions& options = {});
  SavedPlan(SavedPlan&&) noexcept;
  SavedPlan& operator=(SavedPlan&&) noexcept;
  ~SavedPlan();

  /// The question that it answers. A CSV does not tell one kind of cut from another.
  const Model& model() const;
  /// The options with all that they leave open as the plan was made. A plan never names a plugin's
  /// path: opening one must not load code.
  ProblemOptions complete(ProblemOptions options = {}) const;

 private:
  explicit SavedPlan(std::unique_ptr<detail::PlanFile> file);
  friend Verdict verify(const Problem&, SavedPlan, const std::optional<Goal>&);

  std::unique_ptr<detail::PlanFile> file_;
};

/// Checks the plan's limits, steps and figures, and that it meets `goal`, or else its own.
Verdict verify(const Problem& problem, SavedPlan plan, const std::optional<Goal>& goal = {});

}  // namespace matlift
