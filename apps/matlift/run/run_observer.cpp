#include "run/run_observer.hpp"

namespace matlift::app {

void declare_time_limit(Options& options, std::optional<Rational>& seconds) {
  options.amount("--time-limit", "SECONDS", seconds,
                 "Stop after this long, as on Ctrl-C, with the best answer so far");
}

RunObserver::RunObserver(const std::optional<Rational>& seconds) {
  if (seconds) time_limit_.emplace(seconds->to_double());
}

void RunObserver::on_progress(const Progress& progress) {
  if (display_ != nullptr) display_->on_progress(progress);
}

void RunObserver::on_lift(const Lift& lift) {
  if (lifts_ != nullptr) lifts_->push_back(lift);
}

bool RunObserver::stop_requested() {
  if (stop_reason_) return true;
  if (interrupt_.caught()) {
    stop_reason_ = "interrupt";
  } else if (time_limit_ && Clock::now() - start_ >= *time_limit_) {
    stop_reason_ = "time-limit";
  }
  return stop_reason_.has_value();
}

}  // namespace matlift::app
