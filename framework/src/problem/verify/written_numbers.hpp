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
    if (about(problem).roles.has_rounded_weights) weights_.emplace(problem, *used_.weight.column);
    if (used_.cost.column != nullptr) costs_.emplace(problem, *used_.cost.column);
    if (used_.limit.column != nullptr) limits_.emplace(problem, *used_.limit.column);
  }

  /// Whether a weight may differ from the problem's. Rounding that was asked for stands.
  bool has_other_weights() const { return weights_.has_value(); }
  Rational weight(Element element) const {
    if (!weights_) return problem_.weight(element);
    return weights_->number(element).value_or(0) * used_.weight.factor;
  }

  Rational cost(Element element) const {
    if (!costs_) return problem_.cost(element);
    return costs_->number(element).value_or(0) * used_.cost.factor;
  }

  /// The problem's own limit stands where it is higher, by the noise of a double.
  std::optional<Rational> limit(Element element) const {
    auto held = problem_.limit(element);
    if (!held) return held;
    Rational own = used_.limit.constant.value_or(0);
    if (limits_) own = limits_->number(element).value_or(0) * used_.limit.factor;
    if (used_.limit.share) own *= std::max(weight(element), -weight(element));
    return std::max(own, *held);
  }

 private:
  const Problem& problem_;
  const RoleColumns& used_ = about(problem_).roles.used;
  std::optional<InputColumn> weights_;
  std::optional<InputColumn> costs_;
  std::optional<InputColumn> limits_;
};

}  // namespace matlift
