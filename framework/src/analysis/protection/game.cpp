#include "analysis/protection/game.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <queue>

#include <matlift/analysis/sensitivity.hpp>

#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift::protection {
namespace {

std::size_t most_bought(std::span<const std::int64_t> costs, Wide budget) {
  std::size_t count = 0;
  for (const Element element : order_by(costs)) count += (budget -= costs[element]) >= 0 ? 1U : 0U;
  return count;
}

/// For each element, what some other hit that costs no more adds to any attack on any protection:
/// there are more such hits than the two budgets can buy.
std::vector<Wide> sure_gains(const Game& game, const Gains& lone) {
  const auto costs = game.instance.costs();
  const std::size_t enough =
      most_bought(game.protection_costs, game.budget) + most_bought(costs, game.against);
  Gains cheapest_first = lone;
  std::ranges::sort(cheapest_first, {}, [&](const Gain& gain) { return costs[gain.element]; });
  auto next = cheapest_first.begin();
  std::priority_queue<Wide, std::vector<Wide>, std::greater<>> best;
  std::vector<Wide> sure(costs.size());
  for (const Element element : order_by(costs)) {
    for (; next != cheapest_first.end() && costs[next->element] <= costs[element]; ++next) {
      best.push(next->amount);
      if (best.size() > enough) best.pop();
    }
    if (!best.empty() && best.size() == enough) sure[element] = best.top();
  }
  return sure;
}

/// As if the defender paid the least for each hit, and the attacker the most.
Wide counting_bound(const Game& game, Gains lone) {
  std::ranges::sort(lone, std::greater(), &Gain::amount);
  std::int64_t dearest = 1;
  for (const Gain& gain : lone) dearest = std::max(dearest, game.instance.costs()[gain.element]);
  const std::size_t first = most_bought(game.protection_costs, game.budget);
  Wide total = 0;
  for (std::size_t i = first; i < lone.size() && i < first + game.against / dearest; ++i)
    total += lone[i].amount;
  return total;
}

}  // namespace

void sort_by_worth(Gains& gains, std::span<const std::int64_t> costs) {
  std::ranges::stable_sort(gains, {}, [&](const Gain& gain) {
    return static_cast<double>(costs[gain.element]) / static_cast<double>(gain.amount);
  });
}

Gains lone_gains(const Game& game, Observer& observer) {
  const Instance& instance = game.instance;
  Gains gains;
  for (const Margin& margin : sensitivity(instance, observer)) {
    const std::int64_t limit = instance.limits()[margin.element];
    const Wide amount = std::min(limit == no_limit ? endless_gain : limit,
                                 margin.swap ? margin.margin : endless_gain);
    if (margin.in_base && amount > 0 && instance.costs()[margin.element] <= game.against)
      gains.push_back({margin.element, amount});
  }
  sort_by_worth(gains, instance.costs());
  if (!game.keeps_rank) return gains;
  // Leave one base standing, with as few of the best removals as can be.
  Elements removals;
  for (const Gain& gain : gains) {
    if (instance.limits()[gain.element] == no_limit) removals.push_back(gain.element);
  }
  Elements order = complement(removals, instance.size());
  order.insert(order.end(), removals.rbegin(), removals.rend());
  const auto in_base = membership(greedy(instance.matroid(), order), instance.size());
  std::erase_if(gains, [&](const Gain& gain) {
    return in_base[gain.element] && instance.limits()[gain.element] == no_limit;
  });
  return gains;
}

/// The two sides take turns on each hit, in order, which can only help the defender. So does
/// counting the budgets in coarse steps, and leaving out the last hits.
Wide lone_bound(const Game& game, const Gains& lone, Observer& observer) {
  constexpr Wide most_cells = 250'000;
  constexpr Wide most_work = 200'000'000;
  Wide defence = std::min(game.budget, most_cells);
  Wide attack = std::min(game.against, most_cells);
  const auto count = [&] { return std::min<Wide>(std::ssize(lone), 2 * (defence + attack) + 32); };
  while ((defence + 1) * (attack + 1) > std::min(most_cells, most_work / (count() + 1)))
    (defence > attack ? defence : attack) /= 2;
  // What the attacker gains from the later hits, by the steps that each side has left.
  const auto width = static_cast<std::size_t>(attack) + 1;
  std::vector values(static_cast<std::size_t>(defence) + 1, std::vector<Wide>(width));
  for (auto place = static_cast<std::size_t>(count()); place-- > 0;) {
    const auto& [element, amount] = lone[place];
    observer.throw_if_stopped();
    const Wide price = game.protection_costs[element];
    const Wide cost = game.instance.costs()[element];
    const auto guard = static_cast<std::size_t>(
        price > game.budget ? defence + 1 : price * defence / std::max<Wide>(game.budget, 1));
    const auto hit =
        static_cast<std::size_t>(cost == 0 ? 0 : (cost * attack - 1) / game.against + 1);
    for (std::size_t left = values.size(); guard > 0 && left-- > 0;) {
      std::vector<Wide>& row = values[left];
      for (std::size_t funds = width; funds-- > 0;) {
        if (funds >= hit) row[funds] = std::max(row[funds], row[funds - hit] + amount);
        if (left >= guard) row[funds] = std::min(row[funds], values[left - guard][funds]);
      }
    }
  }
  return std::min(std::max(values.back().back(), counting_bound(game, lone)), endless_gain);
}

Narrowed narrow(const Game& game, const Gains& lone, Observer& observer) {
  const Instance& instance = game.instance;
  const std::vector<Wide> sure = sure_gains(game, lone);
  Elements open = numbers_where(instance.size(),
                                [&](Element e) { return instance.costs()[e] <= game.against; });
  // Sparing some lowers what the others can gain, so repeat while that spares a tenth.
  for (std::size_t before = SIZE_MAX; open.size() < before - before / 10;) {
    before = open.size();
    const Gains most = last_gains(instance, open, observer);
    open.clear();
    for (const auto& [element, amount] : most) {
      if (amount >= sure[element]) open.push_back(element);
    }
  }
  std::vector<std::int64_t> open_limits(instance.size());
  for (const Element element : open) open_limits[element] = instance.limits()[element];
  // Of the rest, what is in the base before any hit stays there, and what is out after all is too.
  const auto spared_base = [&](ElementSpan hits) {
    Elements base = greedy(instance.matroid(), order_by(weights_after(instance, hits)));
    std::erase_if(base, [&](Element element) { return open_limits[element] > 0; });
    std::ranges::sort(base);
    return base;
  };
  const Elements contracted = spared_base({});
  std::ranges::set_difference(spared_base(open), contracted, std::back_inserter(open));
  std::ranges::sort(open);
  return {{make_minor(instance.matroid(), open, contracted), picked(instance.weights(), open),
           picked(instance.costs(), open), picked(open_limits, open)},
          open};
}

}  // namespace matlift::protection
