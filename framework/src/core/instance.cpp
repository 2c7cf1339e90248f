#include <utility>

#include <fmt/format.h>

#include <matlift/core/errors.hpp>
#include <matlift/core/instance.hpp>

#include "core/axioms/axioms.hpp"

namespace matlift {
namespace {

void require_length(std::string_view role, std::size_t length, std::size_t size) {
  if (length == size) return;
  throw InputError(
      fmt::format("there are {} {}s for {} elements; give one for each", length, role, size));
}

void require_range(std::string_view role, std::size_t row, std::int64_t value, std::int64_t least) {
  if (least <= value && value <= largest_number) return;
  throw InputError(row, fmt::format("the {} of element {} is {}; it must be from {} to {}", role,
                                    row, value, least, largest_number));
}

}  // namespace

Instance::Instance(std::shared_ptr<const Matroid> matroid, std::vector<std::int64_t> weights,
                   std::vector<std::int64_t> costs, std::vector<std::int64_t> limits)
    : matroid_(std::move(matroid)),
      weights_(std::move(weights)),
      costs_(std::move(costs)),
      limits_(std::move(limits)) {
  if (!matroid_) throw InputError("an instance needs a matroid");
  const std::size_t size = matroid_->size();
  if (size > largest_size) {
    throw InputError(fmt::format("{} elements are too many; the limit is {}", size, largest_size));
  }
  if (limits_.view.empty()) limits_ = Numbers(std::vector<std::int64_t>(size, no_limit));
  require_length("weight", weights_.view.size(), size);
  require_length("cost", costs_.view.size(), size);
  require_length("limit", limits_.view.size(), size);
  for (std::size_t row = 0; row < size; ++row) {
    require_range("weight", row, weights_.view[row], -largest_number);
    require_range("cost", row, costs_.view[row], 0);
    if (limits_.view[row] != no_limit) require_range("limit", row, limits_.view[row], 0);
  }
  check::require_axioms(*matroid_);
}

Instance Instance::view(std::shared_ptr<const Matroid> matroid,
                        std::span<const std::int64_t> weights, std::span<const std::int64_t> costs,
                        std::span<const std::int64_t> limits) {
  Instance instance;
  instance.matroid_ = std::move(matroid);
  instance.weights_.view = weights;
  instance.costs_.view = costs;
  instance.limits_.view = limits;
  return instance;
}

}  // namespace matlift
