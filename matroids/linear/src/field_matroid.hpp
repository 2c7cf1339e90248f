#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

#include <fmt/format.h>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/linear/linear_matroid.hpp>

#include "fields.hpp"

namespace matlift::linear {

/// What every linear matroid offers. Its minors refer to no other matroid.
class LinearMatroid : public detail::CapableMatroid<> {
 public:
  virtual std::unique_ptr<LinearMatroid> linear_minor(ElementSpan kept,
                                                      ElementSpan contracted) const = 0;
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const final {
    return linear_minor(kept, contracted);
  }
};

template <class Number>
std::size_t common_length(const std::vector<std::vector<Number>>& vectors) {
  for (std::size_t row = 0; row < vectors.size(); ++row) {
    if (vectors[row].size() == vectors[0].size()) continue;
    throw InputError(row, fmt::format("the vector has length {}; expected {}, like the first",
                                      vectors[row].size(), vectors[0].size()));
  }
  return vectors.empty() ? 0 : vectors[0].size();
}

/// `size` vectors of `dimension` entries. `residue` gives a row's entry in a column, below the
/// prime.
std::unique_ptr<LinearMatroid> make_field_matroid(
    Word prime, std::size_t size, std::size_t dimension,
    const std::function<Word(std::size_t row, std::size_t column)>& residue);

}  // namespace matlift::linear
