#pragma once

namespace matlift::app {

/// Call once, first of all. A signal that ends the program then leaves no half-written file behind,
/// and a file that grows past its limit fails like one on a full disk.
void install_signal_handlers();

/// Names the file being written, or none. The text must stay until the next call.
void remove_if_killed(const char* path);

/// While one exists, a first Ctrl-C is only recorded. Another, over a second later, ends the
/// program as usual.
class InterruptCatcher {
 public:
  InterruptCatcher();
  InterruptCatcher(const InterruptCatcher&) = delete;
  InterruptCatcher& operator=(const InterruptCatcher&) = delete;
  ~InterruptCatcher();

  bool caught() const;
};

}  // namespace matlift::app
