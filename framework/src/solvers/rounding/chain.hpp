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
  void renumber(ElementSpan origins);

  std::size_t length() const { return ends_.size() - 1; }
  ElementSpan prefix(std::size_t steps) const { return ElementSpan(elements_).first(ends_[steps]); }
  ElementSpan step(std::size_t number) const { return prefix(number).subspan(ends_[number - 1]); }
  Totals change(std::size_t steps) const { return sign() * Totals{costs_[steps], steps}; }

  /// Whether the steps so far are enough to decide the aim, so that a search may end.
  bool reaches(const Aim& aim) const {
    return sign() * aim.used(change(length())) > sign() * aim.amount;
  }

  /// The sets of a chain that gives back, from the other end, in a matroid of this rank without
  /// loops.
  Chain as_cutting(Costs costs, std::size_t rank) const;

  /// Offers `start` with the prefix that meets the goal best.
  void offer_to(Incumbent& best, const PlanDelta& start) const;

 private:
  std::int32_t sign() const { return kind_ == Kind::cutting ? 1 : -1; }
  /// The most steps that cost (for a budget) or gain (otherwise) at most `size`, in absolute value.
  std::size_t steps_within(bool is_budget, Wide size) const;
  /// The best number of steps among those that meet the aim. Absent if there is none.
  std::optional<std::size_t> steps_to_meet(const Aim& aim) const;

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
