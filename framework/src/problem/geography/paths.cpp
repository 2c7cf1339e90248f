#include "problem/geography/paths.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace matlift {
namespace {

using Part = std::vector<Position>;

constexpr double date_line = 180;

/// Puts parts together where the tips of exactly two meet. Part i has the tips 2i and 2i + 1.
std::vector<Part> chains_of(std::vector<Part> parts) {
  if (parts.size() == 1) return parts;
  std::vector<std::pair<Position, std::size_t>> tips;
  for (const Part& part : parts) {
    for (const Position place : {part.front(), part.back()}) tips.emplace_back(place, tips.size());
  }
  std::ranges::sort(tips);
  std::vector<std::optional<std::size_t>> partner(tips.size());
  for (std::size_t first = 0, last = 0; first < tips.size(); first = last) {
    while (last < tips.size() && tips[last].first == tips[first].first) ++last;
    if (last - first != 2) continue;
    partner[tips[first].second] = tips[first + 1].second;
    partner[tips[first + 1].second] = tips[first].second;
  }
  // Open chains are walked from a loose tip, and what is left are rings.
  std::ranges::stable_partition(tips, [&](auto& tip) { return !partner[tip.second]; });
  std::vector<Part> chains;
  for (const auto& [place, start] : tips) {
    Part chain;
    for (std::optional tip = start; tip && !parts[*tip / 2].empty(); tip = partner[*tip ^ 1]) {
      Part part = std::exchange(parts[*tip / 2], {});
      if (*tip % 2 == 1) std::ranges::reverse(part);
      chain.insert(chain.end(), part.begin(), part.end());
    }
    if (start % 2 == 1) std::ranges::reverse(chain);
    if (!chain.empty()) chains.push_back(std::move(chain));
  }
  return chains;
}

Path normal_path(std::uint32_t line, Part points, Surface surface) {
  points.erase(std::ranges::unique(points).begin(), points.end());
  if (points.size() == 1) points.push_back(points.front());
  const bool is_reversed =
      std::lexicographical_compare(points.rbegin(), points.rend(), points.begin(), points.end());
  if (is_reversed) std::ranges::reverse(points);
  std::vector<double> along(points.size());
  for (std::size_t next = 1; next < points.size(); ++next)
    along[next] = along[next - 1] + distance(surface, points[next - 1], points[next]);
  return {line, std::move(points), std::move(along), is_reversed};
}

}  // namespace

std::vector<Path> paths_of(const std::vector<read::GeoLine>& lines, Surface surface) {
  std::vector<Path> paths;
  paths.reserve(lines.size());
  for (std::uint32_t line = 0; line < lines.size(); ++line) {
    std::vector<Part> parts = lines[line].parts;
    for (Part& part : parts) {
      for (Position& point : part) {
        if (surface == Surface::degrees && point.x == -date_line) point.x = date_line;
      }
    }
    for (Part& chain : chains_of(std::move(parts)))
      paths.push_back(normal_path(line, std::move(chain), surface));
  }
  return paths;
}

read::GeoLine shape_of(std::span<const Position> points, Surface surface) {
  read::GeoLine shape;
  for (std::size_t next = 1; next < points.size(); ++next) {
    Position from = points[next - 1];
    Position to = points[next];
    if (surface == Surface::degrees && from.x == date_line && to.x < 0) from.x = -date_line;
    if (surface == Surface::degrees && to.x == date_line && from.x < 0) to.x = -date_line;
    if (shape.parts.empty() || shape.last() != from) shape.parts.push_back({from});
    shape.parts.back().push_back(to);
  }
  return shape;
}

}  // namespace matlift
