/// Lowering as the choice of a base, and of a drop for each of its members.
#pragma once

#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/instance.hpp>

#include "matroid/nested_minor.hpp"

namespace matlift::lowering {

/// The goal caps the use, and asks for the least value. For a budget the value is the base's weight
/// and the use is the cost. For a target it is the other way round.
struct Totals {
  Wide value = 0;
  Wide use = 0;

  Totals operator+(const Totals& other) const { return {value + other.value, use + other.use}; }
  Totals operator-(const Totals& other) const { return {value - other.value, use - other.use}; }
};

/// What a unit of each total counts for.
struct Rate {
  Wide value = 0;
  Wide use = 0;

  /// The one at which two totals count the same. The first has less use and more value.
  static Rate between(const Totals& first, const Totals& second);
  Rational of(const Totals& totals) const;
  /// The value that makes `cap` count the same as `totals`.
  Rational value_at(const Rational& cap, const Totals& totals) const {
    return (of(totals) - cap * use) / value;
  }
};

struct Item {
  std::int64_t weight = 0;
  std::int64_t cost = 0;
  /// The range of its drop, if it is in the base.
  std::int64_t least = 0;
  std::int64_t most = 0;
  Element origin = 0;
  /// Among the items of the subproblem that this one was made from.
  Place place = 0;
};

/// Outside the base, or in it with the least or the most drop.
enum class Stand : std::uint8_t { out, least, most };
/// Whether an item is in no base, in some, or in all.
enum class Fate : std::uint8_t { out, open, in };

struct Choice {
  std::vector<Stand> stands;
  Totals totals;
};

/// Whole drops, which add to those before them.
struct Drops {
  std::shared_ptr<const Drops> before;
  std::vector<std::pair<Element, std::int64_t>> amounts = {};
};

/// A minor, in which each drop has a range.
struct Subproblem {
  /// The whole problem. Throws InputError if its costs add up to more than 128 bits hold.
  Subproblem(const Instance& instance, bool for_a_budget, bool all_or_nothing);
  /// `narrow` may change the range of each item that is not out.
  Subproblem(const Subproblem& parent, const std::vector<Fate>& fates,
             const std::function<void(Place, Item&)>& narrow);

  Totals at(const Item& item, std::int64_t drop) const {
    const Wide spent = Wide{item.cost} * (pays_once ? std::min<std::int64_t>(drop, 1) : drop);
    return is_budget ? Totals{item.weight - drop, spent} : Totals{spent, item.weight - drop};
  }
  Totals at(Place place, Stand stand) const {
    return at(items[place], stand == Stand::most ? items[place].most : items[place].least);
  }
  std::size_t open() const { return minor.matroid().size(); }
  /// What the most drop adds to the least.
  Totals range(const Item& item) const { return at(item, item.most) - at(item, item.least); }

  struct Ranking {
    /// Each item's best, were it in the base.
    std::vector<Stand> stands;
    /// The open items, from the one that then counts least.
    Elements order;
  };
  Ranking ranking(const Rate& rate) const;
  /// The choice that counts least: one greedy pass.
  Choice best(const Rate& rate) const;
  /// The least use, and then the least value; and the other way round.
  Rate thrifty() const { return {1, 2 * largest.value + 1}; }
  Rate eager() const { return {2 * largest.use + 1, 1}; }

  bool is_budget;
  bool pays_once;
  /// No item's totals are further from 0.
  Totals largest;
  NestedMinor minor;
  /// The minor's elements, which are open, and then those that are in with a drop still to choose.
  std::vector<Item> items;
  /// Of the items that are in and have no choice left.
  Totals settled;
  std::shared_ptr<const Drops> drops;
};

}  // namespace matlift::lowering
