#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

#include "solvers/interdiction/branching.hpp"
#include "solvers/interdiction/connected.hpp"
#include "solvers/interdiction/record.hpp"
#include "solvers/interdiction/searches.hpp"

namespace matlift::interdiction {

/// Improves a record by the gains of an instance's plans. The record stays valid if Stopped is
/// thrown, but the improver is then of no more use.
class Improver {
 public:
  /// Gives the record a first bound without asking whether to stop.
  Improver(Kernel whole, Record& record, Allowance& work)
      : record_(record),
        work_(work),
        kernel_(std::move(whole)),
        branching_(kernel_, record, work),
        turn_(first_turn) {
    if (record_.is_budget()) record_.tighten(kernel_.most_gain());
    if (kernel_.most_gain() < record_.least_gain()) record_.close();
  }

  /// Does a fixed amount of work, or less. It is called once, and first.
  void estimate() {
    if (record_.is_proven()) return;
    narrow_to(Fates(kernel_.open.size(), Fate::open));
    if (record_.is_proven()) return;
    const bool can_sweep = capability<SweepCapability>(kernel_.matroid()) != nullptr;
    const auto is_large = [&] { return can_sweep && kernel_.open.size() > few_entries; };
    const bool is_raised = is_large() && solve_as_raises(kernel_, record_, work_);
    if (record_.is_proven()) return;
    // The searches need marginals, however slow the matroid is.
    record_.descend(kernel_, 1, work_);
    hurry_after_ = work_.spent() + patience;
    const std::uint64_t allowance = std::max(patience + work_per_entry * kernel_.order.size(),
                                             fewest_passes * kernel_.pass_work());
    work_.within(allowance, [&] { settle(); });
    if (!is_raised && is_large() && !record_.is_within(content_parts))
      cut_ties(kernel_, record_, work_);
    for (std::uint64_t given = 0; given + 2 * turn_ <= patience && !record_.is_proven();) {
      given += 2 * turn_;
      search();
    }
    if (!record_.is_within(content_parts)) choose_by_stakes(record_.best().elements);
    if (!record_.is_within(content_parts)) choose_by_stakes({});
  }

  /// Gives each of the two proofs a turn, which is twice as long as the last.
  void search() {
    work_.within(turn_, [&] { close_gap(); });
    work_.within(turn_, [&] { branching_.run(); });
    turn_ += std::min(turn_, UINT64_MAX - turn_);
  }

 private:
  /// About half a second on a graph. Settling takes this long before it is content with a gap of
  /// one in `content_parts`, and the proofs then get as much again.
  static constexpr std::uint64_t patience = 10'000'000;
  static constexpr Wide content_parts = 500;
  /// Beyond that, settling may take about a hundred passes over a graph, and on a slow matroid
  /// enough for one dive.
  static constexpr std::uint64_t work_per_entry = 100;
  static constexpr std::uint64_t fewest_passes = 24;
  static constexpr std::uint64_t first_turn = patience / 64;

  /// With fewer, the ranking is too rough to dive by.
  static constexpr std::uint32_t passes_for_dive = 16;
  /// A dive tries to list the best plans once so few entries are open, with this allowance.
  static constexpr std::size_t few_entries = 48;
  static constexpr std::uint64_t work_on_few = 200'000;

  /// Settles the far half of the ranking's longer side. Settling both sides at once would tear
  /// apart cuts whose members the ranking has not yet brought together.
  static Fates guess(const Kernel& kernel, const Survey& found) {
    const std::size_t taken = found.taken;
    const std::size_t left = found.ranking.size() - taken;
    // With phantoms, many of the taken exclude each other. So fewer are hit, and more kept in
    // reserve.
    const auto [reserve, parts] = kernel.has_phantoms() ? std::pair(4U, 4U) : std::pair(1U, 2U);
    const std::size_t hit = reserve * taken > left ? (taken + parts - 1) / parts : 0;
    const std::size_t kept = hit > 0 ? left : std::min(left / 2, 6 * taken + 4 * few_entries);
    Fates fates(kernel.open.size(), Fate::spared);
    for (std::size_t position = 0; position < taken + kept; ++position) {
      fates[found.ranking[position]] = position < hit ? Fate::hit : Fate::open;
    }
    if (hit > 0 && kernel.has_phantoms()) reopen_cuts(kernel, found.ranking, fates);
    return fates;
  }

  /// By place, what each open entry adds to the plan's other hits. It is not positive if that is
  /// nothing, or if the entry would bring in a phantom.
  static std::vector<Wide> stakes_in(const Kernel& kernel, Elements plan, Allowance& work) {
    work.spend(kernel.pass_work());
    std::ranges::sort(plan);
    // The hit entries come last, so that they replace no other.
    Places places = numbers_below(kernel.order.size());
    std::vector<bool> is_hit(places.size());
    for (const Kernel::Open& entry : kernel.open) {
      is_hit[entry.place] = std::ranges::binary_search(plan, entry.original);
    }
    std::stable_partition(places.begin(), places.end(),
                          [&](Place place) { return !is_hit[place]; });
    const Places partners = swaps_among(kernel, places, work.observer());
    std::vector<Wide> stakes(places.size());
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (partners[i] == no_place) continue;
      const std::int64_t next = kernel.weights[places[partners[i]]];
      if (next != kernel.phantom_weight) stakes[places[i]] = next - kernel.weights[places[i]];
    }
    return stakes;
  }

  void narrow_to(Fates fates) {
    std::optional<Kernel> next =
        narrow_within(kernel_, std::move(fates), record_.most_cost(), work_);
    if (!next) return record_.close();
    kernel_ = std::move(*next);
    record_.offer(kernel_.settled);
    if (kernel_.open.empty()) record_.close();
  }

  /// Descends, dives for plans and settles entries by the ceiling, until that gains little more.
  void settle() {
    for (std::uint32_t done = 0, passes = 4; !is_content(); passes *= 2) {
      const Wide gap_before = record_.gap();
      record_.descend(kernel_, passes - std::exchange(done, passes), work_);
      const Survey found = record_.survey(kernel_);
      const auto tighten = [&] {
        record_.tighten(record_.bound_on(kernel_, found.rate, found.ceiling.profit()));
      };
      tighten();
      if (passes >= passes_for_dive && !is_content()) dive(found, passes);
      tighten();
      if (is_content()) return;

      Fates fates = found.ceiling.fates(record_.wanted(kernel_, found.rate).least_profit);
      const bool is_halved = 2 * std::ranges::count(fates, Fate::open) <= std::ssize(fates);
      const bool is_flat = passes > passes_for_dive && gap_before - record_.gap() <= gap_before / 8;
      if (!is_halved && !is_flat && passes < most_passes) continue;
      const std::size_t open_before = fates.size();
      narrow_to(std::move(fates));
      if (2 * kernel_.open.size() > open_before) return;
      done = 0;
      passes = passes_for_dive / 2;
    }
  }

  bool is_content() const {
    return record_.is_proven() ||
           (work_.spent() > hurry_after_ && record_.is_within(content_parts));
  }

  /// Settles entries by guesses and descends again on the rest, with more passes as they get
  /// cheaper.
  void dive(const Survey& start, std::uint32_t passes) {
    Kernel kernel = narrow(kernel_, guess(kernel_, start), work_);
    const auto first_size = static_cast<double>(kernel.open.size());
    for (bool has_listed = false;;) {
      record_.offer(kernel.settled);
      if (kernel.open.empty()) return;
      const double growth = std::sqrt(first_size / static_cast<double>(kernel.open.size()));
      record_.descend(kernel,
                      static_cast<std::uint32_t>(std::min<double>(passes * growth, most_passes)),
                      work_);
      const Survey found = record_.survey(kernel);
      const Wide least_profit = record_.wanted(kernel, found.rate).least_profit;
      if (found.ceiling.profit() < least_profit) return;
      if (kernel.open.size() <= few_entries && !std::exchange(has_listed, true)) {
        const auto list = [&] {
          list_plans(kernel, found, least_profit + (found.ceiling.profit() - least_profit) / 2);
          list_plans(kernel, found, least_profit);
        };
        if (work_.within(work_on_few, list)) return;
      }
      kernel = narrow(kernel, guess(kernel, found), work_);
    }
  }

  /// The marginals favour the members of cuts, even of those that no plan can finish. This chooses
  /// by what each entry really adds to a plan, so it trades such hits for those that gain alone.
  void choose_by_stakes(const Elements& plan) {
    const std::vector<Wide> stakes = stakes_in(kernel_, plan, work_);
    const auto stake = [&](std::uint32_t i) { return stakes[kernel_.open[i].place]; };
    Ranking ranking = numbers_where(kernel_.open.size(), [&](Place i) { return stake(i) > 0; });
    // A cheap hit may leave too little for the best of all, so the second try ignores the costs.
    for (const bool is_per_cost : {true, false}) {
      const auto cost = [&](std::uint32_t i) { return is_per_cost ? kernel_.open[i].cost : 1; };
      std::ranges::stable_sort(ranking, [&](std::uint32_t one, std::uint32_t other) {
        return stake(one) * cost(other) > stake(other) * cost(one);
      });
      Wanted left = record_.wanted(kernel_);
      Fates fates(kernel_.open.size(), Fate::spared);
      for (const std::uint32_t i : ranking) {
        if (!record_.is_budget() && left.least_gain <= 0) break;
        if (kernel_.open[i].cost > left.most_cost) continue;
        fates[i] = Fate::hit;
        left.most_cost -= kernel_.open[i].cost;
        left.least_gain -= stake(i);
      }
      if (kernel_.has_phantoms()) reopen_cuts(kernel_, ranking, fates);
      record_.offer(narrow(kernel_, std::move(fates), work_).settled);
    }
  }

  /// Offers the best of the kernel's plans whose open entries have at least this profit.
  void list_plans(const Kernel& kernel, const Survey& found, Wide least_profit) {
    Wanted wanted = record_.wanted(kernel, found.rate);
    wanted.least_profit = std::max(wanted.least_profit, least_profit);
    if (wanted.least_profit > found.ceiling.profit()) return;
    Kernel near = narrow(kernel, found.ceiling.fates(wanted.least_profit), work_);
    near.settled.cost -= kernel.settled.cost;
    near.settled.gain -= kernel.settled.gain;
    for (HitSet& plan : frontier(std::move(near), found.rate, wanted, work_)) {
      record_.offer({std::move(plan.elements), plan.cost + kernel.settled.cost,
                     plan.gain + kernel.settled.gain});
    }
  }

  /// Lists the plans within a slack of the ceiling. The work grows fast with the slack, and a
  /// better plan shrinks what is needed, so it starts small.
  void close_gap() {
    if (record_.is_proven()) return;
    work_.spend(kernel_.open.size());
    const Survey found = record_.survey(kernel_);
    const Wide ceiling = found.ceiling.profit();
    record_.tighten(record_.bound_on(kernel_, found.rate, ceiling));
    if (slack_ == 0) slack_ = (ceiling - record_.wanted(kernel_, found.rate).least_profit) / 16 + 1;
    for (; !record_.is_proven(); slack_ *= 2) {
      list_plans(kernel_, found, ceiling - slack_);
      record_.tighten(record_.bound_on(kernel_, found.rate, ceiling - slack_ - 1));
    }
  }

  Record& record_;
  Allowance& work_;
  /// Holds every plan that is better than the record's.
  Kernel kernel_;
  Branching branching_;
  std::uint64_t hurry_after_ = 0;
  std::uint64_t turn_ = 0;
  /// How far below the ceiling close_gap() lists next.
  Wide slack_ = 0;
};

}  // namespace matlift::interdiction
