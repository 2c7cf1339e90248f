#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/quotas.hpp>

namespace matlift::common {

/// A matroid and its quotas, without the loops and the elements whose quota is 0. Everything in
/// this folder goes by the numbers of the elements that are left.
struct Rules {
  /// The matroid must outlive this.
  Rules(const Matroid& whole, const Quotas& quotas);

  std::size_t size() const { return origins.size(); }

  Elements origins;
  std::unique_ptr<Matroid> matroid;
  std::size_t rank = 0;
  /// Empty unless the matroid offers them.
  std::vector<ShorePair> shores;
  std::vector<std::uint32_t> groups;
  /// Each group's quota, or its size if that is less.
  std::vector<std::uint32_t> most;
  /// Whether each group is all the arcs into one shore, with a quota of 1.
  bool is_directed = false;
};

/// For each element: its weight, the most that it may come to, and the cost of a step.
struct Numbers {
  std::vector<Wide> weights;
  std::vector<Wide> tops;
  std::vector<std::int64_t> costs;
};

}  // namespace matlift::common
