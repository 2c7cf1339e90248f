#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include <matlift/core/detail/checked.hpp>

#include "analysis/allowance.hpp"
#include "solvers/whole/aim.hpp"
#include "solvers/whole/minor.hpp"

namespace matlift::exact {

/// Elements left out of one level: what they cost, and the rank that goes with them.
struct Cut {
  Elements elements;
  Wide cost = 0;
  std::size_t gain = 0;

  Totals totals() const { return {cost, gain}; }
};

/// A connected minor that stands for `copies` consecutive steps from `level` on. A plan picks a cut
/// of each copy, independently of all other copies and blocks. Its origins are the instance's.
struct Block : Minor {
  static constexpr Wide unknown = largest_wide;

  /// What is known of the cheapest cut of one gain.
  struct Entry {
    /// Proven: it costs no less. Left unknown, it is in no better plan.
    Wide lower_bound = unknown;
    /// The best found, which is a prefix of a list. The cuts of a chain share theirs.
    Wide cost = unknown;
    std::shared_ptr<const Elements> list;
    std::uint32_t count = 0;
    /// The last round in which the local search started from that cut.
    std::uint32_t explored = 0;

    ElementSpan cut() const { return ElementSpan(*list).first(count); }
    bool is_open() const { return lower_bound < cost; }
  };

  Wide level = 0;
  Wide copies = 0;
  /// For each gain up to the rank.
  std::vector<Entry> table = {};
  /// The gains of the smallest and the largest cut that are best at the final price.
  std::size_t least_gain = 0;
  std::size_t most_gain = 0;

  std::size_t rank() const { return table.size() - 1; }
  /// A block whose table is complete lets go of its matroid and its costs.
  bool is_solved() const { return matroid == nullptr; }

  /// How much worse than the best a cut is at the final price, times q.
  Wide loss(const Totals& cut, const Price& price) const {
    return matlift::loss(cut - Totals{table[least_gain].cost, least_gain}, price);
  }

  /// Keeps the cut if it is the cheapest of its gain so far, and returns whether it is.
  bool note(Cut cut, Allowance& memory) {
    if (cut.gain > rank()) throw MatroidError("a cut takes more rank than there is");
    Entry& entry = table[cut.gain];
    if (entry.cost <= cut.cost) return false;
    const auto count = static_cast<std::uint32_t>(cut.elements.size());
    if (entry.cost == unknown) memory.spend(count * sizeof(Element) + sizeof(Entry));
    entry = {entry.lower_bound, cut.cost, std::make_shared<Elements>(std::move(cut.elements)),
             count};
    return true;
  }
};

}  // namespace matlift::exact
