#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include <matlift/core/detail/lists.hpp>
#include <matlift/core/detail/radix_sort.hpp>
#include <matlift/core/elements.hpp>
#include <matlift/core/numbers.hpp>

namespace matlift {

/// The numbers below `size` by ascending `key`, which is any integer, and by number among equals.
/// Keys are asked for in order, and sorted as narrow as they allow, since the time goes into moving
/// them.
template <class Key>
Elements order_by(std::size_t size, Key key) {
  __extension__ using Spread = unsigned __int128;
  constexpr Spread most_counted = 1 << 14;  // Its counters and write positions stay in the cache.
  Elements order(size);
  if (size == 0) return order;
  auto least = key(0);
  auto most = least;
  for (Element e = 0; e < size; ++e) {
    least = std::min(least, key(e));
    most = std::max(most, key(e));
  }
  const Spread spread = Spread(most) - Spread(least);
  const auto above_least = [&](Element e) { return static_cast<std::uint64_t>(key(e) - least); };

  if (spread < std::min<Spread>(most_counted, size)) {
    std::vector<std::uint32_t> starts(static_cast<std::size_t>(spread) + 2);
    for (Element e = 0; e < size; ++e) ++starts[above_least(e) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (Element e = 0; e < size; ++e) order[starts[above_least(e)]++] = e;
    return order;
  }

  // A word holds the number and the key's leading bits, which nearly always are all of them.
  const auto number_bits = static_cast<int>(std::bit_width(size));
  int dropped = 0;
  while (spread >> dropped >> (63 - number_bits) != 0) ++dropped;
  std::vector<std::uint64_t> words(size);
  for (Element e = 0; e < size; ++e) {
    words[e] =
        static_cast<std::uint64_t>((Spread(key(e)) - Spread(least)) >> dropped) << number_bits | e;
  }
  const auto leading = [&](std::uint64_t word) {
    return static_cast<std::int64_t>(word >> number_bits);
  };
  radix_sort(words, leading);
  const std::uint64_t mask = (std::uint64_t{1} << number_bits) - 1;
  for (std::size_t i = 0; i < size; ++i) order[i] = static_cast<Element>(words[i] & mask);
  for (std::size_t first = 0, end = 0; dropped > 0 && first < size; first = end) {
    while (end < size && leading(words[end]) == leading(words[first])) ++end;
    const std::span alike(order.data() + first, end - first);
    if (!std::ranges::is_sorted(alike, {}, key)) std::ranges::stable_sort(alike, {}, key);
  }
  return order;
}

/// The same for the positions of a list, by its values.
template <class Values>
Elements order_by(const Values& values) {
  return order_by(values.size(), [&](Element e) { return values[e]; });
}

/// The same by fractions. Their doubles nearly always give the order, and the fractions check it.
inline Elements order_by(const std::vector<Rational>& values) {
  const auto keys = mapped(values, [](const Rational& value) -> Wide {
    const auto bits = std::bit_cast<std::int64_t>(value.to_double());
    return bits < 0 ? bits ^ INT64_MAX : bits;
  });
  Elements order = order_by(keys);
  const auto value_of = [&](Element e) -> const Rational& { return values[e]; };
  if (!std::ranges::is_sorted(order, {}, value_of)) std::ranges::stable_sort(order, {}, value_of);
  return order;
}

}  // namespace matlift
