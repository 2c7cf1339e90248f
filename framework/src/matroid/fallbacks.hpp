/// The capabilities, for a matroid that lacks them. Call them through operations.hpp.
#pragma once

#include <matlift/matroid/fallbacks.hpp>

#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace fallback {

Elements greedy(const Matroid& matroid, ElementSpan order);
std::unique_ptr<Matroid> make_minor(const Matroid& matroid, ElementSpan kept,
                                    ElementSpan contracted);

}  // namespace fallback

/// For a matroid made of others: whether `name` is one of these capabilities, and `inner` lacks it.
template <class... Capability>
bool lacks(const Matroid& inner, std::string_view name) {
  return ((name == Capability::name && capability<Capability>(inner) == nullptr) || ...);
}

}  // namespace matlift
