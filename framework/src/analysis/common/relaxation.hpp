#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "analysis/common/family.hpp"
#include "analysis/common/flow.hpp"

namespace matlift::common {

/// Near enough for loads that a flow starts from.
inline double share_in(Wide part, Wide whole) {
  return static_cast<double>(part) / static_cast<double>(whole);
}
inline Wide share_of(Wide whole, double share) {
  return share >= 1 ? whole
                    : std::min(whole, static_cast<Wide>(static_cast<double>(whole) * share));
}

/// The lightest loads that keep to the quotas and to a family of sets. Each starts from the last.
class Relaxation {
 public:
  explicit Relaxation(const Rules& rules) : rules_(rules), first_shares_(rules.size()) {}

  /// With `are_asleep`, an element carries no load until it comes near to being worth it.
  void start(bool are_asleep) { is_asleep_.assign(rules_.size(), are_asleep); }
  /// Each set supplies `p` for a unit of rank, and starts at the height of its level, which is
  /// doubled.
  void solve(const Family& family, std::span<const Wide> heights, Wide p, Observer& observer) {
    auto& arcs = network.arcs;
    auto& supplies = network.supplies;
    auto& potentials = network.potentials;
    const auto first_set = static_cast<Node>(1 + rules_.most.size());
    arcs.resize(rules_.size() + rules_.most.size());
    potentials.resize(first_set);
    supplies.assign(first_set, 0);
    for (const auto& [level, rank, parent] : family.sets) {
      const bool is_top = parent == Family::no_parent;
      arcs.push_back({static_cast<Node>(supplies.size()), is_top ? ground : first_set + parent});
      potentials.push_back(level == never ? 0 : std::max<Wide>(0, -(heights[level] >> 1)));
      supplies.push_back(p * rank);
    }
    const auto highest_home = [&](Element e) {
      const auto [first, second] = family.homes[e];
      return first_set +
             (potentials[first_set + first] < potentials[first_set + second] ? first : second);
    };
    for (Element e = 0; e < rules_.size(); ++e) arcs[e].tail = highest_home(e);
    wake_nearest();

    const std::size_t first_draw = arcs.size();
    for (Element e = 0; e < rules_.size(); ++e) {
      const Node first = first_set + family.homes[e].first;
      const Node second = first_set + family.homes[e].second;
      if (is_asleep_[e]) arcs[e].tail = arcs[e].head;
      if (is_asleep_[e] || first == second) continue;
      const Wide lead = potentials[second] - potentials[first];
      const double share = lead == 0 ? first_shares_[e] : lead > 0 ? 1 : 0;
      const Wide from_first = share_of(arcs[e].flow, share);
      const auto meeting = static_cast<Node>(supplies.size());
      potentials.push_back(potentials[std::exchange(arcs[e].tail, meeting)]);
      supplies.push_back(0);
      arcs.push_back({first, meeting, from_first});
      arcs.push_back({second, meeting, arcs[e].flow - from_first});
    }
    const auto is_hub = [](std::uint32_t quota) { return quota >= 16; };
    minimise_cost(network, std::ranges::any_of(rules_.most, is_hub), observer);
    for (std::size_t e = 0, draw = first_draw; e < rules_.size(); ++e) {
      if (is_asleep_[e]) arcs[e].tail = highest_home(static_cast<Element>(e));
      if (is_asleep_[e] || family.homes[e].first == family.homes[e].second) continue;
      first_shares_[e] = share_in(arcs[draw].flow, std::max<Wide>(1, arcs[e].flow));
      draw += 2;
    }
  }

  /// Its first arcs are the elements', and its first nodes the ground and the groups.
  Network network;

 private:
  /// Of many arcs into each node, few ever carry load. The flows see only those that have been near
  /// to it, which from Edmonds' start hold an arborescence.
  void wake_nearest() {
    const auto& arcs = network.arcs;
    const auto& potentials = network.potentials;
    constexpr std::size_t awake_per_node = 8;
    const std::size_t wanted = awake_per_node * rules_.rank;
    if (!rules_.is_directed || wanted >= rules_.size())
      return is_asleep_.assign(rules_.size(), false);
    const auto slack = [&](Element e) {
      return arcs[e].cheap + potentials[arcs[e].tail] - potentials[arcs[e].head];
    };
    std::vector<Wide> slacks(rules_.size());
    for (Element e = 0; e < rules_.size(); ++e) slacks[e] = slack(e);
    const auto last = slacks.begin() + static_cast<std::ptrdiff_t>(wanted);
    std::nth_element(slacks.begin(), last, slacks.end());
    for (Element e = 0; e < rules_.size(); ++e) {
      if (slack(e) <= std::max<Wide>(0, *last)) is_asleep_[e] = false;
    }
  }

  const Rules& rules_;
  /// For each element: the share of its load from its first home.
  std::vector<double> first_shares_;
  std::vector<bool> is_asleep_;
};

}  // namespace matlift::common
