#include "core/axioms/axioms.hpp"

#include <algorithm>
#include <bit>

#include <fmt/ranges.h>

#include <matlift/core/detail/library_matroid.hpp>

namespace matlift::check {
namespace {

/// How many members of a long list get an independence test of their own.
constexpr std::size_t spot_checks = 8;

std::string members_text(ElementSpan list) {
  constexpr std::size_t most_shown = 16;
  if (list.size() <= most_shown) return fmt::format("{}", fmt::join(list, ", "));
  return fmt::format("{} and {} more", members_text(list.first(most_shown)),
                     list.size() - most_shown);
}

void check_order_is_ignored(const View& view) {
  for (const std::size_t mask : spots(view.end(), view.sample())) {
    const Elements set = view.with_context(static_cast<Mask>(mask));
    const Elements reversed(set.rbegin(), set.rend());
    const bool first = view.is_independent(static_cast<Mask>(mask));
    if (view.subject().is_independent(reversed) == first) continue;
    throw Violation(
        fmt::format("{} is {}, but {} is {}; the answer must depend on the set alone",
                    list_text(set), verdict(first), list_text(reversed), verdict(!first)),
        set);
  }
}

/// Checks the subsets of an independent set, and returns the elements that can join it.
Mask check_subsets(const View& view, Mask set) {
  Mask joiners = 0;
  for (std::size_t i = 0; i < view.width(); ++i) {
    const bool is_member = (set & bit(i)) != 0;
    const bool independent = view.is_independent(set ^ bit(i));
    if (!is_member && independent) joiners |= bit(i);
    if (!is_member || independent) continue;
    throw Violation(
        fmt::format("{} is independent, but its subset {} is not", set_text(view.with_context(set)),
                    set_text(view.with_context(set ^ bit(i)))),
        view.with_context(set));
  }
  return joiners;
}

void check_exchange(const View& view, Mask smaller, Mask joiners) {
  const Mask spanned = (view.end() - 1) & ~joiners;
  for (Mask larger = 0; (larger = (larger - spanned) & spanned) != 0;) {  // Its subsets, ascending.
    if (!view.is_independent(larger) || std::popcount(larger) != std::popcount(smaller) + 1)
      continue;
    throw Violation(
        fmt::format("{} and the larger {} are independent, but no element of {} can join the first",
                    set_text(view.with_context(smaller)), set_text(view.with_context(larger)),
                    set_text(view.members(larger & ~smaller))),
        view.with_context(smaller | larger));
  }
}

/// Takes few tests, and sees more elements at once than a View does.
void check_bases(const Subject& subject, Elements order) {
  const Elements first = subject.base_of(order);
  std::ranges::reverse(order);
  const Elements second = subject.base_of(order);
  if (first.size() == second.size()) return;
  throw Violation(fmt::format("the greedy picks {} from {}, but {} in the reverse order",
                              set_text(second), list_text(order), set_text(first)),
                  order);
}

void check_briefly(Subject& subject) {
  constexpr std::size_t largest_enumerated = 11;
  constexpr std::size_t largest_greedy_pool = 128;
  const std::size_t size = subject.matroid.size();
  if (!subject.is_independent({})) throw Violation("the empty set is not independent", {});
  Sampler sampler(subject, 1);
  // Small pools show most faults, but only the whole shows a knapsack that holds many elements.
  for (std::size_t round = 0;; ++round) {
    const std::size_t pool = round % 2 == 1 ? size : std::min(size, std::size_t{16} << round % 8);
    check_bases(subject, sampler.draw_pool(std::min(pool, largest_greedy_pool)));
    if (size <= largest_enumerated) break;
    check_axioms(View(subject, sampler.draw(pool)));
  }
  check_axioms(View(subject, {{}, sampler.draw_pool(size)}));
}

}  // namespace

std::vector<std::size_t> spots(std::size_t count, const Sample& sample) {
  const std::size_t stride = count / (spot_checks + 1) + 1;
  std::vector<std::size_t> positions;
  for (std::size_t i = sample.roll(stride, 0); i < count; i += stride) positions.push_back(i);
  return positions;
}

std::string set_text(Elements set) {
  std::ranges::sort(set);
  return "{" + members_text(set) + "}";
}

std::string list_text(ElementSpan list) {
  return "[" + members_text(list) + "]";
}

std::string_view verdict(bool independent) {
  return independent ? "independent" : "dependent";
}

bool check_axioms(const View& view) {
  if (!view.subject().is_independent({})) throw Violation("the empty set is not independent", {});
  check_order_is_ignored(view);
  for (Mask set = 0; set < view.end(); ++set) {
    if (view.is_independent(set)) check_exchange(view, set, check_subsets(view, set));
  }
  return true;
}

void require_axioms(const Matroid& matroid, std::chrono::milliseconds time) {
  if (detail::is_trusted(matroid)) return;
  Brevity brevity(time, 3000);
  Subject subject{matroid, brevity};
  try {
    check_briefly(subject);
  } catch (const Violation& violation) {
    throw_broken_axiom(violation.what());
  } catch (const Stopped&) {
    if (!brevity.stop_requested()) throw;
  }
}

}  // namespace matlift::check

void matlift::throw_broken_axiom(std::string_view symptom) {
  throw MatroidError(fmt::format(
      "the independence test is not that of a matroid: {}; `matlift check` looks for a small "
      "counterexample",
      symptom));
}
