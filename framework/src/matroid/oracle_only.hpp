#pragma once

#include <memory>
#include <utility>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/matroid.hpp>

namespace matlift {

/// Shows only another matroid's size and independence test, so that every fallback is used.
class OracleOnly final : public detail::LibraryMatroid {
 public:
  explicit OracleOnly(std::shared_ptr<const Matroid> matroid) : matroid_(std::move(matroid)) {}

  std::size_t size() const override { return matroid_->size(); }
  bool is_trusted() const override { return detail::is_trusted(*matroid_); }
  bool is_independent(ElementSpan set) const override { return matroid_->is_independent(set); }

 private:
  std::shared_ptr<const Matroid> matroid_;
};

inline std::shared_ptr<const Matroid> oracle_only(std::shared_ptr<const Matroid> matroid) {
  return std::make_shared<OracleOnly>(std::move(matroid));
}

}  // namespace matlift
