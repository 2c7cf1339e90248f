#include "write/report/picture.hpp"

#include "write/markup.hpp"

namespace matlift::report {

std::string Stroke::path(std::string_view data) const {
  if (data.empty()) return {};
  const std::string ends =
      dashed ? fmt::format(R"(stroke-dasharray="{:.2f} {:.2f}")", 2.4 * width, 1.8 * width)
             : R"(stroke-linecap="round" stroke-linejoin="round")";
  return fmt::format(R"(<path fill="none" stroke="{}" stroke-width="{:.2f}" {} d="{}"/>)", colour,
                     width, ends, data);
}

std::string Stroke::dots(std::span<const Point> places) const {
  std::string data;
  for (const Point& place : places) data += fmt::format("M{}h0", at(place));
  return path(data);
}

std::string at(Point point) {
  return fmt::format("{:.1f} {:.1f}", point.x, point.y);
}

std::string text_at(Point place, std::string_view anchor, std::string_view text) {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" dy=".35em" text-anchor="{}">{}</text>)",
                     place.x, place.y, anchor, escaped(text));
}

std::string text_group(std::string_view texts, double size, std::string_view colour, bool bold) {
  return fmt::format(R"(<g font-size="{}" font-weight="{}" fill="{}" stroke="#fff" )"
                     R"(stroke-width="3" stroke-linejoin="round" paint-order="stroke">{}</g>)",
                     size, bold ? 600 : 400, colour, texts);
}

}  // namespace matlift::report
