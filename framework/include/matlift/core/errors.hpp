#pragma once

#include <cstddef>
#include <exception>
#include <optional>
#include <stdexcept>
#include <string>

namespace matlift {

/// The data or the question is at fault. The message gives the cause and the remedy.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message) : std::runtime_error(message) {}
  /// Blames one row of the table, counted from 0. The program turns it into a file and a line.
  InputError(std::size_t row, const std::string& message)
      : std::runtime_error(message), row_(row) {}

  std::optional<std::size_t> row() const { return row_; }

 private:
  std::optional<std::size_t> row_;
};

/// A plugin could not be loaded, or failed. The message names it.
class PluginError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A matroid gave answers that no matroid can give.
class MatroidError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A solver's answer failed the check that every answer gets.
class SolverError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Unwinds long work once the observer asks to stop. Solvers catch it and return their best plan.
class Stopped : public std::exception {
 public:
  const char* what() const noexcept override { return "stopped before the work was done"; }
};

}  // namespace matlift
