#include "matroid/watch.hpp"

#include <matlift/core/capabilities.hpp>

#include "matroid/wrappers.hpp"

namespace matlift {
namespace {

/// To give up during the setup leaves no answer at all, so that is worth a longer wait.
constexpr std::chrono::milliseconds grace_in_setup(1000);
/// Enough for a solver to put together its best plan, unless that takes another slow pass.
constexpr std::chrono::milliseconds grace_in_search(100);

struct GraceExpired : Stopped {
  const char* what() const noexcept override {
    return "stopped before there was an answer; even the lightest base takes longer to find, "
           "so allow more time";
  }
};

}  // namespace

Watch::Watch(const Instance& instance, Observer& observer, Stage stage)
    : given_(instance), observer_(observer), stage_(stage) {
  const Matroid& matroid = instance.matroid();
  if (capability<GreedyCapability>(matroid) && capability<SweepCapability>(matroid)) return;
  watched_ = Instance::view(hooked(instance.shared_matroid(), [this] { poll(); }),
                            instance.weights(), instance.costs(), instance.limits());
}

void Watch::begin(Stage stage) {
  stage_ = stage;
  deadline_.reset();
  has_expired_ = false;
}

void Watch::poll() {
  if (std::this_thread::get_id() != thread_) return;
  if (deadline_) {
    has_expired_ = Clock::now() > *deadline_;
    if (has_expired_) throw GraceExpired();
  } else if (observer_.stop_requested()) {
    deadline_ = Clock::now() + (stage_ == Stage::setup ? grace_in_setup : grace_in_search);
  }
}

}  // namespace matlift
