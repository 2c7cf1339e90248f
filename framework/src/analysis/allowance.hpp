#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <utility>

#include <matlift/core/observer.hpp>

namespace matlift {

/// A search has used up its work or its memory. What it has found and proven stands.
struct Exhausted : std::exception {};

/// For a search within a search. It keeps its progress to itself, and counts its steps.
struct QuietObserver final : Observer {
  explicit QuietObserver(Observer& given) : outer(given) {}
  bool stop_requested() override {
    ++steps;
    return outer.stop_requested();
  }
  Observer& outer;
  std::uint64_t steps = 0;
};

/// An allowance of work or of bytes. Counting work, and not seconds, keeps plans reproducible. Its
/// unit is one edge of a graph, swept by the proof or added to a forest by an interdictor.
class Allowance {
 public:
  static constexpr std::uint64_t endless = std::uint64_t{1} << 60;

  explicit Allowance(std::uint64_t amount, Observer& observer = detail::no_observer)
      : limit_(amount), observer_(&observer) {}

  Observer& observer() const { return *observer_; }
  std::uint64_t spent() const { return spent_; }
  std::uint64_t left() const { return limit_ - spent_; }

  /// Returns false, and spends nothing, if that much is not left.
  bool try_spend(std::uint64_t amount) {
    if (amount > left()) return false;
    spent_ += amount;
    return true;
  }
  /// Throws Stopped or Exhausted.
  void spend(std::uint64_t amount) {
    observer_->throw_if_stopped();
    if (!try_spend(amount)) throw Exhausted();
  }

  /// Returns whether `task` ended within so much, and within that of any enclosing call.
  template <class Task>
  bool within(std::uint64_t amount, const Task& task) {
    const auto outer = std::exchange(limit_, spent_ + std::min(amount, left()));
    bool has_ended = true;
    try {
      task();
    } catch (const Exhausted&) {
      has_ended = false;
    }
    limit_ = outer;
    return has_ended;
  }

 private:
  std::uint64_t spent_ = 0;
  std::uint64_t limit_;
  Observer* observer_;
};

}  // namespace matlift
