/// Swaps and evictions on a list of the context, the focus, and one of the focus again.
#include <algorithm>
#include <bit>

#include <fmt/format.h>

#include "host/check/rules.hpp"

namespace matlift::check {
namespace {

/// The list's entries past the context, which are few enough to settle by the view's ranks.
class Tail {
 public:
  explicit Tail(const View& view) : view_(view), order_(view.sample().elements()) {
    for (std::size_t i = 0; i < view.width(); ++i) bits_.push_back(bit(i));
    const std::size_t repeated = view.sample().roll(view.width(), 0);
    order_.push_back(view.sample().focus[repeated]);
    bits_.push_back(bit(repeated));
  }

  const Elements& order() const { return order_; }
  Place start() const { return static_cast<Place>(order_.size() - bits_.size()); }
  Mask entry(Place place) const { return bit(place - start()); }
  Mask all() const { return bit(bits_.size()) - 1; }
  /// The place of the one entry in `entries`, or no_place.
  Place place_of(Mask entries) const {
    return entries == 0 ? no_place : start() + static_cast<Place>(std::countr_zero(entries));
  }

  /// The lightest base of some entries, over the context.
  Mask base_of(Mask entries) const {
    Mask base = 0;
    Mask focus = 0;
    for (std::size_t i = 0; i < bits_.size(); ++i) {
      if ((entries & bit(i)) == 0 || view_.rank(focus | bits_[i]) == view_.rank(focus)) continue;
      base |= bit(i);
      focus |= bits_[i];
    }
    return base;
  }

 private:
  const View& view_;
  Elements order_;
  std::vector<Mask> bits_;
};

void require_place(std::string_view call, const Tail& tail, Place place, Place given,
                   bool is_right) {
  if (is_right) return;
  throw Violation(
      fmt::format("{} on the list {} gives {} for place {}", call, list_text(tail.order()),
                  given == no_place ? "no place" : fmt::format("place {}", given), place),
      {tail.order().begin(), tail.order().end() - 1});
}

/// Whether the entry at `last` is the first that, with all before it, spans the one at `place`.
bool closes_circuit(const View& view, const Tail& tail, Place place, Place last) {
  const Element element = tail.order()[place];
  if (last == place) return !view.subject().is_independent({&element, 1});
  const auto spans = [&](Place end) {
    if (end >= tail.start())
      return (tail.base_of((tail.entry(end) - 1) | tail.entry(place)) & tail.entry(place)) == 0;
    Elements before(tail.order().begin(), tail.order().begin() + end);
    return !view.subject().can_add(before, element);
  };
  return last < place && !spans(last) && spans(last + 1);
}

}  // namespace

bool check_swaps(const SwapsCapability& own, const View& view) {
  if (view.width() == 0) return false;
  const Tail tail(view);
  const Mask base = tail.base_of(tail.all());
  const Places partners = own.swaps(tail.order());
  for (Place place = tail.start(); place < partners.size(); ++place) {
    const Place given = partners[place];
    require_place("swaps", tail, place, given,
                  (base & tail.entry(place)) != 0
                      ? given == tail.place_of(tail.base_of(tail.all() ^ tail.entry(place)) & ~base)
                      : closes_circuit(view, tail, place, given));
  }

  Places arrivals = numbers_below(tail.order().size());
  std::ranges::stable_sort(arrivals.begin() + tail.start(), arrivals.end(), {}, [&](Place place) {
    return view.sample().roll(tail.all(), place + 1 == arrivals.size() ? 1 : 2,
                              tail.order()[place]);
  });
  const Places leaving = own.evictions(tail.order(), arrivals);
  Mask held = 0;
  for (std::size_t index = 0; index < arrivals.size(); ++index) {
    const Mask offered = index < tail.start() ? 0 : held | tail.entry(arrivals[index]);
    held = tail.base_of(offered);
    require_place("evictions", tail, arrivals[index], leaving[index],
                  leaving[index] == tail.place_of(offered & ~held));
  }
  return true;
}

}  // namespace matlift::check
