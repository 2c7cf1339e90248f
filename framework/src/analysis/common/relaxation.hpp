#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "analysis/common/family.hpp"
#include "analysis/common/flow.hpp"

namespace matlift::common {

/// The lightest loads that keep to the quotas and to a family of sets. Each starts from the last.
class Relaxation {
 public:
  explicit Relaxation(const Rules& rules) : rules_(rules), first_shares_(rules.size()) {}

  /// With `are_asleep`, an element carries no load until it comes near to being worth it.
  void start(bool are_asleep) { is_asleep_.assign(rules_.size(), are_asleep); }
  /// Each set supplies `p` for a unit of rank, and starts at the height of its level, which is
  /// doubled.
  void solve(const Family& family, std::span<const Wide> heights, Wide p, Observer& observer);

  /// Its first arcs are the elements', and its first nodes the ground and the groups.
  Network network;

 private:
  void wake_nearest();

  const Rules& rules_;
  /// For each element: the share of its load from its first home.
  std::vector<double> first_shares_;
  std::vector<bool> is_asleep_;
};

/// Near enough for loads that a flow starts from.
inline double share_in(Wide part, Wide whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}
inline Wide share_of(Wide whole, double share) {
  return share >= 1 ? whole
                    : std::min(whole, static_cast<Wide>(static_cast<double>(whole) * share));
}

}  // namespace matlift::common
