#include "read/formats/shapes.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "read/text.hpp"

namespace matlift::read {
namespace {

/// Enough to see past a few bad cells.
constexpr std::size_t sampled_shapes = 20;

void skip_blanks(std::string_view& text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
}

/// Removes a word or a mark, in any letter case, if it comes next.
bool take(std::string_view& text, std::string_view token) {
  skip_blanks(text);
  if (!equals_ignoring_case(text.substr(0, token.size()), token)) return false;
  text.remove_prefix(token.size());
  return true;
}

/// Reads "(item, item, ...)".
template <class TakeItem>
bool take_list(std::string_view& text, const TakeItem& take_item) {
  if (!take(text, "(")) return false;
  do {
    if (!take_item()) return false;
  } while (take(text, ","));
  return take(text, ")");
}

bool take_part(std::string_view& text, GeoLine& line) {
  std::vector<Position>& part = line.parts.emplace_back();
  return take_list(text, [&] {
    const auto x = take_coordinate(text);
    const auto y = take_coordinate(text);
    if (!x || !y) return false;
    part.push_back({*x, *y});
    if (take_coordinate(text)) take_coordinate(text);
    return true;
  });
}

}  // namespace

bool Position::fits_degrees() const {
  return std::abs(x) <= 360 && std::abs(y) <= 90;  // Maps of the Pacific go on past 180.
}

std::string Position::text() const {
  return fmt::format("{} {}", x, y);
}

std::string GeoLine::well_known_text() const {
  std::string text;
  for (const auto& part : parts) {
    text += text.empty() ? "(" : ", (";
    for (const Position& position : part)
      text.append(&position == part.data() ? "" : ", ").append(position.text());
    text += ')';
  }
  return parts.size() == 1 ? "LINESTRING " + text : fmt::format("MULTILINESTRING ({})", text);
}

double require_coordinate(std::string_view text, std::size_t line) {
  constexpr double largest = 1e15;  // Far past any map, and no length overflows.
  std::string_view rest = text;
  const auto number = take_coordinate(rest);
  if (number && rest.empty() && std::abs(*number) <= largest) return *number;
  refuse_line(line, "the coordinate {} is not a number up to 1e15; correct it", shown(text));
}

std::string_view system_code(std::string_view name) {
  return name.substr(name.find_last_of(":/") + 1);
}

bool is_geojson_system(std::string_view code) {
  return is_one_of(code, {"CRS84", "CRS84h", "4326", "4979"});
}

std::optional<double> take_coordinate(std::string_view& text) {
  skip_blanks(text);
  consume(text, "+");
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || !(std::abs(number) < 1e100)) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return number == 0 ? 0 : number;  // Without the sign of -0.
}

std::optional<Wkt> parse_wkt(std::string_view text) {
  Wkt wkt;
  if (take(text, "SRID=")) {
    const char* end = std::from_chars(text.data(), text.data() + text.size(), wkt.srid).ptr;
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    if (!take(text, ";")) return std::nullopt;
  }
  const bool has_parts = take(text, "MULTILINESTRING");
  if (!has_parts && !take(text, "LINESTRING")) {
    if (!take(text, "POINT")) return std::nullopt;
    wkt.kind = Wkt::Kind::point;
  }
  take(text, "Z");
  take(text, "M");
  const auto part = [&] { return take_part(text, wkt.shape); };
  const bool is_read = take(text, "EMPTY") || (has_parts ? take_list(text, part) : part());
  const auto has_right_size = [&](const std::vector<Position>& positions) {
    return (positions.size() == 1) == (wkt.kind == Wkt::Kind::point);
  };
  if (!is_read || !trim(text).empty() || !std::ranges::all_of(wkt.shape.parts, has_right_size))
    return std::nullopt;
  return wkt;
}

const Column* find_wkt_column(const Table& table, Wkt::Kind kind) {
  const Column* found = nullptr;
  for (const Column& column : table.columns()) {
    if (found != nullptr && column.name() != "geometry") continue;
    for (std::size_t row = 0, seen = 0; row < column.size() && seen < sampled_shapes; ++row) {
      if (column[row].empty()) continue;
      if (const auto wkt = parse_wkt(column[row]); wkt && wkt->kind == kind) found = &column;
      ++seen;
    }
  }
  return found;
}

}  // namespace matlift::read
