#pragma once

#include <mutex>
#include <string>

#include <matlift/core/observer.hpp>

#include "run/activity.hpp"

namespace matlift::app {

/// An Activity that shows the latest progress: "sweep 7, increase 120 to 124.5 (gap 3.7%)".
class ProgressDisplay final : public Observer {
 public:
  /// `objective` names what the progress brackets, such as "increase", and `unit` is what 1 of it
  /// is to the user. Without a name, only the gap is shown.
  explicit ProgressDisplay(std::string title, std::string objective = "", Rational unit = 1);

  void on_progress(const Progress& progress) override;

 private:
  std::string describe();

  std::string objective_;
  Rational unit_;
  std::mutex mutex_;
  std::string stage_;
  /// Its stage is in `stage_`, since the text that a plugin lends does not last.
  Progress latest_;
  Activity activity_;
};

}  // namespace matlift::app
