/// Nested sweeps: the curve as a row of stretches, each of which a sweep of its own window splits.
///
/// This is the parametric search of Eisner and Severance, "Mathematical techniques for efficient
/// record segmentation in large shared databases", J. ACM 23 (1976): at most two sweeps for each
/// corner. The plans are nested, so an element is in a stretch's window only if it moves within
/// that stretch, and all the windows at one depth together are little larger than the instance.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include "analysis/window.hpp"

namespace matlift {

/// A point of the curve, and a price at which no plan is better.
struct Tangent {
  Totals totals;
  Rational price;
};

/// A window, with the corner that a sweep found in it.
struct Swept {
  std::shared_ptr<const Window> window;
  Corner corner;
};

/// The part of the curve between two known points, which may coincide.
struct Stretch {
  enum class Side { below, above };

  Tangent lo;
  Tangent hi;
  /// The stretch's window is this side of that corner. It is built only if the stretch is split.
  std::shared_ptr<const Swept> parent;
  Side side = Side::below;

  bool is_point() const { return lo.totals == hi.totals; }
  /// The average price. If the stretch is straight, the price at which all of it is bought.
  Rational chord_price() const;
  /// Whether it is known to hide no corner.
  bool is_straight() const { return chord_price() == hi.price; }
};

/// Past the first stretch, prices rise, and each chord's lies between those at its ends. Throws
/// MatroidError if not.
Stretch checked(Stretch stretch);

/// Makes the stretches of one curve. Its calls throw Stopped when the observer asks.
class Stretches {
 public:
  virtual ~Stretches() = default;

  /// The next stretch from the left, or nothing after the last. The first is what price 0 buys. If
  /// the curve has a ray, the last stretch ends somewhere on it.
  virtual std::optional<Stretch> next() = 0;

  /// Sweeps at the chord's price of a stretch that is not known to be straight. If it was straight
  /// after all, the first half is all of it, and now known to be so.
  virtual std::pair<Stretch, Stretch> split(const Stretch& stretch) = 0;

  /// The price of the ray, once next() has returned the stretch that reaches it.
  const std::optional<Rational>& ray_price() const { return ray_price_; }
  /// If that was the first stretch: the elements that rise for ever.
  virtual Elements free_elements() const = 0;

 protected:
  std::optional<Rational> ray_price_;
};

/// Prices grow from left to right, so the costly sweeps at high prices get what the others have
/// left.
class NestedSweeps final : public Stretches {
 public:
  /// The instance must outlive this. The first price after 0 is at least `first_price`.
  NestedSweeps(const Instance& instance, Observer& observer, const Rational& first_price = 0);

  std::optional<Stretch> next() override;
  std::pair<Stretch, Stretch> split(const Stretch& stretch) override;
  Elements free_elements() const override;

  /// As split(), but for a search that needs every corner, at the price of one run of levels. Where
  /// a giant set rises a level at a time, one sweep then finds a corner and proves its price.
  /// Several threads may call it at once, each with an observer of its own.
  std::pair<Stretch, Stretch> split_at_run(const Stretch& stretch, Observer& observer) const;

 private:
  std::shared_ptr<const Swept> sweep(std::shared_ptr<const Window> window, const Rational& price,
                                     Observer& observer, Level held = never) const;
  Window window_of(const Stretch& stretch) const;
  std::pair<Stretch, Stretch> split_at(const Stretch& stretch, Window window, const Rational& price,
                                       Observer& observer, Level held = never) const;
  /// From a corner with a ray, down to the least price that has one.
  std::shared_ptr<const Swept> descend_to_ray(std::shared_ptr<const Swept> swept, Rational& price);
  Rational next_price() const;

  const Instance& instance_;
  Observer& observer_;
  Wide total_cost_ = 0;
  Rational first_price_;
  mutable std::atomic<std::uint64_t> sweep_count_ = 0;

  std::optional<Stretch> last_;
  Rational growth_ = 2;
};

}  // namespace matlift
