#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include <matlift/core/detail/checked.hpp>

#include "solvers/rounding/plan_delta.hpp"
#include "solvers/whole/minor.hpp"

namespace matlift::rounding {

/// Nested sets of elements, each one step larger than the last. Cutting the first j steps out of a
/// matroid lowers its rank by at least j. Giving the first j steps back, when all is cut, restores
/// at most j. Either way, what is not cut spans nothing that is.
class Chain {
 public:
  enum class Kind { cutting, giving_back };

  explicit Chain(Kind kind) : kind_(kind) {}
  /// Puts each element in its step, counted from 1, or leaves it out if that is 0. Linear time.
  Chain(Kind kind, std::span<const std::uint32_t> step_of, std::size_t length, Costs costs);

  void add(Element element, std::int64_t cost) {
    elements_.push_back(element);
    cost_ += cost;
  }
  void end_step() {
    ends_.push_back(static_cast<std::uint32_t>(elements_.size()));
    costs_.push_back(cost_);
  }
  void renumber(ElementSpan origins) { elements_ = picked(origins, elements_); }

  Kind kind() const { return kind_; }
  std::size_t length() const { return ends_.size() - 1; }
  ElementSpan prefix(std::size_t steps) const { return ElementSpan(elements_).first(ends_[steps]); }
  ElementSpan step(std::size_t number) const { return prefix(number).subspan(ends_[number - 1]); }
  Totals change(std::size_t steps) const { return sign() * Totals{costs_[steps], steps}; }

  /// Whether the steps so far are enough to decide the aim, so that a search may end.
  bool reaches(const Aim& aim) const {
    return sign() * aim.used(change(length())) > sign() * aim.amount;
  }

  /// The same sets from the other end, in a matroid of this rank without loops. A cutting chain
  /// must be as long as the rank.
  Chain reversed(Costs costs, std::size_t rank) const;

  /// Extends `start` towards the goal by prefixes on up to `copies` levels that are all alike, and
  /// offers the best outcome. Tries O(log length) ways to share.
  void offer_to(Incumbent& best, const PlanDelta& start, Wide copies = 1) const;

 private:
  std::int32_t sign() const { return kind_ == Kind::cutting ? 1 : -1; }
  /// The most steps that cost (for a budget) or gain (otherwise) at most `size`, in absolute value.
  std::size_t steps_within(bool is_budget, Wide size) const;
  /// The best number of steps among those that meet the aim. Absent if there is none.
  std::optional<std::size_t> steps_to_meet(const Aim& aim) const;
  /// Offers equal prefixes on all but one of `levels` levels, and what is then missing on the last.
  void offer_shared(Incumbent& best, const PlanDelta& start, Wide levels) const;

  Kind kind_;
  Elements elements_;
  Wide cost_ = 0;
  /// For each number of steps, the length and the cost of that prefix.
  std::vector<std::uint32_t> ends_ = {0};
  std::vector<Wide> costs_ = {0};
};

/// An aim that no chain of this kind reaches.
inline Aim whole_length(Chain::Kind kind) {
  return {false, kind == Chain::Kind::cutting ? largest_wide : -largest_wide};
}

}  // namespace matlift::rounding
