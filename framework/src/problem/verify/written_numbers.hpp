#pragma once

#include <algorithm>
#include <optional>

#include "problem/plan_format.hpp"

namespace matlift {

/// A problem's numbers with all the digits that its file gives them, read from the cells again.
class WrittenNumbers {
 public:
  /// `problem` must outlive this.
  explicit WrittenNumbers(const Problem& problem) : problem_(problem) {
    const auto open = [&](std::optional<InputColumn>& cells, const RoleSource& source) {
      if (source.column.empty()) return;
      cells.emplace(problem, about(problem).input.table.column(source.column));
    };
    if (about(problem).roles.has_rounded_weights) open(weights_, about(problem).roles.used.weight);
    open(costs_, about(problem).roles.used.cost);
    open(limits_, about(problem).roles.used.limit);
  }

  /// Whether a weight may differ from the problem's. Rounding that was asked for stands.
  bool has_other_weights() const { return weights_.has_value(); }
  Rational weight(Element element) const {
    if (!weights_) return problem_.weight(element);
    return weights_->number(element).value_or(0) * about(problem_).roles.used.weight.factor;
  }

  Rational cost(Element element) const {
    if (!costs_) return problem_.cost(element);
    return costs_->number(element).value_or(0) * about(problem_).roles.used.cost.factor;
  }

  /// The problem's own limit stands where it is higher, by the noise of a double.
  std::optional<Rational> limit(Element element) const {
    auto held = problem_.limit(element);
    if (!held) return held;
    const Source& given = about(problem_).options.limit;
    Rational own = given.constant().value_or(0);
    if (limits_)
      own = limits_->number(element).value_or(0) * about(problem_).roles.used.limit.factor;
    if (given.is_share()) own *= std::max(weight(element), -weight(element));
    return std::max(own, *held);
  }

 private:
  const Problem& problem_;
  std::optional<InputColumn> weights_;
  std::optional<InputColumn> costs_;
  std::optional<InputColumn> limits_;
};

}  // namespace matlift
