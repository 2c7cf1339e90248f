/// The lightest packing of loads into p common bases, whose dual is the best plan at the price p/q
/// (docs/common-bases-method.md).
#pragma once

#include <random>
#include <vector>

#include "analysis/common/flow.hpp"
#include "analysis/common/rules.hpp"
#include "analysis/window.hpp"

namespace matlift::common {

/// A whole plan: each element rises to its level plus the potential of its group.
struct Dual {
  /// At most 0.
  std::vector<Wide> potentials;
  /// At most the ceiling.
  std::vector<Wide> levels;
  /// Its `increase` is a weight that the lightest common base then has at least.
  Totals totals;
  /// Whether no plan is better at the price. That weight is then exact.
  bool is_best = false;
};

Raises raises_of(const Rules& rules, const Numbers& numbers, const Dual& dual);

class Packing {
 public:
  /// All must outlive this. Between equal weights it leans to the `preferred`, which may be empty.
  Packing(const Rules& rules, const Numbers& numbers, Observer& observer,
          std::vector<bool> preferred = {});

  /// Above the weight of any exchange. A unit of rank that is left unused weighs so much.
  Wide ceiling() const { return ceiling_; }
  std::uint64_t turns() const { return turns_; }

  /// Keeps the raises, and takes the potentials that are best for them, if Edmonds' algorithm
  /// applies.
  void restart();
  void set_price(const Price& price);
  /// One flow and one sweep. Repeated, it comes to a best plan.
  Dual take_turn();
  Dual best_at(const Price& price);
  /// The elements that carry load.
  Elements support() const;

 private:
  Node group_node(Element element) const { return 1 + rules_.groups[element]; }
  Wide whole(Wide noisy) const { return (noisy + (Wide{1} << (shift_ - 1))) >> shift_; }
  Level level_at(Wide height);
  void draw_noise();
  bool sweep();
  void solve_flow();
  void wake_nearest();
  Dual rounded(bool is_packed);

  const Rules& rules_;
  const Numbers& numbers_;
  Observer& observer_;
  std::vector<bool> preferred_;
  Wide ceiling_ = 1;
  /// That of a common base, known from the first best plan on.
  Wide size_ = 0;
  /// The network's costs are the weights shifted by so many bits, plus noise below `noise_`.
  int shift_ = 0;
  Wide noise_ = 0;
  std::mt19937_64 random_;

  Price price_{1, 1};
  bool has_jumped_ = true;
  std::uint64_t turns_ = 0;
  std::uint64_t turns_at_price_ = 0;
  /// Its first arcs are the elements', and its first nodes the ground and the groups.
  Network network_;
  /// For each element: the share of its load from its first home.
  std::vector<double> first_shares_;
  std::vector<bool> is_asleep_;
  /// From the last sweep: the level from which each element is spanned, and each level's height.
  std::vector<Level> levels_;
  std::vector<Wide> heights_;
};

}  // namespace matlift::common
