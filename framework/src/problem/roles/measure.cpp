#include <cmath>
#include <cstdlib>

#include <matlift/core/instance.hpp>

#include "problem/flags.hpp"
#include "problem/roles/steps.hpp"

namespace matlift {
namespace {

using Numbers = std::vector<read::Decimal>;

Rational absolute(const Rational& value) {
  return value < 0 ? -value : value;
}

/// The largest unit of which both are whole multiples.
Rational common_unit(const Rational& unit, const Rational& value) {
  return unit / (value / unit).denominator();
}

std::string step_text(const ProblemOptions& options) {
  return flags_of(options).at("step");
}

/// The decimal places in a step, so that weights keep at least as many.
int places_of(const ProblemOptions& options) {
  const auto step = options.step ? read::parse_decimal(lossless(*options.step), '.') : std::nullopt;
  return step ? step->places() : 0;
}

std::string too_large(const read::NumberRole& role, std::string_view text, const Rational& unit) {
  const std::string remedy =
      role.may_be_missing    ? "leave it out for no limit, or use a coarser " + option("step")
      : role.may_be_negative ? fmt::format("use larger units, or a coarser {} with {}",
                                           option("step"), option("round-weights"))
                             : "use larger units";
  return fmt::format("the {} {} is too large to hold exactly: the most is 2e18{}; {}", role.noun,
                     shown(text), unit == 1 ? "" : " units of " + unit.to_string(), remedy);
}

std::string uneven(std::string_view weight, const ProblemOptions& options) {
  return fmt::format(
      "the weight {} is not a multiple of {}; choose a step that divides every weight, or "
      "round the weights to it with {}",
      shown(weight), option("step", step_text(options)), option("round-weights"));
}

/// A whole constant, for every row.
std::vector<std::int64_t> repeat(const Rational& units, std::size_t rows,
                                 const read::NumberRole& role, const NumberSource& source,
                                 const Rational& unit) {
  if (absolute(units) > largest_number) throw InputError(too_large(role, source.text, unit));
  std::vector<std::int64_t> values(rows, static_cast<std::int64_t>(units.to_wide()));
  return values;
}

/// Each number in units. `on_inexact` hears of each row that had to be rounded.
template <class Callback>
std::vector<std::int64_t> count_units(const Numbers& numbers, const NumberSource& source,
                                      const read::NumberRole& role, const Rational& unit,
                                      read::Rounding rounding, Callback on_inexact) {
  const read::UnitCounter counter(unit / source.scale());
  std::vector<std::int64_t> values(numbers.size(), no_limit);
  for (std::size_t row = 0; row < numbers.size(); ++row) {
    if (numbers[row].missing) continue;
    const auto count = counter(numbers[row], rounding);
    if (!count) {
      const std::string_view text = source.column != nullptr ? (*source.column)[row] : source.text;
      throw InputError(row, too_large(role, text, unit));
    }
    if (!count->exact) on_inexact(row);
    values[row] = count->units;
  }
  return values;
}

bool fits(const Rational& size, const Rational& unit) {
  return size <= unit * largest_number;
}

std::string in_places(int places) {
  return counted(static_cast<std::uint64_t>(places), "decimal place");
}

/// Chooses the unit of weights and limits, and counts both in it.
class WeightScale {
 public:
  WeightScale(const read::Input& input, const RoleColumns& roles, const ProblemOptions& options,
              Roles& assigned)
      : weight_(roles.weight),
        limit_(roles.limit),
        options_(options),
        rows_(input.table.size()),
        step_(options.step),
        warnings_(assigned.warnings),
        weights_(weight_.numbers(read::weight_role, input, assigned.notes)) {
    if (limit_.column != nullptr && !limit_.column->text().empty())
      limits_ = limit_.numbers(read::limit_role, input, assigned.notes);
    remove_noise_from_limits();
    largest_ = largest_size();
    // Rounding twice could cross a half.
    if (!may_round()) assigned.has_rounded_weights = round_weights();
    unit_ = step_ ? *step_ : default_step(read::most_places(weights_));
    if (options.continuous) refine_unit();
  }

  const Rational& unit() const { return unit_; }

  std::vector<std::int64_t> weights() const {
    std::size_t rounded = 0;
    auto values = weight_.constant ? constant_weights(rounded) : column_weights(rounded);
    if (rounded > 0)
      warn_of_rounding(rounded, "weight", "to the nearest multiple of " + step_text(options_));
    return values;
  }

  std::vector<std::int64_t> limits(const std::vector<std::int64_t>& weights) const {
    if (limits_.empty() && !limit_.constant) return {};
    RowNumbers lowered;
    const auto note = [&](std::size_t row) { lowered.push_back(static_cast<std::uint32_t>(row)); };
    std::vector<std::int64_t> values;
    if (limit_.column != nullptr) {
      values = count_units(limits_, limit_, read::limit_role, unit_, read::Rounding::down, note);
    } else if (limit_.share) {
      values = shares(weights, note);
    } else {
      const Rational units = *limit_.constant / unit_;
      values = repeat(units.floor(), rows_, read::limit_role, limit_, unit_);
      if (!units.is_whole()) lowered = all_rows(rows_);
    }
    const auto vanished = static_cast<std::size_t>(
        std::ranges::count(lowered, 0, [&](std::size_t row) { return values[row]; }));
    if (is_unit_coarse_ && !lowered.empty()) {
      warn_of_rounding(lowered.size(), "limit", "down to a multiple of " + lossless(unit_),
                       vanished);
    } else if (vanished > 0 && !options_.continuous) {
      warnings_.push_back(
          fmt::format("{} below the step of {} cannot be used; a finer {} or {} would use them",
                      counted(vanished, "limit"), step_ ? step_text(options_) : lossless(unit_),
                      option("step"), option("continuous")));
    }
    return values;
  }

 private:
  void warn_of_rounding(std::size_t count, std::string_view noun, const std::string& how,
                        std::size_t vanished = 0) const {
    if (count == 0) return;
    warnings_.push_back(fmt::format("rounded {} {}{}", counted(count, noun), how,
                                    vanished == 0 ? "" : fmt::format(" ({} became 0)", vanished)));
  }

  bool may_round() const { return step_ && options_.round_weights; }

  /// Or else a limit of 2.9999999999999996 would allow two steps, and not three.
  void remove_noise_from_limits() {
    std::size_t changed = 0;
    std::string example;
    for (std::size_t row = 0; row < rows_ && !limits_.empty(); ++row) {
      const auto clean = limits_[row].without_noise();
      if (!clean) continue;
      limits_[row] = *clean;
      if (changed++ > 0) continue;
      example = fmt::format("{} to {}", shown((*limit_.column)[row]), lossless(clean->value()));
    }
    warn_of_rounding(changed, "limit", "by the noise of floating point, such as " + example);
  }

  /// Of the weights and the limits, which share a unit.
  Rational largest_size() const {
    const Rational weight = weight_.constant ? absolute(*weight_.constant)
                                             : read::largest_absolute(weights_) * weight_.scale();
    const Rational limit = limit_.constant ? *limit_.constant * (limit_.share ? weight : 1)
                                           : read::largest_absolute(limits_) * limit_.scale();
    return std::max(weight, limit);
  }

  /// The finest decimal place that a weight can have, if its cell has so many places.
  Rational default_step(int places) const {
    const Rational grain = weight_.constant.value_or(power_of_ten(-places) * weight_.factor);
    const std::string text = weight_.constant ? weight_.text : lossless(grain);
    const auto decimal = read::parse_decimal(trim(text), '.');
    return common_unit(power_of_ten(decimal ? -decimal->places() : 0), grain);
  }

  /// To the usual places, or to as many as fit. Returns whether that changed one.
  bool round_weights() {
    int places = std::max(places_of(options_), read::usual_places(weights_));
    const int most = read::most_places(weights_);
    while (!step_ && places > 0 && !fits(largest_, default_step(std::min(places, most)))) --places;
    if (limit_.share && most > places) unrounded_ = weights_;
    std::size_t changed = 0;
    std::size_t vanished = 0;
    for (read::Decimal& number : weights_) {
      if (number.places() < places || (number.places() == places && !number.cut)) continue;
      number = number.rounded(places);
      ++changed;
      if (number.digits == 0) ++vanished;
    }
    warn_of_rounding(changed, "weight", "to " + in_places(places), vanished);
    return changed > 0;
  }

  /// Without a step the unit holds every digit of the limits, or as many as fit.
  void refine_unit() {
    const Rational grain = limit_.constant
                               ? *limit_.constant * (limit_.share ? unit_ : 1)
                               : power_of_ten(-read::most_places(limits_)) * limit_.scale();
    const Rational fine = common_unit(unit_, grain);
    is_unit_coarse_ = !fits(largest_, fine);
    if (!is_unit_coarse_) unit_ = fine;
    while (is_unit_coarse_ && fits(largest_, unit_ / 10)) unit_ /= 10;
    is_unit_coarse_ |= std::ranges::any_of(limits_, &read::Decimal::cut);
  }

  std::vector<std::int64_t> column_weights(std::size_t& rounded) const {
    const auto on_inexact = [&](std::size_t row) {
      const std::string_view cell = (*weight_.column)[row];
      if (!step_) throw InputError(row, too_large(read::weight_role, cell, unit_));
      if (!may_round()) throw InputError(row, uneven(cell, options_));
      ++rounded;
    };
    return count_units(weights_, weight_, read::weight_role, unit_, read::Rounding::nearest,
                       on_inexact);
  }

  std::vector<std::int64_t> constant_weights(std::size_t& rounded) const {
    const Rational units = *weight_.constant / unit_;
    if (!units.is_whole()) {
      if (!may_round()) throw InputError(uneven(weight_.text, options_));
      rounded = rows_;
    }
    const Rational size = (absolute(units) + Rational(1, 2)).floor();
    return repeat(units < 0 ? -size : size, rows_, read::weight_role, weight_, unit_);
  }

  /// A share of a weight that was rounded up would be a limit that was rounded up.
  template <class Callback>
  std::vector<std::int64_t> shares(const std::vector<std::int64_t>& weights,
                                   Callback on_inexact) const {
    if (*limit_.constant == 0) return std::vector<std::int64_t>(rows_);
    Numbers sizes(rows_);
    for (std::size_t row = 0; row < rows_; ++row) {
      sizes[row] = unrounded_.empty()
                       ? read::Decimal{static_cast<std::uint64_t>(std::abs(weights[row]))}
                       : unrounded_[row].without_noise().value_or(unrounded_[row]);
      sizes[row].negative = false;
    }
    NumberSource scaled = limit_;
    scaled.factor = *limit_.constant * (unrounded_.empty() ? unit_ : weight_.scale());
    return count_units(sizes, scaled, read::limit_role, unit_, read::Rounding::down, on_inexact);
  }

  const NumberSource& weight_;
  const NumberSource& limit_;
  const ProblemOptions& options_;
  std::size_t rows_;
  std::optional<Rational> step_;
  std::vector<std::string>& warnings_;
  Numbers weights_;
  Numbers limits_;
  /// The weights as written, if they were rounded and the limits are shares of them.
  Numbers unrounded_;
  Rational largest_;
  Rational unit_;
  /// The problem is continuous, but the limits have more digits than fit.
  bool is_unit_coarse_ = false;
};

/// No positive cost moves by more than 10 to the minus this of itself.
constexpr int sure_cost_digits = 6;

/// The places with which the cost of raising every element as far as can matter stays well inside
/// 128 bits. It is only an estimate, since the solvers check their own sums.
int places_for_totals(const Numbers& costs, const Roles& assigned) {
  // A hundredth of what fits. An element without a limit can take a budget of any size, and so
  // gets a million times the room.
  const bool is_endless =
      assigned.limits.empty() || std::ranges::count(assigned.limits, no_limit) > 0;
  const double largest_total = is_endless ? 1e30 : 1e36;
  double top = 0;
  for (std::size_t row = 0; row < costs.size(); ++row) {
    const bool is_limited = !assigned.limits.empty() && assigned.limits[row] != no_limit;
    top = std::max(top, static_cast<double>(std::abs(assigned.weights[row]) +
                                            (is_limited ? assigned.limits[row] : 0)));
  }
  const double total =
      read::largest_absolute(costs).to_double() * static_cast<double>(costs.size()) * 2 * (top + 1);
  return static_cast<int>(std::clamp(std::log10(largest_total / total), 0.0, 1000.0));
}

/// Every place in use, or as many as fit.
int cost_places(const Numbers& costs, const Roles& assigned) {
  int places = read::most_places(costs);
  if (places == 0) return 0;
  int needed = 0;
  for (const read::Decimal& cost : costs) {
    if (cost.places() > needed)
      needed = std::max(needed, std::min(cost.places(), sure_cost_digits - cost.magnitude()));
  }
  places = std::min(places, std::max(needed, places_for_totals(costs, assigned)));
  const Rational largest = read::largest_absolute(costs);
  while (places > 0 && !fits(largest, power_of_ten(-places))) --places;
  return places;
}

void refuse_moved_cost(const Numbers& costs, const Column& column, std::size_t row, int places) {
  if (costs[row].magnitude() + places >= sure_cost_digits) return;
  const Rational units = costs[row].value() * power_of_ten(places);
  if ((units.ceil() - units) * power_of_ten(sure_cost_digits) <= units) return;
  refuse_row(row,
             "the cost {} is too small to hold beside the largest, {}, which leaves room for "
             "{}; write 0 if it is free, or round it",
             shown(column[row]), lossless(read::largest_absolute(costs)), in_places(places));
}

}  // namespace

void measure_weights(const read::Input& input, const RoleColumns& roles,
                     const ProblemOptions& options, Roles& assigned) {
  const WeightScale scale(input, roles, options, assigned);
  assigned.units.weight_unit = scale.unit();
  assigned.weights = scale.weights();
  assigned.limits = scale.limits(assigned.weights);
}

void measure_costs(const read::Input& input, const NumberSource& cost,
                   const ProblemOptions& options, Roles& assigned) {
  Rational& unit = assigned.units.cost_unit;
  if (cost.constant) {
    unit = 1 / cost.constant->denominator();
    assigned.costs =
        repeat(cost.constant->numerator(), input.table.size(), read::cost_role, cost, unit);
    return;
  }
  const Numbers numbers = cost.numbers(read::cost_role, input, assigned.notes);
  const int places = cost_places(numbers, assigned);
  unit = power_of_ten(-places) * cost.scale();
  std::vector<std::size_t> raised;
  assigned.costs = count_units(numbers, cost, read::cost_role, unit, read::Rounding::up,
                               [&](std::size_t row) { raised.push_back(row); });
  if (raised.empty()) return;
  for (const std::size_t row : raised) {
    if (reading_of(options) != Model::Reading::cells)
      refuse_moved_cost(numbers, *cost.column, row, places);
  }
  assigned.warnings.push_back(
      fmt::format("rounded {} up to {}", counted(raised.size(), "cost"), in_places(places)));
}

}  // namespace matlift
