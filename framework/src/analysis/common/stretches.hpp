#pragma once

#include "analysis/common/packing.hpp"
#include "analysis/stretch.hpp"

namespace matlift::common {

/// The curve of the lightest common base, by one finished packing for each corner.
class PackedStretches final : public Stretches {
 public:
  /// All must outlive this. With a budget, the curve is right only as far as that.
  PackedStretches(const Instance& instance, const Rules& rules, std::optional<Rational> budget,
                  Observer& observer)
      : instance_(instance), rules_(rules), budget_(std::move(budget)), observer_(observer) {}

  std::optional<Stretch> next() override;
  std::pair<Stretch, Stretch> split(const Stretch& stretch) override;
  Elements free_elements() const override { return free_elements_; }

 private:
  Stretch start();
  /// The highest of the best plans at the price, or else the lowest.
  Tangent corner_at(const Rational& price, bool is_highest = true);

  const Instance& instance_;
  const Rules& rules_;
  std::optional<Rational> budget_;
  Observer& observer_;
  Elements free_elements_;
  Numbers numbers_;
  std::optional<Packing> packing_;
  Wide initial_ = 0;
  Wide total_cost_ = 0;
  std::optional<Rational> far_price_;
  std::optional<Tangent> last_;
  std::uint64_t count_ = 0;
};

}  // namespace matlift::common
