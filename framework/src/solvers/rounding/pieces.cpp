#include "solvers/rounding/pieces.hpp"

#include <utility>

#include <matlift/core/detail/radix_sort.hpp>

#include "analysis/price/terms.hpp"
#include "matroid/operations.hpp"
#include "solvers/rounding/cocircuits.hpp"

namespace matlift::rounding {
namespace {

Minor level_minor(const Instance& instance, Wide level, const Raises& plan, const Raises& higher) {
  Elements kept;
  Elements contracted;
  for (Element element = 0; element < instance.size(); ++element) {
    const Wide raise_to_level = level - instance.weights()[element];
    if (higher[element] <= raise_to_level) {
      contracted.push_back(element);
    } else if (plan[element] <= raise_to_level) {
      kept.push_back(element);
    }
  }
  return {instance.matroid(), instance.costs(), std::move(kept), contracted};
}

std::vector<std::uint32_t> piece_labels(const Minor& level, const Price& price) {
  const Matroid& matroid = *level.matroid;
  // Every piece costs a multiple of the price's numerator, so a level that costs just that is one.
  const bool is_one_piece = total_cost_of(level.costs) == price.p;
  // Without the capability, components come from a base's circuits. Where those take too long, and
  // no ratio depends on them, the level is treated as one piece.
  const bool is_too_slow =
      capability<ComponentsCapability>(matroid) == nullptr &&
      capability<ShoresCapability>(matroid) == nullptr &&
      cocircuit_work(matroid, level.size(), rank(matroid)) > 10 * most_cocircuit_work;
  if (is_one_piece || is_too_slow) return std::vector<std::uint32_t>(level.size());
  return components(matroid);
}

}  // namespace

Pieces::Pieces(const Instance& instance, Wide level, const Raises& plan, const Raises& higher,
               const Price& price)
    : level_(level_minor(instance, level, plan, higher)), piece_of_(piece_labels(level_, price)) {
  std::vector<std::uint32_t> numbers(level_.size(), never);
  for (Element element = 0; element < level_.size(); ++element) {
    std::uint32_t& number = numbers.at(piece_of_[element]);
    if (number == never) {
      number = static_cast<std::uint32_t>(pieces_.size());
      pieces_.emplace_back();
    }
    piece_of_[element] = number;
    pieces_[number].cost += level_.costs[element];
  }
  for (std::uint32_t number = 0; number < pieces_.size(); ++number) {
    Totals& change = pieces_[number];
    change.increase = change.cost * price.q / price.p;
    if (change.increase > 0) by_size_.push_back(number);
  }
  radix_sort(by_size_, [&](std::uint32_t number) {
    return -static_cast<std::int64_t>(pieces_[number].increase);
  });
}

Totals Pieces::take_what_fits(const Aim& aim, Raises& plan) {
  Totals taken;
  std::vector<bool> is_taken(pieces_.size());
  for (const std::uint32_t number : by_size_) {
    is_taken[number] = aim.used(taken + pieces_[number]) <= aim.amount;
    if (is_taken[number]) {
      taken += pieces_[number];
    } else {
      next_ = number;
    }
  }
  for (Element element = 0; element < level_.size(); ++element) {
    if (is_taken[piece_of_[element]]) ++plan[level_.origins[element]];
  }
  return taken;
}

PlanDelta Pieces::next_piece() const {
  if (next_ == never) throw MatroidError("a level gains less than the sweeps found");
  PlanDelta delta{pieces_[next_], {}};
  for (Element element = 0; element < level_.size(); ++element) {
    if (piece_of_[element] == next_) delta.edits.push_back({level_.origins[element], 1});
  }
  return delta;
}

const Minor& Pieces::next_piece_minor() {
  if (pieces_.size() == 1) return level_;
  Elements members;
  for (Element element = 0; element < level_.size(); ++element) {
    if (piece_of_[element] == next_) members.push_back(element);
  }
  Minor& minor = next_minor_.emplace(*level_.matroid, level_.costs, std::move(members), Elements());
  for (Element& origin : minor.origins) origin = level_.origins[origin];
  return minor;
}

}  // namespace matlift::rounding
