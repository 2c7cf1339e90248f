/// The questions about a Problem, as a table. Whatever reads, writes or checks a plan goes by its
/// row, and names no question.
#pragma once

#include <span>
#include <string_view>

#include <matlift/analysis/curve.hpp>
#include <matlift/core/solver.hpp>
#include <matlift/problem/answer.hpp>

namespace matlift {

class PlanView;

struct Model {
  /// Which of a table's numbers count.
  enum class Reading {
    weights,  ///< Weights, costs and limits.
    cuts,     ///< An element costs its cost, or else its weight, or else 1.
    cells,    ///< As `weights`, but costs come from the cells, so none is too fine for an Instance.
    none,     ///< Only the matroid counts, so no column need be found for a number.
  };
  enum class Payment { per_unit, once };
  enum class Goals {
    any,     ///< A budget, an increase or a target.
    parts,   ///< A target for the number of parts, k.
    budget,  ///< Only a budget.
    none,
  };
  /// An attack may have to keep the rank or pay for it, and is what a protection is made against.
  enum class Side { none, attack, protection };
  struct Words {
    std::string_view act = {};     ///< What a plan does to one element: "hit".
    std::string_view acting = {};  ///< To start a sentence: "Hitting".
    std::string_view acted = {};   ///< "hit", as in "3 edges hit".
    std::string_view meaning = {};
    /// The CSV's column of the elements that are paid for once, by which it is known again.
    std::string_view marker = {};
    std::string_view gain = "increase";
    std::string_view change = "raise";
    std::string_view move = "rise";
    std::string_view gains = "adds";
  };

  /// The command, and the function in C++ and Python.
  std::string_view name;
  Reading reading = Reading::weights;
  /// Whether no number is rounded to a step, whatever the options say.
  bool is_continuous = false;
  /// Whether it is about the parts of a graph, and so takes no other matroid.
  bool needs_graph = false;

  /// Null for a question whose answer is no plan; then nothing below applies.
  PlanView (*ask)(const Problem&, const Goal&, const SolverOptions&, const RunOptions&) = nullptr;
  /// What each budget buys. Null if the question has no curve.
  Curve (*curve)(const Problem&, const CurveOptions&, Observer&) = nullptr;
  Goals goals = Goals::any;
  /// 1 if weights rise, and -1 if they fall.
  int direction = 1;
  /// An element that is paid for once moves by all its room(), or is removed if that has no end.
  Payment payment = Payment::per_unit;
  Side side = Side::none;
  /// The default, or empty if there is none to choose; and what any solver must offer.
  std::string_view solver = {};
  std::string_view capability = Solver::name;
  Words words = {};
  /// Whether it is defined for common bases, and so takes the options `root` and `quota`.
  bool takes_quotas = false;

  /// Whether a plan only removes, and is measured in parts or rank instead of weight.
  bool is_cut() const { return reading == Reading::cuts; }
  bool pays_once() const { return payment == Payment::once; }
  bool lowers() const { return direction < 0; }
  /// Whether a plan may take elements away, and so lose rank.
  bool removes() const { return pays_once() && !lowers(); }
  bool protects() const { return side == Side::protection; }
  /// How far a weight may move. Absent if there is no end to that.
  std::optional<Rational> room(const Rational& weight, const std::optional<Rational>& limit) const;
  std::optional<Rational> room(const Problem& problem, Element element) const {
    return room(problem.weight(element), problem.limit(element));
  }
  std::string_view default_solver(const Goal& goal) const;
  std::string_view capability_for(const ProblemOptions& options) const;
  /// Throws InputError if the options have roots or quotas that it does not take.
  void check_quotas(const ProblemOptions& options) const;
};

std::span<const Model> all_models();
/// Throws InputError if there is no such question.
const Model& model_of(std::string_view question);
/// By the options' `question`.
Model::Reading reading_of(const ProblemOptions& options);

}  // namespace matlift
