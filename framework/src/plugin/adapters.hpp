/// Matroids and solvers on both sides of the boundary. To export is to put a C handle on a C++
/// object; to import is the reverse, and checks the shape of every answer in linear time.
///
/// A solver plugin never holds a matroid plugin's own handle: the host imports it and exports it
/// again, so even a solver in C gets checked answers, and failures that already name the matroid.
#pragma once

#include <memory>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/interdictor.hpp>
#include <matlift/core/matroid.hpp>
#include <matlift/core/quotas.hpp>

#include "plugin/failure.hpp"

namespace matlift::plugin {

/// Carries detail::is_trusted() across, so that a matroid is ours by its class and not by its name.
inline constexpr const char* trusted_capability = "trusted/1";

/// Carries detail::WideSweep across.
struct WideSweepTable {
  matlift_status (*sweep)(const void* self, const Wide* p, const Event* events, const Wide* loads,
                          std::size_t count, const matlift_observer* observer, Level* levels,
                          matlift_error* error);
};

/// The handle owns the matroid, which must not be null.
matlift_matroid export_matroid(std::unique_ptr<Matroid> matroid);
/// The handle only refers to the matroid.
matlift_matroid lend_matroid(const Matroid& matroid);
/// Takes over the handle, even if it throws because the matroid's size is not `size`.
std::unique_ptr<Matroid> import_matroid(const matlift_matroid& handle, const Callee& callee,
                                        std::size_t size);

matlift_solver export_solver(std::unique_ptr<Solver> solver);
/// A module built before 1.2 sends 0 for a bound that its author left out. From such a one, a
/// budget's bound of 0 counts only if a price or a guarantee comes with it.
std::unique_ptr<Solver> import_solver(const matlift_solver& handle, const Callee& callee,
                                      bool sends_zero_for_none = false);

matlift_solver export_solver(std::unique_ptr<QuotaSolver> solver);
std::unique_ptr<QuotaSolver> import_quota_solver(const matlift_solver& handle,
                                                 const Callee& callee);

matlift_interdictor export_solver(std::unique_ptr<Interdictor> interdictor);
std::unique_ptr<Interdictor> import_solver(const matlift_interdictor& handle, const Callee& callee);

}  // namespace matlift::plugin
