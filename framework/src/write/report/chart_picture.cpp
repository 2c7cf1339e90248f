#include "write/markup.hpp"
#include "write/report/picture.hpp"
#include "write/report/pictures.hpp"

namespace matlift::report {
namespace {

constexpr double line_height = 24;
constexpr double top = 26;
constexpr Stroke bar{colour::orange, 6};

std::string paint(bool is_filled, std::string_view colour) {
  return fmt::format(R"(fill="{}" stroke="{}" stroke-width="1.5")", is_filled ? colour : "#fff",
                     colour);
}

std::string from_mark(Point place, bool is_filled) {
  return fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="3.5" {}/>)", place.x, place.y,
                     paint(is_filled, colour::ink));
}

/// Large enough to show around the other mark where both are at one value.
std::string to_mark(Point place, bool is_filled, double radius = 8) {
  return fmt::format(R"(<path d="M{0}l{1} {1}-{1} {1}-{1}-{1}z" {2}/>)",
                     at(place - Point{0, radius}), radius, paint(is_filled, colour::blue));
}

}  // namespace

Picture draw_chart(const Problem& problem, const Chart& chart, double width) {
  std::vector<Chart::Line> lines = chart.lines;
  std::ranges::sort(lines, {},
                    [](const Chart::Line& it) { return std::pair(it.from.value, it.element); });
  const auto name = [&](const Chart::Line& line) {
    return clipped(problem.name(line.element), width < wide ? 16 : 36);
  };
  const auto values = [](const Chart::Line& line) {
    return Point{line.from.value.to_double(), line.to.value_or(line.from).value.to_double()};
  };
  Box range;
  Point margins;
  for (const Chart::Line& line : lines) {
    range.include(values(line));
    margins = {std::max(margins.x, text_width(name(line), font_size)),
               std::max(margins.y, text_width(line.tag, font_size))};
  }
  const Axis axis(std::min(range.low.x, range.low.y), std::max(range.high.x, range.high.y),
                  margins.x + 22, width - margins.y - 22);
  const double bottom = top + line_height * static_cast<double>(lines.size());

  std::string grid, bars, marks, names, tags;
  std::string scale = text_at({margins.x + 4, 10}, "end", width < wide ? "" : chart.axis);
  for (const Axis::Tick& tick : axis.ticks(width < wide ? 4 : 10)) {
    grid += fmt::format("M{}V{}", at({tick.position, top - 4}), bottom);
    scale += text_at({tick.position, 10}, "middle", tick.label);
  }
  double y = top + line_height / 2;
  for (const Chart::Line& line : lines) {
    const Point from{axis.position(values(line).x), y};
    const Point to{axis.position(values(line).y), y};
    grid += fmt::format("M{}H{:.1f}", at({margins.x + 10, y}), from.x);
    if (to.x != from.x) bars += fmt::format("M{} {}", at(from), at(to));
    if (line.to) marks += to_mark(to, line.to->is_filled);
    marks += from_mark(from, line.from.is_filled);
    names += text_at({margins.x + 4, y}, "end", name(line));
    tags += text_at({std::max(from.x, to.x) + 13, y}, "start", line.tag);
    y += line_height;
  }
  return {width, bottom + 4,
          Stroke{colour::rule}.path(grid) + bar.path(bars) + marks +
              text_group(scale, font_size, colour::muted) +
              text_group(names, font_size, colour::ink) +
              text_group(tags, font_size, colour::ink, true)};
}

std::vector<Key> chart_legend(const Chart& chart) {
  std::vector<Key> keys{{from_mark({14, 7}, true), chart.from},
                        {to_mark({14, 7}, true, 6), chart.to},
                        bar.key(chart.between)};
  std::erase_if(keys, [](const Key& key) { return key.label.empty(); });
  keys.push_back({from_mark({14, 7}, false), "hollow: " + chart.hollow});
  return keys;
}

}  // namespace matlift::report
