/// Seeded families of sets, most of which are no matroid.
#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/seeded.hpp"

namespace matlift::test {

/// A few elements, with an answer for each of their subsets.
class SetSystem final : public Matroid {
 public:
  using Mask = std::uint32_t;
  enum Kind { knapsack, matching, downward_closed, arbitrary, nearly_graphic, kind_count };

  SetSystem(Random& random, Kind kind, std::size_t size) : size_(size), table_(Mask{1} << size) {
    const auto graph = random_graph(random, 2 + random.below(size), size);
    const std::vector<ShorePair> ends = graph->shores();
    std::vector<Mask> numbers(size);
    for (Mask& number : numbers) number = random.below(table_.size());
    const std::size_t capacity = table_.size() * (1 + random.below(size)) / 2;
    const unsigned chance = 20 + random.below(78);
    Elements set;
    for (Mask mask = 0; mask < table_.size(); ++mask) {
      std::size_t load = 0;
      Mask covered = 0;
      bool is_matching = true;
      set.clear();
      for (Element element = 0; element < size; ++element) {
        if ((mask >> element & 1) == 0) continue;
        const Mask nodes = Mask{1} << ends[element].first | Mask{1} << ends[element].second;
        is_matching = is_matching && (covered & nodes) == 0;
        covered |= nodes;
        load += numbers[element];
        set.push_back(element);
      }
      const auto holds_it = [&](Mask largest) { return (mask & ~largest) == 0; };
      table_[mask] = kind == knapsack          ? load <= capacity
                     : kind == matching        ? is_matching
                     : kind == downward_closed ? std::ranges::any_of(numbers, holds_it)
                     : kind == arbitrary       ? random.percent(chance)
                                               : graph->is_independent(set);
    }
    if (kind == nearly_graphic) table_[numbers[0]].flip();
  }

  std::size_t size() const override { return size_; }
  bool is_independent(ElementSpan set) const override {
    Mask mask = 0;
    for (const Element element : set) mask |= Mask{1} << element;
    return table_.at(mask);
  }

  /// By the textbook's three axioms.
  bool is_matroid() const {
    const auto holds = [&](Mask set, Mask other) {
      if (!table_[other]) return (other & ~set) != 0;
      if (std::popcount(other) <= std::popcount(set)) return true;
      for (Mask rest = other & ~set; rest != 0; rest &= rest - 1) {
        if (table_[set | (rest & -rest)]) return true;
      }
      return false;
    };
    for (Mask set = 0; set < table_.size(); ++set) {
      for (Mask other = 0; table_[set] && other < table_.size(); ++other) {
        if (!holds(set, other)) return false;
      }
    }
    return table_[0];
  }

 private:
  std::size_t size_;
  std::vector<bool> table_;
};

}  // namespace matlift::test
