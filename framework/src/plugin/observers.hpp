/// An Observer on both sides of the boundary.
#pragma once

#include <cstddef>

#include <matlift/core/observer.hpp>

#include "plugin/failure.hpp"

namespace matlift::plugin {

/// The caller's observer, as the callee's C++ sees it.
class ImportedObserver final : public Observer {
 public:
  explicit ImportedObserver(const matlift_observer* handle);

  void on_progress(const Progress& progress) override;
  void on_lift(const Lift& lift) override;
  bool stop_requested() override { return handle_.stop_requested(handle_.self) != 0; }

 private:
  matlift_observer handle_;
};

/// Lends an observer to one call. If the observer throws or is sent nonsense, the callee is asked
/// to stop, and the exception resumes once it has returned.
class ExportedObserver {
 public:
  /// A lift's elements must be below `size`.
  ExportedObserver(Observer& observer, const Callee& callee, std::size_t size)
      : observer_(observer), callee_(callee), size_(size) {}

  /// Callee::call, where one of the arguments points to `handle`.
  template <class Function, class... Arguments>
  void call(Function function, Arguments... arguments) {
    callee_.call([&](matlift_error* error) {
      const matlift_status status = function(arguments..., error);
      deferred_.rethrow_if_set();
      callee_.require(status != MATLIFT_STOPPED || observer_.stop_requested(),
                      "it stopped without being asked to");
      return status;
    });
  }

  const matlift_observer handle{sizeof(matlift_observer), this, on_progress, on_lift,
                                stop_requested};

 private:
  static void on_progress(void* self, const matlift_progress* sent);
  static void on_lift(void* self, const matlift_lift* sent);
  static int stop_requested(void* self);

  Observer& observer_;
  Callee callee_;
  std::size_t size_;
  DeferredException deferred_;
};

}  // namespace matlift::plugin
