/// The inside of a Problem, for the questions.
#pragma once

#include <map>

#include "host/selection.hpp"
#include "problem/description.hpp"
#include "problem/structure.hpp"

namespace matlift {

struct detail::ProblemData : Description {
  ProblemData(ProblemOptions given, Plugins loaded, host::Selection chosen, read::Input table,
              std::string path, std::optional<read::Input> node_table);

  static Problem wrap(std::shared_ptr<const ProblemData> data) { return Problem(std::move(data)); }
  static const ProblemData& of(const Problem& problem) { return *problem.data_; }

  /// The options as they were given; `options` has them as the question needs them.
  ProblemOptions asked;
  Plugins plugins;
  /// The matroid, without a solver. Work on it goes inside `selection.with_blame`.
  host::Selection selection;
  std::unique_ptr<const Structure> structure;
  std::vector<std::string> warnings;
  /// The other readings that questions have needed, by whether raises are continuous too.
  mutable std::map<std::pair<Model::Reading, bool>, Problem> readings;
  mutable std::mutex readings_mutex;

  const Units& units() const { return roles.units; }
};

inline const detail::ProblemData& data_of(const Problem& problem) {
  return detail::ProblemData::of(problem);
}

/// Throws InputError unless the problem's structure is a matroid.
inline const Instance& instance_of(const Problem& problem) {
  return data_of(problem).structure->as_matroid();
}

/// The problem as a question needs it, with continuous raises if they are asked for. That is the
/// problem itself if it was read so, and else another from the same table, which is made only once.
Problem read_for(std::string_view question, const Problem& problem, bool continuous = false);

/// With the question's default solver, if it names none.
SolverOptions with_default(std::string_view question, const Goal& goal, SolverOptions solver);

/// The problem's matroid with a solver, whose parameters are completed in `solver`.
host::Selection select_solver(const Problem& problem, SolverOptions& solver);

}  // namespace matlift
