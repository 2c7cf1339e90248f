#include "support/brute_force.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>
#include <utility>

namespace matlift::test {
namespace {

using Mask = std::size_t;
/// Entry i is the least cost of gaining exactly i.
using CostTable = std::vector<Wide>;

bool has(Mask set, std::size_t element) {
  return ((set >> element) & 1U) != 0;
}

CostTable level_table(const Instance& instance, const std::vector<int>& ranks, Wide level) {
  Mask present = 0;
  Mask movable = 0;
  for (std::size_t e = 0; e < instance.size(); ++e) {
    if (instance.weights()[e] > level) continue;
    present |= Mask{1} << e;
    if (Wide{instance.weights()[e]} + instance.limits()[e] > level) movable |= Mask{1} << e;
  }
  CostTable table(static_cast<std::size_t>(ranks[present] - ranks[present & ~movable]) + 1, -1);
  table[0] = 0;
  for (Mask lifted = movable; lifted != 0; lifted = (lifted - 1) & movable) {
    Wide cost = 0;
    for (std::size_t e = 0; e < instance.size(); ++e)
      cost += has(lifted, e) ? instance.costs()[e] : 0;
    Wide& best = table[static_cast<std::size_t>(ranks[present] - ranks[present & ~lifted])];
    if (best < 0 || cost < best) best = cost;
  }
  return table;
}

CostTable combined(const CostTable& first, const CostTable& second) {
  CostTable table(first.size() + second.size() - 1, -1);
  for (std::size_t i = 0; i < first.size(); ++i) {
    for (std::size_t j = 0; j < second.size(); ++j) {
      Wide& best = table[i + j];
      if (best < 0 || first[i] + second[j] < best) best = first[i] + second[j];
    }
  }
  return table;
}

/// The best value of a mix of two of the table's plans, or of one if the goal is in whole steps.
std::optional<Rational> best_in(const CostTable& table, const Goal& goal) {
  const bool is_budget = goal.kind == Goal::Kind::budget;
  const auto given = [&](std::size_t gain) { return is_budget ? table[gain] : Wide(gain); };
  const auto value = [&](std::size_t gain) { return is_budget ? Wide(gain) : table[gain]; };
  std::optional<Rational> best;
  const auto offer = [&](const Rational& found) {
    if (!best || (is_budget ? found > *best : found < *best)) best = found;
  };
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (is_budget ? given(i) <= goal.amount : given(i) >= goal.amount) offer(value(i));
    if (!goal.continuous || given(i) >= goal.amount) continue;
    for (std::size_t j = i + 1; j < table.size(); ++j) {
      if (given(j) <= goal.amount) continue;
      offer((goal.amount - given(i)) * Rational(value(j) - value(i), given(j) - given(i)) +
            value(i));
    }
  }
  return best;
}

Wide base_weight(const std::vector<int>& ranks, const std::vector<Wide>& weights) {
  std::vector<std::size_t> order(weights.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t e) { return weights[e]; });
  Mask seen = 0;
  Wide total = 0;
  for (const std::size_t e : order) {
    total += weights[e] * (ranks[seen | Mask{1} << e] - ranks[seen]);
    seen |= Mask{1} << e;
  }
  return total;
}

}  // namespace

std::vector<int> all_ranks(const Matroid& matroid) {
  std::vector<int> ranks(Mask{1} << matroid.size());
  for (Mask set = 1; set < ranks.size(); ++set) {
    Elements members;
    for (Element e = 0; e < matroid.size(); ++e) {
      if (!has(set, e)) continue;
      members.push_back(e);
      ranks[set] = std::max(ranks[set], ranks[set ^ Mask{1} << e]);
    }
    const int size = std::popcount(set);
    if (ranks[set] == size - 1 && matroid.is_independent(members)) ranks[set] = size;
  }
  return ranks;
}

std::optional<Rational> brute_force_optimum(const Instance& instance, const Goal& goal) {
  const std::vector<int> ranks = all_ranks(instance.matroid());
  Wide first = 0;
  Wide last = 0;
  for (std::size_t e = 0; e < instance.size(); ++e) {
    const std::int64_t limit = instance.limits()[e];
    first = std::min<Wide>(first, instance.weights()[e]);
    last = std::max<Wide>(last, instance.weights()[e] + (limit == no_limit ? 0 : limit));
  }
  CostTable table{0};
  for (Wide level = first; level < last; ++level) {
    table = combined(table, level_table(instance, ranks, level));
  }
  // The levels from the last on are alike. Each one that is used gains at least 1 and costs at
  // least 1.
  const CostTable endless = level_table(instance, ranks, last);
  if (goal.kind == Goal::Kind::budget && endless.size() > 1 && endless[1] == 0) return std::nullopt;
  for (Wide copy = 0; copy <= goal.amount; ++copy) table = combined(table, endless);
  return best_in(table, goal);
}

std::optional<Rational> best_of_all_plans(const Instance& instance, const Goal& goal,
                                          std::int64_t most_raise) {
  const std::vector<int> ranks = all_ranks(instance.matroid());
  std::vector<Wide> weights(instance.weights().begin(), instance.weights().end());
  const Wide initial = base_weight(ranks, weights);
  CostTable table{0};
  Wide cost = 0;
  for (std::size_t e = 0; e < instance.size();) {
    const Wide raise = weights[e] - instance.weights()[e];
    if (raise == std::min(most_raise, instance.limits()[e])) {
      weights[e] -= raise;
      cost -= raise * instance.costs()[e++];
      continue;
    }
    ++weights[e];
    cost += instance.costs()[std::exchange(e, 0)];
    const auto gain = static_cast<std::size_t>(base_weight(ranks, weights) - initial);
    if (gain >= table.size()) table.resize(gain + 1, cost);
    table[gain] = std::min(table[gain], cost);
  }
  return best_in(table, goal);
}

std::vector<Level> brute_force_sweep(const Matroid& matroid, const Price& price,
                                     std::span<const Event> events) {
  const std::vector<int> ranks = all_ranks(matroid);
  std::vector<Wide> loads(matroid.size());
  std::vector<Level> levels(events.size(), never);
  for (std::size_t i = 0; i < events.size(); ++i) {
    loads[events[i].element] += events[i].load(price);
    if (i + 1 < events.size() && events[i + 1].level == events[i].level) continue;
    // The smallest minimiser is a subset of all others, so it has the least mask.
    Mask smallest = 0;
    Wide least = 0;
    for (Mask set = 1; set < ranks.size(); ++set) {
      Wide value = price.p * ranks[set];
      for (std::size_t e = 0; e < loads.size(); ++e) value -= has(set, e) ? loads[e] : 0;
      if (value < least) std::tie(smallest, least) = std::pair(set, value);
    }
    for (std::size_t j = 0; j <= i; ++j) {
      const bool spanned = ranks[smallest | Mask{1} << events[j].element] == ranks[smallest];
      if (spanned && levels[j] == never) levels[j] = events[i].level;
    }
  }
  return levels;
}

}  // namespace matlift::test
