#pragma once

#include <cstddef>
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

  /// Lets a class that derives from a capability withhold it at run time.
  virtual bool withholds(std::string_view /*capability_name*/) const { return false; }
};

/// The matroid's own implementation of a capability, or null.
template <class Capability>
const Capability* capability(const Matroid& matroid) {
  return matroid.withholds(Capability::name) ? nullptr : dynamic_cast<const Capability*>(&matroid);
}

}  // namespace matlift
