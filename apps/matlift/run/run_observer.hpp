#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include <matlift/core/observer.hpp>

#include "command_line/options.hpp"
#include "run/signals.hpp"

namespace matlift::app {

/// Declares --time-limit.
void declare_time_limit(Options& options, std::optional<Rational>& seconds);

/// Watches a command's long work, and stops it at the time limit or on Ctrl-C. Make it when that
/// work starts: the time counts from then.
class RunObserver final : public Observer {
 public:
  explicit RunObserver(const std::optional<Rational>& seconds = std::nullopt);

  /// Passes all progress on to `display`, which must outlive the work.
  void show_progress_on(Observer& display) { display_ = &display; }
  /// Appends every lift to `lifts`, which must outlive the work.
  void record_lifts(std::vector<Lift>& lifts) { lifts_ = &lifts; }
  /// "time-limit" or "interrupt", once the work has been asked to stop.
  const std::optional<std::string>& stop_reason() const { return stop_reason_; }

  void on_progress(const Progress& progress) override;
  void on_lift(const Lift& lift) override;
  bool stop_requested() override;

 private:
  using Clock = std::chrono::steady_clock;

  InterruptCatcher interrupt_;
  Clock::time_point start_ = Clock::now();
  std::optional<std::chrono::duration<double>> time_limit_;
  std::optional<std::string> stop_reason_;
  Observer* display_ = nullptr;
  std::vector<Lift>* lifts_ = nullptr;
};

}  // namespace matlift::app
