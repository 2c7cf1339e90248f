#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include <matlift/problem/answer.hpp>

#include "run/signals.hpp"

namespace matlift::app {

/// While one exists, a line on standard error says what is going on: only on a terminal, and only
/// once the program has run for a second. Its end wipes the line, so print nothing before that.
/// One that starts within another takes the line over until it ends.
class Activity {
 public:
  /// `detail` is called on another thread, to give what follows the title.
  explicit Activity(std::string title, std::function<std::string()> detail = nullptr);
  Activity(const Activity&) = delete;
  Activity& operator=(const Activity&) = delete;
  ~Activity();

 private:
  void show_until_stopped(const std::stop_token& stop) const;

  std::string title_;
  std::function<std::string()> detail_;
  const Activity* outer_ = nullptr;
  // Reading a file reports nothing, and one sweep can take seconds, so a thread keeps the time.
  std::jthread ticker_;
};

/// Stops a question's work on Ctrl-C, and shows its latest progress as an Activity: "sweep 7,
/// increase 120 to 124.5 (gap 3.7%)".
class Watcher final : public Observer {
 public:
  /// `objective` names what the progress brackets, such as "increase". Without it, only the gap is
  /// shown.
  explicit Watcher(std::string title, std::string objective = "");

  /// What a question takes to be watched by this.
  RunOptions within(std::optional<double> seconds) { return {seconds, this}; }

  void on_progress(const Progress& progress) override;
  bool stop_requested() override { return interrupt_.caught(); }

 private:
  std::string describe();

  InterruptCatcher interrupt_;
  std::string objective_;
  std::mutex mutex_;
  std::string stage_;
  /// Its stage is in `stage_`, since the text that a plugin lends does not last.
  Progress latest_;
  Activity activity_;
};

}  // namespace matlift::app
