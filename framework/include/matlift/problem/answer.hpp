/// What all questions about a Problem share. Their numbers are in the user's units, both ways.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <matlift/core/result.hpp>
#include <matlift/problem/problem.hpp>

namespace matlift {

/// Work that is stopped still answers, with the best that it has found.
struct RunOptions {
  std::optional<double> time_limit = {};  ///< In seconds.
  Observer* observer = nullptr;           ///< Gets the progress, and can interrupt.
};

struct SolverOptions {
  /// A plugin's name. If empty, the question's default, as in the program.
  std::string solver = {};
  Settings parameters = {};
};

enum class Stop { time_limit, interrupt };

struct BasicAnswer {
  explicit BasicAnswer(const Problem& asked) : problem(asked), warnings(asked.warnings()) {}

  /// As the question read it: `curve` takes raises as continuous, and a cut reads only costs.
  Problem problem;
  /// The problem's, and then the question's own.
  std::vector<std::string> warnings;
  std::optional<Stop> stopped;
};

/// The figures of any plan, with the question that it answers.
struct PlanAnswer : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  Goal goal;
  /// With every parameter's value.
  SolverOptions solver;

  Status status = Status::optimal;
  Rational initial;
  Rational cost;
  std::optional<Rational> bound;
  /// The distance to the bound, as a share of it. Absent without a bound, or if only that is 0.
  std::optional<Rational> gap;
  std::optional<Rational> reachable;

  bool has_plan() const { return status == Status::optimal || status == Status::feasible; }
};

}  // namespace matlift
