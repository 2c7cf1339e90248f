#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <utility>

#include "sweep/links.hpp"

namespace matlift::graphic {

/// Runs `first(poll)` here and `second` on another thread, and returns both results. Only this
/// thread calls `poll`; if anything throws here, the other is stopped through a poll of its own.
template <class First, class Second>
auto side_by_side(First first, Second second, const Poll& poll) {
  std::atomic<bool> is_abandoned = false;
  const Poll other_poll = [&] {
    if (is_abandoned) throw Stopped();
  };
  auto other = std::async(std::launch::async, second, std::cref(other_poll));
  try {
    auto result = first(poll);
    while (other.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) poll();
    return std::pair(std::move(result), other.get());
  } catch (...) {
    is_abandoned = true;
    throw;
  }
}

}  // namespace matlift::graphic
