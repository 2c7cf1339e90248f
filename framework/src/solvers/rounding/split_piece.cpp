#include "solvers/rounding/cocircuits.hpp"
#include "solvers/rounding/offers.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::rounding {
namespace {

void by_shores(const ShoreGraph& graph, const Totals& whole, const WholeSettings& settings,
               const Incumbent& best, const auto& offer, Observer& observer) {
  const Aim& aim = best.aim();
  const auto merge = [&](Growth growth) {
    if (settings.has(Pass::give_back)) offer(merge_shores(graph, aim.after(whole), growth));
  };
  const auto peel = [&] {
    if (settings.has(Pass::peel)) offer(peel_shores(graph, aim));
  };
  const auto deserves_more = [&] { return best.deserves_pass_over(graph.arc_count() / 2); };
  // On a large piece the first attempt is often the last, so it starts from the nearer end.
  const bool is_nearly_whole = aim.amount > aim.used(whole) / 8 * 7;
  is_nearly_whole ? merge(Growth::scattered) : peel();
  // A plan that deserves no more work is far inside both ratios.
  if (settings.passes.none()) return offer(cheapest_shores(graph, aim));
  if (deserves_more()) offer(cheapest_shores(graph, aim));
  observer.throw_if_stopped();
  if (deserves_more()) is_nearly_whole ? peel() : merge(Growth::scattered);
  observer.throw_if_stopped();
  if (deserves_more()) merge(Growth::compact);
}

}  // namespace

void split_piece(const Minor& piece, const PlanDelta& whole, const SplitLevel& split,
                 const WholeSettings& settings, Incumbent& best, Observer& observer) {
  const auto offer = [&](Chain chain) {
    chain.renumber(piece.origins);
    const bool shares = settings.has(Pass::share_out);
    if (chain.kind() == Chain::Kind::cutting) {
      chain.offer_to(best, {}, shares ? split.alike_above : 1);
    } else {
      chain.offer_to(best, whole, shares ? split.alike_below + 1 : 1);
    }
  };
  if (const auto* own = capability<ShoresCapability>(*piece.matroid))
    return by_shores(shore_graph(own->shores(), piece.costs), whole.change, settings, best, offer,
                     observer);

  const auto offer_both_ways = [&](Chain chain) {
    if (settings.has(Pass::give_back) && split.alike_below > 0)
      offer(chain.reversed(piece.costs, chain.length()));
    offer(std::move(chain));
  };
  const Elements base = costliest_base(*piece.matroid, piece.costs);
  if (cocircuit_work(*piece.matroid, piece.size(), base.size()) <= most_cocircuit_work) {
    const Cocircuits cocircuits(piece, base);
    offer(cocircuits.cheapest());
    if (!settings.has(Pass::peel)) return;
    offer_both_ways(cocircuits.peel());
  }
  if (!best.is_optimal()) offer_both_ways(shorten_base(piece, base, observer));
}

}  // namespace matlift::rounding
