#include "solvers/rounding/pieces.hpp"

#include <utility>

#include "analysis/order_by.hpp"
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

TakenPieces take_pieces(const Instance& instance, Wide level, Raises higher, const Price& price,
                        const Aim& aim, Raises& plan) {
  Minor minor = level_minor(instance, level, plan, higher);
  higher = Raises();
  std::vector<std::uint32_t> piece_of = piece_labels(minor, price);
  std::vector<Totals> pieces;
  Renumbering number(minor.size());
  for (Element element = 0; element < minor.size(); ++element) {
    piece_of[element] = number(piece_of[element]);
    pieces.resize(number.originals().size());
    pieces[piece_of[element]].cost += minor.costs[element];
  }
  for (Totals& piece : pieces) piece.increase = piece.cost * price.q / price.p;

  TakenPieces taken;
  std::vector<bool> is_taken(pieces.size());
  std::uint32_t next = never;
  const auto largest_first = [&](std::uint32_t piece) { return -pieces[piece].increase; };
  for (const std::uint32_t piece : order_by(pieces.size(), largest_first)) {
    if (pieces[piece].increase == 0) break;
    is_taken[piece] = aim.used(taken.sum + pieces[piece]) <= aim.amount;
    if (is_taken[piece]) {
      taken.sum += pieces[piece];
    } else {
      next = piece;
    }
  }
  for (Element element = 0; element < minor.size(); ++element) {
    if (is_taken[piece_of[element]]) ++plan[minor.origins[element]];
  }
  if (next == never) return taken;
  const auto is_next = [&](Element element) { return piece_of[element] == next; };
  taken.next =
      pieces.size() == 1 ? std::move(minor) : minor.nested(numbers_where(minor.size(), is_next));
  taken.next_totals = pieces[next];
  return taken;
}

}  // namespace matlift::rounding
