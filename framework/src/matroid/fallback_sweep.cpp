#include <algorithm>

#include <matlift/matroid/fallbacks.hpp>

#include "core/axioms/axioms.hpp"

namespace matlift::fallback {
namespace {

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

}  // namespace matlift::fallback
