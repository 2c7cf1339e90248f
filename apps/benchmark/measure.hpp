#pragma once

#include <functional>
#include <string>

namespace matlift::bench {

/// The wall time of one run.
double seconds(const std::function<void()>& work);

/// The median wall time of three runs.
double median_seconds(const std::function<void()>& work);

struct Isolated {
  std::string text;
  /// Peak resident memory, in millions of bytes.
  double megabytes = 0;
};

/// Runs `work` in a child process and returns its text. The child starts with the caller's memory,
/// so the caller should hold little. Throws if the child fails.
Isolated isolated(const std::function<std::string()>& work);

}  // namespace matlift::bench
