// Subgradient ascent, in which each group's step grows while its sign holds, and else is halved:
// Riedmiller and Braun, "A direct adaptive method for faster backpropagation learning" (1993).
#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "analysis/common/starts.hpp"
#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift::common {

std::vector<Wide> estimate_potentials(const Rules& rules, std::span<const Wide> weights,
                                      Wide highest, Observer& observer) {
  constexpr int most_passes = 40;
  constexpr std::int64_t few_paths = 16;
  std::vector<Wide> potentials(rules.most.size(), highest);
  if (rules.rank <= few_paths) return potentials;
  // If the quotas allow less than the rank, they all bind, and only the differences count.
  const auto allowed = std::accumulate(rules.most.begin(), rules.most.end(), std::size_t{0});
  const bool all_bind = allowed < rules.rank;
  const auto level = [&](Element e) { return weights[e] - potentials[rules.groups[e]]; };
  std::vector<Wide> steps;
  Elements base;
  for (int pass = 0;; ++pass) {
    observer.throw_if_stopped();
    base = greedy(*rules.matroid, order_by(rules.size(), level));
    base.resize(std::min(base.size(), allowed));
    if (pass == 0) steps.assign(potentials.size(), (level(base.back()) - level(base[0])) / 4);
    std::vector<std::int64_t> room(rules.most.begin(), rules.most.end());
    for (const Element e : base) --room[rules.groups[e]];
    std::int64_t misplaced = 0;
    for (std::size_t group = 0; group < room.size(); ++group) {
      if (!all_bind && potentials[group] == highest)
        room[group] = std::min(room[group], std::int64_t{0});
      misplaced += std::abs(room[group]);
    }
    if (misplaced <= few_paths || pass == most_passes) break;
    for (std::size_t group = 0; group < room.size(); ++group) {
      if (room[group] == 0) continue;
      Wide& step = steps[group];
      step = (step > 0) == (room[group] > 0) ? step + step / 4 : -step / 2;
      potentials[group] += all_bind ? step : std::min(step, highest - potentials[group]);
    }
  }
  const Wide last = all_bind ? level(base.back()) : 0;
  for (Wide& potential : potentials) potential = std::clamp(potential + last, -highest, highest);
  return potentials;
}

}  // namespace matlift::common
