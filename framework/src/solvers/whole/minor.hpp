#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "matroid/operations.hpp"

namespace matlift {

using Costs = std::span<const std::int64_t>;

/// A minor whose elements have costs.
struct Minor {
  Minor() = default;
  Minor(const Matroid& parent, Costs parent_costs, Elements kept, ElementSpan contracted)
      : matroid(make_minor(parent, kept, contracted)),
        origins(std::move(kept)),
        costs(picked(parent_costs, origins)) {}

  std::size_t size() const { return origins.size(); }
  /// A minor of this one, with origins in the same parent. It may outlive this.
  Minor nested(ElementSpan kept, ElementSpan contracted = {}) const {
    Minor inner;
    inner.matroid = shared_minor(matroid, kept, contracted);
    inner.origins = picked(origins, kept);
    inner.costs = picked(costs, kept);
    return inner;
  }

  /// The parent must outlive it.
  std::shared_ptr<const Matroid> matroid;
  /// The parent's number for each element.
  Elements origins;
  std::vector<std::int64_t> costs;
};

}  // namespace matlift
