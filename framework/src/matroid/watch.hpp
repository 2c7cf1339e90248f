#pragma once

#include <chrono>
#include <optional>
#include <thread>

#include <matlift/core/errors.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/core/observer.hpp>

namespace matlift {

/// Makes all work on an instance poll an observer, whoever does that work. Where the matroid has no
/// greedy or no sweep of its own, a single pass can outlast a time limit. So each call on such a
/// matroid polls, and throws Stopped once a stop has been asked for and a grace has run out. The
/// grace lets short work finish as if there were no watch.
class Watch final : public Observer {
 public:
  enum class Stage {
    setup,   ///< Without this work there is no answer at all.
    search,  ///< There is an answer to fall back on.
  };

  /// Both must outlive this.
  Watch(const Instance& instance, Observer& observer, Stage stage);
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;

  /// For other work that should have the same grace. It throws Stopped where it would say yes.
  bool stop_requested() override {
    poll();
    return false;
  }

  /// To be used in place of the one given. It is that one, if its matroid needs no watch.
  const Instance& instance() const { return watched_ ? *watched_ : given_; }
  /// Starts the grace afresh.
  void begin(Stage stage);
  /// Runs `work`, and returns false if the watch cut it off.
  template <class Work>
  bool completes(const Work& work) {
    try {
      work();
      return true;
    } catch (const Stopped&) {
      if (!has_expired_) throw;
      return false;
    }
  }

 private:
  using Clock = std::chrono::steady_clock;
  void poll();

  const Instance& given_;
  Observer& observer_;
  Stage stage_;
  std::optional<Instance> watched_;
  /// No other may call the observer.
  std::thread::id thread_ = std::this_thread::get_id();
  std::optional<Clock::time_point> deadline_;
  bool has_expired_ = false;
};

}  // namespace matlift
