/// The questions about every budget at once. Both take raises as continuous.
#pragma once

#include <matlift/analysis/critical.hpp>
#include <matlift/analysis/curve.hpp>
#include <matlift/problem/model.hpp>

namespace matlift {

struct CurveAnswer : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  /// The question whose plans the points are. Their `increase` is in its direction.
  const Model* model = &model_of("solve");
  CurveOptions options;
  Curve curve;
  /// The lightest base's weight before any raise.
  Rational initial;

  Rational final_weight(std::size_t point) const {
    return initial + curve.points[point].increase * model->direction;
  }
  /// The cost of a unit of increase from a point to the next; for the last, the final price.
  std::optional<Rational> price_after(std::size_t point) const;
};

/// Throws InputError for a model that has none.
CurveAnswer curve(const Problem& problem, const CurveOptions& options = {},
                  const RunOptions& run = {}, const Model& model = model_of("solve"));

struct CriticalAnswer : BasicAnswer {
  using BasicAnswer::BasicAnswer;

  Critical critical;

  bool is_unbounded() const { return critical.final_price == Rational(0); }
};

CriticalAnswer critical(const Problem& problem, const RunOptions& run = {});

}  // namespace matlift
