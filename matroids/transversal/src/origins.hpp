#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "slot_matroid.hpp"

namespace matlift::transversal {

/// For each slot, the slots from which load could move to it.
class Origins {
 public:
  /// `list_moves` is called twice, with a function to call for each move: add_move(from, to).
  template <class ListMoves>
  Origins(std::size_t slot_count, const ListMoves& list_moves) : starts_(slot_count + 1, 0) {
    list_moves([&](Slot /*from*/, Slot to) { ++starts_[to]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    slots_.resize(starts_.back());
    list_moves([&](Slot from, Slot to) { slots_[--starts_[to]] = from; });
  }

  std::span<const Slot> of(Slot slot) const {
    return {slots_.data() + starts_[slot], slots_.data() + starts_[slot + 1]};
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Slot> slots_;
};

}  // namespace matlift::transversal
