#include "solvers/interdiction/descent.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include <matlift/core/detail/checked.hpp>
#include <matlift/core/detail/radix_sort.hpp>

#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"
#include "solvers/interdiction/connected.hpp"

namespace matlift::interdiction {
namespace {

/// A step is a whole multiple of 2^-20.
constexpr int step_bits = 20;
constexpr std::int64_t whole_step = 1 << step_bits;

/// For a value of at least 0. Several times quicker than a cast, which rounds with more care.
double roughly(Wide value) {
  return static_cast<double>(static_cast<std::int64_t>(value >> 63)) * 0x1p63 +
         static_cast<double>(static_cast<std::int64_t>(value & INT64_MAX));
}

/// By falling `worth(entry)` for the cost, to so many leading bits of a double. Rounding may loosen
/// a bound but cannot break it, since every order and every price gives one.
template <class Worth>
Ranking rank_by(const Kernel& kernel, int bits, const Worth& worth) {
  return order_by(mapped(kernel.open, [&](const Kernel::Open& open) {
    const double ratio = roughly(worth(open)) / std::max(static_cast<double>(open.cost), 0x1p-200);
    return -(std::bit_cast<std::int64_t>(ratio) >> (64 - bits));
  }));
}

/// How many entries at the head of the order need their own gains: several times what a plan can
/// pay for. With quick evictions, or with phantoms, all get them.
std::size_t head_of(const Kernel& kernel, const Ranking& order, Wide most_cost) {
  constexpr std::size_t plans_in_head = 3;
  constexpr std::size_t shortest_head = 500;  // A shorter one saves no time, and widens gaps.
  if (kernel.has_phantoms() || kernel.is_quick()) return order.size();
  std::size_t taken = 0;
  while (taken < order.size() && (most_cost -= kernel.open[order[taken]].cost) >= 0) ++taken;
  return std::max(shortest_head, plans_in_head * taken);
}

/// With everything hit at first, the entries are restored from the last to the first. Beyond the
/// head they return many at once, and each is noted as if it were the last of those to be hit.
Pass make_pass(const Kernel& kernel, Ranking order, Wide most_cost, Allowance& work) {
  work.spend(kernel.pass_work());
  Pass pass{std::move(order), std::vector<std::int64_t>(kernel.open.size())};
  const auto place_of = [&](std::uint32_t entry) { return kernel.open[entry].place; };
  Places arrivals = kernel.lasting;
  for (const std::size_t head = head_of(kernel, pass.order, most_cost);
       pass.order.size() > 2 * head;) {
    const std::size_t kept = std::max(head, pass.order.size() / 4);
    Places places = mapped(std::span(pass.order).subspan(kept), place_of);
    const std::vector<std::int64_t> gains = last_gains(kernel, arrivals, places, work.observer());
    for (std::size_t i = 0; i < gains.size(); ++i) pass.gains[pass.order[kept + i]] = gains[i];
    pass.order.resize(kept);
    places.insert(places.end(), arrivals.begin(), arrivals.end());
    radix_sort(places, [](Place place) { return place; });
    arrivals = lightest(kernel, places);
  }
  Wide unexplained = sum_over(arrivals, kernel.weights) - kernel.base_weight;
  arrivals.resize(arrivals.size() + pass.order.size());
  std::ranges::transform(pass.order, arrivals.rbegin(), place_of);
  const Places leaving = evictions(kernel.matroid(), kernel.order, arrivals, work.observer());
  for (std::size_t position = 0; position < pass.order.size(); ++position) {
    const std::size_t arrival = arrivals.size() - 1 - position;
    if (leaving[arrival] == no_place) {
      throw MatroidError("an element outside a base is not spanned by it");
    }
    unexplained -= pass.gains[pass.order[position]] =
        kernel.weights[leaving[arrival]] - kernel.weights[arrivals[arrival]];
  }
  if (unexplained != 0) throw MatroidError("what hits gain together depends on their order");
  return pass;
}

/// In `recent`, passes count by about their number squared, so the rough first ones fade. `steady`
/// averages that once more, which evens out the turns that a cut's members take at being hit last.
void move_marginals(Kernel& kernel, std::span<const std::int64_t> notes, Wide excess) {
  const std::int64_t passes = kernel.passes++;
  const std::int64_t recent_step = 3 * whole_step / (passes + 3);
  const std::int64_t steady_step = 4 * whole_step / (passes + 4);
  // Rounds up, which keeps the marginals valid.
  const auto toward = [](Wide from, Wide to, std::int64_t step) {
    return to - ((to - from) >> step_bits) * (whole_step - step);
  };
  const auto move = [&](Marginal& marginal, Wide gain) {
    marginal.recent = toward(marginal.recent, gain * kernel.unit, recent_step);
    marginal.steady = toward(marginal.steady, marginal.recent, steady_step);
  };
  move(kernel.excess, excess);
  for (std::size_t i = 0; i < kernel.open.size(); ++i) move(kernel.open[i].marginal, notes[i]);
}

}  // namespace

Pass descend(Kernel& kernel, Wide most_cost, Wide price, Allowance& work) {
  // Steering by four parts of `steady` to one of `recent` converges about twice as fast as by
  // `recent` alone, which is plain Frank-Wolfe.
  const auto worth = [&](const Kernel::Open& entry) -> Wide {
    return kernel.passes == 0 ? entry.most_gain : entry.marginal.recent + 4 * entry.marginal.steady;
  };
  constexpr int three_radix_digits = 33;
  Pass pass = make_pass(kernel, rank_by(kernel, three_radix_digits, worth), most_cost, work);
  if (!kernel.has_phantoms()) {
    move_marginals(kernel, pass.gains, 0);
    return pass;
  }

  Ranking taken;
  for (const std::uint32_t i : pass.order) {
    const Kernel::Open& entry = kernel.open[i];
    if ((most_cost -= entry.cost) < 0 || worth(entry) / 5 <= entry.cost * price) break;
    taken.push_back(i);
  }
  const Notes notes = connected_notes(kernel, pass, taken, work);
  move_marginals(kernel, notes.of_entries, notes.excess);
  // Plans must leave out what brings in a phantom. Their gains take another pass, so make few.
  if (kernel.passes % 4 != 2) return {};
  const auto keeps_rank = [&](std::uint32_t entry) {
    return kernel.weights[kernel.open[entry].place] + pass.gains[entry] != kernel.phantom_weight;
  };
  const auto cutting = static_cast<std::size_t>(
      pass.order.end() - std::stable_partition(pass.order.begin(), pass.order.end(), keeps_rank));
  pass = make_pass(kernel, std::move(pass.order), most_cost, work);
  pass.order.resize(pass.order.size() - cutting);
  return pass;
}

Ceiling::Ceiling(const Kernel& kernel, const Rate& rate, Wide most_cost)
    : surpluses_(kernel.open.size()), profit_(kernel.excess.steady) {
  for (std::size_t i = 0; i < surpluses_.size(); ++i) {
    const Kernel::Open& entry = kernel.open[i];
    surpluses_[i] =
        entry.cost > most_cost ? -largest_wide : entry.marginal.steady - entry.cost * rate.price;
    profit_ += profit_of(i);
  }
}

Fates Ceiling::fates(Wide least_profit) const {
  const Wide slack = profit_ - least_profit;
  return mapped(surpluses_, [&](Wide surplus) {
    if (surplus > slack) return Fate::hit;
    return -surplus > slack ? Fate::spared : Fate::open;
  });
}

Survey survey(const Kernel& kernel, const Wanted& wanted, bool is_budget) {
  Ranking ranking =
      rank_by(kernel, 64, [](const Kernel::Open& open) { return open.marginal.steady; });
  std::erase_if(ranking, [&](std::uint32_t i) { return kernel.open[i].cost > wanted.most_cost; });
  Rate rate{.unit = kernel.unit};
  std::size_t taken = 0;
  for (Wide cost = 0, gain = kernel.excess.steady; taken < ranking.size(); ++taken) {
    const Kernel::Open& entry = kernel.open[ranking[taken]];
    cost += entry.cost;
    gain += entry.marginal.steady;
    if (is_budget ? cost <= wanted.most_cost : gain < wanted.least_gain * kernel.unit) continue;
    if (entry.cost == 0) continue;
    rate.price = std::min(entry.marginal.steady / entry.cost, largest_profit / wanted.most_cost);
    break;
  }
  return {std::move(ranking), taken, rate, Ceiling(kernel, rate, wanted.most_cost)};
}

}  // namespace matlift::interdiction
