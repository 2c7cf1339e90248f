/// The rules for capabilities that describe the whole matroid at once.
#include <algorithm>

#include <fmt/format.h>

#include <matlift/core/detail/disjoint_sets.hpp>

#include "host/check/rules.hpp"

namespace matlift::check {
namespace {

/// The components are those of the graph of fundamental circuits of any base.
std::vector<std::uint32_t> true_labels(const Subject& subject) {
  Elements labels = numbers_below(subject.matroid.size());
  const Elements base = subject.base_of(labels);
  DisjointSets components(labels.size());
  for (const Element element : complement(base, labels.size())) {
    for (std::size_t i = 0; i < base.size(); ++i) {
      if (components.find(element) == components.find(base[i])) continue;
      Elements swapped = base;
      swapped[i] = element;
      if (subject.is_independent(swapped)) components.unite(element, base[i]);
    }
  }
  for (std::uint32_t& label : labels) label = components.find(label);
  return labels;
}

void check_pair(const Subject& subject, Element first, Element second, bool share_a_circuit) {
  if (((*subject.labels)[first] == (*subject.labels)[second]) == share_a_circuit) return;
  throw Violation(fmt::format("{} and {} have {}", first, second,
                              share_a_circuit ? "different labels, but a circuit holds both"
                                              : "the same label, but no circuit holds both"),
                  {first, second});
}

bool is_circuit(const View& view, Mask mask) {
  for (std::size_t i = 0; i < view.width(); ++i) {
    if ((mask & bit(i)) != 0 && !view.is_independent(mask ^ bit(i))) return false;
  }
  return !view.is_independent(mask);
}

/// The focus's shores, numbered from 0, once the context has linked its own. Absent if the context
/// links shores in a cycle.
std::optional<std::vector<ShorePair>> shores_over_context(const std::vector<ShorePair>& shores,
                                                          const Sample& sample) {
  DisjointSets linked(2 * shores.size());
  for (const Element element : sample.context) {
    if (!linked.unite(shores[element].first, shores[element].second)) return std::nullopt;
  }
  Renumbering number(2 * shores.size());
  return mapped(picked(shores, sample.focus), [&](ShorePair pair) {
    return ShorePair{number(linked.find(pair.first)), number(linked.find(pair.second))};
  });
}

bool has_cycle(const std::vector<ShorePair>& pairs, Mask mask) {
  DisjointSets linked(2 * pairs.size());
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if ((mask & bit(i)) != 0 && !linked.unite(pairs[i].first, pairs[i].second)) return true;
  }
  return false;
}

/// A cocircuit that tends to be cheap, as in Karger's contraction: what lies outside the span of
/// all but the last pick of a greedy that favours dear elements.
Elements cheap_cocircuit(const View& view, const std::vector<std::int64_t>& costs,
                         std::uint64_t attempt) {
  const Subject& subject = view.subject();
  Elements order = numbers_below(costs.size());
  std::ranges::stable_sort(order, std::greater(), [&](Element element) {
    return Wide{costs[element]} * (1 + view.sample().roll(16, 8 + attempt, element));
  });
  Elements hyperplane = subject.base_of(order);
  if (!hyperplane.empty()) hyperplane.pop_back();
  return filtered(complement(hyperplane, order.size()),
                  [&](Element element) { return subject.can_add(hyperplane, element); });
}

/// What is wrong with `cut` as a cheapest cut, or "".
std::string cut_fault(const View& view, const std::vector<std::int64_t>& costs,
                      const Elements& cut) {
  constexpr std::uint64_t attempts = 6;
  const Subject& subject = view.subject();
  const std::size_t rank = subject.base_of(numbers_below(costs.size())).size();
  if (rank == 0) return cut.empty() ? "" : "but the rank is 0";
  if (subject.base_of(complement(cut, costs.size())).size() == rank)
    return "which does not lower the rank";

  for (std::uint64_t attempt = 0; attempt < attempts; ++attempt) {
    const Elements rival = cheap_cocircuit(view, costs, attempt);
    if (sum_over(rival, costs) >= sum_over(cut, costs)) continue;
    return fmt::format("but {} is cheaper and lowers the rank too", set_text(rival));
  }
  return "";
}

}  // namespace

bool check_components(const ComponentsCapability& own, const View& view) {
  Subject& subject = view.subject();
  if (!subject.labels) subject.labels = own.components();

  // A circuit of a minor lies within a circuit of the matroid.
  for (Mask mask = 1; mask < view.end(); ++mask) {
    if (!is_circuit(view, mask)) continue;
    const Elements circuit = view.members(mask);
    for (const Element element : circuit) check_pair(subject, circuit.front(), element, true);
  }

  const std::size_t size = subject.matroid.size();
  if (size > largest_whole_test) return true;
  if (!subject.true_labels) subject.true_labels = true_labels(subject);
  const std::vector<std::uint32_t>& truth = *subject.true_labels;
  for (Element second = 0; second < size; ++second) {
    for (Element first = 0; first < second; ++first) {
      check_pair(subject, first, second, truth[first] == truth[second]);
    }
  }
  return true;
}

bool check_shores(const ShoresCapability& own, const View& view) {
  Subject& subject = view.subject();
  if (!subject.shores) subject.shores = own.shores();

  const auto pairs = shores_over_context(*subject.shores, view.sample());
  for (Mask mask = 0; mask < view.end(); ++mask) {
    const bool cycle = !pairs || has_cycle(*pairs, mask);
    if (cycle != view.is_independent(mask)) continue;
    const Elements set = view.with_context(mask);
    throw Violation(fmt::format("{} is {}, but its shores form {} cycle", set_text(set),
                                verdict(cycle), cycle ? "a" : "no"),
                    set);
  }
  return true;
}

bool check_cheapest_cut(const CheapestCutCapability& own, const View& view) {
  constexpr std::int64_t usual_cost = 10;
  const Subject& subject = view.subject();
  const Sample& sample = view.sample();
  const std::size_t size = subject.matroid.size();
  // This takes many tests for each element, so a larger matroid gets it on fewer samples.
  if (size > largest_whole_test || sample.roll(size / 8 + 1, 4) != 0) return false;

  std::vector<std::int64_t> costs(size, usual_cost);
  std::string exceptions;
  for (const Element element : sample.focus) {
    costs[element] = static_cast<std::int64_t>(sample.roll(2 * usual_cost, 5, element));
    exceptions += fmt::format("element {} costs {}, ", element, costs[element]);
  }
  const Elements cut = own.cheapest_cut(costs, subject.observer);
  const std::string fault = cut_fault(view, costs, cut);
  if (fault.empty()) return true;
  throw Violation(fmt::format("when {}{} {}, it cuts {}, {}", exceptions,
                              exceptions.empty() ? "all elements cost" : "and the rest cost",
                              usual_cost, set_text(cut), fault),
                  joined(cut, sample.focus));
}

}  // namespace matlift::check
