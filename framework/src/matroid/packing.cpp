#include <algorithm>
#include <deque>
#include <limits>
#include <queue>
#include <utility>

#include <matlift/matroid/fallbacks.hpp>

#include "core/axioms/axioms.hpp"

namespace matlift::fallback {
namespace {

/// Packs loads into p independent sets, kept as distinct sets with multiplicities.
///
/// This is matroid partition (Edmonds) by push and relabel (Frank and Miklos). Load moves only one
/// height down, so along shortest exchange paths.
///
/// Invariant: in every set, the members of height h - 1 or more span all elements of height h or
/// more. So the elements above an empty height are tight.
///
/// Heights never fall and stay below n, and the highest element is discharged first, so a sweep has
/// O(n^3) discharges beyond one for each event, and in practice a few for each element. A discharge
/// visits each set once and splits at most one. None of this depends on p, or on the answers being
/// those of a matroid.
class Packing {
 public:
  Packing(const IndependentSet& empty, std::size_t size, Wide p, Observer& observer)
      : p_(p),
        observer_(observer),
        base_(empty.clone()),
        heights_(size, 0),
        packed_(size, 0),
        excess_(size, 0),
        has_arrived_(size, false),
        population_(size + 2, 0) {
    if (p > 0) sets_.push_back({empty.clone(), p, std::vector<bool>(size)});
  }

  /// A base of the union of the tight sets that overflowed.
  const IndependentSet& base() const { return *base_; }

  /// The base must not span the element.
  void add_load(Element element, Wide load) {
    if (!has_arrived_[element]) {
      has_arrived_[element] = true;
      arrived_.push_back(element);
      ++population_[0];
    }
    add_excess(element, load);
    while (!active_.empty()) {
      const Element next = active_.top().second;
      active_.pop();
      discharge(next);
    }
  }

 private:
  struct WeightedSet {
    std::unique_ptr<IndependentSet> set;
    Wide multiplicity = 0;
    /// The elements known to have no entry. That lasts until their height changes.
    std::vector<bool> blocks;
    std::uint64_t changed_at = 0;
  };

  /// In a tight set, which has not overflowed.
  static constexpr Height tight = std::numeric_limits<Height>::max() - 1;
  static constexpr Height contracted = tight + 1;

  void add_excess(Element element, Wide load) {
    if (excess_[element] == 0) active_.emplace(heights_[element], element);
    excess_[element] += load;
  }

  void discharge(Element element) {
    while (heights_[element] < tight) {
      push(element);
      if (excess_[element] == 0) return;
      relabel(element);
    }
    if (heights_[element] == tight) contract(element);
  }

  /// Offers the excess to every set. Sets that take it whole come first, the largest and then the
  /// longest unchanged of them; then the smallest that can take the rest is split. As in Euclid's
  /// algorithm, the same few multiplicities keep fitting, and so the sets stay few.
  void push(Element element) {
    candidates_.clear();
    for (WeightedSet& weighted : sets_) {
      if (!weighted.blocks[element]) candidates_.push_back(&weighted);
    }
    std::ranges::sort(candidates_, {}, [](const WeightedSet* weighted) {
      return std::pair(-weighted->multiplicity, weighted->changed_at);
    });
    for (WeightedSet* weighted : candidates_) {
      if (weighted->multiplicity <= excess_[element]) offer(*weighted, element);
    }
    for (; excess_[element] > 0 && !candidates_.empty(); candidates_.pop_back()) {
      if (!candidates_.back()->blocks[element]) offer(*candidates_.back(), element);
    }
  }

  void offer(WeightedSet& weighted, Element element) {
    observer_.throw_if_stopped();
    const Entry entry = weighted.set->find_entry(element, heights_);
    if (entry.kind != Entry::Kind::blocked) {
      if (const Wide rest = weighted.multiplicity - excess_[element]; rest > 0) {
        sets_.push_back({weighted.set->clone(), rest, weighted.blocks, ++clock_});
        weighted.multiplicity -= rest;
      }
      enter(weighted, element, entry);
    }
    weighted.blocks[element] = true;
  }

  void enter(WeightedSet& weighted, Element element, const Entry& entry) {
    weighted.set->enter(element, entry);
    weighted.changed_at = ++clock_;
    packed_[element] += weighted.multiplicity;
    excess_[element] -= weighted.multiplicity;
    if (entry.kind == Entry::Kind::exchange) {
      packed_[entry.leaving] -= weighted.multiplicity;
      add_excess(entry.leaving, weighted.multiplicity);
    }
  }

  void relabel(Element element) {
    const Height height = heights_[element];
    if (packed_[element] == p_) return move_to(element, tight);
    move_to(element, height + 1);
    for (WeightedSet& weighted : sets_) weighted.blocks[element] = false;
    const auto lower = std::span(population_).first(height + 1);
    const auto gap = static_cast<Height>(std::ranges::find(lower, 0U) - lower.begin());
    if (gap > height) return;
    for (const Element other : arrived_) {
      if (heights_[other] > gap && heights_[other] < tight) move_to(other, tight);
    }
  }

  void move_to(Element element, Height height) {
    if (heights_[element] < tight) --population_[heights_[element]];
    heights_[element] = height;
    if (height < tight) ++population_[height];
  }

  /// Contracts the smallest tight set around an element that overflowed: all that exchanges reach.
  void contract(Element overflowed) {
    Elements reached{overflowed};
    move_to(overflowed, contracted);
    while (!reached.empty()) {
      const Element element = reached.back();
      reached.pop_back();
      // The circuits of a spanned element lie within those of the base.
      if (base_->spans(element)) continue;
      base_->enter(element, {Entry::Kind::free});
      for (const WeightedSet& weighted : sets_) reach_circuit(*weighted.set, element, reached);
    }
    require_equal_ranks();
  }

  void reach_circuit(const IndependentSet& set, Element element, Elements& reached) {
    for (;;) {
      observer_.throw_if_stopped();
      const Entry entry = set.find_entry(element, heights_);
      if (entry.kind == Entry::Kind::blocked) return;
      if (entry.kind == Entry::Kind::free) {
        throw_broken_axiom("an element that a set spanned became independent of it");
      }
      move_to(entry.leaving, contracted);
      reached.push_back(entry.leaving);
    }
  }

  void require_equal_ranks() const {
    const auto is_contracted = [&](Element member) { return heights_[member] == contracted; };
    for (const WeightedSet& weighted : sets_) {
      if (std::ranges::count_if(weighted.set->members(), is_contracted) !=
          std::ssize(base_->members())) {
        throw_broken_axiom("two maximal independent subsets of one set differ in size");
      }
    }
  }

  Wide p_;
  Observer& observer_;
  std::deque<WeightedSet> sets_;
  std::vector<WeightedSet*> candidates_;
  std::uint64_t clock_ = 0;
  std::unique_ptr<IndependentSet> base_;

  std::vector<Height> heights_;
  std::vector<Wide> packed_;
  std::vector<Wide> excess_;
  std::vector<bool> has_arrived_;
  Elements arrived_;
  std::vector<std::uint32_t> population_;  // Of each height.
  std::priority_queue<std::pair<Height, Element>> active_;
};

/// An independent set that asks the matroid afresh each time.
class OracleSet final : public IndependentSet {
 public:
  /// All clones share `scratch`.
  OracleSet(const Matroid& matroid, Elements& scratch)
      : matroid_(matroid), circuits_(capability<CircuitsCapability>(matroid)), scratch_(scratch) {}

  std::unique_ptr<IndependentSet> clone() const override {
    return std::make_unique<OracleSet>(*this);
  }

  ElementSpan members() const override { return members_; }

  Entry find_entry(Element element, std::span<const Height> heights) const override {
    if (contains(element)) return {};
    const auto is_lower = [&](Element member) { return heights[member] < heights[element]; };
    scratch_.assign(1, element);
    std::ranges::remove_copy_if(members_, std::back_inserter(scratch_), is_lower);
    if (!matroid_.is_independent(scratch_)) return {};
    const std::size_t staying = scratch_.size();
    if (staying > members_.size()) return {Entry::Kind::free};

    std::copy_if(members_.rbegin(), members_.rend(), std::back_inserter(scratch_), is_lower);
    return circuits_ != nullptr ? entry_by_circuit(element, heights)
                                : entry_by_bisection(element, staying);
  }

  bool spans(Element element) const override {
    if (contains(element)) return true;
    scratch_ = members_;
    scratch_.push_back(element);
    return !matroid_.is_independent(scratch_);
  }

  void enter(Element element, const Entry& entry) override {
    if (entry.kind == Entry::Kind::exchange) std::erase(members_, entry.leaving);
    members_.insert(std::ranges::lower_bound(members_, element), element);
  }

 private:
  bool contains(Element element) const { return std::ranges::binary_search(members_, element); }

  Entry entry_by_circuit(Element element, std::span<const Height> heights) const {
    std::vector<Circuit> found = circuits_->circuits(members_, {&element, 1});
    Circuit& circuit = found.at(0);
    if (!circuit) return {Entry::Kind::free};
    std::ranges::sort(*circuit);
    for (const Element member : *circuit) {
      if (!contains(member)) break;
      if (heights[member] < heights[element]) return {Entry::Kind::exchange, member};
    }
    throw_broken_axiom("a circuit disagrees with it");
  }

  /// The first `independent` elements of the scratch are so. The next to make them dependent is in
  /// the circuit.
  Entry entry_by_bisection(Element element, std::size_t independent) const {
    if (matroid_.is_independent(scratch_)) return {Entry::Kind::free};
    std::size_t dependent = scratch_.size();
    while (dependent - independent > 1) {
      const std::size_t middle = independent + (dependent - independent) / 2;
      (matroid_.is_independent(ElementSpan(scratch_).first(middle)) ? independent : dependent) =
          middle;
    }
    const Element leaving = scratch_[independent];
    scratch_ = members_;
    std::ranges::replace(scratch_, leaving, element);
    if (!matroid_.is_independent(scratch_)) {
      throw_broken_axiom("adding one element to an independent set made two circuits");
    }
    return {Entry::Kind::exchange, leaving};
  }

  const Matroid& matroid_;
  const CircuitsCapability* circuits_;
  Elements& scratch_;
  Elements members_;  // Ascending.
};

}  // namespace

std::vector<Level> sweep(const Matroid& matroid, const Price& price, std::span<const Event> events,
                         Observer& observer) {
  if (!matroid.is_independent({})) throw_broken_axiom("the empty set is dependent");
  Elements scratch;
  return sweep(OracleSet(matroid, scratch), matroid.size(), price, events, observer);
}

std::vector<Level> sweep(const IndependentSet& empty, std::size_t size, const Price& price,
                         std::span<const Event> events, Observer& observer) {
  Packing packing(empty, size, price.p, observer);
  std::vector<Level> levels(events.size(), never);
  std::vector<std::size_t> unspanned;
  std::size_t settled_rank = 0;
  for (std::size_t index = 0; index < events.size(); ++index) {
    observer.throw_if_stopped();
    const Event& event = events[index];
    if (packing.base().spans(event.element)) {
      levels[index] = event.level;
    } else {
      unspanned.push_back(index);
      if (const Wide load = event.load(price); load > 0) packing.add_load(event.element, load);
    }

    const bool ends_level = index + 1 == events.size() || events[index + 1].level != event.level;
    if (!ends_level || packing.base().members().size() == settled_rank) continue;
    settled_rank = packing.base().members().size();
    std::erase_if(unspanned, [&](std::size_t waiting) {
      observer.throw_if_stopped();
      if (!packing.base().spans(events[waiting].element)) return false;
      levels[waiting] = event.level;
      return true;
    });
  }
  return levels;
}

}  // namespace matlift::fallback
