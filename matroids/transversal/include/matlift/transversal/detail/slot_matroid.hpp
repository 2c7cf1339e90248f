/// What the transversal and scheduling matroids share.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/detail/lists.hpp>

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
class SlotMatroid : public detail::CapableMatroid<ComponentsCapability, SwapsCapability> {
 public:
  std::size_t size() const final { return size_; }
  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const final;
  Places swaps(ElementSpan order) const final;

 protected:
  SlotMatroid(std::size_t size, std::size_t pinned_count)
      : size_(size), pinned_count_(pinned_count) {}

  std::size_t size_with_pinned() const { return size_ + pinned_count_; }
  /// The pinned elements, and then the set.
  Elements after_pinned(ElementSpan set) const;

  /// A claim for each pinned element at level 0, and for each element of the list at one more than
  /// its first place.
  std::vector<Claim> claims_in(ElementSpan order) const;

  /// Every slot has room for p, and the claims are sorted by level. For each element, pinned ones
  /// too, the first level at which load that found no room can reach all its slots, or `never`.
  virtual std::vector<Level> overflow_levels(Wide p, std::span<const Claim> claims,
                                             Observer& observer) const = 0;
  /// For each element, pinned ones too, the first level at which the claims' elements leave it no
  /// way to a free slot, or `never`. Each claim is for 1, and for another element.
  virtual std::vector<Level> blocked_levels(std::span<const Claim> claims,
                                            Observer& observer) const = 0;
  /// Both for the same claims, with room for 1: first the blocked levels.
  virtual std::array<std::vector<Level>, 2> both_levels(std::span<const Claim> claims,
                                                        Observer& observer) const {
    return {blocked_levels(claims, observer), overflow_levels(1, claims, observer)};
  }

 private:
  std::size_t size_;
  std::size_t pinned_count_;
};

/// Evictions from a base whose `admit(element, level)` returns the level that leaves. A member's
/// level is one more than its place, a pinned element's is 0, and a free slot's is `never`.
template <class Base>
Places evict_by_levels(Base& base, ElementSpan order, PlaceSpan arrivals) {
  return mapped(arrivals, [&](Place place) {
    const Level level = base.admit(order[place], place + 1);
    return level == never ? no_place : level - 1;
  });
}

}  // namespace matlift
