/// The inside of a Problem, for the questions.
#pragma once

#include <matlift/problem/answer.hpp>

#include "host/selection.hpp"
#include "problem/description.hpp"

namespace matlift {

struct detail::ProblemData : Description {
  ProblemData(ProblemOptions given, Plugins loaded, host::Selection chosen, read::Input table,
              std::string path, std::optional<read::Input> node_table);

  static Problem wrap(std::shared_ptr<const ProblemData> data) { return Problem(std::move(data)); }
  static const ProblemData& of(const Problem& problem) { return *problem.data_; }

  Plugins plugins;
  /// The matroid, without a solver. Work on it goes inside `selection.naming_culprit`.
  host::Selection selection;
  Instance instance;
  std::vector<std::string> warnings;

  const Units& units() const { return roles.units; }
};

inline const detail::ProblemData& data_of(const Problem& problem) {
  return detail::ProblemData::of(problem);
}

/// How a question needs the numbers read.
enum class Reading { steps, continuous, cuts };

/// The problem itself if it was read so, and else another from the same table.
Problem read_as(const Problem& problem, Reading reading,
                detail::Purpose purpose = detail::Purpose::solve);

/// The problem's matroid with a solver, whose name and parameters are completed in `solver`.
host::Selection select_solver(const Problem& problem, SolverOptions& solver);

}  // namespace matlift
