#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include <matlift/core/elements.hpp>
#include <matlift/core/errors.hpp>
#include <matlift/core/numbers.hpp>

namespace matlift {

/// How far some long work has come.
struct Progress {
  /// What is being counted: "sweep", "lift", "search" or "curve", or a plugin's own word.
  std::string_view stage;
  /// How many of those are finished.
  std::uint64_t count = 0;
  /// The answer lies between these: an increase for a budget, a cost for a target.
  std::optional<Rational> low = {};
  std::optional<Rational> high = {};
};

/// One round of the paper's Algorithm 1.
struct Lift {
  Elements set;
  std::uint64_t coverage = 0;
  /// Absent when the set could rise for ever.
  std::optional<Rational> tolerance = {};
  Rational inc_cost = {};
  Rational amount = {};
  /// What is left of the budget or of the wanted increase afterwards.
  Rational balance = {};
};

/// Watches a solve and can stop it. It is called only on the thread that started the solve.
/// This base class ignores everything.
class Observer {
 public:
  virtual ~Observer() = default;

  virtual void on_progress(const Progress& /*progress*/) {}
  virtual void on_lift(const Lift& /*lift*/) {}
  /// Polled often, so keep it quick. Once it has returned true it must go on doing so.
  virtual bool stop_requested() { return false; }

  void throw_if_stopped() {
    if (stop_requested()) throw Stopped();
  }
};

namespace detail {
/// Stands in for an observer that is not given. It has no state, so all threads can use it.
inline Observer no_observer;
}  // namespace detail

}  // namespace matlift
