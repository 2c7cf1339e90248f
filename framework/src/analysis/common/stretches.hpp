#pragma once

#include <algorithm>

#include "analysis/common/bases.hpp"
#include "analysis/common/packing.hpp"
#include "analysis/common/search.hpp"
#include "analysis/price/terms.hpp"
#include "analysis/stretch.hpp"

namespace matlift::common {

/// The curve of the lightest common base, by one finished packing for each corner.
class PackedStretches final : public Stretches {
 public:
  /// All must outlive this. With a budget, the curve is right only as far as that.
  PackedStretches(const Instance& instance, const Rules& rules, std::optional<Rational> budget,
                  Observer& observer)
      : instance_(instance), rules_(rules), budget_(std::move(budget)), observer_(observer) {}

  std::optional<Stretch> next() override {
    if (!last_) return start();
    if (ray_price_ || last_->price >= total_cost_) return std::nullopt;
    const Tangent lo = *last_;
    // Doubling up to 16, and then faster.
    const Rational price =
        std::min(std::max(2 * lo.price, lo.price * lo.price / 8) + 1, Rational(total_cost_));
    if (far_price_ && price >= *far_price_) {
      ray_price_ = far_price_;
      const Price step = to_price(*far_price_);
      last_ = {corner_at(*far_price_, false).totals + Totals{step.p, step.q}, *far_price_};
    } else {
      last_ = corner_at(price);
    }
    return checked({lo, *last_, nullptr});
  }

  std::pair<Stretch, Stretch> split(const Stretch& stretch) override {
    const Tangent middle = corner_at(stretch.chord_price());
    if (middle.totals == stretch.lo.totals) throw MatroidError("a sweep missed a corner");
    return {checked({stretch.lo, middle, nullptr}), checked({middle, stretch.hi, nullptr})};
  }

  Elements free_elements() const override { return free_elements_; }

 private:
  Stretch start() {
    free_elements_ = endless(instance_, rules_, true, observer_);
    if (!free_elements_.empty()) {
      ray_price_ = 0;
      return {};
    }
    if (!budget_ && !endless(instance_, rules_, false, observer_).empty()) {
      const Numbers far = far_numbers(instance_, rules_);
      Search search(rules_, far, Goal::increase(0), observer_);
      search.run();
      far_price_ = search.price;
    }
    // No corner has a raise above the weight of a path of exchanges.
    const Goal reach = budget_ ? Goal::budget(*budget_)
                               : Goal::increase(Rational(most_increase(instance_, rules_)) * 2);
    numbers_ = numbers_for(instance_, rules_, reach, observer_);
    packing_.emplace(rules_, numbers_, observer_);
    initial_ = lightest(instance_, rules_, {}, observer_).weight.to_wide();
    total_cost_ = total_cost_of(numbers_.costs);
    last_ = {corner_at({lowest_price.p, lowest_price.q}).totals, 0};
    return {{}, *last_, nullptr};
  }

  /// The highest of the best plans at the price, or else the lowest.
  Tangent corner_at(const Rational& price, bool is_highest = true) {
    const std::size_t most = most_gain(rules_);
    const Rational nudge = (is_highest ? 1 : -1) / (price.denominator() * Wide{most + 1});
    const Totals totals =
        packing_->best_at(equivalent_price(price + nudge, total_cost_, most)).totals;
    observer_.on_progress({"curve", ++count_});
    return {{totals.cost, totals.increase - initial_}, price};
  }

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
