#pragma once

#include <map>
#include <span>
#include <utility>
#include <vector>

#include <matlift/analysis/lightest_base.hpp>

namespace matlift {

/// What a Problem holds: elements with whole numbers, and a rule that gives a lightest solution for
/// any weights. Greedy is right only for a matroid, so the matroid is had only by as_matroid().
class Structure {
 public:
  explicit Structure(Instance numbers) : instance_(std::move(numbers)) {}
  virtual ~Structure() = default;

  std::size_t size() const { return instance_.size(); }
  std::span<const std::int64_t> weights() const { return instance_.weights(); }
  std::span<const std::int64_t> costs() const { return instance_.costs(); }
  std::span<const std::int64_t> limits() const { return instance_.limits(); }

  virtual Base lightest() const = 0;
  /// The number of elements in a solution.
  virtual std::size_t rank() const = 0;
  /// Of the lightest solutions after the plan, one with the most of the `preferred` elements.
  virtual Elements lightest_after(const Plan& plan, ElementSpan removed,
                                  const std::vector<bool>& preferred) const = 0;
  /// Pairs elements that only `before` holds with elements that only `after` holds, such that the
  /// exchanges, made in some order, each leave a solution. `after` may be the smaller.
  virtual std::map<Element, Element> exchanges(const std::vector<bool>& before,
                                               const std::vector<bool>& after) const = 0;

  /// For a question that is defined only on a matroid. Another structure throws InputError.
  virtual const Instance& as_matroid() const = 0;

 protected:
  Instance instance_;
};

/// Its solutions are a matroid's bases.
class MatroidStructure final : public Structure {
 public:
  using Structure::Structure;

  Base lightest() const override { return lightest_base(instance_); }
  std::size_t rank() const override;
  Elements lightest_after(const Plan& plan, ElementSpan removed,
                          const std::vector<bool>& preferred) const override;
  std::map<Element, Element> exchanges(const std::vector<bool>& before,
                                       const std::vector<bool>& after) const override;
  const Instance& as_matroid() const override { return instance_; }
};

}  // namespace matlift
