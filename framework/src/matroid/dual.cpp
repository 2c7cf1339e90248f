// The dual's rank is r*(A) = |A| + r(E - A) - r(E) (Whitney). Each question is at most three for
// the primal, and linear time besides.
#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include <boost/integer/mod_inverse.hpp>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/matroid/constructions.hpp>
#include <matlift/matroid/fallbacks.hpp>

#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// The largest load that an event's cost can stand for, and the largest p of a Price.
constexpr Wide largest_cost = std::numeric_limits<std::int64_t>::max() / 2;
constexpr Wide largest_p = (Wide{1} << 94) - 1;

/// A higher price, such that no fraction with a denominator up to `size` lies in between or equals
/// it: a Farey neighbour. Ties occur only at such fractions. Absent if its p would pass `most`.
std::optional<Price> price_just_above(const Price& price, std::size_t size, Wide most) {
  const Wide whole = price.p / price.q;
  auto p = static_cast<std::int64_t>(price.p % price.q);
  auto q = static_cast<std::int64_t>(price.q);
  const std::int64_t common = std::gcd(p, q);
  p /= common;
  q /= common;
  Wide denominator = q == 1 ? 0 : q - boost::integer::mod_inverse(p, q);
  const Wide least = Wide{size} + 2;
  if (denominator < least) denominator += (least - denominator + q - 1) / q * q;
  if (whole >= most / denominator) return std::nullopt;
  return Price{whole * denominator + (p * denominator + 1) / q, denominator};
}

/// The primal's events, at the price p/1. Each has its load as its cost too, as far as that fits.
struct Reversed {
  std::vector<Event> events;
  std::vector<Wide> loads;
};

/// The primal's level 0 is the last level, and its level i undoes the i-th from the end.
Reversed reversed_events(std::size_t size, const Price& price, std::span<const Event> events,
                         Level level_count) {
  const Wide unbounded = price.p + 1;
  Reversed reversed;
  const auto add = [&](Element element, Level level, Wide load) {
    const auto cost = static_cast<std::int64_t>(std::min(load, largest_cost));
    reversed.events.push_back({element, level, load == unbounded ? Event::unbounded : cost});
    reversed.loads.push_back(load);
  };
  std::vector<Wide> room(size, unbounded);  // Until the element arrives.
  Level level = level_count + 1;
  for (std::size_t index = 0; index < events.size(); ++index) {
    const Event& event = events[index];
    if (index == 0 || events[index - 1].level != event.level) --level;
    const bool is_first = room[event.element] == unbounded;
    const Wide before = is_first ? price.p : room[event.element];
    const Wide taken = std::min(before, event.load(price));
    room[event.element] = before - taken;
    if (is_first || taken > 0) add(event.element, level, is_first ? unbounded : taken);
  }
  for (Element element = 0; element < size; ++element) {
    if (room[element] > 0) add(element, 0, room[element]);
  }
  std::ranges::reverse(reversed.events);
  std::ranges::reverse(reversed.loads);
  return reversed;
}

/// Its bases are what the primal's leave out, and contracting in one is deleting in the other.
class Dual final : public detail::CapableMatroid<ComponentsCapability> {
 public:
  explicit Dual(std::shared_ptr<const Matroid> primal)
      : primal_(std::move(primal)), primal_rank_(rank(*primal_)) {}

  const std::shared_ptr<const Matroid>& primal() const { return primal_; }
  std::size_t size() const override { return primal_->size(); }
  bool is_trusted() const override { return detail::is_trusted(*primal_); }

  bool is_independent(ElementSpan set) const override {
    return rank(*primal_, complement(set, size())) == primal_rank_;
  }

  // The first base in an order is what the primal's first in the reverse order leaves out.
  Elements greedy(ElementSpan order) const override {
    Elements reversed = complement(order, size());
    reversed.insert(reversed.end(), order.rbegin(), order.rend());
    const std::vector<bool> in_base = membership(matlift::greedy(*primal_, reversed), size());
    return filtered(order, [&](Element element) { return !in_base[element]; });
  }

  // The set spans the coloops of the primal without it. The circuit of one holds the deleted
  // elements whose circuits in the primal pass over it.
  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    const Elements kept = joined(others, independent);
    const std::unique_ptr<Matroid> minor =
        matlift::make_minor(*primal_, kept, complement(kept, size()));
    const Elements base = matlift::greedy(*minor, numbers_below(others.size()));
    const Elements rest = complement(base, kept.size());

    std::vector<Circuit> found(others.size());
    for (const Element member : base) found[member].emplace();
    const std::vector<Elements> primal_circuits = fundamental_circuits(*minor, base, rest);
    for (std::size_t index = 0; index < rest.size(); ++index) {
      for (const Element member : primal_circuits[index]) {
        Circuit& circuit = found[member];
        if (rest[index] < others.size()) circuit.reset();
        if (circuit) circuit->push_back(kept[rest[index]]);
      }
    }
    return found;
  }

  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    return std::make_unique<Dual>(
        matlift::make_minor(*primal_, kept, complement(joined(kept, contracted), size())));
  }

  std::vector<std::uint32_t> components() const override { return matlift::components(*primal_); }

  // By the dual's rank, A minimises p r*(A) + load(E - A) exactly when B = E - A minimises p r(B) +
  // room(E - B), where an element's room is p less its load. Room shrinks as the levels rise, so
  // the primal is swept from the last level down to the first.
  //
  // That sweep finds the smallest B, and so the largest A. At a price just above the given one
  // there are no ties but over elements without load, and the largest A is the span of the
  // smallest.
  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    const bool takes_loads = capability<detail::ResumedSweep>(*primal_) != nullptr;
    const std::optional<Price> above =
        price_just_above(price, size(), takes_loads ? largest_p : largest_cost);
    if (!above) return fallback::sweep(*this, price, events, observer);
    std::vector<Level> distinct_levels = mapped(events, [](const Event& it) { return it.level; });
    distinct_levels.erase(std::unique(distinct_levels.begin(), distinct_levels.end()),
                          distinct_levels.end());
    const auto level_count = static_cast<Level>(distinct_levels.size());
    const auto [reversed, loads] = reversed_events(size(), *above, events, level_count);
    const std::vector<Level> joins =
        takes_loads ? sweep_loads(*primal_, above->p, reversed, loads, observer)
                    : matlift::sweep(*primal_, {above->p, 1}, reversed, observer);

    // An element is spanned at the levels that are undone before it joins B.
    std::vector<Level> undone(size(), level_count);
    for (std::size_t index = 0; index < reversed.size(); ++index) {
      undone[reversed[index].element] = std::min(undone[reversed[index].element], joins[index]);
    }
    distinct_levels.push_back(never);
    return mapped(events, [&](const Event& event) {
      return std::max(event.level, distinct_levels[level_count - undone[event.element]]);
    });
  }

 private:
  std::shared_ptr<const Matroid> primal_;
  std::size_t primal_rank_;
};

}  // namespace

std::unique_ptr<Matroid> dual(std::shared_ptr<const Matroid> matroid) {
  if (!matroid) throw InputError("a dual needs a matroid");
  // A sum of one part is that part, with all its capabilities.
  if (const auto* twice = dynamic_cast<const Dual*>(matroid.get()))
    return direct_sum({twice->primal()});
  return std::make_unique<Dual>(std::move(matroid));
}

}  // namespace matlift
