/// The rules that compare sets with the independence test, one set at a time.
#include <algorithm>

#include <fmt/format.h>

#include "host/check/rules.hpp"

namespace matlift::check {
namespace {

/// What is wrong with `members` as the circuit of `element`, or "".
std::string circuit_fault(const View& view, Elements members, Element element) {
  if (view.subject().can_add(members, element)) return "that set is independent";
  for (const std::size_t position : spots(members.size(), view.sample())) {
    Elements others = members;
    others[position] = element;
    if (view.subject().is_independent(others)) continue;
    return fmt::format("that set is dependent even without {}", members[position]);
  }
  return "";
}

}  // namespace

std::string SampledMinor::describe() const {
  return fmt::format("the minor that keeps {} and contracts {}", list_text(kept),
                     set_text(contracted));
}

SampledMinor::SampledMinor(const MinorCapability& own, const View& view) {
  const Sample& sample = view.sample();
  for (std::size_t i = 0; i < view.width(); ++i) {
    if (sample.roll(2, 1) == 0 && sample.roll(3, 2, sample.focus[i]) == 0)
      contracted_focus |= bit(i);
  }
  kept = view.members(~contracted_focus);
  contracted = view.with_context(contracted_focus);
  matroid = own.make_minor(kept, contracted);
}

bool check_minor(const MinorCapability& own, const View& view) {
  const SampledMinor minor(own, view);
  const Mask contracted = minor.contracted_focus;
  for (Mask mask = 0; mask < view.end(); ++mask) {
    if ((mask & contracted) != 0) continue;
    const Elements set = mapped(view.members(mask), [&](Element element) {
      return static_cast<Element>(std::ranges::find(minor.kept, element) - minor.kept.begin());
    });
    const bool expected = view.rank(mask | contracted) - view.rank(contracted) == std::ssize(set);
    if (minor.matroid->is_independent(set) == expected) continue;
    throw Violation(
        fmt::format("in {}, {} must be {}, but is {}", minor.describe(),
                    set_text(view.members(mask)), verdict(expected), verdict(!expected)),
        view.sample().elements());
  }
  return true;
}

bool check_greedy(const GreedyCapability& own, const View& view) {
  const Subject& subject = view.subject();
  const Elements order = view.sample().elements();
  const Elements picked = own.greedy(order);
  const auto violation = [&](std::string_view fault) {
    return Violation(
        fmt::format("from {} it picks {}, {}", list_text(order), list_text(picked), fault), order);
  };
  if (!subject.is_independent(picked)) throw violation("which is dependent");

  // Each skipped element, with how many were picked before it.
  std::vector<std::pair<Element, std::size_t>> skipped;
  for (std::size_t i = 0; i < order.size(); ++i) {
    const std::size_t count = i - skipped.size();
    if (count == picked.size() || picked[count] != order[i]) skipped.emplace_back(order[i], count);
  }
  for (const std::size_t position : spots(skipped.size(), view.sample())) {
    const auto [element, count] = skipped[position];
    Elements before(picked.data(), picked.data() + count);
    if (!subject.can_add(before, element)) continue;
    throw violation(fmt::format("but those before {} do not span it", element));
  }
  return true;
}

bool check_circuits(const CircuitsCapability& own, const View& view) {
  Mask chosen = 0;
  for (std::size_t i = 0; i < view.width(); ++i) {
    const bool wanted = view.sample().roll(4, 3, view.sample().focus[i]) != 0;
    if (wanted && view.is_independent(chosen | bit(i))) chosen |= bit(i);
  }
  Elements independent = view.with_context(chosen);
  const Elements others = view.members(~chosen);
  const std::vector<Circuit> circuits = own.circuits(independent, others);
  for (std::size_t i = 0; i < others.size(); ++i) {
    const Circuit& circuit = circuits[i];
    std::string fault = circuit ? circuit_fault(view, *circuit, others[i]) : "";
    if (!circuit && !view.subject().can_add(independent, others[i])) fault = "the set spans it";
    if (fault.empty()) continue;
    const std::string claim = circuit ? "a circuit with " + set_text(*circuit) : "no circuit";
    throw Violation(fmt::format("in the independent set {} it says that {} forms {}, but {}",
                                set_text(independent), others[i], claim, fault),
                    view.sample().elements());
  }
  return !others.empty();
}

}  // namespace matlift::check
