#pragma once

#include <algorithm>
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

/// How a sweep came to span an event's element.
struct Trace {
  static constexpr float unpacked = -1;

  /// When: the index of an event of that level, or `never`. Later sets have later turns.
  std::uint32_t turn = never;
  /// Where the event's load had been packed, from 0 to 1, unless the element was spanned as it
  /// came.
  float share = unpacked;
};

/// A sweep that keeps its flows and proofs for a higher price. This capability is only for our own
/// matroids.
///
/// The packed loads of a turn fit with all events of earlier turns contracted. So they fit at any
/// higher price, if the events come in the order of their turns, and the packed ones first in each.
class ResumedSweep {
 public:
  static constexpr std::string_view name = "matlift-resumed-sweep/2";
  virtual ~ResumedSweep() = default;

  /// Sweeps as SweepCapability does. `shares` is empty, or has one from a lower price for each
  /// element. The caller vouches that a packed element's load fits when its event comes.
  ///
  /// `loads` is empty, or has each event's, from 0 to p + 1, in place of its cost. A dual and a
  /// common base ask for loads that are no multiple of q, and at a high price those fit no cost.
  virtual std::vector<Trace> resume(const Price& price, std::span<const Event> events,
                                    std::span<const float> shares, std::span<const Wide> loads,
                                    Observer& observer) const = 0;
};

inline std::vector<Level> levels_of(std::span<const Trace> traces, std::span<const Event> events) {
  std::vector<Level> levels(traces.size());
  std::ranges::transform(traces, levels.begin(), [&](const Trace& trace) {
    return trace.turn == never ? never : events[trace.turn].level;
  });
  return levels;
}

}  // namespace matlift::detail
