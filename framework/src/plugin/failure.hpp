/// Exceptions become statuses on one side of the boundary, and exceptions again on the other.
#pragma once

#include <cstddef>
#include <exception>
#include <string>
#include <string_view>

#include <matlift/core/errors.hpp>
#include <matlift/plugin/abi.h>

namespace matlift::plugin {

/// A PluginError that already names its plugin, unlike one that a plugin's own code throws.
class Blamed : public PluginError {
 public:
  using PluginError::PluginError;
};

/// The solver failed, though a faulty matroid may have led it astray.
class SolverBlamed : public Blamed {
 public:
  using Blamed::Blamed;
};

/// The status for the exception being handled, with its message and row in `error`.
matlift_status describe_exception(matlift_error* error) noexcept;

/// `ForC<body>::call` is `body` as C calls it: it also takes an error, and returns a status.
template <auto body>
struct ForC;
template <class... Arguments, void (*body)(Arguments...)>
struct ForC<body> {
  static matlift_status call(Arguments... arguments, matlift_error* error) {
    try {
      body(arguments...);
      return MATLIFT_OK;
    } catch (...) {
      return describe_exception(error);
    }
  }
};

/// Whoever is on the other side of a call, and is blamed if it fails.
class Callee {
 public:
  /// `role` is "matroid" or "solver", and `name` is empty if it is not known. Neither is copied.
  Callee(std::string_view role, std::string_view name, std::size_t row_count = 0)
      : role_(role), name_(name), row_count_(row_count) {}

  /// Calls `function` with the arguments and a matlift_error, and throws what its status means.
  template <class Function, class... Arguments>
  void call(Function&& function, Arguments... arguments) const {
    matlift_error error;  // Clearing all of it would cost more than many an independence test.
    error.row = MATLIFT_NO_ROW;
    error.message[0] = '\0';
    const matlift_status status = function(arguments..., &error);
    if (status != MATLIFT_OK) raise(status, error);
  }

  /// Throws the PluginError that names the callee.
  [[noreturn]] void blame(std::string_view cause) const;
  void require(bool condition, std::string_view cause) const {
    if (!condition) blame(cause);
  }

  /// The same callee, where a row must be below `row_count` to mean anything.
  Callee with_rows(std::size_t row_count) const { return {role_, name_, row_count}; }

 private:
  [[noreturn]] void raise(matlift_status status, const matlift_error& error) const;

  std::string_view role_;
  std::string_view name_;
  std::size_t row_count_;
};

/// Keeps the first exception of some callbacks until the C frames above them are gone.
class DeferredException {
 public:
  template <class Body>
  void run(Body&& body) noexcept {
    if (exception_) return;
    try {
      body();
    } catch (...) {
      exception_ = std::current_exception();
    }
  }

  void rethrow_if_set() const {
    if (exception_) std::rethrow_exception(exception_);
  }

 private:
  std::exception_ptr exception_;
};

}  // namespace matlift::plugin
