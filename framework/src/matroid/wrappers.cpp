#include "matroid/wrappers.hpp"

#include <atomic>
#include <utility>
#include <vector>

#include <matlift/core/detail/library_matroid.hpp>

#include "core/axioms/axioms.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

class OracleOnly final : public detail::LibraryMatroid {
 public:
  explicit OracleOnly(std::shared_ptr<const Matroid> matroid) : matroid_(std::move(matroid)) {}

  std::size_t size() const override { return matroid_->size(); }
  bool is_trusted() const override { return detail::is_trusted(*matroid_); }
  bool is_independent(ElementSpan set) const override { return matroid_->is_independent(set); }

 private:
  std::shared_ptr<const Matroid> matroid_;
};

class Hooked final : public detail::CapableMatroid<ComponentsCapability, ShoresCapability,
                                                   CheapestCutCapability, SwapsCapability> {
 public:
  Hooked(std::shared_ptr<const Matroid> matroid, std::function<void()> hook)
      : matroid_(std::move(matroid)), hook_(std::move(hook)) {}

  const Matroid& inner() const { return *matroid_; }
  std::size_t size() const override { return matroid_->size(); }
  bool is_independent(ElementSpan set) const override {
    hook_();
    return matroid_->is_independent(set);
  }
  bool withholds(std::string_view name) const override {
    return lacks<GreedyCapability, CircuitsCapability, MinorCapability, ComponentsCapability,
                 SweepCapability, ShoresCapability, CheapestCutCapability, SwapsCapability>(
        *matroid_, name);
  }

  Elements greedy(ElementSpan order) const override {
    return use<GreedyCapability>().greedy(order);
  }
  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    return use<CircuitsCapability>().circuits(independent, others);
  }
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    return std::make_unique<Hooked>(use<MinorCapability>().make_minor(kept, contracted), hook_);
  }
  std::vector<std::uint32_t> components() const override {
    return use<ComponentsCapability>().components();
  }
  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    return use<SweepCapability>().sweep(price, events, observer);
  }
  std::vector<ShorePair> shores() const override { return use<ShoresCapability>().shores(); }
  Elements cheapest_cut(std::span<const std::int64_t> costs, Observer& observer) const override {
    return use<CheapestCutCapability>().cheapest_cut(costs, observer);
  }
  Places swaps(ElementSpan order) const override { return use<SwapsCapability>().swaps(order); }
  Places evictions(ElementSpan order, PlaceSpan arrivals) const override {
    return use<SwapsCapability>().evictions(order, arrivals);
  }

 private:
  template <class Capability>
  const Capability& use() const {
    hook_();
    return dynamic_cast<const Capability&>(*matroid_);
  }

  std::shared_ptr<const Matroid> matroid_;
  std::function<void()> hook_;
};

}  // namespace

std::shared_ptr<const Matroid> oracle_only(std::shared_ptr<const Matroid> matroid) {
  return std::make_shared<OracleOnly>(std::move(matroid));
}

std::shared_ptr<const Matroid> hooked(std::shared_ptr<const Matroid> matroid,
                                      std::function<void()> hook) {
  return std::make_shared<Hooked>(std::move(matroid), std::move(hook));
}

std::shared_ptr<const Matroid> checked_at_first_call(std::shared_ptr<const Matroid> matroid) {
  if (detail::is_trusted(*matroid)) return matroid;
  // No lock, under which the matroid might wait for one of its own. Two threads may both check.
  const auto has_passed = std::make_shared<std::atomic<bool>>(false);
  return hooked(matroid, [matroid, has_passed] {
    if (*has_passed) return;
    check::require_axioms(*matroid);
    *has_passed = true;
  });
}

const Matroid& unhooked(const Matroid& matroid) {
  const auto* outer = dynamic_cast<const Hooked*>(&matroid);
  return outer != nullptr ? outer->inner() : matroid;
}

}  // namespace matlift
