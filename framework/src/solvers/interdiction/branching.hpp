/// The proof for dense problems: depth-first branch and bound, with a price for each node.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

#include "solvers/interdiction/record.hpp"

namespace matlift::interdiction {

class Branching {
 public:
  /// `root` holds every plan that is better than the record's, and stays as it is from run() on.
  /// The kernels on the path hold at most `room` open entries, at some 120 bytes each. Any that do
  /// not fit are made again from the root.
  Branching(const Kernel& root, Record& record, Allowance& work, std::size_t room = 1'000'000)
      : root_(root), record_(record), work_(work), room_(room) {}

  /// Proves the record. If Exhausted cuts it short, the next call goes on from there.
  void run() {
    while (!record_.is_proven()) {
      std::optional<Kernel> kernel = next_kernel();
      if (kernel) record_.offer(kernel->settled);
      if (const std::optional<Survey> found = kernel ? lower_ceiling(*kernel) : std::nullopt) {
        branch(std::move(*kernel), *found);
      } else {
        back_up();
      }
      // Bounds tighten on the way down, so the first branch that is still to come has the loosest.
      const auto first = std::ranges::find(path_, true, &Level::has_sibling);
      if (!path_.empty()) record_.tighten(first == path_.end() ? path_.back().bound : first->bound);
    }
  }

 private:
  /// Passes come in rounds. A node is split once this many more rounds like the last would not end
  /// it.
  static constexpr int passes_per_round = 8;
  static constexpr int rounds_ahead = 4;

  /// A member of the base, since one that is spared stays there and is contracted. It is the
  /// largest marginal that the knapsack takes, or else the one nearest to being taken.
  static std::size_t choose(const Kernel& kernel, const Survey& found, const Fates& fates) {
    const auto score = [&](std::size_t position) {
      const std::uint32_t i = found.ranking[position];
      const Kernel::Open& entry = kernel.open[i];
      const Wide stake = position <= found.taken ? entry.marginal.steady : -1;
      return std::tuple(entry.is_in_base, fates[i] == Fate::open, stake);
    };
    return found.ranking[std::ranges::max(numbers_below(found.ranking.size()), {}, score)];
  }

  /// A node on the way to the next one.
  struct Level {
    /// Absent when it is not needed again, or if there was no room to keep it.
    std::optional<Kernel> kernel;
    Fates fates;
    Wide bound = 0;
    /// The entry that was chosen, its element, and its fate on the way down.
    std::size_t entry = 0;
    Element element = 0;
    Fate fate = Fate::hit;
    /// Whether the plans that spare it are still to come.
    bool has_sibling = false;
    /// Of the kernels that are kept above it.
    std::size_t entries_above = 0;
  };

  std::optional<Kernel> next_kernel() {
    if (!path_.empty() && record_.is_beyond(path_.back().bound)) return std::nullopt;
    if (!path_.empty() && path_.back().kernel) {
      const Level& parent = path_.back();
      Fates fates = parent.fates;
      fates[parent.entry] = parent.fate;
      return narrow_within(*parent.kernel, std::move(fates), record_.most_cost(), work_);
    }
    std::unordered_map<Element, Fate> choices;
    for (const Level& level : path_) choices[level.element] = level.fate;
    Fates fates;
    for (const Kernel::Open& entry : root_.open) {
      const auto choice = choices.find(entry.original);
      fates.push_back(choice == choices.end() ? Fate::open : choice->second);
    }
    return narrow_within(root_, std::move(fates), record_.most_cost(), work_);
  }

  /// Makes passes while they promise to end the node. Absent if they did.
  std::optional<Survey> lower_ceiling(Kernel& kernel) {
    if (kernel.open.empty()) return std::nullopt;
    Wide before = 0;
    for (int round = 0;; ++round) {
      if (kernel.passes > 0) {
        work_.spend(kernel.open.size());
        Survey found = record_.survey(kernel);
        const Wide slack = found.ceiling.profit() - record_.wanted(kernel, found.rate).least_profit;
        if (slack < 0 || found.ranking.empty()) return std::nullopt;
        if (round > 1 && before - slack <= slack / rounds_ahead) return found;
        before = slack;
      }
      record_.descend(kernel, passes_per_round, work_);
    }
  }

  void branch(Kernel kernel, const Survey& found) {
    Level level;
    level.fates = found.ceiling.fates(record_.wanted(kernel, found.rate).least_profit);
    level.bound = record_.bound_on(kernel, found.rate, found.ceiling.profit());
    level.entry = choose(kernel, found, level.fates);
    level.element = kernel.open[level.entry].original;
    level.has_sibling = level.fates[level.entry] == Fate::open;
    level.fate = level.has_sibling ? Fate::hit : level.fates[level.entry];
    level.kernel = std::move(kernel);
    if (!path_.empty()) {
      Level& parent = path_.back();
      level.bound = record_.tighter(level.bound, parent.bound);
      level.entries_above = parent.entries_above;
      if (parent.has_sibling && parent.entries_above + parent.fates.size() <= room_) {
        level.entries_above += parent.fates.size();
      } else {
        parent.kernel.reset();
        parent.fates = Fates();
      }
    }
    path_.push_back(std::move(level));
  }

  void back_up() {
    while (!path_.empty() && !path_.back().has_sibling) path_.pop_back();
    if (path_.empty()) return record_.close();
    path_.back().fate = Fate::spared;
    path_.back().has_sibling = false;
  }

  const Kernel& root_;
  Record& record_;
  Allowance& work_;
  std::size_t room_;
  std::vector<Level> path_;
};

}  // namespace matlift::interdiction
