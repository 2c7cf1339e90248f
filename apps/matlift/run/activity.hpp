#pragma once

#include <functional>
#include <string>
#include <thread>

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

}  // namespace matlift::app
