#include <cmath>

#include "problem/geography/geography.hpp"

namespace matlift {
namespace {

struct Axes {
  std::string_view x;
  std::string_view y;
  bool in_degrees;
};

constexpr std::array<Axes, 9> known_axes{{{"longitude", "latitude", true},
                                          {"lon", "lat", true},
                                          {"lng", "lat", true},
                                          {"long", "lat", true},
                                          {"stop_lon", "stop_lat", true},
                                          {"x", "y", false},
                                          {"x_coord", "y_coord", false},
                                          {"easting", "northing", false},
                                          {"pos", "pos", false}}};

/// No coordinate has thousands, so a comma is a decimal mark.
std::optional<double> parse_coordinate(std::string_view cell) {
  std::string number(trim(cell));
  std::ranges::replace(number, ',', '.');
  std::string_view rest = number;
  const auto coordinate = read::take_coordinate(rest);
  return rest.empty() ? coordinate : std::nullopt;
}

/// Whatever follows the two numbers, such as a height or Graphviz's "!", is left aside.
std::optional<Position> parse_pair(std::string_view cell) {
  const auto next = [&cell] {
    cell.remove_prefix(std::min(cell.find_first_not_of(" [(,"), cell.size()));
    return read::take_coordinate(cell);
  };
  const auto x = next();
  const auto y = next();
  return x && y ? std::optional(Position{*x, *y}) : std::nullopt;
}

std::optional<Position> read_cell(const Column& column, std::size_t row, Points& points) {
  if (const auto wkt = read::parse_wkt(column[row]); wkt && wkt->kind == read::Wkt::Kind::point) {
    points.srid = std::max(points.srid, wkt->srid);
    return wkt->shape.parts.empty() ? std::nullopt : std::optional(wkt->shape.first());
  }
  const auto position = parse_pair(column[row]);
  if (!position) points.bad.add(row, column[row], column, "a point, such as POINT (9.5 52.4)");
  return position;
}

std::optional<Position> read_cells(const PointColumns& columns, std::size_t row, Points& points) {
  const auto read = [&](const Column& column, std::string_view angle, double most) {
    const auto number = parse_coordinate(column[row]);
    if (number && (!columns.named_as_degrees || std::abs(*number) <= most)) return number;
    points.bad.add(row, column[row], column, columns.named_as_degrees ? angle : "a number");
    return std::optional<double>();
  };
  const auto x = read(*columns.x, "a longitude in degrees", 360);
  const auto y = x ? read(*columns.y, "a latitude in degrees, from -90 to 90", 90) : std::nullopt;
  return y ? std::optional(Position{*x, *y}) : std::nullopt;
}

}  // namespace

std::vector<PointColumns> point_columns(const Table& table, std::string_view end) {
  const auto find = [&](std::string_view axis) {
    const Column* column = read::find_column(table, fmt::format("{}{}", end, axis));
    return column != nullptr ? column : read::find_column(table, fmt::format("{}{}", axis, end));
  };
  std::vector<PointColumns> found;
  for (const Axes& axes : known_axes) {
    const PointColumns columns{find(axes.x), find(axes.y), axes.in_degrees};
    if (columns.x != nullptr && columns.y != nullptr) found.push_back(columns);
  }
  if (!end.empty()) return found;
  if (const Column* column = read::find_wkt_column(table, read::Wkt::Kind::point))
    found.push_back({column, column, false});
  return found;
}

void BadCells::add(std::size_t row, std::string_view cell, const Column& column,
                   std::string_view wanted) {
  if (count++ > 0) return;
  first.emplace(row, fmt::format("{} in column {} is not {}; correct it, or leave the cell empty",
                                 shown(cell), shown(column.name()), wanted));
}

Points read_points(const PointColumns& columns) {
  Points points;
  points.positions.resize(columns.x->size());
  for (std::size_t row = 0; row < points.positions.size(); ++row) {
    if (read::is_missing((*columns.x)[row]) && read::is_missing((*columns.y)[row])) continue;
    points.positions[row] = columns.x == columns.y ? read_cell(*columns.x, row, points)
                                                   : read_cells(columns, row, points);
  }
  return points;
}

}  // namespace matlift
