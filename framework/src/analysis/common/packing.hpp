/// The lightest packing of loads into p common bases, whose dual is the best plan at the price p/q
/// (docs/common-bases-method.md).
#pragma once

#include <random>
#include <vector>

#include "analysis/common/dual.hpp"
#include "analysis/common/relaxation.hpp"

namespace matlift::common {

class Packing {
 public:
  /// All must outlive this. Between equal weights it leans to the `preferred`, which may be empty.
  Packing(const Rules& rules, const Numbers& numbers, Observer& observer,
          std::vector<bool> preferred = {});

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
  Level level_at(Wide height);
  void draw_noise();
  bool sweep();
  void solve_flow();

  const Rules& rules_;
  const Numbers& numbers_;
  Observer& observer_;
  std::vector<bool> preferred_;
  /// That of a common base, known from the first best plan on.
  Wide size_ = 0;
  Scale scale_;
  /// Each draw is below this.
  Wide noise_ = 0;
  std::mt19937_64 random_;

  Price price_{1, 1};
  bool has_jumped_ = true;
  std::uint64_t turns_ = 0;
  std::uint64_t turns_at_price_ = 0;
  Relaxation relaxation_;
  /// From the last sweep: the level from which each element is spanned, and each level's height.
  std::vector<Level> levels_;
  std::vector<Wide> heights_;
};

}  // namespace matlift::common
