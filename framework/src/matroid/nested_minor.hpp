#pragma once

#include <memory>
#include <utility>

#include <matlift/core/matroid.hpp>

namespace matlift {

/// A minor, from which smaller ones can be made without end.
///
/// A minor may refer to its parent, and so has to keep it alive. To keep a long line of them from
/// holding all that memory, each is made from an ancestor until the size has halved.
class NestedMinor {
 public:
  NestedMinor() = default;
  explicit NestedMinor(std::shared_ptr<const Matroid> whole) : matroid_(std::move(whole)) {}
  NestedMinor(std::shared_ptr<const Matroid> parent, Elements kept, Elements contracted);

  const Matroid& matroid() const { return *matroid_; }
  /// A minor of matroid(), as make_minor() gives.
  NestedMinor nested(Elements kept, Elements contracted) const;

 private:
  std::shared_ptr<const Matroid> parent_;
  std::shared_ptr<const Matroid> matroid_;
  // In the parent's numbers, while later minors are still to be made from it.
  Elements kept_;
  Elements contracted_;
};

}  // namespace matlift
