#include "analysis/lowering/bracket.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "analysis/order_by.hpp"
#include "matroid/operations.hpp"

namespace matlift::lowering {
namespace {

/// What the two choices disagree on.
Subproblem difference(const Subproblem& problem, const Bracket& bracket) {
  std::vector<Fate> fates(problem.items.size());
  for (Place place = 0; place < fates.size(); ++place) {
    const bool first = bracket.within.stands[place] != Stand::out;
    const bool second = bracket.beyond.stands[place] != Stand::out;
    fates[place] = first != second ? Fate::open : first ? Fate::in : Fate::out;
  }
  return {problem, fates, [&](Place place, Item& item) {
            const Stand stand = bracket.within.stands[place];
            if (stand != bracket.beyond.stands[place]) return;
            item.least = item.most = stand == Stand::most ? item.most : item.least;
          }};
}

/// Closes the bracket over its difference alone. Small passes then give nearly the final rate.
Bracket closed_over_difference(const Subproblem& problem, const Bracket& bracket, Wide cap,
                               Observer& observer) {
  const Subproblem part = difference(problem, bracket);
  Bracket inner{{{}, bracket.within.totals}, {{}, bracket.beyond.totals}};
  for (const Item& item : part.items) {
    inner.within.stands.push_back(bracket.within.stands[item.place]);
    inner.beyond.stands.push_back(bracket.beyond.stands[item.place]);
  }
  inner.close(part, cap, observer);
  Bracket outer{{bracket.within.stands, inner.within.totals},
                {bracket.within.stands, inner.beyond.totals}};
  for (Place place = 0; place < part.items.size(); ++place) {
    outer.within.stands[part.items[place].place] = inner.within.stands[place];
    outer.beyond.stands[part.items[place].place] = inner.beyond.stands[place];
  }
  return outer;
}

}  // namespace

void Bracket::close(const Subproblem& problem, Wide cap, Observer& observer) {
  constexpr std::size_t worth_a_minor = 2000;
  do {
    const std::size_t size = problem.items.size();
    const std::size_t differing =
        std::inner_product(within.stands.begin(), within.stands.end(), beyond.stands.begin(),
                           std::size_t{0}, std::plus(), std::not_equal_to());
    Bracket guess = size >= worth_a_minor && differing <= size / 4
                        ? closed_over_difference(problem, *this, cap, observer)
                        : *this;
    rate = Rate::between(guess.within.totals, guess.beyond.totals);
    Choice found = problem.best(rate);
    least = found.totals;
    const Rational saved = rate.of(guess.within.totals - least);
    if (saved == 0) {
      within = std::move(guess.within);
      beyond = std::move(guess.beyond);
      return;
    }
    if (saved < 0 || least.use <= within.totals.use || least.use >= beyond.totals.use)
      throw MatroidError("greedy did not find a lightest base");
    (least.use <= cap ? within : beyond) = std::move(found);
  } while (!observer.stop_requested());
}

Place Bracket::walk(const Subproblem& problem, Wide cap, Observer& observer) {
  const Subproblem part = difference(problem, *this);
  // Each that joins drives out the last on its circuit, which ties with it.
  Elements order = part.ranking(rate).order;
  const auto leaving = std::stable_partition(order.begin(), order.end(), [&](Element it) {
    return within.stands[part.items[it].place] == Stand::out;
  });
  if (leaving - order.begin() != order.end() - leaving)
    throw MatroidError("it has two bases of different sizes");
  const Elements replaced =
      exchanges(part.minor.matroid(), {order.begin(), leaving}, {leaving, order.end()}, observer);

  const auto moves_past_cap = [&](Place in, Place out) {
    const Stand stand = beyond.stands[in];
    const Totals next = within.totals + problem.at(in, stand) - problem.at(out, within.stands[out]);
    Choice& moved = next.use > cap ? beyond = within : within;
    moved.stands[out] = Stand::out;
    moved.stands[in] = stand;
    moved.totals = next;
    return next.use > cap;
  };
  for (std::size_t turn = 0; turn < replaced.size(); ++turn) {
    const Place in = part.items[order[turn]].place;
    if (moves_past_cap(in, part.items[replaced[turn]].place)) return in;
  }
  for (const Item& item : std::span(part.items).subspan(order.size())) {
    if (moves_past_cap(item.place, item.place)) return item.place;
  }
  throw MatroidError("no exchanges lead from one of its bases to another");
}

std::optional<Upgrades> fill(const Subproblem& problem, const Choice& choice, const Rational& cap,
                             bool continuous) {
  // A budget starts from the least drops and buys the cheapest first. A target starts from the
  // most, and gives the dearest back.
  const int sign = problem.is_budget ? 1 : -1;
  std::vector<const Item*> members;
  Totals totals = problem.settled;
  for (Place place = 0; place < problem.items.size(); ++place) {
    if (choice.stands[place] == Stand::out) continue;
    members.push_back(&problem.items[place]);
    totals = totals + problem.at(place, problem.is_budget ? Stand::least : Stand::most);
  }
  const Wide whole_cap = cap.to_wide();
  if (totals.use > whole_cap) return std::nullopt;
  const Elements order = order_by(members.size(), [&](Element it) -> std::int64_t {
    const Item& item = *members[it];
    if (!problem.pays_once) return sign * item.cost;
    return sign * std::bit_cast<std::int32_t>(static_cast<float>(item.cost) /
                                              static_cast<float>(std::max<int64_t>(item.most, 1)));
  });

  Upgrades found{0, 0, {problem.drops}};
  for (const Element index : order) {
    const Item& item = *members[index];
    const Totals range = problem.range(item);
    const Totals change{sign * range.value, sign * range.use};
    const bool fits = change.use == 0 || (!found.partial && totals.use + change.use <= whole_cap);
    if (fits) totals = totals + change;
    const std::int64_t drop = fits == problem.is_budget ? item.most : item.least;
    if (fits || problem.pays_once || found.partial) {
      if (drop > 0) found.drops.amounts.emplace_back(item.origin, drop);
      continue;
    }
    const std::int64_t length = item.most - item.least;
    Rational steps = (cap - totals.use) * length / change.use;
    if (!continuous) steps = steps.floor();
    found.partial = {item.origin, steps * sign + drop};
    found.value = steps * change.value / length;
    found.use = steps * change.use / length;
  }
  found.value += totals.value;
  found.use += totals.use;
  return found;
}

}  // namespace matlift::lowering
