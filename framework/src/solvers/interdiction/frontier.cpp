#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

#include "matroid/operations.hpp"
#include "solvers/interdiction/searches.hpp"

namespace matlift::interdiction {
namespace {

using Frontier = std::vector<HitSet>;

/// Branching on a larger block would not end, and its depth would take too much memory.
constexpr std::size_t largest_block = 1000;
/// Keeps the lists of one knapsack to about 200 MB.
constexpr std::size_t most_sums = 1'000'000;
constexpr std::size_t most_steps = 8'000'000;
/// Adding to a list is so many times quicker than a unit of work.
constexpr std::size_t sums_per_work = 4;

template <class Item>
bool is_before(const Item& left, const Item& right) {
  return left.cost != right.cost ? left.cost < right.cost : left.gain > right.gain;
}

/// Merges two lists by rising cost, without the items that gain no more than a cheaper one.
template <class Item>
void merge_undominated(std::vector<Item>& list, std::vector<Item>& more) {
  std::vector<Item> merged;
  merged.reserve(list.size() + more.size());
  for (auto left = list.begin(), right = more.begin(); left != list.end() || right != more.end();) {
    const bool is_left = right == more.end() || (left != list.end() && !is_before(*right, *left));
    Item& item = is_left ? *left++ : *right++;
    if (merged.empty() || item.gain > merged.back().gain) merged.push_back(std::move(item));
  }
  list = std::move(merged);
}

/// The knapsack that takes one plan from each block, by the lists of Nemhauser and Ullmann.
class Knapsack {
 public:
  Knapsack(const Rate& rate, Allowance& work) : rate_(rate), work_(work) {}

  Frontier combine(const std::vector<Frontier>& blocks, Wanted wanted) {
    // What the blocks so far must reach, if all the others do their best.
    for (const Frontier& block : blocks) leave(wanted, block, 1);
    for (const Frontier& block : blocks) {
      leave(wanted, block, -1);
      add(block, wanted);
    }
    Frontier plans;
    std::size_t listed = 0;
    for (const Sum& sum : sums_) {
      HitSet& plan = plans.emplace_back();
      for (std::size_t at = sum.step; at != 0; at = steps_[at].before) plan.add(*steps_[at].taken);
      work_.spend(plan.elements.size() / sums_per_work);
      if ((listed += plan.elements.size()) > most_steps) throw Exhausted();
    }
    return plans;
  }

  Wide best_profit(const Frontier& block) const {
    const auto profit = [&](const HitSet& plan) { return rate_.profit(plan.cost, plan.gain); };
    return profit(*std::ranges::max_element(block, {}, profit));
  }

 private:
  struct Step {
    std::size_t before = 0;
    const HitSet* taken = nullptr;
  };
  struct Sum {
    Wide cost = 0;
    Wide gain = 0;
    std::size_t step = 0;
    const HitSet* taken = nullptr;  ///< Not yet among the steps.
  };

  void leave(Wanted& wanted, const Frontier& block, int times) const {
    wanted.most_cost -= times * block.front().cost;
    wanted.least_gain -= times * block.back().gain;
    wanted.least_profit -= times * best_profit(block);
  }

  void add(const Frontier& block, const Wanted& wanted) {
    std::vector<Sum> next;
    std::vector<Sum> shifted;
    for (const HitSet& plan : block) {
      work_.spend(1 + (sums_.size() + next.size()) / sums_per_work);
      shifted.clear();
      for (const Sum& sum : sums_) {
        const Sum both{sum.cost + plan.cost, sum.gain + plan.gain, sum.step, &plan};
        if (both.cost > wanted.most_cost) break;
        if (both.gain < wanted.least_gain) continue;
        if (rate_.profit(both.cost, both.gain) >= wanted.least_profit) shifted.push_back(both);
      }
      merge_undominated(next, shifted);
      if (next.size() > most_sums) throw Exhausted();
    }
    for (Sum& sum : next) {
      if (sum.taken->elements.empty()) continue;
      steps_.push_back({sum.step, sum.taken});
      sum.step = steps_.size() - 1;
    }
    if (steps_.size() > most_steps) throw Exhausted();
    sums_ = std::move(next);
  }

  const Rate& rate_;
  Allowance& work_;
  std::vector<Sum> sums_ = {Sum()};
  std::vector<Step> steps_ = {Step()};
};

/// An open entry's block, and the most that it adds to that block's profit.
struct Member {
  std::uint32_t block = 0;
  Wide profit = 0;
};

class Lister {
 public:
  Lister(const Rate& rate, Allowance& work) : rate_(rate), work_(work) {}

  Frontier list(Kernel kernel, Wanted wanted) {
    const HitSet settled = std::exchange(kernel.settled, {});
    if (settled.cost > wanted.most_cost) return {};
    wanted.most_cost -= settled.cost;
    wanted.least_gain -= settled.gain;
    wanted.least_profit -= rate_.profit(settled.cost, settled.gain);
    Frontier plans = kernel.open.size() <= 1 ? list_few(kernel, wanted) : list_open(kernel, wanted);
    for (HitSet& plan : plans) plan.add(settled);
    return plans;
  }

 private:
  Frontier list_few(const Kernel& kernel, const Wanted& wanted) const {
    Frontier plans(1);
    for (const Kernel::Open& entry : kernel.open) {
      plans.push_back({{entry.original}, entry.cost, entry.most_gain});
    }
    std::erase_if(plans, [&](const HitSet& plan) {
      return plan.cost > wanted.most_cost || plan.gain < wanted.least_gain ||
             rate_.profit(plan.cost, plan.gain) < wanted.least_profit;
    });
    return plans;
  }

  Frontier list_open(Kernel& kernel, const Wanted& wanted) {
    const Ceiling ceiling = lower_ceiling(kernel, wanted);
    if (ceiling.profit() < wanted.least_profit) return {};
    Fates fates = ceiling.fates(wanted.least_profit);
    const auto open = static_cast<std::size_t>(std::ranges::count(fates, Fate::open));
    if (8 * open <= 7 * fates.size()) return list(narrow(kernel, fates, work_), wanted);

    work_.spend(kernel.pass_work());
    const std::vector<std::uint32_t> labels = components(kernel.matroid());
    const auto members = mapped(numbers_below(fates.size()), [&](Place i) {
      return Member{labels[kernel.order[kernel.open[i].place]], ceiling.profit_of(i)};
    });
    if (std::ranges::count(members, members[0].block, &Member::block) == std::ssize(members))
      return branch(kernel, std::move(fates), wanted);
    std::vector<Frontier> blocks;
    Wide slack = ceiling.profit() - wanted.least_profit;
    if (!list_blocks(kernel, members, wanted.most_cost, slack, blocks)) return {};
    // Blocks that offer no choice go first, while the knapsack's list is short.
    std::ranges::stable_sort(blocks, {}, [](const Frontier& block) { return block.size() > 1; });
    return Knapsack(rate_, work_).combine(blocks, wanted);
  }

  /// Doubles the passes for as long as that takes away a fair part of the slack.
  Ceiling lower_ceiling(Kernel& kernel, const Wanted& wanted) {
    std::optional<Wide> before;
    for (std::uint32_t done = 0, passes = 4;; passes *= 2) {
      for (; done < passes; ++done) descend(kernel, wanted.most_cost, rate_.price, work_);
      Ceiling ceiling(kernel, rate_, wanted.most_cost);
      const Wide slack = ceiling.profit() - wanted.least_profit;
      const bool is_flat = before && *before - slack <= slack / 4;
      if (slack < 0 || is_flat || passes == most_passes) return ceiling;
      before = slack;
    }
  }

  /// On the open entry that can gain the most.
  Frontier branch(const Kernel& kernel, Fates fates, const Wanted& wanted) {
    if (fates.size() > largest_block) throw Exhausted();
    const auto stake = [&](std::size_t i) {
      return fates[i] == Fate::open ? kernel.open[i].most_gain : 0;
    };
    const std::size_t chosen = std::ranges::max(numbers_below(fates.size()), {}, stake);
    Frontier plans;
    for (const Fate fate : {Fate::spared, Fate::hit}) {
      fates[chosen] = fate;
      Frontier more = list(narrow(kernel, fates, work_), wanted);
      merge_undominated(plans, more);
    }
    return plans;
  }

  /// Appends each block's plans that lose at most `slack`, which shrinks by what the best of them
  /// loses. Returns false if a block has none. Halving keeps the taking of minors near-linear.
  bool list_blocks(const Kernel& kernel, const std::vector<Member>& members, Wide most_cost,
                   Wide& slack, std::vector<Frontier>& blocks) {
    const auto [first, last] = std::ranges::minmax(members, {}, &Member::block);
    if (first.block == last.block) {
      for (const Member& member : members) slack -= member.profit;
      Kernel block = kernel;
      block.passes = 0;  // The inherited excess is that of all the blocks together.
      blocks.push_back(list(std::move(block), {.most_cost = most_cost, .least_profit = -slack}));
      if (blocks.back().empty()) return false;
      slack += Knapsack(rate_, work_).best_profit(blocks.back());
      return true;
    }
    const std::uint32_t middle = std::midpoint(first.block, last.block);
    for (const bool is_low : {true, false}) {
      Fates fates(members.size(), Fate::spared);
      std::vector<Member> half;
      for (std::size_t i = 0; i < members.size(); ++i) {
        if ((members[i].block <= middle) != is_low) continue;
        fates[i] = Fate::open;
        half.push_back(members[i]);
      }
      const Kernel part = narrow(kernel, fates, work_);
      if (part.open.size() != half.size()) throw MatroidError("its components are not separate");
      if (!list_blocks(part, half, most_cost, slack, blocks)) return false;
    }
    return true;
  }

  const Rate& rate_;
  Allowance& work_;
};

}  // namespace

std::vector<HitSet> frontier(Kernel kernel, const Rate& rate, Wanted wanted, Allowance& work) {
  return Lister(rate, work).list(std::move(kernel), wanted);
}

}  // namespace matlift::interdiction
