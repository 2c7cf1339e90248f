#include "problem/geography/shares.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <tuple>
#include <vector>

#include <matlift/core/instance.hpp>

namespace matlift {
namespace {

/// No finer than a double can count the largest number in.
Rational finest_unit(const std::vector<read::Decimal>& wholes) {
  const Rational largest = read::largest_absolute(wholes);
  int places = read::usual_places(wholes);
  while (places > 0 && largest > power_of_ten(std::numeric_limits<double>::digits10 - places))
    --places;
  return power_of_ten(-places);
}

/// Rounds the running total, in an order that a line shares with its reverse.
std::vector<Rational> shares_of(const Rational& whole, std::span<const LinePart> parts,
                                const Rational& unit) {
  std::vector<std::size_t> order(parts.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t it) {
    const auto [low, high] = std::minmax(parts[it].ends[0], parts[it].ends[1]);
    return std::tuple(low, high, parts[it].length);
  });
  double total = 0;
  for (const std::size_t it : order) total += parts[it].length;
  const Rational size = whole < 0 ? -whole : whole;
  const double units = std::min((size / unit).to_double(), static_cast<double>(largest_number));
  std::vector<Rational> shares(parts.size());
  double length = 0;
  Rational given;
  for (const std::size_t it : order) {
    length += parts[it].length;
    const std::int64_t count = total > 0 ? std::llround(units * (length / total)) : 0;
    const Rational so_far = it == order.back() ? size : std::min(size, unit * count);
    shares[it] = whole < 0 ? given - so_far : so_far - given;
    given = so_far;
  }
  return shares;
}

}  // namespace

Column shared_by_length(const Column& cells, const std::vector<read::Decimal>& wholes,
                        std::span<const LinePart> parts, std::optional<Rational> unit) {
  if (!unit) unit = finest_unit(wholes);
  ColumnBuilder shared;
  for (std::size_t first = 0, last = 0; first < parts.size(); first = last) {
    while (last < parts.size() && parts[last].line == parts[first].line) ++last;
    if (wholes[first].missing) {
      while (shared.size() < last) shared.push_back(cells[first]);
    } else if (last == first + 1) {
      shared.push_back(decimal(wholes[first].value()));
    } else {
      const auto of_line = parts.subspan(first, last - first);
      for (const Rational& share : shares_of(wholes[first].value(), of_line, *unit))
        shared.push_back(decimal(share));
    }
  }
  return shared.finish(cells.name());
}

}  // namespace matlift
