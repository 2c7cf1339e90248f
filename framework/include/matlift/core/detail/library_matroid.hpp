#pragma once

#include <span>
#include <string_view>
#include <vector>

#include <matlift/core/capabilities.hpp>

namespace matlift::detail {

/// The base of matlift's own matroids, and of those that it makes of others.
class LibraryMatroid : public Matroid {
 public:
  /// Whether the axioms hold by construction, so that they need no check.
  virtual bool is_trusted() const { return true; }
  /// Whether a capability that the class derives from is not to be had from this object.
  virtual bool withholds(std::string_view /*capability_name*/) const { return false; }
};

/// One with the four capabilities that all of ours have, and with `More`.
template <class... More>
class CapableMatroid : public LibraryMatroid,
                       public GreedyCapability,
                       public CircuitsCapability,
                       public MinorCapability,
                       public SweepCapability,
                       public More... {};

bool is_trusted(const Matroid& matroid);

/// A sweep that is given each event's load, from 0 to p + 1. A dual and a common base ask for
/// loads that are no multiple of q, and at a high price those do not fit an event's cost. This
/// capability is only for our own matroids.
class WideSweep {
 public:
  static constexpr std::string_view name = "matlift-wide-sweep/1";
  virtual ~WideSweep() = default;

  virtual std::vector<Level> sweep_loads(Wide p, std::span<const Event> events,
                                         std::span<const Wide> loads, Observer& observer) const = 0;
};

}  // namespace matlift::detail
