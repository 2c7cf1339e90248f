#pragma once

#include <cstddef>
#include <initializer_list>
#include <string_view>

#include <matlift/core/elements.hpp>

namespace matlift {

/// A size and an independence test: all that any solver needs. For speed, also derive from some of
/// the classes in capabilities.hpp.
class Matroid {
 public:
  virtual ~Matroid() = default;

  virtual std::size_t size() const = 0;
  virtual bool is_independent(ElementSpan set) const = 0;
  /// For `is_independent({0, 1})`. Throws InputError for an element that is out of range or
  /// repeated. An override hides this in its own class, unless that says `using
  /// Matroid::is_independent;`.
  bool is_independent(std::initializer_list<Element> set) const;
};

namespace detail {
bool is_withheld(const Matroid& matroid, std::string_view capability_name);
/// Throws InputError unless the two lists together hold distinct elements of the matroid.
void require_elements(const Matroid& matroid, ElementSpan first, ElementSpan second = {});
}  // namespace detail

/// The matroid's own implementation of a capability, or null.
template <class Capability>
const Capability* capability(const Matroid& matroid) {
  const auto* own = dynamic_cast<const Capability*>(&matroid);
  return own != nullptr && !detail::is_withheld(matroid, Capability::name) ? own : nullptr;
}

}  // namespace matlift
