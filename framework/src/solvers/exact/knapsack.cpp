#include "solvers/exact/knapsack.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "core/checked.hpp"

namespace matlift::exact {
namespace {

constexpr std::uint64_t work_despite_a_stop = 1 << 20;
constexpr std::size_t most_changes_held = 1 << 22;

/// Copies that all lose nothing, filled up to an increase without passing it.
std::vector<Choice> lossless_start(std::span<const Block> blocks, Wide increase) {
  for (const Block& block : blocks) increase -= block.copies * Wide{block.least_gain};
  std::vector<Choice> start;
  for (std::size_t index = 0; index < blocks.size(); ++index) {
    const Block& block = blocks[index];
    const Wide piece = block.most_gain - block.least_gain;
    const Wide raised = piece == 0 ? 0 : std::min(block.copies, increase / piece);
    increase -= raised * piece;
    if (raised > 0) start.push_back({index, block.most_gain, raised});
    if (raised < block.copies) start.push_back({index, block.least_gain, block.copies - raised});
  }
  return start;
}

/// For each change in the increase, the least loss that achieves it, and then the fewest copies.
class ChangeTable {
 public:
  ChangeTable(std::span<const Block> blocks, const Price& price, Wide slack, Observer& observer)
      : blocks_(blocks), price_(price), slack_(slack), observer_(observer) {
    for (const Block& block : blocks) {
      most_copies_ = std::max(most_copies_, 3 * block.cuts.rbegin()->first);
    }
  }

  struct Entry {
    Wide loss = 0;
    std::size_t copies = 0;
    std::size_t last_change = 0;
  };

  const std::map<std::int64_t, Entry>& entries() const { return entries_; }
  std::uint64_t work() const { return work_; }

  /// Lets these copies, which must outlive the table, take other cuts. Returns false if it was cut
  /// short.
  bool allow(const Choice& start) {
    const std::vector<Alternative> alternatives = alternatives_to(start);
    if (alternatives.empty()) return true;
    // Each round changes one more copy, so only what the last round improved can lead further.
    std::map<std::int64_t, Entry> fresh = entries_;
    for (Wide round = 0; round < start.copies && !fresh.empty(); ++round) {
      for (const auto& [sum, entry] : std::exchange(fresh, {})) {
        if (must_stop()) return false;
        if (entry.copies < most_copies_) extend(sum, entry, start, alternatives, fresh);
      }
    }
    return true;
  }

  std::vector<Choice> with_changes(const Entry& entry, std::vector<Choice> choices) const {
    for (std::size_t index = entry.last_change; index != 0; index = changes_[index].previous) {
      const Change& change = changes_[index];
      choices.push_back({change.start->block, change.start->gain, -1});
      choices.push_back({change.start->block, change.gain, 1});
    }
    return choices;
  }

 private:
  struct Alternative {
    Wide loss = 0;
    std::size_t gain = 0;
  };
  struct Change {
    std::size_t previous = 0;
    const Choice* start = nullptr;
    std::size_t gain = 0;
  };

  /// By ascending loss.
  std::vector<Alternative> alternatives_to(const Choice& start) const {
    const Block& block = blocks_[start.block];
    std::vector<Alternative> alternatives;
    for (const auto& [gain, cut] : block.cuts) {
      const Wide loss = block.loss(cut, price_);
      if (gain != start.gain && loss <= slack_) alternatives.push_back({loss, gain});
    }
    std::ranges::stable_sort(alternatives, {}, &Alternative::loss);
    return alternatives;
  }

  void extend(std::int64_t sum, const Entry& entry, const Choice& start,
              std::span<const Alternative> alternatives, std::map<std::int64_t, Entry>& fresh) {
    for (const Alternative& alternative : alternatives) {
      ++work_;
      const Entry next{entry.loss + alternative.loss, entry.copies + 1, changes_.size()};
      if (next.loss > slack_) break;
      const std::int64_t next_sum =
          sum + static_cast<std::int64_t>(alternative.gain) - static_cast<std::int64_t>(start.gain);
      const auto [place, is_new] = entries_.try_emplace(next_sum, next);
      Entry& known = place->second;
      if (!is_new && std::pair(known.loss, known.copies) <= std::pair(next.loss, next.copies)) {
        continue;
      }
      fresh[next_sum] = known = next;
      changes_.push_back({entry.last_change, &start, alternative.gain});
    }
  }

  bool must_stop() {
    if (changes_.size() > most_changes_held) return true;
    if (++work_ < next_poll_) return false;
    next_poll_ = work_ + 4096;
    return observer_.stop_requested();
  }

  std::span<const Block> blocks_;
  Price price_;
  Wide slack_;
  Observer& observer_;
  std::size_t most_copies_ = 0;
  std::map<std::int64_t, Entry> entries_{{0, {}}};
  std::deque<Change> changes_ = std::deque<Change>(1);  // The first ends every chain.
  std::uint64_t work_ = 0;
  std::uint64_t next_poll_ = work_despite_a_stop;
};

}  // namespace

Packing pack(std::span<const Block> blocks, const Price& price, const Demand& demand,
             Observer& observer) {
  const std::vector<Choice> choices =
      lossless_start(blocks, demand.most_increase.value_or(demand.totals.increase));
  Totals left = demand.totals;
  for (const Choice& choice : choices) {
    left.cost -= checked_multiply(choice.copies, blocks[choice.block].cuts.at(choice.gain).cost);
    left.increase -= choice.copies * Wide{choice.gain};
  }
  const Wide allowance = checked_multiply(price.q, left.cost);
  const Wide slack = checked_add(allowance, checked_multiply(-price.p, left.increase));

  ChangeTable table(blocks, price, slack, observer);
  Packing packing;
  packing.is_complete =
      std::ranges::all_of(choices, [&](const Choice& start) { return table.allow(start); });
  packing.work = table.work() + choices.size();

  const ChangeTable::Entry* best = nullptr;
  Wide best_cost = 0;
  for (const auto& [sum, entry] : table.entries()) {
    if (sum < left.increase) continue;
    const Wide cost = checked_add(entry.loss, checked_multiply(price.p, sum));
    if (cost > allowance || (best && !demand.most_increase && cost >= best_cost)) continue;
    best = &entry;
    best_cost = cost;
  }
  if (best) packing.choices = table.with_changes(*best, choices);
  return packing;
}

}  // namespace matlift::exact
