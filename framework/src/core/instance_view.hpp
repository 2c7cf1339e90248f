#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include <matlift/core/instance.hpp>

namespace matlift {

struct InstanceView {
  /// An instance that views three full lists, which must outlive it; a copy owns its numbers. They
  /// and the matroid have passed the constructor's checks before.
  static Instance of(std::shared_ptr<const Matroid> matroid, std::span<const std::int64_t> weights,
                     std::span<const std::int64_t> costs, std::span<const std::int64_t> limits);
};

}  // namespace matlift
