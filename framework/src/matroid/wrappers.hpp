#pragma once

#include <functional>
#include <memory>

#include <matlift/core/matroid.hpp>

namespace matlift {

/// Shows only the matroid's size and independence test, so that every fallback is used.
std::shared_ptr<const Matroid> oracle_only(std::shared_ptr<const Matroid> matroid);

/// Offers what `matroid` offers, and runs `hook` before each call on it and on its minors.
/// The result is trusted to be a matroid. It has no ResumedSweep: only a graph does, and that is
/// trusted and quick, and so needs no hook.
std::shared_ptr<const Matroid> hooked(std::shared_ptr<const Matroid> matroid,
                                      std::function<void()> hook);

/// The matroid, with the brief check of its axioms put off until the first call on it. An Instance
/// of a faulty one can then be made, for the full check to find a counterexample in.
std::shared_ptr<const Matroid> checked_at_first_call(std::shared_ptr<const Matroid> matroid);
/// What is under the hook, if the matroid has one.
const Matroid& unhooked(const Matroid& matroid);

}  // namespace matlift
