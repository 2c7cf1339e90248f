/// What all questions use, what one asks of another, and what is added to a plan once it is found.
#pragma once

#include <chrono>

#include <matlift/problem/answer.hpp>
#include <matlift/problem/plan_view.hpp>
#include <matlift/problem/prices.hpp>
#include <matlift/problem/solve.hpp>

#include "problem/problem_data.hpp"

namespace matlift {

/// Stands between a question's work and the user's observer, and adds the time limit. Make it when
/// that work starts: the time counts from then.
class RunObserver : public Observer {
 public:
  /// `unit` is what 1 of the progress's bounds is to the user.
  explicit RunObserver(const RunOptions& run, Rational unit = 1)
      : run_(run), unit_(std::move(unit)) {}

  /// Once the work has been asked to stop.
  std::optional<Stop> stop_reason() const { return stop_reason_; }
  /// For later work on the same question: the time that is left.
  RunOptions remaining() const {
    RunOptions rest = run_;
    if (rest.time_limit)
      *rest.time_limit -= std::chrono::duration<double>(Clock::now() - start_).count();
    return rest;
  }

  void on_progress(const Progress& progress) override {
    if (run_.observer == nullptr) return;
    Progress scaled = progress;
    if (scaled.low) *scaled.low *= unit_;
    if (scaled.high) *scaled.high *= unit_;
    run_.observer->on_progress(scaled);
  }

  void on_lift(const Lift& lift) override {
    if (run_.observer != nullptr) run_.observer->on_lift(lift);
  }

  bool stop_requested() override {
    if (stop_reason_) return true;
    if (run_.observer != nullptr && run_.observer->stop_requested()) {
      stop_reason_ = Stop::interrupt;
    } else if (run_.time_limit &&
               Clock::now() - start_ >= std::chrono::duration<double>(*run_.time_limit)) {
      stop_reason_ = Stop::time_limit;
    }
    return stop_reason_.has_value();
  }

 private:
  using Clock = std::chrono::steady_clock;

  RunOptions run_;
  Rational unit_;
  Clock::time_point start_ = Clock::now();
  std::optional<Stop> stop_reason_;
};

/// These take the problem just as it was read. The first gives no hint.
Answer solve_as_read(const Problem& problem, const Goal& goal, const SolverOptions& solver,
                     const RunOptions& run, bool trace = false);
CurveAnswer curve_as_read(const Problem& problem, const CurveOptions& options,
                          const RunOptions& run, const Model& model);

/// How many threads may ask the matroid at once. Only our own matroids are known to bear several.
unsigned threads_for(const Problem& problem);

/// How far a value is from its bound, as a fraction of the bound. Absent if only the bound is 0.
std::optional<Rational> gap_between(const Rational& value, const Rational& bound);

/// Whether a plan is one of many. This takes back one small part of it, and looks for other
/// elements that provably make up for that at no greater cost. So what it finds does tie, and
/// finding nothing proves nothing.
Elements find_ties(const PlanView& view);

}  // namespace matlift
