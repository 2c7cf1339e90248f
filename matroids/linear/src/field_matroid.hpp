#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include <matlift/core/capabilities.hpp>
#include <matlift/core/detail/library_matroid.hpp>

#include "fields.hpp"

namespace matlift::linear {

/// What every linear matroid offers. Its minors refer to no other matroid.
class LinearMatroid : public detail::LibraryMatroid,
                      public GreedyCapability,
                      public CircuitsCapability,
                      public MinorCapability,
                      public SweepCapability {
 public:
  virtual std::unique_ptr<LinearMatroid> linear_minor(ElementSpan kept,
                                                      ElementSpan contracted) const = 0;
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const final {
    return linear_minor(kept, contracted);
  }
};

/// `residues` holds `size` vectors of `dimension` entries, one after another, each below the prime.
std::unique_ptr<LinearMatroid> make_field_matroid(Word prime, std::size_t size,
                                                  std::size_t dimension, RowView residues);

/// Each vector has `dimension` entries.
std::unique_ptr<Matroid> make_rational_matroid(const std::vector<std::vector<Rational>>& vectors,
                                               std::size_t dimension);

}  // namespace matlift::linear
