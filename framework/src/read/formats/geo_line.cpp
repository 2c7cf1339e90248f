#include "read/formats/geo_line.hpp"

#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "read/text.hpp"

namespace matlift::read {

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
  double number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  if (error == std::errc() && end == text.end() && std::abs(number) <= largest)
    return number == 0 ? 0 : number;  // Without the sign of -0.
  refuse_line(line, "the coordinate {} is not a number up to 1e15; correct it", shown(text));
}

std::string_view system_code(std::string_view name) {
  return name.substr(name.find_last_of(":/") + 1);
}

bool is_geojson_system(std::string_view code) {
  return is_one_of(code, {"CRS84", "CRS84h", "4326", "4979"});
}

}  // namespace matlift::read
