/// Matroids and solvers on both sides of the boundary. To export is to put a C handle on a C++
/// object; to import is the reverse, and checks the shape of every answer in linear time.
///
/// A solver plugin never holds a matroid plugin's own handle: the host imports it and exports it
/// again, so even a solver in C gets checked answers, and failures that already name the matroid.
#pragma once

#include <memory>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/interdictor.hpp>
#include <matlift/core/matroid.hpp>
#include <matlift/core/quotas.hpp>

#include "plugin/failure.hpp"

namespace matlift::plugin {

/// Carries detail::is_trusted() across, so that a matroid is ours by its class and not by its name.
inline constexpr const char* trusted_capability = "trusted/1";

/// Carries detail::ResumedSweep across.
struct ResumedSweepTable {
  matlift_status (*resume)(const void* self, const Price* price, const Event* events,
                           std::size_t count, const float* shares, std::size_t share_count,
                           const Wide* loads, std::size_t load_count,
                           const matlift_observer* observer, matlift::detail::Trace* traces,
                           matlift_error* error);
};

/// The handle owns the matroid, which must not be null.
matlift_matroid export_matroid(std::unique_ptr<Matroid> matroid);
/// The handle only refers to the matroid.
matlift_matroid lend_matroid(const Matroid& matroid);
/// Takes over the handle, even if it throws because the matroid's size is not `size`.
std::unique_ptr<Matroid> import_matroid(const matlift_matroid& handle, const Callee& callee,
                                        std::size_t size);

/// The handle of a Solver, a QuotaSolver or an Interdictor.
template <class Interface>
using HandleOf =
    std::conditional_t<std::same_as<Interface, Interdictor>, matlift_interdictor, matlift_solver>;

template <class Interface>
HandleOf<Interface> export_solver(std::unique_ptr<Interface> solver);
/// A module built before 1.2 sends 0 for a bound that its author left out. From such a one, a
/// budget's bound of 0 counts only if a price or a guarantee comes with it.
template <class Interface = Solver>
std::unique_ptr<Interface> import_solver(const HandleOf<Interface>& handle, const Callee& callee,
                                         bool sends_zero_for_none = false);

}  // namespace matlift::plugin
