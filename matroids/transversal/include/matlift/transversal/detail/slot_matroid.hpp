/// What the transversal and scheduling matroids share.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/detail/library_matroid.hpp>

namespace matlift {

using Slot = std::uint32_t;

/// Load that arrives on an element and needs room in its slots.
struct Claim {
  Element element = 0;
  Level level = 0;
  Wide amount = 0;
};

/// A matroid of elements that compete for slots.
///
/// Contraction does not keep such a matroid transversal. So after its size() elements it has
/// *pinned* ones: contracted elements, which must always have a slot but may change it. No set of
/// them takes up all its slots, since a minor drops such slots for good.
class SlotMatroid : public detail::CapableMatroid<ComponentsCapability> {
 public:
  std::size_t size() const final { return size_; }
  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const final;

 protected:
  SlotMatroid(std::size_t size, std::size_t pinned_count)
      : size_(size), pinned_count_(pinned_count) {}

  std::size_t size_with_pinned() const { return size_ + pinned_count_; }
  /// The pinned elements, and then the set.
  Elements after_pinned(ElementSpan set) const;

  /// Every slot has room for p, and the claims are sorted by level. For each element, pinned ones
  /// too, the first level at which load that found no room can reach all its slots, or `never`.
  virtual std::vector<Level> overflow_levels(Wide p, std::span<const Claim> claims,
                                             Observer& observer) const = 0;
  /// For each element, pinned ones too, the first level at which the claims' elements leave it no
  /// way to a free slot, or `never`. Each claim is for 1, and for another element.
  virtual std::vector<Level> blocked_levels(std::span<const Claim> claims,
                                            Observer& observer) const = 0;

 private:
  std::size_t size_;
  std::size_t pinned_count_;
};

}  // namespace matlift
