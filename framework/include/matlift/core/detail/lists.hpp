/// Small steps on lists of numbers, such as elements, places or nodes. Each takes linear time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <type_traits>
#include <utility>
#include <vector>

#include <matlift/core/elements.hpp>
#include <matlift/core/numbers.hpp>

namespace matlift {

inline Elements numbers_below(std::size_t count) {
  Elements numbers(count);
  std::iota(numbers.begin(), numbers.end(), Element{0});
  return numbers;
}

/// Those below `count` that pass the test, ascending.
Elements numbers_where(std::size_t count, const auto& test) {
  Elements numbers;
  for (Element number = 0; number < count; ++number) {
    if (test(number)) numbers.push_back(number);
  }
  return numbers;
}

/// Those that pass the test, in the list's order. Each is tested once, in that order.
Elements filtered(ElementSpan list, const auto& test) {
  Elements passing;
  for (const Element number : list) {
    if (test(number)) passing.push_back(number);
  }
  return passing;
}

/// What the function gives for each item in turn.
auto mapped(const auto& list, const auto& function) {
  std::vector<std::decay_t<decltype(function(*list.begin()))>> results;
  results.reserve(list.size());
  for (const auto& item : list) results.push_back(function(item));
  return results;
}

auto picked(const auto& values, ElementSpan positions) {
  return mapped(positions, [&](Element position) { return values[position]; });
}

inline Elements joined(ElementSpan first, ElementSpan second) {
  Elements both(first.size() + second.size());
  std::ranges::copy(second, std::ranges::copy(first, both.begin()).out);
  return both;
}

/// For each number below `count`, whether it is in the set.
inline std::vector<bool> membership(ElementSpan set, std::size_t count) {
  std::vector<bool> is_member(count);
  for (const Element number : set) is_member[number] = true;
  return is_member;
}

inline Elements complement(ElementSpan set, std::size_t count) {
  const std::vector<bool> is_member = membership(set, count);
  Elements rest = numbers_below(count);
  std::erase_if(rest, [&](Element number) { return is_member[number]; });
  return rest;
}

/// The set's total weight or cost.
inline Wide sum_over(ElementSpan set, std::span<const std::int64_t> values) {
  Wide total = 0;
  for (const Element element : set) total += values[element];
  return total;
}

/// Gives new numbers from 0 to those below `count`, in the order in which they are first seen.
class Renumbering {
 public:
  explicit Renumbering(std::size_t count) : numbers_(count, unseen) {}

  std::uint32_t operator()(std::uint32_t old) {
    if (numbers_[old] == unseen) {
      numbers_[old] = static_cast<std::uint32_t>(originals_.size());
      originals_.push_back(old);
    }
    return numbers_[old];
  }
  /// The old number for each new one.
  const Elements& originals() const { return originals_; }

 private:
  static constexpr std::uint32_t unseen = UINT32_MAX;

  std::vector<std::uint32_t> numbers_;
  Elements originals_;
};

}  // namespace matlift
