#include "analysis/price/chords.hpp"

#include <algorithm>
#include <numeric>
#include <span>

#include <matlift/core/detail/checked.hpp>

#include "analysis/price/terms.hpp"

namespace matlift {

LevelChords::LevelChords(const Window& window, const Corner* low, const Corner* high)
    : window_(window), low_(low), high_(high) {
  const auto events = window.events();
  if (events.empty()) return;
  first_ = events.front().level;
  last_ = events.back().level;

  // At first each run holds what changes at its level.
  runs_.resize(last_ - first_ + 1);
  const auto run_at = [&](Level level) -> Run& { return runs_[level - first_]; };
  window.for_each_rise(low, high, [&](const Event& event, Level from, Level to) {
    run_at(from).cost += event.cost;
    if (to != never) run_at(std::min(to, last_)).cost -= event.cost;
  });
  Element next = 0;
  for (const Event& event : events) {
    const bool is_first = event.element == next;
    next += is_first ? 1 : 0;
    const bool joins = low == nullptr && is_first && window.is_in_lower_base(event.element);
    const bool leaves = high == nullptr && event.cost == Event::unbounded;
    run_at(event.level).gain += static_cast<int>(joins) - static_cast<int>(leaves);
  }
  for (const Event& member : low != nullptr ? low->base : std::span<const Event>()) {
    ++run_at(member.level).gain;
  }
  for (const Event& member : high != nullptr ? high->base : std::span<const Event>()) {
    --run_at(member.level).gain;
  }

  const auto weights = window.level_weights();
  Run sum;
  std::size_t count = 0;
  for (Level level = first_; level <= last_; ++level) {
    sum = {sum.cost + run_at(level).cost, sum.gain + run_at(level).gain, level,
           level < last_ ? weights[level + 1] - weights[level] : 0};
    if (sum.gain > 0) runs_[count++] = sum;
  }
  runs_.resize(count);
}

std::optional<Rational> LevelChords::price_passing(bool counts_cost, const Rational& amount) {
  // What is left of an amount after some runs. Negative if they pass it.
  const auto after = [&](std::span<const Run> runs, Wide left) -> Wide {
    for (const Run& run : runs) {
      const Wide rate = counts_cost ? run.cost : run.gain;
      Wide used = 0;
      const bool is_endless = run.steps == 0 && rate > 0;
      if (is_endless || __builtin_mul_overflow(rate, run.steps, &used) || used > left) return -1;
      left -= used;
    }
    return left;
  };
  Wide left = std::min(amount.floor(), Rational(largest_wide)).to_wide();
  if (after(runs_, left) >= 0) return std::nullopt;
  std::span<Run> rest = runs_;
  while (rest.size() > 1) {
    const std::span<Run> cheaper = rest.first(rest.size() / 2);
    std::ranges::nth_element(rest, cheaper.end(), Run::is_cheaper);
    const Wide then = after(cheaper, left);
    rest = then < 0 ? cheaper : rest.subspan(cheaper.size());
    if (then >= 0) left = then;
  }
  return Rational(rest.front().cost, rest.front().gain);
}

std::pair<Rational, Level> LevelChords::middle(const Price& highest) {
  Level held = never;
  std::erase_if(runs_, [&](const Run& run) {
    const bool is_dear = run.cost * highest.q >= highest.p * run.gain;
    if (is_dear) held = std::min(held, run.level);
    return is_dear;
  });
  if (runs_.empty()) throw MatroidError("a stretch is cheaper than each of its levels");
  const std::int32_t largest = std::ranges::max(runs_, {}, &Run::gain).gain;
  std::erase_if(runs_, [&](const Run& run) { return 2 * run.gain < largest; });
  const auto median = runs_.begin() + std::ssize(runs_) / 2;
  std::ranges::nth_element(runs_, median, Run::is_cheaper);
  return {{median->cost, median->gain}, held};
}

// An element rises once for each step that leaves it out, which loses nothing (Lemma 4).
Totals LevelChords::add_cheaper(const Rational& price, Raises& plan) const {
  const Price terms = to_price(price);
  Totals totals;
  std::vector<std::int64_t> steps_below(last_ - first_ + 2);
  for (const Run& run : runs_) {
    if (run.cost * terms.q >= terms.p * run.gain) continue;
    steps_below[run.level - first_ + 1] = run.steps;
    totals = totals + Totals{run.cost * run.steps, Wide{run.gain} * run.steps};
  }
  if (totals.increase == 0) return totals;
  std::partial_sum(steps_below.begin(), steps_below.end(), steps_below.begin());
  window_.for_each_rise(low_, high_, [&](const Event& event, Level from, Level to) {
    plan[window_.origin(event.element)] +=
        steps_below[std::min(to, last_) - first_] - steps_below[from - first_];
  });
  return totals;
}

}  // namespace matlift
