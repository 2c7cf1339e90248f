#pragma once

#include <chrono>

#include <matlift/problem/answer.hpp>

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

}  // namespace matlift
