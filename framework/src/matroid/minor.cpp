#include <unordered_map>
#include <utility>

#include <matlift/core/detail/disjoint_sets.hpp>
#include <matlift/core/detail/library_matroid.hpp>

#include "matroid/nested_minor.hpp"
#include "matroid/operations.hpp"

namespace matlift {
namespace {

/// A view of a parent, which is asked each question with the contracted elements put first. It
/// offers what the parent offers, and a minor of it is a view of the same parent. A question
/// costs one of the parent's, on a list that is longer by the contracted elements' rank.
class MinorView final : public detail::CapableMatroid<ShoresCapability> {
 public:
  MinorView(const Matroid& parent, Elements kept, ElementSpan contracted)
      : parent_(parent), kept_(std::move(kept)), base_(matlift::greedy(parent, contracted)) {
    positions_.reserve(kept_.size());
    for (Element element = 0; element < kept_.size(); ++element) {
      positions_.emplace(kept_[element], element);
    }
  }

  std::size_t size() const override { return kept_.size(); }
  bool is_trusted() const override { return detail::is_trusted(parent_); }

  bool is_independent(ElementSpan set) const override {
    return parent_.is_independent(after_base(set));
  }

  bool withholds(std::string_view capability_name) const override {
    return lacks<GreedyCapability, CircuitsCapability, SweepCapability, ShoresCapability>(
        parent_, capability_name);
  }

  Elements greedy(ElementSpan order) const override {
    return from_parent(matlift::greedy(parent_, after_base(order)));
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    std::vector<Circuit> found =
        matlift::circuits(parent_, after_base(independent), picked(kept_, others));
    for (Circuit& circuit : found) {
      if (circuit) circuit = from_parent(*circuit);
    }
    return found;
  }

  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    return std::make_unique<MinorView>(parent_, picked(kept_, kept), after_base(contracted));
  }

  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    std::vector<Event> all;
    all.reserve(base_.size() + events.size());
    for (const Element element : base_) all.push_back({element, 0, Event::unbounded});
    for (const Event& event : events)
      all.push_back({kept_[event.element], event.level, event.cost});
    std::vector<Level> levels = matlift::sweep(parent_, price, all, observer);
    levels.erase(levels.begin(), levels.begin() + std::ssize(base_));
    return levels;
  }

  std::vector<ShorePair> shores() const override {
    const std::vector<ShorePair> pairs = capability<ShoresCapability>(parent_)->shores();
    DisjointSets merged(2 * parent_.size());
    for (const Element element : base_) merged.unite(pairs[element].first, pairs[element].second);
    Renumbering number(2 * parent_.size());
    return mapped(picked(pairs, kept_), [&](ShorePair pair) {
      return ShorePair{number(merged.find(pair.first)), number(merged.find(pair.second))};
    });
  }

 private:
  Elements after_base(ElementSpan set) const { return joined(base_, picked(kept_, set)); }

  /// Leaves out the contracted elements.
  Elements from_parent(ElementSpan set) const {
    Elements result;
    for (const Element element : set) {
      const auto found = positions_.find(element);
      if (found != positions_.end()) result.push_back(found->second);
    }
    return result;
  }

  const Matroid& parent_;
  Elements kept_;
  Elements base_;  // Of the contracted elements.
  std::unordered_map<Element, Element> positions_;
};

}  // namespace

std::unique_ptr<Matroid> minor_view(const Matroid& matroid, ElementSpan kept,
                                    ElementSpan contracted) {
  return std::make_unique<MinorView>(matroid, Elements(kept.begin(), kept.end()), contracted);
}

std::unique_ptr<Matroid> make_minor(const Matroid& matroid, ElementSpan kept,
                                    ElementSpan contracted) {
  const auto* own = capability<MinorCapability>(matroid);
  return own != nullptr ? own->make_minor(kept, contracted) : minor_view(matroid, kept, contracted);
}

NestedMinor::NestedMinor(std::shared_ptr<const Matroid> parent, Elements kept, Elements contracted)
    : matroid_(shared_minor(parent, kept, contracted)) {
  if (2 * kept.size() <= parent->size()) return;
  parent_ = std::move(parent);
  kept_ = std::move(kept);
  contracted_ = std::move(contracted);
}

NestedMinor NestedMinor::nested(Elements kept, Elements contracted) const {
  // A small minor is quicker to make from the nearer parent, and ends the line all the same.
  if (!parent_ || 2 * kept.size() <= kept_.size()) {
    return {matroid_, std::move(kept), std::move(contracted)};
  }
  return {parent_, picked(kept_, kept), joined(picked(kept_, contracted), contracted_)};
}

}  // namespace matlift
