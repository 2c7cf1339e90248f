// Rank is a sum over the parts, so each question is one for each part, and linear time besides.
#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include <matlift/core/detail/library_matroid.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/matroid/constructions.hpp>

#include "matroid/operations.hpp"

namespace matlift {
namespace {

using Parts = std::vector<std::shared_ptr<const Matroid>>;

class DirectSum final
    : public detail::CapableMatroid<ComponentsCapability, ShoresCapability, CheapestCutCapability> {
 public:
  /// A part's own numbers follow the order of its elements in `part_of`.
  DirectSum(Parts parts, std::vector<std::uint32_t> part_of)
      : parts_(std::move(parts)), part_of_(std::move(part_of)), members_(parts_.size()) {
    for (Element element = 0; element < part_of_.size(); ++element) {
      Elements& members = members_[part_of_[element]];
      in_part_.push_back(static_cast<Element>(members.size()));
      members.push_back(element);
    }
  }

  std::size_t size() const override { return part_of_.size(); }
  bool is_trusted() const override {
    return std::ranges::all_of(parts_, [](const auto& part) { return detail::is_trusted(*part); });
  }

  bool is_independent(ElementSpan set) const override {
    return std::ranges::equal(parts_, split(set), [](const auto& part, const Elements& subset) {
      return part->is_independent(subset);
    });
  }

  bool withholds(std::string_view capability_name) const override {
    return std::ranges::any_of(parts_, [&](const auto& part) {
      return lacks<ShoresCapability, CheapestCutCapability>(*part, capability_name);
    });
  }

  Elements greedy(ElementSpan order) const override {
    const std::vector<Elements> orders = split(order);
    std::vector<bool> is_chosen(size(), false);
    for (std::size_t part = 0; part < parts_.size(); ++part) {
      for (const Element element : matlift::greedy(*parts_[part], orders[part])) {
        is_chosen[members_[part][element]] = true;
      }
    }
    return filtered(order, [&](Element element) { return is_chosen[element]; });
  }

  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    const std::vector<Elements> sets = split(independent);
    const std::vector<Elements> asked = split(others);
    return gather(others, [&](std::size_t part) {
      std::vector<Circuit> found = matlift::circuits(*parts_[part], sets[part], asked[part]);
      for (Circuit& circuit : found) {
        if (circuit) circuit = picked(members_[part], *circuit);
      }
      return found;
    });
  }

  // Parts with nothing kept are dropped, so that a small minor is quick to ask.
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    const std::vector<Elements> kept_of = split(kept);
    const std::vector<Elements> contracted_of = split(contracted);
    Parts minors;
    std::vector<std::uint32_t> part_of = gather(kept, [&](std::size_t part) {
      minors.push_back(matlift::make_minor(*parts_[part], kept_of[part], contracted_of[part]));
      return std::vector(kept_of[part].size(), static_cast<std::uint32_t>(minors.size() - 1));
    });
    return std::make_unique<DirectSum>(std::move(minors), std::move(part_of));
  }

  std::vector<std::uint32_t> components() const override {
    return gather(all_elements(*this), [&](std::size_t part) {
      return picked(members_[part], matlift::components(*parts_[part]));
    });
  }

  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    std::vector<std::vector<Event>> events_of(parts_.size());
    Elements loaded;
    for (const auto& [element, level, cost] : events) {
      events_of[part_of_[element]].push_back({in_part_[element], level, cost});
      loaded.push_back(element);
    }
    return gather(loaded, [&](std::size_t part) {
      return matlift::sweep(*parts_[part], price, events_of[part], observer);
    });
  }

  std::vector<ShorePair> shores() const override {
    std::uint32_t taken = 0;
    return gather(all_elements(*this), [&](std::size_t part) {
      std::vector<ShorePair> pairs = capability<ShoresCapability>(*parts_[part])->shores();
      for (ShorePair& pair : pairs) pair = {taken + pair.first, taken + pair.second};
      taken += static_cast<std::uint32_t>(2 * pairs.size());
      return pairs;
    });
  }

  Elements cheapest_cut(std::span<const std::int64_t> costs, Observer& observer) const override {
    Elements best;
    Wide least = 0;
    for (std::size_t part = 0; part < parts_.size(); ++part) {
      const auto* own = capability<CheapestCutCapability>(*parts_[part]);
      Elements cut =
          picked(members_[part], own->cheapest_cut(picked(costs, members_[part]), observer));
      const Wide cost = sum_over(cut, costs);
      if (cut.empty() || (!best.empty() && cost >= least)) continue;
      best = std::move(cut);
      least = cost;
    }
    return best;
  }

 private:
  /// Each part's entries of the list, in the same order and in the part's own numbers.
  std::vector<Elements> split(ElementSpan list) const {
    std::vector<Elements> sublists(parts_.size());
    for (const Element element : list) sublists[part_of_[element]].push_back(in_part_[element]);
    return sublists;
  }

  /// An answer for each entry of the list, where `ask(part)` gives those for the part's entries. A
  /// part is asked once, and not at all if it has none.
  template <class Ask, class Answers = std::invoke_result_t<Ask, std::size_t>>
  Answers gather(ElementSpan list, const Ask& ask) const {
    std::vector<Answers> answers_of(parts_.size());
    std::vector<std::size_t> used(parts_.size(), 0);
    Answers answers;
    answers.reserve(list.size());
    for (const Element element : list) {
      const std::size_t part = part_of_[element];
      if (used[part] == 0) answers_of[part] = ask(part);
      answers.push_back(std::move(answers_of[part][used[part]++]));
    }
    return answers;
  }

  Parts parts_;
  std::vector<std::uint32_t> part_of_;
  Elements in_part_;  // Each element's number in its part.
  std::vector<Elements> members_;
};

}  // namespace

std::unique_ptr<Matroid> direct_sum(Parts parts) {
  std::vector<std::uint32_t> part_of;
  for (std::uint32_t part = 0; part < parts.size(); ++part) {
    if (!parts[part]) throw InputError(fmt::format("part {} of a direct sum is null", part));
    if (parts[part]->size() > largest_size - part_of.size()) {
      throw InputError(fmt::format("a direct sum may have at most {} elements", largest_size));
    }
    part_of.insert(part_of.end(), parts[part]->size(), part);
  }
  return std::make_unique<DirectSum>(std::move(parts), std::move(part_of));
}

}  // namespace matlift
