#pragma once

#include <map>
#include <span>
#include <utility>
#include <vector>

#include <matlift/analysis/common_bases.hpp>

#include "host/selection.hpp"

namespace matlift {

/// What a Problem holds: elements with whole numbers, and a rule that gives a lightest solution for
/// any weights. Greedy is right only for a matroid, so a question must ask for one by name.
class Structure {
 public:
  explicit Structure(Instance numbers) : instance_(std::move(numbers)) {}
  virtual ~Structure() = default;

  std::size_t size() const { return instance_.size(); }
  std::span<const std::int64_t> weights() const { return instance_.weights(); }
  std::span<const std::int64_t> costs() const { return instance_.costs(); }
  std::span<const std::int64_t> limits() const { return instance_.limits(); }

  /// Throws Stopped if the observer asks, and the work is long.
  virtual Base lightest(Observer& observer) const = 0;
  Base lightest() const { return lightest(detail::no_observer); }
  /// By the selection's solver.
  virtual Result solve(const host::Selection& selection, const Goal& goal,
                       Observer& observer) const = 0;
  virtual Curve curve(const CurveOptions& options, Observer& observer) const = 0;
  /// Of the lightest solutions after the plan, one with the most of the `preferred` elements.
  virtual Elements lightest_after(const Plan& plan, ElementSpan removed,
                                  const std::vector<bool>& preferred) const = 0;
  /// Pairs elements that only `before` holds with elements that only `after` holds, such that the
  /// exchanges, made in some order, each leave a solution. `after` may be the smaller.
  virtual std::map<Element, Element> exchanges(const std::vector<bool>& before,
                                               const std::vector<bool>& after) const = 0;

  /// For a question that is defined only on a matroid. Another structure throws InputError.
  virtual const Instance& as_matroid() const = 0;
  const Instance& without_quotas() const { return instance_; }

 protected:
  Instance instance_;
};

/// Its solutions are a matroid's bases.
class MatroidStructure final : public Structure {
 public:
  using Structure::Structure;

  Base lightest(Observer& observer) const override;
  Result solve(const host::Selection& selection, const Goal& goal,
               Observer& observer) const override;
  Curve curve(const CurveOptions& options, Observer& observer) const override;
  Elements lightest_after(const Plan& plan, ElementSpan removed,
                          const std::vector<bool>& preferred) const override;
  std::map<Element, Element> exchanges(const std::vector<bool>& before,
                                       const std::vector<bool>& after) const override;
  const Instance& as_matroid() const override { return instance_; }
};

/// Its solutions are the common bases of a matroid and quotas.
class CommonBaseStructure final : public Structure {
 public:
  /// The quotas must outlive this.
  CommonBaseStructure(Instance numbers, const Quotas& quotas)
      : Structure(std::move(numbers)), quotas_(quotas) {}

  Base lightest(Observer& observer) const override;
  Result solve(const host::Selection& selection, const Goal& goal,
               Observer& observer) const override;
  Curve curve(const CurveOptions& options, Observer& observer) const override;
  /// No question about common bases removes elements.
  Elements lightest_after(const Plan& plan, ElementSpan removed,
                          const std::vector<bool>& preferred) const override;
  /// None, since two common bases may differ by a whole cycle of exchanges and by no single one.
  std::map<Element, Element> exchanges(const std::vector<bool>& /*before*/,
                                       const std::vector<bool>& /*after*/) const override {
    return {};
  }
  const Instance& as_matroid() const override;

 private:
  const Quotas& quotas_;
};

}  // namespace matlift
