// The rank is min(r(A), k), where k is below the whole matroid's rank. Each question is at most two
// for the whole matroid, and a sort besides.
#include <algorithm>
#include <utility>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/matroid/constructions.hpp>

#include "matroid/operations.hpp"

namespace matlift {
namespace {

class Truncation final : public detail::CapableMatroid<ComponentsCapability> {
 public:
  Truncation(std::shared_ptr<const Matroid> whole, std::size_t most)
      : whole_(std::move(whole)), most_(most) {}

  std::size_t size() const override { return whole_->size(); }
  bool is_trusted() const override { return detail::is_trusted(*whole_); }

  bool is_independent(ElementSpan set) const override {
    return set.size() <= most_ && whole_->is_independent(set);
  }

  Elements greedy(ElementSpan order) const override {
    Elements chosen = matlift::greedy(*whole_, order);
    chosen.resize(std::min(chosen.size(), most_));
    return chosen;
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    std::vector<Circuit> found = matlift::circuits(*whole_, independent, others);
    if (independent.size() < most_) return found;
    for (Circuit& circuit : found) {
      if (!circuit) circuit.emplace(independent.begin(), independent.end());
    }
    return found;
  }

  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    std::unique_ptr<Matroid> minor = matlift::make_minor(*whole_, kept, contracted);
    const std::size_t left = most_ - greedy(contracted).size();
    if (rank(*minor) <= left) return minor;
    return std::make_unique<Truncation>(std::move(minor), left);
  }

  // Any two elements but loops are parallel, or lie among k + 1 that were independent: a circuit.
  std::vector<std::uint32_t> components() const override {
    Elements labels = all_elements(*this);
    const std::vector<Circuit> is_loop = circuits({}, labels);
    const auto first = std::ranges::find(is_loop, Circuit()) - is_loop.begin();
    for (Element& label : labels) {
      if (!is_loop[label]) label = static_cast<Element>(first);
    }
    return labels;
  }

  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    std::vector<Level> levels = matlift::sweep(*whole_, price, events, observer);
    const Level full = first_full_level(price, events, levels);
    for (std::size_t index = 0; index < events.size(); ++index) {
      levels[index] = std::min(levels[index], std::max(events[index].level, full));
    }
    return levels;
  }

 private:
  /// A set of rank k spans everything, and so costs p k. The whole matroid's A(t) therefore stands
  /// until it has that rank, or until p r(A(t)) and the load outside it come to more.
  Level first_full_level(const Price& price, std::span<const Event> events,
                         std::span<const Level> levels) const {
    if (most_ == 0) return 0;
    std::vector<std::pair<Level, Wide>> changes;
    std::vector<Level> spanned_from(size(), never);
    for (std::size_t index = 0; index < events.size(); ++index) {
      const Event& event = events[index];
      changes.emplace_back(event.level, event.load(price));
      changes.emplace_back(levels[index], -event.load(price));
      spanned_from[event.element] = std::min(spanned_from[event.element], levels[index]);
    }
    Elements order = all_elements(*this);
    std::ranges::sort(order, {}, [&](Element element) { return spanned_from[element]; });
    const Elements base = greedy(order);
    for (const Element element : base) changes.emplace_back(spanned_from[element], price.p);

    // Within a level the falls come first, so no sum on the way passes the level's last.
    std::ranges::sort(changes);
    const Level at_rank = spanned_from[base.back()];
    Wide value = 0;
    for (const auto& [level, change] : changes) {
      value += change;
      if (value > price.p * most_) return std::min(level, at_rank);
    }
    return at_rank;
  }

  std::shared_ptr<const Matroid> whole_;
  std::size_t most_;
};

}  // namespace

std::unique_ptr<Matroid> truncation(std::shared_ptr<const Matroid> matroid, std::uint64_t most) {
  if (!matroid) throw InputError("a truncation needs a matroid");
  // A sum of one part is that part, with all its capabilities.
  if (rank(*matroid) <= most) return direct_sum({std::move(matroid)});
  return std::make_unique<Truncation>(std::move(matroid), most);
}

}  // namespace matlift
