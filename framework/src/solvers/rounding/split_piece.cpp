#include "solvers/rounding/cocircuits.hpp"
#include "solvers/rounding/offers.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::rounding {

void split_piece(const Minor& piece, const PlanDelta& whole, const WholeSettings& settings,
                 Incumbent& best, Observer& observer) {
  const auto offer = [&](Chain chain, const PlanDelta& start = {}) {
    chain.renumber(piece.origins);
    chain.offer_to(best, start);
  };
  const auto* shores = capability<ShoresCapability>(*piece.matroid);
  if (shores == nullptr) {
    const Elements base = costliest_base(*piece.matroid, piece.costs);
    if (cocircuit_work(*piece.matroid, piece.size(), base.size()) <= most_cocircuit_work) {
      const Cocircuits cocircuits(piece, base);
      offer(cocircuits.cheapest());
      if (!settings.has(Pass::peel)) return;
      offer(cocircuits.peel());
    }
    if (!best.is_optimal()) offer(shorten_base(piece, base, observer));
    return;
  }

  const ShoreGraph graph(shores->shores(), piece.costs);
  const Aim& aim = best.aim();
  const auto merge = [&](Growth growth) {
    if (settings.has(Pass::give_back))
      offer(merge_shores(graph, aim.after(whole.change), growth), whole);
  };
  const auto peel = [&] {
    if (settings.has(Pass::peel)) offer(peel_shores(graph, aim));
  };
  const auto deserves_more = [&] { return best.deserves_pass_over(piece.size()); };
  if (settings.passes.none()) return offer(cheapest_shores(graph, aim));
  // On a large piece the first attempt is often the last, so it starts from the nearer end.
  const bool is_nearly_whole = aim.amount > aim.used(whole.change) / 8 * 7;
  is_nearly_whole ? merge(Growth::scattered) : peel();
  // A plan that deserves no more work is far inside both ratios.
  if (deserves_more()) offer(cheapest_shores(graph, aim));
  observer.throw_if_stopped();
  if (deserves_more()) is_nearly_whole ? peel() : merge(Growth::scattered);
  observer.throw_if_stopped();
  if (deserves_more()) merge(Growth::compact);
}

}  // namespace matlift::rounding
