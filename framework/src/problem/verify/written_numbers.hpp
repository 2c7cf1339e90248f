#pragma once

#include <optional>

#include "problem/plan_format.hpp"

namespace matlift {

/// A problem's numbers with all the digits that its file gives them, read from the cells again.
class WrittenNumbers {
 public:
  /// `problem` must outlive this.
  explicit WrittenNumbers(const Problem& problem);

  /// Whether a weight may differ from the problem's. Rounding that was asked for stands.
  bool has_other_weights() const { return weights_.has_value(); }
  Rational weight(Element element) const;
  Rational cost(Element element) const;
  /// The problem's own limit stands where it is higher, by the noise of a double.
  std::optional<Rational> limit(Element element) const;

 private:
  const Problem& problem_;
  std::optional<InputColumn> weights_;
  std::optional<InputColumn> costs_;
  std::optional<InputColumn> limits_;
};

}  // namespace matlift
