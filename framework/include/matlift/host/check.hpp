/// Tests a matroid's axioms, and its capabilities against its independence test.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/core/matroid.hpp>
#include <matlift/core/observer.hpp>

namespace matlift::check {

struct Options {
  std::uint64_t seed = 1;
  /// By default 300, and fewer past 60,000 elements.
  std::optional<std::size_t> samples = {};
};

struct Counterexample {
  std::string message;
  /// The elements that it takes, in rising order.
  Elements elements;
};

struct Outcome {
  enum class Status {
    passed,
    failed,
    not_offered,
    /// The axioms failed, the check was stopped, or the matroid is too large for this test.
    untested,
  };

  /// "axioms", or a capability's name without its revision.
  std::string_view name;
  Status status = Status::untested;
  /// How many samples it passed.
  std::size_t samples = 0;
  std::optional<Counterexample> counterexample = {};
};

std::string_view to_string(Outcome::Status status);

struct Report {
  /// The axioms, and then every capability.
  std::vector<Outcome> outcomes;

  bool has_failure() const;
};

/// The same seed gives the same report, unless the observer stops it.
Report check_matroid(const Matroid& matroid, const Options& options = {},
                     Observer& observer = detail::no_observer);

}  // namespace matlift::check
