#include "solvers/rounding/cocircuits.hpp"
#include "solvers/rounding/offers.hpp"
#include "solvers/rounding/shores.hpp"

namespace matlift::rounding {
namespace {

class PieceSplitter {
 public:
  PieceSplitter(const Minor& piece, const PlanDelta& whole, const SplitLevel& split,
                const WholeSettings& settings, Incumbent& best)
      : piece_(piece), whole_(whole), split_(split), settings_(settings), best_(best) {}

  void by_shores(const ShoresCapability& shores, Observer& observer) {
    const ShoreGraph graph(shores.shores(), piece_.costs);
    const Aim& aim = best_.aim();
    const auto merge = [&](Growth growth) {
      if (settings_.has(Pass::give_back))
        offer(merge_shores(graph, aim.after(whole_.change), growth));
    };
    // On a large piece the first attempt is often the last, so it starts from the nearer end.
    const bool is_nearly_whole = aim.amount > aim.used(whole_.change) / 8 * 7;
    const auto peel = [&] {
      if (settings_.has(Pass::peel)) offer(peel_shores(graph, aim));
    };
    is_nearly_whole ? merge(Growth::scattered) : peel();
    // A plan that deserves no more work is far inside both ratios.
    if (settings_.passes.none()) return offer(cheapest_shores(graph, aim));
    if (deserves_more()) offer(cheapest_shores(graph, aim));
    observer.throw_if_stopped();
    if (deserves_more()) is_nearly_whole ? peel() : merge(Growth::scattered);
    observer.throw_if_stopped();
    if (deserves_more()) merge(Growth::compact);
  }

  void by_cocircuits(Observer& observer) {
    const Elements base = costliest_base(*piece_.matroid, piece_.costs);
    const bool is_small =
        cocircuit_work(*piece_.matroid, piece_.size(), base.size()) <= most_cocircuit_work;
    if (is_small) {
      const Cocircuits cocircuits(piece_, base);
      offer(cocircuits.cheapest());
      if (!settings_.has(Pass::peel)) return;
      offer_both_ways(cocircuits.peel());
    }
    if (!best_.is_optimal()) offer_both_ways(shorten_base(piece_, base, observer));
  }

 private:
  bool deserves_more() const { return best_.deserves_pass_over(piece_.size()); }

  void offer(Chain chain) {
    chain.renumber(piece_.origins);
    const bool shares = settings_.has(Pass::share_out);
    if (chain.kind() == Chain::Kind::cutting) {
      chain.offer_to(best_, {}, shares ? split_.alike_above : 1);
    } else {
      chain.offer_to(best_, whole_, shares ? split_.alike_below + 1 : 1);
    }
  }

  void offer_both_ways(Chain chain) {
    if (settings_.has(Pass::give_back) && split_.alike_below > 0)
      offer(chain.reversed(piece_.costs, chain.length()));
    offer(std::move(chain));
  }

  const Minor& piece_;
  const PlanDelta& whole_;
  const SplitLevel& split_;
  const WholeSettings& settings_;
  Incumbent& best_;
};

}  // namespace

void split_piece(const Minor& piece, const PlanDelta& whole, const SplitLevel& split,
                 const WholeSettings& settings, Incumbent& best, Observer& observer) {
  PieceSplitter splitter(piece, whole, split, settings, best);
  if (const auto* shores = capability<ShoresCapability>(*piece.matroid)) {
    splitter.by_shores(*shores, observer);
  } else {
    splitter.by_cocircuits(observer);
  }
}

}  // namespace matlift::rounding
