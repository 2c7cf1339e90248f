/// An Observer on both sides of the boundary.
#pragma once

#include <algorithm>
#include <string>

#include <matlift/core/observer.hpp>

#include "plugin/values.hpp"

namespace matlift::plugin {

/// The caller's observer, as the callee's C++ sees it.
class ImportedObserver final : public Observer {
 public:
  explicit ImportedObserver(const matlift_observer* handle) : handle_(read_sized(handle)) {}

  void on_progress(const Progress& progress) override {
    const std::string stage(progress.stage);
    NumberTexts text;
    const matlift_progress sent{sizeof sent, stage.c_str(), progress.count, text(progress.low),
                                text(progress.high)};
    handle_.on_progress(handle_.self, &sent);
  }

  void on_lift(const Lift& lift) override {
    NumberTexts text;
    const matlift_lift sent{sizeof sent,       lift.set.data(),      lift.set.size(),
                            lift.coverage,     text(lift.tolerance), text(lift.inc_cost),
                            text(lift.amount), text(lift.balance)};
    handle_.on_lift(handle_.self, &sent);
  }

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
  static void on_progress(void* self, const matlift_progress* sent) {
    auto& that = *static_cast<ExportedObserver*>(self);
    that.deferred_.run([&] { that.observer_.on_progress(that.read(read_sized(sent))); });
  }
  static void on_lift(void* self, const matlift_lift* sent) {
    auto& that = *static_cast<ExportedObserver*>(self);
    that.deferred_.run([&] { that.observer_.on_lift(that.read(read_sized(sent))); });
  }
  static int stop_requested(void* self) {
    auto& that = *static_cast<ExportedObserver*>(self);
    bool stop = true;
    that.deferred_.run([&] { stop = that.observer_.stop_requested(); });
    return stop ? 1 : 0;
  }

  Progress read(const matlift_progress& progress) const {
    return {.stage = progress.stage != nullptr ? progress.stage : "",
            .count = progress.count,
            .low = read_optional_number(progress.low, "low estimate", callee_),
            .high = read_optional_number(progress.high, "high estimate", callee_)};
  }

  Lift read(const matlift_lift& lift) const {
    callee_.require(lift.set != nullptr || lift.count == 0, "it reported a lift without its set");
    const ElementSpan set(lift.set, lift.count);
    callee_.require(std::ranges::all_of(set, [&](Element element) { return element < size_; }),
                    "it reported a lift of an element that does not exist");
    return {.set = {set.begin(), set.end()},
            .coverage = lift.coverage,
            .tolerance = read_optional_number(lift.tolerance, "tolerance", callee_),
            .inc_cost = read_number(lift.inc_cost, "inc_cost", callee_),
            .amount = read_number(lift.amount, "amount", callee_),
            .balance = read_number(lift.balance, "balance", callee_)};
  }

  Observer& observer_;
  Callee callee_;
  std::size_t size_;
  DeferredException deferred_;
};

}  // namespace matlift::plugin
