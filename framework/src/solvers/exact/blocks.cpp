#include "solvers/exact/blocks.hpp"

#include <algorithm>
#include <utility>

#include "analysis/order_by.hpp"
#include "analysis/plans.hpp"
#include "analysis/price/terms.hpp"
#include "matroid/operations.hpp"
#include "solvers/rounding/cocircuits.hpp"
#include "solvers/rounding/pieces.hpp"

namespace matlift::exact {
namespace {

/// So many rounds of a minor and its components take as long as one sweep of it.
constexpr std::uint64_t splits_per_sweep = 4;

template <class Value>
Value median(std::vector<Value> values) {
  std::ranges::sort(values);
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values[values.size() / 2];
}

/// A connected matroid is uniform if no cut is smaller than a uniform one's.
bool is_uniform(const Block& block, Observer& observer) {
  const std::size_t smallest = block.size() - block.rank() + 1;
  if (block.rank() == 1 || smallest == 2) return true;
  const auto* cuts = capability<CheapestCutCapability>(*block.matroid);
  return cuts != nullptr && capability<ShoresCapability>(*block.matroid) == nullptr &&
         cuts->cheapest_cut(std::vector<std::int64_t>(block.size(), 1), observer).size() ==
             smallest;
}

/// There the gain of a cut follows from its size, so the cheapest cuts take the cheapest elements.
void tabulate_uniform(Block& block) {
  const auto list = std::make_shared<Elements>(order_by(block.costs));
  auto count = static_cast<std::uint32_t>(block.size() - block.rank());
  Wide cost = sum_over(ElementSpan(*list).first(count), block.costs);
  for (std::size_t gain = 1; gain <= block.rank(); ++gain) {
    cost += block.costs[(*list)[count++]];
    block.table[gain] = {cost, cost, list, count};
  }
}

}  // namespace

/// Each element is absent below its level in `lower`, undecided from there on, and contracted from
/// its level in `upper` on. The origins of the minors are the window's elements.
struct BlockFinder::Bisection {
  struct LevelRange {
    Level first = 0;
    Level end = 0;
  };

  std::vector<Block> split(LevelRange range) && {
    const Window& window = finder.window_;
    const Elements all = all_elements(window.matroid());
    const auto costs =
        mapped(all, [&](Element it) { return finder.instance_.costs()[window.origin(it)]; });
    narrow({window.matroid(), costs, all, {}}, range);
    std::ranges::stable_sort(blocks, {}, &Block::size);
    return std::move(blocks);
  }

  void narrow(const Minor& minor, LevelRange range) {
    Elements kept;
    Elements contracted;
    for (Element element = 0; element < minor.size(); ++element) {
      const Element member = minor.origins[element];
      if (upper[member] <= range.first) {
        contracted.push_back(element);
      } else if (lower[member] < range.end) {
        kept.push_back(element);
      }
    }
    if (!kept.empty()) split_components(minor.nested(kept, contracted), range);
  }

  /// Drops the components in which nothing is undecided, and halves the others.
  void split_components(const Minor& minor, LevelRange range) {
    const std::size_t most_rank = std::min(finder.rank_, minor.size());
    finder.work_.spend(rounding::sweep_work(*minor.matroid, most_rank) / splits_per_sweep);
    const std::vector<std::uint32_t> labels = components(*minor.matroid);
    std::vector<bool> is_undecided(labels.size());
    std::vector<std::uint32_t> undecided;
    for (Element element = 0; element < labels.size(); ++element) {
      const Element member = minor.origins[element];
      if (lower[member] == upper[member] || is_undecided[labels[element]]) continue;
      is_undecided[labels[element]] = true;
      undecided.push_back(labels[element]);
    }
    if (undecided.empty()) return;

    const std::uint32_t middle = median(undecided);
    Elements before;
    Elements after;
    for (Element element = 0; element < labels.size(); ++element) {
      if (is_undecided[labels[element]]) {
        (labels[element] < middle ? before : after).push_back(element);
      }
    }
    if (before.empty()) {
      split_levels(after.size() == labels.size() ? minor : minor.nested(after), range);
      return;
    }
    split_components(minor.nested(before), range);
    split_components(minor.nested(after), range);
  }

  void split_levels(const Minor& minor, LevelRange range) {
    std::vector<Level> changes;
    for (const Element member : minor.origins) {
      if (lower[member] > range.first) changes.push_back(lower[member]);
      if (upper[member] < range.end) changes.push_back(upper[member]);
    }
    if (changes.empty()) {
      add_block(minor, range);
      return;
    }
    const Level middle = median(std::move(changes));
    narrow(minor, {range.first, middle});
    narrow(minor, {middle, range.end});
  }

  void add_block(const Minor& minor, LevelRange range) {
    Block block{minor};
    for (Element& origin : block.origins) origin = finder.window_.origin(origin);
    block.table.resize(rank(*block.matroid) + 1);
    const auto weights = finder.window_.level_weights();
    block.level = weights[range.first];
    block.copies =
        range.end == never ? most_copies : std::min(most_copies, weights[range.end] - block.level);
    block.note({}, memory);
    const bool is_solved = is_uniform(block, finder.work_.observer());
    // An origin and a place in a list; or else also a cost, a minor, and part of its parents.
    memory.spend(sizeof(Block) + block.table.size() * sizeof(Block::Entry) +
                 block.size() * (is_solved ? 8 : 48));
    if (is_solved) tabulate_uniform(block);

    const auto add_best = [&](const Levels& corner) {
      return add_cut(block,
                     [&](Element element) { return corner[minor.origins[element]] > range.first; });
    };
    block.least_gain = add_best(finder.least_);
    block.most_gain = add_best(finder.most_);
    if (block.most_gain < block.least_gain) throw MatroidError("a higher price gave a lower plan");
    if (is_solved) {
      block.matroid = nullptr;
      block.costs = std::vector<std::int64_t>();
    } else {
      for (const Wide level : {block.level, block.level + block.copies - 1}) {
        add_cut(block, [&](Element element) {
          return new_weight(finder.instance_, plan, block.origins[element]) > level;
        });
      }
    }
    blocks.push_back(std::move(block));
  }

  /// Returns its gain.
  template <class IsCut>
  std::size_t add_cut(Block& block, IsCut is_cut) {
    Elements cut = numbers_where(block.size(), is_cut);
    if (cut.empty()) return 0;
    const std::size_t gain =
        rank_lost(block.rank(), rank(*block.matroid, complement(cut, block.size())));
    const Wide cost = sum_over(cut, block.costs);
    block.note({std::move(cut), cost, gain}, memory);
    return gain;
  }

  const BlockFinder& finder;
  const Levels& lower;
  const Levels& upper;
  Wide most_copies;
  const Raises& plan;
  Allowance& memory;
  std::vector<Block> blocks = {};
};

BlockFinder::BlockFinder(const Instance& instance, const Base& base, const Price& price,
                         std::size_t bytes, Allowance& work)
    : instance_(instance),
      base_(base),
      bytes_(bytes),
      work_(work),
      window_(instance),
      price_(price),
      total_cost_(total_cost_of(instance.costs())),
      rank_(rank(instance.matroid())),
      // No slope has a denominator above the rank, so none is this close to the price.
      least_(corner(Rational(price.p, price.q) - Rational(1, price.q * (Wide{rank_} + 1)))),
      most_(corner(Rational(price.p, price.q))) {}

BlockFinder::Enclosure BlockFinder::enclose(Wide slack) const {
  const Rational reach = Rational(slack) + Rational(1, Wide{rank_} + 1);
  Enclosure result{slack, corner((Rational(price_.p) - reach) / price_.q),
                   corner((Rational(price_.p) + reach) / price_.q)};
  for (Element element = 0; element < instance_.size(); ++element) {
    if (result.lower[element] == never || result.lower[element] > result.upper[element]) {
      throw MatroidError("the best plans at two prices are not nested");
    }
    result.size += std::min<std::size_t>(result.upper[element], window_.level_weights().size()) -
                   result.lower[element];
  }
  return result;
}

Neighbourhood BlockFinder::split(const Enclosure& enclosure, Wide most_copies, const Raises& plan,
                                 std::size_t runs) const {
  const auto& [slack, lower, upper, size] = enclosure;
  const auto weights = window_.level_weights();
  const auto passed =
      static_cast<std::size_t>(std::ranges::upper_bound(weights, base_.level) - weights.begin());
  const std::size_t end = std::max(passed + runs / 2, runs);
  const std::size_t first = std::max(std::min(end, weights.size()), runs) - runs;
  const Bisection::LevelRange range{static_cast<Level>(first),
                                    end < weights.size() ? static_cast<Level>(end) : never};
  Neighbourhood result{slack, runs >= weights.size(), Allowance(bytes_)};
  result.blocks = Bisection{*this, lower, upper, most_copies, plan, result.memory}.split(range);

  // The base plan, less what it has over the lower corner within the range.
  Raises from(instance_.size());
  for (const Event& event : window_.events()) {
    if (event.cost == Event::unbounded) continue;
    from[window_.origin(event.element)] =
        Wide{weights[lower[event.element]]} - weights[event.level];
  }
  rounding::take_levels_below(instance_, weights[first], base_.raises, from);
  Raises to = range.end == never ? base_.raises : from;
  if (range.end != never) rounding::take_levels_below(instance_, weights[end], base_.raises, to);
  for (Element element = 0; element < instance_.size(); ++element) {
    result.lower.push_back(base_.raises[element] - to[element] + from[element]);
  }
  result.lower_totals =
      base_.totals - totals_of(instance_, std::move(to)) + totals_of(instance_, std::move(from));
  return result;
}

BlockFinder::Levels BlockFinder::corner(const Rational& price) const {
  const auto events = window_.events();
  Corner found;
  if (price >= 0) {
    work_.spend(rounding::sweep_work(window_.matroid(), rank_));
    found = window_.sweep(equivalent_price(price, total_cost_, rank_), work_.observer());
  } else {
    for (const Event& event : events) found.levels.push_back(event.level);
  }
  Levels levels(window_.matroid().size(), never);
  for (std::size_t index = 0; index < events.size(); ++index) {
    Level& level = levels[events[index].element];
    level = std::min(level, found.levels[index]);
  }
  return levels;
}

}  // namespace matlift::exact
